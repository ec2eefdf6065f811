//! The reference implementation of every operation.

use crate::protocol::{Answer, PROGRAM_OPS, Question, Setting};
use agt_derive::{Derived, Solver};
use agt_interp::NoAnswer;
use agt_language::{Run, machine::Interpreter};
use agt_model::{
    Engine, Handle, Model,
    written::{self, Opponent, Written},
};
use agt_spec::{Error, Result, Term, Value, limits};
use itertools::Itertools;
use std::{borrow::Cow, cell::OnceCell, sync::OnceLock};

/// Answers in one setting. Each part is built when first needed, since a large lattice may not allow all.
pub struct Reference {
    /// The setting.
    pub setting: Setting,
    /// Whether programs run on the plain stepper.
    pub is_plain: bool,
    engine: Engine,
    written: OnceLock<Result<Box<dyn Written>>>,
    opponent: OnceLock<Result<Option<Opponent>>>,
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
            is_plain: false,
            engine,
            written: OnceLock::new(),
            opponent: OnceLock::new(),
            derived: OnceLock::new(),
            model: OnceLock::new(),
        }
    }

    /// The fastest reference: the hand-written one, if the language has one.
    pub fn usual(setting: Setting) -> Reference {
        let engine = Engine::suiting(&setting.language.rules());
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

    /// Arguments as an operator of a `--spec` file takes them, which the setting could not know.
    fn as_arguments<'v>(&self, op: &str, args: &'v [Value]) -> Cow<'v, [Value]> {
        match self.setting.vocabulary.has_unknown_type() {
            true => self
                .engine
                .rules()
                .with_unknown_types(op, &self.setting.lattice, args.into())
                .into(),
            false => args.into(),
        }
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
                .get_or_init(|| Model::new(lattice, semantics, &self.engine)?.for_programs()),
        )
    }

    /// The hand-written language, if there is one and the engine is not the derived one.
    fn opponent(&self) -> Result<Option<&Opponent>> {
        let (
            Engine::Written(rules),
            Setting {
                lattice, semantics, ..
            },
        ) = (&self.engine, &self.setting)
        else {
            return Ok(None);
        };
        lend(
            self.opponent
                .get_or_init(|| Opponent::new(rules.language(), lattice, semantics)),
        )
        .map(Option::as_ref)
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
                let args = &*reference.as_arguments(op, args);
                let operator = reference.engine.rules().applicable(op, args)?;
                if operator.on_types() && !reference.knows_the_types() {
                    return Err(
                        Error::new("`start` declares types that have no definitions here")
                            .note("give their file with --spec"),
                    );
                }
                if matches!(reference.engine, Engine::Derived(_))
                    || !reference.setting.family.is_built_in()
                    || !reference.setting.lattice.is_lattice()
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
                    written::operators(
                        &reference.setting.language,
                        &reference.setting.lattice,
                        &reference.setting.family,
                    )
                });
                Ok(Answer::Value(lend(operators)?.by_name(op, args)))
            }
            Question::Program(term) | Question::Spelled(term, _) => {
                let opponent = reference.opponent()?.filter(|_| !reference.is_plain);
                if let Some(answer) = opponent
                    .and_then(|opponent| unless_past_a_limit(written_answer(opponent, op, term)))
                {
                    return answer;
                }
                let handle = lend(
                    self.handle
                        .get_or_init(|| reference.model().map(Model::open)),
                )?;
                handle.tidy();
                match reference.is_plain {
                    true => plain_answer(handle.interpreter(), op, term),
                    false => derived_answer(handle.interpreter(), op, term, limits::FUEL),
                }
            }
        }
    }
}

/// What the hand-written language answers to `typecheck` or `run`.
fn written_answer(
    opponent: &Opponent,
    op: &str,
    term: &Term,
) -> std::result::Result<Answer, NoAnswer> {
    let interpreter = opponent.interpreter();
    match op {
        "typecheck" => interpreter
            .type_of(term)
            .map(|ty| Answer::Value(ty.map(Value::Type))),
        _ => interpreter
            .run(term, limits::FUEL)
            .map(|ran| Answer::Run(ran.ty, ran.outcome)),
    }
}

/// The hand-written answer. Past one of its limits the machine is asked, which has higher ones.
fn unless_past_a_limit(written: std::result::Result<Answer, NoAnswer>) -> Option<Result<Answer>> {
    match written {
        Ok(answer) => Some(Ok(answer)),
        Err(NoAnswer::PastTheLimit) => None,
        Err(NoAnswer::Stuck) => Some(Err(Error::new(
            "the hand-written evaluator is stuck, which is a fault of agt: `agt check run` looks for such programs",
        ))),
    }
}

/// What the machine answers, or why it has no answer.
pub(crate) fn derived_answer(
    interpreter: Interpreter,
    op: &str,
    term: &Term,
    fuel: u64,
) -> Result<Answer> {
    match op {
        "typecheck" => Ok(Answer::Value(
            interpreter.try_type_of(term)?.map(Value::Type),
        )),
        _ => answer_of(interpreter, term, &interpreter.run(term, fuel), fuel),
    }
}

/// The same for the plain stepper.
fn plain_answer(interpreter: Interpreter, op: &str, term: &Term) -> Result<Answer> {
    let plain = interpreter.plain();
    match op {
        "typecheck" => match plain.judge(term) {
            Err(error) if error.is_limit() => Err(plain.explain_type_error(&error)),
            typed => Ok(Answer::Value(
                typed.ok().map(|derivation| derivation.ty().into()),
            )),
        },
        _ => answer_of(
            interpreter,
            term,
            &plain.run(term, limits::FUEL),
            limits::FUEL,
        ),
    }
}

fn answer_of(interpreter: Interpreter, term: &Term, run: &Run, fuel: u64) -> Result<Answer> {
    let outcome = interpreter.plain().outcome(term, run, fuel)?;
    Ok(Answer::Run(run.ty().cloned(), outcome))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stuck_hand_written_evaluator_is_an_error_and_a_limit_is_not() {
        assert!(matches!(
            unless_past_a_limit(Err(NoAnswer::Stuck)),
            Some(Err(_))
        ));
        assert!(unless_past_a_limit(Err(NoAnswer::PastTheLimit)).is_none());
    }
}
