//! The interface between the semantics and its operators.
//!
//! Hand-written and derived operators both implement it, so the interpreter runs on either.

use crate::{Evidence, Grad, Type, Value};

/// What the typing rules need. The static definitions give λSEC; their liftings give the gradual language.
pub trait Relations {
    /// The join of two labels, which a user's definitions may leave undefined.
    fn join(&self, a: Grad, b: Grad) -> Option<Grad>;
    /// Subtyping, or consistent subtyping.
    fn subtype(&self, s: &Type, t: &Type) -> bool;
    /// The subtyping join, which is undefined on different shapes.
    fn subtype_join(&self, s: &Type, t: &Type) -> Option<Type>;
    /// A type with a label joined onto its own.
    fn stamp(&self, s: &Type, g: Grad) -> Option<Type>;

    /// With references: whether code at `pc`, decided by a value at `decider`, may have an effect at `bound`.
    fn effect(&self, pc: Grad, decider: Grad, bound: Grad) -> bool;
}

/// What evidence needs as well.
pub trait Operators: Relations {
    /// Whether `s` is at least as precise as `t`.
    fn precise(&self, s: &Type, t: &Type) -> bool;
    /// The interior of consistent subtyping.
    fn interior(&self, s: &Type, t: &Type) -> Option<Evidence>;
    /// Consistent transitivity, the paper's ∘.
    fn compose(&self, first: &Evidence, second: &Evidence) -> Option<Evidence>;

    /// The interior of the consistent ordering.
    fn interior_flows(&self, a: Grad, b: Grad) -> Option<Evidence<Grad>>;

    /// Consistent transitivity on labels.
    fn compose_flows(
        &self,
        first: Evidence<Grad>,
        second: Evidence<Grad>,
    ) -> Option<Evidence<Grad>>;
}

/// Operators that are looked up by name. This is where the typing and reduction rules meet the data.
pub trait ByName {
    /// The result of the operator of this name.
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value>;
}

impl<T: ByName> Relations for T {
    fn join(&self, a: Grad, b: Grad) -> Option<Grad> {
        self.by_name("join", &[a.into(), b.into()])?.into_label()
    }

    fn subtype(&self, s: &Type, t: &Type) -> bool {
        Value::is_positive(&self.by_name("subtype", &[s.into(), t.into()]))
    }

    fn subtype_join(&self, s: &Type, t: &Type) -> Option<Type> {
        self.by_name("subtype_join", &[s.into(), t.into()])?
            .into_type()
    }

    fn stamp(&self, s: &Type, g: Grad) -> Option<Type> {
        self.by_name("stamp", &[s.into(), g.into()])?.into_type()
    }

    fn effect(&self, pc: Grad, decider: Grad, bound: Grad) -> bool {
        Value::is_positive(&self.by_name("effect", &[pc.into(), decider.into(), bound.into()]))
    }
}

impl<T: ByName> Operators for T {
    fn precise(&self, s: &Type, t: &Type) -> bool {
        Value::is_positive(&self.by_name("precise", &[s.into(), t.into()]))
    }

    fn interior(&self, s: &Type, t: &Type) -> Option<Evidence> {
        self.by_name("interior.subtype", &[s.into(), t.into()])?
            .into_evidence()
    }

    fn compose(&self, first: &Evidence, second: &Evidence) -> Option<Evidence> {
        self.by_name(
            "compose.subtype",
            &[first.clone().into(), second.clone().into()],
        )?
        .into_evidence()
    }

    fn interior_flows(&self, a: Grad, b: Grad) -> Option<Evidence<Grad>> {
        self.by_name("interior.flows", &[a.into(), b.into()])?
            .as_label_evidence()
    }

    fn compose_flows(
        &self,
        first: Evidence<Grad>,
        second: Evidence<Grad>,
    ) -> Option<Evidence<Grad>> {
        self.by_name("compose.flows", &[first.into(), second.into()])?
            .as_label_evidence()
    }
}
