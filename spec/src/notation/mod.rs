//! The text, tree and LaTeX notations for labels, types, evidence and terms.

mod parser;
pub(crate) mod term_parser;
mod term_printer;
pub mod tree;
mod type_printer;

pub use agt_lattice::{Print, Printer};
pub use agt_text::{
    latex,
    quoting::{in_quotes, name},
};
pub use term_printer::{Intrinsic, Word};

use crate::{Lattice, Vocabulary, grammar::Grammar};

/// What reading text or trees needs: the labels, the types and the forms.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    /// The labels.
    pub lattice: &'a Lattice,
    /// The types.
    pub vocabulary: &'a Vocabulary,
    /// The forms.
    pub grammar: &'a Grammar,
}
