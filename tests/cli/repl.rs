//! `agt repl` on a pipe. `tests/system.py` gives it a terminal.

use crate::{Folder, Ran, assert_has};

fn repl(folder: &Folder, input: &str) -> Ran {
    folder.write("stdin", input);
    folder.exits(0, "repl")
}

#[test]
fn bindings_persist_and_inputs_span_lines() {
    let input = "let x = true@H\nlet f = fun (y : Bool) =>\n  y && x # both\nif f true\nthen x\nelse false\n:type f\nlet x = false\nf x";
    let expected = "x = true : Bool@H\nf = function : Bool@? ->@L Bool@H\ntrue : Bool@H\nBool@? ->@L Bool@H\nx = false : Bool@L\nfalse : Bool@H\n";
    let ran = repl(&Folder::new(), input);
    assert_eq!((ran.out.as_str(), ran.err.as_str()), (expected, ""));
}

#[test]
fn no_error_ends_it() {
    let errors = [
        "let x = true@H :: Bool :: Bool@L",
        "x",
        "true true",
        ")",
        ":nonsense",
        ":lattice a < b < a",
        ":load none",
        "(true\n",
        ":type",
    ];
    let ran = repl(
        &Folder::new(),
        &format!("{}\n(\n:type true\n:quit\nfalse", errors.join("\n")),
    );
    assert_eq!(ran.out, "Bool@L\n");
    assert_eq!(
        ran.err
            .lines()
            .filter(|line| line.starts_with("error") || line.starts_with("run-time"))
            .count(),
        errors.len() + 1
    );
}

#[test]
fn a_change_of_design_keeps_what_still_has_a_value() {
    let input = ":lattice three\n:semantics flat\nlet leak = true :: Bool@M :: Bool :: Bool@L\nlet m = true@M\n:semantics interval\nm\nleak";
    let ran = repl(&Folder::new(), input);
    assert!(ran.out.ends_with("true : Bool@M\n"));
    assert_has(&ran.err, "`leak` is dropped: M cannot flow to L");
}

#[test]
fn cells_persist_and_a_failed_input_leaves_them_alone() {
    let input = ":semantics paper\n:language ref\nlet r = ref[Bool] true\nr := false\nr := true; true@H :: Bool :: Bool@L\n:trace !r";
    let ran = repl(&Folder::new(), input);
    assert_has(&ran.out, "Rderef");
    assert!(ran.out.ends_with("false : Bool@?\n"));
}

#[test]
fn a_file_brings_its_lattice_and_its_bindings() {
    let folder = Folder::new();
    folder.write("in/order.txt", "low < high");
    folder.write(
        "in/p.gsec",
        "# lattice: order.txt\nlet x = true@high\nin (x && x)",
    );
    assert!(
        repl(&folder, ":load in/p.gsec\nx ==> false@low")
            .out
            .ends_with("true : Bool@high\nfalse : Bool@high\n")
    );
}

#[test]
fn an_error_in_a_loaded_file_is_shown_at_its_place() {
    let folder = Folder::new();
    folder.write(
        "leak.gsec",
        "# A leak.\nlet x = true@H :: Bool in\n\nx :: Bool@L\n",
    );
    folder.write("lets.gsec", "let a = true in\nlet b = a a\n");
    folder.write("open.gsec", "x :: Bool@L\n");
    let ran = repl(&folder, ":load leak.gsec\n:load lets.gsec\n:load open.gsec");
    for place in ["leak.gsec:4:3", "lets.gsec:2:9", "open.gsec:1:3"] {
        assert_has(&ran.err, place);
    }
}

#[test]
fn earlier_inputs_are_not_run_again() {
    let folder = Folder::new();
    folder.write(
        "stdin",
        format!(
            "let r = ref[Bool] true\n{}:trace !r",
            "r := !r && true\n".repeat(50)
        ),
    );
    let ran = folder.exits(0, "repl --language ref --fuel 100");
    assert_eq!(
        (ran.err.as_str(), ran.out.matches("unit : ").count()),
        ("", 50)
    );
    assert!(ran.out.contains("Rderef") && !ran.out.contains("Rassign"));
}

#[test]
fn an_error_points_into_an_earlier_input() {
    let ran = repl(&Folder::new(), "let x = true@H :: Bool\nx :: Bool@L");
    assert_has(&ran.err, "`:: Bool`, earlier");
}
