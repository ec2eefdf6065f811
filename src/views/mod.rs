//! Results as text, data, LaTeX, SVG and HTML.

pub mod abstraction;
pub mod checks;
pub mod clauses;
pub mod derivation;
pub mod export;
pub mod hasse;
pub mod lattice;
pub mod page;
pub mod program;
pub mod rates;
pub mod results;
pub mod rules;
pub mod strength;
pub mod synthesis;
pub mod table;
pub mod trace;
pub mod verdicts;

use serde::Serializer;
use std::fmt::Display;

/// Serializes a field as its text.
fn displayed<S: Serializer>(value: &impl Display, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(value)
}
