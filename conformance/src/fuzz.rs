//! Fresh programs for an adapter, and the shrinking of what it gets wrong.

use crate::{
    Reference,
    cases::{Case, Ids, fresh_case},
    diagnose::{Diagnosis, Shrunk, diagnose},
    protocol::{Question, Setting},
};
use agt_generate::{DRAWN_FUEL, Generator};
use agt_harness::{
    Progress, Shard, pieces,
    runner::{Adapter, Failure, Grade},
};
use agt_spec::{Random, Result, Term};
use itertools::Itertools;
use std::{ops::Range, rc::Rc};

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
    /// The smallest disagreements, after shrinking.
    pub shrunk: Vec<Disagreement>,
}

/// A program that an adapter gets wrong.
pub struct Disagreement {
    /// Its setting.
    pub setting: Setting,
    /// The program, with its right answer.
    pub case: Case,
    /// How it fails.
    pub failure: Failure,
    /// What is known of the cause.
    pub diagnosis: Option<Diagnosis>,
}

/// Programs that were sent together.
struct Batch<'a> {
    setting: &'a Setting,
    cases: Vec<Case>,
}

/// A failed program, with its batch and the one before, which may be what made it fail.
struct Suspect<'a> {
    earlier: Option<Rc<Batch<'a>>>,
    batch: Rc<Batch<'a>>,
    position: usize,
    failure: Failure,
}

impl Suspect<'_> {
    fn case(&self) -> &Case {
        &self.batch.cases[self.position]
    }

    fn examine(&self, adapter: &mut Adapter) -> Disagreement {
        let before = self
            .earlier
            .iter()
            .flat_map(|batch| batch.cases.iter().map(|case| (batch.setting, case)));
        let own = self.batch.cases[..=self.position]
            .iter()
            .map(|case| (self.batch.setting, case));
        let mut diagnosis = diagnose(adapter, &before.chain(own).collect_vec(), &self.failure);
        let shrunk = diagnosis
            .as_mut()
            .and_then(|diagnosis| diagnosis.shrunk.take());
        let Shrunk {
            setting,
            case,
            failure,
        } = shrunk.unwrap_or_else(|| Shrunk {
            setting: self.batch.setting.clone(),
            case: self.case().clone(),
            failure: self.failure.clone(),
        });
        Disagreement {
            setting,
            case,
            failure,
            diagnosis,
        }
    }
}

/// A run under way.
#[derive(Default)]
struct Underway<'a> {
    fuzzed: Fuzzed,
    latest: Option<Rc<Batch<'a>>>,
    suspects: Vec<Suspect<'a>>,
}

impl Fuzz {
    /// Sends the programs, and shrinks the disagreements.
    pub fn run(&self, adapter: &mut Adapter, progress: &dyn Progress) -> Result<Fuzzed> {
        let (mut run, numbers) = (Underway::default(), self.shard.part(self.programs));
        progress.expect(numbers.end - numbers.start);
        for (i, setting) in self.settings.iter().enumerate() {
            let cut = |i: usize| {
                ((u128::from(self.programs) * i as u128 / self.settings.len() as u128) as u64)
                    .clamp(numbers.start, numbers.end)
            };
            adapter.forgive_start();
            self.in_setting(adapter, setting, cut(i)..cut(i + 1), progress, &mut run)?;
        }
        let examined = run
            .suspects
            .iter()
            .map(|suspect| suspect.examine(adapter))
            .sorted_by_key(|found| found.case.question.size());
        Ok(Fuzzed {
            shrunk: examined.unique_by(|found| found.case.id.clone()).collect(),
            ..run.fuzzed
        })
    }

    /// The program of a number. One that loops through a cell has no outcome, so another is drawn.
    fn program(&self, generator: Generator, number: u64) -> Term {
        let mut seed = self.seed;
        loop {
            let term = generator.fresh(Random::new(seed, number));
            if generator
                .interpreter
                .run(&term, DRAWN_FUEL)
                .outcome()
                .is_some()
            {
                return term;
            }
            seed = seed.wrapping_add(1 << 32);
        }
    }

    fn in_setting<'a>(
        &self,
        adapter: &mut Adapter,
        setting: &'a Setting,
        numbers: Range<u64>,
        progress: &dyn Progress,
        Underway {
            fuzzed,
            latest,
            suspects,
        }: &mut Underway<'a>,
    ) -> Result<()> {
        let reference = Reference::usual(setting.clone());
        let (handle, ids, respondent) = (
            reference.model()?.open(),
            Ids::new(setting),
            reference.open(),
        );
        let failed = |grade: &Grade| matches!(grade, Grade::Failed(_));
        let mut op = "run";
        for batch in pieces(numbers, BATCH) {
            if self.fail_fast && fuzzed.failed > 0 {
                break;
            }
            let terms = batch
                .map(|number| self.program(handle.generator(), number))
                .collect_vec();
            let mut ask = |op: &str| {
                let cases = terms
                    .iter()
                    .filter_map(|term| {
                        fresh_case(&ids, &respondent, op, Question::Program(term.clone()))
                    })
                    .collect_vec();
                let grades = adapter.ask(
                    setting,
                    &cases.iter().collect_vec(),
                    progress,
                    &|_, grade| self.fail_fast && failed(grade),
                );
                cases.into_iter().zip(grades).collect_vec()
            };
            let mut tested = ask(op);
            if op == "run"
                && tested
                    .iter()
                    .all(|(_, grade)| matches!(grade, Grade::Skipped))
            {
                op = "typecheck";
                fuzzed.only_typed = true;
                tested = ask(op);
            }
            // A program that has no outcome within the limits is not sent.
            if !self.fail_fast {
                fuzzed.skipped += terms.len() - tested.len();
            }
            let (cases, grades): (_, Vec<Grade>) = tested.into_iter().unzip();
            let batch = Rc::new(Batch { setting, cases });
            let earlier = latest.replace(batch.clone());
            for (position, grade) in grades.into_iter().enumerate() {
                match grade {
                    Grade::Passed => fuzzed.passed += 1,
                    Grade::Skipped => fuzzed.skipped += 1,
                    Grade::Failed(failure) => {
                        fuzzed.failed += 1;
                        let suspect = Suspect {
                            earlier: earlier.clone(),
                            batch: batch.clone(),
                            position,
                            failure: *failure,
                        };
                        suspects.extend((suspect.failure.kind != "not-run").then_some(suspect));
                    }
                }
            }
            suspects.sort_by_cached_key(|suspect| suspect.case().question.size());
            suspects.truncate(SHRUNK);
        }
        Ok(())
    }
}
