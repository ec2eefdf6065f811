//! The result of a check, with its mismatches and proofs.

use crate::{output::columns, row};
use agt_conformance::{
    check::{Difference, Ending, Endings, Entry, Example, ProgramEntry, Ruling},
    protocol::result_text,
};
use agt_harness::Shard;
use agt_spec::{
    Lattice, Value,
    limits::{count, counted},
    rules::{Lifting, Sort},
};
use itertools::Itertools;
use serde_json::{Value as Json, json};
use std::sync::Arc;

pub struct Checked<'a> {
    pub entries: &'a [Entry],
    /// The evaluators under each semantics, if they were checked.
    pub programs: &'a [ProgramEntry],
    /// One for each entry, or none.
    pub rulings: Vec<Ruling>,
    pub lattices: &'a [Arc<Lattice>],
    /// The name of the rule file, if it was not the hand-written operators that were checked.
    pub candidates: Option<&'a str>,
    pub seed: u64,
    pub shard: Shard,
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

fn verdict(ruling: &Ruling) -> &'static str {
    match ruling {
        Ruling::Proved(_) => "proved",
        Ruling::Refuted => "refuted",
        Ruling::Unknown(_) => "unknown",
    }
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

fn difference(entry: &ProgramEntry) -> Option<String> {
    let Difference {
        lattice,
        program,
        endings,
    } = entry.example.as_ref()?;
    let mut rows = vec![
        row!["lattice", introduce(lattice)],
        row!["program", lattice.show(program)],
        row!["machine", ending(lattice, &endings.machine)],
        row!["stepper", ending(lattice, &endings.stepper)],
    ];
    rows.extend(
        endings
            .written
            .iter()
            .map(|written| row!["hand-written", ending(lattice, written)]),
    );
    if endings.machine == Ending::Stuck && endings.stepper == Ending::Stuck {
        let why = "the language's own rules get stuck, and `agt run` says where";
        rows.push(row!["because", why]);
    }
    Some(format!(
        "\nrun ({}, on programs): {}\n{}",
        entry.semantics.name(),
        counted(entry.mismatches, "mismatch"),
        columns("  ", &rows)
    ))
}

fn program_json(entry: &ProgramEntry) -> Json {
    let example = entry.example.as_ref().map(|Difference { lattice, program, endings }| {
        let Endings { machine, stepper, written } = endings;
        let [derived, stepper, actual] = [machine, stepper, written.as_ref().unwrap_or(stepper)].map(|own| ending(lattice, own));
        json!({"lattice": lattice.named_wire(), "program": lattice.show(program), "derived": derived, "stepper": stepper, "actual": actual})
    });
    json!({"semantics": entry.semantics.name(), "checked": entry.checked, "mismatches": entry.mismatches, "example": example})
}

impl Checked<'_> {
    fn total(&self, of: impl Fn(&Entry) -> u64) -> u64 {
        self.entries.iter().map(of).sum()
    }

    fn programs(&self) -> u64 {
        self.programs.iter().map(|entry| entry.checked).sum()
    }

    fn mismatches(&self) -> u64 {
        self.total(|entry| entry.mismatches)
            + self
                .programs
                .iter()
                .map(|entry| entry.mismatches)
                .sum::<u64>()
    }

    /// There is no verdict after no cases.
    pub fn holds(&self) -> Option<bool> {
        let proved = self
            .rulings
            .iter()
            .all(|ruling| matches!(ruling, Ruling::Proved(_)));
        Some(proved && self.mismatches() == 0)
            .filter(|holds| !holds || self.total(|entry| entry.checked) + self.programs() > 0)
    }

    fn coverage(&self, entry: &Entry) -> String {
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
            (false, _) => if self.shard == Shard::WHOLE {
                "exhaustive"
            } else {
                "all labels"
            }
            .into(),
            (true, Some(depth)) => format!("all types to depth {depth}, and {sampled}"),
            (true, None) => sampled,
        };
        if self.shard == Shard::WHOLE {
            whole
        } else {
            format!("shard {} of {whole}", self.shard)
        }
    }

    fn mismatch(&self, entry: &Entry, example: &Example) -> String {
        let Example {
            lattice,
            args,
            derived,
            actual,
            clause,
            ..
        } = example;
        let mut rows = vec![
            row![
                if self.lattices.len() > 1 {
                    "smallest lattice"
                } else {
                    "lattice"
                },
                introduce(lattice)
            ],
            row![
                "smallest example",
                format!("{}({})", entry.op.name, lattice.brief(&args[..]))
            ],
            row!["derived", lattice.brief(derived)],
            row![
                if self.candidates.is_some() {
                    "by the rules"
                } else {
                    "hand-written"
                },
                lattice.brief(actual)
            ],
        ];
        let fired = clause.as_ref().map_or("none matches".into(), |clause| {
            format!("{}: {}", clause.place(), clause.text())
        });
        rows.extend(self.candidates.map(|_| row!["clause", fired]));
        rows.push(row!["because", explanation(entry, example)]);
        let what = match entry.mismatches {
            0 => "refuted on a lattice that was not given".into(),
            n => format!(
                "{} on {}",
                counted(n, "mismatch"),
                counted(entry.failing_lattices, "lattice")
            ),
        };
        format!(
            "\n{} ({}, on {}): {what}\n{}",
            entry.op.name,
            entry.abstraction,
            entry.op.on(),
            columns("  ", &rows)
        )
    }

    /// The steps of a proof are left out unless they are asked for.
    pub fn text(&self, with_steps: bool) -> String {
        let subject = self
            .candidates
            .map_or("The hand-written operators".into(), |name| {
                format!("The rules of {name}")
            });
        let names = lattice_names(
            &self
                .lattices
                .iter()
                .map(|lattice| lattice.name())
                .collect_vec(),
        );
        let mut rows = vec![row![
            "operator",
            "on",
            "abstraction",
            "checked",
            "mismatches",
            "coverage"
        ]];
        rows.extend(self.entries.iter().map(|e| {
            row![
                e.op.name,
                e.op.on(),
                e.abstraction,
                count(e.checked),
                count(e.mismatches),
                self.coverage(e)
            ]
        }));
        rows.extend(self.programs.iter().map(|e| {
            row![
                "run",
                "programs",
                e.semantics.name(),
                count(e.checked),
                count(e.mismatches),
                match e.has_written {
                    true => "random: the machine, the stepper and the hand-written evaluator",
                    false => "random: the machine and the stepper",
                }
            ]
        }));
        let mut text = format!(
            "{subject} against the derived ones, on {names}\n\n{}",
            columns("  ", &rows)
        );
        text.extend(self.programs.iter().filter_map(difference));
        text.extend(
            self.entries
                .iter()
                .filter_map(|entry| Some(self.mismatch(entry, entry.example.as_ref()?))),
        );
        for (entry, ruling) in self.entries.iter().zip(&self.rulings) {
            text += &match ruling {
                Ruling::Proved(proof) => {
                    let steps = counted(proof.steps(), "step");
                    let lines = proof
                        .lines()
                        .into_iter()
                        .filter(|_| with_steps)
                        .map(|line| format!("\n  {line}"))
                        .join("");
                    let end = if with_steps { "\n" } else { "" };
                    format!(
                        "\n{}: proved for every finite lattice; the checker replayed {steps}{lines}{end}",
                        entry.op.name
                    )
                }
                Ruling::Unknown(why) => format!("\n{}: unknown: {why}\n", entry.op.name),
                Ruling::Refuted => String::new(),
            };
        }
        if !with_steps
            && self
                .rulings
                .iter()
                .any(|ruling| matches!(ruling, Ruling::Proved(_)))
        {
            text += "\n--verbose shows the steps.\n";
        }
        text + "\n" + &self.conclusion() + "\n"
    }

    pub fn conclusion(&self) -> String {
        let (cases, mismatches) = (
            counted(self.total(|entry| entry.checked) + self.programs(), "case"),
            self.mismatches(),
        );
        let sampled = Some(self.total(|entry| entry.sampled) + self.programs())
            .filter(|&n| n > 0)
            .map_or(String::new(), |n| {
                format!(", {} of them sampled (seed {})", count(n), self.seed)
            });
        match self.holds() {
            _ if !self.rulings.is_empty() => self
                .rulings
                .iter()
                .map(verdict)
                .counts()
                .into_iter()
                .sorted()
                .map(|(verdict, n)| format!("{verdict}: {n}"))
                .join(", "),
            None => "no verdict: there was no case to check".into(),
            Some(true) => format!("holds: no mismatch in {cases}{sampled}"),
            Some(false) => format!(
                "fails: {} in {cases}{sampled}",
                counted(mismatches, "mismatch")
            ),
        }
    }

    pub fn json(&self) -> Json {
        let operators = self.entries.iter().enumerate().map(|(i, entry)| {
            let example = entry.example.as_ref().map(
                |example @ Example { lattice, args, derived, actual, clause, .. }| {
                    json!({
                        "lattice": lattice.named_wire(),
                        "args": args.iter().map(|arg| lattice.show(arg)).collect_vec(),
                        "derived": result_text(lattice, derived),
                        "actual": result_text(lattice, actual),
                        "clause": clause.as_ref().map(|clause| json!({
                            "place": clause.place(),
                            "text": clause.text(),
                        })),
                        "explanation": explanation(entry, example),
                    })
                },
            );
            let mut fields = json!({
                "op": entry.op.name,
                "on": entry.op.on(),
                "abstraction": entry.abstraction,
                "checked": entry.checked,
                "mismatches": entry.mismatches,
                "exhaustive": !entry.op.on_types() && entry.sampled_lattices.is_empty() && self.shard == Shard::WHOLE,
                "depth": entry.depth,
                "sampled": entry.sampled,
                "coverage": self.coverage(entry),
                "example": example,
            });
            if let Some(ruling) = self.rulings.get(i) {
                fields["verdict"] = verdict(ruling).into();
                match ruling {
                    Ruling::Proved(proof) => fields["proof"] = proof.lines().into(),
                    Ruling::Unknown(why) => fields["why"] = why.as_str().into(),
                    Ruling::Refuted => {}
                }
            }
            fields
        });
        json!({
            "holds": self.holds(),
            "checked": self.total(|entry| entry.checked),
            "mismatches": self.mismatches(),
            "lattices": self.lattices.len(),
            "seed": self.seed,
            "shard": self.shard.to_string(),
            "operators": operators.collect_vec(),
            "programs": self.programs.iter().map(program_json).collect_vec(),
        })
    }
}
