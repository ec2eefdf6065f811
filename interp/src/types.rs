//! The algorithmic operators on types. Each is one traversal that applies an operator on labels at every place,
//! in the direction that the variance of that place gives.

use crate::labels::LabelRules;
use agt_spec::{
    Constructor, Evidence, Grad, Part, Parts, Type,
    Variance::{self, Contravariant, Covariant, Invariant},
    deep,
};

/// The variance of a constructor's parts under subtyping. Every outer label is covariant.
#[inline]
fn variances(constructor: Constructor) -> &'static [Variance] {
    if constructor == Constructor::ARROW {
        &[Contravariant, Covariant]
    } else if constructor == Constructor::PC_ARROW {
        &[Contravariant, Contravariant, Covariant]
    } else if constructor == Constructor::REF {
        &[Invariant]
    } else {
        &[]
    }
}

/// The variance of one place of a constructor, counting in written order.
pub fn variance(constructor: Constructor, place: usize) -> Variance {
    match constructor.outer() {
        Some(outer) if place == outer => Covariant,
        outer => {
            let part = place - usize::from(outer.is_some_and(|outer| outer < place));
            variances(constructor)
                .get(part)
                .copied()
                .unwrap_or(Invariant)
        }
    }
}

/// The variance of each label of a type.
pub fn label_variances(ty: &Type) -> Vec<Variance> {
    ty.label_variances(&variance)
}

/// An operator from `N` types of one shape to `M` more, given by what it does to the labels at each place.
struct Traversal<F, const N: usize, const M: usize> {
    on_labels: F,
    /// Whether equal arguments always give themselves back, so that shared parts need no visit.
    is_idempotent: bool,
}

impl<F: Fn(Variance, [Grad; N]) -> Option<[Grad; M]>, const N: usize, const M: usize>
    Traversal<F, N, M>
{
    #[inline]
    fn apply(&self, at: Variance, types: [&Type; N]) -> Option<[Type; M]> {
        let labels = (self.on_labels)(at, types.map(Type::label))?;
        let first = types[0];
        if types.iter().all(|ty| ty.shares_parts(first))
            && (self.is_idempotent || first.parts().is_empty())
        {
            return Some(labels.map(|g| first.with_label(g)));
        }
        deep(|| self.on_parts(at, types, labels))
    }

    fn on_parts(&self, at: Variance, types: [&Type; N], labels: [Grad; M]) -> Option<[Type; M]> {
        let constructor = types[0].constructor();
        types
            .iter()
            .all(|ty| ty.constructor() == constructor)
            .then_some(())?;
        let mut results: [Parts; M] = std::array::from_fn(|_| Parts::new());
        for (place, &inner) in variances(constructor).iter().enumerate() {
            let (at, parts) = (at.then(inner), types.map(|ty| &ty.parts()[place]));
            let new = match parts[0] {
                Part::Label(_) => (self.on_labels)(at, parts.map(label_of))?.map(Part::Label),
                Part::Type(first) => self
                    .apply(at, parts.map(|part| type_of(part, first)))?
                    .map(Part::Type),
            };
            results
                .iter_mut()
                .zip(new)
                .for_each(|(result, part)| result.push(part));
        }
        // The first result is most like the first argument, and a second like the last.
        let model = |i: usize| types[if i == 0 { 0 } else { N - 1 }];
        Some(std::array::from_fn(|i| {
            model(i).rebuilt(labels[i], std::mem::take(&mut results[i]))
        }))
    }
}

/// Types of one constructor have the same sort of part at each place, so these two never fall back.
fn label_of(part: &Part) -> Grad {
    if let Part::Label(g) = part {
        *g
    } else {
        Grad::Unknown
    }
}

fn type_of<'a>(part: &'a Part, fallback: &'a Type) -> &'a Type {
    if let Part::Type(ty) = part {
        ty
    } else {
        fallback
    }
}

#[inline]
fn traverse<const N: usize, const M: usize>(
    types: [&Type; N],
    on_labels: impl Fn(Variance, [Grad; N]) -> Option<[Grad; M]>,
) -> Option<[Type; M]> {
    Traversal {
        on_labels,
        is_idempotent: true,
    }
    .apply(Covariant, types)
}

/// The hand-written operators of one abstraction, on the types of either language.
pub struct Algorithmic {
    labels: Box<dyn LabelRules>,
}

impl Algorithmic {
    /// The operators that follow from those on labels.
    pub fn new(labels: impl LabelRules + 'static) -> Algorithmic {
        Algorithmic {
            labels: Box::new(labels),
        }
    }

    /// The operators on labels.
    #[inline]
    pub fn labels(&self) -> &dyn LabelRules {
        &*self.labels
    }

    /// Evidence between types, from that between labels that should ascend. Invariant ones must all be one label.
    #[inline]
    fn evidence<const N: usize>(
        &self,
        types: [&Type; N],
        ascending: impl Fn([Grad; N]) -> Option<(Grad, Grad)>,
    ) -> Option<Evidence> {
        let [left, right] = traverse(types, |variance, mut labels| match variance {
            Covariant => ascending(labels).map(|(low, high)| [low, high]),
            Contravariant => {
                labels.reverse();
                ascending(labels).map(|(low, high)| [high, low])
            }
            Invariant => labels
                .iter()
                .try_fold(labels[0], |g, &h| self.labels.refine(g, h))
                .map(|g| [g, g]),
        })?;
        Some(Evidence { left, right })
    }

    /// The subtyping join, or at a contravariant place the meet.
    fn bound(&self, at: Variance, s: &Type, t: &Type) -> Option<Type> {
        let on_labels = |variance, [a, b]: [Grad; 2]| match variance {
            Covariant => Some([self.labels.join(a, b)]),
            Contravariant => Some([self.labels.meet(a, b)]),
            Invariant => Some([self.labels.refine(a, b)?]),
        };
        // The join of a set of labels with itself may be a larger set.
        Traversal {
            on_labels,
            is_idempotent: false,
        }
        .apply(at, [s, t])
        .map(|[bound]| bound)
    }

    /// The subtyping meet.
    pub fn subtype_meet(&self, s: &Type, t: &Type) -> Option<Type> {
        self.bound(Contravariant, s, t)
    }

    /// The precision meet, ⊓.
    pub fn refine(&self, s: &Type, t: &Type) -> Option<Type> {
        traverse([s, t], |_, [a, b]| Some([self.labels.refine(a, b)?])).map(|[meet]| meet)
    }

    /// △.
    pub fn merge(&self, s: &Type, m: &Type, t: &Type) -> Option<Evidence> {
        self.evidence([s, m, t], |[a, b, c]| self.labels.merge(a, b, c))
    }
}

impl Algorithmic {
    /// Consistent subtyping.
    pub fn subtype(&self, s: &Type, t: &Type) -> bool {
        let related = |variance, [a, b]: [Grad; 2]| match variance {
            Covariant => self.labels.flows(a, b),
            Contravariant => self.labels.flows(b, a),
            Invariant => self.labels.refine(a, b).is_some(),
        };
        traverse([s, t], |variance, labels| {
            related(variance, labels).then_some([])
        })
        .is_some()
    }

    /// The subtyping join, which is undefined on different shapes.
    pub fn subtype_join(&self, s: &Type, t: &Type) -> Option<Type> {
        self.bound(Covariant, s, t)
    }

    /// A type with a label joined onto its own.
    pub fn stamp(&self, s: &Type, g: Grad) -> Type {
        s.with_label(self.labels.join(s.label(), g))
    }

    /// Whether `s` is at least as precise as `t`.
    pub fn precise(&self, s: &Type, t: &Type) -> bool {
        traverse([s, t], |_, [a, b]| self.labels.precise(a, b).then_some([])).is_some()
    }

    /// The interior of consistent subtyping.
    pub fn interior(&self, s: &Type, t: &Type) -> Option<Evidence> {
        self.evidence([s, t], |[a, b]| self.labels.interior(a, b))
    }

    /// Consistent transitivity, the paper's ∘.
    pub fn compose(&self, first: &Evidence, second: &Evidence) -> Option<Evidence> {
        let types = [&first.left, &first.right, &second.left, &second.right];
        self.evidence(types, |[x, m, n, y]| self.labels.compose((x, m), (n, y)))
    }
}
