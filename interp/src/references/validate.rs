//! The formation rules of intrinsic terms and of stores, as a checker.

use super::{Form, Intrinsic, forms::Permit, reduce::Rules};
use agt_spec::{Evidence, Grad, Type, deep};

impl Rules<'_> {
    /// Checks a closed term and every cell.
    pub(super) fn configured(&self, term: &Intrinsic) -> Result<(), String> {
        let bottom = Grad::Known(self.basis.lattice.bottom());
        for cell in &self.store {
            self.formed(&cell.held.term, bottom, &mut vec![])?;
            cell.held.justified(self.basis)?;
        }
        self.formed(term, bottom, &mut vec![])
    }

    /// Checks that a term has the type that it claims under a pc, with valid evidence throughout.
    fn formed(&self, term: &Intrinsic, pc: Grad, context: &mut Vec<Type>) -> Result<(), String> {
        for (position, operand) in term.operands().iter().enumerate() {
            let pc = match &term.form {
                Form::If if position > 0 => self
                    .basis
                    .typing
                    .join(pc, term.operands()[0].target.label())
                    .ok_or("a pc is undefined")?,
                Form::Prot(protection) => protection.pc.target,
                _ => pc,
            };
            deep(|| self.formed(&operand.term, pc, context))?;
            operand.justified(self.basis)?;
        }
        let scope = match (&term.form, term.operands(), term.ty.as_arrow()) {
            (Form::Fun(_), [], Some(arrow)) => arrow.pc.map(|latent| (arrow.domain, latent)),
            (Form::Let(_), [bound], _) => Some((&bound.target, pc)),
            _ => None,
        };
        if let (Ok(body), Some((variable, pc))) = (term.body(), scope) {
            context.push(variable.clone());
            deep(|| self.formed(body, pc, context))?;
            context.pop();
        }
        term.has_type(self.basis, self.conclusion(term, pc, context))
    }

    /// `ε ⊢ g ≼ h`, on labels.
    fn justifies(
        &self,
        Evidence { left, right }: Evidence<Grad>,
        lower: Grad,
        upper: Grad,
    ) -> bool {
        let within = |g: Grad, h: Grad| {
            self.basis
                .evidence
                .precise(&Type::boolean(g), &Type::boolean(h))
        };
        within(left, lower)
            && within(right, upper)
            && self.basis.evidence.interior_flows(left, right).is_some()
    }

    /// The type that a term's rule gives it, if its parts fit together.
    fn conclusion(&self, term: &Intrinsic, pc: Grad, context: &[Type]) -> Option<Type> {
        let (typing, label, bottom) = (
            self.basis.typing,
            term.ty.label(),
            Grad::Known(self.basis.lattice.bottom()),
        );
        let permits = |permit: &Permit, decider: Grad, bound: Grad| {
            self.justifies(permit.evidence, typing.join(pc, decider)?, bound)
                .then_some(())
        };
        match (&term.form, term.operands()) {
            (Form::Var(_, distance), []) => context.iter().nth_back(*distance).cloned(),

            (Form::Bool(_), []) => Some(Type::boolean(label)),

            (Form::Unit, []) => Some(Type::unit(label)),

            (Form::Cell(number), []) => Some(Type::reference(
                label,
                self.store.get(*number)?.held.target.clone(),
            )),

            (Form::Fun(_), []) => {
                let arrow = term.ty.as_arrow()?;
                Some(Type::arrow(
                    arrow.domain.clone(),
                    Some(arrow.pc?),
                    label,
                    term.body().ok()?.ty.clone(),
                ))
            }

            (Form::Op(_), [left, right]) => typing
                .join(left.target.as_boolean()?, right.target.as_boolean()?)
                .map(Type::boolean),

            (Form::App(permit), [function, argument]) => {
                let arrow = function
                    .target
                    .as_arrow()
                    .filter(|arrow| *arrow.domain == argument.target)?;
                permits(permit, arrow.label, arrow.pc?)?;
                typing.stamp(arrow.codomain, arrow.label)
            }

            (Form::If, [guard, yes, no]) => {
                let joined = typing
                    .subtype_join(&yes.term.ty, &no.term.ty)
                    .filter(|joined| yes.target == *joined && no.target == *joined)?;
                typing.stamp(&joined, guard.target.as_boolean()?)
            }

            (Form::Ascribe, [inner]) => Some(inner.target.clone()),

            (Form::Let(_), [_]) => Some(term.body().ok()?.ty.clone()),

            (Form::Alloc(permit), [value]) => {
                permits(permit, bottom, value.target.label())?;
                Some(Type::reference(bottom, value.target.clone()))
            }

            (Form::Read, [reference]) => {
                let reference = reference.target.as_reference()?;
                typing.stamp(reference.contents, reference.label)
            }

            (Form::Write(permit), [reference, value]) => {
                let reference = reference
                    .target
                    .as_reference()
                    .filter(|reference| *reference.contents == value.target)?;
                permits(permit, reference.label, reference.contents.label())?;
                Some(Type::unit(bottom))
            }

            (Form::Prot(protection), [inner]) => {
                self.justifies(
                    protection.pc.labels.evidence,
                    protection.pc.own,
                    protection.pc.target,
                )
                .then_some(())?;
                typing.stamp(&inner.target, protection.decider.target)
            }

            _ => None,
        }
    }
}
