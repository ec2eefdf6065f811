//! `agt rules`.

use crate::{
    inputs::{Signs, Specs, read},
    output::{Output, Printing, Status, Typeset, warn_if_idle},
    views::clauses::Clauses,
};
use agt_spec::{Error, Result, Source, rules::CANDIDATES};
use itertools::Itertools;
use std::path::Path;

#[derive(clap::Args)]
pub struct Args {
    /// Rule files, each of which may use those before it. `paper` and `interval` are built in
    #[arg(value_name = "FILE", required = true)]
    files: Vec<String>,
    #[command(flatten)]
    specs: Specs,
    #[command(flatten)]
    signs: Signs,
    #[command(flatten)]
    printing: Printing,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        self.printing.warn_if_idle();
        warn_if_idle(
            !self.signs.symbol.is_empty() && self.printing.format == Typeset::Text,
            "--symbol",
            "on text",
        );
        let source = |name: &String| match CANDIDATES.iter().find(|(own, _)| own == name) {
            Some((name, text)) => Ok(Source::new(name, text)),
            None => read(Path::new(name)),
        };
        let sources: Vec<Source> = self.files.iter().map(source).try_collect()?;
        let rules = sources
            .iter()
            .try_fold(self.specs.with_candidates(&[])?, |rules, source| {
                rules.and(source)
            })?;
        let symbols = self.signs.symbols(&rules)?;
        let in_order = |source| {
            rules
                .clauses()
                .filter(move |clause| clause.is_from(source))
                .sorted_by_key(|clause| clause.text().as_ptr())
        };
        let clauses = sources.iter().flat_map(in_order).collect_vec();
        if clauses.is_empty() {
            return Err(Error::new("there is no clause to print"));
        }
        let report = Clauses::new(&clauses, &symbols);
        out.typeset(&self.printing, &report);
        Ok(Status::Fine)
    }
}
