//! How often each form, step and type was used in cases that were not vacuous.

use super::Property;
use agt_language::machine::Used;
use agt_spec::{Constructor, Rules, language::Yield};
use fixedbitset::FixedBitSet;

/// The counts, each at the position of its form, step or type constructor.
#[derive(Clone, Debug, Default)]
pub(super) struct Counts {
    forms: Vec<u64>,
    steps: Vec<u64>,
    types: Vec<u64>,
}

/// How often one part of a language was used.
#[derive(Clone, Debug)]
pub struct Use {
    /// "form", "step" or "type".
    pub kind: &'static str,
    /// Its name. Steps that share one are told apart by their left sides.
    pub name: String,
    /// The cases that were not vacuous and used it.
    pub cases: u64,
}

impl Counts {
    /// Counts so many cases for each thing that was used.
    #[inline]
    pub fn add(&mut self, used: &Used, cases: u64) {
        fn add(counts: &mut Vec<u64>, used: &FixedBitSet, cases: u64) {
            counts.resize(used.len(), 0);
            used.ones().for_each(|position| counts[position] += cases);
        }
        if cases > 0 {
            add(&mut self.forms, &used.forms, cases);
            add(&mut self.steps, &used.steps, cases);
            add(&mut self.types, &used.types, cases);
        }
    }

    /// The sum of two.
    pub fn merged(mut self, other: Counts) -> Counts {
        for (own, other) in [
            (&mut self.forms, other.forms),
            (&mut self.steps, other.steps),
            (&mut self.types, other.types),
        ] {
            own.resize(own.len().max(other.len()), 0);
            own.iter_mut()
                .zip(other)
                .for_each(|(own, other)| *own += other);
        }
        self
    }

    /// Each thing that a property's programs can use, with its count.
    pub fn named(&self, rules: &Rules, property: Property, is_gradual: bool) -> Vec<Use> {
        let (calculus, mut all) = (rules.language().calculus(), vec![]);
        let mut add = |kind: &'static str, name: String, counts: &[u64], position: usize| {
            all.push(Use {
                kind,
                name,
                cases: counts.get(position).copied().unwrap_or(0),
            });
        };
        for rule in &calculus.rules {
            add(
                "form",
                rule.form.name().into(),
                &self.forms,
                rule.form.index(),
            );
        }
        // To the others a run that ends in `error` is vacuous, so they never count a step to it.
        let counts_errors = matches!(
            property,
            Property::TypeSafety | Property::ConservativeExtension
        );
        for (_, step) in calculus.steps().filter(|_| property.runs_programs()) {
            let is_error = |result: &Yield| matches!(result, Yield::Error);
            if !counts_errors && step.result.all().into_iter().any(is_error) {
                continue;
            }
            let is_shared = calculus
                .steps()
                .any(|(_, other)| other.name == step.name && other.number != step.number);
            let name = if is_shared {
                format!("{} `{}`", step.name, step.text)
            } else {
                step.name.to_string()
            };
            add("step", name, &self.steps, step.number);
        }
        let has_unknown =
            is_gradual && !property.is_static() && property != Property::ConservativeExtension;
        for (position, constructor) in rules.vocabulary().constructors().iter().enumerate() {
            if has_unknown || *constructor != Constructor::UNKNOWN {
                add("type", constructor.name().into(), &self.types, position);
            }
        }
        all
    }
}
