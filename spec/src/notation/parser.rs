//! The parser for labels, types and evidence in text notation.

use super::Notation;
use crate::{
    Constructor, Error, Grad, Label, Lattice, Part, Parts, Result, Spelling, Type, Value,
    Vocabulary, deep,
    lexer::{Lexer, Token},
};
use agt_text::allow;

impl Notation<'_> {
    /// Reads a label, a type or evidence.
    pub fn parse_value(self, text: &str) -> Result<Value> {
        let mut parser = Parser::new(self, Lexer::new(text, 0)?, false);
        let value = if parser.lexer.eat("<")? {
            Value::Evidence(parser.list(">", Parser::part)?)
        } else {
            parser.part()?
        };
        parser.lexer.expect_end("value")?;
        Ok(value)
    }

    /// Reads a type as a program may write it.
    pub fn parse_annotation(self, text: &str) -> Result<Type> {
        let mut parser = Parser::new(self, Lexer::new(text, 0)?, true);
        let ty = parser.ty()?;
        parser.lexer.expect_end("type").map(|()| ty)
    }
}

pub(crate) struct Parser<'a> {
    pub lattice: &'a Lattice,
    pub vocabulary: &'a Vocabulary,
    pub lexer: Lexer<'a>,
    /// Whether labels must be static or `?`.
    program: bool,
    depth: usize,
    nodes: usize,
}

pub(super) fn interval(lattice: &Lattice, low: Label, high: Label) -> Result<Grad> {
    if lattice.leq(low, high) {
        return Ok(Grad::between(lattice, low, high));
    }
    let (low, high) = (lattice.name_of(low), lattice.name_of(high));
    Err(Error::new(format!(
        "the interval is empty: `{low}` does not flow to `{high}`"
    )))
}

pub(super) fn in_program(label: Grad) -> Result<Grad> {
    match label {
        Grad::Known(_) | Grad::Unknown => Ok(label),
        _ => Err(Error::new(
            "a program's labels are static or `?`: intervals and sets occur only in evidence",
        )),
    }
}

impl<'a> Parser<'a> {
    fn new(
        Notation {
            lattice,
            vocabulary,
            ..
        }: Notation<'a>,
        lexer: Lexer<'a>,
        program: bool,
    ) -> Parser<'a> {
        Parser {
            lattice,
            vocabulary,
            lexer,
            program,
            depth: 0,
            nodes: 0,
        }
    }

    /// A parser for the types and labels in a program, whose language has some signs of its own.
    pub fn of_program(
        notation: Notation<'a>,
        text: &'a str,
        signs: &'a [&'static str],
    ) -> Result<Parser<'a>> {
        Ok(Parser::new(
            notation,
            Lexer::with_signs(text, 0, signs)?,
            true,
        ))
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        allow(self.depth, self.nodes).map_err(|e| e.mark(self.lexer.span, ""))?;
        let parsed = deep(|| parse(self));
        self.depth -= 1;
        parsed
    }

    fn list<T>(&mut self, closing: &str, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.lexer.eat(",")? {
            items.push(item(self)?);
        }
        self.lexer.expect(closing)?;
        Ok(items)
    }

    fn part(&mut self) -> Result<Value> {
        // A `?` alone is read as a label. Where a type belongs, it is taken for the unknown one.
        let mut ahead = self.lexer.clone();
        let begins_an_arrow = ahead.eat("?")? && (ahead.at("->") || ahead.at("-["));
        let is_named = self
            .constructor()
            .is_some_and(|constructor| constructor != Constructor::UNKNOWN);
        Ok(if is_named || begins_an_arrow || self.lexer.at("(") {
            self.ty()?.into()
        } else {
            self.label()?.into()
        })
    }

    fn static_label(&mut self) -> Result<Label> {
        let lattice = self.lattice;
        let lacks = |end: &str| {
            Error::new(format!(
                "{} has no {end} label",
                crate::abbreviate(lattice.name())
            ))
        };
        let (least, greatest) = (
            || lattice.least().ok_or_else(|| lacks("least")),
            || lattice.greatest().ok_or_else(|| lacks("greatest")),
        );
        let label = match &self.lexer.token {
            Token::Symbol("⊥") => least(),
            Token::Symbol("⊤") => greatest(),
            Token::Word("bot") if !lattice.declares("bot") => least(),
            Token::Word("top") if !lattice.declares("top") => greatest(),
            Token::Word(name) => lattice.label(name),
            Token::Symbol("λ") => lattice.label("λ"),
            Token::Quoted(name) => lattice.label(name),
            _ => return Err(self.lexer.expected("a label")),
        };
        let label = label.map_err(|e| e.mark(self.lexer.span, ""))?;
        self.lexer.advance()?;
        Ok(label)
    }

    /// Passes a name that a `gamma` clause gives and the parenthesis after it, if they come next.
    fn element_name(&mut self) -> Result<Option<&'a str>> {
        let Token::Word(name) = self.lexer.token else {
            return Ok(None);
        };
        if !self.lattice.has_elements_named(name) {
            return Ok(None);
        }
        let mut ahead = self.lexer.clone();
        ahead.advance()?;
        // Before a space, a label of the same name is followed by something else.
        let is_apart = self.lattice.declares(name) && ahead.span.start > ahead.previous.end;
        if is_apart || !ahead.eat("(")? {
            return Ok(None);
        }
        self.lexer = ahead;
        Ok(Some(name))
    }

    pub fn label(&mut self) -> Result<Grad> {
        let start = self.lexer.span;
        let label = if self.lexer.eat("?")? {
            Ok(Grad::unknown(self.lattice))
        } else if self.lexer.eat("[")? {
            match self.list("]", Parser::static_label)?[..] {
                [low, high] => interval(self.lattice, low, high),
                _ => Err(Error::new("an interval has two ends")),
            }
        } else if self.lexer.eat("{")? {
            Grad::of_members(
                self.lattice,
                &self.list("}", Parser::static_label)?,
                Spelling::Interval,
            )
        } else if let Some(name) = self.element_name()? {
            let parameters = if self.lexer.eat(")")? {
                vec![]
            } else {
                self.list(")", Parser::static_label)?
            };
            self.lattice
                .element(name, &parameters)
                .map(|label| label.respell(self.lattice, Spelling::Interval))
        } else {
            Ok(Grad::Known(self.static_label()?))
        };
        let label = if self.program {
            label.and_then(in_program)
        } else {
            label
        };
        label.map_err(|e| e.mark(start.to(self.lexer.previous), ""))
    }

    fn label_or(&mut self, omitted: Grad) -> Result<Grad> {
        if self.lexer.eat("@")? {
            self.label()
        } else {
            Ok(omitted)
        }
    }

    /// The constructor that this token names.
    fn constructor(&self) -> Option<Constructor> {
        match self.lexer.token {
            Token::Word(word) | Token::Symbol(word @ "?") => self.vocabulary.named(word),
            _ => None,
        }
    }

    pub fn ty(&mut self) -> Result<Type> {
        let domain = self.simple_type()?;
        let is_arrow = self.lexer.at("->") || self.lexer.at("-[");
        let Some(arrow) = is_arrow.then(|| self.vocabulary.named("->")).flatten() else {
            return Ok(domain);
        };
        let (unknown, mut parts) = (Grad::unknown(self.lattice), Parts::new());
        parts.push(Part::Type(domain));
        if arrow.has_pc() && self.lexer.eat("-[")? {
            parts.push(Part::Label(self.label()?));
            self.lexer.expect("]")?;
        } else if arrow.has_pc() {
            parts.push(Part::Label(unknown));
        }
        self.lexer.expect("->")?;
        let label = self.outer_label(arrow)?;
        parts.push(Part::Type(self.nested(Parser::ty)?));
        Ok(Type::of_parts(arrow, label, parts))
    }

    /// The label after a constructor, which is `?` if it is left out or there is none.
    fn outer_label(&mut self, constructor: Constructor) -> Result<Grad> {
        match constructor.outer() {
            Some(_) => self.label_or(Grad::unknown(self.lattice)),
            None if self.lexer.at("@") => Err(Error::at(
                self.lexer.span,
                format!("`{constructor}` has no outer label"),
            )),
            None => Ok(Grad::Unknown),
        }
    }

    /// A type that is not an arrow, or one in parentheses.
    fn simple_type(&mut self) -> Result<Type> {
        self.nodes += 1;
        if self.lexer.eat("(")? {
            let inner = self.nested(Parser::ty)?;
            return self.lexer.expect(")").map(|()| inner);
        }
        let Some(constructor) = self.constructor() else {
            let error = self.lexer.expected("a type");
            if self.lexer.at("?") {
                return Err(error.note("`?` is a type only after the line `unknown type`"));
            }
            let Token::Word(word) = self.lexer.token else {
                return Err(error);
            };
            return Err(error.suggest(
                word,
                self.vocabulary
                    .constructors()
                    .iter()
                    .map(|known| known.name()),
            ));
        };
        self.lexer.advance()?;
        let (label, mut parts) = (self.outer_label(constructor)?, Parts::new());
        let usage = |error: Error| error.note(format!("it is declared as `{constructor}`"));
        match constructor.parts() {
            [] => {}
            [Part::Type(())] if !self.lexer.at("(") => {
                parts.push(Part::Type(self.nested(Parser::simple_type).map_err(usage)?))
            }
            slots => {
                for (i, slot) in slots.iter().enumerate() {
                    self.lexer
                        .expect(if i == 0 { "(" } else { "," })
                        .map_err(usage)?;
                    parts.push(match slot {
                        Part::Label(()) => Part::Label(self.label()?),
                        Part::Type(()) => Part::Type(self.nested(Parser::ty)?),
                    });
                }
                self.lexer.expect(")").map_err(usage)?;
            }
        }
        Ok(Type::of_parts(constructor, label, parts))
    }
}
