//! The places where a mutant may tamper with the machine's own workings, which no rule speaks of.

use super::{Id, NodeId, Tables, Value};
use agt_spec::{Evidence, Name, language::Form};

/// Where a value has just come from.
#[derive(Clone, Copy)]
pub enum Point<'e> {
    /// A variable.
    Variable(&'e Name),
    /// It is about to be bound to a variable.
    Bound(&'e Name),
    /// A value form.
    Made,
    /// The operand at a position, after its cast.
    Operand(usize),
    /// A `prot`, before which it was the given value. It says whether the value is compound.
    Protected(&'e Value, bool),
    /// A step.
    Stepped,
}

/// A mistake in the machine. By default it changes nothing.
pub trait Meddler {
    /// A run begins.
    fn begin(&self) {}

    /// Whether a form puts the pc back after a subterm that it has changed it for.
    fn restores_pc(&self, _form: Form) -> bool {
        true
    }

    /// The value that goes on in place of one, at a node of the program.
    fn value(&self, _point: Point, _site: NodeId, value: Value) -> Value {
        value
    }

    /// What two pieces of evidence on types compose to, given the right answer.
    fn compose(
        &self,
        _tables: &Tables,
        _first: Evidence<Id>,
        _second: Evidence<Id>,
        right: Option<Evidence<Id>>,
    ) -> Option<Evidence<Id>> {
        right
    }
}
