//! Names in quotes, as they are read and printed.

use std::borrow::Cow;

const KEYWORDS: [&str; 9] = [
    "true", "false", "fun", "if", "then", "else", "let", "in", "Bool",
];

/// A name as it is printed: in double quotes unless it is an ASCII identifier and no keyword.
pub fn name(raw: &str) -> Cow<'_, str> {
    let mut bytes = raw.bytes();
    let identifier = bytes
        .next()
        .is_some_and(|b| b.is_ascii_alphabetic() || b == b'_')
        && bytes.all(|b| b.is_ascii_alphanumeric() || b == b'_');
    if identifier && !KEYWORDS.contains(&raw) {
        raw.into()
    } else {
        in_quotes(raw).into()
    }
}

/// A name in double quotes.
pub fn in_quotes(raw: &str) -> String {
    format!("\"{}\"", raw.replace('\\', "\\\\").replace('"', "\\\""))
}

/// The quoted name at the start of a text and its length in bytes, if the text starts with a quote.
pub fn quoted(text: &str) -> Option<Result<(String, usize), &'static str>> {
    let mut chars = text.char_indices();
    let closing: &[char] = match chars.next()?.1 {
        '"' => &['"'],
        '“' | '”' | '„' => &['”', '“', '"'],
        '\'' => &['\''],
        '‘' | '’' => &['’', '\''],
        _ => return None,
    };
    let mut name = String::new();
    while let Some((at, c)) = chars.next().filter(|&(_, c)| c != '\n') {
        match c {
            c if closing.contains(&c) => return Some(Ok((name, at + c.len_utf8()))),
            c if c.is_control() => return Some(Err("the quoted name has a control character")),
            '\\' if text[at + 1..].starts_with(['"', '\\']) => {
                name.extend(chars.next().map(|(_, c)| c))
            }
            c => name.push(c),
        }
    }
    Some(Err("this quote is never closed"))
}
