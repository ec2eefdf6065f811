//! How a relation on types treats one of their parts.

use super::{Constructor, Part, Type};
use crate::deep;

/// How a relation between two types carries over to one of their places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Variance {
    /// The parts are related in the same order.
    Covariant,
    /// They are related in the opposite order.
    Contravariant,
    /// They are equal.
    Invariant,
}

impl Variance {
    /// The variance of a place that has variance `inner` within a place that has this one.
    #[inline]
    pub fn then(self, inner: Variance) -> Variance {
        match (self, inner) {
            (Variance::Invariant, _) | (_, Variance::Invariant) => Variance::Invariant,
            _ if self == inner => Variance::Covariant,
            _ => Variance::Contravariant,
        }
    }
}

impl Type {
    /// The variance of each of [`Type::labels`], given that of each place of each constructor.
    pub fn label_variances(&self, of: &impl Fn(Constructor, usize) -> Variance) -> Vec<Variance> {
        let mut variances = vec![];
        for (place, part) in self.written().enumerate() {
            let own = of(self.constructor, place);
            match part {
                Part::Label(_) => variances.push(own),
                Part::Type(ty) => variances.extend(
                    deep(|| ty.label_variances(of))
                        .into_iter()
                        .map(|inner| own.then(inner)),
                ),
            }
        }
        variances
    }
}
