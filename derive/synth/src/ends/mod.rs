//! Rules on labels whose patterns are the ends of intervals, in the terms of any lattice.

mod learn;
mod rule;
mod shorten;

use crate::{
    Found, Scope, Synthesis,
    refine::{Unfit, refine},
};
use agt_derive::{Derived, Family, Table};
use agt_spec::{
    Lattice, Random, Result, Rules, Value,
    lattice::{BUILT_IN, select},
    limits::{count, counted},
    rules::Operator,
};
use itertools::Itertools;
use rayon::prelude::*;
use rule::{Pattern, Row, Rule, agree, ends};
use std::sync::Arc;

/// Labels among an operator's arguments.
const LABELS: usize = 6;

/// Rows drawn from each training lattice, for each list of patterns.
const DRAWN: usize = 150;

/// Given lattices that join the training at once. The others do when they have a counterexample.
const GIVEN: usize = 4;

/// Rounds of learning and validation.
const ROUNDS: u64 = 10;

/// Every lattice up to this size validates.
const VALIDATED: usize = 8;

/// Rows of one lattice's table that validate, for up to three arguments and for more. A larger table is
/// sampled.
const VALIDATED_ROWS: [u64; 2] = [300_000, 10_000];

/// Wrong rows of one table that join the sample.
const ADDED: usize = 20;

const NOT_INTERVALS: &str = "the abstraction has labels that are not intervals";

/// One lattice's table.
struct Tabulated<'a> {
    derived: Derived,
    table: Table,
    op: &'a Operator,
}

impl<'a> Tabulated<'a> {
    fn new(
        rules: &Arc<Rules>,
        lattice: Arc<Lattice>,
        family: &Family,
        op: &'a Operator,
    ) -> Result<Tabulated<'a>> {
        let derived = Derived::new(rules.clone(), lattice, family)?;
        let table = Table::new(&derived, op, 0, u32::MAX.into())
            .map_err(|size| size.refuse(&derived, op, u32::MAX.into()))?;
        Ok(Tabulated { derived, table, op })
    }

    /// All rows if there are at most `limit`, and otherwise so many random ones. A row with a label that is
    /// no interval is `None`.
    fn rows(&self, limit: u64, seed: u64) -> impl Iterator<Item = Option<Row<'_>>> {
        let (abstraction, lattice, total) = (
            self.derived.abstraction(),
            self.derived.lattice(),
            self.table.rows(),
        );
        let (mut random, solver, mut out) =
            (Random::new(seed, total), self.derived.solver(), vec![]);
        let mut cursor = self
            .derived
            .bits(self.op)
            .map(|bits| bits.cursor(abstraction));
        let positions = |value: &Value| {
            Value::labels_of([value])
                .into_iter()
                .map(|g| abstraction.position(g).unwrap_or_default() as u32)
                .collect_vec()
        };
        let column = self.table.columns[0]
            .iter()
            .map(|value| (positions(value), ends(lattice, &Value::labels_of([value]))))
            .collect_vec();
        let mut elements = vec![];
        (0..total.min(limit)).map(move |i| {
            let number = if total <= limit {
                i
            } else {
                random.below(total as usize) as u64
            };
            let mut args = rule::Ends::new();
            elements.clear();
            for position in self.table.positions(number) {
                elements.extend(&column[position].0);
                args.extend_from_slice(column[position].1.as_ref()?);
            }
            let defined = match &mut cursor {
                Some(cursor) => cursor.apply(self.op.lifting, &elements, &mut out),
                None => {
                    let result = solver.apply(self.op, &self.table.args(number)).ok()?;
                    out = Value::labels_of(&result);
                    Value::is_positive(&result)
                }
            };
            Some(Row {
                lattice,
                args,
                result: if defined {
                    Some(ends(lattice, &out)?)
                } else {
                    None
                },
            })
        })
    }
}

/// Rules on the ends of intervals, in the terms of any lattice.
pub(super) fn synthesize(
    rules: &Arc<Rules>,
    op: &Operator,
    family: &Family,
    scope: &Scope,
) -> Result<Synthesis> {
    let labels: usize = op.args.iter().map(|sort| sort.parts().len()).sum();
    let bounds = format!(
        "terms are joins or meets of terms with {} leaves, a guard has {} conditions, a case has {} rules, \
         and an operator takes {LABELS} labels",
        learn::LEAVES,
        learn::CONDITIONS,
        learn::RULES
    );
    let not_found = |why: &str| Ok(Synthesis::NotFound(format!("{why}; at most, {bounds}")));
    if labels > LABELS {
        return not_found("it has too many arguments");
    }
    // On one label `?` is that label, and any rule for static labels covers it.
    let given = || {
        scope
            .given
            .iter()
            .filter(|lattice| lattice.size() > 1)
            .cloned()
    };
    let sources = |mut lattices: Vec<Arc<Lattice>>| {
        // A file that names labels has no meaning on a lattice that lacks them.
        lattices.retain(|lattice| (scope.admits)(lattice) && family.admits(rules, lattice));
        lattices
            .into_par_iter()
            .map(|lattice| Tabulated::new(rules, lattice, family, op))
            .collect::<Vec<_>>()
            .into_iter()
            .collect::<Result<Vec<_>>>()
    };
    let training = sources(
        BUILT_IN
            .iter()
            .map(|name| Lattice::parse(name).map(Arc::new))
            .chain(given().take(GIVEN).map(Ok))
            .try_collect()?,
    )?;
    if training.is_empty() {
        return not_found("it needs a lattice that has the labels which the files name");
    }
    let patterns = |row: &Row| match family {
        Family::Flat => row
            .args
            .chunks(2)
            .map(|ends| {
                if ends[0] == ends[1] {
                    Pattern::Known
                } else {
                    Pattern::Unknown
                }
            })
            .collect_vec(),
        _ => vec![Pattern::Interval; labels],
    };
    let mut sample = vec![];
    for source in &training {
        let Some(mut rows) = source.rows(50_000, 0).collect::<Option<Vec<_>>>() else {
            return not_found(NOT_INTERVALS);
        };
        Random::new(0, 0).shuffle(&mut rows);
        let kinds = rows
            .into_iter()
            .into_group_map_by(|row| (patterns(row), row.result.is_some()));
        sample.extend(
            kinds
                .into_iter()
                .sorted_by(|a, b| a.0.cmp(&b.0))
                .flat_map(|(_, rows)| rows.into_iter().take(DRAWN)),
        );
    }
    let all = select(&format!("upto:{VALIDATED}"), false)?
        .lattices
        .into_iter()
        .map(Arc::new)
        .chain(given())
        .sorted_by_key(|lattice| lattice.size());
    let validation = sources(all.collect())?;
    let limit = VALIDATED_ROWS[usize::from(op.args.len() > 3)];
    let banks = (0..=2 * labels)
        .map(|_| std::sync::OnceLock::new())
        .collect_vec();
    let learn = |sample: &[Row]| {
        let groups = sample
            .iter()
            .into_group_map_by(|row| patterns(row))
            .into_iter()
            .sorted_by(|a, b| a.0.cmp(&b.0))
            .collect_vec();
        let learned = groups.par_iter().map(|(patterns, rows)| {
            let variables = learn::variables(patterns).len();
            let terms = banks[variables].get_or_init(|| learn::terms(variables));
            learn::learn(patterns, terms, rows)
        });
        let learned: Option<Vec<Vec<Rule>>> = learned.collect();
        let learned = learned.ok_or("no rules fit its table")?;
        Ok(shorten::shorten(learned.concat(), sample))
    };
    let wrong = |rules: &Vec<Rule>, round| {
        wrong_rows(&validation, rules, limit, round).ok_or(NOT_INTERVALS.into())
    };
    match refine(ROUNDS, sample, learn, wrong) {
        Ok(fit) if fit.rules.is_empty() => {
            not_found("it is false or undefined everywhere, so it needs no rule")
        }
        Ok(fit) => Ok(Synthesis::Found(Found {
            lines: fit.rules.iter().map(|rule| rule.text(op)).collect(),
            validated: scope.describe(rules, family, &validation, &fit.sample, limit),
            variances: vec![],
        })),
        Err(Unfit::Because(why)) => not_found(&why),
        Err(Unfit::StillWrong(_)) => not_found(&format!(
            "the rules of each of {ROUNDS} rounds failed on a larger lattice"
        )),
        Err(Unfit::Error(error)) => Err(error),
    }
}

/// Some rows that rules get wrong, on the smallest lattices that have any. There is no answer if
/// one of them has a label that is no interval.
fn wrong_rows<'a>(
    tables: &'a [Tabulated],
    rules: &[Rule],
    limit: u64,
    round: u64,
) -> Option<Vec<Row<'a>>> {
    let is_wrong = |row: &Option<Row>| !row.as_ref().is_some_and(|row| agree(rules, row));
    for sized in tables.chunk_by(|a, b| a.derived.lattice().size() == b.derived.lattice().size()) {
        let wrong: Vec<Option<Row>> = sized
            .par_iter()
            .flat_map_iter(|table| table.rows(limit, round).filter(is_wrong).take(ADDED))
            .collect();
        if !wrong.is_empty() {
            return wrong.into_iter().take(2 * DRAWN).collect();
        }
    }
    Some(vec![])
}

impl Scope<'_> {
    /// What rules were validated on. Rows that they were learned from do not count.
    fn describe(
        &self,
        rules: &Rules,
        family: &Family,
        validation: &[Tabulated],
        sample: &[Row],
        limit: u64,
    ) -> String {
        // Lattices that are isomorphic have one outline, so a row is never counted in disguise.
        let outline = |lattice: &Lattice| {
            (
                lattice.covers().len(),
                lattice.heights().into_iter().sorted().collect_vec(),
            )
        };
        let learned = sample
            .iter()
            .map(|row| (outline(row.lattice), &row.args))
            .unique()
            .counts_by(|(outline, _)| outline);
        let fresh = |source: &Tabulated| {
            let known = learned
                .get(&outline(source.derived.lattice()))
                .copied()
                .unwrap_or(0);
            source.table.rows().min(limit).saturating_sub(known as u64)
        };
        let rows = counted(validation.iter().map(fresh).sum::<u64>(), "row");
        let sampled = validation
            .iter()
            .filter(|source| source.table.rows() > limit)
            .count();
        let how = match sampled {
            0 => String::new(),
            _ => format!(", with {} sampled", counted(sampled, "table")),
        };
        let lattices = if family.names_labels(rules) {
            let names = validation
                .iter()
                .map(|source| source.derived.lattice().name());
            format!(
                "{} alone, since the files name labels",
                names.take(8).join(", ")
            )
        } else {
            self.every_lattice(VALIDATED)
        };
        format!(
            "{rows} beside the {} that they were learned from, on {lattices}{how}",
            count(learned.values().sum::<usize>())
        )
    }
}
