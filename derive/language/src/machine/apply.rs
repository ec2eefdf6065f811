//! What casts and labels do to the value on top of the machine's stack.

use super::{
    NodeId, Point, Stop, Value,
    pending::Pending,
    proofs::Proof,
    run::{Result, Runner},
};
use crate::{Operators, evidence::Mark};
use agt_spec::Span;

impl Runner<'_> {
    #[inline(always)]
    pub(super) fn top(&mut self) -> &mut Value {
        let last = self.stack.len() - 1;
        &mut self.stack[last]
    }

    /// Casts the value or puts a label on it. The origin is looked up only if that tells it something.
    #[inline(always)]
    pub(super) fn apply(&mut self, pending: Pending, origin: impl Fn(&Self) -> Span) -> Result<()> {
        match pending.mark {
            None => self.cast(pending.by, origin),
            Some(how) => self.mark(how, pending.by, origin(self)),
        }
    }

    /// Composes the value's evidence with some more. A bare value just takes it.
    #[inline(always)]
    pub(super) fn cast(&mut self, by: Proof, origin: impl Fn(&Self) -> Span) -> Result<()> {
        let own = self.top().evidence;
        if self.work.proofs.keeps(by, own) {
            return Ok(());
        }
        self.recast(by, origin(self))
    }

    /// The same, where the evidence may change.
    #[inline(always)]
    pub(super) fn recast(&mut self, by: Proof, origin: Span) -> Result<()> {
        let own = (self.top().evidence, self.top().origin);
        let evidence = match own.0 {
            _ if by == Proof::NONE => return Ok(()),
            Proof::NONE => by,
            _ => self.composed(own, (by, origin))?,
        };
        self.top().update(evidence, origin);
        Ok(())
    }

    #[inline(never)]
    pub(super) fn composed(
        &mut self,
        first: (Proof, Span),
        second: (Proof, Span),
    ) -> Result<Proof> {
        let (machine, proofs) = (self.work.machine, &mut *self.work.proofs);
        let mut composed = proofs.compose(machine.tables, first.0, second.0);
        if let Some(meddler) = machine.meddler {
            let (right, [a, b]) = (
                proofs.evidence(composed.result),
                proofs.both(first.0, second.0),
            );
            composed.result = proofs.number(meddler.compose(machine.tables, a, b, right));
        } else if composed.result == first.0 && composed.cost == 0 {
            proofs.kept[second.0.0 as usize] = Some(first.0);
        }
        if composed.result == Proof::NONE {
            let ([a, b], casts) = (proofs.both(first.0, second.0), machine.casts(second.1));
            return Err(casts.undefined((&a, first.1), (&b, second.1)).into());
        }
        self.spend(composed.cost.into())?;
        Ok(composed.result)
    }

    /// Puts a label on the value. A bare one first takes `I(S)` of its type.
    #[inline(never)]
    fn mark(&mut self, how: Mark, by: Proof, origin: Span) -> Result<()> {
        let (before, casts) = (*self.top(), self.work.machine.casts(origin));
        let (instance, proofs) = (
            &mut self.work.instances.all[before.instance as usize],
            &mut *self.work.proofs,
        );
        let mut own = before.evidence;
        if own == Proof::NONE {
            if instance.identity == Proof::NONE {
                instance.identity = proofs.number(casts.interior(instance.ty, instance.ty)?.by);
            }
            own = instance.identity;
        }
        let (key, ty) = ((own, by, how == Mark::Join), instance.ty);
        let marked = match proofs.marked.get(&key) {
            Some(marked) => *marked,
            None => {
                let [evidence, labels] = proofs.both(own, by);
                let found = casts.mark_evidence(how, (&evidence, before.origin), (&labels, origin));
                let marked = proofs.number(Some(found?));
                proofs.marked.insert(key, marked);
                marked
            }
        };
        self.top().update(marked, origin);
        if self.listing.has_hooks {
            let is_compound = self.work.machine.tables.compounds(&ty) > 0;
            self.meddle(Point::Protected(&before, is_compound), NodeId(0));
        }
        Ok(())
    }

    /// Takes the value along every way through the latest merged casts. That costs no fuel.
    #[cold]
    pub(super) fn apply_merged(&mut self) -> Result<()> {
        let (merged, value, fuel) = (self.frames.take_merged(), *self.top(), self.fuel);
        let evidence = merged.apply(value.evidence, |pending, evidence| {
            (self.top().evidence, self.fuel) = (evidence, u64::MAX);
            self.apply(pending, |_| merged.origin).ok()?;
            Some(self.top().evidence)
        });
        (*self.top(), self.fuel) = (value, fuel);
        let evidence = evidence.ok_or(Stop::Unsure)?;
        self.top().update(evidence, merged.origin);
        Ok(())
    }
}
