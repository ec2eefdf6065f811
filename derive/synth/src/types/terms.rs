//! What a rule on types is made of: calls of derived operators on the parts of its arguments.

use super::rows::{Heads, Row, grouped};
use agt_spec::{
    Constructor, Grad, Part, Value, Variance,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;

/// Calls whose arguments come from different places, for one operator.
const MIXED_CALLS: usize = 600;

/// A variable of the patterns.
#[derive(Clone)]
pub(super) struct Variable {
    /// Which label or type among the arguments it is from, and its place there.
    pub argument: usize,
    pub place: usize,
    pub sort: Sort,
}

/// A term over the variables.
#[derive(Clone)]
pub(super) enum Term<'a> {
    Variable(usize),
    Top,
    Bottom,
    Unknown,
    Call(&'a Operator, Vec<Term<'a>>),
    /// One component of the evidence that a call gives.
    Side(Box<Term<'a>>, usize),
    Build(Constructor, Vec<Term<'a>>),
}

/// A call, and if it takes the parts at one place, that place and how the call orders them.
#[derive(Clone)]
pub(super) struct Premise<'a> {
    pub call: Term<'a>,
    pub op: &'a Operator,
    pub along: Option<(usize, Variance)>,
}

impl PartialEq for Term<'_> {
    fn eq(&self, other: &Self) -> bool {
        use Term::*;
        match (self, other) {
            (Variable(a), Variable(b)) => a == b,
            (Call(f, xs), Call(g, ys)) => f.index == g.index && xs == ys,
            (Side(x, i), Side(y, j)) => (x, i) == (y, j),
            (Build(c, xs), Build(d, ys)) => (c, xs) == (d, ys),
            _ => matches!(
                (self, other),
                (Top, Top) | (Bottom, Bottom) | (Unknown, Unknown)
            ),
        }
    }
}

impl<'a> Term<'a> {
    /// Its value on a row, unless it is undefined or false.
    pub fn eval(&self, row: &Row) -> Option<Value> {
        let lattice = row.lattice;
        let each = |terms: &[Term]| {
            terms
                .iter()
                .map(|term| term.eval(row))
                .collect::<Option<Vec<_>>>()
        };
        match self {
            Term::Variable(i) => Some(row.variables[*i].clone()),
            Term::Top => Some(Grad::Known(lattice.greatest()?).into()),
            Term::Bottom => Some(Grad::Known(lattice.least()?).into()),
            Term::Unknown => Some(Grad::Unknown.into()),
            Term::Call(op, args) => row.tables.result(op, &grouped(&op.args, each(args)?)),
            Term::Side(call, side) => call.eval(row)?.parts().get(*side).cloned(),
            Term::Build(constructor, parts) => {
                let parts = each(parts)?.into_iter().filter_map(Value::into_part);
                Some(agt_spec::Type::new(*constructor, parts).into())
            }
        }
    }

    /// It and the terms within it, the inner ones first.
    pub fn all(&self) -> Vec<&Term<'a>> {
        let inner = match self {
            Term::Call(_, terms) | Term::Build(_, terms) => {
                terms.iter().flat_map(Term::all).collect()
            }
            Term::Side(call, _) => call.all(),
            _ => vec![],
        };
        [inner, vec![self]].concat()
    }
}

impl<'a> Premise<'a> {
    /// The labels and types that it gives, each with its sort.
    pub fn results(&self) -> Vec<(Term<'a>, Sort)> {
        match &self.op.result {
            Sort::Truth => vec![],
            Sort::Evidence(sorts) => sorts
                .iter()
                .enumerate()
                .map(|(i, sort)| (Term::Side(self.call.clone().into(), i), sort.clone()))
                .collect(),
            sort => vec![(self.call.clone(), sort.clone())],
        }
    }
}

pub(super) fn variables(heads: &Heads) -> Vec<Variable> {
    let of = |(argument, head): (usize, &Option<Constructor>)| {
        let slots = head.map_or(&[Part::Label(())][..], Constructor::slots);
        let sort = |slot: &Part<(), ()>| {
            if *slot == Part::Type(()) {
                Sort::Type
            } else {
                Sort::Label
            }
        };
        slots.iter().enumerate().map(move |(place, slot)| Variable {
            argument,
            place,
            sort: sort(slot),
        })
    };
    heads.iter().enumerate().flat_map(of).collect()
}

fn sorts(op: &Operator) -> Vec<&Sort> {
    op.args.iter().flat_map(Sort::parts).collect()
}

/// The calls that a rule for `subject` may make, the likeliest first: the parts at one place made equal, in order
/// or in reverse, and then any parts at all.
pub(super) fn premises<'a>(
    operators: &'a [Operator],
    subject: &Operator,
    variables: &[Variable],
    has_unknown_head: bool,
) -> Vec<Premise<'a>> {
    let is_alike = |op: &Operator| {
        std::mem::discriminant(&op.lifting) == std::mem::discriminant(&subject.lifting)
    };
    let likeliest = operators
        .iter()
        .sorted_by_key(|op| (op.index != subject.index, !is_alike(op), sorts(op).len()))
        .collect_vec();
    let fits = |op: &Operator, chosen: &[usize]| {
        sorts(op)
            .into_iter()
            .eq(chosen.iter().map(|&i| &variables[i].sort))
    };
    let call = |op: &'a Operator, chosen: &[usize]| {
        Term::Call(op, chosen.iter().map(|&i| Term::Variable(i)).collect())
    };
    let (mut aligned, mut equated, mut mixed) = (vec![], vec![], vec![]);
    for (&op, place) in likeliest
        .iter()
        .cartesian_product(variables.iter().map(|variable| variable.place).unique())
    {
        let forward = variables
            .iter()
            .positions(|variable| variable.place == place)
            .collect_vec();
        let backward = forward.iter().copied().rev().collect_vec();
        if op.lifting == Lifting::Refine
            && forward.len() > 1
            && forward.windows(2).all(|two| fits(op, two))
        {
            let meet = forward[2..]
                .iter()
                .fold(call(op, &forward[..2]), |meet, &i| {
                    Term::Call(op, vec![meet, Term::Variable(i)])
                });
            equated.push(Premise {
                call: meet,
                op,
                along: Some((place, Variance::Invariant)),
            });
        } else if fits(op, &forward) && (is_alike(op) || op.lifting != Lifting::Precise) {
            let list = if is_alike(op) {
                &mut aligned
            } else {
                &mut mixed
            };
            list.push(Premise {
                call: call(op, &forward),
                op,
                along: Some((place, Variance::Covariant)),
            });
            if forward.len() > 1 && fits(op, &backward) {
                list.push(Premise {
                    call: call(op, &backward),
                    op,
                    along: Some((place, Variance::Contravariant)),
                });
            }
        }
    }
    for &op in likeliest.iter().filter(|op| {
        (has_unknown_head && is_alike(op))
            || !matches!(op.lifting, Lifting::Compose(_) | Lifting::Precise)
    }) {
        let choices = sorts(op).into_iter().map(|sort| {
            let own = variables
                .iter()
                .positions(|variable| variable.sort == *sort)
                .map(Term::Variable);
            // The unknown type has `?` for each part.
            let constants = match (sort, has_unknown_head) {
                (Sort::Label, false) => vec![Term::Bottom, Term::Top],
                (Sort::Label, true) => vec![Term::Unknown, Term::Bottom, Term::Top],
                (_, false) => vec![],
                (_, true) => vec![Term::Build(Constructor::UNKNOWN, vec![])],
            };
            own.chain(constants).collect_vec()
        });
        let is_varied = |args: &Vec<Term>| {
            args.iter().any(|arg| matches!(arg, Term::Variable(_)))
                && args
                    .iter()
                    .tuple_combinations()
                    .all(|(a, b)| a != b || matches!(a, Term::Unknown | Term::Build(..)))
        };
        let calls = choices
            .multi_cartesian_product()
            .take(8 * MIXED_CALLS)
            .filter(is_varied)
            .take(MIXED_CALLS);
        mixed.extend(calls.map(|args| Premise {
            call: Term::Call(op, args),
            op,
            along: None,
        }));
    }
    [equated, aligned, mixed].concat()
}
