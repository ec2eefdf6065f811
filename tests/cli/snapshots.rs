//! What people see, pinned: tables, errors, traces, derivations, verdicts and LaTeX.
//!
//! After a change that is meant, run the tests with `INSTA_UPDATE=always` and read the difference.

use crate::Folder;

/// Each command with its output, its diagnostics and its exit status.
fn transcript(lines: &[&str]) -> String {
    let folder = Folder::new();
    let exchange = |line: &&str| {
        let ran = folder.run(line);
        format!(
            "$ agt {line}\n{}{}[exit {}]\n\n",
            ran.out, ran.err, ran.status
        )
    };
    lines.iter().map(exchange).collect()
}

const EVERY_FORM: &str = "-l three -e 'let f : Bool@M -> Bool = fun@M (x : Bool) => x ==> false in \
                          if true@? then f true@L else true || false :: Bool@H'";

#[test]
fn tables() {
    insta::assert_snapshot!(transcript(&[
        "derive join -l diamond",
        "derive compose.flows -a interval",
        "derive interior.subtype --depth 0 --format yaml",
        "derive stamp -l chain:1 --depth 2 --format csv",
        "derive merge.subtype 'Bool@? ->@M Bool' 'Bool@M -> Bool' 'Bool -> Bool@M' -l three -a interval",
        "check --rules paper -l two",
        "check subtype compose.subtype -l two --budget 2000 --samples 100",
    ]));
}

#[test]
fn errors() {
    insta::assert_snapshot!(transcript(&[
        "type -e H",
        "type -e '(fun (x : Bool) => x) && true'",
        "type -e 'true || fun (x : Bool) => x'",
        "type -e 'if fun (x : Bool) => x then true else true'",
        "type -e 'true false' --format json",
        "type -e '(fun (f : Bool@H -> Bool) => true) (fun (x : Bool@L) => x)'",
        "type -e 'if true then true else fun (x : Bool) => x'",
        "type -e 'let x : Bool@L = true@H in x'",
        "type -e 'true :: Bool -> Bool'",
        "type -e 'true :: Bool' -s static",
        "type -e 'fun x => x'",
        "run -e 'true@H :: Bool :: Bool@L'",
        "run -e '((fun (x : Bool@L) => x) :: Bool -> Bool) true@H'",
        "run -e '(fun (x : Bool@L) => x) :: Bool -> Bool :: Bool@H -> Bool'",
        "run -e '(true@M && true@?) :: Bool@L' -l three",
        "run -e 'let f = fun (x : Bool) => x in f (f true)' --fuel 3",
    ]));
}

#[test]
fn traces() {
    let lines =
        ["interval", "paper"].map(|semantics| format!("run {EVERY_FORM} --trace -s {semantics}"));
    insta::assert_snapshot!(transcript(&[
        &lines[0],
        &lines[1],
        "run -e 'let f = fun@H (x : Bool@H) => x && true in if false then true else f true :: Bool@H' --trace -s static",
        "run -e '((fun (x : Bool@L) => x) :: Bool -> Bool) true@H' --trace --format json",
    ]));
}

#[test]
fn derivations() {
    insta::assert_snapshot!(transcript(&[
        &format!("type {EVERY_FORM} --derivation --intrinsic --print"),
        &format!("type {EVERY_FORM} --derivation --format json"),
    ]));
}

#[test]
fn verdicts() {
    insta::assert_snapshot!(transcript(&[
        "verify -l two -l three -s paper --budget 5000 --samples 200 --verbose",
        "verify -l two --budget 5000 --samples 200",
        "verify noninterference --prove -l three -s interval -s flat --budget 5000 --samples 200",
        "verify noninterference associativity -l three -s flat --budget 5000 --samples 200 --format json",
    ]));
}

#[test]
fn latex() {
    insta::assert_snapshot!(transcript(&[
        "derive interior.flows --format latex",
        &format!("type {EVERY_FORM} --derivation --intrinsic --format latex --fragment"),
        "run -e 'true@H :: Bool :: Bool@L' --trace --format latex --fragment",
        "synth interior.flows -a interval --format latex --fragment",
    ]));
}
