//! From a typing derivation to an intrinsic term: each consistent judgment gets its interior as evidence.

use super::{Cast, Form, Gradual, Intrinsic};
use crate::{Basis, Derivation, Halt};
use agt_spec::{Form as Source, Grad, Type, deep};

impl Gradual {
    /// The intrinsic term of a derivation.
    pub fn elaborate(self, basis: Basis, derivation: &Derivation) -> Result<Intrinsic, Halt> {
        let term = |premise: &Derivation| deep(|| self.elaborate(basis, premise));
        let cast = |premise: &Derivation| Cast::of_premise(basis, term(premise)?, premise);
        let ty = derivation.ty.clone();
        Ok(match (&derivation.term.form, derivation.premises()) {
            (Source::Var(x), []) => {
                Intrinsic::new(Form::Var(x.clone(), derivation.distance), ty, [])
            }

            (Source::Bool(truth, _), []) => Intrinsic::new(Form::Bool(*truth), ty, []),

            (Source::Fun(function), [body]) => {
                Intrinsic::binding(Form::Fun(function.parameter.clone()), ty, [], term(body)?)
            }

            (Source::Op(op, ..), [left, right]) => {
                Intrinsic::new(Form::Op(*op), ty, [cast(left)?, cast(right)?])
            }

            (Source::App(..), [function, argument]) => {
                Intrinsic::new(Form::App, ty, [cast(function)?, cast(argument)?])
            }

            (Source::If(..), [guard, yes, no]) => {
                let target = self.branch_target(yes.target(), &derivation.ty);
                let branch = |premise: &Derivation| {
                    Cast::new(basis, term(premise)?, target, premise.term.span)
                };
                Intrinsic::new(Form::If, ty, [cast(guard)?, branch(yes)?, branch(no)?])
            }

            (Source::Ascribe(..), [inner]) => {
                Cast::new(basis, term(inner)?, &ty, derivation.annotation_span())?.ascribed()
            }

            (Source::Let(x, ..), [bound, body]) => {
                let arrow = Type::fun(
                    bound.target().clone(),
                    Grad::Known(basis.lattice.bottom()),
                    body.ty.clone(),
                );
                let function =
                    Intrinsic::binding(Form::Fun(x.clone()), arrow.clone(), [], term(body)?);
                Intrinsic::new(
                    Form::App,
                    ty,
                    [
                        Cast::new(basis, function, &arrow, body.term.span)?,
                        cast(bound)?,
                    ],
                )
            }

            _ => return Err(Halt::Stuck("the gradual language has no such term")),
        })
    }
}
