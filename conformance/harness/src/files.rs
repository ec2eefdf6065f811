//! Writes the files that a user names. A file is replaced in one step, and a stream is written to.

use crate::interrupt;
use agt_text::{Error, Result};
use std::{
    fs::{self, File, Metadata},
    io::{self, Write},
    path::{Path, PathBuf},
};

/// Symbolic links that are followed from one path.
const LINKS: usize = 40;

/// Writes a file so that it is either as it was or complete. It keeps its mode, and a link stays a link.
pub fn write_file(path: &Path, text: &str) -> Result<()> {
    let write = || {
        if let Some(mut stream) = stream(path)? {
            return stream
                .write_all(text.as_bytes())
                .and_then(|()| stream.flush());
        }
        let target = links(path).last().unwrap_or_else(|| path.into());
        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let _writing = interrupt::hold();
        fs::create_dir_all(folder)?;
        let staging = tempfile::Builder::new().prefix(".agt").tempdir_in(folder)?;
        replace(&target, &staging.path().join("new"), text)
    };
    write().map_err(|e| cannot_write(path, &e))
}

/// Opens a file that is written piece by piece.
pub fn create(path: &Path) -> Result<Box<dyn Write>> {
    let open =
        || stream(path)?.map_or_else(|| Ok(Box::new(File::create(path)?) as Box<dyn Write>), Ok);
    open().map_err(|e| cannot_write(path, &e))
}

/// Puts a text at `target` by way of `scratch`, with the mode and the owner of the file that was there.
pub(crate) fn replace(target: &Path, scratch: &Path, text: &str) -> io::Result<()> {
    fs::write(scratch, text)?;
    if let Ok(old) = target.metadata() {
        imitate(scratch, &old)?;
    }
    fs::rename(scratch, target)
}

/// Gives a file the mode of another, and its owner where that is allowed.
pub(crate) fn imitate(path: &Path, model: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, chown};
        let _ = chown(path, Some(model.uid()), Some(model.gid()))
            .or_else(|_| chown(path, None, Some(model.gid())));
    }
    fs::set_permissions(path, model.permissions())
}

/// A path, and then what each symbolic link in turn points to.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_path_buf()), follow).take(LINKS)
}

/// The stream that a path names, if it is no file to replace: a device, a pipe, or an open descriptor.
fn stream(path: &Path) -> io::Result<Option<Box<dyn Write>>> {
    let found = match path.metadata() {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        found => found?,
    };
    #[cfg(unix)]
    {
        use std::os::fd::{AsFd, BorrowedFd};
        // Opening such a file again would give it a second position, and one writer would overwrite the other.
        let is_open_as = |descriptor: BorrowedFd| {
            let open = descriptor
                .try_clone_to_owned()
                .and_then(|owned| File::from(owned).metadata());
            open.is_ok_and(|open| is_same_file(&open, &found))
        };
        if is_open_as(io::stdout().as_fd()) {
            return Ok(Some(Box::new(io::stdout())));
        } else if is_open_as(io::stderr().as_fd()) {
            return Ok(Some(Box::new(io::stderr())));
        }
    }
    let is_descriptor = |link: PathBuf| {
        let folder = link.parent().and_then(|folder| folder.canonicalize().ok());
        folder.is_some_and(|folder| folder.starts_with("/proc") || folder.starts_with("/dev/fd"))
    };
    if found.is_file() && !links(path).any(is_descriptor) {
        return Ok(None);
    }
    Ok(Some(Box::new(File::options().append(true).open(path)?)))
}

#[cfg(unix)]
pub(crate) fn is_same_file(one: &Metadata, other: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;
    (one.dev(), one.ino()) == (other.dev(), other.ino())
}

/// The error for a failed write, without the name of any temporary file.
pub fn cannot_write(path: &Path, error: &io::Error) -> Error {
    let cause = error.to_string();
    Error::new(format!(
        "cannot write {}: {}",
        path.display(),
        cause.split(" at path ").next().unwrap_or(&cause)
    ))
}
