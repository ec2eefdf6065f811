//! Common formats for graphs and orders that are not read, so that a refusal can name them.

use agt_text::{Error, Result};

/// Beginnings of a text, in lower case, each with the format that it shows.
const BEGINNINGS: [(&str, &str); 12] = [
    ("<graphml", "GraphML"),
    ("<gexf", "GEXF"),
    ("<svg", "SVG"),
    ("<mxfile", "a draw.io diagram"),
    ("<!doctype", "HTML or XML"),
    ("@startuml", "PlantUML"),
    ("@prefix", "RDF in Turtle"),
    ("*vertices", "Pajek's format"),
    ("*network", "Pajek's format"),
    ("\\begin{tikz", "TikZ"),
    ("\\documentclass", "LaTeX"),
    ("leda.graph", "LEDA's format"),
];

/// The refusal of a format.
pub(super) fn refusal(format: &str) -> Error {
    Error::new(format!("this is {format}, a format that is not read")).note(
        "write chains such as `low < high`, or use YAML, node-link JSON, a CSV edge list, DOT or Mermaid",
    )
}

/// A formal context begins with `B`, perhaps a name, and the numbers of its objects and attributes.
fn is_formal_context(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.next() == Some("B")
        && lines
            .take(3)
            .filter(|line| line.parse::<u32>().is_ok())
            .count()
            >= 2
}

/// The Trivial Graph Format has numbered nodes, a line with `#` alone, and then numbered edges.
fn is_trivial_graph(text: &str) -> bool {
    let is_numbered = |line: &str| line.starts_with(|c: char| c.is_ascii_digit());
    text.contains("\n#\n")
        && !crate::signs::has_sign(text)
        && text
            .lines()
            .all(|line| is_numbered(line) || matches!(line, "#" | ""))
}

fn format_of(text: &str) -> Option<&'static str> {
    let head = text.chars().take(400).collect::<String>().to_lowercase();
    let named = |known: &dyn Fn(&str) -> bool| {
        let found = BEGINNINGS.iter().find(|(beginning, _)| known(beginning));
        found.map(|(_, format)| *format)
    };
    let squeezed: String = head.split_whitespace().collect();
    let is_list = |opening: &str| squeezed.starts_with(opening) && !crate::signs::has_sign(text);
    if head.starts_with("<?xml") {
        named(&|beginning| head.contains(beginning)).or(Some("XML"))
    } else if squeezed.contains("graph[") && squeezed.contains("node[id") {
        Some("GML")
    } else if is_list("[[") || is_list("[(") {
        Some("a bare list of pairs or of rows")
    } else if is_list("[{") {
        Some("a bare list of records")
    } else if is_formal_context(text) {
        Some("a formal context in Burmeister's CXT")
    } else if is_trivial_graph(text) {
        Some("the Trivial Graph Format")
    } else {
        named(&|beginning| head.starts_with(beginning))
    }
}

/// Refuses a text, from its first character that is no comment, if it is in such a format.
pub(super) fn refuse(text: &str) -> Result<()> {
    format_of(text).map_or(Ok(()), |format| Err(refusal(format)))
}

/// The format of a YAML or JSON map that has a key, if it is one of these.
pub(super) fn with_key(key: &str) -> Option<&'static str> {
    match key {
        "adjacency" => Some("networkx's adjacency JSON"),
        "children" => Some("a tree in JSON"),
        "elements" => Some("Cytoscape's JSON"),
        "matrix" => Some("an adjacency matrix"),
        "objects" => Some("Graphviz's JSON"),
        _ => None,
    }
}
