//! Terms in which cells show when a subterm runs, and how often. Drawing by type alone almost
//! never lines up the reads and the writes that this takes.

use super::{Draw, Drawn, Plan};
use crate::Kit;
use agt_language::machine::Id;
use agt_spec::{Name, Term, language::Rule};
use itertools::Itertools;

/// Attempts at the annotations of a form whose subterms are given.
const ANNOTATIONS: usize = 8;

/// Two cells. At each turn of a loop, `front` gets what `back` holds, and `back` gets a literal.
/// So `front` holds one value before the first turn, another after it, and a third from then on.
pub(crate) struct Queue {
    pub front: Drawn,
    pub back: Drawn,
}

impl Draw<'_> {
    /// A new cell that holds a term.
    pub(crate) fn cell_of(&mut self, contents: Drawn) -> Option<Drawn> {
        let makers = self.generator.kit.makers.iter();
        let rule = self.pick(makers.filter(|rule| rule.allocates()))?;
        let plan = Plan {
            given: &[(0, contents)],
            ..Plan::default()
        };
        self.carefully(|this| this.form(rule, plan))
    }

    /// One that holds a literal, at just this type.
    pub(crate) fn cell_at(&mut self, ty: Id) -> Option<Drawn> {
        let literal = self.carefully(|this| this.value(ty, 0))?;
        self.cell_of(self.cast(literal, &self.tables.ty(ty))?)
    }

    fn read(&mut self, cell: &Drawn) -> Option<Drawn> {
        self.carefully(|this| this.consumed(cell.clone(), None, 0, Kit::reads))
    }

    /// A write to a cell, of a literal unless a term is given.
    fn write(&mut self, cell: &Drawn, value: Option<Drawn>) -> Option<Drawn> {
        let consumers = self.generator.kit.consumers.iter();
        let writer = self.pick(consumers.filter(|own| Kit::writes(&own.rule)))?;
        let other = (0..writer.rule.subterms.len()).filter(|own| *own != writer.position);
        let mut given = vec![(writer.position, cell.clone())];
        given.extend(other.zip(value));
        let plan = Plan {
            given: &given,
            ..Plan::default()
        };
        self.carefully(|this| this.form(&writer.rule, plan))
    }

    /// Some terms for their effects, and then a last one.
    fn after(&self, effects: Vec<Drawn>, last: Drawn) -> Drawn {
        let (idioms, unused) = (&self.generator.kit.idioms, Name::new_static("u"));
        let before = |rest: Term, effect: Drawn| {
            idioms.bind(&unused, &self.tables.ty(effect.ty), effect.term, rest)
        };
        Drawn {
            term: effects.into_iter().rfold(last.term, before),
            ty: last.ty,
        }
    }

    /// A form around two terms, which stand at any two of its subterms.
    fn around(&mut self, rule: &Rule, terms: [Drawn; 2]) -> Option<Drawn> {
        let mut positions = (0..rule.subterms.len()).collect_vec();
        (0..ANNOTATIONS).find_map(|_| {
            self.random.shuffle(&mut positions);
            let given = positions.iter().copied().zip(terms.clone()).collect_vec();
            let plan = Plan {
                given: &given,
                ..Plan::default()
            };
            self.rested().form(rule, plan)
        })
    }

    /// A loop that goes on as the front of `guard` says, and at each turn moves both queues on.
    pub(crate) fn steered(&mut self, rule: &Rule, guard: &Queue, counter: &Queue) -> Option<Drawn> {
        let mut moves = vec![];
        for Queue { front, back } in [counter, guard] {
            let next = self.read(back)?;
            moves.extend([self.write(front, Some(next))?, self.write(back, None)?]);
        }
        let (test, idle) = (self.read(&guard.front)?, moves.last()?.ty);
        let idle = self.carefully(|this| this.value(idle, 0))?;
        // The writes are in the body, or in the guard itself.
        let terms = match self.random.one_in(2) {
            true => [test, self.after(moves, idle)],
            false => [self.after(moves, test), idle],
        };
        self.around(rule, terms)
    }

    /// A closed term of a form in which one subterm writes to a cell that another reads.
    pub fn racing(&mut self, rule: &Rule) -> Option<Term> {
        let (ty, name) = (self.observable_type(), Name::new_static("c"));
        let cell = self.cell_at(ty)?;
        let variable = Drawn {
            term: Term::var(name.clone()),
            ty: cell.ty,
        };
        let (write, read) = (self.write(&variable, None)?, self.read(&variable)?);
        let literal = self.carefully(|this| this.value(ty, 0))?;
        let whole = self.around(rule, [self.after(vec![write], literal), read])?;
        let idioms = &self.generator.kit.idioms;
        Some(idioms.bind(&name, &self.tables.ty(cell.ty), cell.term, whole.term))
    }
}
