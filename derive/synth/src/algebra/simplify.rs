//! Shortens a term by what some hypotheses say. The decision procedure judges each candidate.

use super::{Closure, Inequality, Polynomial};

/// The terms that have one join or meet replaced by one of its sides.
fn prunings(term: &Polynomial) -> Vec<Polynomial> {
    let Some((upward, s, t)) = term.sides() else {
        return vec![];
    };
    let mut all = vec![s.clone(), t.clone()];
    all.extend(
        prunings(s)
            .into_iter()
            .map(|s| s.combine(upward, t.clone())),
    );
    all.extend(
        prunings(t)
            .into_iter()
            .map(|t| s.clone().combine(upward, t)),
    );
    all
}

/// A term that is equal to this one wherever the hypotheses hold, and from which nothing can be pruned.
pub(crate) fn simplest_under(hypotheses: &[Inequality], term: &Polynomial) -> Polynomial {
    let is_equal = |other: &Polynomial| {
        let goals = [(term.clone(), other.clone()), (other.clone(), term.clone())];
        let closure = Closure::new(hypotheses, &goals);
        goals.iter().all(|goal| closure.holds(goal))
    };
    let constants = [Polynomial::Bottom, Polynomial::Top]
        .into_iter()
        .filter(|_| term.leaves() > 1);
    match constants.chain(prunings(term)).find(is_equal) {
        Some(shorter) => simplest_under(hypotheses, &shorter),
        None => term.tidy(),
    }
}
