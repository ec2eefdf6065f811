//! Finds rules for the rows that one list of patterns matches.
//!
//! Terms are compared by their values on those rows. A rule's result is the tuple of terms that is right most
//! often, and its guard is a conjunction that shuts out every row where that is wrong or undefined.

use super::rule::{Literal, Output, Pattern, Row, Rule};
use crate::{
    algebra::{Polynomial, distinct},
    refine::irredundant,
};
use agt_spec::Label;
use fixedbitset::FixedBitSet as Rows;
use itertools::{Itertools, iproduct};
use std::cmp::Reverse;

/// Leaves in an enumerated term. Longer joins and meets are put together from these.
pub(super) const LEAVES: usize = 3;
/// Conditions in one guard.
pub(super) const CONDITIONS: usize = 8;
/// Rules for one list of patterns.
pub(super) const RULES: usize = 8;
/// Results that are tried for each rule.
const BEAM: usize = 6;

/// Every term over so many variables up to the bound, less those that the lattice axioms equate.
pub(super) fn terms(variables: usize) -> Vec<Polynomial> {
    let mut sized = vec![vec![], (0..variables).map(Polynomial::Var).collect_vec()];
    for leaves in 2..=LEAVES {
        let pairs = (1..=leaves / 2)
            .flat_map(|left| iproduct!(&sized[left], &sized[leaves - left], [true, false]));
        sized.push(
            pairs
                .filter(|(s, t, _)| s < t)
                .map(|(s, t, upward)| s.clone().combine(upward, t.clone()))
                .collect(),
        );
    }
    sized[1].extend([Polynomial::Top, Polynomial::Bottom]);
    distinct(sized.concat())
}

struct Learner<'a> {
    rows: &'a [&'a Row<'a>],
    /// Terms that differ on some row, the smaller ones first, with their values.
    bank: Vec<(Polynomial, Vec<Label>)>,
    /// Literals that differ on some row, the cheaper ones first, with the rows where they hold.
    literals: Vec<(Literal, Rows)>,
    flat: bool,
}

/// Rules that together are right on all the rows, if there are any within the bounds. `terms` is over
/// as many variables as the patterns have.
pub(super) fn learn(
    patterns: &[Pattern],
    terms: &[Polynomial],
    rows: &[&Row],
) -> Option<Vec<Rule>> {
    let variables = variables(patterns);
    let values = |term: Polynomial| {
        (
            rows.iter()
                .map(|row| term.eval(row.lattice, &row.args))
                .collect_vec(),
            term,
        )
    };
    let bank = terms
        .iter()
        .map(|term| values(term.substitute(&|i| Polynomial::Var(variables[i]))))
        .unique_by(|(values, _)| values.clone());
    let mut learner = Learner {
        rows,
        bank: bank.map(|(values, term)| (term, values)).collect(),
        literals: vec![],
        flat: !patterns.contains(&Pattern::Interval),
    };
    learner.literals = learner.literals();
    let (mut uncovered, mut rules) = (learner.rows_where(|i| rows[i].result.is_some()), vec![]);
    while !uncovered.is_clear() {
        (rules.len() < RULES).then_some(())?;
        let guarded = learner
            .results(&uncovered)
            .into_iter()
            .filter_map(|(result, right)| Some((result, learner.guard(&right, &uncovered)?)));
        let (result, (guard, covered)) = guarded.min_by_key(|(_, (guard, covered))| {
            (
                Reverse(covered.intersection_count(&uncovered)),
                guard.iter().map(Literal::cost).sum::<usize>(),
            )
        })?;
        uncovered.difference_with(&covered);
        rules.push(
            Rule {
                patterns: patterns.into(),
                guard,
                result,
            }
            .tidy()
            .simplified()
            .tidy(),
        );
    }
    Some(rules)
}

/// The variables that some patterns bind.
pub(super) fn variables(patterns: &[Pattern]) -> Vec<usize> {
    let bound = |(i, pattern): (usize, &Pattern)| {
        2 * i
            ..2 * i
                + [Pattern::Unknown, Pattern::Known]
                    .iter()
                    .position(|p| p == pattern)
                    .unwrap_or(2)
    };
    patterns.iter().enumerate().flat_map(bound).collect()
}

impl Learner<'_> {
    fn rows_where(&self, holds: impl Fn(usize) -> bool) -> Rows {
        let mut set = Rows::with_capacity(self.rows.len());
        (0..self.rows.len())
            .filter(|&i| holds(i))
            .for_each(|i| set.insert(i));
        set
    }

    fn literals(&self) -> Vec<(Literal, Rows)> {
        // With many variables, comparing every two terms is too much.
        let leaves = if self.bank.len() > 700 {
            LEAVES
        } else {
            LEAVES + 1
        };
        let pairs = iproduct!(&self.bank, &self.bank)
            .filter(|((s, _), (t, _))| s != t && s.leaves() + t.leaves() <= leaves);
        let constant = |term: &Polynomial| matches!(term, Polynomial::Top | Polynomial::Bottom);
        let literals = pairs.flat_map(|((s, left), (t, right))| {
            let equation =
                constant(t) || (!constant(s) && s < t && s.leaves() + t.leaves() <= LEAVES);
            let kinds = [(true, equation), (false, !constant(s) && !constant(t))]
                .into_iter()
                .filter(|(_, wanted)| *wanted);
            kinds.flat_map(move |(equation, _)| {
                let literal = Literal {
                    left: s.clone(),
                    right: t.clone(),
                    equation,
                    negated: false,
                };
                let holds =
                    self.rows_where(|i| literal.holds(self.rows[i].lattice, left[i], right[i]));
                let fails = self.rows_where(|i| !holds[i]);
                [
                    (
                        Literal {
                            negated: true,
                            ..literal.clone()
                        },
                        fails,
                    ),
                    (literal, holds),
                ]
            })
        });
        literals
            .sorted_by_key(|(literal, _)| literal.cost())
            .unique_by(|(_, rows)| rows.clone())
            .collect()
    }

    /// Terms for one end of the result, each with the rows where it is right, the most useful first.
    fn candidates(&self, end: usize, wanted: &Rows) -> Vec<(Polynomial, Rows)> {
        let target = |i: usize| self.rows[i].result.as_ref().map(|result| result[end]);
        let right = |values: &[Label]| self.rows_where(|i| Some(values[i]) == target(i));
        let mut found = self
            .bank
            .iter()
            .map(|(term, values)| (term.clone(), right(values)))
            .collect_vec();
        // A long join is the join of the terms below it, and dually.
        for upward in [true, false] {
            let combine = |i: usize, a: Label, b: Label| {
                if upward {
                    self.rows[i].lattice.join(a, b)
                } else {
                    self.rows[i].lattice.meet(a, b)
                }
            };
            let within = self
                .bank
                .iter()
                .filter(|(_, values)| {
                    wanted
                        .ones()
                        .all(|i| target(i).is_some_and(|goal| combine(i, values[i], goal) == goal))
                })
                .collect_vec();
            let total = |parts: &[&(Polynomial, Vec<Label>)], i: usize| {
                parts
                    .iter()
                    .map(|part| part.1[i])
                    .reduce(|a, b| combine(i, a, b))
            };
            let reaches = |parts: &[&(Polynomial, Vec<Label>)]| {
                wanted.ones().all(|i| total(parts, i) == target(i))
            };
            let Some(enough) = reaches(&within)
                .then(|| (1..=within.len()).find(|&n| reaches(&within[..n])))
                .flatten()
            else {
                continue;
            };
            let parts = irredundant(within[..enough].to_vec(), reaches);
            let whole = parts
                .iter()
                .map(|part| part.0.clone())
                .reduce(|s, t| s.combine(upward, t));
            found.extend(
                whole
                    .filter(|term| term.leaves() <= 4 * LEAVES)
                    .map(|term| (term, self.rows_where(|i| total(&parts, i) == target(i)))),
            );
        }
        found.sort_by_cached_key(|(term, rows)| {
            (Reverse(rows.intersection_count(wanted)), term.leaves())
        });
        found.truncate(BEAM);
        found
    }

    /// The most promising results, each with the rows where it is right.
    fn results(&self, uncovered: &Rows) -> Vec<(Vec<Output>, Rows)> {
        let result = |i: usize| self.rows[i].result.as_deref();
        let mut beam = vec![(vec![], self.rows_where(|i| result(i).is_some()))];
        for low in (0..uncovered
            .minimum()
            .and_then(result)
            .map_or(0, <[Label]>::len))
            .step_by(2)
        {
            let known =
                self.rows_where(|i| result(i).is_some_and(|ends| ends[low] == ends[low + 1]));
            let options = if self.flat {
                let labels = self
                    .candidates(low, &(uncovered & &known))
                    .into_iter()
                    .map(|(term, rows)| (Output::Ends(term.clone(), term), &rows & &known));
                labels
                    .chain([(
                        Output::Ends(Polynomial::Bottom, Polynomial::Top),
                        self.rows_where(|i| result(i).is_some() && !known[i]),
                    )])
                    .collect_vec()
            } else {
                let ends = iproduct!(
                    self.candidates(low, uncovered),
                    self.candidates(low + 1, uncovered)
                );
                ends.map(|((s, left), (t, right))| (Output::Ends(s, t), &left & &right))
                    .collect()
            };
            let longer = iproduct!(&beam, &options).map(|((outputs, rows), (output, more))| {
                (
                    [&outputs[..], std::slice::from_ref(output)].concat(),
                    rows & more,
                )
            });
            beam = longer
                .sorted_by_cached_key(|(_, rows)| Reverse(rows.intersection_count(uncovered)))
                .take(BEAM)
                .collect();
        }
        beam
    }

    /// A guard that holds only on `right` rows and on many uncovered ones, with the rows where it holds.
    fn guard(&self, right: &Rows, uncovered: &Rows) -> Option<(Vec<Literal>, Rows)> {
        let admitted = |guard: &[&(Literal, Rows)]| {
            guard
                .iter()
                .fold(self.rows_where(|_| true), |rows, (_, more)| &rows & more)
        };
        let (mut guard, mut wanted) = (vec![], right & uncovered);
        let guard = loop {
            (guard.len() <= CONDITIONS && !wanted.is_clear()).then_some(())?;
            // The cheapest literals that keep every wanted row may already be enough.
            let (mut trial, mut rows) = (guard.clone(), admitted(&guard));
            for literal in self
                .literals
                .iter()
                .filter(|(_, rows)| wanted.is_subset(rows))
            {
                if !rows.is_subset(right) && !rows.is_subset(&literal.1) {
                    rows.intersect_with(&literal.1);
                    trial.push(literal);
                }
            }
            if rows.is_subset(right) {
                break irredundant(trial, |guard| admitted(guard).is_subset(right));
            }
            // Otherwise give up as few wanted rows as possible for as many wrong ones.
            rows.difference_with(right);
            let gain = |(literal, holds): &(Literal, Rows)| {
                let kept = holds.intersection_count(&wanted) as u64;
                let shut_out = rows.difference_count(holds) as u64;
                // Shutting out counts twice over, since a guard is of no use until it lets no wrong row in.
                kept * shut_out * shut_out / literal.cost() as u64
            };
            let best = self
                .literals
                .iter()
                .rev()
                .max_by_key(|literal| gain(literal))
                .filter(|literal| gain(literal) > 0)?;
            wanted.intersect_with(&best.1);
            guard.push(best);
        };
        (guard.len() <= CONDITIONS).then(|| {
            (
                guard.iter().map(|(literal, _)| literal.clone()).collect(),
                admitted(&guard),
            )
        })
    }
}
