//! Mistakes in the operators on types. One recursion serves them all, so each slip can be planted in each.

use agt_interp::{Algorithmic, Written, labels::LabelRules, variance};
use agt_spec::{
    Arrow, ByName, Constructor, Evidence, Grad, Part, Type, Value,
    Variance::{self, Contravariant, Covariant, Invariant},
    deep,
};
use itertools::{Itertools, iproduct};
use strum::{EnumMessage, VariantArray};

/// The operators that are recursions on types.
const RECURSIONS: [&str; 8] = [
    "subtype",
    "subtype_join",
    "subtype_meet",
    "precise",
    "refine",
    "interior.subtype",
    "merge.subtype",
    "compose.subtype",
];

/// A way to get a recursion wrong. Its comment is its description.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Slip {
    /// stops three levels down
    #[strum(serialize = "depth-3")]
    Depth3,
    /// stops four levels down
    #[strum(serialize = "depth-4")]
    Depth4,
    /// has the wrong variance in a domain
    Variance,
    /// has the wrong variance in a domain's domain
    DeepVariance,
    /// ignores domains
    SkipsDomain,
    /// ignores codomains
    SkipsCodomain,
    /// ignores an arrow's label
    SkipsLabel,
    /// accepts different shapes
    AnyShape,
    /// has the wrong variance in a pc
    PcVariance,
    /// ignores an arrow's pc
    SkipsPc,
    /// takes a reference's contents for covariant
    CovariantContents,
    /// ignores a reference's contents
    SkipsContents,
    /// takes Unit and Bool for one shape
    UnitIsBool,
}

/// A way to get `stamp` wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", prefix = "stamp-")]
pub enum Stamping {
    /// stamping replaces the label
    Replaces,
    /// stamping takes the meet
    Meets,
    /// a function type is not stamped
    SkipsFunctions,
    /// stamping reaches the codomain too
    ReachesCodomain,
    /// a reference type is not stamped
    SkipsReferences,
    /// stamping reaches a reference's contents too
    ReachesContents,
}

/// One mistake on types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeMistake {
    /// In the recursion of a name.
    Recursion(&'static str, Slip),
    /// In `stamp`.
    Stamp(Stamping),
}

impl TypeMistake {
    /// All that are possible with or without references.
    pub(super) fn all(has_cells: bool) -> Vec<TypeMistake> {
        use {Slip::*, Stamping::*};
        // `refine` is symmetric, and precision is covariant everywhere, so some variances cannot be wrong.
        let can_slip = |&(op, slip): &(&str, Slip)| match (op, slip) {
            ("refine", Variance | DeepVariance | PcVariance)
            | ("refine" | "precise", CovariantContents) => false,
            (_, UnitIsBool) => has_cells && op == "subtype",
            (_, PcVariance | SkipsPc | CovariantContents | SkipsContents) => has_cells,
            _ => true,
        };
        let slips = iproduct!(RECURSIONS, Slip::VARIANTS.iter().copied()).filter(can_slip);
        let stampings = Stamping::VARIANTS
            .iter()
            .copied()
            .filter(|own| has_cells || !matches!(own, SkipsReferences | ReachesContents));
        slips
            .map(|(op, slip)| TypeMistake::Recursion(op, slip))
            .chain(stampings.map(TypeMistake::Stamp))
            .collect()
    }

    /// Its name and its description.
    pub(super) fn words(self) -> [String; 2] {
        match self {
            TypeMistake::Recursion(op, slip) => [
                format!("{op}/{}", <&str>::from(slip)),
                format!("{op} {}", slip.get_documentation().unwrap_or_default()),
            ],
            TypeMistake::Stamp(own) => [
                <&str>::from(own),
                own.get_documentation().unwrap_or_default(),
            ]
            .map(String::from),
        }
    }
}

/// Some operators with one mistake on types.
pub(super) struct Types {
    pub right: Algorithmic,
    pub mistake: TypeMistake,
}

/// How far a recursion has come.
#[derive(Clone, Copy)]
struct Position {
    variance: Variance,
    depth: usize,
    is_in_domain: bool,
}

/// What a place of a constructor is to the slips.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Leaf,
    Label,
    Pc,
    Contents,
    Domain,
    Codomain,
}

impl Written for Types {
    fn on_labels(&self) -> &dyn LabelRules {
        self.right.labels()
    }
}

impl ByName for Types {
    fn by_name(&self, op: &str, args: &[Value]) -> Option<Value> {
        match (self.mistake, args) {
            (TypeMistake::Stamp(stamping), [Value::Type(s), Value::Label(g)]) => {
                Some(self.stamp(stamping, s, *g).into())
            }
            (TypeMistake::Recursion(own, slip), _)
                if own == op && matches!(args[0].parts()[0], Value::Type(_)) =>
            {
                let types = args
                    .iter()
                    .flat_map(Value::parts)
                    .cloned()
                    .filter_map(Value::into_type)
                    .collect_vec();
                let outermost = Position {
                    variance: Covariant,
                    depth: 0,
                    is_in_domain: false,
                };
                // A result that is a type is the left side.
                let result = self.walk(op, slip, &types.iter().collect_vec(), outermost);
                match op {
                    "subtype" | "precise" => Some(result.is_some().into()),
                    _ if op.contains('.') => result.map(Value::from),
                    _ => result.map(|sides| sides.left.into()),
                }
            }
            _ => self.right.by_name(op, args),
        }
    }
}

impl Types {
    fn stamp(&self, stamping: Stamping, ty: &Type, g: Grad) -> Type {
        let joined = self.right.stamp(ty, g);
        match (stamping, ty.as_arrow(), ty.as_reference()) {
            (Stamping::Replaces, ..) => ty.with_label(g),
            (Stamping::Meets, ..) => ty.with_label(self.on_labels().meet(ty.label(), g)),
            (Stamping::SkipsFunctions, Some(_), _) | (Stamping::SkipsReferences, _, Some(_)) => {
                ty.clone()
            }
            (Stamping::ReachesCodomain, Some(Arrow { codomain, .. }), _) => {
                joined.with_child(1, &deep(|| self.stamp(stamping, codomain, g)))
            }
            (Stamping::ReachesContents, _, Some(reference)) => {
                joined.with_child(0, &deep(|| self.stamp(stamping, reference.contents, g)))
            }
            _ => joined,
        }
    }

    fn at_labels(&self, op: &str, mut g: Vec<Grad>, variance: Variance) -> Option<Evidence<Grad>> {
        let (rules, twice, flipped) = (
            self.on_labels(),
            |g: Grad| (g, g),
            variance == Contravariant,
        );
        if flipped {
            g.reverse();
        }
        let sides = Evidence::from(match (op, flipped) {
            _ if variance == Invariant => g
                .iter()
                .try_fold(g[0], |a, &b| rules.refine(a, b))
                .map(twice),
            ("subtype", _) => rules.flows(g[0], g[1]).then_some((g[0], g[1])),
            ("precise", _) => rules.precise(g[0], g[1]).then_some((g[0], g[1])),
            ("refine", _) => rules.refine(g[0], g[1]).map(twice),
            ("subtype_join", false) | ("subtype_meet", true) => Some(twice(rules.join(g[0], g[1]))),
            ("subtype_join" | "subtype_meet", _) => Some(twice(rules.meet(g[0], g[1]))),
            ("interior.subtype", _) => rules.interior(g[0], g[1]),
            ("merge.subtype", _) => rules.merge(g[0], g[1], g[2]),
            _ => rules.compose((g[0], g[1]), (g[2], g[3])),
        }?);
        Some(if flipped { sides.swapped() } else { sides })
    }

    fn walk(&self, op: &str, slip: Slip, types: &[&Type], at: Position) -> Option<Evidence> {
        let (first, last, constructor) = (types[0], types[types.len() - 1], types[0].constructor());
        if types.iter().any(|ty| ty.constructor() != constructor) {
            let is_lenient = slip == Slip::AnyShape
                || (slip == Slip::UnitIsBool && types.iter().all(|ty| ty.parts().is_empty()));
            let labels = self
                .at_labels(op, types.iter().map(|ty| ty.label()).collect(), at.variance)
                .filter(|_| is_lenient)?;
            return Some((first.with_label(labels.left), last.with_label(labels.right)).into());
        }
        let (mut left, mut right) = (vec![], vec![]);
        for place in 0..constructor.slots().len() {
            let parts = types
                .iter()
                .filter_map(|ty| ty.written().nth(place))
                .collect_vec();
            let role = Role::of(constructor, place);
            let is_skipped = match (slip, role) {
                (Slip::SkipsDomain, Role::Domain)
                | (Slip::SkipsCodomain, Role::Codomain)
                | (Slip::SkipsLabel, Role::Label) => true,
                (Slip::SkipsPc, Role::Pc) | (Slip::SkipsContents, Role::Contents) => true,
                (_, Role::Leaf | Role::Label) => false,
                _ => matches!((slip, at.depth), (Slip::Depth3, 3) | (Slip::Depth4, 4)),
            };
            let right_variance = if matches!(op, "precise" | "refine") {
                Covariant
            } else {
                variance(constructor, place)
            };
            let own = match (slip, role) {
                (Slip::Variance, Role::Domain) | (Slip::PcVariance, Role::Pc) => {
                    right_variance.then(Contravariant)
                }
                (Slip::DeepVariance, Role::Domain) if at.is_in_domain => {
                    right_variance.then(Contravariant)
                }
                (Slip::CovariantContents, Role::Contents) => Covariant,
                _ => right_variance,
            };
            let inner = Position {
                variance: at.variance.then(own),
                depth: at.depth + 1,
                is_in_domain: at.is_in_domain || role == Role::Domain,
            };
            let sides: Evidence<Part> = if is_skipped {
                (parts[0].cloned(), parts[parts.len() - 1].cloned()).into()
            } else if let Part::Label(_) = parts[0] {
                let labels = parts
                    .into_iter()
                    .filter_map(|part| Value::from(part).into_label())
                    .collect();
                self.at_labels(op, labels, inner.variance)?
                    .project(|&g| Some(Part::Label(g)))?
            } else {
                let children = parts
                    .into_iter()
                    .filter_map(|part| {
                        if let Part::Type(ty) = part {
                            Some(ty)
                        } else {
                            None
                        }
                    })
                    .collect_vec();
                deep(|| self.walk(op, slip, &children, inner))?
                    .project(|ty| Some(Part::Type(ty.clone())))?
            };
            left.push(sides.left);
            right.push(sides.right);
        }
        Some((Type::new(constructor, left), Type::new(constructor, right)).into())
    }
}

impl Role {
    fn of(constructor: Constructor, place: usize) -> Role {
        let is_outer = constructor.outer() == Some(place);
        match constructor.slots()[place] {
            _ if is_outer && constructor.is_compound() => Role::Label,
            _ if is_outer => Role::Leaf,
            Part::Label(()) => Role::Pc,
            Part::Type(()) if !constructor.is_arrow() => Role::Contents,
            Part::Type(()) if place == 0 => Role::Domain,
            Part::Type(()) => Role::Codomain,
        }
    }
}
