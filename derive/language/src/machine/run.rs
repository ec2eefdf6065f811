//! The machine's loop. Its values and its frames are on two stacks, both on the heap.

use super::{
    Cell, NodeId, Stop, Value,
    compile::Work,
    decide::{Branch, Plans},
    heap::{Heap, Scope},
    listing::{Line, Listing, Stepping},
    pending::{At, Frame, Frames, Pending, Redex},
    proofs::Proof,
    seen::Seen,
    used::note,
};
use crate::Halt;
use agt_spec::Span;
use std::sync::atomic::{AtomicBool, Ordering};

pub(super) type Result<T> = std::result::Result<T, Box<Stop>>;

/// One run.
pub(super) struct Runner<'r> {
    pub work: Work<'r>,
    pub listing: Listing,
    pub heap: Heap,
    pub store: &'r mut Vec<Cell>,
    pub stack: Vec<Value>,
    pub frames: Frames,
    /// The pc, and its origin.
    pub pc: (Proof, Span),
    pub fuel: u64,
    pub cancelled: Option<&'r AtomicBool>,
}

impl Runner<'_> {
    pub fn run(&mut self, plans: &mut Plans, node: NodeId, scope: Scope) -> Result<Value> {
        let line = self.listing.of_node(self.work.code, node);
        let mut at = At { line, scope };
        loop {
            let line = &self.listing.lines[at.line as usize];
            at.line += 1;
            match *line {
                Line::Variable {
                    distance,
                    cast,
                    origin,
                } => {
                    let value = self.heap.get(at.scope, distance);
                    let is_kept = self.work.proofs.keeps(cast, value.evidence);
                    self.stack.extend_from_slice(std::slice::from_ref(value));
                    if !is_kept {
                        self.recast(cast, origin)?;
                    }
                }
                Line::Literal(value) => self.stack.push(value),
                Line::Make { value, held, fuel } => {
                    self.spend(fuel.into())?;
                    self.make(value, held, at.scope);
                }
                Line::Step(stepping) => at = self.step(plans, stepping, at)?,
                Line::Apply(pending, origin) => self.apply(pending, |_| origin)?,
                Line::Wait(pending, origin) => {
                    self.frames.all.push(Frame::Pending(pending, origin))
                }
                Line::CastPc(by, origin) => {
                    let pc = self.composed(self.pc, (by, origin))?;
                    self.frames.all.push(Frame::Pc(self.pc.0, self.pc.1));
                    self.pc.0 = pc;
                }
                Line::Inserted { distance, count } => {
                    at = self.insert(*self.heap.get(at.scope, distance), count)?
                }
                Line::Call(node) => {
                    self.frames.all.push(Frame::Return(at));
                    at.line = self.listing.of_node(self.work.code, node);
                }
                Line::Stuck(fault) => {
                    return Err(self.work.code.faults[fault as usize].clone().into());
                }
                Line::Meddle(hook, node) => self.meddle_at(hook, node),
                Line::Return => match self.give_back(plans)? {
                    Some(next) => at = next,
                    None => return Ok(self.pop()),
                },
            }
        }
    }

    /// Takes the top value through the frames, up to one that says where to go on.
    #[inline(always)]
    fn give_back(&mut self, plans: &Plans) -> Result<Option<At>> {
        loop {
            match self.frames.all.pop() {
                Some(Frame::Return(at)) => return Ok(Some(at)),
                Some(Frame::Pending(pending, origin)) => self.apply(pending, |_| origin)?,
                Some(Frame::Plan(redex, position)) => {
                    return self.resume(plans, redex, position).map(Some);
                }
                Some(Frame::Pc(pc, origin)) => self.pc = (pc, origin),
                Some(Frame::Merged) => self.apply_merged()?,
                None => return Ok(None),
            }
        }
    }

    /// Pushes a value around what it holds. It keeps its scope only for its other subterms.
    #[inline(always)]
    fn make(&mut self, mut value: Value, held: u8, scope: Scope) {
        value.scope = scope;
        if held > 0 {
            let layout = &self.work.layouts[value.form as usize];
            if layout.parts.len() == usize::from(held) {
                value.scope = Scope::EMPTY;
            }
            match layout.is_integer {
                true => value.word = self.pop().word,
                false => value.scope = self.bound(value.scope, held.into()),
            }
        }
        self.stack.push(value);
    }

    /// Finds the plan for a redex whose operands are on the stack, and follows it.
    #[inline(always)]
    fn step(&mut self, plans: &mut Plans, stepping: Stepping, after: At) -> Result<At> {
        self.spend(stepping.fuel.into())?;
        let base = self.stack.len() - usize::from(stepping.held);
        let held = &self.stack[base..];
        let first = match plans.at_a_glance(stepping.instance, held, self.pc.0) {
            Branch::Follow(first) => first,
            branch => {
                let seen = Seen {
                    instance: stepping.instance,
                    node: stepping.node,
                    held,
                    pc: &self.pc,
                    heap: &self.heap,
                    store: self.store,
                };
                plans.find(&mut self.work, &seen, branch)?
            }
        };
        let step = plans.instructions[first as usize].step;
        note(&mut self.work.used.steps, step);
        let base = base as u32;
        self.follow(plans, Redex { after, base }, first)
    }

    /// Enters a subterm that was put into a new term. Its variables get so many values of the stack.
    #[inline(never)]
    fn insert(&mut self, subterm: Value, count: u32) -> Result<At> {
        let scope = self.bound(subterm.scope, count as usize);
        if subterm.evidence != Proof::NONE {
            let cast = Pending::cast(subterm.evidence);
            self.frames.all.push(Frame::Pending(cast, subterm.origin));
        }
        let node = NodeId(subterm.word as u32);
        let line = self.listing.of_node(self.work.code, node);
        self.enter(At { line, scope })
    }

    /// Begins a subterm or a new term. Every loop comes by here.
    #[inline(always)]
    pub(super) fn enter(&mut self, mut at: At) -> Result<At> {
        let is_cancelled = |flag: &AtomicBool| flag.load(Ordering::Relaxed);
        if self.cancelled.is_some_and(is_cancelled) {
            return Err(Halt::Cancelled.into());
        }
        if self.frames.is_full() || self.heap.is_full() {
            at.scope = self.tidy(at.scope)?;
        }
        Ok(at)
    }

    /// A scope with so many more values, which are popped.
    #[inline(always)]
    pub(super) fn bound(&mut self, mut scope: Scope, count: usize) -> Scope {
        let first = self.stack.len() - count;
        for value in &self.stack[first..] {
            scope = self.heap.bind(scope, value);
        }
        self.stack.truncate(first);
        scope
    }

    #[inline(always)]
    pub(super) fn spend(&mut self, fuel: u64) -> Result<()> {
        match self.fuel.checked_sub(fuel) {
            Some(left) => self.fuel = left,
            None => return Err(Halt::OutOfFuel.into()),
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) -> Value {
        self.stack.pop().unwrap_or(Value::NONE)
    }
}
