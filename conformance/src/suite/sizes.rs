//! Large programs.
use crate::generate::Generator;
use agt_spec::Term;
pub(super) fn large(_: Generator) -> Vec<(&'static str, Term)> {
    vec![]
}
