//! Security types and evidence.

mod constructor;
mod variance;
mod views;
mod vocabulary;

pub use constructor::{Constructor, Slot};
pub use variance::Variance;
pub use views::{Arrow, Reference};
pub use vocabulary::Vocabulary;

use crate::{Grad, Node, deep};
use smallvec::SmallVec;

/// One part of a type: a label or a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part<T = Type, L = Grad> {
    /// A label.
    Label(L),
    /// A type.
    Type(T),
}

/// The parts of one type, its outer label aside.
pub type Parts = SmallVec<[Part; 3]>;

/// A gradual type: a constructor with parts. A static type is one whose labels are all known.
///
/// ```
/// use agt_spec::{Constructor, Grad, Part, Type};
///
/// let pair = Constructor::declare("Pair", true, &[Part::Type(()), Part::Type(())]);
/// let boolean = Part::Type(Type::boolean(Grad::Unknown));
/// let ty = Type::new(pair, [Part::Label(Grad::Unknown), boolean.clone(), boolean]);
/// assert_eq!((ty.labels().len(), ty.depth()), (3, 1));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    constructor: Constructor,
    /// The outer label is kept apart, so that `Bool@g` and stamping allocate nothing.
    label: Grad,
    inside: Node<Inside>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Inside {
    compounds: usize,
    has_unknown_type: bool,
    parts: Parts,
}

/// Evidence `<left,right>` for a consistent judgment between two types, or two labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Evidence<T = Type> {
    /// What is known of the subtype, or of the lower label.
    pub left: T,
    /// What is known of the supertype, or of the higher label.
    pub right: T,
}

impl<T> Evidence<T> {
    /// `ε⁻¹`, with the sides swapped.
    pub fn swapped(self) -> Evidence<T> {
        Evidence {
            left: self.right,
            right: self.left,
        }
    }

    /// The same function of both sides.
    #[inline]
    pub fn map<U>(&self, f: impl Fn(&T) -> U) -> Evidence<U> {
        Evidence {
            left: f(&self.left),
            right: f(&self.right),
        }
    }

    /// The same part of both sides, if both have it.
    #[inline]
    pub fn project<U>(&self, part: impl Fn(&T) -> Option<U>) -> Option<Evidence<U>> {
        Some(Evidence {
            left: part(&self.left)?,
            right: part(&self.right)?,
        })
    }
}

impl Evidence {
    /// `lbl(ε)`, the two outer labels.
    #[inline]
    pub fn labels(&self) -> Evidence<Grad> {
        Evidence {
            left: self.left.label,
            right: self.right.label,
        }
    }
}

impl<T> From<(T, T)> for Evidence<T> {
    #[inline]
    fn from((left, right): (T, T)) -> Evidence<T> {
        Evidence { left, right }
    }
}

impl Part<&Type> {
    /// The same part, owned.
    pub fn cloned(self) -> Part {
        match self {
            Part::Label(g) => Part::Label(g),
            Part::Type(ty) => Part::Type(ty.clone()),
        }
    }
}

impl Part {
    /// The same part, borrowed.
    #[inline]
    pub fn borrowed(&self) -> Part<&Type> {
        match self {
            Part::Label(g) => Part::Label(*g),
            Part::Type(ty) => Part::Type(ty),
        }
    }

    /// Whether both are the very same part, which is quicker to tell than equality.
    #[inline]
    fn is(&self, other: &Part) -> bool {
        match (self, other) {
            (Part::Label(g), Part::Label(h)) => g == h,
            (Part::Type(s), Part::Type(t)) => s.label == t.label && s.shares_parts(t),
            _ => false,
        }
    }
}

impl Type {
    /// A constructor around a part for each of its places, in the order in which they are written.
    pub fn new(constructor: Constructor, written: impl IntoIterator<Item = Part>) -> Type {
        let (mut label, mut parts) = (Grad::Unknown, Parts::new());
        for (place, part) in written.into_iter().enumerate() {
            match part {
                Part::Label(g) if constructor.outer() == Some(place) => label = g,
                part => parts.push(part),
            }
        }
        Type::of_parts(constructor, label, parts)
    }

    /// The same, with the outer label apart. A type that has none takes `?`.
    #[inline]
    pub(crate) fn of_parts(constructor: Constructor, label: Grad, parts: Parts) -> Type {
        if parts.is_empty() {
            return Type {
                constructor,
                label,
                inside: Node::EMPTY,
            };
        }
        let mut compounds = usize::from(constructor.is_compound());
        let mut has_unknown_type = false;
        for part in &parts {
            if let Part::Type(ty) = part {
                has_unknown_type |= ty.has_unknown_type();
                compounds = compounds.saturating_add(ty.compounds());
            }
        }
        Type {
            constructor,
            label,
            inside: Inside {
                compounds,
                has_unknown_type,
                parts,
            }
            .into(),
        }
    }

    /// The same constructor around other parts. Parts that have not changed stay shared.
    #[inline]
    pub fn rebuilt(&self, label: Grad, parts: Parts) -> Type {
        if parts.iter().zip(self.parts()).all(|(new, old)| new.is(old)) {
            return self.with_label(label);
        }
        Type::of_parts(self.constructor, label, parts)
    }

    /// Its constructor.
    #[inline]
    pub fn constructor(&self) -> Constructor {
        self.constructor
    }

    /// Its outer label. Every type of a program has one; for a declared type that has none, this is `?`.
    #[inline]
    pub fn label(&self) -> Grad {
        self.label
    }

    /// The same type under another outer label, if it has one.
    #[inline]
    pub fn with_label(&self, label: Grad) -> Type {
        Type {
            label: if self.constructor.outer().is_some() {
                label
            } else {
                self.label
            },
            ..self.clone()
        }
    }

    /// Its parts, without the outer label.
    #[inline]
    pub fn parts(&self) -> &[Part] {
        self.inside.get().map_or(&[], |inside| &inside.parts)
    }

    /// Whether both have one constructor and the very same parts, which is quicker to tell than equality.
    #[inline]
    pub fn shares_parts(&self, other: &Type) -> bool {
        self.constructor == other.constructor && self.inside.shared(&other.inside)
    }

    /// What tells it from every other type for as long as it lives, without looking into its parts.
    pub fn identity(&self) -> (Constructor, Grad, usize) {
        (self.constructor, self.label, self.inside.address())
    }

    /// What stands at each place, the outer label too, in the order in which they are written.
    pub fn written(&self) -> impl Iterator<Item = Part<&Type>> {
        let (before, after) = self.parts().split_at(self.constructor.outer().unwrap_or(0));
        let outer = self.constructor.outer().map(|_| Part::Label(self.label));
        before
            .iter()
            .map(Part::borrowed)
            .chain(outer)
            .chain(after.iter().map(Part::borrowed))
    }

    /// The types among its parts.
    pub fn children(&self) -> impl Iterator<Item = &Type> {
        self.parts().iter().filter_map(|part| {
            if let Part::Type(ty) = part {
                Some(ty)
            } else {
                None
            }
        })
    }

    /// The same constructor with each label and each type among its parts replaced, in written order.
    pub fn map_parts(&self, mut f: impl FnMut(Part<&Type>) -> Part) -> Type {
        Type::new(self.constructor, self.written().map(&mut f))
    }

    /// The same type with the child at one position of [`Type::children`] replaced.
    pub fn with_child(&self, position: usize, child: &Type) -> Type {
        let mut positions = 0..;
        self.map_parts(|part| match part {
            Part::Label(g) => Part::Label(g),
            Part::Type(old) => Part::Type(
                if positions.next() == Some(position) {
                    child
                } else {
                    old
                }
                .clone(),
            ),
        })
    }

    /// Visits the labels in the order in which they are written.
    pub fn each_label(&self, visit: &mut impl FnMut(Grad)) {
        if self.parts().is_empty() {
            return self
                .constructor
                .outer()
                .into_iter()
                .for_each(|_| visit(self.label));
        }
        deep(|| {
            self.written().for_each(|part| match part {
                Part::Label(g) => visit(g),
                Part::Type(ty) => ty.each_label(visit),
            })
        });
    }

    /// The labels in the order in which they are written.
    pub fn labels(&self) -> Vec<Grad> {
        let mut labels = vec![];
        self.each_label(&mut |g| labels.push(g));
        labels
    }

    /// The same shape with each label replaced, in the order in which they are written.
    pub fn map(&self, f: &mut impl FnMut(Grad) -> Grad) -> Type {
        if self.parts().is_empty() {
            return self
                .constructor
                .outer()
                .map_or_else(|| self.clone(), |_| self.with_label(f(self.label)));
        }
        deep(|| {
            self.map_parts(|part| match part {
                Part::Label(g) => Part::Label(f(g)),
                Part::Type(ty) => Part::Type(ty.map(f)),
            })
        })
    }

    /// The same shape with the label at one position of [`Type::labels`] replaced.
    pub fn with_label_at(&self, position: usize, label: Grad) -> Type {
        let mut positions = 0..;
        self.map(&mut |old| {
            if positions.next() == Some(position) {
                label
            } else {
                old
            }
        })
    }

    /// The same shape with these labels, of which there must be enough.
    pub fn relabel(&self, labels: impl IntoIterator<Item = Grad>) -> Type {
        let mut labels = labels.into_iter();
        self.map(&mut |old| labels.next().unwrap_or(old))
    }

    /// How many of its constructors have a type among their parts, saturating. In `sec` these are the arrows.
    #[inline]
    pub fn compounds(&self) -> usize {
        self.inside.get().map_or(0, |inside| inside.compounds)
    }

    /// How deep types nest within it: 0 for `Bool`.
    pub fn depth(&self) -> usize {
        deep(|| {
            self.children()
                .map(|child| 1 + child.depth())
                .max()
                .unwrap_or(0)
        })
    }

    /// Whether the two differ only in their labels.
    pub fn same_shape(&self, other: &Type) -> bool {
        self.shares_parts(other)
            || (self.constructor == other.constructor
                && deep(|| {
                    self.children()
                        .zip(other.children())
                        .all(|(s, t)| s.same_shape(t))
                }))
    }

    /// The unknown type, `?`.
    pub fn unknown() -> Type {
        Type::of_parts(Constructor::UNKNOWN, Grad::Unknown, Parts::new())
    }

    /// Whether it is the unknown type.
    #[inline]
    pub fn is_unknown(&self) -> bool {
        self.constructor == Constructor::UNKNOWN
    }

    /// Whether the unknown type is anywhere within it.
    #[inline]
    pub fn has_unknown_type(&self) -> bool {
        self.is_unknown()
            || self
                .inside
                .get()
                .is_some_and(|inside| inside.has_unknown_type)
    }

    /// Whether it has no `?`, neither as a label nor as a type.
    pub fn is_static(&self) -> bool {
        let mut known = !self.has_unknown_type();
        self.each_label(&mut |g| known &= g.known().is_some());
        known
    }

    /// The types that have `?` in place of one of its labels, or with `of_types` of one of its types too.
    pub fn loosenings(&self, of_types: bool) -> Vec<Type> {
        let mut looser = Vec::from_iter((of_types && !self.is_unknown()).then(Type::unknown));
        for (place, part) in self.written().enumerate() {
            let others = match part {
                Part::Label(Grad::Unknown) => vec![],
                Part::Label(_) => vec![Part::Label(Grad::Unknown)],
                Part::Type(ty) => deep(|| ty.loosenings(of_types))
                    .into_iter()
                    .map(Part::Type)
                    .collect(),
            };
            looser.extend(others.into_iter().map(|other| self.with_part(place, other)));
        }
        looser
    }

    /// The same constructor with what stands at one place replaced.
    pub fn with_part(&self, place: usize, new: Part) -> Type {
        let parts = self.written().enumerate();
        Type::new(
            self.constructor,
            parts.map(|(own, old)| {
                if own == place {
                    new.clone()
                } else {
                    old.cloned()
                }
            }),
        )
    }
}
