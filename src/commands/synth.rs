//! `agt synth`.

use crate::{
    inputs::{Lattices, Signs, Specs, family, refuse_overwriting},
    output::{Output, Status, Typeset, warn_if_idle},
    views::rules::mathpar,
};
use agt_conformance::check::{Check, Example};
use agt_derive::{Derived, Family};
use agt_harness::files::write_file;
use agt_spec::{Lattice, Result, Source, lattice::BUILT_IN, limits::counted};
use agt_synth::{Scope, Synthesis, synthesize};
use itertools::Itertools;
use serde_json::json;
use std::{path::PathBuf, sync::Arc};

/// Given lattices on which rules on types are checked before they are shown.
const CHECKED: usize = 30;

#[derive(clap::Args)]
pub struct Args {
    /// The operators, such as join, interior.flows or interior.subtype
    #[arg(value_name = "OP", required = true)]
    ops: Vec<String>,
    /// flat, interval, powerset, or a file of gamma clauses.
    #[arg(long, short, value_name = "A", default_value = "flat")]
    abstraction: String,
    #[command(flatten)]
    specs: Specs,
    #[command(flatten)]
    lattices: Lattices,
    #[command(flatten)]
    signs: Signs,
    /// Take precise and refine on types
    #[arg(long)]
    types: bool,
    /// The rule file to write, for `agt check --rules`
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to print the rules
    #[arg(long, value_enum, default_value_t)]
    format: Typeset,
    /// Leave out the LaTeX preamble
    #[arg(long)]
    fragment: bool,
}

impl Args {
    /// The abstraction as `agt check` finds it from the rule file: a name, or a path from that file's folder.
    fn stated_name(&self, family: &Family) -> String {
        let folder = self
            .out
            .as_ref()
            .and_then(|out| std::path::absolute(out).ok())
            .and_then(|out| Some(out.parent()?.to_path_buf()));
        let relative = folder
            .zip(std::path::absolute(family.name()).ok())
            .and_then(|(folder, file)| pathdiff::diff_paths(file, folder));
        match relative.filter(|_| matches!(family, Family::Custom(..))) {
            Some(path) if Family::named(&path.to_string_lossy()).is_ok() => {
                format!("./{}", path.display())
            }
            Some(path) => path.display().to_string(),
            None => family.name().into(),
        }
    }

    fn not_found(&self, out: &mut Output, op: &str, why: &str) -> Status {
        match self.format {
            Typeset::Json => out.json(&json!({"found": false, "op": op, "why": why})),
            _ => out.line(format_args!(
                "no rule found for {op} within the bounds: {why}"
            )),
        }
        Status::Finding
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        let lattices = self.lattices.many(&[])?;
        let rules = self.specs.rules(&lattices)?;
        let family = family(&self.abstraction, &rules, &lattices)?;
        warn_if_idle(
            self.fragment && self.format != Typeset::Latex,
            "--fragment",
            "without --format latex",
        );
        warn_if_idle(
            !self.signs.symbol.is_empty() && self.format != Typeset::Latex,
            "--symbol",
            "without --format latex",
        );
        let symbols = self.signs.symbols(family.with(&rules))?;
        if let Some(out) = &self.out {
            let named = self
                .lattices
                .lattice
                .iter()
                .map(String::as_str)
                .chain([family.name()]);
            refuse_overwriting(out, named.chain(rules.sources().iter().map(Source::name)))?;
        }
        let scope = Scope {
            given: &lattices,
            admits: &|lattice| self.lattices.admits(lattice),
            kind: self.lattices.kind(),
        };
        let operators: Vec<_> = self
            .ops
            .iter()
            .unique()
            .map(|name| {
                rules.named(name).map(|named| {
                    named[if self.types || !rules.language().has_labels() {
                        named.len() - 1
                    } else {
                        0
                    }]
                })
            })
            .try_collect()?;
        warn_if_idle(
            self.types && operators.iter().all(|op| op.definition().is_some()),
            "--types",
            "but on precise and refine",
        );
        let mut variances = serde_json::Map::new();
        let mut text = format!("# abstraction: {}\n", self.stated_name(&family));
        for op in &operators {
            match synthesize(&rules, op, &family, &scope)? {
                Synthesis::Found(found) => {
                    text += &format!(
                        "\n# {}: {}, validated on {}.\n",
                        op.name,
                        counted(found.lines.len(), "rule"),
                        found.validated
                    );
                    for (constructor, places) in &found.variances {
                        let words = places
                            .iter()
                            .map(|place| {
                                place.map_or("unrelated".into(), |variance| variance.to_string())
                            })
                            .collect_vec();
                        text += &format!("#   {constructor}: {}\n", words.join(", "));
                        variances
                            .entry(constructor.to_string())
                            .or_insert(words.into());
                    }
                    text += &(found.lines.join("\n") + "\n");
                }
                Synthesis::NotFound(why) => return Ok(self.not_found(out, &op.name, &why)),
            }
        }
        // The text is read back and checked as any user's rule file would be.
        let found = family
            .with(&rules)
            .and(&Source::new("the rules found", &text))?;
        let check = Check {
            operators: operators.iter().map(|op| op.name.clone()).collect(),
            written: None,
            ..Check::new(found.clone(), vec![family])
        };
        let mut small: Vec<_> = BUILT_IN
            .iter()
            .map(|name| Lattice::built_in(name).map(Arc::new))
            .try_collect()?;
        small.retain(|lattice| {
            self.lattices.admits(lattice)
                && !scope.has_partial_order()
                && found.admit(lattice).is_ok()
                && Derived::new(rules.clone(), lattice.clone(), &check.families[0]).is_ok()
        });
        if small.is_empty() || operators.iter().any(|op| op.on_types()) {
            small.extend(lattices.iter().take(CHECKED).cloned());
        }
        for entry in check.run(&small, &())? {
            if let Some(Example {
                lattice,
                args,
                derived,
                actual,
                ..
            }) = &entry.example
            {
                let [derived, actual] = [derived, actual].map(|result| lattice.brief(result));
                let row = format!(
                    "{}({}) is {derived}",
                    entry.op.name,
                    lattice.brief(&args[..])
                );
                let why = format!(
                    "on {}, {row}, and the rules that fit the other rows give {actual}",
                    lattice.name()
                );
                return Ok(self.not_found(out, &entry.op.name, &why));
            }
        }
        self.out
            .iter()
            .try_for_each(|path| write_file(path, &text))?;
        let clauses = operators
            .iter()
            .flat_map(|op| found.candidates(op))
            .collect_vec();
        match self.format {
            Typeset::Text => out.text(text),
            Typeset::Json => out.json(&json!({
                "found": true,
                "rules": clauses.iter().map(|clause| clause.text()).collect_vec(),
                "variances": variances,
                "file": text,
            })),
            Typeset::Latex => out.text(mathpar(&clauses, &symbols, self.fragment)),
        }
        Ok(Status::Fine)
    }
}
