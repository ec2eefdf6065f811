//! An operator loses nothing: its result stands for just the results of what its arguments stand for.

use super::{Tabulated, is_composition, of_composition};
use crate::{Exhibit, Property, Searched, Subject, Tally, lifted, sweep};
use agt_derive::{Derived, Solver, plain};
use agt_spec::{
    Value,
    rules::{Machine, Operator},
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use std::{collections::BTreeSet, rc::Rc};

/// Static pairs that one piece of random evidence may stand for.
const PAIRS: u128 = 2000;

/// The static pairs that evidence stands for, with static values numbered as they are met.
struct Meanings<'a> {
    derived: &'a Derived,
    solver: Solver<'a>,
    predicate: usize,
    numbers: FxHashMap<Value, u32>,
    known: FxHashMap<Value, Rc<[(u32, u32)]>>,
}

impl Meanings<'_> {
    fn of(&mut self, evidence: &Value) -> Rc<[(u32, u32)]> {
        if !self.known.contains_key(evidence) {
            let machine = Machine::new(self.derived.rules(), self.derived.lattice());
            let mut number = |value: &Value| {
                let next = self.numbers.len() as u32;
                *self.numbers.entry(value.clone()).or_insert(next)
            };
            let pairs = plain::gamma(self.derived.abstraction(), evidence.parts())
                .filter(|pair| Value::is_positive(&machine.call(self.predicate, pair)));
            let pairs = pairs
                .map(|pair| (number(&pair[0]), number(&pair[1])))
                .sorted()
                .collect();
            self.known.insert(evidence.clone(), pairs);
        }
        self.known[evidence].clone()
    }

    /// The unknown type stands for infinitely many pairs. So the outer types are enumerated to a
    /// depth, and the solver says whether any middle one relates them.
    fn check_to_a_depth(
        &self,
        op: &Operator,
        args: &[Value],
        result: &Option<Value>,
        tally: &mut Tally,
    ) -> Option<()> {
        let (derived, [first, second]) = (self.derived, [args[0].parts(), args[1].parts()]);
        let ends = [first[0].clone(), second[1].clone()];
        let depth = (0..=1)
            .rev()
            .find(|&depth| plain::work_to(derived, &ends, depth) <= PAIRS)?;
        let machine = Machine::new(derived.rules(), derived.lattice());
        tally.case(result.is_some());
        for pair in plain::gamma_to(derived, &ends, depth) {
            let through = [
                (pair[0].clone(), first[1].clone()).into(),
                (second[0].clone(), pair[1].clone()).into(),
            ];
            let is_composed = self.solver.apply_or_record(op, &through).is_some();
            let is_within = result
                .as_ref()
                .is_some_and(|result| derived.is_within(&Value::Evidence(pair.clone()), result));
            if is_composed
                != (is_within && Value::is_positive(&machine.call(self.predicate, &pair)))
            {
                let (result, pair) = (
                    derived.lattice().brief(result),
                    derived.lattice().brief(&pair[..]),
                );
                let [own, other] = if is_composed {
                    ["lacks", "has"]
                } else {
                    ["stands for", "lacks"]
                };
                tally.fail(Exhibit::Args(op.name.clone(), args.into()), format!("their composition, {result}, {own} ({pair}), which the relational composition {other}"));
            }
        }
        Some(())
    }

    fn check(&mut self, op: &Operator, args: &[Value], result: &Option<Value>, tally: &mut Tally) {
        if !is_composition(op) {
            return lifted::check_exact(self.derived, op, args, result, tally);
        } else if args.iter().chain(result).any(Value::has_unknown_type) {
            return self
                .check_to_a_depth(op, args, result, tally)
                .unwrap_or_else(|| tally.case(false));
        }
        let (first, second) = (self.of(&args[0]), self.of(&args[1]));
        let onward = |b: u32| {
            second[second.partition_point(|pair| pair.0 < b)..]
                .iter()
                .take_while(move |pair| pair.0 == b)
        };
        let composed: BTreeSet<(u32, u32)> = first
            .iter()
            .flat_map(|&(a, b)| onward(b).map(move |&(_, c)| (a, c)))
            .collect();
        let claimed: BTreeSet<(u32, u32)> = result
            .iter()
            .flat_map(|result| self.of(result).to_vec())
            .collect();
        tally.case(!composed.is_empty() || result.is_some());
        let lattice = self.derived.lattice();
        let name = |number: u32| {
            self.numbers
                .iter()
                .find(|(_, own)| **own == number)
                .map_or(String::new(), |(value, _)| lattice.brief(value))
        };
        let why = match composed.symmetric_difference(&claimed).next() {
            Some(pair) if claimed.contains(pair) => format!(
                "stands for ({}, {}), which the relational composition lacks",
                name(pair.0),
                name(pair.1)
            ),
            Some(pair) => {
                format!(
                    "lacks ({}, {}), which the relational composition has",
                    name(pair.0),
                    name(pair.1)
                )
            }
            None if composed.is_empty() && result.is_some() => {
                "is defined, though the relational composition is empty".into()
            }
            None => return,
        };
        tally.fail(
            Exhibit::Args(op.name.clone(), args.into()),
            format!("their composition, {}, {why}", lattice.brief(result)),
        );
    }
}

pub(crate) fn forward_completeness(subject: &Subject) -> Searched {
    of_composition(subject, Property::ForwardCompleteness, |law, operators| {
        let derived = law.derived;
        let meanings = |op: &Operator| Meanings {
            derived,
            solver: derived.solver(),
            predicate: op.definition().unwrap_or_default(),
            numbers: FxHashMap::default(),
            known: FxHashMap::default(),
        };
        let full = |op: &Operator, Tabulated { table, results }: &Tabulated| {
            sweep(subject.options.shard, table.rows(), 8192, |rows| {
                let (mut meanings, mut tally) = (meanings(op), Tally::default());
                for row in rows {
                    meanings.check(op, &table.args(row), &results[row as usize], &mut tally);
                    if tally.found.is_some() {
                        break;
                    }
                }
                tally
            })
        };
        law.search(operators, full, |op, sampler, depth, tally| {
            let small = |args: &Vec<Value>| {
                args.iter()
                    .all(|arg| plain::work(derived.abstraction(), arg.parts()) <= PAIRS)
            };
            let args = (0..=depth)
                .rev()
                .flat_map(|depth| [depth; 5])
                .filter_map(|depth| {
                    if is_composition(op) {
                        sampler.evidence(op, depth, 2)
                    } else {
                        sampler.arguments(op, depth)
                    }
                })
                .find(small)?;
            meanings(op).check(op, &args, &(law.apply)(sampler.solver, op, &args), tally);
            Some(())
        })
    })
}
