//! Mistakes in the operators on types. One recursion serves them all, so each slip can be planted in each.

use super::labels::Planted;
use crate::written::{Written, apply_on_labels};
use agt_interp::{labels::LabelRules, variance};
use agt_spec::{
    Arrow, Constructor, Evidence, Grad, Part, Type, Value,
    Variance::{self, Contravariant, Covariant, Invariant},
    deep,
};
use itertools::Itertools;

pub(super) struct Types<'a> {
    pub labels: Planted,
    pub mistake: &'a str,
}

/// How far a recursion has come.
#[derive(Clone, Copy)]
struct Position {
    variance: Variance,
    depth: usize,
    is_in_domain: bool,
}

impl Written for Types<'_> {
    fn on_labels(&self) -> &dyn LabelRules {
        &self.labels
    }

    fn apply(&self, op: &str, args: &[Value]) -> Option<Value> {
        if matches!(args[0].parts()[0], Value::Label(_)) {
            return apply_on_labels(&self.labels, op, args);
        }
        if let [Value::Type(s), Value::Label(g)] = args {
            return Some(self.stamp(s, *g).into());
        }
        let types = args
            .iter()
            .flat_map(Value::parts)
            .cloned()
            .filter_map(Value::into_type)
            .collect_vec();
        let result = self.on(op, &types.iter().collect_vec());
        match op {
            "subtype" | "precise" => Some(result.is_some().into()),
            _ if op.contains('.') => result.map(Value::from),
            _ => result.map(|sides| sides.left.into()),
        }
    }
}

impl Types<'_> {
    /// An operator's result. One that is a type or a truth is the left side.
    pub fn on(&self, op: &str, types: &[&Type]) -> Option<Evidence> {
        self.walk(
            op,
            types,
            Position {
                variance: Covariant,
                depth: 0,
                is_in_domain: false,
            },
        )
    }

    pub fn stamp(&self, ty: &Type, g: Grad) -> Type {
        let joined = ty.with_label(self.labels.join(ty.label(), g));
        match (self.mistake, ty.as_arrow(), ty.as_reference()) {
            ("stamp-replaces", ..) => ty.with_label(g),
            ("stamp-meets", ..) => ty.with_label(self.labels.meet(ty.label(), g)),
            ("stamp-skips-functions", Some(_), _) | ("stamp-skips-references", _, Some(_)) => {
                ty.clone()
            }
            ("stamp-reaches-codomain", Some(Arrow { codomain, .. }), _) => {
                joined.with_child(1, &deep(|| self.stamp(codomain, g)))
            }
            ("stamp-reaches-contents", _, Some(reference)) => {
                joined.with_child(0, &deep(|| self.stamp(reference.contents, g)))
            }
            _ => joined,
        }
    }

    fn at_labels(&self, op: &str, mut g: Vec<Grad>, variance: Variance) -> Option<Evidence<Grad>> {
        let (rules, twice, flipped) = (&self.labels, |g: Grad| (g, g), variance == Contravariant);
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

    fn walk(&self, op: &str, types: &[&Type], at: Position) -> Option<Evidence> {
        let slip = self
            .mistake
            .split_once('/')
            .filter(|(own, _)| *own == op)
            .map_or("", |(_, slip)| slip);
        let (first, last, constructor) = (types[0], types[types.len() - 1], types[0].constructor());
        if types.iter().any(|ty| ty.constructor() != constructor) {
            let is_lenient = slip == "any-shape"
                || (slip == "unit-is-bool" && types.iter().all(|ty| ty.parts().is_empty()));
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
            let (name, is_outer) = (
                place_name(constructor, place),
                constructor.outer() == Some(place),
            );
            let is_too_deep = !is_outer
                && slip
                    .strip_prefix("depth-")
                    .and_then(|limit| limit.parse().ok())
                    == Some(at.depth);
            let right_variance = if matches!(op, "precise" | "refine") {
                Covariant
            } else {
                variance(constructor, place)
            };
            let own = match (slip, name) {
                ("variance", "domain") | ("pc-variance", "pc") => {
                    right_variance.then(Contravariant)
                }
                ("deep-variance", "domain") if at.is_in_domain => {
                    right_variance.then(Contravariant)
                }
                ("covariant-contents", "contents") => Covariant,
                _ => right_variance,
            };
            let inner = Position {
                variance: at.variance.then(own),
                depth: at.depth + 1,
                is_in_domain: at.is_in_domain || name == "domain",
            };
            let sides: Evidence<Part> = if is_too_deep || slip.strip_prefix("skips-") == Some(name)
            {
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
                deep(|| self.walk(op, &children, inner))?
                    .project(|ty| Some(Part::Type(ty.clone())))?
            };
            left.push(sides.left);
            right.push(sides.right);
        }
        Some((Type::new(constructor, left), Type::new(constructor, right)).into())
    }
}

/// What the slips call a place.
fn place_name(constructor: Constructor, place: usize) -> &'static str {
    match constructor.slots()[place] {
        _ if constructor.outer() == Some(place) => {
            if constructor.is_compound() {
                "label"
            } else {
                "leaf"
            }
        }
        Part::Label(()) => "pc",
        Part::Type(()) if !constructor.is_arrow() => "contents",
        Part::Type(()) => {
            if place == 0 {
                "domain"
            } else {
                "codomain"
            }
        }
    }
}
