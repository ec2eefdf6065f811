//! From a typing derivation to an intrinsic term: each consistent judgment gets its interior as evidence.

use super::{Cast, Form, Intrinsic, forms::Permit};
use crate::{Basis, Derivation, Effect, Halt};
use agt_spec::{Form as Source, deep};

/// φ = `interior.flows(pc ∨ g, b)`, with the flat join.
fn permit(basis: Basis, derivation: &Derivation) -> Result<Permit, Halt> {
    let Effect { pc, decider, bound } = derivation.effect.ok_or(Halt::NO_INTERIOR)?;
    let joined = basis.typing.join(pc, decider).ok_or(Halt::NO_JOIN)?;
    let evidence = basis
        .evidence
        .interior_flows(joined, bound)
        .ok_or(Halt::NO_INTERIOR)?;
    Ok(Permit {
        evidence,
        origin: derivation.term.span,
    })
}

pub(super) fn elaborate(basis: Basis, derivation: &Derivation) -> Result<Intrinsic, Halt> {
    let term = |premise: &Derivation| deep(|| elaborate(basis, premise));
    let cast = |premise: &Derivation| Cast::of_premise(basis, term(premise)?, premise);
    let (ty, permit) = (derivation.ty.clone(), || permit(basis, derivation));
    Ok(match (&derivation.term.form, derivation.premises()) {
        (Source::Var(x), []) => Intrinsic::new(Form::Var(x.clone(), derivation.distance), ty, []),
        (Source::Bool(truth, _), []) => Intrinsic::new(Form::Bool(*truth), ty, []),
        (Source::Unit(_), []) => Intrinsic::new(Form::Unit, ty, []),
        (Source::Fun(function), [body]) => {
            Intrinsic::binding(Form::Fun(function.parameter.clone()), ty, [], term(body)?)
        }
        (Source::Op(op, ..), [left, right]) => {
            Intrinsic::new(Form::Op(*op), ty, [cast(left)?, cast(right)?])
        }
        (Source::App(..), [function, argument]) => {
            Intrinsic::new(Form::App(permit()?), ty, [cast(function)?, cast(argument)?])
        }
        (Source::If(..), [guard, yes, no]) => {
            Intrinsic::new(Form::If, ty, [cast(guard)?, cast(yes)?, cast(no)?])
        }
        (Source::Ascribe(..), [inner]) => {
            Cast::new(basis, term(inner)?, &ty, derivation.annotation_span())?.ascribed()
        }
        (Source::Let(x, ..), [bound, body]) => {
            Intrinsic::binding(Form::Let(Some(x.clone())), ty, [cast(bound)?], term(body)?)
        }
        (Source::Seq(..), [first, second]) => {
            Intrinsic::binding(Form::Let(None), ty, [cast(first)?], term(second)?)
        }
        (Source::Alloc(..), [value]) => Intrinsic::new(Form::Alloc(permit()?), ty, [cast(value)?]),
        (Source::Read(_), [reference]) => Intrinsic::new(Form::Read, ty, [cast(reference)?]),
        (Source::Write(..), [reference, value]) => {
            Intrinsic::new(Form::Write(permit()?), ty, [cast(reference)?, cast(value)?])
        }
        _ => return Err(Halt::Stuck("the gradual language has no such term")),
    })
}
