//! The committed suites, whose results are derived, against the hand-written operators and evaluators.
//!
//! `docs/measurements.md` runs cargo-mutants with this file as the only test.

use agt_conformance::{
    Reference,
    protocol::{Answer, Question},
};
use agt_harness::suite::read_file;
use agt_interp::{DEFAULT_FUEL, Halt, Interpreter, Outcome};
use agt_spec::{Source, Term};
use std::path::Path;

fn by_small_steps(interpreter: Interpreter, term: &Term) -> Outcome {
    let Ok(derivation) = interpreter.judge(&[], term) else {
        return Outcome::TypeError;
    };
    let mut machine = interpreter.load(&derivation, DEFAULT_FUEL).unwrap();
    loop {
        match machine.step() {
            Ok(Some(_)) => {}
            Ok(None) => return machine.observed().unwrap().outcome,
            Err(Halt::Trap(_)) => return Outcome::Error,
            Err(halt) => panic!("{halt:?}"),
        }
    }
}

fn replay(path: &Path) -> datatest_stable::Result<()> {
    let file = read_file(&Source::read(path)?)?.files.remove(0);
    let reference = Reference::written(file.setting);
    let (respondent, handle) = (reference.open(), reference.model()?.open());
    assert!(!file.cases.is_empty() && path.metadata()?.len() <= 256 << 10);
    for case in &file.cases {
        assert_eq!(
            respondent.ask(&case.op, &case.question)?,
            case.expected,
            "{}",
            case.id
        );
        if let (Question::Program(term), Answer::Run(_, outcome)) = (&case.question, &case.expected)
        {
            assert_eq!(
                by_small_steps(handle.interpreter(), term),
                *outcome,
                "{}",
                case.id
            );
        }
    }
    Ok(())
}

datatest_stable::harness! {
    { test = replay, root = ".", pattern = r"^suites(-ref)?/.*-.*\.yaml$" },
}
