//! A user's text on its way in and out: files and their encodings, YAML, quotes, LaTeX, and errors
//! that point into it. It knows no label and no term.
//!
//! Start at [`Source`], which is a text, and [`Error`], which is rendered against one.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod error;
pub mod json;
pub mod latex;
pub mod limits;
mod node;
pub mod quoting;
mod read;
mod source;
pub mod yaml;

pub use error::{Error, Result, abbreviate, nearest};
pub use node::{Node, allow, deep};
pub use read::shadowed;
pub use source::{Source, Span, normalize, unquote};
