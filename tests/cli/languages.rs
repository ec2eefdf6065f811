//! Language files through every command, and the verdicts of the example languages.

use crate::{Folder, assert_has};
use serde_json::{Value as Json, json};

/// Bounds that keep a search short.
const QUICK: &str = "--budget 10000 --samples 1500";

/// A folder with the example languages in it.
fn examples() -> Folder {
    Folder::with_files_of("examples/languages")
}

/// The same, with `changed.agt`: one of them with a piece of its text replaced.
fn changed(name: &str, old: &str, new: &str) -> Folder {
    let folder = examples();
    assert_has(&folder.read(name), old);
    folder.write("changed.agt", folder.read(name).replace(old, new));
    folder
}

fn verdicts(folder: &Folder, status: i32, arguments: &str) -> Json {
    let report = folder.json(status, &format!("verify {arguments}"));
    let each = report["properties"].as_array().unwrap().iter();
    each.map(|verdict| {
        (
            verdict["name"].as_str().unwrap(),
            verdict["verdict"].clone(),
        )
    })
    .collect()
}

#[test]
fn each_example_runs() {
    let folder = examples();
    for (language, program, status, printed) in [
        (
            "data.agt",
            "match left@H[Bool] true with x => x | y => y",
            0,
            "true : Bool@H",
        ),
        (
            "data.agt",
            "snd (pair@H(true, false) :: Pair(Bool, Bool)) :: Bool@L",
            1,
            "error : Bool@L",
        ),
        (
            "lists.agt",
            "match cons[L, Bool](true, nil[L, Bool]) with nil => nil[L, Bool] | x, y => y",
            0,
            "nil : List@L(L, Bool@?)",
        ),
        (
            "thunks.agt",
            "let x = delay (true@H :: Bool :: Bool@L) in true",
            0,
            "true : Bool@L",
        ),
        (
            "thunks.agt",
            "force delay (true@H :: Bool :: Bool@L)",
            1,
            "error : Bool@L",
        ),
        (
            "options.agt",
            "let r = ref[Bool] true in open some@H true :: Option Bool as x => r := x else unit",
            1,
            "error : Unit@?",
        ),
        (
            "declassify.agt -l trust.txt",
            "declassify true@secret",
            0,
            "true : Bool@public",
        ),
        (
            "declassify.agt -l trust.txt",
            "declassify true@both",
            1,
            "type-error",
        ),
        (
            "declassify.agt -l trust.txt",
            "declassify (true@both :: Bool)",
            1,
            "error : Bool@public",
        ),
        (
            "unknowns.agt",
            "let r = ref[?] true in r := unit; !(r :: ?)",
            0,
            "unit : ?",
        ),
        ("unknowns.agt", "true@H :: ? :: Bool@L", 1, "error : Bool@L"),
    ] {
        assert_eq!(
            folder
                .exits(status, &format!("run --language {language} -e '{program}'"))
                .out
                .trim(),
            printed
        );
    }
}

#[test]
fn the_examples_have_their_verdicts() {
    let folder = examples();
    let all = |last: &str| json!({"type-safety": "holds", "conservative-extension": "holds", "static-guarantee": "holds", "dynamic-guarantee": "holds", "noninterference": last});
    for language in ["data", "lists", "thunks"] {
        assert_eq!(
            verdicts(
                &folder,
                0,
                &format!("--language {language}.agt -l two {QUICK}")
            ),
            all("holds"),
            "{language}"
        );
    }
    assert_eq!(
        verdicts(
            &folder,
            1,
            &format!("--language declassify.agt -l trust.txt {QUICK}")
        ),
        all("violated")
    );
    let mut without_labels = all("");
    without_labels
        .as_object_mut()
        .unwrap()
        .remove("noninterference");
    assert_eq!(
        verdicts(
            &folder,
            0,
            &format!("--language privileges.agt -l two {QUICK}")
        ),
        without_labels
    );
    let mut with_cells = all("holds");
    (
        with_cells["dynamic-guarantee"],
        with_cells["dynamic-guarantee-static-cells"],
    ) = ("violated".into(), "holds".into());
    for language in ["options", "unknowns"] {
        assert_eq!(
            verdicts(
                &folder,
                1,
                &format!("--language {language}.agt -l two --budget 10000 --samples 5000")
            ),
            with_cells,
            "{language}"
        );
    }
}

#[test]
fn a_missing_prot_leaks_and_the_leak_is_shrunk() {
    for (name, old, new) in [
        ("data.agt", "prot a (t2 with y = e2)", "t2 with y = e2"),
        ("data.agt", "prot a e2", "e2"),
        ("lists.agt", "prot a", "prot bot"),
        ("thunks.agt", "prot a t", "t"),
        ("options.agt", "with pc = pc \\/ a", "with pc = pc"),
    ] {
        let folder = changed(name, old, new);
        if name == "data.agt" {
            folder.write(
                "changed.agt",
                folder.read("changed.agt").replace(
                    "prot a (t1 with x = e1)",
                    if old.contains("t2") {
                        "t1 with x = e1"
                    } else {
                        "prot a (t1 with x = e1)"
                    },
                ),
            );
        }
        let report = folder.json(
            1,
            "verify noninterference --language changed.agt -l two --budget 10000",
        );
        let programs = report["properties"][0]["witness"]["programs"]
            .as_array()
            .unwrap();
        let run = |program: &Json| {
            folder
                .exits(
                    0,
                    &format!(
                        "run --language changed.agt -e '{}'",
                        program.as_str().unwrap()
                    ),
                )
                .out
        };
        assert!(
            run(&programs[0]) != run(&programs[1]) && programs[0].as_str().unwrap().len() < 400,
            "{programs:?}"
        );
    }
}

#[test]
fn a_stuck_run_names_its_step() {
    let folder = changed("data.agt", "prot a e1", "prot a e2");
    assert_has(
        &folder
            .exits(
                2,
                "run --language changed.agt -e 'fst pair(true, pair(true, true))'",
            )
            .err,
        "the step Rfst does not preserve types",
    );
    assert_has(
        &folder
            .exits(
                1,
                &format!("verify type-safety --language changed.agt -l two {QUICK}"),
            )
            .out,
        "Rfst",
    );
}

#[test]
fn a_step_that_was_never_taken_withholds_the_verdict() {
    let folder = changed(
        "thunks.agt",
        "value delay",
        "term halt `halt e` right 80\n  e : Bool@a\n  never(a)\n  --- Shalt\n  Bool@a\n  step Rhalt `halt e` --> e\nnever(a) if a != a\nvalue delay",
    );
    let ran = folder.exits(
        2,
        &format!("verify type-safety --language changed.agt -l two {QUICK}"),
    );
    assert_has(&ran.out, "no program took the step Rhalt");
    assert!(!ran.out.contains("holds"));
    assert_has(
        &folder
            .exits(
                1,
                &format!("verify type-safety --prove --language thunks.agt -l two {QUICK}"),
            )
            .out,
        "none is about the rules of `thunks.agt`",
    );
}

#[test]
fn a_suite_needs_no_other_file_and_kills_the_mutants() {
    let folder = changed("thunks.agt", "prot a t", "t");
    folder.write("wrong/thunks.agt", folder.read("changed.agt"));
    folder.exits(0, "export --language thunks.agt -l three --out suite");
    let strength = folder.json(0, "mutants --language thunks.agt --suite suite");
    let is_killed = |name: &str| {
        strength["mutants"]
            .as_array()
            .unwrap()
            .iter()
            .any(|mutant| mutant["name"] == name && mutant["fate"] == "killed")
    };
    assert!(is_killed("force/prot") && is_killed("force/cross-out"));
    folder.exits(0, "test --suite suite -- AGT serve --language thunks.agt");
    folder.exits(
        0,
        "test --fuzz 300 --language thunks.agt -- AGT serve --language thunks.agt",
    );
    folder.exits(
        1,
        "test --fuzz 1000 --language thunks.agt -- AGT serve --language wrong/thunks.agt",
    );
    folder.exits(2, "mutants --language wrong/thunks.agt --suite suite");
    std::fs::remove_file(folder.path("thunks.agt")).unwrap();
    folder.exits(0, "test --suite suite -- AGT serve");
    assert_has(
        &folder
            .exits(
                1,
                "test --suite suite -- AGT serve --language wrong/thunks.agt",
            )
            .out,
        "force",
    );
}

#[test]
fn a_header_names_a_language_beside_the_program() {
    let folder = Folder::new();
    folder.write("in/lazy.agt", examples().read("thunks.agt"));
    folder.write("in/p.gsec", "# language: lazy.agt\nforce delay@H true");
    assert_eq!(
        folder.json(0, "run in/p.gsec"),
        json!({"type": "Bool@H", "outcome": "true"})
    );
    assert_eq!(
        folder.json(0, "type in/p.gsec --print")["tree"],
        json!(["force", ["delay", "H", ["true", "L"]]])
    );
    assert_has(
        &folder
            .exits(1, "type --language in/lazy.agt -e 'force true'")
            .err,
        "e : Lazy@a(S)",
    );
}

#[test]
fn integers_do_not_overflow_silently() {
    assert_has(
        &Folder::new()
            .exits(2, "run --language gtlc -e '9223372036854775807 + 1'")
            .err,
        "64 bits",
    );
}

#[test]
fn the_unknown_type_forgets_too_much_of_a_tower() {
    let folder = Folder::new();
    let tower = "unknown type\ntype Int\ntype Real\ntype Complex\nsubtype(S, S)\nsubtype(Int, Real)\nsubtype(Int, Complex)\nsubtype(Real, Complex)\n";
    folder.write(
        "tower.agt",
        format!("{tower}value one `one`\n  --- Tone\n  Int\n"),
    );
    folder.exits(1, "verify associativity --language tower.agt");
    folder.exits(0, "verify associativity galois monotonicity forward-completeness --language gtlc --budget 10000 --samples 500");
    let rules = folder.exits(0, "synth refine --language gtlc").out;
    for rule in [
        "~refine(?, S) = S",
        "~refine(S, ?) = S",
        "~refine(S1 -> S2, T1 -> T2) = ~refine(S1, T1) -> ~refine(S2, T2)",
    ] {
        assert_has(&rules, rule);
    }
}

#[test]
fn a_cast_between_equal_types_is_the_identity_until_there_are_cells() {
    let folder = Folder::new();
    folder.exits(0, &format!("verify identity-cast -l three {QUICK}"));
    let ran = folder.exits(
        1,
        "verify identity-cast -l three --language ref --budget 10000",
    );
    assert_has(&ran.out, "!");
}
