//! α is sound and optimal (Section 3.1).

use super::{Exhibit, MANY_LABELS, Searched, Subject, Tally, sweep};
use agt_derive::Derived;
use agt_generate::shape;
use agt_spec::{Grad, Label, Random, Value, limits::counted};
use itertools::Itertools;

/// α on a set of static values.
pub(super) type Alpha<'a> = &'a (dyn Fn(&Derived, Vec<Value>) -> Option<Value> + Sync);

/// What is wrong with a value as α of a set. X ⊆ γ(g) must hold exactly when α(X) ⊑ g. Precision is
/// place by place, so it is enough to try each g that differs from α(X) in one place.
fn flaw(derived: &Derived, rivals: &[Grad], best: &Value, set: &[Value]) -> Option<&'static str> {
    let holds_the_set = |g: &Value| set.iter().all(|member| derived.is_within(member, g));
    let types = || set.iter().cloned().filter_map(Value::into_type);
    let has_a_better_rival = match best {
        _ if !holds_the_set(best) => {
            return Some("α leaves out a member of this set, so it is not sound");
        }
        Value::Label(g) => rivals
            .iter()
            .any(|&h| holds_the_set(&h.into()) && !derived.abstraction().is_within(*g, h)),
        Value::Type(ty) if ty.is_unknown() => types().map(|ty| ty.constructor()).all_equal(),
        Value::Type(ty) => {
            let column = |place: usize| {
                types()
                    .filter_map(|ty| ty.written().nth(place).map(Value::from))
                    .collect_vec()
            };
            return ty
                .written()
                .enumerate()
                .find_map(|(place, part)| flaw(derived, rivals, &part.into(), &column(place)));
        }
        _ => false,
    };
    has_a_better_rival
        .then_some("another element holds this set and not all of α's result, so α is not optimal")
}

fn check(derived: &Derived, rivals: &[Grad], alpha: Alpha, set: Vec<Value>, tally: &mut Tally) {
    let has_a_best = derived.vocabulary().has_unknown_type()
        || set.iter().all(|value| value.same_shape(&set[0]));
    tally.case(has_a_best);
    let why = match (alpha(derived, set.clone()), has_a_best) {
        (None, false) => None,
        (None, true) => Some("α is undefined on this set"),
        (Some(_), false) => Some("α gives a result of the wrong shape"),
        (Some(best), true) => flaw(derived, rivals, &best, &set),
    };
    why.into_iter()
        .for_each(|why| tally.fail(Exhibit::Args("alpha".into(), set.clone()), why.into()));
}

pub(super) fn search(subject: &Subject, alpha: Alpha) -> Searched {
    let (derived, options) = (subject.derived()?, &subject.options);
    let (abstraction, n) = (derived.abstraction(), subject.lattice().size());
    let labels = subject.lattice().labels().map(Grad::Known).collect_vec();
    let (rivals, few) = (
        abstraction.generators(),
        subject.labels().into_iter().map(Grad::Known).collect_vec(),
    );
    let over = |total: u64, set: &(dyn Fn(u64) -> Vec<Value> + Sync)| {
        sweep(options.shard, total, 256, |numbers| {
            let mut tally = Tally::default();
            numbers.for_each(|number| check(&derived, &rivals, alpha, set(number), &mut tally));
            tally
        })
    };
    // Each set is held against every element.
    let affordable = |sets: u128| {
        sets.saturating_mul(rivals.len() as u128) <= 50 * u128::from(options.budget).max(400_000)
    };
    let every_set = n < 64 && affordable(1 << n);
    let subset = |bits: u64| {
        (0..n)
            .filter(|i| bits >> i & 1 == 1)
            .map(|i| Grad::Known(Label(i as u16)).into())
            .collect()
    };
    let mut tally = over(if every_set { (1 << n) - 1 } else { 0 }, &|number| {
        subset(number + 1)
    });

    let depth = usize::from(
        abstraction.is_listed()
            && subject.vocabulary().count(few.len(), 1).saturating_pow(2)
                <= u128::from(options.budget / 4)
            && affordable(subject.vocabulary().count(few.len(), 1).saturating_pow(2)),
    );
    let types = subject.vocabulary().of_static_types().types(&few, depth);
    let both = |number: u64| {
        [number as usize / types.len(), number as usize % types.len()]
            .map(|i| Value::from(&types[i]))
            .into()
    };
    tally = tally.then(over((types.len() as u64).pow(2), &both));

    let samples = options
        .samples
        .div_ceil(10 + (rivals.len() * n.div_ceil(MANY_LABELS)) as u64 / 20);
    let random = over(samples, &|number| {
        let mut random = Random::new(options.seed, number);
        let (shape, members) = (
            shape(subject.vocabulary(), &mut random, number as usize % 3),
            1 + random.below(5),
        );
        (0..members)
            .map(|_| shape.map(&mut |_| *random.pick(&labels)).into())
            .collect()
    });
    let first = if every_set {
        "all sets of labels, and all"
    } else {
        "all"
    };
    Ok((
        tally.then(random.into_sampled()),
        format!(
            "{first} pairs of types to depth {depth}{}; then {} of types to depth 2 (seed {})",
            subject.over_labels(),
            counted(samples, "random set"),
            options.seed
        ),
    ))
}
