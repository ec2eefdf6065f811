//! The machine: the gradual rules, compiled for speed. It is tested against the stepper.
//!
//! Labels, types and evidence are numbers (`tables`, `proofs`). A term is typed and compiled in one
//! pass (`compile`), by look-ups of its rules' `instances`. A loop (`run`, `apply`) takes its
//! `listing` line by line. A step `follow`s a `plan` whose evidence has been worked out once
//! (`decide`). The stack (`pending`) and the scopes (`heap`) are plain vectors, which a program's
//! loop does not grow (`space`).

mod apply;
mod cache;
mod compile;
mod decide;
mod follow;
mod heap;
mod instances;
mod layout;
mod listing;
mod meddler;
mod pending;
mod plan;
mod proofs;
mod run;
mod seen;
mod space;
mod tables;
mod used;

pub use cache::Cache;
pub use compile::NodeId;
pub use meddler::{Meddler, Point};
pub use tables::{Basis, Id, Memo, Tables};
pub use used::Used;

use super::{Halt, Observed, Operators, Refusal, Run, Semantics, evidence::Casts, rules::Gradual};
use agt_spec::{
    Context, Lattice, Name, Outcome, Span, Term, Type, Vocabulary, language::Calculus,
    notation::Notation,
};
use compile::{Blanks, Code, Known, Work};
use heap::{Heap, Scope};
use listing::Listing;
use pending::Frames;
use proofs::Proof;
use run::Runner;
use std::{cell::RefCell, mem::take, sync::atomic::AtomicBool};

/// A language on the machine: all that the checks, the generators and the commands know of it.
#[derive(Clone, Copy)]
pub struct Interpreter<'a> {
    /// The labels, types and operators.
    pub tables: &'a Tables<'a>,
    /// The gradual rules.
    pub rules: &'a Gradual,
    /// What has been compiled of those rules, in those tables.
    pub cache: &'a RefCell<Cache>,
    /// What plants a mistake in the machine, if anything does.
    pub meddler: Option<&'a dyn Meddler>,
}

/// `ε u`, or with no evidence a bare `u`. It has a meaning only in its session.
// In this order no two fields that are read together are written apart, which would stall the read.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Value {
    /// The instance of the rule that typed it, and the index of its form.
    instance: u32,
    form: u32,
    evidence: Proof,
    /// What it holds, on top of the scope of its other subterms.
    scope: Scope,
    /// The place in the source that last told the evidence something.
    origin: Span,
    /// An integer, a cell's number, or where the form's children begin.
    word: i64,
}

#[derive(Clone)]
struct Cell {
    held: Value,
    /// The term that made it.
    made: Span,
}

/// Why the loop ends without a value. It is boxed, so that results stay in registers.
enum Stop {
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

impl Value {
    /// What stands for the form of a cell.
    const CELL: u32 = u32::MAX - 1;

    /// What fills a place that has no value.
    const NONE: Value = Value::bare(u32::MAX, 0, 0);

    #[inline]
    const fn bare(form: u32, instance: u32, word: i64) -> Value {
        Value {
            form,
            instance,
            evidence: Proof::NONE,
            origin: Span { start: 0, end: 0 },
            word,
            scope: Scope::EMPTY,
        }
    }

    #[inline]
    fn cell(&self) -> Option<usize> {
        (self.form == Value::CELL).then_some(self.word as usize)
    }

    /// Gives it evidence, which is from `origin` unless it says nothing new.
    #[inline]
    fn update(&mut self, evidence: Proof, origin: Span) {
        if evidence != self.evidence {
            (self.evidence, self.origin) = (evidence, origin);
        }
    }

    /// The same value with the evidence of another, or with none.
    pub fn with_evidence_of(self, other: Option<&Value>) -> Value {
        Value {
            evidence: other.map_or(Proof::NONE, |other| other.evidence),
            ..self
        }
    }

    /// Whether both have the same evidence.
    pub fn has_evidence_of(&self, other: &Value) -> bool {
        self.evidence == other.evidence
    }

    /// Whether one term made both.
    pub fn is_made_like(&self, other: &Value) -> bool {
        (self.instance, self.word) == (other.instance, other.word)
    }
}

impl<'a> Interpreter<'a> {
    /// The lattice.
    pub fn lattice(&self) -> &'a Lattice {
        self.tables.basis.lattice
    }

    /// The static rules.
    pub fn calculus(&self) -> &'a Calculus {
        self.tables.basis.rules.language().calculus()
    }

    /// The types.
    pub fn vocabulary(&self) -> &'a Vocabulary {
        self.tables.basis.rules.vocabulary()
    }

    /// Whether programs may have `?`, and have evidence.
    #[inline]
    pub fn is_gradual(&self) -> bool {
        self.tables.is_gradual()
    }

    /// How programs are read.
    pub fn notation(&self) -> Notation<'a> {
        self.tables.basis.rules.notation(self.lattice())
    }

    /// The same rules and operators on the plain stepper.
    pub fn plain(self) -> Semantics<'a> {
        Semantics {
            rules: self.rules,
            operators: self.tables.plain(),
        }
    }

    /// A term as a tree. An abbreviation is expanded there, which takes the types that it leaves out.
    pub fn tree_of(self, term: &Term) -> serde_json::Value {
        let calculus = self.calculus();
        let needs_types = calculus.needs_types_for_a_tree(term);
        let written = needs_types.then(|| self.plain().with_types_written(term));
        calculus.tree_of(self.lattice(), written.as_ref().unwrap_or(term))
    }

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

    /// The type of a closed term, if it has one.
    pub fn type_of(self, term: &Term) -> Option<Type> {
        self.judge(term).ok()
    }

    /// The same, or an error if typing it is past a limit.
    pub fn try_type_of(self, term: &Term) -> agt_spec::Result<Option<Type>> {
        match self.judge(term) {
            Err(limit @ Refusal::TooLarge) => Err(self.plain().explain_refusal(&[], term, limit)),
            typed => Ok(typed.ok()),
        }
    }

    /// Types and evaluates a closed term.
    pub fn run(self, term: &Term, fuel: u64) -> Run {
        self.session().run(term, fuel)
    }

    /// What kind of value one is.
    pub fn outcome(&self, value: &Value) -> Outcome {
        match self.rules.rules.get(value.form as usize) {
            Some(rule) if rule.form.is_integer() => Outcome::Integer(value.word),
            Some(rule) => rule.form.outcome(),
            None => Outcome::REFERENCE,
        }
    }

    fn casts(self, span: Span) -> Casts<'a, Tables<'a>> {
        Casts {
            operators: self.tables,
            named: self.rules.named,
            span,
        }
    }
}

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
