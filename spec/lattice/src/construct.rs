//! The built-in lattices and the constructions.

use super::{Gaps, Lattice, Poset};
use crate::{Label, Random};
use agt_text::{Error, Result, Source, limits};
use itertools::{Itertools, iproduct};
use std::collections::BTreeSet;

/// The lattices that commands work on by default.
pub const BUILT_IN: [&str; 5] = ["two", "three", "diamond", "m3", "n5"];

/// The standard suite's other lattices. Each tells apart mistakes that the rest cannot.
const WRITTEN: [(&str, &str); 9] = [
    // Not modular, and its joins and meets are neither the extremes nor in listing order.
    (
        "tower",
        "{labels: [B, Q, L, C, H, A, P], order: [L < P < A < B < Q < H, P < C < Q]}",
    ),
    // Modular but not distributive, with a join and a meet inside.
    (
        "lantern",
        "{labels: [H, X, N, Z, L, Y, U], order: [L < N < X < U < H, N < Y < U, N < Z < U]}",
    ),
    // Long enough that an order which is not closed under transitivity shows.
    (
        "ladder",
        "{labels: [D, A, F, C, G, B, E], order: [F < B < G < A < D < E < C]}",
    ),
    // Names that need quotes, and a `top` that is not the top.
    (
        "names",
        r#"{labels: ["if", "a \"b\"", top, "no", "é"], order: [["no", top, "a \"b\""], ["no", "if", "é", "a \"b\""]]}"#,
    ),
    // Names that differ only in letter case.
    (
        "twins",
        "{labels: [a, A, b, B], order: [a < A < B, a < b < B]}",
    ),
    // Names that a host language, or a keyword of `ref`, may trouble.
    (
        "hosts",
        r#"{labels: [__proto__, "null", constructor, "0", Unit, "00", "a,b", "😀"], order: [["null", __proto__, "0", Unit, "😀"], ["null", constructor, "00", Unit], [constructor, "a,b", "😀"]]}"#,
    ),
    // The same names in three orders, which the suite asks the same questions of, one after the other.
    ("turn1", "{labels: [W, X, Y, Z], order: [W < X < Y < Z]}"),
    (
        "turn2",
        "{labels: [W, X, Y, Z], order: [Z < X < W, Z < Y < W]}",
    ),
    ("turn3", "{labels: [W, X, Y, Z], order: [X < W < Z < Y]}"),
];

/// Irregular lattices of the suite, with more labels than 32 bits and than 64 can stand for.
const IRREGULAR: [(&str, usize); 2] = [("thicket", 40), ("forest", 72)];

/// The names of all of those.
pub(super) fn of_the_suite() -> impl Iterator<Item = &'static str> {
    WRITTEN
        .map(|(name, _)| name)
        .into_iter()
        .chain(IRREGULAR.map(|(name, _)| name))
}

/// Seeded sets that are closed under intersection, ordered by inclusion, and listed in no order.
fn irregular(name: &str, size: usize) -> Result<Lattice> {
    const ALL: usize = (1 << 10) - 1;
    let (mut random, mut sets) = (Random::new(0, size as u64), BTreeSet::from([0, ALL]));
    while sets.len() < size {
        let new = random.below(ALL);
        let closed: BTreeSet<usize> = sets.iter().flat_map(|&old| [old, old & new]).collect();
        if closed.len() <= size {
            sets = closed;
        }
    }
    let mut sets = Vec::from_iter(sets);
    random.shuffle(&mut sets);
    let order = iproduct!(0..size, 0..size).filter(|&(a, b)| sets[a] & !sets[b] == 0);
    build(name, (0..size).map(|i| format!("n{i}")).collect(), order)
}

impl Lattice {
    /// The least sublattice that has some labels and both extremes, unless it has more than 256 labels.
    pub fn generated_by(&self, labels: impl IntoIterator<Item = Label>) -> Option<Lattice> {
        let mut kept: BTreeSet<Label> = labels.into_iter().chain([self.bottom, self.top]).collect();
        let mut size = 0;
        while size < kept.len() {
            size = Some(kept.len()).filter(|&size| size <= 256)?;
            let bounds = iproduct!(&kept, &kept)
                .flat_map(|(&a, &b)| [self.join(a, b), self.meet(a, b)])
                .collect_vec();
            kept.extend(bounds);
        }
        let kept = Vec::from_iter(kept);
        let order = iproduct!(0..size, 0..size).filter(|&(a, b)| self.leq(kept[a], kept[b]));
        build(
            &format!("part of {}", self.name),
            kept.iter()
                .map(|&label| self.name_of(label).into())
                .collect(),
            order,
        )
        .ok()
    }

    /// The built-in lattice of a name, whatever files there are.
    pub fn built_in(name: &str) -> Result<Lattice> {
        if let Some(&(name, size)) = IRREGULAR.iter().find(|(own, _)| *own == name) {
            return irregular(name, size);
        }
        match WRITTEN.iter().find(|(own, _)| *own == name) {
            Some((_, text)) => {
                Lattice::from_source(&Source::new(&format!("{name}.yaml"), text), false)
            }
            None => built_in(name)
                .unwrap_or_else(|| Err(Error::new(format!("`{name}` is no built-in lattice")))),
        }
    }
}

pub(super) fn built_in(name: &str) -> Option<Result<Lattice>> {
    let (labels, covers): (&str, &[(usize, usize)]) = match name {
        "two" => ("LH", &[(0, 1)]),
        "three" => ("LMH", &[(0, 1), (1, 2)]),
        "diamond" => ("LABH", &[(0, 1), (0, 2), (1, 3), (2, 3)]),
        "m3" => ("LABCH", &[(0, 1), (0, 2), (0, 3), (1, 4), (2, 4), (3, 4)]),
        "n5" => ("LABCH", &[(0, 1), (1, 2), (2, 4), (0, 3), (3, 4)]),
        _ => return None,
    };
    Some(build(
        name,
        labels.chars().map(String::from).collect(),
        covers.iter().copied(),
    ))
}

pub(super) fn build(
    name: &str,
    names: Vec<String>,
    covers: impl Iterator<Item = (usize, usize)>,
) -> Result<Lattice> {
    // A dual or a product is a lattice just when its parts are.
    Poset::of(name, names, covers)?.into_order(Gaps::Kept)
}

fn allow(name: &str, size: u128) -> Result<()> {
    if size <= limits::LABELS as u128 {
        return Ok(());
    }
    let (name, size, limit) = (
        agt_text::abbreviate(name),
        limits::count(size),
        limits::count(limits::LABELS),
    );
    Err(Error::new(format!(
        "`{name}` has {size} labels, and the limit is {limit}"
    )))
}

/// `L0 < L1 < …`.
pub(super) fn chain(name: &str, size: u128) -> Result<Lattice> {
    allow(name, size)?;
    build(
        name,
        (0..size).map(|i| format!("L{i}")).collect(),
        (0..size as usize).tuple_windows(),
    )
}

/// The sets of some principals: `none`, `a`, `b`, `a_b`, or in braces where those names would clash.
pub(super) fn powerset(name: &str, principals: &[&str]) -> Result<Lattice> {
    allow(name, limits::product(principals.iter().map(|_| 2)))?;
    if principals.contains(&"") {
        return Err(Error::new(format!("`{name}` has an empty name"))
            .note("write, say, powerset:hr,legal,it"));
    }
    if let Some(twice) = principals.iter().duplicates().next() {
        return Err(Error::new(format!("`{name}` lists `{twice}` twice")));
    }
    let sets = (0..principals.len()).powerset().collect_vec();
    let bits = |set: &[usize]| set.iter().fold(0usize, |bits, i| bits | 1 << i);
    let position = (0..sets.len())
        .sorted_by_key(|&i| bits(&sets[i]))
        .collect_vec();
    let joined = |set: &[usize], by: &str| set.iter().map(|&i| principals[i]).join(by);
    let mut names = sets
        .iter()
        .map(|set| {
            if set.is_empty() {
                "none".into()
            } else {
                joined(set, "_")
            }
        })
        .collect_vec();
    if !names.iter().all_unique() {
        names = sets
            .iter()
            .map(|set| format!("{{{}}}", joined(set, ",")))
            .collect();
    }
    let steps = iproduct!(0..sets.len(), 0..principals.len());
    build(
        name,
        names,
        steps.map(|(set, i)| (position[set], position[set | 1 << i])),
    )
}

/// The same labels in the opposite order.
pub(super) fn dual(lattice: &Lattice) -> Result<Lattice> {
    let last = lattice.size() - 1;
    let covers = lattice
        .covers()
        .iter()
        .map(|(a, b)| (last - b.index(), last - a.index()));
    build(
        &format!("dual:{}", lattice.name),
        lattice.names.iter().rev().cloned().collect(),
        covers,
    )
}

/// Tuples ordered component by component: `L_H`, or `(L,H)` where those names would clash.
pub(super) fn product(name: &str, factors: &[Lattice]) -> Result<Lattice> {
    allow(name, limits::product(factors.iter().map(Lattice::size)))?;
    let tuples = || {
        factors
            .iter()
            .map(|factor| factor.names.iter())
            .multi_cartesian_product()
    };
    let mut names = tuples().map(|tuple| tuple.iter().join("_")).collect_vec();
    if !names.iter().all_unique() {
        names = tuples()
            .map(|tuple| format!("({})", tuple.iter().join(",")))
            .collect();
    }
    let (mut covers, mut stride) = (vec![], names.len());
    for factor in factors {
        let block = stride;
        stride /= factor.size();
        for (base, (a, b), offset) in
            iproduct!((0..names.len()).step_by(block), factor.covers(), 0..stride)
        {
            covers.push((
                base + a.index() * stride + offset,
                base + b.index() * stride + offset,
            ));
        }
    }
    build(name, names, covers.into_iter())
}
