//! The state in which terms are typed and run: their derivations, the variables, and the store.

use super::{
    Derivation, Duty, Halt, Id, Interpreter, NodeId, Observed, Run, Tables, Typed, Value,
    templates::Instances,
    trace::Tracer,
    typing::{Known, Node},
    values::{Cast, Cell, Justified, RunLabel, Simple},
};
use agt_spec::{
    Context, Evidence, Name, Outcome, Scope, Span, Term,
    language::{Form, Rule},
};
use std::sync::atomic::AtomicBool;

/// Terms that have been typed, and what running them has left behind.
pub struct Session<'a> {
    pub(super) interpreter: Interpreter<'a>,
    pub(super) tables: &'a Tables<'a>,
    pub(super) nodes: Vec<Node>,
    pub(super) context: Context<Known>,
    /// The values of the variables that [`Session::define`] has bound.
    pub(super) scope: Scope<Value>,
    pub(super) instances: Instances,
    /// Compound types compared in typing the latest term.
    pub(super) compared: usize,
    /// Each optional type that typing has found, under the address of its term, if someone asks.
    pub(super) inferred: Option<Vec<(usize, usize, Id)>>,
    pub(super) store: Vec<Cell>,
    /// The cells that were there at the last checkpoint, and what the writes since then replaced.
    pub(super) kept_cells: usize,
    pub(super) overwritten: rustc_hash::FxHashMap<usize, Value>,
    pub(super) pc: RunLabel,
    pub(super) fuel: u64,
    pub(super) depth: usize,
    pub(super) tracer: Option<Box<Tracer>>,
    /// Whether every value's evidence is checked against its types, as type safety demands.
    pub checks_types: bool,
    /// What ends a run once it is set.
    pub cancelled: Option<&'a AtomicBool>,
}

/// A state to go back to.
pub struct Checkpoint {
    nodes: usize,
    variables: usize,
    scope: Scope<Value>,
    cells: usize,
}

impl<'a> Session<'a> {
    pub(super) fn new(interpreter: Interpreter<'a>) -> Session<'a> {
        Session {
            interpreter,
            tables: interpreter.tables,
            nodes: Vec::with_capacity(32),
            context: Context::default(),
            scope: Scope::EMPTY,
            instances: Instances::default(),
            compared: 0,
            inferred: None,
            store: vec![],
            kept_cells: 0,
            overwritten: Default::default(),
            pc: Cast {
                by: None,
                from: Id::NONE,
                to: Id::NONE,
            },
            fuel: 0,
            depth: 0,
            tracer: None,
            checks_types: false,
            cancelled: None,
        }
    }

    /// Its language and operators.
    pub fn interpreter(&self) -> Interpreter<'a> {
        self.interpreter
    }

    /// Types a term, which may use the variables that are declared.
    pub fn judge(&mut self, term: &Term) -> Typed<NodeId> {
        self.judge_under(term, self.tables.bottom())
    }

    /// The same under a pc.
    pub fn judge_under(&mut self, term: &Term, pc: Id) -> Typed<NodeId> {
        self.compared = 0;
        self.tables.is_refused.set(false);
        let variables = self.context.depth();
        let node = self.derive(term, pc);
        self.context.truncate(variables);
        node
    }

    /// The derivation of a term that has been typed.
    pub fn derivation(&self, node: NodeId) -> Derivation<'_> {
        Derivation {
            session: self,
            node,
        }
    }

    /// The type of a term that has been typed.
    pub fn type_at(&self, node: NodeId) -> Id {
        self.node(node).ty
    }

    /// Declares a variable for the terms that are typed from now on.
    pub fn declare(&mut self, name: Name, ty: Id) {
        self.context.push(name, Known { ty, deferred: None });
    }

    /// Declares a variable, and gives it its value.
    pub fn define(&mut self, name: Name, value: Value) {
        self.declare(name, value.ty());
        self.scope = self.scope.with(value);
    }

    /// The value of a term that has been typed.
    pub fn evaluate(&mut self, node: NodeId, fuel: u64) -> Result<Value, Halt> {
        self.begin(fuel);
        self.eval(node, &self.scope.clone())
    }

    /// The value of a term, as a variable of its type gets it.
    pub fn input(&mut self, node: NodeId, fuel: u64) -> Result<Value, Halt> {
        let value = self.evaluate(node, fuel)?;
        self.handed_over(node, value, self.node(node).ty, None)
    }

    /// The value of a term whose innermost variable is only declared, and gets an input.
    pub fn evaluate_with(&mut self, input: Value, node: NodeId, fuel: u64) -> Result<Value, Halt> {
        self.begin(fuel);
        self.eval(node, &self.scope.with(input))
    }

    fn begin(&mut self, fuel: u64) {
        let bottom = self.tables.bottom();
        let evidence = Evidence {
            left: bottom,
            right: bottom,
        };
        let by = self.interpreter.is_gradual().then_some(Justified {
            evidence,
            origin: Span::default(),
        });
        (self.pc, self.fuel, self.depth) = (
            Cast {
                by,
                from: bottom,
                to: bottom,
            },
            fuel,
            0,
        );
        self.interpreter.meddler.inspect(|meddler| meddler.begin());
    }

    /// Types and evaluates a term.
    pub fn run(&mut self, term: &Term, fuel: u64) -> Run {
        let node = match self.judge(term) {
            Ok(node) => node,
            Err(error) => return Run::Rejected(error),
        };
        let ty = self.derivation(node).ty();
        match self.evaluate(node, fuel) {
            Ok(value) => Run::Value(ty, self.outcome(&value)),
            Err(halt) => Run::Halted(ty, halt),
        }
    }

    /// What kind of value one is.
    pub fn outcome(&self, value: &Value) -> Outcome {
        match &value.simple {
            Simple::Cell(_) => Outcome::REFERENCE,
            Simple::Computed(integer) => Outcome::Integer(*integer),
            Simple::Made(node, scope) if self.form(*node).is_integer() => {
                Outcome::Integer(self.integer(*node, scope, 0))
            }
            Simple::Made(node, _) => self.form(*node).outcome(),
        }
    }

    /// All that can be seen of a value.
    pub fn observe(&self, value: &Value) -> Observed {
        let label = self
            .tables
            .outer(value.cast.from)
            .filter(|_| !self.interpreter.is_gradual());
        Observed {
            outcome: self.outcome(value),
            label: label.map(|label| self.tables.label(label)),
            evidence: value
                .evidence()
                .and_then(|evidence| evidence.project(|&side| Some(self.tables.ty(side)))),
        }
    }

    /// What each cell holds.
    pub fn cells(&self) -> impl Iterator<Item = &Value> {
        self.store.iter().map(|cell| &cell.held)
    }

    /// The present state. Only the writes since the latest checkpoint can be undone.
    pub fn checkpoint(&mut self) -> Checkpoint {
        self.kept_cells = self.store.len();
        self.overwritten.clear();
        Checkpoint {
            nodes: self.nodes.len(),
            variables: self.context.depth(),
            scope: self.scope.clone(),
            cells: self.store.len(),
        }
    }

    /// Forgets the cells and writes since the latest checkpoint, or with none all cells. What was typed stays.
    pub fn restore_cells(&mut self) {
        for (cell, held) in self.overwritten.drain() {
            self.store[cell].held = held;
        }
        self.store.truncate(self.kept_cells);
    }

    /// Forgets the terms, variables, cells and writes since a checkpoint.
    pub fn roll_back(&mut self, checkpoint: &Checkpoint) {
        self.restore_cells();
        self.store.truncate(checkpoint.cells);
        self.nodes.truncate(checkpoint.nodes);
        self.instances
            .retain(|_, node| node.index() < checkpoint.nodes);
        self.context.truncate(checkpoint.variables);
        self.scope = checkpoint.scope.clone();
    }

    #[inline]
    pub(super) fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node.index()]
    }

    #[inline]
    pub(super) fn form(&self, node: NodeId) -> Form {
        self.node(node).term.form()
    }

    #[inline]
    pub(super) fn rule(&self, node: NodeId) -> &'a Rule {
        self.interpreter.calculus.rule(self.form(node))
    }

    /// Whether a mutant leaves something out for a form.
    #[inline]
    pub(super) fn skips(&self, form: Form, duty: Duty) -> bool {
        self.interpreter
            .meddler
            .is_some_and(|meddler| meddler.skips(form, duty))
    }
}
