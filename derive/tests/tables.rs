//! Derived tables: their sizes, and the fast paths against the plain definitions.

use agt_derive::{Derived, Family, Table, plain};
use agt_spec::{ByName, Language::Sec, Lattice, Random, Rules, Source, Value};
use std::sync::Arc;

/// Definitions of every kind that unfolding has to treat in its own way.
const OWN: &str = r"
join_flows(a, b, c) if a \/ b <= c
strictly(a, b) if a <= b, a != b
public(bot)
lower(a, b) = a if a <= b
lower(a, b) = b if b <= a
same(S, S)
apart(S, T) if not subtype(S, T), S != T
guarded(Bool@a, b) if a <= b
guarded(Bool@top, bot)
guarded(S ->@a T, b) if guarded(T, lower(a, b))
top_of(Bool@a) = a
top_of(S ->@a T) = a \/ top_of(T)
unwrap(S ->@bot T) = T
unwrap(S) = S
twice(a) = Bool@a ->@top Bool@a
";

fn derived(lattice: &str, family: &Family) -> Derived {
    Derived::new(
        Rules::load(&Sec, &[Source::new("own.agt", OWN)]).unwrap(),
        Arc::new(Lattice::parse(lattice).unwrap()),
        family,
    )
    .unwrap()
}

fn custom(gammas: &str) -> Family {
    Family::custom(Source::new("gamma.agt", gammas), &Sec.rules()).unwrap()
}

fn ask(derived: &Derived, op: &str, args: &[&str]) -> String {
    let args: Vec<Value> = args
        .iter()
        .map(|arg| {
            derived
                .rules()
                .notation(derived.lattice())
                .parse_value(arg)
                .unwrap()
                .respell(derived.lattice(), derived.abstraction().family().spelling())
        })
        .collect();
    derived.lattice().show(&derived.solver().by_name(op, &args))
}

#[test]
fn sizes_are_those_of_the_calculus() {
    let evidence = |derived: &Derived| {
        Table::new(
            derived,
            derived.rules().named("compose.flows").unwrap()[0],
            0,
            u64::MAX,
        )
        .unwrap()
        .columns[0]
            .len()
    };
    for (lattice, sizes) in [
        ("two", (3, 6, 6)),
        ("three", (6, 20, 11)),
        ("diamond", (9, 36, 16)),
        ("m3", (12, 54, 21)),
        ("n5", (13, 68, 22)),
    ] {
        let (interval, flat) = (
            derived(lattice, &Family::Interval),
            derived(lattice, &Family::Flat),
        );
        assert_eq!(
            (
                interval.abstraction().elements().len(),
                evidence(&interval),
                evidence(&flat)
            ),
            sizes,
            "{lattice}"
        );
    }
}

#[test]
fn a_lifted_predicate_is_more_precise_than_its_parts() {
    let flat = derived("three", &Family::Flat);
    assert_eq!(ask(&flat, "join_flows", &["M", "?", "L"]), "false");
    assert_eq!(
        ask(&flat, "flows", &[&ask(&flat, "join", &["M", "?"]), "L"]),
        "true"
    );
}

#[test]
fn results_of_different_shapes_have_no_abstraction() {
    let flat = derived("two", &Family::Flat);
    assert_eq!(ask(&flat, "unwrap", &["Bool@H ->@L Bool@?"]), "Bool@?");
    assert_eq!(ask(&flat, "unwrap", &["Bool@H ->@? Bool@?"]), "undefined");
}

#[test]
fn the_solver_and_the_bit_sets_agree_with_plain_enumeration() {
    let families = [
        Family::Flat,
        Family::Interval,
        Family::Powerset,
        custom("gamma up(a) = {x | a <= x}"),
    ];
    for (lattice, family) in itertools::iproduct!(["chain:1", "two", "n5"], &families)
        .chain([("m3*chain:13", &Family::Flat)])
    {
        let derived = derived(lattice, family);
        let (solver, mut random, mut positive) = (derived.solver(), Random::new(1, 0), 0);
        for op in derived.rules().operators() {
            let Some((table, _)) =
                Table::deepest(&derived, op, 200_000).filter(|(table, _)| table.rows() > 0)
            else {
                continue;
            };
            for _ in 0..60 {
                let row = random.below(table.rows() as usize) as u64;
                let args = table.args(row);
                let expected = plain::apply(&derived, op, &args);
                assert_eq!(
                    solver.apply(op, &args).unwrap(),
                    expected,
                    "{} {}",
                    op.name,
                    derived.lattice().show(&args[..])
                );

                positive += usize::from(Value::is_positive(&expected));
            }
        }
        assert!(
            positive > 300,
            "{lattice}: only {positive} results were defined"
        );
    }
}

/// Types with no label and with several, an invariant part, parts that constrain each other, and subtyping
/// across constructors.
const TYPES: &str = r#"
type Int
type Any
type Chan@a(S, b)
type Range(a, b)
extend subtype
subtype(Int, Int)
subtype(Chan@a(S, p), Chan@b(S, q)) if flows(a, b), flows(q, p)
subtype(Range(a, b), Range(c, d)) if c <= a, a <= b, b <= d
subtype(Range(a, a), Bool@b) if a <= b
subtype(Chan@"M"(Int, p), Int)
subtype(S, Any)
"#;

#[test]
fn the_solver_agrees_with_plain_enumeration_on_declared_types() {
    let rules = Rules::load(&Sec, &[Source::new("types.agt", TYPES)]).unwrap();
    let derived = Derived::new(
        rules,
        Arc::new(Lattice::parse("three").unwrap()),
        &Family::Flat,
    )
    .unwrap();
    let all = derived
        .vocabulary()
        .types(derived.abstraction().elements(), 1);
    let (solver, mut random, mut across) = (derived.solver(), Random::new(2, 0), 0);
    for name in ["subtype", "interior.subtype", "merge.subtype"] {
        let op = derived.rules().named(name).unwrap()[0];
        for _ in 0..1500 {
            // The small types come first, and are related more often.
            let range = *random.pick(&[22, 400]);
            let args: Vec<Value> = op
                .args
                .iter()
                .map(|_| random.pick(&all[..range]).into())
                .collect();
            let expected = plain::apply(&derived, op, &args);
            assert_eq!(
                solver.apply(op, &args).unwrap(),
                expected,
                "{name} {}",
                derived.lattice().show(&args[..])
            );
            across += usize::from(Value::is_positive(&expected) && !args[0].same_shape(&args[1]));
        }
    }
    assert!(across > 50);
    assert_eq!(
        ask(&derived, "interior.subtype", &["Range(M, ?)", "Bool@?"]),
        "<Range(M, M),Bool@?>"
    );
    assert_eq!(
        ask(
            &derived,
            "interior.subtype",
            &["Chan(Bool, L)", "Chan@L(Bool@H, ?)"]
        ),
        "<Chan@L(Bool@H, L),Chan@L(Bool@H, L)>"
    );
}

#[test]
fn a_users_family_has_alpha_derived() {
    let up = derived("three", &custom("gamma up(a) = {x | a <= x}"));
    assert_eq!(ask(&up, "interior.flows", &["M", "?"]), "<M,{M,H}>");
    assert_eq!(ask(&up, "interior.flows", &["?", "M"]), "<?,M>");
}

#[test]
fn a_family_that_is_not_closed_under_intersection_is_refused() {
    let both = custom("gamma up(a) = {x | a <= x}\ngamma down(a) = {x | x <= a}");
    let on = |lattice: &str| {
        Derived::new(
            Sec.rules(),
            Arc::new(Lattice::parse(lattice).unwrap()),
            &both,
        )
    };
    assert!(on("three").is_ok());
    let error = on("chain:4").unwrap_err().to_string();
    assert!(
        error.contains("down(L2) = {L0,L1,L2} and up(L1) = {L1,L2,L3} share {L1,L2}"),
        "{error}"
    );
}

#[test]
fn with_nothing_listed_every_operator_gives_the_same_results() {
    for family in &Family::BUILT_IN {
        let (listed, unlisted) = (derived("n5", family), derived("n5", family).unlisted());
        let (fast, wide, mut random) = (listed.solver(), unlisted.solver(), Random::new(0, 0));
        for op in listed.rules().operators() {
            let Some((table, _)) = Table::deepest(&listed, op, 2_000_000) else {
                continue;
            };
            for _ in 0..100 {
                let args = table.args(random.below(table.rows() as usize) as u64);
                assert_eq!(
                    wide.apply(op, &args).unwrap(),
                    fast.apply(op, &args).unwrap(),
                    "{} {args:?}",
                    op.name
                );
            }
        }
    }
}
