//! Runs clauses on one lattice.

use super::{Clause, Cond, Expr, Kind, Operator, Sort, Statics, Target, Variable};
use crate::{
    ByName, Constructor, Grad, Label, Lattice, Part, Spelling, Type, Value, deep, lattice::Element,
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use std::{cell::RefCell, sync::OnceLock};

/// Answers a candidate rule's call to an operator that has no candidate rules.
pub type Fallback<'a> = &'a dyn Fn(&Operator, &[Value]) -> Option<Value>;

type Bindings = SmallVec<[Option<Value>; 8]>;

/// Results of calls that are remembered.
const REMEMBERED: usize = 1 << 18;

/// An argument, told from others without looking into its parts.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Type((Constructor, Grad, usize)),
    Other(Value),
}

struct Remembered {
    /// They are kept, so that their addresses are not used again.
    _args: Vec<Value>,
    result: Option<Value>,
}

/// An evaluator for static definitions, `gamma` clauses and candidate rules.
///
/// As [`ByName`] it gives the static language its predicates and operators.
pub struct Machine<'a> {
    rules: &'a Statics,
    lattice: &'a Lattice,
    spelling: Spelling,
    fallback: Fallback<'a>,
    elements: OnceLock<Vec<Element>>,
    memo: RefCell<FxHashMap<(Target, Vec<Identity>), Remembered>>,
}

impl<'a> Machine<'a> {
    /// An evaluator for the static definitions.
    pub fn new(rules: &'a Statics, lattice: &'a Lattice) -> Machine<'a> {
        Machine::for_candidates(rules, lattice, Spelling::Interval, &|_, _| None)
    }

    /// An evaluator for candidate rules in an abstraction with this spelling.
    pub fn for_candidates(
        rules: &'a Statics,
        lattice: &'a Lattice,
        spelling: Spelling,
        fallback: Fallback<'a>,
    ) -> Machine<'a> {
        Machine {
            rules,
            lattice,
            spelling,
            fallback,
            elements: OnceLock::new(),
            memo: RefCell::default(),
        }
    }

    /// Calls a static definition, by position.
    pub fn call(&self, definition: usize, args: &[Value]) -> Option<Value> {
        let definition = &self.rules.definitions[definition];
        self.first_match(&definition.clauses, &definition.result, args)
            .0
    }

    /// Runs an operator's candidate rules, and says which clause fired.
    pub fn candidate(
        &self,
        operator: &Operator,
        args: &[Value],
    ) -> (Option<Value>, Option<&'a Clause>) {
        self.first_match(self.rules.candidates(operator), &operator.result, args)
    }

    /// For each choice of a `gamma` clause's parameters, its set of labels.
    pub fn sets(&self, gamma: &'a Clause) -> impl Iterator<Item = (Vec<Label>, Vec<Label>)> {
        let choices = itertools::repeat_n(self.lattice.labels(), gamma.patterns.len() - 1)
            .multi_cartesian_product();
        choices.map(move |parameters| {
            let mut args = parameters
                .iter()
                .chain([&Label(0)])
                .map(|&a| Value::Label(Grad::Known(a)))
                .collect_vec();
            let members = self.lattice.labels().filter(|&x| {
                args[parameters.len()] = Grad::Known(x).into();
                self.fire(gamma, &args).is_some()
            });
            let members = members.collect();
            (parameters, members)
        })
    }

    fn first_match(
        &self,
        clauses: &'a [Clause],
        sort: &Sort,
        args: &[Value],
    ) -> (Option<Value>, Option<&'a Clause>) {
        for clause in clauses {
            if let Some(bindings) = self.fire(clause, args) {
                let result = clause
                    .result
                    .as_ref()
                    .map_or(Some(Value::Truth(true)), |expr| self.eval(expr, &bindings));
                return (result, Some(clause));
            }
        }
        ((*sort == Sort::Truth).then_some(Value::Truth(false)), None)
    }

    fn fire(&self, clause: &Clause, args: &[Value]) -> Option<Bindings> {
        let mut bindings: Bindings = smallvec![None; clause.variables.len()];
        let fires = clause
            .patterns
            .iter()
            .zip(args)
            .all(|(pattern, arg)| self.matches(pattern, arg, &mut bindings))
            && clause
                .guard
                .iter()
                .all(|cond| self.holds(cond, &mut bindings));
        fires.then_some(bindings)
    }

    fn matches(&self, pattern: &Expr, value: &Value, bindings: &mut Bindings) -> bool {
        let mut each = |values: &[Value]| {
            pattern
                .parts
                .iter()
                .zip(values)
                .all(|(part, value)| self.matches(part, value, bindings))
        };
        let known = |label: Label| Value::Label(Grad::Known(label));
        match (&pattern.kind, value) {
            (Kind::Any, _) => true,
            (Kind::Name(Variable::Label(slot)), Value::Label(Grad::Known(_)))
            | (Kind::Name(Variable::Gradual(slot) | Variable::Type(slot)), _) => {
                bindings[*slot].get_or_insert_with(|| value.clone()) == value
            }
            (Kind::Top | Kind::Bottom | Kind::Named(_) | Kind::Unknown, _) => {
                self.eval(pattern, bindings).as_ref() == Some(value)
            }
            (Kind::Interval, Value::Label(g)) => g
                .respell(self.lattice, Spelling::Interval)
                .ends(self.lattice)
                .is_some_and(|(a, b)| each(&[known(a), known(b)])),
            (Kind::Build(constructor), Value::Type(ty)) => {
                *constructor == ty.constructor()
                    && pattern
                        .parts
                        .iter()
                        .zip(ty.written())
                        .all(|(pattern, part)| self.matches(pattern, &part.into(), bindings))
            }
            (Kind::Evidence, Value::Evidence(parts)) => each(parts),
            (Kind::Call(call), Value::Label(g)) => {
                let mut spellings = self
                    .elements()
                    .iter()
                    .filter(|element| element.label == *g && element.name == call.name);
                let found = spellings.find_map(|Element { parameters, .. }| {
                    let mut trial = bindings.clone();
                    pattern
                        .parts
                        .iter()
                        .zip(parameters)
                        .all(|(part, &a)| self.matches(part, &known(a), &mut trial))
                        .then_some(trial)
                });
                found.map(|trial| *bindings = trial).is_some()
            }
            _ => false,
        }
    }

    fn holds(&self, cond: &Cond, bindings: &mut Bindings) -> bool {
        let both = |a: &Expr, b: &Expr| self.eval(a, bindings).zip(self.eval(b, bindings));
        match cond {
            Cond::Leq(a, b) => self
                .label(a, bindings)
                .zip(self.label(b, bindings))
                .is_some_and(|(a, b)| self.lattice.leq(a, b)),
            Cond::Eq(a, b) => both(a, b).is_some_and(|(a, b)| a == b),
            Cond::Ne(a, b) => both(a, b).is_some_and(|(a, b)| a != b),
            Cond::Holds(call) => matches!(self.eval(call, bindings), Some(Value::Truth(true))),
            Cond::Bind(pattern, call) => self
                .eval(call, bindings)
                .is_some_and(|value| self.matches(pattern, &value, bindings)),
            Cond::Not(conds) => {
                let mut trial = bindings.clone();
                !conds.iter().all(|cond| self.holds(cond, &mut trial))
            }
        }
    }

    fn label(&self, expr: &Expr, bindings: &Bindings) -> Option<Label> {
        let part = |i: usize| self.label(&expr.parts[i], bindings);
        match expr.kind {
            Kind::Name(Variable::Label(slot)) => {
                if let Some(Value::Label(g)) = bindings[slot] {
                    g.known()
                } else {
                    None
                }
            }
            Kind::Named(ref name) => self.lattice.label(name).ok(),
            Kind::Top => self.lattice.greatest(),
            Kind::Bottom => self.lattice.least(),
            Kind::Apply(operation) => self.lattice.apply(operation, part(0)?, part(1)?),
            Kind::Call(_) => self.eval(expr, bindings)?.into_label()?.known(),
            _ => None,
        }
    }

    fn eval(&self, expr: &Expr, bindings: &Bindings) -> Option<Value> {
        let parts = || expr.parts.iter().map(|part| self.eval(part, bindings));
        Some(match &expr.kind {
            Kind::Name(variable) => bindings[variable.slot()].clone()?,
            Kind::LabelOf => return None,
            Kind::Any | Kind::Named(_) | Kind::Top | Kind::Bottom | Kind::Apply(_) => {
                Grad::Known(self.label(expr, bindings)?).into()
            }
            Kind::Unknown => Grad::unknown(self.lattice).into(),
            Kind::Interval => {
                let (low, high) = (
                    self.label(&expr.parts[0], bindings)?,
                    self.label(&expr.parts[1], bindings)?,
                );
                self.lattice
                    .leq(low, high)
                    .then(|| {
                        Grad::between(self.lattice, low, high).respell(self.lattice, self.spelling)
                    })?
                    .into()
            }
            Kind::Build(constructor) => Type::new(
                *constructor,
                parts()
                    .map(|part| part?.into_part())
                    .collect::<Option<SmallVec<[Part; 4]>>>()?,
            )
            .into(),
            Kind::Evidence => Value::Evidence(parts().collect::<Option<_>>()?),
            Kind::Call(call) => {
                let args: SmallVec<[Value; 3]> = parts().collect::<Option<_>>()?;
                deep(|| self.invoke_once(&call.name, call.target, &args))?
            }
        })
    }

    /// Makes a call on deep types at most once, if the rules may repeat it.
    fn invoke_once(&self, name: &str, target: Target, args: &[Value]) -> Option<Value> {
        let parts = || args.iter().flat_map(Value::parts);
        if !self.rules.repeats_calls()
            || !parts().any(|part| matches!(part, Value::Type(ty) if ty.compounds() > 2))
        {
            return self.invoke(name, target, args);
        }
        let identity = |part: &Value| {
            if let Value::Type(ty) = part {
                Identity::Type(ty.identity())
            } else {
                Identity::Other(part.clone())
            }
        };
        let key = (target, parts().map(identity).collect_vec());
        if let Some(known) = self.memo.borrow().get(&key) {
            return known.result.clone();
        }
        let result = self.invoke(name, target, args);
        let mut memo = self.memo.borrow_mut();
        if memo.len() == REMEMBERED {
            memo.clear();
        }
        memo.insert(
            key,
            Remembered {
                _args: args.into(),
                result: result.clone(),
            },
        );
        result
    }

    fn invoke(&self, name: &str, target: Target, args: &[Value]) -> Option<Value> {
        match target {
            Target::Static(definition) => self.call(definition, args),
            Target::Gradual(index) if self.rules.candidates[index].is_empty() => {
                (self.fallback)(&self.rules.operators[index], args)
            }
            Target::Gradual(index) => self.candidate(&self.rules.operators[index], args).0,
            Target::Element | Target::Unresolved => {
                let given = |parameters: &[Label]| {
                    parameters
                        .iter()
                        .map(|&a| Grad::Known(a))
                        .eq(Value::labels_of(args))
                };
                self.elements()
                    .iter()
                    .find(|element| element.name == name && given(&element.parameters))
                    .map(|element| element.label.into())
            }
        }
    }

    /// Each gradual label that a `gamma` clause gives, once for each choice of parameters that gives it.
    pub fn elements_of(&self, gamma: &'a Clause) -> impl Iterator<Item = Element> {
        self.sets(gamma).filter_map(|(parameters, members)| {
            let label = Grad::of_members(self.lattice, &members, self.spelling).ok()?;
            Some(Element {
                name: gamma.name.clone(),
                parameters,
                label,
            })
        })
    }

    fn elements(&self) -> &[Element] {
        self.elements.get_or_init(|| {
            self.rules
                .gammas
                .iter()
                .flat_map(|gamma| self.elements_of(gamma))
                .collect()
        })
    }
}

impl ByName for Machine<'_> {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        self.call(
            self.rules
                .definitions
                .iter()
                .position(|def| def.name == name)?,
            args,
        )
    }
}
