//! The result of testing an adapter, as JSON.

use super::{Results, Tested, command, place, preceding};
use agt_conformance::diagnose::{Repetition, Shrunk};
use agt_harness::Dialect;
use agt_harness::runner::Failure;
use itertools::Itertools;
use serde_json::{Value as Json, json};

impl Results<'_> {
    pub fn json(&self) -> Json {
        let failure = |(position, tested @ Tested { setting, case, .. }, failure): (
            usize,
            &Tested,
            &Failure,
        )| {
            let diagnosis = self.diagnoses.get(&position);
            let shrunk = diagnosis.and_then(|diagnosis| diagnosis.shrunk.as_ref());
            let repeats = diagnosis.map(|diagnosis| match diagnosis.repetition {
                Repetition::Alone => "alone",
                Repetition::After(_) => "after-earlier-cases",
                Repetition::Never => "never",
            });
            json!({
                "id": case.id,
                "op": case.op,
                "args": setting.texts(&case.question),
                "expected": setting.result(&case.expected),
                "actual": failure.actual,
                "kind": failure.kind,
                "advice": failure.advice,
                "setting": place(tested),
                "lattice": setting.lattice.wire(),
                "tags": case.tags,
                "stderr": failure.stderr,
                "command": diagnosis.map(|_| shrunk.map_or_else(|| command(setting, case), |shrunk| command(&shrunk.setting, &shrunk.case))),
                "labels_needed": diagnosis.and_then(|diagnosis| diagnosis.labels_needed),
                "repeats": repeats,
                "after": diagnosis.map(preceding),
                "shrunk": shrunk.map(|Shrunk { setting, case: smaller, failure }| {
                    json!({
                        "lattice": setting.lattice.wire(),
                        "args": setting.texts(&smaller.question),
                        "expected": setting.result(&smaller.expected),
                        "actual": failure.actual,
                    })
                }),
            })
        };
        json!({
            "passed": self.passed,
            "failed": self.failed,
            "skipped": self.skipped,
            "known": self.expected,
            "restarts": self.restarts,
            "skipped_because": self.skips,
            "not_asked": self.withheld,
            "known_but_passing": self.fixed(),
            "known_but_absent": self.unmatched,
            "operations": self.tally(|tested| std::slice::from_ref(&tested.case.op)),
            "tags": self.tally(|tested| &tested.case.tags),
            "failures": self.failures().into_iter().map(failure).collect_vec(),
        })
    }
}
