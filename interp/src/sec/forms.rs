//! The forms of intrinsic terms (Figure 4).

use super::Intrinsic;
use crate::{
    Halt, Outcome,
    intrinsic::{Decider, Forms},
};
use agt_spec::{BoolOp, Name, notation::View};

/// The outermost form of an intrinsic term. The labels of a value are those of its type.
#[derive(Clone, Debug)]
pub enum Form {
    /// A variable, and the number of binders between it and its own.
    Var(Name, usize),
    /// A boolean.
    Bool(bool),
    /// A function, whose body binds this name.
    Fun(Name),
    /// `ε₁ t₁ ⊕ ε₂ t₂`.
    Op(BoolOp),
    /// `ε₁ t₁ ε₂ t₂`.
    App,
    /// `if ε₁ t₁ then ε₂ t₂ else ε₃ t₃`.
    If,
    /// `ε t :: S`.
    Ascribe,
    /// `prot <g,h> (ε t)`.
    Prot(Box<Decider>),
}

impl Form {
    pub(super) fn truth(&self) -> Result<bool, Halt> {
        if let Form::Bool(truth) = self {
            Ok(*truth)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }
}

impl Forms for Form {
    const ASCRIBE: Form = Form::Ascribe;
    const BLANK: Form = Form::Bool(false);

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
            (Form::Fun(parameter), _, Ok(body), Some(arrow)) => View::Fun {
                label,
                pc: None,
                parameter,
                domain: arrow.domain,
                body,
            },
            (Form::Op(op), [left, right], ..) => View::Op(*op, &**left, &**right),
            (Form::App, [function, argument], ..) => View::App(&**function, &**argument),
            (Form::If, [guard, yes, no], ..) => View::If(&**guard, &**yes, &**no),
            (Form::Ascribe, [inner], ..) => View::Ascribe(&**inner, &term.ty),
            (Form::Prot(decider), [inner], ..) => View::Prot(decider.labels.evidence, &**inner),
            _ => View::Var("ill-formed"),
        }
    }
}
