//! The typing of intrinsic terms, by which each step is checked to preserve types.

use super::{
    Derivation, Semantics, State, Step, Stepper,
    term::{Cast, Head, Intrinsic, Judgment},
};
use crate::{Halt, Level, Operators, evidence::Mark, rules::Asks};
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
        // The latest step that has put a form under another pc than that of its typing.
        let mut mover = None;
        while let Some(mut step) = stepper.step() {
            visit(&mut step);
            let wanted = match step.redex.head() {
                Head::Form(judgment) => judgment.ty.clone(),
                _ => stepper.checked(&step.redex, span)?.ty,
            };
            let name = self.name_of(&step);
            match stepper.expect(&step.result?, &wanted, span) {
                Ok(result) if result.has_moved_form => {
                    let redex = stepper.checked(&step.redex, span);
                    if redex.is_ok_and(|redex| !redex.has_moved_form) {
                        mover = Some(name);
                    }
                }
                Ok(_) => {}
                Err(halt) => {
                    return Err(match mover.zip(stepper.moved(&step.redex, span)) {
                        Some((mover, moved)) => moved.within(&mover.into()),
                        None => halt.within(&name.into()),
                    });
                }
            }
        }
        Ok(stepper.focus)
    }
}

/// What typing a term has found.
struct Checked {
    ty: Value,
    /// Whether some form in it is under another pc than that of its typing.
    has_moved_form: bool,
}

impl Stepper<'_> {
    /// Types a closed term at the focus.
    fn checked(&self, term: &Intrinsic, span: Span) -> Result<Checked, Halt> {
        let mut checker = Checker {
            stepper: self,
            variables: vec![],
            has_moved_form: false,
            span,
        };
        Ok(Checked {
            ty: checker.ty(term, &self.pc().to)?,
            has_moved_form: checker.has_moved_form,
        })
    }

    fn expect(&self, term: &Intrinsic, wanted: &Value, span: Span) -> Result<Checked, Halt> {
        let found = self.checked(term, span)?;
        match found.ty == *wanted {
            true => Ok(found),
            false => Err(self.semantics.casts(span).misfit(&found.ty, wanted)),
        }
    }

    /// The fault of a redex that steps under another pc than that of its typing, if it does.
    fn moved(&self, redex: &Intrinsic, span: Span) -> Option<Halt> {
        let Head::Form(judgment) = redex.head() else {
            return None;
        };
        let pcs = [&judgment.metas[0], &self.pc().to];
        let [typed, now] = pcs.map(|pc| self.semantics.operators.lattice.brief(pc));
        let form = judgment.source.form().name();
        let why = format!(
            "its new term puts `{form}`, which was typed under the pc {typed}, under the pc {now}. The subterm's premise must give it that pc"
        );
        (pcs[0] != pcs[1]).then(|| Halt::ill_typed(why, span))
    }
}

struct Checker<'c> {
    stepper: &'c Stepper<'c>,
    /// The type of each variable, the innermost last.
    variables: Vec<Value>,
    has_moved_form: bool,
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
            self.has_moved_form = true;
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
        let operators = self.stepper.semantics.operators;
        let Some((by @ Evidence { left, right }, precision)) = by.as_ref().zip(operators.evidence)
        else {
            let casts = self.stepper.semantics.casts(self.span);
            return match casts.are_related(from, to) {
                true => Ok(to.clone()),
                false => Err(casts.misfit(from, to)),
            };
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
