//! What keeps a loop in constant space.

use super::{
    NodeId, Value,
    compile::Kind,
    heap::Scope,
    listing::Line,
    pending::Frame,
    proofs::Proof,
    run::{Result, Runner},
    used::note,
};

impl Runner<'_> {
    /// Merges frames and collects bindings, and says what a scope has become.
    #[cold]
    pub(super) fn tidy(&mut self, mut scope: Scope) -> Result<Scope> {
        if self.frames.is_full() {
            self.take_ascriptions()?;
            self.frames.merge()?;
        }
        if self.heap.is_full() {
            let cells = self.store.iter_mut().map(|cell| &mut cell.held);
            let values = self.stack.iter_mut().chain(cells);
            let mut roots: Vec<&mut Scope> = values.map(|value| &mut value.scope).collect();
            roots.extend(self.frames.all.iter_mut().filter_map(Frame::scope));
            roots.push(&mut scope);
            self.heap.collect(roots);
        }
        Ok(scope)
    }

    /// Forms that only cast their operands take their steps early, so that casts wait in their place.
    fn take_ascriptions(&mut self) -> Result<()> {
        for frame in std::mem::take(&mut self.frames.all) {
            let lines = match frame {
                Frame::Return(at) => self.only_casts(at.line),
                _ => None,
            };
            let Some(lines) = lines else {
                self.frames.all.push(frame);
                continue;
            };
            for position in lines.rev() {
                let line = self.listing.lines[position];
                if let Line::Apply(pending, origin) = line {
                    self.frames.all.push(Frame::Pending(pending, origin));
                } else if let Some((step, fuel)) = self.ascription(line) {
                    note(&mut self.work.used.steps, step);
                    self.spend(fuel)?;
                }
            }
        }
        Ok(())
    }

    /// The lines from one up to its `Return`, if all are casts and ascriptions.
    fn only_casts(&self, first: u32) -> Option<std::ops::Range<usize>> {
        let (lines, first) = (&self.listing.lines, first as usize);
        let casts = |line: Line| matches!(line, Line::Apply(..)) || self.ascription(line).is_some();
        let end = (first..lines.len()).find(|&position| !casts(lines[position]))?;
        matches!(lines[end], Line::Return).then_some(first..end)
    }

    /// If a line is the step of an ascription, its position in the language and its fuel.
    fn ascription(&self, line: Line) -> Option<(usize, u64)> {
        let Line::Step(stepping) = line else {
            return None;
        };
        let form = self.work.instances.all[stepping.instance as usize].form;
        let layout = &self.work.layouts[form as usize];
        Some((layout.ascription?, layout.fuel))
    }

    /// A child under so many binders with its scope, for a new term. One that only passes its
    /// variables on to an earlier one is that one, so that unrolling a loop costs the same at every turn.
    pub(super) fn closure(&mut self, child: u32, mut scope: Scope, binders: u32) -> Value {
        let code = &self.work.code;
        let child = *code.child(child);
        let evidence = match child.is_idle {
            true => Proof::NONE,
            false => child.cast,
        };
        if let Kind::Inserted {
            distance,
            first,
            count,
        } = code.node(child.node).kind
        {
            let is_passed_on = |binder: u32| {
                let argument = code.node(code.child(first + binder).node);
                matches!(argument.kind, Kind::Variable(own) if own == count - 1 - binder)
            };
            if evidence == Proof::NONE && count == binders && (0..count).all(is_passed_on) {
                return *self.heap.get(scope, distance - count);
            }
        }
        if child.is_new {
            scope = self.trimmed(scope, &self.free_variables(child.node, binders));
        }
        Value {
            evidence,
            origin: child.origin,
            scope,
            word: child.node.0.into(),
            ..Value::NONE
        }
    }

    /// A scope with only the values at some distances. The others may lead to every earlier turn.
    fn trimmed(&mut self, scope: Scope, distances: &[u32]) -> Scope {
        let mut trimmed = Scope::EMPTY;
        for distance in (0..distances.iter().max().map_or(0, |far| far + 1)).rev() {
            let value = match distances.contains(&distance) {
                true => *self.heap.get(scope, distance),
                false => Value::NONE,
            };
            trimmed = self.heap.bind(trimmed, &value);
        }
        trimmed
    }

    /// The distance of each variable that a term uses, from outside so many binders.
    fn free_variables(&self, node: NodeId, binders: u32) -> Vec<u32> {
        let (code, mut found, mut open) = (&self.work.code, vec![], vec![(node, binders)]);
        while let Some((node, binders)) = open.pop() {
            match code.node(node).kind {
                Kind::Variable(distance) => found.extend(distance.checked_sub(binders)),
                Kind::Literal { .. } | Kind::Stuck(_) => {}
                Kind::Pending(_, inner) | Kind::CastPc(_, inner) => open.push((inner, binders)),
                Kind::Inserted {
                    distance,
                    first,
                    count,
                } => {
                    found.extend(distance.checked_sub(binders));
                    open.extend((first..first + count).map(|own| (code.child(own).node, binders)));
                }
                Kind::Form { form, first, .. } => {
                    let subterms = &self.work.machine.rules.rules[form as usize].subterms;
                    for (child, (_, position)) in
                        (first..).zip(&self.work.layouts[form as usize].parts)
                    {
                        let own = position.map_or(0, |position| subterms[position].binders.len());
                        open.push((code.child(child).node, binders + own as u32));
                    }
                }
            }
        }
        found
    }
}
