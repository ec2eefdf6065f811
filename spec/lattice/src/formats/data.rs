//! Lattices as YAML or JSON.

use super::{cosmetic::REMARKS, foreign, node_link, text};
use crate::{
    Poset,
    signs::{has_sign, suspect},
    wire::names,
};
use agt_text::{Error, Result, Source, Span, abbreviate, nearest, normalize, yaml};
use serde_json::{Map, Value as Json};

const KEYS: [&str; 4] = ["name", "labels", "order", "covers"];
/// What `agt lattice` adds to its output, so that the output reads back.
const REPORTED: [&str; 6] = [
    "size",
    "bottom",
    "top",
    "distributive",
    "modular",
    "partial",
];

/// Whether a text, from its first character that is no comment, looks like YAML or JSON.
pub(super) fn begins(text: &str) -> bool {
    let is_map = text
        .strip_prefix('{')
        .map(str::trim_start)
        .is_some_and(|inside| {
            inside.starts_with('"')
                || KEYS
                    .iter()
                    .any(|key| inside.starts_with(&format!("{key}:")))
        });
    let has_key = |line: &str| {
        ["order:", "covers:", "labels:"]
            .iter()
            .any(|key| line.starts_with(key))
    };
    is_map
        || ["name: ", "---", "%YAML", "{\n"]
            .iter()
            .any(|start| text.starts_with(start))
        || text.lines().any(has_key)
}

pub(super) fn read(source: &Source) -> Result<Poset> {
    let document = yaml::Document::read(source)?;
    let nulls = document.null_keys();
    let written = document.into_written()?;
    let Some(entries) = written.as_object() else {
        return Err(Error::new("expected a map with the key `order`")
            .note("write, say, `order: [low < high]`"));
    };
    let stated = |key: &str| {
        entries
            .get(key)
            .filter(|_| nulls.iter().all(|null| null != key))
    };
    let is_ordered = entries.contains_key("order") || entries.contains_key("covers");
    if !is_ordered && (entries.contains_key("links") || entries.contains_key("edges")) {
        return node_link::read(&written);
    }
    if let Some(format) = entries
        .keys()
        .find_map(|key| foreign::with_key(key))
        .filter(|_| !is_ordered)
    {
        return Err(foreign::refusal(format));
    }

    let mut reader = Reader {
        source,
        poset: Poset::default(),
        lone: vec![],
    };
    reader.check_keys(entries, is_ordered)?;
    reader
        .poset
        .entitle(stated("name").and_then(Json::as_str).unwrap_or_default());
    if let Some(labels) = stated("labels") {
        for name in names(labels, "`labels`")? {
            reader.poset.doubts.extend(suspect(name));
            reader
                .poset
                .declare(&normalize(name))
                .map_err(|e| source.locate(e, name))?;
        }
        reader.poset.listed = true;
    }
    for key in entries
        .keys()
        .filter(|key| matches!(key.as_str(), "order" | "covers"))
    {
        if let Some(chains) = stated(key) {
            reader.order(key, chains)?;
        }
    }
    let Reader {
        mut poset, lone, ..
    } = reader;
    text::refuse_sentences(&mut poset, &lone).map_err(Error::unplaced)?;
    poset.only_when_completed = poset.only_when_completed.map(Error::unplaced);
    let end = |key: &str| stated(key).and_then(Json::as_str).map(normalize);
    (poset.stated_bottom, poset.stated_top) = (end("bottom"), end("top"));
    poset.is_partial = stated("partial").is_some_and(|stated| stated == "true" || stated == true);
    poset.forget_places();
    Ok(poset)
}

/// Whether a value looks as if it stated relations.
fn holds_relations(value: &Json) -> bool {
    match value {
        Json::String(text) => has_sign(text),
        Json::Array(items) => items
            .iter()
            .any(|item| item.is_array() || holds_relations(item)),
        Json::Object(entries) => entries.contains_key("order") || entries.contains_key("covers"),
        _ => false,
    }
}

struct Reader<'a> {
    source: &'a Source,
    poset: Poset,
    lone: Vec<text::Lone>,
}

impl Reader<'_> {
    /// Refuses a key that looks misspelt, and warns of any other that is not known to be cosmetic.
    fn check_keys(&mut self, entries: &Map<String, Json>, is_ordered: bool) -> Result<()> {
        for (key, value) in entries {
            if KEYS.contains(&key.as_str()) || REPORTED.contains(&key.as_str()) {
                continue;
            }
            let is_misspelt = nearest(key, KEYS).is_some_and(|meant| {
                holds_relations(value)
                    || (meant == "labels" && value.is_array() && !entries.contains_key("labels"))
            });
            let has_nothing_else =
                !is_ordered && (!entries.contains_key("labels") || holds_relations(value));
            if is_misspelt || has_nothing_else {
                let error = Error::new(format!("unknown key `{}`", abbreviate(key)))
                    .suggest(key, KEYS)
                    .note("a lattice has `order` or `covers`, and may have `labels` and `name`");
                return Err(self.source.locate(error, key));
            }
            if !REMARKS.has(key) || (!value.is_string() && holds_relations(value)) {
                let key = abbreviate(key);
                self.poset.doubts.push(format!(
                    "the key `{key}` is ignored: relations go under `order`"
                ));
            }
        }
        Ok(())
    }

    fn order(&mut self, key: &str, order: &Json) -> Result<()> {
        let is_name = |entry: &Json| {
            entry
                .as_str()
                .is_some_and(|text| !has_sign(text) && !text.contains(';'))
        };
        let chains = match order {
            Json::Array(entries) if entries.len() > 1 && entries.iter().all(is_name) => {
                return self.list(order, &format!("`{key}`"));
            }
            Json::Array(entries) => &entries[..],
            Json::Object(_) => {
                let error = Error::new(format!(
                    "`{key}` is a map, which does not say which side is lower"
                ))
                .note("write a list of ascending chains, such as `order: [low < mid < high]`");
                return Err(self.source.locate(error, key));
            }
            chain => std::slice::from_ref(chain),
        };
        for (i, chain) in chains.iter().enumerate() {
            match chain {
                Json::String(chain) => self.chain(&normalize(chain))?,
                list => self.list(list, &format!("entry {} of `{key}`", i + 1))?,
            }
        }
        Ok(())
    }

    /// A chain that is written as a list of names.
    fn list(&mut self, list: &Json, place: &str) -> Result<()> {
        let mut previous = None;
        for name in names(list, place)? {
            let normal = normalize(name);
            if self.poset.find(&normal).is_none() {
                self.poset.doubts.extend(suspect(name));
            }
            let label = self
                .poset
                .mention(&normal)
                .map_err(|e| self.source.locate(e, name))?;
            if let Some(previous) = previous.replace(label) {
                self.poset.relate(previous, label, Span::default())?;
            }
        }
        Ok(())
    }

    /// A chain that is written as text.
    fn chain(&mut self, chain: &str) -> Result<()> {
        let known = self.poset.names.len();
        match text::chains(chain, 0, &mut self.poset) {
            Ok(lone) => self.lone.extend(lone),
            Err(error) => {
                // The YAML reader keeps no positions, so only a faulty chain is searched for in the file.
                return Err(match self.source.text().find(chain) {
                    Some(base) => text::chains(chain, base, &mut self.poset)
                        .err()
                        .unwrap_or(error),
                    None => error.within(&Source::new(self.source.name(), chain)),
                });
            }
        }
        let joined = self.poset.names[known..]
            .iter()
            .filter(|name| self.spans_lines(name));
        let doubts: Vec<String> = joined
            .map(|name| {
                format!(
                    "YAML joined two lines into the one name `{}`: if the second line is a chain of its own, it \
                     needs a dash",
                    abbreviate(name)
                )
            })
            .collect();
        self.poset.doubts.extend(doubts);
        Ok(())
    }

    /// Whether the file has a line that ends in a name's first words, before one that begins with the rest.
    fn spans_lines(&self, name: &str) -> bool {
        // Each search reads the whole file, so only files that a person could have typed are searched.
        const TYPED_BYTES: usize = 100_000;
        let text = self.source.text();
        name.contains(' ')
            && text.len() <= TYPED_BYTES
            && !text.contains(name)
            && name.match_indices(' ').any(|(at, _)| {
                let mut pairs = text.lines().zip(text.lines().skip(1));
                pairs.any(|(line, next)| {
                    line.trim_end().ends_with(&name[..at])
                        && next.trim_start().starts_with(&name[at + 1..])
                })
            })
    }
}
