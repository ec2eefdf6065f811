//! From derived tables to closed-form rules. `ends` finds those on intervals, `types` those on
//! types, and `shaped` those on named elements, on numbers, and on orders that are no lattice. All
//! three go through the loop in `refine`.
//!
//! Start at [`synthesize`]. [`prove`] proves such rules for every lattice, in the [`algebra`] of
//! lattice terms.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

pub mod algebra;
mod ends;
pub mod prove;
mod refine;
mod shaped;
mod types;

use agt_derive::{Abstraction, Family};
use agt_spec::{
    Lattice, Result, Rules,
    lattice::BUILT_IN,
    rules::{Operator, Sort},
};
use std::sync::Arc;

/// What a search came to.
pub enum Synthesis {
    /// Rules that fit.
    Found(Found),
    /// Why there are none, with the bounds.
    NotFound(String),
}

/// The rules for one operator.
pub struct Found {
    /// One a line.
    pub lines: Vec<String>,
    /// What they were validated on, in words.
    pub validated: String,
    /// On types, how they treat the places of each constructor.
    pub variances: types::Variances,
}

/// The lattices that rules must be right on.
pub struct Scope<'a> {
    /// Those that join the small ones, in both the training and the validation.
    pub given: &'a [Arc<Lattice>],
    /// Which of the small ones count.
    pub admits: &'a dyn Fn(&Lattice) -> bool,
    /// A word for those, such as "distributive", unless they are all.
    pub kind: Option<&'a str>,
}

impl Scope<'_> {
    /// Every lattice.
    pub const ALL: Scope<'static> = Scope {
        given: &[],
        admits: &|_| true,
        kind: None,
    };

    /// Whether a given order is no lattice, so that rules are for the given ones alone.
    pub fn has_partial_order(&self) -> bool {
        self.given.iter().any(|lattice| !lattice.is_lattice())
    }

    /// The small lattices and the given ones, in words.
    fn every_lattice(&self, size: usize) -> String {
        let others = if self.given.is_empty() {
            ""
        } else {
            " and those given"
        };
        let kind = self.kind.map_or(String::new(), |kind| format!("{kind} "));
        format!("every {kind}lattice of up to {size} labels{others}")
    }
}

/// Searches for rules for an operator.
pub fn synthesize(
    rules: &Arc<Rules>,
    op: &Operator,
    family: &Family,
    scope: &Scope,
) -> Result<Synthesis> {
    if op.on_types() || op.result.parts().contains(&Sort::Type) {
        return types::synthesize(rules, op, family, scope);
    }
    if rules.has_arithmetic() || scope.has_partial_order() {
        return shaped::synthesize(rules, op, family, scope);
    }
    // A user's abstraction that is the intervals gets rules on intervals, which can be proved.
    if matches!(family, Family::Custom(..))
        && !is_the_intervals(family, scope)
        && let found @ Synthesis::Found(_) = shaped::synthesize(rules, op, family, scope)?
    {
        return Ok(found);
    }
    ends::synthesize(rules, op, family, scope)
}

/// Whether a family has just the intervals, on the built-in lattices and the given ones.
fn is_the_intervals(family: &Family, scope: &Scope) -> bool {
    let built_in = BUILT_IN
        .iter()
        .filter_map(|name| Lattice::built_in(name).ok().map(Arc::new));
    built_in.chain(scope.given.iter().cloned()).all(|lattice| {
        let sets = |family: &Family| {
            Abstraction::new(lattice.clone(), family)
                .ok()
                .map(|own| own.proper_sets())
        };
        sets(family).is_some_and(|own| Some(own) == sets(&Family::Interval))
    })
}
