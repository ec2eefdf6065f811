//! Large input works, and input past a limit is refused in a few words.

use crate::{Folder, assert_has};
use std::{io::Read, process::Stdio};

const DEPTH: usize = 10_000;

#[test]
fn deep_programs_are_read_typed_run_and_printed() {
    let folder = Folder::new();
    let lets: String = (0..DEPTH)
        .map(|i| format!("let x{} = x{i} in\n", i + 1))
        .collect();
    for (program, outcome) in [
        (format!("let x0 = true in {lets}x{DEPTH}"), "true"),
        (format!("true{}", " :: Bool@L".repeat(DEPTH)), "true"),
        (
            format!("{}false{}", "(true && ".repeat(DEPTH), ")".repeat(DEPTH)),
            "false",
        ),
        (
            format!("{}x", "fun (x : Bool@L) => ".repeat(DEPTH)),
            "function",
        ),
        (
            format!(
                "({}x){}",
                "fun (x : Bool@L) => ".repeat(DEPTH),
                " true".repeat(DEPTH)
            ),
            "true",
        ),
    ] {
        folder.write("p", program);
        for semantics in ["interval", "static"] {
            assert_eq!(
                folder.json(0, &format!("run p -s {semantics}"))["outcome"],
                outcome
            );
        }
        assert_has(
            &folder.exits(0, "run p --trace").out,
            &format!("\n{outcome} : "),
        );
        folder.write(
            "tree",
            folder
                .exits(0, "type p --print --derivation")
                .out
                .split("\n\n")
                .nth(1)
                .unwrap(),
        );
        assert_eq!(folder.json(0, "run tree")["outcome"], outcome);
    }
}

#[test]
fn an_exponential_program_runs_out_of_fuel_and_is_no_error() {
    let folder = Folder::new();
    let doubling: String = (0..60)
        .map(|i| format!("let f{} = fun (x : Bool@L) => f{i} (f{i} x) in\n", i + 1))
        .collect();
    folder.write(
        "p",
        format!("let f0 = fun (x : Bool@L) => x in {doubling}f60 true"),
    );
    for options in ["", "-s static", "--trace"] {
        assert!(folder.json(2, &format!("run p --fuel 100000 {options}"))["outcome"].is_null());
    }
    assert_has(&folder.exits(2, "run p").err, "out of fuel");
}

#[test]
fn programs_run_on_thousands_of_labels() {
    let report = Folder::new().json(
        1,
        "run -e '(true@a :: Bool) && true@l :: Bool@b_l' -l powerset:a,b,c,d,e,f,g,h,i,j,k,l",
    );
    assert_eq!(report["outcome"], "error");
}

#[test]
fn a_table_that_is_too_large_is_sampled_and_says_so() {
    let folder = Folder::new();
    let report = folder.json(
        0,
        "check compose.flows join -l chain:300 -a interval --samples 200",
    );
    for operator in report["operators"].as_array().unwrap() {
        assert!(operator["exhaustive"] == false && operator["checked"].as_u64() > Some(100));
    }
    assert_eq!(
        folder.json(0, "check join -l chain:300 -a flat --exhaustive")["operators"][0]["checked"],
        301 * 301
    );
    assert_eq!(
        folder.json(
            1,
            "run --spec /dev/null -e 'true@top :: Bool :: Bool@bot' -l chain:300"
        )["outcome"],
        "error"
    );
}

#[test]
fn a_rule_that_recurs_twice_on_one_part_is_quick() {
    let folder = Folder::new();
    folder.write("twice.agt", "p(Bool@a)\np(S ->@a T) if p(T), p(T)");
    let deep = format!("{}Bool", "Bool -> ".repeat(60));
    assert_has(
        &folder
            .exits(0, &format!("derive p '{deep}' --spec twice.agt"))
            .out,
        "true",
    );
}

#[test]
fn a_program_that_loops_or_allocates_without_end_runs_out_of_fuel() {
    let folder = Folder::new();
    for body in ["!k x", "ref[Bool] x; !k x", "!k x && !k x"] {
        let knot = "let k = ref[Bool -> Bool] (fun (x : Bool) => x) in";
        folder.write(
            "p",
            format!("{knot} k := (fun (x : Bool) => {body}); !k true"),
        );
        assert_has(&folder.exits(2, "run p --language ref").err, "out of fuel");
        assert_has(
            &folder
                .exits(2, "run p --language ref --trace --fuel 3000")
                .err,
            "out of fuel",
        );
    }
    assert_has(&folder.exits(2, "run p").err, "--language ref");
}

#[test]
fn a_cyclic_store_prints() {
    let folder = Folder::new();
    folder.write(
        "p",
        "let k = ref[Bool -> Bool] (fun (x : Bool) => x) in k := (fun (x : Bool) => !k x); k",
    );
    assert_has(
        &folder.exits(0, "run p --language ref --trace").out,
        "reference : ",
    );
}

#[test]
fn what_is_too_large_is_refused_briefly() {
    let folder = Folder::new();
    folder.write("parentheses", "(".repeat(1_000_000));
    folder.write("rule.agt", format!("p(a) if {}", "(".repeat(1_000_000)));
    folder.write("brackets.yaml", format!("x: {}", "[".repeat(100_000)));
    folder.write(
        "aliases.yaml",
        format!(
            "a: &a [{}]\norder: [{}]",
            "x, ".repeat(5000),
            "*a, ".repeat(10_000)
        ),
    );
    folder.write("braces.dot", format!("digraph {}", "{".repeat(100_000)));
    folder.write("items.yaml", format!("order: [{}]", "a,".repeat(3_000_000)));
    // Its clauses depend on labels, so a type's labels cannot be enumerated apart.
    folder.write("tangled.agt", "subtype(S, S)\nsubtype(S, T)");
    let tangled = format!(
        "run --spec tangled.agt -l n5 -e 'fun (x : {0}) => x :: {0}'",
        "Bool -> Bool -> Bool -> Bool"
    );
    folder.write("huge", " ".repeat(17 << 20));
    let principals = (0..40)
        .map(|i| format!("p{i}"))
        .collect::<Vec<_>>()
        .join(",");
    for (line, cause) in [
        ("run parentheses", "nests deeper than the limit of 50,000"),
        ("derive p --spec rule.agt", "nests deeper"),
        ("lattice brackets.yaml", "nest deeper"),
        ("lattice aliases.yaml", "aliases expand"),
        ("lattice items.yaml", "more items"),
        ("lattice braces.dot", "deeper"),
        ("run huge", "larger than the limit of 16 MiB"),
        (
            &format!("lattice powerset:{principals}"),
            "1,099,511,627,776 labels",
        ),
        ("lattice all:12", "out of range"),
        ("derive join -l chain:64 -a powerset", "2^64 - 1"),
        ("run -e true -l chain:64 -s powerset", "2^64 - 1"),
        ("derive merge.subtype -l n5 --depth 2", "too large"),
        (
            "derive compose.flows -l three*three*three -a interval",
            "64,000,000 rows",
        ),
        (&tangled, "choices of labels"),
        ("verify -l two --size 25", "too many programs"),
    ] {
        let ran = folder.exits(2, line);
        assert_has(&ran.err, cause);
        assert!(ran.out.is_empty() && ran.err.len() < 1500, "{line}");
    }
}

#[test]
fn a_closed_pipe_ends_a_long_table_quietly() {
    let folder = Folder::new();
    let mut child = folder
        .command("derive compose.flows -l powerset:a,b,c,d -a interval")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let ended = child.wait_with_output().unwrap();
    assert!(ended.status.success() && ended.stderr.is_empty());
}
