//! Cuts a file into its lines, and puts each form together with the indented lines under it.

use crate::{Error, Result, Source, Span, lexer::Lexer, limits};

/// The signs of a form's lines, beside those of clauses.
pub(crate) const SIGNS: &[&str] = &["-->", "|-", "⊢", "`", "+", "-", "*", "/", "%"];

/// What a line that is not under a form begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Clause,
    Type,
    Unknown,
    Extend,
    Import,
    Context,
    Cell,
    Value,
    Term,
}

const KEYWORDS: [(&str, Kind); 8] = [
    ("type", Kind::Type),
    ("unknown", Kind::Unknown),
    ("extend", Kind::Extend),
    ("import", Kind::Import),
    ("context", Kind::Context),
    ("cell", Kind::Cell),
    ("value", Kind::Value),
    ("term", Kind::Term),
];

/// Part of one line, without the spaces around it.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub start: usize,
    pub end: usize,
}

/// A line that is not under a form, from after its keyword, and for a form the lines under it.
pub struct Block {
    pub kind: Kind,
    pub keyword: Span,
    pub head: Line,
    pub body: Vec<Line>,
}

impl Line {
    fn trimmed(text: &str, start: usize, end: usize) -> Line {
        let start = end - text[start..end].trim_start().len();
        Line {
            start,
            end: start + text[start..end].trim_end().len(),
        }
    }

    pub fn text(self, source: &Source) -> &str {
        &source.text()[self.start..self.end]
    }

    pub fn span(self) -> Span {
        Span::new(self.start, self.end)
    }

    /// Its tokens.
    pub fn lexer(self, source: &Source) -> Result<Lexer<'_>> {
        Lexer::with_signs(&source.text()[..self.end], self.start, SIGNS)
    }

    /// What it has before the first space or backquote, and the rest.
    pub fn first_word(self, source: &Source) -> (&str, Line) {
        let text = self.text(source);
        let word = &text[..text
            .find(|c: char| c.is_whitespace() || c == '`')
            .unwrap_or(text.len())];
        (
            word,
            Line::trimmed(source.text(), self.start + word.len(), self.end),
        )
    }

    /// The rest of it, if it begins with a word that is not the name of what it calls or defines.
    pub fn after(self, keyword: &str, source: &Source) -> Option<Line> {
        let (word, rest) = self.first_word(source);
        (word == keyword && !rest.text(source).starts_with(['(', '.'])).then_some(rest)
    }

    /// What stands between the backquotes that it begins with, and the rest.
    pub fn backquoted(self, source: &Source) -> Result<(Line, Line)> {
        let here = Span::new(self.start, self.end.min(self.start + 1));
        let inside = self.text(source).strip_prefix('`');
        let inside = inside.ok_or_else(|| Error::at(here, "expected a notation in backquotes"))?;
        let length = inside
            .find('`')
            .ok_or_else(|| Error::at(here, "this backquote is never closed"))?;
        let end = self.start + 1 + length;
        Ok((
            Line {
                start: self.start + 1,
                end,
            },
            Line::trimmed(source.text(), end + 1, self.end),
        ))
    }
}

/// The lines of a file that are neither empty nor comments.
pub fn blocks(source: &Source) -> Result<Vec<Block>> {
    let (mut blocks, mut start) = (Vec::<Block>::new(), 0);
    for text in source.text().split_inclusive('\n') {
        let line = Line::trimmed(source.text(), start, start + text.len());
        start += text.len();
        if line.start == line.end || line.text(source).starts_with('#') {
            continue;
        }
        let keyword = |&(word, kind): &(&str, Kind)| Some((kind, line.after(word, source)?));
        let (kind, head) = KEYWORDS
            .iter()
            .find_map(keyword)
            .unwrap_or((Kind::Clause, line));
        let is_under = text.starts_with([' ', '\t']) && !matches!(kind, Kind::Value | Kind::Term);
        let count = blocks.len();
        match blocks.last_mut() {
            Some(form) if is_under && matches!(form.kind, Kind::Value | Kind::Term) => {
                form.body.push(line)
            }
            _ if count == limits::CLAUSES => {
                let message = format!(
                    "there are more clauses than the limit of {}",
                    limits::count(count)
                );
                return Err(Error::at(line.span(), message).within(source));
            }
            _ => {
                let keyword = Span::new(line.start, line.start + line.first_word(source).0.len());
                blocks.push(Block {
                    kind,
                    keyword,
                    head,
                    body: vec![],
                });
            }
        }
    }
    Ok(blocks)
}
