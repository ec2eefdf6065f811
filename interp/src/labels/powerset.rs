//! Arbitrary non-empty sets of labels.

use super::{LabelRules, Pair};
use agt_spec::{Grad, Label, Lattice, Result};
use std::sync::Arc;

/// Set operations on one word. They never list a lattice's subsets.
pub struct Powerset {
    lattice: Arc<Lattice>,
    /// For each label, those above it and those below it.
    cones: Vec<[u32; 2]>,
    all: u32,
}

fn labels(set: u32) -> impl Iterator<Item = Label> + Clone {
    (0..(u32::BITS - set.leading_zeros()) as u16)
        .filter(move |i| set >> i & 1 == 1)
        .map(Label)
}

fn set_of(labels: impl Iterator<Item = Label>) -> u32 {
    labels.fold(0, |set, a| set | 1 << a.0)
}

impl Powerset {
    /// The operators on a lattice that is small enough for sets.
    pub fn new(lattice: Arc<Lattice>) -> Result<Powerset> {
        lattice.allow_sets()?;
        let cone = |a: Label| {
            [
                set_of(lattice.labels().filter(|&b| lattice.leq(a, b))),
                set_of(lattice.labels().filter(|&b| lattice.leq(b, a))),
            ]
        };
        Ok(Powerset {
            cones: lattice.labels().map(cone).collect(),
            all: set_of(lattice.labels()),
            lattice,
        })
    }

    fn set(&self, g: Grad) -> u32 {
        match g {
            Grad::Known(a) => 1 << a.0,
            Grad::Set(set) => set,
            Grad::Unknown => self.all,
            Grad::Interval(a, b) => self.cones[a.index()][0] & self.cones[b.index()][1],
        }
    }

    fn label(&self, set: u32) -> Option<Grad> {
        match set.count_ones() {
            0 => None,
            1 => Some(Grad::Known(Label(set.trailing_zeros() as u16))),
            _ => Some(if set == self.all {
                Grad::Unknown
            } else {
                Grad::Set(set)
            }),
        }
    }

    fn above(&self, set: u32) -> u32 {
        labels(set).fold(0, |all, a| all | self.cones[a.index()][0])
    }

    fn below(&self, set: u32) -> u32 {
        labels(set).fold(0, |all, a| all | self.cones[a.index()][1])
    }

    fn pointwise(&self, x: Grad, y: Grad, f: fn(&Lattice, Label, Label) -> Label) -> Grad {
        let results = labels(self.set(x))
            .flat_map(|a| labels(self.set(y)).map(move |b| f(&self.lattice, a, b)));
        self.label(set_of(results)).unwrap_or(Grad::Unknown)
    }
}

impl LabelRules for Powerset {
    fn flows(&self, x: Grad, y: Grad) -> bool {
        self.above(self.set(x)) & self.set(y) != 0
    }

    fn join(&self, x: Grad, y: Grad) -> Grad {
        self.pointwise(x, y, Lattice::join)
    }

    fn meet(&self, x: Grad, y: Grad) -> Grad {
        self.pointwise(x, y, Lattice::meet)
    }

    fn precise(&self, x: Grad, y: Grad) -> bool {
        self.set(x) & !self.set(y) == 0
    }

    fn refine(&self, x: Grad, y: Grad) -> Option<Grad> {
        self.label(self.set(x) & self.set(y))
    }

    fn interior(&self, x: Grad, y: Grad) -> Option<Pair> {
        let (x, y) = (self.set(x), self.set(y));
        self.label(x & self.below(y))
            .zip(self.label(y & self.above(x)))
    }

    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair> {
        let (x, y) = (self.set(x), self.set(y));
        let middle = self.set(m) & self.above(x) & self.below(y);
        self.label(x & self.below(middle))
            .zip(self.label(y & self.above(middle)))
    }

    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]> {
        let (x, y) = (self.set(x), self.set(y));
        let z = self.set(z) & self.above(x) & self.above(y);
        Some([
            self.label(x & self.below(z))?,
            self.label(y & self.below(z))?,
            self.label(z)?,
        ])
    }
}
