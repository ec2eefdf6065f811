//! The typing judgment Γ; pc ⊢ t : S, of the static and the gradual language alike.

use crate::{
    Checker, Derivation, Effect, Role, TypeRule as Rule, Typed,
    derivation::{Concluded, Conclusion, concludes},
};
use agt_spec::{Arrow, Form, Function, Grad, Reference, Term, Type, deep};

/// A conclusion that also rests on an effect's being allowed.
fn given(effect: Effect, concluded: Concluded) -> Concluded {
    concluded.map(|conclusion| Conclusion {
        effect: Some(effect),
        ..conclusion
    })
}

pub(super) fn judge<'t>(
    cx: &mut Checker<'_, 't>,
    pc: Grad,
    term: &'t Term,
) -> Typed<Derivation<'t>> {
    let mut derivation = deep(|| rule(cx, pc, term))?;
    derivation.pc = Some(pc);
    Ok(derivation)
}

fn rule<'t>(cx: &mut Checker<'_, 't>, pc: Grad, term: &'t Term) -> Typed<Derivation<'t>> {
    match &term.form {
        Form::Var(x) => Rule::Var.derives(term, || cx.look_up(x)),

        Form::Bool(_, label) => Rule::Bool.derives(term, || concludes(Type::boolean(*label), [])),

        Form::Unit(label) => Rule::Unit.derives(term, || concludes(Type::unit(*label), [])),

        Form::Fun(Function {
            label,
            pc: latent,
            parameter,
            domain,
            body,
        }) => Rule::Fun.derives(term, || {
            let latent = latent.unwrap_or(Grad::Unknown);
            let body = cx.under(Some(parameter), domain, |cx| judge(cx, latent, body))?;
            concludes(
                Type::arrow(domain.clone(), Some(latent), *label, body.ty.clone()),
                [body],
            )
        }),

        Form::Op(_, t1, t2) => Rule::Op.derives(term, || {
            let left = judge(cx, pc, t1)?;
            let g1 = left.boolean(Role::Left)?;
            let right = judge(cx, pc, t2)?;
            let g2 = right.boolean(Role::Right)?;
            concludes(Type::boolean(cx.join(g1, g2)?), [left, right])
        }),

        Form::App(t1, t2) => Rule::App.derives(term, || {
            let function = judge(cx, pc, t1)?;
            let Arrow {
                domain,
                pc: latent,
                label,
                codomain,
            } = function.arrow()?;
            let argument = judge(cx, pc, t2)?;
            let argument = cx.require_subtype(argument, domain)?;
            let effect = cx.require_effect(pc, label, latent.unwrap_or(Grad::Unknown))?;
            given(
                effect,
                concludes(cx.stamp(codomain, label)?, [function, argument]),
            )
        }),

        Form::If(t, t1, t2) => Rule::If.derives(term, || {
            let guard = judge(cx, pc, t)?;
            let label = guard.boolean(Role::Guard)?;
            let raised = cx.join(pc, label)?;
            let (yes, no) = (judge(cx, raised, t1)?, judge(cx, raised, t2)?);
            let [yes, no] = cx.require_join(yes, no)?;
            concludes(cx.stamp(yes.target(), label)?, [guard, yes, no])
        }),

        Form::Ascribe(t, target) => Rule::Ascribe.derives(term, || {
            let inner = judge(cx, pc, t)?;
            concludes(target.clone(), [cx.require_subtype(inner, target)?])
        }),

        Form::Let(x, written, t1, t2) => Rule::Let.derives(term, || {
            let bound = judge(cx, pc, t1)?;
            let bound = cx.require_annotation(bound, written)?;
            let body = cx.under(Some(x), bound.target(), |cx| judge(cx, pc, t2))?;
            concludes(body.ty.clone(), [bound, body])
        }),

        Form::Seq(t1, t2) => Rule::Seq.derives(term, || {
            let first = judge(cx, pc, t1)?;
            let second = cx.under(None, &first.ty, |cx| judge(cx, pc, t2))?;
            concludes(second.ty.clone(), [first, second])
        }),

        Form::Alloc(contents, t) => Rule::Alloc.derives(term, || {
            let value = judge(cx, pc, t)?;
            let value = cx.require_subtype(value, contents)?;
            let effect = cx.require_effect(pc, cx.bottom, contents.label())?;
            given(
                effect,
                concludes(Type::reference(cx.bottom, contents.clone()), [value]),
            )
        }),

        Form::Read(t) => Rule::Read.derives(term, || {
            let reference = judge(cx, pc, t)?;
            let Reference { label, contents } = reference.reference()?;
            concludes(cx.stamp(contents, label)?, [reference])
        }),

        Form::Write(t1, t2) => Rule::Write.derives(term, || {
            let reference = judge(cx, pc, t1)?;
            let Reference { label, contents } = reference.reference()?;
            let value = judge(cx, pc, t2)?;
            let value = cx.require_subtype(value, contents)?;
            let effect = cx.require_effect(pc, label, contents.label())?;
            given(effect, concludes(Type::unit(cx.bottom), [reference, value]))
        }),

        // Only static reduction makes these two.
        Form::Stamp(t, label) => Rule::Stamp.derives(term, || {
            let raised = cx.join(pc, *label)?;
            let inner = judge(cx, raised, t)?;
            concludes(cx.stamp(&inner.ty, *label)?, [inner])
        }),

        Form::Cell(_, label, contents) => Rule::Cell.derives(term, || {
            concludes(Type::reference(*label, contents.clone()), [])
        }),
    }
}
