//! Skolem's decision procedure: an inequality follows from hypotheses in every lattice exactly when
//! the rules of a lattice derive it using only subterms of the question.

use super::{Inequality, Line, Polynomial, Reason};
use agt_spec::{Lattice, lattice::Poset};
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

#[derive(Clone, Copy)]
enum Because {
    Hypothesis,
    Axiom,
    Through(usize),
    Join,
    Meet,
}

/// Every inequality between some terms that follows from some hypotheses.
#[derive(Default)]
pub(crate) struct Closure {
    terms: Vec<Polynomial>,
    numbers: FxHashMap<Polynomial, usize>,
    /// The compound terms: each one's number, whether it is a join, and its sides' numbers.
    compounds: Vec<(usize, bool, usize, usize)>,
    known: Vec<Vec<Option<Because>>>,
}

impl Closure {
    /// Closes the hypotheses over their subterms and those of the goals.
    pub fn new(hypotheses: &[Inequality], goals: &[Inequality]) -> Closure {
        let mut closure = Closure::default();
        let [top, bottom] = [Polynomial::Top, Polynomial::Bottom].map(|term| closure.number(&term));
        let pairs = hypotheses
            .iter()
            .chain(goals)
            .map(|(s, t)| (closure.number(s), closure.number(t)))
            .collect_vec();
        let n = closure.terms.len();
        let mut pending: VecDeque<_> = pairs[..hypotheses.len()]
            .iter()
            .map(|&(s, t)| (s, t, Because::Hypothesis))
            .collect();
        let bounds = closure.compounds.iter().flat_map(|&(whole, upward, a, b)| {
            [a, b].map(|side| if upward { (side, whole) } else { (whole, side) })
        });
        pending.extend(
            (0..n)
                .flat_map(|i| [(i, i), (i, top), (bottom, i)])
                .chain(bounds)
                .map(|(s, t)| (s, t, Because::Axiom)),
        );
        let mut known = vec![vec![None; n]; n];
        while let Some((s, t, because)) = pending.pop_front() {
            if known[s][t].is_some() {
                continue;
            }
            known[s][t] = Some(because);
            let holds = |a: usize, b: usize| known[a][b].is_some();
            for &(whole, upward, a, b) in &closure.compounds {
                match upward {
                    true if holds(a, t) && holds(b, t) && !holds(whole, t) => {
                        pending.push_back((whole, t, Because::Join))
                    }
                    false if holds(s, a) && holds(s, b) && !holds(s, whole) => {
                        pending.push_back((s, whole, Because::Meet))
                    }
                    _ => {}
                }
            }
            pending.extend(
                (0..n)
                    .filter(|&u| holds(t, u) && !holds(s, u))
                    .map(|u| (s, u, Because::Through(t))),
            );
            pending.extend(
                (0..n)
                    .filter(|&r| holds(r, s) && !holds(r, t))
                    .map(|r| (r, t, Because::Through(s))),
            );
        }
        Closure { known, ..closure }
    }

    fn number(&mut self, term: &Polynomial) -> usize {
        if let Some(&known) = self.numbers.get(term) {
            return known;
        }
        if let Some((upward, s, t)) = term.sides() {
            let (a, b) = (self.number(s), self.number(t));
            self.compounds.push((self.terms.len(), upward, a, b));
        }
        self.numbers.insert(term.clone(), self.terms.len());
        self.terms.push(term.clone());
        self.terms.len() - 1
    }

    /// Whether one of the goals follows.
    pub fn holds(&self, (s, t): &Inequality) -> bool {
        self.known[self.numbers[s]][self.numbers[t]].is_some()
    }

    /// The proof of a goal that follows.
    pub fn proof(&self, (s, t): &Inequality) -> Vec<Line> {
        let mut lines = vec![];
        self.derive(self.numbers[s], self.numbers[t], &mut lines);
        lines
    }

    fn derive(&self, s: usize, t: usize, lines: &mut Vec<Line>) -> usize {
        let claim = (self.terms[s].clone(), self.terms[t].clone());
        if let Some(earlier) = lines.iter().position(|(other, _)| *other == claim) {
            return earlier;
        }
        let sides = |whole: usize| {
            self.compounds
                .iter()
                .find(|compound| compound.0 == whole)
                .map_or((whole, whole), |&(.., a, b)| (a, b))
        };
        let reason = match self.known[s][t] {
            Some(Because::Through(middle)) => {
                Reason::Transitivity(self.derive(s, middle, lines), self.derive(middle, t, lines))
            }
            Some(Because::Join) => Reason::Join(
                self.derive(sides(s).0, t, lines),
                self.derive(sides(s).1, t, lines),
            ),
            Some(Because::Meet) => Reason::Meet(
                self.derive(s, sides(t).0, lines),
                self.derive(s, sides(t).1, lines),
            ),
            Some(Because::Axiom) => Reason::Axiom,
            Some(Because::Hypothesis) | None => Reason::Hypothesis,
        };
        lines.push((claim, reason));
        lines.len() - 1
    }

    /// A lattice in which the hypotheses hold, and none of the goals that do not follow: the completion of
    /// the terms' order.
    pub fn countermodel(&self) -> Option<Lattice> {
        let holds = |a: usize, b: usize| self.known[a][b].is_some();
        let classes = (0..self.terms.len())
            .filter(|&a| (0..a).all(|b| !holds(a, b) || !holds(b, a)))
            .collect_vec();
        let order = iproduct!(0..classes.len(), 0..classes.len())
            .filter(|&(i, j)| holds(classes[i], classes[j]));
        Poset::of(
            "countermodel",
            (0..classes.len()).map(|i| format!("t{i}")),
            order,
        )
        .and_then(|poset| poset.into_lattice(true))
        .ok()
    }
}
