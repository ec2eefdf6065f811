//! The paper's calculus: λSEC, and its gradual counterpart.

mod elaborate;
mod evaluate;
mod forms;
mod reduce;
mod static_evaluate;
mod static_reduce;
mod typing;
mod validate;

pub use forms::Form;

use crate::{
    Basis, Calculus, Checker, Derivation, Halt, Justification, Machine, Observed, Typed, icod,
    stepper::Stepper,
};
use agt_spec::{Operators, Term, Type};

/// An intrinsic term (Figure 4).
pub type Intrinsic = crate::Intrinsic<Form>;
/// `ε t`.
pub type Cast = crate::Cast<Form>;

/// λSEC.
pub struct Static;

/// The gradual language, with one of two sets of reduction rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gradual {
    /// A result takes on the evidence of the value that decided it.
    Protected,
    /// As in the paper, with faults 3 and 4.
    Printed,
}

/// These three methods are the whole difference between the two sets of rules.
impl Gradual {
    /// Whether `if` and application step to `prot lbl(ε₁) (ε t)`. As printed they step to `ε t :: S`,
    /// which drops the guard's evidence (fault 3).
    fn protects(self) -> bool {
        self == Gradual::Protected
    }

    /// The type that a branch's evidence is taken against: the branches' join, or as printed that join stamped.
    fn branch_target<'t>(self, joined: &'t Type, stamped: &'t Type) -> &'t Type {
        if self.protects() { joined } else { stamped }
    }

    /// The evidence for a function's body. As printed, `icod` stamps it although the body is not stamped (fault 4).
    fn codomain(
        self,
        function: &Justification,
        operators: &dyn Operators,
    ) -> Result<Justification, Halt> {
        let codomain = function.part(icod)?;
        if self.protects() {
            Ok(codomain)
        } else {
            codomain.stamped(function.labels(), operators)
        }
    }
}

impl Calculus for Gradual {
    fn is_gradual(&self) -> bool {
        true
    }

    fn judge<'t>(&self, checker: &mut Checker<'_, 't>, term: &'t Term) -> Typed<Derivation<'t>> {
        typing::judge(checker, term)
    }

    fn load<'a>(
        &self,
        basis: Basis<'a>,
        program: &Derivation,
        fuel: u64,
    ) -> Result<Box<dyn Machine + 'a>, Halt> {
        Ok(Stepper::start(
            basis,
            reduce::Rules {
                basis,
                gradual: *self,
            },
            self.elaborate(basis, program)?,
            (),
            fuel,
        ))
    }

    fn observe(&self, basis: Basis, program: &Derivation, fuel: u64) -> Result<Observed, Halt> {
        self.evaluate(basis, &self.elaborate(basis, program)?, fuel)
    }
}

impl Calculus for Static {
    fn is_gradual(&self) -> bool {
        false
    }

    fn judge<'t>(&self, checker: &mut Checker<'_, 't>, term: &'t Term) -> Typed<Derivation<'t>> {
        typing::judge(checker, term)
    }

    fn load<'a>(
        &self,
        basis: Basis<'a>,
        program: &Derivation,
        fuel: u64,
    ) -> Result<Box<dyn Machine + 'a>, Halt> {
        Ok(Stepper::start(
            basis,
            static_reduce::Rules(basis),
            program.term.clone(),
            (),
            fuel,
        ))
    }

    fn observe(&self, basis: Basis, program: &Derivation, fuel: u64) -> Result<Observed, Halt> {
        static_evaluate::evaluate(basis, program, fuel)
    }
}
