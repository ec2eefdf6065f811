//! From derived tables to one recursive rule for each constructor.
//!
//! Nothing says which parts are covariant. Every call on the parts is tried against rows of the table: those
//! that are defined wherever the operator is may be premises, and those whose values appear in its results give them.

mod rows;
mod terms;
mod text;

use super::{Found, Scope, Synthesis};
use crate::refine::{Unfit, irredundant, refine};
use agt_derive::{Derived, Family, Solver};
use agt_spec::{
    Constructor, Lattice, Random, Result, Rules, Value, Variance,
    lattice::BUILT_IN,
    limits::count,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;
use rayon::prelude::*;
use rows::{Heads, Row, draw};
use rustc_hash::FxHashSet;
use std::sync::Arc;
use terms::{Premise, Term, Variable};

/// Combinations of constructors that are tried.
const COMBINATIONS: usize = 25_000;
/// Rows on each lattice: to tell whether some constructors need a rule, and to fit it.
const PROBED: usize = 12;
const FITTED: usize = 400;
/// Rows on each lattice that are drawn afterwards, to validate it.
const VALIDATED: usize = 200;
/// A rule follows from its rows with no guess, so one that fails is not learned again.
const ROUNDS: u64 = 1;
/// Constructors around one another in a result.
const NESTING: usize = 3;
/// Given lattices that join the built-in ones, and their labels.
const GIVEN: usize = 4;
const GIVEN_LABELS: usize = 16;

/// The rule for arguments with some constructors.
struct Rule<'a> {
    heads: Heads,
    variables: Vec<Variable>,
    premises: Vec<Premise<'a>>,
    /// The result, or each component of evidence.
    result: Vec<Term<'a>>,
}

/// The variance of each place of a constructor, where the rule shows one.
pub type Variances = Vec<(Constructor, Vec<Option<Variance>>)>;

/// Fits one rule to rows, the smaller ones first.
struct Fitter<'r, 'a> {
    op: &'a Operator,
    operators: &'a [Operator],
    defined: Vec<&'r Row<'r>>,
    /// The calls that are defined on all of those.
    necessary: Vec<Premise<'a>>,
    /// The labels and types at hand, with their sorts: the variables, and what those calls give.
    available: Vec<(Term<'a>, Sort)>,
}

impl<'a> Fitter<'_, 'a> {
    /// How many of the defined rows a term is right on, before the first that it is wrong on.
    fn agreement(&self, term: &Term, wanted: &[Value]) -> usize {
        self.defined
            .iter()
            .zip(wanted)
            .take_while(|(row, wanted)| term.eval(row).as_ref() == Some(wanted))
            .count()
    }

    /// A term that has these values on the defined rows, or else the row at which the last such term goes wrong.
    fn explain(&self, wanted: &[Value], nesting: usize) -> Result<Term<'a>, usize> {
        let sort = Sort::of(&wanted[0]);
        let of_sort = || {
            self.available
                .iter()
                .filter(|(_, own)| *own == sort)
                .map(|(term, _)| term.clone())
        };
        let mut furthest = 0;
        let mut is_right = |term: &Term| {
            let agreement = self.agreement(term, wanted);
            furthest = furthest.max(agreement);
            agreement == wanted.len()
        };
        if let Some(term) = of_sort().find(&mut is_right) {
            return Ok(term);
        }
        // A recursive result may be combined with a part, as in the join of all the labels of a type.
        let is_direct = |term: &Term| {
            matches!(term, Term::Variable(_)) || matches!(term, Term::Call(op, _) if op.on_types())
        };
        let direct = of_sort().filter(is_direct).take(8).collect_vec();
        let combining = self.operators.iter().filter(|op| {
            sort == Sort::Label && op.result == sort && op.args == [Sort::Label, Sort::Label]
        });
        let chains = (2..=3)
            .flat_map(|length| direct.iter().cloned().combinations(length))
            .collect_vec();
        let mut combined = combining
            .cartesian_product(chains)
            .filter_map(|(op, chain)| chain.into_iter().reduce(|s, t| Term::Call(op, vec![s, t])));
        if let Some(term) = combined.find(&mut is_right) {
            return Ok(term);
        }
        let types: Vec<_> = wanted
            .iter()
            .cloned()
            .filter_map(Value::into_type)
            .collect();
        let constructor = types
            .iter()
            .map(|ty| ty.constructor())
            .all_equal_value()
            .ok()
            .filter(|_| nesting > 0)
            .ok_or(furthest)?;
        let at = |place: usize| {
            types
                .iter()
                .filter_map(|ty| ty.written().nth(place))
                .map(Value::from)
                .collect_vec()
        };
        let parts =
            (0..constructor.slots().len()).map(|place| self.explain(&at(place), nesting - 1));
        Ok(Term::Build(constructor, parts.collect::<Result<_, _>>()?))
    }

    fn result(&self) -> Result<Vec<Term<'a>>, String> {
        let components = if self.op.result == Sort::Truth {
            0
        } else {
            self.op.result.parts().len()
        };
        let component = |i: usize| {
            let wanted = self
                .defined
                .iter()
                .filter_map(|row| Some(row.result.as_ref()?.parts()[i].clone()))
                .collect_vec();
            self.explain(&wanted, NESTING).map_err(|row| {
                format!(
                    "{}, and no operator on the parts gives both that and the smaller rows",
                    self.defined[row].show(self.op)
                )
            })
        };
        (0..components).map(component).collect()
    }

    /// The calls that the result makes, and as few more as shut out the undefined rows.
    fn premises(
        &self,
        result: &[Term<'a>],
        undefined: &[&Row],
    ) -> Result<Vec<Premise<'a>>, String> {
        let is_used = |premise: &&Premise| {
            result
                .iter()
                .any(|term| term.all().contains(&&premise.call))
        };
        let used = self
            .necessary
            .iter()
            .filter(is_used)
            .unique_by(|premise| self.first_like(premise))
            .collect_vec();
        let admits = |premises: &[&Premise], row: &Row| {
            premises
                .iter()
                .all(|premise| premise.call.eval(row).is_some())
        };
        let open = undefined
            .iter()
            .filter(|row| result.iter().all(|term| term.eval(row).is_some()))
            .collect_vec();
        let mut more = vec![];
        for row in &open {
            if admits(&more, row) {
                more.push(
                    self.necessary.iter().find(|premise| premise.call.eval(row).is_none()).ok_or_else(
                        || {
                            format!(
                                "{}, though its parts pass every test that those of the other rows pass",
                                row.show(self.op)
                            )
                        },
                    )?,
                );
            }
        }
        more.sort_by_key(|premise| self.first_like(premise));
        let more = irredundant(more, |premises| {
            open.iter().all(|row| !admits(premises, row))
        });
        let place = |premise: &&Premise| {
            (
                !premise.op.on_types(),
                premise.along.map(|(place, _)| place),
            )
        };
        Ok(used
            .into_iter()
            .chain(more)
            .sorted_by_key(place)
            .cloned()
            .collect())
    }

    /// The position of the first premise that makes the same call.
    fn first_like(&self, premise: &Premise) -> Option<usize> {
        self.necessary
            .iter()
            .position(|other| other.call == premise.call)
    }
}

/// The rule for some constructors, if the operator is ever defined on them, and the number of rows
/// that it is right on beside those that it was fitted to.
fn fit<'a>(
    rules: &'a Rules,
    op: &'a Operator,
    solvers: &[Solver],
    heads: &Heads,
) -> Result<(Option<Rule<'a>>, usize), String> {
    let mut random = Random::new(0, 0);
    let mut drawn = |each: usize| {
        let sources = solvers
            .iter()
            .flat_map(|solver| std::iter::repeat_n(solver, each));
        sources
            .filter_map(|solver| draw(solver, op, heads, &mut random))
            .collect_vec()
    };
    let mut rows = drawn(PROBED);
    if rows.iter().all(|row| row.result.is_none()) {
        return Ok((None, 0));
    }
    rows.extend(drawn(FITTED));
    rows.sort_by_cached_key(Row::weight);
    let (mut seen, mut validated): (FxHashSet<_>, _) =
        (rows.iter().map(Row::identity).collect(), 0);
    let learned = |rows: &[Row]| learn(rules, op, heads, rows).map_err(Unfit::Because);
    let wrong = |rule: &Rule, _| {
        let mut fresh = drawn(VALIDATED);
        fresh.retain(|row| seen.insert(row.identity()));
        validated = fresh.len();
        fresh.retain(|row| !rule.is_right_on(row));
        Ok(fresh)
    };
    match refine(ROUNDS, rows, learned, wrong) {
        Ok(fit) => Ok((Some(fit.rules), validated)),
        Err(Unfit::Because(why)) => Err(why),
        Err(Unfit::StillWrong(row)) => Err(format!(
            "{}, against the rule that fits the other rows",
            row.show(op)
        )),
        Err(Unfit::Error(error)) => Err(error.to_string()),
    }
}

/// The rule that is right on some rows, or else a row that no rule explains.
fn learn<'a>(
    rules: &'a Rules,
    op: &'a Operator,
    heads: &Heads,
    rows: &[Row],
) -> Result<Rule<'a>, String> {
    let (defined, undefined): (Vec<&Row>, Vec<&Row>) =
        rows.iter().partition(|row| row.result.is_some());
    let variables = terms::variables(heads);
    let mut necessary = terms::premises(
        rules.operators(),
        op,
        &variables,
        heads.contains(&Some(Constructor::UNKNOWN)),
    );
    necessary.retain(|premise| defined.iter().all(|row| premise.call.eval(row).is_some()));
    let own = variables
        .iter()
        .enumerate()
        .map(|(i, variable)| (Term::Variable(i), variable.sort.clone()));
    let constants = [Term::Bottom, Term::Top, Term::Unknown].map(|term| (term, Sort::Label));
    let available = own
        .chain(constants)
        .chain(necessary.iter().flat_map(Premise::results))
        .collect();
    let fitter = Fitter {
        op,
        operators: rules.operators(),
        defined,
        necessary,
        available,
    };
    let result = fitter.result()?;
    let premises = fitter.premises(&result, &undefined)?;
    Ok(Rule {
        heads: heads.clone(),
        variables,
        premises,
        result,
    })
}

impl Rule<'_> {
    fn is_right_on(&self, row: &Row) -> bool {
        let fires = self
            .premises
            .iter()
            .all(|premise| premise.call.eval(row).is_some());
        let given: Option<Vec<Value>> = self.result.iter().map(|term| term.eval(row)).collect();
        match (given.filter(|_| fires), &row.result) {
            (Some(given), Some(result)) => given.is_empty() || given == result.parts(),
            (given, result) => given.is_none() && result.is_none(),
        }
    }
    /// How a rule on several types of one constructor treats each place. An operator that gives a type is
    /// contravariant where it turns to another than itself, or than the one for the outer label.
    fn variances(&self, op: &Operator) -> Option<(Constructor, Vec<Option<Variance>>)> {
        let constructor = (*self.heads.iter().all_equal_value().ok()?)
            .filter(|_| self.heads.len() > 1 && op.definition().is_some())?;
        let at = |place: usize| {
            self.premises
                .iter()
                .find(|premise| premise.along.is_some_and(|(own, _)| own == place))
        };
        let outer = constructor
            .outer()
            .and_then(at)
            .map(|premise| premise.op.index);
        let variance = |place: usize| {
            let premise = at(place)?;
            let leading = if premise.op.on_types() {
                op.index
            } else {
                outer.unwrap_or(premise.op.index)
            };
            let turns = matches!(premise.op.lifting, Lifting::Lifted(_))
                && premise.op.result != Sort::Truth
                && premise.op.index != leading;
            if turns {
                Some(Variance::Contravariant)
            } else {
                premise.along.map(|(_, variance)| variance)
            }
        };
        Some((
            constructor,
            (0..constructor.slots().len()).map(variance).collect_vec(),
        ))
        .filter(|(_, places)| !places.is_empty())
    }
}

/// Searches for rules for an operator on types.
pub(super) fn synthesize(
    rules: &Arc<Rules>,
    op: &Operator,
    family: &Family,
    scope: &Scope,
) -> Result<Synthesis> {
    let given = scope
        .given
        .iter()
        .filter(|lattice| (2..=GIVEN_LABELS).contains(&lattice.size()))
        .take(GIVEN)
        .cloned();
    let built_in: Vec<_> = BUILT_IN
        .iter()
        .map(|name| Lattice::built_in(name).map(Arc::new))
        .try_collect()?;
    let small = built_in
        .into_iter()
        .filter(|lattice| (scope.admits)(lattice));
    // A file that names labels has no meaning on a lattice that lacks them.
    let usable = small.filter_map(|lattice| Derived::new(rules.clone(), lattice, family).ok());
    let derived: Vec<Derived> = usable
        .map(Ok)
        .chain(given.map(|lattice| Derived::new(rules.clone(), lattice, family)))
        .try_collect()?;
    let choices = op.args.iter().flat_map(Sort::parts).map(|sort| match sort {
        Sort::Type => rules
            .vocabulary()
            .constructors()
            .iter()
            .copied()
            .map(Some)
            .collect_vec(),
        _ => vec![None],
    });
    let combinations = choices
        .multi_cartesian_product()
        .take(COMBINATIONS + 1)
        .collect_vec();
    if combinations.len() > COMBINATIONS {
        return Ok(Synthesis::NotFound(format!(
            "its arguments have more than {} combinations of constructors",
            count(COMBINATIONS)
        )));
    } else if derived.is_empty() {
        return Ok(Synthesis::NotFound(format!(
            "it needs a lattice of up to {GIVEN_LABELS} labels that has those the files name"
        )));
    }
    let solvers = || derived.iter().map(Derived::solver).collect_vec();
    let fitted: Vec<_> = combinations
        .par_iter()
        .map_init(solvers, |solvers, heads| fit(rules, op, solvers, heads))
        .collect();
    let (found, rows): (Vec<_>, Vec<usize>) = match fitted.into_iter().collect() {
        Ok(fitted) => fitted,
        Err(why) => {
            return Ok(Synthesis::NotFound(format!(
                "no one rule for each constructor fits: {why}"
            )));
        }
    };
    let found = found.into_iter().flatten().collect_vec();
    if found.is_empty() {
        return Ok(Synthesis::NotFound(
            "it is false or undefined on every row that was drawn, so it needs no rule".into(),
        ));
    }
    let lattices = derived
        .iter()
        .map(|derived| derived.lattice().name())
        .unique()
        .join(", ");
    Ok(Synthesis::Found(Found {
        lines: text::lines(rules, op, &found),
        validated: format!(
            "{} random rows beside those that they were learned from, on {lattices}",
            count(rows.iter().sum::<usize>())
        ),
        variances: found.iter().filter_map(|rule| rule.variances(op)).collect(),
    }))
}
