//! `agt mutants`.

use crate::{
    output::{Bar, Format, Output, Status, columns, warn},
    row,
};
use agt_conformance::{mutants, protocol::PROGRAM_OPS, suite, written};
use agt_spec::{
    Result,
    limits::{count, counted},
};
use itertools::Itertools;
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A suite's folder, or one case file [default: the standard suite]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let files = crate::inputs::suite(self.suite.as_deref())?;
        let (fates, coverage) = (mutants::try_all(&files, &Bar::new("mutating"))?, suite::coverage(&files)?);
        let is_built_in = |op: &str| PROGRAM_OPS.contains(&op) || written::exists(op);
        let foreign = files.iter().flat_map(|file| &file.cases).filter(|case| !is_built_in(&case.op)).count();
        if foreign > 0 {
            warn(format_args!(
                "no mutant is tried on {}, whose operations are not built in",
                counted(foreign, "case")
            ));
        }
        let (killed, survived): (Vec<_>, Vec<_>) = fates.iter().partition(|fate| fate.killer.is_some());
        let uncovered = coverage
            .iter()
            .filter(|rule| rule.cases == 0)
            .map(|rule| format!("{} at a {} type ({})", rule.rule, rule.at, rule.language))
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
                    "language": rule.language,
                    "rule": rule.rule,
                    "at": rule.at,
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
            let rules = coverage.chunk_by(|a, b| a.rule == b.rule).map(|uses| {
                let at = |kind: &str| {
                    uses.iter().find(|rule| rule.at == kind).map_or("-".into(), |rule| count(rule.cases))
                };
                row![uses[0].language, uses[0].rule, at("boolean"), at("function")]
            });
            out.line(columns(
                "",
                &std::iter::once(row!["language", "rule", "cases at a boolean", "at a function"])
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
