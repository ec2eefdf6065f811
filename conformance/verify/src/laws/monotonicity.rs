//! An operator gives a less precise result on less precise arguments.

use super::{Apply, Law, Tabulated};
use crate::{Exhibit, Property, Searched, Subject, Tally, lifted, sweep};
use agt_spec::{Grad, Value, rules::Operator};
use itertools::Itertools;
use rayon::prelude::*;

pub(crate) fn monotonicity(subject: &Subject, apply: Apply) -> Searched {
    let derived = &subject.derived()?;
    let compare = |op: &Operator,
                   result: &Option<Value>,
                   looser: &Option<Value>,
                   both: &dyn Fn() -> Vec<Value>,
                   tally: &mut Tally| {
        tally.case(Value::is_positive(result));
        if Value::is_positive(result)
            && !(Value::is_positive(looser)
                && result
                    .iter()
                    .zip(looser)
                    .all(|(x, y)| x == y || derived.is_within(x, y)))
        {
            let [result, looser] = [result, looser].map(|result| derived.lattice().brief(result));
            tally.fail(
                Exhibit::Args(op.name.clone(), both()),
                format!(
                    "the first arguments give {result}, and the less precise ones after them give {looser}"
                ),
            );
        }
    };
    let full = |op: &Operator, Tabulated { table, results }: &Tabulated| {
        // It is enough to loosen one argument at a time, by the least steps that its column allows.
        let steps = |column: &[Value]| {
            let above = column
                .par_iter()
                .map(|x| {
                    column
                        .iter()
                        .positions(|y| x != y && derived.is_within(x, y))
                        .collect_vec()
                })
                .collect::<Vec<_>>();
            let least = |all: &Vec<usize>| {
                all.iter()
                    .copied()
                    .filter(|j| all.iter().all(|&k| above[k].binary_search(j).is_err()))
                    .collect_vec()
            };
            above.par_iter().map(least).collect::<Vec<_>>()
        };
        let steps = table
            .columns
            .iter()
            .map(|column| steps(column))
            .collect_vec();
        sweep(subject.options.shard, table.rows(), 4096, |rows| {
            let mut tally = Tally::default();
            for row in rows {
                let mut stride = table.rows();
                for (steps, i) in steps.iter().zip(table.positions(row)) {
                    stride /= steps.len() as u64;
                    // The row that has the first value of this column, and the same values in the others.
                    let first = row - i as u64 * stride;
                    for other in steps[i]
                        .iter()
                        .map(|&looser| first + looser as u64 * stride)
                    {
                        compare(
                            op,
                            &results[row as usize],
                            &results[other as usize],
                            &|| [table.args(row), table.args(other)].concat(),
                            &mut tally,
                        );
                    }
                }
            }
            tally
        })
    };
    let operators = lifted::operators_for(
        Property::Monotonicity,
        derived.rules(),
        &subject.options.operators,
    )?;
    Law {
        subject,
        derived,
        apply,
    }
    .search(operators, full, |op, sampler, depth, tally| {
        let args = sampler.arguments(op, depth)?;
        let abstraction = derived.abstraction();
        let mut loosen = |g: Grad| {
            let other = if abstraction.is_listed() {
                *sampler.random.pick(abstraction.elements())
            } else {
                sampler.around(abstraction.gamma(g)[0])
            };
            let both = [abstraction.gamma(g), abstraction.gamma(other)].concat();
            abstraction
                .alpha(both)
                .filter(|_| sampler.random.one_in(3))
                .unwrap_or(g)
        };
        let looser = args.iter().map(|arg| arg.map(&mut loosen)).collect_vec();
        compare(
            op,
            &apply(sampler.solver, op, &args),
            &apply(sampler.solver, op, &looser),
            &|| [args.clone(), looser.clone()].concat(),
            tally,
        );
        Some(())
    })
}
