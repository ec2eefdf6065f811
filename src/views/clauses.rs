//! The clauses of rule files, as text and as inference rules.

use crate::output::{Report, Typesets};
use agt_spec::rules::{Clause, Symbols};
use itertools::Itertools;
use serde::Serialize;

#[derive(Serialize)]
pub struct Clauses<'a> {
    clauses: Vec<Written<'a>>,
}

#[derive(Serialize)]
struct Written<'a> {
    name: &'a str,
    text: &'a str,
    latex: String,
}

impl<'a> Clauses<'a> {
    pub fn new(clauses: &[&'a Clause], symbols: &Symbols) -> Clauses<'a> {
        let written = |clause: &&'a Clause| Written {
            name: &clause.name,
            text: clause.text(),
            latex: clause.latex(symbols),
        };
        Clauses {
            clauses: clauses.iter().map(written).collect(),
        }
    }
}

impl Report for Clauses<'_> {
    fn text(&self) -> String {
        self.clauses
            .iter()
            .map(|own| format!("{}\n", own.text))
            .collect()
    }
}

impl Typesets for Clauses<'_> {
    fn latex(&self) -> String {
        mathpar(self.clauses.iter().map(|own| &own.latex))
    }
}

/// Inference rules side by side.
pub fn mathpar<'a>(rules: impl IntoIterator<Item = &'a String>) -> String {
    let rules = rules.into_iter().join("\n\\and\n");
    format!("\\begin{{mathpar}}\n{rules}\n\\end{{mathpar}}\n")
}
