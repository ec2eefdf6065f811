//! `agt export`.

use crate::{
    inputs::{Lattices, Specs, family, semantics},
    output::{self, Bar, Output, Report, Status},
    views::{
        checks::{Checked, Findings},
        export::{Stored, Summary},
    },
};
use agt_conformance::{protocol::PROGRAM_OPS, suite::Export};
use agt_derive::Family;
use agt_harness::{Shard, suite};
use agt_spec::{Error, Result, limits::counted};
use itertools::Itertools;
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
        let (files, format) = match self.format {
            Format::Yaml => (suite::Format::Yaml, output::Format::Text),
            Format::Json => (suite::Format::Json, output::Format::Json),
        };
        let export = self.plan()?;
        let exported = export.build(&Bar::new("checking"))?;
        let lattices = export.lattices();
        let checked = Checked::new(Findings {
            entries: &exported.entries,
            programs: &[],
            rulings: &[],
            lattices: &lattices,
            candidates: None,
            seed: 0,
            shard: Shard::WHOLE,
            is_verbose: false,
        });
        if checked.holds == Some(false) {
            match self.format {
                Format::Yaml => out.line(checked.text() + "Nothing was written."),
                Format::Json => out.json(&checked),
            }
            return Ok(Status::Finding);
        } else if exported.files.is_empty() {
            return Err(Error::new("the suite would have no case"));
        }
        let files = suite::render(&exported.files, files);
        let stored = match self.check {
            true => Stored::Compared(suite::stale(&self.out, &files)?),
            false => suite::store(&self.out, &files).map(|()| Stored::Written)?,
        };
        let summary = Summary::new(&export, &exported, &checked, (&self.out, &files), stored);
        out.report(format, &summary);
        Ok(Status::fine_if(summary.is_current()))
    }
}
