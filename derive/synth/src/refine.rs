//! The loop of every synthesizer: learn rules from a sample of rows, and validate them on others.
//! The rows that they get wrong join the sample, and they are learned again.

use agt_spec::Error;

/// Why no rules came of a sample.
pub(super) enum Unfit<Row> {
    /// For a reason that the synthesizer gives in words.
    Because(String),
    /// The rules of the last round were wrong too, first on this row.
    StillWrong(Row),
    /// The work could not be done.
    Error(Error),
}

impl<Row> From<&str> for Unfit<Row> {
    fn from(why: &str) -> Unfit<Row> {
        Unfit::Because(why.into())
    }
}

/// Rules that have passed validation, and the rows that they were learned from.
pub(super) struct Fit<Rules, Row> {
    pub rules: Rules,
    pub sample: Vec<Row>,
}

/// Learns for at most so many rounds. `wrong` gives some rows that the rules of a round get wrong.
pub(super) fn refine<Rules, Row>(
    rounds: u64,
    mut sample: Vec<Row>,
    learn: impl Fn(&[Row]) -> Result<Rules, Unfit<Row>>,
    mut wrong: impl FnMut(&Rules, u64) -> Result<Vec<Row>, Unfit<Row>>,
) -> Result<Fit<Rules, Row>, Unfit<Row>> {
    let mut round = 0;
    loop {
        let rules = learn(&sample)?;
        let mut wrong = wrong(&rules, round)?;
        round += 1;
        if wrong.is_empty() {
            return Ok(Fit { rules, sample });
        } else if round == rounds {
            return Err(Unfit::StillWrong(wrong.swap_remove(0)));
        }
        sample.extend(wrong);
    }
}

/// Drops each item that is not needed, the later ones first.
pub(super) fn irredundant<T: Clone>(mut items: Vec<T>, enough: impl Fn(&[T]) -> bool) -> Vec<T> {
    for i in (0..items.len()).rev() {
        let item = items.remove(i);
        if !enough(&items) {
            items.insert(i, item);
        }
    }
    items
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Learns the largest number of a sample as a bound on 0 to 9, and is shown one more at a time.
    fn bound(rounds: u64) -> Result<Fit<u32, u32>, Unfit<u32>> {
        let learn = |sample: &[u32]| sample.iter().copied().max().ok_or("no rows".into());
        let wrong = |&bound: &u32, _| Ok((bound + 1..10).take(1).collect());
        refine(rounds, vec![5], learn, wrong)
    }

    #[test]
    fn rows_that_are_wrong_join_the_sample() {
        assert!(matches!(bound(5), Ok(Fit { rules: 9, sample }) if sample == [5, 6, 7, 8, 9]));
    }

    #[test]
    fn rules_that_are_still_wrong_are_not_given() {
        assert!(matches!(bound(4), Err(Unfit::StillWrong(9))));
    }
}
