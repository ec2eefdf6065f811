//! The library gives what the commands give.

use crate::Folder;
use agt::{Calculus, Implementation, Json, Lattice, Outcome, Request, Start, Suite};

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

#[test]
fn two_files_with_one_stem_run_side_by_side() {
    let [one, other] = [1, 2].map(|n| with_constant(n).on(&two(), "interval").unwrap());
    let program = one.parse("konst + 10").unwrap();
    assert_eq!(one.run(&program).unwrap().outcome, Outcome::Integer(11));
    assert_eq!(other.run(&program).unwrap().outcome, Outcome::Integer(12));

    let sec = Calculus::load("sec").unwrap().on(&two(), "flat").unwrap();
    assert!(sec.run(&program).is_err());
}

#[test]
fn drawn_programs_are_well_typed_and_depend_on_the_seed_alone() {
    for (language, semantics) in [("ref", "interval"), ("gtlc", "interval"), ("sec", "static")] {
        let calculus = Calculus::load(language).unwrap();
        let [own, other] = [(); 2].map(|()| calculus.on(&two(), semantics).unwrap());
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
    let interpreter = sec.on(&two(), "interval").unwrap();
    for seed in 0..50 {
        let body = interpreter.draw_open(seed, "Bool@H", "Bool@L").unwrap();
        let whole = interpreter.parse(&format!("let x : Bool@H = true in {body}"));
        let ty = interpreter.type_of(&whole.unwrap()).unwrap();
        assert_eq!(ty.as_deref(), Some("Bool@L"), "{body}");
    }
    let error = interpreter.draw_open(0, "Int", "Bool").unwrap_err();
    assert!(error.to_string().contains("Int"), "{error}");
}

#[test]
fn a_loop_is_an_error_and_no_outcome() {
    let interpreter = with_constant(1).on(&two(), "interval").unwrap();
    let omega = interpreter.parse("(fun (x : ?) => x x) (fun (x : ?) => x x)");
    let error = interpreter.run_for(&omega.unwrap(), 1000).unwrap_err();
    assert!(error.to_string().contains("fuel"), "{error}");
}

#[test]
fn its_suite_is_that_of_the_command_and_catches_another_language() {
    let (folder, calculus) = (Folder::new(), with_constant(1));
    let suite = calculus.export(&[]).unwrap();
    suite.save(folder.path("suite")).unwrap();
    folder.write("own.agt", text_with_constant(1));
    folder.exits(0, "export --language own.agt --out suite --check");

    let suite = Suite::load(folder.path("suite")).unwrap();
    let report = |n| suite.test(&mut Runs(with_constant(n).on(&two(), "interval").unwrap()));
    assert!(report(1).is_success());
    assert!(!report(2).failures.is_empty());
}
