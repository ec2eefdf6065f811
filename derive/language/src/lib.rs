//! The gradual language that a static one gives rise to.
//!
//! ```text
//! static rules ──recipe──▶ gradual rules ──▶ stepper   small steps, by substitution
//!                                        ──▶ machine   compiled, for speed
//!                                        ──▶ print
//! ```
//!
//! Read [`recipe`] and [`stepper`] first. Nothing here knows a form or a type by name. With the
//! static definitions for its operators, and no evidence, the same code is the static language.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod evidence;
mod explain;
mod failure;
pub mod machine;
mod operators;
mod plain;
pub mod print;
pub mod recipe;
mod redex;
pub mod rules;
pub mod stepper;

pub use failure::{Culprit, Failure, Fault, Halt, Observed, Refusal, Run, Trap, TypeError, Typed};
pub use operators::{Inside, Level, Operators, Plain};
pub use stepper::Semantics;
