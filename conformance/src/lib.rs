//! Holding one thing against another: checks, properties, generators, suites and the runner.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

pub mod check;
pub mod files;
pub mod generate;
pub mod interrupt;
pub mod mutants;
pub mod protocol;
mod reference;
pub mod runner;
mod semantics;
mod serve;
pub mod suite;
pub mod verify;
mod work;
pub mod written;

pub use reference::{Reference, Respondent};
pub use semantics::{Handle, Model, Semantics};
pub use serve::serve;
pub use work::{Progress, Shard};
