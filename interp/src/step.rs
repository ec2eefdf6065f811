//! One step of reduction, as traces and coverage see it.

use crate::{Halt, Trap};
use agt_spec::{
    Term, Type, Value,
    notation::{Print, Printer},
};

/// A reduction rule, with the name that it has in traces and tags. `Rg` and `Rgerr` are the paper's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[allow(missing_docs)]
pub enum StepRule {
    #[strum(serialize = "Rop")]
    Op,
    #[strum(serialize = "Rapp")]
    App,
    #[strum(serialize = "Rapperr")]
    AppError,
    #[strum(serialize = "Rif-true")]
    IfTrue,
    #[strum(serialize = "Rif-false")]
    IfFalse,
    #[strum(serialize = "Rg")]
    Compose,
    #[strum(serialize = "Rgerr")]
    ComposeError,
    #[strum(serialize = "Rprot")]
    Prot,
    #[strum(serialize = "Rasc")]
    Ascribe,
    #[strum(serialize = "Rstamp")]
    Stamp,
    #[strum(serialize = "Rlet")]
    Let,
    #[strum(serialize = "Rref")]
    Alloc,
    #[strum(serialize = "Rreferr")]
    AllocError,
    #[strum(serialize = "Rderef")]
    Read,
    #[strum(serialize = "Rdereferr")]
    ReadError,
    #[strum(serialize = "Rassign")]
    Write,
    #[strum(serialize = "Rassignerr")]
    WriteError,
    #[strum(serialize = "Rupgrade")]
    Upgrade,
}

/// A rule, and the term that it gives or the reason why it gives none.
pub(crate) type Contraction<T> = Result<(StepRule, Result<T, Box<Trap>>), Halt>;

impl StepRule {
    /// Its name.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn branch(truth: bool) -> StepRule {
        if truth {
            StepRule::IfTrue
        } else {
            StepRule::IfFalse
        }
    }

    /// Applies this rule. If a check in it fails, the step is by the matching rule for errors.
    pub(crate) fn gives<T>(self, rule: impl FnOnce() -> Result<T, Halt>) -> Contraction<T> {
        match rule() {
            Ok(term) => Ok((self, Ok(term))),
            Err(Halt::Trap(trap)) => Ok((self.failing(&trap), Err(trap))),
            Err(halt) => Err(halt),
        }
    }

    fn failing(self, trap: &Trap) -> StepRule {
        match (self, trap) {
            (_, Trap::Upgrade(_)) => StepRule::Upgrade,
            (StepRule::App, _) => StepRule::AppError,
            (StepRule::Alloc, _) => StepRule::AllocError,
            (StepRule::Read, _) => StepRule::ReadError,
            (StepRule::Write, _) => StepRule::WriteError,
            _ => StepRule::ComposeError,
        }
    }
}

/// One step.
pub struct Step {
    /// Its rule.
    pub rule: StepRule,
    /// The part of the term that it rewrote.
    pub redex: Snapshot,
    /// The evidence that it composed, in order.
    pub compositions: Vec<Composition>,
}

/// `first ∘ second`.
pub struct Composition {
    /// The evidence so far.
    pub first: Value,
    /// The evidence of what is demanded.
    pub second: Value,
    /// Their composition, if it is defined.
    pub result: Option<Value>,
}

/// A term under reduction, in whichever language.
pub enum Snapshot {
    /// In a static language it is a source term.
    Source(Term),
    /// In a gradual one it has evidence, and knows its type.
    #[allow(missing_docs)]
    Intrinsic { term: Box<dyn Print>, ty: Type },
}

impl Print for Snapshot {
    fn print(&self, printer: &mut Printer) {
        match self {
            Snapshot::Source(term) => term.print(printer),
            Snapshot::Intrinsic { term, .. } => term.print(printer),
        }
    }
}
