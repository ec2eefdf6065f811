//! Runs a suite against every mutant.

use super::{Fault, Mutant, Restart, catalogue, telling_programs};
use crate::{
    Reference,
    cases::{Case, CaseFile, representative},
    protocol::{Answer, Question, Setting},
    reference::derived_answer,
};
use agt_derive::Family;
use agt_harness::{Dialect, Progress};
use agt_model::{Backend, Engine, Model, Semantics, written};
use agt_spec::{Error, Language, Result, Term};
use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// Steps for one case. A mutant may loop where the language does not.
const FUEL: u64 = 200_000;

/// What a suite did to a mutant.
pub struct Fate {
    /// The mutant.
    pub mutant: Mutant,
    /// What became of it.
    pub ending: Ending,
}

/// What became of a mutant.
pub enum Ending {
    /// The case of this id is the first that it fails.
    Killed(String),
    /// It passes the suite, and is wrong. If a search has shown that, it was on this program.
    Survived(Option<String>),
    /// It passes the suite, and the search found no program on which it is wrong.
    Undistinguished,
}

/// The cases of one file that mutants are tried on, and the language without a mistake.
struct Trial<'a> {
    reference: Reference,
    cases: Vec<&'a Case>,
}

impl<'a> Trial<'a> {
    /// A file that the language itself fails is refused, since it would kill every mutant.
    fn new(file: &'a CaseFile) -> Result<Trial<'a>> {
        let (reference, mut cases) = (Reference::usual(file.setting.clone()), vec![]);
        let (setting, rules) = (&file.setting, file.setting.language.rules());
        let (respondent, handle) = (reference.open(), reference.model()?.open());
        // No mutant is about size, and each would take long over the large programs.
        for case in file.cases.iter().filter(|case| !case.is_slow()) {
            let answer = match &case.question {
                Question::Program(term) | Question::Spelled(term, _) => {
                    derived_answer(handle.interpreter(), &case.op, term, FUEL).ok()
                }
                // Mistakes in operators are planted in hand-written ones, which know nothing of a user's.
                Question::Values(args) => {
                    let knows = rules
                        .applicable(&case.op, args)
                        .is_ok_and(|op| !op.on_types() || setting.vocabulary.declared().is_empty());
                    (knows && has_written_operators(setting))
                        .then(|| respondent.ask(&case.op, &case.question))
                        .transpose()?
                }
            };
            match answer {
                Some(answer) if answer == case.expected => cases.push(case),
                Some(answer) => {
                    let (name, result) = (&file.name, setting.result(&answer));
                    return Err(Error::new(format!(
                        "{name}: case {} is wrong: its result should be {result}",
                        case.id
                    )));
                }
                None => {}
            }
        }
        drop((respondent, handle));
        Ok(Trial { reference, cases })
    }

    /// The first case that a mutant fails, if it takes the file to be in some setting.
    fn first_failure(&self, mutant: &Mutant, setting: &Setting) -> Option<&'a Case> {
        let is_of_operators = !mutant.is_of_programs();
        if is_of_operators && !has_written_operators(setting) {
            return None;
        }
        let own = is_of_operators
            .then(|| with_operators_of(mutant, setting).ok())
            .flatten();
        let operators = is_of_operators
            .then(|| mutant.operators(&setting.lattice, &setting.family).ok())
            .flatten();
        let handle = own.as_ref().or(self.reference.model().ok())?.open();
        let mutated = mutant.language(handle.interpreter());
        // The paper's rules are others than those that were mutated.
        let is_tried = |term: &Term| match mutant.form {
            Some(form) => {
                !matches!(setting.semantics, Semantics::Paper)
                    && term
                        .subterms()
                        .any(|part| part.form().index() == form.index())
            }
            None => true,
        };
        self.cases
            .iter()
            .copied()
            .find(|case| match &case.question {
                Question::Program(term) | Question::Spelled(term, _) => {
                    is_tried(term)
                        && mutated.answer(&case.op, term, FUEL).as_ref() != Some(&case.expected)
                }
                Question::Values(args) => operators.as_ref().is_some_and(|operators| {
                    Answer::Value(operators.by_name(&case.op, args)) != case.expected
                }),
            })
    }
}

fn has_written_operators(
    Setting {
        family,
        semantics,
        language,
        ..
    }: &Setting,
) -> bool {
    written::has_interpreter(language)
        && family.is_built_in()
        && semantics.family().is_none_or(Family::is_built_in)
}

/// The language of a setting on a mutant's operators.
fn with_operators_of(mutant: &Mutant, setting: &Setting) -> Result<Model> {
    let mut model = Model::new(
        &setting.lattice,
        &setting.semantics,
        &Engine::Written(setting.language.rules()),
    )?;
    let lattice = &setting.lattice;
    if let Some(family) = setting.semantics.family() {
        model.typing = Some(Backend::Written(mutant.operators(lattice, &Family::Flat)?));
        model.evidence = Some(Backend::Written(
            match (&setting.semantics, &mutant.fault) {
                (Semantics::Paper, _) => {
                    mutant.planted_in(written::printed(lattice), lattice, family)
                }
                (_, Fault::Start(Restart::PaperFlatEvidence)) => {
                    mutant.operators(lattice, &Family::Flat)?
                }
                _ => mutant.operators(lattice, family)?,
            },
        ));
    }
    Ok(model)
}

/// The first case that a mutant fails, taking the files in order as the runner does.
fn killer<'a>(mutant: &Mutant, trials: &[&Trial<'a>]) -> Option<&'a Case> {
    if let Fault::Start(Restart::AnswersRememberedAcrossStart) = mutant.fault {
        return first_that_changes_its_answer(trials);
    }
    let mut previous: Option<Setting> = None;
    trials.iter().find_map(|trial| {
        let asked = &trial.reference.setting;
        let alike = previous
            .take()
            .filter(|previous| previous.lattice.names() == asked.lattice.names());
        let setting = match (&mutant.fault, alike) {
            (Fault::Start(Restart::StartKeepsOrder), Some(Setting { lattice, .. })) => Setting {
                lattice,
                ..asked.clone()
            },
            (Fault::Start(Restart::StartKeepsSemantics), Some(old))
                if old.lattice.covers() == asked.lattice.covers() =>
            {
                Setting {
                    semantics: old.semantics,
                    ..asked.clone()
                }
            }
            _ => asked.clone(),
        };
        trial.first_failure(mutant, previous.insert(setting))
    })
}

/// The first case whose question reads like an earlier one that had another answer.
fn first_that_changes_its_answer<'a>(trials: &[&Trial<'a>]) -> Option<&'a Case> {
    let mut remembered = FxHashMap::default();
    trials.iter().find_map(|Trial { reference, cases }| {
        let Setting {
            lattice,
            family,
            semantics,
            ..
        } = &reference.setting;
        cases.iter().copied().find(|case| {
            let question = (
                lattice.names(),
                family.name(),
                semantics.name(),
                &case.op,
                reference.setting.texts(&case.question),
            );
            *remembered.entry(question).or_insert(&case.expected) != &case.expected
        })
    })
}

fn trials(files: &[CaseFile]) -> Result<Vec<Trial<'_>>> {
    let all: Vec<Result<Trial>> = files.par_iter().map(Trial::new).collect();
    all.into_iter()
        .filter_ok(|trial| !trial.cases.is_empty())
        .collect()
}

/// Those of some mutants of a language that pass some of its case files.
pub fn survivors<'m>(mutants: &'m [Mutant], files: &[CaseFile]) -> Result<Vec<&'m Mutant>> {
    let trials = trials(files)?;
    let trials = trials.iter().collect_vec();
    Ok(mutants
        .par_iter()
        .filter(|mutant| killer(mutant, &trials).is_none())
        .collect())
}

/// Runs a suite against every mutant of its languages, and searches for what tells each survivor apart.
pub fn try_all(files: &[CaseFile], progress: &dyn Progress) -> Result<Vec<Fate>> {
    let trials = trials(files)?;
    if trials.is_empty() {
        return Err(Error::new("the suite has no case of a built-in operation"));
    }
    let mut languages: Vec<Language> = vec![];
    for language in files.iter().map(|file| file.setting.language.clone()) {
        languages.extend((!languages.contains(&language)).then_some(language));
    }
    let mut fates = vec![];
    for language in &languages {
        let mut mutants = catalogue(language);
        if languages.len() > 1 {
            mutants
                .iter_mut()
                .for_each(|mutant| mutant.name = format!("{}:{}", language.name(), mutant.name));
        }
        progress.expect(mutants.len() as u64);
        let own = trials
            .iter()
            .filter(|trial| trial.reference.setting.language == *language)
            .collect_vec();
        let killers: Vec<_> = mutants
            .par_iter()
            .with_max_len(1)
            .map(|mutant| (killer(mutant, &own), progress.advance(1)).0)
            .collect();
        let alive = mutants
            .iter()
            .zip(&killers)
            .filter(|(_, killer)| killer.is_none())
            .map(|(mutant, _)| mutant)
            .collect_vec();
        let model = representative(files, language, &Semantics::INTERVAL)?;
        let mut telling = telling_programs(&model, &alive).into_iter();
        for (mutant, killer) in mutants.iter().zip(killers) {
            let ending = match killer.ok_or_else(|| telling.next().flatten()) {
                Ok(case) => Ending::Killed(case.id.clone()),
                Err(None) if mutant.is_of_programs() => Ending::Undistinguished,
                Err(program) => {
                    Ending::Survived(program.map(|program| model.lattice().show(&program)))
                }
            };
            fates.push(Fate {
                mutant: mutant.clone(),
                ending,
            });
        }
    }
    Ok(fates)
}
