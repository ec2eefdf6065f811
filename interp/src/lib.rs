//! What one writes by hand: algorithmic operators, and a type checker and two evaluators for `sec`
//! and `ref`, one gradual and one static.
//!
//! Start at [`labels`] for the operators, and at `evaluate.rs` for programs.
//!
//! This crate shares no operator and no rule with `agt-derive`, so their agreement means something.
//! It is internal to `agt`, whose own library is the stable interface.

mod code;
mod consistency;
mod evaluate;
pub mod labels;
mod named;
mod statics;
mod types;
mod typing;

pub use consistency::Consistency;
pub use named::{OnLabels, Written, apply_on_labels, on_labels};
pub use types::{Algorithmic, label_variances, variance};

use agt_spec::{Evidence, Label, Lattice, Outcome, Term, Type};

/// Pending computations, each of which is a call on the stack.
const PENDING: usize = 200_000;

/// Which rules a program runs by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    /// A result takes on the evidence of the value that decided it, and a write makes the upgrade check.
    Protected,
    /// The same without the upgrade check.
    Unchecked,
    /// As in the paper, with faults 3 and 4.
    Printed,
    /// No `?` is allowed, and there is no evidence.
    Static,
}

/// Why a program has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoAnswer {
    /// It goes past a limit.
    PastTheLimit,
    /// It is well typed, and a value in it has the wrong form. That is a fault of this crate.
    Stuck,
}

/// What came of a program.
#[derive(Clone, Debug)]
pub struct Ran {
    /// Its type, if it has one.
    pub ty: Option<Type>,
    /// Its outcome.
    pub outcome: Outcome,
    /// In the gradual language, its value's evidence, unless that is a bare `u`.
    pub evidence: Option<Evidence>,
    /// In the static language, its value's label.
    pub label: Option<Label>,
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
    pub fn type_of(self, term: &Term) -> Result<Option<Type>, NoAnswer> {
        Ok(typing::check(self, term)?.map(|program| program.ty))
    }

    /// The type and the outcome of a closed term.
    pub fn run(self, term: &Term, fuel: u64) -> Result<Ran, NoAnswer> {
        let mut ran = Ran {
            ty: None,
            outcome: Outcome::TypeError,
            evidence: None,
            label: None,
        };
        let Some(program) = typing::check(self, term)? else {
            return Ok(ran);
        };
        if self.reduction == Reduction::Static {
            let (outcome, label) = statics::evaluate(self.lattice, term, fuel)?;
            (ran.outcome, ran.label) = (outcome, Some(label));
        } else {
            (ran.outcome, ran.evidence) = evaluate::evaluate(self, &program.code, fuel)?;
        }
        Ok(Ran {
            ty: Some(program.ty),
            ..ran
        })
    }
}
