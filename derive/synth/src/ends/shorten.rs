//! Shortens a flat case analysis: a pattern becomes `~g` wherever that lets another rule go.

use super::rule::{Output, Pattern, Row, Rule, agree};
use crate::{algebra::Polynomial, refine::irredundant};
use itertools::Itertools;

/// Rules above which the search for a shorter list would take too long.
const RULES: usize = 60;

/// The ways to let one pattern of a rule match any label.
fn widenings(rule: &Rule) -> Vec<Rule> {
    let mut found = vec![];
    for (i, pattern) in rule.patterns.iter().enumerate() {
        let mut wider = rule.clone();
        wider.patterns[i] = Pattern::Any;
        let same = match pattern {
            Pattern::Known => Output::Ends(Polynomial::Var(2 * i), Polynomial::Var(2 * i)),
            Pattern::Unknown => Output::Ends(Polynomial::Bottom, Polynomial::Top),
            _ => continue,
        };
        let copies = rule
            .result
            .iter()
            .positions(|output| *output == same)
            .collect_vec();
        for copied in if *pattern == Pattern::Known {
            vec![copies]
        } else {
            copies
                .into_iter()
                .map(|j| vec![j])
                .chain([vec![]])
                .collect()
        } {
            let mut wider = wider.clone();
            copied
                .into_iter()
                .for_each(|j| wider.result[j] = Output::Copy(i));
            let computes = |output: &Output| matches!(output, Output::Ends(s, t) if s.mentions(2 * i) || t.mentions(2 * i));
            let compares = wider.guard.iter().any(|literal| {
                literal.excluded().is_none()
                    && (literal.left.mentions(2 * i) || literal.right.mentions(2 * i))
            });
            found.extend((!compares && !wider.result.iter().any(computes)).then_some(wider));
        }
    }
    found
}

/// An equivalent list on these rows that no widening of one rule in one or two patterns shortens.
pub(super) fn shorten(mut rules: Vec<Rule>, rows: &[Row]) -> Vec<Rule> {
    // The first rule that matches wins, so special cases stand first.
    let constants = |rule: &Rule| {
        rule.patterns
            .iter()
            .filter(|pattern| matches!(pattern, Pattern::Constant(_)))
            .count()
    };
    rules.sort_by_key(|rule| {
        (
            std::cmp::Reverse(constants(rule)),
            !rule.patterns.contains(&Pattern::Unknown),
            rule.patterns
                .iter()
                .map(|pattern| *pattern == Pattern::Unknown)
                .collect_vec(),
        )
    });
    let right = |rules: &[Rule]| rows.iter().all(|row| agree(rules, row));
    rules = irredundant(rules, right);
    while rules.len() <= RULES {
        let variants = rules.iter().enumerate().flat_map(|(i, rule)| {
            let once = widenings(rule);
            let twice = once.iter().flat_map(widenings).collect_vec();
            once.into_iter().chain(twice).map(move |wider| (i, wider))
        });
        let replaced = variants.map(|(i, wider)| [&rules[..i], &[wider], &rules[i + 1..]].concat());
        match replaced
            .filter(|variant| right(variant))
            .map(|variant| irredundant(variant, right))
            .min_by_key(Vec::len)
        {
            Some(shorter) if shorter.len() < rules.len() => rules = shorter,
            _ => break,
        }
    }
    rules
}
