//! YAML and JSON data, in and out. No other module touches `serde_yaml`.
//!
//! Reading guards against deep nesting, aliases that multiply the text, and duplicate keys.

mod scan;
mod visitor;
mod write;

pub use write::{flow, quote};

use crate::{Error, Result, Source, Span, limits};
use serde::de::DeserializeSeed;
use serde_json::{Map, Value as Json};
use visitor::{Budget, Reader};

/// Stack for each level of JSON, to read, copy and drop it.
const LEVEL_BYTES: usize = 4 << 10;

/// A YAML or JSON file that has been read.
pub struct Document<'a> {
    source: &'a Source,
    is_json: bool,
    /// Whether it may nest past the usual limit, if it is JSON.
    is_deep: bool,
    /// Each document of the file, before merge keys are applied. All but one are empty.
    stream: Vec<Json>,
}

/// Reads a file, giving scalars the types that YAML 1.2 gives them.
pub fn load(source: &Source) -> Result<Json> {
    Document::read(source).map(|document| content(document.stream))
}

impl<'a> Document<'a> {
    /// Reads a file. JSON may have comments.
    pub fn read(source: &'a Source) -> Result<Document<'a>> {
        Document::nested(source, false)
    }

    /// Reads a file whose JSON may nest as deep as a term, and uses it on a stack to match.
    pub fn read_deep<T>(
        source: &'a Source,
        then: impl FnOnce(Document<'a>) -> Result<T>,
    ) -> Result<T> {
        let text = scan::without_json_comments(source.text());
        let depth = match text.trim_start().starts_with(['{', '[']) {
            true => crate::json::nesting(&text)?,
            false => 0,
        };
        drop(text);
        let room = (depth + 2 * limits::DATA_NESTING) * LEVEL_BYTES;
        stacker::maybe_grow(room, room, || then(Document::nested(source, true)?))
    }

    fn nested(source: &'a Source, is_deep: bool) -> Result<Document<'a>> {
        let text = scan::without_json_comments(source.text());
        let json = text
            .trim_start()
            .starts_with(['{', '['])
            .then(|| read_json(&text, is_deep));
        // Python writes `NaN` and `Infinity`, which JSON lacks.
        let json = json.map(|read| {
            read.or_else(|error| {
                read_json(&scan::quoting(&text, scan::is_not_finite), is_deep).or(Err(error))
            })
        });
        let stream = match json {
            Some(Ok(value)) => {
                return Ok(Document {
                    source,
                    is_json: true,
                    is_deep,
                    stream: vec![value],
                });
            }
            Some(Err(e)) if e.is_data() => {
                let at = offset(&text, e.line(), e.column());
                return Err(located(source, at, "JSON", &e.to_string()));
            }
            // Flow-style YAML starts the same way. If it is not that either, the name says which was meant.
            Some(Err(e)) if source.name().to_lowercase().ends_with(".json") => {
                let at = offset(&text, e.line(), e.column());
                read_yaml(source, &[]).map_err(|_| located(source, at, "JSON", &e.to_string()))?
            }
            _ => read_yaml(source, &[])?,
        };
        if stream.iter().filter(|document| !document.is_null()).count() > 1 {
            return Err(
                Error::new("it has several YAML documents, and must have one").within(source),
            );
        }
        Ok(Document {
            source,
            is_json: false,
            is_deep,
            stream,
        })
    }

    /// Its value, with the types that YAML 1.2 gives to scalars.
    pub fn typed(&self) -> Json {
        content(self.stream.clone())
    }

    /// The keys of its outermost map whose value is null.
    pub fn null_keys(&self) -> Vec<String> {
        let entries = self.stream.iter().filter_map(Json::as_object).flatten();
        entries
            .filter(|(_, value)| value.is_null())
            .map(|(key, _)| key.clone())
            .collect()
    }

    /// Its value with every scalar a string as it is written, such as `no`, `null` or `1.10`.
    pub fn into_written(self) -> Result<Json> {
        if self.stream.iter().all(has_only_strings) || self.stream.iter().all(Json::is_null) {
            Ok(content(self.stream))
        } else if self.is_json {
            drop(self.stream);
            let quoted = scan::quoting(&scan::without_json_comments(self.source.text()), |_| true);
            read_json(&quoted, self.is_deep)
                .map(merged)
                .map_err(|e| Error::new(format!("bad JSON: {e}")).within(self.source))
        } else {
            // A scalar's own text is available only to a reader that already knows it is a scalar.
            read_yaml(self.source, &self.stream).map(content)
        }
    }
}

/// Whether every scalar in a value is a string.
pub fn has_only_strings(value: &Json) -> bool {
    match value {
        Json::Array(items) => items.iter().all(has_only_strings),
        Json::Object(entries) => entries.values().all(has_only_strings),
        scalar => scalar.is_string(),
    }
}

/// The one document of a stream that is not empty.
fn content(stream: Vec<Json>) -> Json {
    stream
        .into_iter()
        .find(|document| !document.is_null())
        .map_or(Json::Null, merged)
}

/// Applies each merge key `<<`. A map's own keys win, and then those of the earlier maps merged.
fn merged(value: Json) -> Json {
    match value {
        Json::Array(items) => items.into_iter().map(merged).collect(),
        Json::Object(entries) => {
            let mut entries: Map<String, Json> = entries
                .into_iter()
                .map(|(key, value)| (key, merged(value)))
                .collect();
            let inherited = match entries.get("<<") {
                Some(Json::Object(map)) => vec![map.clone()],
                Some(Json::Array(maps)) => {
                    maps.iter().filter_map(Json::as_object).cloned().collect()
                }
                _ => return entries.into(),
            };
            entries.shift_remove("<<");
            for (key, value) in inherited.into_iter().flatten() {
                entries.entry(key).or_insert(value);
            }
            entries.into()
        }
        scalar => scalar,
    }
}

fn read_json(text: &str, is_deep: bool) -> serde_json::Result<Json> {
    let mut json = serde_json::Deserializer::from_str(text);
    if is_deep {
        json.disable_recursion_limit();
    }
    let value = Reader::new(&Budget::of(text), None).deserialize(&mut json)?;
    json.end().map(|()| value)
}

/// Reads each document. Where `shapes` has a scalar, it reads that scalar's text.
fn read_yaml(source: &Source, shapes: &[Json]) -> Result<Vec<Json>> {
    let text = source.text();
    // The YAML reader holds an event for every item, and no item comes without one of these signs.
    if text.bytes().filter(|byte| b",:-?[{".contains(byte)).count() > limits::YAML_ITEMS {
        let limit = limits::count(limits::YAML_ITEMS);
        return Err(
            Error::new(format!("it has more items than the limit of about {limit}")).within(source),
        );
    }
    if let Some(at) = scan::too_deep(text) {
        let message = format!(
            "brackets nest deeper than the limit of {}",
            limits::DATA_NESTING
        );
        return Err(Error::at(Span::new(at, at + 1), message).within(source));
    }
    let budget = Budget::of(text);
    let documents = serde_yaml::Deserializer::from_str(text)
        .enumerate()
        .map(|(i, document)| {
            Reader::new(&budget, shapes.get(i).filter(|shape| !shape.is_null()))
                .deserialize(document)
        });
    documents
        .collect::<Result<_, _>>()
        .map_err(|e| match e.location() {
            Some(at) => located(
                source,
                offset(text, at.line(), at.column()),
                "YAML",
                &e.to_string(),
            ),
            None => Error::new(format!("bad YAML: {e}")).within(source),
        })
}

fn located(source: &Source, at: usize, format: &str, message: &str) -> Error {
    let cause = crate::abbreviate(message.split(" at line ").next().unwrap_or(message));
    let error = Error::at(Span::new(at, at + 1), format!("bad {format}: {cause}")).within(source);
    match source.text().get(at..).and_then(|rest| rest.chars().next()) {
        Some('\t') => error.note("YAML is indented with spaces, not tabs"),
        _ if source.text().contains(['“', '”']) => {
            error.note("the file has curly quotes; use straight ones")
        }
        _ => error,
    }
}

fn offset(text: &str, line: usize, column: usize) -> usize {
    let start: usize = text
        .split_inclusive('\n')
        .take(line.saturating_sub(1))
        .map(str::len)
        .sum();
    text[start..]
        .char_indices()
        .nth(column.saturating_sub(1))
        .map_or(text.len(), |(i, _)| start + i)
}
