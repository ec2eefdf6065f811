//! The small steps of a run. The evaluator keeps its frames only while someone traces it.
//!
//! A step begins when its redex is found. It ends when it has a value, or when evaluation enters a
//! subterm, and whatever it has composed by then belongs to it.

use super::{
    Halt, Id, NodeId, Session, Trap, Value,
    evaluate::Operands,
    readback::{Focus, Reader},
    steps::Redex,
    values::{Cast, RunLabel},
};
use agt_spec::{Evidence, Name, Scope, Type, language, notation::Intrinsic};

/// The names of the steps that every language has. The first is the paper's.
pub(super) const COMPOSE: &str = "Rg";
const PROTECT: &str = "Rprot";
const STAMP: &str = "Rstamp";
/// Frames around a redex above which the whole term is left out.
const FRAMES: usize = 200;
/// Cells that are shown of a store.
const CELLS: usize = 20;

/// The steps of a run.
pub struct Trace {
    /// The steps, in order.
    pub steps: Vec<Step>,
    /// Whether the run goes on after the last of them.
    pub is_cut: bool,
}

/// One step.
pub struct Step {
    /// The name of its rule. If a check in it fails, that ends in `err`, or is the monitor's.
    pub rule: Name,
    /// The type of its redex.
    pub ty: Type,
    /// The evidence that it composed, in order.
    pub compositions: Vec<Composition>,
    /// The terms before and after it, if they were asked for.
    pub view: Option<View>,
}

/// What a step rewrote, and the configuration after it.
pub struct View {
    /// The part of the term that it rewrote.
    pub redex: Intrinsic,
    /// The whole term afterwards, unless that is `error`.
    pub term: Option<Intrinsic>,
    /// The pc at the redex, if the language has one.
    pub pc: Option<agt_spec::Value>,
    /// What the first cells hold afterwards, if the language has cells.
    pub store: Option<Vec<Intrinsic>>,
    /// Whether there are more cells.
    pub has_more_cells: bool,
}

/// `first ∘ second`.
pub struct Composition {
    /// The evidence so far.
    pub first: agt_spec::Value,
    /// The evidence of what is demanded.
    pub second: agt_spec::Value,
    /// Their composition, if it is defined.
    pub result: Option<agt_spec::Value>,
}

/// One layer of the evaluation context.
pub(super) enum Frame {
    Operand {
        node: NodeId,
        scope: Scope<Value>,
        done: Operands,
        position: usize,
    },
    Cast(Cast),
    Prot(RunLabel),
    /// A step of the form of a name waits for a value.
    Awaited(Name),
}

pub(super) struct Tracer {
    frames: Vec<Frame>,
    /// The step that has begun.
    current: Option<Step>,
    steps: Vec<Step>,
    limit: usize,
    /// How many forms are shown of the terms of the step of a number, if any are.
    room: Option<fn(usize) -> usize>,
}

impl Session<'_> {
    /// Evaluates a term that has been typed, and gives up to `limit` of its steps. With `room` they
    /// show their terms, each with as many forms as it gives for the step's number.
    pub fn trace(
        &mut self,
        node: NodeId,
        fuel: u64,
        limit: usize,
        room: Option<fn(usize) -> usize>,
    ) -> Trace {
        self.tracer = Some(Box::new(Tracer {
            frames: vec![],
            current: None,
            steps: vec![],
            limit,
            room,
        }));
        let result = self.evaluate(node, fuel);
        if let (Err(Halt::Trap(trap)), Some(step)) = (
            &result,
            self.tracer
                .as_mut()
                .and_then(|tracer| tracer.current.as_mut()),
        ) {
            step.rule = match &**trap {
                Trap::Monitor { name, .. } => name.clone(),
                _ => format!("{}err", step.rule).into(),
            };
            self.finish(None);
        }
        let mut steps = self.tracer.take().map_or(vec![], |tracer| tracer.steps);
        let is_cut = steps.len() > limit || !matches!(result, Ok(_) | Err(Halt::Trap(_)));
        steps.truncate(limit);
        Trace { steps, is_cut }
    }

    #[inline]
    pub(super) fn push_frame(&mut self, frame: impl FnOnce() -> Frame) {
        if let Some(tracer) = &mut self.tracer {
            tracer.frames.push(frame());
        }
    }

    #[inline]
    pub(super) fn pop_frame(&mut self) {
        if let Some(tracer) = &mut self.tracer {
            tracer.frames.pop();
        }
    }

    /// Whether what is composed now belongs to a step that has begun. Without a trace it all does.
    #[inline]
    pub(super) fn is_within_a_step(&self) -> bool {
        self.tracer
            .as_ref()
            .is_none_or(|tracer| tracer.current.is_some())
    }

    fn reader(&self) -> Option<Reader<'_>> {
        let tracer = self.tracer.as_ref()?;
        Some(Reader::new(self, tracer.room?(tracer.steps.len())))
    }

    /// Begins a step, unless one has begun.
    #[inline]
    fn begin_with(
        &mut self,
        rule: &str,
        ty: Id,
        redex: impl FnOnce(&mut Reader) -> Intrinsic,
    ) -> bool {
        let begins = !self.is_within_a_step();
        if begins {
            let view = self
                .reader()
                .map(|mut reader| self.view_before(redex(&mut reader)));
            let step = Step {
                rule: rule.into(),
                ty: self.tables.ty(ty),
                compositions: vec![],
                view,
            };
            if let Some(tracer) = &mut self.tracer {
                tracer.current = Some(step);
            }
        }
        begins
    }

    fn view_before(&self, redex: Intrinsic) -> View {
        let pc = self.pc.by.map_or_else(
            || self.tables.value(self.pc.from),
            |by| self.tables.evidence(by.evidence),
        );
        View {
            redex,
            term: None,
            pc: self.interpreter.calculus.pc.as_ref().map(|_| pc),
            store: None,
            has_more_cells: false,
        }
    }

    /// An ascription takes no step in the gradual language, where `ε u :: S` is a value.
    #[inline]
    pub(super) fn begin_step(&mut self, redex: &Redex, step: &language::Step) {
        if self.tracer.is_some() && !(self.interpreter.is_gradual() && redex.rule.is_ascription()) {
            self.begin_with(&step.name, self.node(redex.node).ty, |reader| {
                reader.form(redex.node, redex.scope, redex.operands, None)
            });
        }
    }

    #[inline]
    pub(super) fn begin_cast(&mut self, rule: &str, value: &Value, cast: Cast) -> bool {
        self.begin_with(rule, cast.to, |reader| {
            reader.around(&Frame::Cast(cast), Focus::Value(value))
        })
    }

    #[inline]
    pub(super) fn begin_prot(&mut self, label: RunLabel, value: &Value) -> bool {
        let rule = if self.interpreter.is_gradual() {
            PROTECT
        } else {
            STAMP
        };
        self.begin_with(rule, value.cast.to, |reader| {
            reader.around(&Frame::Prot(label), Focus::Value(value))
        })
    }

    #[inline]
    pub(super) fn log(
        &mut self,
        first: Evidence<Id>,
        second: Evidence<Id>,
        result: Option<Evidence<Id>>,
    ) {
        if let Some(step) = self
            .tracer
            .as_mut()
            .and_then(|tracer| tracer.current.as_mut())
        {
            let [first, second] = [first, second].map(|evidence| self.tables.evidence(evidence));
            step.compositions.push(Composition {
                first,
                second,
                result: result.map(|result| self.tables.evidence(result)),
            });
        }
    }

    /// Ends the step that has begun, if one has, with a value.
    #[inline]
    pub(super) fn finish_with(&mut self, value: &Value) {
        if self.tracer.is_some() {
            self.finish(Some(Focus::Value(value)));
        }
    }

    /// Ends it as evaluation enters a subterm.
    #[inline]
    pub(super) fn entering(&mut self, node: NodeId, scope: &Scope<Value>) {
        if self.tracer.is_some() {
            self.finish(Some(Focus::Code(node, scope)));
        }
    }

    #[cold]
    fn finish(&mut self, focus: Option<Focus>) {
        let Some(mut step) = self
            .tracer
            .as_mut()
            .and_then(|tracer| tracer.current.take())
        else {
            return;
        };
        if let (Some(view), Some(tracer), Some(mut reader)) =
            (&mut step.view, &self.tracer, self.reader())
        {
            view.term = focus.map(|focus| match tracer.frames.len() > 2 * FRAMES {
                true => Intrinsic::Elided,
                false => reader.whole(&tracer.frames, focus),
            });
            let cells = self
                .store
                .iter()
                .take(CELLS)
                .filter_map(|cell| Some(self.reader()?.operand(&cell.held)));
            view.store = self.interpreter.calculus.cell.map(|_| cells.collect());
            view.has_more_cells = self.store.len() > CELLS;
        }
        if let Some(tracer) = &mut self.tracer {
            tracer.steps.push(step);
            if tracer.steps.len() > tracer.limit {
                self.fuel = 0;
            }
        }
    }
}
