//! Loops that a cell steers. One whose guard never changes runs forever or not at all, and so
//! shows nothing of what its body does.

use super::{Draw, Drawn, Plan};
use crate::Kit;
use agt_spec::{Name, language::Rule};
use itertools::Itertools;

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

    /// A form around two subterms. One reads the cell `guard`. The other writes to the cell
    /// `target`, and then to `guard`.
    pub(crate) fn steered(&mut self, rule: &Rule, guard: &Drawn, target: &Drawn) -> Option<Drawn> {
        let mut consume = |cell: &Drawn, is_wanted: fn(&Rule) -> bool| {
            self.carefully(|this| this.consumed(cell.clone(), None, 0, is_wanted))
        };
        let (test, effect, stop) = (
            consume(guard, Kit::reads)?,
            consume(target, Kit::writes)?,
            consume(guard, Kit::writes)?,
        );
        let (idioms, dropped) = (&self.generator.kit.idioms, self.tables.ty(effect.ty));
        let body = Drawn {
            term: idioms.bind(&Name::new_static("u"), &dropped, effect.term, stop.term),
            ty: stop.ty,
        };
        let mut positions = (0..rule.subterms.len()).collect_vec();
        self.random.shuffle(&mut positions);
        let given = positions.into_iter().zip([test, body]).collect_vec();
        let plan = Plan {
            given: &given,
            ..Plan::default()
        };
        self.form(rule, plan)
    }
}
