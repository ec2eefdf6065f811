//! What things are: types, terms, their notation, and the readers of rule and language files.
//!
//! Start at `data/sec.agt`, which is a language, and then at [`rules`] for its clauses and
//! [`language`] for its forms. Labels and errors are passed on from `agt-lattice` and `agt-text`.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

pub mod coq;
mod grammar;
mod intern;
pub mod language;
mod layout;
mod lexer;
pub mod notation;
mod operators;
mod outcome;
pub mod rules;
mod scope;
mod term;
mod types;
mod value;

pub use agt_lattice::{self as lattice, Grad, Label, Lattice, Packed, Random, Spelling};
pub use agt_text::{
    Error, Node, Result, Source, Span, abbreviate, deep, json, limits, nearest, normalize,
    shadowed, unquote, yaml,
};
pub use language::{Language, Rules};
pub use operators::ByName;
pub use outcome::Outcome;
pub use scope::{Context, Scope};
pub use term::{Arg, Args, Name, Term};
pub use types::{
    Arrow, Constructor, Evidence, Part, Parts, Reference, Slot, Type, Variance, Vocabulary,
};
pub use value::Value;
