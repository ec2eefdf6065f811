//! Intrinsic terms (Figure 4), in which each use of a subterm carries evidence.

use agt_spec::{Evidence, Grad, Node};

/// φ, the evidence that a premise `effect(pc, g, b)` leaves.
pub(crate) type Permit = Evidence<Grad>;

/// `ε t`.
pub(crate) type Cast = Node<(Evidence, Code)>;

/// A term with its evidence.
pub(crate) enum Code {
    /// A variable, by the number of binders between it and its own.
    Var(usize),
    Bool(bool),
    Unit,
    Fun(Node<Code>),
    Op(fn(bool, bool) -> bool, Cast, Cast),
    /// A call has a permit only if there is a pc.
    App(Option<Permit>, Cast, Cast),
    If(Cast, Cast, Cast),
    Ascribe(Cast),
    /// `let`, or a sequence, which binds a variable that no term uses.
    Let(Cast, Node<Code>),
    Alloc(Permit, Cast),
    Read(Cast),
    Write(Permit, Cast, Cast),
}
