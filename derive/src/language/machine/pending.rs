//! The machine's stack, and the merging of the casts that wait on it.
//!
//! A loop leaves some casts and `prot`s behind at each turn. Composing them ahead of time would be
//! wrong wherever evidence is not associative. So a long run of them is merged into a graph of which
//! one followed which, and that forgets only how often. The value that comes back is taken along
//! every way through the graph. If all agree, that is the stepper's result, whatever the evidence.
//! If not, the run is made again with nothing merged.

use super::{NodeId, Value, cache::Proof};
use crate::language::evidence::Mark;
use agt_spec::{Scope, Span};
use rustc_hash::FxHashSet;

/// Frames that are pushed between two merges. As many of the latest are left as they are.
const RECENT: usize = 64;

/// What is done to a value's evidence: a label is put on, or with no mark it is composed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Pending {
    pub mark: Option<Mark>,
    pub by: Proof,
}

impl Pending {
    pub fn cast(by: Proof) -> Pending {
        Pending { mark: None, by }
    }

    pub fn mark(how: Mark, by: Proof) -> Pending {
        Pending {
            mark: Some(how),
            by,
        }
    }
}

/// What waits for a value.
pub(super) enum Frame {
    /// A form, for the child at a slot.
    Operand {
        node: NodeId,
        slot: u32,
        scope: Scope<Value>,
    },
    /// A step, which goes on at one instruction of its plan.
    Plan(Box<super::run::Redex>, u32),
    /// A cast or a label, with its origin.
    Pending(Pending, Span),
    /// Many of those.
    Merged(Box<Merged>),
    /// The pc that is put back, with its origin.
    Pc(Proof, Span),
    /// For a meddler, the end of a node's step.
    Stepped(NodeId),
}

/// Some casts and labels that come one after another, each any number of times.
pub(super) struct Merged {
    first: Pending,
    last: Pending,
    /// Each, with one that came right after it.
    followers: FxHashSet<[Pending; 2]>,
    pub origin: Span,
}

impl Merged {
    fn of(only: Pending, origin: Span) -> Merged {
        Merged {
            first: only,
            last: only,
            followers: FxHashSet::default(),
            origin,
        }
    }

    fn push(&mut self, next: Pending) {
        self.followers.insert([self.last, next]);
        self.last = next;
    }

    /// The evidence at the end, if every way through gives the same and none fails.
    pub fn apply(
        &self,
        evidence: Proof,
        mut apply: impl FnMut(Pending, Proof) -> Option<Proof>,
    ) -> Option<Proof> {
        /// Ways that are followed before it is cheaper to run again.
        const WAYS: usize = 100_000;
        let start = (self.first, apply(self.first, evidence)?);
        let (mut reached, mut open) = (FxHashSet::from_iter([start]), vec![start]);
        while let Some((at, evidence)) = open.pop() {
            for &[_, next] in self.followers.iter().filter(|[from, _]| *from == at) {
                let after = (next, apply(next, evidence)?);
                open.extend(reached.insert(after).then_some(after));
            }
            (reached.len() <= WAYS).then_some(())?;
        }
        let mut ends = reached
            .into_iter()
            .filter(|(at, _)| *at == self.last)
            .map(|(_, evidence)| evidence);
        ends.next().filter(|_| ends.next().is_none())
    }
}

/// The stack of frames.
pub(super) struct Frames {
    pub all: Vec<Frame>,
    /// The height at which to merge next.
    limit: usize,
}

impl Frames {
    pub fn new(all: Vec<Frame>, merges: bool) -> Frames {
        Frames {
            all,
            limit: if merges { 4 * RECENT } else { usize::MAX },
        }
    }

    /// Merges what waits on top, if the stack has grown since that was last done.
    #[inline]
    pub fn tidy(&mut self) {
        if self.all.len() >= self.limit {
            self.merge();
        }
    }

    /// The first time that each cast or label meets the value stays a frame, since that is when it
    /// changes the evidence. Of the pcs that are put back, only the last counts.
    #[cold]
    fn merge(&mut self) {
        let only_passes_on =
            |frame: &&Frame| matches!(frame, Frame::Pending(..) | Frame::Merged(_) | Frame::Pc(..));
        let length = self.all.iter().rev().take_while(only_passes_on).count();
        let (mut kept, mut seen, mut pc) = (Vec::<Frame>::new(), FxHashSet::default(), None);
        for frame in self.all.drain(self.all.len() - length..).rev() {
            let is_recent = kept.len() < RECENT;
            match (frame, kept.last_mut()) {
                (frame @ Frame::Pc(..), _) => pc = Some(frame),
                (frame @ Frame::Pending(own, _), _) if seen.insert(own) || is_recent => {
                    kept.push(frame)
                }
                (Frame::Pending(own, _), Some(Frame::Merged(earlier))) => earlier.push(own),
                (Frame::Pending(own, origin), _) => {
                    kept.push(Frame::Merged(Merged::of(own, origin).into()))
                }
                (Frame::Merged(own), Some(Frame::Merged(earlier))) => {
                    earlier.push(own.first);
                    earlier.followers.extend(own.followers);
                    earlier.last = own.last;
                }
                (frame, _) => kept.push(frame),
            }
        }
        let room = kept.len().max(4 * RECENT);
        self.all
            .extend(pc.into_iter().chain(kept.into_iter().rev()));
        self.limit = self.all.len() + room;
    }
}
