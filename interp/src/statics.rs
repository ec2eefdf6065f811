//! The evaluator of the static languages (Figure 2), in big steps. It has labels, and no evidence.

use crate::{NoAnswer, PENDING};
use agt_spec::{Arg, Grad, Label, Lattice, Name, Outcome, Scope, Term, deep, limits};

/// A value with its label.
#[derive(Clone)]
struct Value<'t> {
    simple: Simple<'t>,
    label: Label,
}

#[derive(Clone)]
enum Simple<'t> {
    Bool(bool),
    Unit,
    Cell(usize),
    Closure(&'t Name, &'t Term, Variables<'t>),
}

type Variables<'t> = Scope<(&'t Name, Value<'t>)>;

struct Evaluator<'a, 't> {
    lattice: &'a Lattice,
    store: Vec<Value<'t>>,
    fuel: u64,
    depth: usize,
}

/// The outcome of a closed, static term, and the label of its value.
pub(crate) fn evaluate(
    lattice: &Lattice,
    term: &Term,
    fuel: u64,
) -> Result<(Outcome, Label), NoAnswer> {
    let mut evaluator = Evaluator {
        lattice,
        store: vec![],
        fuel,
        depth: 0,
    };
    let Value { simple, label } = evaluator.eval(term, &Scope::EMPTY, lattice.bottom())?;
    let outcome = match simple {
        Simple::Bool(truth) => Outcome::Value(if truth { "true" } else { "false" }),
        Simple::Unit => Outcome::Value("unit"),
        Simple::Cell(_) => Outcome::REFERENCE,
        Simple::Closure(..) => Outcome::FUNCTION,
    };
    Ok((outcome, label))
}

impl Value<'_> {
    fn truth(&self) -> Result<bool, NoAnswer> {
        match self.simple {
            Simple::Bool(truth) => Ok(truth),
            _ => Err(NoAnswer::Stuck),
        }
    }

    fn cell(&self) -> Result<usize, NoAnswer> {
        match self.simple {
            Simple::Cell(number) => Ok(number),
            _ => Err(NoAnswer::Stuck),
        }
    }
}

impl<'t> Evaluator<'_, 't> {
    fn eval(
        &mut self,
        term: &'t Term,
        variables: &Variables<'t>,
        pc: Label,
    ) -> Result<Value<'t>, NoAnswer> {
        self.spend(1)?;
        if self.depth == PENDING {
            return Err(NoAnswer::PastTheLimit);
        }
        self.depth += 1;
        let value = deep(|| self.rule(term, variables, pc))?;
        self.depth -= 1;
        Ok(value)
    }

    fn rule(
        &mut self,
        term: &'t Term,
        variables: &Variables<'t>,
        pc: Label,
    ) -> Result<Value<'t>, NoAnswer> {
        use Arg::{Label, Name, Term as Sub};
        let lattice = self.lattice;
        let made = |simple: Simple<'t>, label| Ok(Value { simple, label });
        let mut eval = |term: &'t Term| self.eval(term, variables, pc);
        match (term.form().name(), term.args()) {
            ("var", [Name(x)]) => {
                let found = variables.values().find(|(name, _)| *name == x);
                found.map(|(_, value)| value.clone()).ok_or(NoAnswer::Stuck)
            }
            ("true", [Label(Grad::Known(a))]) => made(Simple::Bool(true), *a),
            ("false", [Label(Grad::Known(a))]) => made(Simple::Bool(false), *a),
            ("unit", [Label(Grad::Known(a))]) => made(Simple::Unit, *a),
            ("fun", [Label(Grad::Known(a)), .., Name(x), _, Sub(body)]) => {
                made(Simple::Closure(x, body, variables.clone()), *a)
            }
            (operator @ ("and" | "or" | "implies"), [Sub(t1), Sub(t2)]) => {
                let (left, right) = (eval(t1)?, eval(t2)?);
                let truth = match operator {
                    "and" => left.truth()? & right.truth()?,
                    "or" => left.truth()? | right.truth()?,
                    _ => !left.truth()? | right.truth()?,
                };
                made(Simple::Bool(truth), lattice.join(left.label, right.label))
            }
            ("app", [Sub(t1), Sub(t2)]) => {
                let (function, argument) = (eval(t1)?, eval(t2)?);
                let Simple::Closure(x, body, captured) = function.simple else {
                    return Err(NoAnswer::Stuck);
                };
                self.decided_by(function.label, body, &captured.with((x, argument)), pc)
            }
            ("if", [Sub(t), Sub(t1), Sub(t2)]) => {
                let guard = eval(t)?;
                self.decided_by(
                    guard.label,
                    if guard.truth()? { t1 } else { t2 },
                    variables,
                    pc,
                )
            }
            ("::", [Sub(t), _]) => eval(t),
            ("let", [Name(x), _, Sub(t1), Sub(t2)]) => {
                let bound = eval(t1)?;
                self.eval(t2, &variables.with((x, bound)), pc)
            }
            (";", [Sub(t1), Sub(t2)]) => eval(t1).and_then(|_| eval(t2)),
            ("ref", [_, Sub(t)]) => {
                let value = eval(t)?;
                self.spend(limits::CELL_FUEL)?;
                self.store.push(self.stamped(value, pc));
                made(Simple::Cell(self.store.len() - 1), lattice.bottom())
            }
            ("!", [Sub(t)]) => {
                let reference = eval(t)?;
                Ok(self.stamped(self.store[reference.cell()?].clone(), reference.label))
            }
            (":=", [Sub(t1), Sub(t2)]) => {
                let (reference, value) = (eval(t1)?, eval(t2)?);
                self.store[reference.cell()?] =
                    self.stamped(value, lattice.join(pc, reference.label));
                made(Simple::Unit, lattice.bottom())
            }
            _ => Err(NoAnswer::Stuck),
        }
    }

    /// A term that a value at some label has chosen. It runs under that label, and its result takes it on.
    fn decided_by(
        &mut self,
        label: Label,
        term: &'t Term,
        variables: &Variables<'t>,
        pc: Label,
    ) -> Result<Value<'t>, NoAnswer> {
        let value = self.eval(term, variables, self.lattice.join(pc, label))?;
        Ok(self.stamped(value, label))
    }

    fn stamped(&self, value: Value<'t>, label: Label) -> Value<'t> {
        Value {
            label: self.lattice.join(value.label, label),
            ..value
        }
    }

    fn spend(&mut self, steps: u64) -> Result<(), NoAnswer> {
        self.fuel = self.fuel.checked_sub(steps).ok_or(NoAnswer::PastTheLimit)?;
        Ok(())
    }
}
