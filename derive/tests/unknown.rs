//! The unknown type: the fast solver against the plain enumeration, and what it refuses.

use agt_derive::{Derived, Family, Table, plain};
use agt_spec::{Language, Lattice, Random, Source, Type, Value};
use std::sync::Arc;

const FORMS: &str = "unknown type\nvalue one `one`\n  --- Tone\n  Int\n";

/// Subtypes with different constructors, and definitions that choose, negate and repeat.
const TOWER: &str = "
type Int
type Real
type Top
type S -> T
subtype(S, Top)
subtype(Int, Int)
subtype(Int, Real)
subtype(Real, Real)
subtype(S1 -> S2, T1 -> T2) if subtype(T1, S1), subtype(S2, T2)
larger(S, T) = T if subtype(S, T)
larger(S, T) = S if subtype(T, S)
larger(S, T) = Top
apart(S, T) if not subtype(S, T), S != T
domain(S -> T) = S
twice(S) = S -> S
endo(S -> S)
agree(S, T) if subtype(S, T) = subtype(T, S)
result(S) = domain(larger(S, Int -> Int))
";

/// Labels and types that decide on each other.
const LABELLED: &str = r"
type Int
type Box@a(S)
subtype(Int, Int)
subtype(Box@a(S), Box@b(T)) if subtype(S, T), flows(a, b)
level(Int) = bot
level(Box@a(S)) = a \/ level(S)
below(Int, b)
below(Box@a(S), b) if a <= b, below(S, b)
open(Box@bot(S)) = S
open(S) = S
";

fn derived(text: &str, lattice: &str) -> Derived {
    let language = Language::of_source(Source::new("own.agt", &format!("{text}{FORMS}"))).unwrap();
    Derived::new(
        language.rules(),
        Arc::new(Lattice::parse(lattice).unwrap()),
        &Family::Interval,
    )
    .unwrap()
}

fn apply(derived: &Derived, op: &str, args: &[&str]) -> agt_spec::Result<String> {
    let (rules, lattice) = (derived.rules(), derived.lattice());
    let args = rules.with_unknown_types(
        op,
        lattice,
        args.iter()
            .map(|arg| rules.notation(lattice).parse_value(arg).unwrap())
            .collect(),
    );
    Ok(lattice.show(
        &derived
            .solver()
            .apply(rules.applicable(op, &args)?, &args)?,
    ))
}

#[test]
fn the_fast_solver_agrees_with_the_plain_enumeration() {
    for (text, depth) in [(TOWER, 1), (LABELLED, 2)] {
        let derived = derived(text, "three");
        let (solver, mut random) = (derived.solver(), Random::new(0, 0));
        for op in derived
            .rules()
            .operators()
            .iter()
            .filter(|op| op.on_types())
        {
            let (table, mut compared) = (Table::new(&derived, op, 1, 1 << 30).ok().unwrap(), 0);
            for _ in 0..400 {
                let args = table.args(random.below(table.rows() as usize) as u64);
                let fast = solver.apply(op, &args).unwrap();
                if compared < 15
                    && args.iter().any(Value::has_unknown_type)
                    && plain::work_to(&derived, &args, depth + 1) <= 30_000
                    && let Ok(plain) = plain::settled(&derived, op, &args, depth)
                {
                    assert_eq!(
                        fast,
                        plain,
                        "{}({})",
                        op.name,
                        derived.lattice().show(&args[..])
                    );
                    compared += 1;
                }
            }
            assert!(compared > 3, "{}", op.name);
        }
    }
}

#[test]
fn the_plain_enumeration_notices_that_it_is_too_shallow() {
    let derived = derived(TOWER, "two");
    let args = [Type::unknown().into()];
    let op = derived.rules().applicable("endo", &args).unwrap();
    assert!(
        plain::settled(&derived, op, &args, 0)
            .unwrap_err()
            .message()
            .contains("one level more")
    );
    assert_eq!(
        plain::settled(&derived, op, &args, 1).unwrap(),
        Some(true.into())
    );
}

#[test]
fn the_examples_of_the_2016_paper_hold() {
    let derived = Derived::new(
        Language::Gtlc.rules(),
        Arc::new(Lattice::parse("two").unwrap()),
        &Family::Flat,
    )
    .unwrap();
    for (op, args, result) in [
        ("subtype", ["Int -> ?", "? -> Bool"], "true"),
        (
            "interior.subtype",
            ["Int -> ?", "? -> Bool"],
            "<Int -> Bool,Int -> Bool>",
        ),
        ("subtype", ["Int -> Bool", "Int -> Int"], "false"),
        (
            "compose.subtype",
            ["<?,?>", "<? -> ?,? -> ?>"],
            "<? -> ?,? -> ?>",
        ),
    ] {
        assert_eq!(apply(&derived, op, &args).unwrap(), result);
    }
}

#[test]
fn large_arguments_are_settled() {
    let derived = derived(TOWER, "two");
    let chain = |part: &str| vec![part; 150].join(" -> ");
    let (left, right) = (
        format!("<?,{}>", chain("Int")),
        format!("<{},?>", chain("?")),
    );
    assert_eq!(
        apply(&derived, "compose.subtype", &[&left, &right]).unwrap(),
        format!("<{} -> Int,?>", chain("?").split_once(" -> ").unwrap().1)
    );
    assert_eq!(
        apply(&derived, "subtype", &[&chain("?"), &chain("Real")]).unwrap(),
        "true"
    );
}

#[test]
fn what_cannot_be_settled_is_an_error() {
    let text =
        "type Int\ntype S -> T\nsubtype(S, S)\nnever(S -> T, U) if never(S, U -> U), never(T, U)\n";
    assert!(
        apply(&derived(text, "two"), "never", &["?", "?"])
            .unwrap_err()
            .message()
            .contains("cannot be settled")
    );
}
