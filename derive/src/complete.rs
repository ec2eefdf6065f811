//! Completes an abstraction for a predicate on two labels.
//!
//! The interior of `P(x, y)` is α of the two projections of the pairs that satisfy P. α forgets nothing if
//! both are elements already. The completion is the least family for which that is always so.

use crate::{Abstraction, Family, family::CUSTOM_ELEMENTS, listing::bits_of};
use agt_spec::{
    Error, Grad, Label, Lattice, Result, Source, Value,
    lattice::select,
    limits::count,
    notation::in_quotes,
    rules::{Lifting, Machine, Operator, Rules, Sort},
};
use itertools::{Itertools, iproduct};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// A `gamma` clause is tried on every lattice up to this size.
const TRIED_LABELS: usize = 7;

/// The conditions that a short `gamma` clause is made of. `$` is a parameter of its own.
const CONDITIONS: [&str; 8] = [
    "$ <= x",
    "x <= $",
    "x /\\ $ = bot",
    "x \\/ $ = top",
    "x != $",
    "not $ <= x",
    "not x <= $",
    "x /\\ $ != bot",
];
const PARAMETERS: [&str; 3] = ["a", "b", "c"];

/// A set of labels, as the bits of a `u64`.
type Set = u64;

/// Why the completion has a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    /// It is what the judgment on two sets leaves of the first.
    Left,
    /// It is what that leaves of the second.
    Right,
    /// It is the intersection of two sets.
    Intersection,
}

/// A set that the completion adds.
#[derive(Clone, Debug)]
pub struct Addition {
    /// Its labels.
    pub set: Vec<Label>,
    /// How it comes from two sets that were there before it.
    pub need: Need,
    /// The smallest two that it comes from.
    pub from: [Vec<Label>; 2],
}

/// An abstraction and a predicate to complete it for.
pub struct Completion<'a> {
    rules: &'a Rules,
    family: &'a Family,
    predicate: usize,
}

/// The completion on one lattice.
pub struct Completed {
    /// The sets that are neither a singleton nor the whole lattice.
    pub sets: Vec<Vec<Label>>,
    /// Those among them that are new, in the order in which they were needed.
    pub added: Vec<Addition>,
}

/// A `gamma` clause that gives the completion on every lattice that was tried.
pub struct ShortForm {
    /// The clause.
    pub clause: String,
    /// Those lattices, in words.
    pub tried: String,
    /// The built-in family that has the same sets there, if one has.
    pub built_in: Option<Family>,
}

/// An element, with the labels that the predicate relates to some label of it, on either side.
struct Element {
    set: Set,
    before: Set,
    after: Set,
}

fn members(lattice: &Lattice, set: Set) -> Vec<Label> {
    lattice
        .labels()
        .filter(|label| set >> label.0 & 1 == 1)
        .collect()
}

fn proper(lattice: &Lattice, sets: impl IntoIterator<Item = Vec<Label>>) -> Vec<Vec<Label>> {
    let is_proper = |set: &Vec<Label>| 1 < set.len() && set.len() < lattice.size();
    sets.into_iter()
        .filter(is_proper)
        .sorted_by_cached_key(|set| (set.len(), set.clone()))
        .dedup()
        .collect()
}

impl<'a> Completion<'a> {
    /// The operator must be a predicate on two labels.
    pub fn new(rules: &'a Rules, family: &'a Family, op: &Operator) -> Result<Completion<'a>> {
        match (op.lifting, &op.args[..], &op.result) {
            (Lifting::Lifted(predicate), [Sort::Label, Sort::Label], Sort::Truth) => {
                Ok(Completion {
                    rules,
                    family,
                    predicate,
                })
            }
            _ => Err(Error::new(format!(
                "`{}` is no static predicate on two labels, so it has no completion",
                op.name
            ))),
        }
    }

    /// Completes the abstraction on a lattice, in rounds. Each adds what the sets of the earlier ones need.
    pub fn on(&self, lattice: &Arc<Lattice>) -> Result<Completed> {
        lattice.allow_sets()?;
        let too_many = || {
            Error::new(format!(
                "on {}, the completion has more elements than the limit of {}",
                lattice.name(),
                count(CUSTOM_ELEMENTS)
            ))
        };
        let start = Abstraction::new(lattice.clone(), self.family)?;
        if start.size() > CUSTOM_ELEMENTS as u128 {
            return Err(too_many());
        }
        let machine = Machine::new(self.rules, lattice);
        let holds = |&(a, b): &(Label, Label)| {
            Value::is_positive(&machine.call(
                self.predicate,
                &[Grad::Known(a).into(), Grad::Known(b).into()],
            ))
        };
        let related = iproduct!(lattice.labels(), lattice.labels())
            .filter(holds)
            .collect_vec();
        let element = |set: Set| Element {
            set,
            before: bits_of(
                related
                    .iter()
                    .filter(|(_, b)| set >> b.0 & 1 == 1)
                    .map(|&(a, _)| a),
            ),
            after: bits_of(
                related
                    .iter()
                    .filter(|(a, _)| set >> a.0 & 1 == 1)
                    .map(|&(_, b)| b),
            ),
        };
        let mut elements = start
            .elements()
            .iter()
            .map(|&g| element(bits_of(start.gamma(g).iter().copied())))
            .collect_vec();
        let mut known: FxHashSet<Set> = elements
            .iter()
            .map(|element| element.set)
            .chain([0])
            .collect();
        let (mut added, mut settled) = (vec![], 0);
        while settled < elements.len() {
            // For each missing set, the least of the reasons for it. A judgment counts before an intersection.
            let mut missing = FxHashMap::default();
            for (i, j) in iproduct!(0..elements.len(), 0..elements.len())
                .filter(|&(i, j)| i.max(j) >= settled)
            {
                let (x, y) = (&elements[i], &elements[j]);
                for (set, need) in [
                    (x.set & y.before, Need::Left),
                    (y.set & x.after, Need::Right),
                    (x.set & y.set, Need::Intersection),
                ] {
                    if !known.contains(&set) {
                        let reason = (
                            need == Need::Intersection,
                            x.set.count_ones() + y.set.count_ones(),
                            i,
                            j,
                            need,
                        );
                        missing
                            .entry(set)
                            .and_modify(|least| *least = reason.min(*least))
                            .or_insert(reason);
                    }
                }
                if elements.len() + missing.len() > CUSTOM_ELEMENTS {
                    return Err(too_many());
                }
            }
            settled = elements.len();
            for (set, (.., i, j, need)) in missing
                .into_iter()
                .sorted_by_key(|&(set, reason)| (reason, set))
            {
                added.push(Addition {
                    set: members(lattice, set),
                    need,
                    from: [i, j].map(|k| members(lattice, elements[k].set)),
                });
                elements.push(element(set));
                known.insert(set);
            }
        }
        Ok(Completed {
            sets: proper(
                lattice,
                elements.iter().map(|element| members(lattice, element.set)),
            ),
            added,
        })
    }

    /// The shortest clause that gives the completion on a lattice and on all the small ones, if there is one.
    pub fn short_form(
        &self,
        lattice: &Arc<Lattice>,
        completed: &Completed,
    ) -> Result<Option<ShortForm>> {
        if self.family.names_labels(self.rules) {
            return Ok(None);
        }
        let mut expected = vec![];
        for small in select(&format!("upto:{TRIED_LABELS}"), false)?
            .lattices
            .into_iter()
            .map(Arc::new)
        {
            // Where the given family is not closed under intersection, there is nothing to complete.
            expected.extend(
                self.on(&small)
                    .ok()
                    .map(|completed| (small, completed.sets)),
            );
        }
        let tried = format!(
            "{} and {} lattices of up to {TRIED_LABELS} labels",
            lattice.name(),
            count(expected.len())
        );
        expected.push((lattice.clone(), completed.sets.clone()));
        let fits = |family: &Family| {
            expected.iter().all(|(lattice, sets)| {
                family
                    .sets(lattice)
                    .is_ok_and(|own| proper(lattice, own.into_iter().map(|(set, _)| set)) == *sets)
            })
        };
        let built_in = [Family::Flat, Family::Interval].into_iter().find(fits);
        for clause in short_clauses() {
            if fits(&Family::custom(
                Source::new("completion", &clause),
                self.rules.language().rules(),
            )?) {
                return Ok(Some(ShortForm {
                    clause,
                    tried,
                    built_in,
                }));
            }
        }
        Ok(None)
    }
}

/// Every clause of up to three conditions, the shorter ones first. The very first adds no set at all.
fn short_clauses() -> impl Iterator<Item = String> {
    let chosen = (1..=PARAMETERS.len())
        .flat_map(|length| CONDITIONS.into_iter().combinations_with_replacement(length));
    std::iter::once(vec!["x = $"])
        .chain(chosen)
        .map(|conditions| {
            let guard = conditions
                .iter()
                .zip(PARAMETERS)
                .map(|(condition, name)| condition.replace('$', name))
                .join(", ");
            format!(
                "gamma set({}) = {{x | {guard}}}",
                PARAMETERS[..conditions.len()].join(", ")
            )
        })
}

/// A `gamma` clause for each of some sets, with its labels by name.
pub fn listing(lattice: &Lattice, sets: &[Vec<Label>]) -> String {
    let clause = |(number, set): (usize, &Vec<Label>)| {
        let outside = set
            .iter()
            .map(|&label| format!("x != {}", in_quotes(lattice.name_of(label))))
            .join(", ");
        format!("gamma set{}() = {{x | not ({outside})}}\n", number + 1)
    };
    if sets.is_empty() {
        short_clauses().take(1).join("") + "\n"
    } else {
        sets.iter().enumerate().map(clause).join("")
    }
}
