//! Languages as data: the forms, typing rules and steps that a language file gives.
//!
//! A file is read in three passes. Its types and clauses become [`Statics`], the notations of its
//! forms become a [`Grammar`], and what stands under each form becomes a [`Rule`].

mod arithmetic;
mod calculus;
mod coverage;
mod doubts;
mod files;
mod formula;
mod read;
mod rule;
mod rules;
mod steps;
mod templates;
mod typing;

pub use crate::grammar::{Form, FormPart, Grammar, PartKind};
pub use arithmetic::{Arithmetic, Comparison, NoInteger, Place};
pub use calculus::{Calculus, Named};
pub use formula::Formula;
pub use rule::{
    Check, Hole, Matched, Monitor, Pattern, Premise, Rule, Step, Subterm, Template, Yield,
};
pub use rules::Rules;

use crate::{
    Error, Lattice, Result, Source, Vocabulary, abbreviate,
    rules::{Role, Statics},
};
use std::{
    fmt,
    path::Path,
    sync::{Arc, LazyLock},
};

/// A language that programs are written in. Copies share what has been read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Language {
    /// Booleans and functions, as in the paper.
    #[default]
    Sec,
    /// The same with mutable cells and a pc label.
    Ref,
    /// The lambda calculus with the unknown type, and no labels.
    Gtlc,
    /// That of a user's file.
    File(Arc<Loaded>),
}

/// A language's files, and what is read from them.
pub struct Loaded {
    name: String,
    /// Each file after those that it imports.
    files: Vec<Source>,
    statics: Arc<Statics>,
    calculus: Calculus,
}

impl Loaded {
    fn read(name: &str, files: Vec<Source>) -> Result<Loaded> {
        let statics = Statics::read(name, &files, &[])?;
        Ok(Loaded {
            name: name.into(),
            calculus: read::calculus(&files, &statics)?,
            statics: statics.into(),
            files,
        })
    }

    fn built_in(name: &str) -> Loaded {
        Loaded::read(name, files::built_in(name)).expect("the built-in files are tested")
    }
}

impl PartialEq for Loaded {
    fn eq(&self, other: &Loaded) -> bool {
        let [own, others] = [self, other].map(|loaded| loaded.files.iter().map(Source::text));
        self.name == other.name && own.eq(others)
    }
}

impl Eq for Loaded {}

impl fmt::Debug for Loaded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Language {
    /// The languages that need no file.
    pub const BUILT_IN: [Language; 3] = [Language::Sec, Language::Ref, Language::Gtlc];

    /// The built-in language of a name.
    pub fn named(name: &str) -> Result<Language> {
        let all = Language::BUILT_IN;
        let names = all.each_ref().map(Language::name);
        Language::BUILT_IN
            .into_iter()
            .find(|language| language.name() == name)
            .ok_or_else(|| {
                Error::new(format!("unknown language `{}`", abbreviate(name)))
                    .suggest(name, names)
                    .note(format!("the built-in ones are {}", names.join(", ")))
            })
    }

    /// A built-in name, or the path of a language file.
    pub fn parse(argument: &str) -> Result<Language> {
        let path = Path::new(argument);
        match Language::named(argument) {
            Err(_) if path.exists() => Language::of_source(Source::read(path)?),
            named => named
                .map_err(|e| e.note("a language file will do too, and there is none of this name")),
        }
    }

    /// The language of a file's text. Its name is the file's stem, and its imports lie beside it.
    pub fn of_source(source: Source) -> Result<Language> {
        let name = Path::new(source.name())
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        Language::of_files(&name, files::with_imports(source)?)
    }

    /// The language of some files, each after those that it imports.
    pub fn of_files(name: &str, files: Vec<Source>) -> Result<Language> {
        Ok(Language::File(Loaded::read(name, files)?.into()))
    }

    #[inline]
    fn loaded(&self) -> &Loaded {
        static SEC: LazyLock<Loaded> = LazyLock::new(|| Loaded::built_in("sec"));
        static REF: LazyLock<Loaded> = LazyLock::new(|| Loaded::built_in("ref"));
        static GTLC: LazyLock<Loaded> = LazyLock::new(|| Loaded::built_in("gtlc"));
        match self {
            Language::Sec => &SEC,
            Language::Ref => &REF,
            Language::Gtlc => &GTLC,
            Language::File(loaded) => loaded,
        }
    }

    /// Its name in suites and the protocol.
    pub fn name(&self) -> &str {
        match self {
            Language::Sec => "sec",
            Language::Ref => "ref",
            Language::Gtlc => "gtlc",
            Language::File(loaded) => &loaded.name,
        }
    }

    /// What `--language` takes for it.
    pub fn argument(&self) -> &str {
        match (self, self.files().last()) {
            (Language::File(_), Some(own)) => own.name(),
            _ => self.name(),
        }
    }

    /// Whether it needs no file.
    pub fn is_built_in(&self) -> bool {
        !matches!(self, Language::File(_))
    }

    /// Its files, each after those that it imports.
    pub fn files(&self) -> &[Source] {
        &self.loaded().files
    }

    /// Those of its files that are a user's.
    pub fn own_files(&self) -> impl Iterator<Item = &Source> {
        self.files().iter().filter(|file| !files::is_built_in(file))
    }

    /// What is doubtful in those.
    pub fn warnings(&self) -> Vec<String> {
        let of = |file: &Source| [file.warning(), self.statics().unused(file, Role::Candidate)];
        let of_files = self.own_files().flat_map(of).flatten();
        of_files.chain(self.calculus().doubts.clone()).collect()
    }

    /// Whether it is another language, or imports it.
    pub fn includes(&self, other: &Language) -> bool {
        let is_own = |file: &Source| self.files().iter().any(|own| own.text() == file.text());
        other.files().iter().all(is_own)
    }

    /// Its types and static definitions.
    pub fn statics(&self) -> &Statics {
        &self.loaded().statics
    }

    /// Its forms, with their typing rules and steps.
    #[inline]
    pub fn calculus(&self) -> &Calculus {
        &self.loaded().calculus
    }

    /// The same lattice, printing in quotes each name that would be taken for one of its keywords,
    /// or for a type that a vocabulary declares.
    pub fn adopt(&self, vocabulary: &Vocabulary, lattice: &Arc<Lattice>) -> Arc<Lattice> {
        let keywords = self.calculus().grammar().keywords().iter().copied();
        let declared = vocabulary.declared().iter().map(|own| own.name());
        lattice.reserving(keywords.chain(declared).collect())
    }

    /// Whether a label can occur in its programs or their types, so that the lattice matters.
    pub fn has_labels(&self) -> bool {
        let mut parts = self
            .calculus()
            .grammar()
            .forms()
            .iter()
            .flat_map(|form| form.parts());
        self.statics().vocabulary().has_labels() || parts.any(|part| part.kind == PartKind::Label)
    }

    /// The same forms with the rules that the paper prints, if it prints some for this language.
    pub fn as_printed(&self) -> Option<&'static Calculus> {
        static PRINTED: LazyLock<Loaded> = LazyLock::new(|| Loaded::built_in("printed"));
        (*self == Language::Sec).then(|| &PRINTED.calculus)
    }
}
