//! Whatever is skipped, stuck, undefined or misspelt never ends as a pass.

use crate::{Folder, assert_has};

const LATTICE: &str = "format: 1\nlattice: {labels: [L, H], covers: [[L, H]]}\n";
/// A case that passes only under `paper`.
const FAULT_4: &str = "cases:\n- {id: x, op: run, args: ['(fun@H (x : Bool@L) => x) true'], \
                       result: {type: Bool@H, outcome: error}}\n";

#[test]
fn a_listed_file_in_a_subfolder_runs() {
    let folder = Folder::new();
    let case = |result: &str| {
        format!("{LATTICE}cases: [{{id: {result}, op: meet, args: [L, H], result: {result}}}]")
    };
    folder.write(
        "s/manifest.yaml",
        "format: 1\nfiles: [right.yaml, more/wrong.yaml]",
    );
    folder.write("s/right.yaml", case("L"));
    folder.write("s/more/wrong.yaml", case("H"));
    assert_eq!(folder.json(1, "test --suite s -- AGT serve")["failed"], 1);
}

#[test]
fn a_suite_is_read_as_it_is_written() {
    let folder = Folder::new();
    folder.write(
        "misspelt.yaml",
        format!("{LATTICE}semantcs: paper\n{FAULT_4}"),
    );
    assert_has(
        &folder
            .exits(2, "test --suite misspelt.yaml -- AGT serve")
            .err,
        "unknown key `semantcs`",
    );
    folder.write(
        "merged.yaml",
        format!("{LATTICE}base: &base {{semantics: paper}}\n<<: *base\n{FAULT_4}"),
    );
    folder.exits(0, "test --suite merged.yaml -- AGT serve");
    folder.write(
        "numbers.yaml",
        "format: 1\nlattice: {labels: [2.50, 010], covers: [[2.50, 010]]}\n\
         cases: [{id: x, op: meet, args: [2.50, 010], result: 2.50}]",
    );
    folder.exits(
        0,
        "test --suite numbers.yaml --transcript wire -- AGT serve",
    );
    assert_has(&folder.read("wire"), r#""trees":["2.50","010"]"#);
}

#[test]
fn a_file_with_a_built_in_name_is_still_the_users() {
    let folder = Folder::new();
    folder.write("interval", "flows(a, b) if a >= b");
    assert_has(
        &folder.exits(1, "check --prove --spec interval").out,
        "refuted: 4",
    );
}

#[test]
fn a_stuck_run_violates_a_property() {
    let folder = Folder::new();
    folder.write("strict.agt", "flows(a, b) if a <= b, not b <= a");
    for property in ["type-safety", "dynamic-guarantee"] {
        let ran = folder.exits(
            1,
            &format!("verify {property} --spec strict.agt -l two --budget 5000"),
        );
        assert_has(&ran.out, "it is well typed");
    }
}

#[test]
fn an_undefined_join_is_a_type_error() {
    let folder = Folder::new();
    folder.write("equal.agt", "join(a, a) = a");
    let ran = folder.exits(1, "run -e 'false@L || true@H' -s static --spec equal.agt");
    assert_has(&ran.err, "join(L, H) is undefined");
}

#[test]
fn a_variable_with_a_labels_name_gets_a_warning() {
    let folder = Folder::new();
    folder.write("release.agt", "release(team) = bot");
    let ran = folder.exits(
        0,
        "derive release --spec release.agt -l 'open < team < vault'",
    );
    assert_has(&ran.err, "`team` is a variable here");
}

#[test]
fn monotonicity_under_paper_is_about_the_printed_merge() {
    let folder = Folder::new();
    let defined = |semantics: &str| {
        let report = folder.json(
            0,
            &format!("verify monotonicity -l diamond --budget 1000 -s {semantics}"),
        );
        report["properties"][0]["nonvacuous"].clone()
    };
    assert_ne!(defined("paper"), defined("flat"));
}

#[test]
fn synthesis_honours_its_filter_and_names_its_abstraction() {
    let folder = Folder::new();
    assert_has(
        &folder.exits(0, "synth meet --distributive").out,
        "every distributive lattice",
    );
    folder.write("own/up.agt", "gamma up(a) = {x | a <= x}");
    folder.exits(0, "synth flows -a own/up.agt --out rules/found.agt");
    let report = folder.json(0, "check --rules rules/found.agt");
    assert_has(
        report["operators"][0]["abstraction"].as_str().unwrap(),
        "up.agt",
    );
}

#[test]
fn a_flag_without_effect_gets_a_warning() {
    for line in [
        "derive join --fragment",
        "derive join --depth 1",
        "verify galois -l two --size 3",
    ] {
        assert_has(&Folder::new().exits(0, line).err, "has no effect");
    }
}
