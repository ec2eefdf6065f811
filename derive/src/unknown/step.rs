//! One step in solving a goal, which unfolds a call only as far as the shapes decide.

use crate::symbolic::{Atom, Choices, Domain, Fitting, Goal, Open, Relation};
use agt_spec::{Grad, Value, deep};

/// What a goal comes to.
pub(super) enum Step {
    /// It holds if all the goals of one of these alternatives do.
    Any(Vec<Vec<Goal>>),
    /// That depends on a variable.
    Waits(usize),
}

fn decided(holds: bool) -> Step {
    Step::Any(if holds { vec![vec![]] } else { vec![] })
}

impl Choices<'_> {
    /// What a goal comes to. It makes a choice only if there is no other.
    pub(super) fn step(&mut self, goal: &Goal) -> Step {
        match goal {
            Goal::Holds(atom) => self.decide(atom, true),
            Goal::Not(goals) => match &goals[..] {
                [Goal::Holds(atom)] => self.decide(atom, false),
                [Goal::Not(inner)] => Step::Any(vec![inner.clone()]),
                _ => {
                    let defines = |goal: &&Goal| {
                        matches!(
                            goal,
                            Goal::Holds(Atom {
                                result: Some(_),
                                ..
                            })
                        )
                    };
                    let failing = |k: usize| {
                        goals[..k]
                            .iter()
                            .filter(defines)
                            .cloned()
                            .chain([Goal::Not(vec![goals[k].clone()])])
                            .collect()
                    };
                    Step::Any((0..goals.len()).map(failing).collect())
                }
            },
        }
    }

    /// What it takes for an atom to hold, or for it to fail.
    fn decide(&mut self, atom: &Atom, holds: bool) -> Step {
        let (args, is_on_types) = (self.args_of(atom), self.is_on_types(atom));
        match (atom.relation, &args[..]) {
            (Relation::Eq, [a, b]) if holds || is_on_types => self.equate(a, b, holds),
            (Relation::Call(definition), _) if is_on_types => {
                self.unfold(definition, &args, atom.result.as_ref(), holds)
            }
            _ => match (self.on_labels(atom.relation, &args), &atom.result) {
                (Err(unknown), _) => unknown.variable().map_or(decided(!holds), Step::Waits),
                (Ok(Some(Value::Label(Grad::Known(label)))), Some(result)) if holds => {
                    Step::Any(vec![vec![Goal::equal(result.clone(), Open::Label(label))]])
                }
                (Ok(value), _) => decided(Value::is_positive(&value) == holds),
            },
        }
    }

    fn equate(&mut self, a: &Open, b: &Open, holds: bool) -> Step {
        match (a, b) {
            (Open::Type(c, left), Open::Type(d, right)) if c == d => {
                let parts = Goal::equal_parts(left, right);
                Step::Any(vec![if holds { parts } else { vec![Goal::Not(parts)] }])
            }
            (Open::Variable(_), Open::Variable(_)) | (Open::Label(_), Open::Label(_)) if a == b => {
                decided(holds)
            }
            (&Open::Variable(variable), other) | (other, &Open::Variable(variable)) => {
                let is_possible = match (self.domains[variable], other) {
                    (Domain::Labels(g), Open::Label(label)) => {
                        self.derived.abstraction().is_within(Grad::Known(*label), g)
                    }
                    (Domain::Types, _) if holds => !self.occurs(variable, other),
                    _ => return Step::Waits(variable),
                };
                if is_possible {
                    self.choose(variable, other.clone());
                }
                decided(is_possible)
            }
            _ => decided(!holds),
        }
    }

    fn occurs(&self, variable: usize, value: &Open) -> bool {
        match self.outermost(value) {
            Open::Variable(own) => *own == variable,
            Open::Label(_) => false,
            Open::Type(_, parts) => deep(|| parts.iter().any(|part| self.occurs(variable, part))),
        }
    }

    /// A call on types, by the first of its clauses that fires.
    fn unfold(
        &mut self,
        definition: usize,
        args: &[Open],
        result: Option<&Open>,
        holds: bool,
    ) -> Step {
        let (mut alternatives, mut none_fires) = (vec![], vec![]);
        for clause in &self.derived.rules().definitions()[definition].clauses {
            let Fitting {
                guard,
                definedness,
                result: given,
            } = match self.fit(clause, args) {
                Ok(Some(fitting)) => fitting,
                Ok(None) => continue,
                Err(variable) => return Step::Waits(variable),
            };
            match (holds, result.cloned().zip(given)) {
                // Which clause of a predicate fires makes no difference.
                (true, None) => alternatives.push(guard.clone()),
                (true, Some((result, given))) => alternatives.push(
                    [
                        &none_fires[..],
                        &guard,
                        &definedness,
                        &[Goal::equal(result, given)],
                    ]
                    .concat(),
                ),
                (false, _) if definedness.is_empty() => {}
                (false, _) => {
                    alternatives.push([&none_fires[..], &guard, &[Goal::Not(definedness)]].concat())
                }
            }
            if guard.is_empty() {
                return Step::Any(alternatives);
            }
            none_fires.push(Goal::Not(guard));
        }
        alternatives.extend((!holds).then_some(none_fires));
        Step::Any(alternatives)
    }
}
