//! The tests of this crate, as one binary.

mod checks;
mod languages;
mod merging;
mod rules;
mod suites;

use agt_model::{Engine, Model, Semantics};
use agt_spec::{Language, Lattice};
use std::sync::Arc;

/// A language on derived operators.
fn model(language: Language, lattice: &str, semantics: &Semantics) -> Model {
    Model::new(
        &Arc::new(Lattice::parse(lattice).unwrap()),
        semantics,
        &Engine::Derived(language.rules()),
    )
    .unwrap()
}

/// One of the example languages.
fn example(name: &str) -> Language {
    Language::parse(&format!(
        "{}/../examples/languages/{name}.agt",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}
