//! The order in which three pieces of evidence are composed does not matter.

use super::{Tabulated, is_composition, of_composition};
use crate::{Exhibit, Property, Searched, Subject, Tally, sweep};
use agt_derive::Solver;
use agt_spec::{Value, rules::Operator};
use itertools::Itertools;
use rustc_hash::FxHashMap;

pub(crate) fn associativity(subject: &Subject) -> Searched {
    of_composition(subject, Property::Associativity, |law, operators| {
        let check = |op: &Operator, solver: &Solver, [a, b, c]: [&Value; 3], tally: &mut Tally| {
            let compose = |x: &Value, y: &Value| (law.apply)(solver, op, &[x.clone(), y.clone()]);
            let (left, right) = (
                compose(a, b).and_then(|ab| compose(&ab, c)),
                compose(b, c).and_then(|bc| compose(a, &bc)),
            );
            tally.case(left.is_some() || right.is_some());
            if left != right {
                let [left, right] = [left, right].map(|side| subject.lattice().brief(&side));
                let doing = if is_composition(op) {
                    "composing"
                } else {
                    "taking"
                };
                let why = format!(
                    "{doing} the first two first gives {left}, and {doing} the last two first gives {right}"
                );
                tally.fail(
                    Exhibit::Args(op.name.clone(), vec![a.clone(), b.clone(), c.clone()]),
                    why,
                );
            }
        };
        let full = |op: &Operator, Tabulated { table, results }: &Tabulated| {
            // Results as positions in the column, with one more row and column for undefined and for ill
            // formed.
            let (column, n) = (&table.columns[0], table.columns[0].len());
            let (undefined, ill_formed) = (n as u32, n as u32 + 1);
            let position: FxHashMap<&Value, u32> = column.iter().zip(0..).collect();
            let number = |result: &Option<Value>| {
                result.as_ref().map_or(undefined, |value| {
                    position.get(value).copied().unwrap_or(ill_formed)
                })
            };
            let numbered = results.chunks(n.max(1)).map(|row| {
                row.iter()
                    .map(number)
                    .chain([undefined, ill_formed])
                    .collect_vec()
            });
            let numbered = numbered
                .chain([vec![undefined; n], vec![ill_formed; n]])
                .collect_vec();
            sweep(subject.options.shard, table.rows(), 4096, |rows| {
                let (solver, mut tally) = (law.derived.solver(), Tally::default());
                for (a, b) in rows.map(|row| (row as usize / n, row as usize % n)) {
                    let (after_a, after_ab) = (&numbered[a], &numbered[numbered[a][b] as usize]);
                    for (c, (&left, &bc)) in after_ab[..n].iter().zip(&numbered[b]).enumerate() {
                        if left == after_a[bc as usize] && left != ill_formed {
                            tally.case(left != undefined);
                            continue;
                        }
                        check(op, &solver, [a, b, c].map(|i| &column[i]), &mut tally);
                        if tally.found.is_some() {
                            return tally;
                        }
                    }
                }
                tally
            })
        };
        law.search(operators, full, |op, sampler, depth, tally| {
            let pieces = match is_composition(op) {
                true => sampler.evidence(op, depth, 3)?,
                false => [sampler.arguments(op, depth)?, sampler.arguments(op, depth)?].concat(),
            };
            check(
                op,
                sampler.solver,
                [&pieces[0], &pieces[1], &pieces[2]],
                tally,
            );
            Some(())
        })
    })
}
