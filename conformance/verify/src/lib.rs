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
mod subtyping;
mod theorems;
mod uses;

pub use lifted::operators_for;
pub use property::Property;
pub use uses::Use;

use agt_derive::Derived;
use agt_harness::{Progress, Shard};
use agt_language::Run;
use agt_model::{Engine, Model, Semantics};
use agt_spec::{Error, Label, Language, Lattice, Result, Term, Value, Vocabulary};
use itertools::{Itertools, iproduct};
use proof::Attempt;
use rayon::prelude::*;
use relation::Observability;
use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::Relaxed},
};

/// What a counterexample consists of.
#[derive(Clone, Debug)]
pub enum Exhibit {
    /// Closed programs.
    Programs(Vec<Term>),
    /// The arguments of the operator of a name.
    Args(String, Vec<Value>),
}

/// A counterexample.
#[derive(Clone, Debug)]
pub struct Witness {
    /// Its lattice.
    pub lattice: Arc<Lattice>,
    /// Its programs or arguments.
    pub exhibit: Exhibit,
    /// What goes wrong.
    pub why: String,
    /// The arguments of the calls of its derived operator that show it, if any do.
    pub calls: Vec<Vec<Value>>,
}

/// Cases tried so far, and the first counterexample.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    /// Cases tried.
    pub checked: u64,
    /// Those among them whose hypotheses held.
    pub nonvacuous: u64,
    /// Those among them that were drawn at random.
    pub sampled: u64,
    uses: uses::Counts,
    found: Option<(Exhibit, String)>,
}

impl Tally {
    fn case(&mut self, nonvacuous: bool) {
        self.checked += 1;
        self.nonvacuous += u64::from(nonvacuous);
    }

    fn fail(&mut self, exhibit: Exhibit, why: String) {
        self.found.get_or_insert((exhibit, why));
    }

    /// A run that is stuck violates any property. One that is out of fuel only says nothing.
    fn unless_stuck(&mut self, program: &Term, run: &Run) {
        if let Some(why) = run.stuck() {
            self.fail(
                Exhibit::Programs(vec![program.clone()]),
                format!("it is well typed and gets stuck: {why}"),
            );
        }
    }

    /// Adds later work, unless the search has already ended. So the counts do not depend on the threads.
    fn then(mut self, later: Tally) -> Tally {
        if self.found.is_none() {
            self = Tally {
                checked: self.checked + later.checked,
                nonvacuous: self.nonvacuous + later.nonvacuous,
                sampled: self.sampled + later.sampled,
                uses: self.uses.merged(later.uses),
                found: later.found,
            };
        }
        self
    }

    /// Marks all its cases as random ones.
    fn into_sampled(self) -> Tally {
        Tally {
            sampled: self.checked,
            ..self
        }
    }
}

/// What a search found on one lattice, and its bounds in words.
type Searched = Result<(Tally, String)>;

/// The result of one property under one semantics.
#[derive(Clone, Debug)]
pub struct Verdict {
    /// The property.
    pub property: Property,
    /// The semantics.
    pub semantics: Semantics,
    /// Whether the property says anything about it.
    pub applies: bool,
    /// The cases, over all lattices searched.
    pub tally: Tally,
    /// Each statement of the bounds, with the lattices that were searched to it.
    pub bounds: Vec<(String, Vec<String>)>,
    /// The smallest counterexample on the smallest lattice that has one.
    pub witness: Option<Witness>,
    /// What came of a proof, if one was asked for. Only the lattices that it leaves open are searched.
    pub proof: Option<Attempt>,
    /// If programs were searched, how often each form, step and type was used.
    pub uses: Vec<Use>,
    /// Whether it takes a use of each of those to hold, as it does for a language file.
    needs_every_use: bool,
}

impl Verdict {
    /// The forms, steps and types that no case used, vacuous ones aside.
    pub fn unused(&self) -> impl Iterator<Item = &Use> {
        self.uses.iter().filter(|used| used.cases == 0)
    }

    /// Whether it holds within the bounds, or where a proof was asked for, of every program. There
    /// is no verdict if it does not apply, if every case was vacuous, or if part of a language file
    /// was never used.
    pub fn holds(&self) -> Option<bool> {
        match (&self.witness, &self.proof) {
            (Some(_), _) => Some(false),
            (None, Some(attempt)) => matches!(attempt, Attempt::Proved(_)).then_some(true),
            (None, None) => (self.tally.nonvacuous > 0
                && !(self.needs_every_use && self.unused().next().is_some()))
            .then_some(true),
        }
    }
}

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

/// One semantics on one lattice, with this lattice's share of the bounds.
struct Subject<'a> {
    options: Verify,
    progress: &'a dyn Progress,
    /// How many of its [`UNITS`] of progress it has yet to report.
    unreported: AtomicU64,
    model: Model,
    statics: Model,
}

impl<'a> Subject<'a> {
    fn new(
        options: Verify,
        lattice: &Arc<Lattice>,
        semantics: &Semantics,
        progress: &'a dyn Progress,
    ) -> Result<Subject<'a>> {
        let lattice = match semantics.family().filter(|_| options.names_elements) {
            Some(family) => family.naming(lattice)?,
            None => lattice.clone(),
        };
        let model = |semantics: &Semantics| Model::new(&lattice, semantics, &options.engine);
        Ok(Subject {
            model: model(semantics)?,
            statics: model(&Semantics::Static)?,
            options,
            progress,
            unreported: UNITS.into(),
        })
    }

    /// Reports that `part` of the `whole` search is done.
    fn advance(&self, part: u64, whole: u64) {
        let units = UNITS * part / whole.max(1);
        let before = self
            .unreported
            .fetch_update(Relaxed, Relaxed, |left| Some(left.saturating_sub(units)));
        self.progress.advance(units.min(before.unwrap_or(0)));
    }

    fn lattice(&self) -> &Lattice {
        self.model.lattice()
    }

    fn vocabulary(&self) -> &Vocabulary {
        self.model.rules().vocabulary()
    }

    fn language(&self) -> &Language {
        self.model.rules().language()
    }

    /// The labels that are enumerated. Of many, these are the extremes, a cover of the bottom, and two that are incomparable.
    fn labels(&self) -> Vec<Label> {
        let lattice = self.lattice();
        if lattice.size() <= MANY_LABELS || self.options.is_exhaustive {
            return lattice.labels().collect();
        }
        let (ascending, middle) = (lattice.ascending(), lattice.ascending()[lattice.size() / 2]);
        let beside = ascending.iter().copied().rfind(|&a| {
            !lattice.leq(a, middle)
                && !lattice.leq(middle, a)
                && lattice.join(a, middle) != lattice.top()
        });
        let few = [lattice.bottom(), ascending[1], middle, lattice.top()];
        few.into_iter()
            .chain(beside.or(Some(ascending[lattice.size() - 2])))
            .unique()
            .collect()
    }

    /// Words for the bounds, if not every label is enumerated.
    fn over_labels(&self) -> String {
        let (few, all) = (self.labels().len(), self.lattice().size());
        if few == all {
            String::new()
        } else {
            format!(" over {few} of the {all} labels")
        }
    }

    /// The operators of the abstraction that the semantics uses for evidence.
    fn derived(&self) -> Result<Derived> {
        let family = self
            .model
            .semantics()
            .family()
            .unwrap_or(&agt_derive::Family::Flat);
        Derived::new(
            self.options.engine.rules().clone(),
            self.model.lattice().clone(),
            family,
        )
    }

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

/// Labels above which only a few of them are enumerated, and the rest are drawn at random.
const MANY_LABELS: usize = 64;
/// Steps for one program.
const FUEL: u64 = 5000;
/// Progress units in one search on one lattice.
const UNITS: u64 = 1 << 32;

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

/// Runs numbered work in parallel pieces, in order, up to the first counterexample.
fn sweep(
    shard: Shard,
    total: u64,
    piece: u64,
    work: impl Fn(std::ops::Range<u64>) -> Tally + Sync,
) -> Tally {
    let mut tally = Tally::default();
    for wave in agt_harness::pieces(shard.part(total), piece * 1024) {
        // Only work after a counterexample is skipped, and `then` would drop it anyway.
        let failed = AtomicU64::new(u64::MAX);
        let pieces = agt_harness::pieces(wave, piece)
            .collect_vec()
            .into_par_iter()
            .with_max_len(1)
            .map(|range| {
                let start = range.start;
                let tally = if start > failed.load(Relaxed) {
                    Tally::default()
                } else {
                    work(range)
                };
                tally
                    .found
                    .iter()
                    .for_each(|_| _ = failed.fetch_min(start, Relaxed));
                tally
            });
        tally = tally.then(pieces.reduce(Tally::default, Tally::then));
        if tally.found.is_some() {
            break;
        }
    }
    tally
}

#[cfg(test)]
mod tests;
