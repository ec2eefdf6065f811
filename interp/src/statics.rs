//! The dynamic semantics of λSEC: small steps with term stamping (Figure 2), and big steps.

use crate::{
    Derivation, Halt, Judgment, Static, Step, StepRule,
    halt::{DEPTH, Fuel},
    scope::Scope,
};
use agt_spec::{Form, Grad, Term, deep};

/// Looking through this many nodes for a variable costs one step.
const NODES_PER_STEP: u64 = 8;

fn is_value(term: &Term) -> bool {
    matches!(term.form, Form::Bool(..) | Form::Fun(..))
}

/// `[value/x]term` for a closed value, or `None` where `x` is not free.
fn substitute(term: &Term, x: &str, value: &Term, fuel: &mut Fuel) -> Result<Option<Term>, Halt> {
    fuel.spend(1)?;
    let in_scope = match &term.form {
        Form::Var(y) if y == x => return Ok(Some(value.clone())),
        Form::Fun(_, y, ..) if y == x => 0,
        Form::Let(y, ..) if y == x => 1,
        _ => 3,
    };
    let mut changed: Option<Term> = None;
    for (i, child) in term.children().take(in_scope).enumerate() {
        if let Some(child) = deep(|| substitute(child, x, value, fuel))? {
            fuel.spend(NODES_PER_STEP)?;
            changed = Some(changed.as_ref().unwrap_or(term).with_child(i, &child));
        }
    }
    Ok(changed)
}

/// A static term under reduction, kept split at its last redex.
pub struct StaticReducer<'a> {
    language: &'a Static<'a>,
    frames: Vec<(Term, usize)>,
    focus: Term,
    fuel: Fuel,
}

impl<'a> StaticReducer<'a> {
    /// Starts on a closed term.
    pub fn new(language: &'a Static<'a>, term: Term, fuel: u64) -> StaticReducer<'a> {
        StaticReducer {
            language,
            frames: vec![],
            focus: term,
            fuel: Fuel(fuel.saturating_mul(NODES_PER_STEP)),
        }
    }

    /// The number of frames around the last redex.
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// The whole term.
    pub fn term(&self) -> Term {
        self.frames
            .iter()
            .rev()
            .fold(self.focus.clone(), |term, (frame, hole)| frame.with_child(*hole, &term))
    }

    /// Takes a step. A value takes none.
    pub fn step(&mut self) -> Result<Option<Step<Term>>, Halt> {
        loop {
            if is_value(&self.focus) {
                let Some((frame, hole)) = self.frames.pop() else { return Ok(None) };
                self.focus = frame.with_child(hole, &self.focus);
            }
            let evaluated = if matches!(self.focus.form, Form::App(..) | Form::Op(..)) { 2 } else { 1 };
            let pending =
                self.focus.children().take(evaluated).enumerate().find(|(_, child)| !is_value(child));
            let Some((hole, inner)) = pending.map(|(hole, inner)| (hole, inner.clone())) else { break };
            if self.frames.len() == DEPTH {
                return Err(Halt::TooDeep);
            }
            // The hole is emptied, or the frame would keep every old term alive.
            self.frames
                .push((std::mem::replace(&mut self.focus, inner).with_child(hole, &Term::var("")), hole));
        }
        self.fuel.spend(NODES_PER_STEP)?;
        let (rule, result) = self.contract()?;
        Ok(Some(Step {
            rule,
            redex: std::mem::replace(&mut self.focus, result),
            position: None,
            composition: None,
        }))
    }

    /// The notions of reduction.
    fn contract(&mut self) -> Result<(StepRule, Term), Halt> {
        let Static { lattice, relations } = *self.language;
        let stamp = |term: Term, l: Grad| Term::from(Form::Stamp(term.into(), l));
        let mut apply = |x: &str, body: &Term, value: &Term, l: Grad| {
            Ok((
                StepRule::App,
                stamp(substitute(body, x, value, &mut self.fuel)?.unwrap_or_else(|| body.clone()), l),
            ))
        };
        let mut operands = self.focus.children().map(|child| &child.form);
        match (&self.focus.form, operands.next(), operands.next()) {
            (Form::Op(op, ..), Some(Form::Bool(b1, l1)), Some(Form::Bool(b2, l2))) => Ok((
                StepRule::Op,
                Form::Bool(op.apply(*b1, *b2), relations.join(*l1, *l2).ok_or(Halt::NO_JOIN)?).into(),
            )),
            (Form::App(_, value), Some(Form::Fun(l, x, _, body)), _) => apply(x, body, value, *l),
            (Form::Let(x, _, value, body), ..) => apply(x, body, value, Grad::Known(lattice.bottom())),
            (Form::If(_, t1, t2), Some(Form::Bool(b, l)), _) => {
                Ok((StepRule::branch(*b), stamp(if *b { &**t1 } else { &**t2 }.clone(), *l)))
            }
            (Form::Stamp(_, l2), Some(Form::Bool(b, l1)), _) => {
                Ok((StepRule::Stamp, Form::Bool(*b, relations.join(*l1, *l2).ok_or(Halt::NO_JOIN)?).into()))
            }
            (Form::Stamp(_, l2), Some(Form::Fun(l1, x, s, body)), _) => Ok((
                StepRule::Stamp,
                Form::Fun(relations.join(*l1, *l2).ok_or(Halt::NO_JOIN)?, x.clone(), s.clone(), body.clone())
                    .into(),
            )),
            (Form::Ascribe(value, _), ..) => Ok((StepRule::Ascribe, (**value).clone())),
            _ => Err(Halt::Stuck("no reduction rule applies")),
        }
    }
}

/// A value `r@l`: a boolean, or the judgment of a function with its environment.
#[derive(Clone)]
struct Labelled<'d>(Raw<'d>, Grad);

#[derive(Clone)]
enum Raw<'d> {
    Bool(bool),
    Closure(&'d Judgment<'d>, Scope<Labelled<'d>>),
}

struct BigStep<'d> {
    language: &'d Static<'d>,
    derivation: &'d Derivation<'d>,
    fuel: Fuel,
}

impl Static<'_> {
    /// Big-step evaluation of a closed, well-typed term: its boolean, unless it gives a function, and its
    /// label.
    pub fn evaluate(&self, derivation: &Derivation, fuel: u64) -> Result<(Option<bool>, Grad), Halt> {
        let Labelled(raw, label) = BigStep { language: self, derivation, fuel: Fuel(fuel) }.eval(
            derivation.root(),
            &Scope::EMPTY,
            0,
        )?;
        Ok((if let Raw::Bool(b) = raw { Some(b) } else { None }, label))
    }
}

impl<'d> BigStep<'d> {
    fn eval(
        &mut self,
        judgment: &'d Judgment<'d>,
        scope: &Scope<Labelled<'d>>,
        depth: usize,
    ) -> Result<Labelled<'d>, Halt> {
        // Each join runs the static definitions, which costs about as much as a gradual step and its
        // composition.
        self.fuel.spend(2)?;
        if depth == DEPTH {
            return Err(Halt::TooDeep);
        }
        let (relations, judgments) = (self.language.relations, &self.derivation.0);
        let mut eval = |of: &Judgment, i: usize, scope: &Scope<Labelled<'d>>| {
            deep(|| self.eval(&judgments[of.premises[i]], scope, depth + 1))
        };
        let stamp = |Labelled(raw, l1): Labelled<'d>, l2: Grad| {
            relations.join(l1, l2).map(|l| Labelled(raw, l)).ok_or(Halt::NO_JOIN)
        };
        let stuck = || Halt::Stuck("a value has the wrong form");
        Ok(match &judgment.term.form {
            Form::Var(_) => scope.get(judgment.index).ok_or_else(stuck)?.clone(),
            Form::Bool(b, l) => Labelled(Raw::Bool(*b), *l),
            Form::Fun(l, ..) => Labelled(Raw::Closure(judgment, scope.clone()), *l),
            Form::Op(op, ..) => match (eval(judgment, 0, scope)?, eval(judgment, 1, scope)?) {
                (Labelled(Raw::Bool(b1), l1), Labelled(Raw::Bool(b2), l2)) => {
                    stamp(Labelled(Raw::Bool(op.apply(b1, b2)), l1), l2)?
                }
                _ => return Err(stuck()),
            },
            Form::App(..) => {
                let Labelled(Raw::Closure(function, captured), l) = eval(judgment, 0, scope)? else {
                    return Err(stuck());
                };
                let argument = eval(judgment, 1, scope)?;
                stamp(eval(function, 0, &captured.with(argument))?, l)?
            }
            Form::If(..) => {
                let Labelled(Raw::Bool(b), l) = eval(judgment, 0, scope)? else { return Err(stuck()) };
                stamp(eval(judgment, if b { 1 } else { 2 }, scope)?, l)?
            }
            Form::Ascribe(..) => eval(judgment, 0, scope)?,
            Form::Let(..) => {
                let bound = eval(judgment, 0, scope)?;
                eval(judgment, 1, &scope.with(bound))?
            }
            Form::Stamp(_, l) => stamp(eval(judgment, 0, scope)?, *l)?,
        })
    }
}
