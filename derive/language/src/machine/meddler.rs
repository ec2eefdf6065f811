//! The places where a mutant may tamper with the machine's own workings, which no rule speaks of.

use super::{Id, NodeId, Tables, Value, listing::Hook, run::Runner};
use agt_spec::{Evidence, Name, language::Form};

/// Where a value has just come from.
#[derive(Clone, Copy)]
pub enum Point<'e> {
    /// A variable.
    Variable(&'e Name),
    /// It is about to be bound to a variable.
    Bound(&'e Name),
    /// A value form.
    Made,
    /// The operand at a position, after its cast.
    Operand(usize),
    /// A `prot`, before which it was the given value. It says whether the value is compound.
    Protected(&'e Value, bool),
    /// A step.
    Stepped,
}

/// A mistake in the machine. By default it changes nothing.
pub trait Meddler {
    /// A run begins.
    fn begin(&self) {}

    /// Whether a form puts the pc back after a subterm that it has changed it for.
    fn restores_pc(&self, _form: Form) -> bool {
        true
    }

    /// The value that goes on in place of one, at a node of the program.
    fn value(&self, _point: Point, _site: NodeId, value: Value) -> Value {
        value
    }

    /// What two pieces of evidence on types compose to, given the right answer.
    fn compose(
        &self,
        _tables: &Tables,
        _first: Evidence<Id>,
        _second: Evidence<Id>,
        right: Option<Evidence<Id>>,
    ) -> Option<Evidence<Id>> {
        right
    }
}

impl Runner<'_> {
    /// Lets a meddler replace the value on top of the stack.
    pub(super) fn meddle(&mut self, point: Point, site: NodeId) {
        if let Some(meddler) = self.work.machine.meddler {
            *self.top() = meddler.value(point, site, *self.top());
        }
    }

    #[inline(never)]
    pub(super) fn meddle_at(&mut self, hook: Hook, node: NodeId) {
        match hook {
            Hook::Variable => self.meddle_by_name(self.stack.len() - 1, node, None),
            Hook::Made => self.meddle(Point::Made, node),
            Hook::Operand(slot) => self.meddle(Point::Operand(slot.into()), node),
            Hook::Stepped => self.meddle(Point::Stepped, node),
        }
    }

    /// The values for a child's variables are on the stack from a position on, in some order.
    #[inline(never)]
    pub(super) fn meddle_with_arguments(&mut self, child: u32, first: usize, order: &[usize]) {
        let node = self.work.code.child(child).node;
        for (binder, argument) in order.iter().enumerate() {
            self.meddle_by_name(first + argument, node, Some(binder));
        }
    }

    /// Lets it replace the value at a position, for a variable or for one that a subterm binds.
    fn meddle_by_name(&mut self, position: usize, node: NodeId, binder: Option<usize>) {
        if let Some(meddler) = self.work.machine.meddler
            && let Some(name) = self.work.code.names.get(&(node, binder))
        {
            let point = binder.map_or(Point::Variable(name), |_| Point::Bound(name));
            self.stack[position] = meddler.value(point, node, self.stack[position]);
        }
    }

    pub(super) fn restores_pc(&self, instance: u32) -> bool {
        self.work.machine.meddler.is_none_or(|meddler| {
            let form = self.work.instances.all[instance as usize].form;
            meddler.restores_pc(self.work.machine.rules.rules[form as usize].form)
        })
    }
}
