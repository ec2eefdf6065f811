//! Labels, the finite orders that they form, and the files that describe those.
//!
//! Start at [`Lattice`], and at [`Grad`] for gradual labels. [`select`] reads a `--lattice`
//! argument, and `formats` has one reader for each kind of file.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod construct;
mod elements;
mod enumerate;
mod formats;
mod label;
mod operation;
mod order;
mod packed;
mod poset;
mod printer;
mod random;
mod select;
mod signs;
mod wire;

pub use construct::BUILT_IN;
pub use elements::Element;
pub use formats::digraph;
pub use label::{Grad, Label, Spelling};
pub use operation::{INFINITY, Operation};
pub use packed::Packed;
pub use poset::{Gaps, Poset};
pub use printer::{Print, Printer};
pub use random::Random;
pub use select::{Selection, select, select_orders};

use agt_text::{Error, Result, abbreviate, normalize};
use itertools::Itertools;
use order::Order;
use poset::Direction;
use rustc_hash::FxHashMap;
use std::sync::{Arc, OnceLock};

/// Up to this size, joins and meets are tabulated; above it they are read off the order's bit sets.
const TABULATED: usize = 700;

/// A finite lattice with named labels. Read with [`Gaps::Kept`], it may be any finite order.
#[derive(Clone, Debug)]
pub struct Lattice {
    name: String,
    names: Vec<String>,
    index: FxHashMap<String, Label>,
    order: Order,
    is_lattice: bool,
    bottom: Label,
    top: Label,
    /// Whether those two are the least label and the greatest.
    is_bounded: bool,
    /// The join and the meet of each pair.
    table: Vec<[Label; 2]>,
    neighbours: [OnceLock<Vec<Vec<Label>>>; 2],
    /// Words beside the keywords of `sec` that a name is printed in quotes to tell it from.
    reserved: Vec<&'static str>,
    numbers: OnceLock<Option<operation::Numbers>>,
    elements: Arc<elements::Elements>,
}

impl Lattice {
    fn new(name: String, names: Vec<String>, order: Order, is_lattice: bool) -> Lattice {
        let labels = || (0..names.len() as u16).map(Label);
        let mut index: FxHashMap<_, _> = names
            .iter()
            .map(|name| normalize(name))
            .zip(labels())
            .collect();
        index.extend(names.iter().cloned().zip(labels()));
        let pairs = labels()
            .filter(|_| is_lattice && names.len() <= TABULATED)
            .cartesian_product(labels());
        let table = pairs
            .map(|(a, b)| [order.join(a, b), order.meet(a, b)])
            .collect();
        let (bottom, top) = (order.ascending[0], order.ascending[names.len() - 1]);
        Lattice {
            is_bounded: labels().all(|a| order.leq(bottom, a) && order.leq(a, top)),
            is_lattice,
            numbers: OnceLock::new(),
            elements: Arc::default(),
            name,
            names,
            index,
            order,
            bottom,
            top,
            table,
            neighbours: Default::default(),
            reserved: vec![],
        }
    }

    /// The one lattice that a `--lattice` argument names.
    pub fn parse(argument: &str) -> Result<Lattice> {
        select(argument, false)?.only()
    }

    /// The same lattice, printing each of some words in quotes where it is a name.
    pub fn reserving(self: &Arc<Lattice>, reserved: Vec<&'static str>) -> Arc<Lattice> {
        if self.reserved == reserved {
            self.clone()
        } else {
            Arc::new(Lattice {
                reserved,
                ..(**self).clone()
            })
        }
    }

    fn reserves(&self, word: &str) -> bool {
        self.reserved.contains(&word)
    }

    /// What the lattice is called in reports.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of labels, at least 1.
    #[inline]
    pub fn size(&self) -> usize {
        self.names.len()
    }

    /// The labels in listing order.
    pub fn labels(&self) -> impl DoubleEndedIterator<Item = Label> + Clone + use<> {
        (0..self.size() as u16).map(Label)
    }

    /// The labels in an order that extends the lattice's.
    pub fn ascending(&self) -> &[Label] {
        &self.order.ascending
    }

    /// The labels' raw names in listing order.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// A label's raw name.
    pub fn name_of(&self, label: Label) -> &str {
        &self.names[label.index()]
    }

    /// The label with this raw name.
    pub fn label(&self, name: &str) -> Result<Label> {
        let found = self
            .index
            .get(name)
            .or_else(|| self.index.get(&normalize(name)));
        found.copied().ok_or_else(|| {
            let more = if self.size() > 8 { ", …" } else { "" };
            Error::new(format!("unknown label `{}`", abbreviate(name)))
                .suggest(name, &self.names)
                .note(format!(
                    "the lattice has {}{more}",
                    abbreviate(&self.names.iter().take(8).join(", "))
                ))
        })
    }

    /// Whether some label has this raw name.
    pub fn declares(&self, name: &str) -> bool {
        self.index.contains_key(name)
    }

    /// Whether every two labels have a join and a meet.
    #[inline]
    pub fn is_lattice(&self) -> bool {
        self.is_lattice
    }

    /// Refuses an order that is no lattice. `what` is whatever needs one.
    pub fn require_lattice(&self, what: &str) -> Result<()> {
        match self.is_lattice {
            true => Ok(()),
            false => Err(Error::new(format!(
                "{what} needs a lattice, and {} is none",
                abbreviate(&self.name)
            ))
            .note("--complete in place of --partial adds the missing labels")),
        }
    }

    /// The least label and the greatest, if there are both.
    #[inline]
    pub fn bounds(&self) -> Option<(Label, Label)> {
        self.is_bounded.then_some((self.bottom, self.top))
    }

    /// The least label, if there is one.
    #[inline]
    pub fn least(&self) -> Option<Label> {
        (self.is_bounded || self.order.up[0].is_full()).then_some(self.bottom)
    }

    /// The greatest label, if there is one.
    #[inline]
    pub fn greatest(&self) -> Option<Label> {
        (self.is_bounded || self.order.down[self.size() - 1].is_full()).then_some(self.top)
    }

    /// The least label. In an order that has none, it is a minimal one.
    #[inline]
    pub fn bottom(&self) -> Label {
        self.bottom
    }

    /// The greatest label. In an order that has none, it is a maximal one.
    #[inline]
    pub fn top(&self) -> Label {
        self.top
    }

    /// `a ≼ b`.
    #[inline]
    pub fn leq(&self, a: Label, b: Label) -> bool {
        match self.entry(a, b) {
            Some([join, _]) => *join == b,
            None => self.order.leq(a, b),
        }
    }

    /// `a ∨ b`. Where that is missing, it is a minimal upper bound or else `a`: see [`Lattice::apply`].
    #[inline]
    pub fn join(&self, a: Label, b: Label) -> Label {
        self.entry(a, b)
            .map_or_else(|| self.order.join(a, b), |[join, _]| *join)
    }

    /// `a ∧ b`, likewise.
    #[inline]
    pub fn meet(&self, a: Label, b: Label) -> Label {
        self.entry(a, b)
            .map_or_else(|| self.order.meet(a, b), |[_, meet]| *meet)
    }

    #[inline]
    fn entry(&self, a: Label, b: Label) -> Option<&[Label; 2]> {
        self.table.get(a.index() * self.names.len() + b.index())
    }

    /// The edges of the Hasse diagram, as (lower, upper), in listing order.
    pub fn covers(&self) -> &[(Label, Label)] {
        &self.order.covers
    }

    /// For each label, those that cover it, or without `upward` those that it covers.
    pub fn neighbours(&self, upward: bool) -> &[Vec<Label>] {
        self.neighbours[usize::from(upward)].get_or_init(|| self.order.neighbours(upward))
    }

    /// How many pairs of labels are in order, equal ones too.
    pub fn ordered_pairs(&self) -> usize {
        self.order.ordered_pairs()
    }

    /// For each label, the length of the longest chain below it.
    pub fn heights(&self) -> Vec<usize> {
        self.order.heights()
    }

    /// Whether the lattice has no pentagon: for a finite one, whether it is semimodular both ways.
    pub fn is_modular(&self) -> bool {
        let height = self.heights();
        let height = |label: Label| height[label.index()];
        let siblings = |upward: bool, bound: fn(&Lattice, Label, Label) -> Label| {
            self.order
                .siblings(upward)
                .all(|(a, b)| height(bound(self, a, b)).abs_diff(height(a)) == 1)
        };
        self.is_lattice
            && self
                .covers()
                .iter()
                .all(|&(a, b)| height(a) + 1 == height(b))
            && siblings(true, Lattice::join)
            && siblings(false, Lattice::meet)
    }

    /// Whether the lattice is modular with as many join-irreducible labels as its height.
    pub fn is_distributive(&self) -> bool {
        let irreducible = self
            .order
            .neighbours(false)
            .iter()
            .filter(|below| below.len() == 1)
            .count();
        irreducible == self.heights()[self.top.index()] && self.is_modular()
    }

    /// A warning for each group of names that differ only in letter case.
    fn case_warnings(&self) -> Vec<String> {
        let mut seen: FxHashMap<String, &str> = FxHashMap::default();
        let clashes = self.names.iter().filter_map(|name| {
            let first = *seen.entry(name.to_lowercase()).or_insert(name);
            (first != name).then(|| {
                format!("`{first}` and `{name}` differ only in letter case, and are two labels")
            })
        });
        clashes.take(10).collect()
    }
}
