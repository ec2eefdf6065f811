//! The algorithmic operators on labels, one module for each abstraction.

mod flat;
mod interval;
mod powerset;

pub use flat::{Flat, Printed};
pub use interval::Interval;
pub use powerset::Powerset;

use agt_spec::{Grad, Lattice, Packed};

/// Evidence on labels.
pub type Pair = (Grad, Grad);

/// The label operators of one abstraction. Everything on types follows from them by recursion.
pub trait LabelRules: Send + Sync {
    /// The consistent ordering.
    fn flows(&self, x: Grad, y: Grad) -> bool;
    /// The gradual join.
    fn join(&self, x: Grad, y: Grad) -> Grad;
    /// The gradual meet.
    fn meet(&self, x: Grad, y: Grad) -> Grad;
    /// Precision, ⊑.
    fn precise(&self, x: Grad, y: Grad) -> bool;
    /// The precision meet, ⊓.
    fn refine(&self, x: Grad, y: Grad) -> Option<Grad>;
    /// The interior of the consistent ordering.
    fn interior(&self, x: Grad, y: Grad) -> Option<Pair>;
    /// △.
    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair>;

    /// The interior of `x ∨ y ≼ z`, lifted whole.
    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]>;

    /// Consistent transitivity, ∘.
    #[inline]
    fn compose(&self, (x, m): Pair, (n, y): Pair) -> Option<Pair> {
        self.merge(x, self.refine(m, n)?, y)
    }

    /// Composes one piece of evidence with `<n,y>` for each of many `y`, in one dynamic call. If all are
    /// undefined, it may give no result at all.
    fn compose_each(
        &self,
        lattice: &Lattice,
        first: Pair,
        n: Grad,
        rights: &[Grad],
        results: &mut Vec<[Packed; 2]>,
    ) {
        let pack = |(left, right): Pair| [left, right].map(|g| Packed::new(lattice, g));
        results.extend(
            rights
                .iter()
                .map(|&y| self.compose(first, (n, y)).map_or(Packed::UNDEFINED, pack)),
        );
    }
}
