//! Proves that an interval rule equals its γ/α definition on every finite lattice.
//!
//! A *solution* is a choice of one label from each argument that satisfies the definition. The rule is right
//! if every solution satisfies its guard and lies inside its result, and under its guard some solution
//! reaches each end of the result. Each of those is an inequality between lattice terms. No lattice is ever
//! evaluated.

mod fragment;
mod print;

use crate::algebra::{Closure, Inequality, Line, Polynomial, Reason, explain, replay, smallest, split};
use agt_spec::{
    Lattice,
    rules::{Clause, Kind, Lifting, Operator, Rules},
};
use fragment::{Ends, Outside, Reader, labels};
use itertools::Itertools;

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
    let clause = match rules.candidates(op) {
        _ if op.on_types() => Err("proofs are for operators on labels".to_string()),
        _ if count > LABELS => Err(format!("proofs are for operators on at most {LABELS} labels")),
        [clause] if clause.patterns.iter().flat_map(labels).count() == count => Ok(clause),
        _ => Err("the rule is not one clause on intervals".into()),
    }?;
    // The ends of each interval come first among the variables, and then the label chosen from each.
    let intervals = (0..count).map(|i| [Polynomial::Var(2 * i), Polynomial::Var(2 * i + 1)]).collect_vec();
    let mut reader = Reader { rules, conditions: vec![] };
    let result = reader.rule(clause, &intervals)?;
    let given = intervals.iter().map(|[low, high]| (low.clone(), high.clone())).collect();
    let mut prover = Prover {
        rules,
        intervals,
        given,
        guard: reader.conditions,
        proof: Proof { names: names(clause, count), obligations: vec![] },
    };
    match op.lifting {
        Lifting::Precise => prover.inclusion()?,
        lifting => prover.lifting(lifting, &result)?,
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
    let ends = clause.patterns.iter().flat_map(labels).enumerate().flat_map(|(i, pattern)| {
        let written = |side: usize| {
            pattern
                .parts
                .get(side)
                .filter(|_| pattern.kind == Kind::Interval)?
                .variable()
                .map(|slot| clause.variables[slot].clone())
        };
        [(0, "low"), (1, "high")]
            .map(|(side, name)| written(side).unwrap_or_else(|| fresh(format!("{name}{}", i + 1))))
    });
    ends.chain((1..=count.max(4)).map(|i| fresh(format!("x{i}")))).collect()
}

struct Prover<'a> {
    rules: &'a Rules,
    intervals: Vec<Ends>,
    /// What is known of the arguments.
    given: Vec<Inequality>,
    guard: Vec<Inequality>,
    proof: Proof,
}

fn inside(term: &Polynomial, [low, high]: &Ends) -> [Inequality; 2] {
    [(low.clone(), term.clone()), (term.clone(), high.clone())]
}

impl Prover<'_> {
    fn chosen(&self, i: usize) -> Polynomial {
        Polynomial::Var(2 * self.intervals.len() + i)
    }

    fn conditions(&self, predicate: usize, args: &[Polynomial]) -> Attempt<Vec<Inequality>> {
        let mut reader = Reader { rules: self.rules, conditions: vec![] };
        reader.call(predicate, args)?;
        Ok(reader.conditions)
    }

    /// Proves goals, with egg where it finds a short proof and otherwise by the decision procedure.
    fn show(&mut self, title: String, hypotheses: Vec<Inequality>, goals: Vec<Inequality>) -> Attempt<()> {
        let closure = Closure::new(&hypotheses, &goals);
        let mut proved = vec![];
        for goal in goals.into_iter().unique() {
            let claim = || print::inequality(&goal, &self.proof.names);
            if !closure.holds(&goal) {
                return Err(Box::new(Unproved {
                    why: format!("cannot show that {title}: {} does not follow", claim()),
                    suspect: closure.countermodel(),
                }));
            }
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
                .find(|lines| replay(&hypotheses, lines, &goal).is_ok());
            proved.push((
                goal.clone(),
                lines.ok_or_else(|| format!("the checker rejects the proof of {}", claim()))?,
            ));
        }
        self.proof.obligations.push(Obligation { title, hypotheses, goals: proved });
        Ok(())
    }

    fn inclusion(&mut self) -> Attempt<()> {
        let (x, first, second) = (self.chosen(0), self.intervals[0].clone(), self.intervals[1].clone());
        let hypotheses = [&self.given[..], &self.guard, &inside(&x, &first)].concat();
        self.show(
            "under the guard, the first set lies within the second".into(),
            hypotheses,
            inside(&x, &second).into(),
        )?;
        let hypotheses = [&self.given[..], &inside(&first[0], &second), &inside(&first[1], &second)].concat();
        self.show(
            "the guard holds if both ends of the first set lie within the second".into(),
            hypotheses,
            self.guard.clone(),
        )
    }

    /// The ends of well-formed evidence are the meet and the join of its solutions. So they are a solution
    /// themselves if solutions are closed under meets, or under joins.
    fn assume_well_formed(&mut self, predicate: usize) -> Attempt<()> {
        let x = (0..4).map(|i| self.chosen(i)).collect_vec();
        for (side, word, ends) in [(0, "meets", "lower"), (1, "joins", "upper")] {
            let hypotheses =
                [self.conditions(predicate, &x[..2])?, self.conditions(predicate, &x[2..])?].concat();
            let combined = [0, 1].map(|i| x[i].clone().combine(side == 1, x[i + 2].clone()));
            let title = format!(
                "the predicate is closed under {word}, so it relates the {ends} ends of well-formed evidence"
            );
            if self.show(title, hypotheses, self.conditions(predicate, &combined)?).is_ok() {
                for pair in [0, 2] {
                    self.given.extend(
                        self.conditions(
                            predicate,
                            &[pair, pair + 1].map(|i| self.intervals[i][side].clone()),
                        )?,
                    );
                }
            }
        }
        Ok(())
    }

    fn lifting(&mut self, lifting: Lifting, result: &[Ends]) -> Attempt<()> {
        // Which choice each interval holds. The middles of a composition share one.
        let shared = match lifting {
            Lifting::Compose(_) => vec![0, 1, 1, 2],
            Lifting::Refine => vec![0, 0],
            _ => (0..self.intervals.len()).collect(),
        };
        let x = shared.iter().dedup().map(|&i| self.chosen(i)).collect_vec();
        let mut reader = Reader {
            rules: self.rules,
            conditions: shared
                .iter()
                .zip(&self.intervals)
                .flat_map(|(&i, ends)| inside(&x[i], ends))
                .collect(),
        };
        let outputs = match lifting {
            Lifting::Lifted(f) => reader.call(f, &x)?.into_iter().collect(),
            Lifting::Interior(p) => reader.call(p, &x).map(|_| x.clone())?,
            Lifting::Merge(p) | Lifting::Compose(p) => reader
                .call(p, &x[..2])
                .and_then(|_| reader.call(p, &x[1..]))
                .map(|_| vec![x[0].clone(), x[2].clone()])?,
            Lifting::Precise | Lifting::Refine => x.clone(),
        };
        let solution = reader.conditions;
        if outputs.len() != result.len() {
            return Err("the rule's result is not written as intervals".to_string().into());
        }
        if let Lifting::Compose(p) = lifting {
            self.assume_well_formed(p)?;
        }
        let within = outputs.iter().zip(result).flat_map(|(output, ends)| inside(output, ends));
        let goals = self.guard.iter().cloned().chain(within).collect();
        self.show(
            "every solution satisfies the guard and lies inside the result".into(),
            [&self.given[..], &solution].concat(),
            goals,
        )?;

        let hypotheses = [&self.given[..], &self.guard].concat();
        let first = 2 * self.intervals.len();
        let put = |(s, t): &Inequality, witness: &[Polynomial]| {
            let value = |i: usize| i.checked_sub(first).map_or(Polynomial::Var(i), |i| witness[i].clone());
            (s.substitute(&value), t.substitute(&value))
        };
        let own = (0..x.len())
            .map(|i| self.intervals[shared.iter().position(|&j| j == i).unwrap_or(0)].clone())
            .collect_vec();
        let candidates = witnesses(&own, &solution, first, &put);
        let ends = outputs.iter().zip(result).enumerate().flat_map(|(i, (output, [low, high]))| {
            let of = if result.len() == 1 { "the result".into() } else { format!("component {}", i + 1) };
            [
                (format!("reaches the lower end of {of}"), vec![(output.clone(), low.clone())]),
                (format!("reaches the upper end of {of}"), vec![(high.clone(), output.clone())]),
            ]
        });
        let mut shown: Vec<Vec<Polynomial>> = vec![];
        for (what, reaching) in ends.chain(result.is_empty().then(|| ("exists".into(), vec![]))) {
            let goals = |witness: &[Polynomial], all: bool| {
                solution.iter().filter(|_| all).chain(&reaching).map(|goal| put(goal, witness)).collect_vec()
            };
            let works = |witness: &&Vec<Polynomial>| {
                let goals = goals(witness, true);
                let closure = Closure::new(&hypotheses, &goals);
                goals.iter().all(|goal| closure.holds(goal))
            };
            let Some(witness) = shown.iter().chain(&candidates).find(works).cloned() else {
                let suspect = Closure::new(
                    &hypotheses,
                    &candidates.iter().take(2).flat_map(|witness| goals(witness, true)).collect_vec(),
                )
                .countermodel();
                return Err(Box::new(Unproved {
                    why: format!("found no solution that {what} under the guard"),
                    suspect,
                }));
            };
            let (terms, new) = (
                witness.iter().map(|term| term.show(&self.proof.names)).join(", "),
                !shown.contains(&witness),
            );
            self.show(
                format!("under the guard, the solution ({terms}) {what}"),
                hypotheses.clone(),
                goals(&witness, new),
            )?;
            shown.push(witness);
        }
        Ok(())
    }
}

/// Terms that may be a solution: each corner of the intervals, as it is and pushed up or down until it
/// meets the conditions that bound a single choice.
fn witnesses(
    intervals: &[Ends],
    solution: &[Inequality],
    first: usize,
    put: &dyn Fn(&Inequality, &[Polynomial]) -> Inequality,
) -> Vec<Vec<Polynomial>> {
    let conditions = solution.iter().flat_map(split).collect_vec();
    let pushed = |mut witness: Vec<Polynomial>, upward: bool| {
        for condition in std::iter::repeat_n(&conditions, intervals.len()).flatten() {
            let (own, (s, t)) = (if upward { &condition.1 } else { &condition.0 }, put(condition, &witness));
            if let Some(choice) = if let Polynomial::Var(i) = own { i.checked_sub(first) } else { None } {
                let next = if upward { t.combine(true, s) } else { s.combine(false, t) }.tidy();
                if next.leaves() <= 4 * intervals.len() + 4 {
                    witness[choice] = next;
                }
            }
        }
        witness
    };
    let extremes = [0, 1].map(|side| {
        pushed(intervals.iter().map(|ends| ends[side].clone()).collect(), side == 0)
            .iter()
            .map(smallest)
            .collect()
    });
    let corners = intervals.iter().cloned().multi_cartesian_product();
    extremes
        .into_iter()
        .chain(
            corners.flat_map(|corner| [pushed(corner.clone(), true), pushed(corner.clone(), false), corner]),
        )
        .unique()
        .collect()
}
