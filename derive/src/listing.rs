//! An abstraction's elements, all listed. α is then a search, and needs to know nothing about the family.

use crate::{Family, family::CUSTOM_ELEMENTS};
use agt_spec::{Error, Grad, Label, Lattice, Result, limits::count};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

/// The elements on a lattice of at most 64 labels, the smaller sets first.
#[derive(Debug)]
pub(crate) struct Listing {
    pub elements: Vec<Grad>,
    pub members: Vec<Vec<Label>>,
    /// Each one's labels, as the bits of a `u64`.
    pub sets: Vec<u64>,
    /// For each label, the positions of the elements that hold it.
    pub holders: Vec<Vec<u32>>,
    by_element: FxHashMap<Grad, usize>,
    by_set: FxHashMap<u64, usize>,
}

pub(crate) fn bits_of(labels: impl IntoIterator<Item = Label>) -> u64 {
    labels.into_iter().fold(0, |set, label| set | 1 << label.0)
}

impl Listing {
    /// Lists a family, and refuses one that is not closed under intersection.
    pub fn new(lattice: &Lattice, family: &Family) -> Result<Listing> {
        let mut listed = family.sets(lattice)?;
        listed.extend(
            lattice
                .labels()
                .map(|a| (vec![a], None))
                .chain([(lattice.labels().collect(), None)]),
        );
        listed.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
        listed.dedup_by(|(a, _), (b, _)| a == b);
        let (members, names): (Vec<_>, Vec<_>) = listed.into_iter().unzip();
        let elements: Vec<Grad> = members
            .iter()
            .map(|set| Grad::of_members(lattice, set, family.spelling()))
            .try_collect()?;
        let sets = members
            .iter()
            .map(|set| bits_of(set.iter().copied()))
            .collect_vec();
        let mut holders = vec![vec![]; lattice.size()];
        for (i, set) in members.iter().enumerate() {
            set.iter()
                .for_each(|label| holders[label.index()].push(i as u32));
        }
        let (by_element, by_set) = (
            elements.iter().copied().zip(0..).collect(),
            sets.iter().copied().zip(0..).collect(),
        );
        let listing = Listing {
            elements,
            members,
            sets,
            holders,
            by_element,
            by_set,
        };
        match family {
            Family::Custom(source, _) => listing
                .check_closed(lattice, &names)
                .map_err(|e| e.within(source))?,
            Family::Listed(..) => listing.check_closed(lattice, &names)?,
            // Where a join or a meet is missing, two intervals may share a set that is none.
            Family::Interval if !lattice.is_lattice() => listing.check_closed(lattice, &names)?,
            _ => {}
        }
        Ok(listing)
    }

    /// `names` has what a user's `gamma` clause calls each element.
    fn check_closed(&self, lattice: &Lattice, names: &[Option<String>]) -> Result<()> {
        if self.elements.len() > CUSTOM_ELEMENTS {
            return Err(Error::new(format!(
                "the abstraction has more elements than the limit of {}",
                count(CUSTOM_ELEMENTS)
            )));
        }
        let known: FxHashSet<u64> = self.sets.iter().copied().chain([0]).collect();
        let common = |&(i, j): &(usize, usize)| self.sets[i] & self.sets[j];
        let Some((i, j)) = (0..self.sets.len())
            .tuple_combinations()
            .find(|pair| !known.contains(&common(pair)))
        else {
            return Ok(());
        };
        let show = |i: usize| {
            names[i]
                .iter()
                .cloned()
                .chain([lattice.show(&self.elements[i])])
                .dedup()
                .join(" = ")
        };
        let (common, lattice) = (
            format!(
                "{{{}}}",
                lattice
                    .labels()
                    .filter(|a| common(&(i, j)) >> a.0 & 1 == 1)
                    .map(|a| lattice.show(&a))
                    .join(",")
            ),
            lattice.name(),
        );
        let why = format!(
            "{} and {} share {common}, which has no best abstraction",
            show(i),
            show(j)
        );
        Err(Error::new(format!(
            "on {lattice}, the family is not closed under intersection: {why}"
        ))
        .note("add a `gamma` clause that gives this set"))
    }

    pub fn position(&self, element: Grad) -> Option<usize> {
        element
            .known()
            .map(Label::index)
            .or_else(|| self.by_element.get(&element).copied())
    }

    /// The least element that holds a set, which is the first, since the smaller ones come first.
    pub fn alpha(&self, set: u64) -> Option<Grad> {
        let mut holders = self
            .holders
            .get(set.trailing_zeros() as usize)?
            .iter()
            .map(|&i| i as usize);
        let least = self
            .by_set
            .get(&set)
            .copied()
            .or_else(|| holders.find(|&i| set & !self.sets[i] == 0));
        least.map(|i| self.elements[i])
    }
}
