//! The standard suite: what is in it, and the committed copy that the binary carries.

use super::{Export, Loaded, build::Part};
use crate::Semantics;
use agt_derive::Family::{self, Flat, Interval, Powerset};
use agt_harness::suite::{MANIFEST, read_file};
use agt_spec::{Language, Lattice, Result, Source, rules::Rules};
use include_dir::{Dir, include_dir};
use itertools::Itertools;
use rayon::prelude::*;
use std::sync::Arc;

static COMMITTED: Dir = include_dir!("$CARGO_MANIFEST_DIR/suites");

/// The committed standard suite.
pub fn standard(_language: Language) -> Result<Loaded> {
    let files = COMMITTED
        .files()
        .filter(|file| !file.path().ends_with(MANIFEST))
        .sorted_by_key(|file| file.path())
        .collect_vec();
    files
        .into_par_iter()
        .map(|file| read_file(&Source::decode(&file.path().to_string_lossy(), file.contents())?))
        .collect::<Vec<_>>()
        .into_iter()
        .collect()
}

impl Export {
    /// The standard suite. Abstractions or semantics that are given take the place of its own.
    pub fn standard(families: &[Family], semantics: &[Semantics]) -> Result<Export> {
        let operators = |family: Family, rows: u64, label_samples: usize, type_samples: usize| {
            Part::Operators { family, rows, label_samples, type_samples }
        };
        let programs = |semantics: Semantics, percent: usize| Part::Programs { semantics, percent };
        let plan = [
            (
                "two",
                vec![
                    operators(Flat, 40, 0, 10),
                    operators(Interval, 40, 0, 0),
                    programs(Semantics::INTERVAL, 10),
                ],
            ),
            (
                "three",
                vec![
                    operators(Flat, 130, 0, 0),
                    operators(Interval, 40, 80, 10),
                    operators(Powerset, 50, 50, 10),
                ],
            ),
            ("diamond", vec![operators(Flat, 130, 100, 15), operators(Powerset, 0, 40, 15)]),
            (
                "tower",
                vec![
                    operators(Flat, 70, 110, 50),
                    operators(Interval, 0, 100, 50),
                    programs(Semantics::INTERVAL, 100),
                    programs(Semantics::Static, 35),
                ],
            ),
            (
                "lantern",
                vec![
                    operators(Flat, 0, 35, 15),
                    operators(Interval, 0, 50, 20),
                    programs(Semantics::INTERVAL, 25),
                    programs(Semantics::Static, 10),
                ],
            ),
            (
                "ladder",
                vec![
                    operators(Flat, 0, 35, 10),
                    operators(Interval, 0, 50, 20),
                    programs(Semantics::INTERVAL, 25),
                    programs(Semantics::Static, 10),
                ],
            ),
            (
                "names",
                vec![
                    operators(Flat, 0, 8, 3),
                    operators(Interval, 0, 8, 3),
                    programs(Semantics::INTERVAL, 3),
                ],
            ),
            (
                "twins",
                vec![
                    operators(Flat, 30, 8, 3),
                    operators(Interval, 0, 8, 3),
                    programs(Semantics::INTERVAL, 3),
                ],
            ),
        ];
        let mut parts = vec![];
        for (name, planned) in plan {
            let lattice = Arc::new(Lattice::built_in(name)?);
            let replaced = planned.into_iter().flat_map(|part| match part {
                Part::Operators { family: Flat, rows, label_samples, type_samples }
                    if !families.is_empty() =>
                {
                    families
                        .iter()
                        .map(|family| operators(family.clone(), rows, label_samples, type_samples))
                        .collect()
                }
                Part::Programs { semantics: Semantics::Protected(_), percent } if !semantics.is_empty() => {
                    semantics.iter().map(|semantics| programs(semantics.clone(), percent)).collect()
                }
                Part::Operators { .. } if !families.is_empty() => vec![],
                Part::Programs { .. } if !semantics.is_empty() => vec![],
                part => vec![part],
            });
            parts.extend(replaced.map(|part| (lattice.clone(), part)));
        }
        Ok(Export { parts, rules: Rules::built_in(Language::Sec).clone() })
    }
}
