//! Verdicts on interval rules for every lattice: a proof, or else a search for a lattice that refutes them.

use super::{Check, Entry, Example};
use agt_derive::Family;
use agt_spec::{Result, lattice::select};
use agt_synth::prove::{Proof, prove};
use std::sync::Arc;

/// Every lattice up to this size is tried for a refutation.
const REFUTING_LABELS: usize = 7;

/// What is known of a rule on every lattice.
pub enum Ruling {
    /// It is right.
    Proved(Proof),
    /// It is wrong, as its entry's example shows.
    Refuted,
    /// There is no proof, for this reason, and no refutation was found.
    Unknown(String),
}

impl Check<'_> {
    /// Judges the rule behind an entry. A refutation becomes the entry's example.
    pub fn judge(&self, entry: &mut Entry) -> Result<Ruling> {
        if entry.example.is_some() {
            return Ok(Ruling::Refuted);
        }
        let unproved = match prove(&self.rules, &entry.op) {
            Ok(proof) => return Ok(Ruling::Proved(proof)),
            Err(unproved) => unproved,
        };
        let one = Check {
            operators: vec![entry.op.name.clone()],
            written: None,
            budget: 2000,
            samples: 200,
            ..Check::new(self.rules.clone(), vec![Family::Interval])
        };
        let small = select(&format!("upto:{REFUTING_LABELS}"), false)?.lattices;
        // A lattice whose table is too large refutes nothing.
        let refutes = |lattice| -> Option<Example> {
            one.run(&[Arc::new(lattice)], &())
                .ok()?
                .into_iter()
                .find(|found| found.op.index == entry.op.index)?
                .example
        };
        entry.example = small.into_iter().chain(unproved.suspect).find_map(refutes);
        let searched = || {
            format!(
                "{}; no lattice of up to {REFUTING_LABELS} labels was found to refute it",
                unproved.why
            )
        };
        Ok(if entry.example.is_some() {
            Ruling::Refuted
        } else {
            Ruling::Unknown(searched())
        })
    }
}
