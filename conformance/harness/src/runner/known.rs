//! Lists of known failures: one id a line, with `#` comments. An id that needs it stands in double quotes.

use agt_text::{Source, abbreviate, unquote};
use itertools::Itertools;

/// The ids in a list.
pub fn read(source: &Source) -> Vec<String> {
    source
        .text()
        .lines()
        .filter_map(|line| id_on(line.trim()))
        .unique()
        .collect()
}

fn id_on(line: &str) -> Option<String> {
    if let Some(Ok(quoted)) = serde_json::Deserializer::from_str(line).into_iter().next() {
        return Some(quoted);
    }
    let entry = line.split_once('#').map_or(line, |(entry, _)| entry).trim();
    Some(unquote(entry).trim_matches(['"', '\'']))
        .filter(|id| !id.is_empty())
        .map(String::from)
}

/// An id as it reads back: bare if it is plain, and otherwise as a JSON string in ASCII.
fn written(id: &str) -> String {
    if !id.is_empty()
        && id
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b"_-./:".contains(&byte))
    {
        return id.into();
    }
    let escaped = |unit: u16| match char::from_u32(unit.into()) {
        Some(c @ ('"' | '\\')) => format!("\\{c}"),
        Some(c @ ' '..='~') => c.into(),
        _ => format!("\\u{unit:04x}"),
    };
    format!("\"{}\"", id.encode_utf16().map(escaped).join(""))
}

/// A list of ids, each with a reminder of its question.
pub fn write(entries: impl Iterator<Item = (String, String)>) -> String {
    let mut text =
        String::from("# Known failures for `agt test --known-failures`: one id a line.\n");
    for (id, question) in entries.sorted().dedup_by(|a, b| a.0 == b.0) {
        text += &format!(
            "{}  # {}\n",
            written(&id),
            abbreviate(&question).replace(char::is_control, " ")
        );
    }
    text
}
