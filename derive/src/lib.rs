//! What AGT says the gradual operators must be: γ, α, and lifting by enumeration.
//!
//! Nothing here knows a form or a type by name, and only [`language`] knows the few operators
//! that its recipe is stated with. [`plain`] states the definitions; the [`Solver`] and
//! the [`Bits`] tables enumerate the same sets faster, and are tested against it.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod abstraction;
pub mod algebra;
mod bits;
pub mod complete;
mod derived;
mod family;
pub mod language;
mod listing;
pub mod plain;
pub mod prove;
mod search;
mod solver;
pub mod synth;
mod table;
mod unfold;
mod unknown;
mod variances;

pub use abstraction::Abstraction;
pub use bits::{Bits, BitsCursor, Prepared};
pub use derived::Derived;
pub use family::Family;
pub use solver::Solver;
pub use table::{Size, Table};
pub use variances::Variances;
