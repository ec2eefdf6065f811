//! Conformance suites in format 1: reading them, writing them, and putting them in a folder.

mod case;
mod folder;
mod load;
mod lock;
mod manifest;
mod read;
mod removal;
mod stand_in;
mod write;

pub use case::{Case, CaseFile, FORMAT, LONG, Loaded, SIZE};
pub use folder::{stale, store};
pub use load::load;
pub use manifest::MANIFEST;
pub use read::read_file;
pub use write::{Format, render};

/// Files' names and texts, with the manifest last.
pub type Files = Vec<(String, String)>;
