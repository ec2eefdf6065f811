//! Languages as data: the forms, typing rules and steps that a language file gives.
//!
//! A file is read in three passes. Its types and clauses become [`Rules`], the notations of its
//! forms become a [`Grammar`], and what stands under each form becomes a [`Rule`].

mod arithmetic;
mod calculus;
mod coverage;
mod files;
mod formula;
mod read;
mod rule;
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

use crate::{Error, Result, Source, abbreviate, rules::Rules};
use itertools::Itertools;
use std::{
    fmt,
    path::Path,
    sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError},
};

/// The languages whose files a user has named.
static GIVEN: Mutex<Vec<Language>> = Mutex::new(vec![]);

/// A language that programs are written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    /// Booleans and functions, as in the paper.
    #[default]
    Sec,
    /// The same with mutable cells and a pc label.
    Ref,
    /// The lambda calculus with the unknown type, and no labels.
    Gtlc,
    /// That of a user's file.
    File(&'static Definition),
}

/// A language's files, and what is read from them. Each is read once, and kept for good.
pub struct Definition {
    name: String,
    /// Each file after those that it imports.
    files: Vec<Source>,
    rules: OnceLock<Result<Arc<Rules>>>,
    calculus: OnceLock<Result<Calculus>>,
}

impl Definition {
    fn new(name: &str, files: Vec<Source>) -> Definition {
        Definition {
            name: name.into(),
            files,
            rules: OnceLock::new(),
            calculus: OnceLock::new(),
        }
    }
}

impl PartialEq for Definition {
    fn eq(&self, other: &Definition) -> bool {
        let is_same = |(a, b): (&Source, &Source)| a.text() == b.text();
        std::ptr::eq(self, other)
            || ((&self.name, self.files.len()) == (&other.name, other.files.len())
                && self.files.iter().zip(&other.files).all(is_same))
    }
}

impl Eq for Definition {}

impl fmt::Debug for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Language {
    /// The languages that need no file.
    pub const BUILT_IN: [Language; 3] = [Language::Sec, Language::Ref, Language::Gtlc];

    /// The built-in language of a name.
    pub fn named(name: &str) -> Result<Language> {
        let names = Language::BUILT_IN.map(Language::name);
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
        let language = Language::of_files(&name, files::with_imports(source)?)?;
        GIVEN
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push(language);
        Ok(language)
    }

    /// The language of a name in a case file or a request: the latest file of that stem that has
    /// been read, or else a built-in one.
    pub fn known(name: &str) -> Result<Language> {
        let given = GIVEN.lock().unwrap_or_else(PoisonError::into_inner);
        let file = given
            .iter()
            .copied()
            .rfind(|language| language.name() == name);
        file.map_or_else(|| Language::named(name), Ok)
    }

    /// The language of some files, each after those that it imports.
    pub fn of_files(name: &str, files: Vec<Source>) -> Result<Language> {
        static READ: Mutex<Vec<&'static Definition>> = Mutex::new(vec![]);
        let new = Definition::new(name, files);
        let mut read = READ.lock().unwrap_or_else(PoisonError::into_inner);
        let definition = read
            .iter()
            .copied()
            .find(|known| **known == new)
            .unwrap_or_else(|| {
                let kept = &*Box::leak(Box::new(new));
                read.push(kept);
                kept
            });
        drop(read);
        let language = Language::File(definition);
        language.read_calculus().map(|_| language)
    }

    fn definition(self) -> &'static Definition {
        static BUILT_IN: LazyLock<[Definition; 3]> = LazyLock::new(|| {
            ["sec", "ref", "gtlc"].map(|name| Definition::new(name, files::built_in(name)))
        });
        match self {
            Language::Sec => &BUILT_IN[0],
            Language::Ref => &BUILT_IN[1],
            Language::Gtlc => &BUILT_IN[2],
            Language::File(definition) => definition,
        }
    }

    fn read_rules(self) -> Result<&'static Arc<Rules>> {
        let rules = self
            .definition()
            .rules
            .get_or_init(|| Rules::load(self, &[]));
        rules.as_ref().map_err(Error::clone)
    }

    fn read_calculus(self) -> Result<&'static Calculus> {
        let read = || read::calculus(self.files(), self.read_rules()?);
        self.definition()
            .calculus
            .get_or_init(read)
            .as_ref()
            .map_err(Error::clone)
    }

    /// Its name in suites and the protocol.
    pub fn name(self) -> &'static str {
        &self.definition().name
    }

    /// What `--language` takes for it.
    pub fn argument(self) -> &'static str {
        match (self, self.files().last()) {
            (Language::File(_), Some(own)) => own.name(),
            _ => self.name(),
        }
    }

    /// Whether it needs no file.
    pub fn is_built_in(self) -> bool {
        !matches!(self, Language::File(_))
    }

    /// Its files, each after those that it imports.
    pub fn files(self) -> &'static [Source] {
        &self.definition().files
    }

    /// Those of its files that are a user's.
    pub fn own_files<'a>(self) -> impl Iterator<Item = &'a Source> {
        self.files().iter().filter(|file| !files::is_built_in(file))
    }

    /// Whether it is another language, or imports it.
    pub fn includes(self, other: Language) -> bool {
        let texts = |language: Language| language.files().iter().map(Source::text);
        texts(other).all(|text| texts(self).contains(text))
    }

    /// Its types and static definitions.
    pub fn rules(self) -> &'static Arc<Rules> {
        self.read_rules()
            .expect("a language is made only of files that load")
    }

    /// Its forms, with their typing rules and steps.
    #[inline]
    pub fn calculus(self) -> &'static Calculus {
        self.read_calculus()
            .expect("a language is made only of files that load")
    }

    /// Whether a label can occur in its programs or their types, so that the lattice matters.
    pub fn has_labels(self) -> bool {
        let mut parts = self
            .calculus()
            .grammar()
            .forms()
            .iter()
            .flat_map(|form| form.parts());
        self.rules().vocabulary().has_labels() || parts.any(|part| part.kind == PartKind::Label)
    }

    /// The same forms with the rules that the paper prints, if it prints some for this language.
    pub fn as_printed(self) -> Option<&'static Calculus> {
        static PRINTED: LazyLock<Definition> =
            LazyLock::new(|| Definition::new("printed", files::built_in("printed")));
        (self == Language::Sec).then(|| Language::File(&PRINTED).calculus())
    }
}
