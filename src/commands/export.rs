//! `agt export`.

use crate::{
    inputs::{Lattices, Specs, semantics},
    output::{Bar, Output, Status},
    views::checks::{Checked, lattice_names},
};
use agt_conformance::{
    Semantics,
    protocol::PROGRAM_OPS,
    suite::{Export, Exported},
};
use agt_derive::Family;
use agt_harness::Shard;
use agt_harness::suite;
use agt_spec::{
    Error, Result,
    limits::{count, counted},
    rules::Rules,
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
    /// flat, interval or powerset, for the operator cases; may be repeated [default: flat]
    #[arg(long, short, value_name = "A")]
    abstraction: Vec<String>,
    /// interval, flat, powerset, paper, static or all, for the program cases; may be repeated [default:
    /// interval and static]
    #[arg(long, short, value_name = "S")]
    semantics: Vec<String>,
    #[command(flatten)]
    specs: Specs,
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
        let language = self.specs.calculus.language();
        let families: Vec<Family> =
            self.abstraction.iter().unique().map(|name| Family::named(name)).try_collect()?;
        self.semantics
            .iter()
            .filter(|name| *name != "all")
            .try_for_each(|name| Semantics::named(language, name).map(drop))?;
        let semantics = semantics(&self.semantics, &[], Rules::built_in(language), &[])?;
        if lattices.len() > LATTICES {
            return Err(Error::new(format!(
                "there are {}, and the limit for one suite is {LATTICES}",
                counted(lattices.len(), "lattice")
            )));
        }
        let mut export = match lattices.is_empty() {
            true => Export::standard(&families, &semantics)?,
            false => Export::new(
                &lattices,
                if families.is_empty() { &[Family::Flat] } else { &families },
                if semantics.is_empty() { &[Semantics::INTERVAL, Semantics::Static] } else { &semantics },
                language,
            ),
        };
        export.retain(|lattice| self.lattices.admits(lattice));
        export.rules = self.specs.rules(&export.lattices())?;
        Ok(export)
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        let export = self.plan()?;
        let Exported { entries, files, hand_run } = export.build(&Bar::new("checking"))?;
        let lattices = export.lattices();
        let checked = Checked {
            entries: &entries,
            rulings: vec![],
            lattices: &lattices,
            candidates: None,
            seed: 0,
            shard: Shard::WHOLE,
        };
        let json = self.format == Format::Json;
        if checked.holds() != Some(true) {
            if json {
                out.json(&checked.json())
            } else {
                out.line(checked.text() + "Nothing was written.")
            }
            return Ok(Status::Finding);
        }
        let rendered = suite::render(&files, if json { suite::Format::Json } else { suite::Format::Yaml });
        let stale = if self.check {
            suite::stale(&self.out, &rendered)?
        } else {
            suite::store(&self.out, &rendered).map(|()| vec![])?
        };

        let cases = || files.iter().flat_map(|file| &file.cases);
        let (total, programs) =
            (cases().count(), cases().filter(|case| PROGRAM_OPS.contains(&case.op.as_str())).count());
        let operators = export.rules.operators().iter().map(|op| op.name.as_str()).unique().collect_vec();
        let own = export
            .rules
            .operators()
            .iter()
            .filter(|op| !export.rules.is_built_in(op))
            .map(|op| op.name.as_str());
        let unchecked = own
            .chain(export.rules.vocabulary().declared().iter().map(|constructor| constructor.name()))
            .collect_vec();
        let (bytes, folder) =
            (rendered.iter().map(|(_, text)| text.len()).sum::<usize>(), self.out.display().to_string());
        if json {
            let stale = stale.iter().map(|(file, why)| json!({"file": file, "why": why})).collect_vec();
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
            }));
        } else {
            let families = entries.iter().map(|entry| &entry.abstraction).unique().join(", ");
            let names = lattice_names(&lattices.iter().map(|lattice| lattice.name()).collect_vec());
            out.line(format_args!(
                "derived  {} ({families}) on {names}",
                counted(operators.len(), "operator")
            ));
            out.line(format_args!(
                "checked  the hand-written operators against them; {}",
                checked.conclusion()
            ));
            if !unchecked.is_empty() {
                out.line(format_args!(
                    "         {} have no hand-written version to check",
                    unchecked.iter().join(", ")
                ));
            }
            if !hand_run.is_empty() {
                out.line(format_args!(
                    "         programs on {} ran on the hand-written operators alone: it has too many labels",
                    lattice_names(&hand_run)
                ));
            }
            let suite = format!(
                "{} ({} of them programs) in {}, {} KiB",
                counted(total, "case"),
                count(programs),
                counted(rendered.len(), "file"),
                count(bytes.div_ceil(1024))
            );
            stale.iter().for_each(|(name, why)| out.line(format_args!("stale    {name} {why}")));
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
