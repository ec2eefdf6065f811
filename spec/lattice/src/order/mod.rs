//! From stated relations to a partial order, and from that to a lattice or the reason why not.

mod complete;

use super::{Gaps, Lattice, Poset, poset::Relation};
use crate::Label;
use agt_text::{Error, Result, Span, abbreviate};
use fixedbitset::FixedBitSet;
use itertools::Itertools;
use petgraph::{
    algo::{astar, kosaraju_scc, toposort, tred},
    graph::{DiGraph, NodeIndex},
    visit::IntoNeighbors,
};
use rustc_hash::FxHashMap;

impl Poset {
    /// The lattice, or with `complete` the least one that contains this order.
    pub fn into_lattice(self, complete: bool) -> Result<Lattice> {
        self.into_order(Gaps::filled_if(complete))
    }

    pub(super) fn into_order(mut self, gaps: Gaps) -> Result<Lattice> {
        let mut order = self.order()?;
        if !self.listed {
            let heights = order.heights();
            let listing = (0..self.names.len())
                .sorted_by_key(|&i| heights[i])
                .collect_vec();
            let position = (0..listing.len())
                .sorted_by_key(|&i| listing[i])
                .collect_vec();
            let covers = order
                .covers
                .iter()
                .map(|(a, b)| (position[a.index()], position[b.index()]));
            let relisted = Poset::of(
                &self.name,
                listing.iter().map(|&i| self.names[i].clone()),
                covers,
            )?;
            (self.names, self.relations) = (relisted.names, relisted.relations);
            order = self.order()?;
        }
        match (order.missing_bound(), gaps) {
            (None, _) => Ok(Lattice::new(self.name, self.names, order, true)),
            (Some(_), Gaps::Kept) => Ok(Lattice::new(self.name, self.names, order, false)),
            (Some(_), Gaps::Filled) => {
                complete::dedekind_macneille(&self, &order)?.into_lattice(false)
            }
            (Some((a, b, upward)), Gaps::Refused) => Err(self.explain(&order, a, b, upward)),
        }
    }

    fn order(&self) -> Result<Order> {
        let n = self.names.len();
        if n == 0 {
            return Err(Error::new("there are no labels").note("write chains such as `low < high`"));
        }
        let mut graph = DiGraph::<(), ()>::with_capacity(n, self.relations.len());
        for _ in 0..n {
            graph.add_node(());
        }
        graph.extend_with_edges(
            self.relations
                .iter()
                .map(|r| (r.lower, r.upper))
                .filter(|(a, b)| a != b)
                .sorted()
                .dedup(),
        );
        let sorted = toposort(&graph, None).map_err(|_| self.cycle(&graph))?;
        let (ranked, rank) = tred::dag_to_toposorted_adjacency_list::<_, u32>(&graph, &sorted);
        let (hasse, _) = tred::dag_transitive_reduction_closure(&ranked);
        let ascending = sorted
            .iter()
            .map(|node| Label(node.index() as u16))
            .collect_vec();
        let edges = (0..n as u32)
            .flat_map(|a| hasse.neighbors(a).map(move |b| (a as usize, b as usize)))
            .collect_vec();
        let unit = |bit: usize| {
            let mut set = FixedBitSet::with_capacity(n);
            set.insert(bit);
            set
        };
        let (mut up, mut down) = (
            (0..n).map(unit).collect_vec(),
            (0..n).map(unit).collect_vec(),
        );
        for &(a, b) in edges.iter().rev() {
            let (lower, upper) = up.split_at_mut(b);
            lower[a].union_with(&upper[0]);
        }
        for &(a, b) in &edges {
            let (lower, upper) = down.split_at_mut(b);
            upper[0].union_with(&lower[a]);
        }
        let covers = edges
            .iter()
            .map(|&(a, b)| (ascending[a], ascending[b]))
            .sorted()
            .collect();
        Ok(Order {
            rank,
            ascending,
            up,
            down,
            covers,
        })
    }

    fn cycle(&self, graph: &DiGraph<(), ()>) -> Error {
        let component = kosaraju_scc(graph)
            .into_iter()
            .find(|nodes| nodes.len() > 1)
            .unwrap_or_default();
        let inside = |i: u32| component.contains(&NodeIndex::new(i as usize));
        let closing = self
            .relations
            .iter()
            .rfind(|r| r.lower != r.upper && inside(r.lower) && inside(r.upper));
        let &Relation {
            lower: last,
            upper: first,
            span,
        } = closing.expect("a component of several nodes has an edge");
        let found = astar(
            graph,
            first.into(),
            |node| node == last.into(),
            |_| 1,
            |_| 0,
        );
        let path = found.map(|(_, path)| path).unwrap_or_default();
        let names = path
            .iter()
            .chain(path.first())
            .map(|node| &self.names[node.index()])
            .join(" < ");
        let error = Error::new(format!("the order has a cycle: {}", abbreviate(&names)));
        if span == Span::default() {
            error
        } else {
            error.mark(span, "this closes it")
        }
    }

    fn explain(&self, order: &Order, a: Label, b: Label, upward: bool) -> Error {
        let (sets, opposite) = if upward {
            (&order.up, &order.down)
        } else {
            (&order.down, &order.up)
        };
        let bounds = &sets[order.rank(a)] & &sets[order.rank(b)];
        let best = bounds
            .ones()
            .filter(|&r| opposite[r].intersection_count(&bounds) == 1);
        let name = |label: Label| format!("`{}`", self.names[label.index()]);
        let best = best
            .map(|r| order.ascending[r])
            .sorted()
            .map(name)
            .collect_vec();
        let (missing, side, kind) = if upward {
            ("join", "upper", "minimal")
        } else {
            ("meet", "lower", "maximal")
        };
        let why = match &best[..] {
            [] => format!("they have no common {side} bound"),
            [c, d] => format!("they have two {kind} {side} bounds, {c} and {d}"),
            all => format!(
                "they have {} {kind} {side} bounds, {}",
                all.len(),
                abbreviate(&all.join(", "))
            ),
        };
        let error = Error::new(format!(
            "not a lattice: {} and {} have no {missing}: {why}",
            name(a),
            name(b)
        ));
        // Completing an order that was misread would only hide the mistake.
        if order.covers.is_empty() {
            error
                .note("no two labels are related: write chains such as `low < high`")
                .note("--partial takes a plain set of names as it is")
        } else if self.doubts.is_empty() {
            error
                .note("--complete adds the missing labels (the Dedekind-MacNeille completion)")
                .note("--partial takes the order as it is")
        } else {
            error
        }
    }
}

/// A partial order. Its bit sets are indexed by rank, a linear extension, so a join is a first bit.
#[derive(Clone, Debug)]
pub(super) struct Order {
    rank: Vec<u32>,
    pub ascending: Vec<Label>,
    pub up: Vec<FixedBitSet>,
    pub down: Vec<FixedBitSet>,
    pub covers: Vec<(Label, Label)>,
}

impl Order {
    pub fn rank(&self, label: Label) -> usize {
        self.rank[label.index()] as usize
    }

    #[inline(never)]
    pub fn leq(&self, a: Label, b: Label) -> bool {
        self.up[self.rank(a)].contains(self.rank(b))
    }

    /// The first common upper bound, or `a` if there is none.
    #[inline(never)]
    pub fn join(&self, a: Label, b: Label) -> Label {
        let mut words = both(&self.up[self.rank(a)], &self.up[self.rank(b)]).enumerate();
        let Some((i, word)) = words.find(|&(_, word)| word != 0) else {
            return a;
        };
        self.ascending[i * usize::BITS as usize + word.trailing_zeros() as usize]
    }

    /// Whether the labels above a third are just those above two.
    pub fn is_join(&self, a: Label, b: Label, join: Label) -> bool {
        let [a, b, join] = [a, b, join].map(|label| &self.up[self.rank(label)]);
        both(a, b)
            .zip(join.as_slice())
            .fold(0, |diff, (x, y)| diff | (x ^ y))
            == 0
    }

    /// The same of the labels below.
    pub fn is_meet(&self, a: Label, b: Label, meet: Label) -> bool {
        let [a, b, meet] = [a, b, meet].map(|label| &self.down[self.rank(label)]);
        both(a, b).eq(meet.as_slice().iter().copied())
    }

    /// The last common lower bound, or `a` if there is none.
    #[inline(never)]
    pub fn meet(&self, a: Label, b: Label) -> Label {
        let mut words = both(&self.down[self.rank(a)], &self.down[self.rank(b)]).enumerate();
        let Some((i, word)) = words.rfind(|&(_, word)| word != 0) else {
            return a;
        };
        self.ascending[i * usize::BITS as usize + word.ilog2() as usize]
    }

    /// For each label, its upper covers, or its lower ones.
    pub fn neighbours(&self, upward: bool) -> Vec<Vec<Label>> {
        let mut groups = vec![vec![]; self.rank.len()];
        for &(lower, upper) in &self.covers {
            let (from, to) = if upward {
                (lower, upper)
            } else {
                (upper, lower)
            };
            groups[from.index()].push(to);
        }
        groups
    }

    /// Pairs of upper covers of one label, or of lower ones. Labels with the same covers of their own have
    /// the same bounds with any other, so two of each kind stand for all.
    pub fn siblings(&self, upward: bool) -> impl Iterator<Item = (Label, Label)> {
        let groups = self.neighbours(upward);
        let mut kinds: FxHashMap<&[Label], usize> = FxHashMap::default();
        let kind = groups
            .iter()
            .enumerate()
            .map(|(i, group)| *kinds.entry(group).or_insert(i))
            .collect_vec();
        groups.into_iter().flat_map(move |group| {
            let mut seen: FxHashMap<usize, usize> = FxHashMap::default();
            let few = group.into_iter().filter(|a| {
                *seen
                    .entry(kind[a.index()])
                    .and_modify(|n| *n += 1)
                    .or_default()
                    < 2
            });
            few.collect_vec().into_iter().tuple_combinations()
        })
    }

    pub fn ordered_pairs(&self) -> usize {
        self.up.iter().map(|above| above.count_ones(..)).sum()
    }

    pub fn heights(&self) -> Vec<usize> {
        let mut heights = vec![0; self.rank.len()];
        for (a, b) in self.covers.iter().sorted_by_key(|(a, _)| self.rank(*a)) {
            heights[b.index()] = heights[b.index()].max(heights[a.index()] + 1);
        }
        heights
    }

    /// Two labels with no join (upward) or no meet.
    ///
    /// A bounded order is a lattice once any two covers of one label have a join, so only those are tried.
    fn missing_bound(&self) -> Option<(Label, Label, bool)> {
        for upward in [true, false] {
            let ends = self
                .neighbours(upward)
                .into_iter()
                .positions(|next| next.is_empty());
            if let Some((a, b)) = ends.map(|i| Label(i as u16)).next_tuple() {
                return Some((a, b, upward));
            }
        }
        self.siblings(true)
            .find(|&(a, b)| !self.is_join(a, b, self.join(a, b)))
            .map(|(a, b)| (a, b, true))
    }
}

fn both<'a>(
    a: &'a FixedBitSet,
    b: &'a FixedBitSet,
) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + 'a {
    a.as_slice().iter().zip(b.as_slice()).map(|(x, y)| x & y)
}
