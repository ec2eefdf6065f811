//! The derived operators on arguments that have the unknown type, whose γ is infinite.
//!
//! Each `?` is a variable, and the operator's definition is a list of goals on those. Clauses are
//! unfolded for as long as the shapes decide. What is left falls into problems that share no
//! variable, and each is solved alone by trying every constructor for one of its variables. A
//! problem that comes back, as `subtype(?, ?)` does, is solved as a least fixed point. Since α acts
//! on each place by itself, it is enough to keep α of each variable, and the result is exact.

mod step;

use crate::{
    Derived, plain,
    symbolic::{Choices, Domain, Goal, Open, Question, independent},
};
use agt_spec::{
    Error, Grad, Result, Value, deep,
    rules::{Machine, Operator, Sort},
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use step::Step;

/// Goals and nodes that one result may take, however small its arguments are, and however large.
const WORK: [usize; 2] = [2_000_000, 200_000_000];

/// Problems that are remembered from one result to the next.
const REMEMBERED: usize = 1 << 16;

/// Goals that share variables, which are numbered in the order in which they occur.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Problem {
    domains: Vec<Domain>,
    goals: Vec<Goal>,
}

/// α of each of some values over all solutions, unless there is none.
type Answer = Option<Vec<Value>>;

/// The work ran out.
struct Unsettled;

/// What is known of a problem that may depend on itself.
#[derive(Default)]
struct Estimate {
    answer: Answer,
    is_of_this_round: bool,
}

/// One thread's solver.
pub(crate) struct Unknowns<'a> {
    derived: &'a Derived,
    machine: Machine<'a>,
    settled: RefCell<FxHashMap<Problem, Answer>>,
    estimates: RefCell<FxHashMap<Problem, Estimate>>,
    /// Whether this round has used an estimate, and whether it has changed one.
    has_guessed: Cell<bool>,
    has_grown: Cell<bool>,
    work: Cell<usize>,
}

impl<'a> Unknowns<'a> {
    pub fn new(derived: &'a Derived) -> Unknowns<'a> {
        let machine = Machine::new(derived.rules(), derived.lattice());
        Unknowns {
            derived,
            machine,
            settled: RefCell::default(),
            estimates: RefCell::default(),
            has_guessed: false.into(),
            has_grown: false.into(),
            work: 0.into(),
        }
    }

    /// Applies any operator but precision.
    pub fn apply(&self, op: &Operator, args: &[Value]) -> Result<Option<Value>> {
        let mut choices = Choices::new(self.derived, &self.machine, vec![]);
        let sides = args
            .iter()
            .flat_map(Value::parts)
            .map(|side| choices.opened(side))
            .collect_vec();
        let Question { goals, outputs } = choices.question(op.lifting, sides);
        let compounds = args
            .iter()
            .flat_map(Value::parts)
            .filter_map(|side| Some(side.clone().into_type()?.compounds()))
            .fold(0, usize::saturating_add);
        self.work.set(
            compounds
                .saturating_pow(2)
                .saturating_mul(100)
                .clamp(WORK[0], WORK[1]),
        );
        let answer = self.fixed_point(&choices, &goals, &outputs).map_err(|Unsettled| {
            let args = self.derived.lattice().brief(args);
            Error::new(format!("`{}` cannot be settled on {args}", op.name)).note("opening `?` as its clauses ask leads to ever larger problems, or to too many labels")
        })?;
        Ok(match (&op.result, answer) {
            (Sort::Truth, answer) => Some(answer.is_some().into()),
            (Sort::Evidence(_), answer) => answer.map(Value::Evidence),
            (_, answer) => answer.and_then(|mut values| values.pop()),
        })
    }

    /// Solves some goals again and again, until no estimate changes.
    fn fixed_point(
        &self,
        choices: &Choices,
        goals: &[Goal],
        outputs: &[Open],
    ) -> Result<Answer, Unsettled> {
        self.estimates.borrow_mut().clear();
        loop {
            self.has_guessed.set(false);
            self.has_grown.set(false);
            let answer = self.solve(choices.clone(), goals.into(), outputs)?;
            if !(self.has_guessed.get() && self.has_grown.get()) {
                let mut settled = self.settled.borrow_mut();
                if settled.len() > REMEMBERED {
                    settled.clear();
                }
                let current = self
                    .estimates
                    .take()
                    .into_iter()
                    .filter(|(_, estimate)| estimate.is_of_this_round);
                settled.extend(current.map(|(problem, estimate)| (problem, estimate.answer)));
                return Ok(answer);
            }
            self.estimates
                .borrow_mut()
                .values_mut()
                .for_each(|estimate| estimate.is_of_this_round = false);
        }
    }

    fn spend(&self, work: usize) -> Result<(), Unsettled> {
        self.work
            .get()
            .checked_sub(work)
            .map(|left| self.work.set(left))
            .ok_or(Unsettled)
    }

    /// α of some values over all the choices that satisfy some goals.
    fn solve(
        &self,
        mut choices: Choices,
        goals: Vec<Goal>,
        outputs: &[Open],
    ) -> Result<Answer, Unsettled> {
        let Some(goals) = self.simplify(&mut choices, goals)? else {
            return Ok(None);
        };
        let mut known: Vec<Option<Value>> = vec![None; choices.domains.len()];
        for (problem, variables) in self.problems(&choices, goals)? {
            let Some(values) = deep(|| self.answer(problem))? else {
                return Ok(None);
            };
            variables
                .into_iter()
                .zip(values)
                .for_each(|(variable, value)| known[variable] = Some(value));
        }
        // A variable that no goal has may be all that its domain has.
        let mut alpha = |leaf: &Open| match *leaf {
            Open::Variable(own) => known[own].clone().or_else(|| match choices.domains[own] {
                Domain::Labels(g) => Some(g.into()),
                Domain::Types => Some(self.derived.any_type().into()),
            }),
            Open::Label(label) => Some(Grad::Known(label).into()),
            Open::Type(..) => None,
        };
        let outputs = outputs.iter().map(|output| choices.value(output));
        Ok(outputs.map(|output| output.filled(&mut alpha)).collect())
    }

    /// Takes every step that leaves no choice. Gives the goals that remain, unless one fails.
    fn simplify(
        &self,
        choices: &mut Choices,
        mut goals: Vec<Goal>,
    ) -> Result<Option<Vec<Goal>>, Unsettled> {
        loop {
            let (made, mut remaining) = (choices.made, vec![]);
            goals.reverse();
            while let Some(goal) = goals.pop() {
                self.spend(1)?;
                match choices.step(&goal) {
                    Step::Any(alternatives) if alternatives.is_empty() => return Ok(None),
                    Step::Any(alternatives) if alternatives.len() == 1 => {
                        goals.extend(alternatives.into_iter().flatten().rev())
                    }
                    _ => remaining.push(goal),
                }
            }
            if choices.made == made {
                return Ok(Some(remaining));
            }
            goals = remaining;
        }
    }

    /// Splits goals into problems that share no variable, each with the variables that it has.
    fn problems(
        &self,
        choices: &Choices,
        goals: Vec<Goal>,
    ) -> Result<Vec<(Problem, Vec<usize>)>, Unsettled> {
        let mut resolved = vec![];
        for goal in &goals {
            let goal = choices.goal(goal);
            self.spend(goal.nodes())?;
            resolved.push(goal);
        }
        let mentioned = resolved.iter().map(Goal::variables).collect_vec();
        let problem = |group: Vec<usize>| {
            let variables = group.iter().flat_map(|&goal| &mentioned[goal]);
            let variables = variables.copied().unique().collect_vec();
            let numbers: FxHashMap<usize, usize> = variables.iter().copied().zip(0..).collect();
            let renamed = |&goal: &usize| resolved[goal].renamed(|own| numbers[&own]);
            let problem = Problem {
                domains: variables.iter().map(|&own| choices.domains[own]).collect(),
                goals: group.iter().map(renamed).unique().collect(),
            };
            (problem, variables)
        };
        Ok(independent(&mentioned).into_iter().map(problem).collect())
    }

    /// α of each variable of a problem, or the estimate so far if it has come back.
    fn answer(&self, problem: Problem) -> Result<Answer, Unsettled> {
        if let Some(answer) = self.settled.borrow().get(&problem) {
            return Ok(answer.clone());
        }
        let mut estimates = self.estimates.borrow_mut();
        let estimate = estimates.entry(problem.clone()).or_default();
        let before = estimate.answer.clone();
        if std::mem::replace(&mut estimate.is_of_this_round, true) {
            self.has_guessed.set(true);
            return Ok(before);
        }
        drop(estimates);
        let (outputs, mut answer) = (
            (0..problem.domains.len()).map(Open::Variable).collect_vec(),
            before.clone(),
        );
        for (choices, goals) in self.alternatives(&problem) {
            answer = match (answer, self.solve(choices, goals, &outputs)?) {
                (Some(old), Some(new)) => Some(
                    old.iter()
                        .zip(&new)
                        .map(|(old, new)| plain::least_above(self.derived.abstraction(), old, new))
                        .collect(),
                ),
                (old, new) => old.or(new),
            };
        }
        self.has_grown.set(self.has_grown.get() || answer != before);
        self.estimates.borrow_mut().insert(
            problem,
            Estimate {
                answer: answer.clone(),
                is_of_this_round: true,
            },
        );
        Ok(answer)
    }

    /// The cases of a problem: those of a goal that has some, or else the values of a variable.
    fn alternatives(&self, Problem { domains, goals }: &Problem) -> Vec<(Choices<'_>, Vec<Goal>)> {
        let (mut choices, mut awaited) = (
            Choices::new(self.derived, &self.machine, domains.clone()),
            vec![],
        );
        for (position, goal) in goals.iter().enumerate() {
            match choices.step(goal) {
                Step::Waits(variable) => awaited.push(variable),
                Step::Any(alternatives) => {
                    let with = |own: Vec<Goal>| {
                        (
                            choices.clone(),
                            [&goals[..position], &own, &goals[position + 1..]].concat(),
                        )
                    };
                    return alternatives.into_iter().map(with).collect();
                }
            }
        }
        let variable = best_variable(&choices, goals, &awaited);
        let values = match domains[variable] {
            Domain::Labels(g) => self
                .derived
                .abstraction()
                .gamma(g)
                .iter()
                .map(|&label| Open::Label(label))
                .collect_vec(),
            Domain::Types => self
                .derived
                .rules()
                .vocabulary()
                .static_constructors()
                .map(|constructor| choices.any_with(constructor))
                .collect(),
        };
        let with = |value: Open| {
            let mut choices = choices.clone();
            choices.choose(variable, value);
            (choices, goals.clone())
        };
        values.into_iter().map(with).collect()
    }
}

/// The variable to try next, given the one that each goal waits for. Any would be right. This one
/// lets the problem fall apart: a label that holds goals together, or else a type of the largest goal.
fn best_variable(choices: &Choices, goals: &[Goal], awaited: &[usize]) -> usize {
    let is_label = |variable: usize| choices.domains[variable] != Domain::Types;
    let (mut sizes, mut sharing, mut is_in_a_type) = (
        vec![],
        vec![0; choices.domains.len()],
        vec![false; choices.domains.len()],
    );
    for goal in goals {
        let atom = match goal {
            Goal::Not(inner) => inner.first(),
            positive => Some(positive),
        };
        let is_direct = |variable: usize| matches!(atom, Some(Goal::Holds(atom)) if atom.args.iter().chain(&atom.result).contains(&Open::Variable(variable)));
        for variable in goal.variables().into_iter().unique() {
            sharing[variable] += 1;
            is_in_a_type[variable] |= !is_direct(variable);
        }
        sizes.push(goal.nodes());
    }
    let holds_together = |&variable: &usize| {
        is_label(variable) && sharing[variable] > 1 + usize::from(is_in_a_type[variable])
    };
    let loose = awaited
        .iter()
        .copied()
        .find(|&variable| is_label(variable) && !is_in_a_type[variable]);
    let largest = awaited
        .iter()
        .zip(&sizes)
        .rev()
        .max_by_key(|&(&variable, &size)| (!is_label(variable), size));
    loose
        .or((0..sharing.len()).find(holds_together))
        .or(largest.map(|(&variable, _)| variable))
        .unwrap_or(0)
}
