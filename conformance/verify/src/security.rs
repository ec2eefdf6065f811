//! Noninterference (Section 4).

use super::{
    Exhibit, FUEL, Searched, Subject,
    census::{Secret, Space},
    search::programs,
    secret::{Prepared, SECRET},
};
use agt_generate::{Generator, Inputs};
use agt_language::Halt;
use agt_spec::{Grad, Term, Type};
use itertools::Itertools;

/// `let x : S = v in t`, or what that abbreviates.
pub(super) fn program(
    Generator { interpreter, kit }: Generator,
    secret: &Type,
    value: &Term,
    body: &Term,
) -> Term {
    let bound = kit
        .idioms
        .bind_at(&SECRET, secret, value.clone(), body.clone());
    kit.calculus()
        .expand(&bound, interpreter.lattice(), |part| {
            bound.args()[part].clone()
        })
        .unwrap_or(bound)
}

pub(super) fn noninterference(subject: &Subject) -> Searched {
    let (lattice, inputs, kit) = (subject.lattice(), Inputs::default(), subject.model.kit());
    let hidden = |secret: &Type, result: &Type| match (secret.label(), result.label()) {
        (Grad::Known(high), Grad::Known(low)) => {
            !lattice.leq(high, low) && kit.is_observable(result)
        }
        _ => false,
    };
    let compounds = usize::from(kit.observes_compounds());
    let space = Space {
        open: Some(Secret {
            is_wanted: &hidden,
            inputs: &inputs,
        }),
        compounds,
        ..Space::closed(&subject.model)
    };
    let (tally, bounds) = programs(subject, space, &|languages, secret, term, tally| {
        let (generator, mut prepared) = (languages.subject, languages.prepared.borrow_mut());
        let Some(secret) = secret else { return };
        prepared.take_if(|prepared| prepared.secret != *secret);
        let prepared = prepared
            .get_or_insert_with(|| Prepared::new(generator, secret, inputs.of(generator, secret)));
        prepared.session.roll_back(&prepared.start);
        let Ok(node) = prepared.session.judge(term) else {
            return;
        };
        let (result, inputs) = (
            generator
                .interpreter
                .tables
                .ty(prepared.session.type_at(node)),
            prepared.inputs.clone(),
        );
        if !hidden(secret, &result) {
            return;
        }
        let mut values = vec![];
        for (position, input) in inputs.iter().enumerate() {
            match prepared.run(node, position) {
                Some(Ok(outcome)) => values.push((input, outcome)),
                Some(Err(Halt::Stuck(_))) => {
                    let whole = program(generator, secret, input, term);
                    tally.unless_stuck(&whole, &generator.interpreter.run(&whole, FUEL));
                }
                _ => {}
            }
        }
        // A case is a pair of inputs.
        let pairs = |n: usize| (n * n.saturating_sub(1) / 2) as u64;
        tally.checked += pairs(inputs.len());
        tally.nonvacuous += pairs(values.len());
        for (first, second) in values
            .iter()
            .tuple_combinations()
            .filter(|(first, second)| first.1 != second.1)
        {
            // What is shown must be what was run.
            let programs =
                [first, second].map(|(input, _)| program(generator, secret, input, term));
            let outcomes = programs
                .each_ref()
                .map(|program| languages.subject.interpreter.run(program, FUEL).outcome());
            if outcomes == [Some(first.1), Some(second.1)] {
                let (high, low) = (
                    lattice.brief(&secret.label()),
                    lattice.brief(&result.label()),
                );
                let why = format!(
                    "the first gives {} and the second {}, at label {low}, though they differ only in an input at {high}",
                    first.1, second.1
                );
                return tally.fail(Exhibit::Programs(programs.into()), why);
            }
        }
    })?;
    Ok((tally, format!("{bounds}; {}", Inputs::BOUNDS)))
}
