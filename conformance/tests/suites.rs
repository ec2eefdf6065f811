//! The committed suites against the hand-written operators and interpreter, and against the derived ones.
//!
//! `CONTRIBUTING.md` runs cargo-mutants with the first of these as the only test.

use agt_conformance::{Reference, suite::standard};
use agt_model::Engine;
use agt_spec::{Language, Rules};
use rayon::prelude::*;
use std::sync::Arc;

fn replay(engine: fn(Arc<Rules>) -> Engine, is_plain: bool) {
    for language in Language::BUILT_IN {
        let files = standard(&language).unwrap().files;
        assert!(files.len() > 2);
        files.into_par_iter().for_each(|file| {
            let mut reference = Reference::new(file.setting, engine(language.rules()));
            reference.is_plain = is_plain;
            let respondent = reference.open();
            assert!(!file.cases.is_empty());
            for case in &file.cases {
                assert_eq!(
                    respondent.ask(&case.op, &case.question).unwrap(),
                    case.expected,
                    "{}",
                    case.id
                );
            }
        });
    }
}

#[test]
fn the_hand_written_side_passes() {
    replay(Engine::Written, false);
}

#[test]
fn the_derived_side_passes() {
    replay(Engine::Derived, false);
}

#[test]
fn the_plain_stepper_passes() {
    replay(Engine::Written, true);
}

#[test]
fn each_suite_and_each_file_is_within_its_size() {
    for (folder, most) in [
        ("suites/sec", 4608 << 10),
        ("suites/ref", 4608 << 10),
        ("suites/gtlc", 1 << 20),
    ] {
        let files = std::fs::read_dir(format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let sizes: Vec<u64> = files
            .map(|file| file.unwrap().metadata().unwrap().len())
            .collect();
        assert!(
            sizes.iter().all(|&size| size <= 256 << 10) && sizes.iter().sum::<u64>() <= most,
            "{folder}"
        );
    }
}
