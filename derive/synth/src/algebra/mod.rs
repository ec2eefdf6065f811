//! Lattice terms, and proofs of inequalities between them that hold in every bounded lattice.

mod checker;
mod decide;
mod egraph;
mod simplify;

pub use checker::replay;
pub(crate) use decide::Closure;
pub(crate) use egraph::{distinct, explain, smallest};
pub(crate) use simplify::simplest_under;

use agt_spec::{Label, Lattice};
use itertools::Itertools;
use std::sync::Arc;

/// A lattice term: joins and meets of variables and the extremes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Polynomial {
    Var(usize),
    Top,
    Bottom,
    Join(Arc<Polynomial>, Arc<Polynomial>),
    Meet(Arc<Polynomial>, Arc<Polynomial>),
}

/// `s ≼ t`.
pub type Inequality = (Polynomial, Polynomial);

/// One line of a proof: an inequality, and why it holds.
pub type Line = (Inequality, Reason);

/// Why a line holds. Numbers refer to earlier lines.
#[derive(Clone, Debug)]
pub enum Reason {
    /// It is a hypothesis.
    Hypothesis,
    /// It is `s ≼ s`, `s ≼ ⊤`, `⊥ ≼ s`, `s ≼ s ∨ t` or `s ∧ t ≼ s`, or the last two with the sides swapped.
    Axiom,
    /// From `s ≼ t` and `t ≼ u`.
    Transitivity(usize, usize),
    /// A join is the least upper bound.
    Join(usize, usize),
    /// A meet is the greatest lower bound.
    Meet(usize, usize),
    /// `s ∧ t` is rewritten to `s`, or `s ∨ t` to `t`, by one equation at a time.
    Rewriting(Vec<Polynomial>),
}

impl Polynomial {
    /// `self ∨ other`, or without `upward` `self ∧ other`.
    pub fn combine(self, upward: bool, other: Polynomial) -> Polynomial {
        if upward {
            Polynomial::Join(self.into(), other.into())
        } else {
            Polynomial::Meet(self.into(), other.into())
        }
    }

    /// Whether it is a join, and its two sides, if it has any.
    pub fn sides(&self) -> Option<(bool, &Polynomial, &Polynomial)> {
        match self {
            Polynomial::Join(s, t) => Some((true, s, t)),
            Polynomial::Meet(s, t) => Some((false, s, t)),
            _ => None,
        }
    }

    /// The number of variables and constants.
    pub fn leaves(&self) -> usize {
        self.sides().map_or(1, |(_, s, t)| s.leaves() + t.leaves())
    }

    /// Whether a variable occurs in it.
    pub(crate) fn mentions(&self, variable: usize) -> bool {
        self.sides()
            .map_or(*self == Polynomial::Var(variable), |(_, s, t)| {
                s.mentions(variable) || t.mentions(variable)
            })
    }

    /// The term with each variable replaced.
    pub fn substitute(&self, value: &impl Fn(usize) -> Polynomial) -> Polynomial {
        match (self, self.sides()) {
            (Polynomial::Var(i), _) => value(*i),
            (_, Some((upward, s, t))) => s.substitute(value).combine(upward, t.substitute(value)),
            _ => self.clone(),
        }
    }

    /// Its value in a lattice.
    pub fn eval(&self, lattice: &Lattice, values: &[Label]) -> Label {
        match self {
            Polynomial::Var(i) => values[*i],
            Polynomial::Top => lattice.top(),
            Polynomial::Bottom => lattice.bottom(),
            Polynomial::Join(s, t) => {
                lattice.join(s.eval(lattice, values), t.eval(lattice, values))
            }
            Polynomial::Meet(s, t) => {
                lattice.meet(s.eval(lattice, values), t.eval(lattice, values))
            }
        }
    }

    /// The operands of nested joins, or of nested meets.
    pub fn operands(&self, upward: bool) -> Vec<&Polynomial> {
        match self.sides() {
            Some((own, s, t)) if own == upward => [s.operands(upward), t.operands(upward)].concat(),
            _ => vec![self],
        }
    }

    /// The same term up to associativity and commutativity, with operands in order.
    pub(crate) fn tidy(&self) -> Polynomial {
        let Some((upward, ..)) = self.sides() else {
            return self.clone();
        };
        let operands = self
            .operands(upward)
            .into_iter()
            .map(Polynomial::tidy)
            .sorted()
            .dedup();
        operands
            .reduce(|s, t| s.combine(upward, t))
            .unwrap_or(Polynomial::Top)
    }

    /// The term as a rule file writes it.
    pub fn show(&self, names: &[String]) -> String {
        match (self, self.sides()) {
            (Polynomial::Var(i), _) => names[*i].clone(),
            (_, Some((upward, s, t))) => {
                let side = |term: &Polynomial, bare: bool| {
                    if bare {
                        term.show(names)
                    } else {
                        format!("({})", term.show(names))
                    }
                };
                let sign = if upward { "\\/" } else { "/\\" };
                format!(
                    "{} {sign} {}",
                    side(s, s.sides().is_none_or(|(own, ..)| own == upward)),
                    side(t, t.sides().is_none())
                )
            }
            _ => if *self == Polynomial::Top {
                "top"
            } else {
                "bot"
            }
            .into(),
        }
    }
}

/// The inequalities that together say the same, with no join on the left and no meet on the right.
pub(crate) fn split((s, t): &Inequality) -> Vec<Inequality> {
    s.operands(true)
        .into_iter()
        .cartesian_product(t.operands(false))
        .map(|(s, t)| (s.clone(), t.clone()))
        .collect()
}
