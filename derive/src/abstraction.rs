//! An abstraction on one lattice: its elements, γ and α.
//!
//! On a small lattice the elements are listed, and α searches the list. On a large one only a built-in family is
//! possible, and nothing is listed until a whole table is asked for: α then comes from the family's own form.

use crate::{
    Family,
    listing::{Listing, bits_of},
};
use agt_spec::{Grad, Label, Lattice, Result, Spelling};
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashMap;
use std::{
    borrow::Cow,
    sync::{Arc, OnceLock},
};

/// Labels up to which the elements are listed at once, for most families and for the powerset.
const LISTED_LABELS: usize = 64;
const LISTED_POWERSET_LABELS: usize = 16;

/// A family's elements on one lattice.
#[derive(Debug)]
pub struct Abstraction {
    lattice: Arc<Lattice>,
    family: Family,
    listing: Option<Listing>,
    size: OnceLock<u128>,
    unlisted: OnceLock<Vec<Grad>>,
}

impl Abstraction {
    /// A family on a lattice. One that is not closed under intersection is refused.
    pub fn new(lattice: Arc<Lattice>, family: &Family) -> Result<Abstraction> {
        let limit = match family {
            Family::Interval if lattice.size() > LISTED_LABELS => {
                lattice.require_lattice(&format!(
                    "above {LISTED_LABELS} labels, the interval abstraction"
                ))?;
                LISTED_LABELS
            }
            Family::Flat | Family::Interval => LISTED_LABELS,
            Family::Powerset => lattice.allow_sets().map(|()| LISTED_POWERSET_LABELS)?,
            _ => usize::MAX,
        };
        let listing = (lattice.size() <= limit)
            .then(|| Listing::new(&lattice, family))
            .transpose()?;
        Ok(Abstraction {
            listing,
            ..Abstraction::unlisted(lattice, family)
        })
    }

    /// A built-in family, as on a large lattice.
    pub fn unlisted(lattice: Arc<Lattice>, family: &Family) -> Abstraction {
        Abstraction {
            lattice,
            family: family.clone(),
            listing: None,
            size: OnceLock::new(),
            unlisted: OnceLock::new(),
        }
    }

    /// The lattice.
    pub fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    /// The family.
    pub fn family(&self) -> &Family {
        &self.family
    }

    pub(crate) fn listing(&self) -> Option<&Listing> {
        self.listing.as_ref()
    }

    /// Whether its elements are few enough to have been listed.
    pub fn is_listed(&self) -> bool {
        self.listing.is_some()
    }

    fn intervals(&self) -> impl Iterator<Item = Grad> {
        let lattice = self.lattice();
        iproduct!(lattice.labels(), lattice.labels())
            .filter(|&(a, b)| lattice.leq(a, b))
            .map(|(a, b)| Grad::between(lattice, a, b))
    }

    /// The number of elements.
    pub fn size(&self) -> u128 {
        *self
            .size
            .get_or_init(|| match (&self.listing, &self.family) {
                (Some(listing), _) => listing.elements.len() as u128,
                (None, Family::Flat) => self.lattice.flat_labels().len() as u128,
                (None, Family::Interval) => self.lattice.ordered_pairs() as u128,
                (None, _) => (1 << self.lattice.size()) - 1,
            })
    }

    /// The elements: first the static labels, in listing order, and last `?`. Ask for their number first.
    pub fn elements(&self) -> &[Grad] {
        let list = || {
            let others = match self.family {
                Family::Flat => vec![],
                Family::Interval => self.intervals().collect(),
                _ => self
                    .lattice
                    .labels()
                    .powerset()
                    .filter_map(|set| self.alpha(set))
                    .collect(),
            };
            others
                .into_iter()
                .chain(self.lattice.flat_labels())
                .sorted()
                .dedup()
                .collect()
        };
        self.listing.as_ref().map_or_else(
            || self.unlisted.get_or_init(list),
            |listing| &listing.elements,
        )
    }

    /// The sets of its elements that are neither a singleton nor the whole lattice.
    pub fn proper_sets(&self) -> Vec<Vec<Label>> {
        let proper = self
            .elements()
            .iter()
            .filter(|g| !matches!(g, Grad::Known(_) | Grad::Unknown));
        proper.map(|&g| self.gamma(g).into_owned()).collect()
    }

    /// The position of an element, if they are listed.
    pub fn position(&self, element: Grad) -> Option<usize> {
        self.listing.as_ref()?.position(element)
    }

    /// Whether a label in the family's spelling is an element.
    pub fn has(&self, element: Grad) -> bool {
        self.listing.as_ref().map_or_else(
            || self.family.adopt(&self.lattice, &element.into()).is_ok(),
            |listing| listing.position(element).is_some(),
        )
    }

    /// The positions of the elements that hold a label, the smaller ones first, if they are listed.
    pub fn holders(&self, label: Label) -> Option<&[u32]> {
        Some(&self.listing.as_ref()?.holders[label.index()])
    }

    /// γ: an element's labels, in listing order.
    pub fn gamma(&self, element: Grad) -> Cow<'_, [Label]> {
        match &self.listing {
            Some(listing) => listing
                .position(element)
                .map_or(&[][..], |i| &listing.members[i])
                .into(),
            None => element.members(&self.lattice).into(),
        }
    }

    /// Whether γx ⊆ γy.
    pub fn is_within(&self, x: Grad, y: Grad) -> bool {
        if let (Some((a, b)), Some((c, d)), false) = (
            x.ends(&self.lattice),
            y.ends(&self.lattice),
            self.is_listed(),
        ) {
            return self.lattice.leq(c, a) && self.lattice.leq(b, d);
        }
        x == y || {
            let outer = self.gamma(y);
            self.gamma(x)
                .iter()
                .all(|label| outer.binary_search(label).is_ok())
        }
    }

    /// α: the least element that holds some labels.
    pub fn alpha(&self, labels: impl IntoIterator<Item = Label>) -> Option<Grad> {
        let (lattice, mut labels) = (self.lattice(), labels.into_iter());
        match (&self.listing, &self.family) {
            (Some(listing), _) => listing.alpha(bits_of(labels)),
            (None, Family::Flat) => labels.next().map(|first| {
                if labels.all(|other| other == first) {
                    Grad::Known(first)
                } else {
                    Grad::Unknown
                }
            }),
            (None, Family::Interval) => {
                let first = labels.next()?;
                let (low, high) = labels.fold((first, first), |(low, high), a| {
                    (lattice.meet(low, a), lattice.join(high, a))
                });
                Some(Grad::between(lattice, low, high))
            }
            (None, _) => Grad::of_members(lattice, &labels.collect_vec(), Spelling::Set).ok(),
        }
    }

    /// The precision order: each pair of positions of an element and one that is just less precise.
    pub fn covers(&self) -> Vec<(usize, usize)> {
        let position: FxHashMap<Grad, usize> = self.elements().iter().copied().zip(0..).collect();
        let mut covers = vec![];
        for (lower, &element) in self.elements().iter().enumerate() {
            // Each is α of the element and one label more.
            let own = self.gamma(element);
            let outside = self
                .lattice
                .labels()
                .filter(|label| own.binary_search(label).is_err());
            let above = outside
                .filter_map(|label| self.alpha(own.iter().copied().chain([label])))
                .unique()
                .collect_vec();
            let is_least = |upper: &&Grad| {
                above
                    .iter()
                    .all(|other| other == *upper || !self.is_within(*other, **upper))
            };
            covers.extend(
                above
                    .iter()
                    .filter(is_least)
                    .map(|upper| (lower, position[upper]))
                    .sorted(),
            );
        }
        covers
    }

    /// Elements of which every other is an intersection. Whatever is within each that holds a set is within all
    /// that hold it.
    pub fn generators(&self) -> Vec<Grad> {
        let lattice = self.lattice();
        match self.family {
            Family::Interval if !self.is_listed() => lattice
                .labels()
                .flat_map(|a| {
                    [
                        Grad::between(lattice, a, lattice.top()),
                        Grad::between(lattice, lattice.bottom(), a),
                    ]
                })
                .collect(),
            Family::Powerset if !self.is_listed() => lattice
                .labels()
                .filter_map(|a| self.alpha(lattice.labels().filter(|&b| a != b)))
                .collect(),
            _ => self.elements().into(),
        }
    }
}
