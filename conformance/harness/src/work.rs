//! Dividing long work, and telling how far it has come.

use agt_text::Error;
use std::{fmt, ops::Range, str::FromStr};

/// One of several equal parts of a job. The parts together cover exactly the whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// The whole job.
    pub const WHOLE: Shard = Shard { index: 0, count: 1 };

    /// This shard's part of `0..total`.
    pub fn part(self, total: u64) -> Range<u64> {
        let cut =
            |index: u64| (u128::from(total) * u128::from(index) / u128::from(self.count)) as u64;
        cut(self.index)..cut(self.index + 1)
    }

    /// The size of a job whose every part is within a limit.
    pub fn scale(self, limit: u64) -> u64 {
        limit.saturating_mul(self.count)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Shard, Error> {
        match text
            .split_once('/')
            .map(|(index, count)| (index.trim().parse::<u32>(), count.trim().parse::<u32>()))
        {
            Some((Ok(index), Ok(count))) if (1..=count).contains(&index) => Ok(Shard {
                index: u64::from(index) - 1,
                count: count.into(),
            }),
            _ => Err(Error::new("a shard is I/N, with I from 1 to N")),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index + 1, self.count)
    }
}

/// A range in consecutive pieces of at most a length.
pub fn pieces(range: Range<u64>, length: u64) -> impl Iterator<Item = Range<u64>> {
    range
        .clone()
        .step_by(length as usize)
        .map(move |start| start..range.end.min(start + length))
}

/// Told how far a job has come, in units of the job's choosing.
pub trait Progress: Sync {
    /// There is this much more to do.
    fn expect(&self, _units: u64) {}
    /// This much more is done.
    fn advance(&self, _units: u64) {}
}

impl Progress for () {}
