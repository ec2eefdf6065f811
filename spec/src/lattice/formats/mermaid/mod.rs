//! Lattices as Mermaid flowcharts, alone or in a Markdown fence.

use super::drawing::{self, Edge, End, Flow, Node};
use crate::{Error, Result, Source, Span, abbreviate, lattice::Poset, limits, normalize};
use itertools::{Itertools, iproduct};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

/// Statements that only style or annotate the chart.
const DECORATIONS: [&str; 8] = [
    "classDef",
    "class",
    "style",
    "linkStyle",
    "click",
    "direction",
    "accTitle",
    "accDescr",
];
/// The brackets around a node's text. Longer ones come first.
#[rustfmt::skip]
const SHAPES: [(&str, &[&str]); 12] = [
    ("(((", &[")))"]), ("((", &["))"]), ("([", &["])"]), ("[[", &["]]"]), ("[(", &[")]"]), ("{{", &["}}"]),
    ("[/", &["/]", "\\]"]), ("[\\", &["/]", "\\]"]), ("[", &["]"]), ("(", &[")"]), ("{", &["}"]), (">", &["]"]),
];

/// Where the chart stands in a file: inside any fence, and after any front matter and comments.
fn chart(text: &str) -> Range<usize> {
    let fenced = text.split_once("```mermaid").map(|(_, rest)| rest);
    let mut rest = fenced.unwrap_or(text).trim_start();
    if let Some((_, after)) = rest
        .strip_prefix("---")
        .and_then(|matter| matter.split_once("\n---"))
    {
        rest = after.trim_start();
    }
    while rest.starts_with("%%") {
        let end = if rest.starts_with("%%{") { "}%%" } else { "\n" };
        rest = rest
            .split_once(end)
            .map_or("", |(_, after)| after)
            .trim_start();
    }
    let start = text.len() - rest.len();
    start
        ..start
            + rest
                .find("```")
                .filter(|_| fenced.is_some())
                .unwrap_or(rest.len())
}

/// The flow that a header such as `flowchart BT` gives, and the header's length.
fn header(chart: &str) -> Option<(Flow, usize)> {
    let line = chart.split(['\n', ';']).next()?;
    let flow = match line.split("%%").next()?.split_whitespace().collect_vec()[..] {
        ["flowchart" | "flowchart-elk"] | ["graph"] => Flow::Down,
        ["flowchart" | "flowchart-elk" | "graph", direction] => match direction {
            "TB" | "TD" => Flow::Down,
            "BT" => Flow::Up,
            "LR" | "RL" => Flow::Sideways,
            _ => return None,
        },
        _ => return None,
    };
    Some((flow, line.len()))
}

/// Whether a file of no known extension is a flowchart.
pub(super) fn begins(text: &str) -> bool {
    let chart = &text[chart(text)];
    text.contains("```mermaid")
        || header(chart).is_some_and(|(_, length)| chart[..length].trim() != "graph")
}

pub(super) fn read(source: &Source) -> Result<Poset> {
    let Range { start, end } = chart(source.text());
    let text = &source.text()[..end];
    let (flow, length) = header(&text[start..]).ok_or_else(|| {
        Error::at(
            Span::new(start, start + 1),
            "expected `flowchart BT`: the only Mermaid diagrams read are flowcharts",
        )
    })?;
    if source.text()[end..].contains("```mermaid") {
        return Err(Error::new(
            "the file has several Mermaid diagrams, and a lattice is one",
        ));
    }
    let mut parser = Parser {
        text,
        at: start + length,
        flow,
        chart: Chart::default(),
    };
    while parser.statement()? {}
    let Chart {
        mut nodes,
        edges,
        index,
        subgraphs,
    } = parser.chart;
    for (id, &node) in index
        .iter()
        .filter(|(id, _)| subgraphs.contains(*id))
        .sorted()
    {
        if let Some(edge) = edges
            .iter()
            .find(|edge| edge.tail == node || edge.head == node)
        {
            return Err(Error::at(
                edge.span,
                format!(
                    "`{}` is a subgraph, and an edge must join two nodes",
                    abbreviate(id)
                ),
            ));
        }
        nodes[node].visible = false;
    }
    drawing::order(&nodes, &edges, "`flowchart BT`")
}

#[derive(Default)]
struct Chart<'a> {
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    index: FxHashMap<&'a str, usize>,
    subgraphs: FxHashSet<&'a str>,
}

/// A link between nodes.
struct Link {
    visible: bool,
    arrowhead: Option<End>,
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    flow: Flow,
    chart: Chart<'a>,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn skip_blanks(&mut self) {
        self.take_while(|c| c == ' ' || c == '\t');
    }

    fn eat(&mut self, piece: &str) -> bool {
        let found = self.rest().starts_with(piece);
        self.at += if found { piece.len() } else { 0 };
        found
    }

    fn expected(&self, what: &str) -> Error {
        Error::at(
            Span::new(self.at, self.at + 1),
            format!("bad Mermaid: expected {what}"),
        )
    }

    /// The text up to the first of some closings, which may stand inside double quotes without closing it.
    fn enclosed(&mut self, closings: &[&str]) -> Result<&'a str> {
        let (rest, mut quoted) = (self.rest(), false);
        for (at, c) in rest.char_indices() {
            quoted ^= c == '"';
            if let Some(closing) = closings
                .iter()
                .find(|closing| !quoted && rest[at..].starts_with(**closing))
            {
                self.at += at + closing.len();
                return Ok(&rest[..at]);
            }
        }
        Err(self.expected(&format!("a closing `{}`", closings[0])))
    }

    /// Reads one statement, unless the chart has ended.
    fn statement(&mut self) -> Result<bool> {
        self.take_while(|c| c.is_whitespace() || c == ';');
        let rest = self.rest();
        let word = rest
            .split(|c: char| c.is_whitespace() || c == ';' || c == ':')
            .next()
            .unwrap_or_default();
        let after = rest[word.len()..].trim_start_matches([' ', '\t']);
        if rest.is_empty() {
            return Ok(false);
        } else if rest.starts_with("%%") {
            self.take_while(|c| c != '\n');
        } else if word == "accDescr" && after.starts_with('{') {
            self.enclosed(&["}"])?;
        } else if word == "subgraph" {
            self.at = self.text.len() - after.len();
            let id = self.id();
            self.chart.subgraphs.insert(id);
            self.take_while(|c| c != '\n' && c != ';');
        } else if word == "end"
            || (DECORATIONS.contains(&word) && !after.starts_with(['-', '=', '~', '&', '<']))
        {
            self.take_while(|c| c != '\n' && c != ';');
        } else {
            self.chain()?;
        }
        Ok(true)
    }

    /// `a & b --> c --> d`.
    fn chain(&mut self) -> Result<()> {
        let mut start = self.at;
        let mut tails = self.nodes()?;
        while let Some(Link { visible, arrowhead }) = self.link()? {
            self.take_while(char::is_whitespace);
            let next = self.at;
            let heads = self.nodes()?;
            let (higher, span) = (self.flow.higher(), Span::new(start, self.at));
            let room = if visible {
                (limits::RELATIONS + 1).saturating_sub(self.chart.edges.len())
            } else {
                0
            };
            let edge = |(&tail, &head)| Edge {
                tail,
                head,
                directed: arrowhead.is_some(),
                arrowhead,
                higher,
                span,
            };
            self.chart
                .edges
                .extend(iproduct!(&tails, &heads).take(room).map(edge));
            (start, tails) = (next, heads);
        }
        let rest = self.rest();
        if rest.is_empty() || rest.starts_with(['\n', ';']) || rest.starts_with("%%") {
            Ok(())
        } else {
            Err(self
                .expected("a link such as `-->`")
                .note("a name with spaces goes in brackets: `ts[top secret]`"))
        }
    }

    fn nodes(&mut self) -> Result<Vec<usize>> {
        let mut nodes = vec![];
        loop {
            self.skip_blanks();
            nodes.push(self.node()?);
            self.skip_blanks();
            if !self.eat("&") {
                return Ok(nodes);
            }
        }
    }

    fn id(&mut self) -> &'a str {
        let rest = self.rest();
        let ends = |&(at, c): &(usize, char)| {
            c.is_whitespace()
                || "[](){}<>|&;\"=~@".contains(c)
                || ["--", "-.", "->", ":::", "%%"]
                    .iter()
                    .any(|piece| rest[at..].starts_with(piece))
        };
        let id = &rest[..rest
            .char_indices()
            .find(ends)
            .map_or(rest.len(), |(at, _)| at)];
        self.at += id.len();
        id
    }

    fn node(&mut self) -> Result<usize> {
        let start = self.at;
        let id = self.id();
        if id.is_empty() {
            return Err(self
                .expected("a node")
                .note("a name in quotes needs an id: `ts[\"top secret\"]`"));
        }
        let Chart { nodes, index, .. } = &mut self.chart;
        let node = *index.entry(id).or_insert_with(|| {
            nodes.push(Node {
                name: id.into(),
                visible: true,
                span: Span::new(start, start + id.len()),
            });
            nodes.len() - 1
        });
        let text = if self.eat("@{") {
            label_field(self.enclosed(&["}"])?)
        } else if let Some((_, closings)) = SHAPES.iter().find(|(opening, _)| self.eat(opening)) {
            Some(self.enclosed(closings)?)
        } else {
            None
        };
        if let Some(name) = text.map(shown).filter(|name| !name.is_empty()) {
            self.chart.nodes[node].name = name;
        }
        if self.eat(":::") {
            self.id();
        }
        Ok(node)
    }

    /// `-->`, `---`, `-.->`, `==>`, `<-->`, `--o` or `~~~`, with any text in it or after it.
    fn link(&mut self) -> Result<Option<Link>> {
        let is_stroke = |c: char| "-=.~".contains(c);
        let start = self.at;
        let has_tail_mark =
            self.rest().starts_with(['<', 'o', 'x']) && self.rest()[1..].starts_with(['-', '=']);
        self.at += usize::from(has_tail_mark);
        let mut stroke = self.take_while(is_stroke);
        if stroke.len() < 2 {
            self.at = start;
            return Ok(None);
        }
        if matches!(stroke, "--" | "==" | "-.") && !self.rest().starts_with(['>', 'o', 'x']) {
            let closing = if stroke == "-." { ".-" } else { stroke };
            let line = self.rest().split('\n').next().unwrap_or_default();
            self.at += line
                .find(closing)
                .ok_or_else(|| self.expected("a link such as `-->` or `---`"))?;
            stroke = self.take_while(is_stroke);
        }
        let has_head_mark = self.eat(">") || self.eat("o") || self.eat("x");
        self.skip_blanks();
        if self.eat("|") {
            self.enclosed(&["|"])?;
        }
        // Mermaid draws no arrowhead on `<--` alone, but its author meant one.
        let arrowhead = match (has_tail_mark, has_head_mark) {
            (false, true) => Some(End::Head),
            (true, false) => Some(End::Tail),
            _ => None,
        };
        Ok(Some(Link {
            visible: !stroke.starts_with('~'),
            arrowhead,
        }))
    }
}

/// The label among the fields of `id@{ shape: rect, label: "text" }`.
fn label_field(fields: &str) -> Option<&str> {
    let value = fields.split_once("label:")?.1.trim_start();
    match value.strip_prefix('"') {
        Some(quoted) => quoted.split('"').next(),
        None => value.split([',', '\n']).next(),
    }
}

/// What a node's text shows: no quotes, no markup, and `#quot;` or `&amp;` as characters.
fn shown(text: &str) -> String {
    let text = text.trim();
    let text = text
        .strip_prefix('"')
        .and_then(|inside| inside.strip_suffix('"'))
        .unwrap_or(text);
    let markdown = text
        .strip_prefix('`')
        .and_then(|inside| inside.strip_suffix('`'));
    let text = markdown
        .map_or(text.into(), |inside| inside.replace('*', ""))
        .replace("\\n", " ");
    let mut pieces = text.split('#');
    let mut html = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let entity = piece
            .split_once(';')
            .map(|(name, _)| name)
            .filter(|name| !name.is_empty());
        html += match entity {
            _ if html.ends_with('&') => "#",
            Some(name) if name.bytes().all(|byte| byte.is_ascii_digit()) => "&#",
            Some(name) if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) => "&",
            _ => "#",
        };
        html += piece;
    }
    normalize(&super::dot::html_text(&html))
}
