//! Tests a Rust implementation in-process, with the questions and answers of the adapter protocol.

use crate::{Calculus, Error, Json, Language, Lattice};
use agt_conformance::suite::{self, CaseFile, Export, Loaded};
use agt_harness::{Dialect, suite::Format};
use std::path::Path;

/// The setting of the requests that follow.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Start<'a> {
    /// The lattice.
    pub lattice: Lattice,
    /// The abstraction, which operators follow.
    pub abstraction: &'a str,
    /// The semantics, which programs follow.
    pub semantics: &'a str,
    /// If either of those is not built in, its sets of labels beside the singletons and the whole.
    pub sets: Vec<Vec<String>>,
    /// The language.
    pub language: Language,
    /// Its rules, which for a language file the suite carries.
    pub calculus: Calculus,
    /// The declarations of any types beside the language's own, such as `Pair@a(S, T)`.
    pub types: Vec<String>,
}

/// One question, in both notations.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request<'a> {
    /// The operation.
    pub op: &'a str,
    /// Its arguments in text notation.
    pub args: Vec<String>,
    /// The same in tree notation.
    pub trees: Vec<Json>,
}

/// An implementation under test.
pub trait Implementation {
    /// Takes up a setting, and names the operations that it supports there. The rest are skipped.
    fn start(&mut self, start: &Start<'_>) -> Vec<String>;
    /// A result in either notation, which is `null` where it is undefined, or why there is none.
    fn answer(&mut self, request: &Request<'_>) -> Result<Json, String>;
}

/// A case that an implementation failed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Failure {
    /// The case's id.
    pub id: String,
    /// Its lattice.
    pub lattice: Lattice,
    /// Its abstraction, which operators follow.
    pub abstraction: String,
    /// Its semantics, which programs follow.
    pub semantics: String,
    /// Its operation.
    pub op: String,
    /// Its arguments in text notation.
    pub args: Vec<String>,
    /// The right result.
    pub expected: Json,
    /// What the implementation gave.
    pub actual: Result<Json, String>,
}

/// How an implementation fared.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// Cases that it passed.
    pub passed: usize,
    /// Cases whose operation it does not support.
    pub skipped: usize,
    /// Long loops, which are not asked.
    pub not_asked: usize,
    /// Cases that it failed, in the suite's order.
    pub failures: Vec<Failure>,
}

impl Report {
    /// Whether some case passed and none failed.
    pub fn is_success(&self) -> bool {
        self.passed > 0 && self.failures.is_empty()
    }
}

/// A conformance suite.
#[derive(Clone, Debug)]
pub struct Suite {
    files: Vec<CaseFile>,
    warnings: Vec<String>,
}

impl Calculus {
    /// The suite that `agt export` gives on some lattices, or with none on its usual ones.
    pub fn export(&self, lattices: &[Lattice]) -> Result<Suite, Error> {
        let lattices: Vec<_> = lattices
            .iter()
            .map(|lattice| lattice.inner.clone())
            .collect();
        let export = match lattices.is_empty() {
            true => Export::standard(&[], &[], self.0.rules()).map_err(Error::of)?,
            false => Export::new(&lattices, &[], &[], self.0.rules()),
        };
        let files = export.build(&()).map_err(Error::of)?.files;
        match files.is_empty() {
            true => Err(Error::new(
                "there is no suite: it has no case, or a hand-written operator is wrong, as `agt export` shows",
            )),
            false => Ok(Suite::new(Loaded {
                files,
                warnings: vec![],
            })),
        }
    }
}

impl Suite {
    pub(crate) fn new(Loaded { files, warnings }: Loaded) -> Suite {
        let mut suite = Suite { files, warnings };
        if suite.is_empty() {
            suite.warnings.push("the suite has no cases".into());
        }
        suite
    }

    /// The standard suite, which is part of the library.
    pub fn standard() -> Result<Suite, Error> {
        Suite::standard_in(Language::Sec)
    }

    /// The standard suite of a language.
    pub fn standard_in(language: Language) -> Result<Suite, Error> {
        suite::standard(&language.internal()?)
            .map(Suite::new)
            .map_err(Error::of)
    }

    /// A folder that `agt export` wrote, or one case file.
    pub fn load(path: impl AsRef<Path>) -> Result<Suite, Error> {
        agt_harness::suite::load(path.as_ref(), &[][..])
            .map(Suite::new)
            .map_err(Error::of)
    }

    /// Writes it to a folder in YAML, as `agt export` does, in place of the suite that is there. One
    /// with no case is refused.
    pub fn save(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        if self.is_empty() {
            return Err(Error::new("the suite has no cases, so nothing is written"));
        }
        let mut files = self.files.clone();
        for file in &mut files {
            // One that was read is named by its path.
            let path = Path::new(&file.name);
            if path
                .extension()
                .is_some_and(|end| ["yaml", "yml", "json"].iter().any(|own| end == *own))
            {
                file.name = path
                    .file_stem()
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into();
            }
        }
        let rendered = agt_harness::suite::render(&files, Format::Yaml);
        agt_harness::suite::store(folder.as_ref(), &rendered).map_err(Error::of)
    }

    /// How many cases it has.
    pub fn len(&self) -> usize {
        self.files.iter().map(|file| file.cases.len()).sum()
    }

    /// Whether it has none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// What was doubtful in reading it, such as a case file that is left out.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Asks an implementation every case that it supports, and compares the results by meaning.
    /// The long loops, which `agt test` asks only with `--tag long`, are left out.
    ///
    /// ```
    /// use agt::{Implementation, Json, Request, Start, Suite};
    ///
    /// /// Believes that everything flows to everything.
    /// struct Careless;
    ///
    /// impl Implementation for Careless {
    ///     fn start(&mut self, _: &Start) -> Vec<String> {
    ///         vec!["flows".into()]
    ///     }
    ///
    ///     fn answer(&mut self, _: &Request) -> Result<Json, String> {
    ///         Ok(true.into())
    ///     }
    /// }
    ///
    /// let report = Suite::standard()?.test(&mut Careless);
    /// assert!(!report.is_success());
    /// assert_eq!(report.failures[0].expected, false);
    /// # Ok::<(), agt::Error>(())
    /// ```
    pub fn test(&self, implementation: &mut dyn Implementation) -> Report {
        let mut report = Report::default();
        for CaseFile { setting, cases, .. } in &self.files {
            let start = Start {
                lattice: Lattice {
                    inner: setting.lattice.clone(),
                    warnings: vec![],
                },
                abstraction: setting.family.name(),
                semantics: setting.semantics.name(),
                sets: setting.own_sets().unwrap_or_default(),
                language: Language::of(setting),
                calculus: Calculus(setting.language.clone()),
                types: setting
                    .vocabulary
                    .declared()
                    .iter()
                    .map(ToString::to_string)
                    .collect(),
            };
            let ops = implementation.start(&start);
            for case in cases {
                if case.is_long() {
                    report.not_asked += 1;
                    continue;
                } else if !ops.contains(&case.op) {
                    report.skipped += 1;
                    continue;
                }
                let request = Request {
                    op: &case.op,
                    args: setting.texts(&case.question),
                    trees: setting.trees(&case.question),
                };
                match implementation.answer(&request) {
                    Ok(result)
                        if setting
                            .answers(&case.op, &result)
                            .is_ok_and(|answers| answers.contains(&case.expected)) =>
                    {
                        report.passed += 1
                    }
                    actual => report.failures.push(Failure {
                        id: case.id.clone(),
                        lattice: start.lattice.clone(),
                        abstraction: start.abstraction.into(),
                        semantics: start.semantics.into(),
                        op: case.op.clone(),
                        args: request.args,
                        expected: setting.result(&case.expected),
                        actual,
                    }),
                }
            }
        }
        report
    }
}
