//! Laws of the operators, in the abstraction that a semantics uses for evidence.

use super::{Exhibit, Property, Searched, Subject, Tally, lifted, sweep};
use agt_derive::{Derived, Solver, Table, plain};
use agt_generate::Sampler;
use agt_model::{Semantics, written};
use agt_spec::{
    ByName, Grad, Random, Value,
    limits::counted,
    rules::{Lifting, Machine, Operator},
};
use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::{collections::BTreeSet, rc::Rc};

/// Rows in a table on labels that is covered in full. A larger one is sampled.
const LABEL_ROWS: u64 = 1_000_000;
/// The same with `--exhaustive`. A law compares rows with each other, so their results are all held at once.
const STORED_ROWS: u64 = 30_000_000;
/// Static pairs that one piece of random evidence may stand for.
const PAIRS: u128 = 2000;

/// An operator's results.
pub(super) type Apply<'a> = &'a (dyn Fn(&Solver, &Operator, &[Value]) -> Option<Value> + Sync);

/// A table with its results.
struct Tabulated {
    table: Table,
    results: Vec<Option<Value>>,
}

/// A law of some operators: `full` checks a row of a table, and `sampled` draws and checks one case.
struct Law<'a> {
    subject: &'a Subject<'a>,
    derived: &'a Derived,
    apply: Apply<'a>,
}

impl Law<'_> {
    fn search(
        &self,
        operators: Vec<&Operator>,
        full: impl Fn(&Operator, &Tabulated) -> Tally,
        sampled: impl Fn(&Operator, &mut Sampler, usize, &mut Tally) -> Option<()> + Sync,
    ) -> Searched {
        let options = &self.subject.options;
        let samples = options.samples.div_ceil(10);
        let mut covered = vec![];
        let (mut tally, mut all_labels, mut depth, mut on_types) =
            (Tally::default(), true, Some(usize::MAX), false);
        for op in operators {
            covered.push(op.name.as_str());
            let table = match (op.on_types(), options.is_exhaustive) {
                (true, _) => Table::deepest(self.derived, op, options.budget / 8),
                (false, false) => {
                    Table::if_quick(self.derived, op, LABEL_ROWS).map(|table| (table, 0))
                }
                (false, true) => Some((
                    Table::new(self.derived, op, 0, STORED_ROWS)
                        .map_err(|size| size.refuse(self.derived, op, STORED_ROWS))?,
                    0,
                )),
            };
            if op.on_types() {
                (depth, on_types) = (depth.min(table.as_ref().map(|(_, depth)| *depth)), true);
            } else {
                all_labels &= table.is_some();
            }
            let drawn = if op.on_types() || table.is_none() {
                samples
            } else {
                0
            };
            if let Some((table, _)) = table {
                let rows = (0..table.rows() as usize)
                    .into_par_iter()
                    .with_min_len(2048);
                let results = rows
                    .map_init(
                        || self.derived.solver(),
                        |solver, row| (self.apply)(solver, op, &table.args(row as u64)),
                    )
                    .collect();
                tally = tally.then(full(op, &Tabulated { table, results }));
            }
            let random = sweep(
                options.shard,
                if tally.found.is_some() { 0 } else { drawn },
                250,
                |numbers| {
                    let (solver, mut tally) = (self.derived.solver(), Tally::default());
                    for number in numbers {
                        sampled(
                            op,
                            &mut Sampler::new(&solver, Random::new(options.seed, number)),
                            number as usize % 3,
                            &mut tally,
                        );
                    }
                    tally
                },
            );
            tally = tally.then(random.into_sampled());
            self.derived.trusted()?;
            if tally.found.is_some() {
                return Ok((
                    tally,
                    format!(
                        "{}, up to the first counterexample",
                        covered.iter().unique().join(", ")
                    ),
                ));
            }
        }
        let labels = if all_labels {
            "all labels"
        } else {
            "labels in full only where a table is small enough"
        };
        let labels = format!("{} on {labels}", covered.iter().unique().join(", "));
        if all_labels && !on_types {
            return Ok((tally, labels));
        }
        let types = depth.filter(|_| on_types).map_or(String::new(), |depth| {
            format!(", and all types to depth {depth}")
        });
        Ok((
            tally,
            format!(
                "{labels}{types}; then {} to depth 2 for each operator not covered in full (seed {})",
                counted(samples, "random case"),
                options.seed
            ),
        ))
    }
}

pub(super) fn monotonicity(subject: &Subject, apply: Apply) -> Searched {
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

/// Searches with the operators that the semantics runs on: as printed for `paper`, otherwise derived.
pub(super) fn as_run(subject: &Subject, search: impl FnOnce(Apply) -> Searched) -> Searched {
    let printed = written::printed(subject.model.lattice());
    search(&|solver, op, args| match subject.model.semantics() {
        Semantics::Paper
            if subject.model.rules().is_built_in(op)
                && subject.vocabulary().declared().is_empty() =>
        {
            printed.by_name(&op.name, args)
        }
        // A result that is too large to enumerate is recorded, and fails the whole search.
        _ => solver.apply_or_record(op, args),
    })
}

/// Searches a law of consistent transitivity, or of the operators that were asked for.
fn of_composition(
    subject: &Subject,
    property: Property,
    search: impl FnOnce(&Law, Vec<&Operator>) -> Searched,
) -> Searched {
    let derived = &subject.derived()?;
    let operators = lifted::operators_for(property, derived.rules(), &subject.options.operators)?;
    as_run(subject, |apply| {
        search(
            &Law {
                subject,
                derived,
                apply,
            },
            operators,
        )
    })
}

pub(super) fn associativity(subject: &Subject) -> Searched {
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

fn is_composition(op: &Operator) -> bool {
    matches!(op.lifting, Lifting::Compose(_))
}

/// The static pairs that evidence stands for, with static values numbered as they are met.
struct Meanings<'a> {
    derived: &'a Derived,
    solver: Solver<'a>,
    predicate: usize,
    numbers: FxHashMap<Value, u32>,
    known: FxHashMap<Value, Rc<[(u32, u32)]>>,
}

impl Meanings<'_> {
    fn of(&mut self, evidence: &Value) -> Rc<[(u32, u32)]> {
        if !self.known.contains_key(evidence) {
            let machine = Machine::new(self.derived.rules(), self.derived.lattice());
            let mut number = |value: &Value| {
                let next = self.numbers.len() as u32;
                *self.numbers.entry(value.clone()).or_insert(next)
            };
            let pairs = plain::gamma(self.derived.abstraction(), evidence.parts())
                .filter(|pair| Value::is_positive(&machine.call(self.predicate, pair)));
            let pairs = pairs
                .map(|pair| (number(&pair[0]), number(&pair[1])))
                .sorted()
                .collect();
            self.known.insert(evidence.clone(), pairs);
        }
        self.known[evidence].clone()
    }

    /// The unknown type stands for infinitely many pairs. So the outer types are enumerated to a
    /// depth, and the solver says whether any middle one relates them.
    fn check_to_a_depth(
        &self,
        op: &Operator,
        args: &[Value],
        result: &Option<Value>,
        tally: &mut Tally,
    ) -> Option<()> {
        let (derived, [first, second]) = (self.derived, [args[0].parts(), args[1].parts()]);
        let ends = [first[0].clone(), second[1].clone()];
        let depth = (0..=1)
            .rev()
            .find(|&depth| plain::work_to(derived, &ends, depth) <= PAIRS)?;
        let machine = Machine::new(derived.rules(), derived.lattice());
        tally.case(result.is_some());
        for pair in plain::gamma_to(derived, &ends, depth) {
            let through = [
                (pair[0].clone(), first[1].clone()).into(),
                (second[0].clone(), pair[1].clone()).into(),
            ];
            let is_composed = self.solver.apply_or_record(op, &through).is_some();
            let is_within = result
                .as_ref()
                .is_some_and(|result| derived.is_within(&Value::Evidence(pair.clone()), result));
            if is_composed
                != (is_within && Value::is_positive(&machine.call(self.predicate, &pair)))
            {
                let (result, pair) = (
                    derived.lattice().brief(result),
                    derived.lattice().brief(&pair[..]),
                );
                let [own, other] = if is_composed {
                    ["lacks", "has"]
                } else {
                    ["stands for", "lacks"]
                };
                tally.fail(Exhibit::Args(op.name.clone(), args.into()), format!("their composition, {result}, {own} ({pair}), which the relational composition {other}"));
            }
        }
        Some(())
    }

    fn check(&mut self, op: &Operator, args: &[Value], result: &Option<Value>, tally: &mut Tally) {
        if !is_composition(op) {
            return lifted::check_exact(self.derived, op, args, result, tally);
        } else if args.iter().chain(result).any(Value::has_unknown_type) {
            return self
                .check_to_a_depth(op, args, result, tally)
                .unwrap_or_else(|| tally.case(false));
        }
        let (first, second) = (self.of(&args[0]), self.of(&args[1]));
        let onward = |b: u32| {
            second[second.partition_point(|pair| pair.0 < b)..]
                .iter()
                .take_while(move |pair| pair.0 == b)
        };
        let composed: BTreeSet<(u32, u32)> = first
            .iter()
            .flat_map(|&(a, b)| onward(b).map(move |&(_, c)| (a, c)))
            .collect();
        let claimed: BTreeSet<(u32, u32)> = result
            .iter()
            .flat_map(|result| self.of(result).to_vec())
            .collect();
        tally.case(!composed.is_empty() || result.is_some());
        let lattice = self.derived.lattice();
        let name = |number: u32| {
            self.numbers
                .iter()
                .find(|(_, own)| **own == number)
                .map_or(String::new(), |(value, _)| lattice.brief(value))
        };
        let why = match composed.symmetric_difference(&claimed).next() {
            Some(pair) if claimed.contains(pair) => format!(
                "stands for ({}, {}), which the relational composition lacks",
                name(pair.0),
                name(pair.1)
            ),
            Some(pair) => {
                format!(
                    "lacks ({}, {}), which the relational composition has",
                    name(pair.0),
                    name(pair.1)
                )
            }
            None if composed.is_empty() && result.is_some() => {
                "is defined, though the relational composition is empty".into()
            }
            None => return,
        };
        tally.fail(
            Exhibit::Args(op.name.clone(), args.into()),
            format!("their composition, {}, {why}", lattice.brief(result)),
        );
    }
}

pub(super) fn forward_completeness(subject: &Subject) -> Searched {
    of_composition(subject, Property::ForwardCompleteness, |law, operators| {
        let derived = law.derived;
        let meanings = |op: &Operator| Meanings {
            derived,
            solver: derived.solver(),
            predicate: op.definition().unwrap_or_default(),
            numbers: FxHashMap::default(),
            known: FxHashMap::default(),
        };
        let full = |op: &Operator, Tabulated { table, results }: &Tabulated| {
            sweep(subject.options.shard, table.rows(), 8192, |rows| {
                let (mut meanings, mut tally) = (meanings(op), Tally::default());
                for row in rows {
                    meanings.check(op, &table.args(row), &results[row as usize], &mut tally);
                    if tally.found.is_some() {
                        break;
                    }
                }
                tally
            })
        };
        law.search(operators, full, |op, sampler, depth, tally| {
            let small = |args: &Vec<Value>| {
                args.iter()
                    .all(|arg| plain::work(derived.abstraction(), arg.parts()) <= PAIRS)
            };
            let args = (0..=depth)
                .rev()
                .flat_map(|depth| [depth; 5])
                .filter_map(|depth| {
                    if is_composition(op) {
                        sampler.evidence(op, depth, 2)
                    } else {
                        sampler.arguments(op, depth)
                    }
                })
                .find(small)?;
            meanings(op).check(op, &args, &(law.apply)(sampler.solver, op, &args), tally);
            Some(())
        })
    })
}

/// The calls of a derived operator that show a law's counterexample.
pub(super) fn calls(
    subject: &Subject,
    property: Property,
    exhibit: &Exhibit,
) -> Option<Vec<Vec<Value>>> {
    let (Exhibit::Args(name, args), Semantics::Protected(_) | Semantics::Unchecked) =
        (exhibit, subject.model.semantics())
    else {
        return None;
    };
    match (property, &args[..]) {
        (Property::ForwardCompleteness, _) => Some(vec![args.clone()]),
        (Property::Associativity, [a, b, c]) => {
            let derived = subject.derived().ok()?;
            let composed = |args: &[Value]| derived.solver().by_name(name, args);
            let (left, right) = (
                composed(&args[..2]).map(|ab| vec![ab, c.clone()]),
                composed(&args[1..]).map(|bc| vec![a.clone(), bc]),
            );
            Some(
                [
                    Some(vec![a.clone(), b.clone()]),
                    left,
                    Some(vec![b.clone(), c.clone()]),
                    right,
                ]
                .into_iter()
                .flatten()
                .collect(),
            )
        }
        _ => None,
    }
}
