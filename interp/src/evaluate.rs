//! The fast evaluator for intrinsic terms: environments, and no substitution. It is tested against
//! [`crate::Reducer`].

use crate::{
    Cast, Gradual, Halt, Intrinsic, Outcome, Shape, Witness,
    halt::{DEPTH, Fuel},
    idom,
    scope::Scope,
};
use agt_spec::deep;

#[derive(Clone)]
enum Raw<'t> {
    Bool(bool),
    Closure(&'t Intrinsic, Scope<Carried<'t>>),
}

/// `ε u`.
type Carried<'t> = (Raw<'t>, Witness);

struct Evaluator<'a> {
    language: &'a Gradual<'a>,
    fuel: Fuel,
    depth: usize,
}

impl Gradual<'_> {
    /// Evaluates a closed term.
    pub fn evaluate(&self, term: &Intrinsic, fuel: u64) -> Result<Outcome, Halt> {
        Ok(match (Evaluator { language: self, fuel: Fuel(fuel), depth: 0 }).eval(term, &Scope::EMPTY)?.0 {
            Raw::Bool(b) => b.into(),
            Raw::Closure(..) => Outcome::Function,
        })
    }
}

impl Evaluator<'_> {
    /// A term's simple value, and its evidence unless it is a bare `u`.
    fn eval<'t>(
        &mut self,
        term: &'t Intrinsic,
        scope: &Scope<Carried<'t>>,
    ) -> Result<(Raw<'t>, Option<Witness>), Halt> {
        let Gradual { evidence: operators, reduction, .. } = *self.language;
        let stuck = || Halt::Stuck("a value has the wrong form");
        let decided = |by: &Witness, (raw, witness): Carried<'t>| {
            Ok::<_, Halt>((raw, if reduction.protects() { witness.stamped(by, operators)? } else { witness }))
        };
        let (raw, witness) = match &term.shape {
            Shape::Bool(b) => return Ok((Raw::Bool(*b), None)),
            Shape::Fun(_, body) => return Ok((Raw::Closure(body, scope.clone()), None)),
            Shape::Var(_, index) => scope.get(*index).ok_or_else(stuck)?.clone(),
            Shape::Op(op, [t1, t2]) => {
                let ((Raw::Bool(b1), e1), (Raw::Bool(b2), e2)) =
                    (self.cast(t1, scope)?, self.cast(t2, scope)?)
                else {
                    return Err(stuck());
                };
                (Raw::Bool(op.apply(b1, b2)), e1.stamped(&e2, operators)?)
            }
            Shape::App([t1, t2]) => {
                let ((Raw::Closure(body, captured), e1), (argument, e2)) =
                    (self.cast(t1, scope)?, self.cast(t2, scope)?)
                else {
                    return Err(stuck());
                };
                let argument = (argument, e2.then(&e1.with(idom(&e1.evidence))?, operators, &mut self.fuel)?);
                decided(
                    &e1,
                    self.under(&reduction.codomain(&e1, operators)?, body, &captured.with(argument))?,
                )?
            }
            Shape::If([t1, t2, t3]) => {
                let (Raw::Bool(b), e1) = self.cast(t1, scope)? else { return Err(stuck()) };
                decided(&e1, self.cast(if b { t2 } else { t3 }, scope)?)?
            }
            Shape::Ascribe([t]) => self.cast(t, scope)?,
            Shape::Prot(by, [t]) => decided(&by.witness, self.cast(t, scope)?)?,
        };
        Ok((raw, Some(witness)))
    }

    fn cast<'t>(&mut self, cast: &'t Cast, scope: &Scope<Carried<'t>>) -> Result<Carried<'t>, Halt> {
        self.under(&cast.witness, &cast.term, scope)
    }

    /// Evaluates `ε t` to `ε' u`.
    fn under<'t>(
        &mut self,
        outer: &Witness,
        term: &'t Intrinsic,
        scope: &Scope<Carried<'t>>,
    ) -> Result<Carried<'t>, Halt> {
        self.fuel.spend(1)?;
        if self.depth == DEPTH {
            return Err(Halt::TooDeep);
        }
        self.depth += 1;
        let (raw, inner) = deep(|| self.eval(term, scope))?;
        self.depth -= 1;
        Ok((
            raw,
            inner.map_or_else(
                || Ok(outer.clone()),
                |inner| inner.then(outer, self.language.evidence, &mut self.fuel),
            )?,
        ))
    }
}
