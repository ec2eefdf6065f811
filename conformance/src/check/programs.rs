//! The machine, the plain stepper and any hand-written evaluator against each other, on programs.

use super::Check;
use crate::mutants::Mutant;
use agt_derive::Family;
use agt_generate::{DRAWN_FUEL, shrink};
use agt_harness::{Shard, pieces};
use agt_interp::{NoAnswer, Ran, Reduction};
use agt_language::{Run, machine::Interpreter};
use agt_model::{Engine, Model, Semantics, written::Opponent};
use agt_spec::{Evidence, Lattice, Outcome, Random, Result, Rules, Term, Type};
use itertools::Itertools;
use rayon::prelude::*;
use std::{ops::Range, sync::Arc};

/// Programs that one thread takes at a time.
const PIECE: u64 = 250;

/// Steps for the others, on a program that the machine has run. Each counts them in its own way.
const FUEL: u64 = 10 * DRAWN_FUEL;

/// What the hand-written evaluator gives.
type Written = std::result::Result<Ran, NoAnswer>;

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
    /// Another: what becomes of each of its results.
    pub tampering: Option<fn(Written) -> Written>,
}

/// How the programs of one semantics fared, over all the lattices.
#[derive(Debug)]
pub struct ProgramEntry {
    /// The semantics.
    pub semantics: Semantics,
    /// Whether a hand-written evaluator took part.
    pub has_written: bool,
    /// Programs on which none reached a limit, or on which they differ.
    pub checked: u64,
    /// Programs on which they differ, or one is stuck.
    pub mismatches: u64,
    /// The first of those, shrunk.
    pub example: Option<Difference>,
}

/// A program on which they differ.
#[derive(Debug)]
pub struct Difference {
    /// Its lattice.
    pub lattice: Arc<Lattice>,
    /// The program.
    pub program: Term,
    /// What each makes of it.
    pub endings: Endings,
}

/// What each evaluator makes of one program.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Endings {
    pub machine: Ending,
    pub stepper: Ending,
    pub written: Option<Ending>,
}

/// What one evaluator makes of a program.
#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    /// Its type, its outcome, and the evidence of its value.
    Answer(Option<Type>, Outcome, Option<Evidence>),
    /// It is well typed, and no rule applies.
    Stuck,
    /// It reaches a limit.
    PastTheLimit,
}

impl From<Run> for Ending {
    fn from(run: Run) -> Ending {
        match (run.outcome(), run) {
            (_, Run::Value(ty, value)) => Ending::Answer(Some(ty), value.outcome, value.evidence),
            (Some(outcome), run) => Ending::Answer(run.ty().cloned(), outcome, None),
            (None, run) if run.stuck().is_some() => Ending::Stuck,
            (None, _) => Ending::PastTheLimit,
        }
    }
}

impl From<Written> for Ending {
    fn from(written: Written) -> Ending {
        match written {
            Ok(ran) => Ending::Answer(ran.ty, ran.outcome, ran.evidence),
            Err(NoAnswer::Stuck) => Ending::Stuck,
            Err(NoAnswer::PastTheLimit) => Ending::PastTheLimit,
        }
    }
}

impl Endings {
    fn all(&self) -> impl Iterator<Item = &Ending> {
        [&self.machine, &self.stepper]
            .into_iter()
            .chain(&self.written)
    }

    /// Whether one is stuck, or two that have an answer have different ones.
    fn differ(&self) -> bool {
        let mut ended = self.all().filter(|ending| **ending != Ending::PastTheLimit);
        self.all().contains(&Ending::Stuck) || !ended.all_equal()
    }
}

impl Check<'_> {
    /// Checks programs too: under the static semantics, and each one whose evidence is of one of
    /// its abstractions.
    pub fn programs(&self, lattices: &[Arc<Lattice>]) -> Result<Vec<ProgramEntry>> {
        let check = ProgramCheck {
            rules: self.rules.clone(),
            samples: self.samples,
            seed: self.seed,
            shard: self.shard,
            mutant: None,
            reduction: None,
            tampering: None,
        };
        let is_own = |family: &Family| self.families.iter().any(|own| own.name() == family.name());
        let mut entries = vec![];
        for semantics in Semantics::built_in(self.rules.language()) {
            if semantics.family().is_none_or(is_own) {
                entries.extend(check.run(&semantics, lattices)?);
            }
        }
        Ok(entries)
    }
}

impl ProgramCheck<'_> {
    /// Checks one semantics on those of some lattices that programs can run on, if there are any.
    pub fn run(
        &self,
        semantics: &Semantics,
        lattices: &[Arc<Lattice>],
    ) -> Result<Option<ProgramEntry>> {
        let mut entry = ProgramEntry {
            semantics: semantics.clone(),
            has_written: false,
            checked: 0,
            mismatches: 0,
            example: None,
        };
        let calculus = semantics.calculus(self.rules.language());
        let suits = |lattice: &&Arc<Lattice>| {
            calculus.admit_for_programs(lattice).is_ok()
                && (lattice.is_lattice() || !matches!(semantics, Semantics::Paper))
        };
        let lattices = lattices
            .iter()
            .filter(suits)
            .sorted_by_key(|lattice| lattice.size())
            .collect_vec();
        let samples = self.samples.div_ceil(lattices.len().max(1) as u64);
        for &lattice in &lattices {
            let mut opponent = Opponent::new(self.rules.language(), lattice, semantics)?;
            if let Some(opponent) = &mut opponent {
                opponent.reduction = self.reduction.unwrap_or(opponent.reduction);
                entry.has_written = true;
            }
            let model = Model::new(lattice, semantics, &Engine::Derived(self.rules.clone()))?;
            let ranges = pieces(self.shard.part(samples), PIECE).collect_vec();
            let found: Vec<(u64, Vec<Term>)> = ranges
                .into_par_iter()
                .map(|numbers| self.compare(&model, opponent.as_ref(), numbers))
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
                entry.example = Some(self.shrunk(&model, opponent.as_ref(), smallest));
            }
        }
        Ok(Some(entry).filter(|_| !lattices.is_empty()))
    }

    /// How many of some programs were compared, and those that differ.
    fn compare(
        &self,
        model: &Model,
        opponent: Option<&Opponent>,
        numbers: Range<u64>,
    ) -> (u64, Vec<Term>) {
        let (handle, mut checked, mut differing) = (model.open(), 0, vec![]);
        let mutated = self
            .mutant
            .map(|mutant| mutant.language(handle.interpreter()));
        let machine = mutated
            .as_ref()
            .map_or(handle.interpreter(), |mutated| mutated.interpreter());
        for number in numbers {
            let term = handle.generator().fresh(Random::new(self.seed, number));
            let endings = self.endings(machine, opponent, &term);
            checked +=
                u64::from(endings.differ() || !endings.all().contains(&Ending::PastTheLimit));
            differing.extend(endings.differ().then_some(term));
        }
        (checked, differing)
    }

    fn shrunk(&self, model: &Model, opponent: Option<&Opponent>, program: Term) -> Difference {
        let handle = model.open();
        let mutated = self
            .mutant
            .map(|mutant| mutant.language(handle.interpreter()));
        let machine = mutated
            .as_ref()
            .map_or(handle.interpreter(), |mutated| mutated.interpreter());
        let program = shrink(handle.generator(), program, &mut |term| {
            self.endings(machine, opponent, term).differ()
        });
        Difference {
            lattice: model.lattice().clone(),
            endings: self.endings(machine, opponent, &program),
            program,
        }
    }

    fn endings(&self, machine: Interpreter, opponent: Option<&Opponent>, term: &Term) -> Endings {
        let written = opponent.map(|opponent| opponent.interpreter().run(term, FUEL));
        Endings {
            machine: machine.run(term, DRAWN_FUEL).into(),
            stepper: machine.plain().run(term, FUEL).into(),
            written: written
                .map(self.tampering.unwrap_or(|written| written))
                .map(Ending::from),
        }
    }
}
