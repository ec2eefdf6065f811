//! Which operators a law is about, and forward completeness of those that are no ∘.

use super::{Exhibit, Property, Tally};
use agt_derive::{Derived, plain};
use agt_spec::{
    Error, Result, Rules, Value,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;

/// Choices that are enumerated for one row.
const CHOICES: u128 = 20_000;

fn is_about(property: Property, op: &Operator) -> bool {
    match property {
        // Precision itself is no lifting: loosening its first argument is meant to make it false.
        Property::Monotonicity => op.lifting != Lifting::Precise,
        Property::Associativity => op.args == [op.result.clone(), op.result.clone()],
        Property::ForwardCompleteness => {
            op.result != Sort::Truth
                && !matches!(op.lifting, Lifting::Interior(_) | Lifting::Merge(_))
        }
        _ => false,
    }
}

/// The operators of some names that a law is about, or with no names those that it usually is.
/// For a law of composition, a predicate stands for its ∘.
pub fn operators_for<'a>(
    property: Property,
    rules: &'a Rules,
    names: &[String],
) -> Result<Vec<&'a Operator>> {
    let all = rules.operators().iter().filter(|op| is_about(property, op));
    if names.is_empty() {
        return Ok(all
            .filter(|op| {
                property == Property::Monotonicity || matches!(op.lifting, Lifting::Compose(_))
            })
            .collect());
    }
    let mut chosen = vec![];
    for name in names {
        let name = &rules.named(name)?[0].name;
        let with_name = |name: &str| all.clone().filter(|op| op.name == name).collect_vec();
        let own = Some(with_name(name)).filter(|own| !own.is_empty());
        let found = own.unwrap_or_else(|| with_name(&format!("compose.{name}")));
        if found.is_empty() {
            let error = Error::new(format!("{} says nothing of `{name}`", property.name()));
            return Err(match property {
                Property::Associativity => error.note("it is a law of operators that take two values and give a third, all of one sort"),
                _ => error.note("--op is for monotonicity, associativity and forward-completeness"),
            });
        }
        chosen.extend(found);
    }
    Ok(chosen.into_iter().unique_by(|op| op.index).collect())
}

/// Whether a result stands for nothing but results of the static operator.
pub(super) fn check_exact(
    derived: &Derived,
    op: &Operator,
    args: &[Value],
    result: &Option<Value>,
    tally: &mut Tally,
) {
    let is_finite = !args.iter().chain(result).any(Value::has_unknown_type);
    let Some(result) = result
        .as_ref()
        .filter(|_| is_finite && plain::work(derived.abstraction(), args) <= CHOICES)
    else {
        return tally.case(false);
    };
    tally.case(true);
    let results: rustc_hash::FxHashSet<Value> = plain::choices(derived, op, args, 0)
        .map(|(_, result)| result)
        .collect();
    let mut meant = plain::gamma(derived.abstraction(), std::slice::from_ref(result));
    if let Some(extra) = meant.find(|choice| !results.contains(&choice[0])) {
        let [result, extra] = [result, &extra[0]].map(|value| derived.lattice().brief(value));
        tally.fail(
            Exhibit::Args(op.name.clone(), args.into()),
            format!("the result, {result}, stands for {extra}, which no choice of arguments gives"),
        );
    }
}
