//! What AGT says the gradual operators must be: γ, α, and lifting by enumeration.
//!
//! Start at [`plain`], which states the definitions. The [`Solver`] and the [`Bits`] tables
//! enumerate the same sets faster, and are tested against it. Nothing here knows a type by name.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod abstraction;
mod bits;
pub mod complete;
mod derived;
mod family;
mod listing;
pub mod plain;
mod search;
mod solver;
mod symbolic;
mod table;
mod unfold;
mod unknown;

pub use abstraction::Abstraction;
pub use bits::{Bits, BitsCursor, Prepared};
pub use derived::Derived;
pub use family::Family;
pub use solver::Solver;
pub use table::{Size, Table};
