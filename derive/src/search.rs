//! Enumerates the choices for one group of labels that depend on each other, on a lattice of any size.

use crate::{
    Derived,
    symbolic::{Atom, Choices, Goal, Open, Relation},
    unfold::{Unfolded, Unfolder},
};
use agt_spec::{
    Error, Grad, Label, Result, Value, deep,
    limits::{count, product},
    rules::Machine,
};
use fixedbitset::FixedBitSet;
use itertools::Itertools;
use petgraph::unionfind::UnionFind;
use smallvec::{SmallVec, smallvec};
use std::{borrow::Cow, cell::OnceCell};

/// Choices tried for one group of labels.
const CHOICES: u128 = 20_000_000;

pub(crate) type Labels = SmallVec<[Grad; 4]>;

/// Calls that are unfolded to inline a definition on labels.
const INLINING: usize = 1000;

/// The tests on some labels, and the result's labels that they give. The first variables are the
/// labels that are chosen, and each of the others is the result of a test.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Problem {
    /// For each number of labels chosen, the tests that can then be run.
    tests: Vec<Vec<Goal>>,
    variables: usize,
    outputs: Vec<Open>,
}

/// A test between two chosen labels: a binary predicate, or with none their equality.
struct Edge {
    predicate: Option<usize>,
    from: usize,
    to: usize,
}

/// The relation that a goal asks of two variables, if that is all it does.
fn between(goal: &Goal) -> Option<(Relation, usize, usize)> {
    match goal {
        Goal::Holds(Atom {
            relation,
            args,
            result: None,
        }) if args.len() == 2 => Some((*relation, args[0].variable()?, args[1].variable()?)),
        _ => None,
    }
}

impl Problem {
    /// Runs each goal as soon as all that it depends on has been chosen.
    pub fn new(
        inputs: usize,
        variables: usize,
        goals: impl Iterator<Item = Goal>,
        outputs: Vec<Open>,
    ) -> Problem {
        let mut tests = vec![vec![]; inputs + 1];
        // For each variable, how many labels have been chosen when it gets its value.
        let mut known_after = (1..=inputs)
            .map(Some)
            .pad_using(variables, |_| None)
            .collect_vec();
        for goal in goals {
            let own = goal.variables();
            let after = own
                .iter()
                .filter_map(|&own| known_after[own])
                .max()
                .unwrap_or(0);
            for variable in own {
                known_after[variable].get_or_insert(after);
            }
            tests[after].push(goal);
        }
        Problem {
            tests,
            variables,
            outputs,
        }
    }

    /// An earlier label that one must equal, so that it has no other choice worth trying.
    fn forced(&self, label: usize) -> Option<usize> {
        self.tests[label + 1]
            .iter()
            .find_map(|test| match between(test)? {
                (Relation::Eq, i, j) if i != j && i.max(j) == label => Some(i.min(j)),
                _ => None,
            })
    }

    /// Its tests as edges, if they form a forest and its outputs are chosen labels.
    fn as_forest(&self) -> Option<Vec<Edge>> {
        let mut outputs = self.outputs.iter();
        outputs.all(|own| own.variable().is_some()).then_some(())?;
        let (mut linked, mut edges) = (UnionFind::<usize>::new(self.variables), vec![]);
        for test in self.tests.iter().flatten() {
            let (relation, from, to) = between(test)?;
            let predicate = match relation {
                Relation::Eq => None,
                Relation::Call(predicate) => Some(predicate),
                _ => return None,
            };
            linked.union(from, to).then_some(())?;
            edges.push(Edge {
                predicate,
                from,
                to,
            });
        }
        Some(edges)
    }
}

fn is_on_types(test: &Goal) -> bool {
    let mut has_type = false;
    test.visit(&mut |value| has_type |= matches!(value, Open::Type(..)));
    has_type
}

/// A label, given that of each variable.
#[inline(always)]
fn label(value: &Open, labels: &[Label]) -> Option<Label> {
    match value {
        Open::Variable(variable) => Some(labels[*variable]),
        Open::Label(label) => Some(*label),
        Open::Type(..) => None,
    }
}

/// A definition on labels as tests and a result, whose first variables are its arguments.
struct Inlined {
    unfolded: Unfolded,
    variables: usize,
    /// What it is another name for, as `flows` is for the order.
    alias: Option<Relation>,
}

/// The relation that some tests ask of the first two variables, if they ask and give nothing else.
fn alias(unfolded: &Unfolded) -> Option<Relation> {
    let [Goal::Holds(atom)] = &unfolded.goals[..] else {
        return None;
    };
    let is_in_order = atom.args.iter().map(Open::variable).eq([Some(0), Some(1)]);
    (is_in_order && atom.result == unfolded.result).then_some(atom.relation)
}

pub(crate) struct Search<'a> {
    derived: &'a Derived,
    machine: Machine<'a>,
    pub limit: u128,
    /// Each definition on labels that is one clause, as tests and a result. That is quicker than running it.
    inlined: Vec<OnceCell<Option<Inlined>>>,
}

/// One enumeration under way.
struct Walk<'p> {
    problem: &'p Problem,
    sets: Vec<Cow<'p, [Label]>>,
    /// The label of each variable that has one yet.
    labels: Vec<Label>,
    /// For each output, the labels that it has had.
    found: Vec<FixedBitSet>,
    tried: u128,
    /// Whether more choices can change nothing: each output is `?` already, or there is none.
    is_settled: bool,
}

impl<'a> Search<'a> {
    pub fn new(derived: &'a Derived) -> Search<'a> {
        let inlined = derived
            .rules()
            .definitions()
            .iter()
            .map(|_| OnceCell::new())
            .collect();
        Search {
            derived,
            machine: Machine::new(derived.rules(), derived.lattice()),
            limit: CHOICES,
            inlined,
        }
    }

    /// No variables yet.
    pub fn choices(&self) -> Choices<'_> {
        Choices::new(self.derived, &self.machine, vec![])
    }

    pub fn allow(&self, choices: u128) -> Result<()> {
        if choices <= self.limit {
            return Ok(());
        }
        Err(Error::new(format!(
            "one result takes more choices of labels to enumerate than the limit of {}",
            count(self.limit)
        )))
    }

    fn set_of(&self, labels: impl IntoIterator<Item = Label>) -> FixedBitSet {
        let mut set = FixedBitSet::with_capacity(self.derived.lattice().size());
        set.extend(labels.into_iter().map(Label::index));
        set
    }

    fn alpha(&self, set: &FixedBitSet) -> Option<Grad> {
        self.derived
            .abstraction()
            .alpha(set.ones().map(|i| Label(i as u16)))
    }

    /// α of each output over the choices that pass every test, or `None` if no choice does.
    pub fn solve(&self, problem: &Problem, inputs: &[Grad]) -> Result<Option<Labels>> {
        let sets = inputs
            .iter()
            .map(|&g| self.derived.abstraction().gamma(g))
            .collect_vec();
        if let Some(edges) = problem.as_forest() {
            let narrowed = self.narrow(
                &edges,
                sets.iter()
                    .map(|set| self.set_of(set.iter().copied()))
                    .collect(),
            );
            let output =
                |sets: &[FixedBitSet], output: &Open| self.alpha(&sets[output.variable()?]);
            return Ok(narrowed.map(|sets| {
                problem
                    .outputs
                    .iter()
                    .filter_map(|own| output(&sets, own))
                    .collect()
            }));
        }
        // A test on whole types can cut nothing short, and is slow, so its cost is known and refused at once.
        if problem.tests.iter().flatten().any(is_on_types) {
            self.allow(product(sets.iter().map(|set| set.len())))?;
        }
        let found = vec![self.set_of([]); problem.outputs.len()];
        let mut walk = Walk {
            problem,
            sets,
            labels: vec![Label(0); problem.variables],
            found,
            tried: 0,
            is_settled: false,
        };
        Ok(self.extend(&mut walk, 0)?.then(|| {
            walk.found
                .iter()
                .filter_map(|set| self.alpha(set))
                .collect()
        }))
    }

    /// Drops each label that has no partner across some edge, until none is left to drop. In a forest, each label
    /// that remains is part of a choice that passes every test.
    fn narrow(&self, edges: &[Edge], mut sets: Vec<FixedBitSet>) -> Option<Vec<FixedBitSet>> {
        let size = |sets: &[FixedBitSet]| sets.iter().map(|set| set.count_ones(..)).sum::<usize>();
        loop {
            let before = size(&sets);
            for &Edge {
                predicate,
                from,
                to,
            } in edges
            {
                let (mut kept, mut reached) = (sets[from].clone(), self.set_of([]));
                match predicate {
                    None => reached.union_with(&kept),
                    Some(predicate) => sets[from].ones().for_each(|i| {
                        let related = self.related(predicate, Label(i as u16));
                        if related.is_disjoint(&sets[to]) {
                            kept.remove(i)
                        } else {
                            reached.union_with(related)
                        }
                    }),
                }
                sets[to].intersect_with(&reached);
                sets[from] = if predicate.is_some() {
                    kept
                } else {
                    sets[to].clone()
                };
            }
            if sets.iter().any(FixedBitSet::is_clear) {
                return None;
            } else if edges.len() == 1 || size(&sets) == before {
                return Some(sets);
            }
        }
    }

    fn related(&self, predicate: usize, a: Label) -> &'a FixedBitSet {
        let labels = self.derived.lattice().labels();
        self.derived.related(predicate, a, || {
            self.set_of(labels.filter(|&b| self.on_labels(predicate, &[a, b]).is_some()))
        })
    }

    /// Extends a choice of the labels before a position in every way, and says whether any passes all tests.
    fn extend(&self, walk: &mut Walk, position: usize) -> Result<bool> {
        let problem = walk.problem;
        walk.tried += 1;
        self.allow(walk.tried)?;
        if !self.all_pass(&problem.tests[position], &mut walk.labels) {
            return Ok(false);
        }
        if position == walk.sets.len() {
            for (set, output) in walk.found.iter_mut().zip(&problem.outputs) {
                set.extend(label(output, &walk.labels).map(Label::index));
            }
            walk.is_settled |= problem.outputs.is_empty();
            return Ok(true);
        }
        let candidates = match problem.forced(position) {
            Some(earlier) => walk.sets[position]
                .binary_search(&walk.labels[earlier])
                .map_or(0..0, |i| i..i + 1),
            None => 0..walk.sets[position].len(),
        };
        let mut any = false;
        for candidate in candidates {
            walk.labels[position] = walk.sets[position][candidate];
            any |= deep(|| self.extend(walk, position + 1))?;
            if position == 0 && (candidate + 1).is_power_of_two() && any {
                walk.is_settled |= walk
                    .found
                    .iter()
                    .all(|set| self.alpha(set) == Some(Grad::Unknown));
            }
            if walk.is_settled {
                break;
            }
        }
        Ok(any)
    }

    /// Runs some tests in order, and gives each of their results its label.
    fn all_pass(&self, tests: &[Goal], labels: &mut [Label]) -> bool {
        tests.iter().all(|test| match test {
            Goal::Holds(atom) => self.passes(atom, labels).is_some(),
            Goal::Not(tests) => !deep(|| self.all_pass(tests, labels)),
        })
    }

    #[inline(always)]
    fn passes(&self, atom: &Atom, labels: &mut [Label]) -> Option<()> {
        let arg = |i: usize| label(&atom.args[i], labels);
        let result = match atom.relation {
            Relation::Call(definition) => self.call(definition, &atom.args, labels)?,
            relation => self.relate(relation, arg(0)?, arg(1)?)?,
        };
        if let Some(Open::Variable(variable)) = atom.result {
            labels[variable] = result;
        }
        Some(())
    }

    /// An operator's label, or any label if a predicate holds.
    #[inline(always)]
    fn relate(&self, relation: Relation, a: Label, b: Label) -> Option<Label> {
        let lattice = self.derived.lattice();
        match relation {
            Relation::Leq => lattice.leq(a, b).then_some(Label(0)),
            Relation::Eq => (a == b).then_some(Label(0)),
            Relation::Apply(operation) => lattice.apply(operation, a, b),
            Relation::Call(definition) => self.on_labels(definition, &[a, b]),
        }
    }

    /// The same for a definition on any labels and types.
    fn call(&self, def: usize, args: &[Open], labels: &[Label]) -> Option<Label> {
        let mut given = SmallVec::<[Label; 4]>::new();
        for arg in args.iter().map_while(|arg| label(arg, labels)) {
            given.push(arg);
        }
        if given.len() == args.len() {
            return self.on_labels(def, &given);
        }
        let mut known = |own: &Open| Some(Grad::Known(label(own, labels)?).into());
        let args = args.iter().map(|arg| arg.filled(&mut known));
        self.run(def, &args.collect::<Option<SmallVec<[Value; 3]>>>()?)
    }

    fn on_labels(&self, def: usize, args: &[Label]) -> Option<Label> {
        if let Some(bits) = self.derived.tabulated(def) {
            return bits.call(args);
        }
        let Some(Inlined {
            unfolded,
            variables,
            alias,
        }) = self.inlined[def].get_or_init(|| self.inline(def, args.len()))
        else {
            let args = args.iter().map(|&a| Grad::Known(a).into());
            return self.run(def, &args.collect::<SmallVec<[Value; 3]>>());
        };
        if let (Some(relation), &[a, b]) = (*alias, args) {
            return self.relate(relation, a, b);
        }
        let mut labels: SmallVec<[Label; 8]> = smallvec![Label(0); *variables];
        labels[..args.len()].copy_from_slice(args);
        self.all_pass(&unfolded.goals, &mut labels).then_some(())?;
        let result = unfolded.result.as_ref();
        result.map_or(Some(Label(0)), |result| label(result, &labels))
    }

    /// A definition on some labels, unless they choose among its clauses.
    fn inline(&self, def: usize, arity: usize) -> Option<Inlined> {
        let mut unfolder = Unfolder::new(self.choices(), INLINING);
        let args = (0..arity)
            .map(|_| unfolder.choices.any_label())
            .collect_vec();
        let unfolded = unfolder.only_clause(def, &args).ok()??;
        Some(Inlined {
            alias: alias(&unfolded),
            unfolded,
            variables: unfolder.choices.domains.len(),
        })
    }

    fn run(&self, def: usize, args: &[Value]) -> Option<Label> {
        match self.machine.call(def, args)? {
            Value::Truth(holds) => holds.then_some(Label(0)),
            result => result.into_label()?.known(),
        }
    }
}
