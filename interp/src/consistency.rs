//! The operators on the types of `gtlc`: consistency, and the meet as evidence (Garcia, Clark and
//! Tanter, POPL 2016).

use crate::{Algorithmic, Written, apply_on_labels, labels::LabelRules};
use agt_spec::{ByName, Part, Type, Value, deep};

/// The hand-written operators of `gtlc`. Its types have no labels, so those on labels are the usual ones.
pub struct Consistency(pub Algorithmic);

/// `S ~ T`.
fn consistent(s: &Type, t: &Type) -> bool {
    s.is_unknown()
        || t.is_unknown()
        || s.shares_parts(t)
        || (s.constructor() == t.constructor()
            && deep(|| {
                s.children()
                    .zip(t.children())
                    .all(|(s, t)| consistent(s, t))
            }))
}

/// `S ⊑ T`.
fn precise(s: &Type, t: &Type) -> bool {
    t.is_unknown()
        || s.shares_parts(t)
        || (s.constructor() == t.constructor()
            && deep(|| s.children().zip(t.children()).all(|(s, t)| precise(s, t))))
}

/// `S ⊓ T`, which has whatever either knows.
fn meet(s: &Type, t: &Type) -> Option<Type> {
    if t.is_unknown() || s.shares_parts(t) {
        return Some(s.clone());
    } else if s.is_unknown() {
        return Some(t.clone());
    }
    (s.constructor() == t.constructor()).then_some(())?;
    let parts = deep(|| {
        s.children()
            .zip(t.children())
            .map(|(s, t)| meet(s, t).map(Part::Type))
            .collect::<Option<_>>()
    })?;
    Some(s.rebuilt(s.label(), parts))
}

impl ByName for Consistency {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        let sides = args.iter().flat_map(Value::parts);
        let types: Vec<&Type> = sides
            .filter_map(|side| {
                if let Value::Type(ty) = side {
                    Some(ty)
                } else {
                    None
                }
            })
            .collect();
        let meet_of_all = || {
            types[1..]
                .iter()
                .try_fold(types[0].clone(), |all, ty| meet(&all, ty))
        };
        match (name, &types[..]) {
            (_, []) => apply_on_labels(self.on_labels(), name, args),
            ("subtype", [s, t]) => Some(consistent(s, t).into()),
            ("precise", [s, t]) => Some(precise(s, t).into()),
            ("equate" | "refine", _) => meet_of_all().map(Value::Type),
            ("interior.subtype" | "merge.subtype" | "compose.subtype", _) => {
                meet_of_all().map(|meet| (meet.clone(), meet).into())
            }
            _ => None,
        }
    }
}

impl Written for Consistency {
    fn on_labels(&self) -> &dyn LabelRules {
        self.0.labels()
    }
}
