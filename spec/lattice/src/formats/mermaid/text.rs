//! A cursor over a flowchart, and the text that a node shows.

use agt_text::{Error, Result, Span, normalize};

pub(super) struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    pub fn skip_blanks(&mut self) {
        self.take_while(|c| c == ' ' || c == '\t');
    }

    pub fn rest_of_statement(&mut self) -> &'a str {
        self.take_while(|c| c != '\n' && c != ';').trim()
    }

    pub fn eat(&mut self, piece: &str) -> bool {
        let found = self.rest().starts_with(piece);
        self.at += if found { piece.len() } else { 0 };
        found
    }

    pub fn expected(&self, what: &str) -> Error {
        Error::at(
            Span::new(self.at, self.at + 1),
            format!("bad Mermaid: expected {what}"),
        )
    }

    /// The text up to the first of some closings. One inside double quotes does not count.
    pub fn enclosed(&mut self, closings: &[&str]) -> Result<&'a str> {
        let (rest, mut is_quoted) = (self.rest(), false);
        for (at, c) in rest.char_indices() {
            is_quoted ^= c == '"';
            let closes = |closing: &&&str| !is_quoted && rest[at..].starts_with(**closing);
            if let Some(closing) = closings.iter().find(closes) {
                self.at += at + closing.len();
                return Ok(&rest[..at]);
            }
        }
        Err(self.expected(&format!("a closing `{}`", closings[0])))
    }

    /// The id of a node, a link, a class or a subgraph. An `&` is part of it unless a space comes first.
    pub fn id(&mut self) -> &'a str {
        let rest = self.rest();
        let ends = |&(at, c): &(usize, char)| {
            let pieces = ["--", "-.", "->", ":::", "%%"];
            c.is_whitespace()
                || "[](){}<>|;\"=~@".contains(c)
                || pieces.iter().any(|piece| rest[at..].starts_with(piece))
        };
        let id = &rest[..rest
            .char_indices()
            .find(ends)
            .map_or(rest.len(), |(at, _)| at)];
        self.at += id.len();
        id
    }
}

/// The keys and values of `@{ shape: rect, label: "text" }`.
pub(super) fn fields(text: &str) -> Vec<(&str, &str)> {
    let mut open_quote = None;
    let separates = |c: char| {
        match (open_quote, c) {
            (None, '"' | '\'') => open_quote = Some(c),
            (Some(quote), _) if quote == c => open_quote = None,
            _ => {}
        }
        open_quote.is_none() && matches!(c, ',' | '\n')
    };
    let mut fields = vec![];
    for field in text
        .split(separates)
        .filter(|field| !field.trim().is_empty())
    {
        let (key, value) = field.split_once(':').unwrap_or((field, ""));
        let value = value.trim();
        fields.push((
            key.trim().trim_matches('"'),
            between(value, '\'').unwrap_or(value),
        ));
    }
    fields
}

fn between(text: &str, mark: char) -> Option<&str> {
    text.strip_prefix(mark)?.strip_suffix(mark)
}

/// Markdown without its marks of emphasis, which stand at the ends of words.
fn without_emphasis(markdown: &str) -> String {
    let words: Vec<&str> = markdown
        .split(' ')
        .map(|word| word.trim_matches(['*', '_']))
        .collect();
    words.join(" ")
}

/// What a text shows: no quotes, no markup, no icons, and `#quot;` or `&amp;` as characters.
pub(super) fn shown(text: &str) -> String {
    let text = text.trim();
    let text = between(text, '"').unwrap_or(text);
    let text = between(text, '`').map_or(text.into(), without_emphasis);
    let words = text
        .split(' ')
        .filter(|word| !(word.starts_with("fa") && word.contains(":fa-")));
    let text = words.collect::<Vec<_>>().join(" ").replace("\\n", " ");
    let mut pieces = text.split('#');
    let mut html = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let entity = piece.split_once(';').map(|(name, _)| name);
        html += match entity.filter(|name| !name.is_empty()) {
            _ if html.ends_with('&') => "#",
            Some(name) if name.bytes().all(|byte| byte.is_ascii_digit()) => "&#",
            Some(name) if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) => "&",
            _ => "#",
        };
        html += piece;
    }
    normalize(&super::super::dot::html_text(&html))
}
