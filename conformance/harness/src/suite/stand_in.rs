//! Hides the replacement of a suite's files even from a reader that only lists the folder.
//!
//! A *stand-in* is a second folder beside the real one, with the new suite and a hard link to every other file.
//! The two are swapped in one system call, the real folder is updated out of sight, and they are swapped back.
//! So the path always shows a whole suite, and the user's folders and files stay the very same ones.

use super::{
    Files,
    lock::{Access, Lock},
    manifest::{MANIFEST, STAGING, own_files},
    removal::{remove_if_present, remove_staging},
};
use crate::files::imitate;
use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// Other files in the folder that are worth linking.
const LINKED: usize = 2000;

pub(super) struct StandIn {
    folder: PathBuf,
    /// Where the stand-in is built, and where the real folder waits meanwhile.
    aside: PathBuf,
    _lock: Lock,
}

fn aside(folder: &Path) -> Option<PathBuf> {
    Some(folder.with_file_name(format!(".{}.agt-swap", folder.file_name()?.display())))
}

impl StandIn {
    /// Swaps a stand-in for a folder, whose path must be canonical. `own` are the old suite's files.
    /// There is none if the system cannot swap, the folder is a mount point, or its parent is not writable.
    pub fn swap_in(folder: &Path, files: &Files, own: &[String]) -> Option<StandIn> {
        // A kill must not leave the caller's shell in a folder that has been moved aside.
        let aside = aside(folder)
            .filter(|_| !std::env::current_dir().is_ok_and(|here| here.starts_with(folder)))?;
        fs::create_dir(&aside).ok()?;
        let build = || {
            let lock = Lock::take(&aside, Access::Write).map_err(io::Error::other)?;
            // The manifest comes first, so that whoever clears up after a kill knows which files are the suite's.
            for (name, text) in files.iter().rev() {
                fs::write(aside.join(name), text)?;
                folder
                    .join(name)
                    .metadata()
                    .iter()
                    .try_for_each(|old| imitate(&aside.join(name), old))?;
            }
            let is_own =
                |name: &str| name.starts_with(STAGING) || own.iter().any(|own| own == name);
            link_entries(folder, &aside, &is_own, &mut (0..LINKED))?;
            swap(folder, &aside).map(|()| lock)
        };
        Some(StandIn {
            folder: folder.into(),
            _lock: build().ok()?,
            aside,
        })
    }

    /// Where the real folder is for now.
    pub fn real_folder(&self) -> &Path {
        &self.aside
    }

    /// Puts the real folder back.
    pub fn swap_out(self) -> io::Result<()> {
        swap(&self.folder, &self.aside)
    }
}

/// Removes what stands aside of a folder, from this export or from one that was killed. A file that only it
/// has, because someone wrote it at just the wrong moment, moves to the folder.
pub(super) fn clear(folder: &Path) -> io::Result<()> {
    let Some(aside) =
        aside(folder).filter(|aside| aside.symlink_metadata().is_ok_and(|found| found.is_dir()))
    else {
        return Ok(());
    };
    remove_staging(&aside)?;
    for name in own_files(&aside).unwrap_or(vec![MANIFEST.into()]) {
        remove_if_present(&aside.join(name))?;
    }
    rescue(&aside, folder)?;
    fs::remove_dir_all(aside)
}

fn rescue(from: &Path, to: &Path) -> io::Result<()> {
    for entry in from.read_dir()? {
        let entry = entry?;
        let home = to.join(entry.file_name());
        let (stray, is_folder) = (entry.metadata()?, entry.file_type()?.is_dir());
        match home.symlink_metadata() {
            Err(_) => fs::rename(entry.path(), home)?,
            Ok(found) if found.is_dir() && is_folder => rescue(&entry.path(), &home)?,
            Ok(found) if !is_folder && stray.modified()? > found.modified()? => {
                fs::rename(entry.path(), home)?
            }
            Ok(_) => {}
        }
    }
    Ok(())
}

fn link_entries(
    from: &Path,
    to: &Path,
    is_own: &dyn Fn(&str) -> bool,
    allowance: &mut std::ops::Range<usize>,
) -> io::Result<()> {
    for entry in from.read_dir()? {
        let entry = entry?;
        let copy = to.join(entry.file_name());
        if is_own(&entry.file_name().to_string_lossy()) {
            continue;
        }
        allowance.next().ok_or(io::ErrorKind::QuotaExceeded)?;
        if entry.file_type()?.is_dir() {
            fs::create_dir(&copy)?;
            link_entries(&entry.path(), &copy, &|_| false, allowance)?;
        } else {
            fs::hard_link(entry.path(), copy)?;
        }
    }
    imitate(to, &from.metadata()?)
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
fn swap(one: &Path, other: &Path) -> io::Result<()> {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    Ok(renameat_with(CWD, one, CWD, other, RenameFlags::EXCHANGE)?)
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn swap(_one: &Path, _other: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
