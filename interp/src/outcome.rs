//! What running a program gives.

use crate::{Halt, Trap, TypeError};
use agt_spec::{Evidence, Grad, Type};

/// What a program comes to.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantNames,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Outcome {
    /// The boolean `true`.
    True,
    /// The boolean `false`.
    False,
    /// A function.
    Function,
    /// `unit`.
    Unit,
    /// A reference to a cell.
    Reference,
    /// A run-time error.
    Error,
    /// The program is not well typed.
    TypeError,
}

impl Outcome {
    /// Its name in suites and the protocol.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether it is neither kind of error.
    pub fn is_value(self) -> bool {
        !matches!(self, Outcome::Error | Outcome::TypeError)
    }
}

impl From<bool> for Outcome {
    fn from(truth: bool) -> Outcome {
        if truth { Outcome::True } else { Outcome::False }
    }
}

/// A value, as far as two evaluators must agree on it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Observed {
    /// What kind of value it is.
    pub outcome: Outcome,
    /// In a static language, its label.
    pub label: Option<Grad>,
    /// In a gradual language, its evidence, unless it is a bare `u`.
    pub evidence: Option<Evidence>,
}

/// A program's type and outcome, with the reason for a failure.
#[derive(Clone, Debug)]
pub enum Run {
    /// It has this type and gives this value.
    Value(Type, Outcome),
    /// It has this type and fails at run time.
    Trapped(Type, Box<Trap>),
    /// It has this type, and evaluation ended with no outcome.
    Halted(Type, Halt),
    /// It has no type.
    Rejected(Box<TypeError>),
}

impl Run {
    /// The type.
    pub fn ty(&self) -> Option<&Type> {
        if let Run::Value(ty, _) | Run::Trapped(ty, _) | Run::Halted(ty, _) = self {
            Some(ty)
        } else {
            None
        }
    }

    /// Why no rule applied, if evaluation got stuck.
    pub fn stuck(&self) -> Option<&'static str> {
        if let Run::Halted(_, Halt::Stuck(why)) = self {
            Some(why)
        } else {
            None
        }
    }

    /// The outcome, unless a limit was reached first.
    pub fn outcome(&self) -> Option<Outcome> {
        match self {
            Run::Value(_, outcome) => Some(*outcome),
            Run::Trapped(..) => Some(Outcome::Error),
            Run::Rejected(error) if !error.is_limit() => Some(Outcome::TypeError),
            _ => None,
        }
    }
}
