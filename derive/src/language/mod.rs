//! The gradual language that a static one gives rise to: its typing, elaboration and reduction.
//!
//! Nothing here knows a form or a type by name. Typing reads each premise with lifted operators,
//! and leaves evidence on the subterms. Reduction takes the static steps, and composes that
//! evidence wherever a value is handed over. With the static definitions for its operators, and no
//! evidence, the same code is the static language.

mod casts;
mod describe;
mod evaluate;
mod explain;
mod failure;
mod formulas;
mod labels;
mod meddler;
mod readback;
mod session;
mod steps;
mod tables;
mod templates;
mod trace;
mod typing;
mod values;

pub use describe::{Described, Reduction, describe};
pub use failure::{Culprit, Failure, Halt, Run, Trap, TypeError, Typed};
pub use meddler::{Duty, Event, Meddler, Point};
pub use session::{Checkpoint, Session};
pub use tables::{Basis, Id, Level, Memo, Tables, Used};
pub use trace::{Composition, Step, Trace, View};
pub use typing::{Condition, Derivation, NodeId};
pub use values::{Observed, Value};

use agt_spec::{Language, Lattice, Term, Type, Vocabulary, language::Calculus, notation::Notation};

/// A language over some operators: all that the checks, the generators and the commands know of it.
#[derive(Clone, Copy)]
pub struct Interpreter<'a> {
    /// The labels, types and operators.
    pub tables: &'a Tables<'a>,
    /// The forms and their rules.
    pub calculus: &'a Calculus,
    /// What plants a mistake in the recipe, if anything does.
    pub meddler: Option<&'a dyn Meddler>,
}

impl<'a> Interpreter<'a> {
    /// The lattice.
    pub fn lattice(&self) -> &'a Lattice {
        self.tables.basis.lattice
    }

    /// The types.
    pub fn vocabulary(&self) -> &'a Vocabulary {
        self.tables.basis.rules.vocabulary()
    }

    /// The language.
    pub fn language(&self) -> Language {
        self.vocabulary().language()
    }

    /// Whether programs may have `?`, and have evidence.
    #[inline]
    pub fn is_gradual(&self) -> bool {
        self.tables.basis.evidence.is_some()
    }

    /// How programs are read.
    pub fn notation(&self) -> Notation<'a> {
        self.tables.basis.rules.notation(self.lattice())
    }

    /// A place to type and run programs in, with no variable and no cell yet.
    pub fn session(self) -> Session<'a> {
        Session::new(self)
    }

    /// The type of a closed term.
    pub fn judge(self, term: &Term) -> Typed<Type> {
        let mut session = self.session();
        session
            .judge(term)
            .map(|node| session.derivation(node).ty())
    }

    /// The type of a closed term, if it has one.
    pub fn type_of(self, term: &Term) -> Option<Type> {
        self.judge(term).ok()
    }

    /// Types and evaluates a closed term.
    pub fn run(self, term: &Term, fuel: u64) -> Run {
        self.session().run(term, fuel)
    }
}
