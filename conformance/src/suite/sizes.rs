//! Programs that pass the sizes at which an implementation's small counters and tables overflow.
//!
//! They are written as text, and a language gets those that it can read and run.

use agt_generate::{Draw, Generator};
use agt_harness::suite::{LONG, SIZE};
use agt_spec::{Outcome, Random, Term, limits};
use itertools::Itertools;

/// More than a byte can count.
const MANY: usize = 300;
/// Variables that are bound one inside the other. As a tree each may take two levels, and some JSON
/// libraries stop at 128.
const NESTED: usize = 50;

const NEGATION: &str = "fun (x : Bool) => if x then false else true";

/// Whether all of some terms are true, as a balanced tree.
fn all_of(terms: &[String]) -> String {
    match terms.split_at(terms.len() / 2) {
        ([], only) => only.concat(),
        (left, right) => format!("(if {} then {} else false)", all_of(left), all_of(right)),
    }
}

/// Binds `f0` to a function, and `f1` to `f{times}` each to one that calls the last twice.
fn doubled(first: &str, ty: &str, times: usize) -> String {
    let double = |i: usize| format!("let f{} = fun (x : {ty}) => f{i} (f{i} x) in ", i + 1);
    format!("let f0 = {first} in {}", (0..times).map(double).join(""))
}

/// Variables in several scopes of one body, between the binding and the use of two others. Each is
/// used, so that none can be optimized away.
fn variables() -> String {
    let scope = |scope: usize| {
        let name = |i: usize| format!("v{}", scope * NESTED + i);
        let bindings = (1..NESTED).map(|i| format!("let {} = {} in ", name(i), name(i - 1)));
        format!(
            "(let {} = false in {}if {} then false else true)",
            name(0),
            bindings.format(""),
            name(NESTED - 1)
        )
    };
    let scopes = (0..MANY / NESTED)
        .map(scope)
        .chain(["first".into(), "second".into()])
        .collect_vec();
    format!(
        "let first = true in let second = true in {}",
        all_of(&scopes)
    )
}

/// A call at each of many types, all of which come before a cast that decides the outcome.
fn types(generator: Generator) -> Option<String> {
    let (lattice, tables) = (
        generator.interpreter.lattice(),
        generator.interpreter.tables,
    );
    let mut draw = Draw::new(generator, Random::new(0, 0));
    let drawn = (0..100 * MANY)
        .map(|number| tables.ty(draw.ty(1 + number % 3)))
        .unique();
    let shortest = drawn
        .map(|ty| lattice.show(&ty))
        .k_smallest_by_key(MANY, |text| (text.len(), text.clone()));
    let uses = shortest
        .map(|ty| format!("(let f = fun (x : {ty}) => x in true)"))
        .collect_vec();
    (uses.len() == MANY).then(|| all_of(&uses))
}

/// Each program, with its tag.
fn texts(generator: Generator) -> Vec<(&'static str, String)> {
    let calls = |times: usize| format!("{}f0 (f{times} true)", doubled(NEGATION, "Bool", times));
    let secret_calls = format!(
        "{}f8 (true@top :: Bool) :: Bool@bot",
        doubled(NEGATION, "Bool", 8)
    );
    let cells = doubled("fun (x : Bool) => !(ref[Bool] false)", "Bool", 9);
    let integers = (1..=MANY)
        .map(|i| format!("{} < {}", 1000 + i, 1001 + i))
        .collect_vec();
    // Each function calls the next last of all, or under one cast.
    let chain = |call: &str| {
        let link = format!("fun (k : Bool -> Bool) => fun (x : Bool) => {call}");
        format!(
            "{}f14 ({NEGATION}) true",
            doubled(&link, "Bool -> Bool", 14)
        )
    };
    let mut texts = vec![
        (SIZE, calls(8)),
        (SIZE, secret_calls),
        (SIZE, calls(15)),
        (SIZE, variables()),
        (
            SIZE,
            format!("let first = ref[Bool] true in {cells}f9 true; !first"),
        ),
        (
            SIZE,
            format!("{cells}f9 true; let last = ref[Bool] true in f9 true; last := !last; !last"),
        ),
        (SIZE, all_of(&integers)),
        (LONG, chain("k x")),
        (LONG, chain("k x :: Bool")),
        (LONG, chain("if x then k x else k x")),
    ];
    texts.extend(types(generator).map(|types| {
        (
            SIZE,
            format!("if {types} then ((fun (x : Bool) => x) :: Bool -> Bool) false else true"),
        )
    }));
    texts
}

/// The large programs of a language, each with its tag.
pub(super) fn large(generator: Generator) -> Vec<(&'static str, Term)> {
    let interpreter = generator.interpreter;
    let runs = |term: &Term| {
        interpreter
            .run(term, limits::FUEL)
            .outcome()
            .is_some_and(|outcome| outcome != Outcome::TypeError)
    };
    let read = texts(generator)
        .into_iter()
        .filter_map(|(tag, text)| Some((tag, interpreter.notation().parse_term(&text).ok()?)));
    read.filter(|(_, term)| runs(term)).collect()
}
