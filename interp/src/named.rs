//! The hand-written operators under the names that commands and suites use.

use crate::{
    Algorithmic,
    labels::{LabelRules, Pair},
};
use agt_spec::{ByName, Grad, Value, rules::Sort};

/// Applies a label operator to the labels of its arguments. Says whether the result is defined,
/// or true, and adds its labels to a list.
pub type OnLabels = fn(&dyn LabelRules, &[Grad], &mut Vec<Grad>) -> bool;

/// The label operator of a name, and the sort of its result.
pub fn on_labels(name: &str) -> Option<(OnLabels, Sort)> {
    fn one(result: Option<Grad>, out: &mut Vec<Grad>) -> bool {
        result.inspect(|&g| out.push(g)).is_some()
    }
    fn two(result: Option<Pair>, out: &mut Vec<Grad>) -> bool {
        result.inspect(|&(x, y)| out.extend([x, y])).is_some()
    }
    let evidence = || Sort::Evidence(vec![Sort::Label; 2]);
    Some(match name {
        "flows" => (|r, g, _| r.flows(g[0], g[1]), Sort::Truth),
        "precise" => (|r, g, _| r.precise(g[0], g[1]), Sort::Truth),
        "join" => (|r, g, out| one(Some(r.join(g[0], g[1])), out), Sort::Label),
        "meet" => (|r, g, out| one(Some(r.meet(g[0], g[1])), out), Sort::Label),
        "refine" => (|r, g, out| one(r.refine(g[0], g[1]), out), Sort::Label),
        "interior.flows" => (|r, g, out| two(r.interior(g[0], g[1]), out), evidence()),
        "merge.flows" => (|r, g, out| two(r.merge(g[0], g[1], g[2]), out), evidence()),
        "compose.flows" => (
            |r, g, out| two(r.compose((g[0], g[1]), (g[2], g[3])), out),
            evidence(),
        ),
        "effect" => (
            |r, g, _| r.interior_effect(g[0], g[1], g[2]).is_some(),
            Sort::Truth,
        ),
        "interior.effect" => (
            |r, g, out| {
                r.interior_effect(g[0], g[1], g[2])
                    .map(|labels| out.extend(labels))
                    .is_some()
            },
            Sort::Evidence(vec![Sort::Label; 3]),
        ),
        _ => return None,
    })
}

/// Operators that were written by hand, as a check sees them.
pub trait Written: ByName + Send + Sync {
    /// Those on labels.
    fn on_labels(&self) -> &dyn LabelRules;
}

impl Written for Algorithmic {
    fn on_labels(&self) -> &dyn LabelRules {
        self.labels()
    }
}

impl ByName for Algorithmic {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        use Value::{Label, Type};
        match (name, args) {
            ("subtype", [Type(s), Type(t)]) => Some(self.subtype(s, t).into()),
            ("subtype_join", [Type(s), Type(t)]) => self.subtype_join(s, t).map(Type),
            ("subtype_meet", [Type(s), Type(t)]) => self.subtype_meet(s, t).map(Type),
            ("stamp", [Type(s), Label(g)]) => Some(Type(self.stamp(s, *g))),
            ("precise", [Type(s), Type(t)]) => Some(self.precise(s, t).into()),
            ("refine", [Type(s), Type(t)]) => self.refine(s, t).map(Type),
            ("interior.subtype", [Type(s), Type(t)]) => self.interior(s, t).map(Value::from),
            ("merge.subtype", [Type(s), Type(m), Type(t)]) => self.merge(s, m, t).map(Value::from),
            ("compose.subtype", [first, second]) => self
                .compose(
                    &first.clone().into_evidence()?,
                    &second.clone().into_evidence()?,
                )
                .map(Value::from),
            _ => apply_on_labels(self.labels(), name, args),
        }
    }
}

/// Applies a built-in label operator to arguments of its sorts.
pub fn apply_on_labels(rules: &dyn LabelRules, name: &str, args: &[Value]) -> Option<Value> {
    let ((operator, sort), mut out) = (on_labels(name)?, vec![]);
    match (operator(rules, &Value::labels_of(args), &mut out), sort) {
        (truth, Sort::Truth) => Some(truth.into()),
        (false, _) => None,
        (true, Sort::Label) => Some(out[0].into()),
        (true, _) => Some(Value::Evidence(out.into_iter().map(Value::from).collect())),
    }
}
