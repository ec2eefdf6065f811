//! Makes a failing program smaller for as long as it still fails.

use super::{Generator, inputs::literals};
use agt_spec::{Arg, Grad, Part, Term, Type};
use itertools::{Itertools, iproduct};

/// Candidates tried for one program.
const ATTEMPTS: usize = 200_000;

/// Static labels tried in place of another.
const LABELS: usize = 8;

/// Nodes above which a program is first pruned, which takes far fewer attempts, and those attempts.
const LARGE: usize = 20;
const PRUNINGS: usize = 5000;

/// What shrinking makes smaller, the first part first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Weight {
    nodes: usize,
    /// The constructors in its annotations.
    types: usize,
    /// Earlier labels and smaller integers weigh less.
    details: u64,
}

fn weight(term: &Term) -> Weight {
    fn constructors(ty: &Type) -> usize {
        1 + ty.children().map(constructors).sum::<usize>()
    }
    let labels = term
        .labels()
        .into_iter()
        .map(|g| g.known().map_or(1, |label| 2 * label.index() as u64));
    let mut weight = Weight {
        nodes: 0,
        types: 0,
        details: labels.sum(),
    };
    for node in term.subterms() {
        weight.nodes += 1;
        for arg in node.args() {
            match arg {
                Arg::Type(ty) => weight.types += constructors(ty),
                Arg::Integer(integer) => {
                    weight.details = weight.details.saturating_add(integer.unsigned_abs())
                }
                _ => {}
            }
        }
    }
    weight
}

/// What is put in place of the parts of a program.
struct Stock<'a> {
    generator: Generator<'a>,
    labels: Vec<Grad>,
    /// The types that have no type in them, under each of those labels.
    leaves: Vec<Type>,
    /// The literals, and each of them under a cast to `?`.
    values: Vec<Term>,
}

/// A program that no single simplification keeps failing.
pub fn shrink(generator: Generator, mut term: Term, fails: &mut dyn FnMut(&Term) -> bool) -> Term {
    if term.size() > LARGE {
        term = prune(term, fails);
    }
    let (stock, mut attempts) = (Stock::new(generator), 0..ATTEMPTS);
    loop {
        let current = weight(&term);
        let candidates = stock
            .simplifications(&term)
            .into_iter()
            .chain(stock.of_the_whole(&term));
        let smaller = candidates
            .map(|term| (weight(&term), term))
            .filter(|(weight, _)| *weight < current)
            .sorted_by_key(|(weight, _)| *weight)
            .dedup();
        match smaller
            .zip(&mut attempts)
            .find(|((_, candidate), _)| fails(candidate))
        {
            Some(((_, smaller), _)) => term = smaller,
            None => return term,
        }
    }
}

/// Replaces subterms by their own parts, from the outside in, for as long as the program still fails.
fn prune(mut term: Term, fails: &mut dyn FnMut(&Term) -> bool) -> Term {
    let (mut position, mut is_smaller) = (0, false);
    for _ in 0..PRUNINGS {
        let Some(subterm) = term.subterms().nth(position) else {
            if !is_smaller {
                break;
            }
            (position, is_smaller) = (0, false);
            continue;
        };
        let parts = subterm.children().sorted_by_key(|part| part.size());
        match parts
            .map(|part| term.with_subterm(position, part))
            .find(|candidate| fails(candidate))
        {
            Some(smaller) => (term, is_smaller) = (smaller, true),
            None => position += 1,
        }
    }
    term
}

/// A type with another in place of each occurrence of a shape.
fn replaced(ty: &Type, old: &Type, new: &Type) -> Type {
    if ty.same_shape(old) {
        return new.with_label(if ty.constructor().outer().is_some() {
            ty.label()
        } else {
            new.label()
        });
    }
    ty.map_parts(|part| match part {
        Part::Type(inner) => Part::Type(replaced(inner, old, new)),
        label => label.cloned(),
    })
}

impl<'a> Stock<'a> {
    fn new(generator: Generator<'a>) -> Stock<'a> {
        let (lattice, kit) = (generator.interpreter.lattice(), generator.kit);
        let labels = generator.labels(lattice.labels().take(LABELS).chain([lattice.top()]));
        let mut values = labels
            .iter()
            .flat_map(|&g| literals(kit.calculus(), g))
            .unique()
            .collect_vec();
        for literal in values.clone() {
            values.extend(
                generator
                    .interpreter
                    .type_of(&literal)
                    .map(|ty| kit.idioms.cast(literal, &generator.vague(&ty))),
            );
        }
        Stock {
            leaves: kit.vocabulary.types(&labels, 0),
            generator,
            labels,
            values,
        }
    }

    /// The changes that need the whole program: of one label, and of one shape wherever it is written.
    fn of_the_whole(&self, term: &Term) -> Vec<Term> {
        let mut found = iproduct!(0..term.labels().len(), &self.labels)
            .map(|(position, &g)| term.with_label(position, g))
            .collect_vec();
        let written = term.subterms().flat_map(Term::args).filter_map(|arg| {
            if let Arg::Type(ty) = arg {
                Some(ty)
            } else {
                None
            }
        });
        let mut shapes = written
            .map(|ty| self.generator.vague(ty))
            .unique()
            .collect_vec();
        shapes.extend(shapes.clone().iter().flat_map(Type::children).cloned());
        for old in shapes.iter().unique().filter(|old| old.compounds() > 0) {
            for new in old.children() {
                found.push(term.map_annotations(&mut |arg| match arg {
                    Arg::Type(ty) => Arg::Type(replaced(ty, old, new)),
                    other => other.clone(),
                }));
            }
        }
        found
    }

    fn simplifications(&self, term: &Term) -> Vec<Term> {
        let idioms = &self.generator.kit.idioms;
        let mut found = term
            .subterms()
            .skip(1)
            .chain(&self.values)
            .cloned()
            .collect_vec();
        // A form may matter only for the type that it checks its operand against.
        let near = term
            .children()
            .flat_map(|child| child.children().chain([child]));
        found.extend(
            iproduct!(near.collect_vec(), &self.leaves)
                .map(|(inner, ty)| idioms.cast(inner.clone(), ty)),
        );
        found.extend(self.inlined(term));
        for (part, arg) in term.args().iter().enumerate() {
            let others = match arg {
                Arg::Term(child) => self
                    .simplifications(child)
                    .into_iter()
                    .map(Arg::Term)
                    .collect(),
                Arg::Integer(integer) => [0, 1, integer / 2].map(Arg::Integer).into(),
                Arg::Type(ty) => {
                    let omitted = term.form().parts()[part]
                        .is_optional
                        .then_some(Arg::Omitted);
                    let simpler = ty
                        .children()
                        .chain(&self.leaves)
                        .filter(|_| ty.compounds() > 0);
                    simpler.cloned().map(Arg::Type).chain(omitted).collect()
                }
                _ => vec![],
            };
            found.extend(others.into_iter().map(|other| term.with_arg(part, other)));
        }
        found
    }

    /// The body of a binder, in the term or in one of its operands, with another operand for its variable.
    fn inlined(&self, term: &Term) -> Vec<Term> {
        let kit = self.generator.kit;
        let mut found = vec![];
        for owner in term
            .children()
            .chain([term])
            .filter(|owner| owner.variable().is_none())
        {
            let written = owner.args().iter().find_map(|arg| {
                if let Arg::Type(ty) = arg {
                    Some(ty)
                } else {
                    None
                }
            });
            for (part, body) in owner.parts() {
                let values = term
                    .children()
                    .filter(|value| !std::ptr::eq(*value, owner) && !std::ptr::eq(*value, body));
                for (name, value) in iproduct!(
                    kit.calculus().rule(owner.form()).bound_in(owner, part),
                    values.collect_vec()
                ) {
                    let cast = written.map(|ty| kit.idioms.cast(value.clone(), ty));
                    // This may capture, which does no harm: a candidate counts only if it still fails.
                    found.extend(
                        cast.iter()
                            .chain([value])
                            .map(|value| kit.calculus().substitute(body, name, value)),
                    );
                }
            }
        }
        found
    }
}
