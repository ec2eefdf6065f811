//! The steps of a run, as they are shown.
//!
//! A form's step is shown together with those that follow from it at once, up to its value or to
//! the subterm that it enters. Steps that only move a value, and compose nothing, are not shown.

use super::{Derivation, Semantics, State, Step, Stepper, show, term::Head};
use crate::{Halt, Operators, Plain, Trap, evidence::Mark};
use agt_spec::{ByName, Name, Type, Value, notation::Intrinsic as Shown};
use std::cell::RefCell;

/// Layers around a redex above which the whole term is left out.
const LAYERS: usize = 400;
/// Cells that are shown of a store.
const CELLS: usize = 20;

/// The steps of a run.
pub struct Trace {
    /// The term at the start, if terms were asked for.
    pub start: Option<Shown>,
    /// The steps, in order.
    pub steps: Vec<Traced>,
    /// Whether the run goes on after the last of them.
    pub is_cut: bool,
}

/// One step.
pub struct Traced {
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
    pub redex: Shown,
    /// The whole term afterwards, unless that is `error`.
    pub term: Option<Shown>,
    /// The pc at the redex, if the language has one.
    pub pc: Option<Value>,
    /// What the first cells hold afterwards, if the language has cells.
    pub store: Option<Vec<Shown>>,
    /// Whether there are more cells.
    pub has_more_cells: bool,
}

/// `first ∘ second`.
pub struct Composition {
    /// The evidence so far.
    pub first: Value,
    /// The evidence of what is demanded.
    pub second: Value,
    /// Their composition, if it is defined.
    pub result: Option<Value>,
}

/// Operators on evidence that write down each composition.
struct Watched<'a>(&'a dyn ByName, RefCell<Vec<Composition>>);

impl ByName for Watched<'_> {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        let result = self.0.by_name(name, args);
        if let (true, [first, second]) = (name.starts_with("compose."), args) {
            let mut log = self.1.borrow_mut();
            // One that changed nothing is not worth a line beside the next on the same evidence.
            log.pop_if(|last| last.first == *first && last.result.as_ref() == Some(first));
            log.push(Composition {
                first: first.clone(),
                second: second.clone(),
                result: result.clone(),
            });
        }
        result
    }
}

impl<'a> Semantics<'a> {
    /// The name of a step's rule. `Rg` is the paper's.
    pub(super) fn name_of(self, step: &Step<'a>) -> &'a str {
        match (step.taken, step.redex.head()) {
            (Some(taken), _) => &taken.name,
            (_, Head::Cast(_)) => "Rg",
            (_, Head::Mark(Mark::Join, _)) if self.operators.is_gradual() => "Rprot",
            (_, Head::Mark(Mark::Join, _)) => "Rstamp",
            (_, Head::Mark(Mark::Set, _)) => "Rat",
            (_, Head::Under(_) | Head::CastPc(_)) => "Rpc",
            (_, Head::With(_)) => "Rwith",
            (_, Head::New(..)) => "Rnew",
            (_, Head::Read(_)) => "Rread",
            (_, Head::Write(_)) => "Rwrite",
            (_, Head::Error(..)) => "Rerror",
            (_, _) => "Rvalue",
        }
    }

    /// Whether a step is shown by itself.
    fn is_shown(self, step: &Step) -> bool {
        let has_evidence = || {
            step.redex.subterms()[0]
                .as_value()
                .is_some_and(|(cast, _)| cast.by.is_some())
        };
        match step.redex.head() {
            Head::Form(judgment) => {
                let is_ascription = self.rules.rule(judgment.source.form()).is_ascription;
                step.taken.is_some() && !(is_ascription && self.operators.is_gradual())
            }
            Head::Cast(_) => has_evidence(),
            Head::CastPc(_) => self.operators.is_gradual(),
            Head::With(variables) => !variables.is_empty(),
            Head::Under(_) => false,
            _ => true,
        }
    }

    /// Up to `limit` steps of a term that is typed under the variables of a state. With `room` they
    /// show their terms, each with as many forms as it gives for the step's number.
    pub fn trace(
        self,
        state: &State,
        term: &Derivation,
        fuel: u64,
        limit: usize,
        room: Option<fn(usize) -> usize>,
    ) -> Trace {
        let watched = self
            .operators
            .evidence
            .map(|operators| Watched(operators, RefCell::default()));
        let evidence = watched.as_ref().map(|watched| watched as &dyn ByName);
        let semantics = Semantics {
            operators: Plain {
                evidence,
                ..self.operators
            },
            ..self
        };
        let mut trace = Trace {
            start: None,
            steps: vec![],
            is_cut: true,
        };
        let Ok(mut stepper) = semantics.stepper(state, term, fuel) else {
            return trace;
        };
        trace.start = room.map(|room| semantics.show(&stepper.focus, room(0)));
        while let Some(first) = stepper.step() {
            if first.result.is_ok() && !semantics.is_shown(&first) {
                continue;
            } else if trace.steps.len() == limit {
                return trace;
            }
            let Some((mut traced, has_failed)) =
                stepper.traced(first, room.map(|room| room(trace.steps.len())))
            else {
                return trace;
            };
            traced.compositions = watched.as_ref().map_or(vec![], |watched| watched.1.take());
            trace.steps.push(traced);
            if has_failed {
                break;
            }
        }
        trace.is_cut = false;
        trace
    }
}

impl<'a> Stepper<'a> {
    /// A step with those that follow from it at once, and whether they end in `error`. There is
    /// none if they reach a limit, or get stuck.
    fn traced(&mut self, first: Step<'a>, room: Option<usize>) -> Option<(Traced, bool)> {
        let (semantics, depth) = (self.semantics, self.context.len());
        let (name, redex, pc) = (
            semantics.name_of(&first),
            first.redex,
            show::label(self.pc()),
        );
        let mut result = first.result;
        while first.taken.is_some()
            && result
                .as_ref()
                .is_ok_and(|term| term.as_value().is_none() || self.context.len() > depth)
        {
            let next = self.step()?;
            result = next.result;
            if let Head::With(_) = next.redex.head() {
                break;
            }
        }
        let rule = match &result {
            Ok(_) => name.into(),
            Err(Halt::Trap(trap)) => match &**trap {
                Trap::Monitor { name, .. } | Trap::Step { name, .. } => name.clone(),
                _ => format!("{name}err").into(),
            },
            Err(_) => return None,
        };
        let view = room.map(|room| View {
            redex: semantics.show(&redex, room),
            term: result.is_ok().then(|| self.show_whole(room)),
            pc: semantics.rules.pc.as_ref().map(|_| pc),
            store: semantics.rules.cell.map(|_| {
                self.store
                    .iter()
                    .take(CELLS)
                    .map(|cell| semantics.show_held(&cell.held, room))
                    .collect()
            }),
            has_more_cells: self.store.len() > CELLS,
        });
        let ty =
            std::iter::successors(Some(&redex), |term| term.subterms().last()).find_map(|term| {
                match term.head() {
                    Head::Form(judgment) => judgment.ty.as_type(),
                    Head::Cast(cast) | Head::Value(cast) => cast.to.as_type(),
                    Head::New(ty, _) | Head::Error(ty, ..) => ty.as_type(),
                    _ => None,
                }
            });
        let ty = ty.cloned().unwrap_or_else(Type::unknown);
        Some((
            Traced {
                rule,
                ty,
                compositions: vec![],
                view,
            },
            result.is_err(),
        ))
    }

    /// The focus within its context.
    fn show_whole(&self, room: usize) -> Shown {
        if self.context.len() > LAYERS {
            return Shown::Elided;
        }
        let layers = self.context.iter().rev();
        let whole = layers.fold(self.focus.clone(), |inner, around| {
            self.semantics.rules.plug(around, inner)
        });
        self.semantics.show(&whole, room)
    }
}
