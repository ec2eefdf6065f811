//! Chooses the programs of one setting.

use super::{sizes, spelling, stream};
use crate::protocol::{Question, RUN_TEXT};
use agt_generate::{DRAWN_FUEL, Draw, Generator, SURROUNDINGS, Scenario};
use agt_spec::{Outcome, Random, Term};
use itertools::{Itertools, iproduct};

/// Nodes in a probe or a scenario, which people have to read.
const NODES: usize = 45;

/// How many programs of each family.
#[derive(Clone, Copy, Default)]
pub(super) struct Recipe {
    /// Probes of each form.
    pub probes: usize,
    /// Fillings of each template.
    pub fillings: usize,
    /// Programs that share their bindings.
    pub scenarios: usize,
    /// Programs of each form that are spelled as people write.
    pub spellings: usize,
    /// Programs of three frames. If there are any, there is also every pair of frames.
    pub triples: usize,
    /// Whether there are programs that pass the sizes at which small counters overflow.
    pub has_sizes: bool,
}

/// A program, its operation, and its family's tag.
pub(super) struct Chosen {
    pub op: &'static str,
    pub family: &'static str,
    pub question: Question,
}

pub(super) fn tagged(
    op: &'static str,
    family: &'static str,
    terms: impl IntoIterator<Item = Term>,
) -> impl Iterator<Item = Chosen> {
    terms.into_iter().map(move |term| Chosen {
        op,
        family,
        question: Question::Program(term),
    })
}

impl Recipe {
    /// The programs of a language.
    pub fn programs(self, generator: Generator) -> Vec<Chosen> {
        let interpreter = generator.interpreter;
        let source = |purpose: &str, number: usize| {
            stream(interpreter.lattice(), &format!("{purpose} {number}"))
        };
        let draw = |purpose: &str, number: usize| Draw::new(generator, source(purpose, number));
        // One program that passes its ascription, and one that fails it.
        let observed = |term: Term| generator.observed(term).into_iter().rev().take(2);
        let is_ill_typed = |term: &Term| interpreter.type_of(term).is_none();
        let mut all = vec![];
        for (rule, number) in iproduct!(&generator.kit.calculus().rules, 0..self.probes) {
            let mut draw = draw(rule.form.name(), number);
            let Some(probe) = draw.probe(rule).filter(|term| term.size() <= NODES) else {
                continue;
            };
            if number % 3 == 0 {
                all.extend(tagged(
                    "typecheck",
                    "typing",
                    [draw.with_other_labels(&probe)],
                ));
                all.extend(tagged(
                    "typecheck",
                    "ill-typed",
                    draw.damaged(&probe).filter(is_ill_typed),
                ));
            }
            all.extend(tagged("run", "probe", observed(probe)));
        }
        let (templates, mut random) = (generator.kit.templates(), source("templates", 0));
        for (template, _) in iproduct!(&templates.runs.0, 0..self.fillings) {
            all.extend(tagged(
                "run",
                "reuse",
                generator
                    .filled(template, &mut random)
                    .into_iter()
                    .flat_map(observed),
            ));
        }
        for (template, _) in iproduct!(&templates.typings.0, 0..2 * self.fillings) {
            all.extend(tagged(
                "typecheck",
                "typing",
                generator.filled(template, &mut random),
            ));
        }
        let scenarios = (0..4 * self.scenarios)
            .filter_map(|number| Scenario::closed(draw("scenario", number), None));
        all.extend(tagged(
            "run",
            "scenario",
            scenarios
                .filter(|term| term.size() <= NODES)
                .take(self.scenarios)
                .flat_map(observed),
        ));
        all.extend(tagged(
            "run",
            "frames",
            self.frames(generator, source("frames", 0)),
        ));
        all.retain(|chosen| {
            chosen
                .question
                .program()
                .is_some_and(|term| interpreter.run(term, DRAWN_FUEL).outcome().is_some())
        });
        all.extend(self.spelled(generator, source("spelling", 0)));
        if self.has_sizes {
            all.extend(
                sizes::large(generator)
                    .into_iter()
                    .flat_map(|(family, term)| tagged("run", family, [term])),
            );
        }
        all
    }

    /// Each two frames under the ascriptions that tell their labels, and in one of the other surroundings.
    fn frames(self, generator: Generator, mut random: Random) -> Vec<Term> {
        let frames = &generator.kit.templates().frames.0;
        let runs = |term: &Term| {
            generator.interpreter.run(term, DRAWN_FUEL).outcome() != Some(Outcome::TypeError)
        };
        let mut programs = vec![];
        for (number, (outer, inner)) in iproduct!(frames, frames)
            .enumerate()
            .filter(|_| self.triples > 0)
        {
            let plain = generator.framed(&[outer, inner], &SURROUNDINGS[0], &mut random);
            let mut observed = plain
                .filter(runs)
                .map_or(vec![], |term| generator.observed(term));
            // The last passes. Every other case that has a value asks as much, so few are needed.
            if observed.len() > 1 && number % 3 > 0 {
                observed.pop();
            }
            programs.extend(observed);
            let mut others = SURROUNDINGS[1..]
                .iter()
                .cycle()
                .skip(number + number / frames.len())
                .take(SURROUNDINGS.len());
            programs.extend(others.find_map(|other| {
                generator
                    .framed(&[outer, inner], other, &mut random)
                    .filter(runs)
            }));
        }
        for _ in 0..self.triples {
            let term = generator.any_frames(3, &mut random).filter(runs);
            programs.extend(term.map(|term| random.pick(&generator.observed(term)).clone()));
        }
        programs
    }

    fn spelled(self, generator: Generator, random: Random) -> Vec<Chosen> {
        let spelled = spelling::programs(generator, self.spellings, random).into_iter();
        spelled
            .map(|(term, text)| Chosen {
                op: RUN_TEXT,
                family: "spelling",
                question: Question::Spelled(term, text),
            })
            .collect_vec()
    }
}
