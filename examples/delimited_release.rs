//! Searches `declassify.agt` for a counterexample to *delimited release*.
//!
//! The operand of each `declassify` is an *escape hatch*. If two secrets give each hatch the same
//! outcome when it is run on its own, they must give the program the same one too.
//!
//! Run it from the checkout with `cargo run --example delimited_release`.

use agt::{Calculus, Error, ErrorKind, Interpreter, Lattice, Outcome, Program};

const SECRET: &str = "Bool@secret";
const PUBLIC: &str = "Bool@public";

/// What a term gives when its `x` is each of the two secrets, if both runs give a boolean.
fn outcomes(interpreter: &Interpreter, term: &str) -> Option<[Outcome; 2]> {
    let run = |secret: bool| {
        let text = format!("let x : {SECRET} = {secret} in {term}");
        let outcome = match interpreter
            .parse(&text)
            .and_then(|own| interpreter.run(&own))
        {
            Err(error) if error.kind() == ErrorKind::Limit => return None,
            run => run.expect("no program is stuck").outcome,
        };
        matches!(outcome, Outcome::True | Outcome::False).then_some(outcome)
    };
    Some([run(true)?, run(false)?])
}

/// Whether a program tells the secrets apart in public, though none of its hatches does.
fn releases_more(interpreter: &Interpreter, program: &Program) -> bool {
    let tells = |term: &str| outcomes(interpreter, term).is_some_and(|[a, b]| a != b);
    let mut hatches = program.subterms();
    hatches.retain(|term| term.form() == "declassify");
    tells(&format!("({program}) :: {PUBLIC}"))
        && !hatches.iter().any(|hatch| tells(&hatch.to_string()))
}

fn main() -> Result<(), Error> {
    let lattice = Lattice::parse("examples/languages/trust.txt")?;
    let calculus = Calculus::load("examples/languages/declassify.agt")?;
    let interpreter = calculus.interpreter(&lattice, "interval")?;
    for seed in 0..10_000 {
        let program = interpreter.draw_open(seed, SECRET, PUBLIC)?;
        if releases_more(&interpreter, &program) {
            let smaller = interpreter.shrink(&program, |own| releases_more(&interpreter, own))?;
            println!("this launders x through another variable: {smaller}");
            return Ok(());
        }
    }
    panic!("no counterexample among 10,000 programs")
}
