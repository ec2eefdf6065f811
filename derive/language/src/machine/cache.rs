//! What the machine learns of a language, and keeps from one program to the next.

use super::{
    Used, Value,
    compile::{Child, Node},
    decide::Plans,
    heap::Heap,
    instances::Instances,
    layout::Layout,
    listing::Listing,
    pending::Frame,
    proofs::Proofs,
};
use crate::rules::Gradual;
use agt_spec::Rules;
use fixedbitset::FixedBitSet;

/// What one thread has compiled of some gradual rules, in the numbers of some tables.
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
        self.instances.size() + self.proofs.size() + self.plans.size()
    }
}
