//! The way from a redex to its plan.
//!
//! Which step is taken, and what its evidence is, depend on the instance of the rule and on a few
//! things that are read of the redex, such as the pc. Each instance has a tree that asks for those
//! one by one, and grows a branch whenever a redex gives new answers.

use super::{
    Cell, NodeId, Value,
    cache::Proof,
    compile::Work,
    heap::Heap,
    layout::{Integers, Path},
    plan::{self, Plan},
};
use crate::language::{Halt, failure::Stuck};
use agt_spec::Span;
use rustc_hash::FxHashMap;

/// Something that a step reads of its redex.
#[derive(Clone, PartialEq)]
pub(super) enum Input {
    Form(Path),
    Evidence(Path),
    Instance(Path),
    /// The evidence of what a cell holds.
    Held(Path),
    Pc,
}

/// A redex, as a step reads it.
#[derive(Clone, Copy)]
pub(super) struct Seen<'s> {
    pub instance: u32,
    pub node: NodeId,
    pub held: &'s [Value],
    pub pc: &'s (Proof, Span),
    pub heap: &'s Heap,
    pub store: &'s [Cell],
}

/// What a tree asks.
enum Question {
    /// The commonest inputs: the form, or else the evidence, of what the redex holds at a slot.
    Held {
        slot: u32,
        is_form: bool,
    },
    Read(Box<Input>),
    /// Whether a step's conditions on integers hold.
    Holds(Box<Integers>),
}

/// Where an answer leads.
#[derive(Clone, Copy)]
pub(super) enum Branch {
    Unknown,
    Ask(u32),
    Follow(u32),
}

/// One node of a tree.
struct Decision {
    question: Question,
    /// Two of the answers, and where they lead. They save most look-ups.
    latest: [(u32, Branch); 2],
}

/// The plans, and the trees that lead to them.
#[derive(Default)]
pub(super) struct Plans {
    decisions: Vec<Decision>,
    branches: FxHashMap<(u32, u32), Branch>,
    pub all: Vec<Plan>,
}

impl<'s> Seen<'s> {
    #[inline(always)]
    pub fn at(&self, path: &Path) -> &'s Value {
        path.follow(self.held, self.heap)
    }

    #[inline(always)]
    pub fn read(&self, input: &Input) -> u32 {
        match input {
            Input::Form(path) => self.at(path).form,
            Input::Evidence(path) => self.at(path).evidence.0,
            Input::Instance(path) => self.at(path).instance,
            Input::Held(path) => {
                let cell = self.at(path).cell().map(|number| &self.store[number]);
                cell.map_or(Proof::NONE, |cell| cell.held.evidence).0
            }
            Input::Pc => self.pc.0.0,
        }
    }

    #[inline(always)]
    fn answer(&self, question: &Question) -> u32 {
        match question {
            Question::Held { slot, is_form } => {
                let value = &self.held[*slot as usize];
                if *is_form {
                    value.form
                } else {
                    value.evidence.0
                }
            }
            Question::Read(input) => self.read(input),
            Question::Holds(integers) => integers.hold(self.held, self.heap).map_or(2, u32::from),
        }
    }
}

impl From<Input> for Question {
    fn from(input: Input) -> Question {
        if let Input::Form(path) | Input::Evidence(path) = &input
            && let Some(slot) = path.own_slot()
        {
            let is_form = matches!(input, Input::Form(_));
            return Question::Held { slot, is_form };
        }
        Question::Read(input.into())
    }
}

impl Plans {
    pub fn size(&self) -> usize {
        self.decisions.len() + 4 * self.all.len()
    }

    /// The number of a redex's plan, if one like it has been seen.
    #[inline(always)]
    pub fn find(&mut self, mut branch: Branch, seen: Seen) -> Option<u32> {
        loop {
            let here = match branch {
                Branch::Follow(plan) => return Some(plan),
                Branch::Ask(here) => here,
                Branch::Unknown => return None,
            };
            let Decision { question, latest } = &mut self.decisions[here as usize];
            let answer = seen.answer(question);
            branch = if answer == latest[0].0 {
                latest[0].1
            } else if answer == latest[1].0 {
                latest[1].1
            } else {
                let found = *self.branches.get(&(here, answer))?;
                *latest = [(answer, found), latest[0]];
                found
            };
        }
    }

    /// Makes a redex's plan, and the way to it. What fails is not remembered.
    #[cold]
    pub fn add(&mut self, work: &mut Work, seen: Seen) -> Result<u32, Halt> {
        let (step, mut questions) = matching_step(work, seen)?;
        let number = self.all.len() as u32;
        let (plan, inputs) = plan::make(work, step, seen, number)?;
        self.all.push(plan);
        questions.extend(inputs.into_iter().map(Question::from));

        let root = &mut work.instances.all[seen.instance as usize].plans;
        let (mut known, mut from) = (*root, None);
        let mut questions = questions.into_iter().peekable();
        while let (Branch::Ask(here), Some(question)) = (known, questions.peek()) {
            let key = (here, seen.answer(question));
            known = self.branches.get(&key).copied().unwrap_or(Branch::Unknown);
            from = Some(key);
            questions.next();
        }
        let mut branch = Branch::Follow(number);
        for question in questions.rev() {
            let (here, answer) = (self.decisions.len() as u32, seen.answer(&question));
            self.branches.insert((here, answer), branch);
            let latest = [(answer, branch); 2];
            self.decisions.push(Decision { question, latest });
            branch = Branch::Ask(here);
        }
        match from {
            Some(key) => _ = self.branches.insert(key, branch),
            None => *root = branch,
        }
        Ok(number)
    }
}

/// The position of the first step that matches, and what was asked to find it.
fn matching_step(work: &Work, seen: Seen) -> Result<(usize, Vec<Question>), Halt> {
    let form = work.instances.all[seen.instance as usize].form as usize;
    let (mut asked, mut paths, span) = (vec![], vec![], work.code.node(seen.node).span);
    'steps: for (position, left) in work.layouts[form].steps.iter().enumerate() {
        for (path, form) in &left.forms {
            if !paths.contains(&path) {
                paths.push(path);
                asked.push(Input::Form(path.clone()).into());
            }
            if seen.at(path).form != *form {
                continue 'steps;
            }
        }
        if !left.integers.is_empty() {
            asked.push(Question::Holds(left.integers.clone().into()));
        }
        let holds = left.integers.hold(seen.held, seen.heap);
        if holds.map_err(|why| Halt::no_integer(why, span))? {
            return Ok((position, asked));
        }
    }
    let rule = &work.machine.rules.rules[form];
    let operands = seen.held[..rule.operands.len()].iter();
    let outcomes = operands.map(|value| work.machine.outcome(value)).collect();
    Err(Halt::stuck(Stuck::NoStep(rule.form.name(), outcomes), span))
}
