//! The fast evaluator for intrinsic terms: environments, and no substitution. It is tested against small steps.
//!
//! A reference is a number, and the store is one list. So a cyclic store is freed like any other.

use super::{CELL_FUEL, Cast, Form, Gradual, Intrinsic, forms::Permit, pc};
use crate::{
    Basis, Halt, Justification, Observed, Outcome, Upgrade, icod, idom, ilat, iref,
    scope::Scope,
    work::{DEPTH, Work},
};
use agt_spec::{Evidence, Grad, Span, deep};

type Pc = Justification<Grad>;

/// A simple value `u`.
#[derive(Clone)]
enum Simple<'t> {
    Bool(bool),
    Unit,
    Cell(usize),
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

struct Cell<'t> {
    held: Carried<'t>,
    allocation: Span,
}

struct Evaluator<'a, 't> {
    basis: Basis<'a>,
    gradual: Gradual,
    store: Vec<Cell<'t>>,
    work: Work<'a>,
    depth: usize,
}

/// Evaluates a closed term.
pub(super) fn evaluate(
    basis: Basis,
    gradual: Gradual,
    term: &Intrinsic,
    fuel: u64,
) -> Result<Observed, Halt> {
    let mut evaluator = Evaluator {
        basis,
        gradual,
        store: vec![],
        work: Work::new(basis.evidence, fuel),
        depth: 0,
    };
    let (value, by) = evaluator.eval(term, &Scope::EMPTY, &pc::initial(basis).labels)?;
    let outcome = match value {
        Simple::Bool(truth) => truth.into(),
        Simple::Unit => Outcome::Unit,
        Simple::Cell(_) => Outcome::Reference,
        Simple::Closure(..) => Outcome::Function,
    };
    Ok(Observed {
        outcome,
        label: None,
        evidence: by.map(|by| by.evidence),
    })
}

impl Carried<'_> {
    fn truth(&self) -> Result<bool, Halt> {
        if let Simple::Bool(truth) = self.value {
            Ok(truth)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }

    fn cell(&self) -> Result<usize, Halt> {
        if let Simple::Cell(number) = self.value {
            Ok(number)
        } else {
            Err(Halt::WRONG_FORM)
        }
    }
}

impl<'t> Evaluator<'_, 't> {
    fn eval(
        &mut self,
        term: &'t Intrinsic,
        scope: &Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<Value<'t>, Halt> {
        let Carried { value, by } = match (&term.form, term.operands()) {
            (Form::Bool(truth), []) => return Ok((Simple::Bool(*truth), None)),
            (Form::Unit, []) => return Ok((Simple::Unit, None)),
            (Form::Fun(_), []) => return Ok((Simple::Closure(term.body()?, scope.clone()), None)),
            (Form::Alloc(permit), [value]) => {
                return Ok((self.allocate(permit, value, scope, pc)?, None));
            }
            (Form::Write(permit), [reference, value]) => {
                return self
                    .write(permit, [reference, value], scope, pc)
                    .map(|()| (Simple::Unit, None));
            }
            (Form::Let(_), _) => return self.bind(term, scope.clone(), pc),
            (Form::Var(_, distance), []) => scope.get(*distance).ok_or(Halt::WRONG_FORM)?.clone(),
            (Form::Ascribe, [inner]) => self.cast(inner, scope, pc)?,
            (Form::App(permit), [function, argument]) => {
                self.call(permit, [function, argument], scope, pc)?
            }
            (Form::Read, [reference]) => self.read(reference, scope, pc)?,
            (Form::Op(op), [left, right]) => {
                let (left, right) = (self.cast(left, scope, pc)?, self.cast(right, scope, pc)?);
                let value = Simple::Bool(op.apply(left.truth()?, right.truth()?));
                self.stamped(Carried { value, ..left }, right.by.labels())?
            }
            (Form::If, [guard, yes, no]) => {
                let guard = self.cast(guard, scope, pc)?;
                let raised = pc::raised(self.basis, *pc, guard.by.labels())?;
                let result = self.cast(if guard.truth()? { yes } else { no }, scope, &raised)?;
                self.stamped(result, guard.by.labels())?
            }
            // Only small steps make `prot` and references.
            _ => return Err(Halt::NO_RULE),
        };
        Ok((value, Some(by)))
    }

    /// A run of `let`s and statements, in a loop, so that it takes no stack.
    fn bind(
        &mut self,
        mut term: &'t Intrinsic,
        mut scope: Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<Value<'t>, Halt> {
        while let (Form::Let(_), [bound]) = (&term.form, term.operands()) {
            scope = scope.with(self.cast(bound, &scope, pc)?);
            term = term.body()?;
        }
        self.eval(term, &scope, pc)
    }

    fn call(
        &mut self,
        permit: &Permit,
        [function, argument]: [&'t Cast; 2],
        scope: &Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<Carried<'t>, Halt> {
        let (function, argument) = (
            self.cast(function, scope, pc)?,
            self.cast(argument, scope, pc)?,
        );
        let Simple::Closure(body, captured) = &function.value else {
            return Err(Halt::WRONG_FORM);
        };
        let passed = Carried {
            by: self.work.compose(&argument.by, &function.by.part(idom)?)?,
            ..argument
        };
        let permitted = self
            .work
            .compose_labels(pc::raised(self.basis, *pc, function.by.labels())?, *permit)?;
        let callee = self
            .work
            .compose_labels(permitted, function.by.part(ilat)?)?;
        let result = self.under(
            &function.by.part(icod)?,
            body,
            &captured.with(passed),
            &callee,
        )?;
        self.stamped(result, function.by.labels())
    }

    fn allocate(
        &mut self,
        permit: &Permit,
        value: &'t Cast,
        scope: &Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<Simple<'t>, Halt> {
        let value = self.cast(value, scope, pc)?;
        self.work.spend(CELL_FUEL)?;
        let permitted = self.work.compose_labels(*pc, *permit)?;
        self.store.push(Cell {
            held: self.stamped(value, permitted)?,
            allocation: permit.origin,
        });
        Ok(Simple::Cell(self.store.len() - 1))
    }

    fn read(
        &mut self,
        reference: &'t Cast,
        scope: &Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<Carried<'t>, Halt> {
        let reference = self.cast(reference, scope, pc)?;
        let held = &self.store[reference.cell()?].held;
        let seen = Carried {
            value: held.value.clone(),
            by: self.work.compose(&held.by, &reference.by.part(iref)?)?,
        };
        self.stamped(seen, reference.by.labels())
    }

    fn write(
        &mut self,
        permit: &Permit,
        [reference, value]: [&'t Cast; 2],
        scope: &Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<(), Halt> {
        let (reference, value) = (
            self.cast(reference, scope, pc)?,
            self.cast(value, scope, pc)?,
        );
        let (cell, inward) = (
            reference.cell()?,
            reference
                .by
                .part(|evidence| iref(evidence).map(Evidence::swapped))?,
        );
        let stored = Carried {
            by: self.work.compose(&value.by, &inward)?,
            ..value
        };
        let writer = pc::raised(self.basis, *pc, reference.by.labels())?;
        let permitted = self.work.compose_labels(writer, *permit)?;
        let context = self.work.compose_labels(permitted, inward.labels())?;
        let Cell { held, allocation } = &self.store[cell];
        let upgrade = Upgrade {
            cell,
            allocation: *allocation,
            write: permit.origin,
            pc: writer,
            held: held.by.evidence.labels(),
        };
        self.gradual.check_upgrade(self.basis.lattice, upgrade)?;
        self.store[cell].held = self.stamped(stored, context)?;
        Ok(())
    }

    fn stamped(&self, carried: Carried<'t>, by: Justification<Grad>) -> Result<Carried<'t>, Halt> {
        Ok(Carried {
            by: carried.by.stamped(by, self.basis.evidence)?,
            ..carried
        })
    }

    fn cast(
        &mut self,
        cast: &'t Cast,
        scope: &Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<Carried<'t>, Halt> {
        self.under(&cast.by, &cast.term, scope, pc)
    }

    /// Evaluates `ε t` to `ε' u`.
    fn under(
        &mut self,
        outer: &Justification,
        term: &'t Intrinsic,
        scope: &Scope<Carried<'t>>,
        pc: &Pc,
    ) -> Result<Carried<'t>, Halt> {
        self.work.spend(1)?;
        if self.depth == DEPTH {
            return Err(Halt::TooDeep);
        }
        self.depth += 1;
        let (value, inner) = deep(|| self.eval(term, scope, pc))?;
        self.depth -= 1;
        let by = match inner {
            Some(inner) => self.work.compose(&inner, outer)?,
            None => outer.clone(),
        };
        Ok(Carried { value, by })
    }
}
