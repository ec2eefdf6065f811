//! Finds the case files of a suite. Whatever looks like one and does not run gets a warning.

use super::{
    CaseFile, Loaded,
    lock::{Access, Lock},
    manifest::{MANIFEST, Manifest},
    read_file,
};
use crate::Dialect;
use agt_text::{Error, Result, Source, abbreviate, limits::counted};
use itertools::Itertools;
use rayon::prelude::*;
use std::path::Path;

/// How deep subfolders are searched for case files that were left out.
const DEPTH: usize = 3;

/// Reads a suite: a folder's case files, or a single one.
pub fn load<D: Dialect>(path: &Path, known: &D::Known) -> Result<Loaded<D>> {
    let mut loaded = match path.metadata() {
        Err(error) => {
            return Err(Error::new(format!(
                "cannot read the suite {}: {error}",
                path.display()
            )));
        }
        Ok(found) if found.is_dir() => load_folder(path, known)?,
        Ok(_) if path.ends_with(MANIFEST) => load_folder(&path.with_file_name("."), known)?,
        Ok(_) => read_file(&Source::read(path)?, known)?,
    };
    loaded.warnings.extend(shared_id(&loaded.files));
    Ok(loaded)
}

fn load_folder<D: Dialect>(folder: &Path, known: &D::Known) -> Result<Loaded<D>> {
    let _lock = Lock::take(folder, Access::Read)?;
    let manifest = Manifest::read(folder)?;
    let (listed, replacing) = manifest.as_ref().map_or((&[][..], &[][..]), |found| {
        (&found.files[..], &found.replacing[..])
    });
    let present = data_files(folder, "", DEPTH)
        .map_err(|e| Error::new(format!("cannot read the suite {}: {e}", folder.display())))?;
    let unlisted = present
        .into_iter()
        .filter(|name| !listed.contains(name) && !replacing.contains(name));
    let (nested, beside): (Vec<String>, Vec<String>) =
        unlisted.partition(|name| name.contains('/'));
    let text_has = |name: &str, words: &[&str]| {
        Source::read(&folder.join(name))
            .map(|source| words.iter().any(|word| source.text().contains(word)))
    };
    // A user's own notes may lie beside the files that the manifest lists.
    let (added, notes): (Vec<String>, Vec<String>) = beside
        .into_iter()
        .partition(|name| listed.is_empty() || text_has(name, &["cases"]).unwrap_or(false));

    let names = listed.iter().chain(&added).sorted().collect_vec();
    let read: Vec<Result<Loaded<D>>> = names
        .par_iter()
        .map(|name| read_file(&Source::read(&folder.join(name))?, known))
        .collect();
    let mut loaded: Loaded<D> = read.into_iter().try_collect()?;
    for name in notes
        .iter()
        .chain(&nested)
        .filter(|name| text_has(name, &["cases", "args"]).unwrap_or(true))
    {
        let path = folder.join(name);
        loaded.warnings.push(format!(
            "{} is not run: to run it, list it in {MANIFEST}",
            path.display()
        ));
    }
    let listed_files = names
        .iter()
        .zip(&loaded.files)
        .filter(|(name, _)| listed.contains(name));
    let found: usize = listed_files.map(|(_, file)| file.cases.len()).sum();
    if let Some(stated) = manifest
        .as_ref()
        .and_then(|manifest| manifest.cases)
        .filter(|&stated| stated != found as u64)
    {
        let (path, stated, found) = (
            folder.join(MANIFEST),
            counted(stated, "case"),
            counted(found, "case"),
        );
        loaded.warnings.push(format!(
            "{} promises {stated}, and its files have {found}",
            path.display()
        ));
    }
    Ok(loaded)
}

/// The YAML and JSON files in a folder and its subfolders, but for hidden ones and manifests.
fn data_files(folder: &Path, prefix: &str, depth: usize) -> std::io::Result<Vec<String>> {
    let mut found = vec![];
    for entry in folder.read_dir()? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_data = [".yaml", ".yml", ".json"]
            .iter()
            .any(|end| name.to_lowercase().ends_with(end));
        if name.starts_with('.') || name == MANIFEST {
        } else if entry.path().is_dir() {
            let inner = (depth > 0)
                .then(|| data_files(&entry.path(), &format!("{prefix}{name}/"), depth - 1));
            found.extend(inner.into_iter().flatten().flatten());
        } else if is_data && (entry.path().is_file() || !entry.path().exists()) {
            found.push(format!("{prefix}{name}"));
        }
    }
    found.sort();
    Ok(found)
}

/// A known failure would excuse every case that has its id.
fn shared_id<D: Dialect>(files: &[CaseFile<D>]) -> Option<String> {
    let mut seen = rustc_hash::FxHashMap::default();
    let mut cases = files
        .iter()
        .flat_map(|file| file.cases.iter().map(move |case| (file, case)));
    let (file, case) = cases.find(|(file, case)| {
        let (other_file, other) = *seen.entry(&case.id).or_insert((*file, *case));
        let question = |file: &CaseFile<D>, case: &super::Case<D>| {
            (case.op.clone(), file.setting.texts(&case.question))
        };
        !std::ptr::eq(other, *case) && question(other_file, other) != question(file, case)
    })?;
    Some(format!(
        "{}: the id `{}` names two different cases",
        file.name,
        abbreviate(&case.id)
    ))
}
