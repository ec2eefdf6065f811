//! The values that are put for a secret variable.

use super::{DRAWN_FUEL, Draw, Generator};
use agt_language::Observed;
use agt_spec::{Arg, Evidence, Grad, Random, Term, Type, language::PartKind};
use itertools::{Itertools, iproduct};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::{Arc, PoisonError, RwLock};

/// Labels whose ascriptions are chained to find values.
const CHAINED_LABELS: usize = 12;

/// Labels above which only a few are worth a chain.
const MANY_LABELS: usize = 64;

/// Values that are drawn of a compound type, and those that are kept.
const DRAWN: u64 = 40;
const KEPT: usize = 8;

/// Closed terms of each type that give a value.
#[derive(Default)]
pub struct Inputs(RwLock<FxHashMap<Type, Arc<[Term]>>>);

impl Inputs {
    /// What they are, in words.
    pub const BOUNDS: &str = "inputs are literals under any chain of ascriptions, and up to 8 random values of each compound type";

    /// Those of exactly a type. The first two differ in their outcome, if any two do.
    pub fn of(&self, generator: Generator, ty: &Type) -> Arc<[Term]> {
        if let Some(known) = self
            .0
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(ty)
        {
            return known.clone();
        }
        let used = generator.interpreter.cache.borrow().used.clone();
        let mut terms = generator.chained(ty);
        if terms.is_empty() {
            terms = generator.drawn(ty);
        }
        let outcome = |term: &Term| generator.value_of(term).map(|value| value.outcome);
        if let Some(other) = terms
            .iter()
            .position(|term| outcome(term) != outcome(&terms[0]))
        {
            terms.swap(1, other);
        }
        // Which case is the first to ask depends on the threads, so it must not be charged for this.
        generator.interpreter.cache.borrow_mut().used = used;
        let inputs: Arc<[Term]> = terms.into();
        self.0
            .write()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(ty.clone(), inputs.clone());
        inputs
    }
}

impl Generator<'_> {
    /// The value of a closed term, if it has one.
    pub fn value_of(self, term: &Term) -> Option<Observed> {
        let mut session = self.interpreter.session();
        let node = session.judge(term).ok()?;
        session
            .evaluate(node, DRAWN_FUEL)
            .ok()
            .map(|value| session.observe(&value))
    }

    /// The type of a term whose `x` has a type, if it is well typed.
    pub fn type_with(self, input: &Type, body: &Term) -> Option<Type> {
        let (tables, mut session) = (self.interpreter.tables, self.interpreter.session());
        session.declare("x".into(), tables.of_type(input));
        let node = session.judge(body).ok()?;
        Some(tables.ty(session.type_at(node)))
    }

    /// Each value that has no subterm and no type in it, with a label on it.
    pub(super) fn literals(self, label: Grad) -> Vec<Term> {
        literals(self.kit.calculus(), label)
    }

    /// The literals of a type's shape, with each piece of evidence that a chain of ascriptions can give them.
    fn chained(self, ty: &Type) -> Vec<Term> {
        let (lattice, own) = (self.interpreter.lattice(), ty.label());
        let below = own.known().into_iter().flat_map(|own| {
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
        let labels = [own, self.unknown()]
            .into_iter()
            .chain(others.into_iter().map(Grad::Known))
            .unique()
            .take(CHAINED_LABELS)
            .collect_vec();
        let typed = |term: Term| self.interpreter.type_of(&term).map(|ty| (term, ty));
        let mut frontier = labels
            .iter()
            .flat_map(|&g| self.literals(g))
            .filter_map(typed)
            .filter(|(_, own)| own.same_shape(ty))
            .collect_vec();
        let (mut seen, mut found) = (FxHashSet::default(), vec![]);
        while !frontier.is_empty() {
            frontier.retain(|(term, own)| {
                // A static value has no evidence, and differs from others by its literal's label.
                let label = term
                    .labels()
                    .first()
                    .copied()
                    .filter(|_| !self.interpreter.is_gradual());
                let bare = || Evidence::from((own.clone(), own.clone()));
                self.value_of(term).is_some_and(|value| {
                    seen.insert((
                        value.outcome,
                        label,
                        value.evidence.unwrap_or_else(bare),
                        own.clone(),
                    ))
                })
            });
            found.extend(
                frontier
                    .iter()
                    .filter(|(_, own)| own == ty)
                    .map(|(term, _)| term.clone()),
            );
            let casts = iproduct!(&frontier, &labels)
                .map(|((term, _), &g)| self.kit.idioms.cast(term.clone(), &ty.with_label(g)));
            frontier = casts.filter_map(typed).collect();
        }
        found
    }

    /// Some small values, each cast to a type if that is not its own.
    fn drawn(self, ty: &Type) -> Vec<Term> {
        let goal = self.interpreter.tables.of_type(ty);
        let value = |seed: u64| {
            let mut draw = Draw::new(self, Random::new(seed, 0));
            draw.is_careful = seed.is_multiple_of(2);
            let drawn = draw.value(goal, 1)?;
            if drawn.ty == goal {
                Some(drawn)
            } else {
                draw.cast(drawn, ty)
            }
        };
        let values = (0..DRAWN)
            .filter_map(value)
            .map(|drawn| drawn.term)
            .unique();
        let is_input = |term: &Term| {
            self.interpreter.type_of(term).as_ref() == Some(ty) && self.value_of(term).is_some()
        };
        values.filter(is_input).take(KEPT).collect()
    }
}

/// Each value of a language that has no subterm and no type in it, with a label on it.
pub(super) fn literals(calculus: &agt_spec::language::Calculus, label: Grad) -> Vec<Term> {
    let choices = |part: &agt_spec::language::FormPart| match part.kind {
        PartKind::Label => vec![Arg::Label(label)],
        PartKind::Integer => vec![Arg::Integer(0), Arg::Integer(1)],
        _ => vec![],
    };
    let mut literals = vec![];
    for form in calculus
        .grammar()
        .forms()
        .iter()
        .filter(|form| form.is_value())
    {
        literals.extend(
            form.parts()
                .iter()
                .map(choices)
                .multi_cartesian_product()
                .map(|args| Term::new(*form, args.into())),
        );
    }
    literals
}
