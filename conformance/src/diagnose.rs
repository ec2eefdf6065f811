//! From a failed case to its cause: whether it fails on its own, and the smallest program that fails likewise.

use crate::{
    Reference,
    generate::shrink,
    protocol::{Question, Setting},
    suite::{Case, CaseFile, Ids},
};
use agt_harness::runner::{Adapter, Failure, Grade};
use itertools::Itertools;

/// Programs that are sent to shrink one, unless the adapter is given up first.
const ATTEMPTS: usize = 5000;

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
    /// A smaller program that fails in the same way on its own.
    pub shrunk: Option<(Case, Failure)>,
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
            _ => as_files(&[(
                setting,
                self.shrunk.as_ref().map_or(case, |(smaller, _)| smaller),
            )]),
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

    fn shrink(&mut self, (setting, case): Asked) -> Option<(Case, Failure)> {
        let Question::Program(term) = &case.question else {
            return None;
        };
        let (reference, ids) = (Reference::usual(setting.clone()), Ids::new(setting));
        let (respondent, handle) = (reference.open(), reference.model().ok()?.open());
        // A suite that was exported from other definitions has other answers than these.
        (respondent.ask(&case.op, &case.question).ok()? == case.expected).then_some(())?;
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
            .map(|failure| (smallest, failure))
    }
}

/// Looks into the failure of the last of some cases that were sent in this order. A hang is not waited for again.
pub fn diagnose(adapter: &mut Adapter, asked: &[Asked], failure: &Failure) -> Option<Diagnosis> {
    let failed = *asked
        .last()
        .filter(|_| !matches!(failure.kind, "hang" | "not-run"))?;
    let restarts = adapter.restarts;
    let mut inquiry = Inquiry {
        adapter,
        kind: failure.kind,
    };
    let diagnosis = match inquiry.ask_afresh(&[failed]) {
        Some(_) => Diagnosis {
            repetition: Repetition::Alone,
            shrunk: inquiry.shrink(failed),
        },
        None => {
            let repetition = inquiry.history(asked).map_or(Repetition::Never, |cases| {
                Repetition::After(as_files(&cases))
            });
            Diagnosis {
                repetition,
                shrunk: None,
            }
        }
    };
    adapter.restarts = restarts;
    Some(diagnosis)
}
