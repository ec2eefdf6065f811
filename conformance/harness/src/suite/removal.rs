//! Removes what an export leaves behind.

use super::manifest::STAGING;
use std::{fs, io, path::Path};

pub(super) fn remove_if_present(file: &Path) -> io::Result<()> {
    if file.symlink_metadata().is_ok_and(|found| !found.is_dir()) {
        fs::remove_file(file)
    } else {
        Ok(())
    }
}

/// Removes the subfolders of this export, and of any that was killed.
pub(super) fn remove_staging(folder: &Path) -> io::Result<()> {
    for entry in folder.read_dir()? {
        let entry = entry?;
        if entry.file_name().to_string_lossy().starts_with(STAGING) && entry.file_type()?.is_dir() {
            fs::remove_dir_all(entry.path())?;
        }
    }
    Ok(())
}
