//! Searches `declassify.agt` for a counterexample to *delimited release*.
//!
//! The operand of each `declassify` is an *escape hatch*. If two secrets give each hatch the same
//! outcome when it is run on its own, they must give the program the same one too.
//!
//! Run it from the checkout with `cargo run --example delimited_release`.

use agt::{Calculus, Error, ErrorKind, Interpreter, Lattice, Outcome, Program};

const SECRET: &str = "Bool@secret";
const PUBLIC: &str = "Bool@public";

/// Whether a term gives one boolean when its `x` is the secret `true`, and the other for `false`.
fn tells(interpreter: &Interpreter, term: &Program) -> bool {
    let run =
        |secret| interpreter.run(&interpreter.close(term, SECRET, &interpreter.parse(secret)?)?);
    let outcomes = ["true", "false"].map(|secret| match run(secret) {
        Err(error) if error.kind() == ErrorKind::Limit => None,
        run => Some(run.expect("no program is stuck").outcome),
    });
    outcomes.contains(&Some(Outcome::True)) && outcomes.contains(&Some(Outcome::False))
}

/// Whether a program tells the secrets apart in public, though none of its hatches does.
fn releases_more(interpreter: &Interpreter, program: &Program) -> bool {
    let public = interpreter.parse(&format!("({program}) :: {PUBLIC}"));
    let mut hatches = program.subterms();
    hatches.retain(|term| term.form() == "declassify");
    tells(interpreter, &public.expect("a program reads back"))
        && !hatches.iter().any(|hatch| tells(interpreter, hatch))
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
