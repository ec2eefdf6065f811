//! `agt mutants`.

use crate::{
    inputs::Calculus,
    output::{Bar, Format, Output, Status, warn},
    views::strength::Strength,
};
use agt_conformance::{
    mutants,
    protocol::PROGRAM_OPS,
    suite::{self, CaseFile},
};
use agt_spec::{Error, Result, limits::counted};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A suite's folder, or one case file [default: the standard suite, or for a language file the one that `export` writes]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    #[command(flatten)]
    calculus: Calculus,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

/// How many cases of a file have an operation that its language does not define.
fn foreign_cases(CaseFile { setting, cases, .. }: &CaseFile) -> usize {
    let is_defined =
        |op: &str| PROGRAM_OPS.contains(&op) || setting.language.statics().named(op).is_ok();
    cases.iter().filter(|case| !is_defined(&case.op)).count()
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let (files, language) = (
            crate::inputs::suite(self.suite.as_deref(), &self.calculus)?,
            self.calculus.language()?,
        );
        if let Some(file) = files
            .iter()
            .find(|file| self.calculus.language.is_some() && file.setting.language != *language)
        {
            let error = Error::new(format!(
                "{} was exported from other rules than those of {}",
                file.name,
                language.argument()
            ));
            return Err(error.note(
                "export it again, or leave out --language to use the rules that it carries",
            ));
        }
        let (fates, coverage) = (
            mutants::try_all(&files, &Bar::new("mutating"))?,
            suite::coverage(&files)?,
        );
        let foreign: usize = files.iter().map(foreign_cases).sum();
        if foreign > 0 {
            warn(format_args!(
                "no mutant is tried on {}, whose operations are not built in",
                counted(foreign, "case")
            ));
        }
        let strength = Strength::new(&fates, &coverage);
        out.report(self.format, &strength);
        Ok(Status::fine_if(strength.is_full()))
    }
}
