//! Evaluation contexts, which are the same in every language: left to right, and by value.

use crate::{
    Basis, Halt, Machine, Observed, Snapshot, Step, Trap,
    step::Contraction,
    work::{DEPTH, Work},
};
use agt_spec::{Type, Value};

/// A kind of term that takes steps.
pub(crate) trait Evaluable: Clone {
    fn is_value(&self) -> bool;

    /// What it is, if it is a value.
    fn observed(&self) -> Option<Observed>;

    /// The subterm that must be evaluated before this term is a redex, with its position.
    fn pending(&self) -> Option<(usize, &Self)>;

    /// The same term with its subterm at a position replaced.
    fn plug(&self, hole: usize, term: Self) -> Self;

    /// A small term that can take its place in a frame, which would otherwise keep every old term alive.
    fn blank(&self) -> Self;

    fn snapshot(self) -> Snapshot;

    /// The part of this redex that its step rewrites.
    fn rewritten(self) -> Snapshot {
        self.snapshot()
    }
}

/// The notions of reduction of one language, with whatever state it has beside the term.
pub(crate) trait Dynamics {
    type Term: Evaluable;
    /// What the frames around a redex tell its rule.
    type Ambient: Copy;

    /// The rule that applies to a redex, and its result.
    fn contract(
        &mut self,
        redex: &Self::Term,
        ambient: Self::Ambient,
        work: &mut Work,
    ) -> Contraction<Self::Term>;

    /// The type of a whole configuration, or why it is ill formed.
    fn check(&self, term: &Self::Term) -> Result<Type, String>;

    /// What holds within a frame, given what holds around it.
    fn inside(&self, _frame: &Self::Term, around: Self::Ambient) -> Result<Self::Ambient, Halt> {
        Ok(around)
    }

    fn pc(&self, _ambient: Self::Ambient) -> Option<Value> {
        None
    }

    fn cell(&self, _number: usize) -> Option<Snapshot> {
        None
    }
}

struct Frame<D: Dynamics> {
    term: D::Term,
    hole: usize,
    around: D::Ambient,
}

/// A configuration. Its term is kept split at the last redex, so that a step does not search from the root.
pub(crate) struct Stepper<'a, D: Dynamics> {
    dynamics: D,
    frames: Vec<Frame<D>>,
    focus: Result<D::Term, Box<Trap>>,
    ambient: D::Ambient,
    work: Work<'a>,
}

impl<'a, D: Dynamics + 'a> Stepper<'a, D> {
    pub fn start(
        basis: Basis<'a>,
        dynamics: D,
        term: D::Term,
        ambient: D::Ambient,
        fuel: u64,
    ) -> Box<dyn Machine + 'a> {
        Box::new(Stepper {
            dynamics,
            frames: vec![],
            focus: Ok(term),
            ambient,
            work: Work::new(basis.evidence, fuel),
        })
    }

    /// The paper's (Rf): moves out of finished frames and into unfinished operands, up to a redex or the value.
    fn refocus(&mut self, mut focus: D::Term) -> Result<D::Term, Halt> {
        loop {
            if focus.is_value() {
                let Some(Frame { term, hole, around }) = self.frames.pop() else {
                    return Ok(focus);
                };
                (focus, self.ambient) = (term.plug(hole, focus), around);
            } else if let Some((hole, inner)) = focus.pending() {
                if self.frames.len() == DEPTH {
                    return Err(Halt::TooDeep);
                }
                self.frames.push(Frame {
                    term: focus.plug(hole, inner.blank()),
                    hole,
                    around: self.ambient,
                });
                self.ambient = self.dynamics.inside(&focus, self.ambient)?;
                focus = inner.clone();
            } else {
                return Ok(focus);
            }
        }
    }

    fn whole(&self) -> Option<D::Term> {
        let focus = self.focus.as_ref().ok()?.clone();
        Some(
            self.frames
                .iter()
                .rev()
                .fold(focus, |inner, frame| frame.term.plug(frame.hole, inner)),
        )
    }
}

impl<'a, D: Dynamics + 'a> Machine for Stepper<'a, D> {
    fn step(&mut self) -> Result<Option<Step>, Halt> {
        let redex = self.refocus(self.focus.clone().map_err(Halt::Trap)?)?;
        self.focus = Ok(redex.clone());
        if redex.is_value() {
            return Ok(None);
        }
        self.work.spend(1)?;
        self.work.log = Some(vec![]);
        let (rule, next) = self
            .dynamics
            .contract(&redex, self.ambient, &mut self.work)?;
        self.focus = next;
        Ok(Some(Step {
            rule,
            redex: redex.rewritten(),
            compositions: self.work.log.take().unwrap_or_default(),
        }))
    }

    fn term(&self) -> Option<Snapshot> {
        self.whole().map(Evaluable::snapshot)
    }

    fn has_failed(&self) -> bool {
        self.focus.is_err()
    }

    fn depth(&self) -> usize {
        self.frames.len()
    }

    fn observed(&self) -> Option<Observed> {
        self.focus
            .as_ref()
            .ok()
            .filter(|_| self.frames.is_empty())?
            .observed()
    }

    fn check(&self) -> Result<Type, String> {
        self.dynamics
            .check(&self.whole().ok_or("it is `error`, which has no type")?)
    }

    fn pc(&self) -> Option<Value> {
        self.dynamics.pc(self.ambient)
    }

    fn cell(&self, number: usize) -> Option<Snapshot> {
        self.dynamics.cell(number)
    }
}
