//! The verdicts of a search, with their bounds and their witnesses.

use super::checks::{introduce, lattice_names};
use crate::{
    output::{columns, command_line},
    row,
};
use agt_conformance::{
    Semantics,
    verify::{Exhibit, Property, Verdict, Witness},
};
use agt_harness::Shard;
use agt_spec::{
    Language,
    limits::{count, counted},
    rules::Rules,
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

/// A verdict in a word or two.
pub fn word(verdict: &Verdict) -> &'static str {
    match verdict.holds() {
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

/// Each statement of the bounds, with its lattices.
pub fn bounds(verdict: &Verdict) -> Vec<String> {
    verdict.bounds.iter().map(|(bounds, names)| format!("on {}: {bounds}", lattice_names(names))).collect()
}

/// The semantics under which a witness's programs show the violation.
pub fn shown_under(verdict: &Verdict) -> Vec<Semantics> {
    match verdict.property {
        property if property.is_static() => vec![Semantics::Static],
        Property::ConservativeExtension => vec![Semantics::Static, verdict.semantics.clone()],
        _ => vec![verdict.semantics.clone()],
    }
}

impl Verdicts<'_> {
    /// Commands that show a witness.
    pub fn commands(
        &self,
        verdict: &Verdict,
        Witness { lattice, exhibit, calls, .. }: &Witness,
    ) -> Vec<String> {
        let argument = lattice.argument();
        let command = |words: &[&str], flag: &str, semantics: &Semantics| {
            let language = Some(self.rules.language()).filter(|language| *language != Language::default());
            let language = language.into_iter().flat_map(|language| ["--language", language.name()]);
            let specs = language.chain(self.rules.sources().iter().flat_map(|spec| ["--spec", spec.name()]));
            command_line(
                ["agt"]
                    .iter()
                    .chain(words)
                    .copied()
                    .chain(["--lattice", &argument, flag, semantics.name()])
                    .chain(specs),
            )
        };
        match exhibit {
            Exhibit::Programs(programs) => {
                let trace =
                    matches!(verdict.property, Property::TypeSafety | Property::BigStep).then_some("--trace");
                let runs = programs
                    .iter()
                    .map(|program| lattice.show(program))
                    .cartesian_product(shown_under(verdict));
                runs.map(|(program, semantics)| {
                    command(
                        &["run", "-e", &program].into_iter().chain(trace).collect_vec(),
                        "--semantics",
                        &semantics,
                    )
                })
                .collect()
            }
            Exhibit::Args(op, _) if !calls.is_empty() => {
                let texts = calls.iter().map(|args| args.iter().map(|arg| lattice.show(arg)).collect_vec());
                texts
                    .map(|args| {
                        command(
                            &["derive", op].into_iter().chain(args.iter().map(String::as_str)).collect_vec(),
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
            Exhibit::Args(..) => {
                vec![command(&["verify", verdict.property.name()], "--semantics", &verdict.semantics)]
            }
        }
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for verdict in self.verdicts.iter().filter(|verdict| verdict.applies) {
            let within = if verdict.holds() == Some(true) { " within these bounds" } else { "" };
            let mut rows = vec![row!["searched", cases(verdict)]];
            rows.extend(bounds(verdict).into_iter().map(|bounds| row!["", bounds]));
            if let Some(witness @ Witness { lattice, exhibit, why, .. }) = &verdict.witness {
                rows.push(row!["lattice", introduce(lattice)]);
                match exhibit {
                    Exhibit::Programs(programs) => {
                        rows.extend(programs.iter().map(|program| row!["program", lattice.show(program)]))
                    }
                    Exhibit::Args(op, args) => {
                        rows.push(row!["arguments", format!("{} of {op}", lattice.show(&args[..]))])
                    }
                }
                rows.push(row!["because", why]);
                rows.extend(
                    self.commands(verdict, witness)
                        .into_iter()
                        .enumerate()
                        .map(|(i, command)| row![if i == 0 { "to see it" } else { "" }, command]),
                );
            }
            text += &format!(
                "{} under {}: {}{within}\n{}\n",
                verdict.property.name(),
                verdict.semantics.name(),
                word(verdict),
                columns("  ", &rows)
            );
        }
        let by_property = self.verdicts.chunk_by(|a, b| a.property == b.property).collect_vec();
        let cell = |verdict: &Verdict| {
            verdict
                .witness
                .as_ref()
                .map_or(word(verdict).into(), |witness| format!("violated on {}", witness.lattice.name()))
        };
        let heading = std::iter::once("property")
            .chain(by_property[0].iter().map(|verdict| verdict.semantics.name()))
            .map(String::from)
            .collect();
        let body = by_property
            .iter()
            .map(|row| std::iter::once(row[0].property.name().into()).chain(row.iter().map(cell)).collect());
        text += &columns("", &std::iter::once(heading).chain(body).collect_vec());
        if self.shard == Shard::WHOLE {
            text
        } else {
            text + &format!("\nThis is only shard {} of the search.\n", self.shard)
        }
    }

    pub fn json(&self) -> Json {
        let property = |verdict: &Verdict| {
            let witness =
                verdict.witness.as_ref().map(|witness @ Witness { lattice, exhibit, why, .. }| {
                    let mut fields = json!({
                        "lattice": lattice.named_wire(),
                        "why": why,
                        "commands": self.commands(verdict, witness),
                    });
                    match exhibit {
                        Exhibit::Programs(programs) => {
                            fields["programs"] =
                                programs.iter().map(|program| lattice.show(program)).collect()
                        }
                        Exhibit::Args(op, args) => {
                            (fields["op"], fields["args"]) =
                                (op.as_str().into(), args.iter().map(|arg| lattice.show(arg)).collect())
                        }
                    }
                    fields
                });
            json!({
                "name": verdict.property.name(),
                "semantics": verdict.semantics.name(),
                "holds": verdict.holds(),
                "verdict": word(verdict),
                "checked": verdict.tally.checked,
                "nonvacuous": verdict.tally.nonvacuous,
                "sampled": verdict.tally.sampled,
                "bounds": bounds(verdict),
                "witness": witness,
            })
        };
        json!({
            "shard": self.shard.to_string(),
            "properties": self.verdicts.iter().map(property).collect_vec(),
        })
    }
}
