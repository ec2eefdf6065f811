//! Refuses a step that can never be taken, and a value that would get stuck wherever it is used.

use super::{Form, Pattern, Rule, Step};
use crate::{Error, Result, grammar::Heading};
use itertools::Itertools;

impl Pattern {
    /// Whether it matches whatever another matches.
    fn covers(&self, other: &Pattern) -> bool {
        let covers = |(position, own): &(usize, Pattern)| {
            other
                .operand(*position)
                .is_some_and(|inner| own.covers(inner))
        };
        self.form == other.form
            && self.operands.iter().all(covers)
            && self.integers.iter().all(|own| other.integers.contains(own))
    }
}

/// The value forms that an operand can have, as far as the constructor in its premise tells.
fn values_of(rule: &Rule, position: usize, rules: &[Rule]) -> Vec<Form> {
    let wanted = rule.subterms[position].seen().constructor();
    let fits = |value: &&Rule| {
        value.form.is_value() && wanted.is_some() && value.conclusion.constructor() == wanted
    };
    rules.iter().filter(fits).map(|value| value.form).collect()
}

/// Refuses a step if one earlier step takes all its redexes, or several do between them.
pub(super) fn refuse_hidden(earlier: &[Step], step: &Step, rules: &[Rule]) -> Result<()> {
    let hider = |pattern: &Pattern| {
        earlier
            .iter()
            .find(|other| other.guard.is_empty() && other.pattern.covers(pattern))
    };
    let rule = &rules[step.pattern.form.index()];
    let by_cases = |&position: &usize| {
        let case = |form: Form| {
            let mut pattern = step.pattern.clone();
            pattern.operands.push((
                position,
                Pattern {
                    form,
                    operands: vec![],
                    integers: vec![],
                },
            ));
            hider(&pattern)
        };
        let hiders: Vec<&Step> = values_of(rule, position, rules)
            .into_iter()
            .map(case)
            .collect::<Option<_>>()?;
        Some(hiders).filter(|hiders| !hiders.is_empty() && step.pattern.operand(position).is_none())
    };
    match hider(&step.pattern)
        .map(|hider| vec![hider])
        .or_else(|| rule.operands.iter().find_map(by_cases))
    {
        Some(hiders) => {
            let names = hiders
                .iter()
                .map(|hider| format!("{} `{}`", hider.name, hider.text))
                .unique()
                .join(" and ");
            Err(
                Error::new(format!("this step is never taken: it is hidden by {names}"))
                    .note("the first step that matches is taken"),
            )
        }
        None => Ok(()),
    }
}

/// Refuses a value form that some form takes as an operand and has no step for, and an
/// abbreviation that stands for another.
pub(super) fn check(headings: &[Heading], rules: &[Rule]) -> Result<()> {
    for (heading, rule) in headings.iter().zip(rules) {
        let mut expansion = rule.abbreviation.iter().flat_map(|term| term.subterms());
        if expansion.any(|term| {
            rules
                .get(term.form().index())
                .is_some_and(|inner| inner.abbreviation.is_some())
        }) {
            return Err(heading.error("an abbreviation cannot stand for another"));
        }
        for &position in rule.operands.iter().filter(|_| !rule.steps.is_empty()) {
            let is_handled = |value: &Form| {
                rule.steps.iter().any(|step| {
                    step.pattern
                        .operand(position)
                        .is_none_or(|inner| inner.form == *value)
                })
            };
            if let Some(value) = values_of(rule, position, rules)
                .into_iter()
                .find(|value| !is_handled(value))
            {
                let (form, operand) = (
                    rule.form.name(),
                    rule.form.parts()[rule.subterms[position].part].name,
                );
                // The fault lies with whichever of the two came later.
                return Err(
                    headings[rule.form.index().max(value.index())].error(format!(
                        "no step of `{form}` handles the value `{}` as its operand `{operand}`",
                        value.name()
                    )),
                );
            }
        }
    }
    Ok(())
}
