//! The cases of a suite, and their ids.

use crate::{
    Respondent,
    protocol::{Answer, PROGRAM_OPS, Question, Setting},
};
use agt_harness::Dialect;
use agt_model::{Engine, Model, Semantics};
use agt_spec::{Error, Language, Result};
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

pub(crate) fn fresh_case(
    ids: &Ids,
    respondent: &Respondent,
    op: &str,
    question: Question,
) -> Option<Case> {
    let expected = respondent.ask(op, &question).ok()?;
    Some(ids.case(op, question, expected, vec!["fuzz".into()]))
}
