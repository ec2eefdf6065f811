//! Languages from files, and their programs.

use crate::{Error, ErrorKind, Json, Lattice, Run, ask};
use agt_conformance::protocol::Setting;
use agt_derive::Family;
use agt_generate::{Draw, Inputs, Scenario, shrink};
use agt_harness::Dialect;
use agt_model::{Engine, Model, Semantics};
use agt_spec::{Language, Random, Source, Term, Type, limits};
use itertools::Itertools;
use std::{
    fmt,
    hash::{Hash, Hasher},
    sync::Arc,
};

/// Attempts at one random program.
const ATTEMPTS: u64 = 200;

/// About the fewest nodes that a random program is meant to have.
const FEWEST_NODES: usize = 3;

/// A language with its rules: a built-in one, or that of a language file.
///
/// ```
/// use agt::{Calculus, Lattice, Outcome};
///
/// let file = "
/// import gtlc
///
/// term half `half e` right 80
///   e : Int
///   --- Thalf
///   Int
///   step Rhalf `half n` --> `{n / 2}`
/// ";
/// let calculus = Calculus::from_text("halves.agt", file)?;
/// let interpreter = calculus.interpreter(&Lattice::parse("two")?, "interval")?;
///
/// let program = interpreter.parse("half (9 :: ?)")?;
/// assert_eq!(interpreter.type_of(&program)?.as_deref(), Some("Int"));
/// assert_eq!(interpreter.run(&program)?.outcome, Outcome::Integer(4));
/// # Ok::<(), agt::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Calculus(pub(crate) Language);

impl Calculus {
    /// Reads whatever `--language` takes: `sec`, `ref`, `gtlc` or a file's path.
    pub fn load(argument: &str) -> Result<Calculus, Error> {
        Language::parse(argument).map(Calculus).map_err(Error::of)
    }

    /// Reads the text of a language file, as if it lay at a path. The path's stem is the language's
    /// name, and the files that it imports are read from beside it.
    pub fn from_text(path: &str, text: &str) -> Result<Calculus, Error> {
        let language = Language::of_source(Source::new(path, text));
        language.map(Calculus).map_err(Error::of)
    }

    /// Its name in suites and the protocol.
    pub fn name(&self) -> &str {
        self.0.name()
    }

    /// What was doubtful in reading its files.
    pub fn warnings(&self) -> Vec<String> {
        self.0.warnings()
    }

    /// The names of its gradual operators, such as `join` and `interior.subtype`.
    pub fn operators(&self) -> Vec<String> {
        let operators = self.0.statics().operators().iter();
        operators.map(|op| op.name.clone()).unique().collect()
    }

    /// One result of one of those, as [`Lattice::derive`] gives it.
    pub fn derive(
        &self,
        lattice: &Lattice,
        abstraction: &str,
        op: &str,
        args: &[&str],
    ) -> Result<Json, Error> {
        let rules = self.0.rules();
        let family = Family::parse(abstraction, &rules).map_err(Error::of)?;
        let setting = Setting::new(&lattice.inner, &rules, family, Semantics::INTERVAL);
        let op = &rules.named(op).map_err(Error::of)?[0].name;
        let answer = ask(&setting, Engine::Derived(rules.clone()), op, args).map_err(Error::of)?;
        Ok(setting.result(&answer))
    }

    /// Its programs on a lattice, under whatever `--semantics` takes. The default there is `interval`.
    pub fn interpreter(&self, lattice: &Lattice, semantics: &str) -> Result<Interpreter, Error> {
        let rules = self.0.rules();
        let semantics = Semantics::parse(semantics, &rules).map_err(Error::of)?;
        let model = Model::new(&lattice.inner, &semantics, &Engine::suiting(&rules));
        Ok(Interpreter {
            model: model.and_then(Model::for_programs).map_err(Error::of)?,
            inputs: Inputs::default(),
        })
    }
}

/// A term, which may have free variables. It prints in the text notation.
#[derive(Clone)]
pub struct Program {
    term: Term,
    language: Language,
    lattice: Arc<agt_spec::Lattice>,
}

impl Program {
    /// The name of its outermost form, such as `app`. That of a variable is `var`.
    pub fn form(&self) -> &str {
        self.term.form().name()
    }

    /// Its immediate subterms, from the left.
    pub fn children(&self) -> Vec<Program> {
        self.term.children().map(|term| self.with(term)).collect()
    }

    /// It and every term within it, outermost first.
    pub fn subterms(&self) -> Vec<Program> {
        self.term.subterms().map(|term| self.with(term)).collect()
    }

    fn with(&self, term: &Term) -> Program {
        Program {
            term: term.clone(),
            ..self.clone()
        }
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.lattice.show(&self.term))
    }
}

/// Two are equal if they print alike.
impl PartialEq for Program {
    fn eq(&self, other: &Program) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for Program {}

impl Hash for Program {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_string().hash(state);
    }
}

impl fmt::Debug for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Program({self})")
    }
}

/// What reads, types, runs and draws the programs of one language, lattice and semantics.
///
/// Threads may share it. A program of another interpreter is read again from its text, so a
/// keyword that this language lacks becomes a variable.
///
/// ```
/// use agt::{Calculus, Lattice, Outcome, Program};
///
/// let interpreter = Calculus::load("sec")?.interpreter(&Lattice::parse("two")?, "interval")?;
/// let fails = |program: &Program| {
///     interpreter.run(program).is_ok_and(|run| run.outcome == Outcome::Error)
/// };
/// let found = (0..1000).flat_map(|seed| interpreter.draw(seed)).find(fails).unwrap();
/// let smaller = interpreter.shrink(&found, fails)?;
/// assert!(fails(&smaller) && smaller.subterms().len() <= found.subterms().len());
/// # Ok::<(), agt::Error>(())
/// ```
pub struct Interpreter {
    model: Model,
    inputs: Inputs,
}

impl fmt::Debug for Interpreter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (language, lattice) = (self.language().name(), self.model.lattice().name());
        let semantics = self.model.semantics().name();
        write!(f, "Interpreter({language}, {lattice}, {semantics})")
    }
}

impl Interpreter {
    /// Reads a program in the text notation.
    pub fn parse(&self, text: &str) -> Result<Program, Error> {
        let notation = self.model.rules().notation(self.model.lattice());
        let term = Source::parsing("the program", text, |text| notation.parse_term(text));
        term.map(|term| self.program(term)).map_err(Error::of)
    }

    /// A program's type. It has none if it is ill typed, or has a free variable.
    pub fn type_of(&self, program: &Program) -> Result<Option<String>, Error> {
        let ty = self
            .model
            .open()
            .interpreter()
            .try_type_of(&self.term(program)?);
        let ty = self.model.trusted().and(ty).map_err(Error::of)?;
        Ok(ty.map(|ty| self.model.lattice().show(&ty)))
    }

    /// Types and runs a program. A type error and a run-time error are outcomes. Getting stuck and
    /// running out of the default fuel are errors, each of its own [`ErrorKind`].
    pub fn run(&self, program: &Program) -> Result<Run, Error> {
        self.run_with_fuel(program, limits::FUEL)
    }

    /// [`Interpreter::run`], with so many steps for its fuel.
    pub fn run_with_fuel(&self, program: &Program, fuel: u64) -> Result<Run, Error> {
        let (handle, term) = (self.model.open(), self.term(program)?);
        let run = handle.interpreter().run(&term, fuel);
        let outcome = handle.interpreter().plain().outcome(&term, &run, fuel);
        let kind = match run.stuck() {
            Some(_) => ErrorKind::Stuck,
            None => ErrorKind::Limit,
        };
        let outcome = self.model.trusted().and(outcome);
        let outcome = outcome.map_err(|inner| Error { inner, kind })?;
        Ok(Run::new(self.model.lattice(), run.ty(), outcome))
    }

    /// Why a program gives no value, as `agt run` says it. One that gives a value has no reason.
    pub fn explain(&self, program: &Program) -> Result<Option<String>, Error> {
        // It is read again, so that the reason can point into its text.
        let (handle, text) = (self.model.open(), program.to_string());
        let (machine, term) = (handle.interpreter(), self.parse(&text)?.term);
        let run = machine.run(&term, limits::FUEL);
        let why = machine.plain().explain(&term, &run, limits::FUEL);
        self.model.trusted().map_err(Error::of)?;
        Ok(why.map(|why| why.within(&Source::new("the program", &text)).render(false)))
    }

    /// The random program of a seed, which is closed and well typed.
    pub fn draw(&self, seed: u64) -> Result<Program, Error> {
        let handle = self.model.open();
        let generator = handle.generator();
        let attempt = |attempt: u64| {
            let term = Draw::new(generator, Random::new(seed, attempt))
                .searching()
                .closed(FEWEST_NODES)?;
            generator.interpreter.type_of(&term).map(|_| term)
        };
        let term = (0..ATTEMPTS).find_map(attempt);
        let none = || Error::new("no closed, well-typed program could be drawn");
        term.map(|term| self.program(term)).ok_or_else(none)
    }

    /// The random program of a seed whose one free variable is `x`. If `x` has the type `input`,
    /// the program has the type `result`. One whose outcome depends on `x` is preferred.
    pub fn draw_open(&self, seed: u64, input: &str, result: &str) -> Result<Program, Error> {
        let (handle, input, result) = (
            self.model.open(),
            self.ty("the input type", input)?,
            self.ty("the result type", result)?,
        );
        let generator = handle.generator();
        let values = self.inputs.of(generator, &input);
        let values: Vec<&Term> = values.iter().take(2).collect();
        let attempt = |attempt: u64| {
            let draw = Draw::new(generator, Random::new(seed, attempt)).searching();
            let term = Scenario::open(draw, &input, &values, &result)?;
            let is_open = generator.interpreter.type_of(&term).is_none();
            (is_open && generator.type_with(&input, &term)? == result).then_some(term)
        };
        let term = (0..ATTEMPTS)
            .filter(|_| !values.is_empty())
            .find_map(attempt);
        term.map(|term| self.program(term)).ok_or_else(|| {
            let [input, result] = [&input, &result].map(|ty| self.model.lattice().brief(ty));
            Error::new(format!(
                "no program from {input} to {result} could be drawn"
            ))
        })
    }

    /// A program with a value for its variable `x`, at the type `input`. It is
    /// `let x : input = value in open`, in whichever forms the language has for that.
    pub fn close(&self, open: &Program, input: &str, value: &Program) -> Result<Program, Error> {
        let (input, idioms) = (self.ty("the input type", input)?, &self.model.kit().idioms);
        let closed = idioms.bind_at(&"x".into(), &input, self.term(value)?, self.term(open)?);
        Ok(self.program(closed))
    }

    /// A program that is as small as could be found, and of which `fails` is still true. `fails`
    /// is also asked about programs that are ill typed.
    pub fn shrink(
        &self,
        program: &Program,
        mut fails: impl FnMut(&Program) -> bool,
    ) -> Result<Program, Error> {
        let (handle, term) = (self.model.open(), self.term(program)?);
        if !fails(program) {
            return Err(Error::new("the program does not fail, so it is not shrunk"));
        }
        let mut still_fails = |term: &Term| fails(&self.program(term.clone()));
        Ok(self.program(shrink(handle.generator(), term, &mut still_fails)))
    }

    fn language(&self) -> &Language {
        self.model.rules().language()
    }

    fn program(&self, term: Term) -> Program {
        Program {
            term,
            language: self.language().clone(),
            lattice: self.model.lattice().clone(),
        }
    }

    /// A program's term in this language and on this lattice.
    fn term(&self, program: &Program) -> Result<Term, Error> {
        let is_own = Arc::ptr_eq(&program.lattice, self.model.lattice())
            && program.language == *self.language();
        match is_own {
            true => Ok(program.term.clone()),
            false => self.parse(&program.to_string()).map(|own| own.term),
        }
    }

    /// Reads a type that a program may have.
    fn ty(&self, name: &str, text: &str) -> Result<Type, Error> {
        let notation = self.model.rules().notation(self.model.lattice());
        let ty = Source::parsing(name, text, |text| notation.parse_annotation(text));
        let ty = ty.map_err(Error::of)?;
        match ty.is_static() || self.model.semantics().family().is_some() {
            true => Ok(ty),
            false => Err(Error::new(format!(
                "{name} is {}, and the static language has no `?`",
                self.model.lattice().brief(&ty)
            ))),
        }
    }
}
