//! The tokens of the DOT language.

use agt_text::{Error, Result, Span};

/// An identifier or an attribute's value.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Text {
    /// Its characters. Of the escapes in quotes, only `\"` and a backslash before a line end are resolved.
    pub raw: String,
    /// Whether it was written between `<` and `>`.
    pub html: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    /// An unquoted word, which may be a keyword.
    Word(String),
    /// A quoted or an HTML string.
    Text(Text),
    /// `->`.
    Arrow,
    /// `--`.
    Line,
    Sign(char),
    End,
}

pub(super) fn tokens(text: &str) -> Result<Vec<(Token, Span)>> {
    let mut tokens: Vec<(Token, Span)> = vec![];
    let mut rest = text;
    loop {
        rest = super::super::after_comments(rest);
        let start = text.len() - rest.len();
        let (token, length) =
            token(rest).map_err(|why| Error::at(Span::new(start, start + 1), why))?;
        rest = &rest[length..];
        match (token, &mut tokens[..]) {
            (Token::Text(more), [.., (Token::Text(joined), _), (Token::Sign('+'), _)]) => {
                joined.raw.push_str(&more.raw);
                tokens.pop();
            }
            (token, _) => tokens.push((token, Span::new(start, start + length))),
        }
        if length == 0 {
            return Ok(tokens);
        }
    }
}

fn in_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '.') || (!c.is_ascii() && !c.is_whitespace())
}

/// The token that a text starts with, and its length.
fn token(text: &str) -> Result<(Token, usize), &'static str> {
    let Some(first) = text.chars().next() else {
        return Ok((Token::End, 0));
    };
    let after = &text[first.len_utf8()..];
    match first {
        '/' if after.starts_with('*') => Err("the comment never ends"),
        '-' if after.starts_with('>') => Ok((Token::Arrow, 2)),
        '-' if after.starts_with('-') => Ok((Token::Line, 2)),
        '-' if !after.starts_with(|c: char| c.is_ascii_digit() || c == '.') => {
            Err("in DOT, a name with a hyphen needs quotes around it")
        }
        '"' | '“' => quoted(first, after),
        '<' => html(after),
        _ if in_word(first) || first == '-' => {
            let length = text.len() - after.trim_start_matches(in_word).len();
            Ok((Token::Word(text[..length].into()), length))
        }
        _ => Ok((Token::Sign(first), first.len_utf8())),
    }
}

fn quoted(opening: char, inside: &str) -> Result<(Token, usize), &'static str> {
    let (mut raw, mut chars) = (String::new(), inside.char_indices());
    while let Some((at, c)) = chars.next() {
        if c == '"' || (opening, c) == ('“', '”') {
            return Ok((
                Token::Text(Text { raw, html: false }),
                opening.len_utf8() + at + c.len_utf8(),
            ));
        }
        match (c, if c == '\\' { chars.next() } else { None }) {
            (_, Some((_, '\n'))) => {}
            (_, Some((_, '"'))) => raw.push('"'),
            (_, Some((_, escaped))) => raw.extend([c, escaped]),
            (_, None) => raw.push(c),
        }
    }
    Err("the quotes never close")
}

fn html(inside: &str) -> Result<(Token, usize), &'static str> {
    let mut depth = 1;
    let end = inside.find(|c| {
        depth += i32::from(c == '<') - i32::from(c == '>');
        depth == 0
    });
    let end = end.ok_or("the HTML label never ends")?;
    Ok((
        Token::Text(Text {
            raw: inside[..end].into(),
            html: true,
        }),
        end + 2,
    ))
}
