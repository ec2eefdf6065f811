//! The typing of intrinsic terms, by which each step is checked to preserve types.

use super::{
    Derivation, Semantics, State, Step, Stepper,
    term::{Cast, Head, Intrinsic, Judgment},
};
use crate::language::{Halt, Level, Operators, evidence::Mark, rules::Asks};
use agt_spec::{Evidence, Part, Span, Value, deep};
use std::borrow::Cow;

impl<'a> Semantics<'a> {
    /// Reduces a closed term, and types it and the term that each step gives. Each must have the
    /// type of what it replaces, and valid evidence. `visit` sees each step first.
    pub fn evaluate_checked(
        self,
        term: &Derivation,
        fuel: u64,
        mut visit: impl FnMut(&mut Step<'a>),
    ) -> Result<Intrinsic, Halt> {
        let mut stepper = self.stepper(&State::default(), term, fuel)?;
        let span = term.term().span;
        stepper.expect(&stepper.focus, &term.ty().into(), span)?;
        while let Some(mut step) = stepper.step() {
            visit(&mut step);
            let wanted = match step.redex.head() {
                Head::Form(judgment) => judgment.ty.clone(),
                _ => stepper.type_of(&step.redex, span)?,
            };
            let name = self.name_of(&step);
            let blame = |halt: Halt| halt.within(&name.into());
            stepper
                .expect(&step.result?, &wanted, span)
                .map_err(blame)?;
        }
        Ok(stepper.focus)
    }
}

impl Stepper<'_> {
    /// The type of a closed term at the focus.
    fn type_of(&self, term: &Intrinsic, span: Span) -> Result<Value, Halt> {
        let mut checker = Checker {
            stepper: self,
            variables: vec![],
            span,
        };
        checker.ty(term, &self.pc().to)
    }

    fn expect(&self, term: &Intrinsic, wanted: &Value, span: Span) -> Result<(), Halt> {
        let found = self.type_of(term, span)?;
        (found == *wanted)
            .then_some(())
            .ok_or_else(|| self.semantics.casts(span).misfit(&found, wanted))
    }
}

struct Checker<'c> {
    stepper: &'c Stepper<'c>,
    /// The type of each variable, the innermost last.
    variables: Vec<Value>,
    span: Span,
}

impl Checker<'_> {
    /// Γ; pc ⊢ t : S.
    fn ty(&mut self, term: &Intrinsic, pc: &Value) -> Result<Value, Halt> {
        let (semantics, subterms) = (self.stepper.semantics, term.subterms());
        let (operators, casts) = (semantics.operators, semantics.casts(self.span));
        match term.head() {
            Head::Variable(distance) => {
                let found = self.variables.iter().rev().nth(*distance);
                found
                    .cloned()
                    .ok_or_else(|| self.fault("a variable is unbound".into()))
            }
            Head::Form(judgment) => deep(|| self.form(judgment, subterms, pc)),
            Head::Cell(cell) => Ok(self.stepper.store[*cell].ty.clone()),
            // Its `u` was typed before it became a value. Only its outer label may have changed since.
            Head::Value(cast) => {
                let own = match subterms[0].judgment() {
                    Some(judgment) => judgment.ty.clone(),
                    None => self.ty(&subterms[0], pc)?,
                };
                let raised = operators
                    .outer(&cast.from)
                    .map(|label| operators.with_outer(&own, &label));
                self.same(&raised.unwrap_or(own), &cast.from)?;
                self.valid(cast)
            }
            Head::Cast(cast) => {
                self.has(&subterms[0], pc, &cast.from)?;
                self.valid(cast)
            }
            Head::Mark(how, label) => {
                let (ty, label) = (deep(|| self.ty(&subterms[0], pc))?, self.valid(label)?);
                match how {
                    Mark::Set => Ok(operators.with_outer(&ty, &label)),
                    Mark::Join => casts
                        .stamp(Level::Typing, &ty, &label)
                        .ok_or_else(|| casts.misfit(&ty, &label)),
                }
            }
            Head::Under(label) | Head::CastPc(label) => {
                let pc = self.valid(label)?;
                deep(|| self.ty(&subterms[0], &pc))
            }
            Head::With(variables) => {
                let (outer, mut types) = (self.variables.len(), vec![super::NONE; variables.len()]);
                for (variable, value) in variables.iter().zip(subterms) {
                    types[variable.binder] = deep(|| self.ty(value, pc))?;
                }
                self.variables.extend(types);
                let ty = deep(|| self.ty(&subterms[variables.len()], pc));
                self.variables.truncate(outer);
                ty
            }
            Head::New(ty, _) => self
                .has(&subterms[0], pc, &contents(ty))
                .map(|()| ty.clone()),
            Head::Read(cell) => Ok(contents(&self.stepper.store[*cell].ty)),
            Head::Write(cell) => {
                self.has(&subterms[0], pc, &contents(&self.stepper.store[*cell].ty))?;
                deep(|| self.ty(&subterms[1], pc))
            }
            Head::Error(ty, ..) => Ok(ty.clone()),
        }
    }

    /// A form's premises hold of its metavariables, and each subterm has the type that it is seen at.
    fn form(
        &mut self,
        judgment: &Judgment,
        subterms: &[Intrinsic],
        pc: &Value,
    ) -> Result<Value, Halt> {
        let (operators, mut metas) = (
            self.stepper.semantics.operators,
            Cow::from(&judgment.metas[..]),
        );
        let rule = self.stepper.semantics.rules.rule(judgment.source.form());
        // They held when it was typed, but a step may have put it under another pc.
        if metas[0] != *pc {
            metas.to_mut()[0] = pc.clone();
            for premise in rule
                .premises
                .iter()
                .filter(|premise| !matches!(premise.asks, Asks::Types(_)))
            {
                if !operators.satisfies(premise, metas.to_mut())? {
                    let pc = operators.lattice.brief(pc);
                    return Err(self.fault(format!(
                        "`{}` of {} fails under the pc {pc}",
                        premise.text, rule.name
                    )));
                }
            }
        }
        let span = self.span;
        let typed = |formula| {
            let undefined =
                || Halt::ill_typed(format!("a type of {} is undefined", rule.name), span);
            operators.typed(formula, &metas).ok_or_else(undefined)
        };
        for (subterm, term) in rule.subterms.iter().zip(subterms) {
            let outer = self.variables.len();
            for binder in &subterm.binders {
                self.variables.push(typed(&binder.ty)?);
            }
            let own_pc = subterm.pc.as_ref().map(typed).transpose()?;
            self.has(term, own_pc.as_ref().unwrap_or(pc), &typed(&subterm.seen)?)?;
            self.variables.truncate(outer);
        }
        match metas {
            Cow::Borrowed(_) => Ok(judgment.ty.clone()),
            Cow::Owned(_) => typed(&rule.conclusion),
        }
    }

    fn has(&mut self, term: &Intrinsic, pc: &Value, wanted: &Value) -> Result<(), Halt> {
        let found = deep(|| self.ty(term, pc))?;
        self.same(&found, wanted)
    }

    fn same(&self, found: &Value, wanted: &Value) -> Result<(), Halt> {
        match found == wanted {
            true => Ok(()),
            false => Err(self
                .stepper
                .semantics
                .casts(self.span)
                .misfit(found, wanted)),
        }
    }

    /// The type, or the label, that a valid cast is to. Its evidence is at least as precise as its
    /// two types, and stands for some pair. With no evidence, the first is a subtype of the second.
    fn valid(&self, Cast { by, from, to, .. }: &Cast) -> Result<Value, Halt> {
        let Semantics { operators, rules } = self.stepper.semantics;
        let Some((by @ Evidence { left, right }, precision)) = by.as_ref().zip(operators.evidence)
        else {
            let relation = if from.as_type().is_some() {
                rules.named.subtype
            } else {
                rules.named.flows
            };
            let is_valid = from == to
                || operators
                    .call(Level::Typing, relation, &[from.clone(), to.clone()])
                    .is_some();
            return is_valid
                .then(|| to.clone())
                .ok_or_else(|| self.stepper.semantics.casts(self.span).misfit(from, to));
        };
        let is_within = |side: &Value, ty: &Value| {
            side == ty || precision.satisfies("precise", &[side.clone(), ty.clone()])
        };
        if is_within(left, from)
            && is_within(right, to)
            && operators.interior(left, right).is_some()
        {
            return Ok(to.clone());
        }
        let [from, to] = [from, to].map(|side| operators.lattice.brief(side));
        Err(self.fault(format!(
            "{} is no evidence that {from} ≲ {to}",
            operators.lattice.brief(by)
        )))
    }

    fn fault(&self, why: String) -> Halt {
        Halt::ill_typed(why, self.span)
    }
}

/// What a cell of a type holds.
fn contents(cell: &Value) -> Value {
    match cell.as_type().map(|ty| ty.parts()) {
        Some([Part::Type(contents)]) => contents.into(),
        _ => super::NONE,
    }
}
