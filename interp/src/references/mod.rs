//! The language with mutable cells and a pc label, in the style of GSL_Ref.

mod elaborate;
mod evaluate;
mod forms;
mod pc;
mod reduce;
mod static_evaluate;
mod static_reduce;
mod typing;
mod validate;

use crate::{
    Basis, Calculus, Checker, Derivation, Halt, Machine, Observed, Typed, stepper::Stepper,
};
use agt_spec::{Grad, Term};
use forms::Form;

type Intrinsic = crate::Intrinsic<Form>;
type Cast = crate::Cast<Form>;

/// The fuel that a new cell costs, which bounds the memory of a program that allocates without end.
const CELL_FUEL: u64 = 16;

/// The static language.
pub struct Static;

/// The gradual language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gradual {
    /// With the upgrade check, which noninterference needs.
    Checked,
    /// With only the checks that AGT derives, which keep the dynamic guarantee.
    Unchecked,
}

impl Calculus for Gradual {
    fn is_gradual(&self) -> bool {
        true
    }

    fn judge<'t>(&self, checker: &mut Checker<'_, 't>, term: &'t Term) -> Typed<Derivation<'t>> {
        typing::judge(checker, checker.bottom, term)
    }

    fn load<'a>(
        &self,
        basis: Basis<'a>,
        program: &Derivation,
        fuel: u64,
    ) -> Result<Box<dyn Machine + 'a>, Halt> {
        let rules = reduce::Rules {
            basis,
            gradual: *self,
            store: vec![],
        };
        Ok(Stepper::start(
            basis,
            rules,
            elaborate::elaborate(basis, program)?,
            pc::initial(basis),
            fuel,
        ))
    }

    fn observe(&self, basis: Basis, program: &Derivation, fuel: u64) -> Result<Observed, Halt> {
        evaluate::evaluate(basis, *self, &elaborate::elaborate(basis, program)?, fuel)
    }
}

impl Calculus for Static {
    fn is_gradual(&self) -> bool {
        false
    }

    fn judge<'t>(&self, checker: &mut Checker<'_, 't>, term: &'t Term) -> Typed<Derivation<'t>> {
        typing::judge(checker, checker.bottom, term)
    }

    fn load<'a>(
        &self,
        basis: Basis<'a>,
        program: &Derivation,
        fuel: u64,
    ) -> Result<Box<dyn Machine + 'a>, Halt> {
        let (rules, pc) = (
            static_reduce::Rules {
                basis,
                store: vec![],
            },
            Grad::Known(basis.lattice.bottom()),
        );
        Ok(Stepper::start(basis, rules, program.term.clone(), pc, fuel))
    }

    fn observe(&self, basis: Basis, program: &Derivation, fuel: u64) -> Result<Observed, Halt> {
        static_evaluate::evaluate(basis, program, fuel)
    }
}
