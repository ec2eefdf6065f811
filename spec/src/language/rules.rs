//! A language together with the rule files that a user adds to it.

use super::Language;
use crate::{Lattice, Result, Source, notation::Notation, rules::Statics};
use itertools::Itertools;
use std::{ops::Deref, sync::Arc};

/// A language, with its own types and clauses and those of any other files.
#[derive(Debug)]
pub struct Rules {
    language: Language,
    statics: Arc<Statics>,
}

impl Deref for Rules {
    type Target = Statics;

    #[inline]
    fn deref(&self) -> &Statics {
        &self.statics
    }
}

impl Language {
    /// It with no other file.
    pub fn rules(&self) -> Arc<Rules> {
        Arc::new(Rules {
            language: self.clone(),
            statics: self.loaded().statics.clone(),
        })
    }
}

impl Rules {
    /// A language's own definitions, then each file's in turn.
    pub fn load(language: &Language, files: &[Source]) -> Result<Arc<Rules>> {
        Ok(Arc::new(Rules {
            language: language.clone(),
            statics: Statics::read(language.name(), language.files(), files)?.into(),
        }))
    }

    /// These definitions, and then those of another file.
    pub fn and(&self, file: &Source) -> Result<Arc<Rules>> {
        // A file that is given twice counts once, in its last place.
        let others = self.sources().iter();
        let others = others.filter(|other| other.text() != file.text());
        Rules::load(&self.language, &others.chain([file]).cloned().collect_vec())
    }

    /// The language.
    #[inline]
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// How to read labels, types and programs on a lattice.
    pub fn notation<'a>(&'a self, lattice: &'a Lattice) -> Notation<'a> {
        Notation {
            lattice,
            vocabulary: self.vocabulary(),
            grammar: self.language.calculus().grammar(),
        }
    }

    /// The same lattice, printing in quotes each name that would be taken for a keyword or a type.
    pub fn adopt(&self, lattice: &Arc<Lattice>) -> Arc<Lattice> {
        self.language.adopt(self.vocabulary(), lattice)
    }

    /// Whether a clause or a rule names a label, or takes labels for the numbers that name them.
    pub fn names_labels(&self) -> bool {
        self.statics.names_labels() || self.language.calculus().names_labels()
    }

    /// Refuses a lattice that lacks a label which a clause or a rule names.
    pub fn admit(&self, lattice: &Lattice) -> Result<()> {
        if self.sources().is_empty() && self.language.is_built_in() {
            return Ok(());
        }
        self.language.calculus().admit(lattice)?;
        self.statics.admit(lattice)
    }
}
