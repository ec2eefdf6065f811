//! Plans a suite, and takes the results of its cases from the derived language.

use super::{
    Case, CaseFile,
    coverage::{reachable, rule_names, rules_used, uses_in},
    operator_cases,
    program_cases::{Chosen, Recipe, tagged},
};
use crate::{
    Reference,
    cases::{Ids, representative},
    check::{Check, Entry},
    mutants::{catalogue, survivors, telling_programs},
    protocol::{Answer, PROGRAM_OPS, Question, Setting},
};
use agt_derive::{Abstraction, Derived, Family};
use agt_harness::{Dialect, Progress};
use agt_model::{Engine, Semantics};
use agt_spec::{Error, Lattice, Result, Rules};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;
use rustc_hash::FxHashSet;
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
}

/// One setting's share of a suite.
#[derive(Clone)]
pub(super) enum Part {
    Operators(Family, Quota),
    Programs(Semantics, Recipe),
    /// The questions of a file.
    Kept(Box<CaseFile>),
}

/// What to export.
pub struct Export {
    pub(super) parts: Vec<(Arc<Lattice>, Part)>,
    /// The static definitions.
    pub rules: Arc<Rules>,
    /// The only operations that get cases. None means all.
    pub operators: Vec<String>,
    /// Whether its check covers every row on labels, however many there are.
    pub is_exhaustive: bool,
    /// Whether it searches for cases that use the remaining rules, and kill the remaining mutants.
    pub(super) searches: bool,
}

/// A suite, and the check that it rests on. There are no files unless the check agrees.
pub struct Exported {
    /// The check of the hand-written operators.
    pub entries: Vec<Entry>,
    /// The cases.
    pub files: Vec<CaseFile>,
    /// What came of the search against the mutants of the rules and of machinery, if there was one.
    pub search: Option<Search>,
}

/// What came of a search against mutants.
pub struct Search {
    /// How many mutants there are.
    pub mutants: usize,
    /// The names of those that no program was found to tell from the language.
    pub undistinguished: Vec<String>,
    /// The rules that no program was found to use, in the gradual language or the static one.
    pub unused: Vec<String>,
}

impl Export {
    /// A suite for some lattices: the operators of each abstraction, and programs under each
    /// semantics. By default these are `flat`, and `interval` and `static`.
    pub fn new(
        lattices: &[Arc<Lattice>],
        families: &[Family],
        semantics: &[Semantics],
        rules: Arc<Rules>,
    ) -> Export {
        // The programs of a user's abstraction run on its evidence.
        let own = families
            .iter()
            .filter(|family| !family.is_built_in())
            .cloned()
            .map(Semantics::Protected)
            .collect_vec();
        let choices = [semantics, &own, &[Semantics::INTERVAL, Semantics::Static]];
        let semantics = choices
            .into_iter()
            .find(|given| !given.is_empty())
            .unwrap_or_default();
        let families = if families.is_empty() {
            &[Family::Flat]
        } else {
            families
        };
        // Each further constructor needs cases of its own.
        let quota = Quota {
            rows: 5000,
            label_samples: 2000,
            type_samples: 60 * rules.vocabulary().constructors().len().min(12),
        };
        let operators = families
            .iter()
            .map(|family| Part::Operators(family.clone(), quota));
        let programs = semantics.iter().map(|semantics| {
            let recipe = match semantics.family() {
                Some(_) => Recipe {
                    probes: 30,
                    fillings: 2,
                    scenarios: 80,
                    spellings: 3,
                    ..Recipe::default()
                },
                None => Recipe {
                    probes: 12,
                    fillings: 1,
                    scenarios: 30,
                    ..Recipe::default()
                },
            };
            Part::Programs(semantics.clone(), recipe)
        });
        let mut parts = iproduct!(
            lattices.iter().cloned(),
            operators.chain(programs).collect_vec()
        )
        .collect_vec();
        // Sizes and frames depend little on the lattice, so only the last has them.
        let gradual = semantics
            .iter()
            .find(|semantics| semantics.family().is_some());
        if let Some((lattice, semantics)) = lattices.last().zip(gradual) {
            let recipe = Recipe {
                triples: 100,
                has_sizes: true,
                ..Recipe::default()
            };
            parts.push((lattice.clone(), Part::Programs(semantics.clone(), recipe)));
        }
        Export {
            parts,
            // A built-in language has a standard suite that kills its mutants.
            searches: !rules.language().is_built_in(),
            rules,
            operators: vec![],
            is_exhaustive: false,
        }
    }

    /// Its lattices.
    pub fn lattices(&self) -> Vec<Arc<Lattice>> {
        self.parts
            .iter()
            .map(|(lattice, _)| lattice.clone())
            .unique_by(|lattice| (lattice.name().to_string(), lattice.inline()))
            .collect()
    }

    /// Keeps only the lattices that pass a filter.
    pub fn retain(&mut self, keeps: impl Fn(&Lattice) -> bool) {
        self.parts.retain(|(lattice, _)| keeps(lattice));
    }

    /// Whether an operation gets cases.
    pub fn wants(&self, op: &str) -> bool {
        self.operators.is_empty() || self.operators.iter().any(|wanted| wanted == op)
    }

    /// Checks the hand-written operators of each built-in abstraction, and builds the cases if they agree.
    pub fn build(&self, progress: &dyn Progress) -> Result<Exported> {
        let entries = self.check(progress)?;
        if entries.iter().any(|entry| entry.mismatches > 0) {
            return Ok(Exported {
                entries,
                files: vec![],
                search: None,
            });
        }
        let built: Vec<_> = self
            .parts
            .par_iter()
            .with_max_len(1)
            .map(|(lattice, part)| self.files(lattice, part))
            .collect();
        let mut files = vec![];
        for file in built.into_iter().flatten_ok() {
            merge(&mut files, file?);
        }
        // Mutants and coverage are those of the language itself.
        let searches = self.searches
            && self.rules.keeps_the_language()
            && self.wants("run")
            && self.wants("typecheck");
        let search = if searches {
            self.search(&mut files)?
        } else {
            None
        };
        Ok(Exported {
            entries,
            files,
            search,
        })
    }

    fn check(&self, progress: &dyn Progress) -> Result<Vec<Entry>> {
        let exported = self.parts.iter().filter_map(|(lattice, part)| match part {
            Part::Operators(family, _) => Some((family, lattice)),
            Part::Kept(file) if file.cases[0].question.program().is_none() => {
                Some((&file.setting.family, lattice))
            }
            _ => None,
        });
        let written = self
            .rules
            .operators()
            .iter()
            .filter(|op| self.rules.is_built_in(op) && self.wants(&op.name));
        let operators = written.map(|op| op.name.clone()).unique().collect_vec();
        let is_checked = |family: &&Family| {
            family.is_built_in() && self.rules.language().is_built_in() && !operators.is_empty()
        };
        let mut entries = vec![];
        for family in exported
            .clone()
            .map(|(family, _)| family)
            .filter(is_checked)
            .unique_by(|family| family.name())
        {
            let lattices = exported
                .clone()
                .filter(|(other, _)| other.name() == family.name())
                .map(|(_, lattice)| lattice.clone())
                // Only lattices have hand-written operators.
                .filter(|lattice| lattice.is_lattice());
            let check = Check {
                label_rows: (!self.is_exhaustive).then_some(CHECKED_ROWS),
                operators: operators.clone(),
                ..Check::new(self.rules.clone(), vec![family.clone()])
            };
            entries.extend(check.run(&lattices.unique_by(Arc::as_ptr).collect_vec(), progress)?);
        }
        Ok(entries)
    }

    fn files(&self, lattice: &Arc<Lattice>, part: &Part) -> Result<Vec<CaseFile>> {
        let setting = |family: &Family, semantics: &Semantics| {
            Setting::new(lattice, &self.rules, family.clone(), semantics.clone())
        };
        match part {
            Part::Kept(file) => {
                let setting = setting(&file.setting.family, &file.setting.semantics);
                let answers = Answers::new(&setting, &self.rules);
                let cases = file.cases.iter().filter(|case| self.wants(&case.op));
                let respondent = answers.derived.open();
                let answered = cases.map(|case| {
                    Ok(Case {
                        expected: answers.agreed(
                            &case.op,
                            &case.question,
                            respondent.ask(&case.op, &case.question)?,
                        )?,
                        ..case.clone()
                    })
                });
                Ok(vec![CaseFile {
                    name: file.name.clone(),
                    cases: answered.collect::<Result<_>>()?,
                    setting,
                }])
            }
            Part::Programs(..) if !PROGRAM_OPS.iter().any(|op| self.wants(op)) => Ok(vec![]),
            Part::Programs(semantics, recipe) => {
                let semantics = match semantics {
                    Semantics::Protected(family) => {
                        Semantics::Protected(portable(lattice, family)?)
                    }
                    other => other.clone(),
                };
                let answers = Answers::new(&setting(&Family::Flat, &semantics), &self.rules);
                let mut chosen = recipe.programs(answers.derived.model()?.open().generator());
                chosen.retain(|chosen| self.wants(chosen.op));
                Ok(vec![answers.programs(chosen)?])
            }
            Part::Operators(family, quota) => {
                let family = &portable(lattice, family)?;
                let setting = setting(family, &Semantics::INTERVAL);
                let derived = Derived::new(self.rules.clone(), setting.lattice.clone(), family)?;
                let file = |on: &str| {
                    let cases = self.operator_cases(&derived, &Ids::new(&setting), *quota, on)?;
                    Ok(CaseFile {
                        name: format!("{}-{}-{on}", lattice.name(), family.name()),
                        setting: setting.clone(),
                        cases,
                    })
                };
                ["labels", "types"].into_iter().map(file).collect()
            }
        }
    }

    /// The cases of every operator on labels, or of every one on types.
    fn operator_cases(
        &self,
        derived: &Derived,
        ids: &Ids,
        quota: Quota,
        on: &str,
    ) -> Result<Vec<Case>> {
        // A language without labels has no use for the operators on them that every language has.
        let is_idle = |op: &agt_spec::rules::Operator| {
            !op.on_types()
                && self.operators.is_empty()
                && self.rules.is_built_in(op)
                && !self.rules.language().has_labels()
        };
        let operators = derived
            .rules()
            .operators()
            .par_iter()
            .filter(|op| op.on() == on && self.wants(&op.name) && !is_idle(op));
        let each = operators.map(|op| {
            let samples = if op.on_types() {
                quota.type_samples
            } else {
                quota.label_samples
            };
            operator_cases::table_or_sample(&derived.solver(), ids, op, quota.rows, samples)
        });
        each.collect::<Vec<Result<_>>>()
            .into_iter()
            .flatten_ok()
            .collect()
    }

    /// Adds programs for the rules that no case uses, and for the mutants that pass every case.
    fn search(&self, files: &mut Vec<CaseFile>) -> Result<Option<Search>> {
        let language = self.rules.language();
        let has = |files: &[CaseFile], name: &str| {
            files.iter().any(|file| {
                file.setting.semantics.name() == name && file.cases[0].question.program().is_some()
            })
        };
        let (mut search, mut never_used) = (None, vec![]);
        for semantics in [Semantics::Static, Semantics::INTERVAL]
            .into_iter()
            .filter(|semantics| has(files, semantics.name()))
            .collect_vec()
        {
            let model = representative(files, language, &semantics)?;
            let answers = Answers::new(
                &Setting::new(
                    model.lattice(),
                    &self.rules,
                    Family::Flat,
                    semantics.clone(),
                ),
                &self.rules,
            );
            let alike = files.par_iter().filter(|file| {
                file.setting.semantics.family().is_some() == semantics.family().is_some()
            });
            let made: Vec<_> = alike.map(uses_in).collect::<Result<_>>()?;
            let reached = reachable(model.open().generator());
            for name in rule_names(model.open().generator()) {
                let mut uses = made
                    .iter()
                    .flat_map(|made| made.keys())
                    .chain(reached.keys());
                if uses.all(|used| used.rule != *name) {
                    never_used.push(name.to_string());
                }
            }
            let unused = reached
                .into_iter()
                .filter(|(used, _)| made.iter().all(|made| !made.contains_key(used)));
            merge(
                files,
                answers.programs(tagged("run", "rule", unused.map(|(_, term)| term)).collect())?,
            );
            if semantics.family().is_some() {
                let mut mutants = catalogue(language);
                mutants.retain(|mutant| mutant.is_of_programs());
                let alive = survivors(&mutants, files)?;
                let found = telling_programs(&model, &alive);
                let undistinguished = alive
                    .iter()
                    .zip(&found)
                    .filter(|(_, program)| program.is_none())
                    .map(|(mutant, _)| mutant.name.clone())
                    .collect();
                merge(
                    files,
                    answers
                        .programs(tagged("run", "mutant", found.into_iter().flatten()).collect())?,
                );
                search = Some(Search {
                    mutants: mutants.len(),
                    undistinguished,
                    unused: never_used.iter().unique().cloned().collect(),
                });
            }
        }
        Ok(search)
    }
}

/// Adds the cases of a file that are new, to the one of its name and setting if there is one.
fn merge(files: &mut Vec<CaseFile>, mut new: CaseFile) {
    let position = files
        .iter()
        .position(|old| old.name == new.name && old.setting.start() == new.setting.start());
    let mut seen: FxHashSet<String> = position
        .iter()
        .flat_map(|&old| &files[old].cases)
        .map(|case| case.id.clone())
        .collect();
    new.cases.retain(|case| seen.insert(case.id.clone()));
    match position {
        Some(old) => files[old].cases.extend(new.cases),
        None if new.cases.is_empty() => {}
        None => files.push(new),
    }
}

/// The derived answers in one setting, and the hand-written ones if there are any.
struct Answers {
    derived: Reference,
    written: Option<Reference>,
}

impl Answers {
    fn new(setting: &Setting, rules: &Arc<Rules>) -> Answers {
        let is_written = rules.language().is_built_in() && rules.keeps_the_language();
        Answers {
            derived: Reference::new(setting.clone(), Engine::Derived(rules.clone())),
            written: is_written.then(|| Reference::usual(setting.clone())),
        }
    }

    /// A derived answer, unless it is a program's and the hand-written language has another.
    fn agreed(&self, op: &str, question: &Question, derived: Answer) -> Result<Answer> {
        match self
            .written
            .as_ref()
            .filter(|_| question.program().is_some())
        {
            Some(written) if written.open().ask(op, question)? != derived => {
                let program = agt_spec::abbreviate(&written.setting.texts(question)[0]);
                Err(Error::new(format!(
                    "the hand-written and the derived language disagree on {program}"
                )))
            }
            _ => Ok(derived),
        }
    }

    /// The file of some programs.
    fn programs(&self, chosen: Vec<Chosen>) -> Result<CaseFile> {
        let setting = &self.derived.setting;
        let (handle, respondent, ids) = (
            self.derived.model()?.open(),
            self.derived.open(),
            Ids::new(setting),
        );
        let mut cases = vec![];
        for Chosen {
            op,
            family,
            question,
        } in chosen
        {
            let used = question
                .program()
                .into_iter()
                .flat_map(|term| rules_used(handle.interpreter(), term, op != "typecheck"));
            let tags = std::iter::once(family.to_string())
                .chain(used.map(|used| used.rule))
                .unique()
                .collect();
            let expected = self.agreed(op, &question, respondent.ask(op, &question)?)?;
            cases.push(ids.case(op, question, expected, tags));
        }
        Ok(CaseFile {
            name: format!(
                "{}-{}-programs",
                setting.lattice.name(),
                setting.semantics.name()
            ),
            setting: setting.clone(),
            cases,
        })
    }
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
