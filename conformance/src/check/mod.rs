//! Hand-written operators, or a file's candidate rules, against the derived ones.

mod compare;
mod example;
mod programs;
mod proofs;

use agt_derive::{Derived, Family, Table};
use agt_harness::{Progress, Shard, pieces};
use agt_model::written::{self, Written};
use agt_spec::{
    Error, Language, Lattice, Result, Rules,
    rules::{Lifting, Operator},
};
use compare::{Comparison, Tally};
pub use example::Example;
use itertools::{Itertools, iproduct};
pub use programs::{Difference, Ending, Endings, ProgramCheck, ProgramEntry};
pub use proofs::Ruling;
use rayon::prelude::*;
use std::sync::Arc;

/// Rows in the table of one label operator, for each shard, above which it is sampled.
pub const ROWS: u64 = 1_000_000_000;
/// How many times more rows are sampled where the bit-set tables make them cheap.
const LISTED_SAMPLES: u64 = 30;
/// Progress units in checking one abstraction of one lattice.
const UNITS: u64 = 1 << 40;

/// Gives the operators to check, for a lattice and an abstraction.
pub type Implementation<'a> =
    &'a (dyn Fn(&Language, &Arc<Lattice>, &Family) -> Result<Box<dyn Written>> + Sync);

/// What to check.
pub struct Check<'a> {
    /// The static definitions, and any candidate rules.
    pub rules: Arc<Rules>,
    /// The abstractions.
    pub families: Vec<Family>,
    /// The operators' names. None means all that there is something to check against.
    pub operators: Vec<String>,
    /// The hand-written operators, or `None` for the candidate rules.
    pub written: Option<Implementation<'a>>,
    /// Rows of an operator's exhaustive table on types, over all lattices together.
    pub budget: u64,
    /// Deeper types sampled for an operator, over all lattices together, and rows of each large table on labels.
    pub samples: u64,
    /// Rows of a table on labels above which it is sampled, for each shard. With `None` it never is.
    pub label_rows: Option<u64>,
    /// Whether examples call the elements of a user's abstraction by their names.
    pub names_elements: bool,
    /// The seed of that sample.
    pub seed: u64,
    /// The part of the work to do.
    pub shard: Shard,
}

/// How one operator fared in one abstraction, over all the lattices.
#[derive(Debug)]
pub struct Entry {
    /// The operator.
    pub op: Operator,
    /// The abstraction's name.
    pub abstraction: String,
    /// Cases compared.
    pub checked: u64,
    /// How many of them were sampled.
    pub sampled: u64,
    /// Cases that differ.
    pub mismatches: u64,
    /// Lattices with a case that differs.
    pub failing_lattices: usize,
    /// On labels, the lattices whose table was too large, and was sampled.
    pub sampled_lattices: Vec<String>,
    /// On types, the depth to which every lattice's table was covered in full.
    pub depth: Option<usize>,
    /// The smallest mismatch on the smallest lattice.
    pub example: Option<Example>,
}

impl<'a> Check<'a> {
    /// The hand-written operators against those derived from some definitions, with the default bounds.
    pub fn new(rules: Arc<Rules>, families: Vec<Family>) -> Check<'a> {
        Check {
            rules,
            families,
            operators: vec![],
            written: Some(&written::operators),
            budget: 100_000,
            samples: 3000,
            label_rows: Some(ROWS),
            names_elements: false,
            seed: 0,
            shard: Shard::WHOLE,
        }
    }

    /// The operators that are checked.
    fn selected(&self) -> Result<Vec<&Operator>> {
        let available = |op: &&Operator| {
            if self.written.is_some() {
                written::has_version_of(&self.rules, op)
            } else {
                !self.rules.candidates(op).is_empty()
            }
        };
        let missing = |name: &str| match self.written {
            Some(_) => Error::new(format!("there is no hand-written {name} to check"))
                .note("give candidate rules with --rules, or find some with `agt synth`"),
            None => Error::new(format!("the rule file has no candidate rule for {name}"))
                .note("such a rule's name starts with `~`, `interior.`, `merge.` or `compose.`"),
        };
        let mut selected = vec![];
        for name in &self.operators {
            let found = self
                .rules
                .named(name)?
                .into_iter()
                .filter(available)
                .collect_vec();
            selected.extend(
                Some(found)
                    .filter(|found| !found.is_empty())
                    .ok_or_else(|| missing(&format!("`{name}`")))?,
            );
        }
        if self.operators.is_empty() {
            selected.extend(self.rules.operators().iter().filter(available));
        }
        if selected.is_empty() {
            Err(missing("any operator"))
        } else {
            Ok(selected.into_iter().unique_by(|op| op.index).collect())
        }
    }

    /// Checks every lattice in every abstraction.
    pub fn run(&self, lattices: &[Arc<Lattice>], progress: &dyn Progress) -> Result<Vec<Entry>> {
        let operators = self.selected()?;
        let lattices = lattices
            .iter()
            .sorted_by_key(|lattice| lattice.size())
            .collect_vec();
        let share =
            |total: u64, least: u64| (total / lattices.len().max(1) as u64).max(total.min(least));
        let (budget, samples) = (share(self.budget, 200), share(self.samples, 60));
        // What is too large is refused before anything long begins.
        for (&lattice, family) in iproduct!(lattices.last(), &self.families)
            .filter(|_| lattices.len() * self.families.len() > 1)
        {
            Derived::new(self.rules.clone(), lattice.clone(), family)?;
        }
        progress.expect(UNITS * (lattices.len() * self.families.len()) as u64);
        let mut entries = vec![];
        for family in &self.families {
            let each = lattices.par_iter().with_max_len(1).map(|lattice| {
                self.on_lattice(lattice, family, &operators, budget, samples, progress)
            });
            let merged = each.reduce_with(|first, next| {
                Ok(first?
                    .into_iter()
                    .zip(next?)
                    .map(|(a, b)| a.merge(b))
                    .collect())
            });
            entries.extend(merged.transpose()?.into_iter().flatten());
        }
        Ok(entries)
    }

    fn plan(
        &self,
        lattice: &Arc<Lattice>,
        family: &Family,
        operators: &[&Operator],
        budget: u64,
    ) -> Result<Plan> {
        let written = self
            .written
            .map(|written| written(self.rules.language(), lattice, family))
            .transpose()?;
        let derived = Derived::new(self.rules.clone(), lattice.clone(), family)?;
        // Nobody has written operators by hand for a user's types.
        let derived = if written.is_some() {
            derived.without_declared_types()
        } else {
            derived
        };
        let tables = operators.iter().map(|op| match self.label_rows {
            _ if op.on_types() => Ok(Table::deepest(&derived, op, budget)),
            Some(rows) => Ok(Table::if_quick(
                &derived,
                op,
                self.shard.scale(rows).min(Table::ANY_SIZE - 1),
            )
            .map(|table| (table, 0))),
            None => Table::new(&derived, op, 0, Table::ANY_SIZE)
                .map(|table| Some((table, 0)))
                .map_err(|size| size.refuse(&derived, op, Table::ANY_SIZE)),
        });
        Ok(Plan {
            tables: tables.collect::<Result<_>>()?,
            written,
            derived,
        })
    }

    fn on_lattice(
        &self,
        lattice: &Arc<Lattice>,
        family: &Family,
        operators: &[&Operator],
        budget: u64,
        samples: u64,
        progress: &dyn Progress,
    ) -> Result<Vec<Entry>> {
        let Plan {
            derived,
            written,
            tables,
        } = self.plan(lattice, family, operators, budget)?;
        let rows = |table: &Option<(Table, usize)>| {
            self.shard
                .part(table.as_ref().map_or(0, |(table, _)| table.rows()))
        };
        let total = tables
            .iter()
            .map(|table| rows(table).count() as u64)
            .sum::<u64>()
            .max(1);
        let entries = operators.par_iter().zip(&tables).map(|(op, table)| {
            let comparison = Comparison {
                derived: &derived,
                written: written.as_deref(),
                op,
            };
            let is_composition = matches!(op.lifting, Lifting::Compose(_)) && written.is_some();
            let length = match derived.bits(op) {
                Some(_) if is_composition => {
                    (rows(table).count() as u64 / 8).clamp(1 << 16, 1 << 21)
                }
                Some(_) => 1 << 17,
                None => 1 << 13,
            };
            let merged = |a: Result<Tally>, b: Result<Tally>| Ok(a?.merge(b?));
            let mut exhaustive = Tally::default();
            for wave in pieces(rows(table), length << 10) {
                let tallies = pieces(wave, length)
                    .collect_vec()
                    .into_par_iter()
                    .filter_map(|range| {
                        progress.advance(
                            (u128::from(UNITS) * u128::from(range.end - range.start)
                                / u128::from(total)) as u64,
                        );
                        Some(comparison.rows(&table.as_ref()?.0, range))
                    });
                exhaustive = exhaustive.merge(tallies.reduce(|| Ok(Tally::default()), merged)?);
            }
            let drawn = match table {
                _ if op.on_types() => samples,
                Some(_) => 0,
                None => {
                    self.samples
                        * if derived.bits(op).is_some() {
                            LISTED_SAMPLES
                        } else {
                            1
                        }
                }
            };
            let sampled = pieces(self.shard.part(drawn), 3000)
                .collect_vec()
                .into_par_iter()
                .map(|range| comparison.samples(self.seed, range));
            let sampled = sampled.reduce(|| Ok(Tally::default()), merged)?;
            let (count, tally) = (sampled.checked, exhaustive.merge(sampled));
            Ok(Entry {
                op: (*op).clone(),
                abstraction: family.name().into(),
                checked: tally.checked,
                sampled: count,
                mismatches: tally.mismatches,
                failing_lattices: usize::from(tally.mismatches > 0),
                sampled_lattices: if table.is_none() && !op.on_types() {
                    vec![lattice.name().into()]
                } else {
                    vec![]
                },
                depth: table
                    .as_ref()
                    .filter(|_| op.on_types())
                    .map(|(_, depth)| *depth),
                example: tally
                    .smallest
                    .map(|(_, args)| {
                        let lattice = if self.names_elements {
                            family.naming(lattice)?
                        } else {
                            lattice.clone()
                        };
                        Example::new(&comparison, &self.rules.adopt(&lattice), args)
                    })
                    .transpose()?,
            })
        });
        entries.collect::<Vec<_>>().into_iter().collect()
    }
}

/// One abstraction of one lattice, with each operator's table and its depth.
struct Plan {
    derived: Derived,
    written: Option<Box<dyn Written>>,
    tables: Vec<Option<(Table, usize)>>,
}

impl Entry {
    fn merge(self, later: Entry) -> Entry {
        Entry {
            checked: self.checked + later.checked,
            sampled: self.sampled + later.sampled,
            mismatches: self.mismatches + later.mismatches,
            failing_lattices: self.failing_lattices + later.failing_lattices,
            sampled_lattices: [&self.sampled_lattices[..], &later.sampled_lattices].concat(),
            depth: self.depth.min(later.depth),
            example: self.example.or(later.example),
            ..self
        }
    }
}
