//! The types of the hand-written language, built and taken apart by name.

use super::{Constructor, Part, Parts, Type};
use crate::Grad;
use smallvec::smallvec;

/// The parts of a function type.
#[derive(Clone, Copy)]
pub struct Arrow<'a> {
    /// The argument's type.
    pub domain: &'a Type,
    /// In the language with references, the highest pc at which it may be called.
    pub pc: Option<Grad>,
    /// The function's own label.
    pub label: Grad,
    /// The result's type.
    pub codomain: &'a Type,
}

/// The parts of a reference type.
#[derive(Clone, Copy)]
pub struct Reference<'a> {
    /// The reference's own label.
    pub label: Grad,
    /// The type of what the cell holds.
    pub contents: &'a Type,
}

impl Type {
    /// `Bool@label`.
    #[inline]
    pub fn boolean(label: Grad) -> Type {
        Type::of_parts(Constructor::BOOL, label, Parts::new())
    }

    /// `Unit@label`.
    pub fn unit(label: Grad) -> Type {
        Type::of_parts(Constructor::UNIT, label, Parts::new())
    }

    /// `Ref@label(contents)`.
    pub fn reference(label: Grad, contents: Type) -> Type {
        Type::of_parts(Constructor::REF, label, smallvec![Part::Type(contents)])
    }

    /// `domain ->@label codomain`.
    pub fn fun(domain: Type, label: Grad, codomain: Type) -> Type {
        Type::arrow(domain, None, label, codomain)
    }

    /// The same, or with a pc `domain -[pc]->@label codomain`.
    pub fn arrow(domain: Type, pc: Option<Grad>, label: Grad, codomain: Type) -> Type {
        let (domain, codomain) = (Part::Type(domain), Part::Type(codomain));
        match pc {
            None => Type::of_parts(Constructor::ARROW, label, smallvec![domain, codomain]),
            Some(pc) => Type::of_parts(
                Constructor::PC_ARROW,
                label,
                smallvec![domain, Part::Label(pc), codomain],
            ),
        }
    }

    /// Its label, if it is `Bool`.
    #[inline]
    pub fn as_boolean(&self) -> Option<Grad> {
        (self.constructor == Constructor::BOOL).then_some(self.label)
    }

    /// Its parts, if it is a function type.
    #[inline]
    pub fn as_arrow(&self) -> Option<Arrow<'_>> {
        let (domain, pc, codomain) = match self.parts() {
            [Part::Type(domain), Part::Type(codomain)] => (domain, None, codomain),
            [Part::Type(domain), Part::Label(pc), Part::Type(codomain)] => {
                (domain, Some(*pc), codomain)
            }
            _ => return None,
        };
        let is_labelled =
            self.constructor == Constructor::ARROW || self.constructor == Constructor::PC_ARROW;
        is_labelled.then_some(Arrow {
            domain,
            pc,
            label: self.label,
            codomain,
        })
    }

    /// Its parts, if it is a reference type.
    #[inline]
    pub fn as_reference(&self) -> Option<Reference<'_>> {
        let [Part::Type(contents)] = self.parts() else {
            return None;
        };
        (self.constructor == Constructor::REF).then_some(Reference {
            label: self.label,
            contents,
        })
    }
}
