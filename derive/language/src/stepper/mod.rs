//! The plain stepper: small steps of intrinsic terms, by substitution, on ordinary types.
//!
//! This is the definition of what a program does. The machine is tested against it, traces are its
//! steps, and type safety types each term that it gives. With no evidence it is the static semantics.

mod derivation;
mod elaborate;
mod result;
mod safety;
mod show;
mod term;
mod trace;
mod typing;

pub use derivation::{Condition, Derivation, Relation};
pub use term::{Head, Intrinsic};
pub use trace::{Composition, Trace, Traced, View};

use super::{
    Halt, Observed, Operators, Plain, Refusal, Run, Trap,
    evidence::Casts,
    rules::{self, Gradual},
};
use agt_spec::{Name, Span, Term, Type, Value, limits};
use std::sync::atomic::{AtomicBool, Ordering};
use term::{Cast, Frame};

const NONE: Value = <Plain as Operators>::NONE;

/// A language's gradual rules, over operators on ordinary labels and types.
#[derive(Clone, Copy)]
pub struct Semantics<'a> {
    /// The rules.
    pub rules: &'a Gradual,
    /// The operators.
    pub operators: Plain<'a>,
}

/// A term that is being reduced, as a redex within its evaluation context, and the store.
pub struct Stepper<'a> {
    semantics: Semantics<'a>,
    /// The terms around the focus, the outermost first.
    context: Vec<Frame>,
    focus: Intrinsic,
    /// The pc at the start, and that of each `under` in the context.
    pcs: Vec<Cast>,
    store: Vec<Cell>,
    fuel: u64,
    cancelled: Option<&'a AtomicBool>,
}

/// A cell of the store.
#[derive(Clone)]
struct Cell {
    /// Its own type.
    ty: Value,
    held: Intrinsic,
    /// The term that made it.
    made: Span,
}

/// One step.
pub struct Step<'a> {
    /// The part of the term that it rewrote.
    pub redex: Intrinsic,
    /// If that is a form, which of its steps this is.
    pub taken: Option<&'a rules::Step>,
    /// What the redex became.
    pub result: Result<Intrinsic, Halt>,
}

impl<'a> Stepper<'a> {
    /// Takes one step, unless the term is a value.
    pub fn step(&mut self) -> Option<Step<'a>> {
        self.find_redex()?;
        let (redex, mut taken) = (self.focus.clone(), None);
        let result = match redex.head() {
            _ if self.context.len() > limits::PENDING => Err(Halt::TooDeep),
            Head::Form(judgment) if !judgment.source.form().is_value() => {
                self.matching_step(&redex, judgment).and_then(|step| {
                    taken = Some(step);
                    self.spend(self.semantics.rules.rule(judgment.source.form()).fuel())?;
                    self.take(step, &redex, judgment)
                        .map_err(|halt| halt.within(&step.name))
                })
            }
            _ => self.contract(&redex),
        };
        if let Ok(term) = &result {
            self.focus = term.clone();
        }
        Some(Step {
            redex,
            taken,
            result,
        })
    }

    /// The steps that every language has. Each operand of the redex is a value.
    fn contract(&mut self, redex: &Intrinsic) -> Result<Intrinsic, Halt> {
        let (semantics, rules) = (self.semantics, self.semantics.rules);
        let (first, last) = (redex.subterms().first(), redex.subterms().last());
        let value =
            |cast: Cast, simple: &Intrinsic| rules.term(Head::Value(cast), [simple.clone()]);
        Ok(
            match (redex.head(), first.and_then(Intrinsic::as_value), last) {
                // u ⟶ u, now a value
                (Head::Form(judgment), ..) => {
                    self.spend(rules.rule(judgment.source.form()).fuel())?;
                    value(Cast::bare(judgment.ty.clone()), redex)
                }
                // ε₂ (ε₁ u :: S) ⟶ (ε₁ ∘ ε₂) u
                (Head::Cast(demanded), Some((carried, simple)), _) => {
                    if let (Some(first), Some(second)) = (&carried.by, &demanded.by) {
                        self.spend(semantics.operators.cost([
                            &first.left,
                            &first.right,
                            &second.left,
                            &second.right,
                        ]))?;
                    }
                    value(
                        semantics
                            .casts(demanded.origin)
                            .compose(carried.clone(), demanded.clone())?,
                        simple,
                    )
                }
                // prot L (ε u) ⟶ (ε ∨ L) u
                (Head::Mark(how, label), Some((carried, simple)), _) => value(
                    semantics
                        .casts(label.origin)
                        .mark(*how, carried.clone(), label)?,
                    simple,
                ),
                // under L v ⟶ v
                (Head::Under(_), _, Some(value)) => value.clone(),
                // under pc ∘ ε t ⟶ under L t
                (Head::CastPc(cast), _, Some(body)) => {
                    let pc = semantics
                        .casts(cast.origin)
                        .compose(self.pc().clone(), cast.clone())?;
                    rules.term(Head::Under(pc), [body.clone()])
                }
                // t with x = v ⟶ [v/x] t
                (Head::With(variables), _, Some(body)) => {
                    let mut values = redex.subterms()[..variables.len()].to_vec();
                    for (variable, value) in variables.iter().zip(redex.subterms()) {
                        values[variable.binder] = value.clone();
                    }
                    rules.substitute(body, &values)
                }
                // new v ⟶ #n
                (Head::New(ty, made), _, Some(held)) => {
                    self.spend(limits::CELL_FUEL)?;
                    self.store.push(Cell {
                        ty: ty.clone(),
                        held: held.clone(),
                        made: *made,
                    });
                    value(
                        Cast::bare(ty.clone()),
                        &rules.term(Head::Cell(self.store.len() - 1), []),
                    )
                }
                // read #n ⟶ v
                (Head::Read(cell), ..) => self.store[*cell].held.clone(),
                // write #n v then t ⟶ t
                (Head::Write(cell), _, Some(then)) => {
                    self.store[*cell].held = redex.subterms()[0].clone();
                    then.clone()
                }
                (Head::Error(_, name, span), ..) => {
                    return Err(Trap::Step {
                        name: name.clone(),
                        span: *span,
                    }
                    .into());
                }
                _ => {
                    return Err(Halt::ill_typed(
                        "a variable has no value".into(),
                        Span::default(),
                    ));
                }
            },
        )
    }

    /// Moves the focus to the next redex, unless the whole term is a value.
    fn find_redex(&mut self) -> Option<()> {
        loop {
            if self.focus.as_value().is_some() {
                let around = self.context.pop()?;
                if let Head::Under(_) = *around.head {
                    self.pcs.pop();
                }
                self.focus = self.semantics.rules.plug(&around, self.focus.clone());
            }
            let Some(hole) = self.next_operand() else {
                return Some(());
            };
            if let Head::Under(pc) = self.focus.head() {
                self.pcs.push(pc.clone());
            }
            let operand = self.focus.subterms()[hole].clone();
            let around = std::mem::replace(&mut self.focus, operand);
            self.context.push(around.without(hole));
        }
    }

    /// The first subterm of the focus that must be a value before it steps, and is none.
    fn next_operand(&self) -> Option<usize> {
        let is_open = |position: &usize| self.focus.subterms()[*position].as_value().is_none();
        match self.focus.head() {
            Head::Form(judgment) => self
                .semantics
                .rules
                .rule(judgment.source.form())
                .operands
                .iter()
                .copied()
                .find(is_open),
            Head::With(variables) => (0..variables.len()).find(is_open),
            Head::Cast(_) | Head::Mark(..) | Head::Under(_) | Head::New(..) | Head::Write(_) => {
                (0..1).find(is_open)
            }
            _ => None,
        }
    }

    /// The pc at the focus.
    fn pc(&self) -> &Cast {
        &self.pcs[self.pcs.len() - 1]
    }

    fn spend(&mut self, fuel: u64) -> Result<(), Halt> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or(Halt::OutOfFuel)?;
        match self.cancelled {
            Some(cancelled) if cancelled.load(Ordering::Relaxed) => Err(Halt::Cancelled),
            _ => Ok(()),
        }
    }

    /// Takes every step that is left, and gives the value.
    pub fn finish(&mut self) -> Result<Intrinsic, Halt> {
        while let Some(step) = self.step() {
            step.result?;
        }
        Ok(self.focus.clone())
    }
}

/// The values of some variables, and the store that they refer to.
#[derive(Clone, Default)]
pub struct State<'a> {
    variables: Vec<(Name, Type)>,
    values: Vec<Intrinsic>,
    store: Vec<Cell>,
    /// What ends a run once it is set.
    pub cancelled: Option<&'a AtomicBool>,
}

impl<'a> State<'a> {
    /// The type of each variable, the innermost last.
    pub fn variables(&self) -> &[(Name, Type)] {
        &self.variables
    }

    /// Runs a term that is typed under the variables, keeps its effects, and binds its value to a name.
    pub fn run(
        &mut self,
        semantics: Semantics<'a>,
        term: &Derivation,
        name: Option<&Name>,
        fuel: u64,
    ) -> Result<(), Halt> {
        let mut stepper = semantics.stepper(self, term, fuel)?;
        let value = stepper.finish()?;
        self.store = stepper.store;
        if let Some(name) = name {
            self.variables.push((name.clone(), term.ty()));
            self.values.push(value);
        }
        Ok(())
    }
}

impl<'a> Semantics<'a> {
    /// A stepper for a term that is typed under the variables of a state.
    pub fn stepper(
        self,
        state: &State<'a>,
        term: &Derivation,
        fuel: u64,
    ) -> Result<Stepper<'a>, Halt> {
        let variables = state
            .variables
            .iter()
            .map(|(name, ty)| (name.clone(), ty.into()));
        let open = self.elaborator(variables).term(term, None)?;
        Ok(Stepper {
            semantics: self,
            context: vec![],
            focus: self.rules.substitute(&open, &state.values),
            pcs: vec![self.casts(Span::default()).first_pc()],
            store: state.store.clone(),
            fuel,
            cancelled: state.cancelled,
        })
    }

    /// The value of a closed term's derivation.
    pub fn evaluate(self, term: &Derivation, fuel: u64) -> Result<Intrinsic, Halt> {
        self.stepper(&State::default(), term, fuel)?.finish()
    }

    /// Types and reduces a closed term.
    pub fn run(self, term: &Term, fuel: u64) -> Run {
        let derivation = match self.judge(term) {
            Ok(derivation) => derivation,
            Err(error) if error.is_limit() => return Run::Rejected(Refusal::TooLarge),
            Err(_) => return Run::Rejected(Refusal::IllTyped),
        };
        match self.evaluate(&derivation, fuel) {
            Ok(value) => {
                let evidence = value.as_value().and_then(|(cast, _)| {
                    cast.by.as_ref()?.project(|side| side.as_type().cloned())
                });
                let outcome = value.outcome();
                Run::Value(derivation.ty(), Observed { outcome, evidence })
            }
            Err(halt) => Run::Halted(derivation.ty(), halt),
        }
    }

    fn casts(&self, span: Span) -> Casts<'_, Plain<'a>> {
        Casts {
            operators: &self.operators,
            named: self.rules.named,
            span,
        }
    }

    /// A term under some casts, the innermost first.
    fn under(self, casts: impl IntoIterator<Item = Cast>, term: Intrinsic) -> Intrinsic {
        casts
            .into_iter()
            .fold(term, |term, cast| self.rules.term(Head::Cast(cast), [term]))
    }
}
