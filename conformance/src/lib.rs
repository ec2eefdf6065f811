//! Holding one thing against another: checks, properties, generators and suites.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

pub mod check;
pub mod diagnose;
pub mod fuzz;
pub mod generate;
mod model;
pub mod mutants;
pub mod proof;
mod property;
pub mod protocol;
mod reference;
mod semantics;
mod serve;
pub mod suite;
pub mod verify;
pub mod workload;
pub mod written;

pub use model::{Engine, Handle, Model};
pub use reference::{Reference, Respondent};
pub use semantics::Semantics;
pub use serve::serve;
