//! Lattices as Mermaid flowcharts, alone or in a Markdown fence: what a chart draws, and where.

mod chart;
mod document;
mod links;
mod text;

pub(super) use document::begins;

use super::drawing::{self, Edge, Flow};
use crate::Poset;
use agt_text::{Error, Result, Source, abbreviate};
use chart::Chart;
use links::Meaning;

pub(super) fn read(source: &Source) -> Result<Poset> {
    let document = document::read(source.text())?;
    let mut chart = chart::parse(&source.text()[..document.body.end], document.body.start)?;
    chart::styles::apply(&mut chart)?;
    hide_subgraphs(&mut chart)?;
    let flows = flows(&chart, document.flow);
    let mut edges = vec![];
    for edge in &chart.edges {
        let link = &chart.links[edge.link];
        let Meaning::Relation { arrowhead } = link.meaning else {
            continue;
        };
        if !edge.is_hidden {
            let within = chart.common_subgraph(edge);
            edges.push(Edge {
                tail: edge.tail,
                head: edge.head,
                directed: arrowhead.is_some(),
                arrowhead,
                higher: within.map_or(document.flow, |inner| flows[inner]).higher(),
                span: link.span,
            });
        }
    }
    let upright = match chart.subgraphs.is_empty() {
        true => "`flowchart BT`",
        false => "`flowchart BT`, and `direction BT` in each subgraph",
    };
    let mut poset = drawing::order(&chart.nodes, &edges, upright)?;
    poset.doubts.extend(document.doubts);
    poset.doubts.extend(chart.doubts);
    Ok(poset)
}

/// A subgraph's id may be mentioned like a node's, but it is no label.
fn hide_subgraphs(chart: &mut Chart) -> Result<()> {
    let mut subgraph_ids = vec![None; chart.nodes.len()];
    for subgraph in &chart.subgraphs {
        if let Some(&node) = chart.index.get(subgraph.id) {
            chart.nodes[node].visible = false;
            subgraph_ids[node] = Some(subgraph.id);
        }
    }
    for edge in &chart.edges {
        let link = &chart.links[edge.link];
        let id = subgraph_ids[edge.tail].or(subgraph_ids[edge.head]);
        if let (Some(id), Meaning::Relation { .. }) = (id, link.meaning) {
            let id = abbreviate(id);
            let message = format!("`{id}` is a subgraph, and an edge must join two nodes");
            return Err(Error::at(link.span, message));
        }
    }
    Ok(())
}

/// The way in which each subgraph is laid out.
///
/// Mermaid lays out a subgraph on its own unless a link leaves it. It then runs in its own
/// `direction`, or else sideways within what runs down, and down within anything else.
fn flows(chart: &Chart, whole: Flow) -> Vec<Flow> {
    let mut is_left = vec![false; chart.subgraphs.len()];
    for edge in &chart.edges {
        let common = chart.common_subgraph(edge);
        for end in [edge.tail, edge.head] {
            for subgraph in chart.subgraphs_around(end) {
                if Some(subgraph) == common {
                    break;
                }
                is_left[subgraph] = true;
            }
        }
    }
    let mut flows: Vec<Flow> = vec![];
    for (subgraph, is_left) in chart.subgraphs.iter().zip(is_left) {
        let around = subgraph.parent.map_or(whole, |parent| flows[parent]);
        flows.push(match (is_left, subgraph.direction, around) {
            (true, ..) => around,
            (false, Some(own), _) => own,
            (false, None, Flow::Down) => Flow::Sideways,
            (false, None, _) => Flow::Down,
        });
    }
    flows
}
