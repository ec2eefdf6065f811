//! Labels as plain numbers, so that long runs of results are made and compared with few branches.

use crate::{Grad, Label, Lattice};

/// A gradual label of one lattice. Two are equal exactly when they are packed from equal labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packed(u64);

impl Packed {
    /// The two sides of evidence that is undefined.
    pub const UNDEFINED: [Packed; 2] = [Packed(u64::MAX); 2];

    /// [`Grad::between`], packed.
    #[inline]
    pub fn between(low: Label, high: Label) -> Packed {
        Packed(u64::from(low.0) << 16 | u64::from(high.0))
    }

    /// Packs a label.
    #[inline]
    pub fn new(lattice: &Lattice, label: Grad) -> Packed {
        match label {
            Grad::Known(a) => Packed::between(a, a),
            Grad::Interval(a, b) => Packed::between(a, b),
            Grad::Unknown => Packed::between(lattice.bottom(), lattice.top()),
            Grad::Set(bits) => Packed(1 << 32 | u64::from(bits)),
        }
    }
}
