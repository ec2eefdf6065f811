//! The evaluators against each other, and the generators against their claims.

use agt_conformance::{
    Engine, Model, Semantics,
    generate::{Bounds, DRAWN_FUEL, Grammar, Programs, fresh, templates, with_pc},
};
use agt_interp::{DEFAULT_FUEL, Halt, Interpreter, Observed};
use agt_spec::Language::Sec;
use agt_spec::{BoolOp, Grad, Language, Lattice, Random, Term, Type, rules::Rules};
use itertools::{Itertools, iproduct};
use std::{collections::BTreeSet, sync::Arc};

fn model(lattice: &str, semantics: &Semantics, derived: bool) -> Model {
    Model::new(
        &Arc::new(Lattice::parse(lattice).unwrap()),
        semantics,
        &if derived {
            Engine::Derived(Sec.rules().clone())
        } else {
            Engine::Written(Sec)
        },
    )
    .unwrap()
}

/// A value, or `None` for `error`.
fn stepped(interpreter: Interpreter, term: &Term) -> Option<Observed> {
    let mut machine = interpreter
        .load(&interpreter.judge(&[], term).unwrap(), DEFAULT_FUEL)
        .unwrap();
    loop {
        match machine.step() {
            Ok(Some(_)) => {}
            Ok(None) => return Some(machine.observed().unwrap()),
            Err(Halt::Trap(_)) => return None,
            Err(halt) => panic!("{halt:?}"),
        }
    }
}

#[test]
fn small_steps_the_fast_evaluator_and_derived_operators_agree() {
    for (lattice, semantics) in iproduct!(["three", "n5"], &Semantics::built_in(Sec)[..4]) {
        let (written, derived) = (
            model(lattice, semantics, false),
            model(lattice, semantics, true),
        );
        let (written, derived, mut seen) = (written.open(), derived.open(), BTreeSet::new());
        for seed in 0..1000 {
            let term = Programs::new(written.interpreter(), Random::new(seed, 0)).well_typed(25);
            let small = stepped(written.interpreter(), &term);
            for other in [written.interpreter(), derived.interpreter()] {
                let big = other.observe(&other.judge(&[], &term).unwrap(), DEFAULT_FUEL);
                assert_eq!(big.ok(), small, "{}", other.lattice().show(&term));
            }
            seen.insert(small.map(|value| value.outcome.name()));
        }
        assert_eq!(seen.len(), 4);
    }
}

fn with_references(lattice: &str, semantics: &Semantics, engine: fn(Language) -> Engine) -> Model {
    Model::new(
        &Arc::new(Lattice::parse(lattice).unwrap()),
        semantics,
        &engine(Language::Ref),
    )
    .unwrap()
}

#[test]
fn they_agree_with_references_too() {
    for semantics in Semantics::built_in(Language::Ref) {
        let written = with_references("n5", &semantics, Engine::Written);
        let derived = with_references("n5", &semantics, |language| {
            Engine::Derived(language.rules().clone())
        });
        let (written, derived, mut seen) = (written.open(), derived.open(), BTreeSet::new());
        for seed in 0..400 {
            let term = fresh(written.interpreter(), Random::new(seed, 0));
            if written
                .interpreter()
                .run(&term, DRAWN_FUEL)
                .outcome()
                .is_none_or(|outcome| outcome.name() == "type-error")
            {
                continue;
            }
            let small = stepped(written.interpreter(), &term);
            for other in [written.interpreter(), derived.interpreter()] {
                let big = other.observe(&other.judge(&[], &term).unwrap(), DEFAULT_FUEL);
                assert_eq!(big.ok(), small, "{}", other.lattice().show(&term));
            }
            seen.insert(small.map(|value| value.outcome.name()));
        }
        assert!(seen.iter().flatten().count() >= 4, "{seen:?}");
        assert_eq!(seen.contains(&None), written.interpreter().is_gradual());
    }
}

#[test]
fn a_sec_program_has_the_same_outcome_in_both_languages() {
    for semantics in &Semantics::built_in(Sec)[..3] {
        let (sec, other) = (
            model("n5", semantics, false),
            with_references("n5", semantics, Engine::Written),
        );
        let (sec, other) = (sec.open(), other.open());
        for seed in 0..2000 {
            let term = fresh(sec.interpreter(), Random::new(seed, 0));
            let outcomes = [
                sec.interpreter().run(&term, DEFAULT_FUEL),
                other
                    .interpreter()
                    .run(&with_pc(&term, Grad::Unknown), DEFAULT_FUEL),
            ];
            assert_eq!(
                outcomes[0].outcome(),
                outcomes[1].outcome(),
                "{}",
                sec.interpreter().lattice().show(&term)
            );
        }
    }
}

#[test]
fn programs_with_references_read_back_from_both_notations() {
    let model = with_references(
        "ref < Unit < \"x y\"",
        &Semantics::INTERVAL,
        Engine::Written,
    );
    let handle = model.open();
    let notation = handle.interpreter().notation();
    for seed in 0..1000 {
        let term = fresh(handle.interpreter(), Random::new(seed, 0));
        assert_eq!(
            notation
                .parse_term(&model.lattice().pretty(&term, 40))
                .unwrap(),
            term
        );
        assert_eq!(notation.read_term(&notation.tree_of(&term)).unwrap(), term);
    }
}

#[test]
fn every_template_is_a_program_that_can_run() {
    let model = with_references("three", &Semantics::INTERVAL, Engine::Written);
    let handle = model.open();
    for template in templates::all(Language::Ref)
        .into_iter()
        .filter(|template| !template.ends_with("in $y"))
    {
        let mut terms = (0..30)
            .map(|seed| templates::fill(template, handle.interpreter(), &mut Random::new(seed, 0)));
        let runs = |term: Term| {
            term.size() > 1
                && handle
                    .interpreter()
                    .run(&term, DRAWN_FUEL)
                    .outcome()
                    .is_some_and(|outcome| outcome.is_value())
        };
        assert!(terms.any(runs), "{template}");
    }
}

#[test]
fn the_papers_example_takes_the_papers_steps() {
    let model = model("two", &Semantics::Paper, false);
    let handle = model.open();
    let (interpreter, lattice) = (handle.interpreter(), model.lattice());
    let term = interpreter
        .notation()
        .parse_term("(fun@L (x : Bool@L) => x) ((fun@L (x : Bool@?) => x) false@H)")
        .unwrap();
    let mut machine = interpreter
        .load(&interpreter.judge(&[], &term).unwrap(), DEFAULT_FUEL)
        .unwrap();
    let steps = std::iter::from_fn(|| machine.step().ok()?).map(|step| {
        let composed = &step.compositions[0];
        format!(
            "{} {} {}",
            step.rule.name(),
            lattice.show(&composed.first),
            lattice.show(&composed.second)
        )
        .replace("Bool@", "")
    });
    assert_eq!(
        steps.collect_vec(),
        ["Rapp <H,H> <?,?>", "Rg <H,H> <?,?>", "Rgerr <H,H> <L,L>"]
    );
}

/// Every term of a size with `Bool` annotations, well typed or not.
fn all_terms(labels: &[Grad], variables: usize, size: usize) -> Vec<Term> {
    let (names, sub) = (["x", "y", "z", "u"], |size: usize| {
        all_terms(labels, variables, size)
    });
    if size == 1 {
        return iproduct!([true, false], labels)
            .map(|(b, &g)| Term::boolean(b, g))
            .chain(names[..variables].iter().map(|x| Term::var(x)))
            .collect();
    }
    let mut terms = iproduct!(sub(size - 1), labels)
        .map(|(t, &g)| t.ascribe(Type::boolean(g)))
        .collect_vec();
    terms.extend(
        iproduct!(all_terms(labels, variables + 1, size - 1), labels, labels)
            .map(|(t, &g, &h)| Term::fun(g, names[variables], Type::boolean(h), t)),
    );
    for left in 1..size - 1 {
        for (s, t) in iproduct!(sub(left), sub(size - 1 - left)) {
            terms.extend(
                BoolOp::ALL
                    .map(|op| s.clone().op(op, t.clone()))
                    .into_iter()
                    .chain([s.apply(t)]),
            );
        }
        for middle in 1..size - 1 - left {
            terms.extend(
                iproduct!(sub(left), sub(middle), sub(size - 1 - left - middle))
                    .map(|(a, b, c)| a.choose(b, c)),
            );
        }
    }
    terms
}

#[test]
fn enumeration_gives_each_well_typed_term_exactly_once() {
    let model = model("two", &Semantics::INTERVAL, false);
    let (handle, labels) = (model.open(), model.lattice().flat_labels());
    let interpreter = handle.interpreter();
    let mut grammar = Grammar::new(Bounds {
        language: Sec,
        bottom: labels[0],
        labels: labels.clone(),
        arrows: 0,
        productions: usize::MAX,
    });
    for size in 1..=5 {
        let within = |term: &Term| {
            interpreter.judge(&[], term).is_ok_and(|derivation| {
                derivation
                    .in_postorder()
                    .iter()
                    .all(|judgment| judgment.ty.compounds() <= 1)
            })
        };
        let filtered = all_terms(&labels, 0, size)
            .into_iter()
            .filter(within)
            .map(|term| model.lattice().show(&term))
            .sorted()
            .collect_vec();
        let strata = grammar
            .strata(interpreter.basis.typing, &[], size, 1)
            .unwrap();
        let built = strata.iter().flat_map(|stratum| {
            (0..stratum.count).map(|i| model.lattice().show(&grammar.term(stratum, i)))
        });
        assert!(built.sorted().collect_vec() == filtered, "at size {size}");
    }
}
