//! The values that are put for a secret variable, and the programs that they are put into.

use super::{MANY_LABELS, search::FUEL};
use crate::{Model, Semantics};
use agt_interp::{Halt, Interpreter, Intrinsic, Outcome, sec};
use agt_spec::{Arrow, Evidence, Form, Grad, Language, Node, Reference, Span, Term, Type};
use itertools::{Itertools, iproduct};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::{Arc, PoisonError, RwLock};

/// Labels whose ascriptions are chained to find values.
const CHAINED_LABELS: usize = 12;

/// A closed term that gives a value.
pub(super) struct Input {
    pub term: Term,
    /// In the gradual `sec` it is elaborated once, since it is used in every program.
    operand: Option<Node<sec::Cast>>,
}

/// The inputs of each type.
pub(super) struct Inputs {
    by_type: RwLock<FxHashMap<Type, Arc<[Input]>>>,
    gradual_sec: Option<sec::Gradual>,
}

/// What tells a closed term's value from another of the same bare value: its evidence, or `None` if it fails.
fn evidence_of(interpreter: Interpreter, term: &Term) -> Option<Option<Evidence>> {
    Some(
        interpreter
            .observe(&interpreter.judge(&[], term).ok()?, FUEL)
            .ok()?
            .evidence,
    )
}

impl Inputs {
    pub fn new(model: &Model) -> Inputs {
        let gradual_sec = match (model.rules().language(), model.semantics()) {
            (Language::Sec, Semantics::Paper) => Some(sec::Gradual::Printed),
            (Language::Sec, Semantics::Protected(_)) => Some(sec::Gradual::Protected),
            _ => None,
        };
        Inputs {
            by_type: RwLock::default(),
            gradual_sec,
        }
    }

    /// A closed term's type, and in the gradual `sec` the term as an operand.
    fn prepare(
        &self,
        interpreter: Interpreter,
        term: &Term,
    ) -> Option<(Type, Option<Node<sec::Cast>>)> {
        let derivation = interpreter.judge(&[], term).ok()?;
        let intrinsic = self
            .gradual_sec
            .and_then(|gradual| gradual.elaborate(interpreter.basis, &derivation).ok());
        let operand = intrinsic.and_then(|term| {
            sec::Cast::new(interpreter.basis, term, &derivation.ty, Span::default()).ok()
        });
        Some((derivation.ty, operand.map(Node::from)))
    }

    pub fn of(&self, interpreter: Interpreter, ty: &Type) -> Arc<[Input]> {
        if let Some(known) = self
            .by_type
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(ty)
        {
            return known.clone();
        }
        let terms = match (ty.as_arrow(), ty.as_reference(), ty.as_boolean()) {
            (Some(arrow), ..) => of_type(interpreter, ty, self.functions(interpreter, arrow)),
            (_, Some(Reference { contents, .. }), _) => {
                let held = self.of(interpreter, contents);
                of_type(
                    interpreter,
                    ty,
                    held.iter()
                        .take(4)
                        .map(|input| input.term.clone().alloc(contents.clone()))
                        .collect(),
                )
            }
            (.., Some(label)) => booleans(interpreter, label),
            _ => vec![Term::unit(ty.label())],
        };
        let input = |term: Term| Input {
            operand: self
                .prepare(interpreter, &term)
                .and_then(|(_, operand)| operand),
            term,
        };
        let inputs: Arc<[Input]> = terms.into_iter().map(input).collect();
        self.by_type
            .write()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(ty.clone(), inputs.clone());
        inputs
    }

    /// Two constant functions and the identity, under the type's own label, the bottom and `?`.
    fn functions(
        &self,
        interpreter: Interpreter,
        Arrow {
            domain,
            pc,
            label,
            codomain,
        }: Arrow,
    ) -> Vec<Term> {
        let (lattice, results) = (interpreter.lattice(), self.of(interpreter, codomain));
        let bodies = results
            .iter()
            .take(2)
            .map(|input| input.term.clone())
            .chain([Term::var("y")])
            .collect_vec();
        let labels = [label, Grad::Known(lattice.bottom()), Grad::unknown(lattice)]
            .into_iter()
            .unique();
        iproduct!(labels, bodies)
            .map(|(g, body)| Term::procedure(g, pc, "y", domain.clone(), body))
            .collect()
    }

    /// A term whose free variable `x` has a type, if it is well typed.
    pub fn open<'a>(
        &self,
        interpreter: Interpreter<'a>,
        secret: &Type,
        body: &Term,
    ) -> Option<Open<'a>> {
        let (result, function) = if interpreter.language() == Language::Sec {
            let function = Term::fun(
                Grad::Known(interpreter.lattice().bottom()),
                "x",
                secret.clone(),
                body.clone(),
            );
            let (ty, operand) = self.prepare(interpreter, &function)?;
            (
                ty.as_arrow()?.codomain.clone(),
                self.gradual_sec.zip(operand),
            )
        } else {
            (
                interpreter.judge(&[("x", secret.clone())], body).ok()?.ty,
                None,
            )
        };
        Some(Open {
            interpreter,
            secret: secret.clone(),
            body: body.clone(),
            result,
            function,
        })
    }
}

/// Those of some terms that can be given a type and then give a value, each with that very type.
fn of_type(interpreter: Interpreter, ty: &Type, terms: Vec<Term>) -> Vec<Term> {
    let exact = terms.into_iter().filter_map(|term| {
        Some(if interpreter.type_of(&term)? == *ty {
            term
        } else {
            term.ascribe(ty.clone())
        })
    });
    exact
        .filter(|term| evidence_of(interpreter, term).is_some())
        .collect()
}

/// Both booleans with each piece of evidence that a chain of ascriptions can give them at a label.
fn booleans(interpreter: Interpreter, label: Grad) -> Vec<Term> {
    let lattice = interpreter.lattice();
    // Of many labels, only a few below this one are worth a chain.
    let below = label.known().into_iter().flat_map(|own| {
        lattice.neighbours(false)[own.index()]
            .iter()
            .copied()
            .take(1)
    });
    let others = if lattice.size() <= MANY_LABELS {
        lattice.labels().collect_vec()
    } else {
        below.chain([lattice.bottom(), lattice.top()]).collect()
    };
    let labels = [label, Grad::unknown(lattice)]
        .into_iter()
        .chain(others.into_iter().map(Grad::Known))
        .unique()
        .take(CHAINED_LABELS)
        .collect_vec();
    let (mut seen, mut found) = (FxHashSet::default(), vec![]);
    let mut frontier = labels
        .iter()
        .map(|&g| (Term::boolean(true, g), g))
        .collect_vec();
    while !frontier.is_empty() {
        frontier.retain(|(term, g)| {
            let bare = Evidence::from((Type::boolean(*g), Type::boolean(*g)));
            evidence_of(interpreter, term)
                .is_some_and(|evidence| seen.insert((evidence.unwrap_or(bare), *g)))
        });
        found.extend(
            frontier
                .iter()
                .filter(|(_, g)| *g == label)
                .map(|(term, _)| term.clone()),
        );
        frontier = iproduct!(&frontier, &labels)
            .map(|((term, _), &g)| (term.clone().ascribe(Type::boolean(g)), g))
            .collect();
    }
    found
        .into_iter()
        .flat_map(|term| [term.clone(), negated(&term)])
        .collect()
}

fn negated(term: &Term) -> Term {
    if let Form::Bool(b, g) = term.form {
        Term::boolean(!b, g)
    } else {
        term.map_children(&mut |_, child| negated(child))
    }
}

/// A term with a free variable `x`, ready to be run on many inputs.
pub(super) struct Open<'a> {
    interpreter: Interpreter<'a>,
    secret: Type,
    body: Term,
    /// Its type.
    pub result: Type,
    function: Option<(sec::Gradual, Node<sec::Cast>)>,
}

impl Open<'_> {
    /// `(fun (x : S) => t) v`, or with references `let x : S = v in t`.
    pub fn program(&self, value: &Term) -> Term {
        let (secret, body, bottom) = (
            self.secret.clone(),
            self.body.clone(),
            Grad::Known(self.interpreter.lattice().bottom()),
        );
        match self.interpreter.language() {
            Language::Sec => Term::fun(bottom, "x", secret, body).apply(value.clone()),
            Language::Ref => Term::bind("x", Some(secret), value.clone(), body),
        }
    }

    /// The outcome of its program on an input, if it has one.
    pub fn outcome(&self, input: &Input) -> Option<Outcome> {
        let Some(((gradual, function), value)) = self.function.as_ref().zip(input.operand.as_ref())
        else {
            return self
                .interpreter
                .run(&self.program(&input.term), FUEL)
                .outcome();
        };
        let call = Intrinsic::assemble(
            sec::Form::App,
            self.result.clone(),
            [function, value].into_iter().cloned().collect(),
            None,
        );
        match gradual.evaluate(self.interpreter.basis, &call, FUEL) {
            Ok(value) => Some(value.outcome),
            Err(halt) => matches!(halt, Halt::Trap(_)).then_some(Outcome::Error),
        }
    }
}
