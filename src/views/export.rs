//! What an export has derived, checked and written.

use super::checks::{Checked, lattice_names};
use crate::output::Report;
use agt_conformance::{
    protocol::PROGRAM_OPS,
    suite::{Export, Exported},
};
use agt_harness::suite::Files;
use agt_spec::limits::{count, counted};
use itertools::Itertools;
use serde::Serialize;
use std::path::Path;

#[derive(Serialize)]
pub struct Summary<'a> {
    out: String,
    written: bool,
    stale: Vec<Stale>,
    cases: usize,
    bytes: usize,
    files: Vec<&'a str>,
    /// The operators and types that have no hand-written version.
    unchecked: Vec<&'a str>,
    check: &'a Checked<'a>,
    mutants: Option<usize>,
    undistinguished: Option<&'a [String]>,
    /// The rules that no case uses.
    unused: Option<&'a [String]>,
    #[serde(skip)]
    exported: &'a Exported,
}

/// A file of a folder that is not as an export would write it.
#[derive(Serialize)]
struct Stale {
    file: String,
    why: &'static str,
}

/// What became of a suite's files.
pub enum Stored {
    Written,
    /// They were only compared with the folder's, and these differ.
    Compared(Vec<(String, &'static str)>),
}

impl<'a> Summary<'a> {
    pub fn new(
        export: &'a Export,
        exported: &'a Exported,
        checked: &'a Checked,
        (folder, files): (&Path, &'a Files),
        stored: Stored,
    ) -> Summary<'a> {
        let (rules, search) = (&export.rules, exported.search.as_ref());
        let operators = rules.operators().iter();
        let operators = operators.filter(|op| !rules.is_built_in(op) && export.wants(&op.name));
        let types = rules.vocabulary().declared().iter().map(|own| own.name());
        let (written, stale) = match stored {
            Stored::Written => (true, vec![]),
            Stored::Compared(stale) => (false, stale),
        };
        Summary {
            out: folder.display().to_string(),
            written,
            stale: stale
                .into_iter()
                .map(|(file, why)| Stale { file, why })
                .collect(),
            cases: exported.files.iter().map(|file| file.cases.len()).sum(),
            bytes: files.iter().map(|(_, text)| text.len()).sum(),
            files: files.iter().map(|(name, _)| name.as_str()).collect(),
            unchecked: operators.map(|op| op.name.as_str()).chain(types).collect(),
            check: checked,
            mutants: search.map(|search| search.mutants),
            undistinguished: search.map(|search| &search.undistinguished[..]),
            unused: search.map(|search| &search.unused[..]),
            exported,
        }
    }

    pub fn is_current(&self) -> bool {
        self.stale.is_empty()
    }

    /// The operation of each case.
    fn operations(&self) -> impl Iterator<Item = &str> {
        let cases = self.exported.files.iter().flat_map(|file| &file.cases);
        cases.map(|case| case.op.as_str())
    }

    fn derived(&self) -> String {
        let operators = self.operations().filter(|op| !PROGRAM_OPS.contains(op));
        let mut line = format!(
            "derived  {}",
            counted(operators.unique().count(), "operator")
        );
        let files = self.exported.files.iter();
        let files = files.filter(|file| !PROGRAM_OPS.contains(&file.cases[0].op.as_str()));
        let families = files
            .map(|file| file.setting.family.name())
            .unique()
            .join(", ");
        if !families.is_empty() {
            line += &format!(" ({families})");
        }
        let lattices = self
            .check
            .findings
            .lattices
            .iter()
            .map(|lattice| lattice.name());
        format!("{line} on {}\n", lattice_names(&lattices.collect_vec()))
    }

    fn checks(&self) -> String {
        let entries = &self.exported.entries;
        let mut text = match entries.is_empty() {
            true => "checked  nothing: no operator here has a hand-written version\n".into(),
            false => {
                let conclusion = self.check.conclusion();
                format!("checked  the hand-written operators against them; {conclusion}\n")
            }
        };
        if !self.unchecked.is_empty() {
            let names = self.unchecked.join(", ");
            text += &format!("         {names} have no hand-written version to check\n");
        }
        let sampled = entries.iter().flat_map(|entry| &entry.sampled_lattices);
        let sampled = sampled.unique().collect_vec();
        if !sampled.is_empty() {
            let names = lattice_names(&sampled);
            text += &format!(
                "         the largest tables on labels were sampled on {names}, \
                 and the others covered in full\n"
            );
        }
        text
    }

    fn killed(&self) -> String {
        let Some((all, left)) = self.mutants.zip(self.undistinguished) else {
            return String::new();
        };
        let mut text = format!(
            "killed   {} of {}\n",
            all - left.len(),
            counted(all, "mutant")
        );
        if !left.is_empty() {
            let names = left.join(", ");
            text += &format!(
                "         no program was found to tell these from the language: {names}\n"
            );
        }
        if let Some(rules @ [_, ..]) = self.unused {
            text += &format!(
                "unused   no program was found to use {}\n",
                rules.join(", ")
            );
        }
        text
    }

    fn stored(&self) -> String {
        let programs = self.operations().filter(|op| PROGRAM_OPS.contains(op));
        let suite = format!(
            "{} ({} of them programs) in {}, {} KiB",
            counted(self.cases, "case"),
            count(programs.count()),
            counted(self.files.len(), "file"),
            count(self.bytes.div_ceil(1024))
        );
        let folder = &self.out;
        if self.written {
            return format!("wrote    {suite}, to {folder}\n");
        } else if self.is_current() {
            return format!("current  {suite}, in {folder}\n");
        }
        let line = |Stale { file, why }: &Stale| format!("stale    {file} {why}\n");
        let stale: String = self.stale.iter().map(line).collect();
        format!("{stale}The suite in {folder} is stale. Run the same command without --check.\n")
    }
}

impl Report for Summary<'_> {
    fn text(&self) -> String {
        [self.derived(), self.checks(), self.killed(), self.stored()].concat()
    }
}
