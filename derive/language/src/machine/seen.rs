//! A redex, as a step reads it.

use super::{Cell, NodeId, Value, heap::Heap, layout::Path, proofs::Proof};
use agt_spec::Span;

/// Something that a step reads of its redex.
#[derive(Clone, PartialEq)]
pub(super) enum Input {
    Form(Path),
    Evidence(Path),
    Instance(Path),
    /// The evidence of what a cell holds.
    Held(Path),
    Pc,
}

/// A redex, as a step reads it.
#[derive(Clone, Copy)]
pub(super) struct Seen<'s> {
    pub instance: u32,
    pub node: NodeId,
    pub held: &'s [Value],
    pub pc: &'s (Proof, Span),
    pub heap: &'s Heap,
    pub store: &'s [Cell],
}

impl<'s> Seen<'s> {
    #[inline(always)]
    pub fn at(&self, path: &Path) -> &'s Value {
        path.follow(self.held, self.heap)
    }

    #[inline(always)]
    pub fn read(&self, input: &Input) -> u32 {
        match input {
            Input::Form(path) => self.at(path).form,
            Input::Evidence(path) => self.at(path).evidence.0,
            Input::Instance(path) => self.at(path).instance,
            Input::Held(path) => {
                let cell = self.at(path).cell().map(|number| &self.store[number]);
                cell.map_or(Proof::NONE, |cell| cell.held.evidence).0
            }
            Input::Pc => self.pc.0.0,
        }
    }
}
