//! The adapter protocol, suite files and the test runner.
//!
//! It knows no calculus: a [`Dialect`] says how questions and answers are written. From `agt-spec` it takes only
//! lattices, errors and the readers of text. It is internal to `agt`, whose own library is the stable interface.

mod dialect;
pub mod files;
pub mod interrupt;
pub mod runner;
pub mod suite;
mod work;

pub use dialect::{Dialect, PROTOCOL};
pub use work::{Progress, Shard, pieces};
