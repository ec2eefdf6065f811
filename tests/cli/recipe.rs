//! The recipe on the languages of `tests/languages`, each of which once showed a fault in it.

use crate::{Folder, assert_has};
use serde_json::Value as Json;

fn languages() -> Folder {
    Folder::with_files_of("tests/languages")
}

/// Insists that the machine and the plain stepper both print a result.
#[track_caller]
fn gives(folder: &Folder, language: &str, program: &str, printed: &str) {
    folder.write("p.gsec", program);
    for engine in ["", "--plain"] {
        let line = format!("run p.gsec --language {language} {engine}");
        let ran = folder.exits(printed.starts_with("error").into(), &line);
        assert_eq!(ran.out.trim(), printed, "{program} {engine}");
    }
}

#[test]
fn a_function_of_labels_does_not_forget_what_was_hidden() {
    let (folder, hidden) = (languages(), "(true@H :: Bool@?) ^ false@L");
    let at = |label: &str| format!("{hidden} :: Bool@{label}");
    gives(&folder, "lub.agt", &at("L"), "error : Bool@L");
    gives(&folder, "lub.agt", &at("H"), "true : Bool@H");
}

#[test]
fn labels_add_up_on_evidence() {
    let (folder, language) = (languages(), "sum.agt -l '0<1<2<inf'");
    let at = |label: &str| format!("(3@1 :: Num@?) + (3@1 :: Num@?) :: Num@{label}");
    gives(&folder, language, &at("1"), "error : Num@\"1\"");
    gives(&folder, language, &at("2"), "6 : Num@\"2\"");
}

#[test]
fn a_premise_that_defines_a_label_is_checked_again() {
    let (folder, language) = (languages(), "units.agt -l m,s --partial");
    gives(&folder, language, "(2@m :: Num@?) + 3@s", "error : Num@s");
}

#[test]
fn a_new_value_has_the_evidence_of_its_label() {
    let (folder, language) = (languages(), "units.agt -l m,s --partial");
    let at = |label: &str| format!("(2@m :: Num@?) + (3@m :: Num@?) :: Num@{label}");
    gives(&folder, language, &at("s"), "error : Num@s");
    gives(&folder, language, &at("m"), "5 : Num@m");
}

#[test]
fn a_part_may_mention_the_outer_label() {
    let list = "if true@H then cons[Bool@L](true, nil[Bool@L]) else nil[Bool@L]";
    let program = format!("match ({list}) with nil => false | h, r => h");
    gives(&languages(), "tails.agt", &program, "true : Bool@H");
}

/// Quadratic work would take hours here, and gathered casts would pass the limit on pending ones.
#[test]
fn an_endless_loop_only_runs_out_of_fuel() {
    let folder = languages();
    for engine in ["--fuel 20000000", "--fuel 100000 --plain"] {
        let line = format!("run --language while.agt -e 'while true do unit' {engine}");
        assert_has(&folder.exits(2, &line).err, "fuel");
    }
    let bounds = "--budget 2000 --samples 400";
    folder.exits(
        0,
        &format!("verify type-safety --language while.agt -l two {bounds}"),
    );
}

/// The terms of a trace.
fn terms(folder: &Folder, status: i32, line: &str) -> Vec<String> {
    let report = folder.json(status, &format!("{line} --trace"));
    let steps = report["trace"].as_array().unwrap().iter();
    steps
        .map(|step| step["term"].as_str().unwrap().to_string())
        .collect()
}

#[test]
fn an_unrolled_subterm_gathers_no_casts() {
    let count = "letrec f (k : ?) : Int = if k < 6 then f (k + 1) else k in f 0";
    let terms = terms(
        &languages(),
        0,
        &format!("run --language letrec.agt -e '{count}'"),
    );
    let bodies = terms.iter().filter_map(|term| term.split_once("letrec"));
    let around_guards: Vec<usize> = bodies
        .filter_map(|(_, rest)| Some(rest.split_once("if")?.0.len()))
        .collect();
    let (early, late) = around_guards.split_at(around_guards.len() / 2);
    assert!(!early.is_empty());
    assert_eq!(early.iter().max(), late.iter().max());
}

#[test]
fn loops_are_not_past_a_limit() {
    let folder = languages();
    let letrec = "letrec f (k : Int) : Int = if k < 1000 then f (k + 1) else k in f 0";
    gives(&folder, "letrec.agt", letrec, "1000 : Int");
    for ty in ["Int", "?"] {
        let body = format!("fun (k : {ty}) => if k < 100000 then f (k + 1) else k");
        let fix = format!("(fix (fun (f : {ty} -> {ty}) => {body})) 0 :: Int");
        gives(&folder, "gtlc --fuel 100000000", &fix, "100000 : Int");
    }
}

#[test]
fn a_trace_captures_no_variable() {
    let (folder, program) = (languages(), "both y = 1 and x = 2 in y - x");
    gives(&folder, "binders.agt", program, "-1 : Int");
    let terms = terms(
        &folder,
        0,
        &format!("run --language binders.agt -e '{program}'"),
    );
    let unfolded = terms.iter().find(|term| term.matches("let ").count() == 2);
    let unfolded = unfolded.unwrap();
    let bound: Vec<&str> = unfolded
        .split("let ")
        .skip(1)
        .map(|rest| rest.split(' ').next().unwrap())
        .collect();
    let (left, right) = unfolded.rsplit_once(" - ").unwrap();
    assert_ne!(bound[0], bound[1]);
    assert!(left.trim_end_matches(')').ends_with(bound[0]), "{unfolded}");
    assert!(
        right.trim_end_matches(')').ends_with(bound[1]),
        "{unfolded}"
    );
}

#[test]
fn the_printed_write_casts_what_it_stores() {
    let folder = Folder::new();
    let rule = folder.exits(0, "language ref --form :=").out;
    assert_has(&rule, "lbl(ε1)) ∘ I(");
    gives(&folder, "ref", "ref[Bool@H] true := false", "unit : Unit@L");
}

#[test]
fn a_premise_on_a_type_is_printed_lifted() {
    let folder = Folder::new();
    let rule = folder.exits(0, "language gtlc --form add").out;
    assert_has(&rule, "U1 ~ Int");
    assert!(!rule.contains("e1 : Int"));
    let derivation = "type --language gtlc -e '(1 :: ?) + 2' --derivation";
    assert_has(&folder.exits(0, derivation).out, "? ~ Int");
}

/// Quadratic work would pass the limit on the types that typing looks through.
#[test]
fn nested_pairs_are_typed_through_a_file() {
    let folder = Folder::new();
    folder.write("same.agt", "import gtlc\n");
    let depth = 5000;
    folder.write(
        "p.gsec",
        format!("{}1{}", "(1, ".repeat(depth), ")".repeat(depth)),
    );
    let [own, built_in] = ["same.agt", "gtlc"].map(|language| {
        folder.json(0, &format!("type p.gsec --language {language}"))["type"].take()
    });
    assert_ne!(own, Json::Null);
    assert_eq!(own, built_in);
}

#[test]
fn division_rounds_toward_zero_and_a_step_may_be_an_error() {
    let folder = languages();
    for (program, printed) in [
        ("7 / 2", "3"),
        ("(0 - 7) / 2", "-3"),
        ("(0 - 7) rem 2", "-1"),
        ("7 rem (0 - 2)", "1"),
        ("1 + 7 / (0 :: ?)", "error"),
    ] {
        gives(
            &folder,
            "division.agt",
            program,
            &format!("{printed} : Int"),
        );
    }
    for engine in ["", "--plain"] {
        let line = format!("run --language division.agt -e '7 rem 0' {engine}");
        assert_has(&folder.exits(2, &line).err, "zero");
    }
}

#[test]
fn the_machine_agrees_with_the_stepper_on_each_language() {
    let folder = languages();
    for language in [
        "lub.agt -l diamond",
        "sum.agt -l '0<1<2<inf'",
        "units.agt -l m,s --partial",
        "tails.agt -l three",
        "while.agt -l three",
        "letrec.agt -l two",
        "binders.agt -l two",
    ] {
        folder.exits(0, &format!("check run --language {language} --samples 300"));
    }
}

/// Each leaves a cast, or a subterm with its scope, behind at every turn.
#[test]
fn loops_under_ascriptions_and_lets_keep_their_results() {
    let folder = languages();
    let body = "if k < 20000 then f (k + 1) :: ? else k";
    let fix = format!("(fix (fun (f : Int -> Int) => fun (k : Int) => ({body}) :: Int)) 0");
    gives(&folder, "gtlc", &fix, "20000 : Int");
    let spoilt = fix.replace("else k", "else (true :: ?)");
    gives(&folder, "gtlc", &spoilt, "error : Int");
    let unrolled = format!("let n = 7 in local f (k : Int) : Int = {body} + n in f 0");
    gives(&folder, "letrec.agt", &unrolled, "20007 : Int");
}

#[test]
fn a_step_to_error_and_the_static_semantics_get_verdicts() {
    let folder = Folder::new();
    let form = "term assert `assert e` right 80\n e : Bool@a\n --- Sassert\n Bool@a";
    let steps = "step Rfail `assert false` --> error\n step Rpass `assert e` --> e";
    folder.write("assert.agt", format!("import sec\n{form}\n {steps}\n"));
    for line in [
        "dynamic-guarantee",
        "type-safety -s static",
        "noninterference -s static",
    ] {
        let line =
            format!("verify {line} --language assert.agt -l two --budget 20000 --samples 2000");
        assert_eq!(
            folder.json(0, &line)["properties"][0]["holds"],
            true,
            "{line}"
        );
    }
    folder.write(
        "quoted.agt",
        folder.read("assert.agt").replace("error", "`error`"),
    );
    assert_has(
        &folder.exits(2, "language quoted.agt").err,
        "without backquotes",
    );
}

#[test]
fn a_leak_through_a_form_that_has_one_type_is_found() {
    let ran = languages().exits(1, "verify noninterference --language for.agt -l two");
    assert_has(&ran.out, " do ");
}

#[test]
fn a_static_step_that_changes_the_type_is_stuck() {
    let folder = languages();
    let form = "term bad `bad e` right 80\n  e : Int\n  --- Tbad\n  Int\n";
    let text = format!("import gtlc\n{form}  step Rbad `bad e` --> `true`\n");
    folder.write("bad.agt", &text);
    for engine in ["", "--plain"] {
        let line = format!("run --language bad.agt -s static -e 'bad 1' {engine}");
        assert_has(&folder.exits(2, &line).err, "has Bool where Int is wanted");
    }
}

/// With a form whose premise does not raise the pc that its step puts a subterm under.
fn with_when() -> Folder {
    let folder = languages();
    let form = "term when `when e do t` above 2\n  e : Bool@a\n  t : S\n  --- Swhen\n  Unit@a\n";
    let step = "  step Rwhen `when e do t` --> `if e then (t; unit) else unit`\n";
    folder.write("when.agt", format!("import ref\n{form}{step}"));
    folder
}

#[test]
fn a_step_that_changes_the_pc_of_a_subterm_is_named() {
    let ran = with_when().exits(1, "verify type-safety --language when.agt -l two");
    assert_has(&ran.out, "the step Rwhen does not preserve types");
}

#[test]
fn a_leak_through_a_new_term_that_decides_is_found() {
    let folder = with_when();
    let line = "verify noninterference --language when.agt -l two -s static --budget 20000";
    assert_has(&folder.exits(1, line).out, "when ");
}

#[test]
fn a_loop_leaks_unless_both_its_guard_and_its_body_have_a_raised_pc() {
    let (folder, raised) = (languages(), "pc = pc \\/ a |- ");
    // The first must clear its own guard to leak, and the second must take a second turn.
    for unrolled in [
        "if t1 then (t2; again@a t1 do t2) else unit",
        "t2; if t1 then again@a t1 do t2 else unit",
    ] {
        for (status, guard, body) in [(1, "", raised), (1, raised, ""), (0, raised, raised)] {
            let premises = format!("  {guard}t1 : B\n  {body}t2 : S\n  subtype(B, Bool@a)\n");
            let step = format!("  step Ragain `again t1 do t2` --> `{unrolled}`\n");
            let rule = format!("{premises}  --- Sagain\n  Unit@a\n{step}");
            let form = format!("import ref\nterm again `again@a t1 do t2` above 2\n{rule}");
            folder.write("again.agt", form);
            let line = "verify noninterference --language again.agt -l two -s static --budget 1000";
            let expected = if status == 0 { "holds" } else { "again@H " };
            assert_has(&folder.exits(status, line).out, expected);
        }
    }
}

#[test]
fn a_suite_meets_each_guard_or_names_its_step() {
    let folder = languages();
    let rule = "term m `e1 % e2` left 60\n  e1 : Int\n  e2 : Int\n  --- Tm\n  Int\n";
    let steps = [
        "Rnever `n1 % n2` if n1 < n1 --> error",
        "Rnegative `n1 % n2` if n2 > 0, n1 % n2 < -1 --> `{n1 % n2 + n2}`",
        "Rrest `n1 % n2` --> `{n1}`",
    ];
    let steps = steps.map(|step| format!("  step {step}\n")).concat();
    folder.write("signs.agt", format!("import gtlc\n{rule}{steps}"));
    let summary = folder.json(0, "export --language signs.agt --out suite");
    assert_eq!(summary["unused"], serde_json::json!(["Rnever"]));
}

#[test]
fn a_suite_tells_the_order_of_operands_by_a_cell() {
    let folder = languages();
    folder.write("cells.agt", "import ref\n");
    let summary = folder.json(0, "export --language cells.agt -l two --out suite");
    let left = summary["undistinguished"].as_array().unwrap();
    assert!(!left.contains(&"or/order".into()), "{left:?}");
}

#[test]
fn a_suite_tells_that_a_part_leaves_through_the_evidence() {
    let line = "export --language division.agt --out suite --format json";
    let summary: Json = serde_json::from_str(&languages().exits(0, line).out).unwrap();
    let left = summary["undistinguished"].as_array().unwrap();
    assert!(!left.contains(&"fst/cross-out".into()) && !left.contains(&"snd/cross-out".into()));
}

#[test]
fn the_derived_rules_are_trees_in_json() {
    let figure = languages().json(0, "language division.agt --form div --form app");
    let [app, div] = [0, 1].map(|position| &figure["forms"][position]);
    let kinds = |node: &Json| {
        let parts = node["parts"].as_array().unwrap().iter();
        parts
            .map(|part| part["kind"].to_string())
            .collect::<String>()
    };
    assert_eq!(app["trees"]["conclusion"]["text"], app["conclusion"]);
    assert_eq!(kinds(&app["trees"]["evidence"][0]), r#""name""interior""#);
    let step = &div["steps"][0];
    assert_eq!(step["right"], "error if n2 = 0");
    assert_eq!(
        (&step["result"]["kind"], &step["guard"][0]),
        (&"error".into(), &"n2 = 0".into())
    );
}
