//! Conditions on static values that are not all known yet, and one step in solving one of them.

use crate::Derived;
use agt_spec::{
    Constructor, Grad, Label, Node, Part, Type, Value, deep,
    lattice::Operation,
    rules::{Clause, Cond, Expr, Kind, Machine, Sort, Target},
};
use itertools::Itertools;
use std::rc::Rc;

/// A static label or type, with a variable wherever it is still to be chosen.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Open {
    Variable(usize),
    Label(Label),
    /// A constructor and its parts, in written order.
    Type(Constructor, Node<Vec<Open>>),
}

/// What a variable ranges over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Domain {
    Types,
    Labels(Grad),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Relation {
    /// The definition at a position holds, or is defined.
    Call(usize),
    Apply(Operation),
    Leq,
    Eq,
}

/// A relation between some arguments, and the result that it gives them, if it gives one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Atom {
    pub relation: Relation,
    pub args: Vec<Open>,
    pub result: Option<Open>,
}

/// A condition.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Goal {
    Holds(Atom),
    /// Not all of these hold. A result among them is a name that only the later ones use.
    Not(Vec<Goal>),
}

/// What a goal comes to.
pub(super) enum Step {
    /// It holds if all the goals of one of these alternatives do.
    Any(Vec<Vec<Goal>>),
    /// That depends on a variable.
    Waits(usize),
}

/// The variables, and what has been chosen for them.
#[derive(Clone)]
pub(super) struct Choices<'a> {
    derived: &'a Derived,
    machine: Rc<Machine<'a>>,
    pub domains: Vec<Domain>,
    chosen: Vec<Option<Open>>,
    /// How many choices have been made.
    pub made: usize,
}

fn atom(relation: Relation, args: [Open; 2]) -> Goal {
    Goal::Holds(Atom {
        relation,
        args: args.into(),
        result: None,
    })
}

/// That two values are one.
pub(super) fn equal(a: Open, b: Open) -> Goal {
    atom(Relation::Eq, [a, b])
}

fn decided(holds: bool) -> Step {
    Step::Any(if holds { vec![vec![]] } else { vec![] })
}

/// A clause whose patterns have the shapes of some arguments.
struct Fitting {
    /// When it fires.
    guard: Vec<Goal>,
    /// When its result is defined, and that result.
    definedness: Vec<Goal>,
    result: Option<Open>,
}

impl<'a> Choices<'a> {
    pub fn new(
        derived: &'a Derived,
        machine: Rc<Machine<'a>>,
        domains: Vec<Domain>,
    ) -> Choices<'a> {
        Choices {
            derived,
            machine,
            chosen: vec![None; domains.len()],
            domains,
            made: 0,
        }
    }

    pub fn fresh(&mut self, domain: Domain) -> Open {
        self.domains.push(domain);
        self.chosen.push(None);
        Open::Variable(self.domains.len() - 1)
    }

    fn fresh_of(&mut self, is_type: bool) -> Open {
        self.fresh(if is_type {
            Domain::Types
        } else {
            Domain::Labels(Grad::unknown(self.derived.lattice()))
        })
    }

    /// A gradual label or type, with a variable for each of its sets.
    pub fn opened(&mut self, value: &Value) -> Open {
        match value {
            Value::Label(Grad::Known(label)) => Open::Label(*label),
            Value::Label(g) => self.fresh(Domain::Labels(*g)),
            Value::Type(ty) if !ty.is_unknown() => Open::Type(
                ty.constructor(),
                deep(|| {
                    ty.written()
                        .map(|part| self.opened(&part.into()))
                        .collect_vec()
                })
                .into(),
            ),
            _ => self.fresh(Domain::Types),
        }
    }

    /// A constructor around new variables.
    pub fn any_with(&mut self, constructor: Constructor) -> Open {
        Open::Type(
            constructor,
            constructor
                .slots()
                .iter()
                .map(|slot| self.fresh_of(*slot == Part::Type(())))
                .collect_vec()
                .into(),
        )
    }

    /// A call, with a new variable for its result.
    pub fn call(&mut self, definition: usize, args: Vec<Open>) -> (Goal, Option<Open>) {
        let sort = &self.derived.rules().definitions()[definition].result;
        let result = (*sort != Sort::Truth).then(|| self.fresh_of(*sort == Sort::Type));
        (
            Goal::Holds(Atom {
                relation: Relation::Call(definition),
                args,
                result: result.clone(),
            }),
            result,
        )
    }

    pub fn choose(&mut self, variable: usize, value: Open) {
        self.chosen[variable] = Some(value);
        self.made += 1;
    }

    /// A value as far as its outermost part has been chosen.
    pub fn outermost<'o>(&'o self, mut value: &'o Open) -> &'o Open {
        while let Open::Variable(variable) = value
            && let Some(chosen) = &self.chosen[*variable]
        {
            value = chosen;
        }
        value
    }

    fn is_type(&self, value: &Open) -> bool {
        match value {
            Open::Variable(variable) => self.domains[*variable] == Domain::Types,
            other => matches!(other, Open::Type(..)),
        }
    }

    fn occurs(&self, variable: usize, value: &Open) -> bool {
        match self.outermost(value) {
            Open::Variable(own) => *own == variable,
            Open::Label(_) => false,
            Open::Type(_, parts) => deep(|| parts.iter().any(|part| self.occurs(variable, part))),
        }
    }

    /// What a goal comes to. It makes a choice only if there is no other.
    pub fn step(&mut self, goal: &Goal) -> Step {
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
        let args = atom
            .args
            .iter()
            .map(|arg| self.outermost(arg).clone())
            .collect_vec();
        let is_on_types = args.iter().chain(&atom.result).any(|arg| self.is_type(arg));
        match (atom.relation, &args[..]) {
            (Relation::Eq, [a, b]) if holds || is_on_types => self.equate(a, b, holds),
            (Relation::Call(definition), _) if is_on_types => {
                self.unfold(definition, &args, atom.result.as_ref(), holds)
            }
            _ => self.on_labels(atom, &args, holds),
        }
    }

    fn equate(&mut self, a: &Open, b: &Open, holds: bool) -> Step {
        match (a, b) {
            (Open::Type(c, left), Open::Type(d, right)) if c == d => {
                let parts = left
                    .iter()
                    .zip(right.iter())
                    .map(|(a, b)| equal(a.clone(), b.clone()))
                    .collect_vec();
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

    fn on_labels(&mut self, atom: &Atom, args: &[Open], holds: bool) -> Step {
        let mut labels = vec![];
        for arg in args {
            match arg {
                Open::Label(label) => labels.push(*label),
                Open::Variable(variable) => return Step::Waits(*variable),
                Open::Type(..) => return decided(!holds),
            }
        }
        let (lattice, known) = (self.derived.lattice(), |label: Label| {
            Value::Label(Grad::Known(label))
        });
        let value = match atom.relation {
            Relation::Call(definition) => self
                .machine
                .call(definition, &labels.into_iter().map(known).collect_vec()),
            Relation::Apply(operation) => lattice.apply(operation, labels[0], labels[1]).map(known),
            Relation::Leq => Some(lattice.leq(labels[0], labels[1]).into()),
            Relation::Eq => Some((labels[0] == labels[1]).into()),
        };
        match (&value, &atom.result) {
            (Some(Value::Label(Grad::Known(label))), Some(result)) if holds => {
                Step::Any(vec![vec![equal(result.clone(), Open::Label(*label))]])
            }
            _ => decided(Value::is_positive(&value) == holds),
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
                        &[equal(result, given)],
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

    /// A clause on some arguments, unless their shapes rule it out, or the variable that decides that.
    fn fit(&mut self, clause: &Clause, args: &[Open]) -> Result<Option<Fitting>, usize> {
        let (mut bindings, mut guard, mut waits) =
            (vec![None; clause.variables.len()], vec![], None);
        let mut pending = clause
            .patterns
            .iter()
            .zip(args.iter().cloned())
            .rev()
            .collect_vec();
        while let Some((pattern, value)) = pending.pop() {
            match (
                &pattern.kind,
                pattern.variable(),
                self.outermost(&value).clone(),
            ) {
                (Kind::Any, ..) => {}
                (_, Some(slot), value) if bindings[slot].is_none() => bindings[slot] = Some(value),
                (Kind::Build(wanted), _, Open::Type(own, parts)) if *wanted == own => {
                    pending.extend(pattern.parts.iter().zip(parts.iter().cloned()).rev())
                }
                (Kind::Build(_), _, Open::Variable(variable)) => waits = waits.or(Some(variable)),
                (Kind::Build(_), ..) => return Ok(None),
                (_, _, value) => {
                    let fixed = self.value_of(pattern, &bindings, &mut guard);
                    guard.extend(fixed.map(|fixed| equal(fixed, value)));
                }
            }
        }
        waits.map_or(Ok(()), Err)?;
        clause
            .guard
            .iter()
            .for_each(|cond| self.require(cond, &bindings, &mut guard));
        let mut definedness = vec![];
        let result = clause
            .result
            .as_ref()
            .and_then(|result| self.value_of(result, &bindings, &mut definedness));
        Ok(Some(Fitting {
            guard,
            definedness,
            result,
        }))
    }

    /// Adds the goals under which a condition holds.
    fn require(&mut self, cond: &Cond, bindings: &[Option<Open>], goals: &mut Vec<Goal>) {
        match cond {
            Cond::Holds(call) => _ = self.value_of(call, bindings, goals),
            Cond::Not(conds) => {
                let mut inner = vec![];
                conds
                    .iter()
                    .for_each(|cond| self.require(cond, bindings, &mut inner));
                goals.push(Goal::Not(inner));
            }
            Cond::Leq(a, b) | Cond::Eq(a, b) | Cond::Ne(a, b) | Cond::Bind(a, b) => {
                let same = match [a, b].map(|side| {
                    self.value_of(side, bindings, goals)
                        .ok_or_else(|| goals.pop())
                }) {
                    [Ok(a), Ok(b)] => atom(
                        if matches!(cond, Cond::Leq(..)) {
                            Relation::Leq
                        } else {
                            Relation::Eq
                        },
                        [a, b],
                    ),
                    // Two predicates are equal if neither holds without the other.
                    sides => {
                        let [p, q] = sides.map(|side| Vec::from_iter(side.err().flatten()));
                        let implies = |p: &[Goal], q: &[Goal]| {
                            Goal::Not([p, &[Goal::Not(q.into())]].concat())
                        };
                        Goal::Not(vec![Goal::Not(vec![implies(&p, &q), implies(&q, &p)])])
                    }
                };
                goals.push(if matches!(cond, Cond::Ne(..)) {
                    Goal::Not(vec![same])
                } else {
                    same
                });
            }
        }
    }

    /// An expression's value, with the goals under which it is defined. A predicate has none, and is the last goal.
    fn value_of(
        &mut self,
        expr: &Expr,
        bindings: &[Option<Open>],
        goals: &mut Vec<Goal>,
    ) -> Option<Open> {
        let lattice = self.derived.lattice();
        let args: Vec<Open> = expr
            .parts
            .iter()
            .map(|part| self.value_of(part, bindings, goals))
            .collect::<Option<_>>()?;
        match &expr.kind {
            Kind::Top => lattice.greatest().map(Open::Label),
            Kind::Bottom => lattice.least().map(Open::Label),
            Kind::Named(name) => lattice.label(name).ok().map(Open::Label),
            Kind::Build(constructor) => Some(Open::Type(*constructor, args.into())),
            Kind::Apply(operation) => {
                let result = Some(self.fresh_of(false));
                goals.push(Goal::Holds(Atom {
                    relation: Relation::Apply(*operation),
                    args,
                    result: result.clone(),
                }));
                result
            }
            Kind::Call(call) => {
                let Target::Static(definition) = call.target else {
                    return None;
                };
                let (goal, result) = self.call(definition, args);
                goals.push(goal);
                result
            }
            _ => bindings[expr.variable()?].clone(),
        }
    }

    /// α of what a value may be, given α of some variables. Any other may be all that its domain has.
    pub fn abstracted(&self, value: &Open, known: &[Option<Value>]) -> Value {
        match self.outermost(value) {
            Open::Label(label) => Grad::Known(*label).into(),
            Open::Type(constructor, parts) => deep(|| {
                Type::new(
                    *constructor,
                    parts
                        .iter()
                        .filter_map(|part| self.abstracted(part, known).into_part()),
                )
            })
            .into(),
            Open::Variable(variable) => {
                known[*variable]
                    .clone()
                    .unwrap_or_else(|| match self.domains[*variable] {
                        Domain::Labels(g) => g.into(),
                        Domain::Types => self.derived.any_type().into(),
                    })
            }
        }
    }
}
