//! Noninterference (Section 4), and the logical relation behind it (Figure 6).

use super::{
    Exhibit, Searched, Subject,
    search::{FUEL, Space, programs},
};
use agt_interp::{Gradual, Halt, Intrinsic, Language, Outcome, Reducer, Shape};
use agt_spec::{Evidence, Grad, Label, Span, Term, Type, limits::counted};
use itertools::{Itertools, iproduct};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::{Arc, PoisonError, RwLock};

/// Labels whose ascriptions are chained to find values.
const CHAINED_LABELS: usize = 12;

/// Closed values of one type, each with its intrinsic term in the gradual language.
type Inputs = Arc<[(Term, Option<Intrinsic>)]>;

/// The values that are put for a variable, by type.
#[derive(Default)]
struct Values(RwLock<FxHashMap<Type, Inputs>>);

fn elaborate(language: Language, term: &Term) -> Option<Intrinsic> {
    let Language::Gradual(gradual) = language else { return None };
    gradual.elaborate(&language.derive(&[], term).ok()?).ok()
}

/// What tells a closed term's value from another of the same bare value: its evidence, or `None` if it fails.
fn evidence_of(language: Language, term: &Term) -> Option<Option<Evidence>> {
    let Language::Gradual(gradual) = &language else { return language.derive(&[], term).ok().map(|_| None) };
    let mut reducer = Reducer::new(gradual, elaborate(language, term)?, FUEL);
    while reducer.step().ok()?.is_some() {}
    Some(reducer.term()?.shape.casts().first().map(|cast| cast.witness.evidence.clone()))
}

impl Values {
    fn of(&self, language: Language, ty: &Type) -> Inputs {
        if let Some(known) = self.0.read().unwrap_or_else(PoisonError::into_inner).get(ty) {
            return known.clone();
        }
        let terms = if let Type::Fun(domain, g, codomain) = ty {
            self.functions(language, ty, domain, *g, codomain)
        } else {
            booleans(language, ty)
        };
        let inputs: Inputs = terms
            .into_iter()
            .map(|term| (elaborate(language, &term), term))
            .map(|(intrinsic, term)| (term, intrinsic))
            .collect();
        self.0.write().unwrap_or_else(PoisonError::into_inner).insert(ty.clone(), inputs.clone());
        inputs
    }

    /// Two constant functions and the identity, under the type's own label, the bottom and `?`.
    fn functions(&self, language: Language, ty: &Type, domain: &Type, g: Grad, codomain: &Type) -> Vec<Term> {
        let lattice = language.lattice();
        let bodies = self
            .of(language, codomain)
            .iter()
            .take(2)
            .map(|(term, _)| term.clone())
            .chain([Term::var("y")])
            .collect_vec();
        let labels = [g, Grad::Known(lattice.bottom()), Grad::unknown(lattice)].into_iter().unique();
        let functions = iproduct!(labels, bodies).filter_map(|(g, body)| {
            let function = Term::fun(g, "y", domain.clone(), body);
            let exact = language.derive(&[], &function).ok()?.root().ty == *ty;
            Some(if exact { function } else { function.ascribe(ty.clone()) })
        });
        functions.filter(|term| evidence_of(language, term).is_some()).collect()
    }
}

/// Both booleans with each piece of evidence that a chain of ascriptions can give them at a type.
fn booleans(language: Language, ty: &Type) -> Vec<Term> {
    let lattice = language.lattice();
    let labels = std::iter::once(ty.label())
        .chain(lattice.flat_labels().into_iter().rev().take(1))
        .chain(lattice.labels().map(Grad::Known));
    let labels = labels.unique().take(CHAINED_LABELS).collect_vec();
    let (mut seen, mut found) = (FxHashSet::default(), vec![]);
    let mut frontier = labels.iter().map(|&g| (Term::boolean(true, g), g)).collect_vec();
    while !frontier.is_empty() {
        frontier.retain(|(term, g)| {
            evidence_of(language, term).is_some_and(|evidence| {
                seen.insert((evidence.unwrap_or((Type::Bool(*g), Type::Bool(*g))), *g))
            })
        });
        found.extend(frontier.iter().filter(|(_, g)| *g == ty.label()).map(|(term, _)| term.clone()));
        frontier = iproduct!(&frontier, &labels)
            .map(|((term, _), &g)| (term.clone().ascribe(Type::Bool(g)), g))
            .collect();
    }
    found.into_iter().flat_map(|term| [term.clone(), negated(&term)]).collect()
}

fn negated(term: &Term) -> Term {
    if let agt_spec::Form::Bool(b, g) = term.form {
        Term::boolean(!b, g)
    } else {
        term.map_children(&mut |_, child| negated(child))
    }
}

/// `fun (x : S) => t`, ready to be applied to many values.
struct Function<'a> {
    language: Language<'a>,
    source: Term,
    result: Type,
    intrinsic: Option<Intrinsic>,
}

impl<'a> Function<'a> {
    fn new(language: Language<'a>, secret: &Type, body: &Term) -> Option<Function<'a>> {
        let source = Term::fun(Grad::Known(language.lattice().bottom()), "x", secret.clone(), body.clone());
        let derivation = language.derive(&[], &source).ok()?;
        let Type::Fun(.., result) = derivation.root().ty.clone() else { return None };
        let intrinsic = if let Language::Gradual(gradual) = language {
            gradual.elaborate(&derivation).ok()
        } else {
            None
        };
        Some(Function { language, result: (*result).clone(), intrinsic, source })
    }

    fn program(&self, value: &Term) -> Term {
        self.source.clone().apply(value.clone())
    }

    /// The outcome of its program on each input, if it has one.
    fn outcomes(&self, inputs: &Inputs) -> Vec<Option<Outcome>> {
        let operand = |gradual: &Gradual, term: &Intrinsic| {
            gradual.cast(term.clone(), &term.ty, Span::default()).ok().map(agt_spec::Node::from)
        };
        let function = if let (Language::Gradual(gradual), Some(function)) = (&self.language, &self.intrinsic)
        {
            operand(gradual, function)
        } else {
            None
        };
        let outcome =
            |(source, intrinsic): &(Term, Option<Intrinsic>)| match (&self.language, &function, intrinsic) {
                (Language::Gradual(gradual), Some(function), Some(value)) => gradual
                    .evaluate(
                        &Intrinsic::new(
                            Shape::App([function.clone(), operand(gradual, value)?]),
                            self.result.clone(),
                        ),
                        FUEL,
                    )
                    .map_or_else(|halt| matches!(halt, Halt::Trap(_)).then_some(Outcome::Error), Some),
                _ => self.language.run(&self.program(source), FUEL).outcome(),
            };
        inputs.iter().map(outcome).collect()
    }
}

const VALUES: &str =
    "inputs are booleans under any chain of ascriptions, and constant and identity functions";

pub(super) fn noninterference(subject: &Subject) -> Searched {
    let (lattice, values) = (subject.lattice(), Values::default());
    let hidden = |secret: &Type, result: &Type| match (secret.label(), result) {
        (Grad::Known(high), Type::Bool(Grad::Known(low))) => !lattice.leq(high, *low),
        _ => false,
    };
    let space = Space { open: Some(&hidden), arrows: 0, ..Space::closed(&subject.model) };
    let (tally, bounds) = programs(subject, space, &|languages, secret, term, tally| {
        let function = secret.and_then(|secret| {
            Function::new(languages.subject, secret, term).filter(|function| hidden(secret, &function.result))
        });
        let Some((secret, function)) = secret.zip(function) else { return };
        let inputs = values.of(languages.subject, secret);
        let outcomes = function.outcomes(&inputs);
        for ((input, _), _) in inputs.iter().zip(&outcomes).filter(|(_, outcome)| outcome.is_none()) {
            let program = function.program(input);
            tally.unless_stuck(&program, &languages.subject.run(&program, FUEL));
        }
        // A case is a pair of inputs.
        let pairs = |n: usize| (n * n.saturating_sub(1) / 2) as u64;
        tally.checked += pairs(outcomes.len());
        tally.nonvacuous += pairs(outcomes.iter().flatten().filter(|outcome| outcome.is_value()).count());
        let giving = |wanted: Outcome| outcomes.iter().position(|outcome| *outcome == Some(wanted));
        if let Some((yes, no)) = giving(Outcome::True).zip(giving(Outcome::False)) {
            let (high, low) = (lattice.brief(&secret.label()), lattice.brief(&function.result.label()));
            let why = format!(
                "the first gives true and the second false, at label {low}, though they differ only in an \
                 input at {high}"
            );
            tally.fail(Exhibit::Programs([yes, no].map(|i| function.program(&inputs[i].0)).into()), why);
        }
    })?;
    Ok((tally, format!("{bounds}; {VALUES}")))
}

/// The paper's relation for one observer, with the arguments of functions bounded.
struct Relation<'a> {
    language: Language<'a>,
    values: &'a Values,
    observer: Label,
}

/// Observers on one lattice.
const OBSERVERS: usize = 8;
/// Pairs of inputs for the variable, and for a function's argument.
const RELATED_PAIRS: [usize; 2] = [6, 3];

impl Relation<'_> {
    fn sees(&self, ty: &Type) -> bool {
        self.language.relations().subtype(&Type::Bool(ty.label()), &Type::Bool(Grad::Known(self.observer)))
    }

    /// Some related pairs of values. Those that differ come first.
    fn pairs(&self, ty: &Type, limit: usize) -> Vec<(Term, Term)> {
        let inputs = self.values.of(self.language, ty);
        let distinct = inputs
            .iter()
            .take(6)
            .tuple_combinations()
            .chain(inputs.iter().take(2).map(|input| (input, input)));
        distinct
            .filter(|(a, b)| self.unrelated(&a.0, &b.0, ty).flatten().is_none())
            .take(limit)
            .map(|(a, b)| (a.0.clone(), b.0.clone()))
            .collect()
    }

    /// `None` unless both give values. Then two programs that show them unrelated, if there are any.
    fn unrelated(&self, first: &Term, second: &Term, ty: &Type) -> Option<Option<[Term; 2]>> {
        let value =
            |term: &Term| self.language.run(term, FUEL).outcome().filter(|outcome| outcome.is_value());
        let (a, b) = (value(first)?, value(second)?);
        Some(match ty {
            _ if !self.sees(ty) => None,
            Type::Bool(_) => (a != b).then(|| [first.clone(), second.clone()]),
            Type::Fun(domain, g, codomain) => {
                let result = self.language.relations().stamp(codomain, *g)?;
                let mut arguments = self.pairs(domain, RELATED_PAIRS[1]).into_iter();
                arguments.find_map(|(x, y)| {
                    self.unrelated(&first.clone().apply(x), &second.clone().apply(y), &result).flatten()
                })
            }
        })
    }
}

pub(super) fn logical_relation(subject: &Subject) -> Searched {
    let (lattice, values) = (subject.lattice(), Values::default());
    let observers = lattice.ascending().iter().step_by(lattice.size().div_ceil(OBSERVERS)).collect_vec();
    let space = Space {
        open: Some(&|_, _| true),
        cost: 10 * observers.len() as u64,
        ..Space::closed(&subject.model)
    };
    let (tally, bounds) = programs(subject, space, &|languages, secret, term, tally| {
        let Some((secret, function)) =
            secret.and_then(|secret| Some((secret, Function::new(languages.subject, secret, term)?)))
        else {
            return;
        };
        for &&observer in &observers {
            let relation = Relation { language: languages.subject, values: &values, observer };
            for (x, y) in relation.pairs(secret, RELATED_PAIRS[0]) {
                let outcome =
                    relation.unrelated(&function.program(&x), &function.program(&y), &function.result);
                if outcome.is_none() {
                    for program in [&x, &y].map(|input| function.program(input)) {
                        tally.unless_stuck(&program, &languages.subject.run(&program, FUEL));
                    }
                }
                tally.case(outcome.is_some() && relation.sees(&function.result));
                if let Some(programs) = outcome.flatten() {
                    let (observer, secret, result) =
                        (lattice.brief(&observer), lattice.brief(secret), lattice.brief(&function.result));
                    return tally.fail(
                        Exhibit::Programs(programs.into()),
                        format!(
                            "for an observer at {observer}, the inputs are related at {secret}, but the \
                             results are not at {result}"
                        ),
                    );
                }
            }
        }
    })?;
    let ([inputs, arguments], observers) =
        (RELATED_PAIRS, format!("{} of {}", observers.len(), counted(lattice.size(), "observer")));
    Ok((
        tally,
        format!("{bounds}; {observers}, up to {inputs} related pairs of inputs and {arguments} of arguments"),
    ))
}
