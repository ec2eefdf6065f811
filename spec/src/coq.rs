//! The Coq development, as far as a certificate needs a copy of it.

use crate::Language;

macro_rules! embedded {
    ($($path:literal),* $(,)?) => { &[$(($path, include_str!(concat!("../coq/", $path)))),*] };
}

const COMMON: &[(&str, &str)] = embedded![
    "Makefile",
    "_CoqProject",
    "Common/Basics.v",
    "Common/Evidence.v",
    "Common/Finite.v",
    "Common/Intervals.v",
    "Common/Lattice.v",
    "Common/Laws.v",
    "Common/Tables.v",
    "Common/Types.v",
    "Proofs/IntervalLaws.v",
    "Proofs/Monotonicity.v",
    "Proofs/Order.v",
    "Proofs/Precision.v",
    "Proofs/Secrecy.v",
    "Proofs/Validity.v"
];
const SEC: &[(&str, &str)] = embedded![
    "Sec/Language.v",
    "Sec/Statements.v",
    "Sec/Theorems.v",
    "Proofs/SecGuarantees.v",
    "Proofs/SecNoninterference.v",
    "Proofs/SecSafety.v"
];
const REF: &[(&str, &str)] = embedded![
    "Ref/Evaluation.v",
    "Ref/Language.v",
    "Ref/Statements.v",
    "Ref/Theorems.v",
    "Proofs/RefGuarantees.v",
    "Proofs/RefNoninterference.v",
    "Proofs/RefSafety.v"
];

/// The path and the text of each file that a language's theorems need.
pub fn files(language: &Language) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
    COMMON
        .iter()
        .chain(if *language == Language::Sec { SEC } else { REF })
        .copied()
}
