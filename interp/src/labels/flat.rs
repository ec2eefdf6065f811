//! The paper's labels: each static one, and `?`.

use super::{LabelRules, Pair};
use agt_spec::{
    Grad::{self, Known, Unknown},
    Lattice,
};
use std::sync::Arc;

/// The rules of arXiv:1511.01399, Section 3, with faults 1 and 2 repaired.
pub struct Flat(pub Arc<Lattice>);

impl Flat {
    fn top(&self) -> Grad {
        Known(self.0.top())
    }

    fn bottom(&self) -> Grad {
        Known(self.0.bottom())
    }
}

impl LabelRules for Flat {
    fn flows(&self, x: Grad, y: Grad) -> bool {
        match (x, y) {
            (Known(a), Known(b)) => self.0.leq(a, b),
            _ => true,
        }
    }

    fn join(&self, x: Grad, y: Grad) -> Grad {
        match (x, y) {
            (Known(a), Known(b)) => Known(self.0.join(a, b)),
            _ if x == self.top() || y == self.top() => self.top(),
            _ => Unknown,
        }
    }

    fn meet(&self, x: Grad, y: Grad) -> Grad {
        match (x, y) {
            (Known(a), Known(b)) => Known(self.0.meet(a, b)),
            _ if x == self.bottom() || y == self.bottom() => self.bottom(),
            _ => Unknown,
        }
    }

    fn precise(&self, x: Grad, y: Grad) -> bool {
        y == Unknown || x == y
    }

    fn refine(&self, x: Grad, y: Grad) -> Option<Grad> {
        match (x, y) {
            (g, Unknown) | (Unknown, g) => Some(g),
            _ => (x == y).then_some(x),
        }
    }

    fn interior(&self, x: Grad, y: Grad) -> Option<Pair> {
        match (x, y) {
            // Fault 1: the paper has this rule only for a = b.
            (Known(a), Known(b)) => self.0.leq(a, b).then_some((x, y)),
            _ if x == self.top() => Some((x, x)),
            _ if y == self.bottom() => Some((y, y)),
            _ => Some((x, y)),
        }
    }

    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair> {
        match m {
            Known(_) => Some((self.interior(x, m)?.0, self.interior(m, y)?.1)),
            // Fault 2: the paper gives <x,y> here, whatever they are.
            _ => self.interior(x, y),
        }
    }

    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]> {
        let z = if self.join(x, y) == self.top() {
            self.refine(z, self.top())?
        } else {
            z
        };
        Some([self.interior(x, z)?.0, self.interior(y, z)?.0, z])
    }
}

/// [`Flat`] with △ as printed, which keeps fault 2.
pub struct Printed(pub Flat);

impl LabelRules for Printed {
    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair> {
        if m == self.0.top() {
            self.flows(m, y).then_some((x, m))
        } else if m == self.0.bottom() {
            self.flows(x, m).then_some((m, y))
        } else {
            (self.flows(x, m) && self.flows(m, y)).then_some((x, y))
        }
    }

    fn flows(&self, x: Grad, y: Grad) -> bool {
        self.0.flows(x, y)
    }

    fn join(&self, x: Grad, y: Grad) -> Grad {
        self.0.join(x, y)
    }

    fn meet(&self, x: Grad, y: Grad) -> Grad {
        self.0.meet(x, y)
    }

    fn precise(&self, x: Grad, y: Grad) -> bool {
        self.0.precise(x, y)
    }

    fn refine(&self, x: Grad, y: Grad) -> Option<Grad> {
        self.0.refine(x, y)
    }

    fn interior(&self, x: Grad, y: Grad) -> Option<Pair> {
        self.0.interior(x, y)
    }

    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]> {
        self.0.interior_effect(x, y, z)
    }
}
