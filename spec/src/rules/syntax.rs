//! The clauses of rule files, and their conditions.

use super::{Call, Expr, Kind};
use crate::{Error, Source, Span};

/// A condition. One that needs an undefined value is false.
#[derive(Clone, Debug)]
pub enum Cond {
    /// `a <= b`.
    Leq(Expr, Expr),
    /// `x = y`.
    Eq(Expr, Expr),
    /// `x != y`.
    Ne(Expr, Expr),
    /// `p(x, y)`.
    Holds(Expr),
    /// `not c`, or `not (c1, c2)`.
    Not(Vec<Cond>),
    /// `pattern = f(x, y)` in a candidate rule, which names the parts of a result.
    Bind(Expr, Expr),
}

/// What a clause defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A static predicate or operator.
    Static,
    /// Sets of an abstraction.
    Gamma,
    /// A gradual operator, to be checked against the derived one.
    Candidate,
}

/// One line of a rule file.
///
/// `gamma f(a) = {x | c}` is held as the predicate `f(a, x) if c`.
#[derive(Clone, Debug)]
pub struct Clause {
    pub(super) role: Role,
    /// The name that it defines, without any `~`.
    pub name: String,
    /// Its patterns.
    pub patterns: Vec<Expr>,
    /// Its result. A predicate has none.
    pub result: Option<Expr>,
    /// The conditions after `if`.
    pub guard: Vec<Cond>,
    /// The names of its variables.
    pub variables: Vec<String>,
    pub(super) span: Span,
    pub(super) source: Source,
}

impl Cond {
    fn expressions(&self) -> Vec<&Expr> {
        match self {
            Cond::Leq(a, b) | Cond::Eq(a, b) | Cond::Ne(a, b) | Cond::Bind(a, b) => vec![a, b],
            Cond::Holds(call) => vec![call],
            Cond::Not(conds) => conds.iter().flat_map(Cond::expressions).collect(),
        }
    }
}

impl Clause {
    /// The clause as it was written.
    pub fn text(&self) -> &str {
        &self.source.text()[self.span.start as usize..self.span.end as usize]
    }

    /// `file:line`.
    pub fn place(&self) -> String {
        self.source.place(self.span)
    }

    /// Whether a pattern, or the left side of an equation that binds, has a variable of this name.
    pub(super) fn binds(&self, name: &str) -> bool {
        let equated = self.guard.iter().filter_map(|cond| match cond {
            Cond::Eq(left, right)
                if self.role == Role::Candidate && matches!(right.kind, Kind::Call(_)) =>
            {
                Some(left)
            }
            _ => None,
        });
        let mut variables = self
            .patterns
            .iter()
            .chain(equated)
            .flat_map(Expr::all)
            .filter_map(Expr::variable);
        variables.any(|slot| self.variables[slot] == name)
    }

    /// Whether it was read from this file.
    pub fn is_from(&self, source: &Source) -> bool {
        self.source.is(source)
    }

    /// An error that points at this clause.
    pub fn error(&self, message: impl Into<String>) -> Error {
        self.error_at(self.span, message)
    }

    pub(super) fn error_at(&self, span: Span, message: impl Into<String>) -> Error {
        Error::at(span, message).within(&self.source)
    }

    /// Every expression in the guard and the result.
    pub fn body(&self) -> Vec<&Expr> {
        self.guard
            .iter()
            .flat_map(Cond::expressions)
            .chain(&self.result)
            .flat_map(Expr::all)
            .collect()
    }

    /// Every expression in the patterns, the guard and the result.
    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.patterns.iter().flat_map(Expr::all).chain(self.body())
    }

    /// Every call in the guard and the result.
    pub fn calls(&self) -> Vec<(&Call, &Expr)> {
        self.body()
            .into_iter()
            .filter_map(|expr| {
                if let Kind::Call(call) = &expr.kind {
                    Some((call, expr))
                } else {
                    None
                }
            })
            .collect()
    }
}
