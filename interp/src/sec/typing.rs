//! The typing judgment Γ ⊢ t : S (Figures 1 and 3).
//!
//! The two figures have the same rules. With the static definitions for its relations this is λSEC,
//! and with their liftings it is the gradual language.

use crate::{Checker, Derivation, Premise, Role, TypeRule as Rule, Typed, derivation::concludes};
use agt_spec::{Arrow, Form, Function, Term, Type, deep};

pub(super) fn judge<'t>(cx: &mut Checker<'_, 't>, term: &'t Term) -> Typed<Derivation<'t>> {
    deep(|| match &term.form {
        Form::Var(x) => Rule::Var.derives(term, || cx.look_up(x)),

        Form::Bool(_, label) => Rule::Bool.derives(term, || concludes(Type::boolean(*label), [])),

        Form::Fun(Function {
            label,
            parameter,
            domain,
            body,
            ..
        }) => Rule::Fun.derives(term, || {
            let body = cx.under(Some(parameter), domain, |cx| judge(cx, body))?;
            concludes(Type::fun(domain.clone(), *label, body.ty.clone()), [body])
        }),

        Form::Op(_, t1, t2) => Rule::Op.derives(term, || {
            let left = judge(cx, t1)?;
            let g1 = left.boolean(Role::Left)?;
            let right = judge(cx, t2)?;
            let g2 = right.boolean(Role::Right)?;
            concludes(Type::boolean(cx.join(g1, g2)?), [left, right])
        }),

        Form::App(t1, t2) => Rule::App.derives(term, || {
            let function = judge(cx, t1)?;
            let Arrow {
                domain,
                label,
                codomain,
                ..
            } = function.arrow()?;
            let argument = judge(cx, t2)?;
            let argument = cx.require_subtype(argument, domain)?;
            concludes(cx.stamp(codomain, label)?, [function, argument])
        }),

        Form::If(t, t1, t2) => Rule::If.derives(term, || {
            let guard = judge(cx, t)?;
            let label = guard.boolean(Role::Guard)?;
            let (yes, no) = (judge(cx, t1)?, judge(cx, t2)?);
            let [yes, no] = cx.require_join(yes, no)?;
            concludes(cx.stamp(yes.target(), label)?, [guard, yes, no])
        }),

        Form::Ascribe(t, target) => Rule::Ascribe.derives(term, || {
            let inner = judge(cx, t)?;
            concludes(target.clone(), [cx.require_subtype(inner, target)?])
        }),

        // This abbreviates the application of a function with the bottom label.
        Form::Let(x, written, t1, t2) => Rule::Let.derives(term, || {
            let bound = judge(cx, t1)?;
            let bound = cx.require_annotation(bound, written)?;
            let body = cx.under(Some(x), bound.target(), |cx| judge(cx, t2))?;
            concludes(cx.stamp(&body.ty, cx.bottom)?, [bound, body])
        }),

        Form::Stamp(t, label) => Rule::Stamp.derives(term, || {
            let inner = judge(cx, t)?;
            concludes(cx.stamp(&inner.ty, *label)?, [inner])
        }),

        _ => Rule::of_annotated(term).derives(term, || Err(Premise::Foreign.into())),
    })
}
