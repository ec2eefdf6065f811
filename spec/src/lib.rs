//! What things are: lattices, syntax, notation, and the static definitions as data.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

pub mod coq;
mod error;
mod label;
pub mod lattice;
pub mod limits;
mod node;
pub mod notation;
mod operators;
mod packed;
mod random;
pub mod rules;
mod source;
mod term;
mod types;
mod value;
pub mod yaml;

pub use error::{Error, Result, Span, abbreviate, nearest};
pub use label::{Grad, Label, Spelling};
pub use lattice::Lattice;
pub use node::{Node, deep};
pub use operators::{ByName, Operators, Relations};
pub use packed::Packed;
pub use random::Random;
pub use source::{Source, normalize, shadowed, unquote};
pub use term::{BoolOp, Form, Function, Name, Term};
pub use types::{
    Arrow, Constructor, Evidence, Language, Part, Parts, Reference, Slot, Type, Variance,
    Vocabulary,
};
pub use value::Value;
