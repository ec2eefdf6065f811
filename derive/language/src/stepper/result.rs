//! The step of a form: the first whose left side matches, and its right side as a term.

use super::{
    Stepper,
    elaborate::Inserted,
    term::{Cast, Head, Intrinsic, Judgment, Variable},
};
use crate::{
    Halt, Operators, Plain,
    evidence::{Casts, Mark},
    failure::Stuck,
    redex::Redex,
    rules::{Action, Check, Hole, Meta, NewTerm, Piece, Step},
};
use agt_spec::{
    Arg, Term, Value,
    language::{Pattern, Place},
    limits,
};
use itertools::Itertools;

/// A form whose operands are values, at one of its steps.
struct Matched<'r, 'a> {
    stepper: &'r Stepper<'a>,
    casts: Casts<'r, Plain<'a>>,
    step: &'a Step,
    redex: &'r Intrinsic,
    judgment: &'r Judgment,
    /// The type of each new term that has been built, with its number.
    built: Vec<(usize, Value)>,
}

impl Intrinsic {
    /// The form that some operands lead to.
    fn owner(&self, operands: &[usize]) -> &Intrinsic {
        operands
            .iter()
            .fold(self, |form, &position| form.subterms()[position].simple())
    }

    fn at(&self, place: &Place) -> &Intrinsic {
        &self.owner(&place.owner).subterms()[place.position]
    }

    fn integer_at(&self, place: &Place) -> i64 {
        self.owner(&place.owner)
            .judgment()
            .map_or(0, |own| own.source.integer(place.position))
    }

    fn matches(&self, pattern: &Pattern) -> bool {
        let operands = self.simple().subterms();
        self.judgment().is_some_and(|Judgment { source, .. }| {
            source.form().index() == pattern.form.index()
                && pattern
                    .integers
                    .iter()
                    .all(|&(part, integer)| source.integer(part) == integer)
                && pattern
                    .operands
                    .iter()
                    .all(|(position, inner)| operands[*position].matches(inner))
        })
    }
}

impl<'a> Stepper<'a> {
    pub(super) fn matching_step(
        &self,
        redex: &Intrinsic,
        judgment: &Judgment,
    ) -> Result<&'a Step, Halt> {
        let (rule, span) = (
            self.semantics.rules.rule(judgment.source.form()),
            judgment.source.span,
        );
        'steps: for step in rule
            .steps
            .iter()
            .filter(|step| redex.matches(&step.pattern))
        {
            for condition in &step.guard {
                let holds = condition.holds(&|place| redex.integer_at(place));
                if !holds.map_err(|why| Halt::no_integer(why, span).within(&step.name))? {
                    continue 'steps;
                }
            }
            return Ok(step);
        }
        let values = rule
            .operands
            .iter()
            .map(|&position| redex.subterms()[position].outcome());
        Err(Halt::stuck(
            Stuck::NoStep(rule.form.name(), values.collect()),
            span,
        ))
    }

    /// Makes the form's checks, and gives what it steps to.
    pub(super) fn take(
        &self,
        step: &'a Step,
        redex: &Intrinsic,
        judgment: &Judgment,
    ) -> Result<Intrinsic, Halt> {
        let rule = self.semantics.rules.rule(judgment.source.form());
        let mut matched = Matched {
            stepper: self,
            casts: self.semantics.casts(judgment.source.span),
            step,
            redex,
            judgment,
            built: vec![],
        };
        for check in rule
            .checks
            .iter()
            .filter(|_| self.semantics.operators.is_gradual())
        {
            match check {
                Check::Premise { premise, whole } => matched.recheck(rule, *premise, whole)?,
                Check::Monitor { name, label, cell } => {
                    let (number, label) = (matched.cell(cell)?, matched.cast(label)?);
                    let cell = &self.store[number];
                    if let Some((held, _)) = cell.held.as_value() {
                        matched
                            .casts
                            .monitor(name, &label, held, (number, cell.made))?;
                    }
                }
            }
        }
        matched.term(&step.result)
    }
}

impl Matched<'_, '_> {
    /// The term that an action stands for.
    fn term(&mut self, action: &Action) -> Result<Intrinsic, Halt> {
        let (semantics, rules) = (self.stepper.semantics, self.stepper.semantics.rules);
        let span = self.casts.span;
        Ok(match action {
            Action::Operand(operand) => self.redex.at(&operand.place).clone(),
            Action::Enter {
                subterm,
                arguments,
                pc,
            } => {
                let values: Vec<_> = arguments
                    .iter()
                    .map(|argument| self.term(&argument.value))
                    .try_collect()?;
                let mut body = self.redex.at(&subterm.place).clone();
                if let Some(pc) = pc {
                    body = rules.term(Head::Under(self.cast(pc)?), [body]);
                }
                let variables = arguments.iter().map(|own| Variable {
                    name: own.name.clone(),
                    binder: own.binder,
                });
                rules.term(
                    Head::With(variables.collect()),
                    values.into_iter().chain([body]),
                )
            }
            Action::Build(new) => self.new_term(new)?,
            Action::Cast(value, by, purpose) => {
                let value = self.term(value)?;
                semantics.under(self.cast_when(purpose.when(), by)?, value)
            }
            Action::Prot(label, value) => {
                let value = self.term(value)?;
                rules.term(Head::Mark(Mark::Join, self.cast(label)?), [value])
            }
            Action::New(ty, value) => {
                let value = self.term(value)?;
                rules.term(Head::New(self.item(ty)?, span), [value])
            }
            Action::Read(cell) => rules.term(Head::Read(self.cell(cell)?), []),
            Action::Write(cell, value, then) => {
                let subterms = [self.term(value)?, self.term(then)?];
                rules.term(Head::Write(self.cell(cell)?), subterms)
            }
            Action::Error(ty) => rules.term(
                Head::Error(self.item(ty)?, self.step.name.clone(), span),
                [],
            ),
        })
    }

    /// A new term, typed and elaborated, with the values of the operands that it names.
    fn new_term(&mut self, new: &NewTerm) -> Result<Intrinsic, Halt> {
        let (semantics, span) = (self.stepper.semantics, self.casts.span);
        let (mut variables, mut values, mut inserted, mut integers) =
            (vec![], vec![], vec![], vec![]);
        for (name, hole) in &new.holes {
            match hole {
                Hole::Integer(arithmetic) => {
                    let integer = arithmetic.value(&|place| self.redex.integer_at(place));
                    integers.push((name, integer.map_err(|why| Halt::no_integer(why, span))?));
                }
                Hole::Value(value, ty) => {
                    values.push(self.term(value)?);
                    variables.push((name.clone(), self.item(ty)?));
                }
                Hole::Subterm(own) => {
                    let subterm = self.redex.at(&own.subterm.place);
                    let is_idle =
                        matches!(subterm.head(), Head::Cast(cast) if self.casts.is_idle(cast));
                    let subterm = if is_idle {
                        &subterm.subterms()[0]
                    } else {
                        subterm
                    }
                    .clone();
                    inserted.push(Inserted {
                        name: name.clone(),
                        subterm,
                        casts: self.insertion(own)?,
                    });
                }
            }
        }
        let blanks: Vec<Value> = new
            .blanks
            .iter()
            .map(|blank| self.item(&blank.value))
            .try_collect()?;
        let source = with_integers(
            &new.term
                .fill(span, &mut |blank| blanks[blank].clone().into()),
            &integers,
        );
        let subterms = inserted
            .iter()
            .map(|own| (own.name.clone(), own.casts.ty.clone()));
        let derivation = semantics.judge_new_term(
            subterms.chain(variables.clone()),
            &source,
            &self.judgment.metas[0],
        )?;
        self.built.push((new.number, derivation.ty().into()));

        let mut elaborator = semantics.elaborator(variables.clone());
        elaborator.inserted = inserted;
        for blank in &new.blanks {
            let label = blank.label.as_ref().map(|label| self.cast(label));
            let label = label.transpose()?.map(|label| label.at(span));
            elaborator.labels.push(label);
        }
        let term = elaborator.term(&derivation, Some(&new.term))?;
        if term.size() > 3 * limits::NODES {
            return Err(Halt::TooLarge);
        } else if new.is_literal() {
            return Ok(term);
        }
        let variables = variables
            .into_iter()
            .enumerate()
            .map(|(binder, (name, _))| Variable { name, binder });
        Ok(semantics.rules.term(
            Head::With(variables.collect()),
            values.into_iter().chain([term]),
        ))
    }

    /// The number of the cell that an operand is.
    fn cell(&self, operand: &Piece) -> Result<usize, Halt> {
        match self.redex.at(&operand.place).simple().head() {
            Head::Cell(number) => Ok(*number),
            _ => Err(Halt::no_cell(self.casts.span)),
        }
    }
}

/// A term with each of some names in place of an integer replaced.
fn with_integers(term: &Term, integers: &[(&agt_spec::Name, i64)]) -> Term {
    term.map_args(|_, arg| match arg {
        Arg::Term(child) => Arg::Term(with_integers(child, integers)),
        Arg::Name(name) => {
            let found = integers.iter().find(|(own, _)| *own == name);
            found.map_or_else(|| arg.clone(), |(_, integer)| Arg::Integer(*integer))
        }
        other => other.clone(),
    })
}

impl<'a> Redex<Plain<'a>> for Matched<'_, 'a> {
    fn casts(&self) -> &Casts<'_, Plain<'a>> {
        &self.casts
    }

    fn meta(&self, meta: &Meta) -> Value {
        self.judgment.metas[meta.slot].clone()
    }

    fn own(&self, operand: &Piece, meta: &Meta) -> Value {
        let judgment = self.redex.at(&operand.place).judgment();
        judgment.map_or(super::NONE, |judgment| judgment.metas[meta.slot].clone())
    }

    fn cast_of(&self, operand: &Piece) -> Cast {
        let value = self.redex.at(&operand.place).as_value();
        value.map_or(Cast::bare(super::NONE), |(cast, _)| cast.clone())
    }

    fn pc(&self) -> Cast {
        let to = self.judgment.metas[0].clone();
        Cast {
            to,
            ..self.stepper.pc().clone()
        }
    }

    fn type_of(&self, number: usize) -> Option<Value> {
        self.built
            .iter()
            .find(|(own, _)| *own == number)
            .map(|(_, ty)| ty.clone())
    }
}
