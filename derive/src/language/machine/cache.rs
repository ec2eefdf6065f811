//! What the machine learns of a language, and keeps from one program to the next.

use super::{Id, Tables, instances::Instances, layout::Layout, plan::Plans};
use crate::language::{Operators, rules::Gradual};
use agt_spec::{Evidence, rules::Rules};
use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

/// What one thread has compiled of some gradual rules, in the numbers of some [`Tables`].
#[derive(Default)]
pub struct Cache {
    pub(super) layouts: Vec<Layout>,
    pub(super) instances: Instances,
    pub(super) proofs: Proofs,
    pub(super) plans: Plans,
    /// What programs have used since this was last cleared.
    pub used: Used,
}

/// The forms and type constructors that were typed, and the steps that were taken, each by position.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Used {
    pub forms: FixedBitSet,
    pub steps: FixedBitSet,
    pub types: FixedBitSet,
}

impl Used {
    /// Forgets every use.
    #[inline]
    pub fn clear(&mut self) {
        self.forms.clear();
        self.steps.clear();
        self.types.clear();
    }
}

impl Cache {
    /// That of some rules, with nothing compiled yet.
    pub fn new(rules: &Gradual, definitions: &Rules) -> Cache {
        let numbers = rules
            .rules
            .iter()
            .flat_map(|rule| &rule.steps)
            .map(|step| step.number + 1);
        Cache {
            layouts: Layout::all(rules),
            instances: Instances::new(rules),
            proofs: Proofs::default(),
            plans: Plans::default(),
            used: Used {
                forms: FixedBitSet::with_capacity(rules.rules.len()),
                steps: FixedBitSet::with_capacity(numbers.max().unwrap_or(0)),
                types: FixedBitSet::with_capacity(definitions.vocabulary().constructors().len()),
            },
        }
    }

    /// How many things it remembers.
    pub fn size(&self) -> usize {
        self.instances.size() + self.proofs.compositions.len() + self.plans.size()
    }
}

/// A piece of evidence, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Proof(pub(super) u32);

impl Proof {
    /// No evidence.
    pub const NONE: Proof = Proof(u32::MAX);
}

/// The composition of two pieces of evidence, and the steps that it costs.
#[derive(Clone, Copy)]
pub(super) struct Composed {
    /// [`Proof::NONE`] if it is undefined.
    pub result: Proof,
    pub cost: u32,
}

/// The evidence that has a number, and what has come of it.
#[derive(Default)]
pub(super) struct Proofs {
    /// Each piece, and whether it is known to compose with itself to itself, at no cost.
    all: Vec<(Evidence<Id>, bool)>,
    numbers: FxHashMap<Evidence<Id>, Proof>,
    compositions: FxHashMap<[Proof; 2], Composed>,
    /// What a label makes of a value's evidence. The last is whether it is joined on.
    pub marked: FxHashMap<(Proof, Proof, bool), Proof>,
}

impl Proofs {
    pub fn number(&mut self, evidence: Option<Evidence<Id>>) -> Proof {
        let Some(evidence) = evidence else {
            return Proof::NONE;
        };
        *self.numbers.entry(evidence).or_insert_with(|| {
            self.all.push((evidence, false));
            Proof(self.all.len() as u32 - 1)
        })
    }

    #[inline]
    pub fn evidence(&self, proof: Proof) -> Option<Evidence<Id>> {
        self.all
            .get(proof.0 as usize)
            .map(|(evidence, _)| *evidence)
    }

    /// Whether `proof ∘ proof` is known to be `proof`. No evidence at all is like that.
    #[inline]
    pub fn is_idempotent(&self, proof: Proof) -> bool {
        self.all
            .get(proof.0 as usize)
            .is_none_or(|(_, is_known)| *is_known)
    }

    #[inline]
    pub fn compose(&mut self, tables: &Tables, first: Proof, second: Proof) -> Composed {
        match self.compositions.get(&[first, second]) {
            Some(known) => *known,
            None => self.compose_anew(tables, first, second),
        }
    }

    #[cold]
    fn compose_anew(&mut self, tables: &Tables, first: Proof, second: Proof) -> Composed {
        let [a, b] = [first, second].map(|proof| self.all[proof.0 as usize].0);
        let composed = Composed {
            result: self.number(tables.compose(&a, &b)),
            cost: tables
                .cost([&a.left, &a.right, &b.left, &b.right])
                .try_into()
                .unwrap_or(u32::MAX),
        };
        self.all[first.0 as usize].1 |=
            first == second && composed.result == first && composed.cost == 0;
        self.compositions.insert([first, second], composed);
        composed
    }
}
