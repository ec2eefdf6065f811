//! Labels at run time, which are evidence: `prot`, the pc, premises on labels, and monitors.

use super::{
    Duty, Halt, Id, Level, NodeId, Point, Session, Trap, Value,
    failure::Blamed,
    steps::Redex,
    values::{Cast, Justified, RunLabel},
};
use agt_spec::{
    Evidence, Grad, Label, Span,
    language::{Check, Formula, Monitor, Subterm},
};

/// Whether a formula is the outer label of a subterm, as its premise names it.
pub(super) fn is_outer_label(formula: &Formula, subterm: &Subterm) -> bool {
    match (formula, &subterm.pattern) {
        (Formula::LabelOf(ty), _) => **ty == subterm.pattern && subterm.target.is_none(),
        (_, Formula::Build(constructor, parts)) => constructor
            .outer()
            .is_some_and(|outer| parts[outer] == *formula),
        _ => false,
    }
}

impl Session<'_> {
    /// The pc at a node, which has its gradual label from the typing.
    #[inline]
    pub(super) fn pc_at(&self, node: NodeId) -> RunLabel {
        Cast {
            to: self.node(node).names[0],
            ..self.pc
        }
    }

    /// `lbl(ε)`. A side with no outer label says nothing of it.
    pub(super) fn outer_labels(&self, cast: Cast) -> RunLabel {
        let absent = || match self.interpreter.is_gradual() {
            true => self
                .tables
                .of_label(Grad::unknown(self.interpreter.lattice())),
            false => self.tables.bottom(),
        };
        let outer = |ty: Id| self.tables.outer(ty).unwrap_or_else(absent);
        let (from, to) = (outer(cast.from), outer(cast.to));
        let by = match cast.by {
            Some(Justified { evidence, origin }) => Some(Justified {
                evidence: (outer(evidence.left), outer(evidence.right)).into(),
                origin,
            }),
            None => self.tables.interior(from, to).map(|evidence| Justified {
                evidence,
                origin: Span::default(),
            }),
        };
        Cast { by, from, to }
    }

    /// The run-time label that a formula stands for in a step.
    pub(super) fn run_label(&self, redex: &Redex, formula: &Formula) -> Result<RunLabel, Halt> {
        if *formula == Formula::PC {
            return Ok(self.pc_at(redex.node));
        } else if let Some([first, second]) = self.interpreter.calculus.as_join(formula) {
            return self.joined(
                redex.node,
                self.run_label(redex, first)?,
                self.run_label(redex, second)?,
            );
        }
        let mut operands = redex.rule.subterms.iter().zip(redex.operands);
        if let Some((_, Some(operand))) =
            operands.find(|(subterm, _)| subterm.is_operand && is_outer_label(formula, subterm))
        {
            return Ok(self.outer_labels(operand.cast));
        }
        let label = self.typed(redex.node, formula)?;
        self.interior_cast(redex.node, label, label)
    }

    /// The meet of the labels that the right side stands for: how secret it is known to be.
    fn low(&self, evidence: Evidence<Id>) -> Label {
        self.tables
            .label(evidence.right)
            .low(self.interpreter.lattice())
    }

    /// `\/`, side by side. Its origin is that of the last label that made it more secret.
    fn joined(&self, node: NodeId, first: RunLabel, second: RunLabel) -> Result<RunLabel, Halt> {
        let definition = self.interpreter.calculus.named.join;
        let join = |level: Level, a: Id, b: Id| {
            self.tables
                .call(level, definition, &[a, b])
                .ok_or_else(|| self.no_join(node))
        };
        let mut by = None;
        if let (Some(a), Some(b)) = (first.by, second.by) {
            let left = join(Level::Evidence, a.evidence.left, b.evidence.left)?;
            let evidence = Evidence {
                left,
                right: join(Level::Evidence, a.evidence.right, b.evidence.right)?,
            };
            let is_raised = a.origin == Span::default()
                || (evidence.right != a.evidence.right
                    && self.low(evidence) != self.low(a.evidence));
            by = Some(Justified {
                evidence,
                origin: if is_raised { b.origin } else { a.origin },
            });
        }
        Ok(Cast {
            by,
            from: join(Level::Typing, first.from, second.from)?,
            to: join(Level::Typing, first.to, second.to)?,
        })
    }

    #[cold]
    fn no_join(&self, node: NodeId) -> Halt {
        self.stuck(node, "a join of labels is undefined".into())
    }

    /// A cast with a label joined onto the outer label of each of its types.
    pub(super) fn stamped(&self, node: NodeId, cast: Cast, label: RunLabel) -> Result<Cast, Halt> {
        let stamp = |level: Level, ty: Id, g: Id| {
            self.tables
                .stamp(level, ty, g)
                .ok_or_else(|| self.no_join(node))
        };
        let mut by = None;
        if let Some(Justified {
            evidence: labels,
            origin,
        }) = label.by
        {
            let own = cast.by.map_or_else(
                || {
                    self.interior_cast(node, cast.from, cast.to)
                        .map(|cast| cast.by)
                },
                |by| Ok(Some(by)),
            )?;
            if let Some(own) = own {
                let left = stamp(Level::Evidence, own.evidence.left, labels.left)?;
                by = Some(own.updated(
                    Evidence {
                        left,
                        right: stamp(Level::Evidence, own.evidence.right, labels.right)?,
                    },
                    origin,
                ));
            }
        }
        Ok(Cast {
            by,
            from: stamp(Level::Typing, cast.from, label.from)?,
            to: stamp(Level::Typing, cast.to, label.to)?,
        })
    }

    /// `prot <g,h> (<S,T> u)` steps to `<S ∨ g, T ∨ h> u`. The value's own label is raised too, so
    /// that the evidence stays valid.
    pub(super) fn protect(
        &mut self,
        node: NodeId,
        label: RunLabel,
        value: Value,
    ) -> Result<Value, Halt> {
        let is_a_step = self.begin_prot(label, &value);
        let cast = self.stamped(node, value.cast, label)?;
        self.check_cast(node, cast)?;
        let protected = match self.interpreter.meddler {
            Some(_) => self.meddled(
                node,
                Point::Protected(&value),
                Value {
                    cast,
                    ..value.clone()
                },
            ),
            None => Value { cast, ..value },
        };
        if is_a_step {
            self.finish_with(&protected);
        }
        Ok(protected)
    }

    fn blamed(&self, by: Justified) -> Blamed<Grad> {
        Blamed {
            evidence: (
                self.tables.label(by.evidence.left),
                self.tables.label(by.evidence.right),
            )
                .into(),
            origin: by.origin,
        }
    }

    /// `pc ∘ demanded`. The result keeps the origin of the pc, which is the secret that raised it.
    pub(super) fn cast_pc(
        &mut self,
        node: NodeId,
        mut pc: RunLabel,
        cast: Cast,
        duty: Duty,
    ) -> Result<RunLabel, Halt> {
        pc.to = cast.to;
        if let (Some(carried), Some(demanded), false) =
            (pc.by, cast.by, self.skips(self.form(node), duty))
        {
            let result = self
                .tables
                .compose(carried.evidence, demanded.evidence)
                .result;
            if duty == Duty::PcEntering || result != Some(carried.evidence) {
                self.log(carried.evidence, demanded.evidence, result);
            }
            let evidence = result.ok_or_else(|| Trap::Pc {
                carried: self.blamed(carried),
                demanded: self.blamed(demanded),
            })?;
            pc.by = Some(Justified {
                evidence,
                ..carried
            });
        }
        self.check_cast(node, pc).map(|()| pc)
    }

    /// A pc that a subterm runs under is cast, like any value that is handed over.
    pub(super) fn handed_over_pc(
        &mut self,
        node: NodeId,
        pc: RunLabel,
        wanted: Id,
    ) -> Result<RunLabel, Halt> {
        let cast = self.interior_cast(node, pc.to, wanted)?;
        self.cast_pc(node, pc, cast, Duty::Pc)
    }

    /// Checks the premises on labels again, and then the monitors. The static language has neither.
    #[inline]
    pub(super) fn check_labels(&self, redex: &Redex) -> Result<(), Halt> {
        if !self.interpreter.is_gradual() {
            return Ok(());
        }
        for (position, premise) in redex.rule.premises.iter().enumerate() {
            if let Check::Holds {
                predicate,
                args,
                is_on_labels: true,
            } = &premise.check
                && !self.skips(redex.rule.form, Duty::Recheck(position))
                && !self.holds_again(redex, *predicate, args)
            {
                return Err(self.failed_premise(redex, position, args));
            }
        }
        redex
            .rule
            .monitors
            .iter()
            .try_for_each(|monitor| self.monitor(redex, monitor))
    }

    /// Each run-time label stands for the right labels of the pairs that its evidence stands for.
    fn holds_again(&self, redex: &Redex, predicate: usize, args: &[Formula]) -> bool {
        let rights = |leaf: &Formula| {
            let evidence = self.run_label(redex, leaf).ok()?.by?.evidence;
            self.tables.rights(evidence.left, evidence.right)
        };
        self.tables.holds(Level::Evidence, predicate, args, &rights)
    }

    #[cold]
    fn failed_premise(&self, redex: &Redex, position: usize, args: &[Formula]) -> Halt {
        if self.tables.is_refused.get() {
            return Halt::TooLarge;
        }
        let labels = args
            .iter()
            .filter_map(|arg| self.run_label(redex, arg).ok()?.by);
        Trap::Premise {
            rule: redex.rule.name.clone(),
            premise: redex.rule.premises[position].text.clone(),
            args: labels.map(|by| self.blamed(by)).collect(),
            has_pc: args.first().is_some_and(|first| first.names().contains(&0)),
            span: self.node(redex.node).term.span,
        }
        .into()
    }

    fn monitor(&self, redex: &Redex, monitor: &Monitor) -> Result<(), Halt> {
        let Some(cell) = &redex.operands[monitor.cell] else {
            return Ok(());
        };
        let (cell, _) = self.cell_of(redex.node, cell)?;
        let held = self.outer_labels(self.store[cell].held.cast).by;
        match self.run_label(redex, &monitor.label)?.by.zip(held) {
            Some((label, held))
                if !self
                    .interpreter
                    .lattice()
                    .leq(self.low(label.evidence), self.low(held.evidence)) =>
            {
                let (made, span) = (self.store[cell].made, self.node(redex.node).term.span);
                let (name, label, held) = (
                    monitor.name.clone(),
                    self.blamed(label),
                    self.blamed(held).evidence,
                );
                Err(Trap::Monitor {
                    name,
                    label,
                    cell,
                    held,
                    made,
                    span,
                }
                .into())
            }
            _ => Ok(()),
        }
    }
}
