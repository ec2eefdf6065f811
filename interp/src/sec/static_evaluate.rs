//! The big-step semantics of λSEC.

use crate::{
    Basis, Derivation, Halt, Observed, Outcome,
    scope::Scope,
    work::{DEPTH, Work},
};
use agt_spec::{Form, Grad, Relations, deep};

/// A value `r@l`.
#[derive(Clone)]
struct Labelled<'d> {
    raw: Raw<'d>,
    label: Grad,
}

#[derive(Clone)]
enum Raw<'d> {
    Bool(bool),
    Closure(&'d Derivation<'d>, Scope<Labelled<'d>>),
}

struct Evaluator<'a> {
    relations: &'a dyn Relations,
    work: Work<'a>,
}

/// Evaluates a closed, well-typed term.
pub(super) fn evaluate(basis: Basis, program: &Derivation, fuel: u64) -> Result<Observed, Halt> {
    let mut evaluator = Evaluator {
        relations: basis.typing,
        work: Work::new(basis.evidence, fuel),
    };
    let Labelled { raw, label } = evaluator.eval(program, &Scope::EMPTY, 0)?;
    let outcome = if let Raw::Bool(truth) = raw {
        truth.into()
    } else {
        Outcome::Function
    };
    Ok(Observed {
        outcome,
        label: Some(label),
        evidence: None,
    })
}

impl Labelled<'_> {
    fn truth(&self) -> Result<bool, Halt> {
        if let Raw::Bool(truth) = self.raw {
            Ok(truth)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }
}

impl Evaluator<'_> {
    fn eval<'d>(
        &mut self,
        node: &'d Derivation<'d>,
        scope: &Scope<Labelled<'d>>,
        depth: usize,
    ) -> Result<Labelled<'d>, Halt> {
        // Each join runs the static definitions, which costs about as much as a gradual step and its composition.
        self.work.spend(2)?;
        if depth == DEPTH {
            return Err(Halt::TooDeep);
        }
        let relations = self.relations;
        let mut eval = |node: &'d Derivation<'d>, scope: &Scope<Labelled<'d>>| {
            deep(|| self.eval(node, scope, depth + 1))
        };
        let stamp = |value: Labelled<'d>, label: Grad| {
            Ok(Labelled {
                label: relations.join(value.label, label).ok_or(Halt::NO_JOIN)?,
                ..value
            })
        };
        match (&node.term.form, node.premises()) {
            (Form::Var(_), []) => scope.get(node.distance).cloned().ok_or(Halt::WRONG_FORM),

            (&Form::Bool(truth, label), []) => Ok(Labelled {
                raw: Raw::Bool(truth),
                label,
            }),

            (Form::Fun(function), [body]) => Ok(Labelled {
                raw: Raw::Closure(body, scope.clone()),
                label: function.label,
            }),

            (Form::Op(op, ..), [left, right]) => {
                let (left, right) = (eval(left, scope)?, eval(right, scope)?);
                stamp(
                    Labelled {
                        raw: Raw::Bool(op.apply(left.truth()?, right.truth()?)),
                        ..left
                    },
                    right.label,
                )
            }

            (Form::App(..), [function, argument]) => {
                let (function, argument) = (eval(function, scope)?, eval(argument, scope)?);
                let Raw::Closure(body, captured) = function.raw else {
                    return Err(Halt::WRONG_FORM);
                };
                stamp(eval(body, &captured.with(argument))?, function.label)
            }

            (Form::If(..), [guard, yes, no]) => {
                let guard = eval(guard, scope)?;
                stamp(
                    eval(if guard.truth()? { yes } else { no }, scope)?,
                    guard.label,
                )
            }

            (Form::Ascribe(..), [inner]) => eval(inner, scope),

            (Form::Let(..), [bound, body]) => {
                let value = eval(bound, scope)?;
                eval(body, &scope.with(value))
            }

            _ => Err(Halt::NO_RULE),
        }
    }
}
