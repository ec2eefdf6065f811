//! Runs clauses on lattice terms. Each condition splits the run, so the outcomes are cases that cover everything.

use crate::algebra::{Inequality, Polynomial};
use agt_spec::{
    Rules,
    rules::{Clause, Cond, Expr, Kind, Target, Variable},
};
use itertools::Itertools;

/// Leaves in one term, and conditions in one case.
const SIZE: usize = 60;
/// Cases of one expression.
const CASES: usize = 200;

/// Why something is outside what the prover handles.
pub(super) type Outside = String;

/// The two ends of an interval. Those of a static label are the same term.
pub(super) type Ends = [Polynomial; 2];

/// Some inequalities that hold, and some that do not.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Case {
    pub holds: Vec<Inequality>,
    pub fails: Vec<Inequality>,
}

/// What something comes to in each case. It is `None` where it is undefined or false.
pub(super) type Outcomes<T> = Vec<(Case, Option<T>)>;

type Split<T> = Result<Outcomes<T>, Outside>;

/// The labels of a result. A true predicate has none, and evidence has several.
pub(super) type Labels = Vec<Ends>;

type Bindings = Vec<Option<Ends>>;

impl Case {
    /// The same with each inequality changed.
    pub fn map(&self, f: impl Fn(&Inequality) -> Inequality) -> Case {
        Case {
            holds: self.holds.iter().map(&f).collect(),
            fails: self.fails.iter().map(&f).collect(),
        }
    }

    /// The case in which both are so.
    pub fn and(&self, other: &Case) -> Case {
        Case {
            holds: [&self.holds[..], &other.holds].concat(),
            fails: [&self.fails[..], &other.fails].concat(),
        }
    }

    /// Splits it by whether some inequalities all hold.
    fn test<T>(self, conditions: Vec<Inequality>, passed: T) -> Split<T> {
        let open = conditions
            .into_iter()
            .filter(|both| both.0 != both.1 && !self.holds.contains(both))
            .unique()
            .collect_vec();
        if open.iter().any(|condition| self.fails.contains(condition)) {
            return Ok(vec![(self, None)]);
        } else if self.holds.len() + open.len() > SIZE {
            return Err("it has too many conditions".into());
        }
        let failing = open.iter().map(|condition| {
            (
                self.and(&Case {
                    holds: vec![],
                    fails: vec![condition.clone()],
                }),
                None,
            )
        });
        Ok(std::iter::once((
            self.and(&Case {
                holds: open.clone(),
                fails: vec![],
            }),
            Some(passed),
        ))
        .chain(failing)
        .collect())
    }
}

impl From<Vec<Inequality>> for Case {
    fn from(holds: Vec<Inequality>) -> Case {
        Case {
            holds,
            fails: vec![],
        }
    }
}

/// Goes on in each case that is defined.
pub(super) fn then<T, U>(
    outcomes: Outcomes<T>,
    mut next: impl FnMut(Case, T) -> Split<U>,
) -> Split<U> {
    let mut all = vec![];
    for (case, outcome) in outcomes {
        match outcome {
            Some(value) => all.extend(next(case, value)?),
            None => all.push((case, None)),
        }
        if all.len() > CASES {
            return Err(format!("it has more cases than the limit of {CASES}"));
        }
    }
    Ok(all)
}

pub(super) fn gives<T>(case: Case, value: T) -> Split<T> {
    Ok(vec![(case, Some(value))])
}

fn negated<T>(outcomes: Outcomes<T>, otherwise: &Bindings) -> Outcomes<Bindings> {
    outcomes
        .into_iter()
        .map(|(case, passed)| (case, passed.is_none().then(|| otherwise.clone())))
        .collect()
}

fn point(term: Polynomial) -> Ends {
    [term.clone(), term]
}

fn equal(first: &[Ends], second: &[Ends]) -> Vec<Inequality> {
    let ends = first.iter().flatten().zip(second.iter().flatten());
    ends.flat_map(|(s, t)| [(s.clone(), t.clone()), (t.clone(), s.clone())])
        .collect()
}

/// The labels of an argument or a result.
pub(super) fn labels(expr: &Expr) -> &[Expr] {
    if expr.kind == Kind::Evidence {
        &expr.parts
    } else {
        std::slice::from_ref(expr)
    }
}

/// The symbolic counterpart of [`agt_spec::rules::Machine`], on labels alone.
pub(super) struct Splitter<'a>(pub &'a Rules);

impl Splitter<'_> {
    /// Calls a static definition.
    pub fn call(&self, case: Case, definition: usize, args: &[Polynomial]) -> Split<Labels> {
        self.first_match(
            case,
            &self.0.definitions()[definition].clauses,
            &args.iter().cloned().map(point).collect_vec(),
        )
    }

    /// Runs the first clause that fires.
    pub fn first_match(&self, case: Case, clauses: &[Clause], args: &[Ends]) -> Split<Labels> {
        let (mut decided, mut pending) = (vec![], vec![case]);
        for clause in clauses {
            let patterns = clause.patterns.iter().flat_map(labels).collect_vec();
            if patterns.len() != args.len() {
                return Err(format!(
                    "a pattern of `{}` does not spell out its evidence",
                    clause.name
                ));
            }
            let tried = then(
                pending.drain(..).map(|case| (case, Some(()))).collect(),
                |case, ()| {
                    let matched =
                        self.matches(case, &patterns, args, vec![None; clause.variables.len()])?;
                    then(matched, |case, bindings| {
                        self.guard(case, &clause.guard, bindings)
                    })
                },
            )?;
            for (case, fired) in tried {
                match fired {
                    Some(bindings) => {
                        decided.extend(self.each(case, clause.result.as_slice(), &bindings)?)
                    }
                    None => pending.push(case),
                }
            }
        }
        decided.extend(pending.into_iter().map(|case| (case, None)));
        then(decided, gives)
    }

    fn matches(
        &self,
        case: Case,
        patterns: &[&Expr],
        args: &[Ends],
        mut bindings: Bindings,
    ) -> Split<Bindings> {
        let mut conditions = vec![];
        let mut pending = patterns
            .iter()
            .copied()
            .zip(args.iter().cloned())
            .rev()
            .collect_vec();
        while let Some((pattern, [low, high])) = pending.pop() {
            match pattern.kind {
                Kind::Any => {}
                Kind::Interval => pending.extend([
                    (&pattern.parts[1], point(high)),
                    (&pattern.parts[0], point(low)),
                ]),
                Kind::Name(Variable::Gradual(slot)) if bindings[slot].is_none() => {
                    bindings[slot] = Some([low, high])
                }
                Kind::Name(Variable::Label(slot)) if bindings[slot].is_none() => {
                    conditions.push((high, low.clone()));
                    bindings[slot] = Some(point(low));
                }
                _ => conditions.extend(equal(&[self.atom(pattern, &bindings)?], &[[low, high]])),
            }
        }
        case.test(conditions, bindings)
    }

    fn guard(&self, case: Case, conds: &[Cond], bindings: Bindings) -> Split<Bindings> {
        conds
            .iter()
            .try_fold(gives(case, bindings)?, |so_far, cond| {
                then(so_far, |case, bindings| self.cond(case, cond, bindings))
            })
    }

    fn cond(&self, case: Case, cond: &Cond, bindings: Bindings) -> Split<Bindings> {
        match cond {
            Cond::Leq(s, t) | Cond::Eq(s, t) | Cond::Ne(s, t) => then(
                self.each(case, &[s.clone(), t.clone()], &bindings)?,
                |case, sides| {
                    let (left, right) = sides.split_at(sides.len() / 2);
                    match (cond, left, right) {
                        (_, [], _) => Err("a condition compares two truth values".into()),
                        (Cond::Leq(..), [[s, _]], [[t, _]]) => {
                            case.test(vec![(s.clone(), t.clone())], bindings.clone())
                        }
                        (Cond::Ne(..), ..) => {
                            Ok(negated(case.test(equal(left, right), ())?, &bindings))
                        }
                        _ => case.test(equal(left, right), bindings.clone()),
                    }
                },
            ),
            Cond::Holds(call) => then(self.eval(case, call, &bindings)?, |case, _| {
                gives(case, bindings.clone())
            }),
            Cond::Not(conds) => Ok(negated(
                self.guard(case, conds, bindings.clone())?,
                &bindings,
            )),
            Cond::Bind(pattern, call) => then(self.eval(case, call, &bindings)?, |case, value| {
                self.matches(
                    case,
                    &labels(pattern).iter().collect_vec(),
                    &value,
                    bindings.clone(),
                )
            }),
        }
    }

    /// The labels of some expressions, one after another.
    fn each(&self, case: Case, exprs: &[Expr], bindings: &Bindings) -> Split<Labels> {
        exprs.iter().try_fold(gives(case, vec![])?, |so_far, expr| {
            then(so_far, |case, before: Labels| {
                then(self.eval(case, expr, bindings)?, |case, own| {
                    gives(case, [before.clone(), own].concat())
                })
            })
        })
    }

    fn eval(&self, case: Case, expr: &Expr, bindings: &Bindings) -> Split<Labels> {
        then(
            self.each(case, &expr.parts, bindings)?,
            |case, parts| match (&expr.kind, &parts[..]) {
                (Kind::Evidence, _) => gives(case, parts),
                (Kind::Apply(operation), [[s, _], [t, _]])
                    if !operation.is_arithmetic() && s.leaves() + t.leaves() <= SIZE =>
                {
                    gives(
                        case,
                        vec![point(s.clone().combine(
                            *operation == agt_spec::lattice::Operation::Join,
                            t.clone(),
                        ))],
                    )
                }
                // An empty interval is undefined.
                (Kind::Interval, [[low, _], [high, _]]) => case.test(
                    vec![(low.clone(), high.clone())],
                    vec![[low.clone(), high.clone()]],
                ),
                (Kind::Call(call), _) => match call.target {
                    Target::Static(index) => {
                        self.first_match(case, &self.0.definitions()[index].clauses, &parts)
                    }
                    Target::Gradual(index) => match self.0.candidates(&self.0.operators()[index]) {
                        [] => Err(format!(
                            "it calls `{}`, which has no rule in the file",
                            call.name
                        )),
                        clauses => self.first_match(case, clauses, &parts),
                    },
                    _ => Err(format!(
                        "`{}` is an element of another abstraction",
                        call.name
                    )),
                },
                _ => gives(case, vec![self.atom(expr, bindings)?]),
            },
        )
    }

    fn atom(&self, expr: &Expr, bindings: &Bindings) -> Result<Ends, Outside> {
        let ends = match expr.kind {
            Kind::Name(Variable::Label(slot) | Variable::Gradual(slot)) => bindings[slot].clone(),
            Kind::Top => Some(point(Polynomial::Top)),
            Kind::Bottom => Some(point(Polynomial::Bottom)),
            Kind::Unknown => Some([Polynomial::Bottom, Polynomial::Top]),
            _ => None,
        };
        ends.ok_or_else(|| "something in it is not a lattice term of a reasonable size".into())
    }
}
