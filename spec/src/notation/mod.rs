//! The text, tree and LaTeX notations for labels, types, evidence and terms.

pub mod latex;
pub(crate) mod lexer;
mod parser;
mod printer;
pub(crate) mod term_parser;
mod term_printer;
pub mod tree;
mod type_printer;

pub use crate::quoting::{in_quotes, name};
pub use printer::{Print, Printer};
pub use term_printer::{Intrinsic, Word};

use crate::{Lattice, Vocabulary};

/// What reading text or trees needs: the labels, the types and the language.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    /// The labels.
    pub lattice: &'a Lattice,
    /// The types and the language.
    pub vocabulary: &'a Vocabulary,
}
