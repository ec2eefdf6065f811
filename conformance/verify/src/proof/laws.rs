//! The laws of `spec/coq/Common/Laws.v`, checked on all the reachable evidence.

use super::reachable::{Piece, Reachable, bits_of};
use agt_interp::labels::{Flat, LabelRules};
use agt_spec::{Grad, Label};
use fixedbitset::FixedBitSet;
use itertools::{Itertools, iproduct};
use std::sync::Arc;

/// A group of laws, under its name in Coq.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[allow(missing_docs)]
pub enum Law {
    Sound,
    Monotone,
    KeepsSecrets,
    CheckKeepsSecrets,
    LowRises,
}

/// The number of instances that were checked, or the first that is false.
type Checked = Result<u64, String>;

/// Checks every instance. Each gives its flaw in words, if it has one.
fn every<I>(instances: impl Iterator<Item = I>, flaw: impl Fn(I) -> Option<String>) -> Checked {
    let mut cases = 0;
    for instance in instances {
        flaw(instance).map_or(Ok(()), Err)?;
        cases += 1;
    }
    Ok(cases)
}

fn is_subset(inner: u64, outer: u64) -> bool {
    inner & !outer == 0
}

impl Law {
    /// Its name.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// What it says.
    pub fn statement(self) -> &'static str {
        match self {
            Law::Sound => "evidence stands for some pair, and stays within its judgment",
            Law::Monotone => "less precise evidence gives a defined, less precise result",
            Law::KeepsSecrets => "composition and join keep secrets",
            Law::CheckKeepsSecrets => "under a secret pc, only a secret passes the upgrade check",
            Law::LowRises => "composition never makes evidence less secret",
        }
    }

    pub(super) fn check(self, all: &Reachable) -> Checked {
        match self {
            Law::Sound => Ok(all.inhabited()?
                + all.interiors_within()?
                + all.narrowing()?
                + all.joins_within()?),
            Law::Monotone => Ok(all.interiors_monotone()? + all.operators_monotone()?),
            Law::KeepsSecrets => all.keeps_secrets(),
            Law::CheckKeepsSecrets => all.check_keeps_secrets(),
            Law::LowRises => all.low_rises(),
        }
    }
}

impl Reachable {
    fn pairs(&self) -> impl Iterator<Item = (Piece, Piece)> {
        iproduct!(self.pieces(), self.pieces())
    }

    fn members(&self, set: u64) -> impl Iterator<Item = Label> + Clone {
        self.lattice()
            .labels()
            .filter(move |label| set >> label.0 & 1 == 1)
    }

    fn is_precise(&self, piece: Piece, looser: Piece) -> bool {
        let (inner, outer) = (self.sets[piece], self.sets[looser]);
        is_subset(inner.left, outer.left) && is_subset(inner.right, outer.right)
    }

    fn is_within(&self, piece: Piece, g: Grad, h: Grad) -> bool {
        let holds = |g: Grad, set: u64| g.known().is_none_or(|label| is_subset(set, 1 << label.0));
        holds(g, self.sets[piece].left) && holds(h, self.sets[piece].right)
    }

    fn equation(&self, first: Piece, sign: &str, second: Piece, result: Piece) -> String {
        format!(
            "{} {sign} {} is {}",
            self.show(first),
            self.show(second),
            self.show(result)
        )
    }

    fn inhabited(&self) -> Checked {
        every(self.pieces(), |piece| {
            let mut pairs = iproduct!(
                self.members(self.sets[piece].left),
                self.members(self.sets[piece].right)
            );
            (!pairs.any(|(a, b)| self.lattice().leq(a, b)))
                .then(|| format!("{} stands for no pair", self.show(piece)))
        })
    }

    fn interiors_within(&self) -> Checked {
        let source = Flat(Arc::new(self.lattice().clone()));
        every(self.interiors.iter(), |&(g, h, interior)| {
            let is_right =
                interior.map_or(!source.flows(g, h), |piece| self.is_within(piece, g, h));
            (!is_right).then(|| {
                format!(
                    "the interior of {} is no evidence for it",
                    self.lattice().brief(&[g, h][..])
                )
            })
        })
    }

    fn narrowing(&self) -> Checked {
        every(self.pairs(), |(first, second)| {
            let result = self.compositions[first][second]?;
            let narrows = is_subset(self.sets[result].left, self.sets[first].left)
                && is_subset(self.sets[result].right, self.sets[second].right);
            (!narrows)
                .then(|| self.equation(first, "∘", second, result) + ", which has a wider side")
        })
    }

    /// It is enough to try each side at the most precise source label that holds it.
    fn joins_within(&self) -> Checked {
        let source = Flat(Arc::new(self.lattice().clone()));
        let join = |x: Grad, y: Grad| {
            let [x, y] = [x, y].map(|g| g.known().map_or(Grad::Unknown, Grad::Known));
            source.join(x, y)
        };
        every(self.pairs(), |(first, second)| {
            let (x, y, result) = (
                self.evidence[first],
                self.evidence[second],
                self.joins[first][second],
            );
            (!self.is_within(result, join(x.left, y.left), join(x.right, y.right))).then(|| {
                self.equation(first, "∨", second, result)
                    + ", which is outside the join of the types"
            })
        })
    }

    fn loosens(&self, result: Option<Piece>, looser: Option<Piece>) -> bool {
        result.is_none_or(|result| looser.is_some_and(|looser| self.is_precise(result, looser)))
    }

    fn interiors_monotone(&self) -> Checked {
        let forgets = |g: Grad, looser: Grad| g == looser || looser == Grad::Unknown;
        let pairs = iproduct!(&self.interiors, &self.interiors);
        every(
            pairs.filter(|(one, other)| forgets(one.0, other.0) && forgets(one.1, other.1)),
            |(one, other)| {
                let judgment =
                    |(g, h, _): &(Grad, Grad, Option<Piece>)| self.lattice().brief(&[*g, *h][..]);
                (!self.loosens(one.2, other.2)).then(|| {
                    format!(
                        "the interior of {} is not within that of {}",
                        judgment(one),
                        judgment(other)
                    )
                })
            },
        )
    }

    /// Precision is transitive, so it is enough to loosen one argument at a time, by a least step.
    fn operators_monotone(&self) -> Checked {
        let strictly_above = |piece| {
            self.pieces()
                .filter(|&other| other != piece && self.is_precise(piece, other))
                .collect()
        };
        let above: Vec<FixedBitSet> = self.pieces().map(strictly_above).collect();
        let steps = self.pieces().flat_map(|piece| {
            let mut least = above[piece].clone();
            above[piece]
                .ones()
                .for_each(|between| least.difference_with(&above[between]));
            least.into_ones().map(move |looser| (piece, looser))
        });
        every(
            iproduct!(steps, self.pieces()),
            |((piece, looser), other)| {
                let is_monotone = self.loosens(
                    self.compositions[piece][other],
                    self.compositions[looser][other],
                ) && self.loosens(
                    self.compositions[other][piece],
                    self.compositions[other][looser],
                ) && self
                    .is_precise(self.joins[piece][other], self.joins[looser][other])
                    && self.is_precise(self.joins[other][piece], self.joins[other][looser]);
                (!is_monotone).then(|| {
                    let [piece, looser, other] =
                        [piece, looser, other].map(|piece| self.show(piece));
                    format!(
                        "beside {other}, {looser} does not give a less precise result than {piece}"
                    )
                })
            },
        )
    }

    /// For each piece, the observers from whom it is secret: those that no label of its right side flows to.
    fn hidden_from(&self) -> Vec<u64> {
        let lattice = self.lattice();
        let hides = |right: u64, observer: Label| {
            self.members(right)
                .all(|label| !lattice.leq(label, observer))
        };
        self.sets
            .iter()
            .map(|sets| {
                bits_of(
                    lattice
                        .labels()
                        .filter(|&observer| hides(sets.right, observer)),
                )
            })
            .collect()
    }

    /// One of the observers in a set who is missing from another.
    fn let_in(&self, before: u64, after: u64) -> Option<String> {
        (!is_subset(before, after)).then(|| {
            self.lattice()
                .brief(&Label((before & !after).trailing_zeros() as u16))
        })
    }

    fn keeps_secrets(&self) -> Checked {
        let hidden = self.hidden_from();
        let composing = every(self.pairs(), |(first, second)| {
            let result = self.compositions[first][second]?;
            let observer = self.let_in(hidden[first], hidden[result])?;
            let equation = self.equation(first, "∘", second, result);
            Some(format!(
                "{equation}: the first is secret from an observer at {observer}, and the result is not"
            ))
        })?;
        let joining = every(self.pairs(), |(first, second)| {
            let result = self.joins[first][second];
            let observer = self.let_in(hidden[first] | hidden[second], hidden[result])?;
            let equation = self.equation(first, "∨", second, result);
            Some(format!(
                "{equation}: an operand is secret from an observer at {observer}, and the result is not"
            ))
        })?;
        Ok(composing + joining)
    }

    fn lows(&self) -> Vec<Label> {
        let lattice = self.lattice();
        self.sets
            .iter()
            .map(|sets| {
                self.members(sets.right)
                    .fold(lattice.top(), |a, b| lattice.meet(a, b))
            })
            .collect_vec()
    }

    fn check_keeps_secrets(&self) -> Checked {
        let (hidden, low) = (self.hidden_from(), self.lows());
        every(
            self.pairs()
                .filter(|&(pc, held)| self.lattice().leq(low[pc], low[held])),
            |(pc, held)| {
                let observer = self.let_in(hidden[pc], hidden[held])?;
                let [pc, held] = [pc, held].map(|piece| self.show(piece));
                Some(format!(
                    "the pc {pc} is secret from an observer at {observer}, and may overwrite {held}, which is not"
                ))
            },
        )
    }

    fn low_rises(&self) -> Checked {
        let low = self.lows();
        every(self.pairs(), |(first, second)| {
            let result = self.compositions[first][second]
                .filter(|&result| !self.lattice().leq(low[first], low[result]))?;
            let forgotten = self.lattice().brief(&low[first]);
            Some(format!(
                "{}, which forgets that the value is at least {forgotten}",
                self.equation(first, "∘", second, result)
            ))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use agt_derive::Family;
    use agt_spec::Lattice;

    fn reachable(lattice: &str, family: &Family) -> Reachable {
        Reachable::new(&Arc::new(Lattice::parse(lattice).unwrap()), family, 1000)
            .unwrap()
            .unwrap()
    }

    fn piece(all: &Reachable, text: &str) -> Piece {
        all.pieces().find(|&piece| all.show(piece) == text).unwrap()
    }

    #[test]
    fn intervals_obey_every_law() {
        let all = reachable("n5", &Family::Interval);
        for law in [
            Law::Sound,
            Law::Monotone,
            Law::KeepsSecrets,
            Law::CheckKeepsSecrets,
            Law::LowRises,
        ] {
            assert!(law.check(&all).unwrap() > 100);
        }
    }

    #[test]
    fn other_abstractions_break_the_laws_on_secrets() {
        let flat = reachable("three", &Family::Flat);
        assert!(Law::KeepsSecrets.check(&flat).is_err() && Law::LowRises.check(&flat).is_err());
        // {A,B} is secret from L, and its meet is L.
        let mut sets = reachable("diamond", &Family::Interval);
        let pc = piece(&sets, "<L,A>");
        sets.sets[pc].right = 0b0110;
        assert!(Law::CheckKeepsSecrets.check(&sets).is_err());
    }

    #[test]
    fn a_wrong_entry_in_any_table_is_caught() {
        type Fault = fn(&mut Reachable, Piece, Piece);
        let faults: [(Law, Fault); 8] = [
            (Law::Sound, |all, known, _| all.sets[known].right = 0),
            (Law::Sound, |all, _, _| all.interiors[0].2 = None),
            (Law::Sound, |all, known, unknown| {
                all.compositions[known][known] = Some(unknown)
            }),
            (Law::Sound, |all, known, unknown| {
                all.joins[known][known] = unknown
            }),
            (Law::Monotone, |all, known, _| {
                all.interiors.last_mut().unwrap().2 = Some(known)
            }),
            (Law::Monotone, |all, _, unknown| {
                all.compositions[unknown][unknown] = None
            }),
            (Law::Monotone, |all, known, unknown| {
                all.joins[unknown][unknown] = known
            }),
            (Law::KeepsSecrets, |all, known, unknown| {
                all.joins[unknown][known] = unknown
            }),
        ];
        for (law, plant) in faults {
            let mut all = reachable("three", &Family::Interval);
            let (known, unknown) = (piece(&all, "<M,M>"), piece(&all, "<?,?>"));
            plant(&mut all, known, unknown);
            assert!(law.check(&all).is_err(), "{law:?}");
        }
    }
}
