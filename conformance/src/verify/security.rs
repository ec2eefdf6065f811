//! Noninterference (Section 4).

use super::{
    Exhibit, Searched, Subject,
    inputs::Inputs,
    search::{FUEL, Space, programs},
};
use agt_interp::Outcome;
use agt_spec::{Grad, Type};
use itertools::Itertools;

const VALUES: &str =
    "inputs are booleans under any chain of ascriptions, and constant and identity functions";

pub(super) fn noninterference(subject: &Subject) -> Searched {
    let (lattice, values) = (subject.lattice(), Inputs::new(&subject.model));
    let hidden = |secret: &Type, result: &Type| match (secret.label(), result.as_boolean()) {
        (Grad::Known(high), Some(Grad::Known(low))) => !lattice.leq(high, low),
        _ => false,
    };
    let space = Space {
        open: Some(&hidden),
        arrows: 0,
        ..Space::closed(&subject.model)
    };
    let (tally, bounds) = programs(subject, space, &|interpreters, secret, term, tally| {
        let function = secret.and_then(|secret| {
            values
                .open(interpreters.subject, secret, term)
                .filter(|function| hidden(secret, &function.result))
        });
        let Some((secret, function)) = secret.zip(function) else {
            return;
        };
        let inputs = values.of(interpreters.subject, secret);
        let outcomes = inputs
            .iter()
            .map(|input| function.outcome(input))
            .collect_vec();
        for (input, _) in inputs
            .iter()
            .zip(&outcomes)
            .filter(|(_, outcome)| outcome.is_none())
        {
            let program = function.program(&input.term);
            tally.unless_stuck(&program, &interpreters.subject.run(&program, FUEL));
        }
        // A case is a pair of inputs.
        let pairs = |n: usize| (n * n.saturating_sub(1) / 2) as u64;
        tally.checked += pairs(outcomes.len());
        tally.nonvacuous += pairs(
            outcomes
                .iter()
                .flatten()
                .filter(|outcome| outcome.is_value())
                .count(),
        );
        let giving = |wanted: Outcome| outcomes.iter().position(|outcome| *outcome == Some(wanted));
        if let Some((yes, no)) = giving(Outcome::True).zip(giving(Outcome::False)) {
            let (high, low) = (
                lattice.brief(&secret.label()),
                lattice.brief(&function.result.label()),
            );
            let why = format!(
                "the first gives true and the second false, at label {low}, though they differ only in an \
                 input at {high}"
            );
            tally.fail(
                Exhibit::Programs([yes, no].map(|i| function.program(&inputs[i].term)).into()),
                why,
            );
        }
    })?;
    Ok((tally, format!("{bounds}; {VALUES}")))
}
