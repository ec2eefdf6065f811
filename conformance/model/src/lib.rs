//! A language that is ready to run: a semantics on a lattice, with derived or hand-written operators.
//!
//! Start at [`Model`]. This is where `agt-derive` and `agt-interp` first meet.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod model;
mod semantics;
pub mod written;

pub use model::{Backend, Engine, Handle, Model};
pub use semantics::Semantics;
