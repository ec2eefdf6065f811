//! The parser for programs in text notation.

use super::{
    KEYWORDS, Notation,
    lexer::Token,
    parser::{Parser, allow},
};
use crate::{BoolOp, Form, Function, Grad, Language, Name, Node, Result, Span, Term};

impl Notation<'_> {
    /// Reads a program. Its labels must be static or `?`.
    pub fn parse_term(self, text: &str) -> Result<Term> {
        let mut parser = Parser::new(self, text, true)?;
        let program = parser.sequence()?;
        parser.lexer.expect_end("program")?;
        Ok(program.term)
    }
}

/// A term and its height, which chains such as `t :: S :: T` raise without any recursion.
struct Tall {
    term: Term,
    height: usize,
}

/// The greatest height among the subterms of a term that is being built.
struct Highest(usize);

impl Highest {
    fn of(&mut self, child: Tall) -> Node<Term> {
        self.0 = self.0.max(child.height);
        child.term.into()
    }
}

impl Parser<'_> {
    fn has_references(&self) -> bool {
        self.vocabulary.language() == Language::Ref
    }

    fn variable(&mut self) -> Result<Name> {
        let name = match &self.lexer.token {
            Token::Word(word)
                if !KEYWORDS.contains(word)
                    && !self.vocabulary.language().keywords().contains(word) =>
            {
                Name::new(word)
            }
            Token::Quoted(name) => Name::new(name),
            _ => return Err(self.lexer.expected("a variable")),
        };
        self.lexer.advance()?;
        Ok(name)
    }

    /// The term that started at `start`, and ends where `form` stops reading.
    fn finish(
        &mut self,
        start: Span,
        form: impl FnOnce(&mut Self, &mut Highest) -> Result<Form>,
    ) -> Result<Tall> {
        let mut highest = Highest(0);
        let form = form(self, &mut highest)?;
        self.nodes += 1;
        allow(highest.0 + 1, self.nodes).map_err(|e| e.mark(self.lexer.previous, ""))?;
        Ok(Tall {
            term: Term {
                form,
                span: start.to(self.lexer.previous),
            },
            height: highest.0 + 1,
        })
    }

    /// The loosest kind of term.
    fn sequence(&mut self) -> Result<Tall> {
        let start = self.lexer.span;
        let first = self.assignment()?;
        if !(self.has_references() && self.lexer.eat(";")?) {
            return Ok(first);
        }
        self.finish(start, |p, h| {
            Ok(Form::Seq(h.of(first), h.of(p.nested(Parser::sequence)?)))
        })
    }

    fn assignment(&mut self) -> Result<Tall> {
        self.nested(|p| {
            let start = p.lexer.span;
            let mut term = p.binary(0)?;
            while p.lexer.eat("::")? {
                term = p.finish(start, |p, h| Ok(Form::Ascribe(h.of(term), p.ty()?)))?;
            }
            if !(p.has_references() && p.lexer.eat(":=")?) {
                return Ok(term);
            }
            p.finish(start, |p, h| {
                Ok(Form::Write(h.of(term), h.of(p.assignment()?)))
            })
        })
    }

    /// The boolean operator that this token is, and how tightly it binds.
    fn operator(&self) -> Option<(BoolOp, usize)> {
        match self.lexer.token {
            Token::Symbol("==>" | "⇒") => Some((BoolOp::Implies, 0)),
            Token::Symbol("||" | "∨") => Some((BoolOp::Or, 1)),
            Token::Symbol("&&" | "∧") => Some((BoolOp::And, 2)),
            _ => None,
        }
    }

    /// Applications, and operators from `loosest` on, by precedence climbing.
    fn binary(&mut self, loosest: usize) -> Result<Tall> {
        let start = self.lexer.span;
        let mut left = self.atom()?;
        while self.at_atom() {
            left = self.finish(start, |p, h| Ok(Form::App(h.of(left), h.of(p.atom()?))))?;
        }
        while let Some((op, level)) = self.operator().filter(|(_, level)| *level >= loosest) {
            self.lexer.advance()?;
            let right = self.nested(|p| {
                p.binary(if op == BoolOp::Implies {
                    level
                } else {
                    level + 1
                })
            })?;
            left = self.finish(start, |_, h| Ok(Form::Op(op, h.of(left), h.of(right))))?;
        }
        Ok(left)
    }

    fn at_atom(&self) -> bool {
        match self.lexer.token {
            Token::Word(word) => !matches!(word, "then" | "else" | "in" | "Bool"),
            Token::Quoted(_) | Token::Symbol("(" | "λ") => true,
            Token::Symbol("!") => self.has_references(),
            _ => false,
        }
    }

    fn atom(&mut self) -> Result<Tall> {
        let start = self.lexer.span;
        if !self.at_atom() {
            return Err(self.lexer.expected("a term"));
        }
        if self.lexer.eat("(")? {
            let inner = self.sequence()?;
            self.lexer
                .expect(")")
                .map_err(|e| e.mark(start, "opened here"))?;
            return Ok(inner);
        }
        self.finish(start, Parser::form)
    }

    /// A form that its first token tells.
    fn form(&mut self, highest: &mut Highest) -> Result<Form> {
        let first = match self.lexer.token {
            Token::Word(word @ ("true" | "false" | "fun" | "if" | "let")) | Token::Symbol(word) => {
                word
            }
            Token::Word(word @ ("unit" | "ref")) if self.has_references() => word,
            _ => return Ok(Form::Var(self.variable()?)),
        };
        self.lexer.advance()?;
        Ok(match first {
            "true" | "false" => Form::Bool(first == "true", self.value_label()?),
            "unit" => Form::Unit(self.value_label()?),
            "!" => Form::Read(highest.of(self.nested(Parser::atom)?)),
            "ref" => {
                self.lexer
                    .expect("[")
                    .map_err(|e| e.note("a new cell is written `ref[Bool] true`"))?;
                let contents = self.ty()?;
                self.lexer.expect("]")?;
                Form::Alloc(contents, highest.of(self.nested(Parser::atom)?))
            }
            "if" => {
                let guard = highest.of(self.sequence()?);
                let yes = highest.of(self.after("then", Parser::sequence)?);
                Form::If(
                    guard,
                    yes,
                    highest.of(self.after("else", Parser::assignment)?),
                )
            }
            "let" => {
                let x = self.variable()?;
                let ty = if self.lexer.eat(":")? {
                    Some(self.ty()?)
                } else {
                    None
                };
                let bound = highest.of(self.after("=", Parser::sequence)?);
                Form::Let(
                    x,
                    ty,
                    bound,
                    highest.of(self.after("in", Parser::sequence)?),
                )
            }
            _ => Form::Fun(self.function(highest)?),
        })
    }

    /// What follows `fun`.
    fn function(&mut self, highest: &mut Highest) -> Result<Function> {
        let label = self.value_label()?;
        let mut pc = self.has_references().then(|| Grad::unknown(self.lattice));
        if self.has_references() && self.lexer.eat("[")? {
            pc = Some(self.label()?);
            self.lexer.expect("]")?;
        }
        self.lexer
            .expect("(")
            .map_err(|e| e.note("a function is written `fun (x : Bool) => x`"))?;
        let parameter = self.variable()?;
        let domain = self.after(":", Parser::ty)?;
        self.lexer.expect(")")?;
        if !self.lexer.eat("⇒")? {
            self.lexer.expect("=>")?;
        }
        Ok(Function {
            label,
            pc,
            parameter,
            domain,
            body: highest.of(self.sequence()?),
        })
    }

    fn after<T>(&mut self, spelling: &str, parse: fn(&mut Self) -> Result<T>) -> Result<T> {
        self.lexer.expect(spelling)?;
        parse(self)
    }
}
