//! Holding one thing against another: checks, suites, mutants and the server.
//!
//! Start at [`protocol`], which has the questions and the answers, and at [`Reference`], which gives
//! the right ones. [`check`] compares them with hand-written ones, and [`suite`] exports them.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod cases;
pub mod check;
pub mod diagnose;
pub mod fuzz;
pub mod mutants;
pub mod protocol;
mod reference;
mod serve;
pub mod suite;
pub mod workload;

pub use reference::{Reference, Respondent};
pub use serve::serve;
