//! From a failed case to its cause: whether it fails on its own, and the smallest program that fails likewise.

use crate::{
    Reference,
    cases::{Case, CaseFile, Ids},
    protocol::{Question, Setting},
};
use agt_generate::shrink;
use agt_harness::{
    Dialect,
    runner::{Adapter, Failure, Grade},
};
use agt_spec::{Grad, Label, Lattice, Value, lattice::BUILT_IN};
use itertools::Itertools;
use std::sync::Arc;

/// Programs that are sent to shrink one, unless the adapter is given up first.
const ATTEMPTS: usize = 5000;

/// Ways to give a program the labels of one small lattice.
const RELABELLINGS: usize = 130;

/// A case as it was sent.
pub type Asked<'a> = (&'a Setting, &'a Case);

/// What came of asking a failed case again in a fresh process.
#[derive(Clone, Debug)]
pub enum Repetition {
    /// It fails on its own.
    Alone,
    /// It passes on its own, and fails as the last of these cases.
    After(Vec<CaseFile>),
    /// It passes, also after all that came before it.
    Never,
}

/// What is known of one failure's cause.
#[derive(Clone, Debug)]
pub struct Diagnosis {
    /// Whether it depends on what came before.
    pub repetition: Repetition,
    /// A smaller program, or one on a smaller lattice, that fails in the same way on its own.
    pub shrunk: Option<Shrunk>,
    /// The fewest labels on which it was seen to fail, if smaller lattices were tried and it passed on them.
    pub labels_needed: Option<usize>,
}

/// A case that was made from one that failed, and fails too.
#[derive(Clone, Debug)]
pub struct Shrunk {
    /// Its setting.
    pub setting: Setting,
    /// The case, with its right answer.
    pub case: Case,
    /// How it fails.
    pub failure: Failure,
}

/// Cases as the files of a suite, in the same order.
fn as_files(asked: &[Asked]) -> Vec<CaseFile> {
    let runs = asked.chunk_by(|a, b| std::ptr::eq(a.0, b.0)).enumerate();
    runs.map(|(number, run)| CaseFile {
        name: format!("part-{:03}", number + 1),
        setting: run[0].0.clone(),
        cases: run.iter().map(|(_, case)| (*case).clone()).collect(),
    })
    .collect()
}

impl Diagnosis {
    /// The cases that show a failure to a fresh process.
    pub fn reproduction(&self, (setting, case): Asked) -> Vec<CaseFile> {
        match &self.repetition {
            Repetition::After(files) => files.clone(),
            _ => as_files(&[self
                .shrunk
                .as_ref()
                .map_or((setting, case), |shrunk| (&shrunk.setting, &shrunk.case))]),
        }
    }
}

/// An adapter, and the kind of failure that it is asked to repeat.
struct Inquiry<'a> {
    adapter: &'a mut Adapter,
    kind: &'static str,
}

impl Inquiry<'_> {
    /// How the last of some cases fails, if it does so in the same way.
    fn ask(&mut self, asked: &[Asked]) -> Option<Failure> {
        let mut last = None;
        for run in asked.chunk_by(|a, b| std::ptr::eq(a.0, b.0)) {
            last = self
                .adapter
                .ask(
                    run[0].0,
                    &run.iter().map(|(_, case)| *case).collect_vec(),
                    &(),
                    &|_, _| false,
                )
                .pop();
        }
        match last? {
            Grade::Failed(failure) if failure.kind == self.kind => Some(*failure),
            _ => None,
        }
    }

    fn ask_afresh(&mut self, asked: &[Asked]) -> Option<Failure> {
        self.adapter.start_afresh();
        self.ask(asked)
    }

    /// The fewest of the latest cases after which the last fails, or just the first of those if that is enough.
    fn history<'h>(&mut self, asked: &[Asked<'h>]) -> Option<Vec<Asked<'h>>> {
        let last = |count: usize| &asked[asked.len() - count..];
        let (mut passing, mut failing) = (1, 2.min(asked.len()));
        while self.ask_afresh(last(failing)).is_none() {
            (failing < asked.len()).then_some(())?;
            (passing, failing) = (failing, (4 * failing).min(asked.len()));
        }
        while failing - passing > 1 {
            let middle = usize::midpoint(passing, failing);
            if self.ask_afresh(last(middle)).is_some() {
                failing = middle
            } else {
                passing = middle
            }
        }
        let pair = [last(failing)[0], last(1)[0]];
        Some(if self.ask_afresh(&pair).is_some() {
            pair.into()
        } else {
            last(failing).into()
        })
    }

    /// The first of some questions that fails on another lattice.
    fn first_failing(
        &mut self,
        (setting, case): Asked,
        lattice: Lattice,
        questions: impl Fn(&Setting) -> Vec<Question>,
    ) -> Option<Shrunk> {
        let setting = Setting {
            lattice: setting
                .language
                .adopt(&setting.vocabulary, &Arc::new(lattice)),
            ..setting.clone()
        };
        let (reference, ids) = (Reference::usual(setting.clone()), Ids::new(&setting));
        let respondent = reference.open();
        for question in questions(&setting) {
            let Some(case) = crate::cases::fresh_case(&ids, &respondent, &case.op, question) else {
                continue;
            };
            if self.ask(&[(&setting, &case)]).is_some()
                && let Some(failure) = self.ask_afresh(&[(&setting, &case)])
            {
                return Some(Shrunk {
                    setting,
                    case,
                    failure,
                });
            }
        }
        None
    }

    /// The same program with the labels of a small lattice.
    fn relabelled(&mut self, asked @ (setting, case): Asked) -> Option<Shrunk> {
        let Question::Program(term) = &case.question else {
            return None;
        };
        let own = term
            .labels()
            .into_iter()
            .filter_map(Grad::known)
            .unique()
            .collect_vec();
        let small = BUILT_IN
            .into_iter()
            .filter_map(|name| Lattice::built_in(name).ok());
        small
            .filter(|lattice| lattice.size() < setting.lattice.size())
            .find_map(|lattice| {
                self.first_failing(asked, lattice, |other| {
                    let choices = itertools::repeat_n(other.lattice.labels(), own.len())
                        .multi_cartesian_product();
                    let with = |new: Vec<Label>| {
                        let place = |g: Grad| own.iter().position(|&label| g == Grad::Known(label));
                        Question::Program(term.map_labels(&mut |g| {
                            place(g).map_or(g, |place| Grad::Known(new[place]))
                        }))
                    };
                    choices.take(RELABELLINGS).map(with).collect()
                })
            })
    }

    /// The same text on the labels that it mentions, and on as few others as it needs. They keep their names.
    fn restricted(&mut self, asked @ (setting, case): Asked) -> Option<Shrunk> {
        let lattice = &setting.lattice;
        let mentioned = match &case.question {
            Question::Values(args) => Value::labels_of(args),
            Question::Program(term) | Question::Spelled(term, _) => term.labels(),
        };
        let named = |g: Grad| match g {
            Grad::Unknown => vec![],
            Grad::Interval(low, high) => vec![low, high],
            _ => g.members(lattice),
        };
        let mentioned = mentioned.into_iter().flat_map(named).collect_vec();
        let texts = setting
            .texts(&case.question)
            .into_iter()
            .map(Into::into)
            .collect_vec();
        let mut with_others = |count: usize| {
            let smaller = lattice.generated_by(
                mentioned
                    .iter()
                    .copied()
                    .chain(lattice.labels().take(count)),
            )?;
            (smaller.size() < lattice.size()).then_some(())?;
            self.first_failing(asked, smaller, |other| {
                Vec::from_iter(other.question(&case.op, &texts, true))
            })
        };
        // It fails with `failing` others, and passed with every smaller number that was tried.
        let (mut untried, mut failing, mut smallest) = (0, lattice.size(), None);
        while untried < failing {
            let count = if untried == 0 {
                0
            } else {
                usize::midpoint(untried, failing)
            };
            match with_others(count) {
                Some(shrunk) => (failing, smallest) = (count, Some(shrunk)),
                None => untried = count + 1,
            }
        }
        smallest
    }

    fn shrink(&mut self, asked @ (setting, case): Asked) -> Diagnosis {
        let mut diagnosis = Diagnosis {
            repetition: Repetition::Alone,
            shrunk: None,
            labels_needed: None,
        };
        // A suite that was exported from other definitions has other answers than these.
        let answer = Reference::usual(setting.clone())
            .open()
            .ask(&case.op, &case.question);
        if answer.ok().as_ref() != Some(&case.expected) {
            return diagnosis;
        }
        diagnosis.shrunk = self.smaller_program(asked);
        // A user's abstraction is given for one lattice alone.
        let is_portable = setting.family.is_built_in()
            && setting
                .semantics
                .family()
                .is_none_or(|family| family.is_built_in());
        if is_portable && setting.lattice.size() > 2 {
            let so_far = diagnosis
                .shrunk
                .as_ref()
                .map_or(asked, |shrunk| (&shrunk.setting, &shrunk.case));
            let on_fewer = self.relabelled(so_far).or_else(|| self.restricted(so_far));
            diagnosis.shrunk = on_fewer.or(diagnosis.shrunk);
            let labels = diagnosis
                .shrunk
                .as_ref()
                .map_or(setting, |shrunk| &shrunk.setting)
                .lattice
                .size();
            diagnosis.labels_needed = Some(labels).filter(|&labels| labels > 2);
        }
        diagnosis
    }

    fn smaller_program(&mut self, (setting, case): Asked) -> Option<Shrunk> {
        let Question::Program(term) = &case.question else {
            return None;
        };
        let (reference, ids) = (Reference::usual(setting.clone()), Ids::new(setting));
        let (respondent, handle) = (reference.open(), reference.model().ok()?.open());
        // A large program may take long to run, and its size is what it is about.
        if case.is_slow() {
            return None;
        }
        let (mut smallest, mut attempts) = (None, 0..ATTEMPTS);
        shrink(handle.generator(), term.clone(), &mut |term| {
            let question = Question::Program(term.clone());
            let Some(expected) = attempts
                .next()
                .and_then(|_| respondent.ask(&case.op, &question).ok())
            else {
                return false;
            };
            let smaller = ids.case(&case.op, question, expected, vec!["fuzz".into()]);
            self.ask(&[(setting, &smaller)])
                .map(|_| smallest = Some(smaller))
                .is_some()
        });
        // The attempts shared one process, and may have left traces in it.
        let smallest = smallest?;
        self.ask_afresh(&[(setting, &smallest)])
            .map(|failure| Shrunk {
                setting: setting.clone(),
                case: smallest,
                failure,
            })
    }
}

/// Looks into the failure of the last of some cases that were sent in this order. A hang is not waited for again.
pub fn diagnose(adapter: &mut Adapter, asked: &[Asked], failure: &Failure) -> Option<Diagnosis> {
    let failed = *asked
        .last()
        .filter(|_| !matches!(failure.kind, "hang" | "not-run"))?;
    let (restarts, skips) = (adapter.restarts, adapter.skips.clone());
    let mut inquiry = Inquiry {
        adapter,
        kind: failure.kind,
    };
    let diagnosis = match inquiry.ask_afresh(&[failed]) {
        Some(_) => inquiry.shrink(failed),
        None => {
            let repetition = inquiry.history(asked).map_or(Repetition::Never, |cases| {
                Repetition::After(as_files(&cases))
            });
            Diagnosis {
                repetition,
                shrunk: None,
                labels_needed: None,
            }
        }
    };
    (adapter.restarts, adapter.skips) = (restarts, skips);
    Some(diagnosis)
}
