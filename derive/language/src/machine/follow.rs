//! Carries out the plan of a step.

use super::{
    Cell, Value,
    decide::Plans,
    heap::Scope,
    layout::Path,
    listing::{Line, Stepping},
    pending::{At, Frame, Redex},
    plan::{Instruction, Op, Origin, Site},
    run::{Result, Runner},
};
use crate::{Halt, Trap};
use agt_spec::{Span, limits};

impl Runner<'_> {
    /// Follows a plan from one instruction on, up to its result or to a term that it runs.
    #[inline(always)]
    pub(super) fn follow(&mut self, plans: &Plans, redex: Redex, mut position: u32) -> Result<At> {
        loop {
            let instruction = &plans.instructions[position as usize];
            match &instruction.op {
                Op::Operand(path) => self.stack.push(*self.held(path, redex)),
                Op::Literal {
                    form,
                    instance,
                    word,
                } => {
                    let held = &self.stack[redex.base as usize..];
                    let word = word.value(&Path::words(held, &self.heap));
                    let word = word.map_err(|why| {
                        Halt::no_integer(why, self.span(redex)).within(&instruction.name)
                    })?;
                    if instruction.is_last && instruction.then.is_empty() {
                        self.stack.truncate(redex.base as usize);
                        self.stack.push(Value::bare(*form, *instance, word));
                        return Ok(redex.after);
                    }
                    self.stack.push(Value::bare(*form, *instance, word));
                }
                Op::Enter { site, order, pc } => {
                    let (child, mut scope) = self.subterm(site, redex);
                    let first = self.stack.len() - order.len();
                    if self.listing.has_hooks {
                        self.meddle_with_arguments(child, first, order);
                    }
                    for argument in order {
                        scope = self.heap.bind(scope, &self.stack[first + argument]);
                    }
                    self.stack.truncate(first);
                    if let Some((pc, origin)) = pc {
                        let pc = (*pc, self.origin(origin, redex));
                        self.suspend(instruction, redex, position);
                        if self.restores_pc(self.stepping(redex).instance) {
                            self.frames.all.push(Frame::Pc(self.pc.0, self.pc.1));
                        }
                        self.pc = pc;
                    } else {
                        self.suspend(instruction, redex, position);
                    }
                    let line = self.listing.of_child(self.work.code, child);
                    return self.enter(At { line, scope });
                }
                Op::Build(built) => {
                    let node = self.work.build(built, self.span(redex))?;
                    let scope = self.bound(Scope::EMPTY, built.holes.len());
                    self.suspend(instruction, redex, position);
                    let line = self.listing.of_node(self.work.code, node);
                    return self.enter(At { line, scope });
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
        Ok(redex.after)
    }

    /// Goes on with a plan, whose instruction at a position has just given its value.
    #[inline(never)]
    pub(super) fn resume(&mut self, plans: &Plans, redex: Redex, position: u32) -> Result<At> {
        self.finish(&plans.instructions[position as usize], redex)?;
        self.follow(plans, redex, position + 1)
    }

    /// Makes the casts that follow an instruction.
    #[inline(always)]
    fn finish(&mut self, instruction: &Instruction, redex: Redex) -> Result<()> {
        for (pending, origin) in &instruction.then {
            self.apply(*pending, |this| this.origin(origin, redex))?;
        }
        Ok(())
    }

    /// Has a plan wait at a position. After its last instruction only the casts wait, and no redex.
    #[inline(always)]
    fn suspend(&mut self, instruction: &Instruction, redex: Redex, position: u32) {
        if !instruction.is_last {
            return self.frames.all.push(Frame::Plan(redex, position));
        }
        if !self.stepping(redex).is_last {
            self.frames.all.push(Frame::Return(redex.after));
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
                let (child, scope) = self.subterm(site, redex);
                let subterm = self.closure(child, scope, site.binders);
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

    /// A subterm of a redex or of one of its values, as a child's number, and the scope of that.
    #[inline(always)]
    fn subterm(&self, site: &Site, redex: Redex) -> (u32, Scope) {
        let Some((path, held)) = &site.owner else {
            return (self.stepping(redex).first + site.slot, redex.after.scope);
        };
        let owner = self.held(path, redex);
        let scope = self.heap.outside(owner.scope, *held);
        (owner.word as u32 + site.slot, scope)
    }

    #[inline(always)]
    fn stepping(&self, redex: Redex) -> &Stepping {
        match &self.listing.lines[redex.after.line as usize - 1] {
            Line::Step(stepping) => stepping,
            _ => unreachable!("only a step's line makes a redex"),
        }
    }

    #[inline(always)]
    fn held(&self, path: &Path, redex: Redex) -> &Value {
        path.follow(&self.stack[redex.base as usize..], &self.heap)
    }

    #[inline(always)]
    fn span(&self, redex: Redex) -> Span {
        self.stepping(redex).span
    }

    #[inline(always)]
    fn origin(&self, origin: &Origin, redex: Redex) -> Span {
        match origin {
            Origin::Redex => self.span(redex),
            Origin::Pc => self.pc.1,
            Origin::Operand(path) => self.held(path, redex).origin,
        }
    }
}
