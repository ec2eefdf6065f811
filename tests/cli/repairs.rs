//! Completing an abstraction, and synthesis on types.

use crate::{Folder, assert_has};
use serde_json::{Value as Json, json};
use std::collections::BTreeSet;

fn sets(report: &Json) -> BTreeSet<String> {
    report["gamma"]
        .as_object()
        .unwrap()
        .values()
        .map(Json::to_string)
        .collect()
}

#[test]
fn flat_labels_complete_to_intervals() {
    let folder = Folder::new();
    for lattice in ["two", "three", "diamond", "m3", "n5"] {
        let completed = folder.json(
            0,
            &format!("abstraction -l {lattice} --complete-for flows --out c.agt"),
        );
        assert_eq!(
            sets(&completed),
            sets(&folder.json(0, &format!("abstraction interval -l {lattice}")))
        );
        assert!(completed["associative"] == true && completed["forward_complete"] == true);
        assert_has(&folder.read("c.agt"), "{x | a <= x, x <= b}");
    }
    let added = &folder.json(0, "abstraction -l three --complete-for flows")["added"];
    assert!(added.as_array().unwrap().contains(
        &json!({"label": "[M,H]", "set": ["M", "H"], "needed_as": "the right side of flows(M, ?)"})
    ));
}

#[test]
fn a_completion_with_no_short_clause_is_listed_by_name() {
    let folder = Folder::new();
    folder.write("apart.agt", r"apart(a, b) if a /\ b = bot");
    for (lattice, size) in [
        ("two", 3),
        ("three", 4),
        ("diamond", 7),
        ("m3", 12),
        ("n5", 8),
    ] {
        let completed = folder.json(
            0,
            &format!("abstraction -l {lattice} --spec apart.agt --complete-for apart --out c.agt"),
        );
        assert_eq!(sets(&completed).len(), size);
        assert_eq!(
            sets(&completed),
            sets(&folder.json(0, &format!("abstraction c.agt -l {lattice}")))
        );
    }
    assert_has(&folder.read("c.agt"), r#"x != "A""#);
}

#[test]
fn a_completion_that_is_too_large_or_meaningless_is_refused() {
    let folder = Folder::new();
    folder.write("differs.agt", "differs(a, b) if a != b");
    assert_has(
        &folder
            .exits(
                2,
                "abstraction -l chain:30 --spec differs.agt --complete-for differs --out c",
            )
            .err,
        "limit of 4,096",
    );
    assert!(!folder.path("c").exists());
    assert_has(
        &folder.exits(2, "abstraction --complete-for subtype").err,
        "no static predicate or operator on labels",
    );
}

#[test]
fn the_precision_order_is_given_by_its_covers() {
    let covers = &Folder::new().json(0, "abstraction interval -l three")["covers"];
    assert_eq!(
        *covers,
        json!([
            ["L", "[L,M]"],
            ["M", "[L,M]"],
            ["M", "[M,H]"],
            ["H", "[M,H]"],
            ["[L,M]", "?"],
            ["[M,H]", "?"]
        ])
    );
}

const CHANNELS: &str = "
type Chan@a(S, b)
type Sink(S)
type Top
extend subtype
subtype(Chan@a(S, p), Chan@b(S, q)) if flows(a, b), flows(q, p)
subtype(Sink(S), Sink(T)) if subtype(T, S)
subtype(S, Top)";

#[test]
fn synthesis_finds_the_variance_of_each_part() {
    let folder = Folder::new();
    folder.write("types.agt", CHANNELS);
    for (options, constructor, variances) in [
        (
            "-a flat",
            "S ->@a T",
            json!(["contravariant", "covariant", "covariant"]),
        ),
        (
            "-a interval --language ref",
            "Ref@a(S)",
            json!(["covariant", "invariant"]),
        ),
        (
            "-a interval --spec types.agt",
            "Chan@a(S, b)",
            json!(["covariant", "invariant", "contravariant"]),
        ),
    ] {
        let found = folder.json(
            0,
            &format!("synth interior.subtype subtype {options} --out found.agt"),
        );
        assert_eq!(found["variances"][constructor], variances);
        folder.exits(
            0,
            &format!("check --rules found.agt -l three*two --seed 1 --budget 20000 {options}"),
        );
    }
}

#[test]
fn synthesis_covers_lifted_operators_merge_and_composition() {
    let found = Folder::new().json(
        0,
        "synth stamp subtype_join merge.subtype compose.subtype --language ref",
    );
    assert_eq!(found["rules"].as_array().unwrap().len(), 16);
    assert_has(&found["file"].to_string(), "~subtype_meet(S1, T1)");
}

#[test]
fn where_parts_constrain_each_other_the_row_is_shown() {
    let folder = Folder::new();
    folder.write(
        "range.agt",
        "type Range(a, b)\nextend subtype\nsubtype(Range(a, b), Range(c, d)) if c <= a, a <= b, b <= d",
    );
    assert_has(
        &folder.exits(0, "synth subtype --spec range.agt").out,
        "~flows(~a1, ~a2)",
    );
    let report = folder.json(1, "synth interior.subtype --spec range.agt --out none.agt");
    assert_has(report["why"].as_str().unwrap(), "subtype(Range(");
    assert!(report["found"] == false && !folder.path("none.agt").exists());
}

#[test]
fn a_term_is_simplified_under_its_guard() {
    let folder = Folder::new();
    folder.write("raise.agt", r"raise(a, b) = a \/ b if a <= b");
    assert_eq!(
        folder.json(0, "synth raise --spec raise.agt -a interval")["rules"][0],
        r"~raise([a,b], [c,d]) = [a \/ c, d] if a <= d"
    );
}
