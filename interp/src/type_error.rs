//! Type errors as data: a rule, and the premise of it that fails.

use crate::{Effect, TypeRule};
use agt_spec::{Grad, Span, Term, Type};

/// A result of typing.
pub type Typed<T> = Result<T, Box<TypeError>>;

/// A rule that does not apply.
#[derive(Clone, Debug)]
pub struct TypeError {
    /// The rule.
    pub rule: TypeRule,
    /// The term that it was tried on.
    pub term: Term,
    /// The premise that failed.
    pub premise: Premise,
}

/// A subterm whose type does not fit.
#[derive(Clone, Debug)]
pub struct Culprit {
    /// Where it was written.
    pub span: Span,
    /// Its type.
    pub ty: Type,
}

/// A subterm that must have one shape of type, with its word in tags.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
#[allow(missing_docs)]
pub enum Role {
    Guard,
    Left,
    Right,
    Function,
    Reference,
}

/// A premise that failed.
#[derive(Clone, Debug)]
pub enum Premise {
    /// The variable is not in scope.
    Bound,
    /// The subterm in this role has a type of another shape.
    Shape(Role, Culprit),
    /// The subterm's type is no subtype of this one.
    Subtype(Culprit, Type),
    /// The types of these two branches have no join.
    Join(Culprit, Culprit),
    /// These two labels have no join.
    LabelJoin(Grad, Grad),
    /// This type cannot be stamped with this label.
    Stamp(Type, Grad),
    /// This effect is not allowed.
    Effect(Effect),
    /// The static language has no `?`.
    Static,
    /// The term is of another language.
    Foreign,
    /// No premise failed, but checking them takes more work than the limit.
    TooLarge,
}

/// Why a rule gives no conclusion.
pub(crate) enum Refusal {
    /// One of its own premises fails.
    Here(Box<Premise>),
    /// A subterm has no type.
    Above(Box<TypeError>),
}

impl From<Premise> for Refusal {
    fn from(premise: Premise) -> Refusal {
        Refusal::Here(Box::new(premise))
    }
}

impl From<Box<TypeError>> for Refusal {
    fn from(error: Box<TypeError>) -> Refusal {
        Refusal::Above(error)
    }
}

impl TypeError {
    /// Whether the checker gave up, so that the program may yet be well typed.
    pub fn is_limit(&self) -> bool {
        matches!(self.premise, Premise::TooLarge)
    }

    /// The first subterm whose type does not fit, if the premise is about one.
    pub fn culprit(&self) -> Option<&Culprit> {
        match &self.premise {
            Premise::Shape(_, culprit)
            | Premise::Subtype(culprit, _)
            | Premise::Join(culprit, _) => Some(culprit),
            _ => None,
        }
    }

    /// The rule and its failing premise, as a tag.
    pub fn tag(&self) -> String {
        let premise = match &self.premise {
            Premise::Static => return "unknown-label".into(),
            Premise::Bound => "unbound",
            Premise::Shape(role, _) => role.into(),
            Premise::Subtype(culprit, target) if culprit.ty.same_shape(target) => "label",
            Premise::Join(yes, no) if yes.ty.same_shape(&no.ty) => "label",
            Premise::Subtype(..) | Premise::Join(..) | Premise::Foreign => "shape",
            Premise::Effect(_) => "effect",
            Premise::LabelJoin(..) | Premise::Stamp(..) => "undefined",
            Premise::TooLarge => "limit",
        };
        format!("{}-{premise}", self.rule.name())
    }
}
