//! Programs spelled as people write them.
use crate::generate::Generator;
use agt_spec::{Random, Term};
pub(super) fn programs(_: Generator, _: usize, _: Random) -> Vec<(Term, String)> {
    vec![]
}
