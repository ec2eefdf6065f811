//! The definitions of AGT, word for word: enumerate γ, run the static definition, and apply α.

use crate::{Abstraction, Derived};
use agt_spec::{
    Error, Grad, Part, Result, Type, Value, deep,
    rules::{Lifting, Machine, Operator, Sort},
};
use itertools::Itertools;

/// Static arguments, and what they contribute to a result.
pub type Choice = (Vec<Value>, Value);

/// Every way to put a type of at most a depth for each unknown type in some values. Each has that
/// depth to itself, wherever it stands, and has `?` for its labels.
pub fn shapes(
    derived: &Derived,
    values: &[Value],
    depth: usize,
) -> impl Iterator<Item = Vec<Value>> + use<> {
    fn filled(value: &Value, types: &mut impl Iterator<Item = Type>) -> Value {
        match value {
            Value::Type(ty) if ty.is_unknown() => types.next().map_or(value.clone(), Value::Type),
            Value::Type(ty) if ty.has_unknown_type() => ty
                .map_parts(|part| {
                    filled(&part.into(), types)
                        .into_part()
                        .unwrap_or(part.cloned())
                })
                .into(),
            Value::Evidence(parts) => {
                Value::Evidence(parts.iter().map(|part| filled(part, types)).collect())
            }
            _ => value.clone(),
        }
    }
    let (count, values) = (unknown_types(values), values.to_vec());
    let types = if count == 0 {
        vec![]
    } else {
        derived
            .rules()
            .vocabulary()
            .of_static_types()
            .types(&[Grad::unknown(derived.lattice())], depth)
    };
    itertools::repeat_n(types, count)
        .multi_cartesian_product()
        .map(move |types| {
            let mut types = types.into_iter();
            values
                .iter()
                .map(|value| filled(value, &mut types))
                .collect()
        })
}

/// How often the unknown type occurs in some values.
fn unknown_types(values: &[Value]) -> usize {
    fn count(ty: &Type) -> usize {
        usize::from(ty.is_unknown())
            + deep(|| {
                ty.children()
                    .filter(|child| child.has_unknown_type())
                    .map(count)
                    .sum::<usize>()
            })
    }
    values
        .iter()
        .flat_map(Value::parts)
        .map(|part| {
            if let Value::Type(ty) = part {
                count(ty)
            } else {
                0
            }
        })
        .sum()
}

/// γ, with each unknown type enumerated to a depth.
pub fn gamma_to<'a>(
    derived: &'a Derived,
    values: &[Value],
    depth: usize,
) -> impl Iterator<Item = Vec<Value>> + use<'a> {
    shapes(derived, values, depth).flat_map(|shaped| gamma(derived.abstraction(), &shaped))
}

/// γ, lifted label by label: every choice of static values for some that have no unknown type.
pub fn gamma<'a>(
    abstraction: &'a Abstraction,
    values: &[Value],
) -> impl Iterator<Item = Vec<Value>> + use<'a> {
    let values = values.to_vec();
    let choices = Value::labels_of(&values)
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

/// α of the union of two sets, given α of each. Types with different constructors give `?`.
pub(crate) fn least_above(abstraction: &Abstraction, x: &Value, y: &Value) -> Value {
    let above = |(x, y): (&Value, &Value)| least_above(abstraction, x, y);
    match (x, y) {
        _ if x == y => x.clone(),
        (Value::Label(g), Value::Label(h)) => abstraction
            .alpha([abstraction.gamma(*g), abstraction.gamma(*h)].concat())
            .unwrap_or(Grad::Unknown)
            .into(),
        (Value::Type(s), Value::Type(t)) if s.constructor() == t.constructor() => {
            let parts = s
                .written()
                .zip(t.written())
                .filter_map(|(x, y): (Part<&Type>, _)| above((&x.into(), &y.into())).into_part());
            deep(|| Type::new(s.constructor(), parts)).into()
        }
        (Value::Evidence(xs), Value::Evidence(ys)) => {
            Value::Evidence(xs.iter().zip(ys).map(above).collect())
        }
        _ => Type::unknown().into(),
    }
}

/// α, lifted place by place. It is undefined on no values, and without the unknown type on values of different shapes.
pub fn alpha(derived: &Derived, values: impl IntoIterator<Item = Value>) -> Option<Value> {
    let least = values
        .into_iter()
        .reduce(|all, value| least_above(derived.abstraction(), &all, &value))?;
    (derived.rules().vocabulary().has_unknown_type() || !least.has_unknown_type()).then_some(least)
}

/// Each choice of static arguments that contributes to a result, with what it contributes.
///
/// Each unknown type is enumerated to a depth. For precision these are the choices for the first argument that the second does not allow.
pub fn choices<'a>(
    derived: &'a Derived,
    op: &'a Operator,
    args: &'a [Value],
    depth: usize,
) -> impl Iterator<Item = Choice> + 'a {
    let abstraction = derived.abstraction();
    let machine = Machine::new(derived.rules(), abstraction.lattice());
    let ranging = if op.lifting == Lifting::Precise {
        &args[..1]
    } else {
        args
    };
    gamma_to(derived, ranging, depth).filter_map(move |choice| {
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
                let deepest = choice[0].clone().into_type().map_or(0, |ty| ty.depth());
                (!gamma_to(derived, &args[1..], deepest).contains(&choice))
                    .then_some(Value::Truth(false))
            }
            _ => None,
        };
        Some((choice, result?))
    })
}

/// An operator's result on arguments that have no unknown type.
pub fn apply(derived: &Derived, op: &Operator, args: &[Value]) -> Option<Value> {
    apply_to(derived, op, args, 0)
}

/// An operator's result with each unknown type enumerated to a depth, unless one level more would change it.
pub fn settled(
    derived: &Derived,
    op: &Operator,
    args: &[Value],
    depth: usize,
) -> Result<Option<Value>> {
    let [result, deeper] = [depth, depth + 1].map(|depth| apply_to(derived, op, args, depth));
    if result == deeper {
        return Ok(result);
    }
    let [result, deeper] = [result, deeper].map(|result| derived.lattice().brief(&result));
    Err(Error::new(format!(
        "`{}` gives {result} with `?` to depth {depth}, and {deeper} with one level more",
        op.name
    )))
}

fn apply_to(derived: &Derived, op: &Operator, args: &[Value], depth: usize) -> Option<Value> {
    let mut results = choices(derived, op, args, depth).map(|(_, result)| result);
    match (op.lifting, &op.result) {
        (Lifting::Precise, _) => Some(results.next().is_none().into()),
        (_, Sort::Truth) => Some(results.next().is_some().into()),
        _ => alpha(derived, results),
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

/// How many choices there are with each unknown type enumerated to a depth, saturating.
pub fn work_to(derived: &Derived, args: &[Value], depth: usize) -> u128 {
    let types = derived
        .rules()
        .vocabulary()
        .of_static_types()
        .count(derived.lattice().size(), depth);
    types
        .saturating_pow(unknown_types(args) as u32)
        .saturating_mul(work(derived.abstraction(), args))
}
