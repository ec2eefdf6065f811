//! The Dedekind-MacNeille completion: the least lattice that contains an order.

use super::Order;
use crate::Poset;
use agt_text::{Error, Result, limits};
use fixedbitset::FixedBitSet;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

/// Its labels are the intersections of principal down-sets, ordered by inclusion.
pub(super) fn dedekind_macneille(poset: &Poset, order: &Order) -> Result<Poset> {
    let n = poset.names.len();
    let mut cuts: Vec<FixedBitSet> = order.down.clone();
    let mut everything = FixedBitSet::with_capacity(n);
    everything.insert_range(..);
    if !cuts.contains(&everything) {
        cuts.push(everything);
    }
    let mut index: FxHashMap<FixedBitSet, usize> = cuts.iter().cloned().zip(0..).collect();
    let mut edges = order
        .covers
        .iter()
        .map(|&(a, b)| (order.rank(a), order.rank(b)))
        .collect_vec();
    let (mut upper, mut cut) = (0, FixedBitSet::with_capacity(n));
    let overlaps = Overlaps::new(order);
    while upper < cuts.len() {
        let mut below = vec![];
        for x in overlaps.worth_trying(upper, &cuts[upper]) {
            cut.clone_from(&cuts[upper]);
            cut.intersect_with(&order.down[x]);
            below.push(index.get(&cut).copied().unwrap_or_else(|| {
                index.insert(cut.clone(), cuts.len());
                cuts.push(cut.clone());
                cuts.len() - 1
            }));
        }
        edges.extend(
            below
                .into_iter()
                .sorted_unstable()
                .dedup()
                .map(|lower| (lower, upper)),
        );
        // A new label lies under each old one that bounds it.
        edges.extend(
            (0..n)
                .filter(|&x| upper >= n && cuts[upper].is_subset(&order.down[x]))
                .map(|x| (upper, x)),
        );
        if cuts.len() > limits::LABELS || edges.len() > limits::RELATIONS {
            let (labels, relations) = (
                limits::count(limits::LABELS),
                limits::count(limits::RELATIONS),
            );
            let message = format!(
                "the completion is past the limit of {labels} labels or {relations} relations"
            );
            return Err(Error::new(message));
        }
        upper += 1;
    }

    let old = |rank: usize| poset.names[order.ascending[rank].index()].as_str();
    let mut names = (0..n).map(|rank| old(rank).to_string()).collect_vec();
    let mut taken: FxHashSet<String> = names.iter().cloned().collect();
    for cut in &cuts[n..] {
        let maximal = cut
            .ones()
            .filter(|&r| order.up[r].intersection_count(cut) == 1);
        let base = match cut.count_ones(..) {
            0 => "bottom".to_string(),
            size if size == n => "top".to_string(),
            _ => agt_text::abbreviate(
                &maximal
                    .sorted_by_key(|&r| order.ascending[r])
                    .map(old)
                    .join("_or_"),
            ),
        };
        let mut numbered =
            std::iter::once(base.clone()).chain((2..).map(|i| format!("{base}_{i}")));
        names.extend(numbered.find(|name| taken.insert(name.clone())));
    }
    // Old labels keep their listing order among those of the same height.
    let listing = (0..cuts.len())
        .sorted_by_key(|&i| order.ascending.get(i).map_or(i, |label| label.index()))
        .collect_vec();
    let position = (0..listing.len())
        .sorted_by_key(|&i| listing[i])
        .collect_vec();
    let edges = edges.into_iter().map(|(a, b)| (position[a], position[b]));
    let mut completed = Poset::of(
        &poset.name,
        listing.iter().map(|&i| names[i].clone()),
        edges,
    )?;
    completed.listed = false;
    Ok(completed)
}

/// Tells which labels' down-sets can cut a set down to something new, so that a wide order is not quadratic.
struct Overlaps<'a> {
    order: &'a Order,
    /// The minimal labels among those that are not below everything.
    atoms: FixedBitSet,
}

impl<'a> Overlaps<'a> {
    fn new(order: &'a Order) -> Overlaps<'a> {
        let n = order.up.len();
        let least = usize::from(order.up[0].count_ones(..) == n);
        let mut atoms = FixedBitSet::with_capacity(n);
        atoms.extend((least..n).filter(|&rank| order.down[rank].count_ones(..) == least + 1));
        Overlaps { order, atoms }
    }

    /// The ranks to intersect the cut of a number with, in order. All that share no atom with it give one result,
    /// so the first stands for them.
    fn worth_trying(&self, number: usize, cut: &FixedBitSet) -> Vec<usize> {
        let Order { up, down, .. } = self.order;
        let mut others = FixedBitSet::with_capacity(up.len());
        others.insert_range(..);
        // Between two old labels that are comparable, the covers already give the edge.
        if number < up.len() {
            others.difference_with(&up[number]);
            others.difference_with(&down[number]);
        }
        let mut sharing = FixedBitSet::with_capacity(up.len());
        self.atoms
            .intersection(cut)
            .for_each(|atom| sharing.union_with(&up[atom]));
        let apart = others.difference(&sharing).next();
        others.intersect_with(&sharing);
        others.extend(apart);
        others.ones().collect()
    }
}
