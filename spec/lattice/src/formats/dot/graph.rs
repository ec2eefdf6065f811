//! Reads DOT into the nodes, edges and attributes that Graphviz would have.

use super::{
    super::cosmetic::Cosmetic,
    lexer::{Text, Token, tokens},
};
use agt_text::{Error, Result, Span, abbreviate, limits};
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashMap;
use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

/// Attributes that change neither what is drawn nor which of two joined nodes is higher.
const COSMETIC: Cosmetic = Cosmetic(
    "fontname fontsize fontcolor fillcolor pencolor colorscheme gradientangle width height fixedsize \
     margin pad peripheries regular sides skew distortion size ratio dpi center nodesep ranksep \
     sep esep splines overlap concentrate compound newrank ordering outputorder weight minlen len \
     group arrowsize headport tailport headclip tailclip samehead sametail decorate labelloc \
     labeljust labelangle labeldistance labelfloat labelfontname labelfontsize labelfontcolor \
     nojustify forcelabels tooltip comment id class URL href target image imagescale charset pin \
     bb lp xlp head_lp tail_lp lwidth lheight rects",
);
/// The attributes that bear on what is drawn where.
const KEPT: &str = "label xlabel headlabel taillabel shape style color penwidth dir arrowhead arrowtail constraint \
                    key pos rank rankdir bgcolor layout";

/// Attributes by name. Copies share their storage, since most nodes and edges have only the defaults.
#[derive(Clone, Default)]
pub(super) struct Attributes(Rc<BTreeMap<&'static str, Rc<Text>>>);

impl Attributes {
    pub fn text(&self, name: &str) -> Option<&Text> {
        self.0.get(name).map(|text| &**text)
    }

    /// An attribute's value, or nothing.
    pub fn get(&self, name: &str) -> &str {
        self.text(name).map_or("", |text| text.raw.trim())
    }

    fn set(&mut self, name: &str, value: Text) {
        if let Some(name) = KEPT.split(' ').find(|kept| *kept == name) {
            Rc::make_mut(&mut self.0).insert(name, value.into());
        }
    }

    fn update(&mut self, newer: &Attributes) {
        if !newer.0.is_empty() {
            Rc::make_mut(&mut self.0)
                .extend(newer.0.iter().map(|(name, value)| (*name, value.clone())));
        }
    }
}

pub(super) struct Node {
    pub id: String,
    pub attributes: Attributes,
    /// The ports that edges name on it.
    pub ports: BTreeMap<String, Span>,
    pub span: Span,
}

pub(super) struct Edge {
    pub tail: usize,
    pub head: usize,
    pub attributes: Attributes,
    pub span: Span,
}

/// The graph itself, or one of its subgraphs. One that is opened again keeps all of this.
#[derive(Default)]
pub(super) struct Subgraph {
    pub attributes: Attributes,
    /// Its nodes, those of the subgraphs within it included.
    pub nodes: BTreeSet<usize>,
    node_defaults: Attributes,
    edge_defaults: Attributes,
}

#[derive(Default)]
pub(super) struct Graph {
    pub name: String,
    pub directed: bool,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// The names of the attributes that are neither read nor cosmetic.
    pub ignored: BTreeSet<String>,
    /// The graph itself comes first.
    pub subgraphs: Vec<Subgraph>,
}

/// What stands on one side of an edge.
enum Operand {
    Nodes(Vec<usize>),
    Subgraph(usize),
}

struct Parser {
    tokens: std::iter::Peekable<std::vec::IntoIter<(Token, Span)>>,
    /// The span of the last token taken.
    span: Span,
    graph: Graph,
    /// A strict graph has at most one edge between two nodes.
    strict: bool,
    /// The subgraphs that are open, the innermost last.
    open: Vec<usize>,
    nodes: FxHashMap<String, usize>,
    /// Subgraphs by their parent and their name.
    subgraphs: FxHashMap<(usize, String), usize>,
    /// The edges that a later statement can name again, by their ends and their key.
    edges: FxHashMap<(usize, usize, String), usize>,
    /// Edges stated so far, repeated ones included.
    stated: usize,
}

pub(super) fn parse(text: &str) -> Result<Graph> {
    let mut parser = Parser {
        tokens: tokens(text)?.into_iter().peekable(),
        span: Span::default(),
        graph: Graph {
            subgraphs: vec![Subgraph::default()],
            ..Graph::default()
        },
        strict: false,
        open: vec![],
        nodes: FxHashMap::default(),
        subgraphs: FxHashMap::default(),
        edges: FxHashMap::default(),
        stated: 0,
    };
    parser.strict = parser.keyword("strict");
    parser.graph.directed = parser.keyword("digraph");
    if !parser.graph.directed && !parser.keyword("graph") {
        return Err(parser.expected("`digraph` or `graph`"));
    }
    parser.graph.name = parser.text().unwrap_or_default().raw;
    parser.block(0)?;
    while parser.sign(';') {}
    if parser.tokens.len() > 1 {
        return Err(parser.expected("the end of the file after the graph"));
    }
    Ok(parser.graph)
}

impl Parser {
    fn take(&mut self, wanted: impl Fn(&Token) -> bool) -> Option<Token> {
        let (token, span) = self
            .tokens
            .next_if(|(token, _)| *token != Token::End && wanted(token))?;
        self.span = span;
        Some(token)
    }

    fn next_is(&mut self, wanted: impl Fn(&Token) -> bool) -> bool {
        self.tokens.peek().is_some_and(|(token, _)| wanted(token))
    }

    fn sign(&mut self, sign: char) -> bool {
        self.take(|token| *token == Token::Sign(sign)).is_some()
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        self.take(|token| matches!(token, Token::Word(word) if word.eq_ignore_ascii_case(keyword)))
            .is_some()
    }

    fn text(&mut self) -> Option<Text> {
        match self.take(|token| matches!(token, Token::Word(_) | Token::Text(_)))? {
            Token::Word(raw) => Some(Text { raw, html: false }),
            Token::Text(text) => Some(text),
            _ => None,
        }
    }

    fn expect_text(&mut self, what: &str) -> Result<Text> {
        self.text().ok_or_else(|| self.expected(what))
    }

    fn expected(&mut self, what: &str) -> Error {
        Error::at(
            self.tokens.peek().map_or(self.span, |(_, span)| *span),
            format!("expected {what}"),
        )
    }

    fn current(&mut self) -> &mut Subgraph {
        &mut self.graph.subgraphs[self.open[self.open.len() - 1]]
    }

    /// The defaults in force: those of each open subgraph, with the inner ones winning.
    fn defaults(&self, of: fn(&Subgraph) -> &Attributes) -> Attributes {
        let mut defaults = of(&self.graph.subgraphs[0]).clone();
        self.open[1..]
            .iter()
            .for_each(|&open| defaults.update(of(&self.graph.subgraphs[open])));
        defaults
    }

    /// Notes an attribute's name if nothing is known of it.
    fn note(&mut self, name: &str) {
        if !KEPT.split(' ').contains(&name) && !COSMETIC.has(name) {
            self.graph.ignored.insert(name.into());
        }
    }

    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.sign('[') {
            while !self.sign(']') {
                let name = self.expect_text("an attribute or `]`")?;
                let value = if self.sign('=') {
                    self.expect_text("a value")?
                } else {
                    Text::default()
                };
                self.note(&name.raw);
                attributes.set(&name.raw, value);
                let _ = self.sign(',') || self.sign(';');
            }
        }
        Ok(attributes)
    }

    /// `{ statements }`, which adds to a subgraph.
    fn block(&mut self, subgraph: usize) -> Result<()> {
        if !self.sign('{') {
            return Err(self.expected("`{`"));
        }
        if self.open.len() > limits::DATA_NESTING {
            let limit = limits::DATA_NESTING;
            return Err(Error::at(
                self.span,
                format!("braces nest deeper than the limit of {limit}"),
            ));
        }
        self.open.push(subgraph);
        while !self.sign('}') {
            self.statement()?;
        }
        self.open.pop();
        Ok(())
    }

    fn statement(&mut self) -> Result<()> {
        if self.sign(';') || self.sign(',') {
        } else if self.keyword("node") {
            let attributes = self.attributes()?;
            self.current().node_defaults.update(&attributes);
        } else if self.keyword("edge") {
            let attributes = self.attributes()?;
            self.current().edge_defaults.update(&attributes);
        } else if self.keyword("graph") {
            let attributes = self.attributes()?;
            self.current().attributes.update(&attributes);
        } else {
            let start = self.tokens.peek().map_or(self.span, |(_, span)| *span);
            let mut operands = vec![self.operand()?];
            while self.edge_sign()? {
                operands.push(self.operand()?);
            }
            let (span, attributes) = (start.to(self.span), self.attributes()?);
            // Attributes after a lone subgraph apply to nothing.
            if let [Operand::Nodes(nodes)] = &operands[..] {
                nodes
                    .iter()
                    .for_each(|&node| self.graph.nodes[node].attributes.update(&attributes));
            }
            for (tails, heads) in operands.iter().tuple_windows() {
                self.connect(tails, heads, &attributes, span)?;
            }
        }
        Ok(())
    }

    fn edge_sign(&mut self) -> Result<bool> {
        match self.take(|token| matches!(token, Token::Arrow | Token::Line)) {
            Some(Token::Line) if self.graph.directed => Err(Error::at(
                self.span,
                "an edge of a `digraph` is written `->`",
            )),
            Some(Token::Arrow) if !self.graph.directed => {
                Err(Error::at(self.span, "an edge of a `graph` is written `--`"))
            }
            sign => Ok(sign.is_some()),
        }
    }

    fn connect(
        &mut self,
        tails: &Operand,
        heads: &Operand,
        written: &Attributes,
        span: Span,
    ) -> Result<()> {
        let members = |operand: &Operand| match operand {
            Operand::Nodes(nodes) => nodes.clone(),
            Operand::Subgraph(subgraph) => self.graph.subgraphs[*subgraph]
                .nodes
                .iter()
                .copied()
                .collect(),
        };
        let (tails, heads) = (members(tails), members(heads));
        self.stated += (tails.len() * heads.len())
            .max(tails.len())
            .max(heads.len());
        if self.stated > limits::RELATIONS {
            let limit = limits::count(limits::RELATIONS);
            return Err(Error::at(
                span,
                format!("there are more relations than the limit of {limit}"),
            ));
        }
        let mut attributes = self.defaults(|subgraph| &subgraph.edge_defaults);
        attributes.update(written);
        let key = if self.strict {
            Some("")
        } else {
            written.text("key").map(|key| key.raw.as_str())
        };
        for (&tail, &head) in iproduct!(&tails, &heads) {
            let (first, second) = if self.graph.directed || tail < head {
                (tail, head)
            } else {
                (head, tail)
            };
            let fresh = self.graph.edges.len();
            match key.map_or(fresh, |key| {
                *self
                    .edges
                    .entry((first, second, key.into()))
                    .or_insert(fresh)
            }) {
                known if known < fresh => self.graph.edges[known].attributes.update(written),
                _ => self.graph.edges.push(Edge {
                    tail,
                    head,
                    attributes: attributes.clone(),
                    span,
                }),
            }
        }
        Ok(())
    }

    /// A subgraph, some nodes, or an attribute `a = b` of the graph, which names no node.
    fn operand(&mut self) -> Result<Operand> {
        if self.keyword("subgraph") || self.next_is(|token| *token == Token::Sign('{')) {
            let (parent, fresh) = (self.open[self.open.len() - 1], self.graph.subgraphs.len());
            let subgraph = self.text().map_or(fresh, |name| {
                *self.subgraphs.entry((parent, name.raw)).or_insert(fresh)
            });
            if subgraph == fresh {
                self.graph.subgraphs.push(Subgraph::default());
            }
            return self.block(subgraph).map(|()| Operand::Subgraph(subgraph));
        }
        let mut nodes = vec![];
        loop {
            let is_two_tokens = self
                .next_is(|token| matches!(token, Token::Word(word) if runs_on_from_a_number(word)));
            let id = self.expect_text("a node or `}`")?.raw;
            if is_two_tokens {
                let message = format!(
                    "Graphviz reads `{}` as a number and then another node",
                    abbreviate(&id)
                );
                return Err(Error::at(self.span, message)
                    .note("put quotes around a name that begins with a digit"));
            }
            if self.sign('=') {
                let value = self.expect_text("a value")?;
                self.note(&id);
                self.current().attributes.set(&id, value);
                return Ok(Operand::Nodes(nodes));
            }
            nodes.push(self.node(id)?);
            if !self.sign(',')
                || !self.next_is(|token| matches!(token, Token::Word(_) | Token::Text(_)))
            {
                return Ok(Operand::Nodes(nodes));
            }
        }
    }

    /// The node of an id that has just been read, which takes the defaults only if it is new.
    fn node(&mut self, id: String) -> Result<usize> {
        let (span, fresh) = (self.span, self.graph.nodes.len());
        let node = *self.nodes.entry(id.clone()).or_insert(fresh);
        if node == fresh {
            let attributes = self.defaults(|subgraph| &subgraph.node_defaults);
            self.graph.nodes.push(Node {
                id,
                attributes,
                ports: BTreeMap::new(),
                span,
            });
        }
        for &open in &self.open[1..] {
            self.graph.subgraphs[open].nodes.insert(node);
        }
        while self.sign(':') {
            let port = self.expect_text("a port")?.raw;
            self.graph.nodes[node]
                .ports
                .entry(port)
                .or_insert(span.to(self.span));
        }
        Ok(node)
    }
}

/// Whether a word such as `2FA` or `1.2.3` begins as a number and does not end as one.
fn runs_on_from_a_number(word: &str) -> bool {
    let digits = word.strip_prefix('-').unwrap_or(word);
    let is_number = digits
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'.')
        && digits.matches('.').count() < 2;
    digits.starts_with(|c: char| c.is_ascii_digit()) && !is_number
}
