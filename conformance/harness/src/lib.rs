//! The adapter protocol, suite files and the test runner.
//!
//! It knows no calculus. Start at [`Dialect`], which says how questions and answers are written, and
//! then at [`suite`] and [`runner`].
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod dialect;
pub mod files;
pub mod interrupt;
pub mod runner;
pub mod suite;
mod work;

pub use dialect::{Dialect, PROTOCOL};
pub use work::{Progress, Shard, pieces};
