//! Abstracting Gradual Typing, mechanized for the security calculus of arXiv:1511.01399.
//!
//! This is the stable library interface: run programs, derive operators, and test a Rust implementation
//! in-process. Labels, types and programs are strings in the text notation, and results are [`Json`] as in
//! the adapter protocol. The crates named `agt-*` are internal, and may change in any release.
//!
//! ```
//! use agt::{Lattice, Outcome};
//!
//! let lattice = Lattice::parse("public < secret")?;
//! assert_eq!(lattice.derive("flat", "join", &["secret", "?"])?, "secret");
//!
//! let run = lattice.run("interval", "true@secret :: Bool@? :: Bool@public")?;
//! assert_eq!((run.ty.as_deref(), run.outcome), (Some("Bool@public"), Outcome::Error));
//! # Ok::<(), agt::Error>(())
//! ```
//!
//! [`Calculus`] reads a language file, and its [`Interpreter`] types, runs, draws and shrinks programs.
//! [`Suite::test`] shows how to test an implementation.

mod calculus;
mod testing;

pub use calculus::{Calculus, Interpreter, Program};
pub use serde_json::Value as Json;
pub use testing::{Failure, Implementation, Report, Request, Start, Suite};

use agt_conformance::{
    Reference,
    protocol::{Answer, Setting},
};
use agt_derive::Family;
use agt_harness::Dialect;
use agt_model::{Engine, Semantics};
use agt_spec::Type;
use internment::Intern;
use std::{fmt, sync::Arc};

/// Bad input, or work past a limit. Its text names the place and the cause.
#[derive(Clone)]
pub struct Error {
    inner: agt_spec::Error,
    kind: ErrorKind,
}

/// What an [`Error`] is about. A search may pass over a limit, and should report what is stuck.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An [`Interpreter`] ran a well-typed program that got stuck, which is a fault of its language.
    Stuck,
    /// An [`Interpreter`] ran a program that went past its fuel or another limit.
    Limit,
    /// Anything else, such as bad syntax.
    Other,
}

impl Error {
    /// What it is about.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    fn of(inner: agt_spec::Error) -> Error {
        let kind = ErrorKind::Other;
        Error { inner, kind }
    }

    fn new(message: impl Into<String>) -> Error {
        Error::of(agt_spec::Error::new(message))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.fmt(f)
    }
}

/// Its text too, since that is what `unwrap` and `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

impl std::error::Error for Error {}

/// A finite lattice of security labels.
#[derive(Clone)]
pub struct Lattice {
    inner: Arc<agt_spec::Lattice>,
    warnings: Vec<String>,
}

impl fmt::Debug for Lattice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Lattice({})", self.inner.name())
    }
}

/// What a program comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// The boolean `true`.
    True,
    /// The boolean `false`.
    False,
    /// A function.
    Function,
    /// A run-time error.
    Error,
    /// The program is not well typed.
    TypeError,
    /// `unit`, in the language with references.
    Unit,
    /// A reference to a cell, in that language.
    Reference,
    /// An integer.
    Integer(i64),
    /// Any other value, by the name of its form, such as `pair`.
    Value(&'static str),
}

/// Its name in suites and the protocol.
impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Outcome::True => "true",
            Outcome::False => "false",
            Outcome::Function => "function",
            Outcome::Error => "error",
            Outcome::TypeError => "type-error",
            Outcome::Unit => "unit",
            Outcome::Reference => "reference",
            Outcome::Integer(integer) => return integer.fmt(f),
            Outcome::Value(form) => form,
        })
    }
}

/// A calculus that programs are written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// The paper's, with booleans and functions.
    #[default]
    Sec,
    /// The same with mutable cells and a pc label.
    Ref,
    /// The lambda calculus with the unknown type, and no labels.
    Gtlc,
    /// That of a language file, by its name. It occurs only in a suite that carries the file.
    File(&'static str),
}

impl Language {
    fn internal(self) -> Result<agt_spec::Language, Error> {
        match self {
            Language::Sec => Ok(agt_spec::Language::Sec),
            Language::Ref => Ok(agt_spec::Language::Ref),
            Language::Gtlc => Ok(agt_spec::Language::Gtlc),
            Language::File(name) => Err(Error::new(format!(
                "`{name}` is not built in: `Calculus::load` reads a language file"
            ))),
        }
    }

    fn of(setting: &Setting) -> Language {
        match &setting.language {
            agt_spec::Language::Sec => Language::Sec,
            agt_spec::Language::Ref => Language::Ref,
            agt_spec::Language::Gtlc => Language::Gtlc,
            file => Language::File(Intern::new(file.name().to_string()).as_ref()),
        }
    }
}

/// A program's type and outcome.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// Its type, if it has one.
    pub ty: Option<String>,
    /// Its outcome.
    pub outcome: Outcome,
}

impl Run {
    fn new(lattice: &agt_spec::Lattice, ty: Option<&Type>, outcome: agt_spec::Outcome) -> Run {
        let outcome = match outcome {
            agt_spec::Outcome::Value("true") => Outcome::True,
            agt_spec::Outcome::Value("false") => Outcome::False,
            agt_spec::Outcome::Value("unit") => Outcome::Unit,
            agt_spec::Outcome::FUNCTION => Outcome::Function,
            agt_spec::Outcome::REFERENCE => Outcome::Reference,
            agt_spec::Outcome::Value(form) => Outcome::Value(form),
            agt_spec::Outcome::Integer(integer) => Outcome::Integer(integer),
            agt_spec::Outcome::Error => Outcome::Error,
            agt_spec::Outcome::TypeError => Outcome::TypeError,
        };
        Run {
            ty: ty.map(|ty| lattice.show(ty)),
            outcome,
        }
    }
}

impl Lattice {
    /// Reads one lattice as `--lattice` does: a built-in, a construction, inline text, or a file's path.
    pub fn parse(argument: &str) -> Result<Lattice, Error> {
        let selection = agt_spec::lattice::select(argument, false).map_err(Error::of)?;
        Ok(Lattice {
            warnings: selection.warnings.clone(),
            inner: Arc::new(selection.only().map_err(Error::of)?),
        })
    }

    /// What was doubtful in reading it, such as a comma within a name.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The labels' names, in listing order.
    pub fn labels(&self) -> &[String] {
        self.inner.names()
    }

    /// The edges of the Hasse diagram, each as (lower, upper).
    pub fn covers(&self) -> Vec<(&str, &str)> {
        self.inner
            .covers()
            .iter()
            .map(|&(lower, upper)| (self.inner.name_of(lower), self.inner.name_of(upper)))
            .collect()
    }

    /// Derives one result of a built-in operator by enumeration. The abstraction is `flat`, `interval`,
    /// `powerset` or the path of a file of `gamma` clauses. The result is a string, a boolean, or
    /// `null` where the operator is undefined.
    pub fn derive(&self, abstraction: &str, op: &str, args: &[&str]) -> Result<Json, Error> {
        self.derive_in(Language::Sec, abstraction, op, args)
    }

    /// [`Lattice::derive`], with the types and the operators of a language.
    pub fn derive_in(
        &self,
        language: Language,
        abstraction: &str,
        op: &str,
        args: &[&str],
    ) -> Result<Json, Error> {
        Calculus(language.internal()?).derive(self, abstraction, op, args)
    }

    /// Types and runs a program under the `interval`, `flat`, `powerset`, `paper` or `static` semantics.
    /// Bad syntax and running out of fuel are errors; a type error and a run-time error are outcomes.
    pub fn run(&self, semantics: &str, program: &str) -> Result<Run, Error> {
        self.run_in(Language::Sec, semantics, program)
    }

    /// [`Lattice::run`], for a program of a language. `ref` has the semantics `unchecked` in place of `paper`.
    ///
    /// ```
    /// use agt::{Language, Lattice, Outcome};
    ///
    /// let program = "let cell = ref[Bool] true in if true@H :: Bool then cell := false else unit";
    /// let lattice = Lattice::parse("two")?;
    /// assert_eq!(lattice.run_in(Language::Ref, "interval", program)?.outcome, Outcome::Error);
    /// assert_eq!(lattice.run_in(Language::Ref, "unchecked", program)?.outcome, Outcome::Unit);
    /// # Ok::<(), agt::Error>(())
    /// ```
    pub fn run_in(&self, language: Language, semantics: &str, program: &str) -> Result<Run, Error> {
        let engine = Engine::Written(language.internal()?.rules());
        let semantics = Semantics::named(engine.language(), semantics).map_err(Error::of)?;
        let setting = Setting::new(&self.inner, engine.rules(), Family::Flat, semantics);
        let Answer::Run(ty, outcome) =
            ask(&setting, engine, "run", &[program]).map_err(Error::of)?
        else {
            unreachable!("`run` gives a type and an outcome")
        };
        Ok(Run::new(&setting.lattice, ty.as_ref(), outcome))
    }
}

fn ask(setting: &Setting, engine: Engine, op: &str, args: &[&str]) -> agt_spec::Result<Answer> {
    let args: Vec<Json> = args.iter().map(|&arg| arg.into()).collect();
    Reference::new(setting.clone(), engine)
        .open()
        .ask(op, &setting.question(op, &args, true)?)
}
