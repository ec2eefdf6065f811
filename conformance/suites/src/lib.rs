//! The standard suites of the built-in languages, as the files that `agt export` writes.
//!
//! They are data, which [`files`] gives. `CONTRIBUTING.md` says how they grow.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

use include_dir::{Dir, include_dir};

static ALL: [(&str, Dir); 3] = [
    ("sec", include_dir!("$CARGO_MANIFEST_DIR/sec")),
    ("ref", include_dir!("$CARGO_MANIFEST_DIR/ref")),
    ("gtlc", include_dir!("$CARGO_MANIFEST_DIR/gtlc")),
];

/// One file of a suite.
#[allow(missing_docs)]
pub struct File {
    pub name: String,
    pub contents: &'static [u8],
}

/// The files of a built-in language's suite, its manifest among them, in the order of their names.
pub fn files(language: &str) -> Vec<File> {
    let folders = ALL.iter().filter(|(name, _)| *name == language);
    let mut files: Vec<File> = folders
        .flat_map(|(_, folder)| folder.files())
        .map(|file| File {
            name: file.path().to_string_lossy().into_owned(),
            contents: file.contents(),
        })
        .collect();
    files.sort_by(|a, b| a.name.cmp(&b.name));
    files
}
