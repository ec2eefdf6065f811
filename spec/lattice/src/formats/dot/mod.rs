//! Lattices as Graphviz DOT: what a graph draws, where, and under which names.
//!
//! It has a parser of its own, which is tested against Graphviz. `dot-parser` is GPL, and
//! `graphviz-rust` 0.9 rejects valid files, such as those with `DIGRAPH` or `"x" + "y"`.

mod graph;
mod lexer;
mod names;

pub(super) use names::html_text;

use super::{
    cosmetic::{Cosmetic, doubt_on_caption},
    drawing::{self, End, Flow},
};
use crate::{Lattice, Poset};
use agt_text::{Error, Result, Source, abbreviate};
use graph::{Attributes, Edge, Graph, Node};
use itertools::Itertools;
use lexer::Text;
use names::{Owner, shown};
use std::{cmp::Ordering, collections::BTreeSet, fmt::Write};

/// Shapes that are plainly arrowheads. Others, such as `tee`, often mean that something is blocked.
const ARROWHEADS: Cosmetic =
    Cosmetic("normal onormal empty vee open halfopen lnormal rnormal lvee rvee none");
/// The ports that every node has.
const COMPASS: [&str; 10] = ["n", "ne", "e", "se", "s", "sw", "w", "nw", "c", "_"];

/// Whether a text, from its first character that is no comment, looks like DOT.
pub(super) fn begins(text: &str) -> bool {
    let header = text
        .split('{')
        .next()
        .unwrap_or_default()
        .chars()
        .take(300)
        .collect::<String>()
        .to_lowercase();
    let header = header
        .strip_prefix("strict")
        .unwrap_or(&header)
        .trim_start();
    let Some(name) = header
        .strip_prefix("digraph")
        .or(header.strip_prefix("graph"))
    else {
        return false;
    };
    let is_one_name = {
        let name = super::after_comments(name);
        name.starts_with('"') || (!crate::signs::has_sign(name) && !name.contains([',', ';']))
    };
    is_one_name && text.contains('{') && !name.starts_with(char::is_alphanumeric)
}

pub(super) fn read(source: &Source) -> Result<Poset> {
    let graph = graph::parse(source.text())?;
    let layout = Layout::of(&graph);
    let drawn = graph
        .edges
        .iter()
        .filter(|edge| is_drawn(&edge.attributes, graph.directed))
        .collect_vec();
    let mut doubts = BTreeSet::new();
    for edge in drawn.iter().filter(|edge| edge.tail != edge.head) {
        doubts.extend(doubts_on(edge, graph.directed)?);
    }
    for name in &graph.ignored {
        doubts.insert(format!("the attribute `{}` is ignored", abbreviate(name)));
    }
    let edges = drawn.iter().map(|edge| drawing::Edge {
        tail: edge.tail,
        head: edge.head,
        directed: graph.directed,
        arrowhead: arrowheads(&edge.attributes, graph.directed)
            .into_iter()
            .exactly_one()
            .ok(),
        higher: layout.higher(edge),
        span: edge.span,
    });
    let loops = graph
        .edges
        .iter()
        .filter(|edge| edge.tail == edge.head)
        .into_group_map_by(|edge| edge.tail);
    let nodes = graph
        .nodes
        .iter()
        .enumerate()
        .map(|(i, node)| drawing::Node {
            name: name(&graph, node, loops.get(&i).map_or(&[], Vec::as_slice)),
            visible: !node.attributes.get("style").contains("invis"),
            span: node.span,
        });
    let unknown_ports: Vec<Option<String>> = graph.nodes.iter().map(unknown_port).try_collect()?;
    let mut poset = drawing::order(&nodes.collect_vec(), &edges.collect_vec(), "`rankdir=BT`")?;
    poset.entitle(&names::plain_text(&graph.name));
    poset
        .doubts
        .extend(unknown_ports.into_iter().flatten().chain(doubts));
    let is_white = |color: &str| ["white", "#ffffff"].contains(&color.to_lowercase().as_str());
    let page = graph.subgraphs[0].attributes.get("bgcolor");
    if let Some(edge) = drawn
        .iter()
        .find(|edge| is_white(edge.attributes.get("color")) && (page.is_empty() || is_white(page)))
    {
        let (line, _) = source.position(edge.span);
        poset.doubts.push(format!(
            "the white edge on line {line} counts as a relation: if it is only layout, give it `style=invis`"
        ));
    }
    Ok(poset)
}

/// Warnings for whatever is drawn on an edge beside a plain arrowhead. One with two is refused.
fn doubts_on(edge: &Edge, directed: bool) -> Result<Vec<String>> {
    let ends = arrowheads(&edge.attributes, directed);
    if ends.len() == 2 {
        return Err(Error::at(
            edge.span,
            "this edge goes both ways, so it does not say which label is lower",
        )
        .note("write `lower -> higher`, without `dir=both`"));
    }
    let mut doubts = vec![];
    for end in ends {
        let shape = arrowhead(&edge.attributes, end);
        if !shape.is_empty() && !ARROWHEADS.has(shape) {
            doubts.push(format!(
                "the arrowhead `{}` is taken for a plain one, so its edge counts as a flow",
                abbreviate(shape)
            ));
        }
    }
    for key in ["label", "xlabel", "headlabel", "taillabel"] {
        let caption = edge
            .attributes
            .text(key)
            .map(|text| shown(text, Owner::default(), false));
        doubts.extend(caption.and_then(|caption| doubt_on_caption(&caption)));
    }
    Ok(doubts)
}

/// The shape that is asked for at one end of an edge.
fn arrowhead(edge: &Attributes, end: End) -> &str {
    edge.get(if end == End::Head {
        "arrowhead"
    } else {
        "arrowtail"
    })
}

/// The first text that is drawn for a node: its label, the one beside it, or that of a loop on it. A node
/// that shows none keeps its id.
fn name(graph: &Graph, node: &Node, loops: &[&Edge]) -> String {
    let owner = Owner {
        node: &node.id,
        graph: &graph.name,
    };
    let shape = node.attributes.get("shape");
    let default = Text {
        raw: r"\N".into(),
        html: false,
    };
    let inside = shown(
        node.attributes.text("label").unwrap_or(&default),
        owner,
        shape.ends_with("record"),
    );
    if !inside.is_empty() && shape != "point" {
        return inside;
    }
    let on_loops = loops
        .iter()
        .cartesian_product(["headlabel", "taillabel", "label", "xlabel"]);
    let beside = node
        .attributes
        .text("xlabel")
        .into_iter()
        .chain(on_loops.filter_map(|(edge, key)| edge.attributes.text(key)));
    let mut candidates = beside
        .map(|label| shown(label, owner, false))
        .chain([inside]);
    candidates
        .find(|name| !name.is_empty())
        .unwrap_or_else(|| shown(&default, owner, false))
}

/// A warning for a port that a node lacks. With several, `TLP:RED -> TLP:AMBER` was surely meant as two nodes.
fn unknown_port(node: &Node) -> Result<Option<String>> {
    let is_declared = |port: &str| {
        node.attributes
            .text("label")
            .is_some_and(|label| names::has_port(label, port))
    };
    let mut unknown = node
        .ports
        .iter()
        .filter(|(port, _)| !COMPASS.contains(&port.as_str()) && !is_declared(port));
    let advice = "put quotes around a name with a colon";
    match (unknown.next(), unknown.next()) {
        (Some((_, span)), Some(_)) => {
            Err(Error::at(*span, "in DOT a colon names a port of a node").note(advice))
        }
        (Some((port, _)), None) => {
            let (id, port) = (abbreviate(&node.id), abbreviate(port));
            Ok(Some(format!(
                "`{id}:{port}` is the node `{id}`, since a colon names a port: {advice}"
            )))
        }
        _ => Ok(None),
    }
}

/// The ends of an edge that have an arrowhead.
fn arrowheads(edge: &Attributes, directed: bool) -> Vec<End> {
    let ends: &[End] = match edge.get("dir") {
        "none" => &[],
        "forward" => &[End::Head],
        "back" => &[End::Tail],
        "both" => &[End::Tail, End::Head],
        _ if directed => &[End::Head],
        _ => &[],
    };
    ends.iter()
        .copied()
        .filter(|&end| arrowhead(edge, end) != "none")
        .collect()
}

/// Whether an edge leaves any ink. One that leaves none is only layout.
fn is_drawn(edge: &Attributes, directed: bool) -> bool {
    let is_clear = |color: &str| {
        let color = color
            .split(';')
            .next()
            .unwrap_or_default()
            .trim()
            .to_lowercase();
        ["transparent", "none", "invis"].contains(&color.as_str())
            || (color.len() == 9 && color.starts_with('#') && color.ends_with("00"))
    };
    let has_no_width =
        edge.get("penwidth").parse() == Ok(0.0) && arrowheads(edge, directed).is_empty();
    !(edge.get("style").contains("invis")
        || edge.get("color").split(':').all(is_clear)
        || has_no_width)
}

/// Where the layout puts the nodes, as far as that can be told without running it.
struct Layout<'a> {
    graph: &'a Graph,
    flow: Flow,
    /// For each node, the last `rank=same` subgraph that it is in.
    row: Vec<Option<usize>>,
    /// For each node, whether a `rank` puts it before all others, after them, or neither.
    pinned: Vec<Ordering>,
}

impl<'a> Layout<'a> {
    fn of(graph: &'a Graph) -> Layout<'a> {
        let whole = &graph.subgraphs[0].attributes;
        let flow = match whole.get("rankdir") {
            _ if !matches!(whole.get("layout"), "" | "dot") => Flow::Sideways,
            "BT" => Flow::Up,
            "LR" | "RL" => Flow::Sideways,
            _ => Flow::Down,
        };
        let (mut row, mut pinned) = (
            vec![None; graph.nodes.len()],
            vec![Ordering::Equal; graph.nodes.len()],
        );
        for (i, subgraph) in graph.subgraphs.iter().enumerate() {
            for &node in &subgraph.nodes {
                match subgraph.attributes.get("rank") {
                    "same" => row[node] = Some(i),
                    "min" | "source" => pinned[node] = Ordering::Less,
                    "max" | "sink" => pinned[node] = Ordering::Greater,
                    _ => {}
                }
            }
        }
        Layout {
            graph,
            flow,
            row,
            pinned,
        }
    }

    /// The height that a node's `pos` gives it.
    fn height(&self, node: usize) -> Option<f64> {
        self.graph.nodes[node]
            .attributes
            .get("pos")
            .split(',')
            .nth(1)?
            .trim_end_matches('!')
            .trim()
            .parse()
            .ok()
    }

    /// The end of an edge that is drawn higher on the page.
    fn higher(
        &self,
        &Edge {
            tail,
            head,
            ref attributes,
            ..
        }: &Edge,
    ) -> Option<End> {
        if let Some((from, to)) = self.height(tail).zip(self.height(head)) {
            return (from != to).then_some(if from > to { End::Tail } else { End::Head });
        }
        let usual = self.flow.higher()?;
        let is_level = self.pinned[tail] != Ordering::Equal
            || (self.row[tail].is_some() && self.row[tail] == self.row[head]);
        match self.pinned[tail].cmp(&self.pinned[head]) {
            Ordering::Greater => Some(if usual == End::Tail {
                End::Head
            } else {
                End::Tail
            }),
            Ordering::Equal
                if is_level || matches!(attributes.get("constraint"), "false" | "no" | "0") =>
            {
                None
            }
            _ => Some(usual),
        }
    }
}

impl Lattice {
    /// The Hasse diagram in DOT, bottom at the bottom.
    pub fn dot(&self) -> String {
        digraph(
            &self.name,
            &self.names,
            self.covers()
                .iter()
                .map(|(lower, upper)| (lower.index(), upper.index())),
        )
    }
}

/// Any Hasse diagram in DOT. A cover is a pair (lower, upper) of positions among the names.
pub fn digraph(
    title: &str,
    names: &[String],
    covers: impl Iterator<Item = (usize, usize)>,
) -> String {
    let quote = |text: &str| {
        format!(
            "\"{}\"",
            text.replace('\\', "\\\\")
                .replace('"', "\\\"")
                .replace('&', "&amp;")
        )
    };
    let mut out = format!(
        "digraph {} {{\n  rankdir=BT;\n  node [shape=plaintext];\n",
        quote(title)
    );
    for (position, name) in names.iter().enumerate() {
        let _ = writeln!(out, "  n{position} [label={}];", quote(name));
    }
    for (lower, upper) in covers {
        let _ = writeln!(out, "  n{lower} -> n{upper};");
    }
    out + "}\n"
}
