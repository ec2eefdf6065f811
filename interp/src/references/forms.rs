//! The forms of intrinsic terms.

use super::Intrinsic;
use crate::{
    Halt, Justification, Outcome,
    intrinsic::{Decider, Forms},
};
use agt_spec::{BoolOp, Grad, Name, notation::View};

/// φ, the evidence that a premise `effect(pc, g, b)` leaves. Its origin is the term that has the effect.
pub(super) type Permit = Justification<Grad>;

/// The outermost form of an intrinsic term. The labels of a value are those of its type.
#[derive(Clone, Debug)]
pub(super) enum Form {
    /// A variable, and the number of binders between it and its own.
    Var(Name, usize),
    Bool(bool),
    Unit,
    /// A reference to the cell of a number.
    Cell(usize),
    /// A function, whose body binds this name.
    Fun(Name),
    Op(BoolOp),
    App(Permit),
    If,
    Ascribe,
    /// `let x = ε t in body`, or with no name `ε t; body`.
    Let(Option<Name>),
    Alloc(Permit),
    Read,
    Write(Permit),
    Prot(Box<Protection>),
}

/// What `prot` holds.
#[derive(Clone, Debug)]
pub(super) struct Protection {
    /// The labels that the result takes on.
    pub decider: Decider,
    /// The pc under which its operand runs.
    pub pc: Decider,
}

impl Form {
    pub fn truth(&self) -> Result<bool, Halt> {
        if let Form::Bool(truth) = self {
            Ok(*truth)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }

    pub fn cell(&self) -> Result<usize, Halt> {
        if let Form::Cell(number) = self {
            Ok(*number)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }
}

impl Forms for Form {
    const ASCRIBE: Form = Form::Ascribe;
    const BLANK: Form = Form::Unit;

    fn is_ascription(&self) -> bool {
        matches!(self, Form::Ascribe)
    }

    fn variable(&self) -> Option<usize> {
        if let Form::Var(_, distance) = self {
            Some(*distance)
        } else {
            None
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        match self {
            Form::Bool(truth) => Some((*truth).into()),
            Form::Fun(_) => Some(Outcome::Function),
            Form::Unit => Some(Outcome::Unit),
            Form::Cell(_) => Some(Outcome::Reference),
            _ => None,
        }
    }

    fn is_lazy(&self) -> bool {
        matches!(self, Form::If)
    }

    fn view(term: &Intrinsic) -> View<'_> {
        let label = term.ty.label();
        match (&term.form, term.operands(), term.body(), term.ty.as_arrow()) {
            (Form::Var(x, _), ..) => View::Var(x),
            (Form::Bool(truth), ..) => View::Bool(*truth, label),
            (Form::Unit, ..) => View::Unit(label),
            (Form::Cell(number), ..) => View::Cell(*number, label),
            (Form::Fun(parameter), _, Ok(body), Some(arrow)) => View::Fun {
                label,
                pc: arrow.pc,
                parameter,
                domain: arrow.domain,
                body,
            },
            (Form::Op(op), [left, right], ..) => View::Op(*op, &**left, &**right),
            (Form::App(_), [function, argument], ..) => View::App(&**function, &**argument),
            (Form::If, [guard, yes, no], ..) => View::If(&**guard, &**yes, &**no),
            (Form::Ascribe, [inner], ..) => View::Ascribe(&**inner, &term.ty),
            (Form::Let(Some(x)), [bound], Ok(body), _) => {
                View::Let(x, Some(&bound.target), &**bound, body)
            }
            (Form::Let(None), [first], Ok(second), _) => View::Seq(&**first, second),
            (Form::Alloc(_), [value], ..) => View::Alloc(&value.target, &**value),
            (Form::Read, [reference], ..) => View::Read(&**reference),
            (Form::Write(_), [reference, value], ..) => View::Write(&**reference, &**value),
            (Form::Prot(protection), [inner], ..) => {
                View::Prot(protection.decider.labels.evidence, &**inner)
            }
            _ => View::Var("ill-formed"),
        }
    }
}
