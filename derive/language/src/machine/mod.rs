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
mod session;
mod space;
mod tables;
mod used;

pub use cache::Cache;
pub use compile::NodeId;
pub use meddler::{Meddler, Point};
pub use session::{Checkpoint, Session, World};
pub use tables::{Basis, Id, Memo, Tables};
pub use used::Used;

use super::{Halt, Operators, Refusal, Run, Semantics, evidence::Casts, rules::Gradual};
use agt_spec::{
    Lattice, Outcome, Span, Term, Type, Vocabulary, language::Calculus, notation::Notation,
};
use heap::Scope;
use proofs::Proof;
use std::cell::RefCell;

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
