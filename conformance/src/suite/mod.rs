//! Building conformance suites, and measuring what they cover.

mod coverage;
mod export;
mod operator_cases;
mod program_cases;
mod sizes;
mod spelling;
mod standard;

pub use coverage::{Coverage, coverage};
pub use export::{Export, Exported, Search};
pub use standard::standard;

use crate::protocol::{Answer, PROGRAM_OPS, Question, Setting};
use agt_harness::Dialect;
use agt_model::{Engine, Model, Semantics};
use agt_spec::{Error, Language, Lattice, Random, Result};
use itertools::Itertools;
use sha2::{Digest, Sha256};

/// A question about a calculus, and its right answer.
pub type Case = agt_harness::suite::Case<Setting>;
/// Such cases in one setting.
pub type CaseFile = agt_harness::suite::CaseFile<Setting>;
/// Such files, and what was doubtful in reading them.
pub type Loaded = agt_harness::suite::Loaded<Setting>;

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
        let order = serde_json::json!([lattice.names().iter().sorted().collect_vec(), covers]);
        let language = setting
            .echo()
            .map_or(String::new(), |(_, name)| name.to_string());
        Ids(
            setting,
            Sha256::new_with_prefix(format!("{language}{order}")),
        )
    }

    pub fn case(&self, op: &str, question: Question, expected: Answer, tags: Vec<String>) -> Case {
        let followed = if PROGRAM_OPS.contains(&op) {
            self.0.semantics.name()
        } else {
            self.0.family.name()
        };
        let digest = self
            .1
            .clone()
            .chain_update(serde_json::json!([followed, op, self.0.texts(&question)]).to_string())
            .finalize();
        let id = format!(
            "{op}-{}",
            digest[..6]
                .iter()
                .map(|byte| format!("{byte:02x}"))
                .join("")
        );
        Case {
            id,
            op: op.into(),
            question,
            expected,
            tags,
        }
    }
}

/// A stream of choices that depends on what it is for, so that one part's cases do not move with another's.
fn stream(lattice: &Lattice, purpose: &str) -> Random {
    Random::new(
        lattice.size() as u64 * 64 + lattice.covers().len() as u64,
        purpose.bytes().fold(0, |hash: u64, byte| {
            hash.wrapping_mul(131).wrapping_add(byte.into())
        }),
    )
}

/// Labels above which a random program seldom has two that are related.
const FEW_LABELS: usize = 6;

/// The language on one lattice of a suite, where searches go: the largest of the small ones.
pub(crate) fn representative(
    files: &[CaseFile],
    language: &Language,
    semantics: &Semantics,
) -> Result<Model> {
    let lattices = files
        .iter()
        .filter(|file| file.setting.language == *language)
        .map(|file| &file.setting.lattice);
    let rank = |size: usize| {
        if size <= FEW_LABELS {
            FEW_LABELS - size
        } else {
            size
        }
    };
    let lattice = lattices.min_by_key(|lattice| (rank(lattice.size()), lattice.name().to_string()));
    let lattice = lattice.ok_or_else(|| Error::new("the suite has no case"))?;
    Model::new(lattice, semantics, &Engine::suiting(&language.rules()))
}
