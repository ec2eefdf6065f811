//! The report: one HTML page that needs nothing else. Every piece of a user's text goes through `escape`.

mod operators;
mod properties;

use super::hasse;
use crate::output::Report;
use agt_derive::Derived;
use agt_model::Engine;
use agt_spec::{Lattice, Result, limits::counted};
use agt_verify::Verdict;
use html_escape::encode_quoted_attribute as escape;
use itertools::Itertools;
use serde::Serialize;
use std::sync::Arc;

/// Characters in a name above which the tables need the page's whole width, and the diagram moves above them.
const SHORT_NAME: usize = 4;

pub struct Page<'a> {
    pub lattice: &'a Arc<Lattice>,
    pub abstractions: &'a [Derived],
    pub verdicts: &'a [Verdict],
    pub engine: &'a Engine,
    /// What the page leaves out, and why.
    pub omitted: &'a [String],
}

/// An element around text.
fn tag(name: &str, text: &str) -> String {
    format!(
        "<{name}>{}</{}>",
        escape(text),
        name.split(' ').next().unwrap_or(name)
    )
}

/// The same, with leave to break the line between the names of an interval or a set, and within long names.
fn breakable(name: &str, text: &str) -> String {
    let pieces = text.split_inclusive([',', '_']).map(escape).join("<wbr>");
    let breaks = text.len() > 3 * SHORT_NAME;
    if breaks {
        format!(
            "<{name}>{pieces}</{}>",
            name.split(' ').next().unwrap_or(name)
        )
    } else {
        tag(name, text)
    }
}

impl Page<'_> {
    pub fn html(&self, progress: &dyn agt_harness::Progress) -> Result<String> {
        let lattice = &**self.lattice;
        let kind = match (lattice.is_distributive(), lattice.is_modular()) {
            (true, _) => "distributive",
            (_, true) => "modular but not distributive",
            _ => "not modular",
        };
        let size = counted(lattice.size(), "label");
        let facts = match lattice.is_lattice() {
            true => format!(
                "{size}, from {} up to {}; {kind}.",
                lattice.name_of(lattice.bottom()),
                lattice.name_of(lattice.top())
            ),
            false => format!("{size}, in an order that is no lattice."),
        };
        Ok(format!(
            include_str!("page.html"),
            name = escape(lattice.name()),
            layout = if lattice
                .names()
                .iter()
                .any(|name| name.chars().count() > SHORT_NAME)
            {
                "stacked"
            } else {
                "side-by-side"
            },
            style = include_str!("page.css"),
            script = include_str!("page.js"),
            facts = escape(&facts),
            omitted = self
                .omitted
                .iter()
                .map(|why| tag("p class=\"note\"", why))
                .join("\n"),
            diagram = hasse::svg(&hasse::Diagram::from(lattice), ""),
            abstractions = operators::abstractions(self.abstractions),
            operators = operators::tables(self.abstractions, progress)?,
            verdicts = properties::table(self),
            counterexamples = properties::counterexamples(self)?,
        ))
    }
}

/// Where a page went, and what it leaves out.
#[derive(Serialize)]
pub struct Written {
    pub out: String,
    pub omitted: Vec<String>,
}

impl Report for Written {
    fn text(&self) -> String {
        format!("wrote {}\n", self.out)
    }
}
