//! A rule on types as a line of a rule file.

use super::{
    Rule,
    terms::{Premise, Term},
};
use agt_spec::{
    Constructor, Rules,
    rules::{Operator, Sort},
};
use itertools::Itertools;

/// The letters for the parts of each argument, by the number of arguments, and those for results.
const TYPES: [&str; 5] = ["S", "S", "ST", "SMT", "SMNT"];
const LABELS: [&str; 5] = ["a", "a", "ab", "amb", "amnb"];
const RESULTS: [&str; 2] = ["UVWXYZ", "cdefgh"];

struct Writer<'r, 'a> {
    rule: &'r Rule<'a>,
    rules: &'r Rules,
    /// The names of the variables, and then of whatever the conditions bind.
    names: Vec<(Term<'a>, String)>,
}

fn called(op: &Operator) -> String {
    if op.name.contains('.') {
        op.name.clone()
    } else {
        format!("~{}", op.name)
    }
}

fn arguments(sorts: &[Sort], texts: impl IntoIterator<Item = String>) -> String {
    let mut texts = texts.into_iter();
    let mut group = |sort: &Sort| {
        let parts = texts.by_ref().take(sort.parts().len()).join(", ");
        if let Sort::Evidence(_) = sort {
            format!("<{parts}>")
        } else {
            parts
        }
    };
    sorts.iter().map(&mut group).join(", ")
}

impl<'a> Writer<'_, 'a> {
    /// Gives a term a name that no other has, and that is no declared type's.
    fn name(
        &mut self,
        term: Term<'a>,
        sort: &Sort,
        letters: &str,
        position: usize,
        index: Option<usize>,
    ) {
        let letter = letters
            .chars()
            .nth(position)
            .map_or(format!("{}{position}x", &letters[..1]), String::from);
        let mut name = format!(
            "{}{letter}{}",
            if *sort == Sort::Label { "~" } else { "" },
            index.iter().join("")
        );
        while self.rules.vocabulary().named(&name).is_some()
            || self.names.iter().any(|(_, taken)| *taken == name)
        {
            name.push('x');
        }
        self.names.push((term, name));
    }

    /// A part's number among those of its sort, if its type has several.
    fn index(&self, variable: usize) -> Option<usize> {
        let (all, own) = (&self.rule.variables, &self.rule.variables[variable]);
        let alike = all
            .iter()
            .positions(|other| (other.argument, &other.sort) == (own.argument, &own.sort))
            .collect_vec();
        alike
            .iter()
            .position(|&i| i == variable)
            .filter(|_| alike.len() > 1)
            .map(|position| position + 1)
    }

    fn name_variables(&mut self) {
        let width = self.rule.heads.len().min(4);
        for (i, variable) in self.rule.variables.iter().enumerate() {
            let letters = if variable.sort == Sort::Type {
                TYPES[width]
            } else {
                LABELS[width]
            };
            self.name(
                Term::Variable(i),
                &variable.sort,
                letters,
                variable.argument,
                self.index(i),
            );
        }
    }

    /// A call as a condition, which names what it gives after the part of the result that it becomes.
    fn condition(&mut self, call: &Term<'a>, op: &Operator) -> String {
        let text = self.term(call);
        let index = call.all().into_iter().find_map(|term| {
            if let Term::Variable(i) = term {
                Some(*i)
            } else {
                None
            }
        });
        let index = index.and_then(|variable| self.index(variable));
        let sides = match &op.result {
            Sort::Truth => return text,
            Sort::Evidence(sorts) => (0..sorts.len())
                .map(|side| Term::Side(call.clone().into(), side))
                .collect_vec(),
            _ => vec![call.clone()],
        };
        let mut names = vec![];
        for (side, sort) in sides.into_iter().zip(op.result.parts()) {
            let Some(component) = self
                .rule
                .result
                .iter()
                .position(|part| part.all().contains(&&side))
            else {
                names.push("_".into());
                continue;
            };
            self.name(
                side.clone(),
                sort,
                RESULTS[usize::from(*sort == Sort::Label)],
                component,
                index,
            );
            names.push(self.term(&side));
        }
        format!(
            "{} = {text}",
            arguments(std::slice::from_ref(&op.result), names)
        )
    }

    fn build(&self, constructor: Constructor, parts: &[Term<'a>]) -> String {
        let first = match parts.first() {
            Some(Term::Build(inner, _)) => Some(*inner),
            _ => None,
        };
        let parts = parts.iter().map(|part| self.term(part)).collect_vec();
        constructor.around(&parts, first)
    }

    fn term(&self, term: &Term<'a>) -> String {
        match (self.names.iter().find(|(named, _)| named == term), term) {
            (Some((_, name)), _) => name.clone(),
            (_, Term::Top) => "top".into(),
            (_, Term::Bottom) => "bot".into(),
            (_, Term::Call(op, args)) => {
                format!(
                    "{}({})",
                    called(op),
                    arguments(&op.args, args.iter().map(|arg| self.term(arg)))
                )
            }
            (_, Term::Build(constructor, parts)) => self.build(*constructor, parts),
            _ => "?".into(),
        }
    }
}

/// The rules as lines. Those that give back whatever stands beside `?` become one.
pub(super) fn lines(rules: &Rules, op: &Operator, found: &[Rule]) -> Vec<String> {
    let (mut lines, mut rest) = (vec![], found.iter().collect_vec());
    for (unknown, patterns) in ["?, S", "S, ?"].into_iter().enumerate() {
        let is_beside = |rule: &Rule| {
            rule.heads.len() == 2 && rule.heads[unknown] == Some(Constructor::UNKNOWN)
        };
        let gives_it_back = |rule: &&Rule| {
            let other = rule.heads[1 - unknown].map(|head| {
                Term::Build(
                    head,
                    (0..rule.variables.len()).map(Term::Variable).collect(),
                )
            });
            rule.premises.is_empty()
                && other.is_some_and(|other| rule.result.iter().all(|part| *part == other))
        };
        if found
            .iter()
            .filter(|rule| is_beside(rule))
            .filter(gives_it_back)
            .count()
            == rules.vocabulary().constructors().len()
        {
            rest.retain(|rule| !is_beside(rule));
            let result = arguments(
                std::slice::from_ref(&op.result),
                std::iter::repeat("S".into()),
            );
            lines.push(format!(
                "{}({patterns}){}",
                called(op),
                if op.result == Sort::Truth {
                    String::new()
                } else {
                    format!(" = {result}")
                }
            ));
        }
    }
    lines.extend(rest.into_iter().map(|rule| rule.text(rules, op)));
    lines
}

impl Rule<'_> {
    fn text(&self, rules: &Rules, op: &Operator) -> String {
        let mut writer = Writer {
            rule: self,
            rules,
            names: vec![],
        };
        writer.name_variables();
        let pattern = |(argument, head): (usize, &Option<Constructor>)| {
            let own = self
                .variables
                .iter()
                .positions(|variable| variable.argument == argument)
                .map(Term::Variable)
                .collect_vec();
            head.map_or_else(|| writer.term(&own[0]), |head| writer.build(head, &own))
        };
        let mut text = format!(
            "{}({})",
            called(op),
            arguments(
                &op.args,
                self.heads.iter().enumerate().map(pattern).collect_vec()
            )
        );
        let mut guard = vec![];
        for premise in &self.premises {
            // A call that gives one value, for one place of the result, is written at that place.
            let uses = self
                .result
                .iter()
                .flat_map(Term::all)
                .filter(|term| **term == premise.call)
                .count();
            let is_inside = |other: &Premise| {
                other.call != premise.call && other.call.all().contains(&&premise.call)
            };
            if matches!(premise.op.result, Sort::Evidence(_))
                || uses != 1 && !self.premises.iter().any(is_inside)
            {
                guard.push(writer.condition(&premise.call, premise.op));
            }
        }
        if op.result != Sort::Truth {
            text += &format!(
                " = {}",
                arguments(
                    std::slice::from_ref(&op.result),
                    self.result.iter().map(|part| writer.term(part))
                )
            );
        }
        if guard.is_empty() {
            text
        } else {
            format!("{text} if {}", guard.join(", "))
        }
    }
}
