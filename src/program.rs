//! A program to type or run, and the lattice, language and semantics that go with it.

use crate::{
    heading::{self, heading},
    inputs::{Calculus, Lattices, Specs, family, one_semantics, read},
    output::{Printing, Typeset, warn, warn_if_idle},
};
use agt_model::{Engine, Model, Semantics};
use agt_spec::{
    Error, Language, Lattice, Result, Source, Term,
    json::read_json,
    lattice::{Gaps, select_orders},
    notation::Notation,
};
use serde_json::Value as Json;
use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

#[derive(clap::Args)]
pub struct Program {
    /// The program's file, or - for standard input. It is in text or in tree notation, and may begin with the
    /// comments `# lattice: L` and `# language: L`
    #[arg(required_unless_present = "text", conflicts_with = "text")]
    file: Option<PathBuf>,
    /// The program itself
    #[arg(
        short = 'e',
        long = "expression",
        value_name = "TEXT",
        allow_hyphen_values = true
    )]
    text: Option<String>,
    #[command(flatten)]
    design: Design,
    #[command(flatten)]
    pub printing: Printing,
}

/// The flags that say how programs are read and run.
#[derive(Clone, clap::Args)]
pub struct Design {
    #[command(flatten)]
    pub lattices: Lattices,
    /// interval, flat, powerset, paper (sec), unchecked (ref) or static [default: interval]
    #[arg(long, short, value_name = "S")]
    pub semantics: Option<String>,
    /// Protected reduction with evidence from this abstraction, which may be a file of gamma clauses
    #[arg(long, short, value_name = "A")]
    pub abstraction: Option<String>,
    #[command(flatten)]
    pub specs: Specs,
    /// Use the derived operators. --spec implies this
    #[arg(long)]
    derived: bool,
}

pub struct Loaded {
    pub model: Model,
    pub source: Source,
    pub term: Term,
}

/// A lattice's argument with its file looked for beside the program first.
fn beside(program: &Path, argument: &str) -> String {
    let (prefix, name) = argument
        .strip_prefix("dual:")
        .map_or(("", argument), |name| ("dual:", name));
    let path = program.with_file_name(name);
    if path.is_file() && Lattice::built_in(name).is_err() {
        format!("{prefix}{}", path.display())
    } else {
        argument.into()
    }
}

impl Design {
    /// The same with what a program's heading states, wherever no flag overrides that.
    pub fn following(&self, source: &Source) -> Result<Design> {
        heading::doubts(source).into_iter().for_each(warn);
        let (mut design, heading) = (self.clone(), heading(source));
        if let Some(stated) = heading
            .stated("language")
            .filter(|_| self.specs.calculus.language.is_none())
        {
            let nearby = Path::new(source.name()).with_file_name(stated);
            let is_nearby = nearby.is_file() && Language::named(stated).is_err();
            design.specs.calculus = Calculus::of(&if is_nearby {
                nearby.to_string_lossy()
            } else {
                stated.into()
            });
            design.specs.calculus.language().map_err(|e| {
                if e.is_placed() {
                    e
                } else {
                    heading.locate(e, stated)
                }
            })?;
        }
        if let Some(stated) = heading
            .stated("lattice")
            .filter(|_| self.lattices.lattice.is_empty())
        {
            design
                .lattices
                .lattice
                .push(beside(Path::new(source.name()), stated));
            let advice = |e: Error| {
                e.note(format!(
                    "{} names this lattice, and --lattice overrides that",
                    source.name()
                ))
            };
            select_orders(&design.lattices.lattice[0], Gaps::Kept).map_err(advice)?;
        }
        Ok(design)
    }

    /// The semantics, whose results are to be printed in a format. JSON calls no element by its name.
    pub fn model(&self, format: Typeset) -> Result<Model> {
        let lattice = self.lattices.one()?;
        let lattices = std::slice::from_ref(&lattice);
        let rules = self.specs.rules(lattices)?;
        let named = self
            .semantics
            .as_deref()
            .map_or(Ok(Semantics::INTERVAL), |name| {
                one_semantics(name, &rules, lattices)
            })?;
        warn_if_idle(
            self.derived && named.family().is_none(),
            "--derived",
            "on the static language",
        );
        let semantics = match (named, &self.abstraction) {
            (named, None) => named,
            (Semantics::Protected(own), Some(name)) => {
                warn_if_idle(
                    self.semantics.is_some() && own.name() != name,
                    "--semantics",
                    "beside --abstraction, which chooses the evidence",
                );
                Semantics::Protected(family(name, &rules, lattices)?)
            }
            (named, Some(_)) => {
                return Err(Error::new(format!(
                    "--abstraction cannot change the evidence of `{}`",
                    named.name()
                )));
            }
        };
        let lattice = match semantics.family().filter(|_| format != Typeset::Json) {
            Some(family) => family.naming(&lattice)?,
            None => lattice,
        };
        let engine = if self.derived {
            Engine::Derived(rules)
        } else {
            Engine::suiting(&rules)
        };
        Model::new(&lattice, &semantics, &engine)?.for_programs()
    }
}

/// Reads a program in either notation.
pub fn parse(notation: Notation, source: &Source) -> Result<Term> {
    let is_tree = source
        .text()
        .trim_start()
        .strip_prefix('[')
        .is_some_and(|rest| rest.trim_start().starts_with('"'));
    if is_tree {
        read_json::<Json>(source.text()).and_then(|json| notation.read_term(&json))
    } else {
        notation.parse_term(source.text())
    }
}

/// An error in a program, with advice if the program looks written for the language with references.
fn with_hint(error: Error, language: &Language, lattice: &Arc<Lattice>, source: &Source) -> Error {
    let uses_references = |term: &Term| term.subterms().any(|term| term.form().name() == "unit");
    let is_of_sec = || parse(Language::Sec.rules().notation(lattice), source).is_ok();
    match parse(Language::Ref.rules().notation(lattice), source) {
        Ok(term) if *language == Language::Sec && (uses_references(&term) || !is_of_sec()) => error.note(
            "this is a program with references: give `--language ref`, or begin it with `# language: ref`",
        ),
        _ => error,
    }
}

impl Loaded {
    pub fn new(model: Model, source: Source) -> Result<Loaded> {
        let (rules, lattice) = (model.rules(), model.lattice());
        let term = parse(rules.notation(lattice), &source)
            .map_err(|e| with_hint(e, rules.language(), lattice, &source).within(&source))?;
        Ok(Loaded {
            model,
            source,
            term,
        })
    }

    /// An error of this program, with its place.
    pub fn locate(&self, error: Error, is_type_error: bool) -> Error {
        let error = if is_type_error {
            with_hint(
                error,
                self.model.rules().language(),
                self.model.lattice(),
                &self.source,
            )
        } else {
            error
        };
        error.within(&self.source)
    }
}

impl Program {
    pub fn load(&self) -> Result<Loaded> {
        self.printing.warn_if_idle();
        let source = match &self.file {
            Some(path) if path.as_os_str() == "-" => {
                Source::from_reader("<stdin>", std::io::stdin())
                    .inspect(|source| source.warning().into_iter().for_each(warn))?
            }
            Some(path) => read(path)?,
            None => Source::new("-e", self.text.as_deref().unwrap_or_default()),
        };
        Loaded::new(
            self.design
                .following(&source)?
                .model(self.printing.format)?,
            source,
        )
    }
}
