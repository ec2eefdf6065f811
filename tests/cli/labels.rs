//! Labels that are not about secrecy: partial orders, numbers, and elements that have names.

use crate::{Folder, assert_has};
use serde_json::json;

const NULLNESS: &str = "-l 'Null < Nullable; NonNull < Nullable' --partial";
const NUMBERS: &str = "-l '0 < 1 < 2 < 5 < inf' --spec numbers.agt";

fn result(folder: &Folder, command: &str) -> serde_json::Value {
    folder.json(0, &format!("derive {command}"))["rows"][0]["result"].clone()
}

#[test]
fn a_missing_join_or_meet_is_undefined() {
    let folder = Folder::new();
    assert_has(&folder.exits(2, "lattice 'a < c; b < c'").err, "--partial");
    assert_eq!(
        result(&folder, &format!("meet Null NonNull {NULLNESS}")),
        json!(null)
    );
    assert_eq!(result(&folder, &format!("meet Null ? {NULLNESS}")), "Null");
    let bowtie = "-l 'a < c; a < d; b < c; b < d' --partial";
    assert_eq!(result(&folder, &format!("join a b {bowtie}")), json!(null));
    assert_eq!(result(&folder, "flows m ? -l m,s,kg --partial"), true);
    assert_eq!(
        result(&folder, "subtype_meet Bool@m Bool@s -l m,s,kg --partial"),
        json!(null)
    );
    assert_eq!(
        result(&folder, "subtype_meet Bool@m Bool@? -l m,s,kg --partial"),
        "Bool@m"
    );
}

#[test]
fn what_needs_a_lattice_says_so() {
    let folder = Folder::new();
    for command in [
        "check",
        "check --prove",
        "verify --prove",
        "verify big-step",
        "run -e true@Null -s paper",
    ] {
        assert_has(
            &folder.exits(2, &format!("{command} {NULLNESS}")).err,
            "needs a lattice",
        );
    }
    assert_has(
        &folder
            .exits(2, &format!("run -e unit@Null --language ref {NULLNESS}"))
            .err,
        "least label",
    );
    let crown = "derive join -a interval --partial -l 'a < c < e; a < d < e; b < c; b < d'";
    assert_has(&folder.exits(2, crown).err, "not closed under intersection");
}

#[test]
fn a_suite_carries_its_partial_order() {
    let folder = Folder::new();
    folder.exits(0, &format!("export --out s --op meet {NULLNESS}"));
    let report = folder.json(0, "test --suite s -- AGT serve");
    assert_eq!(
        (&report["passed"], &report["operations"]["meet"]["passed"]),
        (&json!(16), &json!(16))
    );
}

#[test]
fn a_sum_is_rounded_up_to_a_label() {
    let folder = Folder::new();
    folder.write(
        "numbers.agt",
        "sum(a, b) = a + b\nscale(a, b) = 1 + a * b\nunbounded(inf)",
    );
    for (call, expected) in [
        ("sum 1 2", "\"5\""),
        ("sum 5 1", "inf"),
        ("scale 0 inf", "\"1\""),
        ("scale 1 2", "\"5\""),
    ] {
        assert_eq!(result(&folder, &format!("{call} {NUMBERS}")), expected);
    }
    assert_eq!(result(&folder, &format!("unbounded 5 {NUMBERS}")), false);
    folder.write("sum.agt", "sum(a, b) = a + b");
    assert_eq!(
        result(&folder, "sum 1 1 -l '0 < 1' --spec sum.agt"),
        json!(null)
    );
    assert_has(
        &folder.exits(2, "derive sum --spec sum.agt").err,
        "sum.agt:1:13",
    );
    folder.exits(
        1,
        &format!("verify associativity --op sum {NUMBERS} -s flat"),
    );
}

#[test]
fn inf_is_still_a_variable_in_a_file_without_numbers() {
    let folder = Folder::new();
    folder.write("old.agt", "lower(inf, sup) = inf /\\ sup");
    assert_eq!(result(&folder, "lower H L --spec old.agt"), "L");
}

#[test]
fn elements_have_their_names_in_prose_and_their_sets_in_data() {
    let folder = Folder::new();
    folder.write("up.agt", "gamma up(a) = {x | a <= x}");
    let call = "join 'up(M)' 'up(L)' -l three -a up.agt";
    assert_eq!(result(&folder, call), "{M,H}");
    assert_has(&folder.exits(0, &format!("derive {call}")).out, "=  up(M)");
    for format in ["text", "svg", "dot"] {
        assert_has(
            &folder
                .exits(0, &format!("abstraction up.agt -l three --format {format}"))
                .out,
            "up(M)",
        );
    }
    folder.exits(0, "synth join -a up.agt --out join.agt");
    assert_has(
        &folder.read("join.agt"),
        "~join(up(a), up(b)) = up(a \\/ b)",
    );
    folder.exits(0, "check --rules join.agt -l upto:6");
}

#[test]
fn rules_and_diagrams_are_typeset() {
    let folder = Folder::new();
    folder.write("sum.agt", "sum(a, b) = a + b\n~sum([a, b], ?) = [a, inf]");
    let latex = folder
        .exits(0, "rules sum.agt --format latex --symbol 'sum=\\oplus'")
        .out;
    assert_has(&latex, r"a \mathbin{\oplus} b = a + b");
    assert_has(&latex, r"\mathbin{\widetilde{\oplus}} {?} = [a, \infty]");
    let long = "x".repeat(50);
    for format in ["tikz", "svg", "dot"] {
        let drawn = folder
            .exits(0, &format!("lattice 'low < {long}' --format {format}"))
            .out;
        assert!(drawn.contains(&long) && !drawn.contains('…'));
    }
}
