//! The terms and conditions that rules by shape are made of, each with its value on every row.

use agt_spec::{Label, Lattice, Rules, lattice::Operation, notation::in_quotes};
use fixedbitset::FixedBitSet;
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashSet;

/// Leaves in a term of a result. A side of a condition has one fewer.
pub(super) const LEAVES: usize = 3;
/// Labels that may be named in rules for one order.
const NAMED: usize = 12;

/// The labels that a row gives to the variables of some patterns.
pub(super) struct Binding<'a> {
    pub lattice: &'a Lattice,
    pub labels: Vec<Label>,
}

/// What terms are built from, beside variables.
pub(super) struct Signature {
    pub operations: Vec<Operation>,
    /// The labels that may be named.
    pub names: Vec<String>,
}

impl Signature {
    /// Labels are named only if the rules are for the given orders alone, and those all have them.
    pub fn new(rules: &Rules, own_orders: &[&Lattice]) -> Signature {
        // The definition's own signs come first, so that they are preferred.
        let (arithmetic, mut operations): (Vec<_>, Vec<_>) = Operation::ALL
            .into_iter()
            .partition(|operation| operation.is_arithmetic());
        if rules.has_arithmetic() {
            operations.splice(..0, arithmetic);
        }
        let names = own_orders.first().map_or(&[][..], |first| first.names());
        let shared = names
            .iter()
            .filter(|name| own_orders.iter().all(|order| order.declares(name)));
        Signature {
            operations,
            names: shared.take(NAMED).cloned().collect(),
        }
    }
}

pub(super) struct Term {
    pub text: String,
    pub leaves: usize,
    /// The operation at its root.
    root: Option<Operation>,
    /// Its value on each row.
    pub values: Vec<Option<Label>>,
}

pub(super) struct Condition {
    pub text: String,
    /// The rows on which it holds.
    pub holds: FixedBitSet,
}

pub(super) fn variable(number: usize) -> String {
    match u8::try_from(number).ok().filter(|&number| number < 26) {
        Some(number) => char::from(b'a' + number).into(),
        None => format!("v{number}"),
    }
}

pub(super) fn rows_where(holds: impl ExactSizeIterator<Item = bool>) -> FixedBitSet {
    let mut rows = FixedBitSet::with_capacity(holds.len());
    rows.extend(holds.positions(|holds| holds));
    rows
}

fn leaves(signature: &Signature, variables: usize, rows: &[Binding]) -> Vec<Term> {
    let leaf = |text: String, value: &dyn Fn(&Binding) -> Option<Label>| Term {
        text,
        leaves: 1,
        root: None,
        values: rows.iter().map(value).collect(),
    };
    let mut leaves = (0..variables)
        .map(|number| leaf(variable(number), &|row| Some(row.labels[number])))
        .collect_vec();
    for name in &signature.names {
        let is_bare = name.bytes().all(|byte| byte.is_ascii_digit()) || name == "inf";
        leaves.push(leaf(
            if is_bare {
                name.clone()
            } else {
                in_quotes(name)
            },
            &|row| row.lattice.label(name).ok(),
        ));
    }
    leaves.push(leaf("top".into(), &|row| row.lattice.greatest()));
    leaves.push(leaf("bot".into(), &|row| row.lattice.least()));
    leaves
}

fn applied(operation: Operation, left: &Term, right: &Term, rows: &[Binding]) -> Term {
    // A sum that is rounded up to a label need not be associative, so the right side keeps its parentheses.
    let operand = |term: &Term, is_left: bool| match term.root {
        Some(root) if root != operation || !is_left => format!("({})", term.text),
        _ => term.text.clone(),
    };
    let values = rows.iter().zip(left.values.iter().zip(&right.values));
    Term {
        text: format!(
            "{} {} {}",
            operand(left, true),
            operation.sign(),
            operand(right, false)
        ),
        leaves: left.leaves + right.leaves,
        root: Some(operation),
        values: values
            .map(|(row, (a, b))| row.lattice.apply(operation, (*a)?, (*b)?))
            .collect(),
    }
}

/// Every term of up to [`LEAVES`] leaves, the shorter ones first. Of those that agree on all rows, the first is kept.
pub(super) fn terms(signature: &Signature, variables: usize, rows: &[Binding]) -> Vec<Term> {
    let mut seen = FxHashSet::default();
    let mut is_new =
        |term: &Term| term.values.iter().any(Option::is_some) && seen.insert(term.values.clone());
    let mut terms = leaves(signature, variables, rows)
        .into_iter()
        .filter(&mut is_new)
        .collect_vec();
    let leaves = terms.len();
    for size in 2..=LEAVES {
        let shorter = terms.iter().filter(|term| term.leaves == size - 1);
        let each = iproduct!(&signature.operations, shorter, &terms[..leaves]);
        let longer = each
            .map(|(&operation, left, right)| applied(operation, left, right, rows))
            .filter(&mut is_new)
            .collect_vec();
        terms.extend(longer);
    }
    terms
}

/// Every comparison of two terms that have [`LEAVES`] leaves together, likewise.
pub(super) fn conditions(terms: &[Term], rows: &[Binding]) -> Vec<Condition> {
    let short = terms.iter().take_while(|term| term.leaves < LEAVES);
    let pairs = iproduct!(short.clone(), short)
        .filter(|(left, right)| left.leaves + right.leaves <= LEAVES);
    let mut conditions = vec![];
    let mut seen = FxHashSet::default();
    for (left, right) in pairs.sorted_by_key(|(left, right)| left.leaves + right.leaves) {
        let compared = |test: fn(&Lattice, Label, Label) -> bool| {
            let values = rows.iter().zip(left.values.iter().zip(&right.values));
            rows_where(
                values.map(|(row, (a, b))| a.zip(*b).is_some_and(|(a, b)| test(row.lattice, a, b))),
            )
        };
        let below = compared(Lattice::leq);
        let not_below = rows_where((0..rows.len()).map(|row| !below.contains(row)));
        let tests = [
            ("", "=", compared(|_, a, b| a == b)),
            ("", "<=", below),
            ("", "!=", compared(|_, a, b| a != b)),
            ("not ", "<=", not_below),
        ];
        for (not, sign, holds) in tests {
            if seen.insert(holds.clone()) {
                conditions.push(Condition {
                    text: format!("{not}{} {sign} {}", left.text, right.text),
                    holds,
                });
            }
        }
    }
    conditions
}
