//! The evaluator for intrinsic terms (Figure 5), with environments in place of substitution.
//!
//! A reference is a number, and the store is one list. So a cyclic store is freed like any other.

use crate::{
    Interpreter, NoAnswer, PENDING, Reduction,
    code::{Cast, Code, Permit},
};
use agt_spec::{Evidence, Grad, Outcome, Part, Scope, Type, deep, limits};

/// The run-time pc, which is evidence on labels.
type Pc = Evidence<Grad>;

/// A simple value `u`.
#[derive(Clone)]
enum Simple<'t> {
    Bool(bool),
    Unit,
    Cell(usize),
    Closure(&'t Code, Scope<Carried<'t>>),
}

/// `ε u`.
#[derive(Clone)]
struct Carried<'t> {
    value: Simple<'t>,
    by: Evidence,
}

/// A value, which has no evidence if it is a bare `u`.
type Value<'t> = (Simple<'t>, Option<Evidence>);

/// Why there is no value.
enum Halt {
    /// A run-time check failed.
    Trap,
    /// A limit was reached.
    PastTheLimit,
    /// A value has the wrong form.
    Stuck,
}

struct Evaluator<'a, 't> {
    language: Interpreter<'a>,
    store: Vec<Carried<'t>>,
    fuel: u64,
    depth: usize,
}

/// The outcome of a closed term, and the evidence of its value.
pub(crate) fn evaluate(
    language: Interpreter,
    code: &Code,
    fuel: u64,
) -> Result<(Outcome, Option<Evidence>), NoAnswer> {
    let bottom = Grad::Known(language.lattice.bottom());
    let mut evaluator = Evaluator {
        language,
        store: vec![],
        fuel,
        depth: 0,
    };
    let (value, by) = match evaluator.eval(code, &Scope::EMPTY, (bottom, bottom).into()) {
        Ok(value) => value,
        Err(Halt::Trap) => return Ok((Outcome::Error, None)),
        Err(Halt::PastTheLimit) => return Err(NoAnswer::PastTheLimit),
        Err(Halt::Stuck) => return Err(NoAnswer::Stuck),
    };
    let outcome = match value {
        Simple::Bool(truth) => Outcome::Value(if truth { "true" } else { "false" }),
        Simple::Unit => Outcome::Value("unit"),
        Simple::Cell(_) => Outcome::REFERENCE,
        Simple::Closure(..) => Outcome::FUNCTION,
    };
    Ok((outcome, by))
}

impl Carried<'_> {
    fn truth(&self) -> Result<bool, Halt> {
        if let Simple::Bool(truth) = self.value {
            Ok(truth)
        } else {
            Err(Halt::Stuck)
        }
    }

    /// The cell that it is, and `iref(ε)`.
    fn cell(&self) -> Result<(usize, Evidence), Halt> {
        let Simple::Cell(number) = self.value else {
            return Err(Halt::Stuck);
        };
        Ok((
            number,
            self.part(|ty| Some(ty.as_reference()?.contents.clone()))?,
        ))
    }

    fn part<T>(&self, part: impl Fn(&Type) -> Option<T>) -> Result<Evidence<T>, Halt> {
        self.by.project(part).ok_or(Halt::Stuck)
    }
}

impl<'t> Evaluator<'_, 't> {
    fn eval(
        &mut self,
        mut code: &'t Code,
        scope: &Scope<Carried<'t>>,
        pc: Pc,
    ) -> Result<Value<'t>, Halt> {
        let Carried { value, by } = match code {
            Code::Bool(truth) => return Ok((Simple::Bool(*truth), None)),
            Code::Unit => return Ok((Simple::Unit, None)),
            Code::Fun(body) => return Ok((Simple::Closure(body, scope.clone()), None)),
            Code::Var(distance) => scope.get(*distance).ok_or(Halt::Stuck)?.clone(),
            Code::Ascribe(inner) => self.cast(inner, scope, pc)?,
            Code::App(permit, function, argument) => {
                self.call(*permit, [function, argument], scope, pc)?
            }
            Code::Op(operator, left, right) => {
                let (left, right) = (self.cast(left, scope, pc)?, self.cast(right, scope, pc)?);
                let value = Simple::Bool(operator(left.truth()?, right.truth()?));
                self.stamped(Carried { value, ..left }, right.by.labels())
            }
            Code::If(guard, yes, no) => {
                let guard = self.cast(guard, scope, pc)?;
                let result = self.cast(
                    if guard.truth()? { yes } else { no },
                    scope,
                    self.raised(pc, &guard),
                )?;
                self.protect(&guard, result)
            }
            // A run of these is a loop, so that it takes no stack.
            Code::Let(..) => {
                let mut scope = scope.clone();
                while let Code::Let(bound, body) = code {
                    let value = self.cast(bound, &scope, pc)?;
                    (scope, code) = (scope.with(value), body);
                }
                return self.eval(code, &scope, pc);
            }
            Code::Alloc(permit, value) => {
                let value = self.cast(value, scope, pc)?;
                self.spend(limits::CELL_FUEL)?;
                self.store
                    .push(self.stamped(value, self.then(pc, *permit)?));
                return Ok((Simple::Cell(self.store.len() - 1), None));
            }
            Code::Read(reference) => {
                let reference = self.cast(reference, scope, pc)?;
                let (cell, outward) = reference.cell()?;
                let seen = self.compose(self.store[cell].clone(), &outward)?;
                self.stamped(seen, reference.by.labels())
            }
            Code::Write(permit, reference, value) => {
                return self
                    .write(*permit, [reference, value], scope, pc)
                    .map(|()| (Simple::Unit, None));
            }
        };
        Ok((value, Some(by)))
    }

    /// The argument enters through `idom(ε)`, the pc through `ilat(ε)`, and the result leaves through `icod(ε)`.
    fn call(
        &mut self,
        permit: Option<Permit>,
        [function, argument]: [&'t Cast; 2],
        scope: &Scope<Carried<'t>>,
        mut pc: Pc,
    ) -> Result<Carried<'t>, Halt> {
        let (function, argument) = (
            self.cast(function, scope, pc)?,
            self.cast(argument, scope, pc)?,
        );
        let Simple::Closure(body, captured) = &function.value else {
            return Err(Halt::Stuck);
        };
        let passed = self.compose(
            argument,
            &function
                .part(|ty| Some(ty.as_arrow()?.domain.clone()))?
                .swapped(),
        )?;
        if let Some(permit) = permit {
            let permitted = self.then(self.raised(pc, &function), permit)?;
            pc = self.then(permitted, function.part(|ty| ty.as_arrow()?.pc)?.swapped())?;
        }
        let mut returned = function.part(|ty| Some(ty.as_arrow()?.codomain.clone()))?;
        // Fault 4: as printed, `icod` is stamped although the body is not.
        if self.language.reduction == Reduction::Printed {
            returned = self.stamp(&returned, function.by.labels());
        }
        let result = self.under(&returned, body, &captured.with(passed), pc)?;
        Ok(self.protect(&function, result))
    }

    fn write(
        &mut self,
        permit: Permit,
        [reference, value]: [&'t Cast; 2],
        scope: &Scope<Carried<'t>>,
        pc: Pc,
    ) -> Result<(), Halt> {
        let (reference, value) = (
            self.cast(reference, scope, pc)?,
            self.cast(value, scope, pc)?,
        );
        let (cell, outward) = reference.cell()?;
        let (inward, writer) = (outward.swapped(), self.raised(pc, &reference));
        let stored = self.compose(value, &inward)?;
        let context = self.then(self.then(writer, permit)?, inward.labels())?;
        // The upgrade check, which AGT does not derive.
        let (lattice, held) = (self.language.lattice, self.store[cell].by.labels());
        if self.language.reduction == Reduction::Protected
            && !lattice.leq(writer.right.low(lattice), held.right.low(lattice))
        {
            return Err(Halt::Trap);
        }
        self.store[cell] = self.stamped(stored, context);
        Ok(())
    }

    /// `π ∨ lbl(ε)`.
    fn raised(&self, pc: Pc, by: &Carried) -> Pc {
        if !self.language.has_pc {
            return pc;
        }
        let (labels, by) = (self.language.evidence.labels(), by.by.labels());
        Evidence {
            left: labels.join(pc.left, by.left),
            right: labels.join(pc.right, by.right),
        }
    }

    /// `π ∘ φ`.
    fn then(&self, pc: Pc, demanded: Evidence<Grad>) -> Result<Pc, Halt> {
        let composed = self
            .language
            .evidence
            .labels()
            .compose((pc.left, pc.right), (demanded.left, demanded.right));
        composed.map(Pc::from).ok_or(Halt::Trap)
    }

    /// `<S,T> ∨ <g,h>`, which is `<S ∨ g, T ∨ h>`.
    fn stamp(&self, evidence: &Evidence, by: Evidence<Grad>) -> Evidence {
        let operators = self.language.evidence;
        Evidence {
            left: operators.stamp(&evidence.left, by.left),
            right: operators.stamp(&evidence.right, by.right),
        }
    }

    fn stamped(&self, carried: Carried<'t>, by: Evidence<Grad>) -> Carried<'t> {
        Carried {
            by: self.stamp(&carried.by, by),
            ..carried
        }
    }

    /// `prot lbl(ε₁) (ε u)`. As printed there is none, which drops the deciding value's evidence.
    fn protect(&self, decider: &Carried, result: Carried<'t>) -> Carried<'t> {
        if self.language.reduction == Reduction::Printed {
            result
        } else {
            self.stamped(result, decider.by.labels())
        }
    }

    fn cast(
        &mut self,
        cast: &'t Cast,
        scope: &Scope<Carried<'t>>,
        pc: Pc,
    ) -> Result<Carried<'t>, Halt> {
        self.under(&cast.0, &cast.1, scope, pc)
    }

    /// Evaluates `ε t` to `ε' u`.
    fn under(
        &mut self,
        outer: &Evidence,
        code: &'t Code,
        scope: &Scope<Carried<'t>>,
        pc: Pc,
    ) -> Result<Carried<'t>, Halt> {
        self.spend(1)?;
        if self.depth == PENDING {
            return Err(Halt::PastTheLimit);
        }
        self.depth += 1;
        let (value, inner) = deep(|| self.eval(code, scope, pc))?;
        self.depth -= 1;
        match inner {
            Some(by) => self.compose(Carried { value, by }, outer),
            None => Ok(Carried {
                value,
                by: outer.clone(),
            }),
        }
    }

    /// `(ε ∘ demanded) u`, at a step for each pair of types that it has to look into.
    fn compose(&mut self, carried: Carried<'t>, demanded: &Evidence) -> Result<Carried<'t>, Halt> {
        self.spend(unshared([
            &carried.by.left,
            &carried.by.right,
            &demanded.left,
            &demanded.right,
        ]))?;
        Ok(Carried {
            by: self
                .language
                .evidence
                .compose(&carried.by, demanded)
                .ok_or(Halt::Trap)?,
            ..carried
        })
    }

    fn spend(&mut self, steps: u64) -> Result<(), Halt> {
        self.fuel = self.fuel.checked_sub(steps).ok_or(Halt::PastTheLimit)?;
        Ok(())
    }
}

#[inline]
fn unshared(types: [&Type; 4]) -> u64 {
    if types.iter().all(|ty| ty.shares_parts(types[0])) {
        0
    } else {
        unshared_parts(types)
    }
}

fn unshared_parts(types: [&Type; 4]) -> u64 {
    let mut steps = 0;
    for place in 0..types[0].parts().len() {
        if let [
            Some(Part::Type(a)),
            Some(Part::Type(b)),
            Some(Part::Type(c)),
            Some(Part::Type(d)),
        ] = types.map(|ty| ty.parts().get(place))
        {
            steps += 1 + deep(|| unshared([a, b, c, d]));
        }
    }
    steps
}
