//! The formation rules of intrinsic terms (Figure 4), as a checker.

use super::{Form, Intrinsic, reduce::Rules};
use agt_spec::{Type, deep};

impl Rules<'_> {
    /// Checks that a term has the type that it claims, with valid evidence throughout.
    pub(super) fn formed(&self, term: &Intrinsic, context: &mut Vec<Type>) -> Result<(), String> {
        for operand in term.operands() {
            deep(|| self.formed(&operand.term, context))?;
            operand.justified(self.basis)?;
        }
        if let (Ok(body), Some(arrow)) = (term.body(), term.ty.as_arrow()) {
            context.push(arrow.domain.clone());
            deep(|| self.formed(body, context))?;
            context.pop();
        }
        term.has_type(self.basis, self.conclusion(term, context))
    }

    /// The type that a term's rule gives it, if its parts fit together.
    fn conclusion(&self, term: &Intrinsic, context: &[Type]) -> Option<Type> {
        let typing = self.basis.typing;
        match (&term.form, term.operands()) {
            (Form::Var(_, distance), []) => context.iter().nth_back(*distance).cloned(),

            (Form::Bool(_), []) => Some(Type::boolean(term.ty.label())),

            (Form::Fun(_), []) => {
                let arrow = term.ty.as_arrow()?;
                Some(Type::fun(
                    arrow.domain.clone(),
                    arrow.label,
                    term.body().ok()?.ty.clone(),
                ))
            }

            (Form::Op(_), [left, right]) => typing
                .join(left.target.as_boolean()?, right.target.as_boolean()?)
                .map(Type::boolean),

            (Form::App, [function, argument]) => {
                let arrow = function
                    .target
                    .as_arrow()
                    .filter(|arrow| *arrow.domain == argument.target)?;
                typing.stamp(arrow.codomain, arrow.label)
            }

            (Form::If, [guard, yes, no]) => {
                let joined = typing.subtype_join(&yes.term.ty, &no.term.ty)?;
                let stamped = typing.stamp(&joined, guard.target.as_boolean()?)?;
                let target = self.gradual.branch_target(&joined, &stamped);
                (yes.target == *target && no.target == *target).then_some(stamped)
            }

            (Form::Ascribe, [inner]) => Some(inner.target.clone()),

            (Form::Prot(decider), [inner]) => typing.stamp(&inner.target, decider.target),

            _ => None,
        }
    }
}
