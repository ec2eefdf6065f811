//! Rules on labels whose patterns are the shapes of an abstraction's own elements, such as `up(a)`.
//!
//! It assumes no law of lattices, so it also serves for numbers and for orders that are no lattice.
//! Each rule is the one that settles the most rows that are left. The text is then run as any
//! user's would be, and the rows that it gets wrong join the sample.

mod case;
mod terms;

use super::{Found, Scope, Synthesis};
use crate::refine::{Fit, Unfit, refine};
use agt_derive::{Derived, Family, Table};
use agt_spec::{
    Grad, Label, Lattice, Random, Result, Rules, Source, Spelling, Value,
    lattice::select,
    limits::{count, counted},
    rules::{Machine, Operator},
};
use case::{CONDITIONS, Case, Rule};
use itertools::Itertools;
use rayon::prelude::*;
use std::sync::Arc;
use terms::{LEAVES, Signature};

/// Labels among an operator's arguments.
const LABELS: usize = 4;
/// Lists of patterns that are tried.
const CASES: usize = 700;
/// Rules for one operator.
const RULES: usize = 40;
/// Rounds of learning and validation.
const ROUNDS: u64 = 12;
/// Rows that the first round learns from, and that each later one adds.
const DRAWN: usize = 600;
const ADDED: usize = 150;
/// Every lattice up to this size validates rules that are for all lattices.
const VALIDATED: usize = 7;
/// Rows of one table that validate. A larger table is sampled.
const VALIDATED_ROWS: u64 = 20_000;

/// A way to write a gradual label with static ones.
#[derive(PartialEq)]
enum Shape {
    /// `a`.
    Known,
    /// `?`.
    Unknown,
    /// `[a, b]`.
    Interval,
    /// `up(a)`, with its name and its number of parameters.
    Element(String, usize),
}

impl Shape {
    fn all(family: &Family) -> Vec<Shape> {
        let mut shapes = vec![Shape::Known, Shape::Unknown];
        match family {
            Family::Interval => shapes.push(Shape::Interval),
            Family::Custom(source, rules) => {
                let gammas = rules.gammas().iter().filter(|gamma| gamma.is_from(source));
                let named = gammas
                    .map(|gamma| (gamma.name.clone(), gamma.patterns.len() - 1))
                    .unique();
                shapes.extend(named.map(|(name, arity)| Shape::Element(name, arity)));
            }
            _ => {}
        }
        shapes
    }

    fn arity(&self) -> usize {
        match self {
            Shape::Known => 1,
            Shape::Unknown => 0,
            Shape::Interval => 2,
            Shape::Element(_, arity) => *arity,
        }
    }

    fn text(&self, parameters: &[String]) -> String {
        let listed = parameters.join(", ");
        match self {
            Shape::Known => listed,
            Shape::Unknown => "?".into(),
            Shape::Interval => format!("[{listed}]"),
            Shape::Element(name, _) => format!("{name}({listed})"),
        }
    }

    /// What a pattern of this shape binds, if a label matches it.
    fn parameters(&self, lattice: &Lattice, label: Grad) -> Option<Vec<Label>> {
        match self {
            Shape::Known => label.known().map(|label| vec![label]),
            Shape::Unknown => (label == Grad::Unknown).then(Vec::new),
            Shape::Interval => label
                .respell(lattice, Spelling::Interval)
                .ends(lattice)
                .map(|(low, high)| vec![low, high]),
            Shape::Element(name, _) => {
                let mut spellings = lattice.elements().iter();
                spellings
                    .find(|element| element.label == label && element.name == *name)
                    .map(|element| element.parameters.clone())
            }
        }
    }
}

/// A row of a table. A true predicate has a result with no labels.
#[derive(Clone)]
struct Row<'a> {
    lattice: &'a Lattice,
    values: Vec<Value>,
    args: Vec<Grad>,
    result: Option<Vec<Grad>>,
}

fn labels_of(result: Option<Value>) -> Option<Vec<Grad>> {
    Value::is_positive(&result).then(|| Value::labels_of(&result))
}

/// The rows of one table that validate, in random order, and whether they are all that it has.
fn rows<'a>(derived: &'a Derived, op: &Operator) -> Result<(Vec<Row<'a>>, bool)> {
    let limit = u32::MAX.into();
    let table =
        Table::new(derived, op, 0, limit).map_err(|size| size.refuse(derived, op, limit))?;
    let (mut random, solver, is_whole) = (
        Random::new(0, table.rows()),
        derived.solver(),
        table.rows() <= VALIDATED_ROWS,
    );
    let mut rows = vec![];
    for number in 0..table.rows().min(VALIDATED_ROWS) {
        let values = table.args(if is_whole {
            number
        } else {
            random.below(table.rows() as usize) as u64
        });
        let result = labels_of(solver.apply(op, &values)?);
        rows.push(Row {
            lattice: derived.lattice(),
            args: Value::labels_of(&values),
            result,
            values,
        });
    }
    random.shuffle(&mut rows);
    Ok((rows, is_whole))
}

/// Rules that are right on every row of a sample.
fn learn(
    op: &Operator,
    shapes: &[Shape],
    signature: &Signature,
    sample: &[Row],
) -> Option<Vec<String>> {
    let choices = shapes.iter().map(Some).chain([None]);
    let patterns = itertools::repeat_n(choices, sample.first()?.args.len())
        .multi_cartesian_product()
        .take(CASES)
        .collect_vec();
    let cases: Vec<Case> = patterns
        .par_iter()
        .filter_map(|patterns| Case::new(patterns, shapes, signature, sample))
        .collect();
    let (mut is_open, mut lines) = (vec![true; sample.len()], vec![]);
    while sample
        .iter()
        .zip(&is_open)
        .any(|(row, &is_open)| is_open && row.result.is_some())
    {
        let candidates: Vec<Rule> = cases
            .par_iter()
            .filter_map(|case| case.best(op, &is_open))
            .collect();
        let best = candidates
            .into_iter()
            .min_by_key(Rule::cost)
            .filter(|_| lines.len() < RULES)?;
        best.rows.iter().for_each(|&row| is_open[row] = false);
        lines.push(best.text);
    }
    Some(lines)
}

/// The first rows of one table that some rules get wrong.
fn wrong<'a>(rules: &Rules, op: &Operator, spelling: Spelling, rows: &[Row<'a>]) -> Vec<Row<'a>> {
    let Some(first) = rows.first() else {
        return vec![];
    };
    let machine = Machine::for_candidates(rules, first.lattice, spelling, &|_, _| None);
    let is_wrong = |row: &&Row| labels_of(machine.candidate(op, &row.values).0) != row.result;
    rows.iter().filter(is_wrong).take(ADDED).cloned().collect()
}

pub(super) fn synthesize(
    rules: &Arc<Rules>,
    op: &Operator,
    family: &Family,
    scope: &Scope,
) -> Result<Synthesis> {
    let not_found = |why: &str| {
        Ok(Synthesis::NotFound(format!(
            "{why}; at most, a term has {LEAVES} leaves, a guard has {CONDITIONS} conditions, there are {RULES} rules, and an operator takes {LABELS} labels"
        )))
    };
    if op.args.iter().map(|sort| sort.parts().len()).sum::<usize>() > LABELS {
        return not_found("it has too many arguments");
    }
    let is_for_the_given = family.names_labels(rules) || scope.has_partial_order();
    let mut lattices = scope.given.to_vec();
    if !is_for_the_given {
        let small = select(&format!("upto:{VALIDATED}"), false)?.lattices;
        lattices.extend(
            small
                .into_iter()
                .filter(|lattice| (scope.admits)(lattice))
                .map(Arc::new),
        );
    }
    lattices.retain(|lattice| lattice.size() > 1);
    lattices.sort_by_key(|lattice| lattice.size());
    let derived: Vec<Derived> = lattices
        .iter()
        .map(|lattice| Derived::new(rules.clone(), family.naming(lattice)?, family))
        .try_collect()?;
    let tables: Vec<_> = derived
        .par_iter()
        .map(|derived| rows(derived, op))
        .collect();
    let (tables, are_whole): (Vec<Vec<Row>>, Vec<bool>) =
        tables.into_iter().collect::<Result<_>>()?;
    if tables.is_empty() {
        return not_found("it needs a lattice that has the labels which the files name");
    }

    let own_orders = lattices
        .iter()
        .filter(|_| is_for_the_given)
        .map(|lattice| &**lattice)
        .collect_vec();
    let (shapes, signature) = (Shape::all(family), Signature::new(rules, &own_orders));
    let first = &tables[..tables.len().min(10)];
    let sample = first
        .iter()
        .flat_map(|rows| rows.iter().take(DRAWN / first.len()).cloned())
        .collect_vec();
    let learned = |sample: &[Row]| {
        learn(op, &shapes, &signature, sample).ok_or("no rules fit its table".into())
    };
    let wrong_rows = |lines: &Vec<String>, _| {
        let text = Source::new("the rules found", &lines.join("\n"));
        let found = family.with(rules).and(&text).map_err(Unfit::Error)?;
        let mut rows: Vec<Row> = tables
            .par_iter()
            .flat_map_iter(|rows| wrong(&found, op, family.spelling(), rows))
            .collect();
        rows.truncate(ADDED);
        Ok(rows)
    };
    let Fit {
        rules: lines,
        sample,
    } = match refine(ROUNDS, sample, learned, wrong_rows) {
        Ok(fit) => fit,
        Err(Unfit::Because(why)) => return not_found(&why),
        Err(Unfit::StillWrong(_)) => {
            return not_found(&format!(
                "the rules of each of {ROUNDS} rounds failed on other rows"
            ));
        }
        Err(Unfit::Error(error)) => return Err(error),
    };
    if lines.is_empty() {
        return not_found("it is false or undefined everywhere, so it needs no rule");
    }
    let on = match is_for_the_given {
        true => format!(
            "{} alone",
            lattices
                .iter()
                .take(8)
                .map(|lattice| lattice.name())
                .join(", ")
        ),
        false => scope.every_lattice(VALIDATED),
    };
    let sampled = match are_whole.iter().filter(|is_whole| !**is_whole).count() {
        0 => String::new(),
        sampled => format!(", with {} sampled", counted(sampled, "table")),
    };
    let total = counted(tables.iter().map(Vec::len).sum::<usize>(), "row");
    let validated = format!(
        "{total}, {} of which they were learned from, on {on}{sampled}",
        count(sample.len())
    );
    Ok(Synthesis::Found(Found {
        lines,
        validated,
        variances: vec![],
    }))
}
