//! The machine's loop. Its values and its frames are on two stacks, both on the heap.

use super::{
    Cell, NodeId, Point, Value,
    cache::Proof,
    compile::{Child, Kind, Work},
    layout::Path,
    pending::{Frame, Frames, Pending},
    plan::{Op, Origin, Plans, Seen, Site},
};
use crate::language::{Halt, Operators, Trap, evidence::Mark, failure::Stuck};
use agt_spec::{Scope, Span, limits};
use std::sync::atomic::{AtomicBool, Ordering};

/// Why the loop ends without a value.
pub(super) enum Stop {
    Halt(Halt),
    /// Merged casts have left the result open.
    Unsure,
}

impl From<Halt> for Stop {
    fn from(halt: Halt) -> Stop {
        Stop::Halt(halt)
    }
}

/// The term to evaluate next, or else there is a value on the stack for the top frame.
type Next = Option<(NodeId, Scope<Value>)>;

/// A form that is taking a step.
pub(super) struct Redex {
    node: NodeId,
    scope: Scope<Value>,
    /// Where what it holds begins on the stack.
    base: usize,
    plan: u32,
}

/// One run. Only with `MEDDLED` does it ask a meddler.
pub(super) struct Runner<'r, const MEDDLED: bool> {
    pub work: Work<'r>,
    pub store: &'r mut Vec<Cell>,
    pub stack: Vec<Value>,
    pub frames: Frames,
    /// The pc, and its origin.
    pub pc: (Proof, Span),
    pub fuel: u64,
    pub cancelled: Option<&'r AtomicBool>,
}

impl<const MEDDLED: bool> Runner<'_, MEDDLED> {
    pub fn run(
        &mut self,
        plans: &mut Plans,
        node: NodeId,
        scope: Scope<Value>,
    ) -> Result<Value, Stop> {
        let mut next = Some((node, scope));
        loop {
            let (node, slot, scope) = match next {
                Some((node, scope)) => (node, 0, scope),
                None => match self.frames.all.pop() {
                    Some(Frame::Operand { node, slot, scope }) => {
                        self.operand_is_done(node, slot)?;
                        (node, slot + 1, scope)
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
        slot: u32,
        scope: Scope<Value>,
    ) -> Result<Next, Halt> {
        let Kind::Form {
            form,
            instance,
            first,
        } = self.work.code.node(node).kind
        else {
            return self.evaluate_other(node, scope);
        };
        let layout = &self.work.layouts[form as usize];
        for slot in slot..layout.held as u32 {
            let child = self.work.code.children[(first + slot) as usize];
            let Some(mut value) = self.atom(child.node, &scope) else {
                self.frames.all.push(Frame::Operand {
                    node,
                    slot,
                    scope: scope.clone(),
                });
                return Ok(Some((child.node, scope)));
            };
            self.cast_operand(&mut value, node, slot, child)?;
            self.stack.push(value);
        }
        self.spend(layout.fuel)?;
        let base = self.stack.len() - layout.held;
        if layout.is_value {
            let mut value = Value::bare(form, instance, first.into());
            if layout.is_integer {
                value.word = self.pop().word;
            } else {
                let outer = if layout.parts.len() > layout.held {
                    scope
                } else {
                    Scope::EMPTY
                };
                value.scope = self.stack.drain(base..).fold(outer, Scope::with);
            }
            let value = self.meddled(Point::Made, node, value);
            self.stack.push(value);
            return Ok(None);
        }
        let (held, span) = (&self.stack[base..], self.work.code.node(node).span);
        for (step, left) in layout.steps.iter().enumerate() {
            if left
                .matches(held)
                .map_err(|why| Halt::no_integer(why, span))?
            {
                self.work.used.steps.insert(left.number);
                let seen = Seen {
                    instance,
                    span,
                    held,
                    pc: self.pc,
                    store: self.store,
                };
                let plan = plans.find(&mut self.work, step, seen)?;
                if MEDDLED {
                    self.frames.all.push(Frame::Stepped(node));
                }
                return self.follow(
                    plans,
                    Redex {
                        node,
                        scope,
                        base,
                        plan,
                    },
                    0,
                );
            }
        }
        let rule = &self.work.machine.rules.rules[form as usize];
        let values = held[..rule.operands.len()]
            .iter()
            .map(|value| self.work.machine.outcome(value));
        Err(Halt::stuck(
            Stuck::NoStep(rule.form.name(), values.collect()),
            span,
        ))
    }

    /// The value of a term that takes no step.
    #[inline(always)]
    fn atom(&self, node: NodeId, scope: &Scope<Value>) -> Option<Value> {
        match self.work.code.node(node).kind {
            Kind::Variable(distance) => {
                let value = scope.get(distance as usize)?.clone();
                Some(self.meddled_by_name(node, None, value))
            }
            Kind::Literal {
                form,
                instance,
                word,
            } => Some(self.meddled(Point::Made, node, Value::bare(form, instance, word))),
            _ => None,
        }
    }

    fn evaluate_other(&mut self, node: NodeId, scope: Scope<Value>) -> Result<Next, Halt> {
        let own = *self.work.code.node(node);
        let unbound = || Halt::ill_typed("a variable has no value".into(), own.span);
        match own.kind {
            Kind::Pending(pending, inner) => {
                self.frames.all.push(Frame::Pending(pending, own.span));
                Ok(Some((inner, scope)))
            }
            Kind::CastPc(by, inner) => {
                let pc = self.composed(self.pc, (by, own.span))?;
                self.frames.all.push(Frame::Pc(self.pc.0, self.pc.1));
                self.pc.0 = pc;
                Ok(Some((inner, scope)))
            }
            Kind::Inserted {
                distance,
                first,
                count,
            } => {
                let subterm = scope.get(distance as usize).ok_or_else(unbound)?;
                let (node, mut inner) = (NodeId(subterm.word as u32), subterm.scope.clone());
                for child in first..first + count {
                    let value =
                        self.argument(self.work.code.children[child as usize].node, &scope)?;
                    inner = inner.with(value.ok_or_else(unbound)?);
                }
                self.entered(
                    Child {
                        node,
                        cast: subterm.evidence,
                        origin: subterm.origin,
                        is_idle: false,
                    },
                    inner,
                )
            }
            Kind::Stuck(fault) => Err(self.work.code.faults[fault as usize].clone()),
            _ => {
                let value = self.atom(node, &scope).ok_or_else(unbound)?;
                self.stack.push(value);
                Ok(None)
            }
        }
    }

    /// The value of a variable under some casts.
    fn argument(&mut self, node: NodeId, scope: &Scope<Value>) -> Result<Option<Value>, Halt> {
        let own = *self.work.code.node(node);
        let Kind::Pending(pending, inner) = own.kind else {
            return Ok(self.atom(node, scope));
        };
        let mut value = self.argument(inner, scope)?;
        value
            .iter_mut()
            .try_for_each(|value| self.apply(value, pending, own.span, node))?;
        Ok(value)
    }

    #[inline(always)]
    fn operand_is_done(&mut self, node: NodeId, slot: u32) -> Result<(), Halt> {
        if let Kind::Form { first, .. } = self.work.code.node(node).kind {
            let (child, mut value) = (self.work.code.children[(first + slot) as usize], self.pop());
            self.cast_operand(&mut value, node, slot, child)?;
            self.stack.push(value);
        }
        Ok(())
    }

    #[inline(always)]
    fn cast_operand(
        &mut self,
        value: &mut Value,
        node: NodeId,
        slot: u32,
        child: Child,
    ) -> Result<(), Halt> {
        self.cast(value, child.cast, child.origin)?;
        if MEDDLED {
            *value = self.meddled(Point::Operand(slot as usize), node, value.clone());
        }
        Ok(())
    }

    /// Gives the value on the stack to a frame.
    #[inline(always)]
    fn resume(&mut self, plans: &Plans, frame: Frame) -> Result<Next, Stop> {
        match frame {
            Frame::Plan(redex, op) => return Ok(self.follow(plans, *redex, op as usize)?),
            Frame::Pending(pending, origin) => self.apply_on_top(pending, origin, NodeId(0))?,
            Frame::Pc(pc, origin) => self.pc = (pc, origin),
            Frame::Merged(merged) => {
                let (mut value, fuel) = (self.pop(), self.fuel);
                let evidence = merged.apply(value.evidence, |pending, evidence| {
                    let mut value = Value {
                        evidence,
                        ..value.clone()
                    };
                    self.fuel = u64::MAX;
                    self.apply(&mut value, pending, merged.origin, NodeId(0))
                        .ok()
                        .map(|()| value.evidence)
                });
                value.update(evidence.ok_or(Stop::Unsure)?, merged.origin);
                self.stack.push(value);
                self.fuel = fuel;
            }
            Frame::Stepped(node) => {
                let value = self.pop();
                self.stack.push(self.meddled(Point::Stepped, node, value));
            }
            Frame::Operand { .. } => {}
        }
        Ok(None)
    }

    /// Follows a step's plan from one instruction on, up to its result or to a term that it runs.
    #[inline(always)]
    fn follow(&mut self, plans: &Plans, redex: Redex, from: usize) -> Result<Next, Halt> {
        let (plan, span) = (
            &plans.all[redex.plan as usize],
            self.work.code.node(redex.node).span,
        );
        for (position, op) in plan.ops.iter().enumerate().skip(from) {
            let held = &self.stack[redex.base..];
            let (child, scope, pc) = match op {
                Op::Enter { site, order, pc } => {
                    let (child, scope) = self.subterm(site, &redex);
                    let (mut scope, first) = (scope.clone(), self.stack.len() - order.len());
                    for (binder, position) in order.iter().enumerate() {
                        let value = std::mem::take(&mut self.stack[first + position]);
                        scope = scope.with(self.meddled_by_name(child.node, Some(binder), value));
                    }
                    self.stack.truncate(first);
                    (child, scope, pc.as_ref())
                }
                Op::Build(built) => {
                    let node = self.work.build(built, span)?;
                    let scope = self
                        .stack
                        .drain(self.stack.len() - built.holes.len()..)
                        .fold(Scope::EMPTY, Scope::with);
                    (
                        Child {
                            node,
                            cast: Proof::NONE,
                            origin: span,
                            is_idle: true,
                        },
                        scope,
                        None,
                    )
                }
                Op::Operand(path) => {
                    self.stack.push(path.follow(held).clone());
                    continue;
                }
                Op::Literal {
                    form,
                    instance,
                    word,
                } => {
                    let word = word.value(&|path| path.follow(held).word);
                    let word =
                        word.map_err(|why| Halt::no_integer(why, span).within(&plan.name))?;
                    self.stack.push(Value::bare(*form, *instance, word));
                    continue;
                }
                Op::Pending(pending, origin) => {
                    self.apply_on_top(*pending, self.origin(origin, held, span), redex.node)?;
                    continue;
                }
                Op::Error => {
                    return Err(Trap::Step {
                        name: plan.name.clone(),
                        span,
                    }
                    .into());
                }
                other => {
                    self.follow_other(other, &redex, span)
                        .map_err(|halt| halt.within(&plan.name))?;
                    continue;
                }
            };
            let pc =
                pc.map(|(pc, origin)| (*pc, self.origin(origin, &self.stack[redex.base..], span)));
            let node = redex.node;
            if position == plan.tail {
                for op in plan.ops[position + 1..].iter().rev() {
                    if let Op::Pending(pending, origin) = op {
                        self.frames.all.push(Frame::Pending(
                            *pending,
                            self.origin(origin, &self.stack[redex.base..], span),
                        ));
                    }
                }
                self.stack.truncate(redex.base);
            } else {
                self.frames
                    .all
                    .push(Frame::Plan(redex.into(), position as u32 + 1));
            }
            if let Some(pc) = pc {
                if !MEDDLED || self.restores_pc(node) {
                    self.frames.all.push(Frame::Pc(self.pc.0, self.pc.1));
                }
                self.pc = pc;
            }
            return self.entered(child, scope);
        }
        let last = self.stack.len() - 1;
        self.stack.swap(redex.base, last);
        self.stack.truncate(redex.base + 1);
        Ok(None)
    }

    /// The instructions on cells, and that which takes a subterm for a new term.
    fn follow_other(&mut self, op: &Op, redex: &Redex, span: Span) -> Result<(), Halt> {
        let cell = |path: &Path| {
            path.follow(&self.stack[redex.base..])
                .cell()
                .ok_or_else(|| Halt::no_cell(span))
        };
        let value = match op {
            Op::Subterm(site) => self.closure(site, redex),
            Op::Read(path) => self.store[cell(path)?].held.clone(),
            Op::Write(path) => {
                let cell = cell(path)?;
                self.store[cell].held = self.pop();
                return Ok(());
            }
            Op::New(instance) => {
                self.spend(limits::CELL_FUEL)?;
                let held = self.pop();
                self.store.push(Cell { held, made: span });
                Value::bare(Value::CELL, *instance, self.store.len() as i64 - 1)
            }
            _ => return Ok(()),
        };
        self.stack.push(value);
        Ok(())
    }

    /// Begins a subterm under its evidence.
    #[inline(always)]
    fn entered(&mut self, child: Child, scope: Scope<Value>) -> Result<Next, Halt> {
        if child.cast != Proof::NONE {
            self.frames
                .all
                .push(Frame::Pending(Pending::cast(child.cast), child.origin));
        }
        self.frames.tidy();
        if self.frames.all.len() > limits::PENDING {
            return Err(Halt::TooDeep);
        }
        Ok(Some((child.node, scope)))
    }

    /// A subterm of a redex or of one of its values, and the scope of that.
    #[inline(always)]
    fn subterm<'s>(&'s self, site: &Site, redex: &'s Redex) -> (Child, &'s Scope<Value>) {
        let (first, scope) = match (&site.owner, self.work.code.node(redex.node).kind) {
            (Some((path, held)), _) => {
                let owner = path.follow(&self.stack[redex.base..]);
                (owner.word as u32, owner.scope.outside(*held))
            }
            (None, Kind::Form { first, .. }) => (first, &redex.scope),
            (None, _) => (0, &redex.scope),
        };
        (self.work.code.children[(first + site.slot) as usize], scope)
    }

    /// A subterm with its scope, for a new term. One that only passes its variables on to an earlier
    /// one is that one, so that unrolling a loop costs the same at every turn.
    fn closure(&self, site: &Site, redex: &Redex) -> Value {
        let ((child, scope), code) = (self.subterm(site, redex), &self.work.code);
        let evidence = if child.is_idle {
            Proof::NONE
        } else {
            child.cast
        };
        if let (
            Proof::NONE,
            Kind::Inserted {
                distance,
                first,
                count,
            },
        ) = (evidence, code.node(child.node).kind)
        {
            let is_passed_on = |binder: u32| {
                let argument = code.node(code.children[(first + binder) as usize].node);
                matches!(argument.kind, Kind::Variable(own) if own == count - 1 - binder)
            };
            if count as usize == site.binders
                && (0..count).all(is_passed_on)
                && let Some(earlier) = scope.get((distance - count) as usize)
            {
                return earlier.clone();
            }
        }
        Value {
            evidence,
            origin: child.origin,
            scope: scope.clone(),
            word: child.node.0.into(),
            ..Value::default()
        }
    }

    #[inline(always)]
    fn origin(&self, origin: &Origin, held: &[Value], span: Span) -> Span {
        match origin {
            Origin::Redex => span,
            Origin::Pc => self.pc.1,
            Origin::Operand(path) => path.follow(held).origin,
        }
    }

    #[inline(always)]
    fn apply_on_top(&mut self, pending: Pending, origin: Span, site: NodeId) -> Result<(), Halt> {
        let is_idle = |top: &Value| {
            !MEDDLED
                && pending == Pending::cast(top.evidence)
                && self.work.proofs.is_idempotent(pending.by)
        };
        if !self.stack.last().is_some_and(is_idle) {
            let mut value = self.pop();
            self.apply(&mut value, pending, origin, site)?;
            self.stack.push(value);
        }
        Ok(())
    }

    fn apply(
        &mut self,
        value: &mut Value,
        Pending { mark, by }: Pending,
        origin: Span,
        site: NodeId,
    ) -> Result<(), Halt> {
        let Some(how) = mark else {
            return self.cast(value, by, origin);
        };
        let before = MEDDLED.then(|| value.clone());
        let marked = self
            .work
            .proofs
            .marked
            .get(&(value.evidence, by, how == Mark::Join))
            .copied();
        value.update(
            marked.map_or_else(|| self.mark(value, how, by, origin), Ok)?,
            origin,
        );
        if let Some(before) = before {
            let is_compound = self
                .work
                .machine
                .tables
                .compounds(&self.work.instances.all[value.instance as usize].ty)
                > 0;
            *value = self.meddled(Point::Protected(&before, is_compound), site, value.clone());
        }
        Ok(())
    }

    /// The evidence of a value with a label put on. A bare value first takes `I(S)` of its type.
    fn mark(&mut self, value: &Value, how: Mark, by: Proof, origin: Span) -> Result<Proof, Halt> {
        let (casts, instance) = (
            self.work.machine.casts(origin),
            &mut self.work.instances.all[value.instance as usize],
        );
        let mut own = value.evidence;
        if own == Proof::NONE {
            if instance.identity == Proof::NONE {
                instance.identity = self
                    .work
                    .proofs
                    .number(casts.interior(instance.ty, instance.ty)?.by);
            }
            own = instance.identity;
        }
        let (key, proofs) = ((own, by, how == Mark::Join), &mut *self.work.proofs);
        let (None, Some(evidence), Some(labels)) = (
            proofs.marked.get(&key),
            proofs.evidence(own),
            proofs.evidence(by),
        ) else {
            return Ok(proofs.marked.get(&key).copied().unwrap_or(own));
        };
        let marked = proofs.number(Some(casts.mark_evidence(
            how,
            (&evidence, value.origin),
            (&labels, origin),
        )?));
        proofs.marked.insert(key, marked);
        Ok(marked)
    }

    /// Composes a value's evidence with some more. A bare value just takes it.
    #[inline(always)]
    fn cast(&mut self, value: &mut Value, by: Proof, origin: Span) -> Result<(), Halt> {
        if value.evidence == Proof::NONE {
            (value.evidence, value.origin) = (by, origin);
        } else if by != Proof::NONE
            && (MEDDLED || value.evidence != by || !self.work.proofs.is_idempotent(by))
        {
            value.update(
                self.composed((value.evidence, value.origin), (by, origin))?,
                origin,
            );
        }
        Ok(())
    }

    fn composed(&mut self, first: (Proof, Span), second: (Proof, Span)) -> Result<Proof, Halt> {
        let (machine, proofs) = (self.work.machine, &mut *self.work.proofs);
        let mut composed = proofs.compose(machine.tables, first.0, second.0);
        if MEDDLED
            && let Some(meddler) = machine.meddler
            && let [Some(a), Some(b)] = [first.0, second.0].map(|own| proofs.evidence(own))
        {
            composed.result = proofs.number(meddler.compose(
                machine.tables,
                a,
                b,
                proofs.evidence(composed.result),
            ));
        }
        if composed.result == Proof::NONE
            && let [Some(a), Some(b)] = [first.0, second.0].map(|own| proofs.evidence(own))
        {
            return Err(machine
                .casts(second.1)
                .undefined((&a, first.1), (&b, second.1)));
        }
        self.fuel = self
            .fuel
            .checked_sub(composed.cost.into())
            .ok_or(Halt::OutOfFuel)?;
        Ok(composed.result)
    }

    #[inline(always)]
    fn spend(&mut self, fuel: u64) -> Result<(), Halt> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or(Halt::OutOfFuel)?;
        match self.cancelled {
            Some(cancelled) if cancelled.load(Ordering::Relaxed) => Err(Halt::Cancelled),
            _ => Ok(()),
        }
    }

    #[inline(always)]
    fn pop(&mut self) -> Value {
        self.stack.pop().unwrap_or_default()
    }

    #[inline(always)]
    fn meddled(&self, point: Point, site: NodeId, value: Value) -> Value {
        match self.work.machine.meddler {
            Some(meddler) if MEDDLED => meddler.value(point, site, value),
            _ => value,
        }
    }

    /// The same for a variable, or for one that is bound in a subterm.
    #[inline(always)]
    fn meddled_by_name(&self, node: NodeId, binder: Option<usize>, value: Value) -> Value {
        match MEDDLED
            .then(|| self.work.code.names.get(&(node, binder)))
            .flatten()
        {
            Some(name) => self.meddled(
                binder.map_or(Point::Variable(name), |_| Point::Bound(name)),
                node,
                value,
            ),
            None => value,
        }
    }

    fn restores_pc(&self, node: NodeId) -> bool {
        match (self.work.code.node(node).kind, self.work.machine.meddler) {
            (Kind::Form { form, .. }, Some(meddler)) => {
                meddler.restores_pc(self.work.machine.rules.rules[form as usize].form)
            }
            _ => true,
        }
    }
}
