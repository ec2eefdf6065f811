//! Intervals `[a,b]`, the evidence of Toro, Garcia and Tanter's GSL_Ref.

use super::{LabelRules, Pair};
use agt_spec::{Grad, Label, Lattice, Packed};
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

    /// △ as a function of its last argument. `between` makes each of the two intervals from its ends.
    #[inline(always)]
    fn merging<T>(
        &self,
        x: Grad,
        m: Grad,
        between: impl Fn(Label, Label) -> T,
    ) -> impl Fn(Grad) -> Option<[T; 2]> {
        let (l, [a, b], [c, d]) = (&*self.0, self.ends(x), self.ends(m));
        // The middle labels from `low` to `high` are those that something in x flows to, and that flow to
        // something in y.
        let low = l.join(a, c);
        move |y| {
            let [e, f] = self.ends(y);
            let high = l.meet(d, f);
            l.leq(low, high)
                .then(|| [between(a, l.meet(b, high)), between(l.join(e, low), f)])
        }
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
        (self.0.leq(a, d) && self.0.leq(c, b))
            .then(|| self.between(self.0.join(a, c), self.0.meet(b, d)))
    }

    fn interior(&self, x: Grad, y: Grad) -> Option<Pair> {
        let (l, [a, b], [c, d]) = (&*self.0, self.ends(x), self.ends(y));
        l.leq(a, d)
            .then(|| (self.between(a, l.meet(b, d)), self.between(l.join(a, c), d)))
    }

    #[inline(always)]
    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair> {
        self.merging(x, m, |low, high| self.between(low, high))(y).map(Pair::from)
    }

    /// [`LabelRules::compose`], with the middles refined once for all.
    fn compose_each(
        &self,
        _: &Lattice,
        (x, m): Pair,
        n: Grad,
        rights: &[Grad],
        results: &mut Vec<[Packed; 2]>,
    ) {
        if let Some(middle) = self.refine(m, n) {
            let merge = self.merging(x, middle, Packed::between);
            results.extend(
                rights
                    .iter()
                    .map(|&y| merge(y).unwrap_or(Packed::UNDEFINED)),
            );
        }
    }

    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]> {
        let (l, [a, b], [c, d], [e, f]) = (&*self.0, self.ends(x), self.ends(y), self.ends(z));
        let low = l.join(a, c);
        l.leq(low, f).then(|| {
            [
                self.between(a, l.meet(b, f)),
                self.between(c, l.meet(d, f)),
                self.between(l.join(low, e), f),
            ]
        })
    }
}
