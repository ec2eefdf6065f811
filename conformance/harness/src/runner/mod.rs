//! Tests another implementation through the adapter protocol.

mod adapter;
pub mod known;
mod mistakes;
mod process;
mod timing;

pub use adapter::{Adapter, Failure, Grade, Skips};
pub use timing::rate;

use crate::{
    Dialect, Progress, Shard,
    suite::{Case, CaseFile, LONG},
};
use itertools::Itertools;

/// Which cases to run. An empty list allows all.
#[derive(Debug)]
pub struct Filter {
    /// Their operations.
    pub ops: Vec<String>,
    /// Tags, of which they have at least one.
    pub tags: Vec<String>,
    /// Their ids.
    pub ids: Vec<String>,
    /// The part of what is left to run.
    pub shard: Shard,
}

/// A case and how it fared.
pub struct Tested<'a, D: Dialect> {
    /// Its setting.
    pub setting: &'a D,
    /// The case.
    pub case: &'a Case<D>,
    /// The grade.
    pub grade: Grade,
}

impl Filter {
    /// Whether a case is a long loop that nobody has asked for.
    pub fn withholds<D: Dialect>(&self, case: &Case<D>) -> bool {
        let is_asked_for = self.tags.iter().any(|tag| tag == LONG) || self.ids.contains(&case.id);
        case.is_long() && !is_asked_for
    }

    /// The chosen cases, each with the position of its file.
    pub fn select<'a, D: Dialect>(&self, files: &'a [CaseFile<D>]) -> Vec<(usize, &'a Case<D>)> {
        let allows = |wanted: &[String], found: &[String]| {
            wanted.is_empty() || found.iter().any(|item| wanted.contains(item))
        };
        let one = std::slice::from_ref;
        let all = files
            .iter()
            .enumerate()
            .flat_map(|(i, file)| file.cases.iter().map(move |case| (i, case)));
        let chosen = all
            .filter(|(_, case)| {
                !self.withholds(case)
                    && allows(&self.ops, one(&case.op))
                    && allows(&self.tags, &case.tags)
                    && allows(&self.ids, one(&case.id))
            })
            .collect_vec();
        let part = self.shard.part(chosen.len() as u64);
        chosen[part.start as usize..part.end as usize].to_vec()
    }
}

/// Runs chosen cases, up to the first at which `stops` says so.
pub fn run<'a, D: Dialect>(
    adapter: &mut Adapter,
    files: &'a [CaseFile<D>],
    chosen: &[(usize, &'a Case<D>)],
    progress: &dyn Progress,
    stops: &dyn Fn(&Case<D>, &Grade) -> bool,
) -> Vec<Tested<'a, D>> {
    progress.expect(chosen.len() as u64);
    let mut tested: Vec<Tested<D>> = vec![];
    for group in chosen.chunk_by(|a, b| a.0 == b.0) {
        let (setting, cases) = (
            &files[group[0].0].setting,
            group.iter().map(|(_, case)| *case).collect_vec(),
        );
        adapter.forgive_start();
        let grades = adapter.ask(setting, &cases, progress, stops);
        tested.extend(cases.into_iter().zip(grades).map(|(case, grade)| Tested {
            setting,
            case,
            grade,
        }));
        if tested
            .last()
            .is_some_and(|last| stops(last.case, &last.grade))
        {
            break;
        }
    }
    tested
}
