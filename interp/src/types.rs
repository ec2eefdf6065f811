//! The algorithmic operators on types: the paper's recursions over any [`LabelRules`].
//!
//! A part that all arguments share in memory is its own interior, meet and merge. Skipping it keeps
//! a long chain of `let` over a large type linear.

use crate::labels::LabelRules;
use agt_spec::{
    Evidence, Grad, Node, Operators, Relations,
    Type::{self, Bool, Fun},
    deep,
};

/// The hand-written operators of one abstraction.
pub struct Algorithmic {
    labels: Box<dyn LabelRules>,
}

impl Algorithmic {
    /// The operators that follow from those on labels.
    pub fn new(labels: impl LabelRules + 'static) -> Algorithmic {
        Algorithmic { labels: Box::new(labels) }
    }

    /// The operators on labels.
    #[inline]
    pub fn labels(&self) -> &dyn LabelRules {
        &*self.labels
    }

    /// The subtyping meet.
    pub fn subtype_meet(&self, s: &Type, t: &Type) -> Option<Type> {
        match (s, t) {
            (Bool(a), Bool(b)) => Some(Bool(self.labels.meet(*a, *b))),
            (Fun(s1, a, s2), Fun(t1, b, t2)) => deep(|| {
                Some(Type::fun(
                    self.subtype_join(s1, t1)?,
                    self.labels.meet(*a, *b),
                    self.subtype_meet(s2, t2)?,
                ))
            }),
            _ => None,
        }
    }

    /// The precision meet, ⊓.
    pub fn refine(&self, s: &Type, t: &Type) -> Option<Type> {
        let part = |s: &Node<Type>, t: &Node<Type>| {
            if s.shared(t) { Some(s.clone()) } else { deep(|| self.refine(s, t)).map(Node::from) }
        };
        match (s, t) {
            (Bool(a), Bool(b)) => Some(Bool(self.labels.refine(*a, *b)?)),
            (Fun(s1, a, s2), Fun(t1, b, t2)) => {
                Some(Fun(part(s1, t1)?, self.labels.refine(*a, *b)?, part(s2, t2)?))
            }
            _ => None,
        }
    }

    /// △.
    pub fn merge(&self, s: &Type, m: &Type, t: &Type) -> Option<Evidence> {
        let part = |s: &Node<Type>, m: &Node<Type>, t: &Node<Type>| {
            unless_shared(s.shared(m) && m.shared(t), s, || self.merge(s, m, t))
        };
        match (s, m, t) {
            (Bool(a), Bool(b), Bool(c)) => self.labels.merge(*a, *b, *c).map(|(a, c)| (Bool(a), Bool(c))),
            (Fun(s1, a, s2), Fun(m1, b, m2), Fun(t1, c, t2)) => {
                let (t1, s1) = part(t1, m1, s1)?;
                let (s2, t2) = part(s2, m2, t2)?;
                let (a, c) = self.labels.merge(*a, *b, *c)?;
                Some((Fun(s1, a, s2), Fun(t1, c, t2)))
            }
            _ => None,
        }
    }
}

fn unless_shared(
    shared: bool,
    part: &Node<Type>,
    evidence: impl FnOnce() -> Option<Evidence>,
) -> Option<(Node<Type>, Node<Type>)> {
    if shared {
        Some((part.clone(), part.clone()))
    } else {
        deep(evidence).map(|(s, t)| (s.into(), t.into()))
    }
}

impl Relations for Algorithmic {
    fn join(&self, a: Grad, b: Grad) -> Option<Grad> {
        Some(self.labels.join(a, b))
    }

    fn subtype(&self, s: &Type, t: &Type) -> bool {
        match (s, t) {
            (Bool(a), Bool(b)) => self.labels.flows(*a, *b),
            (Fun(s1, a, s2), Fun(t1, b, t2)) => {
                deep(|| self.subtype(t1, s1) && self.subtype(s2, t2)) && self.labels.flows(*a, *b)
            }
            _ => false,
        }
    }

    fn subtype_join(&self, s: &Type, t: &Type) -> Option<Type> {
        match (s, t) {
            (Bool(a), Bool(b)) => Some(Bool(self.labels.join(*a, *b))),
            (Fun(s1, a, s2), Fun(t1, b, t2)) => deep(|| {
                Some(Type::fun(
                    self.subtype_meet(s1, t1)?,
                    self.labels.join(*a, *b),
                    self.subtype_join(s2, t2)?,
                ))
            }),
            _ => None,
        }
    }

    fn stamp(&self, s: &Type, g: Grad) -> Option<Type> {
        Some(s.with_label(self.labels.join(s.label(), g)))
    }
}

impl Operators for Algorithmic {
    fn precise(&self, s: &Type, t: &Type) -> bool {
        match (s, t) {
            (Bool(a), Bool(b)) => self.labels.precise(*a, *b),
            (Fun(s1, a, s2), Fun(t1, b, t2)) => {
                deep(|| self.precise(s1, t1) && self.precise(s2, t2)) && self.labels.precise(*a, *b)
            }
            _ => false,
        }
    }

    fn interior(&self, s: &Type, t: &Type) -> Option<Evidence> {
        let part = |s: &Node<Type>, t: &Node<Type>| unless_shared(s.shared(t), s, || self.interior(s, t));
        match (s, t) {
            (Bool(a), Bool(b)) => self.labels.interior(*a, *b).map(|(a, b)| (Bool(a), Bool(b))),
            (Fun(s1, a, s2), Fun(t1, b, t2)) => {
                let (t1, s1) = part(t1, s1)?;
                let (s2, t2) = part(s2, t2)?;
                let (a, b) = self.labels.interior(*a, *b)?;
                Some((Fun(s1, a, s2), Fun(t1, b, t2)))
            }
            _ => None,
        }
    }

    fn compose(&self, (s, m): &Evidence, (n, t): &Evidence) -> Option<Evidence> {
        self.merge(s, &self.refine(m, n)?, t)
    }
}

/// The evidence for the domains of two function types, which are contravariant.
pub fn idom(evidence: &Evidence) -> Option<Evidence> {
    let (Fun(s1, ..), Fun(t1, ..)) = evidence else { return None };
    Some(((**t1).clone(), (**s1).clone()))
}

/// The evidence for the codomains of two function types, not stamped.
pub fn icod(evidence: &Evidence) -> Option<Evidence> {
    let (Fun(.., s2), Fun(.., t2)) = evidence else { return None };
    Some(((**s2).clone(), (**t2).clone()))
}
