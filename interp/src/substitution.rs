//! Source terms under reduction, as the static languages rewrite them.

use crate::{
    Basis, Calculus, Halt, Interpreter, Observed, Outcome, Snapshot, stepper::Evaluable, work::Work,
};
use agt_spec::{Form, Grad, Term, Type, deep};

/// Looking through this many nodes for a variable costs one step.
const NODES_PER_STEP: u64 = 8;

/// `[value/x]body`, for a closed value.
pub(crate) fn substitute(
    body: &Term,
    x: &str,
    value: &Term,
    work: &mut Work,
) -> Result<Term, Halt> {
    Ok(Substitution {
        x,
        value,
        work,
        visited: 0,
    }
    .apply(body)?
    .unwrap_or_else(|| body.clone()))
}

struct Substitution<'a, 'w> {
    x: &'a str,
    value: &'a Term,
    work: &'a mut Work<'w>,
    visited: u64,
}

impl Substitution<'_, '_> {
    /// The new term, or `None` where the variable is not free.
    fn apply(&mut self, term: &Term) -> Result<Option<Term>, Halt> {
        self.visited += 1;
        self.work
            .spend(self.visited.is_multiple_of(NODES_PER_STEP).into())?;
        if matches!(&term.form, Form::Var(y) if y == self.x) {
            return Ok(Some(self.value.clone()));
        }
        let mut changed: Option<Term> = None;
        for (position, child) in term.children().enumerate() {
            if term.binder(position).is_none_or(|y| y != self.x)
                && let Some(child) = deep(|| self.apply(child))?
            {
                self.work.spend(1)?;
                changed = Some(
                    changed
                        .as_ref()
                        .unwrap_or(term)
                        .with_child(position, &child),
                );
            }
        }
        Ok(changed)
    }
}

/// `term \/ label`.
pub(crate) fn stamp(term: Term, label: Grad) -> Term {
    Form::Stamp(term.into(), label).into()
}

/// A value with a label joined onto its own.
pub(crate) fn raised(basis: Basis, value: &Term, label: Grad) -> Result<Term, Halt> {
    let own = value.value_label().ok_or(Halt::WRONG_FORM)?;
    Ok(value.with_own_label(basis.typing.join(own, label).ok_or(Halt::NO_JOIN)?))
}

/// The type of a term under reduction, or why it has none.
pub(crate) fn type_of(basis: Basis, calculus: &dyn Calculus, term: &Term) -> Result<Type, String> {
    Interpreter { basis, calculus }
        .type_of(term)
        .ok_or_else(|| {
            format!(
                "it has become {}, which has no type",
                basis.lattice.brief(term)
            )
        })
}

impl Evaluable for Term {
    fn is_value(&self) -> bool {
        self.value_label().is_some()
    }

    fn observed(&self) -> Option<Observed> {
        let outcome = match self.form {
            Form::Bool(truth, _) => truth.into(),
            Form::Fun(_) => Outcome::Function,
            Form::Unit(_) => Outcome::Unit,
            Form::Cell(..) => Outcome::Reference,
            _ => return None,
        };
        Some(Observed {
            outcome,
            label: self.value_label(),
            evidence: None,
        })
    }

    fn pending(&self) -> Option<(usize, &Term)> {
        let evaluated = if matches!(self.form, Form::App(..) | Form::Op(..) | Form::Write(..)) {
            2
        } else {
            1
        };
        self.children()
            .take(evaluated)
            .enumerate()
            .find(|(_, child)| !child.is_value())
    }

    fn plug(&self, hole: usize, term: Term) -> Term {
        self.with_child(hole, &term)
    }

    fn blank(&self) -> Term {
        Term::var("")
    }

    fn snapshot(self) -> Snapshot {
        Snapshot::Source(self)
    }
}
