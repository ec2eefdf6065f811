//! Casts: composing evidence, handing a value over, and crossing a value's boundary.

use super::{
    Duty, Halt, Id, Level, NodeId, Session, Trap, Value,
    failure::Blamed,
    trace::COMPOSE,
    values::{Cast, Justified, Simple},
};
use agt_spec::{Evidence, Part, Type, language::Formula, limits};

impl Session<'_> {
    /// A formula of a node's rule, with the node's own types and labels.
    #[inline]
    pub(super) fn typed(&self, node: NodeId, formula: &Formula) -> Result<Id, Halt> {
        self.tables
            .typed(formula, &self.node(node).names)
            .ok_or_else(|| self.undefined_formula(node, formula))
    }

    #[cold]
    fn undefined_formula(&self, node: NodeId, formula: &Formula) -> Halt {
        let text = formula.text(&self.rule(node).names, self.tables.basis.rules);
        self.stuck(node, format!("`{text}` is undefined"))
    }

    /// The paper's (Rg): `ε₁ (ε₂ u :: S)` steps to `(ε₂ ∘ ε₁) u`. A bare `u` just takes the evidence.
    #[inline]
    pub(super) fn cast(&mut self, node: NodeId, value: Value, cast: Cast) -> Result<Value, Halt> {
        let is_a_step =
            value.cast.by.is_some() && cast.by.is_some() && self.begin_cast(COMPOSE, &value, cast);
        let value = self.composed(node, value, cast, true)?;
        if is_a_step {
            self.finish_with(&value);
        }
        Ok(value)
    }

    #[inline]
    fn composed(
        &mut self,
        node: NodeId,
        mut value: Value,
        cast: Cast,
        is_shown: bool,
    ) -> Result<Value, Halt> {
        value.cast.to = cast.to;
        value.cast.by = match (value.cast.by, cast.by) {
            (Some(carried), Some(demanded)) => {
                let composed = self.tables.compose(carried.evidence, demanded.evidence);
                self.spend(composed.cost)?;
                let result = match self.interpreter.meddler {
                    Some(meddler) => meddler.compose(
                        self.tables,
                        carried.evidence,
                        demanded.evidence,
                        composed.result,
                    ),
                    None => composed.result,
                };
                if is_shown || result != Some(carried.evidence) {
                    self.log(carried.evidence, demanded.evidence, result);
                }
                Some(carried.updated(
                    result.ok_or_else(|| self.trap(carried, demanded))?,
                    demanded.origin,
                ))
            }
            (carried, demanded) => carried.or(demanded),
        };
        self.check_cast(node, value.cast).map(|()| value)
    }

    #[cold]
    fn trap(&self, carried: Justified, demanded: Justified) -> Halt {
        let blamed = |by: Justified| Blamed::<Type> {
            evidence: (
                self.tables.ty(by.evidence.left),
                self.tables.ty(by.evidence.right),
            )
                .into(),
            origin: by.origin,
        };
        Trap::Value {
            carried: blamed(carried),
            demanded: blamed(demanded),
        }
        .into()
    }

    /// The cast by the interior of two types, or two labels, that a step hands something over with.
    #[inline]
    pub(super) fn interior_cast(&self, node: NodeId, from: Id, to: Id) -> Result<Cast, Halt> {
        if !self.interpreter.is_gradual() {
            return Ok(Cast { by: None, from, to });
        } else if self.tables.compounds(from).max(self.tables.compounds(to)) > limits::COMPARED {
            return Err(Halt::TooLarge);
        }
        let evidence = self
            .tables
            .interior(from, to)
            .ok_or_else(|| self.misfit(node, from, to))?;
        Ok(Cast {
            by: Some(Justified {
                evidence,
                origin: self.node(node).term.span,
            }),
            from,
            to,
        })
    }

    #[cold]
    fn misfit(&self, node: NodeId, from: Id, to: Id) -> Halt {
        let [from, to] =
            [from, to].map(|id| self.interpreter.lattice().brief(&self.tables.value(id)));
        self.stuck(node, format!("it has {from} where {to} is wanted"))
    }

    /// What is handed over is cast to the type that is wanted, even if that is its own.
    #[inline]
    pub(super) fn handed_over(
        &mut self,
        node: NodeId,
        value: Value,
        wanted: Id,
        duty: Option<Duty>,
    ) -> Result<Value, Halt> {
        let mut cast = self.interior_cast(node, value.cast.to, wanted)?;
        cast.by = cast
            .by
            .filter(|_| duty.is_none_or(|duty| !self.skips(self.form(node), duty)));
        match self.is_within_a_step() {
            true => self.composed(node, value, cast, false),
            false => self.cast(node, value, cast),
        }
    }

    /// A value that a step takes through the evidence of another, in or out.
    #[inline]
    pub(super) fn crossed(
        &mut self,
        node: NodeId,
        value: Value,
        mut cast: Cast,
        duty: Duty,
    ) -> Result<Value, Halt> {
        cast.by = cast.by.filter(|_| !self.skips(self.form(node), duty));
        self.cast(node, value, cast)
    }

    /// The way out of a value for a part whose type, or label, its typing rule gives as a formula.
    ///
    /// The rule's conclusion is matched against each side of the value's evidence, and against the
    /// type at which it is seen. A name that a match does not give keeps the value's own.
    #[inline]
    pub(super) fn way_out(
        &self,
        value: &Value,
        maker: NodeId,
        formula: &Formula,
    ) -> Result<Cast, Halt> {
        let (rule, own) = (self.rule(maker), &self.node(maker).names);
        let within = |level: Level, ty: Id| {
            let name = |name: usize| {
                let found = rule.paths[name].as_ref().and_then(|path| {
                    path.iter().try_fold(ty, |ty, &(constructor, place)| {
                        self.tables.part(ty, constructor, place)
                    })
                });
                found.unwrap_or(own[name])
            };
            self.tables
                .evaluate(level, formula, &name)
                .ok_or_else(|| self.undefined_formula(maker, formula))
        };
        let side_by_side = |by: Justified| {
            let (left, right) = (
                within(Level::Evidence, by.evidence.left)?,
                within(Level::Evidence, by.evidence.right)?,
            );
            Ok::<_, Halt>(Justified {
                evidence: Evidence { left, right },
                ..by
            })
        };
        Ok(Cast {
            by: value.cast.by.map(side_by_side).transpose()?,
            from: self.typed(maker, formula)?,
            to: within(Level::Typing, value.cast.to)?,
        })
    }

    /// The type of what a cell holds, if a type is a cell's.
    pub(super) fn contents(&self, ty: Id) -> Option<Id> {
        let cell = self.interpreter.calculus.cell?;
        self.tables.part(
            ty,
            cell,
            cell.slots()
                .iter()
                .position(|slot| *slot == Part::Type(()))?,
        )
    }

    /// The cell that a value is, and the way out of it for what it holds.
    pub(super) fn cell_of(&self, node: NodeId, value: &Value) -> Result<(usize, Cast), Halt> {
        let found = || {
            let Simple::Cell(number) = value.simple else {
                return None;
            };
            let by = match value.cast.by {
                Some(by) => Some(Justified {
                    evidence: by.evidence.project(|&side| self.contents(side))?,
                    ..by
                }),
                None => None,
            };
            Some((
                number,
                Cast {
                    by,
                    from: self.contents(value.cast.from)?,
                    to: self.contents(value.cast.to)?,
                },
            ))
        };
        found().ok_or_else(|| self.stuck(node, "it takes a value for a cell that is none".into()))
    }

    /// With [`Session::checks_types`], fails unless evidence is at least as precise as the two types
    /// that it is for, and stands for some pair. In the static language they must be subtypes.
    #[inline]
    pub(super) fn check_cast(&self, node: NodeId, cast: Cast) -> Result<(), Halt> {
        if self.checks_types {
            self.check_validity(node, cast)
        } else {
            Ok(())
        }
    }

    fn check_validity(&self, node: NodeId, Cast { by, from, to }: Cast) -> Result<(), Halt> {
        let (tables, named) = (self.tables, self.interpreter.calculus.named);
        let Some(Justified { evidence, .. }) = by else {
            let relation = if tables.constructor(from).is_some() {
                named.subtype
            } else {
                named.flows
            };
            return tables
                .call(Level::Typing, relation, &[from, to])
                .map(drop)
                .ok_or_else(|| self.misfit(node, from, to));
        };
        let Evidence { left, right } = evidence;
        if tables.is_within(left, from)
            && tables.is_within(right, to)
            && tables.interior(left, right).is_some()
        {
            return Ok(());
        }
        let [evidence, from, to] = [
            tables.evidence(evidence),
            tables.value(from),
            tables.value(to),
        ]
        .map(|value| self.interpreter.lattice().brief(&value));
        Err(self.stuck(
            node,
            format!("{evidence} is no evidence that {from} ≲ {to}"),
        ))
    }
}
