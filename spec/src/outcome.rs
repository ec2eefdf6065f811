//! What a program comes to.

use std::fmt;

/// The answer of `run`, beside the program's type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    /// A value, by the name of its form.
    Value(&'static str),
    /// An integer.
    Integer(i64),
    /// A run-time error.
    Error,
    /// The program is not well typed.
    TypeError,
}

impl Outcome {
    /// What a form named `fun` gives.
    pub const FUNCTION: Outcome = Outcome::Value("function");
    /// What a cell gives.
    pub const REFERENCE: Outcome = Outcome::Value("reference");

    /// Whether it is neither kind of error.
    pub fn is_value(self) -> bool {
        !matches!(self, Outcome::Error | Outcome::TypeError)
    }
}

/// Its name in suites and the protocol.
impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Outcome::Value(name) => f.write_str(name),
            Outcome::Integer(integer) => integer.fmt(f),
            Outcome::Error => f.write_str("error"),
            Outcome::TypeError => f.write_str("type-error"),
        }
    }
}
