//! The way from a redex to its plan.
//!
//! Which step is taken, and what its evidence is, depend on the instance of the rule and on a few
//! things that are read of the redex, such as the pc. Each instance has a tree that asks for those
//! one by one, and grows a branch whenever a redex gives new answers.

use super::{
    Stop, Value,
    compile::Work,
    layout::Integers,
    plan::{self, Instruction},
    proofs::Proof,
    seen::{Input, Seen},
};
use crate::{Halt, failure::Stuck};
use rustc_hash::FxHashMap;

/// What a tree asks.
enum Question {
    Read(Input),
    /// Whether a step's conditions on integers hold.
    Holds(Box<Integers>),
}

/// Where an answer leads.
#[derive(Clone, Copy)]
pub(super) enum Branch {
    Unknown,
    Ask(u32),
    /// To the plan that begins at an instruction.
    Follow(u32),
}

/// One node of a tree.
struct Decision {
    question: Question,
    /// Two of the answers, and where they lead. They save most look-ups.
    latest: [(u32, Branch); 2],
}

/// What most trees ask: the pc, and the instance and the evidence of the first and the last held value.
#[derive(Clone, Copy, PartialEq)]
struct Glance {
    first: u64,
    last: u64,
    pc: Proof,
}

/// The start of one instance's tree.
#[derive(Clone, Copy)]
struct Root {
    /// Two recent glances, and how far into the tree each leads.
    shortcuts: [(Glance, Branch); 2],
    branch: Branch,
}

/// The plans, and the trees that lead to them.
#[derive(Default)]
pub(super) struct Plans {
    /// That of each instance, as far as they have taken steps.
    roots: Vec<Root>,
    decisions: Vec<Decision>,
    branches: FxHashMap<(u32, u32), Branch>,
    /// Those of each plan, one after another.
    pub instructions: Vec<Instruction>,
}

impl Seen<'_> {
    /// Whether a glance answers a question.
    fn glances_at(&self, question: &Question) -> bool {
        match question {
            Question::Read(Input::Form(path) | Input::Evidence(path) | Input::Instance(path)) => {
                path.own_slot()
                    .is_some_and(|slot| slot == 0 || slot + 1 == self.held.len())
            }
            Question::Read(input) => *input == Input::Pc,
            Question::Holds(_) => false,
        }
    }

    #[inline(always)]
    fn answer(&self, question: &Question) -> u32 {
        match question {
            Question::Read(input) => self.read(input),
            Question::Holds(integers) => integers.hold(self.held, self.heap).map_or(2, u32::from),
        }
    }
}

impl Glance {
    #[inline(always)]
    fn at(held: &[Value], pc: Proof) -> Glance {
        let both = |value: &Value| u64::from(value.instance) << 32 | u64::from(value.evidence.0);
        Glance {
            first: held.first().map_or(0, both),
            last: held.last().map_or(0, both),
            pc,
        }
    }
}

impl Root {
    /// One with no shortcut yet.
    fn at(branch: Branch) -> Root {
        Root {
            shortcuts: [(Glance::at(&[], Proof::NONE), Branch::Unknown); 2],
            branch,
        }
    }
}

impl Plans {
    pub fn size(&self) -> usize {
        self.decisions.len() + 2 * self.instructions.len()
    }

    /// How far into an instance's tree a glance at a redex is known to lead.
    #[inline(always)]
    pub fn at_a_glance(&self, instance: u32, held: &[Value], pc: Proof) -> Branch {
        let glance = Glance::at(held, pc);
        match self
            .roots
            .get(instance as usize)
            .map(|root| &root.shortcuts)
        {
            Some([(own, branch), _]) if *own == glance => *branch,
            Some([_, (own, branch)]) if *own == glance => *branch,
            _ => Branch::Unknown,
        }
    }

    /// Where a redex's plan begins, from some branch on or else from the root.
    #[inline(never)]
    pub fn find(
        &mut self,
        work: &mut Work,
        seen: &Seen,
        mut branch: Branch,
    ) -> Result<u32, Box<Stop>> {
        if let Branch::Unknown = branch {
            branch = self.shortcut(seen).unwrap_or(Branch::Unknown);
        }
        loop {
            match branch {
                Branch::Follow(first) => return Ok(first),
                Branch::Ask(here) => branch = self.ask(here, seen).unwrap_or(Branch::Unknown),
                Branch::Unknown => return Ok(self.add(work, *seen)?),
            }
        }
    }

    #[inline(always)]
    fn ask(&mut self, here: u32, seen: &Seen) -> Option<Branch> {
        let Decision { question, latest } = &mut self.decisions[here as usize];
        let answer = seen.answer(question);
        match *latest {
            [(own, branch), _] if own == answer => Some(branch),
            [_, (own, branch)] if own == answer => Some(branch),
            [first, _] => {
                let found = *self.branches.get(&(here, answer))?;
                *latest = [(answer, found), first];
                Some(found)
            }
        }
    }

    /// Goes as far into a tree as a glance leads, and remembers that.
    fn shortcut(&mut self, seen: &Seen) -> Option<Branch> {
        let mut branch = self.roots.get(seen.instance as usize)?.branch;
        while let Branch::Ask(here) = branch
            && seen.glances_at(&self.decisions[here as usize].question)
        {
            branch = self.ask(here, seen)?;
        }
        let shortcuts = &mut self.roots[seen.instance as usize].shortcuts;
        *shortcuts = [(Glance::at(seen.held, seen.pc.0), branch), shortcuts[0]];
        Some(branch)
    }

    /// Makes a redex's plan, and the way to it. What fails is not remembered.
    #[cold]
    fn add(&mut self, work: &mut Work, seen: Seen) -> Result<u32, Halt> {
        let (step, mut questions) = matching_step(work, seen)?;
        let number = self.instructions.len() as u32;
        let (instructions, inputs) = plan::make(work, step, seen, number)?;
        self.instructions.extend(instructions);
        questions.extend(inputs.into_iter().map(Question::Read));

        self.roots
            .resize(work.instances.all.len(), Root::at(Branch::Unknown));
        let root = &mut self.roots[seen.instance as usize];
        let (mut known, mut from) = (root.branch, None);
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
            None => *root = Root::at(branch),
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
                asked.push(Question::Read(Input::Form(path.clone())));
            }
            if seen.at(path).form != *form {
                continue 'steps;
            }
        }
        if !left.integers.is_empty() {
            asked.push(Question::Holds(left.integers.clone().into()));
        }
        let holds = left.integers.hold(seen.held, seen.heap);
        let name = &work.machine.rules.rules[form].steps[position].name;
        if holds.map_err(|why| Halt::no_integer(why, span).within(name))? {
            return Ok((position, asked));
        }
    }
    let rule = &work.machine.rules.rules[form];
    let operands = seen.held[..rule.operands.len()].iter();
    let outcomes = operands.map(|value| work.machine.outcome(value)).collect();
    Err(Halt::stuck(Stuck::NoStep(rule.form.name(), outcomes), span))
}
