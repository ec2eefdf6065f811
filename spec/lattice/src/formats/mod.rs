//! The formats of lattice files, and how to tell which one a file is in.

mod columns;
mod cosmetic;
mod data;
mod dot;
mod drawing;
mod edge_list;
mod foreign;
mod mermaid;
mod node_link;
mod text;

pub use dot::digraph;

use super::Poset;
use agt_text::{Result, Source};
use std::path::Path;

#[derive(Clone, Copy)]
enum Format {
    Text,
    Data,
    Dot,
    Mermaid,
    EdgeList,
}

/// Reads the labels and relations that a file states.
pub(super) fn read(source: &Source) -> Result<Poset> {
    foreign::refuse(after_comments(source.text()))?;
    match format_of(source) {
        Format::Text => text::read(source),
        Format::Data => data::read(source),
        Format::Dot => dot::read(source),
        Format::Mermaid => mermaid::read(source),
        Format::EdgeList => edge_list::read(source),
    }
}

/// The extension gives the format. Without a known one, the way in which the text begins does.
fn format_of(source: &Source) -> Format {
    let extension = Path::new(source.name())
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    let text = source.text();
    match extension.as_str() {
        "yaml" | "yml" | "json" => Format::Data,
        "dot" | "gv" => Format::Dot,
        "mmd" | "mermaid" => Format::Mermaid,
        "csv" | "tsv" if !edge_list::holds_chains(text) => Format::EdgeList,
        _ if dot::begins(after_comments(text)) => Format::Dot,
        _ if mermaid::begins(text) => Format::Mermaid,
        _ if data::begins(after_comments(text)) => Format::Data,
        _ if edge_list::begins(text) => Format::EdgeList,
        _ => Format::Text,
    }
}

/// A text from its first character that is neither blank nor in a comment.
fn after_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        if text.starts_with('#') || text.starts_with("//") {
            text = text.split_once('\n').map_or("", |(_, rest)| rest);
        } else if let Some((_, rest)) = text
            .strip_prefix("/*")
            .and_then(|inside| inside.split_once("*/"))
        {
            text = rest;
        } else {
            return text;
        }
    }
}
