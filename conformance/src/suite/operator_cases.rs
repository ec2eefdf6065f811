//! Chooses the cases of one operator.

use super::{Case, stream};
use crate::{
    cases::Ids,
    protocol::{Answer, Question},
};
use agt_derive::{Solver, Table};
use agt_generate::Sampler;
use agt_spec::{Result, Value, rules::Operator};
use itertools::Itertools;

/// Arguments and their result.
type Row = (Vec<Value>, Option<Value>);

/// What a row shows.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    /// It is false or undefined.
    Negative,
    /// Its result has something that no argument has.
    Telling,
    /// It merely gives its arguments back.
    Trivial,
}

fn kind((args, result): &Row) -> Kind {
    let is_trivial = match result {
        _ if !Value::is_positive(result) => return Kind::Negative,
        Some(Value::Truth(_)) => args.iter().all_equal(),
        _ => result
            .iter()
            .flat_map(Value::parts)
            .all(|part| args.iter().flat_map(Value::parts).contains(part)),
    };
    if is_trivial {
        Kind::Trivial
    } else {
        Kind::Telling
    }
}

fn case(ids: &Ids, op: &Operator, (args, result): Row) -> Case {
    let negative = (!Value::is_positive(&result)).then_some("negative");
    let tags = [Some(op.on()), negative]
        .into_iter()
        .flatten()
        .map(String::from)
        .collect();
    ids.case(
        &op.name,
        Question::Values(args),
        Answer::Value(result),
        tags,
    )
}

fn sampler<'s, 'a>(solver: &'s Solver<'a>, op: &Operator) -> Sampler<'s, 'a> {
    let derived = solver.derived();
    // A file's path must not decide which cases there are.
    let family = Some(derived.abstraction().family())
        .filter(|family| family.is_built_in())
        .map_or("own", |family| family.name());
    Sampler::new(
        solver,
        stream(derived.lattice(), &format!("{}{family}", op.name)),
    )
}

/// A table on labels in full if it has at most so many rows, and otherwise so many samples.
pub(super) fn table_or_sample(
    solver: &Solver,
    ids: &Ids,
    op: &Operator,
    rows: u64,
    samples: usize,
) -> Result<Vec<Case>> {
    let derived = solver.derived();
    let answered = |args: Vec<Value>| solver.apply(op, &args).map(|result| (args, result));
    let chosen: Vec<Row> = match (!op.on_types())
        .then(|| Table::new(derived, op, 0, rows).ok())
        .flatten()
    {
        Some(table) => (0..table.rows())
            .map(|row| answered(table.args(row)))
            .try_collect()?,
        None => {
            let (mut sampler, impatient) = (sampler(solver, op), derived.solver().impatient());
            let drawn = (0..6 * samples)
                .filter_map(|i| sampler.arguments(op, [1, 2, 1, 0, 1, 2, 1][i % 7]))
                .unique();
            let drawn: Vec<Row> = match derived.abstraction().is_listed() {
                true => drawn.map(answered).try_collect()?,
                // On a large lattice, a case that takes long to enumerate gives way to another.
                false => drawn
                    .filter_map(|args| impatient.apply(op, &args).ok().map(|result| (args, result)))
                    .collect(),
            };
            mixed(drawn, samples)
        }
    };
    Ok(chosen.into_iter().map(|row| case(ids, op, row)).collect())
}

/// So many rows: two in five negative, few trivial, and the rest telling. The smaller ones come first.
fn mixed(drawn: Vec<Row>, samples: usize) -> Vec<Row> {
    let mut kinds = drawn.into_iter().into_group_map_by(kind);
    let [negative, telling, trivial] = [Kind::Negative, Kind::Telling, Kind::Trivial]
        .map(|kind| kinds.remove(&kind).unwrap_or_default());
    let negatives = negative.len().min(samples * 2 / 5);
    let trivials = (samples / 8).max(samples.saturating_sub(negatives + telling.len()));
    let chosen = negative
        .into_iter()
        .take(negatives)
        .chain(trivial.into_iter().take(trivials))
        .chain(telling);
    chosen
        .take(samples)
        .sorted_by_cached_key(|(args, _)| (Value::labels_of(args).len(), Value::labels_of(args)))
        .collect()
}
