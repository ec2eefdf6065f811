//! Fresh programs for an adapter, and the shrinking of what it gets wrong.

use crate::{
    Reference, Respondent,
    generate::{DRAWN_FUEL, fresh, shrink},
    protocol::{Question, Setting},
    suite::{Case, CaseFile, Ids},
};
use agt_harness::runner::{Adapter, Grade};
use agt_harness::{Progress, Shard, pieces};
use agt_interp::Interpreter;
use agt_spec::{Random, Result, Term};
use itertools::Itertools;
use std::ops::Range;

/// Disagreements that are shrunk, the smallest first. Each may end in another local minimum.
const SHRUNK: usize = 6;
/// Programs held at a time.
const BATCH: u64 = 1000;

/// A run of fresh programs.
pub struct Fuzz {
    /// The settings, which share the programs equally.
    pub settings: Vec<Setting>,
    /// How many programs.
    pub programs: u64,
    /// Their seed.
    pub seed: u64,
    /// The part of them to send.
    pub shard: Shard,
    /// Whether to stop at the first disagreement.
    pub fail_fast: bool,
}

/// What fuzzing found.
#[derive(Default)]
pub struct Fuzzed {
    /// Programs that passed.
    pub passed: usize,
    /// Programs that were skipped.
    pub skipped: usize,
    /// Whether some programs were only typed, because the adapter does not run them.
    pub only_typed: bool,
    /// Programs that failed.
    pub failed: usize,
    /// The smallest disagreements after shrinking, each as a file of one case with its grade.
    pub shrunk: Vec<(CaseFile, Grade)>,
}

pub(super) fn case(ids: &Ids, respondent: &Respondent, op: &str, question: Question) -> Option<Case> {
    let expected = respondent.ask(op, &question).ok()?;
    Some(ids.case(op, question, expected, vec!["fuzz".into()]))
}

impl Fuzz {
    /// Sends the programs, and shrinks the disagreements.
    pub fn run(&self, adapter: &mut Adapter, progress: &dyn Progress) -> Result<Fuzzed> {
        let (mut fuzzed, numbers) = (Fuzzed::default(), self.shard.part(self.programs));
        progress.expect(numbers.end - numbers.start);
        for (i, setting) in self.settings.iter().enumerate() {
            let cut = |i: usize| {
                ((u128::from(self.programs) * i as u128 / self.settings.len() as u128) as u64)
                    .clamp(numbers.start, numbers.end)
            };
            adapter.forgive_start();
            self.in_setting(adapter, setting, cut(i)..cut(i + 1), progress, &mut fuzzed)?;
        }
        fuzzed.shrunk.sort_by_key(|(file, _)| file.cases[0].question.size());
        fuzzed.shrunk =
            fuzzed.shrunk.into_iter().unique_by(|(file, _)| file.cases[0].id.clone()).take(SHRUNK).collect();
        Ok(fuzzed)
    }

    /// The program of a number. One that loops through a cell has no outcome, so another is drawn.
    fn program(&self, interpreter: Interpreter, number: u64) -> Term {
        let mut seed = self.seed;
        loop {
            let term = fresh(interpreter, Random::new(seed, number));
            if interpreter.run(&term, DRAWN_FUEL).outcome().is_some() {
                return term;
            }
            seed = seed.wrapping_add(1 << 32);
        }
    }

    fn in_setting(
        &self,
        adapter: &mut Adapter,
        setting: &Setting,
        numbers: Range<u64>,
        progress: &dyn Progress,
        fuzzed: &mut Fuzzed,
    ) -> Result<()> {
        let reference = Reference::written(setting.clone());
        let (handle, ids, respondent) = (reference.model()?.open(), Ids::new(setting), reference.open());
        let failed = |grade: &Grade| matches!(grade, Grade::Failed(_));
        let (mut op, mut smallest) = ("run", vec![]);
        for batch in pieces(numbers, BATCH) {
            if self.fail_fast && fuzzed.failed > 0 {
                break;
            }
            let terms = batch.map(|number| self.program(handle.interpreter(), number)).collect_vec();
            let mut ask = |op: &str| {
                let cases = terms
                    .iter()
                    .filter_map(|term| case(&ids, &respondent, op, Question::Program(term.clone())))
                    .collect_vec();
                let grades = adapter.ask(setting, &cases.iter().collect_vec(), progress, &|_, grade| {
                    self.fail_fast && failed(grade)
                });
                cases.into_iter().zip(grades).collect_vec()
            };
            let mut tested = ask(op);
            if op == "run" && tested.iter().all(|(_, grade)| matches!(grade, Grade::Skipped)) {
                op = "typecheck";
                fuzzed.only_typed = true;
                tested = ask(op);
            }
            // A program that has no outcome within the limits is not sent.
            if !self.fail_fast {
                fuzzed.skipped += terms.len() - tested.len();
            }
            for (case, grade) in tested {
                match &grade {
                    Grade::Passed => fuzzed.passed += 1,
                    Grade::Skipped => fuzzed.skipped += 1,
                    Grade::Failed(failure) => {
                        fuzzed.failed += 1;
                        smallest.extend((failure.kind != "not-run").then_some((case, grade)));
                    }
                }
            }
            smallest.sort_by_key(|(case, _)| case.question.size());
            smallest.truncate(SHRUNK);
        }
        for mut found in smallest {
            let (Question::Program(term), Grade::Failed(failure)) =
                (found.0.question.clone(), found.1.clone())
            else {
                continue;
            };
            shrink(setting.notation(), term, &mut |term| {
                let Some(case) = case(&ids, &respondent, op, Question::Program(term.clone())) else {
                    return false;
                };
                let same = adapter
                    .ask(setting, &[&case], &(), &|_, _| false)
                    .pop()
                    .filter(|grade| matches!(grade, Grade::Failed(again) if again.kind == failure.kind));
                same.map(|grade| found = (case, grade)).is_some()
            });
            fuzzed.shrunk.push((
                CaseFile { name: "fuzz".into(), setting: setting.clone(), cases: vec![found.0] },
                found.1,
            ));
        }
        Ok(())
    }
}
