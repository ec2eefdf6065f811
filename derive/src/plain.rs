//! The definitions of AGT, word for word: enumerate γ, run the static definition, and apply α.

use crate::{Abstraction, Derived};
use agt_spec::{
    Grad, Value,
    rules::{Lifting, Machine, Operator, Sort},
};
use itertools::Itertools;

/// Static arguments, and what they contribute to a result.
pub type Choice = (Vec<Value>, Value);

/// γ, lifted label by label: every choice of static values for some gradual ones.
pub fn gamma<'a>(
    abstraction: &'a Abstraction,
    values: &'a [Value],
) -> impl Iterator<Item = Vec<Value>> + 'a {
    let choices = Value::labels_of(values)
        .into_iter()
        .map(|g| abstraction.gamma(g).into_owned())
        .multi_cartesian_product();
    choices.map(move |labels| {
        let mut labels = labels.into_iter().map(Grad::Known);
        values
            .iter()
            .map(|value| value.relabel(&mut labels))
            .collect()
    })
}

/// α, lifted label by label. It is undefined on no values, and on values of different shapes.
pub fn alpha(abstraction: &Abstraction, values: impl IntoIterator<Item = Value>) -> Option<Value> {
    let mut values = values.into_iter().peekable();
    let shape = values.peek()?.clone();
    let mut columns = vec![std::collections::BTreeSet::new(); Value::labels_of([&shape]).len()];
    for value in values {
        value.same_shape(&shape).then_some(())?;
        columns
            .iter_mut()
            .zip(Value::labels_of([&value]))
            .for_each(|(column, g)| column.extend(g.known()));
    }
    Some(
        shape.relabel(
            &mut columns
                .into_iter()
                .filter_map(|column| abstraction.alpha(column)),
        ),
    )
}

/// Each choice of static arguments that contributes to a result, with what it contributes.
///
/// For precision these are the choices for the first argument that the second does not allow.
pub fn choices<'a>(
    derived: &'a Derived,
    op: &'a Operator,
    args: &'a [Value],
) -> impl Iterator<Item = Choice> + 'a {
    let abstraction = derived.abstraction();
    let machine = Machine::new(derived.rules(), abstraction.lattice());
    let ranging = if op.lifting == Lifting::Precise {
        &args[..1]
    } else {
        args
    };
    gamma(abstraction, ranging).filter_map(move |choice| {
        let holds = |p: usize, args: &[Value]| Value::is_positive(&machine.call(p, args));
        let result = match (op.lifting, &choice[..]) {
            (Lifting::Lifted(f), _) => machine
                .call(f, &choice)
                .filter(|result| *result != Value::Truth(false)),
            (Lifting::Interior(p), _) => holds(p, &choice).then(|| Value::Evidence(choice.clone())),
            (Lifting::Merge(p), [a, _, c]) => (holds(p, &choice[..2]) && holds(p, &choice[1..]))
                .then(|| (a.clone(), c.clone()).into()),
            (Lifting::Compose(p), [first, second]) => {
                let (first, second) = (first.parts(), second.parts());
                (first[1] == second[0] && holds(p, first) && holds(p, second))
                    .then(|| (first[0].clone(), second[1].clone()).into())
            }
            (Lifting::Refine, [a, b]) => (a == b).then(|| a.clone()),
            (Lifting::Precise, _) => {
                (!gamma(abstraction, &args[1..]).contains(&choice)).then_some(Value::Truth(false))
            }
            _ => None,
        };
        Some((choice, result?))
    })
}

/// An operator's result.
pub fn apply(derived: &Derived, op: &Operator, args: &[Value]) -> Option<Value> {
    let mut results = choices(derived, op, args).map(|(_, result)| result);
    match (op.lifting, &op.result) {
        (Lifting::Precise, _) => Some(results.next().is_none().into()),
        (_, Sort::Truth) => Some(results.next().is_some().into()),
        _ => alpha(derived.abstraction(), results),
    }
}

/// How many choices [`apply`] tries.
pub fn work(abstraction: &Abstraction, args: &[Value]) -> u128 {
    agt_spec::limits::product(
        Value::labels_of(args)
            .into_iter()
            .map(|g| abstraction.gamma(g).len()),
    )
}
