//! A whole language: the rules of all its forms, and its directives.

use super::{Form, Grammar, Rule, Step};
use crate::{
    Arg, Constructor, Error, Grad, Lattice, Name, Outcome, Result, Source, Span, Term, abbreviate,
    notation::tree,
};
use itertools::Itertools;
use std::sync::Arc;

/// The positions among the static definitions of those that the recipe itself uses.
#[derive(Clone, Copy, Debug)]
pub struct Named {
    /// The order on labels.
    pub flows: usize,
    /// Their join.
    pub join: usize,
    /// The relation on types that has evidence.
    pub subtype: usize,
}

/// The terms, typing rules and steps of a static language.
#[derive(Clone, Debug)]
pub struct Calculus {
    pub(super) grammar: Arc<Grammar>,
    /// The rule of each form, at its index.
    pub rules: Vec<Rule>,
    /// The name of the label that every judgment carries, if there is one.
    pub pc: Option<Name>,
    /// The type of a cell, if there are cells. Its one type part is what the cell holds.
    pub cell: Option<Constructor>,
    /// The definitions that the recipe uses.
    pub named: Named,
    /// Each label that a rule names in quotes, with its place.
    pub(super) labels: Vec<(String, Span, Source)>,
    /// What is doubtful in its forms.
    pub(super) doubts: Vec<String>,
}

impl Calculus {
    /// The forms, and how they are read.
    #[inline]
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The rule of a form, which must not be that of variables.
    #[inline]
    pub fn rule(&self, form: Form) -> &Rule {
        &self.rules[form.index()]
    }

    /// Every step with its form's rule, in the order of their numbers.
    pub fn steps(&self) -> impl Iterator<Item = (&Rule, &Step)> {
        self.rules
            .iter()
            .flat_map(|rule| rule.steps.iter().map(move |step| (rule, step)))
    }

    /// A term with another in place of a free variable. Binders are not renamed.
    pub fn substitute(&self, term: &Term, name: &Name, value: &Term) -> Term {
        match term.variable() {
            Some(own) => if own == name { value } else { term }.clone(),
            None => term.map_children(|part, child| {
                match self.rule(term.form()).bound_in(term, part).contains(&name) {
                    true => child.clone(),
                    false => self.substitute(child, name, value),
                }
            }),
        }
    }

    /// Whether some form has a monitor.
    pub fn has_monitors(&self) -> bool {
        self.rules.iter().any(|rule| !rule.monitors.is_empty())
    }

    /// The same language with no monitor.
    pub fn without_monitors(&self) -> Calculus {
        let mut unchecked = self.clone();
        unchecked
            .rules
            .iter_mut()
            .for_each(|rule| rule.monitors.clear());
        unchecked
    }

    /// Whether a rule names a label in quotes.
    pub fn names_labels(&self) -> bool {
        !self.labels.is_empty()
    }

    /// Refuses an order on which programs cannot run: the pc starts at the least label, and a
    /// monitor takes meets.
    pub fn admit_for_programs(&self, lattice: &Lattice) -> Result<()> {
        if self.pc.is_some() && lattice.least().is_none() {
            return Err(crate::Error::new(format!(
                "the pc starts at the least label, and {} has none",
                abbreviate(lattice.name())
            )));
        }
        match self.rules.iter().any(|rule| !rule.monitors.is_empty()) {
            true => lattice.require_lattice("a monitor"),
            false => Ok(()),
        }
    }

    /// Refuses a lattice that lacks a label which a rule names.
    pub fn admit(&self, lattice: &Lattice) -> Result<()> {
        for (name, span, source) in &self.labels {
            let caption = format!("{} has no such label", abbreviate(lattice.name()));
            lattice
                .label(name)
                .map_err(|error| error.mark(*span, caption).within(source))?;
        }
        Ok(())
    }

    /// The outcome of a name, which is that of a value of this language, an integer or an error.
    pub fn outcome(&self, name: &str) -> Result<Outcome> {
        let values = self.grammar.forms().iter().filter(|form| form.is_value());
        let named = values
            .clone()
            .filter(|form| !form.is_integer())
            .map(|form| form.outcome());
        let others = self
            .cell
            .map(|_| Outcome::REFERENCE)
            .into_iter()
            .chain([Outcome::Error, Outcome::TypeError]);
        let all = named.chain(others);
        let is_named = |outcome: &Outcome| match outcome {
            Outcome::Value(own) => *own == name,
            other => other.to_string() == name,
        };
        let integer = || {
            name.parse()
                .ok()
                .filter(|_| values.clone().any(|form| form.is_integer()))
        };
        all.clone()
            .find(is_named)
            .or_else(|| integer().map(Outcome::Integer))
            .ok_or_else(|| {
                let names = all.map(|outcome| outcome.to_string()).collect_vec();
                Error::new(format!("unknown outcome `{}`", abbreviate(name)))
                    .suggest(name, &names)
                    .note(format!("the outcomes are {}", names.join(", ")))
            })
    }

    /// What a term stands for, if its form is an abbreviation. `part` gives each of its parts.
    pub fn expand(
        &self,
        term: &Term,
        lattice: &Lattice,
        mut part: impl FnMut(usize) -> Arg,
    ) -> Option<Term> {
        let abbreviation = self.rules.get(term.form().index())?.abbreviation.as_ref()?;
        let mut fill = |blank: usize| match blank < term.args().len() {
            true => part(blank),
            false => Arg::Label(Grad::Known(lattice.bottom())),
        };
        Some(abbreviation.fill(term.span, &mut fill))
    }

    /// A term as a tree. An abbreviation is expanded, so its optional types must have been written in.
    pub fn tree_of(&self, lattice: &Lattice, term: &Term) -> serde_json::Value {
        let expand = |term: &Term| self.expand(term, lattice, |part| term.args()[part].clone());
        tree::of_term(lattice, term, &expand)
    }

    /// Whether a term leaves out a type of an abbreviation, which its expansion needs.
    pub fn needs_types_for_a_tree(&self, term: &Term) -> bool {
        term.subterms().any(|part| {
            part.args().contains(&Arg::Omitted) && self.rule(part.form()).abbreviation.is_some()
        })
    }

    /// The numbers that its steps match or compare with.
    pub fn literals(&self) -> Vec<i64> {
        fn matched(pattern: &super::Pattern) -> Vec<i64> {
            let inner = pattern
                .operands
                .iter()
                .flat_map(|(_, inner)| matched(inner));
            pattern
                .integers
                .iter()
                .map(|(_, integer)| *integer)
                .chain(inner)
                .collect()
        }
        let of = |step: &Step| {
            step.guard
                .iter()
                .flat_map(|condition| condition.literals())
                .chain(matched(&step.pattern))
                .collect_vec()
        };
        self.steps()
            .flat_map(|(_, step)| of(step))
            .sorted()
            .dedup()
            .collect()
    }
}
