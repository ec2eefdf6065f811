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

pub use case::{Case, CaseFile, FORMAT};
pub use folder::{Files, stale, store};
pub use load::{Loaded, load};
pub use manifest::MANIFEST;
pub use read::read_file;
pub use write::{Format, render};
