//! What evaluation works with: values, casts, and labels at run time.

use super::{Id, NodeId};
use agt_spec::{Evidence, Grad, Outcome, Scope, Span};

/// Evidence, and the place in the source that last told it something. Errors point there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Justified {
    pub evidence: Evidence<Id>,
    pub origin: Span,
}

impl Justified {
    /// New evidence, which is from `origin` unless it says the same as this.
    #[inline]
    pub fn updated(self, evidence: Evidence<Id>, origin: Span) -> Justified {
        Justified {
            evidence,
            origin: if evidence == self.evidence {
                self.origin
            } else {
                origin
            },
        }
    }
}

/// A use of something of one type, or label, at another. Only the gradual language has its evidence.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cast {
    pub by: Option<Justified>,
    pub from: Id,
    pub to: Id,
}

impl Cast {
    /// The way in, given the way out.
    #[inline]
    pub fn swapped(self) -> Cast {
        let by = self.by.map(|by| Justified {
            evidence: by.evidence.swapped(),
            ..by
        });
        Cast {
            by,
            from: self.to,
            to: self.from,
        }
    }
}

/// A simple value `u`.
#[derive(Clone)]
pub(super) enum Simple {
    /// A value form, in its scope with the values of its operands on top.
    Made(NodeId, Scope<Value>),
    /// The cell of a number.
    Cell(usize),
    /// An integer that a step has computed. Only a new term's scope has one, and it is no value.
    Computed(i64),
}

/// `ε u :: S`, or without evidence a bare `u`.
#[derive(Clone)]
pub struct Value {
    pub(super) simple: Simple,
    /// From the type of `u`, whose outer label `prot` raises, to the type at which it is seen.
    pub(super) cast: Cast,
}

impl Value {
    #[inline]
    pub(super) fn bare(simple: Simple, ty: Id) -> Value {
        Value {
            simple,
            cast: Cast {
                by: None,
                from: ty,
                to: ty,
            },
        }
    }

    pub(super) fn as_integer(&self) -> i64 {
        if let Simple::Computed(integer) = self.simple {
            integer
        } else {
            0
        }
    }

    /// Its evidence, if it has any.
    pub fn evidence(&self) -> Option<Evidence<Id>> {
        self.cast.by.map(|by| by.evidence)
    }

    /// The type at which it is seen.
    pub fn ty(&self) -> Id {
        self.cast.to
    }

    /// The same value with the evidence of another.
    pub fn with_evidence_of(mut self, other: &Value) -> Value {
        self.cast.by = other.cast.by;
        self
    }

    /// The same value with no evidence.
    pub fn without_evidence(mut self) -> Value {
        self.cast.by = None;
        self
    }

    /// The node that made it, unless it is a cell.
    pub fn maker(&self) -> Option<NodeId> {
        if let Simple::Made(node, _) = self.simple {
            Some(node)
        } else {
            None
        }
    }
}

/// A label at run time: evidence from the label that some value has to the one that its type says.
pub(super) type RunLabel = Cast;

/// A cell of the store.
#[derive(Clone)]
pub(super) struct Cell {
    pub held: Value,
    /// The term that made it.
    pub made: Span,
}

/// A value, as far as an observer can tell it from another.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Observed {
    /// What kind of value it is.
    pub outcome: Outcome,
    /// In a static language, its label.
    pub label: Option<Grad>,
    /// In a gradual language, its evidence, unless it is a bare `u`.
    pub evidence: Option<Evidence>,
}
