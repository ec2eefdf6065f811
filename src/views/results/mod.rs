//! The result of testing an adapter, and what each of its formats says of one failure.

mod junit;
mod summary;
mod text;

pub use summary::Summary;

use crate::{
    output::{columns, command_line, printable},
    row,
};
use agt_conformance::{
    diagnose::{Diagnosis, Repetition, Shrunk},
    protocol::{Question, RUN_TEXT, Setting},
    suite::Case,
};
use agt_harness::{
    Dialect,
    runner::{self, Adapter, Failure, Grade},
};
use agt_spec::{
    Language, Value, abbreviate,
    limits::{count, counted},
};
use itertools::Itertools;
use serde::Serialize;
use serde_json::Value as Json;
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

/// What a case counts as.
#[derive(PartialEq)]
enum Standing {
    Passed,
    Failed,
    Skipped,
    /// It failed, as a list of known failures says.
    Known,
}

/// How many cases have each standing.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Counts {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    pub known: usize,
}

impl Counts {
    fn add(&mut self, standing: Standing) {
        *match standing {
            Standing::Passed => &mut self.passed,
            Standing::Failed => &mut self.failed,
            Standing::Skipped => &mut self.skipped,
            Standing::Known => &mut self.known,
        } += 1;
    }
}

pub struct Results<'a> {
    pub tested: &'a [Tested<'a>],
    pub known: &'a BTreeSet<String>,
    /// Known failures that name no case.
    pub unmatched: Vec<String>,
    pub counts: Counts,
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
            counts: Counts::default(),
            restarts: adapter.restarts,
            skips: adapter.skips.clone(),
            withheld: 0,
            shrunk: false,
            diagnoses: BTreeMap::new(),
        };
        for tested in tested {
            results.counts.add(results.standing(tested));
        }
        results
    }

    fn standing(&self, tested: &Tested) -> Standing {
        match tested.grade {
            Grade::Passed => Standing::Passed,
            Grade::Failed(_) if self.known.contains(&tested.case.id) => Standing::Known,
            Grade::Failed(_) => Standing::Failed,
            Grade::Skipped => Standing::Skipped,
        }
    }

    /// The failures that are not known, with their positions. Faults come before what they kept from running.
    pub fn failures(&self) -> Vec<(usize, &'a Tested<'a>, &'a Failure)> {
        let failures = self
            .tested
            .iter()
            .enumerate()
            .filter(|(_, tested)| self.standing(tested) == Standing::Failed);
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
            .filter(|tested| {
                self.standing(tested) == Standing::Passed && self.known.contains(&tested.case.id)
            })
            .map(|tested| tested.case.id.as_str())
            .collect()
    }

    pub fn is_fine(&self) -> bool {
        self.counts.failed == 0 && self.unmatched.is_empty() && self.fixed().is_empty()
    }

    fn tally<'t>(&'t self, keys: impl Fn(&'t Tested) -> &'t [String]) -> BTreeMap<&'t str, Counts> {
        let mut tally: BTreeMap<&str, Counts> = BTreeMap::new();
        for tested in self.tested.iter().filter(|_| !self.shrunk) {
            keys(tested)
                .iter()
                .for_each(|key| tally.entry(key).or_default().add(self.standing(tested)));
        }
        tally
    }
}
