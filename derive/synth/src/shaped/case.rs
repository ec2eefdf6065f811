//! One pattern for each label among the arguments, and the best rule that has those patterns.

use super::{
    Row, Shape,
    terms::{Binding, Condition, Signature, conditions, rows_where, terms, variable},
};
use agt_spec::{
    Label,
    rules::{Operator, Sort},
};
use fixedbitset::FixedBitSet;
use itertools::Itertools;

/// Conditions in a guard.
pub(super) const CONDITIONS: usize = 4;
/// Ways to write a result's first label that are tried with a guard.
const BEAM: usize = 6;

/// Something that a rule may write, with the rows on which it is right.
#[derive(Clone)]
struct Piece {
    text: String,
    right: FixedBitSet,
}

/// For each parameter of a shape, the terms that may stand there.
struct Writing<'a> {
    shape: &'a Shape,
    /// The rows whose label has this shape, or whose result is undefined.
    possible: FixedBitSet,
    parameters: Vec<Vec<Piece>>,
}

/// The ways to write one label of a result.
struct Outputs<'a> {
    built: Vec<Writing<'a>>,
    copied: Vec<Piece>,
}

pub(super) struct Case<'a> {
    patterns: Vec<String>,
    /// The numbers of the rows that match. All bit sets here are over these.
    matched: Vec<usize>,
    defined: FixedBitSet,
    outputs: Vec<Outputs<'a>>,
    conditions: Vec<Condition>,
}

/// A rule, and the rows that it settles.
pub(super) struct Rule {
    pub text: String,
    pub rows: Vec<usize>,
    /// How many of them have a result.
    pub defined: usize,
}

/// The text of each pattern. `None` is `~g`, which matches every label.
fn spelled(shapes: &[Option<&Shape>]) -> Vec<String> {
    let mut variables = (0..).map(variable);
    let pattern = |(place, shape): (usize, &Option<&Shape>)| match shape {
        Some(shape) => shape.text(&variables.by_ref().take(shape.arity()).collect_vec()),
        None => format!("~g{}", place + 1),
    };
    shapes.iter().enumerate().map(pattern).collect()
}

/// Labels as the arguments or the result of some sorts.
fn grouped(sorts: &[Sort], labels: &[String]) -> String {
    let mut labels = labels.iter();
    let group = |sort: &Sort| {
        let listed = labels.by_ref().take(sort.parts().len()).join(", ");
        if matches!(sort, Sort::Evidence(_)) {
            format!("<{listed}>")
        } else {
            listed
        }
    };
    sorts.iter().map(group).join(", ")
}

impl<'a> Case<'a> {
    /// `None` if no row that matches has a result.
    pub fn new(
        patterns: &[Option<&Shape>],
        shapes: &'a [Shape],
        signature: &Signature,
        all: &[Row],
    ) -> Option<Case<'a>> {
        let (mut matched, mut bindings) = (vec![], vec![]);
        for (number, row) in all.iter().enumerate() {
            let parameters = patterns.iter().zip(&row.args).map(|(shape, &label)| {
                shape.map_or(Some(vec![]), |shape| shape.parameters(row.lattice, label))
            });
            if let Some(labels) = parameters.collect::<Option<Vec<_>>>() {
                matched.push(number);
                bindings.push(Binding {
                    lattice: row.lattice,
                    labels: labels.concat(),
                });
            }
        }
        let rows = matched.iter().map(|&number| &all[number]).collect_vec();
        let width = rows.iter().find_map(|row| row.result.as_ref())?.len();
        let (terms, texts) = (
            terms(signature, bindings[0].labels.len(), &bindings),
            spelled(patterns),
        );

        let writing = |place: usize, shape: &'a Shape| {
            let wanted: Vec<Option<Vec<Label>>> = rows
                .iter()
                .map(|row| shape.parameters(row.lattice, row.result.as_ref()?[place]))
                .collect();
            // A rule whose result is undefined on a row is right if the row's is too.
            let piece = |parameter: usize, term: &super::terms::Term| Piece {
                text: term.text.clone(),
                right: rows_where(wanted.iter().zip(&term.values).map(|(wanted, value)| {
                    wanted.as_ref().map(|labels| labels[parameter]) == *value
                })),
            };
            Writing {
                shape,
                possible: rows_where(rows.iter().zip(&wanted).map(|(row, wanted)| {
                    wanted.is_some() || (row.result.is_none() && shape.arity() > 0)
                })),
                parameters: (0..shape.arity())
                    .map(|parameter| terms.iter().map(|term| piece(parameter, term)).collect())
                    .collect(),
            }
        };
        let copy = |place: usize, from: usize| Piece {
            text: texts[from].clone(),
            right: rows_where(rows.iter().map(|row| {
                row.result
                    .as_ref()
                    .is_some_and(|result| result[place] == row.args[from])
            })),
        };
        let outputs = (0..width).map(|place| Outputs {
            built: shapes.iter().map(|shape| writing(place, shape)).collect(),
            copied: patterns
                .iter()
                .positions(Option::is_none)
                .map(|from| copy(place, from))
                .collect(),
        });
        Some(Case {
            defined: rows_where(rows.iter().map(|row| row.result.is_some())),
            outputs: outputs.collect(),
            conditions: conditions(&terms, &bindings),
            patterns: texts,
            matched,
        })
    }

    /// Ways to write one label, each with those among some rows that it is right on, the best first.
    fn writings(&self, place: usize, among: &FixedBitSet, beam: usize) -> Vec<Piece> {
        let score =
            |right: &FixedBitSet| std::cmp::Reverse(right.intersection_count(&self.defined));
        let mut pieces = vec![];
        for Writing {
            shape,
            possible,
            parameters,
        } in &self.outputs[place].built
        {
            let mut partial = vec![(vec![], among & possible)];
            for choices in parameters {
                let mut longer = vec![];
                for (texts, right) in &partial {
                    let scored = right & &self.defined;
                    let best =
                        choices
                            .iter()
                            .enumerate()
                            .k_smallest_by_key(beam, |(position, piece)| {
                                (
                                    std::cmp::Reverse(piece.right.intersection_count(&scored)),
                                    *position,
                                )
                            });
                    longer.extend(best.map(|(_, piece)| {
                        (
                            [&texts[..], std::slice::from_ref(&piece.text)].concat(),
                            right & &piece.right,
                        )
                    }));
                }
                partial = longer
                    .into_iter()
                    .sorted_by_key(|(_, right)| score(right))
                    .take(beam)
                    .collect();
            }
            pieces.extend(partial.into_iter().map(|(texts, right)| Piece {
                text: shape.text(&texts),
                right,
            }));
        }
        pieces.extend(self.outputs[place].copied.iter().map(|piece| Piece {
            text: piece.text.clone(),
            right: among & &piece.right,
        }));
        pieces
            .into_iter()
            .sorted_by_key(|piece| score(&piece.right))
            .collect()
    }

    /// Conditions that hold on no open row but those that a result is right on, and the rows that they leave.
    fn guard(&self, open: &FixedBitSet, right: &FixedBitSet) -> Option<(Vec<&str>, FixedBitSet)> {
        let (mut guard, mut fires) = (vec![], open.clone());
        while !fires.is_subset(right) {
            if guard.len() == CONDITIONS {
                return None;
            }
            let (good, bad) = (
                &(&fires & right) & &self.defined,
                fires.difference(right).collect::<FixedBitSet>(),
            );
            let purity = |good: usize, bad: usize| (good as f64 / (good + bad) as f64).ln();
            let before = purity(good.count_ones(..), bad.count_ones(..));
            // This is the gain of Quinlan's FOIL.
            let gain = |condition: &Condition| match condition.holds.intersection_count(&good) {
                0 => 0.0,
                kept => {
                    kept as f64 * (purity(kept, condition.holds.intersection_count(&bad)) - before)
                }
            };
            let gains = self
                .conditions
                .iter()
                .map(|condition| (gain(condition), condition));
            let (_, best) = gains
                .filter(|(gain, _)| *gain > 0.0)
                .min_by(|a, b| b.0.total_cmp(&a.0))?;
            guard.push(best.text.as_str());
            fires.intersect_with(&best.holds);
        }
        Some((guard, fires))
    }

    /// The rule that settles the most rows among those that no earlier rule fires on.
    pub fn best(&self, op: &Operator, is_open: &[bool]) -> Option<Rule> {
        let open = rows_where(self.matched.iter().map(|&row| is_open[row]));
        if open.is_disjoint(&self.defined) {
            return None;
        }
        let mut results = vec![(
            vec![],
            if self.outputs.is_empty() {
                &open & &self.defined
            } else {
                open.clone()
            },
        )];
        for place in 0..self.outputs.len() {
            let (beam, kept) = if place == 0 {
                (BEAM, usize::MAX)
            } else {
                (1, 2)
            };
            let extend = |(texts, right): &(Vec<String>, FixedBitSet)| {
                let pieces = self.writings(place, right, beam).into_iter().take(kept);
                pieces
                    .map(|piece| ([&texts[..], &[piece.text]].concat(), piece.right))
                    .collect_vec()
            };
            results = results.iter().flat_map(extend).collect();
        }
        let rule = |(labels, right): &(Vec<String>, FixedBitSet)| {
            let (guard, fires) = self.guard(&open, right)?;
            let mut text = format!(
                "{}{}({})",
                if op.name.contains('.') { "" } else { "~" },
                op.name,
                grouped(&op.args, &self.patterns)
            );
            if op.result != Sort::Truth {
                text += &format!(" = {}", grouped(std::slice::from_ref(&op.result), labels));
            }
            if !guard.is_empty() {
                text += &format!(" if {}", guard.join(", "));
            }
            let defined = fires.intersection_count(&self.defined);
            (defined > 0).then(|| Rule {
                text,
                rows: fires.ones().map(|row| self.matched[row]).collect(),
                defined,
            })
        };
        results.iter().filter_map(rule).min_by_key(Rule::cost)
    }
}

impl Rule {
    /// Lower is better.
    pub fn cost(&self) -> impl Ord + use<> {
        (
            std::cmp::Reverse(self.defined),
            self.text.contains(" if "),
            self.text.len(),
        )
    }
}
