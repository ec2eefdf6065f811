//! `agt export`.

use crate::{
    inputs::{Lattices, Specs, family, semantics},
    output::{Bar, Output, Status},
    views::checks::{Checked, lattice_names},
};
use agt_conformance::{
    protocol::PROGRAM_OPS,
    suite::{CaseFile, Export, Exported, Search},
};
use agt_derive::Family;
use agt_harness::Shard;
use agt_harness::suite;
use agt_spec::{
    Error, Result,
    limits::{count, counted},
};
use itertools::Itertools;
use serde_json::json;
use std::path::PathBuf;

/// Lattices in one suite.
const LATTICES: usize = 100;

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    #[default]
    #[value(alias = "text")]
    Yaml,
    Json,
}

#[derive(clap::Args)]
pub struct Args {
    /// The suite's folder. With no --lattice it gets the standard suite
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    lattices: Lattices,
    /// flat, interval, powerset or a file of gamma clauses, for the operator cases; may be repeated [default: flat]
    #[arg(long, short, value_name = "A")]
    abstraction: Vec<String>,
    /// interval, flat, powerset, paper (sec), unchecked (ref), static, all or such a file, for the program cases; may be repeated [default:
    /// interval and static]
    #[arg(long, short, value_name = "S")]
    semantics: Vec<String>,
    #[command(flatten)]
    specs: Specs,
    /// Check every row on labels first, however long that takes. Otherwise a large table is sampled
    #[arg(long)]
    exhaustive: bool,
    /// Give cases only to this operation; may be repeated. Programs need `run` or `typecheck`
    #[arg(long, value_delimiter = ',')]
    op: Vec<String>,
    /// Add the cases that today's generators and mutants call for to a standard suite
    #[arg(long, conflicts_with = "lattice")]
    grow: bool,
    /// Write nothing, and report whether the folder's suite is stale
    #[arg(long)]
    check: bool,
    /// The syntax of the case files. With json the summary is JSON too
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    fn plan(&self) -> Result<Export> {
        let lattices = self.lattices.many(&[])?;
        if lattices.len() > LATTICES {
            return Err(Error::new(format!(
                "there are {}, and the limit for one suite is {LATTICES}",
                counted(lattices.len(), "lattice")
            )));
        }
        let rules = self.specs.rules(&lattices)?;
        let families: Vec<Family> = self
            .abstraction
            .iter()
            .unique()
            .map(|name| family(name, &rules, &lattices))
            .try_collect()?;
        let semantics = semantics(&self.semantics, &[], &rules, &lattices)?;
        let mut export = if lattices.is_empty() {
            Export::standard(&families, &semantics, rules)?
        } else {
            Export::new(&lattices, &families, &semantics, rules)
        };
        if self.grow {
            export.grow()?;
        }
        for op in &self.op {
            let is_of_programs = PROGRAM_OPS.contains(&op.as_str());
            export.operators.push(if is_of_programs {
                op.clone()
            } else {
                export.rules.named(op)?[0].name.clone()
            });
        }
        export.retain(|lattice| self.lattices.admits(lattice));
        export.is_exhaustive = self.exhaustive;
        Ok(export)
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        let export = self.plan()?;
        let Exported {
            entries,
            files,
            search,
        } = export.build(&Bar::new("checking"))?;
        let lattices = export.lattices();
        let checked = Checked {
            entries: &entries,
            programs: &[],
            rulings: vec![],
            lattices: &lattices,
            candidates: None,
            seed: 0,
            shard: Shard::WHOLE,
        };
        let json = self.format == Format::Json;
        if checked.holds() == Some(false) {
            if json {
                out.json(&checked.json())
            } else {
                out.line(checked.text(false) + "Nothing was written.")
            }
            return Ok(Status::Finding);
        }
        if files.is_empty() {
            return Err(Error::new("the suite would have no case"));
        }
        let rendered = suite::render(
            &files,
            if json {
                suite::Format::Json
            } else {
                suite::Format::Yaml
            },
        );
        let stale = if self.check {
            suite::stale(&self.out, &rendered)?
        } else {
            suite::store(&self.out, &rendered).map(|()| vec![])?
        };

        let cases = || files.iter().flat_map(|file| &file.cases);
        let (total, programs) = (
            cases().count(),
            cases()
                .filter(|case| PROGRAM_OPS.contains(&case.op.as_str()))
                .count(),
        );
        let operators = cases()
            .map(|case| case.op.as_str())
            .filter(|op| !PROGRAM_OPS.contains(op))
            .unique()
            .collect_vec();
        let own = export
            .rules
            .operators()
            .iter()
            .filter(|op| !export.rules.is_built_in(op) && export.wants(&op.name))
            .map(|op| op.name.as_str());
        let unchecked = own
            .chain(
                export
                    .rules
                    .vocabulary()
                    .declared()
                    .iter()
                    .map(|constructor| constructor.name()),
            )
            .collect_vec();
        let (bytes, folder) = (
            rendered.iter().map(|(_, text)| text.len()).sum::<usize>(),
            self.out.display().to_string(),
        );
        if json {
            let stale = stale
                .iter()
                .map(|(file, why)| json!({"file": file, "why": why}))
                .collect_vec();
            let names = rendered.iter().map(|(name, _)| name).collect_vec();
            out.json(&json!({
                "out": folder,
                "written": !self.check,
                "stale": stale,
                "cases": total,
                "bytes": bytes,
                "files": names,
                "unchecked": unchecked,
                "check": checked.json(),
                "mutants": search.as_ref().map(|search| search.mutants),
                "undistinguished": search.as_ref().map(|search| &search.undistinguished),
            }));
        } else {
            let has_operators =
                |file: &&CaseFile| !PROGRAM_OPS.contains(&file.cases[0].op.as_str());
            let families = files
                .iter()
                .filter(has_operators)
                .map(|file| file.setting.family.name())
                .unique()
                .join(", ");
            let names = lattice_names(&lattices.iter().map(|lattice| lattice.name()).collect_vec());
            let families = if operators.is_empty() {
                String::new()
            } else {
                format!(" ({families})")
            };
            out.line(format_args!(
                "derived  {}{families} on {names}",
                counted(operators.len(), "operator")
            ));
            match entries.is_empty() {
                true => out.line("checked  nothing: no operator here has a hand-written version"),
                false => out.line(format_args!(
                    "checked  the hand-written operators against them; {}",
                    checked.conclusion()
                )),
            }
            if !unchecked.is_empty() {
                out.line(format_args!(
                    "         {} have no hand-written version to check",
                    unchecked.iter().join(", ")
                ));
            }
            let sampled = entries
                .iter()
                .flat_map(|entry| &entry.sampled_lattices)
                .unique()
                .collect_vec();
            if !sampled.is_empty() {
                let names = lattice_names(&sampled);
                out.line(format_args!(
                    "         the largest tables on labels were sampled on {names}, \
                     and the others covered in full"
                ));
            }
            if let Some(Search {
                mutants,
                undistinguished,
            }) = &search
            {
                out.line(format_args!(
                    "killed   {} of {}",
                    mutants - undistinguished.len(),
                    counted(*mutants, "mutant")
                ));
                if !undistinguished.is_empty() {
                    out.line(format_args!(
                        "         no program was found to tell these from the language: {}",
                        undistinguished.join(", ")
                    ));
                }
            }
            let suite = format!(
                "{} ({} of them programs) in {}, {} KiB",
                counted(total, "case"),
                count(programs),
                counted(rendered.len(), "file"),
                count(bytes.div_ceil(1024))
            );
            stale
                .iter()
                .for_each(|(name, why)| out.line(format_args!("stale    {name} {why}")));
            match (self.check, stale.is_empty()) {
                (false, _) => out.line(format_args!("wrote    {suite}, to {folder}")),
                (true, true) => out.line(format_args!("current  {suite}, in {folder}")),
                (true, false) => out.line(format_args!(
                    "The suite in {folder} is stale. Run the same command without --check."
                )),
            }
        }
        Ok(Status::fine_if(stale.is_empty()))
    }
}
