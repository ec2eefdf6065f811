//! The reference implementation of every operation.

use crate::{
    Engine, Handle, Model,
    protocol::{Answer, PROGRAM_OPS, Question, Setting},
    written::{self, Written},
};
use agt_derive::{Derived, Solver};
use agt_interp::{Algorithmic, DEFAULT_FUEL};
use agt_spec::{Error, Result, Value};
use itertools::Itertools;
use std::{cell::OnceCell, sync::OnceLock};

/// Answers in one setting. Each part is built when first needed, since a large lattice may not allow all.
pub struct Reference {
    /// The setting.
    pub setting: Setting,
    engine: Engine,
    written: OnceLock<Result<Algorithmic>>,
    derived: OnceLock<Result<Derived>>,
    model: OnceLock<Result<Model>>,
}

fn lend<T>(built: &Result<T>) -> Result<&T> {
    built.as_ref().map_err(Error::clone)
}

impl Reference {
    /// The answers of an engine, which must be for the setting's language.
    pub fn new(setting: Setting, engine: Engine) -> Reference {
        Reference {
            setting,
            engine,
            written: OnceLock::new(),
            derived: OnceLock::new(),
            model: OnceLock::new(),
        }
    }

    /// The hand-written reference.
    pub fn written(setting: Setting) -> Reference {
        let engine = Engine::Written(setting.language());
        Reference::new(setting, engine)
    }

    /// The names of the operations. It answers none on types if the setting declares one that it has no definitions for.
    pub fn operations(&self) -> Vec<&str> {
        let operators = self.engine.rules().operators();
        let is_answered = |name: &&str| {
            self.knows_the_types() || !operators.iter().any(|op| op.name == *name && op.on_types())
        };
        operators
            .iter()
            .map(|op| op.name.as_str())
            .filter(is_answered)
            .chain(PROGRAM_OPS)
            .unique()
            .collect()
    }

    fn knows_the_types(&self) -> bool {
        self.setting.vocabulary.declared().iter().all(|declared| {
            self.engine
                .rules()
                .vocabulary()
                .constructors()
                .contains(declared)
        })
    }

    /// The derived operators.
    pub fn derived(&self) -> Result<&Derived> {
        lend(self.derived.get_or_init(|| {
            Derived::new(
                self.engine.rules().clone(),
                self.setting.lattice.clone(),
                &self.setting.family,
            )
        }))
    }

    /// The semantics.
    pub fn model(&self) -> Result<&Model> {
        let Setting {
            lattice, semantics, ..
        } = &self.setting;
        lend(
            self.model
                .get_or_init(|| Model::new(lattice, semantics, &self.engine)),
        )
    }

    /// The answers for one thread.
    pub fn open(&self) -> Respondent<'_> {
        Respondent {
            reference: self,
            solver: OnceCell::new(),
            handle: OnceCell::new(),
        }
    }
}

/// One thread's use of a [`Reference`].
pub struct Respondent<'a> {
    reference: &'a Reference,
    solver: OnceCell<Result<Solver<'a>>>,
    handle: OnceCell<Result<Handle<'a>>>,
}

impl Respondent<'_> {
    /// Answers a question.
    pub fn ask(&self, op: &str, question: &Question) -> Result<Answer> {
        let answer = self.answer(op, question);
        self.reference
            .model
            .get()
            .into_iter()
            .flatten()
            .try_for_each(Model::trusted)
            .and(answer)
    }

    fn answer(&self, op: &str, question: &Question) -> Result<Answer> {
        let reference = self.reference;
        match question {
            Question::Values(args) => {
                let operator = reference.engine.rules().applicable(op, args)?;
                if operator.on_types() && !reference.knows_the_types() {
                    return Err(
                        Error::new("`start` declares types that have no definitions here")
                            .note("give their file with --spec"),
                    );
                }
                if matches!(reference.engine, Engine::Derived(_))
                    || !reference.setting.family.is_built_in()
                {
                    let abstraction = reference.derived()?.abstraction();
                    if let Some(foreign) = Value::labels_of(args)
                        .into_iter()
                        .find(|&g| !abstraction.has(g))
                    {
                        return Err(Error::new(format!(
                            "{} is not a label of {}",
                            abstraction.lattice().brief(&foreign),
                            abstraction.family().name()
                        )));
                    }
                    return lend(
                        self.solver
                            .get_or_init(|| reference.derived().map(Derived::solver)),
                    )?
                    .apply(operator, args)
                    .map(Answer::Value);
                }
                let operators = reference.written.get_or_init(|| {
                    written::operators(&reference.setting.lattice, &reference.setting.family)
                });
                Ok(Answer::Value(lend(operators)?.apply(op, args)))
            }
            Question::Program(term) => {
                let interpreter = lend(
                    self.handle
                        .get_or_init(|| reference.model().map(Model::open)),
                )?
                .interpreter();
                if op == "typecheck" {
                    return match interpreter.judge(&[], term) {
                        Err(error) if error.is_limit() => {
                            Err(interpreter.explain_type_error(&error))
                        }
                        typed => Ok(Answer::Value(
                            typed.ok().map(|derivation| Value::from(&derivation.ty)),
                        )),
                    };
                }
                let run = interpreter.run(term, DEFAULT_FUEL);
                let no_outcome = || {
                    Error::new(
                        interpreter
                            .explain(&run, DEFAULT_FUEL)
                            .map_or(String::new(), |error| error.message().into()),
                    )
                };
                Ok(Answer::Run(
                    run.ty().cloned(),
                    run.outcome().ok_or_else(no_outcome)?,
                ))
            }
        }
    }
}
