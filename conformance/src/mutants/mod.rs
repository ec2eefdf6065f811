//! Planted mistakes, to measure a suite's strength.
//!
//! They live in an implementation of their own, with a switch for each, so that the reference stays clean.

mod catalogue;
mod effects;
mod evaluation;
mod labels;
mod types;
mod typing;

pub use catalogue::{Mutant, catalogue};
pub(crate) use labels::planted;

use crate::{
    Semantics,
    protocol::{Answer, Question, Setting},
    suite::{Case, CaseFile},
    written::Written,
};
use agt_derive::Family;
use agt_harness::{Dialect, Progress};
use agt_spec::{Error, Lattice, Result, rules::Rules};
use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::sync::Arc;
use types::Types;
use typing::Faulty;

/// What a suite did to a mutant.
pub struct Fate {
    /// The mutant.
    pub mutant: Mutant,
    /// The id of the first case that it fails, if any.
    pub killer: Option<String>,
}

impl Mutant {
    /// An abstraction's operators with this mistake, if it is one of theirs.
    pub fn operators(
        &self,
        lattice: &Arc<Lattice>,
        family: &Family,
    ) -> Result<Box<dyn Written + '_>> {
        Ok(Box::new(Types {
            labels: planted(lattice, family, &self.name, false)?,
            mistake: &self.name,
        }))
    }
}

/// The switchable implementation in one setting, with one mistake or none.
struct Implementation<'a> {
    operators: Types<'a>,
    interpreter: Faulty<'a>,
}

impl<'a> Implementation<'a> {
    fn new(setting: &'a Setting, mistake: &'a str) -> Result<Implementation<'a>> {
        let types = |family: &Family, printed: bool| {
            Ok::<_, Error>(Types {
                labels: planted(&setting.lattice, family, mistake, printed)?,
                mistake,
            })
        };
        let paper = matches!(setting.semantics, Semantics::Paper);
        let evidence = if mistake == "paper-flat-evidence" {
            &Family::Flat
        } else {
            setting.semantics.family().unwrap_or(&Family::Interval)
        };
        let interpreter = Faulty {
            setting,
            typing: types(&Family::Flat, false)?,
            evidence: types(evidence, paper)?,
            mistake,
        };
        Ok(Implementation {
            operators: types(&setting.family, false)?,
            interpreter,
        })
    }

    /// Its answer, unless it runs too long or gets stuck.
    fn answer(&self, case: &Case) -> Option<Answer> {
        match &case.question {
            Question::Program(term) => self.interpreter.answer(&case.op, term),
            Question::Values(args) => Some(Answer::Value(self.operators.apply(&case.op, args))),
        }
    }
}

/// What a program comes to with a mistake.
#[cfg(test)]
pub(crate) fn outcome(
    setting: &Setting,
    mistake: &str,
    term: &agt_spec::Term,
) -> Option<agt_interp::Outcome> {
    let Answer::Run(_, outcome) = Implementation::new(setting, mistake)
        .ok()?
        .interpreter
        .answer("run", term)?
    else {
        return None;
    };
    Some(outcome)
}

/// Runs a suite against every mutant. A suite that the implementation fails with no mistake planted is
/// refused, since it would kill them all.
pub fn try_all(files: &[CaseFile], progress: &dyn Progress) -> Result<Vec<Fate>> {
    let usable = |file: &'_ CaseFile| {
        // The mistakes are planted in hand-written operators, which know no types or abstraction of a user's.
        let Setting {
            vocabulary,
            family,
            semantics,
            ..
        } = &file.setting;
        if !family.is_built_in()
            || semantics
                .family()
                .is_some_and(|family| !family.is_built_in())
        {
            return Ok(vec![]);
        }
        let (sound, mut usable) = (Implementation::new(&file.setting, "")?, vec![]);
        for (i, case) in file.cases.iter().enumerate() {
            let built_in = if let Question::Values(args) = &case.question {
                Rules::built_in(file.setting.language())
                    .applicable(&case.op, args)
                    .is_ok_and(|op| !op.on_types() || vocabulary.declared().is_empty())
            } else {
                true
            };
            match built_in.then(|| sound.answer(case)).flatten() {
                Some(answer) if answer == case.expected => usable.push(i),
                Some(answer) => {
                    return Err(Error::new(format!(
                        "{}: case {} is wrong: its result should be {}",
                        file.name,
                        case.id,
                        file.setting.result(&answer)
                    )));
                }
                None => {}
            }
        }
        Ok(usable)
    };
    let usable: Vec<Vec<usize>> = files
        .par_iter()
        .map(usable)
        .collect::<Vec<_>>()
        .into_iter()
        .try_collect()?;
    if usable.iter().all(Vec::is_empty) {
        return Err(Error::new("the suite has no case of a built-in operation"));
    }
    let languages = files.iter().map(|file| file.setting.language()).unique();
    let mutants = languages
        .flat_map(catalogue)
        .unique_by(|mutant| mutant.name.clone())
        .collect_vec();
    progress.expect(mutants.len() as u64);
    let fates = mutants.into_par_iter().map(|mutant| {
        let killer = killer(&mutant.name, files, &usable);
        progress.advance(1);
        Fate {
            killer: killer.map(|case| case.id.clone()),
            mutant,
        }
    });
    Ok(fates.collect())
}

/// The first of some cases of each file that a mistake fails, taking the files in order as the runner does.
fn killer<'a>(mistake: &str, files: &'a [CaseFile], usable: &[Vec<usize>]) -> Option<&'a Case> {
    let (mut previous, mut remembered): (Option<Setting>, _) = (None, FxHashMap::default());
    for (file, usable) in files
        .iter()
        .zip(usable)
        .filter(|(_, usable)| !usable.is_empty())
    {
        let setting = after_start(mistake, previous.take(), &file.setting);
        let setting = &*previous.insert(setting);
        let faulty = Implementation::new(setting, mistake).ok()?;
        for case in usable.iter().map(|&i| &file.cases[i]) {
            let mut answer = faulty.answer(case);
            if mistake == "answers-remembered-across-start" {
                let question = (
                    file.setting.lattice.names(),
                    setting.family.name().to_string(),
                    setting.semantics.name().to_string(),
                    &case.op,
                    setting.texts(&case.question),
                );
                answer = remembered.entry(question).or_insert(answer).clone();
            }
            if answer.as_ref() != Some(&case.expected) {
                return Some(case);
            }
        }
    }
    None
}

/// The setting that an implementation is in after `start`, if it keeps a part of the one before.
fn after_start(mistake: &str, previous: Option<Setting>, asked: &Setting) -> Setting {
    match (
        mistake,
        previous.filter(|previous| previous.lattice.names() == asked.lattice.names()),
    ) {
        ("start-keeps-order", Some(Setting { lattice, .. })) => Setting {
            lattice,
            ..asked.clone()
        },
        (
            "start-keeps-semantics",
            Some(Setting {
                lattice, semantics, ..
            }),
        ) if lattice.covers() == asked.lattice.covers() => Setting {
            semantics,
            ..asked.clone()
        },
        _ => asked.clone(),
    }
}
