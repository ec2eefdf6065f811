//! The check of hand-written against derived operators, and that it can fail.

use agt_conformance::{
    check::{Check, ProgramCheck, Ruling},
    mutants::{Mutant, catalogue},
};
use agt_derive::{Derived, Family, Table};
use agt_harness::Shard;
use agt_interp::{NoAnswer, Ran, Reduction};
use agt_model::Semantics;
use agt_spec::{
    Language::{Gtlc, Ref, Sec},
    Lattice, Rules, Source,
    lattice::select,
};
use itertools::Itertools;
use std::{collections::BTreeSet, sync::Arc};

fn lattices(arguments: &[&str]) -> Vec<Arc<Lattice>> {
    arguments
        .iter()
        .flat_map(|argument| select(argument, false).unwrap().lattices)
        .map(Arc::new)
        .collect()
}

fn quick(rules: &str, families: &[Family]) -> Check<'static> {
    Check {
        budget: 2000,
        samples: 600,
        ..Check::new(
            Rules::load(&Sec, &[Source::new("own.agt", rules)]).unwrap(),
            families.into(),
        )
    }
}

fn failing(check: &Check, on: &[&str]) -> BTreeSet<String> {
    let entries = check.run(&lattices(on), &()).unwrap().into_iter();
    entries
        .filter(|entry| entry.mismatches > 0)
        .map(|entry| format!("{} on {}", entry.op.name, entry.op.on()))
        .collect()
}

#[test]
fn the_hand_written_operators_agree_with_the_derived_ones() {
    assert_eq!(
        failing(&quick("", &Family::BUILT_IN), &["all:1", "upto:5"]),
        BTreeSet::new()
    );
    assert_eq!(
        failing(
            &quick("", &[Family::Flat, Family::Interval]),
            &["all:6", "dual:three*three"]
        ),
        BTreeSet::new()
    );
}

#[test]
fn a_fault_in_each_hand_written_operator_is_caught() {
    let mut caught = BTreeSet::new();
    // A check samples types three deep. The suite has the cases for mistakes below that, and for
    // those that take many labels or odd names.
    let in_reach = |mutant: &&Mutant| {
        ["labels", "types"].contains(&mutant.area)
            && ["/depth-", "-bits", "-case"]
                .iter()
                .all(|kind| !mutant.name.contains(kind))
    };
    for mutant in catalogue(&Sec).iter().filter(in_reach) {
        let faulty = |_: &agt_spec::Language, lattice: &Arc<Lattice>, family: &Family| {
            mutant.operators(lattice, family)
        };
        let families = if mutant.name.starts_with("powerset") {
            &[Family::Powerset][..]
        } else {
            &[Family::Flat, Family::Interval]
        };
        let found = failing(
            &Check {
                written: Some(&faulty),
                ..quick("", families)
            },
            if mutant.area == "types" {
                &["three"]
            } else {
                &[
                    "dual:n5",
                    "0 < a < c < 1; 0 < b < c",
                    "0 < c < a < 1; c < b < 1",
                ]
            },
        );
        assert!(!found.is_empty(), "{} is not caught", mutant.name);
        // Only a fault in the operator itself counts, not one in an operator that it calls.
        caught.extend(found.into_iter().filter(|name| name.ends_with(mutant.area)));
    }
    let all: BTreeSet<String> = Sec
        .statics()
        .operators()
        .iter()
        .map(|op| format!("{} on {}", op.name, op.on()))
        .collect();
    assert_eq!(caught, all);
}

#[test]
fn comparing_runs_of_compositions_finds_every_row_that_differs() {
    let three = lattices(&["three"]);
    for family in Family::BUILT_IN {
        let derived = Derived::new(Sec.rules(), three[0].clone(), &family).unwrap();
        let op = derived.rules().named("compose.flows").unwrap()[0];
        let table = Table::new(&derived, op, 0, 10_000).unwrap();
        let expected = table.results(&derived, op, 0..table.rows()).unwrap();
        let mut total = 0;
        for mutant in catalogue(&Sec)
            .iter()
            .filter(|mutant| mutant.area == "labels")
        {
            let faulty = |_: &agt_spec::Language, lattice: &Arc<Lattice>, family: &Family| {
                mutant.operators(lattice, family)
            };
            let written = faulty(&Sec, &three[0], &family).unwrap();
            let differs =
                |&row: &u64| written.by_name(&op.name, &table.args(row)) != expected[row as usize];
            let differing = (0..table.rows()).filter(differs).count() as u64;
            let found = ["1/3", "2/3", "3/3"].map(|shard| {
                let check = Check {
                    written: Some(&faulty),
                    operators: vec![op.name.clone()],
                    shard: shard.parse().unwrap(),
                    ..Check::new(Sec.rules(), vec![family.clone()])
                };
                check.run(&three, &()).unwrap()[0].mismatches
            });
            assert_eq!(found.iter().sum::<u64>(), differing, "{}", mutant.name);
            total += differing;
        }
        assert!(total > 0, "no fault is planted in {}", family.name());
    }
}

#[test]
fn the_faults_on_labels_are_caught_where_the_tables_are_sampled() {
    let on_labels = [
        "flows",
        "join",
        "meet",
        "precise",
        "refine",
        "interior.flows",
        "merge.flows",
        "compose.flows",
    ];
    let large = lattices(&["dual:n5*powerset:a,b,c,d"]);
    for mutant in catalogue(&Sec).iter().filter(|mutant| {
        mutant.area == "labels"
            && !mutant.name.contains("-bits")
            && !mutant.name.contains("-case")
            && !mutant.name.starts_with("powerset")
    }) {
        let faulty = |_: &agt_spec::Language, lattice: &Arc<Lattice>, family: &Family| {
            mutant.operators(lattice, family)
        };
        let is_caught = |(family, op): (Family, &str)| {
            let check = Check {
                written: Some(&faulty),
                operators: vec![op.into()],
                label_rows: Some(1),
                budget: 1,
                ..quick("", &[family])
            };
            let entries = check.run(&large, &()).unwrap();
            entries
                .iter()
                .any(|entry| !entry.sampled_lattices.is_empty() && entry.mismatches > 0)
        };
        let mut tries = [Family::Flat, Family::Interval]
            .into_iter()
            .cartesian_product(on_labels);
        assert!(tries.any(is_caught), "{} is not caught", mutant.name);
    }
}

#[test]
fn a_difference_that_needs_depth_two_is_caught_by_the_sample() {
    let deep = r"
subtype(Bool@a, Bool@b) if flows(a, b)
subtype((S ->@c U) ->@a S2, (T ->@d V) ->@b T2) if subtype(S, T), subtype(V, U), flows(c, d), subtype(S2, T2), flows(a, b)
subtype(Bool@c ->@a S2, Bool@d ->@b T2) if flows(d, c), subtype(S2, T2), flows(a, b)";
    let check = Check {
        operators: vec!["subtype".into()],
        ..quick(deep, &[Family::Flat])
    };
    assert_eq!(
        failing(
            &Check {
                samples: 0,
                ..quick(deep, &[Family::Flat])
            },
            &["two"]
        ),
        BTreeSet::new()
    );
    assert_eq!(failing(&check, &["two"]).len(), 1);
}

#[test]
fn accepting_mismatched_shapes_is_caught() {
    let lenient = "stamp(S, b) = S\nsubtype_meet(S, T) = S";
    assert!(
        failing(&quick(lenient, &[Family::Flat]), &["chain:1"]).contains("subtype_meet on types")
    );
}

#[test]
fn candidate_rules_on_types_may_call_the_derived_operators() {
    let rules = r"
interior.subtype(Bool@~a, Bool@~b) = <Bool@~c, Bool@~d> if <~c, ~d> = interior.flows(~a, ~b)
interior.subtype(S1 ->@~a S2, T1 ->@~b T2) = <U1 ->@~c U2, V1 ->@~d V2> if <V1, U1> = interior.subtype(T1, S1), <U2, V2> = interior.subtype(S2, T2), <~c, ~d> = interior.flows(~a, ~b)";
    let check = |rules: &str| {
        failing(
            &Check {
                written: None,
                ..quick(rules, &[Family::Interval])
            },
            &["three"],
        )
        .len()
    };
    assert_eq!(
        (
            check(rules),
            check(&rules.replace(
                "<V1, U1> = interior.subtype(T1, S1)",
                "<U1, V1> = interior.subtype(S1, T1)"
            ))
        ),
        (0, 1)
    );
}

#[test]
fn candidate_rules_may_name_the_elements_of_a_users_abstraction() {
    let gamma = "gamma up(a) = {x | a <= x}\n";
    let family = [Family::custom(Source::new("up.agt", gamma), &Sec.rules()).unwrap()];
    let rules = r"
~join(a, b) = a \/ b
~join(up(a), up(b)) = up(a \/ b)
~join(a, up(b)) = up(a \/ b)
~join(up(a), b) = up(a \/ b)";
    let check = |rules: &str| {
        failing(
            &Check {
                written: None,
                ..quick(&format!("{gamma}{rules}"), &family)
            },
            &["upto:5"],
        )
        .len()
    };
    assert_eq!(
        (
            check(rules),
            check(&rules.replace(r"up(b)) = up(a \/ b)", "up(b)) = up(b)"))
        ),
        (0, 1)
    );
}

#[test]
fn shards_cover_exactly_the_whole() {
    let count = |shard: &str| {
        let entries = Check {
            shard: shard.parse::<Shard>().unwrap(),
            written: None,
            ..quick(agt_spec::rules::CANDIDATES[0].1, &[Family::Flat])
        }
        .run(&lattices(&["upto:4"]), &())
        .unwrap();
        entries.iter().fold((0, 0), |(checked, wrong), entry| {
            (checked + entry.checked, wrong + entry.mismatches)
        })
    };
    let (checked, wrong): (Vec<u64>, Vec<u64>) = (1..=7).map(|i| count(&format!("{i}/7"))).unzip();
    assert_eq!((checked.iter().sum(), wrong.iter().sum()), count("1/1"));
}

/// Each rule is right on every lattice given, but needs a law that not every lattice has.
#[test]
fn a_rule_that_needs_distributivity_or_modularity_is_refuted() {
    let modular = lattices(&["upto:6"])
        .into_iter()
        .filter(|lattice| lattice.is_modular())
        .collect_vec();
    let distributive = modular
        .iter()
        .filter(|lattice| lattice.is_distributive())
        .cloned()
        .collect_vec();
    for (rules, given) in [
        (
            "f(x, y, z) = x /\\ (y \\/ z)\n~f([a,b], [c,d], [e,g]) = [a /\\ c \\/ a /\\ e, b /\\ d \\/ b \
             /\\ g]",
            &distributive,
        ),
        (
            "f(x, y, z) = x /\\ (y \\/ x /\\ z)\n~f([a,b], [c,d], [e,g]) = [a /\\ c \\/ a /\\ e, b /\\ d \
             \\/ b /\\ g]",
            &modular,
        ),
    ] {
        let check = Check {
            written: None,
            ..quick(rules, &[Family::Interval])
        };
        let mut entries = check.run(given, &()).unwrap();
        assert_eq!(entries[0].mismatches, 0);
        assert!(
            matches!(check.judge(&mut entries[0]).unwrap(), Ruling::Refuted),
            "{rules}"
        );
        assert!(
            !entries[0]
                .example
                .as_ref()
                .unwrap()
                .lattice
                .is_distributive()
        );
    }
}

#[test]
fn the_hand_written_operators_of_gtlc_agree_with_the_derived_ones() {
    let check = Check {
        budget: 30_000,
        samples: 1500,
        ..Check::new(Gtlc.rules(), vec![Family::Flat])
    };
    assert_eq!(failing(&check, &["two"]), BTreeSet::new());
    // Those of `sec` take `?` for one more constructor.
    let ignorant = |_: &agt_spec::Language, lattice: &Arc<Lattice>, family: &Family| {
        agt_model::written::operators(&Sec, lattice, family)
    };
    let check = Check {
        written: Some(&ignorant),
        operators: vec!["subtype".into()],
        ..check
    };
    assert_eq!(failing(&check, &["two"]).len(), 1);
}

fn on_programs(language: agt_spec::Language) -> ProgramCheck<'static> {
    ProgramCheck {
        rules: language.rules(),
        samples: 1500,
        seed: 0,
        shard: Shard::WHOLE,
        mutant: None,
        reduction: None,
        tampering: None,
    }
}

#[test]
fn the_hand_written_interpreter_agrees_with_the_derived_language() {
    for language in [Sec, Ref] {
        for semantics in Semantics::built_in(&language) {
            let entry = on_programs(language.clone())
                .run(&semantics, &lattices(&["three", "n5"]))
                .unwrap()
                .unwrap();
            assert!(entry.checked > 1400 && entry.example.is_none(), "{entry:?}");
        }
    }
}

#[test]
fn a_fault_on_either_side_of_the_check_on_programs_is_caught() {
    let is_caught = |check: ProgramCheck| {
        check
            .run(&Semantics::INTERVAL, &lattices(&["three"]))
            .unwrap()
            .unwrap()
            .example
            .is_some()
    };
    assert!(is_caught(ProgramCheck {
        reduction: Some(Reduction::Printed),
        ..on_programs(Sec)
    }));
    assert!(is_caught(ProgramCheck {
        reduction: Some(Reduction::Unchecked),
        ..on_programs(Ref)
    }));
    assert!(is_caught(ProgramCheck {
        tampering: Some(|_| Err(NoAnswer::Stuck)),
        ..on_programs(Sec)
    }));
    assert!(is_caught(ProgramCheck {
        tampering: Some(|written| written.map(|ran| Ran {
            evidence: ran.evidence.map(|by| by.swapped()),
            ..ran
        })),
        ..on_programs(Sec)
    }));
    // A language with no hand-written evaluator still has the stepper to hold the machine against.
    let of_the_machine = catalogue(&Gtlc)
        .into_iter()
        .find(|mutant| mutant.name == "cast-keeps-evidence");
    assert!(is_caught(ProgramCheck {
        mutant: of_the_machine.as_ref(),
        ..on_programs(Gtlc)
    }));
    let mutants = catalogue(&Ref);
    for name in ["if/prot", "app/cross-in", "::/weaken", ":=/monitor"] {
        let mutant = mutants.iter().find(|mutant| mutant.name == name).unwrap();
        assert!(
            is_caught(ProgramCheck {
                mutant: Some(mutant),
                ..on_programs(Ref)
            }),
            "{name}"
        );
    }
}
