//! Applies any derived operator, enumerating each independent group of labels on its own.

use crate::{
    BitsCursor, Derived, plain,
    search::{Labels, Problem, Search},
    unfold::{Formula, Shaped, Stop, Test, Unfolder},
    unknown::Unknowns,
};
use agt_spec::{
    ByName, Constructor, Grad, Result, Type, Value, deep,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;
use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::{cell::RefCell, rc::Rc};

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
    Factored(Value, Vec<Factor<Rc<Group>>>),
}

/// A group, with the positions of its labels among those of the arguments and among those of the result.
#[derive(Clone, Default)]
struct Factor<G> {
    group: G,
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
        let mut inputs = 0;
        let args = args
            .iter()
            .flat_map(Value::parts)
            .map(|part| Shaped::of(part, &mut inputs))
            .collect_vec();
        let mut unfolder = Unfolder::new(self.derived, 100_000 + 100 * inputs);
        let last = args.len() - 1;
        let results = match op.lifting {
            Lifting::Lifted(f) => unfolder.call(f, &args)?.into_iter().collect(),
            Lifting::Interior(p) => unfolder.call(p, &args).map(|_| args.clone())?,
            Lifting::Merge(p) | Lifting::Compose(p) => {
                unfolder.equal(&args[1], &args[last - 1])?;
                unfolder.call(p, &args[..2])?;
                unfolder.call(p, &args[last - 1..])?;
                vec![args[0].clone(), args[last].clone()]
            }
            Lifting::Precise | Lifting::Refine => unfolder
                .equal(&args[0], &args[1])
                .map(|()| vec![args[0].clone()])?,
        };
        let mut outputs = vec![];
        let mut shapes = results.iter().filter_map(|result| {
            result.fill(&mut |formula| {
                outputs.push(formula.clone());
                Some(Grad::Unknown)
            })
        });
        let shape = match op.result {
            Sort::Evidence(_) => Value::Evidence(shapes.collect()),
            _ => shapes.next().unwrap_or(Value::Truth(true)),
        };
        Ok(Plan::Factored(
            shape,
            self.group(inputs, &unfolder.tests, &outputs),
        ))
    }

    /// Splits tests and outputs into groups that share no input.
    fn group(&self, inputs: usize, tests: &[Test], outputs: &[Formula]) -> Vec<Factor<Rc<Group>>> {
        let (tested, produced) = (
            tests.iter().map(Test::inputs).collect_vec(),
            outputs.iter().map(Formula::inputs).collect_vec(),
        );
        let mut linked = UnionFind::<usize>::new(inputs + 1);
        for (&a, &b) in tested
            .iter()
            .chain(&produced)
            .flat_map(|mentioned| mentioned.iter().tuple_windows())
        {
            linked.union(a, b);
        }
        // Whatever mentions no input goes with a spare one.
        let (group_of, spare) = (linked.into_labeling(), inputs);
        let empty = Problem {
            tests: vec![vec![]],
            outputs: vec![],
        };
        let mut factors = vec![
            Factor {
                group: empty,
                ..Factor::default()
            };
            inputs + 1
        ];
        let mut local = vec![];
        for input in 0..inputs {
            let factor = &mut factors[group_of[input]];
            local.push(factor.inputs.len());
            factor.inputs.push(input);
            factor.group.tests.push(vec![]);
        }
        for (test, mentioned) in tests.iter().zip(&tested) {
            let last = mentioned.iter().copied().max();
            let problem = &mut factors[group_of[last.unwrap_or(spare)]].group;
            let chosen_by_then = last.map_or(0, |input| local[input] + 1);
            problem.tests[chosen_by_then].push(test.rename(&mut |input| local[input]));
        }
        for (position, (output, mentioned)) in outputs.iter().zip(&produced).enumerate() {
            let factor = &mut factors[group_of[mentioned.first().copied().unwrap_or(spare)]];
            factor
                .group
                .outputs
                .push(output.rename(&mut |input| local[input]));
            factor.outputs.push(position);
        }
        factors.retain(|factor| {
            !factor.outputs.is_empty() || factor.group.tests.iter().any(|tests| !tests.is_empty())
        });
        let mut known = self.groups.borrow_mut();
        let shared = factors.into_iter().map(
            |Factor {
                 group: problem,
                 inputs,
                 outputs,
             }| {
                let group = known.entry(problem.clone()).or_insert_with(|| {
                    Rc::new(Group {
                        problem,
                        solved: RefCell::default(),
                    })
                });
                Factor {
                    group: group.clone(),
                    inputs,
                    outputs,
                }
            },
        );
        shared.collect()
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
