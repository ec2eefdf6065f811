//! What `agt test` reports: the counts, and each failure.

use super::{Counts, Results, Tested, command, place, preceding};
use agt_conformance::{
    diagnose::{Diagnosis, Repetition, Shrunk},
    protocol::Setting,
    suite::Case,
};
use agt_harness::{
    Dialect,
    runner::{Failure, Skips},
};
use agt_spec::Lattice;
use serde::{Serialize, Serializer};
use serde_json::Value as Json;
use std::collections::BTreeMap;

#[derive(Serialize)]
pub struct Summary<'a> {
    #[serde(flatten)]
    pub(super) counts: Counts,
    pub(super) restarts: usize,
    pub(super) skipped_because: &'a Skips,
    /// Long loops.
    pub(super) not_asked: usize,
    pub(super) known_but_passing: Vec<&'a str>,
    pub(super) known_but_absent: &'a [String],
    pub(super) operations: BTreeMap<&'a str, Counts>,
    pub(super) tags: BTreeMap<&'a str, Counts>,
    pub(super) failures: Vec<Failed<'a>>,
    /// Whether the failures are the shrunk disagreements of a fuzzing run.
    #[serde(skip)]
    pub(super) are_shrunk: bool,
}

/// A failure that is not a known one.
#[derive(Serialize)]
pub(super) struct Failed<'a> {
    pub id: &'a str,
    op: &'a str,
    #[serde(flatten)]
    answered: Answered<'a>,
    kind: &'a str,
    advice: Option<&'a str>,
    pub setting: String,
    #[serde(serialize_with = "wire")]
    lattice: &'a Lattice,
    tags: &'a [String],
    stderr: &'a str,
    /// This and what follows is there only for a failure that was looked into.
    command: Option<String>,
    labels_needed: Option<usize>,
    repeats: Option<&'static str>,
    after: Option<Vec<&'a str>>,
    shrunk: Option<Smaller<'a>>,
    #[serde(skip)]
    pub tested: &'a Tested<'a>,
    #[serde(skip)]
    pub failure: &'a Failure,
    #[serde(skip)]
    pub diagnosis: Option<&'a Diagnosis>,
}

#[derive(Serialize)]
struct Answered<'a> {
    args: Vec<String>,
    expected: Json,
    actual: &'a Json,
}

#[derive(Serialize)]
struct Smaller<'a> {
    lattice: Json,
    #[serde(flatten)]
    answered: Answered<'a>,
}

/// A lattice may be large and its failures many, so each copy is made only as it is written.
fn wire<S: Serializer>(lattice: &Lattice, serializer: S) -> Result<S::Ok, S::Error> {
    lattice.wire().serialize(serializer)
}

impl<'a> Summary<'a> {
    pub fn new(results: &'a Results) -> Summary<'a> {
        let failed = |(position, tested, failure)| {
            Failed::new(tested, failure, results.diagnoses.get(&position))
        };
        Summary {
            counts: results.counts,
            restarts: results.restarts,
            skipped_because: &results.skips,
            not_asked: results.withheld,
            known_but_passing: results.fixed(),
            known_but_absent: &results.unmatched,
            operations: results.tally(|tested| std::slice::from_ref(&tested.case.op)),
            tags: results.tally(|tested| &tested.case.tags),
            failures: results.failures().into_iter().map(failed).collect(),
            are_shrunk: results.shrunk,
        }
    }
}

impl<'a> Failed<'a> {
    fn new(
        tested: &'a Tested,
        failure: &'a Failure,
        diagnosis: Option<&'a Diagnosis>,
    ) -> Failed<'a> {
        let Tested { setting, case, .. } = tested;
        let shrunk = diagnosis.and_then(|diagnosis| diagnosis.shrunk.as_ref());
        let smaller = |Shrunk {
                           setting,
                           case,
                           failure,
                       }: &'a Shrunk| Smaller {
            lattice: setting.lattice.wire(),
            answered: Answered::new(setting, case, failure),
        };
        Failed {
            id: &case.id,
            op: &case.op,
            answered: Answered::new(setting, case, failure),
            kind: failure.kind,
            advice: failure.advice.as_deref(),
            setting: place(tested),
            lattice: &setting.lattice,
            tags: &case.tags,
            stderr: &failure.stderr,
            command: diagnosis.map(|_| match shrunk {
                Some(shrunk) => command(&shrunk.setting, &shrunk.case),
                None => command(setting, case),
            }),
            labels_needed: diagnosis.and_then(|diagnosis| diagnosis.labels_needed),
            repeats: diagnosis.map(|diagnosis| match diagnosis.repetition {
                Repetition::Alone => "alone",
                Repetition::After(_) => "after-earlier-cases",
                Repetition::Never => "never",
            }),
            after: diagnosis.map(preceding),
            shrunk: shrunk.map(smaller),
            tested,
            failure,
            diagnosis,
        }
    }
}

impl<'a> Answered<'a> {
    fn new(setting: &Setting, case: &Case, failure: &'a Failure) -> Answered<'a> {
        Answered {
            args: setting.texts(&case.question),
            expected: setting.result(&case.expected),
            actual: &failure.actual,
        }
    }
}
