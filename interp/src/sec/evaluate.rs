//! The fast evaluator for intrinsic terms: environments, and no substitution. It is tested against small steps.

use super::{Cast, Form, Gradual, Intrinsic};
use crate::{
    Basis, Halt, Justification, Observed, Outcome, idom,
    scope::Scope,
    work::{DEPTH, Work},
};
use agt_spec::{Operators, deep};

/// A simple value `u`.
#[derive(Clone)]
enum Simple<'t> {
    Bool(bool),
    Closure(&'t Intrinsic, Scope<Carried<'t>>),
}

/// `ε u`.
#[derive(Clone)]
struct Carried<'t> {
    value: Simple<'t>,
    by: Justification,
}

/// A value, which has no evidence if it is a bare `u`.
type Value<'t> = (Simple<'t>, Option<Justification>);

struct Evaluator<'a> {
    gradual: Gradual,
    operators: &'a dyn Operators,
    work: Work<'a>,
    depth: usize,
}

impl Gradual {
    /// Evaluates a closed term.
    pub fn evaluate(self, basis: Basis, term: &Intrinsic, fuel: u64) -> Result<Observed, Halt> {
        let mut evaluator = Evaluator {
            gradual: self,
            operators: basis.evidence,
            work: Work::new(basis.evidence, fuel),
            depth: 0,
        };
        let (value, by) = evaluator.eval(term, &Scope::EMPTY)?;
        let outcome = if let Simple::Bool(truth) = value {
            truth.into()
        } else {
            Outcome::Function
        };
        Ok(Observed {
            outcome,
            label: None,
            evidence: by.map(|by| by.evidence),
        })
    }
}

impl Carried<'_> {
    fn truth(&self) -> Result<bool, Halt> {
        if let Simple::Bool(truth) = self.value {
            Ok(truth)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }
}

impl Evaluator<'_> {
    fn eval<'t>(
        &mut self,
        term: &'t Intrinsic,
        scope: &Scope<Carried<'t>>,
    ) -> Result<Value<'t>, Halt> {
        let Carried { value, by } = match (&term.form, term.operands()) {
            (Form::Bool(truth), []) => return Ok((Simple::Bool(*truth), None)),

            (Form::Fun(_), []) => return Ok((Simple::Closure(term.body()?, scope.clone()), None)),

            (Form::Var(_, distance), []) => scope.get(*distance).ok_or(Halt::WRONG_FORM)?.clone(),

            (Form::Op(op), [left, right]) => {
                let (left, right) = (self.cast(left, scope)?, self.cast(right, scope)?);
                let value = Simple::Bool(op.apply(left.truth()?, right.truth()?));
                Carried {
                    value,
                    by: left.by.stamped(right.by.labels(), self.operators)?,
                }
            }

            (Form::App, [function, argument]) => {
                let (function, argument) =
                    (self.cast(function, scope)?, self.cast(argument, scope)?);
                let Simple::Closure(body, captured) = &function.value else {
                    return Err(Halt::WRONG_FORM);
                };
                let passed = Carried {
                    by: self.work.compose(&argument.by, &function.by.part(idom)?)?,
                    ..argument
                };
                let returned = self.gradual.codomain(&function.by, self.operators)?;
                let result = self.under(&returned, body, &captured.with(passed))?;
                self.protect(&function.by, result)?
            }

            (Form::If, [guard, yes, no]) => {
                let guard = self.cast(guard, scope)?;
                let result = self.cast(if guard.truth()? { yes } else { no }, scope)?;
                self.protect(&guard.by, result)?
            }

            (Form::Ascribe, [inner]) => self.cast(inner, scope)?,

            // Only small steps make `prot`.
            _ => return Err(Halt::NO_RULE),
        };
        Ok((value, Some(by)))
    }

    fn protect<'t>(
        &self,
        decider: &Justification,
        result: Carried<'t>,
    ) -> Result<Carried<'t>, Halt> {
        if !self.gradual.protects() {
            return Ok(result);
        }
        Ok(Carried {
            by: result.by.stamped(decider.labels(), self.operators)?,
            ..result
        })
    }

    fn cast<'t>(
        &mut self,
        cast: &'t Cast,
        scope: &Scope<Carried<'t>>,
    ) -> Result<Carried<'t>, Halt> {
        self.under(&cast.by, &cast.term, scope)
    }

    /// Evaluates `ε t` to `ε' u`.
    fn under<'t>(
        &mut self,
        outer: &Justification,
        term: &'t Intrinsic,
        scope: &Scope<Carried<'t>>,
    ) -> Result<Carried<'t>, Halt> {
        self.work.spend(1)?;
        if self.depth == DEPTH {
            return Err(Halt::TooDeep);
        }
        self.depth += 1;
        let (value, inner) = deep(|| self.eval(term, scope))?;
        self.depth -= 1;
        let by = match inner {
            Some(inner) => self.work.compose(&inner, outer)?,
            None => outer.clone(),
        };
        Ok(Carried { value, by })
    }
}
