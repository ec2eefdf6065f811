//! The rows of an operator's table, counted before they are listed and never held all at once.

use crate::Derived;
use agt_spec::{
    Error, Grad, Result, Value,
    limits::{count, product},
    rules::{Lifting, Operator, Sort},
};
use itertools::iproduct;
use std::{fmt, sync::Arc};

/// Values in one column, or pairs searched for well-formed evidence.
const COLUMN: u128 = 2_000_000;
/// The same for pairs of labels with bit-set tables.
const FAST_PAIRS: u128 = 30_000_000;
/// Rows that are quick without bit-set tables.
const SLOW_ROWS: u64 = 100_000;
/// Choices of static labels over a whole table, by evaluating clauses and from bit-set tables.
const WORK: [u128; 2] = [300_000_000, 50_000_000_000];

/// How large a table that was refused would be.
#[derive(Clone, Copy, Debug)]
pub enum Size {
    /// This many rows.
    Rows(u128),
    /// More rows than the limit; listing its evidence alone takes this many cases.
    Pairs(u128),
    /// Few enough rows, but this many choices of labels behind them.
    Choices(u128),
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Size::Rows(rows) => write!(f, "{} rows", count(rows)),
            Size::Pairs(pairs) => {
                write!(
                    f,
                    "a row for every two pieces of evidence among {} pairs",
                    count(pairs)
                )
            }
            Size::Choices(choices) => {
                write!(f, "{} choices of labels behind its rows", count(choices))
            }
        }
    }
}

impl Size {
    /// The error for a table that had to be at most `limit` rows.
    pub fn refuse(self, derived: &Derived, op: &Operator, limit: u64) -> Error {
        let (family, lattice) = (
            derived.abstraction().family().name(),
            derived.lattice().name(),
        );
        let error = Error::new(format!(
            "the {family} table of `{}` on {lattice} is too large: it has {self}",
            op.name
        ));
        if let Size::Choices(_) = self {
            error
        } else {
            error.note(format!("the limit is {} rows", count(limit)))
        }
    }
}

/// Every combination of arguments for an operator. The last argument varies fastest.
pub struct Table {
    /// What each argument ranges over.
    pub columns: Vec<Arc<[Value]>>,
}

impl Table {
    /// A limit on rows that lifts the limits on the work behind them too.
    pub const ANY_SIZE: u64 = 1 << 60;

    /// The table over all labels and all types up to a depth, unless it has more than `limit` rows.
    /// Evidence ranges over what is well formed.
    pub fn new(derived: &Derived, op: &Operator, depth: usize, limit: u64) -> Result<Table, Size> {
        let (abstraction, limit) = (derived.abstraction(), u128::from(limit));
        let elements = || abstraction.elements();
        let size = usize::try_from(abstraction.size()).unwrap_or(usize::MAX);
        let insists = limit == u128::from(Table::ANY_SIZE);
        let height = |sort: &Sort| {
            if *sort == Sort::Type {
                derived.vocabulary().count(size, depth)
            } else {
                abstraction.size()
            }
        };
        let column = |sort: &Sort| -> Arc<[Value]> {
            match sort {
                Sort::Type => derived
                    .vocabulary()
                    .types(elements(), depth)
                    .into_iter()
                    .map(Value::from)
                    .collect(),
                _ => elements().iter().map(|&g| g.into()).collect(),
            }
        };
        if let (Lifting::Compose(_), Some(interior)) = (op.lifting, derived.interior_of(op)) {
            let sort = &op.args[0].parts()[0];
            let pairs = height(sort).saturating_pow(2);
            let fast = derived.bits(op).is_some();
            // Slow searches stay in proportion to the table that they are for.
            if height(sort) > COLUMN
                || (!insists
                    && pairs
                        > if fast {
                            FAST_PAIRS
                        } else {
                            COLUMN.min(limit.saturating_mul(2))
                        })
            {
                return Err(Size::Pairs(pairs));
            }
            let searched = Table {
                columns: vec![column(sort); 2],
            }
            .affordable(derived, interior, insists)?;
            let (evidence, more) = well_formed(
                derived,
                interior,
                &searched.columns[0],
                limit.isqrt() as usize + 1,
            );
            return match product([evidence.len() + more; 2]) {
                rows if rows <= limit => {
                    let values: Arc<[Value]> = evidence.into_iter().map(Value::from).collect();
                    Table {
                        columns: vec![values; 2],
                    }
                    .affordable(derived, op, insists)
                }
                rows => Err(if fast {
                    Size::Rows(rows)
                } else {
                    Size::Pairs(pairs)
                }),
            };
        }
        let rows = op.args.iter().map(height).fold(1, u128::saturating_mul);
        if rows > limit || op.args.iter().any(|sort| height(sort) > COLUMN) {
            return Err(Size::Rows(rows));
        }
        Table {
            columns: op.args.iter().map(column).collect(),
        }
        .affordable(derived, op, insists)
    }

    /// The table on labels, unless it is so large that it should be sampled. `quick` is the limit on rows where
    /// the bit-set tables serve, and without them it is lower.
    pub fn if_quick(derived: &Derived, op: &Operator, quick: u64) -> Option<Table> {
        let is_small = derived.abstraction().is_listed();
        Table::new(
            derived,
            op,
            0,
            if is_small {
                quick
            } else {
                quick.min(SLOW_ROWS)
            },
        )
        .ok()
    }

    /// The deepest table on types with at most `limit` rows, and its depth. On labels that is the one table.
    pub fn deepest(derived: &Derived, op: &Operator, limit: u64) -> Option<(Table, usize)> {
        let tables = (0..if op.on_types() { 4 } else { 1 })
            .map_while(|depth| Some((Table::new(derived, op, depth, limit).ok()?, depth)));
        tables.last()
    }

    /// Refuses a table on labels with too many choices behind its rows. On types, the solver remembers them.
    fn affordable(self, derived: &Derived, op: &Operator, insists: bool) -> Result<Table, Size> {
        let bits = derived.bits(op);
        if insists || op.on_types() {
            return Ok(self);
        }
        // A binary predicate is lifted on whole sets at a time.
        let is_relation = op.definition().is_none_or(|def| {
            let def = &derived.rules().definitions()[def];
            def.result == Sort::Truth && def.args.len() == 2
        });
        if is_relation {
            return Ok(self);
        }
        let choices =
            |value: &Value| crate::plain::work(derived.abstraction(), std::slice::from_ref(value));
        let work = self
            .columns
            .iter()
            .map(|column| column.iter().map(choices).sum())
            .fold(1, u128::saturating_mul);
        if work <= WORK[usize::from(bits.is_some())] {
            Ok(self)
        } else {
            Err(Size::Choices(work))
        }
    }

    /// The number of rows.
    pub fn rows(&self) -> u64 {
        self.columns
            .iter()
            .map(|column| column.len() as u64)
            .product()
    }

    /// Each argument's position in its column, for one row.
    pub fn positions(&self, mut row: u64) -> Vec<usize> {
        let mut positions = vec![0; self.columns.len()];
        for (position, column) in positions.iter_mut().zip(&self.columns).rev() {
            (row, *position) = (
                row / column.len() as u64,
                (row % column.len() as u64) as usize,
            );
        }
        positions
    }

    /// The results of some rows.
    pub fn results(
        &self,
        derived: &Derived,
        op: &Operator,
        rows: std::ops::Range<u64>,
    ) -> Result<Vec<Option<Value>>> {
        let solver = derived.solver();
        rows.map(|row| solver.apply(op, &self.args(row))).collect()
    }

    /// The arguments of one row.
    pub fn args(&self, row: u64) -> Vec<Value> {
        self.positions(row)
            .into_iter()
            .zip(&self.columns)
            .map(|(i, column)| column[i].clone())
            .collect()
    }
}

/// The first `enough` pairs of values that are their own interior, and how many more there are if that is
/// quick to tell.
fn well_formed(
    derived: &Derived,
    interior: &Operator,
    values: &[Value],
    enough: usize,
) -> (Vec<(Value, Value)>, usize) {
    let (solver, elements, mut out) = (
        derived.solver(),
        derived.abstraction().elements(),
        Vec::<Grad>::new(),
    );
    let mut cursor = derived
        .bits(interior)
        .map(|bits| bits.cursor(derived.abstraction()));
    let fast = cursor.is_some();
    let mut pairs =
        iproduct!(0..values.len(), 0..values.len()).filter(|&(i, j)| match &mut cursor {
            Some(cursor) => {
                cursor.apply(interior.lifting, &[i as u32, j as u32], &mut out)
                    && out == [elements[i], elements[j]]
            }
            None => {
                let pair = [values[i].clone(), values[j].clone()];
                solver
                    .apply(interior, &pair)
                    .is_ok_and(|result| result.is_some_and(|result| result.parts() == pair))
            }
        });
    let first = pairs
        .by_ref()
        .take(enough)
        .map(|(i, j)| (values[i].clone(), values[j].clone()))
        .collect();
    (first, if fast { pairs.count() } else { 0 })
}
