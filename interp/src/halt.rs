//! The ways in which evaluation ends without a value.

use crate::Justification;
use agt_spec::{Evidence, Grad, Span};

/// Why there is no value. Only a trap is the program's outcome `error`.
#[derive(Clone, Debug)]
pub enum Halt {
    /// A run-time check failed.
    Trap(Box<Trap>),
    /// The limit on steps was reached.
    OutOfFuel,
    /// The limit on pending computations was reached.
    TooDeep,
    /// No rule applies, so the operators or the interpreter are wrong.
    Stuck(&'static str),
}

impl Halt {
    pub(crate) const NO_JOIN: Halt = Halt::Stuck("a join of labels is undefined");
    pub(crate) const NO_INTERIOR: Halt = Halt::Stuck("a consistent judgment has no interior");
    pub(crate) const NO_RULE: Halt = Halt::Stuck("no reduction rule applies");
    pub(crate) const WRONG_FORM: Halt = Halt::Stuck("a value has the wrong form");
}

/// A run-time error.
#[derive(Clone, Debug)]
pub enum Trap {
    /// A value's evidence does not compose with what is demanded of it.
    Value {
        /// The evidence that it carries.
        carried: Justification,
        /// The evidence of the demand.
        demanded: Justification,
    },
    /// The pc's evidence does not compose with that of an effect.
    Effect {
        /// The pc.
        pc: Justification<Grad>,
        /// The evidence of the effect.
        demanded: Justification<Grad>,
    },
    /// An assignment fails the upgrade check.
    Upgrade(Upgrade),
}

/// A write to a cell that is less secret than the pc.
#[derive(Clone, Debug)]
pub struct Upgrade {
    /// The cell's number.
    pub cell: usize,
    /// The `ref` that made the cell.
    pub allocation: Span,
    /// The assignment.
    pub write: Span,
    /// The pc, joined with the reference's label.
    pub pc: Justification<Grad>,
    /// The labels of the value that would be overwritten.
    pub held: Evidence<Grad>,
}

impl From<Trap> for Halt {
    fn from(trap: Trap) -> Halt {
        Halt::Trap(Box::new(trap))
    }
}
