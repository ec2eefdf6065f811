//! Laws of the operators, in the abstraction that a semantics uses for evidence.

mod associativity;
mod completeness;
mod monotonicity;

pub(super) use associativity::associativity;
pub(super) use completeness::forward_completeness;
pub(super) use monotonicity::monotonicity;

use super::{Exhibit, Property, Searched, Subject, Tally, lifted, sweep};
use agt_derive::{Derived, Solver, Table};
use agt_generate::Sampler;
use agt_model::{Semantics, written};
use agt_spec::{
    ByName, Random, Value,
    limits::counted,
    rules::{Lifting, Operator},
};
use itertools::Itertools;
use rayon::prelude::*;

/// Rows in a table on labels that is covered in full. A larger one is sampled.
const LABEL_ROWS: u64 = 1_000_000;
/// The same with `--exhaustive`. A law compares rows with each other, so their results are all held at once.
const STORED_ROWS: u64 = 30_000_000;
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

fn is_composition(op: &Operator) -> bool {
    matches!(op.lifting, Lifting::Compose(_))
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
