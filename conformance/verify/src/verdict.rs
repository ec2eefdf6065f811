//! What a search finds: its counts, its counterexample and its verdict.

use crate::{Property, Use, proof::Attempt, uses};
use agt_language::Run;
use agt_model::Semantics;
use agt_spec::{Lattice, Term, Value};
use std::sync::Arc;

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
    pub(crate) uses: uses::Counts,
    pub(crate) found: Option<(Exhibit, String)>,
}

impl Tally {
    pub(crate) fn case(&mut self, nonvacuous: bool) {
        self.checked += 1;
        self.nonvacuous += u64::from(nonvacuous);
    }

    pub(crate) fn fail(&mut self, exhibit: Exhibit, why: String) {
        self.found.get_or_insert((exhibit, why));
    }

    /// A run that is stuck violates any property. One that is out of fuel only says nothing.
    pub(crate) fn unless_stuck(&mut self, program: &Term, run: &Run) {
        if let Some(why) = run.stuck() {
            self.fail(
                Exhibit::Programs(vec![program.clone()]),
                format!("it is well typed and gets stuck: {why}"),
            );
        }
    }

    /// Adds later work, unless the search has already ended. So the counts do not depend on the threads.
    pub(crate) fn then(mut self, later: Tally) -> Tally {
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
    pub(crate) fn into_sampled(self) -> Tally {
        Tally {
            sampled: self.checked,
            ..self
        }
    }
}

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
    pub(crate) needs_every_use: bool,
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
