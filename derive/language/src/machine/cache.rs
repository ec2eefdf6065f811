//! What the machine learns of a language, and keeps from one program to the next.

use super::{
    Id, Tables, Value,
    compile::{Child, Node},
    decide::Plans,
    heap::Heap,
    instances::Instances,
    layout::Layout,
    listing::Listing,
    pending::Frame,
};
use crate::{Operators, rules::Gradual};
use agt_spec::{Evidence, Rules};
use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

/// What one thread has compiled of some gradual rules, in the numbers of some [`Tables`].
#[derive(Default)]
pub struct Cache {
    pub(super) layouts: Vec<Layout>,
    pub(super) instances: Instances,
    pub(super) proofs: Proofs,
    pub(super) plans: Plans,
    /// The vectors of the latest session and of the latest run, which the next ones fill again.
    pub(super) spare: Spare,
    /// What programs have used since this was last cleared.
    pub used: Used,
}

#[derive(Default)]
pub(super) struct Spare {
    pub nodes: Vec<Node>,
    pub children: Vec<Child>,
    pub listing: Listing,
    pub heap: Heap,
    pub stack: Vec<Value>,
    pub frames: Vec<Frame>,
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

/// Notes a use. Most are noted already, and reading is cheaper than writing.
#[inline(always)]
pub(super) fn note(uses: &mut FixedBitSet, position: usize) {
    if !uses.contains(position) {
        uses.insert(position);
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
            spare: Spare::default(),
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
    all: Vec<Evidence<Id>>,
    numbers: FxHashMap<Evidence<Id>, Proof>,
    compositions: FxHashMap<[Proof; 2], Composed>,
    /// For each piece, the latest evidence that it has left as it was, at no cost. A meddler must see
    /// every composition, so with one there is none.
    pub kept: Vec<Option<Proof>>,
    /// What a label makes of a value's evidence. The last is whether it is joined on.
    pub marked: FxHashMap<(Proof, Proof, bool), Proof>,
}

impl Proofs {
    pub fn number(&mut self, evidence: Option<Evidence<Id>>) -> Proof {
        let Some(evidence) = evidence else {
            return Proof::NONE;
        };
        *self.numbers.entry(evidence).or_insert_with(|| {
            self.all.push(evidence);
            self.kept.push(None);
            Proof(self.all.len() as u32 - 1)
        })
    }

    #[inline]
    pub fn evidence(&self, proof: Proof) -> Option<Evidence<Id>> {
        self.all.get(proof.0 as usize).copied()
    }

    /// The evidence of two numbers, neither of which is [`Proof::NONE`].
    pub fn both(&self, first: Proof, second: Proof) -> [Evidence<Id>; 2] {
        [first, second].map(|proof| self.all[proof.0 as usize])
    }

    /// Whether a cast is known to leave some evidence as it is, at no cost. Most casts do.
    #[inline(always)]
    pub fn keeps(&self, cast: Proof, own: Proof) -> bool {
        self.kept.get(cast.0 as usize) == Some(&Some(own))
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
        let [a, b] = self.both(first, second);
        let cost = tables.cost([&a.left, &a.right, &b.left, &b.right]);
        let composed = Composed {
            result: self.number(tables.compose(&a, &b)),
            cost: cost.try_into().unwrap_or(u32::MAX),
        };
        self.compositions.insert([first, second], composed);
        composed
    }
}
