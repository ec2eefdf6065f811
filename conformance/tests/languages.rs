//! The derived language against itself and the paper, and the generators against their claims.

use crate::{example, model};
use agt_generate::{Bounds, DRAWN_FUEL, Enumerator, templates};
use agt_language::{Halt, Run, stepper::State};
use agt_model::Semantics;
use agt_spec::{
    Arg, Grad,
    Language::{self, Gtlc, Ref, Sec},
    Random, Term, Type,
    language::{PartKind, Rule},
    limits::FUEL,
};
use itertools::Itertools;

#[test]
fn a_trace_ends_as_its_run_does() {
    for language in [Sec, Ref, Gtlc, example("options"), example("unknowns")] {
        for semantics in [Semantics::INTERVAL, Semantics::Static] {
            let model = model(language.clone(), "three", &semantics);
            let (handle, mut errors) = (model.open(), 0);
            for seed in 0..300 {
                let (term, stepper) = (
                    handle.generator().fresh(Random::new(seed, 0)),
                    handle.interpreter().plain(),
                );
                let (run, Ok(node)) = (
                    handle.interpreter().run(&term, DRAWN_FUEL),
                    stepper.judge(&term),
                ) else {
                    continue;
                };
                let trace = stepper.trace(
                    &State::default(),
                    &node,
                    DRAWN_FUEL,
                    usize::MAX,
                    Some(|_| 20),
                );
                let fails = trace
                    .steps
                    .last()
                    .is_some_and(|step| step.view.as_ref().unwrap().term.is_none());
                assert_eq!(trace.is_cut, run.outcome().is_none());
                assert_eq!(
                    fails,
                    !trace.is_cut && !matches!(run, Run::Value(..)),
                    "{}",
                    model.lattice().show(&term)
                );
                errors += usize::from(fails);
            }
            assert_eq!(errors > 0, semantics.family().is_some());
        }
    }
}

#[test]
fn a_sec_program_has_the_same_outcome_in_both_languages() {
    for semantics in &Semantics::built_in(&Sec)[..3] {
        let (sec, other) = (model(Sec, "n5", semantics), model(Ref, "n5", semantics));
        let (sec, other) = (sec.open(), other.open());
        for seed in 0..1000 {
            let term = sec.generator().fresh(Random::new(seed, 0));
            let text = sec.interpreter().lattice().show(&term);
            let with_pc = other.interpreter().notation().parse_term(&text).unwrap();
            assert_eq!(
                sec.interpreter().run(&term, FUEL).outcome(),
                other.interpreter().run(&with_pc, FUEL).outcome(),
                "{text}"
            );
        }
    }
}

#[test]
fn programs_read_back_from_both_notations() {
    for language in [Ref, Gtlc].into_iter().chain(
        [
            "data",
            "lists",
            "thunks",
            "options",
            "privileges",
            "unknowns",
        ]
        .map(example),
    ) {
        let model = model(
            language.clone(),
            "ref < Unit < \"x y\"",
            &Semantics::INTERVAL,
        );
        let handle = model.open();
        let notation = handle.interpreter().notation();
        for seed in 0..500 {
            let term = handle.generator().fresh(Random::new(seed, 0));
            let text = model.lattice().pretty(&term, 40);
            assert_eq!(notation.parse_term(&text).unwrap(), term, "{text}");
            let tree = handle.interpreter().tree_of(&term);
            let read = notation.read_term(&tree).unwrap();
            assert_eq!(handle.interpreter().tree_of(&read), tree);
            assert!(read == term || language.includes(&Sec));
        }
    }
}

#[test]
fn every_template_is_a_program() {
    let model = model(Ref, "three", &Semantics::INTERVAL);
    let handle = model.open();
    let filled = |template: &str, seed: u64| {
        templates::fill(
            template,
            handle.interpreter().notation(),
            &mut Random::new(seed, 0),
        )
        .unwrap()
    };
    for template in templates::lines(&templates::TYPED) {
        assert!(filled(template, 0).size() > 1);
    }
    for template in templates::lines(&templates::RUN[..2])
        .into_iter()
        .filter(|template| !template.ends_with("in $y"))
    {
        let runs = |seed: u64| {
            matches!(
                handle
                    .interpreter()
                    .run(&filled(template, seed), DRAWN_FUEL),
                Run::Value(..)
            )
        };
        assert!((0..30).any(runs), "{template}");
    }
    let readable = |language: Language| {
        crate::model(language, "two", &Semantics::INTERVAL)
            .kit()
            .templates()
            .runs
            .0
            .len()
    };
    assert_eq!(
        [Sec, Ref, Gtlc].map(readable),
        [
            templates::lines(&templates::RUN[..1]).len(),
            templates::lines(&templates::RUN[..2]).len(),
            templates::lines(&templates::RUN[2..]).len(),
        ]
    );
}

#[test]
fn the_language_with_references_reads_every_frame_and_every_secret() {
    let model = model(Ref, "diamond", &Semantics::INTERVAL);
    let read = model.kit().templates();
    assert_eq!(read.frames.0, templates::lines(&templates::FRAMES));
    assert_eq!(read.secrets.0, templates::lines(&templates::SECRETS));
}

#[test]
fn the_papers_example_takes_the_papers_steps() {
    let model = model(Sec, "two", &Semantics::Paper);
    let handle = model.open();
    let (stepper, lattice) = (handle.interpreter().plain(), model.lattice());
    let term = handle
        .interpreter()
        .notation()
        .parse_term("(fun@L (x : Bool@L) => x) ((fun@L (x : Bool@?) => x) false@H)")
        .unwrap();
    let node = stepper.judge(&term).unwrap();
    let steps = stepper
        .trace(&State::default(), &node, FUEL, 100, None)
        .steps
        .into_iter()
        .map(|step| {
            let composed = &step.compositions[0];
            format!(
                "{} {} {}",
                step.rule,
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

const NAMES: [&str; 6] = ["x", "y", "z", "u", "v", "w"];

/// Every term of a language within some bounds, well typed or not. It knows nothing of premises but their binders.
struct AllTerms {
    language: Language,
    labels: Vec<Grad>,
    types: Vec<Type>,
}

impl AllTerms {
    fn of_size(&self, variables: usize, size: usize) -> Vec<Term> {
        let mut terms = NAMES[..variables]
            .iter()
            .filter(|_| size == 1)
            .map(|&name| Term::var(name))
            .collect_vec();
        for rule in self
            .language
            .calculus()
            .rules
            .iter()
            .filter(|rule| rule.abbreviation.is_none())
        {
            let splits = rule
                .subterms
                .iter()
                .map(|_| 1..size)
                .multi_cartesian_product();
            for sizes in splits.filter(|sizes| sizes.iter().sum::<usize>() == size - 1) {
                let choices = (0..rule.form.parts().len())
                    .map(|part| self.choices(rule, part, variables, &sizes));
                terms.extend(
                    choices
                        .multi_cartesian_product()
                        .map(|args| Term::new(rule.form, args.into())),
                );
            }
        }
        terms
    }

    fn choices(&self, rule: &Rule, part: usize, variables: usize, sizes: &[usize]) -> Vec<Arg> {
        let own = &rule.form.parts()[part];
        match own.kind {
            PartKind::Label => self.labels.iter().copied().map(Arg::Label).collect(),
            PartKind::Type if own.is_optional => vec![Arg::Omitted],
            PartKind::Type => self.types.iter().cloned().map(Arg::Type).collect(),
            PartKind::Integer => (0..3).map(Arg::Integer).collect(),
            PartKind::Variable => {
                let place = rule.subterms.iter().find_map(|subterm| {
                    subterm
                        .binders
                        .iter()
                        .position(|(binder, _)| *binder == part)
                });
                vec![Arg::Name(NAMES[variables + place.unwrap()].into())]
            }
            _ => {
                let (position, subterm) = rule
                    .subterms
                    .iter()
                    .find_position(|subterm| subterm.part == part)
                    .unwrap();
                self.of_size(variables + subterm.binders.len(), sizes[position])
                    .into_iter()
                    .map(Arg::Term)
                    .collect()
            }
        }
    }
}

#[test]
fn enumeration_gives_each_well_typed_term_exactly_once() {
    for (language, compounds, most) in [
        (Sec, 0, 5),
        (Sec, 1, 3),
        (Ref, 0, 4),
        (Gtlc, 0, 4),
        (example("lists"), 0, 4),
    ] {
        let model = model(language.clone(), "two", &Semantics::INTERVAL);
        let (handle, labels) = (model.open(), model.lattice().flat_labels());
        let labels = if language == Ref {
            labels[1..].to_vec()
        } else {
            labels
        };
        let mut enumerator = Enumerator::new(
            handle.generator(),
            Bounds {
                labels: labels.clone(),
                compounds,
                productions: 1 << 30,
            },
        )
        .unwrap();
        let all = AllTerms {
            language: language.clone(),
            labels,
            types: enumerator.annotations(),
        };
        let is_within = |term: &Term| {
            handle
                .interpreter()
                .plain()
                .judge(term)
                .is_ok_and(|derivation| {
                    derivation
                        .in_postorder()
                        .iter()
                        .all(|judgment| judgment.ty().compounds() <= compounds + 1)
                })
        };
        for size in 1..=most {
            let filtered = all
                .of_size(0, size)
                .into_iter()
                .filter(is_within)
                .map(|term| model.lattice().show(&term))
                .sorted()
                .collect_vec();
            let classes = enumerator.classes(&[], size, compounds + 1).unwrap();
            let built = classes.iter().flat_map(|class| {
                (0..class.count)
                    .map(|number| model.lattice().show(&enumerator.terms.term(class, number)))
            });
            assert!(
                !filtered.is_empty() && built.sorted().collect_vec() == filtered,
                "{} at size {size}",
                language.name()
            );
        }
    }
}

#[test]
fn the_machine_and_the_stepper_blame_the_same_places() {
    let file = |name: &str| {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/languages");
        Language::parse(&format!("{folder}/{name}.agt")).unwrap()
    };
    let examples = ["lists", "thunks", "data"].map(crate::example);
    let files = ["for", "while", "binders", "tails", "lub"].map(file);
    for language in examples.into_iter().chain(files).chain([Language::Ref]) {
        let model = crate::model(language.clone(), "three", &Semantics::INTERVAL);
        let (handle, mut errors) = (model.open(), 0);
        let machine = handle.interpreter();
        for seed in 0..1500 {
            let drawn = handle.generator().fresh(Random::new(seed, 0));
            let text = machine.lattice().show(&drawn).to_string();
            let term = machine.notation().parse_term(&text).unwrap();
            if let Run::Halted(_, Halt::Trap(own)) = machine.run(&term, 3000) {
                let Run::Halted(_, Halt::Trap(plain)) = machine.plain().run(&term, 30_000) else {
                    panic!("{text}");
                };
                assert_eq!(format!("{own:?}"), format!("{plain:?}"), "{text}");
                errors += 1;
            }
        }
        assert!(errors > 10, "{}: {errors}", language.name());
    }
}
