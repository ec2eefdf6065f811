//! Which end of an edge in a diagram is the lower label.
//!
//! An upside-down lattice certifies leaks, so a reading that the picture contradicts always gets a warning.

use crate::{Direction, Poset};
use agt_text::{Error, Result, Span, abbreviate};

/// One of an edge's two ends, as it is written: `tail -> head`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    Tail,
    Head,
}

/// The way in which a layout runs from the tails of edges to their heads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    Down,
    Up,
    Sideways,
}

impl Flow {
    /// The end of an ordinary edge that is drawn higher on the page.
    pub fn higher(self) -> Option<End> {
        match self {
            Flow::Down => Some(End::Tail),
            Flow::Up => Some(End::Head),
            Flow::Sideways => None,
        }
    }
}

/// A visible edge between two nodes, given by their positions.
pub(super) struct Edge {
    pub tail: usize,
    pub head: usize,
    /// Whether it is written as an arrow, whatever is drawn on it.
    pub directed: bool,
    /// The end with an arrowhead, if exactly one has.
    pub arrowhead: Option<End>,
    /// The end that is drawn higher on the page, if one is.
    pub higher: Option<End>,
    pub span: Span,
}

impl Edge {
    /// The end that is the higher label.
    fn upper(&self) -> End {
        match (self.directed, self.arrowhead, self.higher) {
            (true, Some(End::Tail), Some(End::Tail) | None) => End::Tail,
            (true, ..) => End::Head,
            (false, arrowhead, higher) => higher.or(arrowhead).unwrap_or(End::Head),
        }
    }
}

/// A node, under the name that the diagram shows.
pub(super) struct Node {
    pub name: String,
    /// An invisible node is only layout, unless a visible edge reaches it.
    pub visible: bool,
    pub span: Span,
}

/// The order that a diagram shows. `upright` is what to write so that its layout runs upwards.
pub(super) fn order(nodes: &[Node], edges: &[Edge], upright: &'static str) -> Result<Poset> {
    let mut is_label: Vec<bool> = nodes.iter().map(|node| node.visible).collect();
    for edge in edges {
        (is_label[edge.tail], is_label[edge.head]) = (true, true);
    }
    let (mut poset, mut labels) = (Poset::default(), vec![0; nodes.len()]);
    for (i, Node { name, span, .. }) in nodes.iter().enumerate().filter(|(i, _)| is_label[*i]) {
        if poset.find(name).is_some() {
            return Err(Error::at(
                *span,
                format!("two nodes show the name `{}`", abbreviate(name)),
            ));
        }
        labels[i] = poset
            .declare(name)
            .map_err(|e| e.mark(*span, "at this node"))?;
    }
    for edge in edges.iter().filter(|edge| edge.tail != edge.head) {
        let (lower, upper) = if edge.upper() == End::Head {
            (edge.tail, edge.head)
        } else {
            (edge.head, edge.tail)
        };
        poset.relate(labels[lower], labels[upper], edge.span)?;
        let why = match edge.higher {
            Some(higher) if higher != edge.upper() => {
                "the drawing puts a lower label higher on the page"
            }
            None if !edge.directed && edge.arrowhead.is_none() => {
                "the drawing does not show which label is higher"
            }
            _ => continue,
        };
        poset.direction.get_or_insert(Direction { why, upright });
    }
    Ok(poset)
}
