//! Conformance suites in format 1: building, writing and reading them.

mod build;
mod coverage;
mod folder;
mod load;
mod lock;
mod manifest;
mod read;
mod stand_in;
mod standard;
mod write;

pub use build::{Export, Exported};
pub use coverage::{Coverage, coverage};
pub use folder::{Files, stale, store};
pub use load::{Loaded, load};
pub use read::read_file;
pub use standard::standard;
pub use write::{Format, render};

use crate::protocol::{Answer, PROGRAM_OPS, Question, Setting};
use agt_spec::{Term, Value};
use itertools::Itertools;
use sha2::{Digest, Sha256};

/// The version of the suite format.
pub const FORMAT: u64 = 1;

/// A question and its right answer.
#[derive(Clone, Debug)]
pub struct Case {
    /// Its name, which depends only on the question.
    pub id: String,
    /// The operation.
    pub op: String,
    /// The arguments.
    pub question: Question,
    /// The result.
    pub expected: Answer,
    /// What it is about, and the rules that it uses.
    pub tags: Vec<String>,
}

/// Cases in one setting.
#[derive(Clone, Debug)]
pub struct CaseFile {
    /// The file's name.
    pub name: String,
    /// The setting.
    pub setting: Setting,
    /// The cases.
    pub cases: Vec<Case>,
}

impl Case {
    /// How large its question is: nodes, then labels.
    pub fn size(&self) -> (usize, usize) {
        match &self.question {
            Question::Values(args) => (0, Value::labels_of(args).len()),
            Question::Program(term) => (term.size(), Term::labels(term).len()),
        }
    }
}

/// Gives ids in one setting. They ignore the lattice's name and listing order, and whichever of the
/// abstraction and the semantics the operation does not follow.
pub(crate) struct Ids<'a>(&'a Setting, Sha256);

impl<'a> Ids<'a> {
    pub fn new(setting: &'a Setting) -> Ids<'a> {
        let lattice = &setting.lattice;
        let covers = lattice
            .covers()
            .iter()
            .map(|&(a, b)| [lattice.name_of(a), lattice.name_of(b)])
            .sorted()
            .collect_vec();
        Ids(
            setting,
            Sha256::new_with_prefix(
                serde_json::json!([lattice.names().iter().sorted().collect_vec(), covers]).to_string(),
            ),
        )
    }

    pub fn case(&self, op: &str, question: Question, expected: Answer, tags: Vec<String>) -> Case {
        let followed = if PROGRAM_OPS.contains(&op) { self.0.semantics.name() } else { self.0.family.name() };
        let digest = self
            .1
            .clone()
            .chain_update(serde_json::json!([followed, op, self.0.texts(&question)]).to_string())
            .finalize();
        let id = format!("{op}-{}", digest[..6].iter().map(|byte| format!("{byte:02x}")).join(""));
        Case { id, op: op.into(), question, expected, tags }
    }
}
