//! Mistakes in the operators on labels.

use crate::written;
use agt_derive::Family;
use agt_interp::{
    Algorithmic,
    labels::{Flat, LabelRules, Pair, Printed},
};
use agt_spec::{
    Grad::{self, Known, Unknown},
    Label, Lattice, Result, Spelling,
};
use std::sync::Arc;

/// An abstraction's label operators with one mistake.
pub struct Planted {
    lattice: Arc<Lattice>,
    right: Algorithmic,
    mistake: String,
}

/// The hand-written label operators with a mistake of the catalogue, if it is one for this abstraction.
/// With `printed` they start from the paper's △.
pub fn planted(
    lattice: &Arc<Lattice>,
    family: &Family,
    mistake: &str,
    printed: bool,
) -> Result<Planted> {
    let flat = matches!(family, Family::Flat);
    let right = if printed || (flat && mistake == "paper-merge") {
        Algorithmic::new(Printed(Flat(lattice.clone())))
    } else {
        written::operators(lattice, family)?
    };
    let own = mistake
        .strip_prefix(family.name())
        .and_then(|rest| rest.strip_prefix('-'));
    let mistake = own.unwrap_or(if !flat && mistake == "paper-interior" {
        ""
    } else {
        mistake
    });
    Ok(Planted {
        lattice: lattice.clone(),
        right,
        mistake: mistake.into(),
    })
}

impl Planted {
    fn right(&self) -> &dyn LabelRules {
        self.right.labels()
    }

    fn ends(&self, x: Grad, y: Grad) -> Option<[Label; 4]> {
        x.ends(&self.lattice)
            .zip(y.ends(&self.lattice))
            .map(|((a, b), (c, d))| [a, b, c, d])
    }

    fn hull(&self, [a, b, c, d]: [Label; 4]) -> Grad {
        Grad::between(
            &self.lattice,
            self.lattice.meet(a, c),
            self.lattice.join(b, d),
        )
    }

    fn height(&self, label: Label) -> usize {
        self.lattice.heights()[label.index()]
    }

    fn incomparable(&self, a: Label, b: Label) -> bool {
        !self.lattice.leq(a, b) && !self.lattice.leq(b, a)
    }
}

impl LabelRules for Planted {
    fn flows(&self, x: Grad, y: Grad) -> bool {
        let l = &*self.lattice;
        let near = |a: Label, b: Label| a == b || l.covers().contains(&(a, b));
        match (self.mistake.as_str(), x, y, self.ends(x, y)) {
            ("flows-reversed", ..) => self.right().flows(y, x),
            ("flows-irreflexive", Known(a), Known(b), _) => a != b && l.leq(a, b),
            ("flows-covers-only", Known(a), Known(b), _) => near(a, b),
            ("flows-two-covers", Known(a), Known(b), _) => {
                l.labels().any(|m| near(a, m) && near(m, b))
            }
            ("flows-by-listing", Known(a), Known(b), _) => a <= b,
            ("flows-by-height", Known(a), Known(b), _) => a == b || self.height(a) < self.height(b),
            ("flows-unknown-is-top", Unknown, Known(b), _) => b == l.top(),
            ("order-in-32-bits", Known(a), Known(b), _) => {
                l.labels().any(|c| c.0 % 32 == b.0 % 32 && l.leq(a, c))
            }
            ("order-in-64-bits", Known(a), Known(b), _) => {
                l.labels().any(|c| c.0 % 64 == b.0 % 64 && l.leq(a, c))
            }
            ("label-names-ignore-case", Known(a), Known(b), _) => {
                l.leq(a, b) || l.name_of(a).eq_ignore_ascii_case(l.name_of(b))
            }
            ("flows-all", .., Some([_, b, c, _])) => l.leq(b, c),
            ("flows-lower-ends", .., Some([a, _, c, _])) => l.leq(a, c),
            _ => self.right().flows(x, y),
        }
    }

    fn join(&self, x: Grad, y: Grad) -> Grad {
        let l = &*self.lattice;
        match (self.mistake.as_str(), x, y, self.ends(x, y)) {
            ("join-incomparable-is-top", Known(a), Known(b), _) if self.incomparable(a, b) => {
                Known(l.top())
            }
            ("join-takes-higher", Known(a), Known(b), _) => {
                if self.height(a) < self.height(b) {
                    y
                } else {
                    x
                }
            }
            ("join-top-is-unknown", ..) if x == Unknown || y == Unknown => Unknown,
            ("join-ignores-unknown", g, Unknown, _) | ("join-ignores-unknown", Unknown, g, _) => g,
            ("join-in-32-bits", Known(a), Known(b), _) => Known(Label(l.join(a, b).0 % 32)),
            ("join-in-64-bits", Known(a), Known(b), _) => Known(Label(l.join(a, b).0 % 64)),
            ("join-hull", .., Some(ends)) => self.hull(ends),
            ("join-union", ..) => {
                Grad::of_members(l, &[x.members(l), y.members(l)].concat(), Spelling::Set)
                    .unwrap_or(x)
            }
            _ => self.right().join(x, y),
        }
    }

    fn meet(&self, x: Grad, y: Grad) -> Grad {
        match (self.mistake.as_str(), x, y, self.ends(x, y)) {
            ("meet-incomparable-is-bottom", Known(a), Known(b), _) if self.incomparable(a, b) => {
                Known(self.lattice.bottom())
            }
            ("meet-bottom-is-unknown", ..) if x == Unknown || y == Unknown => Unknown,
            ("meet-hull", .., Some(ends)) => self.hull(ends),
            _ => self.right().meet(x, y),
        }
    }

    fn precise(&self, x: Grad, y: Grad) -> bool {
        match (self.mistake.as_str(), self.ends(x, y)) {
            ("precise-reversed", _) => self.right().precise(y, x),
            ("precise-overlap", _) => self.right().refine(x, y).is_some(),
            ("precise-lower-ends", Some([a, _, c, _])) => self.lattice.leq(c, a),
            _ => self.right().precise(x, y),
        }
    }

    fn refine(&self, x: Grad, y: Grad) -> Option<Grad> {
        let right = self.right().refine(x, y);
        match (self.mistake.as_str(), self.ends(x, y)) {
            ("refine-keeps-left", _) => right.and(Some(x)),
            ("refine-meets", _) => right.or(Some(self.right().meet(x, y))),
            ("refine-half-checked", Some([a, _, c, d])) => right.or(self
                .lattice
                .leq(a, d)
                .then(|| Known(self.lattice.join(a, c)))),
            _ => right,
        }
    }

    fn interior(&self, x: Grad, y: Grad) -> Option<Pair> {
        let (left, right) = self.right().interior(x, y)?;
        match self.mistake.as_str() {
            "paper-interior" if x != y && x != Unknown && y != Unknown => None,
            "interior-unrefined" => Some((x, y)),
            "interior-left-only" | "interior-forgets-top" => Some((left, y)),
            "interior-right-only" | "interior-forgets-bottom" => Some((x, right)),
            _ => Some((left, right)),
        }
    }

    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair> {
        match self.mistake.as_str() {
            "merge-ignores-middle" => self.right().interior(x, y),
            "merge-pairwise" => Some((
                self.right().interior(x, m)?.0,
                self.right().interior(m, y)?.1,
            )),
            "merge-unrefined" => self.right().merge(x, m, y).and(Some((x, y))),
            _ => self.right().merge(x, m, y),
        }
    }

    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]> {
        let right = |x: Grad, y: Grad| self.right().interior_effect(x, y, z);
        match self.mistake.as_str() {
            "effect-ignores-pc" => right(y, y).map(|[_, y, z]| [x, y, z]),
            "effect-ignores-decider" => right(x, x).map(|[x, _, z]| [x, y, z]),
            "effect-lifted-in-parts" => self
                .right()
                .interior(self.right().join(x, y), z)
                .map(|(_, z)| right(x, y).unwrap_or([x, y, z])),
            "effect-unrefined" => right(x, y).and(Some([x, y, z])),
            _ => right(x, y),
        }
    }

    fn compose(&self, (x, m): Pair, (n, y): Pair) -> Option<Pair> {
        match self.mistake.as_str() {
            "compose-left-middle" => self.merge(x, m, y),
            "compose-right-middle" => self.merge(x, n, y),
            "compose-middles-flow" => self
                .interior(m, n)
                .and_then(|(m, n)| Some((self.interior(x, m)?.0, self.interior(n, y)?.1))),
            _ => self.merge(x, self.refine(m, n)?, y),
        }
    }
}
