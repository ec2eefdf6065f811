//! `agt mutants`.

use crate::{
    inputs::Calculus,
    output::{Bar, Format, Output, Status, columns, warn},
    row,
};
use agt_conformance::{
    mutants,
    protocol::PROGRAM_OPS,
    suite::{self, Coverage, Kind},
};
use agt_spec::{
    Language, Result,
    limits::{count, counted},
    rules::Rules,
};
use itertools::Itertools;
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A suite's folder, or one case file [default: the standard suite]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    #[command(flatten)]
    calculus: Calculus,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let files = crate::inputs::suite(self.suite.as_deref(), &self.calculus)?;
        let (fates, coverage) = (
            mutants::try_all(&files, &Bar::new("mutating"))?,
            suite::coverage(&files)?,
        );
        let is_built_in = |language: Language, op: &str| {
            PROGRAM_OPS.contains(&op) || Rules::built_in(language).named(op).is_ok()
        };
        let foreign: usize = files
            .iter()
            .map(|file| {
                file.cases
                    .iter()
                    .filter(|case| !is_built_in(file.setting.language(), &case.op))
                    .count()
            })
            .sum();
        let language = |rule: &Coverage| if rule.is_gradual { "gradual" } else { "static" };
        if foreign > 0 {
            warn(format_args!(
                "no mutant is tried on {}, whose operations are not built in",
                counted(foreign, "case")
            ));
        }
        let (killed, survived): (Vec<_>, Vec<_>) =
            fates.iter().partition(|fate| fate.killer.is_some());
        let uncovered = coverage
            .iter()
            .filter(|rule| rule.cases == 0)
            .map(|rule| {
                format!(
                    "{} at a {} type ({})",
                    rule.rule,
                    rule.at.name(),
                    language(rule)
                )
            })
            .collect_vec();
        if self.format == Format::Json {
            let all = fates.iter().map(|fate| {
                json!({
                    "name": fate.mutant.name,
                    "area": fate.mutant.area,
                    "description": fate.mutant.description,
                    "killed_by": fate.killer,
                })
            });
            let rules = coverage.iter().map(|rule| {
                json!({
                    "language": language(rule),
                    "rule": rule.rule,
                    "at": rule.at.name(),
                    "cases": rule.cases,
                })
            });
            out.json(&json!({
                "killed": killed.len(),
                "survived": survived.len(),
                "survivors": survived.iter().map(|fate| &fate.mutant.name).collect_vec(),
                "uncovered": uncovered,
                "mutants": all.collect_vec(),
                "coverage": rules.collect_vec(),
            }));
        } else {
            let fate = |fate: &mutants::Fate| {
                row![
                    fate.mutant.area,
                    fate.mutant.name,
                    fate.killer.as_deref().unwrap_or("SURVIVED"),
                    fate.mutant.description
                ]
            };
            out.line(columns(
                "",
                &std::iter::once(row!["area", "mutant", "killed by", "mistake"])
                    .chain(fates.iter().map(fate))
                    .collect_vec(),
            ));
            let kinds = coverage
                .iter()
                .map(|rule| rule.at)
                .unique()
                .collect::<Vec<Kind>>();
            let rules = coverage.chunk_by(|a, b| a.rule == b.rule).map(|uses| {
                let at = |kind: &Kind| {
                    uses.iter()
                        .find(|rule| rule.at == *kind)
                        .map_or("-".into(), |rule| count(rule.cases))
                };
                row![language(&uses[0]), uses[0].rule]
                    .into_iter()
                    .chain(kinds.iter().map(at))
                    .collect()
            });
            let heading = kinds.iter().enumerate().map(|(i, kind)| {
                format!("{}at a {}", if i == 0 { "cases " } else { "" }, kind.name())
            });
            out.line(columns(
                "",
                &std::iter::once(
                    row!["language", "rule"]
                        .into_iter()
                        .chain(heading)
                        .collect(),
                )
                .chain(rules)
                .collect_vec(),
            ));
            let covered = coverage.len() - uncovered.len();
            out.line(format_args!(
                "{} of {} mutants killed, {} survived; {covered} of {} uses of rules covered",
                killed.len(),
                fates.len(),
                survived.len(),
                coverage.len()
            ));
        }
        Ok(Status::fine_if(survived.is_empty() && uncovered.is_empty()))
    }
}
