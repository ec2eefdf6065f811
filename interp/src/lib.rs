//! What one writes by hand: algorithmic operators, type checkers, elaboration and reduction.
//!
//! Each language has a folder with its rules, and implements [`Calculus`]. The other modules are what the
//! languages share. This crate shares no operator code with `agt-derive`, so their agreement means something.
//! It is internal to `agt`, whose own library is the stable interface.

mod calculus;
mod checker;
mod derivation;
mod evidence;
mod explain;
mod halt;
mod intrinsic;
pub mod labels;
mod outcome;
pub mod references;
mod scope;
pub mod sec;
mod step;
mod stepper;
mod substitution;
mod type_error;
mod types;
mod work;

pub use calculus::{Basis, Calculus, Interpreter, Machine};
pub use checker::Checker;
pub use derivation::{Derivation, Effect, TypeRule, Usage};
pub use evidence::{Justification, icod, idom, ilat, iref};
pub use halt::{Halt, Trap, Upgrade};
pub use intrinsic::{Cast, Intrinsic};
pub use outcome::{Observed, Outcome, Run};
pub use step::{Composition, Snapshot, Step, StepRule};
pub use type_error::{Culprit, Premise, Role, TypeError, Typed};
pub use types::{Algorithmic, label_variances, variance};
pub use work::DEFAULT_FUEL;
