//! The standard suites: what is in them, and the committed copies that the binary carries.

use super::{
    Export, Loaded,
    export::{Part, Quota},
    program_cases::Recipe,
};
use crate::Semantics::{self, Paper, Protected, Static, Unchecked};
use agt_derive::Family::{self, Flat, Interval, Powerset};
use agt_harness::suite::{MANIFEST, read_file};
use agt_spec::{Language, Lattice, Result, Source, rules::Rules};
use include_dir::{Dir, include_dir};
use itertools::Itertools;
use rayon::prelude::*;
use std::sync::Arc;

static SEC: Dir = include_dir!("$CARGO_MANIFEST_DIR/suites");
static REF: Dir = include_dir!("$CARGO_MANIFEST_DIR/suites-ref");

/// A language's committed standard suite.
pub fn standard(language: Language) -> Result<Loaded> {
    let committed = if language == Language::Sec {
        &SEC
    } else {
        &REF
    };
    let files = committed
        .files()
        .filter(|file| !file.path().ends_with(MANIFEST))
        .sorted_by_key(|file| file.path())
        .collect_vec();
    let read = files.into_par_iter().map(|file| {
        read_file(&Source::decode(
            &file.path().to_string_lossy(),
            file.contents(),
        )?)
    });
    read.collect::<Vec<_>>().into_iter().collect()
}

const INTERVAL: Semantics = Semantics::INTERVAL;

fn operators(family: Family, rows: u64, label_samples: usize, type_samples: usize) -> Part {
    Part::Operators(
        family,
        Quota {
            rows,
            label_samples,
            type_samples,
            deep: false,
        },
    )
}

fn programs(semantics: Semantics, percent: usize, fillings: usize, scenarios: usize) -> Part {
    Part::Programs(
        semantics,
        Recipe {
            percent,
            fillings,
            scenarios,
            ..Recipe::default()
        },
    )
}

/// The same with cases on deep types.
fn deep(part: Part) -> Part {
    match part {
        Part::Operators(family, quota) => Part::Operators(
            family,
            Quota {
                deep: true,
                ..quota
            },
        ),
        Part::Programs(semantics, recipe) => Part::Programs(
            semantics,
            Recipe {
                deep: true,
                ..recipe
            },
        ),
    }
}

/// Programs under `interval`, with every pattern of secrets in the templates.
fn patterned(percent: usize, scenarios: usize) -> Part {
    Part::Programs(
        INTERVAL,
        Recipe {
            percent,
            scenarios,
            patterns: true,
            ..Recipe::default()
        },
    )
}

/// The same questions in one setting after another, where only the order or only the semantics differs.
fn turns(own: Semantics) -> Vec<(&'static str, Vec<Part>)> {
    let fixed = |semantics: Semantics| {
        Part::Programs(
            semantics,
            Recipe {
                fixed: true,
                ..Recipe::default()
            },
        )
    };
    vec![
        ("turn1", vec![operators(Flat, 25, 0, 0), fixed(INTERVAL)]),
        ("turn2", vec![operators(Flat, 25, 0, 0), fixed(INTERVAL)]),
        (
            "turn3",
            vec![fixed(Protected(Flat)), fixed(INTERVAL), fixed(own)],
        ),
    ]
}

/// Users' lists of known failures name these cases, so no number here may fall, nor may a stream change.
#[rustfmt::skip]
fn sec_plan() -> Vec<(&'static str, Vec<Part>)> {
    vec![
        ("two", vec![operators(Flat, 40, 0, 10), operators(Interval, 40, 0, 0), patterned(10, 0), programs(Paper, 4, 0, 0)]),
        ("three", vec![operators(Flat, 130, 0, 0), operators(Interval, 40, 80, 10), operators(Powerset, 50, 50, 10),
            programs(INTERVAL, 0, 4, 60), programs(Protected(Flat), 5, 1, 10)]),
        ("diamond", vec![operators(Flat, 130, 100, 15), operators(Powerset, 0, 40, 15),
            programs(Protected(Powerset), 4, 1, 10), programs(Paper, 5, 1, 10)]),
        ("tower", vec![operators(Flat, 70, 110, 50), deep(operators(Interval, 0, 100, 50)),
            deep(programs(INTERVAL, 100, 5, 90)), programs(Static, 35, 2, 30)]),
        ("lantern", vec![operators(Flat, 0, 35, 15), operators(Interval, 0, 50, 20), programs(INTERVAL, 25, 0, 0),
            programs(Static, 10, 0, 0), programs(Protected(Powerset), 3, 0, 0)]),
        ("ladder", vec![operators(Flat, 0, 35, 10), operators(Interval, 0, 50, 20), programs(INTERVAL, 25, 0, 0), programs(Static, 10, 0, 0)]),
        ("names", vec![operators(Flat, 0, 8, 3), operators(Interval, 0, 8, 3), programs(INTERVAL, 3, 0, 0)]),
        ("twins", vec![operators(Flat, 30, 8, 3), operators(Interval, 0, 8, 3), programs(INTERVAL, 2, 0, 0)]),
        ("hosts", vec![operators(Flat, 0, 10, 2), programs(INTERVAL, 1, 0, 0)]),
        ("thicket", vec![operators(Flat, 0, 25, 2), operators(Interval, 0, 20, 2), programs(INTERVAL, 1, 0, 0)]),
        ("forest", vec![operators(Flat, 0, 40, 2), operators(Interval, 0, 30, 2), programs(INTERVAL, 2, 0, 0), programs(Static, 1, 0, 0)]),
    ]
}

#[rustfmt::skip]
fn ref_plan() -> Vec<(&'static str, Vec<Part>)> {
    vec![
        ("two", vec![operators(Flat, 40, 0, 10), operators(Interval, 40, 0, 0), patterned(2, 20), programs(Unchecked, 0, 1, 10)]),
        ("three", vec![operators(Flat, 70, 50, 0), operators(Interval, 40, 40, 10), operators(Powerset, 0, 20, 5),
            programs(INTERVAL, 2, 2, 50), programs(Protected(Flat), 1, 1, 10), programs(Unchecked, 1, 1, 20)]),
        ("diamond", vec![operators(Flat, 30, 30, 10), operators(Powerset, 0, 20, 5), programs(INTERVAL, 0, 1, 10),
            programs(Protected(Powerset), 1, 1, 10)]),
        ("tower", vec![operators(Flat, 70, 40, 30), deep(operators(Interval, 0, 50, 35)),
            deep(programs(INTERVAL, 18, 3, 50)), programs(Static, 16, 2, 10)]),
        ("lantern", vec![operators(Flat, 0, 15, 5), operators(Interval, 0, 20, 5)]),
        ("ladder", vec![operators(Flat, 0, 15, 5), operators(Interval, 0, 20, 5)]),
        ("names", vec![operators(Flat, 0, 5, 2), programs(INTERVAL, 1, 0, 3)]),
        ("twins", vec![operators(Flat, 30, 5, 2), programs(INTERVAL, 1, 0, 3)]),
        ("hosts", vec![operators(Flat, 0, 8, 2), programs(INTERVAL, 0, 0, 8)]),
        ("thicket", vec![operators(Flat, 0, 15, 1), operators(Interval, 0, 10, 1)]),
        ("forest", vec![operators(Flat, 0, 35, 1), operators(Interval, 0, 15, 1), programs(INTERVAL, 1, 0, 10)]),
    ]
}

impl Export {
    /// A language's standard suite. Abstractions or semantics that are given take the place of its own.
    pub fn standard(
        families: &[Family],
        semantics: &[Semantics],
        rules: Arc<Rules>,
    ) -> Result<Export> {
        let plan = if rules.language() == Language::Sec {
            [sec_plan(), turns(Paper)]
        } else {
            [ref_plan(), turns(Unchecked)]
        };
        let mut parts = vec![];
        for (name, planned) in plan.into_iter().flatten() {
            let lattice = Arc::new(Lattice::built_in(name)?);
            // Sets of labels are possible only on a small lattice.
            let fits =
                |family: &Family| matches!(family, Flat | Interval) || lattice.allow_sets().is_ok();
            let replaced = planned.into_iter().flat_map(|part| match part {
                Part::Operators(Flat, quota) if !families.is_empty() => families
                    .iter()
                    .filter(|family| fits(family))
                    .map(|family| Part::Operators(family.clone(), quota))
                    .collect(),
                Part::Programs(Protected(Interval), recipe) if !semantics.is_empty() => {
                    let fitting = semantics
                        .iter()
                        .filter(|semantics| semantics.family().is_none_or(fits));
                    fitting
                        .map(|semantics| Part::Programs(semantics.clone(), recipe))
                        .collect()
                }
                Part::Operators(..) if !families.is_empty() => vec![],
                Part::Programs(..) if !semantics.is_empty() => vec![],
                part => vec![part],
            });
            parts.extend(replaced.map(|part| (lattice.clone(), part)));
        }
        Ok(Export {
            parts,
            rules,
            is_exhaustive: false,
        })
    }
}
