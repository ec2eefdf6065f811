//! Writing quotes every string, so that YAML 1.1 and 1.2 libraries read the same values.

use serde_json::Value as Json;
use std::fmt::Write;

/// A string in double quotes, which is valid in both JSON and YAML.
pub fn quote(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            c if c.is_control()
                || matches!(
                    c,
                    '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}'
                ) =>
            {
                let _ = write!(out, "\\u{:04x}", c as u32);
            }
            c => out.push(c),
        }
    }
    out + "\""
}

/// A value on one line. Keys are the project's own plain words.
pub fn flow(value: &Json) -> String {
    use itertools::Itertools;
    match value {
        Json::String(text) => quote(text),
        Json::Array(items) => format!("[{}]", items.iter().map(flow).join(", ")),
        Json::Object(entries) => {
            format!(
                "{{{}}}",
                entries
                    .iter()
                    .map(|(key, value)| format!("{key}: {}", flow(value)))
                    .join(", ")
            )
        }
        scalar => scalar.to_string(),
    }
}
