//! The machine's loop. Its values and its frames are on two stacks, both on the heap.

use super::{
    Cell, NodeId, Point, Value,
    cache::{Proof, note},
    compile::{Child, Kind, Work},
    decide::{Branch, Plans, Seen},
    heap::{Heap, Scope},
    layout::Path,
    pending::{Frame, Frames, Pending},
    plan::{Instruction, Op, Origin, Site},
};
use crate::language::{Halt, Trap};
use agt_spec::{Span, limits};
use std::sync::atomic::{AtomicBool, Ordering};

/// Why the loop ends without a value. It is boxed, so that results stay in registers.
pub(super) enum Stop {
    Halt(Halt),
    /// Merged casts have left the result open.
    Unsure,
}

impl From<Halt> for Box<Stop> {
    #[cold]
    fn from(halt: Halt) -> Box<Stop> {
        Box::new(Stop::Halt(halt))
    }
}

pub(super) type Result<T> = std::result::Result<T, Box<Stop>>;

/// The term to evaluate next with its scope, in one word so that it stays in a register.
#[derive(Clone, Copy, PartialEq)]
struct Next(u64);

impl Next {
    /// No term, since there is a value on the stack for the top frame.
    const VALUE: Next = Next(u64::MAX);

    #[inline(always)]
    fn term(node: NodeId, scope: Scope) -> Next {
        Next(u64::from(node.0) | u64::from(scope.0) << 32)
    }

    #[inline(always)]
    fn get(self) -> Option<(NodeId, Scope)> {
        (self != Next::VALUE).then_some((NodeId(self.0 as u32), Scope((self.0 >> 32) as u32)))
    }
}

/// A form that is taking a step.
#[derive(Clone, Copy)]
pub(super) struct Redex {
    node: NodeId,
    pub scope: Scope,
    /// Where what it holds begins on the stack.
    base: u32,
}

/// One run. Only with `MEDDLED` does it ask a meddler.
pub(super) struct Runner<'r, const MEDDLED: bool> {
    pub work: Work<'r>,
    pub heap: &'r mut Heap,
    pub store: &'r mut Vec<Cell>,
    pub stack: Vec<Value>,
    pub frames: Frames,
    /// The pc, and its origin.
    pub pc: (Proof, Span),
    pub fuel: u64,
    pub cancelled: Option<&'r AtomicBool>,
}

impl<const MEDDLED: bool> Runner<'_, MEDDLED> {
    pub fn run(&mut self, plans: &mut Plans, node: NodeId, scope: Scope) -> Result<Value> {
        let mut next = Next::term(node, scope);
        loop {
            let (node, slot, scope) = match next.get() {
                Some((node, scope)) => (node, 0, scope),
                None => match self.frames.all.pop() {
                    Some(Frame::Operand {
                        node,
                        slot,
                        child,
                        scope,
                    }) => {
                        self.cast_operand(node, slot, child)?;
                        (node, slot + 1, scope)
                    }
                    Some(Frame::Pending(pending, origin)) => {
                        self.apply(pending, |_| origin)?;
                        continue;
                    }
                    Some(frame) => {
                        next = self.resume(plans, frame)?;
                        continue;
                    }
                    None => return Ok(self.pop()),
                },
            };
            next = self.evaluate(plans, node, slot, scope)?;
        }
    }

    /// Evaluates a term, or a form from one of its slots on.
    #[inline(always)]
    fn evaluate(
        &mut self,
        plans: &mut Plans,
        node: NodeId,
        from: u32,
        scope: Scope,
    ) -> Result<Next> {
        let Kind::Form {
            form,
            instance,
            first,
            held,
            fuel,
            is_value,
        } = self.work.code.node(node).kind
        else {
            return match self.push_atom(node, scope) {
                true => Ok(Next::VALUE),
                false => self.evaluate_other(node, scope),
            };
        };
        for slot in from..held.into() {
            let child = first + slot;
            let operand = self.work.code.child(child).node;
            if !self.push_operand(node, slot, child, scope)? {
                self.frames.all.push(Frame::Operand {
                    node,
                    slot,
                    child,
                    scope,
                });
                return Ok(Next::term(operand, scope));
            }
        }
        self.spend(fuel.into())?;
        let base = self.stack.len() - usize::from(held);
        if is_value {
            let mut value = Value::bare(form, instance, first.into());
            value.scope = scope;
            if held > 0 {
                value = self.around(value, base);
            }
            self.stack.push(value);
            self.meddle(Point::Made, node);
            return Ok(Next::VALUE);
        }
        let held = &self.stack[base..];
        let first = match plans.at_a_glance(instance, held, self.pc.0) {
            Branch::Follow(first) => first,
            branch => {
                let seen = Seen {
                    instance,
                    node,
                    held,
                    pc: &self.pc,
                    heap: self.heap,
                    store: self.store,
                };
                plans.find(&mut self.work, &seen, branch)?
            }
        };
        if MEDDLED {
            self.frames.all.push(Frame::Stepped(node));
        }
        note(
            &mut self.work.used.steps,
            plans.instructions[first as usize].step,
        );
        let base = base as u32;
        self.follow(plans, Redex { node, scope, base }, first)
    }

    /// A value around what it holds, which is popped. It keeps its scope only for its other subterms.
    fn around(&mut self, mut value: Value, base: usize) -> Value {
        let layout = &self.work.layouts[value.form as usize];
        if layout.parts.len() == layout.held as usize {
            value.scope = Scope::EMPTY;
        }
        match layout.is_integer {
            true => value.word = self.pop().word,
            false => value.scope = self.bound(value.scope, base),
        }
        value
    }

    /// Pushes the value of an operand under its cast, if that takes no step.
    #[inline(always)]
    fn push_operand(&mut self, node: NodeId, slot: u32, child: u32, scope: Scope) -> Result<bool> {
        let own = self.work.code.child(child);
        match self.work.code.node(own.node).kind {
            Kind::Variable(distance) if !MEDDLED => {
                let value = self.heap.get(scope, distance);
                let is_settled = own.settled == Some(value.evidence);
                self.stack.extend_from_slice(std::slice::from_ref(value));
                if is_settled {
                    return Ok(true);
                }
            }
            Kind::Literal {
                form,
                instance,
                word,
            } if !MEDDLED => {
                self.stack.push(Value {
                    evidence: own.cast,
                    origin: own.origin,
                    ..Value::bare(form, instance, word)
                });
                return Ok(true);
            }
            Kind::Variable(_) | Kind::Literal { .. } => _ = self.push_atom(own.node, scope),
            _ => return Ok(false),
        }
        self.cast_operand(node, slot, child).map(|()| true)
    }

    /// Pushes the value of a term, if that takes no step.
    #[inline(always)]
    fn push_atom(&mut self, node: NodeId, scope: Scope) -> bool {
        match self.work.code.node(node).kind {
            Kind::Variable(distance) => {
                self.stack.push(*self.heap.get(scope, distance));
                self.meddle_by_name(self.stack.len() - 1, node, None);
            }
            Kind::Literal {
                form,
                instance,
                word,
            } => {
                self.stack.push(Value::bare(form, instance, word));
                self.meddle(Point::Made, node);
            }
            _ => return false,
        }
        true
    }

    #[inline(always)]
    fn cast_operand(&mut self, node: NodeId, slot: u32, child: u32) -> Result<()> {
        let (
            Child {
                cast,
                origin,
                settled,
                ..
            },
            fuel,
        ) = (*self.work.code.child(child), self.fuel);
        let before = self.top().evidence;
        if MEDDLED || settled != Some(before) {
            self.cast(cast, |_| origin)?;
            if self.top().evidence == before && self.fuel == fuel {
                self.work.code.children[child as usize].settled = Some(before);
            }
        }
        self.meddle(Point::Operand(slot as usize), node);
        Ok(())
    }

    /// A scope with the values on the stack from a position on, which are popped.
    #[inline(always)]
    fn bound(&mut self, mut scope: Scope, first: usize) -> Scope {
        for value in &self.stack[first..] {
            scope = self.heap.bind(scope, value);
        }
        self.stack.truncate(first);
        scope
    }

    #[inline(never)]
    fn evaluate_other(&mut self, node: NodeId, scope: Scope) -> Result<Next> {
        let own = *self.work.code.node(node);
        match own.kind {
            Kind::Pending(pending, inner) => {
                self.frames.all.push(Frame::Pending(pending, own.span));
                Ok(Next::term(inner, scope))
            }
            Kind::CastPc(by, inner) => {
                let pc = self.composed(self.pc, (by, own.span))?;
                self.frames.all.push(Frame::Pc(self.pc.0, self.pc.1));
                self.pc.0 = pc;
                Ok(Next::term(inner, scope))
            }
            Kind::Inserted {
                distance,
                first,
                count,
            } => {
                let (subterm, base) = (*self.heap.get(scope, distance), self.stack.len());
                for child in first..first + count {
                    self.push_argument(self.work.code.child(child).node, scope)?;
                }
                let inner = self.bound(subterm.scope, base);
                self.wait(subterm.evidence, subterm.origin);
                self.enter(NodeId(subterm.word as u32), inner)
            }
            Kind::Stuck(fault) => Err(self.work.code.faults[fault as usize].clone().into()),
            Kind::Form { .. } | Kind::Variable(_) | Kind::Literal { .. } => {
                Ok(Next::term(node, scope))
            }
        }
    }

    /// Pushes the value of a variable under some casts.
    fn push_argument(&mut self, node: NodeId, scope: Scope) -> Result<()> {
        let own = *self.work.code.node(node);
        if let Kind::Pending(pending, inner) = own.kind {
            self.push_argument(inner, scope)?;
            return self.apply(pending, |_| own.span);
        }
        self.push_atom(node, scope);
        Ok(())
    }

    /// Gives the value on the stack to one of the rarer frames.
    #[inline(never)]
    fn resume(&mut self, plans: &Plans, frame: Frame) -> Result<Next> {
        match frame {
            Frame::Plan(redex, position) => {
                self.finish(&plans.instructions[position as usize], redex)?;
                return self.follow(plans, redex, position + 1);
            }
            Frame::Pc(pc, origin) => self.pc = (pc, origin),
            Frame::Merged => self.apply_merged()?,
            Frame::Stepped(node) => self.meddle(Point::Stepped, node),
            Frame::Operand { .. } | Frame::Pending(..) => {}
        }
        Ok(Next::VALUE)
    }

    /// Follows a step's plan from one instruction on, up to its result or to a term that it runs.
    #[inline(always)]
    fn follow(&mut self, plans: &Plans, redex: Redex, mut position: u32) -> Result<Next> {
        loop {
            let instruction = &plans.instructions[position as usize];
            match &instruction.op {
                Op::Operand(path) => self.stack.push(*self.held(path, redex)),
                Op::Literal {
                    form,
                    instance,
                    word,
                } => {
                    let word = word.value(&|path| self.held(path, redex).word);
                    let word = word.map_err(|why| {
                        Halt::no_integer(why, self.span(redex)).within(&instruction.name)
                    })?;
                    if instruction.is_last && instruction.then.is_empty() {
                        self.stack.truncate(redex.base as usize);
                        self.stack.push(Value::bare(*form, *instance, word));
                        return Ok(Next::VALUE);
                    }
                    self.stack.push(Value::bare(*form, *instance, word));
                }
                Op::Enter { site, order, pc } => {
                    let (child, mut scope) = self.subterm(site, redex);
                    let Child {
                        node, cast, origin, ..
                    } = *self.work.code.child(child);
                    let first = self.stack.len() - order.len();
                    for (binder, argument) in order.iter().enumerate() {
                        self.meddle_by_name(first + argument, node, Some(binder));
                        scope = self.heap.bind(scope, &self.stack[first + argument]);
                    }
                    self.stack.truncate(first);
                    let pc = pc.as_ref().map(|(pc, own)| (*pc, self.origin(own, redex)));
                    self.suspend(instruction, redex, position);
                    if let Some(pc) = pc {
                        if self.restores_pc(redex.node) {
                            self.frames.all.push(Frame::Pc(self.pc.0, self.pc.1));
                        }
                        self.pc = pc;
                    }
                    self.wait(cast, origin);
                    return self.enter(node, scope);
                }
                Op::Build(built) => {
                    let node = self.work.build(built, self.span(redex))?;
                    let scope = self.bound(Scope::EMPTY, self.stack.len() - built.holes.len());
                    self.suspend(instruction, redex, position);
                    return self.enter(node, scope);
                }
                _ => self.follow_other(instruction, redex)?,
            }
            self.finish(instruction, redex)?;
            if instruction.is_last {
                break;
            }
            position += 1;
        }
        let last = self.stack.len() - 1;
        self.stack[redex.base as usize] = self.stack[last];
        self.stack.truncate(redex.base as usize + 1);
        Ok(Next::VALUE)
    }

    /// Makes the casts that follow an instruction.
    #[inline(always)]
    fn finish(&mut self, instruction: &Instruction, redex: Redex) -> Result<()> {
        let (before, fuel) = (self.stack.last().map(|top| top.evidence), self.fuel);
        if MEDDLED || instruction.settled.get() != before {
            let mut is_settled = !MEDDLED;
            for (pending, origin) in &instruction.then {
                self.apply(*pending, |this| this.origin(origin, redex))?;
                is_settled &= Some(self.top().evidence) == before;
            }
            if is_settled && self.fuel == fuel {
                instruction.settled.set(before);
            }
        }
        Ok(())
    }

    /// Has a plan wait at a position. After its last instruction only the casts wait, and no redex.
    #[inline(always)]
    fn suspend(&mut self, instruction: &Instruction, redex: Redex, position: u32) {
        if !instruction.is_last {
            return self.frames.all.push(Frame::Plan(redex, position));
        }
        for (pending, origin) in instruction.then.iter().rev() {
            let origin = self.origin(origin, redex);
            self.frames.all.push(Frame::Pending(*pending, origin));
        }
        self.stack.truncate(redex.base as usize);
    }

    /// The instructions on cells, `error`, and that which takes a subterm for a new term.
    #[inline(never)]
    fn follow_other(&mut self, instruction: &Instruction, redex: Redex) -> Result<()> {
        let span = self.span(redex);
        let cell = |path: &Path| {
            let number = self.held(path, redex).cell();
            number.ok_or_else(|| Halt::no_cell(span).within(&instruction.name))
        };
        match &instruction.op {
            Op::Subterm(site) => {
                let subterm = self.closure(site, redex);
                self.stack.push(subterm)
            }
            Op::Read(path) => self.stack.push(self.store[cell(path)?].held),
            Op::Write(path) => {
                let cell = cell(path)?;
                self.store[cell].held = self.pop();
            }
            Op::New(instance) => {
                self.spend(limits::CELL_FUEL)?;
                let (held, number) = (self.pop(), self.store.len() as i64);
                self.store.push(Cell { held, made: span });
                self.stack.push(Value::bare(Value::CELL, *instance, number));
            }
            _ => {
                let name = instruction.name.clone();
                return Err(Halt::from(Trap::Step { name, span }).into());
            }
        }
        Ok(())
    }

    /// Has a cast wait for the next value, if there is one.
    #[inline(always)]
    fn wait(&mut self, cast: Proof, origin: Span) {
        if cast != Proof::NONE {
            let frame = Frame::Pending(Pending::cast(cast), origin);
            self.frames.all.push(frame);
        }
    }

    /// Begins a subterm or a new term. Every loop comes by here.
    #[inline(always)]
    fn enter(&mut self, node: NodeId, mut scope: Scope) -> Result<Next> {
        let is_cancelled = |flag: &AtomicBool| flag.load(Ordering::Relaxed);
        if self.cancelled.is_some_and(is_cancelled) {
            return Err(Halt::Cancelled.into());
        }
        if self.frames.is_full() || (!MEDDLED && self.heap.is_full()) {
            scope = self.tidy(scope)?;
        }
        Ok(Next::term(node, scope))
    }

    /// A subterm of a redex or of one of its values, as a child's number, and the scope of that.
    #[inline(always)]
    pub(super) fn subterm(&self, site: &Site, redex: Redex) -> (u32, Scope) {
        match (&site.owner, self.work.code.node(redex.node).kind) {
            (Some((path, held)), _) => {
                let owner = self.held(path, redex);
                let scope = self.heap.outside(owner.scope, *held);
                (owner.word as u32 + site.slot, scope)
            }
            (None, Kind::Form { first, .. }) => (first + site.slot, redex.scope),
            (None, _) => (site.slot, redex.scope),
        }
    }

    #[inline(always)]
    fn held(&self, path: &Path, redex: Redex) -> &Value {
        path.follow(&self.stack[redex.base as usize..], self.heap)
    }

    #[inline(always)]
    fn span(&self, redex: Redex) -> Span {
        self.work.code.node(redex.node).span
    }

    #[inline(always)]
    fn origin(&self, origin: &Origin, redex: Redex) -> Span {
        match origin {
            Origin::Redex => self.span(redex),
            Origin::Pc => self.pc.1,
            Origin::Operand(path) => self.held(path, redex).origin,
        }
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
