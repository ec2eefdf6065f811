//! Guesses the solutions that reach the ends of a result.

use super::cases::Ends;
use crate::algebra::{Inequality, Polynomial, smallest, split};
use itertools::Itertools;

/// Terms that may be a solution: each corner of the intervals, as it is and pushed up or down until it
/// meets the conditions that bound a single choice.
pub(super) fn witnesses(
    intervals: &[Ends],
    solution: &[Inequality],
    first: usize,
) -> Vec<Vec<Polynomial>> {
    let conditions = solution.iter().flat_map(split).collect_vec();
    let pushed = |mut witness: Vec<Polynomial>, upward: bool| {
        for condition in std::iter::repeat_n(&conditions, intervals.len()).flatten() {
            let (own, (s, t)) = (
                if upward { &condition.1 } else { &condition.0 },
                put(condition, first, &witness),
            );
            if let Some(choice) = if let Polynomial::Var(i) = own {
                i.checked_sub(first)
            } else {
                None
            } {
                let next = if upward {
                    t.combine(true, s)
                } else {
                    s.combine(false, t)
                }
                .tidy();
                if next.leaves() <= 4 * intervals.len() + 4 {
                    witness[choice] = next;
                }
            }
        }
        witness
    };
    let extremes = [0, 1].map(|side| {
        pushed(
            intervals.iter().map(|ends| ends[side].clone()).collect(),
            side == 0,
        )
        .iter()
        .map(smallest)
        .collect()
    });
    let corners = intervals.iter().cloned().multi_cartesian_product();
    extremes
        .into_iter()
        .chain(corners.flat_map(|corner| {
            [
                pushed(corner.clone(), true),
                pushed(corner.clone(), false),
                corner,
            ]
        }))
        .unique()
        .collect()
}

/// An inequality with a witness for the chosen labels, which are the variables from `first` on.
pub(super) fn put((s, t): &Inequality, first: usize, witness: &[Polynomial]) -> Inequality {
    let value = |i: usize| {
        i.checked_sub(first)
            .map_or(Polynomial::Var(i), |i| witness[i].clone())
    };
    (s.substitute(&value), t.substitute(&value))
}
