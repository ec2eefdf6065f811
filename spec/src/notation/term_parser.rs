//! The parser for terms in text notation. It follows the states of a language's [`Grammar`].

use super::{Notation, parser::Parser};
use crate::{
    Arg, Args, Error, Grad, Name, Result, Span, Term, deep,
    grammar::{AS_KEYWORD, CLOSING, Ending, Grammar, OPENING, PartKind, State},
    lexer::{Lexer, Token},
};
use agt_text::allow;
use itertools::Itertools;

impl<'a> Notation<'a> {
    /// The words, names and signs of a program.
    pub fn tokens(self, text: &'a str) -> Result<Vec<&'a str>> {
        let mut lexer = Lexer::with_signs(text, 0, &self.grammar.signs)?;
        let mut tokens = vec![];
        while lexer.token != Token::End {
            tokens.push(&text[lexer.span.start as usize..lexer.span.end as usize]);
            lexer.advance()?;
        }
        Ok(tokens)
    }
    /// Reads a program. Its labels must be static or `?`.
    pub fn parse_term(self, text: &str) -> Result<Term> {
        let grammar = self.grammar;
        parse(
            grammar,
            &mut Parser::of_program(self, text, &grammar.signs)?,
        )
    }
}

/// Reads the parts of a term that are no subterms and no variables.
pub(crate) trait Leaves<'a> {
    fn lexer(&mut self) -> &mut Lexer<'a>;
    fn ty(&mut self) -> Result<Arg>;
    fn label(&mut self) -> Result<Arg>;
    /// A label that is left out, and so is `?` or else the bottom.
    fn omitted_label(&mut self, is_unknown: bool) -> Result<Arg>;
    fn at_integer(&mut self) -> bool;
    fn integer(&mut self) -> Result<Arg>;
}

impl<'a> Leaves<'a> for Parser<'a> {
    #[inline]
    fn lexer(&mut self) -> &mut Lexer<'a> {
        &mut self.lexer
    }

    fn ty(&mut self) -> Result<Arg> {
        Parser::ty(self).map(Arg::Type)
    }

    fn label(&mut self) -> Result<Arg> {
        Parser::label(self).map(Arg::Label)
    }

    fn omitted_label(&mut self, is_unknown: bool) -> Result<Arg> {
        let lattice = self.lattice;
        Ok(Arg::Label(if is_unknown {
            Grad::unknown(lattice)
        } else {
            let unstated = || {
                Error::at(
                    self.lexer.previous,
                    "this needs its label, since the order has no least one",
                )
            };
            Grad::Known(lattice.least().ok_or_else(unstated)?)
        }))
    }

    fn at_integer(&mut self) -> bool {
        self.lexer.at_integer()
    }

    fn integer(&mut self) -> Result<Arg> {
        self.lexer
            .integer()?
            .map(Arg::Integer)
            .ok_or_else(|| self.lexer.expected("an integer"))
    }
}

/// Reads a term up to the end of the text.
pub(crate) fn parse<'a>(grammar: &Grammar, leaves: &mut impl Leaves<'a>) -> Result<Term> {
    let mut parser = TermParser {
        grammar,
        leaves,
        enclosing: None,
        depth: 0,
        nodes: 0,
    };
    let whole = parser.term(0)?;
    parser.leaves.lexer().expect_end("program")?;
    Ok(whole.term)
}

/// A term and its height, which chains such as `t :: S :: T` raise without any recursion.
struct Tall {
    term: Term,
    height: usize,
}

struct TermParser<'p, L> {
    grammar: &'p Grammar,
    leaves: &'p mut L,
    /// The state after the subterm that is being read. No argument begins with one of its keywords.
    enclosing: Option<&'p State>,
    depth: usize,
    nodes: usize,
}

/// The state after a token.
#[inline]
fn after<'s>(state: &'s State, token: &Token) -> Option<&'s State> {
    match *token {
        Token::Word(text) | Token::Symbol(text) => state.after(text),
        _ => None,
    }
}

impl<'a, 'p, L: Leaves<'a>> TermParser<'p, L> {
    /// A term in which nothing binds more loosely than a level, but within parentheses or a prefix.
    fn term(&mut self, loosest: u32) -> Result<Tall> {
        self.depth += 1;
        allow(self.depth / 2, 0).map_err(|error| error.mark(self.leaves.lexer().span, ""))?;
        let term = deep(|| self.chain(loosest));
        self.depth -= 1;
        term
    }

    /// The state after this token, if that is a keyword which goes on after a term.
    #[inline]
    fn after_infix(&mut self) -> Option<&'p State> {
        let (states, lexer) = (&self.grammar.states, self.leaves.lexer());
        let opens_an_argument = states.has_tight_calls && lexer.at("(") && lexer.is_after_a_gap();
        after(&states.infix, &lexer.token).filter(|_| !opens_an_argument)
    }

    /// The subterm that leads to a state.
    fn subterm(&mut self, next: &'p State) -> Result<Tall> {
        let enclosing = match next.ending {
            Some(_) => self.enclosing,
            None => Some(next),
        };
        self.enclosed(enclosing, next.loosest)
    }

    /// A term within some form, up to whatever a state goes on with.
    fn enclosed(&mut self, enclosing: Option<&'p State>, loosest: u32) -> Result<Tall> {
        let outer = std::mem::replace(&mut self.enclosing, enclosing);
        let term = self.term(loosest);
        self.enclosing = outer;
        term
    }

    fn chain(&mut self, loosest: u32) -> Result<Tall> {
        let (start, infix) = (self.leaves.lexer().span, &self.grammar.states.infix);
        let (mut left, mut tightest) = (self.first()?, u32::MAX);
        loop {
            let after_keyword = self.after_infix();
            let next = match (after_keyword, &infix.part) {
                (Some(next), _) => next,
                (None, Some((_, next))) if next.level >= loosest && self.at_argument() => next,
                _ => return Ok(left),
            };
            if !(loosest..=tightest).contains(&next.level) {
                return Ok(left);
            }
            tightest = next.level;
            let (mut args, mut height): (Args, _) =
                (smallvec::smallvec![Arg::Term(left.term)], left.height);
            if after_keyword.is_some() {
                self.leaves.lexer().advance()?;
            } else {
                let argument = self.subterm(next)?;
                height = height.max(argument.height);
                args.push(Arg::Term(argument.term));
            }
            left = self.rest(next, start, args, height)?;
        }
    }

    fn at_variable(&mut self) -> bool {
        match self.leaves.lexer().token {
            Token::Word(word) => !self.grammar.reserves(word),
            Token::Quoted(_) => true,
            _ => false,
        }
    }

    fn at_argument(&mut self) -> bool {
        if self.at_variable() {
            return true;
        }
        let lexer = self.leaves.lexer();
        let closes = |state: &State| !lexer.at("(") && after(state, &lexer.token).is_some();
        if self.enclosing.is_some_and(closes) {
            return false;
        }
        after(&self.grammar.states.prefix, &lexer.token).is_some()
            || lexer.at(OPENING)
            || lexer.at(AS_KEYWORD)
            || (!lexer.at("-") && self.at_integer())
    }

    fn at_integer(&mut self) -> bool {
        self.grammar.states.prefix.part.is_some() && self.leaves.at_integer()
    }

    fn variable(&mut self) -> Result<Name> {
        let (is_variable, lexer) = (self.at_variable(), self.leaves.lexer());
        let name = match &lexer.token {
            Token::Word(word) if is_variable => Name::new(word),
            Token::Quoted(name) => Name::new(name),
            _ => return Err(lexer.expected("a variable")),
        };
        lexer.advance().map(|()| name)
    }

    /// A variable, or a form that its first token tells.
    fn first(&mut self) -> Result<Tall> {
        let (start, prefix) = (self.leaves.lexer().span, &self.grammar.states.prefix);
        if let (true, Some((_, next))) = (self.at_integer(), &prefix.part) {
            let integer = self.leaves.integer()?;
            self.rest(next, start, smallvec::smallvec![integer], 0)
        } else if after(prefix, &self.leaves.lexer().token).is_some() {
            self.rest(prefix, start, Args::new(), 0)
        } else if self.at_variable() {
            let variable = Term::var(self.variable()?);
            self.finish(variable, start, 0)
        } else if self.leaves.lexer().eat(OPENING)? {
            let inner = self.enclosed(None, 0)?;
            self.leaves.lexer().expect(CLOSING).map(|()| inner)
        } else if self.leaves.lexer().eat(AS_KEYWORD)?
            && after(prefix, &self.leaves.lexer().token).is_some()
        {
            self.rest(prefix, start, Args::new(), 0)
        } else {
            Err(self.leaves.lexer().expected("a term"))
        }
    }

    /// A part that is no subterm.
    fn leaf(&mut self, kind: PartKind) -> Result<Arg> {
        let is_fenced = self.leaves.lexer().eat(OPENING)?;
        let leaf = match kind {
            PartKind::Integer => self.leaves.integer()?,
            PartKind::Type => self.leaves.ty()?,
            PartKind::Label => self.leaves.label()?,
            _ => Arg::Name(self.variable()?),
        };
        if is_fenced {
            self.leaves.lexer().expect(CLOSING)?;
        }
        Ok(leaf)
    }

    /// The rest of a form from a state on, given its parts so far and the height of the tallest.
    fn rest(
        &mut self,
        mut state: &'p State,
        start: Span,
        mut args: Args,
        mut height: usize,
    ) -> Result<Tall> {
        loop {
            if let Some(next) = after(state, &self.leaves.lexer().token) {
                self.leaves.lexer().advance()?;
                state = next;
            } else if let Some((kind, next)) = &state.part {
                args.push(if kind.is_term() {
                    let subterm = self.subterm(next)?;
                    height = height.max(subterm.height);
                    Arg::Term(subterm.term)
                } else {
                    self.leaf(*kind)?
                });
                state = next;
            } else {
                break;
            }
        }
        match (&state.ending, &args[..]) {
            (Some(Ending::Parentheses), [Arg::Term(inner)]) => Ok(Tall {
                term: inner.clone(),
                height,
            }),
            (Some(Ending::Form(form, written)), _) => {
                let term = self.with_omitted(*form, written, args)?;
                self.finish(term, start, height)
            }
            _ => Err(self.unfinished(state, start)),
        }
    }

    /// A form around the parts that were written, and whatever stands for the others.
    fn with_omitted(&mut self, form: usize, written: &[usize], mut args: Args) -> Result<Term> {
        let form = self.grammar.forms()[form];
        for (position, part) in form.parts().iter().enumerate() {
            if args.len() < form.parts().len() && !written.contains(&position) {
                let is_label = part.kind == PartKind::Label;
                args.insert(
                    position,
                    if is_label {
                        self.leaves.omitted_label(part.is_optional)?
                    } else {
                        Arg::Omitted
                    },
                );
            }
        }
        Ok(Term::new(form, args))
    }

    fn finish(&mut self, term: Term, start: Span, height: usize) -> Result<Tall> {
        let end = self.leaves.lexer().previous;
        self.nodes += 1;
        allow(height + 1, self.nodes).map_err(|error| error.mark(end, ""))?;
        Ok(Tall {
            term: term.at(start.to(end)),
            height: height + 1,
        })
    }

    fn unfinished(&mut self, state: &State, start: Span) -> Error {
        let wanted = state
            .keywords
            .iter()
            .map(|(keyword, _)| *keyword)
            .filter(|keyword| *keyword != "@" || state.keywords.len() == 1);
        let error = self
            .leaves
            .lexer()
            .expected(&wanted.map(|keyword| format!("`{keyword}`")).join(" or "));
        let is_parenthesis = state
            .after(")")
            .is_some_and(|next| matches!(next.ending, Some(Ending::Parentheses)));
        match state.form.map(|form| self.grammar.forms()[form]) {
            Some(form) if !is_parenthesis => error.note(format!(
                "`{}` is written `{}`",
                form.name(),
                form.notation()
            )),
            _ => error.mark(start, "opened here"),
        }
    }
}
