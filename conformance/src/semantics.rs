//! The named semantics of each language.

use agt_derive::Family;
use agt_interp::{Calculus, references, sec};
use agt_spec::{Error, Language, Result, abbreviate, rules::Rules};
use itertools::Itertools;
use std::path::Path;

/// How programs run.
#[derive(Clone, Debug)]
pub enum Semantics {
    /// Protected reduction, with evidence from an abstraction. With references it makes the upgrade check.
    Protected(Family),
    /// In `sec`, as printed.
    Paper,
    /// In `ref`, intervals without the upgrade check.
    Unchecked,
    /// The static language.
    Static,
}

impl Semantics {
    /// The default, which is secure.
    pub const INTERVAL: Semantics = Semantics::Protected(Family::Interval);

    /// The five of a language that have names.
    pub fn built_in(language: Language) -> [Semantics; 5] {
        let own = if language == Language::Sec {
            Semantics::Paper
        } else {
            Semantics::Unchecked
        };
        [
            Semantics::INTERVAL,
            Semantics::Protected(Family::Flat),
            Semantics::Protected(Family::Powerset),
            own,
            Semantics::Static,
        ]
    }

    /// The built-in semantics of a name.
    pub fn named(language: Language, name: &str) -> Result<Semantics> {
        let all = Semantics::built_in(language);
        all.iter()
            .find(|semantics| semantics.name() == name)
            .cloned()
            .ok_or_else(|| {
                let error = Error::new(format!("unknown semantics `{}`", abbreviate(name)));
                let error = match name {
                    "paper" => error.note("only `--language sec` has it"),
                    "unchecked" => error.note("only `--language ref` has it"),
                    _ => error.suggest(name, all.iter().map(Semantics::name)),
                };
                error.note(format!(
                    "there are {} and static",
                    all[..4].iter().map(Semantics::name).join(", ")
                ))
            })
    }

    /// A built-in name, or a file of `gamma` clauses for the evidence.
    pub fn parse(argument: &str, specs: &Rules) -> Result<Semantics> {
        match Semantics::named(specs.language(), argument) {
            Err(_) if Path::new(argument).exists() => {
                Family::parse(argument, specs).map(Semantics::Protected)
            }
            named => named,
        }
    }

    /// Its name, or its file's.
    pub fn name(&self) -> &str {
        match self {
            Semantics::Protected(family) => family.name(),
            Semantics::Paper => "paper",
            Semantics::Unchecked => "unchecked",
            Semantics::Static => "static",
        }
    }

    /// The abstraction of its evidence, if it has any.
    pub fn family(&self) -> Option<&Family> {
        match self {
            Semantics::Protected(family) => Some(family),
            Semantics::Paper => Some(&Family::Flat),
            Semantics::Unchecked => Some(&Family::Interval),
            Semantics::Static => None,
        }
    }

    /// Its typing and reduction rules in a language.
    pub(crate) fn calculus(&self, language: Language) -> &'static dyn Calculus {
        match (language, self) {
            (Language::Sec, Semantics::Static) => &sec::Static,
            (Language::Sec, Semantics::Paper) => &sec::Gradual::Printed,
            (Language::Sec, _) => &sec::Gradual::Protected,
            (Language::Ref, Semantics::Static) => &references::Static,
            (Language::Ref, Semantics::Unchecked) => &references::Gradual::Unchecked,
            (Language::Ref, _) => &references::Gradual::Checked,
        }
    }
}
