//! One search on one lattice: what it is about, and how its work is shared out.

use crate::{Tally, Verify};
use agt_derive::Derived;
use agt_harness::{Progress, Shard};
use agt_model::{Model, Semantics};
use agt_spec::{Label, Language, Lattice, Result, Vocabulary};
use itertools::Itertools;
use rayon::prelude::*;
use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::Relaxed},
};

/// What a search found on one lattice, and its bounds in words.
pub(crate) type Searched = Result<(Tally, String)>;

/// One semantics on one lattice, with this lattice's share of the bounds.
pub(crate) struct Subject<'a> {
    pub options: Verify,
    pub progress: &'a dyn Progress,
    /// How many of its [`UNITS`] of progress it has yet to report.
    unreported: AtomicU64,
    pub model: Model,
    pub statics: Model,
}

impl<'a> Subject<'a> {
    pub fn new(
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
    pub fn advance(&self, part: u64, whole: u64) {
        let units = UNITS * part / whole.max(1);
        let before = self
            .unreported
            .fetch_update(Relaxed, Relaxed, |left| Some(left.saturating_sub(units)));
        self.progress.advance(units.min(before.unwrap_or(0)));
    }

    pub fn lattice(&self) -> &Lattice {
        self.model.lattice()
    }

    pub fn vocabulary(&self) -> &Vocabulary {
        self.model.rules().vocabulary()
    }

    pub fn language(&self) -> &Language {
        self.model.rules().language()
    }

    /// The labels that are enumerated. Of many, these are the extremes, a cover of the bottom, and two that are incomparable.
    pub fn labels(&self) -> Vec<Label> {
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
    pub fn over_labels(&self) -> String {
        let (few, all) = (self.labels().len(), self.lattice().size());
        if few == all {
            String::new()
        } else {
            format!(" over {few} of the {all} labels")
        }
    }

    /// The operators of the abstraction that the semantics uses for evidence.
    pub fn derived(&self) -> Result<Derived> {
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
}

/// Labels above which only a few of them are enumerated, and the rest are drawn at random.
pub(crate) const MANY_LABELS: usize = 64;

/// Progress units in one search on one lattice.
pub(crate) const UNITS: u64 = 1 << 32;

/// Runs numbered work in parallel pieces, in order, up to the first counterexample.
pub(crate) fn sweep(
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
