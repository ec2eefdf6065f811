//! Reads the terms in backquotes: the left side of a step, a new term on its right, and what a
//! form abbreviates. They are in the language's own notation, with names for types and labels.

use super::{
    Arithmetic, Form, Formula, Grammar, Hole, Matched, PartKind, Pattern, Place, Rule, Template,
    arithmetic, formula::Scope,
};
use crate::{
    Arg, Error, Name, Result, Source, Span, Term,
    layout::Line,
    lexer::{Lexer, Token},
    limits,
    notation::term_parser::{Leaves, parse},
    rules::{Kind, Sort},
};

/// What a name on the left side of a step stands for.
#[derive(Clone)]
pub(super) enum Meaning {
    Operand(Place),
    /// With the names of its variables.
    Deferred(Place, Vec<Name>),
    Integer(Place),
}

/// The names on the left side of a step.
#[derive(Default)]
pub(super) struct Names(Vec<(Name, Meaning)>);

impl Names {
    pub fn get(&self, name: &str, span: Span) -> Result<&Meaning> {
        let found = self.0.iter().find(|(own, _)| own == name);
        found.map(|(_, meaning)| meaning).ok_or_else(|| {
            if name == "error" {
                return Error::at(span, "`error` is a result, and no term")
                    .note("write it without backquotes, in a step of its own");
            }
            Error::at(
                span,
                format!("the name `{name}` is unbound: the step's left side does not have it"),
            )
            .suggest(name, self.0.iter().map(|(name, _)| name))
        })
    }

    pub fn integer(&self, name: &str, span: Span) -> Result<Place> {
        match self.get(name, span)? {
            Meaning::Integer(place) => Ok(place.clone()),
            _ => Err(Error::at(span, format!("`{name}` is no integer"))
                .note("match one on the left side, as in `n1 + n2`")),
        }
    }

    pub fn subterms(&self) -> Vec<Matched> {
        let matched = |(name, meaning): &(Name, Meaning)| match meaning.clone() {
            Meaning::Operand(place) => Some(Matched {
                name: name.clone(),
                place,
                binders: vec![],
            }),
            Meaning::Deferred(place, binders) => Some(Matched {
                name: name.clone(),
                place,
                binders,
            }),
            Meaning::Integer(_) => None,
        };
        self.0.iter().filter_map(matched).collect()
    }

    fn add(&mut self, name: &Name, meaning: Meaning, span: Span) -> Result<()> {
        if name != "_" && self.0.iter().any(|(own, _)| own == name) {
            return Err(Error::at(
                span,
                format!("the name `{name}` is already bound"),
            ));
        }
        self.0.push((name.clone(), meaning));
        Ok(())
    }
}

/// Reads the types, labels and integers of a term in backquotes.
struct Quoted<'r, 'a> {
    scope: &'r mut Scope<'a>,
    grammar: &'a Grammar,
    /// The names of the left side, unless this is the left side, whose types and labels match anything.
    names: Option<&'r Names>,
    blanks: Vec<Formula>,
    integers: Vec<(Name, Hole)>,
}

fn is_integer_name(token: &Token) -> bool {
    matches!(token, Token::Word(word) if PartKind::of(word) == Some(PartKind::Integer))
}

impl<'a> Quoted<'_, 'a> {
    fn blank(&mut self, formula: Formula) -> Arg {
        self.blanks.push(formula);
        Arg::Blank(self.blanks.len() - 1)
    }

    fn annotation(&mut self, expr: &crate::rules::Expr, sort: &Sort) -> Result<Arg> {
        if self.names.is_none() {
            return Ok(Arg::Omitted);
        }
        let formula = self.scope.of_sort(expr, sort)?;
        Ok(self.blank(formula))
    }

    /// Reads the term on part of a line.
    fn term(&mut self, source: &'a Source, line: Line) -> Result<Term> {
        let text = &source.text()[..line.end];
        let lexer = Lexer::with_signs(text, line.start, &self.grammar.signs_in_rules)?;
        self.scope.read_from(lexer);
        let term = parse(self.grammar, self)?;
        if term.size() > limits::DATA_NESTING {
            return Err(Error::at(
                line.span(),
                format!(
                    "this has more forms than the limit of {}",
                    limits::DATA_NESTING
                ),
            ));
        }
        Ok(term)
    }
}

impl<'a> Leaves<'a> for Quoted<'_, 'a> {
    fn lexer(&mut self) -> &mut Lexer<'a> {
        self.scope.lexer()
    }

    fn ty(&mut self) -> Result<Arg> {
        let expr = self.scope.parser.spaced_expr()?;
        self.annotation(&expr, &Sort::Type)
    }

    fn label(&mut self) -> Result<Arg> {
        let expr = self.scope.parser.spaced_label()?;
        self.annotation(&expr, &Sort::Label)
    }

    fn omitted_label(&mut self, is_unknown: bool) -> Result<Arg> {
        match self.names {
            None => Ok(Arg::Omitted),
            Some(_) if is_unknown => Err(Error::at(
                self.lexer().previous,
                "a new term is static, so it cannot leave out a label that is then `?`",
            )),
            Some(_) => Ok(self.blank(Formula::BOTTOM)),
        }
    }

    fn at_integer(&mut self) -> bool {
        let mut ahead = self.lexer().clone();
        // Braces may belong to a form, and then something else than arithmetic follows.
        let is_computed = self.names.is_some() && ahead.eat("{").unwrap_or(false) && {
            if self.grammar.states.prefix.after("{").is_none() {
                return true;
            }
            let place_of = |_: &str, _| {
                Ok(Place {
                    owner: vec![],
                    position: 0,
                })
            };
            is_integer_name(&ahead.token)
                && arithmetic::Reader {
                    lexer: &mut ahead,
                    place_of: &place_of,
                    size: 0,
                }
                .sum()
                .is_ok()
                && ahead.at("}")
        };
        is_computed || is_integer_name(&self.lexer().token) || self.lexer().at_integer()
    }

    fn integer(&mut self) -> Result<Arg> {
        let lexer = self.scope.lexer();
        if let Some(integer) = lexer.integer()? {
            return Ok(Arg::Integer(integer));
        }
        let Some(names) = self.names else {
            let (Token::Word(name), true) = (&lexer.token, is_integer_name(&lexer.token)) else {
                return Err(lexer.expected("an integer, or a name such as `n1`"));
            };
            let name = Arg::Name((*name).into());
            return lexer.advance().map(|()| name);
        };
        let place_of = |name: &str, span: Span| names.integer(name, span);
        let value: Arithmetic = arithmetic::Reader {
            lexer,
            place_of: &place_of,
            size: 0,
        }
        .atom()?;
        let name: Name = format!("{{{}}}", self.integers.len()).into();
        self.integers.push((name.clone(), Hole::Integer(value)));
        Ok(Arg::Name(name))
    }
}

/// Reads terms in backquotes for one form.
pub(super) struct Reader<'r, 'a> {
    pub source: &'a Source,
    pub grammar: &'a Grammar,
    pub rules: &'r [Rule],
}

impl<'a> Reader<'_, 'a> {
    /// The left side of a step of a form, and the names that it gives.
    pub fn left_side(
        &self,
        form: Form,
        line: Line,
        scope: &mut Scope<'a>,
    ) -> Result<(Pattern, Names)> {
        let mut quoted = Quoted {
            scope,
            grammar: self.grammar,
            names: None,
            blanks: vec![],
            integers: vec![],
        };
        let (term, mut names) = (quoted.term(self.source, line)?, Names::default());
        if term.form() != form {
            return Err(Error::at(
                line.span(),
                format!(
                    "the left side of a step is in its form's own notation, `{}`",
                    form.notation()
                ),
            ));
        }
        Ok((self.pattern(&term, &[], &mut names)?, names))
    }

    fn pattern(&self, term: &Term, owner: &[usize], names: &mut Names) -> Result<Pattern> {
        let rule = &self.rules[term.form().index()];
        let mut pattern = Pattern {
            form: term.form(),
            operands: vec![],
            integers: vec![],
        };
        let place = |position: usize| Place {
            owner: owner.into(),
            position,
        };
        for (position, (subterm, child)) in rule.subterms.iter().zip(term.children()).enumerate() {
            match child.variable() {
                Some(name) if subterm.is_operand => {
                    names.add(name, Meaning::Operand(place(position)), child.span)?
                }
                Some(name) => {
                    let binders = rule
                        .bound_in(term, subterm.part)
                        .into_iter()
                        .cloned()
                        .collect();
                    names.add(
                        name,
                        Meaning::Deferred(place(position), binders),
                        child.span,
                    )?;
                }
                None if subterm.is_operand && child.form().is_value() => {
                    pattern.operands.push((
                        position,
                        self.pattern(child, &[owner, &[position]].concat(), names)?,
                    ));
                }
                None => {
                    return Err(Error::at(
                        child.span,
                        "a step matches only operands, and only against value forms",
                    ));
                }
            }
        }
        for (position, (part, arg)) in term.form().parts().iter().zip(term.args()).enumerate() {
            match (part.kind, arg) {
                (PartKind::Integer, Arg::Integer(integer)) => {
                    pattern.integers.push((position, *integer))
                }
                (PartKind::Integer, Arg::Name(name)) => {
                    names.add(name, Meaning::Integer(place(position)), term.span)?
                }
                _ => {}
            }
        }
        Ok(pattern)
    }

    /// A new term over the names of a step's left side.
    pub fn template(&self, line: Line, names: &Names, scope: &mut Scope<'a>) -> Result<Template> {
        let mut quoted = Quoted {
            scope,
            grammar: self.grammar,
            names: Some(names),
            blanks: vec![],
            integers: vec![],
        };
        let term = quoted.term(self.source, line)?;
        let mut holes = quoted.integers;
        self.find_holes(&term, names, &[], &mut holes)?;
        Ok(Template {
            term,
            text: line.text(self.source).into(),
            blanks: quoted.blanks,
            holes,
        })
    }

    fn find_holes(
        &self,
        term: &Term,
        names: &Names,
        bound: &[&Name],
        holes: &mut Vec<(Name, Hole)>,
    ) -> Result<()> {
        let Some(name) = term.variable() else {
            for (part, child) in term.parts() {
                let inner = [bound, &self.rules[term.form().index()].bound_in(term, part)].concat();
                self.find_holes(child, names, &inner, holes)?;
            }
            return Ok(());
        };
        if bound.contains(&name) {
            return Ok(());
        }
        let hole = match names.get(name, term.span)? {
            Meaning::Operand(place) => Hole::Operand(place.clone()),
            Meaning::Deferred(place, binders) => {
                match binders.iter().find(|binder| !bound.contains(binder)) {
                    Some(binder) => return Err(unsupplied(binder, name, term.span)),
                    None => Hole::Deferred(place.clone(), binders.clone()),
                }
            }
            Meaning::Integer(_) => {
                return Err(Error::at(
                    term.span,
                    "the language has no form for an integer alone",
                ));
            }
        };
        if holes.iter().all(|(known, _)| known != name) {
            holes.push((name.clone(), hole));
        }
        Ok(())
    }

    /// What a form abbreviates, with the blanks of [`Rule::abbreviation`].
    pub fn abbreviation(&self, rule: &Rule, line: Line, scope: &mut Scope<'a>) -> Result<Term> {
        let names = Names::default();
        let mut quoted = Quoted {
            scope,
            grammar: self.grammar,
            names: Some(&names),
            blanks: vec![],
            integers: vec![],
        };
        let term = quoted.term(self.source, line)?;
        let part_of = |formula: &Formula| match formula.kind {
            Kind::Bottom => Some(rule.annotations.len()),
            Kind::Name(name) => rule.annotations.iter().position(|own| *own == Some(name)),
            _ => None,
        };
        let parts: Option<Vec<usize>> = quoted.blanks.iter().map(part_of).collect();
        let parts = parts.filter(|_| term.variable().is_none()).ok_or_else(|| {
            Error::at(
                line.span(),
                "an abbreviation is a form, and has only the types and labels of its own notation",
            )
        })?;
        self.with_parts_blank(
            rule,
            &term.fill(Span::default(), &mut |blank| Arg::Blank(parts[blank])),
            &[],
        )
        .map_err(|error| error.mark(line.span(), ""))
    }

    fn with_parts_blank(&self, own: &Rule, term: &Term, bound: &[&Name]) -> Result<Term> {
        let part_named = |name: &Name| own.form.parts().iter().position(|part| part.name == name);
        let mut args = crate::Args::new();
        for (position, arg) in term.args().iter().enumerate() {
            args.push(match arg {
                Arg::Name(name) => Arg::Blank(part_named(name).ok_or_else(|| Error::new(format!("the name `{name}` is unbound")))?),
                Arg::Term(child) => {
                    let inner = [bound, &self.rules[term.form().index()].bound_in(term, position)].concat();
                    let part = child.variable().and_then(part_named);
                    match own.subterms.iter().find(|subterm| Some(subterm.part) == part) {
                        Some(subterm) => {
                            let wanted = subterm.binders.iter().map(|(part, _)| own.form.parts()[*part].name);
                            if !wanted.eq(inner.iter().map(|name| name.as_str())) {
                                return Err(Error::new("each subterm must stand under just the variables that its premise binds"));
                            }
                            Arg::Blank(subterm.part)
                        }
                        None => Arg::Term(self.with_parts_blank(own, child, &inner)?),
                    }
                }
                other => other.clone(),
            });
        }
        Ok(Term::new(term.form(), args))
    }
}

/// The error for a variable that a step gives no value.
pub(super) fn unsupplied(binder: &str, subterm: &str, span: Span) -> Error {
    Error::at(
        span,
        format!("the step does not supply the variable `{binder}`, which is bound in `{subterm}`"),
    )
    .note(format!("write, say, `{subterm} with {binder} = e`"))
}
