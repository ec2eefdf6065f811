//! Lattices as node-link JSON, which networkx writes. An edge's source is the lower label.

use super::cosmetic::{Cosmetic, REMARKS, doubt_on_caption};
use crate::{Poset, signs::suspect};
use agt_text::{Error, Result, Span, abbreviate, normalize};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde_json::Value as Json;

/// The keys of the document, of its `graph`, of a node and of an edge, which are read or cosmetic.
const DOCUMENT_KEYS: Cosmetic = Cosmetic("directed multigraph graph name nodes links edges");
const GRAPH_KEYS: Cosmetic = Cosmetic("name node_default edge_default");
const NODE_KEYS: Cosmetic = Cosmetic("id name label pos x y size shape style group");
const EDGE_KEYS: Cosmetic = Cosmetic("source target key id label width");

/// A warning for each key of some maps that is neither read nor cosmetic.
fn ignored<'a>(
    maps: impl IntoIterator<Item = &'a Json>,
    known: &Cosmetic,
    of: &str,
) -> Vec<String> {
    let keys = maps
        .into_iter()
        .filter_map(Json::as_object)
        .flat_map(|map| map.keys());
    keys.unique()
        .filter(|key| !known.has(key) && !REMARKS.has(key))
        .map(|key| format!("the key `{}` of {of} is ignored", abbreviate(key)))
        .collect()
}

/// Warnings for what edges have beside their ends.
fn doubts_on_edges(edges: &[&Json]) -> Vec<String> {
    let mut doubts = ignored(edges.iter().copied(), &EDGE_KEYS, "an edge");
    let captions = edges.iter().filter_map(|edge| edge["label"].as_str());
    doubts.extend(captions.unique().filter_map(doubt_on_caption));
    if edges.iter().any(|edge| edge.get(2).is_some()) {
        doubts.push("what follows the second item of an edge is ignored".into());
    }
    doubts
}

/// An id as a name. networkx writes a tuple as a list.
fn id_text(id: &Json) -> Option<String> {
    match id {
        Json::String(text) => Some(normalize(text)),
        Json::Array(parts) => {
            let parts: Vec<String> = parts.iter().map(id_text).collect::<Option<_>>()?;
            Some(format!("({})", parts.join(", ")))
        }
        _ => None,
    }
}

/// Reads a document whose scalars are all strings.
pub(super) fn read(document: &Json) -> Result<Poset> {
    if document["directed"]
        .as_str()
        .is_some_and(|directed| directed.eq_ignore_ascii_case("false"))
    {
        return Err(Error::new(
            "the node-link graph is undirected, so it does not say which label is lower",
        )
        .note("write it from a `DiGraph`, with each edge from the lower label to the higher"));
    }
    let list = |key: &str| match &document[key] {
        Json::Null => Ok(&[][..]),
        Json::Array(items) => Ok(&items[..]),
        _ => Err(Error::new(format!(
            "in node-link JSON, `{key}` must be a list"
        ))),
    };
    let mut poset = Poset::default();
    poset.entitle(
        document["graph"]["name"]
            .as_str()
            .or(document["name"].as_str())
            .unwrap_or_default(),
    );
    let nodes = list("nodes")?;
    let ids = ids(nodes)?;
    let mut labels: FxHashMap<&str, u32> = FxHashMap::default();
    for (id, name) in ids.iter().zip(names(nodes, &ids)) {
        poset.doubts.extend(suspect(&name));
        if labels.insert(id, poset.declare(&name)?).is_some() {
            return Err(Error::new(format!(
                "two nodes have the id `{}`",
                abbreviate(id)
            )));
        }
    }
    let edges = list("links")?.iter().chain(list("edges")?).collect_vec();
    poset.doubts.extend(doubts_on_edges(&edges));
    poset
        .doubts
        .extend(ignored([document], &DOCUMENT_KEYS, "the document"));
    poset
        .doubts
        .extend(ignored([&document["graph"]], &GRAPH_KEYS, "the graph"));
    poset.doubts.extend(ignored(nodes, &NODE_KEYS, "a node"));
    for (i, edge) in edges.iter().enumerate() {
        let mut end = |key: &str, position: usize| {
            let id = id_text(edge.get(key).or(edge.get(position)).unwrap_or(&Json::Null))
                .ok_or_else(|| {
                    Error::new(format!(
                        "edge {} of the node-link graph has no `{key}`",
                        i + 1
                    ))
                })?;
            // Before version 2, networkx named a node by its position.
            let position = id
                .parse()
                .ok()
                .filter(|&position: &u32| (position as usize) < nodes.len());
            match labels.get(id.as_str()).copied().or(position) {
                Some(label) => Ok(label),
                None if nodes.is_empty() => poset.mention(&id),
                None => Err(Error::new(format!(
                    "the `{key}` of edge {} is `{}`, which is no node",
                    i + 1,
                    abbreviate(&id)
                ))
                .suggest(&id, &ids)),
            }
        };
        let (lower, upper) = (end("source", 0)?, end("target", 1)?);
        poset.relate(lower, upper, Span::default())?;
    }
    Ok(poset)
}

fn ids(nodes: &[Json]) -> Result<Vec<String>> {
    let id = |(i, node): (usize, &Json)| {
        id_text(node.get("id").or(node.get("name")).unwrap_or(node))
            .ok_or_else(|| Error::new(format!("node {} of the node-link graph has no `id`", i + 1)))
    };
    nodes.iter().enumerate().map(id).collect()
}

/// The ids, unless they are mere numbers and every node has a `label` or a `name`.
fn names(nodes: &[Json], ids: &[String]) -> Vec<String> {
    let numbered = ids.iter().all(|id| id.parse::<u64>().is_ok());
    let given = nodes
        .iter()
        .map(|node| id_text(node.get("label").or(node.get("name"))?));
    given
        .collect::<Option<Vec<_>>>()
        .filter(|_| numbered)
        .unwrap_or_else(|| ids.into())
}
