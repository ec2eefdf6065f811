//! The notions of reduction of the static language. The pc is the join of the stamps around the redex.

use super::{CELL_FUEL, Static};
use crate::{
    Basis, Halt, Snapshot, StepRule as Rule,
    step::Contraction,
    stepper::Dynamics,
    substitution::{raised, stamp, substitute, type_of},
    work::Work,
};
use agt_spec::{Form, Function, Grad, Term, Type, Value};

pub(super) struct Rules<'a> {
    pub basis: Basis<'a>,
    pub store: Vec<Cell>,
}

pub(super) struct Cell {
    held: Term,
    ty: Type,
}

impl Dynamics for Rules<'_> {
    type Term = Term;
    type Ambient = Grad;

    fn contract(&mut self, redex: &Term, pc: Grad, work: &mut Work) -> Contraction<Term> {
        let (basis, bottom) = (self.basis, Grad::Known(self.basis.lattice.bottom()));
        let mut operands = redex.children().map(|child| &child.form);
        match (&redex.form, operands.next(), operands.next()) {
            (Form::Op(op, ..), Some(&Form::Bool(b1, l1)), Some(&Form::Bool(b2, l2))) => {
                Rule::Op.gives(|| raised(basis, &Term::boolean(op.apply(b1, b2), l1), l2))
            }

            (
                Form::App(_, argument),
                Some(Form::Fun(Function {
                    label,
                    parameter,
                    body,
                    ..
                })),
                _,
            ) => {
                Rule::App.gives(|| Ok(stamp(substitute(body, parameter, argument, work)?, *label)))
            }

            (Form::If(_, yes, no), Some(&Form::Bool(truth, label)), _) => Rule::branch(truth)
                .gives(|| Ok(stamp(Term::clone(if truth { yes } else { no }), label))),

            (Form::Let(x, _, value, body), ..) => {
                Rule::Let.gives(|| substitute(body, x, value, work))
            }

            (Form::Seq(_, second), ..) => Rule::Let.gives(|| Ok(Term::clone(second))),

            (Form::Stamp(value, label), ..) => Rule::Stamp.gives(|| raised(basis, value, *label)),

            (Form::Ascribe(value, _), ..) => Rule::Ascribe.gives(|| Ok(Term::clone(value))),

            (Form::Alloc(ty, value), ..) => Rule::Alloc.gives(|| {
                work.spend(CELL_FUEL)?;
                self.store.push(Cell {
                    held: raised(basis, value, pc)?,
                    ty: ty.clone(),
                });
                Ok(Form::Cell(self.store.len() - 1, bottom, ty.clone()).into())
            }),

            (Form::Read(_), Some(&Form::Cell(number, label, _)), _) => {
                Rule::Read.gives(|| raised(basis, &self.store[number].held, label))
            }

            (Form::Write(_, value), Some(&Form::Cell(number, label, _)), _) => {
                Rule::Write.gives(|| {
                    self.store[number].held = raised(basis, &raised(basis, value, pc)?, label)?;
                    Ok(Term::unit(bottom))
                })
            }

            _ => Err(Halt::NO_RULE),
        }
    }

    fn inside(&self, frame: &Term, pc: Grad) -> Result<Grad, Halt> {
        if let Form::Stamp(_, label) = frame.form {
            self.basis.typing.join(pc, label).ok_or(Halt::NO_JOIN)
        } else {
            Ok(pc)
        }
    }

    fn check(&self, term: &Term) -> Result<Type, String> {
        for (number, Cell { held, ty }) in self.store.iter().enumerate() {
            if !self
                .basis
                .typing
                .subtype(&type_of(self.basis, &Static, held)?, ty)
            {
                let lattice = self.basis.lattice;
                return Err(format!(
                    "cell #{number} holds {}, which is no {}",
                    lattice.brief(held),
                    lattice.brief(ty)
                ));
            }
        }
        type_of(self.basis, &Static, term)
    }

    fn pc(&self, pc: Grad) -> Option<Value> {
        Some(pc.into())
    }

    fn cell(&self, number: usize) -> Option<Snapshot> {
        Some(Snapshot::Source(self.store.get(number)?.held.clone()))
    }
}
