//! The big-step semantics of the static language.

use super::CELL_FUEL;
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
    Unit,
    Cell(usize),
    Closure(&'d Derivation<'d>, Scope<Labelled<'d>>),
}

struct Evaluator<'a, 'd> {
    relations: &'a dyn Relations,
    bottom: Grad,
    store: Vec<Labelled<'d>>,
    work: Work<'a>,
    depth: usize,
}

/// Evaluates a closed, well-typed term.
pub(super) fn evaluate(basis: Basis, program: &Derivation, fuel: u64) -> Result<Observed, Halt> {
    let bottom = Grad::Known(basis.lattice.bottom());
    let mut evaluator = Evaluator {
        relations: basis.typing,
        bottom,
        store: vec![],
        work: Work::new(basis.evidence, fuel),
        depth: 0,
    };
    let Labelled { raw, label } = evaluator.eval(program, &Scope::EMPTY, bottom)?;
    let outcome = match raw {
        Raw::Bool(truth) => truth.into(),
        Raw::Unit => Outcome::Unit,
        Raw::Cell(_) => Outcome::Reference,
        Raw::Closure(..) => Outcome::Function,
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

    fn cell(&self) -> Result<usize, Halt> {
        if let Raw::Cell(number) = self.raw {
            Ok(number)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }
}

impl<'d> Evaluator<'_, 'd> {
    fn join(&self, a: Grad, b: Grad) -> Result<Grad, Halt> {
        self.relations.join(a, b).ok_or(Halt::NO_JOIN)
    }

    fn stamp(&self, value: Labelled<'d>, label: Grad) -> Result<Labelled<'d>, Halt> {
        Ok(Labelled {
            label: self.join(value.label, label)?,
            ..value
        })
    }

    fn eval(
        &mut self,
        node: &'d Derivation<'d>,
        scope: &Scope<Labelled<'d>>,
        pc: Grad,
    ) -> Result<Labelled<'d>, Halt> {
        // Each join runs the static definitions, which costs about as much as a gradual step and its composition.
        self.work.spend(2)?;
        if self.depth == DEPTH {
            return Err(Halt::TooDeep);
        }
        self.depth += 1;
        let value = deep(|| self.rule(node, scope, pc));
        self.depth -= 1;
        value
    }

    fn rule(
        &mut self,
        node: &'d Derivation<'d>,
        scope: &Scope<Labelled<'d>>,
        pc: Grad,
    ) -> Result<Labelled<'d>, Halt> {
        match (&node.term.form, node.premises()) {
            (Form::Var(_), []) => scope.get(node.distance).cloned().ok_or(Halt::WRONG_FORM),

            (&Form::Bool(truth, label), []) => Ok(Labelled {
                raw: Raw::Bool(truth),
                label,
            }),

            (&Form::Unit(label), []) => Ok(Labelled {
                raw: Raw::Unit,
                label,
            }),

            (Form::Fun(function), [body]) => Ok(Labelled {
                raw: Raw::Closure(body, scope.clone()),
                label: function.label,
            }),

            (Form::Op(op, ..), [left, right]) => {
                let (left, right) = (self.eval(left, scope, pc)?, self.eval(right, scope, pc)?);
                self.stamp(
                    Labelled {
                        raw: Raw::Bool(op.apply(left.truth()?, right.truth()?)),
                        ..left
                    },
                    right.label,
                )
            }

            (Form::App(..), [function, argument]) => {
                let (function, argument) = (
                    self.eval(function, scope, pc)?,
                    self.eval(argument, scope, pc)?,
                );
                let Raw::Closure(body, captured) = function.raw else {
                    return Err(Halt::WRONG_FORM);
                };
                let result = self.eval(
                    body,
                    &captured.with(argument),
                    self.join(pc, function.label)?,
                )?;
                self.stamp(result, function.label)
            }

            (Form::If(..), [guard, yes, no]) => {
                let guard = self.eval(guard, scope, pc)?;
                let result = self.eval(
                    if guard.truth()? { yes } else { no },
                    scope,
                    self.join(pc, guard.label)?,
                )?;
                self.stamp(result, guard.label)
            }

            (Form::Ascribe(..), [inner]) => self.eval(inner, scope, pc),

            (Form::Let(..) | Form::Seq(..), [bound, body]) => {
                let value = self.eval(bound, scope, pc)?;
                self.eval(body, &scope.with(value), pc)
            }

            (Form::Alloc(..), [value]) => {
                let value = self.eval(value, scope, pc)?;
                self.work.spend(CELL_FUEL)?;
                self.store.push(self.stamp(value, pc)?);
                Ok(Labelled {
                    raw: Raw::Cell(self.store.len() - 1),
                    label: self.bottom,
                })
            }

            (Form::Read(_), [reference]) => {
                let reference = self.eval(reference, scope, pc)?;
                self.stamp(self.store[reference.cell()?].clone(), reference.label)
            }

            (Form::Write(..), [reference, value]) => {
                let (reference, value) = (
                    self.eval(reference, scope, pc)?,
                    self.eval(value, scope, pc)?,
                );
                self.store[reference.cell()?] =
                    self.stamp(value, self.join(pc, reference.label)?)?;
                Ok(Labelled {
                    raw: Raw::Unit,
                    label: self.bottom,
                })
            }

            _ => Err(Halt::NO_RULE),
        }
    }
}
