//! The notions of reduction on intrinsic terms, with a store and a pc.

use super::{CELL_FUEL, Cast, Form, Gradual, Intrinsic, forms::Protection, pc};
use crate::{
    Basis, Halt, Snapshot, StepRule as Rule, Upgrade, icod, idom, ilat,
    intrinsic::{Decider, Redex},
    iref,
    step::Contraction,
    stepper::Dynamics,
    work::Work,
};
use agt_spec::{Evidence, Span, Type, Value};

pub(super) struct Rules<'a> {
    pub basis: Basis<'a>,
    pub gradual: Gradual,
    pub store: Vec<Cell>,
}

pub(super) struct Cell {
    /// `ε u`, at the cell's type.
    pub held: Cast,
    allocation: Span,
}

impl Rules<'_> {
    /// `π ∨ lbl(ε)`, for the `ε u` that decides what happens next.
    fn raised(&self, pc: Decider, by: &Cast) -> Result<Decider, Halt> {
        let (by, join) = (by.decider(), |a, b| {
            self.basis.typing.join(a, b).ok_or(Halt::NO_JOIN)
        });
        Ok(Decider {
            labels: pc::raised(self.basis, pc.labels, by.labels)?,
            own: join(pc.own, by.own)?,
            target: join(pc.target, by.target)?,
        })
    }

    fn cell_of(&self, reference: &Cast) -> Result<(usize, &Cell), Halt> {
        let number = reference.term.form.cell()?;
        Ok((number, self.store.get(number).ok_or(Halt::WRONG_FORM)?))
    }
}

/// `prot lbl(ε₁) (ε t)`, for a result `ε t` that `ε₁ u` decided, and that runs under a pc.
fn protect(decider: &Cast, pc: Decider, result: Cast, ty: &Type) -> Intrinsic {
    Intrinsic::new(
        Form::Prot(
            Protection {
                decider: decider.decider(),
                pc,
            }
            .into(),
        ),
        ty.clone(),
        [result],
    )
}

impl Dynamics for Rules<'_> {
    type Term = Intrinsic;
    type Ambient = Decider;

    fn contract(
        &mut self,
        redex: &Intrinsic,
        pc: Decider,
        work: &mut Work,
    ) -> Contraction<Intrinsic> {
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

            // As in sec, and the body runs under ((π ∨ lbl ε) ∘ φ) ∘ ilat(ε).
            Redex::Form(Form::App(permit), [function, argument]) => Rule::App.gives(|| {
                let own = function.term.ty.as_arrow().ok_or(Halt::WRONG_FORM)?;
                let used = function.target.as_arrow().ok_or(Halt::WRONG_FORM)?;
                let passed = work.compose(&argument.by, &function.by.part(idom)?)?;
                let caller = self.raised(pc, function)?;
                let permitted = work.compose_labels(caller.labels, *permit)?;
                let labels = work.compose_labels(permitted, function.by.part(ilat)?)?;
                let callee = Decider {
                    labels,
                    own: caller.own,
                    target: own.pc.ok_or(Halt::WRONG_FORM)?,
                };
                let body = function
                    .term
                    .body()?
                    .substitute(&argument.recast(passed, own.domain).ascribed(), work)?;
                let result = Cast {
                    by: function.by.part(icod)?,
                    term: body,
                    target: used.codomain.clone(),
                };
                Ok(protect(function, callee, result, ty))
            }),

            // As in sec, and the branch runs under π ∨ lbl(ε).
            Redex::Form(Form::If, [guard, yes, no]) => {
                let truth = guard.term.form.truth()?;
                let taken = Cast::clone(if truth { yes } else { no });
                Rule::branch(truth).gives(|| Ok(protect(guard, self.raised(pc, guard)?, taken, ty)))
            }

            // prot <g,h> (<S,T> u)  →  <S ∨ g, T ∨ h> u
            Redex::Form(Form::Prot(protection), [value]) => {
                Rule::Prot.gives(|| Ok(value.stamped(basis, &protection.decider, ty)?.ascribed()))
            }

            // let x = ε u in t  →  [ε u / x] t
            Redex::Form(Form::Let(_), [value]) => Rule::Let.gives(|| {
                redex
                    .body()?
                    .substitute(&Cast::clone(value).ascribed(), work)
            }),

            // ref[S] (ε u)  →  o, where o holds (ε ∨ (π ∘ φ)) u
            Redex::Form(Form::Alloc(permit), [value]) => Rule::Alloc.gives(|| {
                work.spend(CELL_FUEL)?;
                let permitted = Decider {
                    labels: work.compose_labels(pc.labels, *permit)?,
                    ..pc
                };
                let held = value.stamped(basis, &permitted, &value.target)?;
                self.store.push(Cell {
                    held,
                    allocation: permit.origin,
                });
                Ok(Intrinsic::new(
                    Form::Cell(self.store.len() - 1),
                    ty.clone(),
                    [],
                ))
            }),

            // !(ε o)  →  ((ε₀ ∘ iref ε) ∨ lbl ε) u, where o holds ε₀ u
            Redex::Form(Form::Read, [reference]) => Rule::Read.gives(|| {
                let (_, Cell { held, .. }) = self.cell_of(reference)?;
                let seen = work.compose(&held.by, &reference.by.part(iref)?)?;
                Ok(held
                    .recast(seen, ty)
                    .stamped(basis, &reference.decider(), ty)?
                    .ascribed())
            }),

            // (ε o) := (ε′ u)  →  unit, and with κ = π ∨ lbl(ε), o holds
            // ((ε′ ∘ iref(ε)⁻¹) ∨ ((κ ∘ φ) ∘ lbl(iref(ε)⁻¹))) u
            Redex::Form(Form::Write(permit), [reference, value]) => Rule::Write.gives(|| {
                let (cell, Cell { held, allocation }) = self.cell_of(reference)?;
                let inward = reference
                    .by
                    .part(|evidence| iref(evidence).map(Evidence::swapped))?;
                let stored = work.compose(&value.by, &inward)?;
                let writer = self.raised(pc, reference)?;
                let permitted = work.compose_labels(writer.labels, *permit)?;
                let context = Decider {
                    labels: work.compose_labels(permitted, inward.labels())?,
                    ..writer
                };
                let upgrade = Upgrade {
                    cell,
                    allocation: *allocation,
                    write: permit.origin,
                    pc: writer.labels,
                    held: held.by.evidence.labels(),
                };
                self.gradual.check_upgrade(basis.lattice, upgrade)?;
                self.store[cell].held =
                    value
                        .recast(stored, &held.target)
                        .stamped(basis, &context, &held.target)?;
                Ok(Intrinsic::new(Form::Unit, ty.clone(), []))
            }),

            Redex::Form(..) => Err(Halt::NO_RULE),
        }
    }

    fn inside(&self, frame: &Intrinsic, around: Decider) -> Result<Decider, Halt> {
        Ok(if let Form::Prot(protection) = &frame.form {
            protection.pc
        } else {
            around
        })
    }

    fn check(&self, term: &Intrinsic) -> Result<Type, String> {
        self.configured(term).map(|()| term.ty.clone())
    }

    fn pc(&self, pc: Decider) -> Option<Value> {
        Some(pc.labels.evidence.into())
    }

    fn cell(&self, number: usize) -> Option<Snapshot> {
        Some(self.store.get(number)?.held.clone().snapshot())
    }
}
