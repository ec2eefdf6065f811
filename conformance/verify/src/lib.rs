//! The properties of a language, each as a search for its smallest counterexample.
//!
//! Start at [`Property`], and then at `theorems.rs` for those about programs and `laws` for
//! those about operators. [`proof`] settles some of them by a theorem of `spec/coq`.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod census;
mod declarative;
mod galois;
mod laws;
mod lifted;
pub mod proof;
mod property;
mod relation;
mod search;
mod secret;
mod security;
mod subject;
mod subtyping;
mod theorems;
mod uses;
mod verdict;

pub use lifted::operators_for;
pub use property::Property;
pub use uses::Use;
pub use verdict::{Exhibit, Tally, Verdict, Witness};

use agt_harness::{Progress, Shard};
use agt_model::{Engine, Semantics};
use agt_spec::{Error, Language, Lattice, Result, Value};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;
use relation::Observability;
use std::sync::Arc;
use subject::{MANY_LABELS, Searched, Subject, UNITS, sweep};

/// How far to search.
#[derive(Clone)]
pub struct Verify {
    /// The language, and where its operators come from.
    pub engine: Engine,
    /// The size to which programs are enumerated. By default the budget decides.
    pub size: Option<usize>,
    /// About how many programs are enumerated on the first lattice. The n-th gets an n-th of it.
    pub budget: u64,
    /// Random programs on the first lattice, likewise.
    pub samples: u64,
    /// Whether to enumerate every label and every row on labels, however many there are.
    pub is_exhaustive: bool,
    /// The operators that the laws are about. By default monotonicity is about all, and the other two about every ∘.
    pub operators: Vec<String>,
    /// Whether witnesses call the elements of a user's abstraction by their names.
    pub names_elements: bool,
    /// Whether to try a proof before any search.
    pub proves: bool,
    /// The seed of what is random.
    pub seed: u64,
    /// The part of the work to do.
    pub shard: Shard,
}

impl Default for Verify {
    fn default() -> Verify {
        Verify {
            engine: Engine::Written(Language::default().rules()),
            size: None,
            budget: 800_000,
            samples: 20_000,
            is_exhaustive: false,
            operators: vec![],
            names_elements: false,
            proves: false,
            seed: 0,
            shard: Shard::WHOLE,
        }
    }
}

impl Subject<'_> {
    fn search(&self, property: Property) -> Searched {
        if property.is_about_programs() {
            self.model.admit_for_programs()?;
        }
        match property {
            Property::Galois => {
                galois::search(self, &|derived, set| agt_derive::plain::alpha(derived, set))
            }
            Property::Monotonicity => laws::as_run(self, |apply| laws::monotonicity(self, apply)),
            Property::Associativity => laws::associativity(self),
            Property::ForwardCompleteness => laws::forward_completeness(self),
            Property::SubtypeBounds => subtyping::search(self),
            Property::DeclarativeTyping => declarative::search(self),
            Property::BigStep => theorems::big_step(self, Ok),
            Property::TypeSafety => theorems::type_safety(self, |_| ()),
            Property::ConservativeExtension => theorems::conservative_extension(self),
            Property::IdentityCast => theorems::identity_cast(self),
            Property::StaticGuarantee => theorems::static_guarantee(self),
            Property::DynamicGuarantee => theorems::dynamic_guarantee(self, false),
            Property::DynamicGuaranteeStaticCells => theorems::dynamic_guarantee(self, true),
            Property::Noninterference => security::noninterference(self),
            Property::LogicalRelation => relation::logical_relation(self, Observability::ByType),
            Property::LogicalRelationRepaired => {
                relation::logical_relation(self, Observability::ByEvidence)
            }
        }
    }
}

/// Steps for one program.
const FUEL: u64 = 5000;
impl Verify {
    /// Searches each property under each semantics, on the smaller lattices first.
    pub fn run(
        &self,
        properties: &[Property],
        semantics: &[Semantics],
        lattices: &[Arc<Lattice>],
        progress: &dyn Progress,
    ) -> Result<Vec<Verdict>> {
        let lattices = lattices
            .iter()
            .cloned()
            .sorted_by_key(|lattice| lattice.size())
            .collect_vec();
        let unsuited = properties
            .iter()
            .find(|property| !property.suits_partial_orders());
        if let Some(what) = self
            .proves
            .then_some("a proof")
            .or(unsuited.map(|property| property.name()))
        {
            lattices
                .iter()
                .try_for_each(|lattice| lattice.require_lattice(what))?;
        }
        // What is too large is refused before anything long begins.
        for (lattice, semantics) in iproduct!(lattices.last(), semantics) {
            let subject = Subject::new(self.clone(), lattice, semantics, &())?;
            if properties
                .iter()
                .any(|&property| property <= Property::ForwardCompleteness)
            {
                subject.derived()?;
            }
            if properties
                .iter()
                .any(|property| property.is_about_programs())
            {
                census::allow_size(&subject)?;
            }
        }
        let jobs = iproduct!(properties, 0..semantics.len())
            .filter(|(property, i)| *i == 0 || !property.is_static())
            .collect_vec();
        progress.expect(UNITS * (jobs.len() * lattices.len()) as u64);
        let found: Vec<_> = jobs
            .par_iter()
            .with_max_len(1)
            .map(|&(&property, i)| self.verdict(property, &semantics[i], &lattices, progress))
            .collect();
        let mut verdicts = vec![];
        for verdict in found {
            let verdict = verdict?;
            let sharing = if verdict.property.is_static() {
                semantics
            } else {
                std::slice::from_ref(&verdict.semantics)
            };
            verdicts.extend(sharing.iter().map(|semantics| Verdict {
                semantics: semantics.clone(),
                ..verdict.clone()
            }));
        }
        Ok(verdicts)
    }

    fn verdict(
        &self,
        property: Property,
        semantics: &Semantics,
        lattices: &[Arc<Lattice>],
        progress: &dyn Progress,
    ) -> Result<Verdict> {
        let attempt = self
            .proves
            .then(|| proof::attempt(property, semantics, self.engine.rules(), lattices));
        let (proof, open) = attempt.transpose()?.unzip();
        let open = open
            .as_deref()
            .unwrap_or(lattices)
            .iter()
            .enumerate()
            .collect_vec();
        progress.advance(UNITS * (lattices.len() - open.len()) as u64);
        let mut verdict = Verdict {
            property,
            semantics: semantics.clone(),
            applies: property.applies_to(self.engine.language(), semantics),
            tally: Tally::default(),
            bounds: vec![],
            witness: None,
            proof,
            uses: vec![],
            needs_every_use: !self.engine.language().is_built_in(),
        };
        for group in open.chunk_by(|(_, a), (_, b)| a.size() == b.size()) {
            if verdict.witness.is_some() || !verdict.applies {
                progress.advance(UNITS * group.len() as u64);
                continue;
            }
            // Lattices of one size get one share, that of the middle one.
            let share = |total: u64, least: u64| {
                (total / (group[group.len() / 2].0 as u64 + 1)).max(total.min(least))
            };
            let options = Verify {
                budget: share(self.budget, 2000),
                samples: share(self.samples, 100),
                ..self.clone()
            };
            let searched = group.par_iter().with_max_len(1).map(|(_, lattice)| {
                let subject = Subject::new(options.clone(), lattice, semantics, progress)?;
                let (mut tally, bounds) = subject.search(property)?;
                subject.model.trusted()?;
                let witness = tally.found.take().map(|(exhibit, why)| Witness {
                    lattice: subject.model.lattice().clone(),
                    calls: laws::calls(&subject, property, &exhibit).unwrap_or_default(),
                    exhibit,
                    why,
                });
                subject.advance(1, 1);
                Ok::<_, Error>((tally, bounds, witness))
            });
            let mut witnesses = vec![];
            for ((_, lattice), searched) in group.iter().zip(searched.collect::<Vec<_>>()) {
                let (tally, bounds, witness) = searched?;
                witnesses.extend(witness);
                verdict.tally = verdict.tally.then(tally);
                match verdict.bounds.iter_mut().find(|(same, _)| *same == bounds) {
                    Some((_, names)) => names.push(lattice.name().into()),
                    None => verdict.bounds.push((bounds, vec![lattice.name().into()])),
                }
            }
            verdict.witness = witnesses
                .into_iter()
                .min_by_key(|witness| match &witness.exhibit {
                    Exhibit::Programs(programs) => programs[0].size(),
                    Exhibit::Args(_, args) => Value::labels_of(args).len(),
                });
        }
        if property.is_about_programs() && !verdict.bounds.is_empty() && verdict.witness.is_none() {
            verdict.uses = verdict.tally.uses.named(
                self.engine.rules(),
                property,
                semantics.family().is_some(),
            );
        }
        Ok(verdict)
    }
}

#[cfg(test)]
mod tests;
