//! `verify --prove`. `tests/proofs.py` gives its certificates to Coq.

use crate::{Folder, assert_has};
use serde_json::Value as Json;

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write(
        "up.agt",
        include_str!("../../examples/rules/lower-bounds.agt"),
    );
    folder.write(
        "down.agt",
        include_str!("../../examples/rules/upper-bounds.agt"),
    );
    folder
}

fn verdict(folder: &Folder, status: i32, line: &str) -> Json {
    folder.json(status, &format!("verify --prove --budget 20000 {line}"))["properties"][0].clone()
}

#[test]
fn an_abstraction_is_proved_or_refuted_by_its_laws() {
    let folder = folder();
    let proved = verdict(&folder, 0, "noninterference -l upto:6 -a up.agt");
    assert!(proved["verdict"] == "proved" && proved["proof"]["theorem"] == "noninterference");
    assert!(proved["checked"].as_u64() > Some(10_000));
    let refuted = verdict(&folder, 1, "noninterference -l upto:6 -a down.agt");
    assert!(refuted["verdict"] == "violated" && refuted["proof"]["failing_law"] == "KeepsSecrets");
    assert_eq!(refuted["witness"]["programs"].as_array().unwrap().len(), 2);
    assert_eq!(
        verdict(&folder, 0, "noninterference -l two -s flat")["verdict"],
        "proved"
    );
    assert_eq!(
        verdict(&folder, 0, "dynamic-guarantee -l n5 -a down.agt")["verdict"],
        "proved"
    );
    assert_eq!(
        verdict(&folder, 0, "noninterference -l chain:100")["proof"]["unchecked_on"][0],
        "chain:100"
    );
}

#[test]
fn a_failed_law_with_no_witness_is_unknown() {
    let found = verdict(
        &folder(),
        1,
        "noninterference -l three -s flat --size 1 --samples 0",
    );
    assert!(found["verdict"] == "unknown" && found["holds"].is_null());
}

#[test]
fn where_no_theorem_applies_nothing_is_proved() {
    let folder = folder();
    folder.write("same.agt", "flows(a, b) if a <= b");
    folder.write("more.agt", "type Int");
    folder.write("apart.agt", "apart(a, b) if a /\\ b = bot");
    for line in [
        "-s paper",
        "-s static",
        "--spec same.agt",
        "--spec more.agt",
    ] {
        assert_ne!(
            verdict(
                &folder,
                1,
                &format!("dynamic-guarantee -l two --samples 100 {line}")
            )["verdict"],
            "proved"
        );
    }
    assert_eq!(
        verdict(&folder, 1, "associativity -l two")["verdict"],
        "unknown"
    );
    assert_eq!(
        verdict(&folder, 0, "noninterference --spec apart.agt")["verdict"],
        "proved"
    );
}

#[test]
fn with_references_each_theorem_has_its_own_semantics() {
    let folder = folder();
    for (line, expected) in [
        ("noninterference", "proved"),
        ("dynamic-guarantee-static-cells", "proved"),
        ("dynamic-guarantee -s unchecked", "proved"),
        ("dynamic-guarantee", "violated"),
        ("noninterference -s unchecked --samples 0", "unknown"),
    ] {
        let status = i32::from(expected != "proved");
        assert_eq!(
            verdict(&folder, status, &format!("--language ref -l two {line}"))["verdict"],
            expected
        );
    }
}

#[test]
fn a_certificate_replaces_only_a_certificate() {
    let folder = folder();
    folder.exits(0, "verify noninterference -l two --certificate c");
    folder.exits(0, "verify noninterference -l three --certificate c");
    assert_has(&folder.read("c/Certificate.v"), "interval on three");
    folder.write("mine/Makefile", "all:");
    assert_has(
        &folder
            .exits(2, "verify noninterference -l two --certificate mine")
            .err,
        "in the way",
    );
    assert!(!folder.path("mine/Certificate.v").exists());
    assert_has(
        &folder
            .exits(
                1,
                "verify noninterference -l three -s flat --certificate none",
            )
            .err,
        "no certificate",
    );
    assert!(!folder.path("none").exists());
}
