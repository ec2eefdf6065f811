//! Building conformance suites, and measuring what they cover.

mod coverage;
mod export;
mod operator_cases;
mod program_cases;
mod sizes;
mod spelling;
mod standard;

pub use crate::cases::{Case, CaseFile, Loaded};
pub use coverage::{Coverage, coverage};
pub use export::{Export, Exported, Search};
pub use standard::standard;

use agt_spec::{Lattice, Random};

/// A stream of choices that depends on what it is for, so that one part's cases do not move with another's.
fn stream(lattice: &Lattice, purpose: &str) -> Random {
    Random::new(
        lattice.size() as u64 * 64 + lattice.covers().len() as u64,
        purpose.bytes().fold(0, |hash: u64, byte| {
            hash.wrapping_mul(131).wrapping_add(byte.into())
        }),
    )
}
