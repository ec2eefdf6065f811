//! Puts a suite in a folder, all or nothing. A file is the suite's own only if its manifest lists it.

use super::{
    Files,
    lock::{Access, Lock},
    manifest::{MANIFEST, Manifest, STAGING, own_files},
    removal::{remove_if_present, remove_staging},
    stand_in::{self, StandIn},
};
use crate::{
    files::{cannot_write, replace},
    interrupt,
};
use agt_text::{Error, Result, Source};
use itertools::Itertools;
use std::{fs, io, path::Path};

/// Whether two texts of a file are alike. Files run in the order of their names, so the order in
/// which a manifest lists them makes no difference.
fn says_the_same(name: &str, old: &str, new: &str) -> bool {
    old == new || (name == MANIFEST && old.lines().sorted().eq(new.lines().sorted()))
}

/// How a folder differs from a suite: each file's name, and what is wrong with it.
pub fn stale(folder: &Path, files: &Files) -> Result<Vec<(String, &'static str)>> {
    let _lock = Lock::take(folder, Access::Read)?;
    let differing = files.iter().filter_map(|(name, text)| {
        let why = match Source::read(&folder.join(name)) {
            Ok(old) if says_the_same(name, old.text(), &agt_text::normalize(text)) => return None,
            _ if folder.join(name).exists() => "differs",
            _ => "is missing",
        };
        Some((name.clone(), why))
    });
    // A manifest that cannot be read already differs.
    let obsolete = own_files(folder)
        .unwrap_or_default()
        .into_iter()
        .filter(|old| files.iter().all(|(name, _)| name != old) && folder.join(old).exists());
    Ok(differing
        .chain(obsolete.map(|name| (name, "is no longer part of the suite")))
        .collect())
}

/// Replaces the folder's suite. Whenever the process ends, the folder has the old suite or the new one, whole.
pub fn store(folder: &Path, files: &Files) -> Result<()> {
    let (failed, is_fresh) = (
        |error: io::Error| cannot_write(folder, &error),
        !folder.exists(),
    );
    fs::create_dir_all(folder).map_err(failed)?;
    let _lock = Lock::take(folder, Access::Write)?;
    let own = own_files(folder)?;
    let is_foreign = |name: &&String| {
        folder
            .join(name)
            .symlink_metadata()
            .is_ok_and(|old| !own.contains(name) || old.is_dir())
    };
    if let Some(name) = files.iter().map(|(name, _)| name).find(is_foreign) {
        let path = folder.join(name);
        return Err(Error::new(format!(
            "{} is in the way, and is not part of a suite that agt wrote",
            path.display()
        ))
        .note("move it away, or choose another folder"));
    }
    let _writing = interrupt::hold();
    let stored = folder
        .canonicalize()
        .and_then(|folder| update_unseen(&folder, &own, files));
    if stored.is_err() && is_fresh {
        let _ = fs::remove_dir(folder);
    }
    stored.map_err(failed)
}

/// Updates a folder behind a stand-in, or in view where there can be none.
fn update_unseen(folder: &Path, own: &[String], files: &Files) -> io::Result<()> {
    stand_in::clear(folder)?;
    let updated = match StandIn::swap_in(folder, files, own) {
        Some(stand_in) => update(stand_in.real_folder(), own, files).and(stand_in.swap_out()),
        None => update(folder, own, files),
    };
    updated.and(stand_in::clear(folder))
}

/// Replaces the files so that the manifest always lists a whole suite: first the old one, then a copy of the
/// new one in a subfolder, and then the new one in its place.
fn update(folder: &Path, own: &[String], files: &Files) -> io::Result<()> {
    let mut staging = tempfile::Builder::new()
        .prefix(STAGING)
        .tempdir_in(folder)?;
    let subfolder = staging
        .path()
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned();
    let scratch = staging.path().join(".scratch");
    let (case_files, manifest) = files.split_at(files.len() - 1);
    let names = case_files.iter().map(|(name, _)| name).collect_vec();
    for (name, text) in case_files {
        fs::write(staging.path().join(name), text)?;
    }
    let interim = Manifest {
        files: names
            .iter()
            .map(|name| format!("{subfolder}/{name}"))
            .collect(),
        cases: None,
        replacing: own
            .iter()
            .chain(names.iter().copied())
            .filter(|name| *name != MANIFEST)
            .unique()
            .cloned()
            .collect(),
        is_by_agt: true,
    };
    replace(&folder.join(MANIFEST), &scratch, &interim.text())?;
    staging.disable_cleanup(true);
    for name in interim
        .replacing
        .iter()
        .filter(|name| !names.contains(name))
    {
        remove_if_present(&folder.join(name))?;
    }
    for (name, text) in case_files.iter().chain(manifest) {
        replace(&folder.join(name), &scratch, text)?;
    }
    remove_staging(folder)
}
