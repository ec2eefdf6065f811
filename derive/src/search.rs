//! Enumerates the choices for one group of labels that depend on each other, on a lattice of any size.

use crate::{
    Derived,
    unfold::{Formula, Shaped, Test, Unfolder},
};
use agt_spec::{
    Error, Grad, Label, Result, Value, deep,
    limits::{count, product},
    rules::{Machine, Sort},
};
use fixedbitset::FixedBitSet;
use itertools::Itertools;
use petgraph::unionfind::UnionFind;
use smallvec::SmallVec;
use std::{borrow::Cow, cell::OnceCell};

/// Choices tried for one group of labels.
const CHOICES: u128 = 20_000_000;

pub(crate) type Labels = SmallVec<[Grad; 4]>;

/// The tests on some labels, and the result's labels that they give.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Problem {
    /// For each number of labels chosen, the tests that can then be run.
    pub tests: Vec<Vec<Test>>,
    pub outputs: Vec<Formula>,
}

/// A test between two chosen labels: a binary predicate, or with none their equality.
struct Edge {
    predicate: Option<usize>,
    from: usize,
    to: usize,
}

impl Problem {
    /// An earlier label that one must equal, so that it has no other choice worth trying.
    fn forced(&self, label: usize) -> Option<usize> {
        self.tests[label + 1].iter().find_map(|test| match test {
            Test::Eq(Formula::Chosen(i), Formula::Chosen(j)) if i != j => Some(*i.min(j)),
            _ => None,
        })
    }

    /// Its tests as edges, if they form a forest and its outputs are chosen labels.
    fn as_forest(&self) -> Option<Vec<Edge>> {
        let chosen = |formula: &Formula| {
            if let Formula::Chosen(i) = formula {
                Some(*i)
            } else {
                None
            }
        };
        self.outputs
            .iter()
            .all(|output| chosen(output).is_some())
            .then_some(())?;
        let (mut linked, mut edges) = (UnionFind::<usize>::new(self.tests.len()), vec![]);
        for test in self.tests.iter().flatten() {
            let (predicate, from, to) = match test {
                Test::Eq(a, b) => (None, chosen(a)?, chosen(b)?),
                Test::Holds(predicate, args) => {
                    let [a, b] = &args[..] else { return None };
                    (
                        Some(*predicate),
                        chosen(a.formula()?)?,
                        chosen(b.formula()?)?,
                    )
                }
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

fn is_on_types(test: &Test) -> bool {
    match test {
        Test::Holds(_, args) => args.iter().any(|arg| arg.formula().is_none()),
        Test::Not(tests) => deep(|| tests.iter().any(is_on_types)),
        _ => false,
    }
}

/// The tests of a clause, and its result unless it is a predicate.
type Inlined = (Vec<Test>, Option<Formula>);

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
    chosen: Vec<Label>,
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
                |sets: &[FixedBitSet], output: &Formula| self.alpha(&sets[output.inputs()[0]]);
            return Ok(narrowed.map(|sets| {
                problem
                    .outputs
                    .iter()
                    .filter_map(|formula| output(&sets, formula))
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
            chosen: vec![],
            found,
            tried: 0,
            is_settled: false,
        };
        Ok(self.extend(&mut walk)?.then(|| {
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

    /// Extends a choice in every way, and says whether any passes all tests.
    fn extend(&self, walk: &mut Walk) -> Result<bool> {
        let (problem, position) = (walk.problem, walk.chosen.len());
        walk.tried += 1;
        self.allow(walk.tried)?;
        if !problem.tests[position]
            .iter()
            .all(|test| self.passes(test, &walk.chosen))
        {
            return Ok(false);
        }
        if position == walk.sets.len() {
            for (set, output) in walk.found.iter_mut().zip(&problem.outputs) {
                set.extend(self.label(output, &walk.chosen).map(Label::index));
            }
            walk.is_settled |= problem.outputs.is_empty();
            return Ok(true);
        }
        let candidates = match problem.forced(position) {
            Some(earlier) => walk.sets[position]
                .binary_search(&walk.chosen[earlier])
                .map_or(0..0, |i| i..i + 1),
            None => 0..walk.sets[position].len(),
        };
        let mut any = false;
        for candidate in candidates {
            walk.chosen.push(walk.sets[position][candidate]);
            any |= deep(|| self.extend(walk))?;
            walk.chosen.pop();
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

    fn passes(&self, test: &Test, chosen: &[Label]) -> bool {
        let both = |a: &Formula, b: &Formula| self.label(a, chosen).zip(self.label(b, chosen));
        match test {
            Test::Leq(a, b) => both(a, b).is_some_and(|(a, b)| self.derived.lattice().leq(a, b)),
            Test::Eq(a, b) => both(a, b).is_some_and(|(a, b)| a == b),
            Test::Holds(def, args) => self.call(*def, args, chosen).is_some(),
            Test::Not(tests) => !deep(|| tests.iter().all(|test| self.passes(test, chosen))),
        }
    }

    /// An operator's label, or any label if a predicate holds.
    fn call(&self, def: usize, args: &[Shaped], chosen: &[Label]) -> Option<Label> {
        if !self.derived.rules().definitions()[def]
            .args
            .contains(&Sort::Type)
        {
            let mut labels = SmallVec::<[Label; 4]>::new();
            for arg in args {
                labels.push(self.label(arg.formula()?, chosen)?);
            }
            return self.on_labels(def, &labels);
        }
        let args = args
            .iter()
            .map(|arg| arg.fill(&mut |formula| self.label(formula, chosen).map(Grad::Known)));
        self.run(def, &args.collect::<Option<SmallVec<[Value; 3]>>>()?)
    }

    fn on_labels(&self, def: usize, args: &[Label]) -> Option<Label> {
        if let Some(bits) = self.derived.tabulated(def) {
            return bits.call(args);
        }
        let Some((tests, result)) =
            self.inlined[def].get_or_init(|| Unfolder::inline(self.derived, def))
        else {
            return self.run(
                def,
                &args
                    .iter()
                    .map(|&a| Grad::Known(a).into())
                    .collect::<SmallVec<[Value; 3]>>(),
            );
        };
        tests
            .iter()
            .all(|test| self.passes(test, args))
            .then_some(())?;
        result
            .as_ref()
            .map_or(Some(Label(0)), |result| self.label(result, args))
    }

    fn run(&self, def: usize, args: &[Value]) -> Option<Label> {
        match self.machine.call(def, args)? {
            Value::Truth(holds) => holds.then_some(Label(0)),
            result => result.into_label()?.known(),
        }
    }

    #[inline(always)]
    fn label(&self, formula: &Formula, chosen: &[Label]) -> Option<Label> {
        match formula {
            Formula::Chosen(i) => Some(chosen[*i]),
            _ => self.computed(formula, chosen),
        }
    }

    fn computed(&self, formula: &Formula, chosen: &[Label]) -> Option<Label> {
        let lattice = self.derived.lattice();
        Some(match formula {
            Formula::Chosen(i) => chosen[*i],
            Formula::Constant(label) => *label,
            Formula::Apply(operation, sides) => lattice.apply(
                *operation,
                self.label(&sides[0], chosen)?,
                self.label(&sides[1], chosen)?,
            )?,
            Formula::Call(def, args) => self.call(*def, args, chosen)?,
        })
    }
}
