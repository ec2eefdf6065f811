//! What one writes by hand: algorithmic operators, and a type checker and an evaluator for `sec`
//! and `ref`.
//!
//! This crate shares no operator and no rule with `agt-derive`, so their agreement means something.
//! It is internal to `agt`, whose own library is the stable interface.

mod code;
mod consistency;
mod evaluate;
pub mod labels;
mod named;
mod types;
mod typing;

pub use consistency::Consistency;
pub use named::{OnLabels, Written, apply_on_labels, on_labels};
pub use types::{Algorithmic, label_variances, variance};

use agt_spec::{Grad, Lattice, Outcome, Term, Type};

/// Which rules a program runs by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    /// A result takes on the evidence of the value that decided it, and a write makes the upgrade check.
    Protected,
    /// The same without the upgrade check.
    Unchecked,
    /// As in the paper, with faults 3 and 4.
    Printed,
    /// No `?` is allowed. A program without one runs as it does in the gradual language.
    Static,
}

/// A limit that a program goes past, so that it has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PastTheLimit;

/// What came of a program.
#[derive(Clone, Debug)]
pub struct Ran {
    /// Its type, if it has one.
    pub ty: Option<Type>,
    /// Its outcome.
    pub outcome: Outcome,
    /// What is known of its value's own label, if it has a value.
    pub label: Option<Grad>,
}

/// The hand-written language. A term with a pc on its functions is one of `ref`.
#[derive(Clone, Copy)]
pub struct Interpreter<'a> {
    /// The labels.
    pub lattice: &'a Lattice,
    /// The flat operators, for typing.
    pub typing: &'a Algorithmic,
    /// The operators on evidence.
    pub evidence: &'a Algorithmic,
    /// Whether it is `ref`, which has a pc and cells.
    pub has_pc: bool,
    /// How programs run.
    pub reduction: Reduction,
}

impl Interpreter<'_> {
    /// The type of a closed term, if it has one.
    pub fn type_of(self, term: &Term) -> Result<Option<Type>, PastTheLimit> {
        Ok(typing::check(self, term)?.map(|program| program.ty))
    }

    /// The type and the outcome of a closed term.
    pub fn run(self, term: &Term, fuel: u64) -> Result<Ran, PastTheLimit> {
        let Some(program) = typing::check(self, term)? else {
            return Ok(Ran {
                ty: None,
                outcome: Outcome::TypeError,
                label: None,
            });
        };
        let (outcome, label) = evaluate::evaluate(self, &program.code, fuel)?;
        let label = outcome
            .is_value()
            .then(|| label.unwrap_or(program.ty.label()));
        Ok(Ran {
            ty: Some(program.ty),
            outcome,
            label,
        })
    }
}
