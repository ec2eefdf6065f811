//! Tokens, shared by programs and rule files.

use crate::{Error, Result, Span, abbreviate, limits};
use agt_text::quoting::quoted;

/// Each spelling of a symbol and the symbol that it stands for. Longer spellings come first.
#[rustfmt::skip]
const SYMBOLS: [(&str, &str); 46] = [
    ("@", "@"), ("(", "("), (")", ")"), ("?", "?"), ("::", "::"), (":=", ":="), (":", ":"), (",", ","),
    ("==>", "==>"), ("=>", "=>"), ("==", "="), ("=", "="), ("->", "->"), ("-[", "-["), ("&&", "&&"), ("||", "||"),
    ("<=", "<="), (">=", ">="), ("!=", "!="), ("!", "!"), (";", ";"), ("<", "<"), (">", ">"), ("[", "["), ("]", "]"),
    ("{", "{"), ("}", "}"), ("\\/", "\\/"), ("/\\", "/\\"), ("|", "|"), ("~", "~"), (".", "."),
    ("→", "->"), ("⟨", "<"), ("⟩", ">"), ("∧", "∧"), ("∨", "∨"), ("⇒", "⇒"), ("⟹", "==>"),
    ("⊥", "⊥"), ("⊤", "⊤"), ("≤", "<="), ("≼", "<="), ("≥", ">="), ("≠", "!="), ("λ", "λ"),
];

/// For each byte, the position in [`SYMBOLS`] of the first spelling that begins with it, or their number.
const FIRST_SYMBOL: [u8; 256] = {
    let (mut first, mut position) = ([SYMBOLS.len() as u8; 256], SYMBOLS.len());
    while position > 0 {
        position -= 1;
        first[SYMBOLS[position].0.as_bytes()[0] as usize] = position as u8;
    }
    first
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Word(&'a str),
    Quoted(String),
    Symbol(&'static str),
    End,
}

/// A cursor over part of a text, with one token of lookahead.
#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    /// Signs beside the usual ones, the longer ones first.
    signs: &'a [&'static str],
    pub token: Token<'a>,
    pub span: Span,
    /// The span of the token before this one.
    pub previous: Span,
}

impl<'a> Lexer<'a> {
    /// Reads `text` from byte `start` to its end.
    pub fn new(text: &'a str, start: usize) -> Result<Lexer<'a>> {
        Lexer::with_signs(text, start, &[])
    }

    /// The same with more signs, the longer ones first.
    pub fn with_signs(text: &'a str, start: usize, signs: &'a [&'static str]) -> Result<Lexer<'a>> {
        let span = Span::new(start, start);
        let mut lexer = Lexer {
            text,
            signs,
            token: Token::End,
            span,
            previous: span,
        };
        lexer.advance()?;
        Ok(lexer)
    }

    pub fn advance(&mut self) -> Result<()> {
        self.previous = self.span;
        let mut rest = after_spaces(&self.text[self.span.end as usize..]);
        while rest.starts_with('#') {
            rest = after_spaces(&rest[rest.find('\n').unwrap_or(rest.len())..]);
        }
        let (start, word) = (self.text.len() - rest.len(), word_length(rest));
        let length;
        (self.token, length) = if rest.is_empty() {
            // Errors at the end point just past the last token.
            (self.token, self.span) = (
                Token::End,
                Span {
                    start: self.span.end,
                    ..self.span
                },
            );
            return Ok(());
        } else if word > 0 && !rest.starts_with('\'') && &rest[..word] != "λ" {
            (Token::Word(&rest[..word]), word)
        } else if let Some((spelling, symbol)) = self.sign_at(rest) {
            (Token::Symbol(symbol), spelling.len())
        } else {
            let c = rest.chars().next().unwrap_or_default();
            let here = Span::new(start, start + c.len_utf8());
            let unexpected = || {
                let error = Error::at(here, format!("unexpected character {c:?}"));
                if c == '-' {
                    error.note("put a name such as \"need-to-know\" in double quotes")
                } else {
                    error
                }
            };
            let (name, length) = quoted(rest)
                .ok_or_else(unexpected)?
                .map_err(|why| Error::at(here, why))?;
            (Token::Quoted(name), length)
        };
        self.span = Span::new(start, start + length);
        if length > 4 * limits::NAME_CHARS {
            return Err(Error::at(
                self.span,
                format!(
                    "a name is longer than the limit of {} characters",
                    limits::NAME_CHARS
                ),
            ));
        }
        Ok(())
    }

    /// The longest spelling that a text begins with, and its symbol.
    #[inline]
    fn sign_at(&self, text: &str) -> Option<(&'static str, &'static str)> {
        let usual = symbol_at(text);
        let length = usual.map_or(0, |(spelling, _)| spelling.len());
        let own = self
            .signs
            .iter()
            .find(|sign| sign.len() >= length && text.starts_with(**sign));
        own.map(|sign| (*sign, *sign)).or(usual)
    }

    /// The digits that begin at this token, with any `-` right before them.
    fn digits(&self) -> Option<&'a str> {
        let rest = &self.text[self.span.start as usize..];
        let sign = match self.token {
            Token::Symbol("-") => 1,
            Token::Word(_) => 0,
            _ => return None,
        };
        let word = &rest[sign..sign + word_length(&rest[sign..])];
        (!word.is_empty() && is_number(word)).then(|| &rest[..sign + word.len()])
    }

    pub fn at_integer(&self) -> bool {
        self.digits().is_some()
    }

    /// Passes the integer that begins at this token, if one does.
    pub fn integer(&mut self) -> Result<Option<i64>> {
        let Some(digits) = self.digits() else {
            return Ok(None);
        };
        let integer = digits
            .parse()
            .map_err(|_| Error::at(self.span, "this integer does not fit in 64 bits"))?;
        self.eat("-")?;
        self.advance().map(|()| Some(integer))
    }

    /// Whether a space or a comment stands before this token.
    pub fn is_after_a_gap(&self) -> bool {
        self.span.start > self.previous.end
    }

    /// Whether this token is the given symbol or bare word.
    #[inline(always)]
    pub fn at(&self, spelling: &str) -> bool {
        matches!(self.token, Token::Symbol(text) | Token::Word(text) if text == spelling)
    }

    #[inline(always)]
    pub fn eat(&mut self, spelling: &str) -> Result<bool> {
        let found = self.at(spelling);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    #[inline(always)]
    pub fn expect(&mut self, spelling: &str) -> Result<()> {
        if self.eat(spelling)? {
            Ok(())
        } else {
            Err(self.expected(&format!("`{spelling}`")))
        }
    }

    pub fn expect_end(&self, what: &str) -> Result<()> {
        if self.token == Token::End {
            Ok(())
        } else {
            Err(self.expected(&format!("the end of the {what}")))
        }
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = match self.token {
            Token::End => "nothing more".into(),
            _ => format!(
                "`{}`",
                abbreviate(&self.text[self.span.start as usize..self.span.end as usize])
            ),
        };
        Error::at(self.span, format!("expected {what}, found {found}"))
    }
}

/// The spelling that a text begins with, and its symbol.
#[inline]
fn symbol_at(text: &str) -> Option<(&'static str, &'static str)> {
    let candidates = &SYMBOLS[usize::from(FIRST_SYMBOL[usize::from(*text.as_bytes().first()?)])..];
    // A plain comparison of bytes is quicker than `starts_with` on so few.
    let begins = |spelling: &str| spelling.bytes().eq(text.bytes().take(spelling.len()));
    candidates
        .iter()
        .copied()
        .find(|(spelling, _)| begins(spelling))
}

/// Whether a word has only digits.
#[inline]
pub fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Every spelling of the usual symbols.
pub fn symbols() -> impl Iterator<Item = &'static str> {
    SYMBOLS.iter().map(|(spelling, _)| *spelling)
}

/// Whether a text is one of the usual symbols, in its own spelling.
pub fn is_symbol(text: &str) -> bool {
    SYMBOLS.contains(&(text, text))
}

/// These two decode no character in the usual case, where all is ASCII.
#[inline]
fn after_spaces(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', ..] => text,
        [b' ', b'!'..=b'~', ..] => &text[1..],
        _ => text.trim_start(),
    }
}

#[inline]
pub fn word_length(text: &str) -> usize {
    let ascii = text
        .bytes()
        .position(|b| !b.is_ascii_alphanumeric())
        .unwrap_or(text.len());
    match text.as_bytes().get(ascii) {
        Some(b'_' | b'\'' | 0x80..) => text[ascii..]
            .find(|c| !in_word(c))
            .map_or(text.len(), |more| ascii + more),
        _ => ascii,
    }
}

fn in_word(c: char) -> bool {
    c.is_alphanumeric()
        || matches!(c, '_' | '\'')
        || (!c.is_ascii() && unicode_normalization::char::is_combining_mark(c))
}
