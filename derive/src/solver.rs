//! Applies any derived operator, enumerating each independent group of labels on its own.

use crate::{
    BitsCursor, Derived, plain,
    search::{Labels, Problem, Search},
    symbolic::{Goal, Open, Question, independent},
    unfold::{Stop, Unfolder},
    unknown::Unknowns,
};
use agt_spec::{
    ByName, Constructor, Grad, Result, Type, Value, deep,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::{cell::RefCell, iter::repeat, rc::Rc};

/// Results remembered for one group, and plans remembered in all.
const REMEMBERED: usize = 1 << 17;

/// The shapes of some types: their constructors in prefix order.
type Shapes = SmallVec<[Constructor; 16]>;

struct Group {
    problem: Problem,
    solved: RefCell<FxHashMap<Labels, Option<Labels>>>,
}

/// How to apply one operator to arguments of one shape.
enum Plan {
    Never,
    Plain,
    /// The result's shape, and the groups that give its labels.
    Factored(Value, Vec<Factor>),
}

/// A group, with the positions of its labels among those of the arguments and among those of the result.
struct Factor {
    group: Rc<Group>,
    inputs: Vec<usize>,
    outputs: Vec<usize>,
}

/// An evaluator for the derived operators. It remembers what it has enumerated, so each thread has its own.
pub struct Solver<'a> {
    derived: &'a Derived,
    search: Search<'a>,
    unknowns: Unknowns<'a>,
    plans: RefCell<FxHashMap<(usize, Shapes), Rc<Plan>>>,
    groups: RefCell<FxHashMap<Problem, Rc<Group>>>,
    cursors: RefCell<FxHashMap<Option<usize>, BitsCursor<'a>>>,
}

impl Derived {
    /// An evaluator for any of the operators.
    pub fn solver(&self) -> Solver<'_> {
        Solver::new(self)
    }
}

impl<'a> Solver<'a> {
    pub(crate) fn new(derived: &'a Derived) -> Solver<'a> {
        Solver {
            derived,
            search: Search::new(derived),
            unknowns: Unknowns::new(derived),
            plans: RefCell::default(),
            groups: RefCell::default(),
            cursors: RefCell::default(),
        }
    }

    /// What it evaluates.
    pub fn derived(&self) -> &'a Derived {
        self.derived
    }

    /// Applies an operator to arguments of its sorts, made of the abstraction's elements.
    /// It fails only if there are too many choices, or the unknown type leaves it unsettled.
    pub fn apply(&self, op: &Operator, args: &[Value]) -> Result<Option<Value>> {
        let abstraction = self.derived.abstraction();
        if op.lifting == Lifting::Precise {
            return Ok(Some(self.derived.is_within(&args[0], &args[1]).into()));
        } else if args.iter().any(Value::has_unknown_type) {
            return self.unknowns.apply(op, args);
        }
        let labels = Value::labels_of(args);
        let never = (op.result == Sort::Truth).then_some(Value::Truth(false));
        if let Some(bits) = self.derived.bits(op) {
            let (mut cursors, mut out) = (self.cursors.borrow_mut(), vec![]);
            let elements: SmallVec<[u32; 4]> = labels
                .iter()
                .filter_map(|&g| abstraction.position(g))
                .map(|i| i as u32)
                .collect();
            let cursor = cursors
                .entry(op.definition())
                .or_insert_with(|| bits.cursor(abstraction));
            return Ok(match &op.result {
                _ if elements.len() < labels.len()
                    || !cursor.apply(op.lifting, &elements, &mut out) =>
                {
                    never
                }
                Sort::Truth => Some(true.into()),
                Sort::Label => Some(out[0].into()),
                _ => Some(Value::Evidence(out.into_iter().map(Value::from).collect())),
            });
        }
        match &*self.plan(op, args) {
            Plan::Never => Ok(never),
            Plan::Plain => self
                .search
                .allow(plain::work(abstraction, args))
                .map(|()| plain::apply(self.derived, op, args)),
            Plan::Factored(shape, groups) => {
                let mut result =
                    vec![Grad::Unknown; groups.iter().map(|factor| factor.outputs.len()).sum()];
                for Factor {
                    group,
                    inputs,
                    outputs,
                } in groups
                {
                    let Some(found) =
                        self.solve(group, inputs.iter().map(|&i| labels[i]).collect())?
                    else {
                        return Ok(never);
                    };
                    outputs.iter().zip(found).for_each(|(&i, g)| result[i] = g);
                }
                Ok(Some(shape.relabel(&mut result.into_iter())))
            }
        }
    }

    /// The same, for rules that cannot fail. A result with too many choices is undefined, and is recorded for
    /// [`Derived::trusted`].
    pub fn apply_or_record(&self, op: &Operator, args: &[Value]) -> Option<Value> {
        self.apply(op, args)
            .map_err(|error| self.derived.refuse(error))
            .ok()?
    }

    /// The same solver, giving up on a result much sooner. It suits samples, where another case will do.
    pub fn impatient(mut self) -> Solver<'a> {
        self.search.limit /= 200;
        self
    }

    fn plan(&self, op: &Operator, args: &[Value]) -> Rc<Plan> {
        fn encode(ty: &Type, code: &mut Shapes) {
            code.push(ty.constructor());
            ty.children().for_each(|child| deep(|| encode(child, code)));
        }
        let mut code = SmallVec::new();
        for part in args.iter().flat_map(Value::parts) {
            if let Value::Type(ty) = part {
                encode(ty, &mut code);
            }
        }
        let mut plans = self.plans.borrow_mut();
        if plans.len() == REMEMBERED || code.len() > 1000 {
            plans.clear();
        }
        let plan = plans.entry((op.index, code)).or_insert_with(|| {
            Rc::new(self.factor(op, args).unwrap_or_else(|stop| {
                if let Stop::Never = stop {
                    Plan::Never
                } else {
                    Plan::Plain
                }
            }))
        });
        plan.clone()
    }

    fn factor(&self, op: &Operator, args: &[Value]) -> Result<Plan, Stop> {
        // Each label is a variable, so that the plan serves all arguments of these shapes.
        let mut choices = self.search.choices();
        let sides = args.iter().flat_map(Value::parts);
        let sides = sides.map(|side| choices.opened(&side.relabel(&mut repeat(Grad::Unknown))));
        let (sides, inputs) = (sides.collect(), choices.domains.len());
        let Question { goals, outputs } = choices.question(op.lifting, sides);
        let mut unfolder = Unfolder::new(choices, 100_000 + 100 * inputs);
        let goals = unfolder.unfold(goals)?;
        let mut labels = vec![];
        let mut shapes = outputs.iter().filter_map(|output| {
            unfolder.choices.value(output).filled(&mut |label| {
                labels.push(label.clone());
                Some(Grad::Unknown.into())
            })
        });
        let shape = match op.result {
            Sort::Evidence(_) => Value::Evidence(shapes.collect()),
            _ => shapes.next().unwrap_or(Value::Truth(true)),
        };
        Ok(Plan::Factored(shape, self.factors(inputs, &goals, &labels)))
    }

    /// Splits goals and outputs into groups that share no variable. The first variables are the inputs.
    fn factors(&self, inputs: usize, goals: &[Goal], outputs: &[Open]) -> Vec<Factor> {
        let of_outputs = outputs.iter().map(|own| Vec::from_iter(own.variable()));
        let mentioned = goals
            .iter()
            .map(Goal::variables)
            .chain(of_outputs)
            .collect_vec();
        let factor = |members: Vec<usize>| {
            let variables = members.iter().flat_map(|&member| &mentioned[member]);
            let mut variables = variables.copied().sorted_unstable().dedup().collect_vec();
            let number = |variable: usize| variables.partition_point(|&own| own < variable);
            let (asked, given) =
                members.split_at(members.partition_point(|&own| own < goals.len()));
            let given = given
                .iter()
                .map(|member| member - goals.len())
                .collect_vec();
            let problem = Problem::new(
                number(inputs),
                variables.len(),
                asked.iter().map(|&own| goals[own].renamed(number)),
                given
                    .iter()
                    .map(|&own| outputs[own].renamed(number))
                    .collect(),
            );
            variables.retain(|&variable| variable < inputs);
            Factor {
                group: self.group(problem),
                inputs: variables,
                outputs: given,
            }
        };
        independent(&mentioned).into_iter().map(factor).collect()
    }

    /// The one group of a problem, so that what is enumerated for one plan serves the others.
    fn group(&self, problem: Problem) -> Rc<Group> {
        let mut groups = self.groups.borrow_mut();
        let group = groups.entry(problem).or_insert_with_key(|problem| {
            Rc::new(Group {
                problem: problem.clone(),
                solved: RefCell::default(),
            })
        });
        group.clone()
    }

    fn solve(&self, group: &Group, inputs: Labels) -> Result<Option<Labels>> {
        let mut solved = group.solved.borrow_mut();
        if let Some(known) = solved.get(&inputs) {
            return Ok(known.clone());
        }
        let result = self.search.solve(&group.problem, &inputs)?;
        if solved.len() == REMEMBERED {
            solved.clear();
        }
        solved.insert(inputs, result.clone());
        Ok(result)
    }
}

impl ByName for Solver<'_> {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        self.apply_or_record(self.derived.rules().applicable(name, args).ok()?, args)
    }
}
