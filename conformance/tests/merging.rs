//! Loops that are long enough for the machine to merge casts and collect bindings, against the stepper.

use agt_language::Run;
use agt_model::Semantics;
use agt_spec::{Language, Random};

const FUEL: u64 = 1 << 30;

#[test]
fn merged_casts_give_what_the_stepper_gives() {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/languages/turns.agt");
    let language = Language::parse(file).unwrap();
    // Flat evidence is not associative on three labels.
    for semantics in ["flat", "interval"] {
        let semantics = Semantics::built_in(&language)
            .into_iter()
            .find(|own| own.name() == semantics)
            .unwrap();
        let model = crate::model(language.clone(), "three", &semantics);
        let (handle, mut values, mut errors) = (model.open(), 0, 0);
        let machine = handle.interpreter();
        for seed in 0..60 {
            let mut random = Random::new(seed, 0);
            let [guard, s, t, own] = [(); 4].map(|()| *random.pick(&["L", "M", "H", "?"]));
            let program = format!(
                "turns 700 by true@{guard} :: Bool@? [Bool@{s}, Bool@{t}, Bool@?] true@{own}"
            );
            let term = machine.notation().parse_term(&program).unwrap();
            let (fast, plain) = (machine.run(&term, FUEL), machine.plain().run(&term, FUEL));
            assert_eq!(fast.outcome(), plain.outcome(), "{program}");
            match (fast, plain) {
                (Run::Value(_, fast), Run::Value(_, plain)) => {
                    assert_eq!(fast.evidence, plain.evidence, "{program}");
                    values += 1;
                }
                (Run::Halted(..), _) => errors += 1,
                _ => {}
            }
        }
        assert!(values > 10 && errors > 3, "{values} and {errors}");
    }
}

/// Each closure is needed again after thousands of bindings have been made and dropped.
#[test]
fn collecting_bindings_keeps_those_in_use() {
    let program = "
        let build = fix (fun (f : Int -> Int -> Int) => fun (n : Int) =>
            if n == 0 then fun (k : Int) => k
            else let rest = (n, f (n - 1)) in fun (k : Int) => (snd rest) (k + fst rest)) in
        let sum = build 3000 in sum 0 + sum 1";
    let model = crate::model(Language::Gtlc, "two", &Semantics::INTERVAL);
    let handle = model.open();
    let term = handle.interpreter().notation().parse_term(program).unwrap();
    let outcome = handle.interpreter().run(&term, FUEL).outcome().unwrap();
    assert_eq!(outcome.to_string(), (3000 * 3001 + 1).to_string());
}
