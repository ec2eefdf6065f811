//! The operations on labels that rule files write as signs.

use super::Lattice;
use crate::Label;
use agt_text::{Error, Result, abbreviate};
use itertools::Itertools;

/// The name of the label that is above every number.
pub const INFINITY: &str = "inf";

/// `a \/ b`, `a /\ b`, `a + b` or `a * b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// The least upper bound.
    Join,
    /// The greatest lower bound.
    Meet,
    /// The sum of two numbers.
    Add,
    /// Their product.
    Multiply,
}

impl Operation {
    /// All of them, the one that binds least tightly first.
    pub const ALL: [Operation; 4] = [
        Operation::Join,
        Operation::Meet,
        Operation::Add,
        Operation::Multiply,
    ];

    /// Its sign in a rule file.
    pub fn sign(self) -> &'static str {
        match self {
            Operation::Join => "\\/",
            Operation::Meet => "/\\",
            Operation::Add => "+",
            Operation::Multiply => "*",
        }
    }

    /// Whether it needs labels that are named by numbers.
    pub fn is_arithmetic(self) -> bool {
        matches!(self, Operation::Add | Operation::Multiply)
    }
}

/// A natural number, or `inf`, which is the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Number {
    Finite(u128),
    Infinite,
}

impl Number {
    /// A name has at most 64 bits, so that no product overflows.
    fn named(name: &str) -> Option<Number> {
        match name {
            INFINITY => Some(Number::Infinite),
            _ if name.starts_with('+') => None,
            _ => name
                .parse::<u64>()
                .ok()
                .map(|number| Number::Finite(number.into())),
        }
    }

    fn plus(self, other: Number) -> Number {
        match (self, other) {
            (Number::Finite(a), Number::Finite(b)) => Number::Finite(a + b),
            _ => Number::Infinite,
        }
    }

    fn times(self, other: Number) -> Number {
        match (self, other) {
            (Number::Finite(a), Number::Finite(b)) => Number::Finite(a * b),
            (Number::Finite(0), _) | (_, Number::Finite(0)) => Number::Finite(0),
            _ => Number::Infinite,
        }
    }
}

/// The numbers that name the labels of a lattice.
#[derive(Clone, Debug)]
pub(super) struct Numbers {
    of_label: Vec<Number>,
    ascending: Vec<(Number, Label)>,
}

impl Lattice {
    fn numbers(&self) -> Option<&Numbers> {
        let read = || {
            let of_label: Vec<Number> = self
                .names
                .iter()
                .map(|name| Number::named(name))
                .collect::<Option<_>>()?;
            let ascending = of_label
                .iter()
                .copied()
                .zip(self.labels())
                .sorted()
                .collect();
            Some(Numbers {
                of_label,
                ascending,
            })
        };
        self.numbers.get_or_init(read).as_ref()
    }

    /// Refuses a lattice that has a label which is no number.
    pub fn allow_arithmetic(&self) -> Result<()> {
        match self.names.iter().find(|name| Number::named(name).is_none()) {
            None => Ok(()),
            Some(name) => Err(Error::new(format!("`+` and `*` need labels that are named by natural numbers or `inf`, and {} has `{}`", abbreviate(self.name()), abbreviate(name)))
                .note("try --lattice '0 < 1 < 2 < inf'")),
        }
    }

    /// An operation's result, if there is one. That of `+` or `*` is the least label that is not
    /// below the exact result.
    #[inline]
    pub fn apply(&self, operation: Operation, a: Label, b: Label) -> Option<Label> {
        match operation {
            Operation::Join => Some(self.join(a, b))
                .filter(|&join| self.is_lattice || self.order.is_join(a, b, join)),
            Operation::Meet => Some(self.meet(a, b))
                .filter(|&meet| self.is_lattice || self.order.is_meet(a, b, meet)),
            Operation::Add => self.rounded(Number::plus, a, b),
            Operation::Multiply => self.rounded(Number::times, a, b),
        }
    }

    fn rounded(&self, exact: fn(Number, Number) -> Number, a: Label, b: Label) -> Option<Label> {
        let Numbers {
            of_label,
            ascending,
        } = self.numbers()?;
        let result = exact(of_label[a.index()], of_label[b.index()]);
        ascending
            .get(ascending.partition_point(|&(number, _)| number < result))
            .map(|&(_, label)| label)
    }
}
