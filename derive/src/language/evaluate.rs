//! Evaluation: the operands of a form from left to right, and then its step.

use super::{
    Event, Halt, NodeId, Point, Session, Value,
    steps::Redex,
    trace::Frame,
    typing::{Kind, Use},
    values::Simple,
};
use agt_spec::{Arg, Scope, deep, language::Rule, limits};
use smallvec::SmallVec;
use std::sync::atomic::Ordering;

/// The values of a form's subterms, by position. One that is no operand has none.
pub(super) type Operands = SmallVec<[Option<Value>; 3]>;

impl<'a> Session<'a> {
    #[inline]
    pub(super) fn eval(&mut self, node: NodeId, scope: &Scope<Value>) -> Result<Value, Halt> {
        match self.node(node).kind {
            Kind::Variable(distance) => self.variable_at(node, scope.outside(distance)),
            Kind::Form(_) if self.node(node).uses.is_empty() && self.form(node).is_value() => {
                Ok(self.make(node, scope, Operands::new()))
            }
            _ => {
                if self.depth == limits::PENDING {
                    return Err(Halt::TooDeep);
                }
                self.depth += 1;
                let value = deep(|| self.eval_compound(node, scope));
                self.depth -= 1;
                value
            }
        }
    }

    #[inline]
    fn variable_at(&mut self, node: NodeId, binding: &Scope<Value>) -> Result<Value, Halt> {
        let value = binding
            .get(0)
            .ok_or_else(|| self.stuck(node, "a variable has no value".into()))?
            .clone();
        Ok(
            match self
                .node(node)
                .term
                .variable()
                .filter(|_| self.interpreter.meddler.is_some())
            {
                Some(name) => self.meddled(node, Point::Variable(name), value),
                None => value,
            },
        )
    }

    fn eval_compound(&mut self, node: NodeId, scope: &Scope<Value>) -> Result<Value, Halt> {
        match self.node(node).kind {
            Kind::Abbreviation(expansion) => self.eval_compound(expansion, scope),
            Kind::Deferred { .. } => self.enter_hole(node, scope),
            _ => {
                let rule = self.rule(node);
                let operands = self.operands(node, rule, scope)?;
                if rule.form.is_value() {
                    return Ok(self.make(node, scope, operands));
                }
                self.step(&Redex {
                    node,
                    rule,
                    scope,
                    operands: &operands,
                })
            }
        }
    }

    #[inline]
    fn operands(
        &mut self,
        node: NodeId,
        rule: &'a Rule,
        scope: &Scope<Value>,
    ) -> Result<Operands, Halt> {
        let mut operands: Operands = rule.subterms.iter().map(|_| None).collect();
        for &position in &rule.operands {
            self.push_frame(|| Frame::Operand {
                node,
                scope: scope.clone(),
                done: operands.clone(),
                position,
            });
            operands[position] = Some(match &rule.subterms[position].pc {
                None => self.operand(node, position, scope)?,
                Some(typed) => {
                    let (outer, wanted) = (self.pc, self.typed(node, typed)?);
                    self.pc = self.handed_over_pc(node, self.pc_at(node), wanted)?;
                    let value = self.operand(node, position, scope)?;
                    self.pc = outer;
                    value
                }
            });
            self.pop_frame();
        }
        Ok(operands)
    }

    #[inline]
    fn operand(
        &mut self,
        node: NodeId,
        position: usize,
        scope: &Scope<Value>,
    ) -> Result<Value, Halt> {
        let used = self.node(node).uses[position];
        if self.interpreter.meddler.is_none() {
            return self.eval_use(node, used, scope);
        }
        let before = self.eval(used.node, scope)?;
        let after = used.cast.map_or(Ok(before.clone()), |cast| {
            self.cast(node, before.clone(), cast)
        })?;
        Ok(self.meddled(node, Point::Operand(position, &before), after))
    }

    /// Evaluates a subterm of a node under its evidence.
    #[inline]
    pub(super) fn eval_use(
        &mut self,
        node: NodeId,
        used: Use,
        scope: &Scope<Value>,
    ) -> Result<Value, Halt> {
        let Some(cast) = used.cast else {
            self.entering(used.node, scope);
            return self.eval(used.node, scope);
        };
        self.spend(1)?;
        self.push_frame(|| Frame::Cast(cast));
        self.entering(used.node, scope);
        let value = self.eval(used.node, scope)?;
        self.pop_frame();
        self.cast(node, value, cast)
    }

    /// The value of a value form. It keeps its scope only if something in it is still to be looked up.
    #[inline]
    fn make(&self, node: NodeId, scope: &Scope<Value>, operands: Operands) -> Value {
        let own = self.node(node);
        let has_names = matches!(&own.kind, Kind::Form(computed) if !computed.is_empty());
        let is_open = has_names || operands.iter().any(Option::is_none);
        let mut held = if is_open { scope.clone() } else { Scope::EMPTY };
        for operand in operands.into_iter().flatten() {
            held = held.with(operand);
        }
        self.meddled(
            node,
            Point::Made,
            Value::bare(Simple::Made(node, held), own.ty),
        )
    }

    /// The operand at a position of a value that a node made, as it was put in.
    #[inline]
    pub(super) fn held<'v>(
        &self,
        node: NodeId,
        held: &'v Scope<Value>,
        position: usize,
    ) -> Option<&'v Value> {
        let later = &self.rule(node).subterms[position + 1..];
        held.get(later.iter().filter(|subterm| subterm.is_operand).count())
    }

    /// The scope of a node, given what a value of it holds, or the scope itself if it is a redex.
    #[inline]
    pub(super) fn scope_of<'v>(&self, node: NodeId, held: &'v Scope<Value>) -> &'v Scope<Value> {
        let rule = self.rule(node);
        held.outside(if rule.form.is_value() {
            rule.operands.len()
        } else {
            0
        })
    }

    /// The integer at a part of a value or a redex.
    pub(super) fn integer(&self, node: NodeId, held: &Scope<Value>, part: usize) -> i64 {
        let own = self.node(node);
        match (&own.term.args()[part], &own.kind) {
            (Arg::Integer(integer), _) => *integer,
            (_, Kind::Form(computed)) => {
                let distance = computed.iter().find(|(own, _)| usize::from(*own) == part);
                let bound = distance
                    .and_then(|(_, distance)| self.scope_of(node, held).get(*distance as usize));
                bound.map_or(0, Value::as_integer)
            }
            _ => 0,
        }
    }

    #[inline]
    pub(super) fn meddled(&self, site: NodeId, point: Point, value: Value) -> Value {
        match self.interpreter.meddler {
            Some(meddler) => meddler.value(
                self.tables,
                Event {
                    point,
                    site,
                    form: self.form(site),
                },
                value,
            ),
            None => value,
        }
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: u64) -> Result<(), Halt> {
        self.fuel = self.fuel.checked_sub(steps).ok_or(Halt::OutOfFuel)?;
        match self.cancelled {
            Some(cancelled) if cancelled.load(Ordering::Relaxed) => Err(Halt::Cancelled),
            _ => Ok(()),
        }
    }

    #[cold]
    pub(super) fn stuck(&self, node: NodeId, why: String) -> Halt {
        if self.tables.is_refused.get() {
            Halt::TooLarge
        } else {
            Halt::Stuck(Box::new((why, self.node(node).term.span)))
        }
    }
}
