//! Taking a step: finding the first whose left side matches, and giving its result.

use super::{
    Duty, Halt, Id, NodeId, Point, Session, Value,
    trace::Frame,
    values::{Cast, Cell, RunLabel, Simple},
};
use agt_spec::{
    Arg, Part, Scope,
    language::{Formula, Pattern, Place, Rule, Step, Yield},
    limits,
};
use smallvec::SmallVec;

/// A form whose operands are values.
pub(super) struct Redex<'r> {
    pub node: NodeId,
    pub rule: &'r Rule,
    pub scope: &'r Scope<Value>,
    pub operands: &'r [Option<Value>],
}

/// A subterm that a step asks for.
pub(super) struct Deferred<'d> {
    /// The node that has it, and that node's scope.
    pub node: NodeId,
    pub scope: &'d Scope<Value>,
    pub position: usize,
    /// The value that it is inside, unless it is the redex's own.
    pub value: Option<&'d Value>,
}

/// The values of a subterm's variables, by position.
pub(super) type Arguments = SmallVec<[Option<Value>; 1]>;

/// What says that the reason for being stuck names its step already.
const NAMED: &str = "the step ";

impl<'a> Session<'a> {
    pub(super) fn step(&mut self, redex: &Redex<'_>) -> Result<Value, Halt> {
        let step = self.matching_step(redex)?;
        self.tables.used.borrow_mut().steps.insert(step.number);
        self.begin_step(redex, step);
        let result = self
            .check_labels(redex)
            .and_then(|()| self.result(redex, &step.result));
        let ty = self.node(redex.node).ty;
        let result = match result {
            Ok(value) if value.cast.to != ty => {
                self.handed_over(redex.node, value, ty, Some(Duty::Result))
            }
            other => other,
        };
        let value = result.map_err(|halt| blame(halt, step))?;
        self.finish_with(&value);
        Ok(self.meddled(redex.node, Point::Stepped, value))
    }

    #[inline]
    fn matching_step<'r>(&self, redex: &Redex<'r>) -> Result<&'r Step, Halt> {
        let integer = |place: &Place| self.integer_at(redex, place);
        'steps: for step in &redex.rule.steps {
            let operand = |position: usize| redex.operands[position].as_ref();
            if !self.matches(&step.pattern, redex.node, redex.scope, &operand) {
                continue;
            }
            for condition in &step.guard {
                if !condition
                    .holds(&integer)
                    .map_err(|_| Halt::Overflow(self.node(redex.node).term.span))?
                {
                    continue 'steps;
                }
            }
            return Ok(step);
        }
        Err(self.unmatched(redex))
    }

    #[cold]
    fn unmatched(&self, redex: &Redex) -> Halt {
        let values = redex
            .operands
            .iter()
            .flatten()
            .map(|value| self.outcome(value).to_string());
        let values = values.collect::<Vec<_>>().join(" and ");
        self.stuck(
            redex.node,
            format!(
                "{NAMED}for `{}` on {values} is missing",
                redex.rule.form.name()
            ),
        )
    }

    fn matches<'v>(
        &self,
        pattern: &Pattern,
        node: NodeId,
        held: &Scope<Value>,
        operand: &dyn Fn(usize) -> Option<&'v Value>,
    ) -> bool {
        let operand_matches = |(position, inner): &(usize, Pattern)| match operand(*position)
            .map(|value| &value.simple)
        {
            Some(Simple::Made(maker, held)) if self.form(*maker).index() == inner.form.index() => {
                self.matches(inner, *maker, held, &|position| {
                    self.held(*maker, held, position)
                })
            }
            _ => false,
        };
        pattern.operands.iter().all(operand_matches)
            && pattern
                .integers
                .iter()
                .all(|&(part, integer)| self.integer(node, held, part) == integer)
    }

    /// The integer at a place of a redex whose pattern has matched.
    pub(super) fn integer_at(&self, redex: &Redex, place: &Place) -> i64 {
        let Some((&first, rest)) = place.owner.split_first() else {
            return self.integer(redex.node, redex.scope, place.position);
        };
        let mut value = redex.operands[first].as_ref();
        let mut rest = rest.iter();
        while let Some(Simple::Made(maker, held)) = value.map(|value| &value.simple) {
            match rest.next() {
                Some(&position) => value = self.held(*maker, held, position),
                None => return self.integer(*maker, held, place.position),
            }
        }
        0
    }

    /// The operand that some positions lead to. It leaves each value on the way through its evidence.
    pub(super) fn operand_at(
        &mut self,
        redex: &Redex,
        owner: &[usize],
        position: usize,
    ) -> Result<Value, Halt> {
        let missing = |this: &Self| this.stuck(redex.node, "an operand is missing".into());
        let Some((&last, outer)) = owner.split_last() else {
            return redex.operands[position]
                .clone()
                .ok_or_else(|| missing(self));
        };
        let whole = self.operand_at(redex, outer, last)?;
        let Simple::Made(maker, held) = &whole.simple else {
            return Err(missing(self));
        };
        let part = self
            .held(*maker, held, position)
            .ok_or_else(|| missing(self))?
            .clone();
        let way_out = self.way_out(&whole, *maker, self.rule(*maker).subterms[position].seen())?;
        self.crossed(redex.node, part, way_out, Duty::Leaving)
    }

    /// What has the subterm at a place: a value, or the redex itself as if it were one.
    pub(super) fn owner_at(&mut self, redex: &Redex, place: &Place) -> Result<Value, Halt> {
        match place.owner.split_last() {
            Some((&last, outer)) => self.operand_at(redex, outer, last),
            None => Ok(Value::bare(
                Simple::Made(redex.node, redex.scope.clone()),
                Id::NONE,
            )),
        }
    }

    /// The subterm at a position of what [`Session::owner_at`] gave.
    pub(super) fn deferred<'d>(
        &self,
        site: NodeId,
        owner: &'d Value,
        position: usize,
    ) -> Result<Deferred<'d>, Halt> {
        let Simple::Made(node, held) = &owner.simple else {
            return Err(self.stuck(site, "a subterm is missing".into()));
        };
        Ok(Deferred {
            node: *node,
            scope: self.scope_of(*node, held),
            position,
            value: self.form(*node).is_value().then_some(owner),
        })
    }

    fn result(&mut self, redex: &Redex, result: &Yield) -> Result<Value, Halt> {
        match result {
            Yield::Operand(place) => self.operand_at(redex, &place.owner, place.position),
            Yield::Enter { .. } => self.enter_result(redex, result, None),
            Yield::Claim(label, inner) => self.enter_result(redex, inner, Some(label)),
            Yield::Build(template) => self.build(redex, template),
            Yield::Prot(label, inner) => {
                let label = self.run_label(redex, label)?;
                self.push_frame(|| Frame::Prot(label));
                let value = self.result(redex, inner)?;
                self.pop_frame();
                self.protect(redex.node, label, value)
            }
            Yield::New(inner) => self.allocate(redex, inner),
            Yield::Read(place) => self.read(redex, place),
            Yield::Write {
                cell,
                value,
                protects_inside,
                then,
            } => {
                match &**value {
                    Yield::Prot(label, inner) if *protects_inside => {
                        self.write(redex, cell, inner, Some(label))?
                    }
                    _ => self.write(redex, cell, value, None)?,
                }
                self.result(redex, then)
            }
        }
    }

    /// A result that the step goes on with.
    fn awaited(&mut self, redex: &Redex, result: &Yield) -> Result<Value, Halt> {
        self.push_frame(|| Frame::Awaited(redex.rule.form.name().into()));
        let value = self.result(redex, result)?;
        self.pop_frame();
        Ok(value)
    }

    /// `t with x = R, pc = L`.
    fn enter_result(
        &mut self,
        redex: &Redex,
        result: &Yield,
        claimed: Option<&Formula>,
    ) -> Result<Value, Halt> {
        let Yield::Enter {
            place,
            arguments: given,
            pc,
        } = result
        else {
            return self.result(redex, result);
        };
        let owner = self.owner_at(redex, place)?;
        let subterm = self.deferred(redex.node, &owner, place.position)?;
        let mut arguments: Arguments = given.iter().map(|_| None).collect();
        for (binder, argument) in given {
            let value = self.awaited(redex, argument)?;
            arguments[*binder] = Some(self.passed(redex.node, &subterm, *binder, value)?);
        }
        let pc = pc
            .as_ref()
            .map(|pc| self.run_label(redex, pc))
            .transpose()?;
        let claimed = claimed
            .map(|label| self.run_label(redex, label))
            .transpose()?;
        self.enter(redex.node, &subterm, arguments, pc, claimed)
    }

    /// The way into a subterm for what its typing rule gives a formula. Only a value has evidence on it.
    #[inline]
    fn way_in(&self, subterm: &Deferred, formula: &Formula) -> Result<Cast, Halt> {
        match subterm.value {
            Some(value) => self
                .way_out(value, subterm.node, formula)
                .map(Cast::swapped),
            None => self.typed(subterm.node, formula).map(|own| Cast {
                by: None,
                from: own,
                to: own,
            }),
        }
    }

    /// A value for one of a subterm's variables. It is cast, and then enters.
    pub(super) fn passed(
        &mut self,
        site: NodeId,
        subterm: &Deferred,
        binder: usize,
        value: Value,
    ) -> Result<Value, Halt> {
        let (part, ty) = &self.rule(subterm.node).subterms[subterm.position].binders[binder];
        let way_in = self.way_in(subterm, ty)?;
        let value = self.handed_over(site, value, way_in.from, Some(Duty::Argument))?;
        let value = self.crossed(site, value, way_in, Duty::Entering)?;
        Ok(match &self.node(subterm.node).term.args()[*part] {
            Arg::Name(name) => self.meddled(subterm.node, Point::Bound(name), value),
            _ => value,
        })
    }

    /// Evaluates a subterm with values for its variables, and takes the result out of its value.
    pub(super) fn enter(
        &mut self,
        site: NodeId,
        subterm: &Deferred,
        arguments: Arguments,
        pc: Option<RunLabel>,
        claimed: Option<RunLabel>,
    ) -> Result<Value, Halt> {
        let (typed, outer_pc) = (&self.rule(subterm.node).subterms[subterm.position], self.pc);
        if pc.is_some() || typed.pc.is_some() {
            let way_in = self.way_in(subterm, typed.pc.as_ref().unwrap_or(&Formula::PC))?;
            let pc = self.handed_over_pc(site, pc.unwrap_or(self.pc_at(site)), way_in.from)?;
            self.pc = self.cast_pc(site, pc, way_in, Duty::PcEntering)?;
        }
        let mut scope = subterm.scope.clone();
        for argument in arguments.into_iter().flatten() {
            scope = scope.with(argument);
        }
        let used = self.node(subterm.node).uses[subterm.position];
        let value = match subterm.value {
            None => self.eval_use(site, used, &scope)?,
            Some(value) => {
                let mut way_out = self.way_out(value, subterm.node, typed.seen())?;
                if let Some(label) = claimed {
                    way_out = Cast {
                        from: way_out.from,
                        ..self.stamped(site, way_out, label)?
                    };
                }
                self.check_cast(site, way_out)?;
                self.spend(1)?;
                self.push_frame(|| Frame::Cast(way_out));
                let inner = self.eval_use(site, used, &scope)?;
                self.pop_frame();
                self.crossed(site, inner, way_out, Duty::Leaving)?
            }
        };
        if !self.skips(self.form(site), Duty::RestoringPc) {
            self.pc = outer_pc;
        }
        Ok(value)
    }

    /// `new R`. The cell holds what the form's type says, or else what R is.
    fn allocate(&mut self, redex: &Redex, inner: &Yield) -> Result<Value, Halt> {
        let value = self.awaited(redex, inner)?;
        self.spend(limits::CELL_FUEL)?;
        let (own, calculus) = (self.node(redex.node), self.interpreter.calculus);
        let (made, is_cell) = (
            own.term.span,
            self.tables.constructor(own.ty) == calculus.cell,
        );
        let contents = self
            .contents(own.ty)
            .filter(|_| is_cell)
            .unwrap_or(value.cast.to);
        let cell = calculus
            .cell
            .ok_or_else(|| self.stuck(redex.node, "the language has no cells".into()))?;
        let parts = cell.slots().iter().map(|slot| {
            if *slot == Part::Type(()) {
                contents
            } else {
                self.tables.bottom()
            }
        });
        let ty = self.tables.build(cell, parts.collect());
        let held = self.handed_over(redex.node, value, contents, Some(Duty::Stored))?;
        self.store.push(Cell { held, made });
        Ok(Value::bare(Simple::Cell(self.store.len() - 1), ty))
    }

    /// `read e`.
    fn read(&mut self, redex: &Redex, place: &Place) -> Result<Value, Halt> {
        let reference = self.operand_at(redex, &place.owner, place.position)?;
        let (cell, way_out) = self.cell_of(redex.node, &reference)?;
        self.crossed(
            redex.node,
            self.store[cell].held.clone(),
            way_out,
            Duty::Leaving,
        )
    }

    /// `write e R`, or `write e R under L`, where L enters the cell too and is then joined onto the value.
    fn write(
        &mut self,
        redex: &Redex,
        place: &Place,
        written: &Yield,
        under: Option<&Formula>,
    ) -> Result<(), Halt> {
        let reference = self.operand_at(redex, &place.owner, place.position)?;
        let (cell, way_out) = self.cell_of(redex.node, &reference)?;
        let value = self.awaited(redex, written)?;
        let value = self.handed_over(redex.node, value, way_out.to, Some(Duty::Stored))?;
        let mut value = self.crossed(redex.node, value, way_out.swapped(), Duty::Entering)?;
        if let Some(label) = under {
            let way_in = self.outer_labels(way_out.swapped());
            let label =
                self.handed_over_pc(redex.node, self.run_label(redex, label)?, way_in.from)?;
            let label = self.cast_pc(redex.node, label, way_in, Duty::Pc)?;
            value.cast = self.stamped(redex.node, value.cast, label)?;
            self.check_cast(redex.node, value.cast)?;
        }
        let old = std::mem::replace(&mut self.store[cell].held, value);
        if cell < self.kept_cells {
            self.overwritten.entry(cell).or_insert(old);
        }
        Ok(())
    }
}

/// Names the innermost step in the reason for being stuck.
#[cold]
fn blame(mut halt: Halt, step: &Step) -> Halt {
    if let Halt::Stuck(stuck) = &mut halt
        && !stuck.0.starts_with(NAMED)
    {
        stuck.0 = format!("{NAMED}{} does not preserve types: {}", step.name, stuck.0);
    }
    halt
}
