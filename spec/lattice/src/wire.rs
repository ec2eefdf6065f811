//! Lattices on the wire and in case files: `{"labels": […], "covers": [[lower, upper], …]}`.
//!
//! An order that is no lattice has `"partial": true` too.

use super::{Gaps, Lattice, Poset};
use agt_text::{Error, Result, Span, abbreviate, yaml};
use itertools::Itertools;
use serde_json::{Value as Json, json};

/// The names in a list. `place` says where the list stands, for the error.
pub(super) fn names<'a>(list: &'a Json, place: &str) -> Result<Vec<&'a str>> {
    let names = list
        .as_array()
        .and_then(|items| items.iter().map(Json::as_str).collect());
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
        let covers = wire["covers"]
            .as_array()
            .ok_or_else(|| Error::new("the lattice's `covers` must be a list"))?;
        for cover in covers {
            let pair = names(cover, "a cover")?.into_iter().collect_tuple();
            let (lower, upper) =
                pair.ok_or_else(|| Error::new("a cover must be [lower, upper]"))?;
            let (lower, upper) = (poset.mention(lower)?, poset.mention(upper)?);
            poset.relate(lower, upper, Span::default())?;
        }
        let is_partial = wire["partial"] == true || wire["partial"] == "true";
        poset.into_order(if is_partial {
            Gaps::Kept
        } else {
            Gaps::Refused
        })
    }

    /// The form that [`Lattice::from_wire`] reads.
    pub fn wire(&self) -> Json {
        let covers = self
            .covers()
            .iter()
            .map(|&(a, b)| json!([self.name_of(a), self.name_of(b)]));
        let mut wire = json!({"labels": self.names, "covers": covers.collect_vec()});
        if !self.is_lattice {
            wire["partial"] = true.into();
        }
        wire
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
        let covers = covers
            .map(|cover| format!("\n{indent}  - {}", yaml::flow(cover)))
            .join("");
        let partial = if self.is_lattice {
            String::new()
        } else {
            format!("{indent}partial: true\n")
        };
        format!(
            "{indent}name: {}\n{indent}labels: {}\n{indent}covers:{}\n{partial}",
            yaml::quote(&self.name),
            yaml::flow(&wire["labels"]),
            if covers.is_empty() { " []" } else { &covers },
        )
    }
}
