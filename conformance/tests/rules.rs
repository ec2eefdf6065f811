//! A program and its outcome for each rule of each language, on `L < M < H` with interval evidence.

use crate::model;
use agt_conformance::check::Ending;
use agt_language::stepper::State;
use agt_model::{Semantics, written::Opponent};
use agt_spec::{Language, limits::FUEL};

/// Each line is a rule, an outcome with its type, and a program that uses the rule.
fn check(language: Language, semantics: Semantics, table: &str) {
    let model = model(language.clone(), "three", &semantics);
    let (handle, lattice) = (model.open(), model.lattice());
    let (interpreter, opponent) = (
        handle.interpreter(),
        Opponent::new(&language, lattice, &semantics).unwrap(),
    );
    for line in table.lines().filter(|line| !line.trim().is_empty()) {
        let [rule, expected, program] =
            line.splitn(3, " | ").map(str::trim).collect::<Vec<_>>()[..]
        else {
            panic!("{line}")
        };
        let term = interpreter.notation().parse_term(program).unwrap();
        let run = interpreter.run(&term, FUEL);
        if let Some(opponent) = &opponent {
            let ran = opponent.interpreter().run(&term, FUEL).unwrap();
            assert_eq!(
                (ran.ty.as_ref(), Some(ran.outcome)),
                (run.ty(), run.outcome()),
                "{line}"
            );
        }
        let ty = run
            .ty()
            .map_or(String::new(), |ty| format!(" : {}", lattice.show(ty)));
        assert_eq!(
            format!("{}{ty}", run.outcome().unwrap()),
            expected,
            "{line}"
        );
        let stepper = interpreter.plain();
        assert_eq!(
            Ending::from(stepper.run(&term, FUEL)),
            Ending::from(run),
            "{line}"
        );
        let derivation = match stepper.judge(&term) {
            Ok(derivation) => derivation,
            Err(error) => {
                assert_eq!(error.tag(), rule, "{line}");
                continue;
            }
        };
        let typed = derivation
            .in_postorder()
            .into_iter()
            .map(|node| stepper.rule_name(node).to_string());
        let steps = stepper
            .trace(&State::default(), &derivation, FUEL, 1000, None)
            .steps;
        let used: Vec<String> = typed
            .chain(steps.iter().map(|step| step.rule.to_string()))
            .collect();
        assert!(used.contains(&rule.into()), "{line} uses {used:?}");
    }
}

#[test]
fn the_unknown_type() {
    let table = "
        Tapp          | 3 : ? | (fun (f : ?) => f 1) (fun (x : Int) => x + 2)
        Tapp-function | type-error | 1 2
        Tapp-shape    | type-error | (fun (x : Int) => x) true
        Tif           | function : Int -> Bool | if true then fun (x : Int) => true :: ? else fun (x : ?) => true
        Rgerr         | error : Int | (true :: ?) + 1
        Rapperr       | error : ? | ((fun (x : Int) => x) :: ?) true
        Rfst          | -1 : ? | fst ((1 - 2, true) :: ?)
        Rinr          | true : Bool | case inr[Int] 2 :: ? of x => false | y => 1 < y
        Rfix          | 120 : Int | (fix fun (f : Int -> Int) => fun (n : Int) => if n < 1 then 1 else n * f (n - 1)) 5";
    check(Language::Gtlc, Semantics::INTERVAL, table);
}

#[test]
fn gradual_sec() {
    let table = "
        Sb            | false : Bool@M | false@M
        Sfun          | function : Bool@? ->@H Bool@L | fun@H (x : Bool) => true
        Sx            | false : Bool@H | let x = true in let x = false@H in x
        Sx-unbound    | type-error | (fun (x : Bool) => x) x
        Slet          | true : Bool@? | let x : Bool = true@H in x
        Slet-label    | type-error | let x : Bool@M = true@H in x
        Sop           | true : Bool@H | true@? || false@H
        Sop-left      | type-error | (fun (x : Bool) => x) && true
        Sop-right     | type-error | true && fun (x : Bool) => x
        Sapp          | true : Bool@M | (fun@M (x : Bool@L) => x) true
        Sapp-function | type-error | true true
        Sapp-label    | type-error | (fun (x : Bool@L) => x) true@M
        Sif           | true : Bool@H | if true@M then true else false@H
        Sif-guard     | type-error | if fun (x : Bool) => x then true else true
        Sif-shape     | type-error | if true then true else fun (x : Bool) => x
        Sasc          | true : Bool@H | true :: Bool@H
        Sasc-label    | type-error | (fun (x : Bool@L) => x) :: Bool@H -> Bool
        Rop           | error : Bool@L | (true@M && true@?) :: Bool@L
        Rapp          | error : Bool@L | ((fun@H (x : Bool) => x) :: Bool -> Bool) true :: Bool@L
        Rapperr       | error : Bool@? | ((fun (x : Bool@L) => x) :: Bool -> Bool) true@H
        Rif-true      | true : Bool@L | if true then true else true@H :: Bool :: Bool@L
        Rif-false     | false : Bool@L | if false then true else false
        Rprot         | error : Bool@L | (if true@H :: Bool then true else false) :: Bool@L
        Rg            | true : Bool@M | true@M :: Bool :: Bool@M
        Rgerr         | error : Bool@L | true :: Bool@M :: Bool :: Bool@L";
    check(Language::Sec, Semantics::INTERVAL, table);
}

#[test]
fn the_printed_rules() {
    let table = "
        Rif-true | true : Bool@L | (if true@H :: Bool then true else false) :: Bool@L
        Rapp     | error : Bool@H | (fun@H (x : Bool@L) => x) true";
    check(Language::Sec, Semantics::Paper, table);
}

#[test]
fn static_sec() {
    let table = "
        unknown-label | type-error | true :: Bool
        Rop           | false : Bool@M | true ==> false@M
        Rapp          | true : Bool@H | (fun@H (x : Bool@L) => x) true
        Rif-false     | false : Bool@M | if false@M then true else false
        Rstamp        | function : Bool@L ->@M Bool@L | if true@M then fun (x : Bool@L) => x else fun (x : Bool@L) => x
        Rasc          | true : Bool@H | true :: Bool@H";
    check(Language::Sec, Semantics::Static, table);
}

#[test]
fn gradual_references() {
    let table = "
        Sunit             | unit : Unit@M | unit@M
        Sfun              | function : Bool@? -[H]->@L Bool@? | fun [H] (x : Bool) => x
        Sseq              | false : Bool@L | true@H; false
        Sref              | reference : Ref@L(Bool@H) | ref[Bool@H] true
        Sref-label        | type-error | ref[Bool@L] true@M
        Sref-effect       | type-error | if true@H then ref[Bool@M] true else ref[Bool@M] true
        Sderef            | true : Bool@H | !(ref[Bool@L] true :: Ref@H Bool@L)
        Sderef-reference  | type-error | !true
        Sassign           | unit : Unit@L | ref[Bool@H] true := false@M
        Sassign-reference | type-error | true := true
        Sassign-label     | type-error | ref[Bool@L] true := false@M
        Sassign-effect    | type-error | (ref[Bool@L] true :: Ref@M Bool@L) := false
        Sapp-effect       | type-error | if true@M then (fun [L] (x : Bool) => x) true else true
        Sasc-label        | type-error | ref[Bool@L] true :: Ref Bool@H
        Rlet              | false : Bool@? | let r = ref[Bool] true in let alias = r in alias := false; !r
        Rref              | error : Bool@L | let x = true@M :: Bool in !(if x then ref[Bool] true else ref[Bool] true) :: Bool@L
        Rreferr           | error : Ref@?(Bool@L) | if true@M :: Bool then ref[Bool@L] true else ref[Bool@L] true
        Rderef            | error : Bool@L | !(ref[Bool] true :: Ref@H Bool :: Ref Bool) :: Bool@L
        Rdereferr         | error : Bool@L | !(ref[Bool] true@H :: Ref@L Bool@L)
        Rassign           | true : Bool@L | let r = ref[Bool] false@H in r := true; !r :: Bool@L
        Rassignerr        | error : Unit@L | (ref[Bool@L] true :: Ref Bool) := true@H
        Rupgrade          | error : Unit@? | let r = ref[Bool] true in if true@H :: Bool then r := false else unit
        Rapperr           | error : Bool@? | if true@M :: Bool then (fun [L] (x : Bool) => x) true else true";
    check(Language::Ref, Semantics::INTERVAL, table);
    let unchecked = "Rassign | error : Bool@L | let r = ref[Bool] true in (if true@H :: Bool then r := false else unit); !r :: Bool@L";
    check(Language::Ref, Semantics::Unchecked, unchecked);
}

#[test]
fn static_references() {
    let table = "
        unknown-label | type-error | fun (x : Bool@L) => x
        Rref          | reference : Ref@L(Bool@L) | ref[Bool@L] true
        Rassign       | false : Bool@H | let r = ref[Bool@H] true in (if true@H then r := false else unit); !r
        Rderef        | true : Bool@M | !(ref[Bool@M] true)";
    check(Language::Ref, Semantics::Static, table);
}
