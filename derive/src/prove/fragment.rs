//! Reads definitions and interval rules as lattice terms and inequalities, or says why they are neither.

use crate::algebra::{Inequality, Polynomial};
use agt_spec::rules::{Clause, Cond, Expr, Kind, Rules, Target};
use itertools::Itertools;

/// Leaves in one term, and conditions in one definition.
const SIZE: usize = 60;

/// Why something is outside what the prover handles.
pub(super) type Outside = String;

/// The two ends of an interval.
pub(super) type Ends = [Polynomial; 2];

/// Collects the inequalities under which calls are defined and conditions hold.
pub(super) struct Reader<'a> {
    pub rules: &'a Rules,
    pub conditions: Vec<Inequality>,
}

type Bindings = [Option<Ends>];

impl Reader<'_> {
    fn equate(&mut self, s: Polynomial, t: Polynomial) {
        self.conditions.extend([(s.clone(), t.clone()), (t, s)]);
    }

    /// Unfolds a static definition. A predicate has no result.
    pub fn call(&mut self, definition: usize, args: &[Polynomial]) -> Result<Option<Polynomial>, Outside> {
        let definition = &self.rules.definitions()[definition];
        let [clause] = &definition.clauses[..] else {
            return Err(format!("`{}` has more than one clause", definition.name));
        };
        let mut bindings = vec![None; clause.variables.len()];
        for (pattern, arg) in clause.patterns.iter().zip(args) {
            match pattern.kind {
                Kind::Any => {}
                Kind::Label(slot) if bindings[slot].is_none() => {
                    bindings[slot] = Some([arg.clone(), arg.clone()])
                }
                _ => self.term(pattern, &bindings).map(|fixed| self.equate(fixed, arg.clone()))?,
            }
        }
        self.guard(clause, &bindings)?;
        clause.result.as_ref().map(|result| self.term(result, &bindings)).transpose()
    }

    /// Reads a candidate rule on the given intervals: its guard, and the ends of each label in its result.
    pub fn rule(&mut self, clause: &Clause, intervals: &[Ends]) -> Result<Vec<Ends>, Outside> {
        let mut bindings = vec![None; clause.variables.len()];
        for (pattern, ends) in clause.patterns.iter().flat_map(labels).zip(intervals) {
            let named = match (&pattern.kind, &pattern.parts[..]) {
                (Kind::Interval, [low, high]) => vec![
                    (low, [ends[0].clone(), ends[0].clone()]),
                    (high, [ends[1].clone(), ends[1].clone()]),
                ],
                (Kind::Gradual(_) | Kind::Any, _) => vec![(pattern, ends.clone())],
                _ => return Err("a pattern does not match every interval".into()),
            };
            for (part, value) in named.into_iter().filter(|(part, _)| part.kind != Kind::Any) {
                let fresh = part
                    .variable()
                    .filter(|&slot| bindings[slot].is_none())
                    .ok_or("a pattern does not match every interval")?;
                bindings[fresh] = Some(value);
            }
        }
        self.guard(clause, &bindings)?;
        let ends = |label: &Expr| match label.kind {
            Kind::Interval => {
                Ok([self.term(&label.parts[0], &bindings)?, self.term(&label.parts[1], &bindings)?])
            }
            Kind::Unknown => Ok([Polynomial::Bottom, Polynomial::Top]),
            Kind::Gradual(slot) => bindings[slot].clone().ok_or_else(String::new),
            _ => self.term(label, &bindings).map(|term| [term.clone(), term]),
        };
        clause.result.iter().flat_map(labels).map(ends).collect()
    }

    fn guard(&mut self, clause: &Clause, bindings: &Bindings) -> Result<(), Outside> {
        for cond in &clause.guard {
            match cond {
                Cond::Leq(s, t) => {
                    let inequality = (self.term(s, bindings)?, self.term(t, bindings)?);
                    self.conditions.push(inequality);
                }
                Cond::Eq(s, t) => {
                    let (s, t) = (self.term(s, bindings)?, self.term(t, bindings)?);
                    self.equate(s, t);
                }
                Cond::Holds(call) => drop(self.invoke(call, bindings)?),
                _ => return Err(format!("a condition of `{}` is not an inequality", clause.name)),
            }
        }
        if self.conditions.len() <= SIZE {
            Ok(())
        } else {
            Err(format!("`{}` has too many conditions", clause.name))
        }
    }

    fn invoke(&mut self, expr: &Expr, bindings: &Bindings) -> Result<Option<Polynomial>, Outside> {
        let Kind::Call(agt_spec::rules::Call { target: Target::Static(definition), .. }) = expr.kind else {
            return Err("something in it is not a lattice term".into());
        };
        let args: Vec<Polynomial> = expr.parts.iter().map(|part| self.term(part, bindings)).try_collect()?;
        self.call(definition, &args)
    }

    fn term(&mut self, expr: &Expr, bindings: &Bindings) -> Result<Polynomial, Outside> {
        let term = match expr.kind {
            Kind::Label(slot) => bindings[slot].clone().map(|[term, _]| term),
            Kind::Top => Some(Polynomial::Top),
            Kind::Bottom => Some(Polynomial::Bottom),
            Kind::Join | Kind::Meet => Some(
                self.term(&expr.parts[0], bindings)?
                    .combine(expr.kind == Kind::Join, self.term(&expr.parts[1], bindings)?),
            ),
            _ => self.invoke(expr, bindings)?,
        };
        term.filter(|term| term.leaves() <= SIZE)
            .ok_or_else(|| "something in it is not a lattice term of a reasonable size".into())
    }
}

/// The labels of an argument or a result.
pub(super) fn labels(expr: &Expr) -> &[Expr] {
    if expr.kind == Kind::Evidence { &expr.parts } else { std::slice::from_ref(expr) }
}
