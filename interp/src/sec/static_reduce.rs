//! The notions of reduction of λSEC, with term stamping (Figure 2).

use super::Static;
use crate::{
    Basis, Halt, StepRule as Rule,
    step::Contraction,
    stepper::Dynamics,
    substitution::{raised, stamp, substitute, type_of},
    work::Work,
};
use agt_spec::{Form, Function, Grad, Term, Type};

pub(super) struct Rules<'a>(pub Basis<'a>);

impl Dynamics for Rules<'_> {
    type Term = Term;
    type Ambient = ();

    fn contract(&mut self, redex: &Term, (): (), work: &mut Work) -> Contraction<Term> {
        let Rules(basis) = *self;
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

            (Form::Let(x, _, value, body), ..) => Rule::App.gives(|| {
                Ok(stamp(
                    substitute(body, x, value, work)?,
                    Grad::Known(basis.lattice.bottom()),
                ))
            }),

            (Form::If(_, yes, no), Some(&Form::Bool(truth, label)), _) => Rule::branch(truth)
                .gives(|| Ok(stamp(Term::clone(if truth { yes } else { no }), label))),

            (Form::Stamp(value, label), ..) => Rule::Stamp.gives(|| raised(basis, value, *label)),

            (Form::Ascribe(value, _), ..) => Rule::Ascribe.gives(|| Ok(Term::clone(value))),

            _ => Err(Halt::NO_RULE),
        }
    }

    fn check(&self, term: &Term) -> Result<Type, String> {
        type_of(self.0, &Static, term)
    }
}
