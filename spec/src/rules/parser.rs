//! The parser for one clause, and for the expressions in it.

use super::{Call, Clause, Cond, Expr, Kind, Role, Target, Variable};
use crate::{
    Constructor, Error, Result, Source, Span, Vocabulary,
    lattice::{INFINITY, Operation},
    lexer::{Lexer, Token, is_number},
    limits,
};

/// Expressions in one clause.
const CLAUSE_NODES: usize = 2000;
const RESERVED: [&str; 6] = ["if", "not", "top", "bot", "Bool", "_"];

/// Whether a line has `+`, `*` or a number without quotes.
pub(super) fn mentions_numbers(mut lexer: Lexer) -> bool {
    loop {
        match lexer.token {
            Token::Symbol("+" | "*") => return true,
            Token::Word(word) if is_number(word) => return true,
            Token::End => return false,
            _ => {}
        }
        if lexer.advance().is_err() {
            return false;
        }
    }
}

/// Passes a word that begins a line, unless it is the name of what the line defines.
fn keyword(lexer: &mut Lexer, word: &str) -> Result<bool> {
    let mut ahead = lexer.clone();
    let found = ahead.eat(word)? && !ahead.at("(") && !ahead.at(".");
    if found {
        *lexer = ahead;
    }
    Ok(found)
}

pub(crate) struct Parser<'a> {
    pub lexer: Lexer<'a>,
    vocabulary: &'a Vocabulary,
    pub variables: Vec<String>,
    /// What a parenthesis after a name opens, where nothing else says.
    after: After,
    inf_is_a_label: bool,
    /// Whether `+` and `*` go on with a label. Where a term may follow, they do so only in parentheses.
    takes_arithmetic: bool,
    depth: usize,
    nodes: usize,
}

impl<'a> Parser<'a> {
    pub fn new(lexer: Lexer<'a>, vocabulary: &'a Vocabulary) -> Parser<'a> {
        Parser {
            after: After::Nothing,
            inf_is_a_label: true,
            takes_arithmetic: true,
            lexer,
            vocabulary,
            variables: vec![],
            depth: 0,
            nodes: 0,
        }
    }

    pub(super) fn clause(mut self, source: &Source, inf_is_a_label: bool) -> Result<Clause> {
        self.inf_is_a_label = inf_is_a_label;
        let start = self.lexer.span;
        let gamma = keyword(&mut self.lexer, "gamma")?;
        if self.lexer.at("if") {
            return Err(self
                .lexer
                .expected("a name")
                .note("a clause and its `if` stand on one line"));
        }
        let name = self.name()?;
        let role = match gamma {
            true => Role::Gamma,
            false if name.contains(['~', '.']) || name == "precise" || name == "refine" => {
                Role::Candidate
            }
            false => Role::Static,
        };
        let mut patterns = if gamma && self.lexer.at("=") {
            vec![]
        } else {
            self.arguments(gamma)?
        };
        let (mut result, mut guard) = (None, vec![]);
        if gamma {
            self.lexer.expect("=")?;
            let member;
            (member, guard) = self.set()?;
            patterns.push(member);
        } else if self.lexer.eat("=")? {
            result = Some(self.expr()?);
        }
        if self.lexer.eat("if")? {
            guard.extend(self.separated(Parser::cond)?);
        }
        self.lexer.expect_end("clause")?;
        let (name, span) = (
            name.trim_start_matches('~').into(),
            start.to(self.lexer.previous),
        );
        Ok(Clause {
            role,
            name,
            patterns,
            result,
            guard,
            variables: self.variables,
            span,
            source: source.clone(),
        })
    }

    /// `{x | conditions}` or `{a, b}`, as a variable and the conditions on it.
    fn set(&mut self) -> Result<(Expr, Vec<Cond>)> {
        let start = self.lexer.span;
        self.lexer.expect("{")?;
        let mut listed = self.separated(Parser::expr)?;
        let set = if listed.len() == 1 && self.lexer.eat("|")? {
            (listed.remove(0), self.separated(Parser::cond)?)
        } else {
            let slot = self.slot("the member");
            let member = self.node(Kind::Name(Variable::Label(slot)), vec![], start)?;
            let others = listed
                .into_iter()
                .map(|label| Cond::Not(vec![Cond::Eq(member.clone(), label)]))
                .collect();
            (member, vec![Cond::Not(others)])
        };
        self.lexer.expect("}")?;
        Ok(set)
    }

    /// `f`, `~f` or `interior.f`.
    pub(super) fn name(&mut self) -> Result<String> {
        let mut name = String::from(if self.lexer.eat("~")? { "~" } else { "" });
        loop {
            match &self.lexer.token {
                Token::Word(word)
                    if !RESERVED.contains(word)
                        && !word.starts_with(|c: char| c.is_ascii_digit()) =>
                {
                    name += word
                }
                Token::Quoted(_) => {
                    return Err(self
                        .lexer
                        .expected("a name")
                        .note("only the name of a label takes quotes"));
                }
                _ => return Err(self.lexer.expected("a name")),
            }
            self.lexer.advance()?;
            if name.contains('.') || !self.lexer.eat(".")? {
                return Ok(name);
            }
            name.push('.');
        }
    }

    pub(super) fn separated<T>(&mut self, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.lexer.eat(",")? {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn arguments(&mut self, may_be_empty: bool) -> Result<Vec<Expr>> {
        self.lexer.expect("(")?;
        let args = if may_be_empty && self.lexer.at(")") {
            vec![]
        } else {
            self.enclosed(|p| p.separated(Parser::expr))?
        };
        if let Some(extra) = args.get(limits::ARITY) {
            return Err(Error::at(
                extra.span,
                format!(
                    "there are more arguments than the limit of {}",
                    limits::ARITY
                ),
            ));
        }
        self.lexer.expect(")")?;
        Ok(args)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == limits::DATA_NESTING {
            return Err(Error::at(
                self.lexer.span,
                format!(
                    "this nests deeper than the limit of {}",
                    limits::DATA_NESTING
                ),
            ));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// Parses what stands between parentheses.
    fn enclosed<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outside = std::mem::replace(&mut self.takes_arithmetic, true);
        let parsed = parse(self);
        self.takes_arithmetic = outside;
        parsed
    }

    fn cond(&mut self) -> Result<Cond> {
        if self.lexer.eat("not")? {
            return self.nested(|p| {
                // A parenthesis opens either conditions or the left side of a comparison.
                let mut ahead = p.lexer.clone();
                if !ahead.eat("(")? || compared(ahead)? {
                    return Ok(Cond::Not(vec![p.cond()?]));
                }
                p.lexer.advance()?;
                let conds = p.separated(Parser::cond)?;
                p.lexer.expect(")").map(|()| Cond::Not(conds))
            });
        }
        let left = self.expr()?;
        Ok(if self.lexer.eat("<=")? {
            Cond::Leq(left, self.expr()?)
        } else if self.lexer.eat(">=")? {
            Cond::Leq(self.expr()?, left)
        } else if self.lexer.eat("=")? {
            Cond::Eq(left, self.expr()?)
        } else if self.lexer.eat("!=")? {
            Cond::Ne(left, self.expr()?)
        } else if matches!(left.kind, Kind::Call(_)) {
            Cond::Holds(left)
        } else {
            return Err(self.lexer.expected("`<=`, `=` or `!=`"));
        })
    }

    fn node(&mut self, kind: Kind, parts: Vec<Expr>, start: Span) -> Result<Expr> {
        self.nodes += 1;
        if self.nodes > CLAUSE_NODES {
            return Err(Error::at(
                self.lexer.previous,
                format!(
                    "the clause has more parts than the limit of {}",
                    limits::count(CLAUSE_NODES)
                ),
            ));
        }
        Ok(Expr {
            kind,
            parts,
            span: start.to(self.lexer.previous),
        })
    }

    /// An expression that a term may follow, so that a parenthesis after a space opens no call.
    pub fn spaced_expr(&mut self) -> Result<Expr> {
        self.spaced(Parser::expr)
    }

    /// The same for a label, which no arrow continues.
    pub fn spaced_label(&mut self) -> Result<Expr> {
        self.spaced(|p| p.nested(|p| p.chain(&Operation::ALL)))
    }

    fn spaced(&mut self, parse: fn(&mut Self) -> Result<Expr>) -> Result<Expr> {
        (self.after, self.takes_arithmetic) = (After::Codomain, false);
        let parsed = parse(self);
        self.takes_arithmetic = true;
        parsed
    }

    pub fn expr(&mut self) -> Result<Expr> {
        self.nested(|p| {
            let start = p.lexer.span;
            let mut parts = vec![p.chain(&Operation::ALL)?];
            let has_pc = p.lexer.eat("-[")?;
            if has_pc {
                parts.push(p.expr()?);
                p.lexer.expect("]")?;
                p.lexer.expect("->")?;
            } else if !p.lexer.eat("->")? {
                return Ok(parts.remove(0));
            }
            let arrow = match p.vocabulary.named("->") {
                Some(own)
                    if own.has_pc() == has_pc && (own.outer().is_some() || !p.lexer.at("@")) =>
                {
                    own
                }
                Some(own) => {
                    let language = p.vocabulary.language_name();
                    return Err(Error::at(
                        p.lexer.previous,
                        format!("an arrow of `{language}` is written `{own}`"),
                    )
                    .note("--language chooses the language"));
                }
                None => {
                    return Err(Error::at(p.lexer.previous, "the arrow is not declared")
                        .note("a line such as `type S -> T` declares it"));
                }
            };
            if arrow.outer().is_some() {
                parts.push(p.label(After::Codomain)?);
            }
            parts.push(p.expr()?);
            p.node(Kind::Build(arrow), parts, start)
        })
    }

    fn eat_sign(&mut self, operation: Operation) -> Result<bool> {
        match operation {
            Operation::Join if self.lexer.at("∨") => self.lexer.eat("∨"),
            Operation::Meet if self.lexer.at("∧") => self.lexer.eat("∧"),
            _ if operation.is_arithmetic() && !self.takes_arithmetic => Ok(false),
            _ => self.lexer.eat(operation.sign()),
        }
    }

    /// Operands between the signs of the first operation. The others bind ever more tightly.
    fn chain(&mut self, operations: &[Operation]) -> Result<Expr> {
        let Some((&operation, tighter)) = operations.split_first() else {
            return self.atom(self.after);
        };
        let (start, depth) = (self.lexer.span, self.depth);
        let mut left = self.chain(tighter)?;
        while self.eat_sign(operation)? {
            let parts = vec![left, self.nested(|p| p.chain(tighter))?];
            left = self.node(Kind::Apply(operation), parts, start)?;
            self.depth += 1;
        }
        self.depth = depth;
        Ok(left)
    }

    fn label(&mut self, after: After) -> Result<Expr> {
        self.lexer
            .expect("@")
            .map_err(|e| e.note("a type in a rule carries its label, as in `Bool@a`"))?;
        self.nested(|p| p.atom(after))
    }

    fn slot(&mut self, name: &str) -> usize {
        self.variables
            .iter()
            .position(|known| known == name)
            .unwrap_or_else(|| {
                self.variables.push(name.into());
                self.variables.len() - 1
            })
    }

    /// What follows a constructor's name.
    fn constructed(&mut self, constructor: Constructor) -> Result<Vec<Expr>> {
        let usage = |error: Error| error.note(format!("it is declared as `{constructor}`"));
        let (mut parts, has_parts) = (vec![], !constructor.parts().is_empty());
        if constructor.outer().is_some() {
            parts.push(self.label(if has_parts { After::Parts } else { self.after })?);
        }
        if has_parts {
            parts.extend(self.arguments(false).map_err(usage)?);
        }
        if parts.len() != constructor.slots().len() || self.lexer.at("@") {
            return Err(usage(Error::at(
                self.lexer.previous,
                format!("`{}` has other parts", constructor.name()),
            )));
        }
        Ok(parts)
    }

    /// Whether the parenthesis after a name, if there is one, opens the arguments of a call.
    fn at_arguments(&self, after: After) -> Result<bool> {
        Ok(self.lexer.at("(")
            && match after {
                After::Nothing => true,
                After::Codomain => self.lexer.span.start == self.lexer.previous.end,
                After::Parts => {
                    let mut ahead = self.lexer.clone();
                    ahead.advance()?;
                    past_parenthesis(ahead)?.is_some_and(|ahead| ahead.at("("))
                }
            })
    }

    /// Passes a label that is a number or `inf`, and has no quotes.
    fn bare_number(&mut self) -> Result<Option<&'a str>> {
        let Token::Word(word) = self.lexer.token else {
            return Ok(None);
        };
        let mut ahead = self.lexer.clone();
        ahead.advance()?;
        let is_call = ahead.at("(")
            && ahead.span.start == ahead.previous.end
            && !matches!(self.after, After::Parts);
        let is_infinity = word == INFINITY && self.inf_is_a_label && !is_call;
        if !is_number(word) && !is_infinity {
            return Ok(None);
        }
        self.lexer = ahead;
        Ok(Some(word))
    }

    fn atom(&mut self, after: After) -> Result<Expr> {
        let start = self.lexer.span;
        let constants = [
            ("top", Kind::Top),
            ("⊤", Kind::Top),
            ("bot", Kind::Bottom),
            ("⊥", Kind::Bottom),
            ("?", Kind::Unknown),
            ("_", Kind::Any),
        ];
        let (kind, parts) = if let Some((_, kind)) = constants
            .into_iter()
            .find(|(spelling, _)| self.lexer.at(spelling))
        {
            self.lexer.advance()?;
            (kind, vec![])
        } else if self.lexer.eat("(")? {
            let inner = self.enclosed(Parser::expr)?;
            return self.lexer.expect(")").map(|()| inner);
        } else if let Some(name) = self.bare_number()? {
            (Kind::Named(name.into()), vec![])
        } else if let Token::Quoted(name) = self.lexer.token.clone() {
            self.lexer.advance()?;
            (Kind::Named(name), vec![])
        } else if let Some(constructor) = self
            .vocabulary
            .constructors()
            .iter()
            .find(|known| matches!(self.lexer.token, Token::Word(word) if word == known.name()))
        {
            self.lexer.advance()?;
            (Kind::Build(*constructor), self.constructed(*constructor)?)
        } else if self.lexer.eat("[")? {
            let low = self.expr()?;
            self.lexer.expect(",")?;
            let ends = vec![low, self.expr()?];
            self.lexer.expect("]")?;
            (Kind::Interval, ends)
        } else if self.lexer.eat("<")? {
            let parts = self.separated(Parser::expr)?;
            self.lexer.expect(">")?;
            (Kind::Evidence, parts)
        } else if matches!(self.lexer.token, Token::End)
            || matches!(self.lexer.token, Token::Symbol(s) if s != "~")
        {
            return Err(self.lexer.expected("a label or a type"));
        } else {
            let name = self.name()?;
            if self.lexer.at("@") {
                let error = Error::at(start, format!("the type `{name}` is not declared"));
                let names = self
                    .vocabulary
                    .constructors()
                    .iter()
                    .map(|known| known.name());
                return Err(error
                    .suggest(&name, names)
                    .note("a line such as `type Pair@a(S, T)` declares one"));
            }
            if self.at_arguments(after)? || name.contains('.') {
                (
                    Kind::Call(Call {
                        name,
                        target: Target::Unresolved,
                    }),
                    self.arguments(true)?,
                )
            } else if name.starts_with('~') {
                (Kind::Name(Variable::Gradual(self.slot(&name))), vec![])
            } else if name.starts_with(char::is_uppercase) {
                (Kind::Name(Variable::Type(self.slot(&name))), vec![])
            } else {
                (Kind::Name(Variable::Label(self.slot(&name))), vec![])
            }
        };
        self.node(kind, parts, start)
    }
}

/// What must follow a label, which decides what a parenthesis after it opens.
#[derive(Clone, Copy)]
enum After {
    Nothing,
    /// As in `S ->@a (T)`.
    Codomain,
    /// As in `Pair@a(S, T)`, against `Pair@join(a, b)(S, T)`.
    Parts,
}

/// The tokens after the end of the parenthesis that is open.
fn past_parenthesis(mut lexer: Lexer) -> Result<Option<Lexer>> {
    let mut depth = 1;
    for _ in 0..4 * CLAUSE_NODES {
        depth += i32::from(lexer.at("(")) - i32::from(lexer.at(")"));
        lexer.advance()?;
        if depth == 0 {
            return Ok(Some(lexer));
        }
    }
    Ok(None)
}

/// Whether more of a comparison follows the parenthesis that is open.
fn compared(lexer: Lexer) -> Result<bool> {
    let ends =
        |next: Lexer| next.at(",") || next.at(")") || next.at("}") || next.token == Token::End;
    Ok(past_parenthesis(lexer)?.is_some_and(|next| !ends(next)))
}
