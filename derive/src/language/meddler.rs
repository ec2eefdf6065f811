//! The places where a mutant may leave out part of the recipe, or tamper with a value.
//!
//! The mistakes themselves live with the mutants, so the recipe has no switch of its own.

use super::{Id, NodeId, Tables, Value};
use agt_spec::{Evidence, Name, language::Form};

/// Something that the recipe does for a form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Duty {
    /// Giving evidence to the subterm at a position.
    Evidence(usize),
    /// Checking the premise at a position again when the form steps.
    Recheck(usize),
    /// Casting a value that `with` binds.
    Argument,
    /// Casting a value that is stored.
    Stored,
    /// Casting the pc that a subterm runs under.
    Pc,
    /// Casting a step's result.
    Result,
    /// Taking a value into another, or into a cell, through its evidence.
    Entering,
    /// The same for the pc.
    PcEntering,
    /// Taking a part out of a value, or out of a cell, through its evidence.
    Leaving,
    /// Putting the pc back after a subterm.
    RestoringPc,
}

/// Where a value has just come from.
#[derive(Clone, Copy)]
pub enum Point<'e> {
    /// A variable.
    Variable(&'e Name),
    /// It is about to be bound to a variable.
    Bound(&'e Name),
    /// A value form.
    Made,
    /// The operand at a position, after its cast. Before that it was the given value.
    Operand(usize, &'e Value),
    /// A `prot`, before which it was the given value.
    Protected(&'e Value),
    /// A step.
    Stepped,
}

/// A value on its way.
#[derive(Clone, Copy)]
pub struct Event<'e> {
    /// Where it comes from.
    pub point: Point<'e>,
    /// The node of the program where that is.
    pub site: NodeId,
    /// That node's form.
    pub form: Form,
}

/// A mistake in the recipe or in an evaluator's machinery. By default it changes nothing.
pub trait Meddler {
    /// A run begins.
    fn begin(&self) {}

    /// Whether a form does without something.
    fn skips(&self, _form: Form, _duty: Duty) -> bool {
        false
    }

    /// Whether the premise at a position is taken to hold, given the names so far and the right answer.
    fn premise(
        &self,
        _tables: &Tables,
        _form: Form,
        _position: usize,
        _names: &[Id],
        right: bool,
    ) -> bool {
        right
    }

    /// The value that goes on in place of one.
    fn value(&self, _tables: &Tables, _event: Event, value: Value) -> Value {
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
