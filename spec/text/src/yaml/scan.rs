//! Passes over the text of a file, for what its parsers cannot do or cannot be trusted with.

use crate::limits;
use std::borrow::Cow;

/// The length of the string in double quotes that a text starts with, or of all of it if that never closes.
fn string_length(text: &str) -> usize {
    let mut escaped = false;
    let closes = |c: char| {
        let closes = c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    };
    text[1..].find(closes).map_or(text.len(), |at| at + 2)
}

/// JSON with spaces in place of its `//` and `/* */` comments, so that every position stays.
pub(super) fn without_json_comments(text: &str) -> Cow<'_, str> {
    if !text.trim_start().starts_with(['{', '[', '/']) || !text.contains('/') {
        return text.into();
    }
    let (mut out, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['"', '/']) {
        out += &rest[..at];
        rest = &rest[at..];
        let comment = match rest.get(..2) {
            Some("//") => rest.find('\n').unwrap_or(rest.len()),
            Some("/*") => rest[2..].find("*/").map_or(rest.len(), |end| end + 4),
            _ => 0,
        };
        out.extend(
            rest[..comment]
                .bytes()
                .map(|byte| if byte == b'\n' { '\n' } else { ' ' }),
        );
        let kept = match comment {
            0 if rest.starts_with('"') => string_length(rest),
            0 => 1,
            _ => 0,
        };
        out += &rest[..kept];
        rest = &rest[comment + kept..];
    }
    (out + rest).into()
}

/// Whether a bare word is one of Python's numbers that JSON lacks.
pub(super) fn is_not_finite(word: &str) -> bool {
    matches!(word, "NaN" | "Infinity" | "-Infinity")
}

/// JSON with quotes around some of its numbers, booleans and `null`s.
pub(super) fn quoting(text: &str, is_wanted: fn(&str) -> bool) -> String {
    let is_bare = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '+' | '.');
    let (mut out, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(|c| c == '"' || is_bare(c)) {
        out += &rest[..at];
        rest = &rest[at..];
        let (quote, length) = match rest.starts_with('"') {
            true => ("", string_length(rest)),
            false => ("\"", rest.len() - rest.trim_start_matches(is_bare).len()),
        };
        let quote = if is_wanted(&rest[..length]) {
            quote
        } else {
            ""
        };
        out.extend([quote, &rest[..length], quote]);
        rest = &rest[length..];
    }
    out + rest
}

/// Where YAML's brackets nest past the limit. Its scanner takes quadratic time on open brackets.
///
/// A bracket inside a name, as in `level [0,1)`, opens nothing.
pub(super) fn too_deep(text: &str) -> Option<usize> {
    let (mut depth, mut start) = (0, 0);
    // The indentation of the line that opened a block scalar, while its lines go by.
    let mut block: Option<usize> = None;
    for line in text.split_inclusive('\n') {
        let indent = line.len() - line.trim_start().len();
        block = block.filter(|&outer| indent > outer || line.trim().is_empty());
        if block.is_none() {
            match scan_line(line, depth) {
                Line::TooDeep(at) => return Some(start + at),
                Line::OpensBlock(column) => block = Some(column),
                Line::Ends(after) => depth = after,
            }
        }
        start += line.len();
    }
    None
}

enum Line {
    /// The bracket at this position is one too many.
    TooDeep(usize),
    /// It ends in `|` or `>`, so the lines that are indented past this column are text.
    OpensBlock(usize),
    /// So many brackets are open after it.
    Ends(usize),
}

fn scan_line(line: &str, mut depth: usize) -> Line {
    // Whether a value may begin here, and the column of the key or the dash that it belongs to.
    let (mut at_value, mut owner, mut key) = (true, 0, 0);
    let mut at = 0;
    while let Some(c) = line[at..].chars().next() {
        let rest = &line[at..];
        let is_followed_by_blank = rest[c.len_utf8()..].starts_with(char::is_whitespace);
        let mut length = c.len_utf8();
        match c {
            '#' if at == 0 || line[..at].ends_with([' ', '\t']) => break,
            '[' | '{' if depth == limits::DATA_NESTING => return Line::TooDeep(at),
            '[' | '{' if at_value || depth > 0 => (depth, at_value) = (depth + 1, true),
            ']' | '}' => (depth, at_value) = (depth.saturating_sub(1), false),
            ',' if depth > 0 => at_value = true,
            ':' if depth > 0 || is_followed_by_blank => (at_value, owner) = (true, key),
            '-' | '?' if at_value && is_followed_by_blank => owner = at,
            '-' if at == 0 && rest.starts_with("--- ") => length = 3,
            '|' | '>' if at_value && depth == 0 => return Line::OpensBlock(owner),
            '&' | '!' if at_value => {
                length = rest.find([' ', '\t', '\n', '[', '{']).unwrap_or(rest.len())
            }
            '"' if at_value => (length, at_value, key) = (string_length(rest), false, at),
            '\'' if at_value => {
                (length, at_value, key) = (
                    rest[1..].find('\'').map_or(rest.len(), |end| end + 2),
                    false,
                    at,
                );
            }
            _ if at_value && !c.is_whitespace() => (at_value, key) = (false, at),
            _ => {}
        }
        at += length;
    }
    Line::Ends(depth)
}
