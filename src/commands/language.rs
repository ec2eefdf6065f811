//! `agt language`.

use crate::{
    inputs::Calculus,
    output::{Output, Printing, Status},
    views::rules::Figure,
};
use agt_language::{print, recipe};
use agt_model::Semantics;
use agt_spec::{Error, Result, abbreviate};

#[derive(clap::Args)]
pub struct Args {
    /// sec, ref, gtlc, or a language file
    #[arg(value_name = "L", default_value = "sec")]
    language: String,
    /// Show only this form; may be repeated
    #[arg(long, value_name = "NAME")]
    form: Vec<String>,
    /// Show the rules of this semantics. Only paper and unchecked have others than the rest
    #[arg(long, short, value_name = "S", default_value = "interval")]
    semantics: String,
    #[command(flatten)]
    printing: Printing,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        self.printing.warn_if_idle();
        let argument = Calculus::of(&self.language);
        let language = argument.language()?;
        let semantics = Semantics::named(language, &self.semantics)?;
        if semantics.family().is_none() {
            return Err(Error::new("the static rules are not derived")
                .note("they are the language file itself"));
        }
        let calculus = semantics.calculus(language);
        if let Some(name) = self
            .form
            .iter()
            .find(|name| calculus.grammar().named(name).is_none())
        {
            let names = calculus.grammar().forms().iter().map(|form| form.name());
            return Err(Error::new(format!(
                "{} has no form `{}`",
                language.name(),
                abbreviate(name)
            ))
            .suggest(name, names));
        }
        let rules = language.rules();
        let gradual = recipe::gradual(&rules, &calculus);
        let mut forms = print::all(&gradual, &rules);
        forms.retain(|form| {
            self.form.is_empty() || self.form.iter().any(|name| name == form.rule.form.name())
        });
        out.typeset(&self.printing, &Figure::new(language.name(), &forms));
        Ok(Status::Fine)
    }
}
