//! Lattices as Graphviz DOT. An edge goes from lower to higher; invisible edges are layout.

use crate::lattice::{Lattice, Poset};
use crate::{Error, Result, Source, Span, abbreviate, limits};
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashMap;
use std::fmt::Write;

#[derive(Clone, Debug, PartialEq)]
enum Token {
    /// An unquoted word, which may be a keyword.
    Word(String),
    /// A quoted or HTML string.
    Text(String),
    Arrow,
    Sign(char),
    End,
}

fn tokens(text: &str) -> Result<Vec<(Token, Span)>> {
    let mut tokens: Vec<(Token, Span)> = vec![];
    let mut rest = text;
    loop {
        rest = rest.trim_start();
        let start = text.len() - rest.len();
        let fail = |why: &str| Error::at(Span::new(start, start + 1), why);
        let word =
            |c: char| c.is_alphanumeric() || matches!(c, '_' | '.') || (!c.is_ascii() && !c.is_whitespace());
        let (token, length) = match rest.chars().next() {
            None => (Some(Token::End), 0),
            _ if rest.starts_with("//") || rest.starts_with('#') => {
                (None, rest.find('\n').unwrap_or(rest.len()))
            }
            _ if rest.starts_with("/*") => {
                (None, rest.find("*/").ok_or_else(|| fail("the comment never ends"))? + 2)
            }
            _ if rest.starts_with("->") => (Some(Token::Arrow), 2),
            _ if rest.starts_with("--") => {
                return Err(fail("an undirected edge gives no order: use `digraph` and `->`"));
            }
            Some(open @ ('"' | '“')) => {
                let mut escaped = false;
                let inside = &rest[open.len_utf8()..];
                let closes = |c: char| {
                    let closes = !escaped && (c == '"' || (open, c) == ('“', '”'));
                    escaped = !escaped && c == '\\';
                    closes
                };
                let (end, close) =
                    inside.match_indices(closes).next().ok_or_else(|| fail("the quotes never close"))?;
                (Some(Token::Text(inside[..end].replace("\\\n", ""))), open.len_utf8() + end + close.len())
            }
            Some('<') => {
                let mut depth = 0;
                let end = rest.find(|c| {
                    depth += i32::from(c == '<') - i32::from(c == '>');
                    depth == 0
                });
                let end = end.ok_or_else(|| fail("the HTML label never ends"))?;
                let pieces = rest[1..end]
                    .split('<')
                    .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
                (Some(Token::Text(pieces.format("").to_string().replace('\\', "\\\\"))), end + 1)
            }
            Some(c) if word(c) || c == '-' => {
                let length = rest[c.len_utf8()..].find(|c| !word(c)).map_or(rest.len(), |i| i + c.len_utf8());
                (Some(Token::Word(rest[..length].into())), length)
            }
            Some(c) => (Some(Token::Sign(c)), c.len_utf8()),
        };
        rest = &rest[length..];
        match (token, &mut tokens[..]) {
            (Some(Token::Text(more)), [.., (Token::Text(joined), _), (Token::Sign('+'), _)]) => {
                joined.push_str(&more);
                tokens.pop();
            }
            (token, _) => tokens.extend(token.map(|token| (token, Span::new(start, start + length)))),
        }
        if length == 0 {
            return Ok(tokens);
        }
    }
}

/// What a label attribute shows: escapes resolved, and `\N` the node's own name.
fn shown(label: &str, id: &str) -> String {
    let mut out = String::new();
    let mut chars = label.chars();
    while let Some(c) = chars.next() {
        match (c, (c == '\\').then(|| chars.next()).flatten()) {
            (_, Some('N')) => out.push_str(id),
            (_, Some('n' | 'l' | 'r')) | ('\n' | '\t', None) => out.push(' '),
            (_, Some(c)) | (c, None) => out.push(c),
        }
    }
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&amp;", "&")];
    entities.iter().fold(out.trim().to_string(), |text, (entity, c)| text.replace(entity, c))
}

#[derive(Clone, Default)]
struct Attributes {
    label: Option<String>,
    invisible: Option<bool>,
}

impl Attributes {
    fn update(&mut self, newer: Attributes) {
        self.label = newer.label.or(self.label.take());
        self.invisible = newer.invisible.or(self.invisible);
    }
}

struct Parser {
    tokens: std::iter::Peekable<std::vec::IntoIter<(Token, Span)>>,
    span: Span,
    index: FxHashMap<String, usize>,
    nodes: Vec<(String, Span, Attributes)>,
    edges: Vec<(usize, usize, Span)>,
}

impl Parser {
    fn take(&mut self, wanted: impl Fn(&Token) -> bool) -> Option<Token> {
        let (token, span) = self.tokens.next_if(|(token, _)| *token != Token::End && wanted(token))?;
        self.span = span;
        Some(token)
    }

    fn sign(&mut self, sign: char) -> bool {
        self.take(|token| *token == Token::Sign(sign)).is_some()
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        self.take(|token| matches!(token, Token::Word(word) if word.eq_ignore_ascii_case(keyword))).is_some()
    }

    fn id(&mut self) -> Option<String> {
        match self.take(|token| matches!(token, Token::Word(_) | Token::Text(_)))? {
            Token::Word(id) | Token::Text(id) => Some(id),
            _ => None,
        }
    }

    fn expected(&mut self, what: &str) -> Error {
        Error::at(self.tokens.peek().map_or(self.span, |(_, span)| *span), format!("expected {what}"))
    }

    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.sign('[') {
            while !self.sign(']') {
                let key = self.id().ok_or_else(|| self.expected("an attribute or `]`"))?;
                let value = if self.sign('=') {
                    self.id().ok_or_else(|| self.expected("a value"))?
                } else {
                    String::new()
                };
                match key.as_str() {
                    "label" => attributes.label = Some(value),
                    "style" => attributes.invisible = Some(value.contains("invis")),
                    _ => {}
                }
                let _ = self.sign(',') || self.sign(';');
            }
        }
        Ok(attributes)
    }

    /// Statements up to the closing brace, under the defaults for nodes and edges. Gives the nodes named.
    fn block(&mut self, mut defaults: [Attributes; 2], depth: usize) -> Result<Vec<usize>> {
        if depth > limits::DATA_NESTING {
            return Err(Error::at(
                self.span,
                format!("braces nest deeper than the limit of {}", limits::DATA_NESTING),
            ));
        }
        let mut named = vec![];
        while !self.sign('}') {
            if self.sign(';') || self.sign(',') {
            } else if let Some(kind) = ["node", "edge", "graph"].iter().position(|kind| self.keyword(kind)) {
                let attributes = self.attributes()?;
                if let Some(default) = defaults.get_mut(kind) {
                    default.update(attributes);
                }
            } else {
                let mut groups = vec![self.endpoint(&defaults, depth)?];
                let start = self.span;
                while self.take(|token| *token == Token::Arrow).is_some() {
                    groups.push(self.endpoint(&defaults, depth)?);
                }
                let (span, attributes) = (start.to(self.span), self.attributes()?);
                if let [nodes] = &groups[..] {
                    nodes.iter().for_each(|&node| self.nodes[node].2.update(attributes.clone()));
                } else if attributes.invisible.or(defaults[1].invisible) != Some(true) {
                    let pairs = groups.iter().tuple_windows().flat_map(|(from, to)| iproduct!(from, to));
                    let room = (limits::RELATIONS + 1).saturating_sub(self.edges.len());
                    self.edges.extend(pairs.take(room).map(|(&a, &b)| (a, b, span)));
                }
                named.extend(groups.into_iter().flatten());
            }
        }
        Ok(named.into_iter().unique().collect())
    }

    /// A subgraph, some nodes, or a graph attribute `a = b`, which names no node.
    fn endpoint(&mut self, defaults: &[Attributes; 2], depth: usize) -> Result<Vec<usize>> {
        if self.keyword("subgraph") {
            self.id();
        }
        if self.sign('{') {
            return self.block(defaults.clone(), depth + 1);
        }
        let mut nodes = vec![];
        loop {
            let id = self.id().ok_or_else(|| self.expected("a node or `}`"))?;
            let span = self.span;
            if self.sign('=') {
                return self.id().map(|_| nodes).ok_or_else(|| self.expected("a value"));
            }
            while self.sign(':') {
                let port = self.id().ok_or_else(|| self.expected("a port"))?;
                // `TLP:RED -> TLP:AMBER` would otherwise collapse into one node without a word.
                if !["n", "ne", "e", "se", "s", "sw", "w", "nw", "c", "_"].contains(&port.as_str()) {
                    let error = Error::at(span.to(self.span), "in DOT a colon names a port of a node");
                    return Err(error.note("put quotes around a name with a colon"));
                }
            }
            nodes.push(*self.index.entry(id.clone()).or_insert_with(|| {
                self.nodes.push((id, span, defaults[0].clone()));
                self.nodes.len() - 1
            }));
            if !self.sign(',') {
                return Ok(nodes);
            }
        }
    }
}

pub(in crate::lattice) fn read(source: &Source) -> Result<Poset> {
    let tokens = tokens(source.text())?.into_iter().peekable();
    let mut parser =
        Parser { tokens, span: Span::default(), index: Default::default(), nodes: vec![], edges: vec![] };
    parser.keyword("strict");
    if !parser.keyword("digraph") {
        return Err(parser.expected("`digraph`"));
    }
    let mut poset = Poset::default();
    poset.name = abbreviate(&shown(&parser.id().unwrap_or_default(), "")).replace(char::is_control, " ");
    if !parser.sign('{') {
        return Err(parser.expected("`{`"));
    }
    parser.block(Default::default(), 0)?;
    while parser.sign(';') {}
    if parser.tokens.len() > 1 {
        return Err(parser.expected("the end of the file after the graph"));
    }

    let mut drawn =
        parser.nodes.iter().map(|(.., attributes)| attributes.invisible != Some(true)).collect_vec();
    for &(a, b, _) in &parser.edges {
        (drawn[a], drawn[b]) = (true, true);
    }
    let mut labels = vec![0; drawn.len()];
    for (i, (id, span, attributes)) in parser.nodes.iter().enumerate().filter(|(i, _)| drawn[*i]) {
        let id = shown(id, "");
        let name = attributes.label.as_ref().map(|label| shown(label, &id)).filter(|name| !name.is_empty());
        labels[i] = poset.declare(&name.unwrap_or(id)).map_err(|e| e.mark(*span, "at this node"))?;
    }
    for (a, b, span) in parser.edges {
        poset.relate(labels[a], labels[b], span)?;
    }
    Ok(poset)
}

impl Lattice {
    /// The Hasse diagram in DOT, bottom at the bottom.
    pub fn dot(&self) -> String {
        let quote = |text: &str| {
            format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
        };
        let mut out = format!("digraph {} {{\n  rankdir=BT;\n  node [shape=plaintext];\n", quote(&self.name));
        for label in self.labels() {
            let _ = writeln!(out, "  n{} [label={}];", label.0, quote(self.name_of(label)));
        }
        for (a, b) in self.covers() {
            let _ = writeln!(out, "  n{} -> n{};", a.0, b.0);
        }
        out + "}\n"
    }
}
