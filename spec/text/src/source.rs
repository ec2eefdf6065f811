//! A named text, and places in it.

use std::{ops::Range, sync::Arc};
use unicode_normalization::UnicodeNormalization;

/// A range of bytes in a source text. The default is "nowhere".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    /// The first byte.
    pub start: u32,
    /// One past the last byte.
    pub end: u32,
}

impl Span {
    /// The bytes `start..end`.
    pub fn new(start: usize, end: usize) -> Span {
        Span {
            start: start as u32,
            end: end as u32,
        }
    }

    /// From the start of this span to the end of a later one.
    pub fn to(self, later: Span) -> Span {
        Span {
            start: self.start,
            end: later.end,
        }
    }
}

/// A named, normalized text.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) name: Arc<str>,
    pub(crate) text: Arc<str>,
    /// Whether its encoding was a guess.
    pub(crate) guessed: bool,
}

impl Source {
    /// A text that is already decoded.
    pub fn new(name: &str, text: &str) -> Source {
        Source {
            name: name.into(),
            text: normalize(text).into(),
            guessed: false,
        }
    }

    /// The file's name, for messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text, with `\n` line ends, ordinary spaces and composed accents.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What a comment line such as `# lattice: three` states.
    pub fn stated(&self, wanted: &str) -> Option<&str> {
        self.text.lines().find_map(|line| {
            let (key, value) = line.trim().strip_prefix('#')?.split_once(':')?;
            key.trim()
                .eq_ignore_ascii_case(wanted)
                .then_some(value.trim())
        })
    }

    /// A warning if the encoding was a guess.
    pub fn warning(&self) -> Option<String> {
        self.guessed
            .then(|| format!("{} is not UTF-8, so it was read as Windows-1252", self.name))
    }

    /// The line and column where a span starts, counting from 1.
    pub fn position(&self, span: Span) -> (usize, usize) {
        let before = &self.text[..self.boundary(span.start as usize)];
        let line_start = before.rfind('\n').map_or(0, |i| i + 1);
        (
            before.matches('\n').count() + 1,
            before[line_start..].chars().count() + 1,
        )
    }

    /// `file:line` of a span, as a warning begins.
    pub fn place(&self, span: Span) -> String {
        format!("{}:{}", self.name, self.position(span).0)
    }

    /// Whether both are the very same reading of a file. A built-in file and a user's may share a name.
    pub fn is(&self, other: &Source) -> bool {
        Arc::ptr_eq(&self.text, &other.text)
    }

    /// As much of a span as is worth underlining.
    pub(crate) fn first_line_of(&self, span: Span) -> Range<usize> {
        let start = self.boundary(span.start as usize);
        let end = self.boundary((span.end as usize).clamp(start, start + 100));
        start..self.text[start..end].find('\n').map_or(end, |i| start + i)
    }

    fn boundary(&self, at: usize) -> usize {
        (0..=at.min(self.text.len()))
            .rev()
            .find(|&i| self.text.is_char_boundary(i))
            .unwrap_or(0)
    }
}

/// Removes the differences that editors make and readers cannot see.
pub fn normalize(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.is_ascii() {
        return text;
    }
    let visible = text.chars().filter_map(|c| match c {
        '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{ad}' | '\u{200e}' | '\u{200f}' => None,
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        c => Some(c),
    });
    visible.nfc().collect()
}

/// A name without the curly quotes that a word processor puts around it.
pub fn unquote(name: &str) -> &str {
    let inside = |open: &[char], close: &[char]| name.strip_prefix(open)?.strip_suffix(close);
    inside(&['“', '„'], &['”', '“'])
        .or_else(|| inside(&['‘'], &['’']))
        .unwrap_or(name)
}
