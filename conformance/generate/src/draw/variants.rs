//! Small changes to a term that has been drawn.

use super::{BINDERS, Draw};
use agt_spec::{Arg, Term, Type};
use itertools::Itertools;

impl Draw<'_> {
    /// The same term with about half of its labels drawn again, which may make it ill typed.
    pub fn with_other_labels(&mut self, term: &Term) -> Term {
        term.map_labels(&mut |old| match self.random.below(6) {
            0 => self.generator.unknown(),
            1 => self.known(),
            2 => self.generator.bottom(),
            _ => old,
        })
    }

    /// The same term with a part of one closed subterm replaced by another value behind `?`. That
    /// subterm is ascribed its old type, so its evidence is wrong about the part.
    pub fn disguised(&mut self, term: &Term) -> Option<Term> {
        let (position, whole) = self.pick(term.subterms().enumerate())?;
        let (part, _) = self.pick(whole.parts())?;
        let (ty, other) = (self.generator.interpreter.type_of(whole)?, self.ty(0));
        let idioms = &self.generator.kit.idioms;
        let hidden = idioms.cast(self.rested().value(other, 0)?.term, &Type::unknown());
        let whole = idioms.cast(whole.with_arg(part, Arg::Term(hidden)), &ty);
        Some(term.with_subterm(position, &whole))
    }

    /// The same term with one label, one type or one subterm changed, which may make it ill typed.
    pub fn damaged(&mut self, term: &Term) -> Option<Term> {
        let (labels, position) = (term.labels().len(), self.random.below(term.size()));
        let victim = term.subterms().nth(position)?;
        let depth = self.random.below(2);
        let (other, written) = (
            self.ty(depth),
            victim
                .args()
                .iter()
                .positions(|arg| matches!(arg, Arg::Type(_)))
                .next(),
        );
        let new = match (self.random.below(8), written) {
            (0..4, _) if labels > 0 => {
                return Some(term.with_label(self.random.below(labels), self.known()));
            }
            (4, _) => Term::var(*self.random.pick(&BINDERS)),
            (0..6, Some(part)) => victim.with_arg(part, Arg::Type(self.tables.ty(other))),
            _ => self.rested().value(other, 1)?.term,
        };
        Some(term.with_subterm(position, &new))
    }
}
