//! The notions of reduction on intrinsic terms (Figure 5).

use super::{Cast, Form, Gradual, Intrinsic};
use crate::{
    Basis, Halt, StepRule as Rule, idom, intrinsic::Redex, step::Contraction, stepper::Dynamics,
    work::Work,
};
use agt_spec::Type;

pub(super) struct Rules<'a> {
    pub basis: Basis<'a>,
    pub gradual: Gradual,
}

impl Rules<'_> {
    /// `prot lbl(ε₁) (ε t)`, for a result `ε t` that `ε₁ u` decided.
    fn protect(&self, decider: &Cast, result: Cast, ty: &Type) -> Intrinsic {
        if self.gradual.protects() {
            Intrinsic::new(Form::Prot(decider.decider().into()), ty.clone(), [result])
        } else {
            Cast {
                target: ty.clone(),
                ..result
            }
            .ascribed()
        }
    }
}

impl Dynamics for Rules<'_> {
    type Term = Intrinsic;
    type Ambient = ();

    fn contract(&mut self, redex: &Intrinsic, (): (), work: &mut Work) -> Contraction<Intrinsic> {
        let (basis, ty) = (self.basis, &redex.ty);
        match redex.redex() {
            // ε₁ (ε₂ u :: S)  →  (ε₂ ∘ ε₁) u
            Redex::Casts {
                position,
                outer,
                inner,
            } => Rule::Compose.gives(|| {
                let composed = work.compose(&inner.by, &outer.by)?;
                Ok(redex.with_operand(position, inner.recast(composed, &outer.target)))
            }),

            // ε₁ b₁ ⊕ ε₂ b₂  →  (ε₁ ∨ ε₂) (b₁ ⊕ b₂)
            Redex::Form(Form::Op(op), [left, right]) => Rule::Op.gives(|| {
                let mut result = left.stamped(basis, &right.decider(), ty)?;
                result.term.form =
                    Form::Bool(op.apply(left.term.form.truth()?, right.term.form.truth()?));
                Ok(result.ascribed())
            }),

            // (ε₁ (fun x => t)) (ε₂ u)  →  prot lbl(ε₁) (icod(ε₁) [(ε₂ ∘ idom(ε₁)) u / x] t)
            Redex::Form(Form::App, [function, argument]) => Rule::App.gives(|| {
                let own = function.term.ty.as_arrow().ok_or(Halt::WRONG_FORM)?;
                let used = function.target.as_arrow().ok_or(Halt::WRONG_FORM)?;
                let passed = work.compose(&argument.by, &function.by.part(idom)?)?;
                let body = function
                    .term
                    .body()?
                    .substitute(&argument.recast(passed, own.domain).ascribed(), work)?;
                let returned = self.gradual.codomain(&function.by, basis.evidence)?;
                Ok(self.protect(
                    function,
                    Cast {
                        by: returned,
                        term: body,
                        target: used.codomain.clone(),
                    },
                    ty,
                ))
            }),

            // if ε₁ true then ε₂ t₂ else ε₃ t₃  →  prot lbl(ε₁) (ε₂ t₂)
            Redex::Form(Form::If, [guard, yes, no]) => {
                let truth = guard.term.form.truth()?;
                Rule::branch(truth).gives(|| {
                    Ok(self.protect(guard, Cast::clone(if truth { yes } else { no }), ty))
                })
            }

            // prot <g,h> (<S,T> u)  →  <S ∨ g, T ∨ h> u
            Redex::Form(Form::Prot(decider), [value]) => {
                Rule::Prot.gives(|| Ok(value.stamped(basis, decider, ty)?.ascribed()))
            }

            Redex::Form(..) => Err(Halt::NO_RULE),
        }
    }

    fn check(&self, term: &Intrinsic) -> Result<Type, String> {
        self.formed(term, &mut vec![]).map(|()| term.ty.clone())
    }
}
