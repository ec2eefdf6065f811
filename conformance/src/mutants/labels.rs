//! Mistakes in the operators on labels.

use LabelMistake::*;
use agt_derive::Family;
use agt_interp::{
    Algorithmic,
    labels::{LabelRules, Pair},
};
use agt_model::written;
use agt_spec::{
    Grad::{self, Known, Unknown},
    Label, Lattice, Spelling,
};
use std::sync::Arc;

/// One mistake. Its comment is its description. A name that starts with an abstraction's is a
/// mistake in that abstraction alone.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, strum::EnumMessage, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum LabelMistake {
    /// the flat interior has no rule for distinct ordered labels (fault 1)
    PaperInterior,
    /// the flat merge is as printed (fault 2)
    PaperMerge,
    /// the order is read the wrong way round
    FlowsReversed,
    /// a label does not flow to itself
    FlowsIrreflexive,
    /// the order is not closed under transitivity
    FlowsCoversOnly,
    /// the order is closed under transitivity for one round only
    FlowsTwoCovers,
    /// the order is that in which labels are listed
    FlowsByListing,
    /// labels are compared by their height
    FlowsByHeight,
    /// ? flows only to the top
    FlatFlowsUnknownIsTop,
    /// every choice must flow, not some
    IntervalFlowsAll,
    /// only the lower ends are compared
    IntervalFlowsLowerEnds,
    /// incomparable labels join to the top
    JoinIncomparableIsTop,
    /// the join is the higher of the two
    JoinTakesHigher,
    /// the top joined with ? is ?
    FlatJoinTopIsUnknown,
    /// a label joined with ? is that label
    FlatJoinIgnoresUnknown,
    /// the join is the least interval around both
    IntervalJoinHull,
    /// the join is the union
    PowersetJoinUnion,
    /// incomparable labels meet at the bottom
    MeetIncomparableIsBottom,
    /// the bottom met with ? is ?
    FlatMeetBottomIsUnknown,
    /// the meet is the least interval around both
    IntervalMeetHull,
    /// precision is read the wrong way round
    PreciseReversed,
    /// two labels that overlap count as precise
    PreciseOverlap,
    /// only the lower ends are compared
    IntervalPreciseLowerEnds,
    /// the precision meet is its first argument
    RefineKeepsLeft,
    /// distinct labels refine to their meet
    FlatRefineMeets,
    /// only one of the two inequalities is checked
    IntervalRefineHalfChecked,
    /// the interior gives its arguments back
    InteriorUnrefined,
    /// only the left side is refined
    InteriorLeftOnly,
    /// only the right side is refined
    InteriorRightOnly,
    /// the interior of the top and ? keeps the ?
    FlatInteriorForgetsTop,
    /// the interior of ? and the bottom keeps the ?
    FlatInteriorForgetsBottom,
    /// the merge is the interior of the outer labels
    MergeIgnoresMiddle,
    /// each outer label is held against the middle, but not against the other
    MergePairwise,
    /// the merge gives the outer labels back
    MergeUnrefined,
    /// the second evidence's left side is ignored
    ComposeLeftMiddle,
    /// the first evidence's right side is ignored
    ComposeRightMiddle,
    /// the middles need only be ordered, not shared
    ComposeMiddlesFlow,
    /// the labels above one are kept in 32 bits
    #[strum(serialize = "order-in-32-bits")]
    OrderIn32Bits,
    /// the labels above one are kept in 64 bits
    #[strum(serialize = "order-in-64-bits")]
    OrderIn64Bits,
    /// a join is found in 32 bits
    #[strum(serialize = "join-in-32-bits")]
    JoinIn32Bits,
    /// a join is found in 64 bits
    #[strum(serialize = "join-in-64-bits")]
    JoinIn64Bits,
    /// labels that differ only in letter case are one
    LabelNamesIgnoreCase,
    /// effect asks nothing of the pc
    EffectIgnoresPc,
    /// effect asks nothing of the deciding label
    EffectIgnoresDecider,
    /// effect is the lifted join, and then the lifted order
    EffectLiftedInParts,
    /// the interior of effect gives its arguments back
    EffectUnrefined,
}

/// An abstraction's label operators with one mistake.
struct Planted {
    lattice: Arc<Lattice>,
    right: Algorithmic,
    mistake: LabelMistake,
}

impl LabelMistake {
    /// Whether it is in the predicate `effect`, which not every language has.
    pub(super) fn is_in_effect(self) -> bool {
        matches!(
            self,
            EffectIgnoresPc | EffectIgnoresDecider | EffectLiftedInParts | EffectUnrefined
        )
    }

    /// Some operators of an abstraction with this mistake, if it is one of that abstraction's.
    pub fn planted_in(
        self,
        right: Algorithmic,
        lattice: &Arc<Lattice>,
        family: &Family,
    ) -> Algorithmic {
        let name: &str = self.into();
        let only = match self {
            PaperInterior | PaperMerge => Some(Family::Flat),
            _ => Family::BUILT_IN
                .into_iter()
                .find(|family| name.starts_with(family.name())),
        };
        match self {
            _ if only.is_some_and(|only| only.name() != family.name()) => right,
            PaperMerge => written::printed(lattice),
            mistake => Algorithmic::new(Planted {
                lattice: lattice.clone(),
                right,
                mistake,
            }),
        }
    }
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
        match (self.mistake, x, y, self.ends(x, y)) {
            (FlowsReversed, ..) => self.right().flows(y, x),
            (FlowsIrreflexive, Known(a), Known(b), _) => a != b && l.leq(a, b),
            (FlowsCoversOnly, Known(a), Known(b), _) => near(a, b),
            (FlowsTwoCovers, Known(a), Known(b), _) => l.labels().any(|m| near(a, m) && near(m, b)),
            (FlowsByListing, Known(a), Known(b), _) => a <= b,
            (FlowsByHeight, Known(a), Known(b), _) => a == b || self.height(a) < self.height(b),
            (FlatFlowsUnknownIsTop, Unknown, Known(b), _) => b == l.top(),
            (OrderIn32Bits, Known(a), Known(b), _) => {
                l.labels().any(|c| c.0 % 32 == b.0 % 32 && l.leq(a, c))
            }
            (OrderIn64Bits, Known(a), Known(b), _) => {
                l.labels().any(|c| c.0 % 64 == b.0 % 64 && l.leq(a, c))
            }
            (LabelNamesIgnoreCase, Known(a), Known(b), _) => {
                l.leq(a, b) || l.name_of(a).eq_ignore_ascii_case(l.name_of(b))
            }
            (IntervalFlowsAll, .., Some([_, b, c, _])) => l.leq(b, c),
            (IntervalFlowsLowerEnds, .., Some([a, _, c, _])) => l.leq(a, c),
            _ => self.right().flows(x, y),
        }
    }

    fn join(&self, x: Grad, y: Grad) -> Grad {
        let l = &*self.lattice;
        match (self.mistake, x, y, self.ends(x, y)) {
            (JoinIncomparableIsTop, Known(a), Known(b), _) if self.incomparable(a, b) => {
                Known(l.top())
            }
            (JoinTakesHigher, Known(a), Known(b), _) => {
                if self.height(a) < self.height(b) {
                    y
                } else {
                    x
                }
            }
            (FlatJoinTopIsUnknown, ..) if x == Unknown || y == Unknown => Unknown,
            (FlatJoinIgnoresUnknown, g, Unknown, _) | (FlatJoinIgnoresUnknown, Unknown, g, _) => g,
            (JoinIn32Bits, Known(a), Known(b), _) => Known(Label(l.join(a, b).0 % 32)),
            (JoinIn64Bits, Known(a), Known(b), _) => Known(Label(l.join(a, b).0 % 64)),
            (IntervalJoinHull, .., Some(ends)) => self.hull(ends),
            (PowersetJoinUnion, ..) => {
                Grad::of_members(l, &[x.members(l), y.members(l)].concat(), Spelling::Set)
                    .unwrap_or(x)
            }
            _ => self.right().join(x, y),
        }
    }

    fn meet(&self, x: Grad, y: Grad) -> Grad {
        match (self.mistake, x, y, self.ends(x, y)) {
            (MeetIncomparableIsBottom, Known(a), Known(b), _) if self.incomparable(a, b) => {
                Known(self.lattice.bottom())
            }
            (FlatMeetBottomIsUnknown, ..) if x == Unknown || y == Unknown => Unknown,
            (IntervalMeetHull, .., Some(ends)) => self.hull(ends),
            _ => self.right().meet(x, y),
        }
    }

    fn precise(&self, x: Grad, y: Grad) -> bool {
        match (self.mistake, self.ends(x, y)) {
            (PreciseReversed, _) => self.right().precise(y, x),
            (PreciseOverlap, _) => self.right().refine(x, y).is_some(),
            (IntervalPreciseLowerEnds, Some([a, _, c, _])) => self.lattice.leq(c, a),
            _ => self.right().precise(x, y),
        }
    }

    fn refine(&self, x: Grad, y: Grad) -> Option<Grad> {
        let right = self.right().refine(x, y);
        match (self.mistake, self.ends(x, y)) {
            (RefineKeepsLeft, _) => right.and(Some(x)),
            (FlatRefineMeets, _) => right.or(Some(self.right().meet(x, y))),
            (IntervalRefineHalfChecked, Some([a, _, c, d])) => right.or(self
                .lattice
                .leq(a, d)
                .then(|| Known(self.lattice.join(a, c)))),
            _ => right,
        }
    }

    fn interior(&self, x: Grad, y: Grad) -> Option<Pair> {
        let (left, right) = self.right().interior(x, y)?;
        match self.mistake {
            PaperInterior if x != y && x != Unknown && y != Unknown => None,
            InteriorUnrefined => Some((x, y)),
            InteriorLeftOnly | FlatInteriorForgetsTop => Some((left, y)),
            InteriorRightOnly | FlatInteriorForgetsBottom => Some((x, right)),
            _ => Some((left, right)),
        }
    }

    fn merge(&self, x: Grad, m: Grad, y: Grad) -> Option<Pair> {
        match self.mistake {
            MergeIgnoresMiddle => self.right().interior(x, y),
            MergePairwise => Some((
                self.right().interior(x, m)?.0,
                self.right().interior(m, y)?.1,
            )),
            MergeUnrefined => self.right().merge(x, m, y).and(Some((x, y))),
            _ => self.right().merge(x, m, y),
        }
    }

    fn interior_effect(&self, x: Grad, y: Grad, z: Grad) -> Option<[Grad; 3]> {
        let right = |x: Grad, y: Grad| self.right().interior_effect(x, y, z);
        match self.mistake {
            EffectIgnoresPc => right(y, y).map(|[_, y, z]| [x, y, z]),
            EffectIgnoresDecider => right(x, x).map(|[x, _, z]| [x, y, z]),
            EffectLiftedInParts => self
                .right()
                .interior(self.right().join(x, y), z)
                .map(|(_, z)| right(x, y).unwrap_or([x, y, z])),
            EffectUnrefined => right(x, y).and(Some([x, y, z])),
            _ => right(x, y),
        }
    }

    fn compose(&self, (x, m): Pair, (n, y): Pair) -> Option<Pair> {
        match self.mistake {
            ComposeLeftMiddle => self.merge(x, m, y),
            ComposeRightMiddle => self.merge(x, n, y),
            ComposeMiddlesFlow => self
                .interior(m, n)
                .and_then(|(m, n)| Some((self.interior(x, m)?.0, self.interior(n, y)?.1))),
            _ => self.merge(x, self.refine(m, n)?, y),
        }
    }
}
