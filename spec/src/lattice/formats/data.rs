//! Lattices as YAML or JSON, and on the wire.

use super::text;
use crate::lattice::{Lattice, Poset};
use crate::{Error, Result, Source, Span, abbreviate, normalize, yaml};
use itertools::Itertools;
use serde_json::{Value as Json, json};

const KEYS: [&str; 4] = ["name", "labels", "order", "covers"];
/// What `agt lattice` adds to its output, so that the output reads back.
const REPORTED: [&str; 5] = ["size", "bottom", "top", "distributive", "modular"];

pub(in crate::lattice) fn read(source: &Source) -> Result<Poset> {
    let document = yaml::load_strings(source)?;
    // The YAML reader keeps no positions, so a place is found again by its text.
    let at = |error: Error, text: &str| match source.text().rfind(text).filter(|_| !text.is_empty()) {
        Some(start) => error.mark(Span::new(start, start + text.len()), ""),
        None => error,
    };
    let Some(entries) = document.as_object() else {
        return Err(
            Error::new("expected a map with the key `order`").note("write, say, `order: [low < high]`")
        );
    };
    let mut unknown =
        entries.keys().filter(|key| !KEYS.contains(&key.as_str()) && !REPORTED.contains(&key.as_str()));
    // Keys such as `description` are harmless, but a misspelt one would silently drop relations.
    let ordered = entries.contains_key("order") || entries.contains_key("covers");
    if let Some(key) = unknown.find(|key| !ordered || crate::nearest(key, KEYS).is_some()) {
        let error = Error::new(format!("unknown key `{}`", abbreviate(key))).suggest(key, KEYS);
        return Err(at(
            error.note("a lattice has `order` or `covers`, and may have `labels` and `name`"),
            key,
        ));
    }

    let mut poset = Poset::default();
    poset.name =
        abbreviate(document["name"].as_str().unwrap_or_default().trim()).replace(char::is_control, " ");
    if let Some(labels) = entries.get("labels") {
        poset.listed = true;
        for name in names(labels, "`labels`")? {
            poset.declare(&normalize(name)).map_err(|e| at(e, name))?;
        }
    }
    for (key, chains) in entries.iter().filter(|(key, _)| matches!(key.as_str(), "order" | "covers")) {
        for (i, chain) in
            chains.as_array().map_or(std::slice::from_ref(chains), Vec::as_slice).iter().enumerate()
        {
            match chain {
                Json::String(chain) => {
                    let chain = normalize(chain);
                    // Only a faulty chain is worth the search for its place.
                    let read =
                        |poset: &mut Poset, base: usize| text::chains(&chain, base, poset, listed_label);
                    if read(&mut poset, 0).is_err() {
                        return Err(match source.text().find(&chain) {
                            Some(base) => read(&mut poset, base).err(),
                            None => read(&mut poset, 0)
                                .err()
                                .map(|e| e.within(&Source::new(source.name(), &chain))),
                        }
                        .unwrap_or_else(|| {
                            Error::new(format!("entry {} of `{key}` is not a chain", i + 1))
                        }));
                    }
                }
                list => {
                    let mut previous = None;
                    for name in names(list, &format!("entry {} of `{key}`", i + 1))? {
                        let this = listed_label(&mut poset, &normalize(name)).map_err(|e| at(e, name))?;
                        if let Some(previous) = previous.replace(this) {
                            poset.relate(previous, this, Span::default())?;
                        }
                    }
                }
            }
        }
    }
    poset.forget_places();
    Ok(poset)
}

fn listed_label(poset: &mut Poset, name: &str) -> Result<u32> {
    if !poset.listed {
        return poset.mention(name);
    }
    let missing =
        || Error::new(format!("`{}` is not in `labels`", abbreviate(name))).suggest(name, &poset.names);
    poset.find(name).ok_or_else(missing)
}

fn names<'a>(list: &'a Json, place: &str) -> Result<Vec<&'a str>> {
    let names = list.as_array().and_then(|items| items.iter().map(Json::as_str).collect());
    names.ok_or_else(|| {
        Error::new(format!("{place} must be a list of names, and is {}", abbreviate(&list.to_string()))).note(
            "put quotes around a name or chain that YAML reads as something else, such as one with `: ` or \
             braces",
        )
    })
}

impl Lattice {
    /// Reads `{"labels": […], "covers": [[lower, upper], …]}`, keeping the names exactly as they are.
    pub fn from_wire(wire: &Json) -> Result<Lattice> {
        let labels = names(&wire["labels"], "the lattice's `labels`")?;
        let name = wire["name"].as_str().unwrap_or("lattice");
        let mut poset = Poset::of(name, labels.into_iter().map(String::from), [])?;
        let covers =
            wire["covers"].as_array().ok_or_else(|| Error::new("the lattice's `covers` must be a list"))?;
        for cover in covers {
            let pair = names(cover, "a cover")?.into_iter().collect_tuple();
            let (lower, upper) = pair.ok_or_else(|| Error::new("a cover must be [lower, upper]"))?;
            let (lower, upper) = (listed_label(&mut poset, lower)?, listed_label(&mut poset, upper)?);
            poset.relate(lower, upper, Span::default())?;
        }
        poset.into_lattice(false)
    }

    /// The form that [`Lattice::from_wire`] reads.
    pub fn wire(&self) -> Json {
        let covers = self.covers().iter().map(|&(a, b)| json!([self.name_of(a), self.name_of(b)]));
        json!({"labels": self.names, "covers": covers.collect_vec()})
    }

    /// The wire form with the lattice's name.
    pub fn named_wire(&self) -> Json {
        let mut wire = self.wire();
        wire["name"] = self.name.as_str().into();
        wire
    }

    /// A YAML lattice file, each line after an indent.
    pub fn yaml(&self, indent: &str) -> String {
        let wire = self.wire();
        let covers = wire["covers"].as_array().into_iter().flatten();
        let covers = covers.map(|cover| format!("\n{indent}  - {}", yaml::flow(cover))).join("");
        format!(
            "{indent}name: {}\n{indent}labels: {}\n{indent}covers:{}\n",
            yaml::quote(&self.name),
            yaml::flow(&wire["labels"]),
            if covers.is_empty() { " []" } else { &covers },
        )
    }
}
