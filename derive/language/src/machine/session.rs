//! A session: the terms that have been compiled, their variables and cells, and the runs of those.

use super::compile::{Blanks, Code, Known, Work};
use super::heap::{Heap, Scope};
use super::listing::Listing;
use super::pending::Frames;
use super::run::Runner;
use super::{Cache, Cell, Id, Interpreter, NodeId, Stop, Value, compile, decide, pending, run};
use crate::{Halt, Observed, Operators, Refusal, Run};
use agt_spec::{Context, Name, Span, Term, Type};
use std::{mem::take, sync::atomic::AtomicBool};

/// Terms that have been compiled, and what running them has left behind.
pub struct Session<'a> {
    interpreter: Interpreter<'a>,
    code: Code,
    listing: Listing,
    context: Context<Known>,
    heap: Heap,
    world: World,
    /// What ends a run once it is set.
    pub cancelled: Option<&'a AtomicBool>,
}

/// The values of a session's variables, and its cells. One term may be run in several worlds.
#[derive(Clone, Default)]
pub struct World {
    scope: Scope,
    store: Vec<Cell>,
}

impl World {
    /// What each cell holds.
    pub fn cells(&self) -> impl Iterator<Item = &Value> {
        self.store.iter().map(|cell| &cell.held)
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        if let Ok(mut cache) = self.interpreter.cache.try_borrow_mut() {
            self.code.nodes.clear();
            self.code.children.clear();
            cache.spare.nodes = take(&mut self.code.nodes);
            cache.spare.children = take(&mut self.code.children);
            self.listing.clear();
            cache.spare.listing = take(&mut self.listing);
            cache.spare.heap = take(&mut self.heap);
        }
    }
}

/// A state to go back to.
pub struct Checkpoint {
    nodes: usize,
    children: usize,
    variables: usize,
    bindings: usize,
    world: World,
}

impl<'a> Session<'a> {
    /// Its language and operators.
    pub fn interpreter(&self) -> Interpreter<'a> {
        self.interpreter
    }

    /// Types and compiles a term, which may use the variables that are declared.
    pub fn judge(&mut self, term: &Term) -> Result<NodeId, Refusal> {
        let (machine, cache) = (self.interpreter, &mut *self.interpreter.cache.borrow_mut());
        let (mut work, _) = cache.work(machine, &mut self.code);
        work.compile(
            &mut self.context,
            term,
            machine.tables.bottom(),
            &Blanks::default(),
        )
    }

    /// The type of a term that has been compiled.
    pub fn type_at(&self, node: NodeId) -> Id {
        self.code.node(node).ty
    }

    /// Declares a variable for the terms that are typed from now on.
    pub fn declare(&mut self, name: Name, ty: Id) {
        self.context.push(
            name,
            Known {
                ty,
                insertion: None,
            },
        );
    }

    /// Declares a variable, and gives it its value.
    pub fn define(&mut self, name: Name, ty: Id, value: Value) {
        self.declare(name, ty);
        self.world.scope = self.heap.bind(self.world.scope, &value);
    }

    /// Gives a value, in another world, to the variable that is declared next.
    pub fn bind_in(&mut self, world: &mut World, value: Value) {
        world.scope = self.heap.bind(world.scope, &value);
    }

    /// The value of a term in another world, which has its effects.
    pub fn evaluate_in(
        &mut self,
        world: &mut World,
        node: NodeId,
        fuel: u64,
    ) -> Result<Value, Halt> {
        std::mem::swap(&mut self.world, world);
        let result = self.evaluate(node, fuel);
        std::mem::swap(&mut self.world, world);
        result
    }

    /// The value of a term that has been compiled.
    pub fn evaluate(&mut self, node: NodeId, fuel: u64) -> Result<Value, Halt> {
        self.evaluate_under(self.world.scope, node, fuel)
    }

    /// The value of a term, as a variable of its type gets it.
    pub fn input(&mut self, node: NodeId, fuel: u64) -> Result<Value, Halt> {
        let (ty, span) = (self.type_at(node), self.code.node(node).span);
        let by = self.interpreter.casts(span).interior(ty, ty)?.by;
        let cast = pending::Pending::cast(self.interpreter.cache.borrow_mut().proofs.number(by));
        let node = self.code.add(compile::Kind::Pending(cast, node), ty, span);
        self.evaluate(node, fuel)
    }

    /// The value of a term whose innermost variable is only declared, and gets an input.
    pub fn evaluate_with(&mut self, input: Value, node: NodeId, fuel: u64) -> Result<Value, Halt> {
        let scope = self.heap.bind(self.world.scope, &input);
        self.evaluate_under(scope, node, fuel)
    }

    fn evaluate_under(&mut self, scope: Scope, node: NodeId, fuel: u64) -> Result<Value, Halt> {
        let (store, bindings) = (self.world.store.clone(), self.heap.size());
        let meddler = self.interpreter.meddler.inspect(|meddler| meddler.begin());
        let mut result = self.attempt(scope, node, fuel, meddler.is_none());
        if let Err(Stop::Unsure) = result.as_ref().map_err(|stop| &**stop) {
            self.world.store = store;
            self.heap.truncate(bindings);
            result = self.attempt(scope, node, fuel, false);
        }
        result.map_err(|stop| match *stop {
            Stop::Halt(halt) => halt,
            Stop::Unsure => Halt::TooDeep,
        })
    }

    fn attempt(
        &mut self,
        scope: Scope,
        node: NodeId,
        fuel: u64,
        merges: bool,
    ) -> run::Result<Value> {
        // A meddler may hold values, so with one no binding moves.
        self.heap.settle(self.interpreter.meddler.is_none());
        let (machine, cache) = (self.interpreter, &mut *self.interpreter.cache.borrow_mut());
        let (mut stack, frames) = (take(&mut cache.spare.stack), take(&mut cache.spare.frames));
        stack.clear();
        let (work, plans) = cache.work(machine, &mut self.code);
        if machine.meddler.is_some() {
            work.proofs.kept.fill(None);
        }
        let pc = machine.rules.pc.as_ref();
        let pc = pc.and_then(|_| machine.casts(Span::default()).first_pc().by);
        let mut runner = Runner {
            pc: (work.proofs.number(pc), Span::default()),
            work,
            listing: take(&mut self.listing),
            heap: take(&mut self.heap),
            store: &mut self.world.store,
            stack,
            frames: Frames::new(frames, merges),
            fuel,
            cancelled: self.cancelled,
        };
        let result = runner.run(plans, node, scope);
        (self.listing, self.heap) = (runner.listing, runner.heap);
        (cache.spare.stack, cache.spare.frames) = (runner.stack, runner.frames.all);
        result
    }

    /// Types and evaluates a term.
    pub fn run(&mut self, term: &Term, fuel: u64) -> Run {
        let node = match self.judge(term) {
            Ok(node) => node,
            Err(refusal) => return Run::Rejected(refusal),
        };
        let ty = self.interpreter.tables.ty(self.type_at(node));
        match self.evaluate(node, fuel) {
            Ok(value) => Run::Value(ty, self.observe(&value)),
            Err(halt) => Run::Halted(ty, halt),
        }
    }

    /// All that can be seen of a value.
    pub fn observe(&self, value: &Value) -> Observed {
        let evidence = self
            .interpreter
            .cache
            .borrow()
            .proofs
            .evidence(value.evidence);
        Observed {
            outcome: self.interpreter.outcome(value),
            evidence: evidence
                .map(|evidence| evidence.map(|&side| self.interpreter.tables.ty(side))),
        }
    }

    /// The present state.
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            nodes: self.code.nodes.len(),
            children: self.code.children.len(),
            variables: self.context.depth(),
            bindings: self.heap.size(),
            world: self.world.clone(),
        }
    }

    /// Forgets the cells and writes since a checkpoint. What was typed stays.
    pub fn restore_cells(&mut self, checkpoint: &Checkpoint) {
        self.world.store.clone_from(&checkpoint.world.store);
    }

    /// Forgets the terms, variables, cells and writes since a checkpoint.
    pub fn roll_back(&mut self, checkpoint: &Checkpoint) {
        self.restore_cells(checkpoint);
        self.code.nodes.truncate(checkpoint.nodes);
        self.code.children.truncate(checkpoint.children);
        self.listing.clear();
        self.code
            .built
            .retain(|_, node| (node.0 as usize) < checkpoint.nodes);
        self.context.truncate(checkpoint.variables);
        self.heap.truncate(checkpoint.bindings);
        self.world.scope = checkpoint.world.scope;
    }
}

impl Cache {
    fn work<'w>(
        &'w mut self,
        machine: Interpreter<'w>,
        code: &'w mut Code,
    ) -> (Work<'w>, &'w mut decide::Plans) {
        let Cache {
            layouts,
            instances,
            proofs,
            plans,
            used,
            ..
        } = self;
        (
            Work {
                machine,
                layouts,
                instances,
                proofs,
                used,
                code,
            },
            plans,
        )
    }
}

impl<'a> Interpreter<'a> {
    /// A place to type and run programs in, with no variable and no cell yet.
    pub fn session(self) -> Session<'a> {
        let spare = &mut self.cache.borrow_mut().spare;
        let code = Code {
            nodes: take(&mut spare.nodes),
            children: take(&mut spare.children),
            ..Code::default()
        };
        let mut listing = take(&mut spare.listing);
        listing.has_hooks = self.meddler.is_some();
        Session {
            interpreter: self,
            code,
            listing,
            context: Context::default(),
            heap: take(&mut spare.heap).emptied(),
            world: World::default(),
            cancelled: None,
        }
    }

    /// The type of a closed term.
    pub fn judge(self, term: &Term) -> Result<Type, Refusal> {
        let mut session = self.session();
        session.code.is_only_typed = true;
        session
            .judge(term)
            .map(|node| self.tables.ty(session.type_at(node)))
    }
}
