//! Static subtyping is a partial order, and its join and meet are the least and the greatest bounds.

use super::{Exhibit, Searched, Subject, Tally, sweep};
use agt_generate::shape;
use agt_spec::{ByName, Grad, Random, Type, Value, limits::count, rules::Machine};
use itertools::{Itertools, iproduct};

/// Types in one random family.
const FAMILY: usize = 8;

/// The names of the two bounds, each with whether it is the upper one.
const BOUNDS: [(&str, bool); 2] = [("subtype_join", true), ("subtype_meet", false)];

fn is_subtype(machine: &Machine, s: &Type, t: &Type) -> bool {
    machine.satisfies("subtype", &[s.into(), t.into()])
}

/// Checks each pair of a family whose first is among `firsts`, against every third type.
fn check(
    machine: &Machine,
    bounds: &[(&str, bool)],
    types: &[Type],
    below: &[Vec<bool>],
    firsts: impl Iterator<Item = usize>,
    tally: &mut Tally,
) {
    for (i, j) in iproduct!(firsts, 0..types.len()) {
        let (s, t) = (&types[i], &types[j]);
        let mut fail = |op: &str, why: &str, third: Option<usize>| {
            tally.fail(
                Exhibit::Args(
                    op.into(),
                    [s, t]
                        .into_iter()
                        .chain(third.map(|k| &types[k]))
                        .map(Value::from)
                        .collect(),
                ),
                why.into(),
            )
        };
        if below[i][j] && below[j][i] && s != t {
            fail("subtype", "each is a subtype of the other", None);
        } else if s == t && !below[i][j] {
            fail("subtype", "a type is no subtype of itself", None);
        } else if let Some(k) =
            (0..types.len()).find(|&k| below[i][j] && below[j][k] && !below[i][k])
        {
            fail(
                "subtype",
                "each is a subtype of the next, but the first is none of the last",
                Some(k),
            );
        }
        for (op, upward) in bounds.iter().copied() {
            let ordered = |a: &Type, b: &Type| {
                if upward {
                    is_subtype(machine, a, b)
                } else {
                    is_subtype(machine, b, a)
                }
            };
            let listed = |a: usize, b: usize| if upward { below[a][b] } else { below[b][a] };
            let result = machine
                .by_name(op, &[s.into(), t.into()])
                .and_then(Value::into_type);
            let position = result
                .as_ref()
                .and_then(|result| types.iter().position(|ty| ty == result));
            let under = |k: usize| {
                position.map_or_else(
                    || {
                        result
                            .as_ref()
                            .is_some_and(|result| ordered(result, &types[k]))
                    },
                    |own| listed(own, k),
                )
            };
            if result
                .as_ref()
                .is_some_and(|result| !ordered(s, result) || !ordered(t, result))
            {
                fail(op, "the result is no bound of the two", None);
            } else if let Some(k) =
                (0..types.len()).find(|&k| listed(i, k) && listed(j, k) && !under(k))
            {
                fail(
                    op,
                    "the third type bounds the first two, and the result is undefined or no better",
                    Some(k),
                );
            }
        }
        tally.case(s.same_shape(t) || below[i][j]);
    }
}

pub(super) fn search(subject: &Subject) -> Searched {
    let (lattice, options) = (subject.lattice(), &subject.options);
    let rules = options.engine.rules();
    let vocabulary = &subject.vocabulary().of_static_types();
    let defined = BOUNDS
        .into_iter()
        .filter(|(name, _)| rules.named(name).is_ok())
        .collect_vec();
    let (few, labels) = (
        subject.labels().into_iter().map(Grad::Known).collect_vec(),
        lattice.labels().map(Grad::Known).collect_vec(),
    );
    let order = |types: &[Type]| {
        let machine = Machine::new(rules, lattice);
        types
            .iter()
            .map(|s| {
                types
                    .iter()
                    .map(|t| is_subtype(&machine, s, t))
                    .collect_vec()
            })
            .collect_vec()
    };
    let depth = (1..3)
        .take_while(|&depth| {
            vocabulary.count(few.len(), depth) <= u128::from(options.budget.isqrt())
        })
        .count();
    let types = vocabulary.types(&few, depth);
    let below = order(&types);
    let exhaustive = sweep(options.shard, types.len() as u64, 1, |firsts| {
        let mut tally = Tally::default();
        check(
            &Machine::new(rules, lattice),
            &defined,
            &types,
            &below,
            firsts.map(|i| i as usize),
            &mut tally,
        );
        tally
    });
    let families = options.samples.div_ceil(100);
    let random = sweep(options.shard, families, 1, |numbers| {
        let (mut random, mut tally) = (Random::new(options.seed, numbers.start), Tally::default());
        // Types that differ in a few labels are related often enough to matter.
        let base = shape(vocabulary, &mut random, depth + 1).map(&mut |_| *random.pick(&labels));
        let types = (0..FAMILY)
            .map(|_| {
                base.map(&mut |g| {
                    if random.one_in(4) {
                        *random.pick(&labels)
                    } else {
                        g
                    }
                })
            })
            .collect_vec();
        check(
            &Machine::new(rules, lattice),
            &defined,
            &types,
            &order(&types),
            0..FAMILY,
            &mut tally,
        );
        tally
    });
    let bounds = format!(
        "all static types to depth {depth}{}; then {} random families of {FAMILY} at depth {} (seed {})",
        subject.over_labels(),
        count(families),
        depth + 1,
        options.seed
    );
    Ok((exhaustive.then(random.into_sampled()), bounds))
}
