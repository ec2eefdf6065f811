//! The verdicts of a search, as text.

use super::{Counterexample, KINDS, Shown, Told, Verdicts, cases, commands, unused};
use crate::{
    output::{Report, columns},
    row,
    views::checks::{introduce, lattice_names},
};
use agt_harness::Shard;
use agt_spec::limits::{count, counted};
use agt_verify::{
    Property, Verdict,
    proof::{Attempt, Breach},
};
use itertools::Itertools;

/// Verdicts that fit a screen with all their details.
const IN_FULL: usize = 2;

/// For each kind, how many cases that were not vacuous used each form, step or type.
fn use_rows(verdict: &Verdict) -> Vec<Vec<String>> {
    let of_kind = |kind: &str| {
        let counts = verdict
            .uses
            .iter()
            .filter(|used| used.kind == kind)
            .map(|used| format!("{} {}", used.name, count(used.cases)))
            .join("; ");
        (!counts.is_empty()).then(|| row![format!("{kind}s"), counts])
    };
    KINDS.into_iter().filter_map(of_kind).collect()
}

/// What a proof rests on, or what stands in its way.
fn proof_rows(attempt: &Attempt) -> Vec<Vec<String>> {
    match attempt {
        Attempt::Proved(proof) => {
            let mut rows = vec![row![
                "theorem",
                format!("`{}`, in {}", proof.theorem.name, proof.theorem.file())
            ]];
            rows.extend(
                proof
                    .theorem
                    .laws
                    .iter()
                    .map(|law| row!["assumes", format!("{}: {}", law.name(), law.statement())]),
            );
            if !proof.checked_on.is_empty() {
                let (cases, names) = (
                    counted(proof.cases, "case"),
                    lattice_names(&proof.checked_on),
                );
                rows.push(row![
                    "checked",
                    format!("{cases}, over all the evidence that programs can reach on {names}")
                ]);
            }
            if !proof.unchecked_on.is_empty() && !proof.theorem.laws.is_empty() {
                let names = lattice_names(&proof.unchecked_on);
                rows.push(row![
                    "too large",
                    format!("{names}, where it rests on Coq's proof that intervals obey the laws")
                ]);
            }
            rows
        }
        Attempt::Broken(theorem, Breach { law, lattice, why }) => vec![
            row![
                "no proof",
                format!(
                    "`{}` assumes the law {}: {}",
                    theorem.name,
                    law.name(),
                    law.statement()
                )
            ],
            row!["", format!("it fails on {}", introduce(lattice))],
            row!["", why],
        ],
        Attempt::Abandoned(why) => vec![row!["no proof", why]],
    }
}

fn witness_rows(witness: &Counterexample, property: Property) -> Vec<Vec<String>> {
    let mut rows = vec![row!["lattice", witness.on]];
    match &witness.exhibit {
        Shown::Programs { programs } => {
            rows.extend(programs.iter().map(|own| row!["program", own]))
        }
        Shown::Args { op, args } => {
            rows.push(row!["arguments", format!("{} of {op}", args.join(", "))])
        }
    }
    rows.push(row!["because", witness.why]);
    for (i, command) in witness.commands.iter().enumerate() {
        rows.push(row![if i == 0 { "to see it" } else { "" }, command]);
    }
    if property == Property::TypeSafety {
        rows.push(row![
            "",
            "the trace has the step, but only `verify` types what it gives"
        ]);
    }
    rows
}

impl Verdicts<'_> {
    fn details(&self, told: &Told, with_bounds: bool) -> String {
        let Told {
            name,
            semantics,
            verdict,
            found,
            ..
        } = told;
        let scope = match (told.holds, &told.proof) {
            (Some(true), Some(_)) => " for every program",
            (Some(true), None) => " within these bounds",
            _ => "",
        };
        let mut rows = found.proof.iter().flat_map(proof_rows).collect_vec();
        if !told.bounds.is_empty() {
            rows.push(row!["searched", cases(found)]);
            if with_bounds {
                rows.extend(told.bounds.iter().map(|bounds| row!["", bounds]));
                rows.extend(use_rows(found));
            }
            rows.extend(unused(found).map(|unused| row!["not used", unused]));
        }
        if let Some(witness) = &told.witness {
            rows.extend(witness_rows(witness, found.property));
        }
        rows.extend(commands::to_mend(found, self.rules).map(|line| row!["to mend", line]));
        format!(
            "{name} under {semantics}: {verdict}{scope}\n{}\n",
            columns("  ", &rows)
        )
    }

    /// A row for each property, and a column for each semantics. With only one, there is room for what was covered.
    fn summary(&self, with_cases: bool) -> String {
        let by_property = self
            .properties
            .chunk_by(|a, b| a.name == b.name)
            .collect_vec();
        let with_cases = with_cases && by_property[0].len() == 1;
        let cell = |told: &Told| match &told.found.witness {
            Some(witness) => format!("violated on {}", witness.lattice.name()),
            None => told.verdict.into(),
        };
        let covered = |verdict: &Verdict| match &verdict.proof {
            Some(Attempt::Proved(proof)) => format!("by `{}`", proof.theorem.name),
            _ if verdict.applies => counted(verdict.tally.checked, "case"),
            _ => String::new(),
        };
        let mut rows = vec![row!["property"]];
        rows[0].extend(by_property[0].iter().map(|told| told.semantics.into()));
        for verdicts in by_property {
            let mut row = row![verdicts[0].name];
            row.extend(verdicts.iter().map(cell));
            row.extend(with_cases.then(|| covered(verdicts[0].found)));
            rows.push(row);
        }
        columns("", &rows)
    }

    /// The first counterexample, or else the first verdict that leaves something open.
    fn findings<'t>(&self, told: &[&'t Told<'t>]) -> Vec<&'t Told<'t>> {
        let violated = told.iter().copied().filter(|own| own.witness.is_some());
        let mut findings = violated.unique_by(|own| own.name).collect_vec();
        // In a user's language, a fault that it imports must not hide one of its own.
        if self.rules.language().is_built_in() {
            findings.truncate(1);
        }
        if findings.is_empty() {
            let is_open = |own: &&Told| own.verdict == "unknown" || !own.unused.is_empty();
            findings.extend(told.iter().copied().find(is_open));
        }
        findings
    }
}

impl Report for Verdicts<'_> {
    /// Every detail if that is asked for or is short. Otherwise the verdicts, after the findings.
    fn text(&self) -> String {
        let all = self.properties.iter();
        let told = all
            .filter(|own| own.found.applies || own.proof.is_some())
            .collect_vec();
        let in_full = self.is_verbose || told.len() <= IN_FULL;
        let detailed = if in_full {
            told.clone()
        } else {
            self.findings(&told)
        };
        let mut text = detailed
            .iter()
            .map(|own| self.details(own, in_full))
            .join("");
        text += &self.summary(!in_full);
        if !in_full && told[0].proof.is_some() {
            text += "\n\"proved\" is for every program on the given lattices. --verbose shows what each verdict rests on.\n";
        } else if !in_full {
            text += "\n\"holds\" means that a bounded search found no counterexample. --verbose shows the bounds, what was used how often, and each counterexample.\n";
        }
        if self.shard != Shard::WHOLE {
            text += &format!("\nThis is only shard {} of the search.\n", self.shard);
        }
        text
    }
}
