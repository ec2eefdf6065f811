//! Intervals `[a,b]`, the evidence of Toro, Garcia and Tanter's GSL_Ref.

use super::{LabelRules, Pair};
use agt_spec::{Grad, Label, Lattice};
use std::sync::Arc;

/// Closed forms on the ends of intervals. They never list a lattice's intervals, so they suit any size.
pub struct Interval(pub Arc<Lattice>);

impl Interval {
    #[inline(always)]
    fn ends(&self, g: Grad) -> [Label; 2] {
        match g {
            Grad::Known(a) => [a, a],
            Grad::Interval(a, b) => [a, b],
            Grad::Unknown | Grad::Set(_) => [self.0.bottom(), self.0.top()],
        }
    }

    #[inline]
    fn between(&self, low: Label, high: Label) -> Grad {
        Grad::between(&self.0, low, high)
    }
}

impl LabelRules for Interval {
    fn flows(&self, x: Grad, y: Grad) -> bool {
        let ([a, _], [_, d]) = (self.ends(x), self.ends(y));
        self.0.leq(a, d)
    }

    fn join(&self, x: Grad, y: Grad) -> Grad {
        let ([a, b], [c, d]) = (self.ends(x), self.ends(y));
        self.between(self.0.join(a, c), self.0.join(b, d))
    }

    fn meet(&self, x: Grad, y: Grad) -> Grad {
        let ([a, b], [c, d]) = (self.ends(x), self.ends(y));
        self.between(self.0.meet(a, c), self.0.meet(b, d))
    }

    fn precise(&self, x: Grad, y: Grad) -> bool {
        let ([a, b], [c, d]) = (self.ends(x), self.ends(y));
        self.0.leq(c, a) && self.0.leq(b, d)
    }

    #[inline(always)]
    fn refine(&self, x: Grad, y: Grad) -> Option<Grad> {
        let ([a, b], [c, d]) = (self.ends(x), self.ends(y));
        (self.0.leq(a, d) && self.0.leq(c, b)).then(|| self.between(self.0.join(a, c), self.0.meet(b, d)))
    }

    fn interior(&self, x: Grad, y: Grad) -> Option<Pair> {
        let (l, [a, b], [c, d]) = (&*self.0, self.ends(x), self.ends(y));
        l.leq(a, d).then(|| (self.between(a, l.meet(b, d)), self.between(l.join(a, c), d)))
    }

    #[inline(always)]
    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair> {
        let (l, [a, b], [c, d], [e, f]) = (&*self.0, self.ends(x), self.ends(m), self.ends(y));
        // The middle labels that something in x flows to, and that flow to something in y.
        let (low, high) = (l.join(a, c), l.meet(d, f));
        l.leq(low, high).then(|| (self.between(a, l.meet(b, high)), self.between(l.join(e, low), f)))
    }

    /// [`LabelRules::compose`], with the middles refined once for all.
    fn compose_each(&self, (x, m): Pair, n: Grad, rights: &[Grad], results: &mut Vec<Option<Pair>>) {
        if let Some(middle) = self.refine(m, n) {
            results.extend(rights.iter().map(|&y| self.merge(x, middle, y)));
        }
    }

    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]> {
        let (l, [a, b], [c, d], [e, f]) = (&*self.0, self.ends(x), self.ends(y), self.ends(z));
        let low = l.join(a, c);
        l.leq(low, f).then(|| {
            [self.between(a, l.meet(b, f)), self.between(c, l.meet(d, f)), self.between(l.join(low, e), f)]
        })
    }
}
