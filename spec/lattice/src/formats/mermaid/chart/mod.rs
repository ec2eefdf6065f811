//! Reads a flowchart's statements into the nodes, links and subgraphs that Mermaid would have.

pub(super) mod styles;

use super::{
    super::{
        cosmetic::Cosmetic,
        drawing::{Flow, Node},
    },
    document::{direction, doubts_on_settings},
    links::{Link, link},
    text::{Cursor, fields, shown},
};
use agt_text::{Error, Result, Span, abbreviate, limits};
use itertools::iproduct;
use rustc_hash::{FxHashMap, FxHashSet};
use styles::{Style, Styled};

/// The brackets around a node's text. Longer ones come first.
#[rustfmt::skip]
const SHAPES: [(&str, &[&str]); 13] = [
    ("(((", &[")))"]), ("((", &["))"]), ("([", &["])"]), ("(-", &["-)"]), ("[[", &["]]"]),
    ("[(", &[")]"]), ("{{", &["}}"]), ("[/", &["/]", "\\]"]), ("[\\", &["/]", "\\]"]),
    ("[", &["]"]), ("(", &[")"]), ("{", &["}"]), (">", &["]"]),
];
/// The fields of `id@{ … }` beside its label.
const FIELDS: Cosmetic =
    Cosmetic("shape icon form pos img w h constraint labelType animate animation curve");

/// One pair of nodes that a link joins. `linkStyle` counts these.
pub(super) struct Edge {
    pub tail: usize,
    pub head: usize,
    pub link: usize,
    pub is_hidden: bool,
}

pub(super) struct Subgraph<'a> {
    pub id: &'a str,
    /// The one around it, which comes before it.
    pub parent: Option<usize>,
    pub direction: Option<Flow>,
}

#[derive(Default)]
pub(super) struct Chart<'a> {
    pub nodes: Vec<Node>,
    pub index: FxHashMap<&'a str, usize>,
    pub links: Vec<Link<'a>>,
    pub edges: Vec<Edge>,
    pub subgraphs: Vec<Subgraph<'a>>,
    /// For each node, the first subgraph to end among those that mention it.
    owners: Vec<Option<usize>>,
    pub styles: Vec<(Styled<'a>, Style)>,
    /// Ids, each with a class that it is given.
    pub classes: Vec<(&'a str, &'a str)>,
    pub doubts: Vec<String>,
}

impl Chart<'_> {
    /// The subgraphs that a node is in, from the innermost out.
    pub fn subgraphs_around(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.owners[node], |&inner| self.subgraphs[inner].parent)
    }

    /// The innermost subgraph that has both ends of an edge.
    pub fn common_subgraph(&self, edge: &Edge) -> Option<usize> {
        let (mut first, mut second) = (self.owners[edge.tail]?, self.owners[edge.head]?);
        while first != second {
            (first, second) = (first.min(second), self.subgraphs[first.max(second)].parent?);
        }
        Some(first)
    }
}

/// A subgraph that has not ended yet.
struct Open {
    subgraph: usize,
    mentioned: Vec<usize>,
    span: Span,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    chart: Chart<'a>,
    open: Vec<Open>,
    link_ids: FxHashSet<&'a str>,
}

/// Reads the statements from byte `start` to the end of a text.
pub(super) fn parse(text: &str, start: usize) -> Result<Chart<'_>> {
    let mut parser = Parser {
        cursor: Cursor { text, at: start },
        chart: Chart::default(),
        open: vec![],
        link_ids: FxHashSet::default(),
    };
    loop {
        parser.cursor.take_while(|c| c.is_whitespace() || c == ';');
        if parser.cursor.rest().is_empty() {
            break;
        }
        parser.statement()?;
    }
    match parser.open.last() {
        Some(open) => Err(Error::at(
            open.span,
            "bad Mermaid: this subgraph has no `end`",
        )),
        None => Ok(parser.chart),
    }
}

impl<'a> Parser<'a> {
    fn statement(&mut self) -> Result<()> {
        let start = self.cursor.at;
        if self.cursor.eat("%%{") {
            let settings = self.cursor.enclosed(&["}%%"])?;
            self.chart.doubts.extend(doubts_on_settings(settings));
            return Ok(());
        } else if self.cursor.eat("%%") {
            self.cursor.take_while(|c| c != '\n');
            return Ok(());
        }
        let word = self.cursor.take_while(|c| c.is_ascii_alphabetic());
        let span = Span::new(start, self.cursor.at);
        let is_whole = self
            .cursor
            .rest()
            .chars()
            .next()
            .is_none_or(|c| c.is_whitespace() || ";:{".contains(c));
        self.cursor.skip_blanks();
        // A keyword that a link follows is a node's id.
        let is_keyword = is_whole && !self.cursor.rest().starts_with(['-', '=', '~', '&', '<']);
        match if is_keyword { word } else { "" } {
            "subgraph" => self.begin_subgraph(span)?,
            "end" => self.end_subgraph(span)?,
            "direction" => self.direction()?,
            "style" | "classDef" | "class" | "linkStyle" => self.style(word)?,
            "accDescr" if self.cursor.eat("{") => _ = self.cursor.enclosed(&["}"])?,
            "accTitle" | "accDescr" | "click" => _ = self.cursor.take_while(|c| c != '\n'),
            _ => {
                self.cursor.at = start;
                self.chain()?;
            }
        }
        Ok(())
    }

    /// `subgraph id`, `subgraph id [title]` or `subgraph A title`. The last has no id.
    fn begin_subgraph(&mut self, span: Span) -> Result<()> {
        if self.open.len() == limits::DATA_NESTING {
            let message = format!(
                "subgraphs nest deeper than the limit of {}",
                self.open.len()
            );
            return Err(Error::at(span, message));
        }
        let heading = self.cursor.rest_of_statement();
        self.chart.subgraphs.push(Subgraph {
            id: heading
                .split('[')
                .next()
                .unwrap_or_default()
                .trim()
                .trim_matches('"'),
            parent: self.open.last().map(|open| open.subgraph),
            direction: None,
        });
        let subgraph = self.chart.subgraphs.len() - 1;
        self.open.push(Open {
            subgraph,
            mentioned: vec![],
            span,
        });
        Ok(())
    }

    fn end_subgraph(&mut self, span: Span) -> Result<()> {
        let stray = || Error::at(span, "bad Mermaid: this `end` has no subgraph");
        let Open {
            subgraph,
            mentioned,
            ..
        } = self.open.pop().ok_or_else(stray)?;
        for node in mentioned {
            self.chart.owners[node].get_or_insert(subgraph);
        }
        Ok(())
    }

    fn direction(&mut self) -> Result<()> {
        let expected = self.cursor.expected("`TB`, `BT`, `LR` or `RL`");
        let flow =
            direction(self.cursor.take_while(|c| c.is_ascii_alphabetic())).ok_or(expected)?;
        match self.open.last() {
            Some(open) => self.chart.subgraphs[open.subgraph].direction = Some(flow),
            None => self
                .chart
                .doubts
                .push("`direction` is ignored outside a subgraph, where the header decides".into()),
        }
        Ok(())
    }

    /// `style a fill:red`, `classDef k fill:red`, `class a,b k` or `linkStyle 0,1 stroke:red`.
    fn style(&mut self, keyword: &str) -> Result<()> {
        let start = self.cursor.at;
        let mut targets = vec![];
        loop {
            targets.push(
                self.cursor
                    .take_while(|c| !c.is_whitespace() && c != ',' && c != ';'),
            );
            self.cursor.skip_blanks();
            if !self.cursor.eat(",") {
                break;
            }
            self.cursor.skip_blanks();
        }
        let span = Span::new(start, self.cursor.at);
        let rest = self.cursor.rest_of_statement();
        let style = Style::parse(rest, &mut self.chart.doubts);
        for target in targets {
            let styled = match (keyword, target.parse()) {
                ("class", _) => {
                    self.chart.classes.push((target, rest));
                    continue;
                }
                ("classDef", _) => Styled::Class(target),
                ("style", _) if self.link_ids.contains(target) => Styled::Id(target),
                // Mermaid draws a node for every id that is styled.
                ("style", _) => self.node_of(target, span).map(|_| Styled::Id(target))?,
                (_, Ok(number)) => Styled::Link(number, span),
                _ if target == "default" => Styled::AllLinks,
                _ => {
                    return Err(Error::at(
                        span,
                        "bad Mermaid: expected the numbers of links",
                    ));
                }
            };
            self.chart.styles.push((styled, style));
        }
        Ok(())
    }

    /// `a & b --> c --> d`.
    fn chain(&mut self) -> Result<()> {
        let mut tails = self.nodes()?;
        while let Some(link) = link(&mut self.cursor, &mut self.chart.doubts)? {
            self.cursor.take_while(char::is_whitespace);
            let heads = self.nodes()?;
            if self.chart.edges.len() + tails.len() * heads.len() > limits::RELATIONS {
                let limit = limits::count(limits::RELATIONS);
                let message = format!("there are more relations than the limit of {limit}");
                return Err(Error::at(link.span, message));
            }
            self.link_ids.extend(link.id);
            let number = self.chart.links.len();
            self.chart.links.push(link);
            for (&tail, &head) in iproduct!(&tails, &heads) {
                self.chart.edges.push(Edge {
                    tail,
                    head,
                    link: number,
                    is_hidden: false,
                });
            }
            tails = heads;
        }
        let rest = self.cursor.rest();
        if rest.is_empty() || rest.starts_with(['\n', ';']) || rest.starts_with("%%") {
            return Ok(());
        }
        let error = self.cursor.expected("a link such as `-->`");
        Err(error.note("a name with spaces goes in brackets: `ts[top secret]`"))
    }

    fn nodes(&mut self) -> Result<Vec<usize>> {
        let mut nodes = vec![];
        loop {
            self.cursor.skip_blanks();
            nodes.extend(self.node()?);
            self.cursor.skip_blanks();
            if !self.cursor.eat("&") {
                return Ok(nodes);
            }
        }
    }

    fn node_of(&mut self, id: &'a str, span: Span) -> Result<usize> {
        if let Some(&known) = self.chart.index.get(id) {
            return Ok(known);
        }
        // Invisible nodes and subgraphs are no labels, so there is room for some beyond the limit.
        let node = self.chart.nodes.len();
        if node == 2 * limits::LABELS {
            let limit = limits::count(limits::LABELS);
            return Err(Error::at(
                span,
                format!("there are more labels than the limit of {limit}"),
            ));
        }
        self.chart.nodes.push(Node {
            name: id.into(),
            visible: true,
            span,
        });
        self.chart.owners.push(None);
        self.chart.index.insert(id, node);
        Ok(node)
    }

    /// A node with any shape and class. A link's id with its settings looks the same, and is none.
    fn node(&mut self) -> Result<Option<usize>> {
        let start = self.cursor.at;
        let id = self.cursor.id();
        let span = Span::new(start, self.cursor.at);
        if id.is_empty() {
            let error = self.cursor.expected("a node");
            return Err(error.note("a name in quotes needs an id: `ts[\"top secret\"]`"));
        }
        let text = self.shape()?;
        if self.cursor.eat(":::") {
            self.chart.classes.push((id, self.cursor.id()));
        }
        if self.link_ids.contains(id) {
            return Ok(None);
        }
        let node = self.node_of(id, span)?;
        if let Some(name) = text.map(shown).filter(|name| !name.is_empty()) {
            self.chart.nodes[node].name = name;
        }
        if let Some(open) = self.open.last_mut() {
            open.mentioned.push(node);
        }
        Ok(Some(node))
    }

    /// The text in the brackets or the fields after an id.
    fn shape(&mut self) -> Result<Option<&'a str>> {
        let brackets = SHAPES.iter().find(|(opening, _)| self.cursor.eat(opening));
        let mut text = brackets
            .map(|(_, closings)| self.cursor.enclosed(closings))
            .transpose()?;
        if self.cursor.eat("@{") {
            for (key, value) in fields(self.cursor.enclosed(&["}"])?) {
                if key == "label" {
                    text = Some(value);
                } else if !FIELDS.has(key) {
                    self.chart
                        .doubts
                        .push(format!("the field `{}` is ignored", abbreviate(key)));
                }
            }
        }
        Ok(text)
    }
}
