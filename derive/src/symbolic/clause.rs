//! One clause on open values: when it fires, and what it gives.

use super::{Atom, Choices, Goal, Open, Relation};
use agt_spec::rules::{Clause, Cond, Expr, Kind};

/// A clause whose patterns have the shapes of some arguments.
pub struct Fitting {
    /// When it fires.
    pub guard: Vec<Goal>,
    /// When its result is defined.
    pub definedness: Vec<Goal>,
    /// That result. A predicate has none.
    pub result: Option<Open>,
}

/// A clause that is being run.
struct Running<'c, 'a> {
    choices: &'c mut Choices<'a>,
    /// The values of its variables.
    bindings: Vec<Option<Open>>,
    /// What has been asked so far.
    goals: Vec<Goal>,
    /// The first variable that a pattern wants the constructor of.
    awaited: Option<usize>,
}

impl Choices<'_> {
    /// A clause on some arguments, unless their shapes rule it out. If that depends on a variable,
    /// the error is its number.
    pub fn fit(&mut self, clause: &Clause, args: &[Open]) -> Result<Option<Fitting>, usize> {
        let mut running = Running {
            choices: self,
            bindings: vec![None; clause.variables.len()],
            goals: vec![],
            awaited: None,
        };
        if !running.bind_all(&clause.patterns, args) {
            return Ok(None);
        }
        running.awaited.map_or(Ok(()), Err)?;
        clause.guard.iter().for_each(|cond| running.require(cond));
        let guard = std::mem::take(&mut running.goals);
        let result = clause.result.as_ref().and_then(|own| running.value_of(own));
        Ok(Some(Fitting {
            guard,
            definedness: running.goals,
            result,
        }))
    }
}

impl Running<'_, '_> {
    /// Binds the variables of some patterns, and says whether the values may match them.
    fn bind_all(&mut self, patterns: &[Expr], values: &[Open]) -> bool {
        let mut pairs = patterns.iter().zip(values);
        pairs.all(|(pattern, value)| self.bind(pattern, value))
    }

    fn bind(&mut self, pattern: &Expr, value: &Open) -> bool {
        match (&pattern.kind, self.choices.outermost(value).clone()) {
            (Kind::Any, _) => {}
            (Kind::Name(variable), value) if self.bindings[variable.slot()].is_none() => {
                self.bindings[variable.slot()] = Some(value)
            }
            (Kind::Build(wanted), Open::Type(own, parts)) if *wanted == own => {
                return self.bind_all(&pattern.parts, &parts);
            }
            (Kind::Build(_), Open::Variable(variable)) => _ = self.awaited.get_or_insert(variable),
            (Kind::Build(_), _) => return false,
            (_, value) => {
                let fixed = self.value_of(pattern);
                self.goals
                    .extend(fixed.map(|fixed| Goal::equal(fixed, value)));
            }
        }
        true
    }

    /// Asks that a condition holds.
    fn require(&mut self, cond: &Cond) {
        let goal = match cond {
            Cond::Holds(call) => {
                self.value_of(call);
                return;
            }
            Cond::Not(conds) => {
                let start = self.goals.len();
                conds.iter().for_each(|cond| self.require(cond));
                Goal::Not(self.goals.split_off(start))
            }
            Cond::Leq(a, b) => self.compare(Relation::Leq, a, b),
            Cond::Eq(a, b) | Cond::Bind(a, b) => self.compare(Relation::Eq, a, b),
            Cond::Ne(a, b) => Goal::Not(vec![self.compare(Relation::Eq, a, b)]),
        };
        self.goals.push(goal);
    }

    /// Asks that two expressions are defined, and gives the goal that they are related.
    fn compare(&mut self, relation: Relation, a: &Expr, b: &Expr) -> Goal {
        // A predicate has no value, and is the goal that was asked last.
        let mut side = |side: &Expr| self.value_of(side).ok_or_else(|| self.goals.pop());
        match [side(a), side(b)] {
            [Ok(a), Ok(b)] => Goal::relating(relation, a, b),
            // Two predicates are equal if neither holds without the other.
            sides => {
                let [p, q] = sides.map(|side| Vec::from_iter(side.err().flatten()));
                let implies =
                    |p: &[Goal], q: &[Goal]| Goal::Not([p, &[Goal::Not(q.into())]].concat());
                Goal::Not(vec![Goal::Not(vec![implies(&p, &q), implies(&q, &p)])])
            }
        }
    }

    /// Asks that an expression is defined, or that it holds, and gives its value if it has one.
    fn value_of(&mut self, expr: &Expr) -> Option<Open> {
        let lattice = self.choices.derived.lattice();
        let args = expr.parts.iter().map(|part| self.value_of(part));
        let args: Vec<Open> = args.collect::<Option<_>>()?;
        let constant = match &expr.kind {
            Kind::Top => lattice.greatest(),
            Kind::Bottom => lattice.least(),
            Kind::Named(name) => lattice.label(name).ok(),
            Kind::Build(constructor) => return Some(Open::Type(*constructor, args.into())),
            Kind::Apply(operation) => {
                let atom = Atom {
                    relation: Relation::Apply(*operation),
                    args,
                    result: Some(self.choices.any_label()),
                };
                return self.ask(atom);
            }
            Kind::Call(_) => {
                let atom = self.choices.call(expr.callee()?, args);
                return self.ask(atom);
            }
            _ => return self.bindings[expr.variable()?].clone(),
        };
        // The order may have no such label, and then whatever needs it is false or undefined.
        Some(constant.map_or_else(|| self.undefined(), Open::Label))
    }

    fn ask(&mut self, atom: Atom) -> Option<Open> {
        let result = atom.result.clone();
        self.goals.push(Goal::Holds(atom));
        result
    }

    fn undefined(&mut self) -> Open {
        self.goals.push(Goal::FALSE);
        self.choices.any_label()
    }
}
