//! A mismatch, with what explains it.

use super::compare::Comparison;
use agt_derive::plain;
use agt_spec::{Lattice, Result, Value, rules::Clause};
use std::sync::Arc;

/// Choices tried to explain a derived result, and choices shown.
const TRIED: u128 = 200_000;
const SHOWN: usize = 12;

/// Arguments on which the two versions of an operator differ.
#[derive(Debug)]
pub struct Example {
    /// The lattice.
    pub lattice: Arc<Lattice>,
    /// The arguments.
    pub args: Vec<Value>,
    /// The derived result.
    pub derived: Option<Value>,
    /// The hand-written or candidate result.
    pub actual: Option<Value>,
    /// The candidate clause that fired, if any did.
    pub clause: Option<Clause>,
    /// The first static choices behind the derived result, each with what it contributes, and how many there
    /// are. There is no list if there are too many to try.
    pub choices: Option<(Vec<plain::Choice>, usize)>,
}

impl Example {
    pub(super) fn new(
        comparison: &Comparison,
        lattice: &Arc<Lattice>,
        args: Vec<Value>,
    ) -> Result<Example> {
        let Comparison {
            derived: operators,
            op,
            ..
        } = *comparison;
        let (derived, (actual, clause)) = comparison.with(true, |solver, candidate| {
            (solver.apply(op, &args), candidate(&args))
        });
        // The unknown type has infinitely many choices, and a few of them would explain nothing.
        let is_few = !args.iter().any(Value::has_unknown_type)
            && plain::work(operators.abstraction(), &args) <= TRIED;
        let choices = is_few.then(|| {
            let mut choices = plain::choices(operators, op, &args, 0);
            let shown: Vec<_> = choices.by_ref().take(SHOWN).collect();
            let count = shown.len() + choices.count();
            (shown, count)
        });
        Ok(Example {
            lattice: lattice.clone(),
            derived: derived?,
            actual,
            clause,
            choices,
            args,
        })
    }
}
