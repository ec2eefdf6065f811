//! JSON that may be nested as deeply as a program.

use crate::{Error, Result, allow, limits};
use serde::Deserialize;

/// How deep the brackets of some JSON nest. More than a term can need is refused.
pub(crate) fn nesting(text: &str) -> Result<usize> {
    let (mut depth, mut deepest, mut quoted, mut escaped) = (0usize, 0, false, false);
    for byte in text.bytes() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = quoted,
            b'"' => quoted = !quoted,
            b'[' | b'{' if !quoted => depth += 1,
            b']' | b'}' if !quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    // A `let` takes two levels of a tree.
    allow(deepest.saturating_sub(8) / 2, 0).map(|()| deepest)
}

/// Reads JSON that may nest as deep as a term. Dropping the result needs a stack to match.
pub fn read_json<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    if text.len() > limits::NESTING {
        nesting(text)?;
    }
    let mut reader = serde_json::Deserializer::from_str(text);
    reader.disable_recursion_limit();
    let value = T::deserialize(&mut reader).and_then(|value| reader.end().map(|()| value));
    value.map_err(|e| Error::new(format!("bad JSON: {}", crate::abbreviate(&e.to_string()))))
}
