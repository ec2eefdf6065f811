//! The text, tree and LaTeX notations for labels, types, evidence and terms.

pub mod latex;
pub(crate) mod lexer;
mod parser;
mod printer;
pub(crate) mod term_parser;
mod term_printer;
pub mod tree;

pub(crate) use lexer::quoted;
pub use printer::{Print, Printer};
pub use term_printer::{Intrinsic, Word};

use crate::{Lattice, Vocabulary};
use std::borrow::Cow;

/// What reading text or trees needs: the labels, the types and the language.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    /// The labels.
    pub lattice: &'a Lattice,
    /// The types and the language.
    pub vocabulary: &'a Vocabulary,
}

const KEYWORDS: [&str; 9] = [
    "true", "false", "fun", "if", "then", "else", "let", "in", "Bool",
];

/// A name as it is printed: in double quotes unless it is an ASCII identifier and no keyword.
pub fn name(raw: &str) -> Cow<'_, str> {
    let mut bytes = raw.bytes();
    let identifier = bytes
        .next()
        .is_some_and(|b| b.is_ascii_alphabetic() || b == b'_')
        && bytes.all(|b| b.is_ascii_alphanumeric() || b == b'_');
    if identifier && !KEYWORDS.contains(&raw) {
        raw.into()
    } else {
        in_quotes(raw).into()
    }
}

/// A name in double quotes.
pub fn in_quotes(raw: &str) -> String {
    format!("\"{}\"", raw.replace('\\', "\\\\").replace('"', "\\\""))
}
