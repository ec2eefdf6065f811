//! The library gives what the commands give.

use crate::{Folder, assert_has};
use agt::{Calculus, ErrorKind, Implementation, Json, Lattice, Outcome, Request, Start, Suite};

fn text_with_constant(integer: i64) -> String {
    format!("import gtlc\nterm konst `konst`\n  --- Tk\n  Int\n  step Rk `konst` --> `{integer}`\n")
}

fn with_constant(integer: i64) -> Calculus {
    Calculus::from_text("own.agt", &text_with_constant(integer)).unwrap()
}

fn two() -> Lattice {
    Lattice::parse("two").unwrap()
}

/// Answers `run` by an interpreter.
struct Runs(agt::Interpreter);

impl Implementation for Runs {
    fn start(&mut self, start: &Start) -> Vec<String> {
        Vec::from_iter((start.semantics == "interval").then(|| "run".into()))
    }

    fn answer(&mut self, request: &Request) -> Result<Json, String> {
        let run = self
            .0
            .parse(&request.args[0])
            .and_then(|own| self.0.run(&own));
        let run = run.map_err(|error| error.to_string())?;
        Ok(serde_json::json!({"type": run.ty, "outcome": run.outcome.to_string()}))
    }
}

/// Answers the operators by the rules that a suite carries.
struct Carried(Option<(Calculus, Lattice, String)>);

impl Implementation for Carried {
    fn start(&mut self, start: &Start) -> Vec<String> {
        self.0 = Some((
            start.calculus.clone(),
            start.lattice.clone(),
            start.abstraction.into(),
        ));
        ["subtype", "equate", "interior.subtype", "compose.subtype"]
            .map(String::from)
            .into()
    }

    fn answer(&mut self, request: &Request) -> Result<Json, String> {
        let (calculus, lattice, abstraction) = self.0.as_ref().unwrap();
        let args: Vec<&str> = request.args.iter().map(String::as_str).collect();
        let result = calculus.derive(lattice, abstraction, request.op, &args);
        result.map_err(|error| error.to_string())
    }
}

#[test]
fn an_abstraction_from_a_file_is_derived_and_told_to_an_implementation() {
    struct Sets(Vec<Vec<String>>);
    impl Implementation for Sets {
        fn start(&mut self, start: &Start) -> Vec<String> {
            self.0.clone_from(&start.sets);
            vec![]
        }

        fn answer(&mut self, _: &Request) -> Result<Json, String> {
            Err("no operation was listed".into())
        }
    }
    let folder = Folder::new();
    folder.write("up.agt", "gamma up(a) = {x | a <= x}\n");
    folder.exits(0, "export -l three -a up.agt --op join --out suite");
    let mut told = Sets(vec![]);
    Suite::load(folder.path("suite")).unwrap().test(&mut told);
    assert_eq!(told.0, [["M", "H"]]);

    let (sec, three) = (
        Calculus::load("sec").unwrap(),
        Lattice::parse("three").unwrap(),
    );
    let up = folder.path("up.agt").display().to_string();
    assert_eq!(
        sec.derive(&three, &up, "~join", &["M", "?"]).unwrap(),
        "{M,H}"
    );
    assert!(sec.operators().contains(&"compose.flows".into()));
}

#[test]
fn a_json_case_file_may_nest_as_deep_as_a_term() {
    let file = |depth: usize| {
        let (open, close) = (r#"{"form":"x","parts":["#.repeat(depth), "]}".repeat(depth));
        let case = format!(
            r#"{{"id":"deep","op":"flows","args":["L","H"],"result":true,"trees":[{open}{close}]}}"#
        );
        let lattice = r#"{"labels":["L","H"],"covers":[["L","H"]]}"#;
        let folder = Folder::new();
        folder.write(
            "deep.json",
            format!(r#"{{"format":1,"lattice":{lattice},"cases":[{case}]}}"#),
        );
        Suite::load(folder.path("deep.json"))
    };
    assert_eq!(file(40_000).unwrap().len(), 1);
    assert_has(&file(60_000).unwrap_err().to_string(), "limit");
}

#[test]
fn two_files_with_one_stem_run_side_by_side() {
    let [one, other] = [1, 2].map(|n| with_constant(n).interpreter(&two(), "interval").unwrap());
    let program = one.parse("konst + 10").unwrap();
    assert_eq!(one.run(&program).unwrap().outcome, Outcome::Integer(11));
    assert_eq!(other.run(&program).unwrap().outcome, Outcome::Integer(12));

    let sec = Calculus::load("sec")
        .unwrap()
        .interpreter(&two(), "flat")
        .unwrap();
    assert!(sec.run(&program).is_err());
}

#[test]
fn drawn_programs_are_well_typed_and_depend_on_the_seed_alone() {
    for (language, semantics) in [("ref", "interval"), ("gtlc", "interval"), ("sec", "static")] {
        let calculus = Calculus::load(language).unwrap();
        let [own, other] = [(); 2].map(|()| calculus.interpreter(&two(), semantics).unwrap());
        let mut texts = std::collections::BTreeSet::new();
        for seed in (0..100).rev() {
            let program = own.draw(seed).unwrap();
            assert!(own.type_of(&program).unwrap().is_some(), "{program}");
            texts.insert(program.to_string());
        }
        assert!(texts.len() > 80);
        assert!((0..100).all(|seed| texts.contains(&other.draw(seed).unwrap().to_string())));
    }
}

#[test]
fn an_open_program_has_the_type_that_is_asked_for() {
    let sec = Calculus::load("sec").unwrap();
    let interpreter = sec.interpreter(&two(), "interval").unwrap();
    for seed in 0..50 {
        let body = interpreter.draw_open(seed, "Bool@H", "Bool@L").unwrap();
        let whole = interpreter.close(&body, "Bool@H", &interpreter.parse("true").unwrap());
        let ty = interpreter.type_of(&whole.unwrap()).unwrap();
        assert_eq!(ty.as_deref(), Some("Bool@L"), "{body}");
        assert_eq!(interpreter.type_of(&body).unwrap(), None, "{body}");
    }
    let error = interpreter.draw_open(0, "Int", "Bool").unwrap_err();
    assert!(error.to_string().contains("Int"), "{error}");
}

#[test]
fn a_loop_is_an_error_and_no_outcome() {
    let interpreter = with_constant(1).interpreter(&two(), "interval").unwrap();
    let omega = interpreter.parse("(fun (x : ?) => x x) (fun (x : ?) => x x)");
    let error = interpreter
        .run_with_fuel(&omega.unwrap(), 1000)
        .unwrap_err();
    assert!(error.to_string().contains("fuel"), "{error}");
    assert_eq!(error.kind(), ErrorKind::Limit);
}

#[test]
fn a_program_with_no_value_has_a_reason() {
    let division = Calculus::load("tests/languages/division.agt").unwrap();
    let interpreter = division.interpreter(&two(), "interval").unwrap();
    let why = |text| interpreter.explain(&interpreter.parse(text).unwrap());
    assert_eq!(why("1 + 1").unwrap(), None);
    assert_has(&why("1 + y").unwrap().unwrap(), "`y`");
    assert_has(&why("1 + (true :: ?)").unwrap().unwrap(), "run-time error");
    let stuck = interpreter.run(&interpreter.parse("1 rem 0").unwrap());
    assert_eq!(stuck.unwrap_err().kind(), ErrorKind::Stuck);
}

#[test]
fn what_is_doubtful_is_not_passed_over() {
    assert_eq!(Lattice::parse("a < b, a < c").unwrap().warnings().len(), 1);

    let folder = Folder::new();
    let empty = Suite::load(folder.path("")).unwrap();
    assert!(!empty.warnings().is_empty() && empty.save(folder.path("suite")).is_err());

    let sec = Calculus::load("sec").unwrap();
    let interpreter = sec.interpreter(&two(), "static").unwrap();
    let error = interpreter.draw_open(0, "Bool", "Bool@L").unwrap_err();
    assert_has(&error.to_string(), "the static language has no `?`");
    assert!(
        interpreter
            .shrink(&interpreter.draw(0).unwrap(), |_| false)
            .is_err()
    );
}

#[test]
fn its_suite_is_that_of_the_command_and_catches_another_language() {
    let (folder, calculus) = (Folder::new(), with_constant(1));
    let suite = calculus.export(&[]).unwrap();
    suite.save(folder.path("suite")).unwrap();
    folder.write("own.agt", text_with_constant(1));
    folder.exits(0, "export --language own.agt --out suite --check");

    let suite = Suite::load(folder.path("suite")).unwrap();
    suite.save(folder.path("again")).unwrap();
    folder.exits(0, "export --language own.agt --out again --check");
    for entry in std::fs::read_dir(folder.path("suite")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let text = |suite: &str| folder.read(&format!("{suite}/{name}"));
        // A suite is read in the order of its names, so the manifest lists them in that.
        assert!(
            name == "manifest.yaml" || text("again") == text("suite"),
            "{name}"
        );
    }
    let report = |n| {
        suite.test(&mut Runs(
            with_constant(n).interpreter(&two(), "interval").unwrap(),
        ))
    };
    assert!(report(1).is_success());
    assert_eq!(report(2).failures[0].semantics, "interval");

    let report = suite.test(&mut Carried(None));
    assert!(report.is_success());
    assert_eq!(
        report.passed + report.skipped + report.not_asked,
        suite.len()
    );
}
