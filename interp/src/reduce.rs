//! Small-step reduction of intrinsic terms (Figure 5).

use crate::{
    Cast, Decider, Gradual, Halt, Intrinsic, Shape, Witness,
    halt::{DEPTH, Fuel},
    idom,
};
use agt_spec::{Evidence, Type};

/// A reduction rule, of the gradual or the static language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum StepRule {
    Op,
    App,
    AppError,
    IfTrue,
    IfFalse,
    Compose,
    ComposeError,
    Prot,
    Ascribe,
    Stamp,
}

impl StepRule {
    /// Its name in traces and tags. `Rg` and `Rgerr` are the paper's.
    pub fn name(self) -> &'static str {
        ["Rop", "Rapp", "Rapperr", "Rif-true", "Rif-false", "Rg", "Rgerr", "Rprot", "Rasc", "Rstamp"]
            [self as usize]
    }

    pub(crate) fn branch(truth: bool) -> StepRule {
        if truth { StepRule::IfTrue } else { StepRule::IfFalse }
    }
}

/// One step.
pub struct Step<T> {
    /// Its rule.
    pub rule: StepRule,
    /// The part of the term that it rewrote.
    pub redex: T,
    /// For `Rg`, the position of the `ε t` within the redex.
    pub position: Option<usize>,
    /// The two pieces of evidence that it composed, and their composition.
    pub composition: Option<(Evidence, Evidence, Option<Evidence>)>,
}

/// A term under reduction. It is kept split at its last redex, so that a step does not search from the root.
pub struct Reducer<'a> {
    language: &'a Gradual<'a>,
    /// The frames `f` around the focus: each a term, and the position of its hole.
    frames: Vec<(Intrinsic, usize)>,
    focus: Intrinsic,
    fuel: Fuel,
    trap: Option<Halt>,
}

fn plug(frame: &Intrinsic, hole: usize, term: &Intrinsic) -> Intrinsic {
    frame.map_casts(|i, cast| (i == hole).then(|| cast.around(term.clone())))
}

impl<'a> Reducer<'a> {
    /// Starts on a closed term.
    pub fn new(language: &'a Gradual<'a>, term: Intrinsic, fuel: u64) -> Reducer<'a> {
        Reducer { language, frames: vec![], focus: term, fuel: Fuel(fuel), trap: None }
    }

    /// The number of frames around the last redex.
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// The whole term, unless it has become `error`.
    pub fn term(&self) -> Option<Intrinsic> {
        self.trap.is_none().then(|| {
            self.frames.iter().rev().fold(self.focus.clone(), |term, (frame, hole)| plug(frame, *hole, &term))
        })
    }

    /// Takes a step. A value takes none, and after the step to `error` comes its trap (Rferr).
    pub fn step(&mut self) -> Result<Option<Step<Intrinsic>>, Halt> {
        self.trap.clone().map_or(Ok(()), Err)?;
        // (Rf): find the first `ε t` that is evaluated and is not yet `ε u`.
        let position = loop {
            if self.focus.simple_value().is_some() {
                let Some((frame, hole)) = self.frames.pop() else { return Ok(None) };
                self.focus = plug(&frame, hole, &self.focus);
                continue;
            }
            let casts = self.focus.shape.casts();
            let evaluated = if matches!(self.focus.shape, Shape::If(_)) { &casts[..1] } else { casts };
            match evaluated.iter().position(|cast| !cast.term.is_simple()) {
                Some(_) if self.frames.len() == DEPTH => return Err(Halt::TooDeep),
                Some(hole) if casts[hole].term.simple_value().is_none() => {
                    let inner = casts[hole].term.clone();
                    // The hole is emptied, or the frame would keep every old term alive.
                    let blank = Intrinsic::new(Shape::Bool(false), inner.ty.clone());
                    self.frames.push((plug(&self.focus, hole, &blank), hole));
                    self.focus = inner;
                }
                position => break position,
            }
        };
        self.fuel.spend(1)?;
        let mut step =
            Step { rule: StepRule::Compose, redex: self.focus.clone(), position, composition: None };
        match self.contract(&mut step) {
            Ok(term) => self.focus = term,
            Err(trap @ Halt::Trap(_)) => {
                step.rule = if position.is_some() { StepRule::ComposeError } else { StepRule::AppError };
                self.trap = Some(trap);
            }
            Err(halt) => return Err(halt),
        }
        Ok(Some(step))
    }

    /// The notions of reduction.
    fn contract(
        &mut self,
        Step { rule, redex, position, composition }: &mut Step<Intrinsic>,
    ) -> Result<Intrinsic, Halt> {
        let Gradual { typing, evidence: operators, reduction, .. } = *self.language;
        let mut compose = |first: &Witness, second: &Witness| {
            let result = first.then(second, operators, &mut self.fuel);
            *composition = Some((
                first.evidence.clone(),
                second.evidence.clone(),
                result.as_ref().ok().map(|w| w.evidence.clone()),
            ));
            result
        };
        // `<S,T> u` under the label of the `<g,h> u'` that decided it: `<S ∨ g, T ∨ h> u :: ty`.
        let stamped = |value: &Cast, shape: Shape, by: &Decider| {
            let term = Intrinsic::new(shape, typing.stamp(&value.term.ty, by.own).ok_or(Halt::NO_JOIN)?);
            Ok(Cast {
                witness: value.witness.stamped(&by.witness, operators)?,
                term,
                target: redex.ty.clone(),
            }
            .ascribed())
        };
        let decided = |by: &Cast, result: Cast| match reduction.protects() {
            true => Intrinsic::new(Shape::Prot(by.decider().into(), [result.into()]), redex.ty.clone()),
            false => Cast { target: redex.ty.clone(), ..result }.ascribed(),
        };
        let stuck = || Halt::Stuck("no reduction rule applies");

        if let Some(hole) = *position {
            // ε₁ (ε₂ u :: S)  →  (ε₂ ∘ ε₁) u
            let outer = &redex.shape.casts()[hole];
            let inner = &outer.term.shape.casts()[0];
            let witness = compose(&inner.witness, &outer.witness)?;
            let cast = Cast { witness, term: inner.term.clone(), target: outer.target.clone() };
            return Ok(redex.map_casts(|i, _| (i == hole).then(|| cast.clone())));
        }
        match &redex.shape {
            Shape::Op(op, [v1, v2]) => {
                *rule = StepRule::Op;
                let (Shape::Bool(b1), Shape::Bool(b2)) = (&v1.term.shape, &v2.term.shape) else {
                    return Err(stuck());
                };
                stamped(v1, Shape::Bool(op.apply(*b1, *b2)), &v2.decider())
            }
            Shape::App([v1, v2]) => {
                *rule = StepRule::App;
                let (Shape::Fun(_, body), Type::Fun(s11, ..), Type::Fun(.., s2)) =
                    (&v1.term.shape, &v1.term.ty, &v1.target)
                else {
                    return Err(stuck());
                };
                let witness = compose(&v2.witness, &v1.witness.with(idom(&v1.witness.evidence))?)?;
                let argument = Cast { witness, term: v2.term.clone(), target: (**s11).clone() }.ascribed();
                let mut rebuilt = 0;
                let term = body.substitute(0, &argument, &mut rebuilt);
                self.fuel.spend(rebuilt)?;
                Ok(decided(
                    v1,
                    Cast {
                        witness: reduction.codomain(&v1.witness, operators)?,
                        term,
                        target: (**s2).clone(),
                    },
                ))
            }
            Shape::If([v, t2, t3]) => {
                let Shape::Bool(b) = v.term.shape else { return Err(stuck()) };
                *rule = StepRule::branch(b);
                Ok(decided(v, if b { (**t2).clone() } else { (**t3).clone() }))
            }
            Shape::Prot(by, [v]) => {
                *rule = StepRule::Prot;
                stamped(v, v.term.shape.clone(), by)
            }
            _ => Err(stuck()),
        }
    }
}
