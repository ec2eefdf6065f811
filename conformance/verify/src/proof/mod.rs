//! Proofs for every program. A theorem of `spec/coq` assumes some laws of evidence on labels, and on a finite
//! lattice those can be checked case by case.

mod certificate;
mod laws;
mod reachable;
mod theorem;

pub use certificate::{certificate, withdraw};
pub use laws::Law;
pub use theorem::Theorem;

use crate::property::Property;
use agt_derive::Family;
use agt_model::Semantics;
use agt_spec::{Lattice, Result, Rules, limits::count};
use itertools::Itertools;
use rayon::prelude::*;
use reachable::Reachable;
use std::sync::Arc;

/// Pieces of evidence on one lattice, every two of which are composed and joined.
const EVIDENCE: usize = 2000;

/// What came of trying to prove a property.
#[derive(Clone, Debug)]
pub enum Attempt {
    /// A theorem's laws hold on every lattice.
    Proved(Proof),
    /// One of them fails.
    Broken(Theorem, Breach),
    /// There is no theorem to use, or its laws could not be checked, for this reason.
    Abandoned(String),
}

/// A theorem whose laws hold.
#[derive(Clone, Debug)]
pub struct Proof {
    /// The theorem.
    pub theorem: Theorem,
    /// The instances of its laws that were checked.
    pub cases: u64,
    /// The lattices on which they all were.
    pub checked_on: Vec<String>,
    /// The other lattices, for which the theorem needs no check: it has no laws, or Coq proves them of intervals.
    pub unchecked_on: Vec<String>,
}

/// An instance of a law that is false.
#[derive(Clone, Debug)]
pub struct Breach {
    /// The law.
    pub law: Law,
    /// The lattice.
    pub lattice: Arc<Lattice>,
    /// The instance, in words.
    pub why: String,
}

/// How a theorem's laws fare on one lattice.
enum Checked {
    Hold(u64),
    NotNeeded,
    Fail(Breach),
    TooLarge,
}

fn check(theorem: Theorem, family: &Family, lattice: &Arc<Lattice>) -> Result<Checked> {
    if theorem.laws.is_empty() {
        return Ok(Checked::NotNeeded);
    }
    let Some(reachable) = Reachable::new(lattice, family, EVIDENCE)? else {
        return Ok(if matches!(family, Family::Interval) {
            Checked::NotNeeded
        } else {
            Checked::TooLarge
        });
    };
    let mut cases = 0;
    for &law in theorem.laws {
        match law.check(&reachable) {
            Ok(checked) => cases += checked,
            Err(why) => {
                return Ok(Checked::Fail(Breach {
                    law,
                    lattice: lattice.clone(),
                    why,
                }));
            }
        }
    }
    Ok(Checked::Hold(cases))
}

/// Tries to prove a property on some lattices, the smallest first. Also gives those on which it is not proved.
pub fn attempt(
    property: Property,
    semantics: &Semantics,
    rules: &Rules,
    lattices: &[Arc<Lattice>],
) -> Result<(Attempt, Vec<Arc<Lattice>>)> {
    let (theorem, family) = match Theorem::about(property, semantics, rules) {
        Ok(found) => found,
        Err(why) => return Ok((Attempt::Abandoned(why), lattices.into())),
    };
    let results: Vec<_> = lattices
        .par_iter()
        .map(|lattice| check(theorem, family, lattice))
        .collect();
    let mut proof = Proof {
        theorem,
        cases: 0,
        checked_on: vec![],
        unchecked_on: vec![],
    };
    let (mut breaches, mut open) = (vec![], vec![]);
    for (lattice, result) in lattices.iter().zip(results) {
        match result? {
            Checked::Hold(cases) => {
                proof.cases += cases;
                proof.checked_on.push(lattice.name().into());
            }
            Checked::NotNeeded => proof.unchecked_on.push(lattice.name().into()),
            Checked::Fail(breach) => {
                breaches.push(breach);
                open.push(lattice.clone());
            }
            Checked::TooLarge => open.push(lattice.clone()),
        }
    }
    let attempt = match breaches.into_iter().next() {
        Some(breach) => Attempt::Broken(theorem, breach),
        None if open.is_empty() => Attempt::Proved(proof),
        None => Attempt::Abandoned(format!(
            "the laws are checked on at most 64 labels and {} pieces of evidence, and there are more on {}",
            count(EVIDENCE),
            open.iter().take(3).map(|lattice| lattice.name()).join(", ")
        )),
    };
    Ok((attempt, open))
}
