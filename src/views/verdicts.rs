//! The verdicts of a search, with their bounds and their witnesses.

use super::checks::{introduce, lattice_names};
use crate::{
    output::{columns, command_line},
    row,
};
use agt_harness::Shard;
use agt_model::Semantics;
use agt_spec::{
    Language, Rules,
    limits::{count, counted},
    rules::Lifting,
};
use agt_verify::{
    Exhibit, Property, Verdict, Witness,
    proof::{Attempt, Breach},
};
use itertools::Itertools;
use serde_json::{Value as Json, json};

pub struct Verdicts<'a> {
    /// Property by property, and within each semantics by semantics.
    pub verdicts: &'a [Verdict],
    /// The definitions, whose language and files a command must name again.
    pub rules: &'a Rules,
    pub shard: Shard,
}

/// Verdicts that fit a screen with all their details.
const IN_FULL: usize = 2;

/// What a language consists of.
const KINDS: [&str; 3] = ["form", "step", "type"];

/// A verdict in a word or two.
pub fn word(verdict: &Verdict) -> &'static str {
    match verdict.holds() {
        Some(true) if verdict.proof.is_some() => "proved",
        None if verdict.proof.is_some() => "unknown",
        Some(true) => "holds",
        Some(false) => "violated",
        None if verdict.applies => "no verdict",
        None => "n/a",
    }
}

/// How many cases there were, and of what kind.
pub fn cases(Verdict { tally, .. }: &Verdict) -> String {
    format!(
        "{}, {} not vacuous, {} random",
        counted(tally.checked, "case"),
        count(tally.nonvacuous),
        count(tally.sampled)
    )
}

/// The forms, steps and types that no case used, in words.
pub fn unused(verdict: &Verdict) -> Option<String> {
    let of_kind = |kind: &str| {
        let names = verdict
            .unused()
            .filter(|used| used.kind == kind)
            .map(|used| &used.name)
            .join(", ");
        let lack = if kind == "step" { "took" } else { "had" };
        (!names.is_empty()).then(|| format!("no program {lack} the {kind} {names}"))
    };
    let all = KINDS.into_iter().filter_map(of_kind).join("; ");
    (!all.is_empty()).then(|| format!("{all}, vacuous cases aside"))
}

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

/// Each statement of the bounds, with its lattices.
pub fn bounds(verdict: &Verdict) -> Vec<String> {
    verdict
        .bounds
        .iter()
        .map(|(bounds, names)| format!("on {}: {bounds}", lattice_names(names)))
        .collect()
}

/// The semantics under which a witness's programs show the violation.
pub fn shown_under(verdict: &Verdict) -> Vec<Semantics> {
    match verdict.property {
        property if property.is_static() => vec![Semantics::Static],
        Property::ConservativeExtension => vec![Semantics::Static, verdict.semantics.clone()],
        _ => vec![verdict.semantics.clone()],
    }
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

fn proof_json(attempt: &Attempt) -> Json {
    match attempt {
        Attempt::Proved(proof) => json!({
            "theorem": proof.theorem.name,
            "laws": proof.theorem.laws.iter().map(|law| law.name()).collect_vec(),
            "checked_on": proof.checked_on,
            "unchecked_on": proof.unchecked_on,
        }),
        Attempt::Broken(theorem, Breach { law, lattice, why }) => {
            json!({"theorem": theorem.name, "failing_law": law.name(), "lattice": lattice.named_wire(), "why": why})
        }
        Attempt::Abandoned(why) => json!({"theorem": null, "why": why}),
    }
}

/// The cases of a proof's laws, and those of a search.
fn checked(verdict: &Verdict) -> u64 {
    verdict.tally.checked
        + if let Some(Attempt::Proved(proof)) = &verdict.proof {
            proof.cases
        } else {
            0
        }
}

impl Verdicts<'_> {
    /// Commands that show a witness.
    pub fn commands(
        &self,
        verdict: &Verdict,
        Witness {
            lattice,
            exhibit,
            calls,
            ..
        }: &Witness,
    ) -> Vec<String> {
        let flags = lattice.flags();
        let command = |words: &[&str], flag: &str, semantics: &Semantics| {
            let language =
                Some(self.rules.language()).filter(|language| **language != Language::default());
            let language = language
                .into_iter()
                .flat_map(|language| ["--language", language.argument()]);
            let specs = language.chain(
                self.rules
                    .sources()
                    .iter()
                    .flat_map(|spec| ["--spec", spec.name()]),
            );
            command_line(
                ["agt"]
                    .iter()
                    .chain(words)
                    .copied()
                    .chain(flags.iter().map(String::as_str))
                    .chain([flag, semantics.name()])
                    .chain(specs),
            )
        };
        match exhibit {
            Exhibit::Programs(programs) => {
                let trace = matches!(verdict.property, Property::TypeSafety | Property::BigStep)
                    .then_some("--trace");
                let runs = programs
                    .iter()
                    .map(|program| lattice.show(program))
                    .cartesian_product(shown_under(verdict));
                runs.map(|(program, semantics)| {
                    command(
                        &["run", "-e", &program]
                            .into_iter()
                            .chain(trace)
                            .collect_vec(),
                        "--semantics",
                        &semantics,
                    )
                })
                .collect()
            }
            Exhibit::Args(op, _) if !calls.is_empty() => {
                let texts = calls
                    .iter()
                    .map(|args| args.iter().map(|arg| lattice.show(arg)).collect_vec());
                texts
                    .map(|args| {
                        command(
                            &["derive", op]
                                .into_iter()
                                .chain(args.iter().map(String::as_str))
                                .collect_vec(),
                            "--abstraction",
                            &verdict
                                .semantics
                                .family()
                                .cloned()
                                .map_or(Semantics::INTERVAL, Semantics::Protected),
                        )
                    })
                    .collect()
            }
            Exhibit::Args(op, _) => {
                let is_law = verdict.property <= Property::ForwardCompleteness
                    && verdict.property != Property::Galois;
                let only = ["--op", op]
                    .into_iter()
                    .filter(|_| is_law && !op.starts_with("compose."));
                vec![command(
                    &["verify", verdict.property.name()]
                        .into_iter()
                        .chain(only)
                        .collect_vec(),
                    "--semantics",
                    &verdict.semantics,
                )]
            }
        }
    }

    /// The command that completes an abstraction which has lost too much to obey a law.
    fn remedy(&self, verdict: &Verdict) -> Option<String> {
        let (
            Semantics::Protected(family),
            Property::Associativity | Property::ForwardCompleteness | Property::Noninterference,
        ) = (&verdict.semantics, verdict.property)
        else {
            return None;
        };
        let flags = match (&verdict.witness, &verdict.proof) {
            (Some(witness), _) => witness.lattice.flags(),
            (_, Some(Attempt::Broken(_, breach))) => breach.lattice.flags(),
            _ => return None,
        };
        let lifted = match verdict.witness.as_ref().map(|witness| &witness.exhibit) {
            Some(Exhibit::Args(op, _)) => self
                .rules
                .named(op)
                .ok()
                .map(|named| named[0])
                .filter(|op| matches!(op.lifting, Lifting::Lifted(_)) && !op.on_types()),
            _ => None,
        };
        // All sets leave nothing to add, and intervals are complete for `flows` already.
        let can_gain = family.name() != "powerset"
            && (lifted.is_some()
                || (family.name() != "interval" && self.rules.keeps_the_language()));
        let specs = self
            .rules
            .sources()
            .iter()
            .filter(|_| lifted.is_some())
            .flat_map(|spec| ["--spec", spec.name()]);
        let words = ["agt", "abstraction", family.name()]
            .into_iter()
            .chain(flags.iter().map(String::as_str));
        can_gain.then(|| {
            command_line(
                words
                    .chain(["--complete-for", lifted.map_or("flows", |op| &op.name)])
                    .chain(specs),
            )
        })
    }

    fn details(&self, verdict: &Verdict, with_bounds: bool) -> String {
        let scope = match (verdict.holds(), &verdict.proof) {
            (Some(true), Some(_)) => " for every program",
            (Some(true), None) => " within these bounds",
            _ => "",
        };
        let mut rows = verdict.proof.iter().flat_map(proof_rows).collect_vec();
        if !verdict.bounds.is_empty() {
            rows.push(row!["searched", cases(verdict)]);
            rows.extend(
                bounds(verdict)
                    .into_iter()
                    .filter(|_| with_bounds)
                    .map(|bounds| row!["", bounds]),
            );
            rows.extend(use_rows(verdict).into_iter().filter(|_| with_bounds));
            rows.extend(unused(verdict).map(|unused| row!["not used", unused]));
        }
        if let Some(
            witness @ Witness {
                lattice,
                exhibit,
                why,
                ..
            },
        ) = &verdict.witness
        {
            rows.push(row!["lattice", introduce(lattice)]);
            match exhibit {
                Exhibit::Programs(programs) => rows.extend(
                    programs
                        .iter()
                        .map(|program| row!["program", lattice.show(program)]),
                ),
                Exhibit::Args(op, args) => rows.push(row![
                    "arguments",
                    format!("{} of {op}", lattice.show(&args[..]))
                ]),
            }
            rows.push(row!["because", why]);
            let commands = self.commands(verdict, witness).into_iter().enumerate();
            rows.extend(
                commands.map(|(i, command)| row![if i == 0 { "to see it" } else { "" }, command]),
            );
            if verdict.property == Property::TypeSafety {
                rows.push(row![
                    "",
                    "the trace has the step, but only `verify` types what it gives"
                ]);
            }
        }
        rows.extend(self.remedy(verdict).map(|command| row!["to mend", command]));
        let (property, semantics) = (verdict.property.name(), verdict.semantics.name());
        format!(
            "{property} under {semantics}: {}{scope}\n{}\n",
            word(verdict),
            columns("  ", &rows)
        )
    }

    /// A row for each property, and a column for each semantics. With only one, there is room for what was covered.
    fn summary(&self, with_cases: bool) -> String {
        let by_property = self
            .verdicts
            .chunk_by(|a, b| a.property == b.property)
            .collect_vec();
        let with_cases = with_cases && by_property[0].len() == 1;
        let cell = |verdict: &Verdict| match &verdict.witness {
            Some(witness) => format!("violated on {}", witness.lattice.name()),
            None => word(verdict).into(),
        };
        let covered = |verdict: &Verdict| match &verdict.proof {
            Some(Attempt::Proved(proof)) => format!("by `{}`", proof.theorem.name),
            _ if verdict.applies => counted(verdict.tally.checked, "case"),
            _ => String::new(),
        };
        let mut rows = vec![row!["property"]];
        rows[0].extend(
            by_property[0]
                .iter()
                .map(|verdict| verdict.semantics.name().into()),
        );
        for verdicts in by_property {
            let mut row = row![verdicts[0].property.name()];
            row.extend(
                verdicts
                    .iter()
                    .map(cell)
                    .chain(with_cases.then(|| covered(&verdicts[0]))),
            );
            rows.push(row);
        }
        columns("", &rows)
    }

    /// Every detail if that is asked for or is short. Otherwise the verdicts, after the first that is a finding.
    pub fn text(&self, is_verbose: bool) -> String {
        let told = self
            .verdicts
            .iter()
            .filter(|verdict| verdict.applies || verdict.proof.is_some())
            .collect_vec();
        let in_full = is_verbose || told.len() <= IN_FULL;
        let mut text = match in_full {
            true => told
                .iter()
                .map(|verdict| self.details(verdict, true))
                .join(""),
            false => {
                let is_open =
                    |verdict: &&&Verdict| word(verdict) == "unknown" || unused(verdict).is_some();
                let violated = told.iter().filter(|verdict| verdict.witness.is_some());
                let mut findings = violated
                    .unique_by(|verdict| verdict.property.name())
                    .collect_vec();
                // In a user's language, a fault that it imports must not hide one of its own.
                if self.rules.language().is_built_in() {
                    findings.truncate(1);
                }
                if findings.is_empty() {
                    findings.extend(told.iter().find(is_open));
                }
                let details = findings.into_iter().map(|own| self.details(own, false));
                details.collect()
            }
        };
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

    pub fn json(&self) -> Json {
        let property = |verdict: &Verdict| {
            let witness = verdict.witness.as_ref().map(
                |witness @ Witness {
                     lattice,
                     exhibit,
                     why,
                     ..
                 }| {
                    let mut fields = json!({
                        "lattice": lattice.named_wire(),
                        "why": why,
                        "commands": self.commands(verdict, witness),
                    });
                    match exhibit {
                        Exhibit::Programs(programs) => {
                            fields["programs"] = programs
                                .iter()
                                .map(|program| lattice.show(program))
                                .collect()
                        }
                        Exhibit::Args(op, args) => {
                            (fields["op"], fields["args"]) = (
                                op.as_str().into(),
                                args.iter().map(|arg| lattice.show(arg)).collect(),
                            )
                        }
                    }
                    fields
                },
            );
            json!({
                "name": verdict.property.name(),
                "semantics": verdict.semantics.name(),
                "holds": verdict.holds(),
                "verdict": word(verdict),
                "checked": checked(verdict),
                "nonvacuous": verdict.tally.nonvacuous,
                "sampled": verdict.tally.sampled,
                "bounds": bounds(verdict),
                "uses": KINDS.into_iter().map(|kind| {
                    let of_kind = verdict.uses.iter().filter(|used| used.kind == kind);
                    (format!("{kind}s"), of_kind.map(|used| (used.name.clone(), used.cases)).collect::<Json>())
                }).collect::<Json>(),
                "unused": verdict.unused().map(|used| format!("{} {}", used.kind, used.name)).collect_vec(),
                "witness": witness,
                "proof": verdict.proof.as_ref().map(proof_json),
            })
        };
        json!({
            "shard": self.shard.to_string(),
            "properties": self.verdicts.iter().map(property).collect_vec(),
        })
    }
}
