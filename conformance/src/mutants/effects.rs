//! Mistakes with the store and the pc.

use super::{
    evaluation::{Evaluated, Raw, Run, Scope, Site, Stop, Valued},
    typing::Code,
};
use crate::Semantics;
use agt_interp::{
    Outcome, iref,
    labels::{LabelRules, Pair},
};
use agt_spec::{Evidence, Grad, Label};

impl Run<'_> {
    fn raised(&self, (g, h): Pair) -> Pair {
        let rules = &self.faulty.evidence.labels;
        (rules.join(self.pc.0, g), rules.join(self.pc.1, h))
    }

    /// `pc ∘ demanded`, unless leaving that out is the mistake.
    fn then(&self, pc: Pair, demanded: Pair, skipped: &str) -> Result<Pair, Stop> {
        if self.has(skipped) {
            Ok(pc)
        } else {
            self.faulty
                .evidence
                .labels
                .compose(pc, demanded)
                .ok_or(Some(Outcome::Error))
        }
    }

    pub fn branch_pc(&self, guard: Pair) -> Pair {
        match self.faulty.mistake {
            "if-keeps-pc" => self.pc,
            "if-replaces-pc" => guard,
            _ => self.raised(guard),
        }
    }

    pub fn call_pc(&self, function: Pair, permit: Pair, latent: Pair) -> Result<Pair, Stop> {
        let caller = match self.faulty.mistake {
            "call-pc-ignores-function" => self.pc,
            "call-pc-ignores-caller" => function,
            _ => self.raised(function),
        };
        let callee = self.then(
            self.then(caller, permit, "no mistake")?,
            latent,
            "call-skips-ilat",
        )?;
        Ok(if self.has("call-pc-is-latent") {
            latent
        } else {
            callee
        })
    }

    pub fn allocate(&mut self, site: Site, permit: Pair, value: &Code, scope: &Scope) -> Evaluated {
        let value = self.eval(value, scope)?;
        let context = self.then(self.pc, permit, "ref-skips-permit")?;
        let held = self.protect(
            Valued::new(value.raw, value.evidence),
            context,
            "ref-unstamped",
        );
        let cell = self.once("one-cell-for-each-ref", (site, None), |run| {
            run.store.push(held.clone());
            Ok(Valued::new(Raw::Cell(run.store.len() - 1), None))
        })?;
        if let Raw::Cell(number) = cell.raw {
            self.store[number] = held;
        }
        Ok(cell)
    }

    /// The cell that a reference names, and the evidence for its contents.
    fn target(reference: &Valued) -> Result<(usize, Evidence), Stop> {
        let (Raw::Cell(number), Some(evidence)) = (&reference.raw, &reference.evidence) else {
            return Err(None);
        };
        Ok((*number, iref(evidence).ok_or(None)?))
    }

    pub fn read(&mut self, reference: &Code, scope: &Scope) -> Evaluated {
        let reference = self.eval(reference, scope)?;
        let (cell, contents) = Run::target(&reference)?;
        let held = self.store[cell].clone();
        let seen = match self.faulty.mistake {
            "read-skips-contents" => held,
            "read-drops-evidence" => Valued::new(held.raw, Some(contents)),
            _ => self.compose(held, &contents)?,
        };
        if self.has("read-changes-cell") {
            self.store[cell] = seen.clone();
        }
        let by = if self.has("read-stamps-pc") {
            self.raised(reference.labels()?)
        } else {
            reference.labels()?
        };
        Ok(self.protect(seen, by, "read-ignores-label"))
    }

    pub fn write(
        &mut self,
        permit: Pair,
        reference: &Code,
        value: &Code,
        scope: &Scope,
    ) -> Evaluated {
        let early = self
            .has("write-right-to-left")
            .then(|| self.eval(value, scope))
            .transpose()?;
        let reference = self.eval(reference, scope)?;
        let (cell, contents) = Run::target(&reference)?;
        let before = self.store[cell].labels()?;
        let value = early.map_or_else(|| self.eval(value, scope), Ok)?;
        let (value, inward) = (Valued::new(value.raw, value.evidence), contents.swapped());
        let stored = if self.has("write-skips-contents") {
            value
        } else {
            self.compose(value, &inward)?
        };
        let (decider, writer) = (reference.labels()?, self.raised(reference.labels()?));
        let stamper = match self.faulty.mistake {
            "write-stamp-ignores-label" => self.pc,
            "write-stamp-ignores-pc" => decider,
            _ => writer,
        };
        let permitted = self.then(stamper, permit, "no mistake")?;
        let context = self.then(
            permitted,
            (inward.left.label(), inward.right.label()),
            "write-pc-skips-contents",
        )?;
        let held = if self.has("upgrade-reads-cell-early") {
            before
        } else {
            self.store[cell].labels()?
        };
        self.check_upgrade(writer, decider, held, stored.labels()?)?;
        let stored = self.protect(stored, context, "write-unstamped");
        self.store[cell] = match self.faulty.mistake {
            "write-keeps-old-evidence" => {
                Valued::new(stored.raw, self.store[cell].evidence.clone())
            }
            "write-only-raises" => self.protect(stored, held, "no mistake"),
            _ => stored,
        };
        Ok(Valued::new(Raw::Unit, None))
    }

    fn check_upgrade(
        &self,
        writer: Pair,
        decider: Pair,
        held: Pair,
        written: Pair,
    ) -> Result<(), Stop> {
        let lattice = &self.faulty.setting.lattice;
        let low = |g: Grad| {
            g.members(lattice)
                .into_iter()
                .fold(lattice.top(), |a: Label, b| lattice.meet(a, b))
        };
        let high = |g: Grad| {
            g.members(lattice)
                .into_iter()
                .fold(lattice.bottom(), |a: Label, b| lattice.join(a, b))
        };
        let is_unchecked = matches!(self.faulty.setting.semantics, Semantics::Unchecked)
            && !self.has("upgrade-under-unchecked");
        let passes = match self.faulty.mistake {
            _ if is_unchecked => true,
            "upgrade-unchecked" => true,
            "upgrade-ignores-label" => lattice.leq(low(self.pc.1), low(held.1)),
            "upgrade-ignores-pc" => lattice.leq(low(decider.1), low(held.1)),
            "upgrade-left-of-pc" => lattice.leq(low(writer.0), low(held.1)),
            "upgrade-left-of-cell" => lattice.leq(low(writer.1), low(held.0)),
            "upgrade-upper-end" => lattice.leq(low(writer.1), high(held.1)),
            "upgrade-against-new-value" => lattice.leq(low(writer.1), low(written.1)),
            "upgrade-unless-above" => {
                low(writer.1) == low(held.1) || !lattice.leq(low(held.1), low(writer.1))
            }
            _ => lattice.leq(low(writer.1), low(held.1)),
        };
        if passes {
            Ok(())
        } else {
            Err(Some(Outcome::Error))
        }
    }
}
