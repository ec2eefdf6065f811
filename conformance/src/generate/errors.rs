//! Tells whether a program has one type error or more, as a checker that recovers from errors would count them.

use super::shrink::with_subterm;
use agt_interp::{Interpreter, Premise, Role, TypeError};
use agt_spec::{Grad, Language, Span, Term, Type};
use itertools::iproduct;

/// A name that no generated program binds.
const HOLE: &str = "the hole";

/// Whether it is ill typed, and well typed once the part that is blamed has the type that was expected of it.
pub fn has_one_error(interpreter: Interpreter, term: &Term) -> bool {
    // Reading it back gives each part a place of its own.
    let Ok(term) = interpreter
        .notation()
        .parse_term(&interpreter.lattice().show(term))
    else {
        return false;
    };
    let Err(error) = interpreter.judge(&[], &term) else {
        return false;
    };
    let (span, expected) = repairs(interpreter, &error);
    let Some(mut position) = term.subterms().position(|part| part.span == span) else {
        return false;
    };
    let repaired = with_subterm(&term, &mut position, &Term::var(HOLE));
    expected
        .into_iter()
        .any(|ty| interpreter.judge(&[(HOLE, ty)], &repaired).is_ok())
}

/// The part to replace, and the types to try for it. Where the rule expects no one type, some usual ones stand in.
fn repairs(interpreter: Interpreter, error: &TypeError) -> (Span, Vec<Type>) {
    let (lattice, has_cells) = (
        interpreter.lattice(),
        interpreter.language() == Language::Ref,
    );
    let (bottom, top) = (Grad::Known(lattice.bottom()), Grad::Known(lattice.top()));
    let (low, high, pc) = (
        Type::boolean(bottom),
        Type::boolean(top),
        has_cells.then_some(top),
    );
    let function = Type::arrow(high.clone(), pc, bottom, low.clone());
    let cells = [
        Type::reference(bottom, low.clone()),
        Type::reference(bottom, high.clone()),
    ];
    let with_cells = cells
        .iter()
        .cloned()
        .chain([Type::unit(bottom)])
        .filter(|_| has_cells);
    let usual = [low.clone(), function.clone()]
        .into_iter()
        .chain(with_cells);
    match &error.premise {
        Premise::Subtype(culprit, target) => (culprit.span, vec![target.clone()]),
        Premise::Join(yes, no) => (no.span, vec![yes.ty.clone()]),
        Premise::Shape(Role::Guard | Role::Left | Role::Right, culprit) => {
            (culprit.span, vec![low])
        }
        Premise::Shape(Role::Reference, culprit) => (culprit.span, cells.into()),
        Premise::Shape(Role::Function, culprit) => {
            let domains = [
                high,
                Type::arrow(
                    low.clone(),
                    has_cells.then_some(bottom),
                    top,
                    Type::boolean(top),
                ),
            ];
            (
                culprit.span,
                iproduct!(domains, usual)
                    .map(|(domain, result)| Type::arrow(domain, pc, bottom, result))
                    .collect(),
            )
        }
        // What is wrong inside such a term has been reported before it.
        _ => (error.term.span, usual.collect()),
    }
}
