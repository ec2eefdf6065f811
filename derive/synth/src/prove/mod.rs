//! Proves that an interval rule equals its γ/α definition on every finite lattice.
//!
//! A *solution* is a choice of one label from each argument that satisfies the definition. The rule is right
//! if every solution satisfies its guard and lies inside its result, and under its guard some solution
//! reaches each end of the result. Each of those is an inequality between lattice terms. No lattice is ever
//! evaluated.
//!
//! Clauses and conditions split both the rule and the definition into cases. A case that cannot arise is
//! dismissed by proving an inequality that it denies.

mod cases;
mod print;
mod witnesses;

use crate::algebra::{Closure, Inequality, Line, Polynomial, Reason, explain, replay};
use agt_spec::{
    Lattice, Rules,
    rules::{Clause, Kind, Lifting, Operator, Sort},
};
use cases::{Case, Ends, Labels, Outcomes, Outside, Splitter, gives, labels, then};
use itertools::{Itertools, iproduct};
use witnesses::{put, witnesses};

/// Labels among an operator's arguments. A witness is sought at each corner of their intervals.
const LABELS: usize = 8;

/// Some inequalities that follow from some hypotheses.
pub struct Obligation {
    /// What they show.
    pub title: String,
    /// The hypotheses.
    pub hypotheses: Vec<Inequality>,
    /// Each inequality with its proof, which the checker has replayed.
    pub goals: Vec<(Inequality, Vec<Line>)>,
}

/// A proof of one rule.
pub struct Proof {
    /// The names of its variables.
    pub names: Vec<String>,
    /// What had to be shown.
    pub obligations: Vec<Obligation>,
}

/// Why there is no proof. The rule may still be right.
pub struct Unproved {
    /// The reason.
    pub why: String,
    /// A lattice on which an obligation fails, and where the rule may too.
    pub suspect: Option<Lattice>,
}

impl From<Outside> for Box<Unproved> {
    fn from(why: Outside) -> Box<Unproved> {
        Box::new(Unproved { why, suspect: None })
    }
}

type Attempt<T> = Result<T, Box<Unproved>>;

/// Proves an operator's candidate rule.
pub fn prove(rules: &Rules, op: &Operator) -> Attempt<Proof> {
    let count = op.args.iter().map(|sort| sort.parts().len()).sum();
    let clauses = match rules.candidates(op) {
        _ if op.on_types() || op.result.parts().contains(&Sort::Type) => {
            Err("proofs are for operators on labels".to_string())
        }
        _ if count > LABELS => Err(format!(
            "proofs are for operators on at most {LABELS} labels"
        )),
        [] => Err("there is no rule".into()),
        clauses => Ok(clauses),
    }?;
    // The ends of each interval come first among the variables, and then the label chosen from each.
    let intervals = (0..count)
        .map(|i| [Polynomial::Var(2 * i), Polynomial::Var(2 * i + 1)])
        .collect_vec();
    let given = Case::from(
        intervals
            .iter()
            .map(|[low, high]| (low.clone(), high.clone()))
            .collect_vec(),
    );
    let rule = Splitter(rules).first_match(given, clauses, &intervals)?;
    let proof = Proof {
        names: names(&clauses[clauses.len() - 1], count),
        obligations: vec![],
    };
    let mut prover = Prover {
        splitter: Splitter(rules),
        intervals,
        rule,
        proof,
    };
    match op.lifting {
        Lifting::Precise => prover.inclusion()?,
        lifting => prover.lifting(lifting)?,
    }
    Ok(prover.proof)
}

/// The rule's own names for the ends, and fresh ones for the rest.
fn names(clause: &Clause, count: usize) -> Vec<String> {
    let fresh = |name: String| {
        std::iter::successors(Some(name), |name| Some(format!("{name}'")))
            .find(|name| !clause.variables.contains(name))
            .unwrap_or_default()
    };
    let ends = clause
        .patterns
        .iter()
        .flat_map(labels)
        .enumerate()
        .flat_map(|(i, pattern)| {
            let written = |side: usize| {
                pattern
                    .parts
                    .get(side)
                    .filter(|_| pattern.kind == Kind::Interval)?
                    .variable()
                    .map(|slot| clause.variables[slot].clone())
            };
            [(0, "low"), (1, "high")].map(|(side, name)| {
                written(side).unwrap_or_else(|| fresh(format!("{name}{}", i + 1)))
            })
        });
    let mut names = ends
        .chain((1..=count.max(4)).map(|i| fresh(format!("x{i}"))))
        .collect_vec();
    // A pattern may name two ends alike, where only a case makes them equal.
    for i in 0..names.len() {
        while names[..i].contains(&names[i]) {
            names[i].push('\'');
        }
    }
    names
}

struct Prover<'a> {
    splitter: Splitter<'a>,
    intervals: Vec<Ends>,
    /// The cases of the rule, each with what is known of the arguments.
    rule: Outcomes<Labels>,
    proof: Proof,
}

/// What to show in one case: some goals, or if there are none to be had, that it cannot arise.
struct Task {
    case: Case,
    goals: Option<Vec<Inequality>>,
}

impl Task {
    /// The inequalities that settle it, and whether they do so by contradiction. Otherwise, what does not follow.
    fn settled(&self) -> Result<(Vec<Inequality>, bool), Box<Closure>> {
        let closure = Closure::new(
            &self.case.holds,
            &[self.goals.as_deref().unwrap_or(&[]), &self.case.fails].concat(),
        );
        match (
            self.case.fails.iter().find(|denied| closure.holds(denied)),
            &self.goals,
        ) {
            (Some(denied), _) => Ok((vec![denied.clone()], true)),
            (None, Some(goals)) if goals.iter().all(|goal| closure.holds(goal)) => {
                Ok((goals.clone(), false))
            }
            _ => Err(closure.into()),
        }
    }
}

fn inside(term: &Polynomial, [low, high]: &Ends) -> [Inequality; 2] {
    [(low.clone(), term.clone()), (term.clone(), high.clone())]
}

impl Prover<'_> {
    fn chosen(&self, i: usize) -> Polynomial {
        Polynomial::Var(2 * self.intervals.len() + i)
    }

    /// Carries out a task. Its goals join those of an earlier one that has the same title and hypotheses.
    fn settle(&mut self, title: &str, task: &Task) -> Attempt<()> {
        let (goals, is_impossible) = task.settled().map_err(|closure| {
            let open = task
                .goals
                .iter()
                .flatten()
                .chain(&task.case.fails)
                .find(|goal| !closure.holds(goal));
            let claim = open.map_or(String::new(), |goal| {
                format!(
                    ": {} does not follow",
                    print::inequality(goal, &self.proof.names)
                )
            });
            Box::new(Unproved {
                why: format!("cannot show that {title}{claim}"),
                suspect: closure.countermodel(),
            })
        })?;
        let title = if is_impossible {
            format!("{title}: each case that denies one of these cannot arise")
        } else {
            title.into()
        };
        let hypotheses = task.case.holds.iter().unique().cloned().collect_vec();
        let mut goals = self.proofs(&hypotheses, goals)?;
        match self
            .proof
            .obligations
            .iter_mut()
            .find(|earlier| earlier.title == title && earlier.hypotheses == hypotheses)
        {
            Some(earlier) => {
                goals.retain(|(goal, _)| earlier.goals.iter().all(|(known, _)| known != goal));
                earlier.goals.extend(goals);
            }
            None if goals.is_empty() => {}
            None => self.proof.obligations.push(Obligation {
                title,
                hypotheses,
                goals,
            }),
        }
        Ok(())
    }

    /// Writes out the proofs of goals that the decision procedure accepts. Where egg finds a short chain of
    /// equations, that is shown in their place.
    fn proofs(
        &self,
        hypotheses: &[Inequality],
        goals: Vec<Inequality>,
    ) -> Attempt<Vec<(Inequality, Vec<Line>)>> {
        let (closure, mut proved) = (Closure::new(hypotheses, &goals), vec![]);
        for goal in goals.into_iter().unique() {
            let claim = || print::inequality(&goal, &self.proof.names);
            let decided = closure.proof(&goal);
            // Saturation gets only the hypotheses that are needed, which keeps it small.
            let needed = decided
                .iter()
                .filter(|(_, reason)| matches!(reason, Reason::Hypothesis))
                .map(|(line, _)| line.clone())
                .collect_vec();
            let rewritten = (decided.len() > 1)
                .then(|| explain(&needed, &goal))
                .flatten()
                .map(|chain| vec![(goal.clone(), Reason::Rewriting(chain))]);
            let lines = rewritten
                .into_iter()
                .chain([decided])
                .find(|lines| replay(hypotheses, lines, &goal).is_ok());
            proved.push((
                goal.clone(),
                lines.ok_or_else(|| format!("the checker rejects the proof of {}", claim()))?,
            ));
        }
        Ok(proved)
    }

    /// One interval lies within another exactly when both its ends do.
    fn inclusion(&mut self) -> Attempt<()> {
        let within = self.intervals[0]
            .iter()
            .flat_map(|end| inside(end, &self.intervals[1]))
            .collect_vec();
        for (case, outcome) in self.rule.clone() {
            match outcome {
                Some(_) => self.settle(
                    "where the rule holds, the first set lies within the second",
                    &Task {
                        case,
                        goals: Some(within.clone()),
                    },
                )?,
                None => self.settle(
                    "the rule holds if the first set lies within the second",
                    &Task {
                        case: case.and(&within.clone().into()),
                        goals: None,
                    },
                )?,
            }
        }
        Ok(())
    }

    /// The inequalities that a predicate comes to, if it is just a conjunction of some.
    fn conjunction(&self, predicate: usize, args: &[Polynomial]) -> Option<Vec<Inequality>> {
        let outcomes = self.splitter.call(Case::default(), predicate, args).ok()?;
        let (case, _) = outcomes
            .into_iter()
            .filter(|(_, outcome)| outcome.is_some())
            .exactly_one()
            .ok()?;
        case.fails.is_empty().then_some(case.holds)
    }

    /// The ends of well-formed evidence are the meet and the join of its solutions. So they are a solution
    /// themselves if solutions are closed under meets, or under joins.
    fn assume_well_formed(&mut self, predicate: usize, side: usize) -> Option<()> {
        let x = (0..4).map(|i| self.chosen(i)).collect_vec();
        let both = |prover: &Self, args: &[Polynomial]| {
            Some(
                [
                    prover.conjunction(predicate, &args[..2])?,
                    prover.conjunction(predicate, &args[2..])?,
                ]
                .concat(),
            )
        };
        let combined = [0, 1].map(|i| x[i].clone().combine(side == 1, x[i + 2].clone()));
        let (word, ends) = [("meets", "lower"), ("joins", "upper")][side];
        let title = format!(
            "the predicate is closed under {word}, so it relates the {ends} ends of well-formed evidence"
        );
        self.settle(
            &title,
            &Task {
                case: both(self, &x)?.into(),
                goals: Some(self.conjunction(predicate, &combined)?),
            },
        )
        .ok()?;
        let known = Case::from(both(
            self,
            &self
                .intervals
                .iter()
                .map(|ends| ends[side].clone())
                .collect_vec(),
        )?);
        self.rule
            .iter_mut()
            .for_each(|(case, _)| *case = case.and(&known));
        Some(())
    }

    /// The cases of the definition on the chosen labels, with what each contributes to the result.
    fn definition(
        &self,
        lifting: Lifting,
        x: &[Polynomial],
    ) -> Result<Outcomes<Vec<Polynomial>>, Outside> {
        let call = |case: Case, definition: usize, args: &[Polynomial]| {
            self.splitter.call(case, definition, args)
        };
        let anything = Case::default();
        match lifting {
            Lifting::Lifted(f) => then(call(anything, f, x)?, |case, result| {
                gives(case, result.into_iter().map(|[term, _]| term).collect())
            }),
            Lifting::Interior(p) => then(call(anything, p, x)?, |case, _| gives(case, x.into())),
            Lifting::Merge(p) | Lifting::Compose(p) => {
                let both = then(call(anything, p, &x[..2])?, |case, _| {
                    call(case, p, &x[1..])
                })?;
                then(both, |case, _| {
                    gives(case, vec![x[0].clone(), x[2].clone()])
                })
            }
            Lifting::Precise | Lifting::Refine => gives(anything, x.into()),
        }
    }

    fn lifting(&mut self, lifting: Lifting) -> Attempt<()> {
        // Which choice each interval holds. The middles of a composition share one.
        let shared = match lifting {
            Lifting::Compose(_) => vec![0, 1, 1, 2],
            Lifting::Refine => vec![0, 0],
            _ => (0..self.intervals.len()).collect(),
        };
        let x = shared.iter().dedup().map(|&i| self.chosen(i)).collect_vec();
        let chosen = Case::from(
            shared
                .iter()
                .zip(&self.intervals)
                .flat_map(|(&i, ends)| inside(&x[i], ends))
                .collect_vec(),
        );
        let definition = self.definition(lifting, &x)?;
        if let Lifting::Compose(p) = lifting {
            self.assume_well_formed(p, 0);
            self.assume_well_formed(p, 1);
        }
        let solutions = definition
            .iter()
            .filter_map(|(case, outputs)| Some((chosen.and(case), outputs.as_ref()?)))
            .collect_vec();
        let own = (0..x.len())
            .map(|i| self.intervals[shared.iter().position(|&j| j == i).unwrap_or(0)].clone())
            .collect_vec();
        let guesses = solutions
            .iter()
            .flat_map(|(case, _)| witnesses(&own, &case.holds, 2 * self.intervals.len()))
            .unique()
            .collect_vec();
        for (case, result) in self.rule.clone() {
            let impossible = Task {
                case: case.clone(),
                goals: None,
            };
            if impossible.settled().is_ok() {
                self.settle("the rule is defined where it says so", &impossible)?;
                continue;
            }
            for (solution, outputs) in &solutions {
                let within = |result: &Labels| {
                    outputs
                        .iter()
                        .zip(result)
                        .flat_map(|(output, ends)| inside(output, ends))
                        .collect()
                };
                let title = if result.is_some() {
                    "every solution lies inside the result"
                } else {
                    "the rule is defined if there is a solution"
                };
                self.settle(
                    title,
                    &Task {
                        case: case.and(solution),
                        goals: result.as_ref().map(within),
                    },
                )?;
            }
            if let Some(result) = &result {
                self.reach(&Reach {
                    case: &case,
                    result,
                    chosen: &chosen,
                    definition: &definition,
                    guesses: &guesses,
                })?;
            }
        }
        Ok(())
    }

    /// Shows that some solution reaches each end of a result, or if it has none, that there is a solution.
    fn reach(&mut self, reach: &Reach) -> Attempt<()> {
        let first = 2 * self.intervals.len();
        let ends = iproduct!(0..reach.result.len(), [0, 1]).map(Some);
        let mut shown: Vec<&Vec<Polynomial>> = vec![];
        for end in ends.chain(reach.result.is_empty().then_some(None)) {
            let what = end.map_or("exists".into(), |(component, side)| {
                let of = if reach.result.len() == 1 {
                    "the result".into()
                } else {
                    format!("component {}", component + 1)
                };
                format!("reaches the {} end of {of}", ["lower", "upper"][side])
            });
            let works = |witness: &&Vec<Polynomial>| {
                reach
                    .tasks(first, witness, end)
                    .iter()
                    .all(|task| task.settled().is_ok())
            };
            let Some(witness) = shown.iter().copied().chain(reach.guesses).find(works) else {
                let tasks = reach
                    .guesses
                    .iter()
                    .take(2)
                    .flat_map(|witness| reach.tasks(first, witness, end));
                let goals = tasks
                    .flat_map(|task| [task.goals.unwrap_or_default(), task.case.fails].concat())
                    .collect_vec();
                let suspect = Closure::new(&reach.case.holds, &goals).countermodel();
                return Err(Box::new(Unproved {
                    why: format!("found no solution that {what} under the guard"),
                    suspect,
                }));
            };
            let terms = witness
                .iter()
                .map(|term| term.show(&self.proof.names))
                .join(", ");
            for (position, task) in reach.tasks(first, witness, end).iter().enumerate() {
                let title = match (position, &task.goals) {
                    (0, _) => format!("under the guard, ({terms}) lies in the arguments"),
                    (_, None) => format!("under the guard, ({terms}) is a solution"),
                    (_, Some(_)) => format!("the solution ({terms}) {what}"),
                };
                self.settle(&title, task)?;
            }
            shown.push(witness);
        }
        Ok(())
    }
}

/// One case in which a rule gives a result, and the solutions that may reach its ends.
struct Reach<'a> {
    case: &'a Case,
    result: &'a Labels,
    /// That each choice lies in its intervals.
    chosen: &'a Case,
    definition: &'a Outcomes<Vec<Polynomial>>,
    guesses: &'a [Vec<Polynomial>],
}

impl Reach<'_> {
    /// What makes a witness a solution that reaches one side of one component: it lies in the intervals, and in
    /// each case of the definition that can arise, it is defined and gets there.
    fn tasks(
        &self,
        first: usize,
        witness: &[Polynomial],
        end: Option<(usize, usize)>,
    ) -> Vec<Task> {
        let at_witness = |inequality: &Inequality| put(inequality, first, witness);
        let reaching = |outputs: &Vec<Polynomial>| {
            let goal = end.map(|(component, side)| {
                let (output, end) = (
                    outputs[component].clone(),
                    self.result[component][side].clone(),
                );
                if side == 0 {
                    (output, end)
                } else {
                    (end, output)
                }
            });
            goal.iter().map(at_witness).collect()
        };
        let lies_inside = Task {
            case: self.case.clone(),
            goals: Some(self.chosen.map(at_witness).holds),
        };
        let in_case = |(case, outputs): &(Case, Option<Vec<Polynomial>>)| Task {
            case: self.case.and(&case.map(at_witness)),
            goals: outputs.as_ref().map(reaching),
        };
        std::iter::once(lies_inside)
            .chain(self.definition.iter().map(in_case))
            .collect()
    }
}
