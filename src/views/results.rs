//! The result of testing an adapter: a summary, JSON, or JUnit.

use crate::{
    output::{columns, command_line, printable},
    row,
};
use agt_conformance::{
    diagnose::{Diagnosis, Repetition, Shrunk},
    protocol::{Question, RUN_TEXT, Setting},
    suite::Case,
};
use agt_harness::Dialect;
use agt_harness::runner::{self, Adapter, Failure, Grade, LONG};
use agt_spec::{
    Error, Language, Result, Value, abbreviate,
    limits::{count, counted},
};
use itertools::Itertools;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};
use serde_json::{Value as Json, json};
use std::collections::{BTreeMap, BTreeSet};

/// Failures that the summary shows in full.
const SHOWN: usize = 10;
/// Characters of a question that it shows, and earlier cases that a failure depends on.
const SHOWN_CHARS: usize = 2000;
const SHOWN_EARLIER: usize = 3;

/// The operations, each after those that it is built from. A mistake in one shows in the later ones too.
const BASIC_FIRST: [&str; 19] = [
    "flows",
    "join",
    "meet",
    "precise",
    "refine",
    "effect",
    "interior.flows",
    "interior.effect",
    "merge.flows",
    "compose.flows",
    "stamp",
    "subtype",
    "subtype_join",
    "subtype_meet",
    "interior.subtype",
    "merge.subtype",
    "compose.subtype",
    "typecheck",
    "run",
];

pub type Tested<'a> = runner::Tested<'a, Setting>;

pub struct Results<'a> {
    pub tested: &'a [Tested<'a>],
    pub known: &'a BTreeSet<String>,
    /// Known failures that name no case.
    pub unmatched: Vec<String>,
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    /// Failures that are known.
    pub expected: usize,
    pub restarts: usize,
    pub skips: runner::Skips,
    /// Long loops that were not asked for.
    pub withheld: usize,
    /// Whether `tested` holds only the shrunk disagreements of a fuzzing run.
    pub shrunk: bool,
    /// What is known of some failures' causes, by their positions in `tested`.
    pub diagnoses: BTreeMap<usize, Diagnosis>,
}

/// A case's question on one line.
pub fn question(Tested { setting, case, .. }: &Tested) -> String {
    // A spelled program may have several lines.
    let args = match &case.question {
        Question::Spelled(_, text) => Json::from(text.as_str()).to_string(),
        question => setting.texts(question).join(", "),
    };
    if case.question.program().is_some() {
        format!("{} {args}", case.op)
    } else {
        format!("{}({args})", case.op)
    }
}

/// The beginning of a question that would fill the screen.
fn shortened(question: String) -> String {
    match question.char_indices().nth(SHOWN_CHARS) {
        Some((end, _)) => format!("{}… (--save keeps it all)", &question[..end]),
        None => question,
    }
}

fn place(Tested { setting, case, .. }: &Tested) -> String {
    let followed = if case.question.program().is_some() {
        setting.semantics.name()
    } else {
        setting.family.name()
    };
    format!("{followed} on {}", setting.lattice.name())
}

/// Where a case stands among the failures: on labels before types, the more basic first, and then the smaller.
fn rank(Tested { setting, case, .. }: &Tested) -> impl Ord + use<> {
    let is_on_labels = match &case.question {
        Question::Values(args) => args
            .iter()
            .flat_map(Value::parts)
            .all(|part| matches!(part, Value::Label(_))),
        _ => false,
    };
    let operation = BASIC_FIRST
        .iter()
        .position(|op| *op == case.op)
        .unwrap_or(BASIC_FIRST.len() - 3);
    (
        !is_on_labels,
        operation,
        case.question.size(),
        setting.lattice.size(),
    )
}

/// The command that shows how the right answer comes about.
fn command(setting: &Setting, case: &Case) -> String {
    let (texts, lattice) = (setting.texts(&case.question), setting.lattice.flags());
    // A suite carries its language, but not the path that it had.
    let language = match setting.language.argument() {
        argument if setting.language.is_built_in() || std::path::Path::new(argument).exists() => {
            argument.into()
        }
        _ => format!("{}.agt", setting.language.name()),
    };
    let mut words = match case.op.as_str() {
        "run" | RUN_TEXT => vec![
            "agt",
            "run",
            "--trace",
            "--semantics",
            setting.semantics.name(),
            "-e",
        ],
        "typecheck" => vec![
            "agt",
            "type",
            "--derivation",
            "--semantics",
            setting.semantics.name(),
            "-e",
        ],
        op => vec!["agt", "derive", "--abstraction", setting.family.name(), op],
    };
    words.extend(texts.iter().chain(&lattice).map(String::as_str));
    words.extend(
        ["--language", &language]
            .into_iter()
            .filter(|_| setting.language != Language::default()),
    );
    command_line(words)
}

fn answers(setting: &Setting, case: &Case, failure: &Failure) -> [Vec<String>; 2] {
    let plain = |json: &Json| {
        json.as_str()
            .or(json["error"].as_str())
            .map_or_else(|| json.to_string(), String::from)
    };
    [
        row!["expected", plain(&setting.result(&case.expected))],
        row![
            if failure.kind == "wrong" {
                "actual"
            } else {
                failure.kind
            },
            plain(&failure.actual)
        ],
    ]
}

/// The ids of the cases that must come first, if a failure depends on any.
fn preceding(diagnosis: &Diagnosis) -> Vec<&str> {
    let Repetition::After(files) = &diagnosis.repetition else {
        return vec![];
    };
    let mut ids = files
        .iter()
        .flat_map(|file| &file.cases)
        .map(|case| case.id.as_str())
        .collect_vec();
    ids.pop();
    ids
}

fn details(
    tested @ Tested { setting, case, .. }: &Tested,
    failure: &Failure,
    diagnosis: Option<&Diagnosis>,
) -> String {
    let mut rows = vec![
        row!["asked", shortened(question(tested))],
        row!["lattice", abbreviate(&setting.lattice.inline())],
    ];
    rows.extend(answers(setting, case, failure));
    rows.extend(failure.advice.iter().map(|advice| row!["advice", advice]));
    rows.extend(
        failure
            .stderr
            .lines()
            .tail(12)
            .map(|line| row!["stderr", line]),
    );
    let shrunk = diagnosis.and_then(|diagnosis| diagnosis.shrunk.as_ref());
    if let Some(Shrunk {
        setting: own,
        case,
        failure,
    }) = shrunk
    {
        rows.push(row![
            "shrunk to",
            shortened(own.texts(&case.question).join(", "))
        ]);
        if own.lattice.size() < setting.lattice.size() {
            rows.push(row!["on", abbreviate(&own.lattice.inline())]);
        }
        rows.extend(answers(own, case, failure));
    }
    if let Some(labels) = diagnosis.and_then(|diagnosis| diagnosis.labels_needed) {
        rows.push(row![
            "labels",
            format!(
                "it needs {}: it passed on each smaller lattice that was tried",
                count(labels)
            )
        ]);
    }
    match diagnosis.map(|diagnosis| (&diagnosis.repetition, preceding(diagnosis))) {
        Some((Repetition::After(files), ids)) => {
            let earlier = if let [id] = ids[..] { id.into() } else { counted(ids.len(), "earlier case") };
            let why = format!("a fresh process passes it alone, and fails it after {earlier}");
            rows.push(row!["history", format!("it depends on what came before: {why}")]);
            let asked = files.iter().flat_map(|file| file.cases.iter().map(|case| Tested { setting: &file.setting, case, grade: Grade::Passed }));
            let earlier = asked.take(ids.len().min(SHOWN_EARLIER));
            rows.extend(earlier.map(|earlier| row!["earlier", format!("{} ({})", shortened(question(&earlier)), place(&earlier))]));
            rows.push(row!["", "--save keeps the cases that reproduce this"]);
        }
        Some((Repetition::Never, _)) => rows.push(row![
            "history",
            "a fresh process passes it, also after the earlier cases: the adapter is not deterministic"
        ]),
        _ => {}
    }
    let shown = Some(shrunk.map_or_else(
        || command(setting, case),
        |shrunk| command(&shrunk.setting, &shrunk.case),
    ))
    .filter(|line| line.len() <= 4000);
    rows.extend(
        shown
            .filter(|_| matches!(failure.kind, "wrong" | "error"))
            .map(|line| row!["to see it", line]),
    );
    printable(&columns("  ", &rows))
}

impl<'a> Results<'a> {
    pub fn new(
        tested: &'a [Tested<'a>],
        known: &'a BTreeSet<String>,
        unmatched: Vec<String>,
        adapter: &Adapter,
    ) -> Results<'a> {
        let mut results = Results {
            tested,
            known,
            unmatched,
            passed: 0,
            failed: 0,
            skipped: 0,
            expected: 0,
            restarts: adapter.restarts,
            skips: adapter.skips.clone(),
            withheld: 0,
            shrunk: false,
            diagnoses: BTreeMap::new(),
        };
        let counts = tested.iter().map(|tested| results.column(tested)).counts();
        [
            results.passed,
            results.failed,
            results.skipped,
            results.expected,
        ] = [0, 1, 2, 3].map(|column| counts.get(&column).copied().unwrap_or(0));
        results
    }

    /// Passed, failed, skipped, or failed as is known.
    fn column(&self, tested: &Tested) -> usize {
        match tested.grade {
            Grade::Passed => 0,
            Grade::Failed(_) => {
                if self.known.contains(&tested.case.id) {
                    3
                } else {
                    1
                }
            }
            Grade::Skipped => 2,
        }
    }

    /// The failures that are not known, with their positions. Faults come before what they kept from running.
    pub fn failures(&self) -> Vec<(usize, &'a Tested<'a>, &'a Failure)> {
        let failures = self
            .tested
            .iter()
            .enumerate()
            .filter(|(_, tested)| self.column(tested) == 1);
        let failures = failures.filter_map(|(position, tested)| {
            if let Grade::Failed(failure) = &tested.grade {
                Some((position, tested, &**failure))
            } else {
                None
            }
        });
        failures
            .sorted_by_cached_key(|(_, tested, failure)| (failure.kind == "not-run", rank(tested)))
            .collect()
    }

    /// The known failures that passed.
    fn fixed(&self) -> Vec<&str> {
        self.tested
            .iter()
            .filter(|tested| self.column(tested) == 0 && self.known.contains(&tested.case.id))
            .map(|tested| tested.case.id.as_str())
            .collect()
    }

    pub fn is_fine(&self) -> bool {
        self.failed == 0 && self.unmatched.is_empty() && self.fixed().is_empty()
    }

    fn tally<'t>(
        &'t self,
        keys: impl Fn(&'t Tested) -> &'t [String],
    ) -> BTreeMap<&'t str, [usize; 4]> {
        let mut tally: BTreeMap<&str, [usize; 4]> = BTreeMap::new();
        for tested in self.tested.iter().filter(|_| !self.shrunk) {
            keys(tested)
                .iter()
                .for_each(|key| tally.entry(key).or_default()[self.column(tested)] += 1);
        }
        tally
    }

    pub fn text(&self) -> String {
        let (failures, mut text) = (self.failures(), String::new());
        // The first failure leads, and the programs that were looked into are never cut off.
        let is_diagnosed = |position: &usize| self.diagnoses.contains_key(position);
        let room = SHOWN.saturating_sub(
            failures
                .iter()
                .skip(SHOWN)
                .filter(|(position, ..)| is_diagnosed(position))
                .count(),
        );
        for (_, (position, tested, failure)) in failures
            .iter()
            .enumerate()
            .filter(|(i, failure)| *i < room || is_diagnosed(&failure.0))
        {
            let shrunk = if self.shrunk {
                format!(
                    ", shrunk to {}",
                    counted(tested.case.question.size().0, "node")
                )
            } else {
                String::new()
            };
            text += &format!(
                "FAILED {} ({}{shrunk})\n{}\n",
                printable(&tested.case.id),
                place(tested),
                details(tested, failure, self.diagnoses.get(position))
            );
        }
        if failures.len() > SHOWN {
            text += &format!(
                "… and {} more. --format json lists them all.\n\n",
                count(failures.len() - SHOWN)
            );
        }
        let table = |heading: &str, rows: Vec<(&str, [usize; 4])>| {
            let body = rows.iter().map(|(key, [passed, failed, skipped, known])| {
                row![
                    printable(key),
                    count(*passed),
                    count(failed + known),
                    count(*skipped)
                ]
            });
            if rows.is_empty() {
                String::new()
            } else {
                columns(
                    "",
                    &std::iter::once(row![heading, "passed", "failed", "skipped"])
                        .chain(body)
                        .collect_vec(),
                ) + "\n"
            }
        };
        text += &table(
            "operation",
            self.tally(|tested| std::slice::from_ref(&tested.case.op))
                .into_iter()
                .collect(),
        );
        // The rules whose cases fail most often are the likeliest cause.
        let failing = self
            .tally(|tested| &tested.case.tags)
            .into_iter()
            .filter(|(_, counts)| counts[1] > 0);
        text += &table(
            "rule or tag",
            failing
                .sorted_by_key(|(_, counts)| 10_000 * counts[0] / (counts[0] + counts[1]))
                .collect(),
        );
        text.extend(
            self.fixed()
                .iter()
                .map(|id| format!("{id} is a known failure, but it passes\n")),
        );
        text.extend(self.unmatched.iter().map(|id| {
            format!(
                "{} is a known failure, but it names no case\n",
                printable(&abbreviate(id))
            )
        }));
        for (why, ops) in &self.skips {
            let which = if ops.len() <= 3 {
                ops.keys().join(", ")
            } else {
                counted(ops.len(), "operation")
            };
            text += &printable(&format!(
                "{} skipped ({which}): {why}\n",
                count(ops.values().sum::<usize>())
            ));
        }
        if self.withheld > 0 {
            text += &format!(
                "{} not asked: give --tag {LONG}\n",
                counted(self.withheld, "long loop")
            );
        }
        let extras = [(self.expected, "known failure"), (self.restarts, "restart")]
            .into_iter()
            .filter(|(n, _)| *n > 0)
            .map(|(n, noun)| format!(", {}", counted(n, noun)))
            .join("");
        text + &format!(
            "{} passed, {} failed, {} skipped{extras}\n",
            count(self.passed),
            count(self.failed),
            count(self.skipped)
        )
    }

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
        let counts = |tally: BTreeMap<&str, [usize; 4]>| -> serde_json::Map<String, Json> {
            tally
                .into_iter()
                .map(|(key, [passed, failed, skipped, known])| {
                    (
                        key.into(),
                        json!({"passed": passed, "failed": failed, "skipped": skipped, "known": known}),
                    )
                })
                .collect()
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
            "operations": counts(self.tally(|tested| std::slice::from_ref(&tested.case.op))),
            "tags": counts(self.tally(|tested| &tested.case.tags)),
            "failures": self.failures().into_iter().map(failure).collect_vec(),
        })
    }

    pub fn junit(&self) -> Result<String> {
        let unsuccessful = |kind: NonSuccessKind, message: &str, description: String| {
            let mut status = TestCaseStatus::non_success(kind);
            status.set_message(message).set_description(description);
            status
        };
        let case = |tested: &Tested| {
            let status = match (&tested.grade, self.known.contains(&tested.case.id)) {
                (Grade::Passed, false) => TestCaseStatus::success(),
                (Grade::Passed, true) => unsuccessful(
                    NonSuccessKind::Failure,
                    "a known failure passes",
                    question(tested),
                ),
                (Grade::Failed(failure), false) => unsuccessful(
                    NonSuccessKind::Failure,
                    failure.kind,
                    details(tested, failure, None),
                ),
                _ => TestCaseStatus::skipped(),
            };
            let mut case = TestCase::new(&tested.case.id, status);
            case.set_classname(place(tested));
            (tested.case.op.clone(), case)
        };
        let absent = self.unmatched.iter().map(|id| {
            (
                "known failures".into(),
                TestCase::new(
                    id,
                    unsuccessful(NonSuccessKind::Failure, "it names no case", String::new()),
                ),
            )
        });
        // Fuzzed programs are not kept, so one test stands for all that passed, and one for all that were skipped.
        let summaries = [
            (self.passed, "passed", TestCaseStatus::success()),
            (self.skipped, "skipped", TestCaseStatus::skipped()),
        ];
        let fuzzed = summaries
            .into_iter()
            .filter(|(programs, ..)| self.shrunk && self.failed == 0 && *programs > 0)
            .map(|(programs, how, status)| {
                (
                    "fuzz".into(),
                    TestCase::new(format!("{} {how}", counted(programs, "program")), status),
                )
            });
        let nothing = (self.passed + self.failed + self.expected == 0).then(|| {
            (
                "agt".into(),
                TestCase::new(
                    "any case",
                    unsuccessful(NonSuccessKind::Error, "no case was run", String::new()),
                ),
            )
        });
        let mut report = Report::new("agt");
        for (op, cases) in self
            .tested
            .iter()
            .map(case)
            .chain(absent)
            .chain(fuzzed)
            .chain(nothing)
            .into_group_map()
            .into_iter()
            .sorted_by(|a, b| a.0.cmp(&b.0))
        {
            let mut suite = TestSuite::new(op);
            suite.add_test_cases(cases);
            report.add_test_suite(suite);
        }
        let xml = report
            .to_string()
            .map_err(|e| Error::new(format!("cannot write the JUnit report: {e}")))?;
        // XML has no way to write these.
        Ok(printable(&xml).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}"))
    }
}
