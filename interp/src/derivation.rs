//! Typing derivations. Elaboration, error messages, LaTeX and coverage all come from them.

use crate::{Culprit, Premise, Role, TypeError, Typed, type_error::Refusal};
use agt_spec::{Arrow, Form, Grad, Reference, Span, Term, Type, deep};

/// A typing rule, with the name that it has in derivations, errors and tags.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[allow(missing_docs)]
pub enum TypeRule {
    #[strum(serialize = "Sx")]
    Var,
    #[strum(serialize = "Sb")]
    Bool,
    #[strum(serialize = "Sfun")]
    Fun,
    #[strum(serialize = "Sop")]
    Op,
    #[strum(serialize = "Sapp")]
    App,
    #[strum(serialize = "Sif")]
    If,
    #[strum(serialize = "Sasc")]
    Ascribe,
    #[strum(serialize = "Slet")]
    Let,
    #[strum(serialize = "Sstamp")]
    Stamp,
    #[strum(serialize = "Sunit")]
    Unit,
    #[strum(serialize = "Sref")]
    Alloc,
    #[strum(serialize = "Sderef")]
    Read,
    #[strum(serialize = "Sassign")]
    Write,
    #[strum(serialize = "Sseq")]
    Seq,
    #[strum(serialize = "Scell")]
    Cell,
}

/// A derivation of `Γ ⊢ term : ty`.
#[derive(Debug)]
pub struct Derivation<'t> {
    /// Its last rule.
    pub rule: TypeRule,
    /// The term.
    pub term: &'t Term,
    /// The term's type.
    pub ty: Type,
    /// What the rule below this one does with that type.
    pub usage: Usage<'t>,
    /// For a variable, the number of binders between it and its own.
    pub distance: usize,
    /// The pc that it is under, if the language has one.
    pub pc: Option<Grad>,
    /// The rule's premise on effects, if it has one.
    pub effect: Option<Effect>,
    premises: Premises<'t>,
}

/// How a rule uses one of its premises.
#[derive(Debug)]
pub enum Usage<'t> {
    /// At its own type.
    AsItIs,
    /// At a type of which it must be a subtype.
    Subtype(Type),
    /// As a branch, at the join of both branches' types.
    Branch(Type),
    /// As a body, with one more variable in scope. That of `t; u` has no name.
    Body(Option<&'t str>, Type),
}

/// The premise `effect(pc, decider, bound)`.
#[derive(Clone, Copy, Debug)]
pub struct Effect {
    /// The pc.
    pub pc: Grad,
    /// The label of the function or the reference that decides where the effect lands.
    pub decider: Grad,
    /// The label that the effect has.
    pub bound: Grad,
}

#[derive(Debug)]
struct Premises<'t>(Vec<Derivation<'t>>);

impl Drop for Premises<'_> {
    #[inline]
    fn drop(&mut self) {
        if !self.0.is_empty() {
            deep(|| self.0.clear());
        }
    }
}

/// What a rule concludes, and from what.
pub(crate) struct Conclusion<'t> {
    pub ty: Type,
    pub premises: Vec<Derivation<'t>>,
    pub distance: usize,
    pub effect: Option<Effect>,
}

/// A conclusion, or the premise that stands in its way.
pub(crate) type Concluded<'t> = Result<Conclusion<'t>, Refusal>;

#[inline]
pub(crate) fn concludes<'t, const N: usize>(
    ty: Type,
    premises: [Derivation<'t>; N],
) -> Concluded<'t> {
    Ok(Conclusion {
        ty,
        premises: premises.into(),
        distance: 0,
        effect: None,
    })
}

impl TypeRule {
    /// Its name.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Applies this rule to a term. A premise that fails is reported under its name.
    #[inline]
    pub(crate) fn derives<'t>(
        self,
        term: &'t Term,
        rule: impl FnOnce() -> Concluded<'t>,
    ) -> Typed<Derivation<'t>> {
        match rule() {
            Ok(Conclusion {
                ty,
                premises,
                distance,
                effect,
            }) => Ok(Derivation {
                rule: self,
                term,
                ty,
                usage: Usage::AsItIs,
                distance,
                pc: None,
                effect,
                premises: Premises(premises),
            }),
            Err(Refusal::Here(premise)) => Err(Box::new(TypeError {
                rule: self,
                term: term.clone(),
                premise: *premise,
            })),
            Err(Refusal::Above(error)) => Err(error),
        }
    }

    /// The rule of a form on which a label is written.
    pub(crate) fn of_annotated(term: &Term) -> TypeRule {
        match term.form {
            Form::Fun(_) => TypeRule::Fun,
            Form::Ascribe(..) => TypeRule::Ascribe,
            Form::Let(..) => TypeRule::Let,
            Form::Unit(_) => TypeRule::Unit,
            Form::Alloc(..) => TypeRule::Alloc,
            _ => TypeRule::Bool,
        }
    }
}

impl<'t> Derivation<'t> {
    /// The derivations of the subterms, left to right.
    #[inline]
    pub fn premises(&self) -> &[Derivation<'t>] {
        &self.premises.0
    }

    /// Every derivation within it, each after its premises.
    pub fn in_postorder(&self) -> Vec<&Derivation<'t>> {
        let (mut pending, mut all) = (vec![self], vec![]);
        while let Some(next) = pending.pop() {
            all.push(next);
            pending.extend(next.premises());
        }
        all.reverse();
        all
    }

    /// The type at which the rule below uses its term.
    #[inline]
    pub fn target(&self) -> &Type {
        if let Usage::Subtype(target) | Usage::Branch(target) = &self.usage {
            target
        } else {
            &self.ty
        }
    }

    /// The place of its `:: S`, if it is an ascription. The ascriptions of a chain all begin at one place.
    pub(crate) fn annotation_span(&self) -> Span {
        let start = self
            .premises()
            .first()
            .map_or(self.term.span.start, |inner| inner.term.span.end);
        Span {
            start: start.min(self.term.span.end),
            ..self.term.span
        }
    }

    /// The term with a type written on every `let`.
    pub fn annotated(&self) -> Term {
        let mut term = self
            .term
            .map_children(&mut |i, _| self.premises()[i].annotated());
        if let (Form::Let(_, written, ..), [bound, _]) = (&mut term.form, self.premises()) {
            *written = Some(bound.target().clone());
        }
        term
    }

    #[inline]
    pub(crate) fn used(self, usage: Usage<'t>) -> Derivation<'t> {
        Derivation { usage, ..self }
    }

    pub(crate) fn culprit(&self) -> Culprit {
        Culprit {
            span: self.term.span,
            ty: self.ty.clone(),
        }
    }

    /// The premise that its type is `Bool@g`.
    #[inline]
    pub(crate) fn boolean(&self, role: Role) -> Result<Grad, Refusal> {
        self.ty
            .as_boolean()
            .ok_or_else(|| Premise::Shape(role, self.culprit()).into())
    }

    /// The premise that its type is an arrow.
    #[inline]
    pub(crate) fn arrow(&self) -> Result<Arrow<'_>, Refusal> {
        self.ty
            .as_arrow()
            .ok_or_else(|| Premise::Shape(Role::Function, self.culprit()).into())
    }

    /// The premise that its type is a reference's.
    pub(crate) fn reference(&self) -> Result<Reference<'_>, Refusal> {
        self.ty
            .as_reference()
            .ok_or_else(|| Premise::Shape(Role::Reference, self.culprit()).into())
    }
}
