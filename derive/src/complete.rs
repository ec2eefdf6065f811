//! Completes an abstraction for a predicate or an operator on labels.
//!
//! The interior of `P(x, y)` is α of each projection of the pairs that satisfy P, and the lifting of
//! an operator is α of its set of results. α forgets nothing if those sets are elements already. The
//! completion is the least family for which that is always so.

use crate::{Abstraction, Family, family::CUSTOM_ELEMENTS, listing::bits_of};
use agt_spec::{
    Error, Grad, Label, Lattice, Result, Rules, Source, Value,
    lattice::select,
    limits::{count, product},
    notation::in_quotes,
    rules::{Machine, Operator, Sort},
};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// A `gamma` clause is tried on every lattice up to this size.
const TRIED_LABELS: usize = 7;

/// Choices of labels or of elements, one for each argument, that are tried.
const CHOICES: u128 = 20_000_000;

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
    /// It is what a judgment on some sets leaves of the one at this position.
    Side(usize),
    /// It is an operator's set of results on some sets.
    Results,
    /// It is the intersection of two sets.
    Intersection,
}

/// A set that the completion adds.
#[derive(Clone, Debug)]
pub struct Addition {
    /// Its labels.
    pub set: Vec<Label>,
    /// How it comes from sets that were there before it.
    pub need: Need,
    /// The smallest sets that it comes from.
    pub from: Vec<Vec<Label>>,
}

/// An abstraction and a definition to complete it for.
pub struct Completion<'a> {
    rules: &'a Rules,
    family: &'a Family,
    definition: usize,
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

/// Static arguments on which the definition holds or is defined.
struct Row {
    args: Vec<Label>,
    /// For each need, the label that the row puts into its set.
    gives: Vec<Label>,
}

/// Why a set is missing. The least reason is the one that is shown.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Reason {
    is_intersection: bool,
    size: u32,
    /// The positions of the sets that it comes from.
    from: Vec<usize>,
    need: Need,
}

/// The search for the sets that some elements need.
struct Round<'a> {
    elements: &'a [Set],
    /// How many of them earlier rounds have tried with each other.
    settled: usize,
    needs: &'a [Need],
    arity: usize,
    known: FxHashSet<Set>,
    missing: FxHashMap<Set, Reason>,
}

impl Round<'_> {
    fn note(&mut self, set: Set, need: Need, from: &[usize]) {
        if self.known.contains(&set) || self.known.len() + self.missing.len() > CUSTOM_ELEMENTS + 1
        {
            return;
        }
        let size = from.iter().map(|&i| self.elements[i].count_ones()).sum();
        let reason = Reason {
            is_intersection: need == Need::Intersection,
            size,
            from: from.into(),
            need,
        };
        if self.missing.get(&set).is_none_or(|least| reason < *least) {
            self.missing.insert(set, reason);
        }
    }

    /// Tries each element as the next argument. The rows are those within the elements chosen so far.
    fn extend(&mut self, chosen: &mut Vec<usize>, rows: &[&Row]) {
        let (place, elements) = (chosen.len(), self.elements);
        if place + 1 < self.arity {
            for (position, set) in elements.iter().enumerate() {
                let within = rows
                    .iter()
                    .copied()
                    .filter(|row| set >> row.args[place].0 & 1 == 1)
                    .collect_vec();
                chosen.push(position);
                self.extend(chosen, &within);
                chosen.pop();
            }
            return;
        }
        let first = if chosen.iter().any(|&position| position >= self.settled) {
            0
        } else {
            self.settled
        };
        for (number, &need) in self.needs.iter().enumerate() {
            let mut by_label: [Set; Set::BITS as usize] = [0; _];
            rows.iter()
                .for_each(|row| by_label[row.args[place].index()] |= 1 << row.gives[number].0);
            for (position, &set) in elements.iter().enumerate().skip(first) {
                let (mut needed, mut left) = (0, set);
                while left != 0 {
                    needed |= by_label[left.trailing_zeros() as usize];
                    left &= left - 1;
                }
                chosen.push(position);
                self.note(needed, need, chosen);
                chosen.pop();
            }
        }
    }

    fn intersect(&mut self) {
        for later in self.settled..self.elements.len() {
            for earlier in 0..later {
                self.note(
                    self.elements[earlier] & self.elements[later],
                    Need::Intersection,
                    &[earlier, later],
                );
            }
        }
    }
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
    /// The operator must come from a static definition on labels.
    pub fn new(rules: &'a Rules, family: &'a Family, op: &Operator) -> Result<Completion<'a>> {
        match op
            .definition()
            .filter(|_| !op.on_types() && op.result != Sort::Type)
        {
            Some(definition) => Ok(Completion {
                rules,
                family,
                definition,
            }),
            None => Err(Error::new(format!(
                "`{}` is no static predicate or operator on labels, so it has no completion",
                op.name
            ))),
        }
    }

    fn rows(&self, lattice: &Lattice, arity: usize) -> Vec<Row> {
        let machine = Machine::new(self.rules, lattice);
        let row = |args: Vec<Label>| {
            let gives = match machine.call(
                self.definition,
                &args.iter().map(|&a| Grad::Known(a).into()).collect_vec(),
            )? {
                Value::Truth(holds) => holds.then(|| args.clone())?,
                result => vec![result.into_label()?.known()?],
            };
            Some(Row { args, gives })
        };
        itertools::repeat_n(lattice.labels(), arity)
            .multi_cartesian_product()
            .filter_map(row)
            .collect()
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
        let definition = &self.rules.definitions()[self.definition];
        let arity = definition.args.len();
        let allow = |choices: usize| match product(vec![choices; arity]) <= CHOICES {
            true => Ok(()),
            false => Err(Error::new(format!(
                "on {}, the completion tries more arguments than the limit of {}",
                lattice.name(),
                count(CHOICES)
            ))),
        };
        let needs = if definition.result == Sort::Truth {
            (0..arity).map(Need::Side).collect()
        } else {
            vec![Need::Results]
        };
        let mut elements = start
            .elements()
            .iter()
            .map(|&g| bits_of(start.gamma(g).iter().copied()))
            .collect_vec();
        allow(elements.len())?;
        let rows = self.rows(lattice, arity);
        let (mut added, mut settled) = (vec![], 0);
        while settled < elements.len() {
            allow(elements.len())?;
            let known = elements.iter().copied().chain([0]).collect();
            let mut round = Round {
                elements: &elements,
                settled,
                needs: &needs,
                arity,
                known,
                missing: FxHashMap::default(),
            };
            round.extend(&mut vec![], &rows.iter().collect_vec());
            round.intersect();
            let missing = round
                .missing
                .into_iter()
                .map(|(set, reason)| (reason, set))
                .sorted()
                .collect_vec();
            if elements.len() + missing.len() > CUSTOM_ELEMENTS {
                return Err(too_many());
            }
            settled = elements.len();
            for (Reason { need, from, .. }, set) in missing {
                let from = from
                    .iter()
                    .map(|&position| members(lattice, elements[position]))
                    .collect();
                added.push(Addition {
                    set: members(lattice, set),
                    need,
                    from,
                });
                elements.push(set);
            }
        }
        Ok(Completed {
            sets: proper(lattice, elements.iter().map(|&set| members(lattice, set))),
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
                &self.rules.language().rules(),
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
