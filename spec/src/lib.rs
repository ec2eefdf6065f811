//! What things are: lattices, syntax, notation, and the static definitions as data.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

pub mod coq;
mod error;
mod label;
pub mod language;
pub mod lattice;
pub mod limits;
mod node;
pub mod notation;
mod operators;
mod outcome;
mod packed;
mod quoting;
mod random;
mod read;
pub mod rules;
mod scope;
mod source;
mod term;
mod types;
mod value;
pub mod yaml;

pub use error::{Error, Result, abbreviate, nearest};
pub use label::{Grad, Label, Spelling};
pub use language::Language;
pub use lattice::Lattice;
pub use node::{Node, deep};
pub use operators::ByName;
pub use outcome::Outcome;
pub use packed::Packed;
pub use random::Random;
pub use read::shadowed;
pub use scope::{Context, Scope};
pub use source::{Source, Span, normalize, unquote};
pub use term::{Arg, Args, Name, Term};
pub use types::{
    Arrow, Constructor, Evidence, Part, Parts, Reference, Slot, Type, Variance, Vocabulary,
};
pub use value::Value;
