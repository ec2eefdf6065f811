//! Static and gradual labels.

use crate::Lattice;
use agt_text::{Error, Result, limits};

/// A label of a lattice: its position in the listing order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Label(pub u16);

impl Label {
    /// The position, as an index.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A gradual label. A singleton is always `Known`, and any larger whole lattice is `Unknown`.
///
/// Within one [`Spelling`], two gradual labels are equal exactly when their sets are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Grad {
    /// A static label.
    Known(Label),
    /// `[a,b]`.
    Interval(Label, Label),
    /// `{a,b,c}`, one bit for each label.
    Set(u32),
    /// `?`.
    Unknown,
}

/// How an abstraction writes the elements between a singleton and `?`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// As an interval if it is one, otherwise as a set. Parsers give this spelling.
    Interval,
    /// Always as a set.
    Set,
}

impl Grad {
    /// `?`, which on a one-label lattice is that label.
    #[inline]
    pub fn unknown(lattice: &Lattice) -> Grad {
        if lattice.size() == 1 {
            Grad::Known(Label(0))
        } else {
            Grad::Unknown
        }
    }

    /// The interval `[low,high]`, for `low ≼ high`.
    #[inline]
    pub fn between(lattice: &Lattice, low: Label, high: Label) -> Grad {
        if low == high {
            Grad::Known(low)
        } else if Some((low, high)) == lattice.bounds() {
            Grad::Unknown
        } else {
            Grad::Interval(low, high)
        }
    }

    /// The ends of this label, unless it is written as a set, or is `?` in an order with no ends.
    #[inline]
    pub fn ends(self, lattice: &Lattice) -> Option<(Label, Label)> {
        match self {
            Grad::Known(a) => Some((a, a)),
            Grad::Interval(a, b) => Some((a, b)),
            Grad::Unknown => lattice.bounds(),
            Grad::Set(_) => None,
        }
    }

    /// The meet of the labels that it stands for.
    pub fn low(self, lattice: &Lattice) -> Label {
        match self.ends(lattice) {
            Some((low, _)) => low,
            None => self
                .members(lattice)
                .into_iter()
                .reduce(|a, b| lattice.meet(a, b))
                .unwrap_or(lattice.top()),
        }
    }

    /// Their join.
    pub fn high(self, lattice: &Lattice) -> Label {
        match self.ends(lattice) {
            Some((_, high)) => high,
            None => self
                .members(lattice)
                .into_iter()
                .reduce(|a, b| lattice.join(a, b))
                .unwrap_or(lattice.bottom()),
        }
    }

    /// The static label, if this is one.
    #[inline]
    pub fn known(self) -> Option<Label> {
        if let Grad::Known(label) = self {
            Some(label)
        } else {
            None
        }
    }

    /// The labels that this notation names, in listing order.
    pub fn members(self, lattice: &Lattice) -> Vec<Label> {
        let labels = lattice.labels();
        match self {
            Grad::Known(a) => vec![a],
            Grad::Interval(a, b) => labels
                .filter(|&x| lattice.leq(a, x) && lattice.leq(x, b))
                .collect(),
            Grad::Set(bits) => labels.filter(|x| bits >> x.0 & 1 == 1).collect(),
            Grad::Unknown => labels.collect(),
        }
    }

    /// The notation for exactly these labels.
    pub fn of_members(lattice: &Lattice, members: &[Label], spelling: Spelling) -> Result<Grad> {
        let mut members = members.to_vec();
        members.sort();
        members.dedup();
        let &first = members
            .first()
            .ok_or_else(|| Error::new("a gradual label cannot be empty"))?;
        // If they are an interval, these are its ends.
        let low = members
            .iter()
            .fold(first, |a, &b| if lattice.leq(b, a) { b } else { a });
        let high = members
            .iter()
            .fold(first, |a, &b| if lattice.leq(a, b) { b } else { a });
        let hull = match members.len() == lattice.size() {
            true => Grad::unknown(lattice),
            false => Grad::between(lattice, low, high),
        };
        let allowed = spelling == Spelling::Interval || !matches!(hull, Grad::Interval(..));
        if allowed && hull.members(lattice) == members {
            Ok(hull)
        } else {
            lattice.allow_sets()?;
            Ok(Grad::Set(members.iter().fold(0, |bits, x| bits | 1 << x.0)))
        }
    }

    /// The same set in another spelling.
    pub fn respell(self, lattice: &Lattice, spelling: Spelling) -> Grad {
        match (self, spelling) {
            (Grad::Interval(..), Spelling::Set) | (Grad::Set(_), Spelling::Interval) => {
                Grad::of_members(lattice, &self.members(lattice), spelling).unwrap_or(self)
            }
            _ => self,
        }
    }
}

impl Lattice {
    /// The labels that a source program may use: each static one, and `?`.
    pub fn flat_labels(&self) -> Vec<Grad> {
        self.labels()
            .map(Grad::Known)
            .chain((self.size() > 1).then_some(Grad::Unknown))
            .collect()
    }

    /// Refuses a lattice that is too large for arbitrary sets of its labels.
    pub fn allow_sets(&self) -> Result<()> {
        if self.size() <= limits::SET_LABELS {
            return Ok(());
        }
        let (n, limit) = (self.size(), limits::SET_LABELS);
        Err(Error::new(format!(
            "{n} labels have 2^{n} - 1 non-empty sets, which is too many: the limit for sets is {limit} \
             labels"
        )))
    }
}
