//! Makes a failing program smaller for as long as it still fails.

use agt_spec::{Form, Function, Grad, Language, Term, Type, notation::Notation};
use itertools::{Itertools, iproduct};

/// Candidates tried for one program.
const ATTEMPTS: usize = 20_000;
/// Static labels tried in place of another.
const LABELS: usize = 8;

/// Nodes above which a program is first pruned, which takes far fewer attempts.
const LARGE: usize = 30;

/// Fewer nodes first, then smaller types, then earlier labels.
fn weight(term: &Term) -> (usize, usize, usize) {
    let labels = term.labels();
    (
        term.size(),
        labels.len(),
        labels
            .iter()
            .map(|g| g.known().map_or(1, |a| 2 * a.index()))
            .sum(),
    )
}

/// A program that no single simplification keeps failing.
pub fn shrink(notation: Notation, mut term: Term, fails: &mut dyn FnMut(&Term) -> bool) -> Term {
    let (lattice, language) = (notation.lattice, notation.vocabulary.language());
    if term.size() > LARGE {
        term = prune(term, fails);
    }
    let labels = lattice
        .labels()
        .take(LABELS)
        .chain([lattice.top()])
        .map(Grad::Known)
        .chain([Grad::unknown(lattice)])
        .unique()
        .collect_vec();
    // Witnesses with cells are several times larger.
    let mut attempts = 0..if language == Language::Ref {
        10 * ATTEMPTS
    } else {
        ATTEMPTS
    };
    loop {
        let current = weight(&term);
        let relabelled =
            iproduct!(0..current.1, &labels).map(|(position, &g)| term.with_label(position, g));
        let candidates = simplifications(language, &term, &labels)
            .into_iter()
            .chain(relabelled)
            .map(|term| (weight(&term), term));
        let smaller = candidates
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
    for _ in 0..ATTEMPTS / 4 {
        let Some(subterm) = term.subterms().nth(position) else {
            if !is_smaller {
                break;
            }
            (position, is_smaller) = (0, false);
            continue;
        };
        let parts = subterm.children().sorted_by_key(|part| part.size());
        match parts
            .map(|part| with_subterm(&term, &mut { position }, part))
            .find(|candidate| fails(candidate))
        {
            Some(smaller) => (term, is_smaller) = (smaller, true),
            None => position += 1,
        }
    }
    term
}

/// The same term with its subterm of a number replaced, counting as [`Term::subterms`] does.
pub(super) fn with_subterm(term: &Term, countdown: &mut usize, new: &Term) -> Term {
    *countdown = countdown.wrapping_sub(1);
    if *countdown == usize::MAX {
        new.clone()
    } else {
        term.map_children(&mut |_, child| with_subterm(child, countdown, new))
    }
}

fn simplifications(language: Language, term: &Term, labels: &[Grad]) -> Vec<Term> {
    let pc = (language == Language::Ref).then(|| labels[labels.len() - 1]);
    let unknown = Type::boolean(labels[labels.len() - 1]);
    let mut found = term.subterms().skip(1).cloned().collect_vec();
    for (truth, &g) in iproduct!([true, false], labels) {
        let literal = Term::boolean(truth, g);
        found.push(literal.clone().ascribe(unknown.clone()));
        found.push(Term::procedure(
            g,
            pc,
            "x",
            unknown.clone(),
            Term::boolean(truth, labels[0]),
        ));
        found.push(literal);
    }
    found.extend(pc.map(|_| Term::unit(labels[0])));
    // A construct may matter only for the label that it checks its operand against.
    for (inner, &g) in iproduct!(
        term.children()
            .flat_map(|child| child.children().chain([child])),
        labels
    ) {
        found.push(inner.clone().ascribe(Type::boolean(g)));
    }
    let inlined = |x: &str, ty: Option<&Type>, value: &Term, body: &Term| {
        [
            ty.map(|ty| value.clone().ascribe(ty.clone())),
            Some(value.clone()),
        ]
        .into_iter()
        .flatten()
        .map(|value| replace(body, x, &value))
        .collect_vec()
    };
    match &term.form {
        Form::Let(x, ty, value, body) => found.extend(inlined(x, ty.as_ref(), value, body)),
        Form::App(function, value) => {
            if let Form::Fun(Function {
                parameter,
                domain,
                body,
                ..
            }) = &function.form
            {
                found.extend(inlined(parameter, Some(domain), value, body));
            }
            // An ascribed function checks its result against its codomain.
            if let Form::Ascribe(inner, ty) = &function.form
                && let Some(arrow) = ty.as_arrow()
            {
                found.push(
                    (**inner)
                        .clone()
                        .apply((**value).clone())
                        .ascribe(arrow.codomain.clone()),
                );
            }
        }
        Form::Fun(Function { domain, .. }) | Form::Alloc(domain, _) if domain.compounds() > 0 => {
            found.push(term.with_annotation(Type::boolean(domain.label())))
        }
        _ => {}
    }
    for (i, child) in term.children().enumerate() {
        found.extend(
            simplifications(language, child, labels)
                .iter()
                .map(|simpler| term.with_child(i, simpler)),
        );
    }
    found
}

/// Substitution that may capture, which does no harm: a candidate counts only if it still fails.
fn replace(term: &Term, x: &str, value: &Term) -> Term {
    match &term.form {
        Form::Var(y) if y == x => value.clone(),
        _ => term.map_children(&mut |i, child| {
            if term.binder(i).is_some_and(|y| y == x) {
                child.clone()
            } else {
                replace(child, x, value)
            }
        }),
    }
}
