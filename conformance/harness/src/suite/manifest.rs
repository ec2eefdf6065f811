//! A suite's `manifest.yaml`, which lists its case files.

use super::FORMAT;
use agt_text::{Error, Result, Source, abbreviate, yaml};
use itertools::Itertools;
use serde_json::Value as Json;
use std::path::{Component, Path};

/// The manifest's file name.
pub const MANIFEST: &str = "manifest.yaml";
/// How the name begins of a subfolder in which an export keeps the new files until they are in place.
pub(super) const STAGING: &str = ".agt-export-";
const KEYS: [&str; 5] = ["format", "generator", "cases", "files", "replacing"];

pub(super) struct Manifest {
    /// The case files, relative to the folder.
    pub files: Vec<String>,
    /// How many cases they hold, if it says.
    pub cases: Option<u64>,
    /// During an export, the files that are being replaced. They are no part of the suite meanwhile.
    pub replacing: Vec<String>,
    pub is_by_agt: bool,
}

pub(super) fn check_format(document: &Json) -> Result<()> {
    match &document["format"] {
        format
            if format.as_f64().or_else(|| format.as_str()?.parse().ok()) == Some(FORMAT as f64) =>
        {
            Ok(())
        }
        Json::Null => Err(Error::new("the key `format` is missing")),
        format => Err(Error::new(format!(
            "format {} is unknown: this version of agt reads format {FORMAT}",
            abbreviate(&format.to_string())
        ))),
    }
}

impl Manifest {
    /// A folder's manifest, if it has one.
    pub fn read(folder: &Path) -> Result<Option<Manifest>> {
        let path = folder.join(MANIFEST);
        if path.symlink_metadata().is_err() {
            return Ok(None);
        }
        let source = Source::read(&path)?;
        Manifest::parse(&source)
            .map(Some)
            .map_err(|e| e.within(&source))
    }

    fn parse(source: &Source) -> Result<Manifest> {
        let document = yaml::load(source)?;
        check_format(&document)?;
        let keys = document
            .as_object()
            .into_iter()
            .flat_map(|entries| entries.keys());
        let mut unknown =
            keys.filter(|key| !KEYS.contains(&key.as_str()) && document["files"].is_null());
        if let Some(key) = unknown.find(|key| agt_text::nearest(key, ["files"]).is_some()) {
            return Err(source.locate(
                Error::new(format!("unknown key `{}`", abbreviate(key))).suggest(key, KEYS),
                key,
            ));
        }
        let names = |key: &str| -> Result<Vec<String>> {
            let entries = match &document[key] {
                Json::Null => &[],
                Json::Array(entries) => &entries[..],
                one => std::slice::from_ref(one),
            };
            entries
                .iter()
                .map(|entry| {
                    file_name(entry).map_err(|e| source.locate(e, entry.as_str().unwrap_or(key)))
                })
                .collect()
        };
        Ok(Manifest {
            files: names("files")?
                .into_iter()
                .filter(|name| name != MANIFEST)
                .unique()
                .collect(),
            cases: document["cases"].as_u64(),
            replacing: names("replacing")?,
            is_by_agt: document["generator"] == "agt",
        })
    }

    /// The text of a manifest that agt writes.
    pub fn text(&self) -> String {
        let list = |key: &str, names: &[String]| {
            format!(
                "{key}:\n{}",
                names
                    .iter()
                    .map(|name| format!("- {}\n", yaml::quote(name)))
                    .join("")
            )
        };
        let cases = self
            .cases
            .map_or(String::new(), |cases| format!("cases: {cases}\n"));
        let replacing = if self.replacing.is_empty() {
            String::new()
        } else {
            list("replacing", &self.replacing)
        };
        format!(
            "format: {FORMAT}\ngenerator: \"agt\"\n{cases}{}{replacing}",
            list("files", &self.files)
        )
    }
}

/// A listed file's path within the folder, with `/` between its parts.
fn file_name(entry: &Json) -> Result<String> {
    let shown = abbreviate(&entry.to_string());
    let name = entry
        .as_str()
        .ok_or_else(|| Error::new(format!("{shown} is listed, and is no file's name")))?;
    let parts = Path::new(name)
        .components()
        .filter(|part| *part != Component::CurDir)
        .map(|part| match part {
            Component::Normal(part) => Ok(part.to_string_lossy()),
            _ => Err(Error::new(format!(
                "the listed file {shown} is outside the suite's folder"
            ))),
        });
    parts.process_results(|mut parts| parts.join("/"))
}

/// The files in a folder that an export wrote and may replace, with the manifest last.
pub(super) fn own_files(folder: &Path) -> Result<Vec<String>> {
    let advice = "move it away, or choose another folder";
    match Manifest::read(folder).map_err(|e| e.note(advice))? {
        None => Ok(vec![]),
        Some(Manifest {
            files,
            replacing,
            is_by_agt: true,
            ..
        }) => {
            let direct = files
                .into_iter()
                .chain(replacing)
                .filter(|name| !name.contains('/') && !name.is_empty());
            Ok(direct.chain([MANIFEST.into()]).collect())
        }
        Some(_) => Err(Error::new(format!(
            "{} was not written by agt",
            folder.join(MANIFEST).display()
        ))
        .note(advice)),
    }
}
