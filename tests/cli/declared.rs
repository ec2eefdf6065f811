//! A user's own types, through every command.

use crate::{Folder, assert_has};
use serde_json::json;

const RULES: &str = include_str!("../../examples/rules/data-types-rules.agt");

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write(
        "types.agt",
        include_str!("../../examples/rules/data-types.agt"),
    );
    folder
}

#[test]
fn interiors_are_derived_across_constructors() {
    let line = "derive interior.subtype 'Pair(Int, Bool@H)' 'Pair@L(Real, Bool)' --spec types.agt";
    assert_eq!(
        folder().json(0, line)["rows"][0]["result"],
        "<Pair@L(Int, Bool@H),Pair@L(Real, Bool@H)>"
    );
}

#[test]
fn the_rules_pass_and_a_fault_in_any_constructor_is_caught() {
    let folder = folder();
    let sum = RULES
        .lines()
        .find(|line| line.starts_with("interior.subtype(Sum"))
        .unwrap();
    for (status, rules) in [
        (0, RULES.to_string()),
        (
            1,
            RULES.replace("interior.subtype(Int, Real) = <Int, Real>\n", ""),
        ),
        (
            1,
            RULES
                .replace("<S, Real>, <Real, Real>", "<Real, Real>, <Real, Real>")
                .replace("= <S, Real>", "= <Real, Real>"),
        ),
        (
            1,
            RULES.replace(
                sum,
                &sum.replace(
                    "<U2, V2> = interior.subtype(S2, T2)",
                    "<V2, U2> = interior.subtype(T2, S2)",
                ),
            ),
        ),
    ] {
        folder.write("rules.agt", rules);
        folder.exits(
            status,
            "check --spec types.agt --rules rules.agt -l three --budget 5000 --samples 1000",
        );
    }
}

#[test]
fn a_suite_lists_its_types_and_is_served_only_with_their_definitions() {
    let folder = folder();
    folder.exits(
        0,
        "export --spec types.agt -l two -s static --out s --format json",
    );
    let file: serde_json::Value =
        serde_json::from_str(&folder.read("s/two-flat-types.json")).unwrap();
    assert_eq!(
        file["types"],
        json!(["Pair@a(S, T)", "Sum@a(S, T)", "Int", "Real"])
    );
    assert_has(&file["cases"].to_string(), r#"["Int"]"#);
    assert_eq!(
        folder.json(0, "test --suite s -- AGT serve --spec types.agt")["skipped"],
        0
    );
    assert!(folder.json(0, "test --suite s -- AGT serve")["skipped"].as_u64() > Some(500));
}

#[test]
fn the_laws_range_over_declared_types() {
    let folder = folder();
    let verify = "verify galois monotonicity associativity subtype-bounds -l two --budget 20000 --samples 2000 --spec";
    folder.exits(0, &format!("{verify} types.agt"));
    folder.write(
        "wrong.agt",
        folder.read("types.agt").replace(
            "subtype_join(Real, Int) = Real",
            "subtype_join(Real, Int) = Int",
        ),
    );
    assert_has(
        &folder.exits(1, &format!("{verify} wrong.agt")).out,
        "Real, Int of subtype_join",
    );
}

#[test]
fn a_label_with_a_types_name_stays_a_label() {
    let report = folder().json(0, "derive join -l 'Int < top' --spec types.agt");
    assert_eq!(
        report["rows"][0],
        json!({"args": ["\"Int\"", "\"Int\""], "result": "\"Int\""})
    );
}

#[test]
fn likely_slips_get_a_warning() {
    let folder = Folder::new();
    folder.write("slips.agt", "type Nat\ntype Real\nsubtype(Nat, Rael)");
    let warnings = folder
        .exits(0, "derive subtype Nat Real --spec slips.agt")
        .err;
    assert_has(&warnings, "did you mean `Real`?");
    assert_has(&warnings, "write `extend subtype`");
}
