//! Plans: the right side of a step, with all of its evidence worked out.

use super::{
    Cell, Id, NodeId, Tables,
    compile::{Blanks, Filling, Kind, Known, Work},
    layout::{Path, Places},
    pending::Pending,
    proofs::Proof,
    seen::{Input, Seen},
};
use crate::{
    Halt, Operators,
    evidence::{Cast, Casts, Mark},
    redex::Redex,
    rules::{Action, Check, Hole, Meta, NewTerm, Piece, Rule, Step},
};
use agt_spec::{Context, Name, Span, Term, language::Arithmetic};
use std::{cell::RefCell, sync::Arc};

/// An operation on the stack, and what is then done to the evidence of the top value. The
/// instructions of a plan leave one value there, which is the step's result.
pub(super) struct Instruction {
    pub op: Op,
    /// Whether it ends its plan.
    pub is_last: bool,
    /// The position of its step among all those of the language, and the step's name.
    pub step: usize,
    pub name: Name,
    pub then: Vec<(Pending, Origin)>,
}

#[repr(u8)]
pub(super) enum Op {
    /// Pushes an operand.
    Operand(Path),
    /// Pushes a value that has nothing in it but an integer, or an integer for a new term.
    Literal {
        form: u32,
        instance: u32,
        word: Arithmetic<Path>,
    },
    /// Pushes a subterm for a new term, with its scope.
    Subterm(Site),
    /// Pops a value for each of a subterm's variables, and runs it. `order` has the place of each among those.
    Enter {
        site: Site,
        order: Box<[usize]>,
        pc: Option<(Proof, Origin)>,
    },
    /// Pops a value for each hole of a new term, and runs that.
    Build(Box<Built>),
    /// Pops a value into a new cell of an instance, and pushes that.
    New(u32),
    /// Pushes what a cell holds.
    Read(Path),
    /// Pops a value into a cell.
    Write(Path),
    Error,
}

/// Where a subterm is.
pub(super) struct Site {
    /// The value that has it, unless the redex does, and how much that holds on top of its scope.
    pub owner: Option<(Path, u32)>,
    pub slot: u32,
    pub binders: u32,
}

/// Where the origin of some evidence is found.
#[derive(Clone)]
pub(super) enum Origin {
    Redex,
    Pc,
    Operand(Path),
}

/// A new term, with all that decides its code.
pub(super) struct Built {
    /// The number of its plan, above its own in the step.
    number: u64,
    term: Term,
    pc: Id,
    fillings: Vec<Filling>,
    pub holes: Vec<(Name, Known)>,
}

/// The plan of a number, for the step at a position of a redex's rule, and all that it has read.
pub(super) fn make(
    work: &mut Work,
    position: usize,
    seen: Seen,
    number: u32,
) -> Result<(Vec<Instruction>, Vec<Input>), Halt> {
    let form = work.instances.all[seen.instance as usize].form;
    let rule = &work.machine.rules.rules[form as usize];
    let (step, span) = (&rule.steps[position], work.code.node(seen.node).span);
    let mut planner = Planner::new(work, rule, step, seen, number);
    if planner.plan().is_err() {
        // It is tried again, for an error that has real places.
        planner.work.used.steps.insert(step.number);
        let mut planner = Planner::new(work, rule, step, seen, number);
        (planner.has_places, planner.casts.span) = (true, span);
        let halt = planner.plan().err().unwrap_or(Halt::TooLarge);
        return Err(halt.within(&step.name));
    }
    if let Some(last) = planner.instructions.last_mut() {
        last.is_last = true;
    }
    Ok((planner.instructions, planner.inputs.into_inner()))
}

impl Work<'_> {
    /// The code of a new term, for a redex at a place.
    #[inline(always)]
    pub fn build(&mut self, built: &Built, span: Span) -> Result<NodeId, Halt> {
        // A meddler remembers by node, so all places share one: a program that was drawn has no others.
        let place = if self.machine.meddler.is_some() {
            Span::default()
        } else {
            span
        };
        let key = (built.number, place);
        if let Some(&node) = self.code.built.get(&key) {
            return Ok(node);
        }
        let node = self.compile_new(built, span)?;
        self.code.built.insert(key, node);
        Ok(node)
    }

    #[cold]
    fn compile_new(&mut self, built: &Built, span: Span) -> Result<NodeId, Halt> {
        let mut context = Context::default();
        built
            .holes
            .iter()
            .for_each(|(name, known)| context.push(name.clone(), known.clone()));
        let blanks = Blanks {
            fillings: &built.fillings,
            span: Some(span),
        };
        let Ok(node) = self.compile(&mut context, &built.term, built.pc, &blanks) else {
            let tables = self.machine.tables;
            let item = |filling: &Filling| {
                if let Filling::Item(item, _) = filling {
                    *item
                } else {
                    Id::NONE
                }
            };
            let term = built.term.fill(span, &mut |blank| {
                tables.value(&item(&built.fillings[blank])).into()
            });
            let names = built
                .holes
                .iter()
                .map(|(name, known)| (name.clone(), tables.value(&known.ty)));
            let judged =
                self.machine
                    .plain()
                    .judge_new_term(names, &term, &tables.value(&built.pc));
            return judged.and(Err(Halt::TooLarge));
        };
        match self.code.node(node).kind {
            Kind::Stuck(fault) => Err(self.code.faults[fault as usize].clone()),
            _ => Ok(node),
        }
    }
}

/// A plan that is being made.
struct Planner<'p, 'w> {
    work: &'p mut Work<'w>,
    casts: Casts<'w, Tables<'w>>,
    places: Places<'w>,
    rule: &'w Rule,
    step: &'w Step,
    seen: Seen<'p>,
    /// What has been read of the redex.
    inputs: RefCell<Vec<Input>>,
    /// Whether origins are real. Otherwise that of the nth input is the byte n, and the redex's is 0.
    has_places: bool,
    /// Whether a value's own type counts, and not only its evidence.
    reads_own_types: bool,
    /// The type of each new term so far, with its number in the step.
    types: Vec<(usize, Id)>,
    number: u32,
    instructions: Vec<Instruction>,
}

impl<'p, 'w> Planner<'p, 'w> {
    fn new(
        work: &'p mut Work<'w>,
        rule: &'w Rule,
        step: &'w Step,
        seen: Seen<'p>,
        number: u32,
    ) -> Planner<'p, 'w> {
        Planner {
            casts: work.machine.casts(Span::default()),
            places: Places {
                rules: work.machine.rules,
                layouts: work.layouts,
                pattern: &step.pattern,
            },
            work,
            rule,
            step,
            seen,
            inputs: RefCell::default(),
            has_places: false,
            reads_own_types: false,
            types: vec![],
            number,
            instructions: vec![],
        }
    }

    fn plan(&mut self) -> Result<(), Halt> {
        for check in self
            .rule
            .checks
            .iter()
            .filter(|_| self.casts.operators.is_gradual())
        {
            match check {
                Check::Premise { premise, whole } => self.recheck(self.rule, *premise, whole)?,
                Check::Monitor { name, label, cell } => {
                    let path = self.places.operand(&cell.place);
                    let number = self
                        .seen
                        .at(&path)
                        .cell()
                        .ok_or_else(|| Halt::no_cell(self.casts.span))?;
                    let (label, Cell { held, made }) =
                        (self.cast(label)?, &self.seen.store[number]);
                    let ty = self.work.instances.all[held.instance as usize].ty;
                    let held = self.read_cast(Input::Held(path), ty, held.origin);
                    self.casts.monitor(name, &label, &held, (number, *made))?;
                }
            }
        }
        self.action(&self.step.result)
    }

    fn action(&mut self, action: &Action) -> Result<(), Halt> {
        let op = match action {
            Action::Operand(operand) => Op::Operand(self.places.operand(&operand.place)),
            Action::Enter {
                subterm,
                arguments,
                pc,
            } => {
                let mut order = vec![0; arguments.len()];
                for (position, argument) in arguments.iter().enumerate() {
                    self.action(&argument.value)?;
                    order[argument.binder] = position;
                }
                let pc = pc.as_ref().map(|pc| self.cast(pc)).transpose()?;
                Op::Enter {
                    site: self.site(subterm),
                    order: order.into(),
                    pc: self.numbered(pc),
                }
            }
            Action::Build(new) => return self.new_term(new),
            Action::Cast(value, by, purpose) => {
                self.action(value)?;
                return self
                    .cast_when(purpose.when(), by)
                    .map(|cast| self.pending(None, cast));
            }
            Action::Prot(label, value) => {
                self.action(value)?;
                return self
                    .cast(label)
                    .map(|label| self.pending(Some(Mark::Join), Some(label)));
            }
            Action::New(ty, value) => {
                self.action(value)?;
                let ty = self.item(ty)?;
                Op::New(self.work.instances.of_cells(ty))
            }
            Action::Read(cell) => Op::Read(self.places.operand(&cell.place)),
            Action::Write(cell, value, then) => {
                self.action(value)?;
                self.push(Op::Write(self.places.operand(&cell.place)));
                return self.action(then);
            }
            Action::Error(_) => Op::Error,
        };
        self.push(op);
        Ok(())
    }

    fn new_term(&mut self, new: &NewTerm) -> Result<(), Halt> {
        let (first, mut holes, mut fillings) = (self.instructions.len(), vec![], vec![]);
        for (name, hole) in &new.holes {
            let (ty, insertion) = match hole {
                Hole::Integer(arithmetic) => {
                    let word = arithmetic.map(&|place| self.places.integer(place));
                    self.push(Op::Literal {
                        form: u32::MAX,
                        instance: self.seen.instance,
                        word,
                    });
                    (Id::NONE, None)
                }
                Hole::Value(value, ty) => (self.action(value).and_then(|()| self.item(ty))?, None),
                Hole::Subterm(inserted) => {
                    self.push(Op::Subterm(self.site(&inserted.subterm)));
                    self.reads_own_types = true;
                    let insertion = self.insertion(inserted)?;
                    (insertion.ty, Some(Arc::new(insertion)))
                }
            };
            holes.push((name.clone(), Known { ty, insertion }));
        }
        for blank in &new.blanks {
            let (item, label) = (
                self.item(&blank.value)?,
                blank
                    .label
                    .as_ref()
                    .map(|label| self.cast(label))
                    .transpose()?,
            );
            fillings.push(Filling::Item(
                item,
                self.work.proofs.number(label.and_then(|label| label.by)),
            ));
        }
        let pc = self.work.instances.all[self.seen.instance as usize].metas[0];
        let built = Built {
            number: u64::from(self.number) << 32 | new.number as u64,
            term: new.term.clone(),
            pc,
            fillings,
            holes,
        };
        let node = self
            .work
            .compile_new(&built, self.work.code.node(self.seen.node).span)?;
        let node = *self.work.code.node(node);
        self.types.push((new.number, node.ty));
        // A literal needs no code, and a computed one no scope for its integer.
        match (node.kind, &mut self.instructions[first..]) {
            (
                Kind::Literal {
                    form,
                    instance,
                    word,
                },
                [],
            ) => self.push(Op::Literal {
                form,
                instance,
                word: Arithmetic::Literal(word),
            }),
            (
                Kind::Form {
                    form: own,
                    instance: typed,
                    ..
                },
                [
                    Instruction {
                        op: Op::Literal { form, instance, .. },
                        ..
                    },
                ],
            ) if new.term.form().is_integer() => {
                (*form, *instance) = (own, typed);
            }
            _ => self.push(Op::Build(built.into())),
        }
        Ok(())
    }

    fn site(&self, subterm: &Piece) -> Site {
        let (form, part) = self.places.subterm(&subterm.place);
        let layout = &self.work.layouts[form.index()];
        Site {
            owner: self
                .places
                .value(&subterm.place.owner)
                .map(|path| (path, layout.held)),
            slot: layout.slot(part) as u32,
            binders: self.work.machine.rules.rule(form).subterms[subterm.place.position]
                .binders
                .len() as u32,
        }
    }

    fn push(&mut self, op: Op) {
        self.instructions.push(Instruction {
            op,
            is_last: false,
            step: self.step.number,
            name: self.step.name.clone(),
            then: vec![],
        });
    }

    fn pending(&mut self, mark: Option<Mark>, cast: Option<Cast<Id>>) {
        if let (Some((by, origin)), Some(last)) =
            (self.numbered(cast), self.instructions.last_mut())
        {
            last.then.push((Pending { mark, by }, origin));
        }
    }

    /// The evidence of a cast, if it has any, and where its origin is found.
    fn numbered(&mut self, cast: Option<Cast<Id>>) -> Option<(Proof, Origin)> {
        let Cast { by, origin, .. } = cast.filter(|cast| cast.by.is_some())?;
        let input = (origin.start as usize)
            .checked_sub(1)
            .and_then(|input| self.inputs.get_mut().get(input));
        let origin = match input {
            Some(Input::Pc) => Origin::Pc,
            Some(Input::Evidence(path)) => Origin::Operand(path.clone()),
            _ => Origin::Redex,
        };
        Some((self.work.proofs.number(by), origin))
    }

    /// Notes that an input is read, and gives its number, from 1.
    fn note(&self, input: Input) -> usize {
        let mut inputs = self.inputs.borrow_mut();
        inputs
            .iter()
            .position(|own| *own == input)
            .map(|own| own + 1)
            .unwrap_or_else(|| {
                inputs.push(input);
                inputs.len()
            })
    }

    /// The cast of some evidence that is read, to a type or a label.
    fn read_cast(&self, input: Input, to: Id, origin: Span) -> Cast<Id> {
        let (by, number) = (
            self.work.proofs.evidence(Proof(self.seen.read(&input))),
            self.note(input),
        );
        let origin = if self.has_places {
            origin
        } else {
            Span::new(number, number)
        };
        Cast {
            by,
            from: to,
            to,
            origin,
        }
    }

    /// The instance of the rule that typed an operand's value.
    fn instance_of(&self, operand: &Piece) -> &super::instances::Instance {
        let input = Input::Instance(self.places.operand(&operand.place));
        let instance = self.seen.read(&input);
        self.note(input);
        &self.work.instances.all[instance as usize]
    }
}

impl<'w> Redex<Tables<'w>> for Planner<'_, 'w> {
    fn casts(&self) -> &Casts<'_, Tables<'w>> {
        &self.casts
    }

    fn meta(&self, meta: &Meta) -> Id {
        self.work.instances.all[self.seen.instance as usize].metas[meta.slot]
    }

    fn own(&self, operand: &Piece, meta: &Meta) -> Id {
        self.instance_of(operand)
            .metas
            .get(meta.slot)
            .copied()
            .unwrap_or(Id::NONE)
    }

    /// A cast's first type decides only whether it is `I(S)`, so elsewhere its second stands in.
    fn cast_of(&self, operand: &Piece) -> Cast<Id> {
        let (path, metas) = (
            self.places.operand(&operand.place),
            &self.work.instances.all[self.seen.instance as usize].metas,
        );
        let seen = operand.place.owner.is_empty().then(|| {
            self.casts
                .operators
                .typed(&self.rule.subterms[operand.place.position].seen, metas)
        });
        let (to, origin) = (
            seen.flatten()
                .unwrap_or_else(|| self.instance_of(operand).ty),
            self.seen.at(&path).origin,
        );
        let cast = self.read_cast(Input::Evidence(path), to, origin);
        match self.reads_own_types {
            true => Cast {
                from: self.instance_of(operand).ty,
                ..cast
            },
            false => cast,
        }
    }

    fn pc(&self) -> Cast<Id> {
        self.read_cast(Input::Pc, self.meta(&self.rule.metas[0]), self.seen.pc.1)
    }

    fn type_of(&self, number: usize) -> Option<Id> {
        self.types
            .iter()
            .find(|(own, _)| *own == number)
            .map(|(_, ty)| *ty)
    }
}
