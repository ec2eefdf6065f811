//! Plans a suite, and takes the results of its cases from the derived operators.

use super::{
    Case, CaseFile, Ids,
    coverage::rules_used,
    operator_cases,
    program_cases::{Chosen, Recipe},
};
use crate::{
    Engine, Model, Reference, Semantics,
    check::{Check, Entry},
    protocol::{Question, Setting},
};
use agt_derive::{Abstraction, Derived, Family};
use agt_harness::{Dialect, Progress};
use agt_spec::{Error, Language, Lattice, Result, rules::Rules};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;
use std::sync::Arc;

/// Rows of a table on labels above which the check before an export samples it.
const CHECKED_ROWS: u64 = 100_000_000;

/// How many cases each operator of an abstraction gets.
#[derive(Clone, Copy)]
pub(super) struct Quota {
    /// A table on labels is given in full up to so many rows.
    pub rows: u64,
    /// The samples of a larger one.
    pub label_samples: usize,
    pub type_samples: usize,
    /// Whether there are cases for each position of deep types.
    pub deep: bool,
}

/// One setting's share of a suite.
#[derive(Clone)]
pub(super) enum Part {
    Operators(Family, Quota),
    Programs(Semantics, Recipe),
}

/// What to export.
pub struct Export {
    pub(super) parts: Vec<(Arc<Lattice>, Part)>,
    /// The static definitions.
    pub rules: Arc<Rules>,
    /// Whether its check covers every row on labels, however many there are.
    pub is_exhaustive: bool,
}

/// A suite, and the check that it rests on. There are no files unless the check agrees.
pub struct Exported {
    /// The check of the hand-written operators.
    pub entries: Vec<Entry>,
    /// The cases.
    pub files: Vec<CaseFile>,
}

impl Export {
    /// A suite for some lattices: the operators of each abstraction, and programs under each semantics.
    pub fn new(
        lattices: &[Arc<Lattice>],
        families: &[Family],
        semantics: &[Semantics],
        rules: Arc<Rules>,
    ) -> Export {
        // Each further constructor needs cases of its own.
        let type_samples = 60 * rules.vocabulary().constructors().len().min(12);
        let quota = Quota {
            rows: 5000,
            label_samples: 2000,
            type_samples,
            deep: false,
        };
        let operators = families
            .iter()
            .map(|family| Part::Operators(family.clone(), quota));
        let programs = semantics.iter().map(|semantics| {
            let share = if semantics.family().is_some() { 2 } else { 1 };
            Part::Programs(
                semantics.clone(),
                Recipe {
                    percent: 20 * share,
                    fillings: share,
                    scenarios: 40 * share,
                    ..Recipe::default()
                },
            )
        });
        let parts = operators.chain(programs).collect_vec();
        Export {
            parts: iproduct!(lattices.iter().cloned(), parts).collect(),
            rules,
            is_exhaustive: false,
        }
    }

    /// Its lattices.
    pub fn lattices(&self) -> Vec<Arc<Lattice>> {
        self.parts
            .iter()
            .map(|(lattice, _)| lattice.clone())
            .unique_by(Arc::as_ptr)
            .collect()
    }

    /// Keeps only the lattices that pass a filter.
    pub fn retain(&mut self, keeps: impl Fn(&Lattice) -> bool) {
        self.parts.retain(|(lattice, _)| keeps(lattice));
    }

    /// Checks the hand-written operators of each built-in abstraction, and builds the cases if they agree.
    pub fn build(&self, progress: &dyn Progress) -> Result<Exported> {
        let exported = self.parts.iter().filter_map(|(lattice, part)| match part {
            Part::Operators(family, _) if family.is_built_in() => Some((family, lattice.clone())),
            _ => None,
        });
        let mut entries = vec![];
        for family in exported
            .clone()
            .map(|(family, _)| family)
            .unique_by(|family| family.name())
        {
            let lattices = exported
                .clone()
                .filter(|(other, _)| other.name() == family.name())
                .map(|(_, lattice)| lattice);
            let check = Check {
                label_rows: (!self.is_exhaustive).then_some(CHECKED_ROWS),
                ..Check::new(self.rules.clone(), vec![family.clone()])
            };
            entries.extend(check.run(&lattices.collect_vec(), progress)?);
        }
        let agreed = entries.iter().all(|entry| entry.mismatches == 0);
        let files: Vec<_> = self
            .parts
            .par_iter()
            .with_max_len(1)
            .filter(|_| agreed)
            .map(|(lattice, part)| self.files(lattice, part))
            .collect();
        Ok(Exported {
            entries,
            files: files.into_iter().flatten_ok().collect::<Result<_>>()?,
        })
    }

    fn files(&self, lattice: &Arc<Lattice>, part: &Part) -> Result<Vec<CaseFile>> {
        let setting = |family: &Family, semantics: &Semantics| {
            Setting::new(
                lattice,
                self.rules.vocabulary(),
                family.clone(),
                semantics.clone(),
            )
        };
        let file = |setting: &Setting, kind: String, cases: Vec<Case>| CaseFile {
            name: format!("{}-{kind}", lattice.name()),
            setting: setting.clone(),
            cases: cases
                .into_iter()
                .unique_by(|case| case.id.clone())
                .collect(),
        };
        let mut files = vec![];
        match part {
            Part::Programs(semantics, recipe) => {
                let semantics = &match semantics {
                    Semantics::Protected(family) => {
                        Semantics::Protected(portable(lattice, family)?)
                    }
                    other => other.clone(),
                };
                let setting = setting(&Family::Flat, semantics);
                files.push(file(
                    &setting,
                    format!("{}-programs", semantics.name()),
                    self.program_cases(&setting, *recipe)?,
                ));
            }
            Part::Operators(family, quota) => {
                let family = &portable(lattice, family)?;
                let setting = setting(family, &Semantics::INTERVAL);
                let derived = Derived::new(self.rules.clone(), setting.lattice.clone(), family)?;
                for on in ["labels", "types"] {
                    files.push(file(
                        &setting,
                        format!("{}-{on}", family.name()),
                        operator_cases(&derived, &Ids::new(&setting), *quota, on)?,
                    ));
                }
            }
        }
        files.retain(|file| !file.cases.is_empty());
        Ok(files)
    }

    fn program_cases(&self, setting: &Setting, recipe: Recipe) -> Result<Vec<Case>> {
        let (written, derived) = (
            Reference::written(setting.clone()),
            Reference::new(setting.clone(), Engine::Derived(self.rules.clone())),
        );
        let in_sec = if let Semantics::Unchecked = setting.semantics {
            &Semantics::INTERVAL
        } else {
            &setting.semantics
        };
        let sec = Model::new(&setting.lattice, in_sec, &Engine::Written(Language::Sec))?;
        let flat = Derived::new(
            Rules::built_in(Language::Sec).clone(),
            setting.lattice.clone(),
            &Family::Flat,
        )?;
        let (model, ids) = (written.model()?, Ids::new(setting));
        let chosen = recipe.programs(
            model.open().interpreter(),
            sec.open().interpreter(),
            &flat.solver(),
        );
        let (handle, second_opinion, respondent) = (model.open(), written.open(), derived.open());
        let cases = chosen.into_iter().map(|Chosen { op, family, term }| {
            let rules = rules_used(handle.interpreter(), &term, op == "run")
                .into_iter()
                .map(|used| used.rule);
            let tags = std::iter::once(family.to_string())
                .chain(rules)
                .unique()
                .collect();
            let question = Question::Program(term);
            let expected = respondent.ask(op, &question)?;
            if expected != second_opinion.ask(op, &question)? {
                return Err(Error::new(format!(
                    "the hand-written and the derived operators disagree on {}",
                    setting.texts(&question)[0]
                )));
            }
            Ok(ids.case(op, question, expected, tags))
        });
        cases.collect()
    }
}

/// The cases of every operator on labels, or of every one on types.
fn operator_cases(derived: &Derived, ids: &Ids, quota: Quota, on: &str) -> Result<Vec<Case>> {
    let operators = derived
        .rules()
        .operators()
        .par_iter()
        .filter(|op| op.on() == on);
    let each = operators.map(|op| {
        let (solver, samples) = (
            derived.solver(),
            if op.on_types() {
                quota.type_samples
            } else {
                quota.label_samples
            },
        );
        let mut cases = operator_cases::table_or_sample(&solver, ids, op, quota.rows, samples)?;
        if quota.deep {
            cases.extend(operator_cases::deep(&solver, ids, op)?);
        }
        Ok(cases)
    });
    each.collect::<Vec<Result<_>>>()
        .into_iter()
        .flatten_ok()
        .collect()
}

/// An abstraction as a case file can carry it: a user's becomes its sets, under its file's name.
fn portable(lattice: &Arc<Lattice>, family: &Family) -> Result<Family> {
    let Family::Custom(source, _) = family else {
        return Ok(family.clone());
    };
    let stem = std::path::Path::new(source.name())
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    Ok(Family::Listed(
        format!("{stem}.agt"),
        Abstraction::new(lattice.clone(), family)?
            .proper_sets()
            .into(),
    ))
}
