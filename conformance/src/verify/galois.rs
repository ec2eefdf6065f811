//! α is sound and optimal (Section 3.1).

use super::{Exhibit, MANY_LABELS, Searched, Subject, Tally, sweep};
use crate::generate::shape;
use agt_derive::Abstraction;
use agt_spec::{Grad, Label, Random, Value, limits::counted};
use itertools::Itertools;

/// α on a set of static values.
pub(super) type Alpha<'a> = &'a (dyn Fn(&Abstraction, Vec<Value>) -> Option<Value> + Sync);

/// X ⊆ γ(g) exactly when α(X) ⊑ g, for each g that differs from α(X) in one label. Precision is label by
/// label, so that covers every g.
fn check(
    abstraction: &Abstraction,
    rivals: &[Grad],
    alpha: Alpha,
    set: Vec<Value>,
    tally: &mut Tally,
) {
    let uniform = set.iter().all(|value| value.same_shape(&set[0]));
    tally.case(uniform);
    let columns = set
        .iter()
        .map(|value| Value::labels_of([value]))
        .collect_vec();
    let holds = |g: Grad, position: usize| {
        columns.iter().all(|labels| {
            labels[position]
                .known()
                .is_some_and(|a| abstraction.is_within(Grad::Known(a), g))
        })
    };

    let why = match alpha(abstraction, set.clone()) {
        None if !uniform => return,
        None => "α is undefined on this set",
        Some(best) if !uniform || !best.same_shape(&set[0]) => {
            "α gives a result of the wrong shape"
        }
        Some(best) => {
            let labels = Value::labels_of([&best])
                .into_iter()
                .enumerate()
                .collect_vec();
            if !labels.iter().all(|&(position, g)| holds(g, position)) {
                "α leaves out a member of this set, so it is not sound"
            } else if labels.iter().any(|&(position, g)| {
                rivals
                    .iter()
                    .any(|&h| holds(h, position) && !abstraction.is_within(g, h))
            }) {
                "another element holds this set and not all of α's result, so α is not optimal"
            } else {
                return;
            }
        }
    };
    tally.fail(Exhibit::Args("alpha".into(), set), why.into());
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
            numbers.for_each(|number| check(abstraction, &rivals, alpha, set(number), &mut tally));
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
    let types = subject.vocabulary().types(&few, depth);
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
