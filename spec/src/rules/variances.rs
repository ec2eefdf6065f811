//! Finds out how a relation treats the parts of each constructor, by trying it. Nothing declares a variance.

use super::{Machine, Statics};
use crate::{Constructor, Grad, Label, Lattice, Part, Type, Value, Variance};
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// The variance of each place of each constructor, as far as one pair of examples shows it.
#[derive(Debug)]
pub struct Variances(FxHashMap<Constructor, Vec<Variance>>);

impl Variances {
    /// Tries a relation between two types with the bottom and the top at each place in turn. A place that it
    /// ignores, and every place if there is no relation, counts as covariant.
    pub fn observe(rules: &Statics, lattice: &Lattice, relation: Option<usize>) -> Variances {
        let machine = Machine::new(rules, lattice);
        let holds = |s: &Type, t: &Type| {
            relation.is_none_or(|p| Value::is_positive(&machine.call(p, &[s.into(), t.into()])))
        };
        let constructors = rules.vocabulary().constructors();
        let leaf = |label: Label| {
            let mut leaves = rules
                .vocabulary()
                .of_static_types()
                .types(&[Grad::Known(label)], 0);
            leaves.swap_remove(
                leaves
                    .iter()
                    .position(|leaf| !leaf.labels().is_empty())
                    .unwrap_or(0),
            )
        };
        let example = |constructor: Constructor, varied: usize, label: Label, others: Label| {
            let parts = constructor.slots().iter().enumerate().map(|(place, slot)| {
                let label = if place == varied { label } else { others };
                match slot {
                    Part::Label(()) => Part::Label(Grad::Known(label)),
                    Part::Type(()) => Part::Type(leaf(label)),
                }
            });
            Type::new(constructor, parts)
        };
        let ends = [lattice.bottom(), lattice.top()];
        let variance = |constructor: Constructor, place: usize| {
            // Parts may constrain each other, so the rest are tried at both ends.
            let pairs =
                ends.map(|others| ends.map(|label| example(constructor, place, label, others)));
            if pairs.iter().any(|[low, high]| holds(low, high)) {
                Variance::Covariant
            } else if pairs.iter().any(|[low, high]| holds(high, low)) {
                Variance::Contravariant
            } else {
                Variance::Invariant
            }
        };
        let each = |&constructor: &Constructor| {
            (
                constructor,
                (0..constructor.slots().len())
                    .map(|place| variance(constructor, place))
                    .collect_vec(),
            )
        };
        Variances(constructors.iter().map(each).collect())
    }

    /// The variance of one place of a constructor.
    pub fn of(&self, constructor: Constructor, place: usize) -> Variance {
        self.0
            .get(&constructor)
            .map_or(Variance::Covariant, |places| places[place])
    }

    /// The variance of each label of a type.
    pub fn of_labels(&self, ty: &Type) -> Vec<Variance> {
        ty.label_variances(&|constructor, place| self.of(constructor, place))
    }
}
