//! Evidence as numbers, and the compositions that have been worked out.

use super::{Id, Tables};
use crate::Operators;
use agt_spec::Evidence;
use rustc_hash::FxHashMap;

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
    pub fn size(&self) -> usize {
        self.compositions.len()
    }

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
