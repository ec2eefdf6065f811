//! The search for programs that tell mutants from the language itself.

use super::Mutant;
use crate::{protocol::Answer, reference::derived_answer};
use agt_generate::{DRAWN_FUEL, Draw, Generator, Scenario, shrink};
use agt_model::Model;
use agt_spec::{Random, Term, language::Form};
use itertools::Itertools;
use rayon::prelude::*;
use std::iter::repeat_n;

/// Rounds for the mutants of one form, and for each of those that are about no form. A round has
/// one program with its observers and its variants.
const ROUNDS_FOR_A_FORM: usize = 500;
const ROUNDS: usize = 2500;

/// Further rounds for the mutants of a form that are left. Where `?` is a type, their variants hide
/// a value of the wrong type. Where there are cells, one subterm writes what another reads.
const FURTHER_ROUNDS: usize = 200;

/// Copies of a program with other labels, or with something hidden.
const RELABELLINGS: usize = 5;

/// What the search covers, in words.
pub fn bounds() -> String {
    format!(
        "{ROUNDS_FOR_A_FORM} random programs around each form and {ROUNDS} of any kind, each with its variants, \
         and around each form {FURTHER_ROUNDS} more where `?` is a type and {FURTHER_ROUNDS} where there are cells"
    )
}

/// For each mutant, a small program on which its answer is wrong, if one is found.
pub fn telling_programs(model: &Model, mutants: &[&Mutant]) -> Vec<Option<Term>> {
    let numbered = mutants
        .iter()
        .copied()
        .enumerate()
        .filter(|(_, mutant)| mutant.is_of_programs());
    let groups = numbered
        .into_group_map_by(|(_, mutant)| mutant.form.map(Form::index))
        .into_values()
        .collect_vec();
    let found: Vec<Vec<(usize, Term)>> = groups
        .into_par_iter()
        .with_max_len(1)
        .map(|group| search(model, group))
        .collect();
    let mut programs = vec![None; mutants.len()];
    for (number, program) in found.into_iter().flatten() {
        programs[number] = Some(program);
    }
    programs
}

/// Tries the mutants of one form, or those of none.
fn search(model: &Model, group: Vec<(usize, &Mutant)>) -> Vec<(usize, Term)> {
    let (handle, form) = (model.open(), group[0].1.form);
    let generator = handle.generator();
    let right = |term: &Term| derived_answer(generator.interpreter, "run", term, DRAWN_FUEL).ok();
    let mut open = group
        .into_iter()
        .map(|(number, mutant)| (number, mutant.language(generator.interpreter)))
        .collect_vec();
    let mut found = vec![];
    for (number, round) in rounds(generator, form).enumerate() {
        if open.is_empty() {
            break;
        }
        let random = Random::new(
            number as u64,
            form.map_or(0, |form| 1 + form.index() as u64),
        );
        let terms = match round {
            Round::Usual => programs(generator, form, random),
            Round::Disguised(form) => disguises(generator, form, random),
            Round::Racing(form) => {
                let rule = generator.kit.calculus().rule(form);
                Vec::from_iter(Draw::new(generator, random).racing(rule))
            }
        };
        for term in terms {
            let Some(expected) = right(&term) else {
                continue;
            };
            open.retain(|(number, mutated)| {
                let is_wrong = |term: &Term, expected: Answer| {
                    mutated.answer("run", term, 4 * DRAWN_FUEL) != Some(expected)
                };
                let is_told = is_wrong(&term, expected.clone());
                if is_told {
                    let smaller = shrink(generator, term.clone(), &mut |term| {
                        right(term).is_some_and(|expected| is_wrong(term, expected))
                    });
                    found.push((*number, smaller));
                }
                !is_told
            });
        }
    }
    found
}

/// What the programs of a round are like.
#[derive(Clone, Copy)]
enum Round {
    Usual,
    Disguised(Form),
    Racing(Form),
}

/// The rounds for the mutants of one form, or for those of none.
fn rounds(generator: Generator, form: Option<Form>) -> impl Iterator<Item = Round> {
    let usual = if form.is_some() {
        ROUNDS_FOR_A_FORM
    } else {
        ROUNDS
    };
    let disguised = form.filter(|_| generator.kit.vocabulary.has_unknown_type());
    let racing = form.filter(|_| generator.kit.calculus().cell.is_some());
    let further = [disguised.map(Round::Disguised), racing.map(Round::Racing)];
    let further = further
        .into_iter()
        .flatten()
        .flat_map(|round| repeat_n(round, FURTHER_ROUNDS));
    repeat_n(Round::Usual, usual).chain(further)
}

/// The programs of a usual round.
fn programs(generator: Generator, form: Option<Form>, mut random: Random) -> Vec<Term> {
    let mut draw = Draw::new(generator, Random::new(random.below(1 << 30) as u64, 0));
    let drawn = match form {
        None => Some(generator.fresh(Random::new(random.below(1 << 30) as u64, 1))),
        Some(form) if random.one_in(5) => Scenario::closed(
            Draw::new(generator, Random::new(random.below(1 << 30) as u64, 1)),
            Some(form),
        ),
        Some(form) => draw.probe(generator.kit.calculus().rule(form)),
    };
    let Some(term) = drawn else { return vec![] };
    let mut all = Vec::from_iter(draw.damaged(&term));
    if form.is_some() && generator.kit.vocabulary.has_labels() {
        all.extend((0..RELABELLINGS).map(|_| draw.with_other_labels(&term)));
    }
    all.extend(generator.observed(term));
    all
}

/// Those of a round that disguises.
fn disguises(generator: Generator, form: Form, random: Random) -> Vec<Term> {
    let mut draw = Draw::new(generator, random);
    let Some(term) = draw.probe(generator.kit.calculus().rule(form)) else {
        return vec![];
    };
    let variants = (0..4 * RELABELLINGS).filter_map(|_| draw.disguised(&term));
    variants.collect()
}
