//! Results as text, data, LaTeX, SVG and HTML.

pub mod abstraction;
pub mod checks;
pub mod derivation;
pub mod export;
pub mod hasse;
pub mod page;
pub mod rates;
pub mod results;
pub mod rules;
pub mod strength;
pub mod synthesis;
pub mod table;
pub mod trace;
pub mod verdicts;

use agt_spec::notation::latex::{POSTAMBLE, PREAMBLE};

/// What goes before and after a piece of LaTeX: a whole document's, or nothing.
pub fn latex_frame(fragment: bool) -> (&'static str, &'static str) {
    if fragment {
        ("", "")
    } else {
        (PREAMBLE, POSTAMBLE)
    }
}
