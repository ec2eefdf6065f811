//! The machine's stack, and the merging of the casts that wait on it.
//!
//! A loop leaves some casts and `prot`s behind at each turn. Composing them ahead of time would be
//! wrong wherever evidence is not associative. So a long run of them is merged into a graph of which
//! one followed which, and that forgets only how often. The value that comes back is taken along
//! every way through the graph. If all agree, that is the stepper's result, whatever the evidence.
//! If not, the run is made again with nothing merged.

use super::{heap::Scope, proofs::Proof};
use crate::{Halt, evidence::Mark};
use agt_spec::{Span, limits};
use rustc_hash::FxHashSet;

/// So many of the first casts that a value meets are left as they are.
const RECENT: usize = 64;

/// The fewest frames that are pushed between two merges.
const ROOM: usize = 2048;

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

/// A line of the listing, and the scope to run it in.
#[derive(Clone, Copy)]
pub(super) struct At {
    pub line: u32,
    pub scope: Scope,
}

/// A form that is taking a step.
#[derive(Clone, Copy)]
pub(super) struct Redex {
    /// The line after the step's own.
    pub after: At,
    /// Where what it holds begins on the stack.
    pub base: u32,
}

/// What waits for a value.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(super) enum Frame {
    /// The rest of some lines.
    Return(At),
    /// A step, which goes on after one instruction of its plan.
    Plan(Redex, u32),
    /// A cast or a label, with its origin.
    Pending(Pending, Span),
    /// Many of those, which are kept beside the frames.
    Merged,
    /// The pc that is put back, with its origin.
    Pc(Proof, Span),
}

impl Frame {
    pub fn scope(&mut self) -> Option<&mut Scope> {
        match self {
            Frame::Return(at) | Frame::Plan(Redex { after: at, .. }, _) => Some(&mut at.scope),
            _ => None,
        }
    }

    fn only_passes_on(&self) -> bool {
        matches!(self, Frame::Pending(..) | Frame::Merged | Frame::Pc(..))
    }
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

    fn append(&mut self, later: Merged) {
        self.push(later.first);
        self.followers.extend(later.followers);
        self.last = later.last;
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
    /// What each [`Frame::Merged`] stands for, in the same order.
    merged: Vec<Merged>,
    merges: bool,
    /// The height at which to merge next.
    limit: usize,
}

impl Frames {
    pub fn new(mut all: Vec<Frame>, merges: bool) -> Frames {
        all.clear();
        Frames {
            all,
            merged: vec![],
            merges,
            limit: ROOM,
        }
    }

    /// What the [`Frame::Merged`] that has just been popped stands for.
    pub fn take_merged(&mut self) -> Merged {
        self.merged.remove(self.merged.len() - 1)
    }

    /// Whether it is time to merge.
    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.all.len() >= self.limit
    }

    /// Merges each long run of frames that only pass a value on. Too many may still be left.
    pub fn merge(&mut self) -> Result<(), Halt> {
        if self.merges {
            let (all, mut graphs) = (
                std::mem::take(&mut self.all),
                std::mem::take(&mut self.merged),
            );
            for run in all
                .chunk_by(|a, b| a.only_passes_on() && b.only_passes_on())
                .rev()
            {
                self.add_run(run, &mut graphs);
            }
            self.all.reverse();
            self.merged.reverse();
        }
        self.limit = self.all.len() + ROOM.max(self.all.len() / 2);
        match self.all.len() > limits::PENDING {
            true => Err(Halt::TooDeep),
            false => Ok(()),
        }
    }

    /// Adds a run in the order in which a value meets it. The first time that each cast or label
    /// meets the value stays a frame, since that is when it changes the evidence. Of the pcs that
    /// are put back, only the last counts.
    fn add_run(&mut self, run: &[Frame], graphs: &mut Vec<Merged>) {
        let (start, mut seen, mut pc) = (self.all.len(), FxHashSet::default(), None);
        for &frame in run.iter().rev() {
            let is_recent = self.all.len() - start < RECENT;
            let is_open = matches!(self.all[start..], [.., Frame::Merged]);
            match (frame, self.merged.last_mut().filter(|_| is_open)) {
                (Frame::Pc(..), _) => pc = Some(frame),
                (Frame::Pending(own, _), _)
                    if run.len() <= RECENT || seen.insert(own) || is_recent =>
                {
                    self.all.push(frame)
                }
                (Frame::Pending(own, _), Some(earlier)) => earlier.push(own),
                (Frame::Pending(own, origin), None) => {
                    self.all.push(Frame::Merged);
                    self.merged.push(Merged::of(own, origin));
                }
                (Frame::Merged, Some(earlier)) => earlier.append(graphs.remove(graphs.len() - 1)),
                (Frame::Merged, None) => {
                    self.all.push(frame);
                    self.merged.extend(graphs.pop());
                }
                _ => self.all.push(frame),
            }
        }
        self.all.extend(pc);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn repeated(times: usize) -> Merged {
        let cast = Pending::cast(Proof(7));
        let mut merged = Merged::of(cast, Span::default());
        (1..times).for_each(|_| merged.push(cast));
        merged
    }

    #[test]
    fn casts_that_settle_have_a_result() {
        assert_eq!(
            repeated(9).apply(Proof(0), |_, _| Some(Proof(3))),
            Some(Proof(3))
        );
    }

    #[test]
    fn casts_whose_number_matters_have_none() {
        let flip = |_, evidence: Proof| Some(Proof(1 - evidence.0));
        assert_eq!(repeated(9).apply(Proof(0), flip), None);
        let fails_later = |_, evidence: Proof| (evidence.0 < 20).then_some(Proof(evidence.0 + 1));
        assert_eq!(repeated(9).apply(Proof(0), fails_later), None);
    }
}
