//! The hand-written type checker and evaluator against the derived language, on programs.

use crate::{
    Engine, Model, Semantics,
    generate::{DRAWN_FUEL, shrink},
    mutants::Mutant,
    protocol::Answer,
    reference::{derived_answer, written_answer},
    written::Opponent,
};
use agt_harness::{Shard, pieces};
use agt_interp::Reduction;
use agt_spec::{Lattice, Random, Result, Term, rules::Rules};
use itertools::Itertools;
use rayon::prelude::*;
use std::sync::Arc;

/// Programs that one thread takes at a time.
const PIECE: u64 = 250;

/// What to check.
pub struct ProgramCheck<'a> {
    /// The static definitions.
    pub rules: Arc<Rules>,
    /// Random programs for each semantics, over all lattices together.
    pub samples: u64,
    /// Their seed.
    pub seed: u64,
    /// The part of the work to do.
    pub shard: Shard,
    /// A fault to plant in the derived language.
    pub mutant: Option<&'a Mutant>,
    /// A fault to plant in the hand-written one: the rules that it runs by, whatever the semantics.
    pub reduction: Option<Reduction>,
}

/// How the programs of one semantics fared, over all the lattices.
#[derive(Debug)]
pub struct ProgramEntry {
    /// The semantics.
    pub semantics: Semantics,
    /// Programs to which both had an answer.
    pub checked: u64,
    /// Programs on which they differ.
    pub mismatches: u64,
    /// The first of those, shrunk.
    pub example: Option<Difference>,
}

/// A program on which the two differ.
#[derive(Debug)]
pub struct Difference {
    /// Its lattice.
    pub lattice: Arc<Lattice>,
    /// The program.
    pub program: Term,
    /// The derived language's answer, unless it gets stuck.
    pub derived: Option<Answer>,
    /// The hand-written one's.
    pub written: Answer,
}

impl ProgramCheck<'_> {
    /// Checks one semantics on some lattices, unless the language has no hand-written version under it.
    pub fn run(
        &self,
        semantics: &Semantics,
        lattices: &[Arc<Lattice>],
    ) -> Result<Option<ProgramEntry>> {
        let mut entry = ProgramEntry {
            semantics: semantics.clone(),
            checked: 0,
            mismatches: 0,
            example: None,
        };
        let samples = self.samples.div_ceil(lattices.len().max(1) as u64);
        for lattice in lattices.iter().sorted_by_key(|lattice| lattice.size()) {
            let Some(mut opponent) = Opponent::new(self.rules.language(), lattice, semantics)?
            else {
                return Ok(None);
            };
            opponent.reduction = self.reduction.unwrap_or(opponent.reduction);
            let model = Model::new(lattice, semantics, &Engine::Derived(self.rules.clone()))?;
            let ranges = pieces(self.shard.part(samples), PIECE).collect_vec();
            let found: Vec<(u64, Vec<Term>)> = ranges
                .into_par_iter()
                .map(|numbers| self.compare(&model, &opponent, numbers))
                .collect();
            model.trusted()?;
            entry.checked += found.iter().map(|(checked, _)| checked).sum::<u64>();
            let differing = found
                .into_iter()
                .flat_map(|(_, differing)| differing)
                .collect_vec();
            entry.mismatches += differing.len() as u64;
            if let (None, Some(smallest)) =
                (&entry.example, differing.into_iter().min_by_key(Term::size))
            {
                let handle = model.open();
                let differs = |term: &Term| {
                    self.answers(&model, &opponent, term)
                        .is_some_and(|(derived, written)| derived != Some(written))
                };
                let program = shrink(handle.generator(), smallest, &mut |term| differs(term));
                let answers = self.answers(&model, &opponent, &program);
                entry.example = answers.map(|(derived, written)| Difference {
                    lattice: model.lattice().clone(),
                    program,
                    derived,
                    written,
                });
            }
        }
        Ok(Some(entry))
    }

    /// How many of some programs were compared, and those that differ.
    fn compare(
        &self,
        model: &Model,
        opponent: &Opponent,
        numbers: std::ops::Range<u64>,
    ) -> (u64, Vec<Term>) {
        let (handle, mut checked, mut differing) = (model.open(), 0, vec![]);
        let mutated = self
            .mutant
            .map(|mutant| mutant.language(handle.interpreter()));
        let interpreter = mutated
            .as_ref()
            .map_or(handle.interpreter(), |mutated| mutated.interpreter());
        for number in numbers {
            let term = handle.generator().fresh(Random::new(self.seed, number));
            if let Some((derived, written)) = both_answers(interpreter, opponent, &term) {
                checked += 1;
                differing.extend((derived != Some(written)).then_some(term));
            }
        }
        (checked, differing)
    }

    fn answers(
        &self,
        model: &Model,
        opponent: &Opponent,
        term: &Term,
    ) -> Option<(Option<Answer>, Answer)> {
        let handle = model.open();
        let mutated = self
            .mutant
            .map(|mutant| mutant.language(handle.interpreter()));
        both_answers(
            mutated
                .as_ref()
                .map_or(handle.interpreter(), |mutated| mutated.interpreter()),
            opponent,
            term,
        )
    }
}

/// The derived answer and the hand-written one, unless the program loops.
fn both_answers(
    derived: agt_derive::language::Interpreter,
    opponent: &Opponent,
    term: &Term,
) -> Option<(Option<Answer>, Answer)> {
    let answer = derived_answer(derived, "run", term, DRAWN_FUEL).ok();
    (answer.is_some() || derived.run(term, DRAWN_FUEL).stuck().is_some()).then_some(())?;
    Some((answer, written_answer(opponent, "run", term)?))
}
