//! The text of case files and of the manifest.

use super::{
    Case, CaseFile, FORMAT, Files,
    manifest::{MANIFEST, Manifest},
};
use crate::Dialect;
use agt_text::yaml::flow;
use itertools::Itertools;
use rustc_hash::FxHashSet;
use serde_json::json;

/// Bytes in one case file, so that slow YAML libraries and diff viewers cope.
const FILE_BYTES: usize = 256 << 10;

/// The syntax of case files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// YAML, with every string quoted.
    Yaml,
    /// JSON, with `trees`.
    Json,
}

impl Format {
    fn header(self, setting: &impl Dialect) -> String {
        let fields = setting
            .fields()
            .into_iter()
            .map(|(key, value)| (key, flow(&value)));
        match self {
            Format::Yaml => {
                let fields = fields
                    .map(|(key, value)| format!("{key}: {value}\n"))
                    .join("");
                format!(
                    "format: {FORMAT}\nlattice:\n{}{fields}cases:\n",
                    setting.lattice().yaml("  ")
                )
            }
            Format::Json => {
                let fields = fields
                    .map(|(key, value)| format!(" \"{key}\": {value},\n"))
                    .join("");
                let lattice = setting.lattice().named_wire();
                format!(
                    "{{\"format\": {FORMAT},\n \"lattice\": {lattice},\n{fields} \"cases\": [\n"
                )
            }
        }
    }

    fn case<D: Dialect>(self, setting: &D, case: &Case<D>) -> String {
        let mut fields = json!({
            "id": case.id,
            "op": case.op,
            "args": setting.texts(&case.question),
            "result": setting.result(&case.expected),
            "tags": case.tags,
        });
        match self {
            Format::Yaml => format!(
                "- {}",
                fields
                    .as_object()
                    .into_iter()
                    .flatten()
                    .map(|(key, value)| format!("{key}: {}", flow(value)))
                    .join("\n  ")
            ),
            Format::Json => {
                fields["trees"] = setting.trees(&case.question).into();
                format!("  {fields}")
            }
        }
    }

    fn join(self, header: &str, cases: &[String]) -> String {
        match self {
            Format::Yaml => format!("{header}{}\n", cases.join("\n")),
            Format::Json => format!("{header}{}\n ]}}\n", cases.join(",\n")),
        }
    }

    /// One case file, however long.
    pub fn file(self, file: &CaseFile<impl Dialect>) -> String {
        self.join(
            &self.header(&file.setting),
            &file
                .cases
                .iter()
                .map(|case| self.case(&file.setting, case))
                .collect_vec(),
        )
    }
}

/// A suite's files by name. A long case file is split, and the manifest comes last.
pub fn render(files: &[CaseFile<impl Dialect>], format: Format) -> Files {
    let (mut rendered, mut taken): (Files, FxHashSet<String>) = Default::default();
    for file in files {
        let header = format.header(&file.setting);
        let room = FILE_BYTES
            .saturating_sub(header.len() + 8)
            .max(FILE_BYTES / 4);
        let mut pieces: Vec<(usize, Vec<String>)> = vec![];
        for text in file
            .cases
            .iter()
            .map(|case| format.case(&file.setting, case))
        {
            if pieces
                .last()
                .is_none_or(|(bytes, _)| bytes + text.len() + 2 > room)
            {
                pieces.push((0, vec![]));
            }
            if let Some((bytes, cases)) = pieces.last_mut() {
                *bytes += text.len() + 2;
                cases.push(text);
            }
        }
        let words = file
            .name
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty())
            .join("-")
            .to_lowercase();
        let stem = words[words.len().saturating_sub(80)..].trim_start_matches('-');
        for (_, cases) in pieces {
            let extension = if format == Format::Yaml {
                "yaml"
            } else {
                "json"
            };
            let mut names = (1..).map(|n| {
                if n == 1 {
                    format!("{stem}.{extension}")
                } else {
                    format!("{stem}-{n}.{extension}")
                }
            });
            rendered.push((
                names
                    .find(|name| taken.insert(name.clone()))
                    .unwrap_or_default(),
                format.join(&header, &cases),
            ));
        }
    }
    let manifest = Manifest {
        files: rendered.iter().map(|(name, _)| name.clone()).collect(),
        cases: Some(files.iter().map(|file| file.cases.len() as u64).sum()),
        replacing: vec![],
        is_by_agt: true,
    };
    rendered.push((MANIFEST.into(), manifest.text()));
    rendered
}
