//! Runs a static definition on the shapes of its arguments, leaving their labels symbolic.
//!
//! What remains is a list of tests on labels. Tests that share no label can be enumerated apart,
//! which turns the product of a type's label sets into a sum.

use crate::Derived;
use agt_spec::{
    Constructor, Grad, Label, Lattice, Node, Part, Rules, Type, Value, deep,
    lattice::Operation,
    rules::{Clause, Cond, Expr, Kind, Sort, Target},
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Nodes in one symbolic label.
const FORMULA_NODES: usize = 300;

/// A label computed from the chosen ones.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Formula {
    Chosen(usize),
    Constant(Label),
    Apply(Operation, Rc<[Formula; 2]>),
    Call(usize, Rc<[Shaped]>),
}

/// A value of known shape.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Shaped {
    Label(Formula),
    /// A constructor and its parts, in written order.
    Type(Constructor, Node<Vec<Shaped>>),
}

/// A condition on the chosen labels.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Test {
    Leq(Formula, Formula),
    Eq(Formula, Formula),
    Holds(usize, Rc<[Shaped]>),
    Not(Vec<Test>),
}

/// Why there is no symbolic result.
#[derive(Clone, Copy)]
pub enum Stop {
    /// It is undefined or false whatever the labels.
    Never,
    /// Its shape depends on the labels, or it is too large.
    Tangled,
}

impl Formula {
    /// The same formula over other choices.
    pub fn rename(&self, f: &mut impl FnMut(usize) -> usize) -> Formula {
        match self {
            Formula::Chosen(i) => Formula::Chosen(f(*i)),
            Formula::Constant(_) => self.clone(),
            Formula::Apply(operation, sides) => Formula::Apply(
                *operation,
                Rc::new(sides.each_ref().map(|side| side.rename(f))),
            ),
            Formula::Call(def, args) => {
                Formula::Call(*def, args.iter().map(|arg| arg.rename(f)).collect())
            }
        }
    }

    /// The choices that it mentions.
    pub fn inputs(&self) -> Vec<usize> {
        mentioned(|note| self.rename(&mut |input| note(input)))
    }

    fn size(&self) -> usize {
        match self {
            Formula::Apply(_, sides) => 1 + sides[0].size() + sides[1].size(),
            Formula::Call(_, args) => {
                1 + args
                    .iter()
                    .filter_map(Shaped::formula)
                    .map(Formula::size)
                    .sum::<usize>()
            }
            _ => 1,
        }
    }
}

impl Shaped {
    /// A label or a type, with its labels numbered from `next` on.
    pub fn of(value: &Value, next: &mut usize) -> Shaped {
        let Value::Type(ty) = value else {
            *next += 1;
            return Shaped::Label(Formula::Chosen(*next - 1));
        };
        let parts = deep(|| {
            ty.written()
                .map(|part| Shaped::of(&part.into(), next))
                .collect_vec()
        });
        Shaped::Type(ty.constructor(), parts.into())
    }

    /// The value of this shape whose labels `f` gives, in the order in which they are written.
    pub fn fill(&self, f: &mut impl FnMut(&Formula) -> Option<Grad>) -> Option<Value> {
        match self {
            Shaped::Label(g) => f(g).map(Value::Label),
            Shaped::Type(constructor, parts) => {
                let parts: Vec<Part> = deep(|| {
                    parts
                        .iter()
                        .map(|part| part.fill(f)?.into_part())
                        .collect::<Option<_>>()
                })?;
                Some(Type::new(*constructor, parts).into())
            }
        }
    }

    /// Its formula, if it is a label.
    pub fn formula(&self) -> Option<&Formula> {
        if let Shaped::Label(g) = self {
            Some(g)
        } else {
            None
        }
    }

    fn rename(&self, f: &mut impl FnMut(usize) -> usize) -> Shaped {
        match self {
            Shaped::Label(g) => Shaped::Label(g.rename(f)),
            Shaped::Type(constructor, parts) => Shaped::Type(
                *constructor,
                deep(|| parts.iter().map(|part| part.rename(f)).collect_vec()).into(),
            ),
        }
    }

    fn fits(&self, pattern: &Expr) -> bool {
        match (&pattern.kind, self) {
            (Kind::Build(wanted), Shaped::Type(constructor, parts)) => {
                wanted == constructor
                    && pattern
                        .parts
                        .iter()
                        .zip(parts.iter())
                        .all(|(pattern, part)| part.fits(pattern))
            }
            _ => true,
        }
    }
}

impl Test {
    fn size(&self) -> usize {
        if let Test::Not(tests) = self {
            1 + deep(|| tests.iter().map(Test::size).sum::<usize>())
        } else {
            1
        }
    }

    /// The choices that it mentions.
    pub fn inputs(&self) -> Vec<usize> {
        mentioned(|note| self.rename(&mut |input| note(input)))
    }

    /// The same test over other choices.
    pub fn rename(&self, f: &mut impl FnMut(usize) -> usize) -> Test {
        match self {
            Test::Leq(a, b) => Test::Leq(a.rename(f), b.rename(f)),
            Test::Eq(a, b) => Test::Eq(a.rename(f), b.rename(f)),
            Test::Holds(def, args) => {
                Test::Holds(*def, args.iter().map(|arg| arg.rename(f)).collect())
            }
            Test::Not(tests) => {
                Test::Not(deep(|| tests.iter().map(|test| test.rename(f)).collect()))
            }
        }
    }
}

/// Collects the tests under which calls succeed.
pub struct Unfolder<'a> {
    rules: &'a Rules,
    lattice: &'a Lattice,
    pub tests: Vec<Test>,
    /// How many more calls are unfolded, and tests repeated.
    fuel: usize,
    /// What each call on types came to, so that one that is made twice is unfolded once.
    known: FxHashMap<(usize, Vec<Identity>), Unfolded>,
}

/// An argument, told from others without looking into its parts.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Label(Formula),
    Type(usize),
}

#[derive(Clone)]
struct Unfolded {
    /// They are kept, so that their addresses are not used again.
    _args: Vec<Shaped>,
    result: Result<Option<Shaped>, Stop>,
    tests: Vec<Test>,
}

type Bindings = [Option<Shaped>];

/// A clause that fires if some tests pass.
struct Fired<'c> {
    clause: &'c Clause,
    bindings: Vec<Option<Shaped>>,
    tests: Vec<Test>,
}

impl<'a> Unfolder<'a> {
    pub fn new(derived: &'a Derived, fuel: usize) -> Unfolder<'a> {
        Unfolder {
            rules: derived.rules(),
            lattice: derived.lattice(),
            tests: vec![],
            fuel,
            known: FxHashMap::default(),
        }
    }

    /// A definition on labels as tests on its arguments and a result, if the labels do not choose among its clauses.
    pub fn inline(derived: &Derived, index: usize) -> Option<(Vec<Test>, Option<Formula>)> {
        let (mut unfolder, definition) = (
            Unfolder::new(derived, 1000),
            &derived.rules().definitions()[index],
        );
        let args = (0..definition.args.len())
            .map(|i| Shaped::Label(Formula::Chosen(i)))
            .collect_vec();
        let Fired {
            clause,
            bindings,
            mut tests,
        } = unfolder.only_clause(&definition.clauses, &args).ok()??;
        let result = clause
            .result
            .as_ref()
            .map(|result| formula(&unfolder.eval(result, &bindings)?))
            .transpose()
            .ok()?;
        tests.extend(unfolder.tests);
        Some((tests, result))
    }

    /// The result of a call, or `None` for a predicate.
    pub fn call(&mut self, index: usize, args: &[Shaped]) -> Result<Option<Shaped>, Stop> {
        if !self.rules.repeats_calls() {
            return self.unfold(index, args);
        }
        let identity = |arg: &Shaped| match arg {
            Shaped::Label(g) => Identity::Label(g.clone()),
            Shaped::Type(_, parts) => Identity::Type(parts.address()),
        };
        let key = (index, args.iter().map(identity).collect_vec());
        let unfolded = match self.known.get(&key) {
            Some(known) => known.clone(),
            None => {
                let start = self.tests.len();
                let result = self.unfold(index, args);
                let tests = self.tests.drain(start..).unique().collect();
                self.known
                    .entry(key)
                    .or_insert(Unfolded {
                        _args: args.into(),
                        result,
                        tests,
                    })
                    .clone()
            }
        };
        self.fuel = self
            .fuel
            .checked_sub(unfolded.tests.iter().map(Test::size).sum::<usize>() / 8)
            .ok_or(Stop::Tangled)?;
        self.tests.extend(unfolded.tests);
        unfolded.result
    }

    fn unfold(&mut self, index: usize, args: &[Shaped]) -> Result<Option<Shaped>, Stop> {
        self.fuel = self.fuel.checked_sub(1).ok_or(Stop::Tangled)?;
        let definition = &self.rules.definitions()[index];
        let on_labels = definition.result != Sort::Type && !definition.args.contains(&Sort::Type);
        if !on_labels
            && let Some(Fired {
                clause,
                bindings,
                tests,
            }) = deep(|| self.only_clause(&definition.clauses, args))?
        {
            self.tests.extend(tests);
            return clause
                .result
                .as_ref()
                .map(|result| deep(|| self.eval(result, &bindings)))
                .transpose();
        }
        match definition.result {
            Sort::Truth => self.tests.push(Test::Holds(index, args.into())),
            Sort::Label if on_labels => {
                let result = bounded(Formula::Call(index, args.into()))?;
                // The result must be defined even if it is then dropped.
                self.equal(&result, &result)?;
                return Ok(Some(result));
            }
            _ => return Err(Stop::Tangled),
        }
        Ok(None)
    }

    /// Requires two values to be equal.
    pub fn equal(&mut self, a: &Shaped, b: &Shaped) -> Result<(), Stop> {
        match (a, b) {
            (Shaped::Label(g), Shaped::Label(h)) => self.tests.push(Test::Eq(g.clone(), h.clone())),
            (Shaped::Type(c, left), Shaped::Type(d, right)) if c == d => deep(|| {
                left.iter()
                    .zip(right.iter())
                    .try_for_each(|(a, b)| self.equal(a, b))
            })?,
            _ => return Err(Stop::Never),
        }
        Ok(())
    }

    /// The one clause that can fire on these shapes, or `None` if the labels choose among several.
    fn only_clause<'c>(
        &mut self,
        clauses: &'c [Clause],
        args: &[Shaped],
    ) -> Result<Option<Fired<'c>>, Stop> {
        let mut found = None;
        for clause in clauses.iter().filter(|clause| {
            args.iter()
                .zip(&clause.patterns)
                .all(|(arg, pattern)| arg.fits(pattern))
        }) {
            let mut bindings = vec![None; clause.variables.len()];
            let start = self.tests.len();
            let mut patterns = clause.patterns.iter().zip(args);
            let fires =
                patterns.try_for_each(|(pattern, arg)| self.bind(pattern, arg, &mut bindings));
            let fires = fires.and_then(|()| {
                clause
                    .guard
                    .iter()
                    .try_for_each(|cond| self.require(cond, &bindings))
            });
            let tests = self.tests.split_off(start);
            match fires {
                Err(Stop::Never) => continue,
                Ok(()) if found.is_none() && tests.is_empty() => {
                    return Ok(Some(Fired {
                        clause,
                        bindings,
                        tests,
                    }));
                }
                Ok(()) if found.is_none() => {
                    found = Some(Fired {
                        clause,
                        bindings,
                        tests,
                    })
                }
                _ => return Ok(None),
            }
        }
        found.map(Some).ok_or(Stop::Never)
    }

    fn bind(
        &mut self,
        pattern: &Expr,
        value: &Shaped,
        bindings: &mut Bindings,
    ) -> Result<(), Stop> {
        match (&pattern.kind, pattern.variable(), value) {
            (Kind::Any, ..) => {}
            (_, Some(slot), _) if bindings[slot].is_none() => bindings[slot] = Some(value.clone()),
            (Kind::Build(_), _, Shaped::Type(_, parts)) => {
                pattern
                    .parts
                    .iter()
                    .zip(parts.iter())
                    .try_for_each(|(pattern, part)| self.bind(pattern, part, bindings))?
            }
            _ => self
                .eval(pattern, bindings)
                .and_then(|fixed| self.equal(&fixed, value))?,
        }
        Ok(())
    }

    fn require(&mut self, cond: &Cond, bindings: &Bindings) -> Result<(), Stop> {
        match cond {
            Cond::Leq(a, b) | Cond::Eq(a, b) | Cond::Ne(a, b) | Cond::Bind(a, b) => {
                if let (Cond::Eq(..) | Cond::Ne(..), true) = (cond, self.is_predicate(a)) {
                    return Err(Stop::Tangled);
                }
                let (a, b) = (self.eval(a, bindings)?, self.eval(b, bindings)?);
                match cond {
                    Cond::Leq(..) => self.tests.push(Test::Leq(formula(&a)?, formula(&b)?)),
                    Cond::Ne(..) => self.negate(|this| this.equal(&a, &b))?,
                    _ => self.equal(&a, &b)?,
                }
                Ok(())
            }
            Cond::Holds(call) => self.invoke(call, bindings).map(drop),
            Cond::Not(conds) => self.negate(|this| {
                conds
                    .iter()
                    .try_for_each(|cond| this.require(cond, bindings))
            }),
        }
    }

    fn is_predicate(&self, expr: &Expr) -> bool {
        callee(expr).is_ok_and(|index| self.rules.definitions()[index].result == Sort::Truth)
    }

    fn negate(&mut self, require: impl FnOnce(&mut Self) -> Result<(), Stop>) -> Result<(), Stop> {
        let start = self.tests.len();
        let outcome = require(self);
        let inner = self.tests.split_off(start);
        match outcome {
            Ok(()) => self.tests.push(Test::Not(inner)),
            Err(Stop::Never) => {}
            Err(Stop::Tangled) => return Err(Stop::Tangled),
        }
        Ok(())
    }

    fn invoke(&mut self, call: &Expr, bindings: &Bindings) -> Result<Option<Shaped>, Stop> {
        let args: Vec<Shaped> = call
            .parts
            .iter()
            .map(|part| self.eval(part, bindings))
            .try_collect()?;
        self.call(callee(call)?, &args)
    }

    fn eval(&mut self, expr: &Expr, bindings: &Bindings) -> Result<Shaped, Stop> {
        if let Kind::Call(_) = expr.kind {
            return self.invoke(expr, bindings)?.ok_or(Stop::Tangled);
        }
        let parts: Vec<Shaped> = expr
            .parts
            .iter()
            .map(|part| self.eval(part, bindings))
            .try_collect()?;

        match &expr.kind {
            Kind::Top => bounded(Formula::Constant(
                self.lattice.greatest().ok_or(Stop::Never)?,
            )),
            Kind::Bottom => bounded(Formula::Constant(self.lattice.least().ok_or(Stop::Never)?)),
            Kind::Named(name) => bounded(Formula::Constant(
                self.lattice.label(name).map_err(|_| Stop::Never)?,
            )),
            Kind::Apply(operation) => {
                let result = bounded(Formula::Apply(
                    *operation,
                    Rc::new([formula(&parts[0])?, formula(&parts[1])?]),
                ))?;
                if operation.is_arithmetic() || !self.lattice.is_lattice() {
                    // It must be defined, as the result of a call must.
                    self.equal(&result, &result)?;
                }
                Ok(result)
            }
            Kind::Build(constructor) => Ok(Shaped::Type(*constructor, parts.into())),
            _ => expr
                .variable()
                .and_then(|slot| bindings[slot].clone())
                .ok_or(Stop::Tangled),
        }
    }
}

fn callee(expr: &Expr) -> Result<usize, Stop> {
    match &expr.kind {
        Kind::Call(call) => {
            if let Target::Static(index) = call.target {
                Ok(index)
            } else {
                Err(Stop::Tangled)
            }
        }
        _ => Err(Stop::Tangled),
    }
}

fn bounded(formula: Formula) -> Result<Shaped, Stop> {
    if formula.size() <= FORMULA_NODES {
        Ok(Shaped::Label(formula))
    } else {
        Err(Stop::Tangled)
    }
}

fn formula(label: &Shaped) -> Result<Formula, Stop> {
    label.formula().cloned().ok_or(Stop::Tangled)
}

/// The choices that a renaming visits.
fn mentioned<T>(rename: impl FnOnce(&mut dyn FnMut(usize) -> usize) -> T) -> Vec<usize> {
    let mut inputs = vec![];
    rename(&mut |input| {
        inputs.push(input);
        input
    });
    inputs
}
