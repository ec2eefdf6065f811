//! Reads one case file.

use super::{Case, CaseFile, Loaded, manifest::check_format};
use crate::Dialect;
use agt_text::{
    Error, Result, Source, abbreviate, nearest,
    yaml::{Document, has_only_strings},
};
use itertools::Itertools;
use serde_json::Value as Json;

const FILE_KEYS: [&str; 3] = ["format", "lattice", "cases"];
const CASE_KEYS: [&str; 6] = ["id", "op", "args", "trees", "result", "tags"];
const LATTICE_KEYS: [&str; 9] = [
    "partial",
    "name",
    "labels",
    "covers",
    "size",
    "bottom",
    "top",
    "distributive",
    "modular",
];
/// Keys that only a person reads.
const REMARKS: [&str; 8] = [
    "description",
    "comment",
    "note",
    "notes",
    "name",
    "title",
    "why",
    "$schema",
];

/// Reads one case file.
pub fn read_file<D: Dialect>(source: &Source, known: &D::Known) -> Result<Loaded<D>> {
    let mut reader = Reader {
        source,
        warnings: vec![],
    };
    let file = Document::read_deep(source, |document| reader.file(document, known));
    let file = file.map_err(|e| e.within(source))?;
    let own = reader
        .warnings
        .iter()
        .unique()
        .take(10)
        .map(|warning| format!("{}: {warning}", source.name()));
    Ok(Loaded {
        files: vec![file],
        warnings: source.warning().into_iter().chain(own).collect(),
    })
}

/// The document, with names as they are written wherever YAML took one for a number, a boolean or `null`.
fn with_names_as_written<D: Dialect>(document: Document) -> Result<Json> {
    let mut typed = document.typed();
    let is_name = |case: &Json, key: &str| match (key, &case[key]) {
        ("result", Json::Bool(_)) => case["op"].as_str().is_some_and(D::gives_name),
        ("result", result) => !result.is_null() && !result.is_object(),
        (_, value) => !value.is_null(),
    };
    let is_mistyped = |case: &Json, key: &str| is_name(case, key) && !has_only_strings(&case[key]);
    let mut cases = typed["cases"].as_array().into_iter().flatten();
    let has_mistyped_case = cases.any(|case| CASE_KEYS.iter().any(|key| is_mistyped(case, key)));
    if !has_mistyped_case && (typed["lattice"].is_null() || has_only_strings(&typed["lattice"])) {
        return Ok(typed);
    }
    let written = document.into_written()?;
    typed["lattice"] = written["lattice"].clone();
    for (i, case) in typed["cases"]
        .as_array_mut()
        .into_iter()
        .flatten()
        .enumerate()
    {
        for key in CASE_KEYS {
            if is_mistyped(case, key) {
                case[key] = written["cases"][i][key].clone();
            }
        }
    }
    Ok(typed)
}

struct Reader<'a> {
    source: &'a Source,
    warnings: Vec<String>,
}

impl Reader<'_> {
    fn file<D: Dialect>(&mut self, document: Document, known: &D::Known) -> Result<CaseFile<D>> {
        let mut document = with_names_as_written::<D>(document)?;
        self.check_keys(&document, &[&FILE_KEYS, D::KEYS].concat())?;
        self.check_keys(&document["lattice"], &LATTICE_KEYS)?;
        check_format(&document)?;
        let setting = D::read(&document, known)?;
        let listed = document["cases"].as_array_mut().map(std::mem::take);
        let mut cases = vec![];
        for (i, fields) in listed
            .ok_or_else(|| Error::new("`cases` must be a list"))?
            .into_iter()
            .enumerate()
        {
            let id = fields["id"]
                .as_str()
                .filter(|id| id.len() > 3)
                .unwrap_or_default()
                .to_string();
            let placed = |cause: Error| {
                self.source
                    .locate(Error::new(format!("case {}: {cause}", i + 1)), &id)
            };
            self.check_keys(&fields, &CASE_KEYS)?;
            cases.push(read_case(&setting, fields).map_err(placed)?);
        }
        for (key, default) in setting.fields() {
            if document[key].is_null() && cases.iter().any(|case| D::deciding_key(&case.op) == key)
            {
                self.warnings.push(format!(
                    "there is no `{key}`, so it is `{}`",
                    default.as_str().unwrap_or_default()
                ));
            }
        }
        if cases.is_empty() {
            self.warnings.push("it has no cases".into());
        }
        Ok(CaseFile {
            name: self.source.name().into(),
            setting,
            cases,
        })
    }

    /// A key that is nearly one which the map lacks is an error, since a default would take its place.
    fn check_keys(&mut self, map: &Json, known: &[&str]) -> Result<()> {
        for key in map
            .as_object()
            .into_iter()
            .flat_map(|entries| entries.keys())
        {
            if known.contains(&key.as_str()) || REMARKS.contains(&key.as_str()) {
                continue;
            }
            let unknown = format!("unknown key `{}`", abbreviate(key));
            let lacking = known
                .iter()
                .filter(|known| map.get(known).is_none() && **known != "trees");
            if let Some(meant) = nearest(key, lacking) {
                let error = Error::new(unknown).note(format!("did you mean `{meant}`?"));
                return Err(self.source.locate(error, &format!("{key}:")));
            }
            let warning = format!("the {unknown} is ignored");
            // A key with an anchor is there to be merged.
            if self.warnings.len() < 100
                && !self.warnings.contains(&warning)
                && !self.source.text().contains(&format!("{key}: &"))
            {
                self.warnings.push(warning);
            }
        }
        Ok(())
    }
}

fn read_case<D: Dialect>(setting: &D, mut fields: Json) -> Result<Case<D>> {
    if let Some(outcome @ Json::Bool(_)) = fields.pointer_mut("/result/outcome") {
        *outcome = outcome.to_string().into();
    }
    let missing = |key: &str, what: &str| Error::new(format!("it needs `{key}`, which is {what}"));
    let text = |key: &str| fields[key].as_str().ok_or_else(|| missing(key, "a string"));
    let (id, op) = (text("id")?, text("op")?);
    let args = fields["args"]
        .as_array()
        .or(fields["trees"].as_array())
        .ok_or_else(|| missing("args", "a list"))?;
    let result = fields
        .get("result")
        .ok_or_else(|| missing("result", "null where it is undefined"))?;
    let tags = fields["tags"]
        .as_array()
        .map_or(std::slice::from_ref(&fields["tags"]), Vec::as_slice);
    Ok(Case {
        id: id.into(),
        op: op.into(),
        question: setting.question(op, args, fields["args"].is_array())?,
        expected: setting.answers(op, result)?.swap_remove(0),
        tags: tags
            .iter()
            .filter_map(Json::as_str)
            .map(String::from)
            .collect(),
    })
}
