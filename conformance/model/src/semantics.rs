//! The named semantics of each language.

use agt_derive::Family;
use agt_spec::{Error, Language, Result, Rules, abbreviate, language::Calculus};
use itertools::Itertools;
use std::{borrow::Cow, path::Path};

/// How programs run.
#[derive(Clone, Debug)]
pub enum Semantics {
    /// Protected reduction, with evidence from an abstraction. With references it makes the upgrade check.
    Protected(Family),
    /// In `sec`, as printed.
    Paper,
    /// Intervals, without the language's monitors. In `ref` that is the upgrade check.
    Unchecked,
    /// The static language.
    Static,
}

impl Semantics {
    /// The default, which is secure.
    pub const INTERVAL: Semantics = Semantics::Protected(Family::Interval);

    /// Those of a language that have names.
    pub fn built_in(language: &Language) -> Vec<Semantics> {
        let mut all = [Family::Interval, Family::Flat, Family::Powerset]
            .map(Semantics::Protected)
            .to_vec();
        all.extend(language.as_printed().map(|_| Semantics::Paper));
        all.extend(
            language
                .calculus()
                .has_monitors()
                .then_some(Semantics::Unchecked),
        );
        all.push(Semantics::Static);
        all
    }

    /// The built-in semantics of a name.
    pub fn named(language: &Language, name: &str) -> Result<Semantics> {
        let all = Semantics::built_in(language);
        all.iter()
            .find(|semantics| semantics.name() == name)
            .cloned()
            .ok_or_else(|| {
                let error = Error::new(format!("unknown semantics `{}`", abbreviate(name)));
                let error = match name {
                    "paper" => error.note("only `--language sec` has it"),
                    "unchecked" => error
                        .note("only a language with a monitor has it, such as `--language ref`"),
                    _ => error.suggest(name, all.iter().map(Semantics::name)),
                };
                error.note(format!(
                    "there are {} and static",
                    all[..all.len() - 1].iter().map(Semantics::name).join(", ")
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
    pub fn calculus<'l>(&self, language: &'l Language) -> Cow<'l, Calculus> {
        match self {
            Semantics::Paper => Cow::Borrowed(language.as_printed().unwrap_or(language.calculus())),
            Semantics::Unchecked => Cow::Owned(language.calculus().without_monitors()),
            _ => Cow::Borrowed(language.calculus()),
        }
    }
}
