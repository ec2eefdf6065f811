//! The report: one HTML page that needs nothing else. Every piece of a user's text goes through `escape`.

mod operators;
mod properties;

use super::hasse;
use agt_conformance::{Engine, verify::Verdict};
use agt_derive::Derived;
use agt_spec::{Lattice, Result, limits::counted};
use html_escape::encode_quoted_attribute as escape;
use itertools::Itertools;
use std::sync::Arc;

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
    format!("<{name}>{}</{}>", escape(text), name.split(' ').next().unwrap_or(name))
}

impl Page<'_> {
    pub fn html(&self) -> Result<String> {
        let lattice = &**self.lattice;
        let kind = match (lattice.is_distributive(), lattice.is_modular()) {
            (true, _) => "distributive",
            (_, true) => "modular but not distributive",
            _ => "not modular",
        };
        let facts = format!(
            "{}, from {} up to {}; {kind}.",
            counted(lattice.size(), "label"),
            lattice.name_of(lattice.bottom()),
            lattice.name_of(lattice.top())
        );
        Ok(format!(
            include_str!("page.html"),
            name = escape(lattice.name()),
            style = include_str!("page.css"),
            script = include_str!("page.js"),
            facts = escape(&facts),
            omitted = self.omitted.iter().map(|why| tag("p class=\"note\"", why)).join("\n"),
            diagram = hasse::svg(&hasse::Diagram::from(lattice), ""),
            abstractions = operators::abstractions(self.abstractions),
            operators = operators::tables(self.abstractions)?,
            verdicts = properties::table(self),
            counterexamples = properties::counterexamples(self)?,
        ))
    }
}
