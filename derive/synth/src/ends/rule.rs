//! The rules that synthesis searches among: their meaning, and their text.

use crate::algebra::{Inequality, Polynomial, simplest_under, smallest};
use agt_spec::{
    Grad, Label, Lattice,
    rules::{Operator, Sort},
};
use itertools::Itertools;
use smallvec::SmallVec;

/// What one label among the arguments must be. The variables of label `i` are `2i` and `2i + 1`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Pattern {
    /// `top` or `bot`.
    Constant(Polynomial),
    /// `?`.
    Unknown,
    /// `a`.
    Known,
    /// `~g`.
    Any,
    /// `[a,b]`.
    Interval,
}

/// One label of a result.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Output {
    /// `[s,t]`. That is a static label if the ends are the same, and `?` if they are the extremes.
    Ends(Polynomial, Polynomial),
    /// The argument at a position, as it is.
    Copy(usize),
}

/// `s <= t`, `not s <= t`, `s = t` or `s != t`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Literal {
    pub left: Polynomial,
    pub right: Polynomial,
    pub equation: bool,
    pub negated: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Rule {
    pub patterns: Vec<Pattern>,
    pub guard: Vec<Literal>,
    pub result: Vec<Output>,
}

/// The ends of each label, in turn.
pub(super) type Ends = SmallVec<[Label; 8]>;

/// A row of a table. A true predicate has a result with no labels.
#[derive(Clone, Debug)]
pub(super) struct Row<'a> {
    pub lattice: &'a Lattice,
    pub args: Ends,
    pub result: Option<Ends>,
}

impl Literal {
    pub fn holds(&self, lattice: &Lattice, left: Label, right: Label) -> bool {
        self.negated
            != if self.equation {
                left == right
            } else {
                lattice.leq(left, right)
            }
    }

    pub fn cost(&self) -> usize {
        2 * (self.left.leaves() + self.right.leaves()) + usize::from(self.negated)
    }

    /// The label whose only part in this is to differ from a constant, which `?` does too.
    pub fn excluded(&self) -> Option<usize> {
        match (&self.left, &self.right) {
            (Polynomial::Var(i), Polynomial::Top | Polynomial::Bottom)
                if self.equation && self.negated =>
            {
                Some(i / 2)
            }
            _ => None,
        }
    }
}

impl Rule {
    pub fn fires(&self, Row { lattice, args, .. }: &Row) -> bool {
        let fits = self
            .patterns
            .iter()
            .zip(args.chunks(2))
            .all(|(pattern, ends)| match pattern {
                Pattern::Constant(term) => ends[0] == ends[1] && ends[0] == term.eval(lattice, &[]),
                Pattern::Unknown => ends[0] != ends[1],
                Pattern::Known => ends[0] == ends[1],
                Pattern::Any | Pattern::Interval => true,
            });
        let unknown = |literal: &Literal| {
            literal
                .excluded()
                .is_some_and(|i| self.patterns[i] == Pattern::Any && args[2 * i] != args[2 * i + 1])
        };
        fits && self.guard.iter().all(|literal| {
            unknown(literal)
                || literal.holds(
                    lattice,
                    literal.left.eval(lattice, args),
                    literal.right.eval(lattice, args),
                )
        })
    }

    /// Whether its result is the row's.
    pub fn gives(
        &self,
        Row {
            lattice,
            args,
            result,
        }: &Row,
    ) -> bool {
        let right = |(output, ends): (&Output, &[Label])| match output {
            Output::Ends(low, high) => {
                low.eval(lattice, args) == ends[0] && high.eval(lattice, args) == ends[1]
            }
            Output::Copy(i) => args[2 * i..2 * i + 2] == *ends,
        };
        result
            .as_ref()
            .is_some_and(|result| self.result.iter().zip(result.chunks(2)).all(right))
    }

    /// The same rule with `a = top` moved into its pattern, and with its terms in their smallest form.
    pub fn tidy(mut self) -> Rule {
        let pins = |literal: &Literal| match (&literal.left, &literal.right) {
            (Polynomial::Var(i), constant @ (Polynomial::Top | Polynomial::Bottom))
                if literal.equation
                    && !literal.negated
                    && self.patterns[i / 2] == Pattern::Known =>
            {
                Some((*i, constant.clone()))
            }
            _ => None,
        };
        let pinned = self.guard.iter().filter_map(pins).collect_vec();
        let simple = |term: &Polynomial| {
            smallest(&term.substitute(&|i| {
                pinned
                    .iter()
                    .find(|pin| pin.0 == i)
                    .map_or(Polynomial::Var(i), |pin| pin.1.clone())
            }))
        };
        let guard = self.guard.iter().filter(|literal| pins(literal).is_none());
        let oriented = |literal: Literal| match literal.left {
            Polynomial::Top | Polynomial::Bottom if literal.equation => Literal {
                left: literal.right,
                right: literal.left,
                ..literal
            },
            _ => literal,
        };
        let guard = guard
            .map(|literal| Literal {
                left: simple(&literal.left),
                right: simple(&literal.right),
                ..*literal
            })
            .map(oriented)
            .sorted()
            .dedup()
            .collect();
        for output in &mut self.result {
            if let Output::Ends(low, high) = output {
                (*low, *high) = (simple(low), simple(high));
            }
        }
        let again = !pinned.is_empty();
        pinned
            .into_iter()
            .for_each(|(i, constant)| self.patterns[i / 2] = Pattern::Constant(constant));
        if again {
            Rule { guard, ..self }.tidy()
        } else {
            Rule { guard, ..self }
        }
    }

    /// What its patterns and its guard say, leaving out the literal at one position.
    fn hypotheses(&self, except: Option<usize>) -> Vec<Inequality> {
        let intervals = self
            .patterns
            .iter()
            .positions(|pattern| *pattern == Pattern::Interval);
        let mut known = intervals
            .map(|i| (Polynomial::Var(2 * i), Polynomial::Var(2 * i + 1)))
            .collect_vec();
        for (
            position,
            Literal {
                left,
                right,
                equation,
                negated,
            },
        ) in self.guard.iter().enumerate()
        {
            if !negated && Some(position) != except {
                known.push((left.clone(), right.clone()));
                known.extend(equation.then(|| (right.clone(), left.clone())));
            }
        }
        known
    }

    /// The same rule with each term shortened by the guard: under `a <= d`, `a \/ d` is `d`.
    pub fn simplified(mut self) -> Rule {
        for position in 0..self.guard.len() {
            let (others, literal) = (self.hypotheses(Some(position)), &mut self.guard[position]);
            (literal.left, literal.right) = (
                simplest_under(&others, &literal.left),
                simplest_under(&others, &literal.right),
            );
        }
        let known = self.hypotheses(None);
        for output in &mut self.result {
            if let Output::Ends(low, high) = output {
                (*low, *high) = (simplest_under(&known, low), simplest_under(&known, high));
            }
        }
        self
    }

    /// The rule as a line of a rule file.
    pub fn text(&self, op: &Operator) -> String {
        let mut letters = ('a'..='z')
            .map(String::from)
            .chain((1..).map(|i| format!("v{i}")));
        let mut gradual = "ghijk"
            .chars()
            .map(String::from)
            .chain((1..).map(|i| format!("g{i}")));
        let mut letter = || letters.next().unwrap_or_default();
        let (mut names, mut patterns) = (vec![], vec![]);
        for pattern in &self.patterns {
            let (low, high) = match pattern {
                Pattern::Constant(term) => (term.show(&[]), None),
                Pattern::Unknown => ("?".into(), None),
                Pattern::Known => (letter(), None),
                Pattern::Any => (format!("~{}", gradual.next().unwrap_or_default()), None),
                Pattern::Interval => (letter(), Some(letter())),
            };
            patterns.push(
                high.as_ref()
                    .map_or(low.clone(), |high| format!("[{low},{high}]")),
            );
            names.extend([low.clone(), high.unwrap_or(low)]);
        }
        let grouped = |sorts: &[Sort], labels: Vec<String>| {
            let mut labels = labels.into_iter();
            let mut group = |sort: &Sort| labels.by_ref().take(sort.parts().len()).join(", ");
            sorts
                .iter()
                .map(|sort| {
                    if let Sort::Evidence(_) = sort {
                        format!("<{}>", group(sort))
                    } else {
                        group(sort)
                    }
                })
                .join(", ")
        };
        let output = |output: &Output| match output {
            Output::Copy(i) => patterns[*i].clone(),
            Output::Ends(Polynomial::Bottom, Polynomial::Top) => "?".into(),
            Output::Ends(low, high) if low == high => low.show(&names),
            Output::Ends(low, high) => format!("[{}, {}]", low.show(&names), high.show(&names)),
        };
        let literal = |Literal {
                           left,
                           right,
                           equation,
                           negated,
                       }: &Literal| {
            let (not, sign) = [("", "<="), ("not ", "<="), ("", "="), ("", "!=")]
                [2 * usize::from(*equation) + usize::from(*negated)];
            format!("{not}{} {sign} {}", left.show(&names), right.show(&names))
        };
        let mut text = format!(
            "{}{}({})",
            if op.name.contains('.') { "" } else { "~" },
            op.name,
            grouped(&op.args, patterns.clone())
        );
        if op.result != Sort::Truth {
            text += &format!(
                " = {}",
                grouped(
                    std::slice::from_ref(&op.result),
                    self.result.iter().map(output).collect()
                )
            );
        }
        if self.guard.is_empty() {
            text
        } else {
            format!("{text} if {}", self.guard.iter().map(literal).join(", "))
        }
    }
}

/// Whether the first rule that fires gives the row's result, or none fires on an undefined one.
pub(super) fn agree(rules: &[Rule], row: &Row) -> bool {
    rules
        .iter()
        .find(|rule| rule.fires(row))
        .map_or(row.result.is_none(), |rule| rule.gives(row))
}

/// The ends of some labels, if they are all intervals.
pub(super) fn ends(lattice: &Lattice, labels: &[Grad]) -> Option<Ends> {
    let mut all = Ends::new();
    for label in labels {
        let (low, high) = label
            .respell(lattice, agt_spec::Spelling::Interval)
            .ends(lattice)?;
        all.extend([low, high]);
    }
    Some(all)
}
