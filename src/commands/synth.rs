//! `agt synth`.

use crate::{
    inputs::{Lattices, Signs, Specs, family},
    output::{Output, Printing, Status, Typeset, warn_if_idle},
    views::synthesis::{NoRules, RuleFile},
};
use agt_conformance::check::Check;
use agt_derive::{Derived, Family};
use agt_harness::files::write_file;
use agt_spec::{Lattice, Result, Rules, Source, lattice::BUILT_IN, rules::Operator};
use agt_synth::{Scope, Synthesis, synthesize};
use itertools::Itertools;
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
    #[command(flatten)]
    printing: Printing,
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

    fn not_found(&self, out: &mut Output, report: NoRules) -> Status {
        match self.printing.format {
            Typeset::Json => out.json(&report),
            _ => out.text(report.text()),
        }
        Status::Finding
    }

    /// The operators that are named. `precise` and `refine` are on labels, or with --types on types.
    fn operators<'r>(&self, rules: &'r Rules) -> Result<Vec<&'r Operator>> {
        let on_types = self.types || !rules.language().has_labels();
        let mut operators = vec![];
        for name in self.ops.iter().unique() {
            let named = rules.named(name)?;
            operators.push(named[if on_types { named.len() - 1 } else { 0 }]);
        }
        warn_if_idle(
            self.types && operators.iter().all(|op| op.definition().is_some()),
            "--types",
            "but on precise and refine",
        );
        Ok(operators)
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        let lattices = self.lattices.many(&[])?;
        let rules = self.specs.rules(&lattices)?;
        let family = family(&self.abstraction, &rules, &lattices)?;
        self.printing.warn_if_idle();
        warn_if_idle(
            !self.signs.symbol.is_empty() && self.printing.format != Typeset::Latex,
            "--symbol",
            "without --format latex",
        );
        let symbols = self.signs.symbols(family.with(&rules))?;
        if let Some(out) = &self.out {
            self.lattices.refuse_overwriting(out, &family, &rules)?;
        }
        let scope = Scope {
            given: &lattices,
            admits: &|lattice| self.lattices.admits(lattice),
            kind: self.lattices.kind(),
        };
        let operators = self.operators(&rules)?;
        let mut report = RuleFile::new(&self.stated_name(&family));
        for op in &operators {
            match synthesize(&rules, op, &family, &scope)? {
                Synthesis::Found(found) => report.add(&op.name, &found),
                Synthesis::NotFound(why) => {
                    return Ok(self.not_found(out, NoRules::new(&op.name, why)));
                }
            }
        }
        // The text is read back and checked as any user's rule file would be.
        let text = Source::new("the rules found", &report.file);
        let found = family.with(&rules).and(&text)?;
        if let Some(refuted) = refutation(&found, &rules, &operators, &family, &scope)? {
            return Ok(self.not_found(out, refuted));
        }
        if let Some(path) = &self.out {
            write_file(path, &report.file)?;
        }
        let clauses = operators
            .iter()
            .flat_map(|op| found.candidates(op))
            .collect_vec();
        report.rules = clauses.iter().map(|clause| clause.text().into()).collect();
        report.inferences = clauses.iter().map(|own| own.latex(&symbols)).collect();
        out.typeset(&self.printing, &report);
        Ok(Status::Fine)
    }
}

/// A row on which the rules that were found for some definitions are wrong, if a check finds one.
fn refutation(
    found: &Arc<Rules>,
    definitions: &Arc<Rules>,
    operators: &[&Operator],
    family: &Family,
    scope: &Scope,
) -> Result<Option<NoRules>> {
    let check = Check {
        operators: operators.iter().map(|op| op.name.clone()).collect(),
        written: None,
        ..Check::new(found.clone(), vec![family.clone()])
    };
    let built_in = BUILT_IN
        .iter()
        .map(|name| Lattice::built_in(name).map(Arc::new));
    let mut small: Vec<_> = built_in.try_collect()?;
    small.retain(|lattice| {
        (scope.admits)(lattice)
            && !scope.has_partial_order()
            && found.admit(lattice).is_ok()
            && Derived::new(definitions.clone(), lattice.clone(), family).is_ok()
    });
    if small.is_empty() || operators.iter().any(|op| op.on_types()) {
        small.extend(scope.given.iter().take(CHECKED).cloned());
    }
    for entry in check.run(&small, &())? {
        let Some(example) = &entry.example else {
            continue;
        };
        let (op, lattice) = (&entry.op.name, &example.lattice);
        let [derived, actual] = [&example.derived, &example.actual].map(|own| lattice.brief(own));
        let row = format!("{op}({}) is {derived}", lattice.brief(&example.args[..]));
        let on = lattice.name();
        let why = format!("on {on}, {row}, and the rules that fit the other rows give {actual}");
        return Ok(Some(NoRules::new(op, why)));
    }
    Ok(None)
}
