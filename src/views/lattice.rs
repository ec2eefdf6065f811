//! What `agt lattice` says of one lattice.

use crate::{output::columns, row};
use agt_spec::{Label, Lattice, limits::counted};
use itertools::Itertools;
use serde::Serialize;
use serde_json::Value as Json;

#[derive(Serialize)]
pub struct Described<'a> {
    name: &'a str,
    size: usize,
    /// Its `labels` and `covers`, as the protocol has them.
    labels: Json,
    covers: Json,
    bottom: Option<&'a str>,
    top: Option<&'a str>,
    distributive: bool,
    modular: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    partial: bool,
}

impl Described<'_> {
    pub fn new(lattice: &Lattice) -> Described<'_> {
        let mut wire = lattice.wire();
        Described {
            name: lattice.name(),
            size: lattice.size(),
            labels: wire["labels"].take(),
            covers: wire["covers"].take(),
            bottom: lattice.least().map(|label| lattice.name_of(label)),
            top: lattice.greatest().map(|label| lattice.name_of(label)),
            distributive: lattice.is_distributive(),
            modular: lattice.is_modular(),
            partial: !lattice.is_lattice(),
        }
    }
}

pub fn summary(lattice: &Lattice) -> String {
    let yes = |truth: bool| if truth { "yes" } else { "no" };
    let covers = lattice
        .covers()
        .iter()
        .map(|(a, b)| format!("{} < {}", lattice.show(a), lattice.show(b)));
    let end = |end: Option<Label>| end.map_or("none".into(), |label| lattice.show(&label));
    let mut rows = vec![
        row!["labels", lattice.show(&lattice.labels().collect_vec()[..])],
        row!["bottom", end(lattice.least())],
        row!["top", end(lattice.greatest())],
    ];
    match lattice.is_lattice() {
        true => rows.extend([
            row!["distributive", yes(lattice.is_distributive())],
            row!["modular", yes(lattice.is_modular())],
        ]),
        false => rows.push(row!["a lattice", "no"]),
    }
    rows.extend(
        covers
            .enumerate()
            .map(|(i, cover)| row![if i == 0 { "covers" } else { "" }, cover]),
    );
    format!(
        "{}: {}\n{}",
        lattice.name(),
        counted(lattice.size(), "label"),
        columns("  ", &rows)
    )
}
