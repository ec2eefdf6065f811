//! Noninterference (Section 4).

use super::{
    Exhibit, Searched, Subject, Tally,
    search::{FUEL, Secret, Space, programs},
};
use crate::generate::{Generator, Inputs};
use agt_derive::language::{Halt, NodeId, Session};
use agt_spec::{Grad, Name, Outcome, Term, Type};
use itertools::Itertools;

const SECRET: Name = Name::new_static("x");

/// A term with a free variable `x`, ready to be run on many inputs.
pub(super) struct Open<'a> {
    generator: Generator<'a>,
    secret: &'a Type,
    body: &'a Term,
    session: Session<'a>,
    node: NodeId,
    /// Its type.
    pub result: Type,
}

impl<'a> Open<'a> {
    /// A term whose `x` has a type, if it is well typed.
    pub fn new(generator: Generator<'a>, secret: &'a Type, body: &'a Term) -> Option<Open<'a>> {
        let mut session = generator.interpreter.session();
        session.declare(SECRET, generator.interpreter.tables.of_type(secret));
        let node = session.judge(body).ok()?;
        Some(Open {
            result: session.derivation(node).ty(),
            generator,
            secret,
            body,
            session,
            node,
        })
    }

    /// `let x : S = v in t`, or what that abbreviates.
    pub fn program(&self, value: &Term) -> Term {
        let Generator { interpreter, kit } = self.generator;
        let bound = kit
            .idioms
            .bind_at(&SECRET, self.secret, value.clone(), self.body.clone());
        kit.calculus
            .expand(&bound, interpreter.lattice(), |part| {
                bound.args()[part].clone()
            })
            .unwrap_or(bound)
    }

    /// The outcome on an input, if there is one. A run that gets stuck is a counterexample.
    fn outcome(&mut self, input: &Term, tally: &mut Tally) -> Option<Outcome> {
        let value = self.session.judge(input).ok()?;
        match self.session.evaluate_with(value, self.node, FUEL) {
            Ok(value) => Some(self.session.outcome(&value)),
            Err(Halt::Stuck(_)) => {
                let program = self.program(input);
                tally.unless_stuck(&program, &self.generator.interpreter.run(&program, FUEL));
                None
            }
            Err(_) => None,
        }
    }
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
        let open = secret.and_then(|secret| Open::new(languages.subject, secret, term));
        let Some(mut open) = open.filter(|open| hidden(open.secret, &open.result)) else {
            return;
        };
        let inputs = inputs.of(languages.subject, open.secret);
        let values = inputs
            .iter()
            .filter_map(|input| Some((input, open.outcome(input, tally)?)))
            .collect_vec();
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
            let programs = [first, second].map(|(input, _)| open.program(input));
            let outcomes = programs
                .each_ref()
                .map(|program| languages.subject.interpreter.run(program, FUEL).outcome());
            if outcomes == [Some(first.1), Some(second.1)] {
                let (high, low) = (
                    lattice.brief(&open.secret.label()),
                    lattice.brief(&open.result.label()),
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
