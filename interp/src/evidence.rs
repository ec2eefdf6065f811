//! Evidence at run time: where it came from, how it is taken apart, and how it is stamped.

use crate::Halt;
use agt_spec::{Evidence, Grad, Operators, Span, Type};

/// `idom(ε)`: the evidence for the domains of two function types, which are contravariant.
pub fn idom(evidence: &Evidence) -> Option<Evidence> {
    evidence
        .project(|ty| Some(ty.as_arrow()?.domain.clone()))
        .map(Evidence::swapped)
}

/// `icod(ε)`: the evidence for their codomains, not stamped.
pub fn icod(evidence: &Evidence) -> Option<Evidence> {
    evidence.project(|ty| Some(ty.as_arrow()?.codomain.clone()))
}

/// `ilat(ε)`: the evidence for their pc labels, which are contravariant.
pub fn ilat(evidence: &Evidence) -> Option<Evidence<Grad>> {
    evidence
        .project(|ty| ty.as_arrow()?.pc)
        .map(Evidence::swapped)
}

/// `iref(ε)`: the evidence for the contents of two reference types.
pub fn iref(evidence: &Evidence) -> Option<Evidence> {
    evidence.project(|ty| Some(ty.as_reference()?.contents.clone()))
}

/// Evidence, and the place in the source that last told it something. Errors point there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Justification<T = Type> {
    /// The evidence.
    pub evidence: Evidence<T>,
    /// The term whose check gave it.
    pub origin: Span,
}

impl<T: PartialEq> Justification<T> {
    /// New evidence, which is from `origin` unless it says the same as this.
    #[inline]
    pub(crate) fn updated(&self, evidence: Evidence<T>, origin: Span) -> Justification<T> {
        Justification {
            origin: if evidence == self.evidence {
                self.origin
            } else {
                origin
            },
            evidence,
        }
    }
}

impl Justification {
    /// A part of it, such as [`idom`] gives.
    #[inline]
    pub(crate) fn part<T>(
        &self,
        part: impl Fn(&Evidence) -> Option<Evidence<T>>,
    ) -> Result<Justification<T>, Halt> {
        let evidence = part(&self.evidence).ok_or(Halt::Stuck("evidence has the wrong shape"))?;
        Ok(Justification {
            evidence,
            origin: self.origin,
        })
    }

    /// `lbl(ε)`.
    #[inline]
    pub(crate) fn labels(&self) -> Justification<Grad> {
        Justification {
            evidence: self.evidence.labels(),
            origin: self.origin,
        }
    }

    /// `<S,T> ∨ <g,h>`, which is `<S ∨ g, T ∨ h>`.
    pub(crate) fn stamped(
        &self,
        by: Justification<Grad>,
        operators: &dyn Operators,
    ) -> Result<Justification, Halt> {
        let left = operators
            .stamp(&self.evidence.left, by.evidence.left)
            .ok_or(Halt::NO_JOIN)?;
        let right = operators
            .stamp(&self.evidence.right, by.evidence.right)
            .ok_or(Halt::NO_JOIN)?;
        Ok(self.updated(Evidence { left, right }, by.origin))
    }
}
