//! Typing rules as an automaton that is built as programs ask for it.
//!
//! A rule reads its pc, its annotations and the types of its subterms one by one. Each state is the
//! rule with what it has read so far, and the last is an *instance* of the rule, with its casts.
//! So a rule is applied once to the same types, and a look-up does for it from then on.

use super::{
    Id, Interpreter,
    proofs::{Proof, Proofs},
    tables::Ids,
};
use crate::{
    Halt, Inside, Operators, Refusal,
    operators::LOOKS,
    rules::{Asks, Gradual, Rule, Subterm},
};
use agt_spec::{Span, limits};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

#[derive(Default)]
pub(super) struct Instances {
    /// The first state of each form is at its index.
    states: Vec<State>,
    next: FxHashMap<(u32, Id), Arrival>,
    /// For each form, the latest pc that it has read, and where that led.
    latest: Vec<Option<(Id, Arrival)>>,
    pub all: Vec<Instance>,
    /// The instance that stands for the cells of each type.
    cells: FxHashMap<Id, u32>,
}

struct State {
    wants: Wants,
    /// The types of the variables that are bound in the subterm that it wants.
    binders: Ids,
    /// The value of each metavariable so far.
    metas: SmallVec<[Id; 8]>,
}

/// A state, with all that is usually needed of it.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    pub state: u32,
    /// Compound types that were looked through on the way from the state before.
    pub looks: u32,
    pub wants: Wants,
}

/// What a state reads next.
#[derive(Clone, Copy)]
pub(super) enum Wants {
    Pc,
    /// The type or the label at a part.
    Annotation(u16),
    /// The type of a subterm, under a pc.
    Subterm {
        premise: u16,
        position: u16,
        pc: Id,
    },
    /// Nothing, since it is an instance.
    Done(Typing),
    /// Nothing, since a premise has failed.
    Failed,
}

/// An instance's number and type, and the position of that type's constructor in the vocabulary.
#[derive(Clone, Copy)]
pub(super) struct Typing {
    pub instance: u32,
    pub ty: Id,
    pub head: u16,
}

/// A rule with a value for each of its metavariables.
pub(super) struct Instance {
    /// The index of its form. That of a cell is none.
    pub form: u32,
    pub ty: Id,
    pub metas: SmallVec<[Id; 8]>,
    /// What it does with each subterm.
    pub uses: SmallVec<[Use; 3]>,
    /// `I(S)` of its type, once that has been needed.
    pub identity: Proof,
}

/// The casts of one subterm.
#[derive(Clone)]
pub(super) struct Use {
    pub cast: Proof,
    /// Whether that is `I(S)`.
    pub is_idle: bool,
    pub pc: Proof,
    /// Why one of them is undefined, if it is.
    pub stuck: Option<Box<Halt>>,
}

impl Instances {
    pub fn new(rules: &Gradual) -> Instances {
        let first = |rule: &Rule| State {
            wants: Wants::Pc,
            binders: Ids::new(),
            metas: smallvec::smallvec![Id::NONE; rule.metas.len()],
        };
        Instances {
            states: rules.rules.iter().map(first).collect(),
            latest: vec![None; rules.rules.len()],
            ..Instances::default()
        }
    }

    pub fn size(&self) -> usize {
        self.next.len()
    }

    /// The types of the variables in the subterm that a state wants.
    pub fn binders(&self, state: u32) -> &[Id] {
        &self.states[state as usize].binders
    }

    /// Where a state leads once it has read what it wants, if that is known.
    #[inline(always)]
    pub fn known(&mut self, state: u32, input: Id) -> Option<Arrival> {
        let Some(latest) = self.latest.get_mut(state as usize) else {
            return self.next.get(&(state, input)).copied();
        };
        if latest.is_none_or(|(pc, _)| pc != input) {
            *latest = Some((input, *self.next.get(&(state, input))?));
        }
        latest.map(|(_, arrival)| arrival)
    }

    /// The same, worked out. It fails if that takes more than `allowed` looks.
    #[cold]
    pub fn after(
        &mut self,
        machine: Interpreter,
        proofs: &mut Proofs,
        rule: &Rule,
        (state, input): (u32, Id),
        allowed: usize,
    ) -> Result<Arrival, Refusal> {
        let State { wants, metas, .. } = &self.states[state as usize];
        let mut reading = Reading {
            machine,
            rule,
            metas: metas.clone(),
            binders: Ids::new(),
            looks: 0,
            allowed,
        };
        let wants = match reading.read(*wants, input)? {
            Some(wants) => wants,
            None => reading.instance(proofs)?.map_or(Wants::Failed, |instance| {
                let typing = Typing {
                    instance: self.all.len() as u32,
                    ty: instance.ty,
                    head: machine.tables.head(instance.ty) as u16,
                };
                self.all.push(instance);
                Wants::Done(typing)
            }),
        };
        let arrival = Arrival {
            state: self.states.len() as u32,
            looks: reading.looks as u32,
            wants,
        };
        if !matches!(wants, Wants::Done(_) | Wants::Failed) {
            self.states.push(State {
                wants,
                binders: reading.binders,
                metas: reading.metas,
            });
        }
        self.next.insert((state, input), arrival);
        Ok(arrival)
    }

    /// What stands for the instance of a cell, which has a type but no form.
    pub fn of_cells(&mut self, ty: Id) -> u32 {
        *self.cells.entry(ty).or_insert_with(|| {
            let (metas, uses) = Default::default();
            self.all.push(Instance {
                form: u32::MAX,
                ty,
                metas,
                uses,
                identity: Proof::NONE,
            });
            self.all.len() as u32 - 1
        })
    }
}

/// A rule on its way from one state to the next.
struct Reading<'a> {
    machine: Interpreter<'a>,
    rule: &'a Rule,
    metas: SmallVec<[Id; 8]>,
    binders: Ids,
    looks: usize,
    allowed: usize,
}

impl Reading<'_> {
    /// Takes an input, and goes on to what is wanted next, if anything is.
    fn read(&mut self, wants: Wants, input: Id) -> Result<Option<Wants>, Refusal> {
        let (tables, rule) = (self.machine.tables, self.rule);
        let mut next = (0, 0);
        match wants {
            Wants::Annotation(part) => {
                let part = usize::from(part);
                let is_static = || {
                    tables.value(&input).as_type().map_or_else(
                        || tables.label(&input).known().is_some(),
                        |ty| ty.is_static(),
                    )
                };
                if input != Id::NONE && !tables.is_gradual() && !is_static() {
                    return Ok(Some(Wants::Failed));
                }
                rule.annotations[part]
                    .iter()
                    .for_each(|meta| self.metas[meta.slot] = input);
                next.0 = part + 1;
            }
            Wants::Subterm {
                premise, position, ..
            } => {
                if !tables.accepts(
                    &rule.subterms[usize::from(position)],
                    &input,
                    &mut self.metas,
                ) {
                    return Ok(Some(Wants::Failed));
                }
                next = (rule.annotations.len(), usize::from(premise) + 1);
            }
            _ => self.metas[0] = input,
        }
        let (part, premise) = next;
        match (part..rule.annotations.len()).find(|&part| rule.annotations[part].is_some()) {
            Some(part) => Ok(Some(Wants::Annotation(part as u16))),
            None => self.premises(premise),
        }
    }

    /// Checks the premises from one on, up to the next that types a subterm.
    fn premises(&mut self, first: usize) -> Result<Option<Wants>, Refusal> {
        let (tables, rule) = (self.machine.tables, self.rule);
        for (premise, own) in rule.premises.iter().enumerate().skip(first) {
            if let Asks::Types(position) = own.asks {
                let Some(Inside { variables, pc }) =
                    tables.inside(&rule.subterms[position], &self.metas)
                else {
                    return Ok(Some(Wants::Failed));
                };
                let (premise, position) = (premise as u16, position as u16);
                self.binders = variables;
                return Ok(Some(Wants::Subterm {
                    premise,
                    position,
                    pc,
                }));
            }
            self.look(tables.looks(own, &self.metas))?;
            if !tables
                .satisfies(own, &mut self.metas)
                .map_err(|_| Refusal::TooLarge)?
            {
                return Ok(Some(Wants::Failed));
            }
        }
        Ok(None)
    }

    fn look(&mut self, compounds: usize) -> Result<(), Refusal> {
        self.looks = self.looks.saturating_add(compounds);
        (self.looks <= self.allowed.min(LOOKS))
            .then_some(())
            .ok_or(Refusal::TooLarge)
    }

    /// The instance, unless its type is undefined.
    fn instance(&mut self, proofs: &mut Proofs) -> Result<Option<Instance>, Refusal> {
        let (tables, rule) = (self.machine.tables, self.rule);
        let Some(ty) = tables.typed(&rule.conclusion, &self.metas) else {
            return Ok(None);
        };
        (tables.compounds(&ty) <= limits::COMPARED)
            .then_some(())
            .ok_or(Refusal::TooLarge)?;
        let mut uses = SmallVec::<[Use; 3]>::new();
        for subterm in rule.subterms.iter().filter(|_| rule.abbreviation.is_none()) {
            uses.push(self.use_of(subterm, proofs)?);
        }
        Ok(Some(Instance {
            form: rule.form.index() as u32,
            ty,
            metas: self.metas.clone(),
            identity: Proof::NONE,
            uses,
        }))
    }

    fn use_of(&mut self, subterm: &Subterm, proofs: &mut Proofs) -> Result<Use, Refusal> {
        let (machine, tables) = (self.machine, self.machine.tables);
        let casts = machine.casts(Span::default());
        let typed = |formula| tables.typed(formula, &self.metas).unwrap_or(Id::NONE);
        let (from, to) = (typed(&subterm.ty), typed(&subterm.seen));
        let pc = subterm
            .pc
            .as_ref()
            .filter(|_| subterm.casts_pc)
            .map(|pc| casts.interior(self.metas[0], typed(pc)));
        self.look(
            subterm
                .evidence
                .map_or(0, |_| tables.looks_for_evidence(&from)),
        )?;
        let cast = subterm
            .evidence
            .and_then(|when| casts.interior_when(when, from, to).transpose());
        let mut stuck = None;
        let [cast, pc] = [cast, pc].map(|found| match found.transpose() {
            Ok(cast) => proofs.number(cast.and_then(|cast| cast.by)),
            Err(halt) => (Proof::NONE, stuck = Some(halt.into())).0,
        });
        Ok(Use {
            cast,
            is_idle: from == to,
            pc,
            stuck,
        })
    }
}
