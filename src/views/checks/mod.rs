//! The result of a check, with its mismatches and proofs.

mod text;

use agt_conformance::{
    check::{Difference, Ending, Entry, Example, ProgramEntry, Ruling},
    protocol::result_text,
};
use agt_harness::Shard;
use agt_spec::{
    Lattice, Value,
    limits::{count, counted},
    rules::{Lifting, Sort},
};
use itertools::Itertools;
use serde::Serialize;
use serde_json::Value as Json;
use std::sync::Arc;

/// What was checked, and what came of it.
pub struct Findings<'a> {
    pub entries: &'a [Entry],
    /// The evaluators under each semantics, if they were checked.
    pub programs: &'a [ProgramEntry],
    /// One for each entry, or none.
    pub rulings: &'a [Ruling],
    pub lattices: &'a [Arc<Lattice>],
    /// The name of the rule file, if it was not the hand-written operators that were checked.
    pub candidates: Option<&'a str>,
    pub seed: u64,
    pub shard: Shard,
    /// Whether the text has the steps of each proof.
    pub is_verbose: bool,
}

#[derive(Serialize)]
pub struct Checked<'a> {
    /// There is no verdict after no cases.
    pub holds: Option<bool>,
    /// The cases of the operators.
    checked: u64,
    mismatches: u64,
    lattices: usize,
    seed: u64,
    #[serde(serialize_with = "super::displayed")]
    shard: Shard,
    operators: Vec<Operator<'a>>,
    programs: Vec<Programs<'a>>,
    #[serde(skip)]
    pub findings: Findings<'a>,
}

/// One operator under one abstraction.
#[derive(Serialize)]
struct Operator<'a> {
    op: &'a str,
    on: &'a str,
    abstraction: &'a str,
    checked: u64,
    mismatches: u64,
    exhaustive: bool,
    depth: Option<usize>,
    sampled: u64,
    coverage: String,
    example: Option<Mismatch<'a>>,
    #[serde(flatten)]
    ruling: Option<Ruled<'a>>,
    #[serde(skip)]
    failing_lattices: usize,
}

#[derive(Serialize)]
struct Mismatch<'a> {
    lattice: Json,
    args: Vec<String>,
    derived: Json,
    actual: Json,
    /// The candidate rule that fired.
    clause: Option<Fired<'a>>,
    explanation: String,
    #[serde(skip)]
    found: &'a Example,
}

#[derive(Serialize)]
struct Fired<'a> {
    place: String,
    text: &'a str,
}

#[derive(Serialize)]
#[serde(tag = "verdict", rename_all = "lowercase")]
enum Ruled<'a> {
    Proved {
        proof: Vec<String>,
        #[serde(skip)]
        steps: usize,
    },
    Refuted,
    Unknown {
        why: &'a str,
    },
}

/// The evaluators under one semantics.
#[derive(Serialize)]
struct Programs<'a> {
    semantics: &'a str,
    checked: u64,
    mismatches: u64,
    example: Option<Disagreement<'a>>,
    #[serde(skip)]
    has_written: bool,
}

#[derive(Serialize)]
struct Disagreement<'a> {
    lattice: Json,
    program: String,
    /// What the machine makes of it.
    derived: String,
    stepper: String,
    /// What the hand-written evaluator does, or where there is none the stepper.
    actual: String,
    #[serde(skip)]
    found: &'a Difference,
}

/// A few lattices by name, or many by number.
pub fn lattice_names(names: &[impl AsRef<str>]) -> String {
    if names.len() <= 8 {
        names.iter().map(AsRef::as_ref).join(", ")
    } else {
        counted(names.len(), "lattice")
    }
}

/// A lattice's name and size, and its order if that is short.
pub fn introduce(lattice: &Lattice) -> String {
    let order =
        Some(lattice.inline()).filter(|order| order.len() <= 200 && order != lattice.name());
    format!(
        "{} ({}{})",
        lattice.name(),
        counted(lattice.size(), "label"),
        order.map_or(String::new(), |order| format!(": {order}"))
    )
}

/// The concrete labels behind a derived result.
fn explanation(
    entry: &Entry,
    Example {
        lattice, choices, ..
    }: &Example,
) -> String {
    let Some((shown, total)) = choices else {
        return "there are too many choices of static labels to list".into();
    };
    let choice = |(args, result): &(Vec<Value>, Value)| match (entry.op.lifting, &entry.op.result) {
        (Lifting::Lifted(_), Sort::Label | Sort::Type) => {
            format!(
                "({}) gives {}",
                lattice.brief(&args[..]),
                lattice.brief(result)
            )
        }
        _ => format!("({})", lattice.brief(&args[..])),
    };
    let listed = shown
        .iter()
        .map(choice)
        .chain((*total > shown.len()).then(|| format!("and {} more", count(total - shown.len()))))
        .join(", ");
    match (entry.op.lifting, total) {
        (Lifting::Precise, 0) => {
            "the second argument allows every choice that the first does".into()
        }
        (Lifting::Precise, _) => format!("only the first argument allows {listed}"),
        (_, 0) => "no choice of static labels satisfies the definition".into(),
        _ => format!("the choices that satisfy the definition are {listed}"),
    }
}

/// What an evaluator makes of a program, in words.
fn ending(lattice: &Lattice, ending: &Ending) -> String {
    match ending {
        Ending::Answer(Some(ty), outcome, None) => format!("{outcome} : {}", lattice.brief(ty)),
        Ending::Answer(Some(ty), outcome, Some(by)) => format!(
            "{outcome} : {}, with the evidence {}",
            lattice.brief(ty),
            lattice.brief(by)
        ),
        Ending::Answer(None, ..) => "type-error".into(),
        Ending::Stuck => "stuck".into(),
        Ending::PastTheLimit => "past a limit".into(),
    }
}

/// Which cases of an operator were compared.
fn coverage(entry: &Entry, shard: Shard) -> String {
    let sampled = format!(
        "{} sampled to depth 3 with mismatched shapes",
        count(entry.sampled)
    );
    let whole = match (entry.op.on_types(), entry.depth) {
        (false, _) if !entry.sampled_lattices.is_empty() => {
            let rest = if entry.sampled < entry.checked {
                "; the other lattices in full"
            } else {
                ""
            };
            format!(
                "{} sampled on {} (--exhaustive covers all){rest}",
                count(entry.sampled),
                lattice_names(&entry.sampled_lattices)
            )
        }
        (false, _) => if shard == Shard::WHOLE {
            "exhaustive"
        } else {
            "all labels"
        }
        .into(),
        (true, Some(depth)) => format!("all types to depth {depth}, and {sampled}"),
        (true, None) => sampled,
    };
    if shard == Shard::WHOLE {
        whole
    } else {
        format!("shard {shard} of {whole}")
    }
}

impl<'a> Checked<'a> {
    pub fn new(findings: Findings<'a>) -> Checked<'a> {
        let Findings {
            entries,
            programs,
            rulings,
            shard,
            ..
        } = findings;
        let operator = |(i, entry)| Operator::new(entry, rulings.get(i), shard);
        let checked = entries.iter().map(|own| own.checked).sum();
        let mismatches = entries.iter().map(|own| own.mismatches);
        let mismatches = mismatches
            .chain(programs.iter().map(|own| own.mismatches))
            .sum();
        let is_right =
            mismatches == 0 && rulings.iter().all(|own| matches!(own, Ruling::Proved(_)));
        let has_cases = checked > 0 || programs.iter().any(|own| own.checked > 0);
        Checked {
            holds: (has_cases || !is_right).then_some(is_right),
            checked,
            mismatches,
            lattices: findings.lattices.len(),
            seed: findings.seed,
            shard,
            operators: entries.iter().enumerate().map(operator).collect(),
            programs: programs.iter().map(Programs::new).collect(),
            findings,
        }
    }
}

impl<'a> Operator<'a> {
    fn new(entry: &'a Entry, ruling: Option<&'a Ruling>, shard: Shard) -> Operator<'a> {
        let is_sampled = entry.op.on_types() || !entry.sampled_lattices.is_empty();
        Operator {
            op: &entry.op.name,
            on: entry.op.on(),
            abstraction: &entry.abstraction,
            checked: entry.checked,
            mismatches: entry.mismatches,
            exhaustive: !is_sampled && shard == Shard::WHOLE,
            depth: entry.depth,
            sampled: entry.sampled,
            coverage: coverage(entry, shard),
            example: entry.example.as_ref().map(|own| Mismatch::new(entry, own)),
            ruling: ruling.map(|ruling| match ruling {
                Ruling::Proved(proof) => Ruled::Proved {
                    proof: proof.lines(),
                    steps: proof.steps(),
                },
                Ruling::Refuted => Ruled::Refuted,
                Ruling::Unknown(why) => Ruled::Unknown { why },
            }),
            failing_lattices: entry.failing_lattices,
        }
    }
}

impl<'a> Mismatch<'a> {
    fn new(entry: &Entry, found: &'a Example) -> Mismatch<'a> {
        let lattice = &found.lattice;
        Mismatch {
            lattice: lattice.named_wire(),
            args: found.args.iter().map(|arg| lattice.show(arg)).collect(),
            derived: result_text(lattice, &found.derived),
            actual: result_text(lattice, &found.actual),
            clause: found.clause.as_ref().map(|clause| Fired {
                place: clause.place(),
                text: clause.text(),
            }),
            explanation: explanation(entry, found),
            found,
        }
    }
}

impl<'a> Programs<'a> {
    fn new(entry: &'a ProgramEntry) -> Programs<'a> {
        Programs {
            semantics: entry.semantics.name(),
            checked: entry.checked,
            mismatches: entry.mismatches,
            example: entry.example.as_ref().map(Disagreement::new),
            has_written: entry.has_written,
        }
    }
}

impl<'a> Disagreement<'a> {
    fn new(found: &'a Difference) -> Disagreement<'a> {
        let Difference {
            lattice,
            program,
            endings,
        } = found;
        Disagreement {
            lattice: lattice.named_wire(),
            program: lattice.show(program),
            derived: ending(lattice, &endings.machine),
            stepper: ending(lattice, &endings.stepper),
            actual: ending(
                lattice,
                endings.written.as_ref().unwrap_or(&endings.stepper),
            ),
            found,
        }
    }
}
