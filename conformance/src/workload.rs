//! The fixed requests that adapters are timed on.

use crate::{
    Reference,
    cases::{Case, Ids, fresh_case},
    protocol::{Question, Setting},
};
use agt_derive::{Family, Table};
use agt_model::Semantics;
use agt_spec::{Language, Lattice, Random, Result, Term};
use itertools::Itertools;
use std::sync::Arc;

/// Requests in one setting.
pub struct Workload {
    /// The setting.
    pub setting: Setting,
    /// The requests, with their right answers.
    pub cases: Vec<Case>,
}

impl Workload {
    fn reference(lattice: &str) -> Result<Reference> {
        Ok(Reference::usual(Setting::new(
            &Arc::new(Lattice::parse(lattice)?),
            &Language::Sec.rules(),
            Family::Interval,
            Semantics::INTERVAL,
        )))
    }

    fn new(reference: &Reference, op: &str, questions: impl Iterator<Item = Question>) -> Workload {
        let (ids, respondent) = (Ids::new(&reference.setting), reference.open());
        Workload {
            cases: questions
                .filter_map(|question| fresh_case(&ids, &respondent, op, question))
                .collect(),
            setting: reference.setting.clone(),
        }
    }

    /// Well-typed programs of about 19 nodes on `n5`, to be typed and run. They are the 500 of
    /// `bench/programs.txt`, as often as it takes, so that no generator moves a figure.
    pub fn programs(count: u64) -> Result<Workload> {
        let reference = Workload::reference("n5")?;
        let notation = reference.setting.notation();
        let lines = include_str!("../bench/programs.txt").lines();
        let programs: Vec<Term> = lines.map(|line| notation.parse_term(line)).try_collect()?;
        let repeated = programs.into_iter().cycle().take(count as usize);
        Ok(Workload::new(
            &reference,
            "run",
            repeated.map(Question::Program),
        ))
    }

    /// Random rows of the interval table of `compose.flows` on a lattice, and how many rows it has.
    pub fn compositions(lattice: &str, count: u64) -> Result<(Workload, u64)> {
        let reference = Workload::reference(lattice)?;
        let derived = reference.derived()?;
        let op = derived.rules().named("compose.flows")?[0];
        let table = Table::new(derived, op, 0, u32::MAX.into())
            .map_err(|size| size.refuse(derived, op, u32::MAX.into()))?;
        let mut random = Random::new(0, 0);
        let rows = (0..count)
            .map(|_| Question::Values(table.args(random.below(table.rows() as usize) as u64)));
        Ok((Workload::new(&reference, &op.name, rows), table.rows()))
    }
}
