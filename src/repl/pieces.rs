//! An input as the bindings and the terms that are run one after the other.

use crate::program::parse;
use agt_language::machine::Interpreter;
use agt_spec::{Arg, Name, Result, Source, Term, language::Calculus, notation::Notation};

/// Stands for the missing body of a `let`.
const BODY: &str = "\"the rest\"";

/// A term, and the variable that gets its value, if any does.
pub struct Piece {
    pub name: Option<Name>,
    pub term: Term,
}

/// Each leading `let` and statement of a term, and then the rest.
fn spine(calculus: &Calculus, mut term: &Term) -> Vec<Piece> {
    let mut pieces = vec![];
    while term.variable().is_none() {
        let rule = calculus.rule(term.form());
        let Some([first, rest]) = rule.as_binding().or(rule.as_sequence()) else {
            break;
        };
        let (Arg::Term(bound), Arg::Term(body)) =
            (&term.args()[first.part], &term.args()[rest.part])
        else {
            break;
        };
        let name = rule.bound_in(term, rest.part).first().copied().cloned();
        // `let x : S = e in x` has the very value that x is bound to.
        let alone = name
            .clone()
            .map(|name| term.with_arg(rest.part, Arg::Term(Term::var(name).at(bound.span))));
        pieces.push(Piece {
            name,
            term: alone.unwrap_or_else(|| bound.clone()),
        });
        term = body;
    }
    pieces.push(Piece {
        name: None,
        term: term.clone(),
    });
    pieces
}

/// The bindings of a text that lacks only the `in` and the body of its last `let`.
fn bindings(calculus: &Calculus, notation: Notation, text: &str) -> Option<Result<Vec<Piece>>> {
    let Some(rule) = calculus
        .rules
        .iter()
        .find(|rule| rule.as_binding().is_some())
    else {
        return binding_without_a_form(notation, text);
    };
    let keyword = rule.form.notation().split_whitespace().rev().nth(1)?;
    let mut pieces = spine(
        calculus,
        &notation
            .parse_term(&format!("{text}\n{keyword} {BODY}"))
            .ok()?,
    );
    pieces
        .pop()?
        .term
        .variable()
        .is_some()
        .then_some(Ok(pieces))
}

/// `let x = TERM`, in a language that has no `let`.
fn binding_without_a_form(notation: Notation, text: &str) -> Option<Result<Vec<Piece>>> {
    let (name, rest) = text.trim_start().strip_prefix("let ")?.split_once('=')?;
    let name = notation.parse_term(name).ok()?.variable()?.clone();
    let term = notation.parse_term(&(" ".repeat(text.len() - rest.len()) + rest));
    Some(term.map(|term| {
        vec![Piece {
            name: Some(name),
            term,
        }]
    }))
}

/// The pieces of an input. Only a file's leading `let`s outlive a term that has a body.
pub fn pieces(language: Interpreter, source: &Source, is_file: bool) -> Result<Vec<Piece>> {
    let (calculus, notation) = (language.calculus(), language.notation());
    match parse(notation, source) {
        Ok(term) if is_file => Ok(spine(calculus, &term)),
        Ok(term) => Ok(vec![Piece { name: None, term }]),
        Err(error) => bindings(calculus, notation, source.text()).unwrap_or(Err(error)),
    }
}
