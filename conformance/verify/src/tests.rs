//! Each property holds of the sound design, and fails when a fault is planted.

use super::{Property::*, *};
use agt_conformance::mutants::{
    LabelMistake::{self, *},
    catalogue,
};
use agt_derive::{Family, plain};
use agt_interp::{Algorithmic, NoAnswer, Ran, Written, labels::LabelRules};
use agt_language::stepper::Step;
use agt_model::{Backend, written};
use agt_spec::{ByName, Grad, Label, Language::Sec, Rules, Source};

fn with_references(semantics: &Semantics) -> Subject<'static> {
    Subject::new(
        Verify {
            engine: Engine::Written(Language::Ref.rules()),
            budget: 5000,
            ..Verify::default()
        },
        &Arc::new(Lattice::parse("two").unwrap()),
        semantics,
        &(),
    )
    .unwrap()
}

/// `ref` with the rules of one of its mutants.
fn with_mutant(name: &str) -> Subject<'static> {
    let (mut subject, mutants) = (
        with_references(&Semantics::INTERVAL),
        catalogue(&Language::Ref),
    );
    let mutant = mutants.iter().find(|mutant| mutant.name == name).unwrap();
    let rules = mutant
        .language(subject.model.open().interpreter())
        .interpreter()
        .rules
        .clone();
    subject.model.gradual = rules;
    subject
}

#[test]
fn leaving_the_references_label_out_of_the_upgrade_check_or_of_a_read_leaks() {
    for name in [":=/monitor-2", "!/prot"] {
        let subject = with_mutant(name);
        assert!(fails(subject.search(Noninterference)), "{name}");
    }
}

#[test]
fn with_references_the_two_theorems_conflict_unless_cells_are_static() {
    for (semantics, property, is_violated) in [
        (Semantics::Unchecked, Noninterference, true),
        (Semantics::INTERVAL, Noninterference, false),
        (Semantics::Unchecked, DynamicGuarantee, false),
        (Semantics::INTERVAL, DynamicGuarantee, true),
        (Semantics::INTERVAL, DynamicGuaranteeStaticCells, false),
        (Semantics::INTERVAL, TypeSafety, false),
        (Semantics::INTERVAL, ConservativeExtension, false),
        (Semantics::Static, TypeSafety, false),
        (Semantics::Static, BigStep, false),
    ] {
        let mut subject = with_references(&semantics);
        subject.options.samples /= if is_violated { 1 } else { 10 };
        assert_eq!(
            fails(subject.search(property)),
            is_violated,
            "{property:?} under {}",
            semantics.name()
        );
    }
}

fn subject(lattice: &str, semantics: &Semantics, spec: Option<&str>) -> Subject<'static> {
    let rules = spec.map(|spec| Rules::load(&Sec, &[Source::new("fault.agt", spec)]).unwrap());
    Subject::new(
        Verify {
            engine: rules.map_or(Engine::Written(Sec.rules()), Engine::Derived),
            budget: 20_000,
            samples: 500,
            ..Verify::default()
        },
        &Arc::new(Lattice::parse(lattice).unwrap()),
        semantics,
        &(),
    )
    .unwrap()
}

fn fails(searched: Searched) -> bool {
    let (tally, _) = searched.unwrap();
    assert!(tally.nonvacuous > 0 || tally.found.is_some());
    tally.found.is_some()
}

/// The sound semantics with a mistake in its label operators, for typing or for evidence.
fn mistaken(mistake: LabelMistake, in_typing: bool) -> Subject<'static> {
    let mut subject = subject("three", &Semantics::INTERVAL, None);
    let family = if in_typing {
        Family::Flat
    } else {
        Family::Interval
    };
    let lattice = subject.model.lattice();
    let operators = Some(Backend::Written(Box::new(mistake.planted_in(
        written::algorithmic(lattice, &family).unwrap(),
        lattice,
        &family,
    ))));
    *(if in_typing {
        &mut subject.model.typing
    } else {
        &mut subject.model.evidence
    }) = operators;
    subject
}

#[test]
fn interval_evidence_has_every_property_but_the_printed_logical_relation() {
    let sound = subject("three", &Semantics::INTERVAL, None);
    for property in Property::all(&Sec) {
        assert_eq!(
            fails(sound.search(property)),
            property == LogicalRelation,
            "{property:?}"
        );
    }
}

#[test]
fn galois_catches_an_unsound_and_a_loose_alpha() {
    let sound = subject("three", &Semantics::INTERVAL, None);
    assert!(fails(galois::search(&sound, &|_, set| set
        .into_iter()
        .next())));
    assert!(fails(galois::search(&sound, &|derived, set| Some(
        plain::alpha(derived, set)?.map(&mut |_| Grad::Unknown)
    ))));
}

#[test]
fn monotonicity_catches_an_operator_that_is_undefined_on_unknown() {
    let strict: laws::Apply = &|solver, op, args| {
        solver
            .apply(op, args)
            .ok()?
            .filter(|_| !Value::labels_of(args).contains(&Grad::Unknown))
    };
    assert!(fails(laws::monotonicity(
        &subject("two", &Semantics::INTERVAL, None),
        strict
    )));
}

#[test]
fn the_laws_of_composition_catch_lossy_evidence() {
    let flat = subject("three", &Semantics::Protected(Family::Flat), None);
    assert!(fails(flat.search(LogicalRelationRepaired)));
    assert!(fails(flat.search(Associativity)) && fails(flat.search(ForwardCompleteness)));
}

#[test]
fn big_step_catches_an_evaluator_that_drops_labels_or_gets_stuck() {
    let statics = subject("two", &Semantics::Static, None);
    let forgetful = |ran: Ran| {
        Ok(Ran {
            label: Some(Label(0)),
            ..ran
        })
    };
    assert!(fails(theorems::big_step(&statics, forgetful)));
    assert!(fails(theorems::big_step(&statics, |_| Err(
        NoAnswer::Stuck
    ))));
}

#[test]
fn the_machine_alone_catches_a_wrong_outcome_and_a_missing_step() {
    let statics = subject("two", &Semantics::Static, None);
    let always_true = |ran: Ran| {
        let outcome = agt_spec::Outcome::Value("true");
        Ok(Ran { outcome, ..ran })
    };
    let big = theorems::BigSteps::new(&statics, always_true).unwrap();
    let space = census::Space::closed(&statics.statics);
    assert!(fails(search::programs(
        &statics,
        space,
        &|own, _, term, tally| { big.against_the_machine(own.statics.interpreter, term, tally) }
    )));

    let mut broken = with_references(&Semantics::INTERVAL);
    let conditional = broken.language().calculus().grammar().named("if").unwrap();
    broken.model.gradual.rules[conditional.index()].steps.pop();
    let space = census::Space::closed(&broken.model);
    assert!(fails(search::programs(
        &broken,
        space,
        &|own, _, term, tally| { theorems::is_never_stuck(own.subject.interpreter, term, tally) }
    )));
}

#[test]
fn type_safety_catches_a_step_that_gives_a_term_of_another_type() {
    let gives_its_first_subterm = |step: &mut Step| {
        if let (Some(_), Some(first)) = (step.taken, step.redex.subterms().first()) {
            step.result = Ok(first.clone());
        }
    };
    for semantics in [Semantics::INTERVAL, Semantics::Static] {
        assert!(fails(theorems::type_safety(
            &subject("two", &semantics, None),
            gives_its_first_subterm
        )));
    }
}

#[test]
fn type_safety_catches_a_recipe_that_leaves_out_a_cast() {
    for name in [
        "app/cross-in",
        "app/cross-out",
        "ref/cast-stored",
        ":=/cross-in",
        "if/evidence-2",
    ] {
        let subject = with_mutant(name);
        assert!(fails(subject.search(TypeSafety)), "{name}");
    }
}

#[test]
fn wrong_static_definitions_are_caught() {
    let unstamped = "stamp(S, b) = S";
    for (property, semantics, spec) in [
        (SubtypeBounds, Semantics::Static, "join(a, b) = top"),
        (SubtypeBounds, Semantics::Static, "flows(a, b)"),
        (DeclarativeTyping, Semantics::Static, unstamped),
        (DeclarativeTyping, Semantics::Static, "flows(a, b) if a = b"),
        (TypeSafety, Semantics::Static, unstamped),
        (Noninterference, Semantics::Static, unstamped),
        (Noninterference, Semantics::INTERVAL, unstamped),
        (LogicalRelation, Semantics::Static, "join(a, b) = a"),
    ] {
        assert!(
            !fails(subject("two", &semantics, Some("")).search(property)),
            "{} fails with no fault",
            property.name()
        );
        assert!(
            fails(subject("two", &semantics, Some(spec)).search(property)),
            "{} misses {spec}",
            property.name()
        );
    }
}

#[test]
fn wrong_gradual_operators_are_caught() {
    for (property, mistake, in_typing) in [
        (TypeSafety, IntervalJoinHull, false),
        (ConservativeExtension, FlowsCoversOnly, true),
        (StaticGuarantee, FlatFlowsUnknownIsTop, true),
        (StaticGuarantee, FlatJoinIgnoresUnknown, true),
        (Noninterference, IntervalJoinHull, false),
        (LogicalRelationRepaired, IntervalJoinHull, false),
    ] {
        assert!(
            fails(mistaken(mistake, in_typing).search(property)),
            "{} misses {mistake:?}",
            property.name()
        );
    }
}

/// Interval evidence whose interior guesses that `?` is the top.
struct Guessing(Algorithmic, Grad);

impl Written for Guessing {
    fn on_labels(&self) -> &dyn LabelRules {
        self.0.labels()
    }
}

impl ByName for Guessing {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        let guessed = args
            .iter()
            .map(|arg| {
                arg.map(&mut |g| {
                    if g == Grad::Unknown && name == "interior.subtype" {
                        self.1
                    } else {
                        g
                    }
                })
            })
            .collect_vec();
        self.0
            .by_name(name, &guessed)
            .or_else(|| self.0.by_name(name, args))
    }
}

#[test]
fn the_dynamic_guarantee_catches_evidence_that_guesses() {
    let mut subject = subject("two", &Semantics::INTERVAL, None);
    let lattice = subject.model.lattice().clone();
    let guessing = Guessing(
        written::algorithmic(&lattice, &Family::Interval).unwrap(),
        Grad::Known(lattice.top()),
    );
    subject.model.evidence = Some(Backend::Written(Box::new(guessing)));
    assert!(fails(subject.search(DynamicGuarantee)));
}

#[test]
fn random_search_finds_and_shrinks_what_is_beyond_the_enumerated_size() {
    let mut paper = subject("two", &Semantics::Paper, None);
    (paper.options.size, paper.options.samples) = (Some(2), 5000);
    let (tally, _) = paper.search(Noninterference).unwrap();
    let Some((Exhibit::Programs(programs), _)) = tally.found else {
        panic!("nothing was found")
    };
    assert!(
        tally.sampled > 0 && programs[0].size() <= 12,
        "{}",
        paper.lattice().show(&programs[0])
    );
}
