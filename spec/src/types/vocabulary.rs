//! The languages, and the type constructors that are in use.

use super::{Constructor, Part, Type};
use crate::{Error, Grad, Lattice, Result, abbreviate, limits};
use itertools::Itertools;
use std::sync::Arc;
use strum::VariantNames;

/// A calculus that programs are written in.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantNames,
    strum::VariantArray,
)]
#[strum(serialize_all = "lowercase")]
pub enum Language {
    /// Booleans and functions, as in the paper.
    #[default]
    Sec,
    /// The same with mutable cells and a pc label.
    Ref,
}

impl Language {
    /// Its name in flags, suites and the protocol.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The language of a name.
    pub fn named(name: &str) -> Result<Language> {
        name.parse().map_err(|_| {
            Error::new(format!("unknown language `{}`", abbreviate(name)))
                .suggest(name, Language::VARIANTS)
                .note(format!("there are {}", Language::VARIANTS.join(" and ")))
        })
    }

    /// The words that are keywords in this language alone.
    pub(crate) fn keywords(self) -> &'static [&'static str] {
        match self {
            Language::Sec => &[],
            Language::Ref => &["unit", "ref", "Unit", "Ref"],
        }
    }
}

/// The type constructors of a language, followed by those that a user declares.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Vocabulary {
    language: Language,
    constructors: Vec<Constructor>,
    /// How many of them are the language's own.
    own: usize,
}

impl Vocabulary {
    pub(crate) fn empty(language: Language) -> Vocabulary {
        Vocabulary {
            language,
            constructors: vec![],
            own: 0,
        }
    }

    /// Adds a constructor. Declaring one again in the same way changes nothing.
    pub(crate) fn declare(&mut self, new: Constructor, is_built_in: bool) -> Result<()> {
        match self.named(new.name()) {
            Some(old) if old == new => {}
            Some(old) => {
                return Err(Error::new(format!(
                    "`{}` is already declared, as `{old}`",
                    new.name()
                )));
            }
            None if self.own.max(self.declared().len()) == limits::TYPES => {
                return Err(Error::new(format!(
                    "there are more types than the limit of {}",
                    limits::TYPES
                )));
            }
            None => {
                self.constructors.push(new);
                self.own += usize::from(is_built_in);
            }
        }
        Ok(())
    }

    /// The language.
    pub fn language(&self) -> Language {
        self.language
    }

    /// Every constructor, in the order of their declarations.
    pub fn constructors(&self) -> &[Constructor] {
        &self.constructors
    }

    /// Those that a user declares.
    pub fn declared(&self) -> &[Constructor] {
        &self.constructors[self.own..]
    }

    /// The constructor of a name.
    #[inline]
    pub fn named(&self, name: &str) -> Option<Constructor> {
        self.constructors
            .iter()
            .copied()
            .find(|constructor| constructor.name() == name)
    }

    /// The same lattice, printing in quotes each name that would be taken for one of these words.
    pub fn adopt(&self, lattice: &Arc<Lattice>) -> Arc<Lattice> {
        let declared = self.declared().iter().map(|constructor| constructor.name());
        lattice.reserving(
            self.language
                .keywords()
                .iter()
                .copied()
                .chain(declared)
                .collect(),
        )
    }

    /// Every type up to a depth over some labels, the smaller ones first.
    pub fn types(&self, labels: &[Grad], depth: usize) -> Vec<Type> {
        let children = depth
            .checked_sub(1)
            .map_or(vec![], |inner| self.types(labels, inner));
        let choices = |slot: &super::Slot| match slot {
            Part::Label(()) => labels.iter().map(|&g| Part::Label(g)).collect_vec(),
            Part::Type(()) => children.iter().cloned().map(Part::Type).collect(),
        };
        let mut types = vec![];
        for &constructor in &self.constructors {
            let combinations = constructor
                .slots()
                .iter()
                .map(choices)
                .multi_cartesian_product();
            types.extend(combinations.map(|parts| Type::new(constructor, parts)));
        }
        types.sort_by_key(Type::compounds);
        types
    }

    /// How many types [`Vocabulary::types`] gives, saturating.
    pub fn count(&self, labels: usize, depth: usize) -> u128 {
        let mut types = 0;
        for _ in 0..=depth.min(16) {
            let choices = |slot: &super::Slot| {
                if *slot == Part::Type(()) {
                    types
                } else {
                    labels as u128
                }
            };
            let each = self
                .constructors
                .iter()
                .map(|c| c.slots().iter().map(choices).fold(1, u128::saturating_mul));
            types = each.fold(0, u128::saturating_add);
        }
        types
    }
}
