//! The logical relation behind noninterference (Figure 6), as printed and as repaired.

use super::{
    Exhibit, FUEL, Searched, Subject,
    census::{Secret, Space},
    search::programs,
    security::program,
};
use agt_generate::{Generator, Inputs};
use agt_language::Observed;
use agt_spec::{Arrow, Grad, Label, Term, Type, Value, limits::counted};
use itertools::Itertools;

/// What decides whether an observer sees a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Observability {
    /// As printed: its type's label may flow to the observer.
    ByType,
    /// Some label on the right of its evidence does. Two values that are seen must then have the same evidence.
    ByEvidence,
}

/// The relation for one observer, with the arguments of functions bounded.
struct Relation<'a> {
    generator: Generator<'a>,
    values: &'a Inputs,
    observer: Label,
    observability: Observability,
}

/// Observers on one lattice.
const OBSERVERS: usize = 8;
/// Pairs of inputs for the variable, and for a function's argument.
const RELATED_PAIRS: [usize; 2] = [6, 3];

impl Relation<'_> {
    fn sees(&self, ty: &Type) -> bool {
        let labels = [ty.label(), Grad::Known(self.observer)].map(Value::Label);
        self.generator
            .interpreter
            .tables
            .basis
            .typing
            .satisfies("flows", &labels)
    }

    /// A term's value at a type. The ascription gives a literal its evidence.
    fn value(&self, term: &Term, ty: &Type) -> Option<Observed> {
        let term = if self.observability == Observability::ByType {
            term.clone()
        } else {
            self.generator.kit.idioms.cast(term.clone(), ty)
        };
        self.generator.value_of(&term)
    }

    fn is_secret(&self, value: &Observed, ty: &Type) -> bool {
        let lattice = self.generator.interpreter.lattice();
        match (self.observability, &value.evidence) {
            (Observability::ByEvidence, Some(evidence)) => evidence
                .right
                .label()
                .members(lattice)
                .into_iter()
                .all(|label| !lattice.leq(label, self.observer)),
            _ => !self.sees(ty),
        }
    }

    /// Whether two inputs are related. A few arguments can show that two functions are not, but never that they
    /// are, so by evidence they must be secret, or one function, or have secret results.
    fn relates(&self, first: &Term, second: &Term, ty: &Type) -> bool {
        let is_certain = self.observability == Observability::ByType
            || ty
                .as_arrow()
                .is_none_or(|arrow| first == second || !self.sees(arrow.codomain))
            || self
                .value(first, ty)
                .is_some_and(|value| self.is_secret(&value, ty));
        is_certain && self.unrelated(first, second, ty).flatten().is_none()
    }

    /// Some related pairs of values. Those that differ come first.
    fn pairs(&self, ty: &Type, limit: usize) -> Vec<(Term, Term)> {
        let inputs = self.values.of(self.generator, ty);
        let distinct = inputs
            .iter()
            .take(6)
            .tuple_combinations()
            .chain(inputs.iter().take(2).map(|input| (input, input)));
        distinct
            .filter(|(a, b)| self.relates(a, b, ty))
            .take(limit)
            .map(|(a, b)| (a.clone(), b.clone()))
            .collect()
    }

    /// `None` unless both give values. Then two programs that show them unrelated, if there are any.
    fn unrelated(&self, first: &Term, second: &Term, ty: &Type) -> Option<Option<[Term; 2]>> {
        let (a, b) = (self.value(first, ty)?, self.value(second, ty)?);
        let both = || [first.clone(), second.clone()];
        Some(match ty.as_arrow() {
            _ if self.is_secret(&a, ty) && self.is_secret(&b, ty) => None,
            _ if self.observability == Observability::ByEvidence && a.evidence != b.evidence => {
                Some(both())
            }
            None => (a.outcome != b.outcome).then(both),
            Some(Arrow {
                domain,
                label,
                codomain,
                ..
            }) => {
                let result = self
                    .generator
                    .interpreter
                    .tables
                    .basis
                    .typing
                    .by_name("stamp", &[codomain.into(), label.into()])?
                    .into_type()?;
                let call = |function: &Term, argument: Term| {
                    self.generator.kit.idioms.apply(function.clone(), argument)
                };
                let mut arguments = self.pairs(domain, RELATED_PAIRS[1]).into_iter();
                arguments.find_map(|(x, y)| {
                    self.unrelated(&call(first, x)?, &call(second, y)?, &result)
                        .flatten()
                })
            }
        })
    }
}

pub(super) fn logical_relation(subject: &Subject, observability: Observability) -> Searched {
    let (lattice, values) = (subject.lattice(), Inputs::default());
    let observers = lattice
        .ascending()
        .iter()
        .step_by(lattice.size().div_ceil(OBSERVERS))
        .collect_vec();
    let space = Space {
        open: Some(Secret {
            is_wanted: &|_, _| true,
            inputs: &values,
        }),
        cost: 10 * observers.len() as u64,
        ..Space::closed(&subject.model)
    };
    let (tally, bounds) = programs(subject, space, &|interpreters, secret, term, tally| {
        let Some((secret, result)) =
            secret.and_then(|secret| Some((secret, interpreters.subject.type_with(secret, term)?)))
        else {
            return;
        };
        let with = |input: &Term| program(interpreters.subject, secret, input, term);
        for &&observer in &observers {
            let relation = Relation {
                generator: interpreters.subject,
                values: &values,
                observer,
                observability,
            };
            for (x, y) in relation.pairs(secret, RELATED_PAIRS[0]) {
                let outcome = relation.unrelated(&with(&x), &with(&y), &result);
                if outcome.is_none() {
                    for program in [&x, &y].map(with) {
                        tally.unless_stuck(
                            &program,
                            &interpreters.subject.interpreter.run(&program, FUEL),
                        );
                    }
                }
                tally.case(outcome.is_some() && relation.sees(&result));
                if let Some(programs) = outcome.flatten() {
                    let (observer, secret, result) = (
                        lattice.brief(&observer),
                        lattice.brief(secret),
                        lattice.brief(&result),
                    );
                    return tally.fail(
                        Exhibit::Programs(programs.into()),
                        format!(
                            "for an observer at {observer}, the inputs are related at {secret}, but the \
                             results are not at {result}"
                        ),
                    );
                }
            }
        }
    })?;
    let ([inputs, arguments], observers) = (
        RELATED_PAIRS,
        format!(
            "{} of {}",
            observers.len(),
            counted(lattice.size(), "observer")
        ),
    );
    Ok((
        tally,
        format!(
            "{bounds}; {observers}, up to {inputs} related pairs of inputs and {arguments} of arguments"
        ),
    ))
}
