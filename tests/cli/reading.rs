//! A language file is read as its author meant it, or a warning says how else it is read.

use crate::{Folder, assert_has};

/// A folder whose `own.agt` adds one form on integers to `gtlc`, which steps to a sum.
fn with_a_form(notation: &str, grouping: &str) -> Folder {
    let names = ["e1", "e2"].into_iter();
    let operands: Vec<&str> = names.filter(|name| notation.contains(name)).collect();
    let premises: String = operands.iter().map(|e| format!("  {e} : Int\n")).collect();
    let [left, sum] = [notation, &operands.join(" + ")].map(|text| text.replace('e', "n"));
    let folder = Folder::new();
    folder.write(
        "own.agt",
        format!(
            "import gtlc\nterm own `{notation}` {grouping}\n{premises}  --- Town\n  Int\n  \
             step Rown `{left}` --> `{{{sum} + 100}}`\n"
        ),
    );
    folder
}

/// What `type --print` makes of a program, which must read back as the same tree.
#[track_caller]
fn printed(folder: &Folder, program: &str) -> String {
    let lines = |text: &str| {
        folder.write("p.gsec", text);
        folder
            .exits(0, "type p.gsec --language own.agt --print")
            .out
    };
    let first = lines(program);
    let text = first.lines().next().unwrap();
    assert_eq!(lines(text), first);
    text.into()
}

#[test]
fn signs_that_would_join_are_printed_apart() {
    assert_eq!(printed(&with_a_form("|e1|", ""), "| |3| |"), "| |3| |");
    let minus = with_a_form("-e1", "right 80");
    assert_eq!(printed(&minus, "(-(2))"), "- 2");
    assert_eq!(printed(&minus, "(-2)"), "-2");
}

#[test]
fn a_space_tells_an_argument_from_a_call() {
    let folder = with_a_form("e1(e2)", "left 90");
    let ran = folder.exits(0, "run --language own.agt -e '(fun (k : Int) => k) (1(2))'");
    assert_eq!(ran.out.trim(), "103 : Int");
    assert_has(
        &ran.err,
        "own.agt:2: the notation `e1(e2)` of the form `own` overlaps `e1 e2` of the form `app`",
    );
    folder.exits(0, "export --language own.agt --out suite");
    folder.exits(0, "test --suite suite -- AGT serve");
}

#[test]
fn backquotes_group_where_parentheses_would_be_misread() {
    let folder = with_a_form("e1 (e2)", "left 90");
    let program = "(fun (k : Int) => k) `(1 + 2)`";
    assert_eq!(printed(&folder, program), program);
    let ran = folder.exits(0, "run p.gsec --language own.agt");
    assert_eq!(ran.out.trim(), "3 : Int");
    assert_has(&ran.err, "write the second as f `(x)`");
}
