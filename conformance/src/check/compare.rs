//! The inner loops of a check: one operator, on one abstraction of one lattice.

use agt_derive::{Bits, Derived, Solver, Table, plain};
use agt_generate::Sampler;
use agt_interp::labels::LabelRules;
use agt_model::written::{self, Written};
use agt_spec::{
    Grad, Packed, Random, Result, Value,
    rules::{Clause, Lifting, Machine, Operator},
};
use itertools::Itertools;
use std::{collections::BTreeSet, ops::Range};

/// Cases compared so far, and the smallest that differs with its weight.
#[derive(Default)]
pub(super) struct Tally {
    pub checked: u64,
    pub mismatches: u64,
    pub smallest: Option<((usize, u128), Vec<Value>)>,
}

impl Tally {
    pub fn merge(self, later: Tally) -> Tally {
        let smallest = self
            .smallest
            .into_iter()
            .chain(later.smallest)
            .min_by_key(|(weight, _)| *weight);
        Tally {
            checked: self.checked + later.checked,
            mismatches: self.mismatches + later.mismatches,
            smallest,
        }
    }

    fn mismatch(&mut self, derived: &Derived, args: Vec<Value>) {
        self.mismatches += 1;
        let weight = (
            Value::labels_of(&args).len(),
            plain::work(derived.abstraction(), &args),
        );
        if self
            .smallest
            .as_ref()
            .is_none_or(|(least, _)| weight < *least)
        {
            self.smallest = Some((weight, args));
        }
    }
}

/// An operator's two versions. With no hand-written one, the candidate rules stand in.
pub(super) struct Comparison<'a> {
    pub derived: &'a Derived,
    pub written: Option<&'a dyn Written>,
    pub op: &'a Operator,
}

type Candidate<'a> = &'a dyn Fn(&[Value]) -> (Option<Value>, Option<Clause>);

impl Comparison<'_> {
    /// Runs `body` with the derived operators and the candidate, which names its clause if `explained`.
    pub fn with<R>(&self, explained: bool, body: impl FnOnce(&Solver, Candidate) -> R) -> R {
        let (derived, solver) = (self.derived, self.derived.solver());
        let fallback = |op: &Operator, args: &[Value]| solver.apply_or_record(op, args);
        let machine = Machine::for_candidates(
            derived.rules(),
            derived.lattice(),
            derived.abstraction().family().spelling(),
            &fallback,
        );
        body(&solver, &|args| match self.written {
            Some(operators) => (operators.by_name(&self.op.name, args), None),
            None => {
                let (result, clause) = machine.candidate(self.op, args);
                (result, clause.filter(|_| explained).cloned())
            }
        })
    }

    pub fn rows(&self, table: &Table, range: Range<u64>) -> Result<Tally> {
        let Some(bits) = self.derived.bits(self.op) else {
            return self.cases(range, |_, row| Some(table.args(row)));
        };
        let (Some(written), Lifting::Compose(_)) = (self.written, self.op.lifting) else {
            return Ok(self.row_by_row(bits, table, range));
        };
        let doubtful = self.doubtful_compositions(bits, written.on_labels(), table, range.clone());
        let tallies = doubtful
            .into_iter()
            .map(|rows| self.row_by_row(bits, table, rows));
        Ok(Tally {
            checked: range.end - range.start,
            ..tallies.fold(Tally::default(), Tally::merge)
        })
    }

    fn row_by_row(&self, bits: &Bits, table: &Table, range: Range<u64>) -> Tally {
        match self
            .written
            .map(Written::on_labels)
            .zip(written::on_labels(&self.op.name))
        {
            Some((operators, (apply, _))) => {
                self.on_labels(bits, table, range, |_, labels, out| {
                    apply(operators, labels, out)
                })
            }
            None => self.with(false, |_, candidate| {
                let (mut args, last) = (
                    table.args(range.start),
                    &table.columns[table.columns.len() - 1],
                );
                self.on_labels(bits, table, range, |row, _, out| {
                    match (row % last.len() as u64) as usize {
                        0 => args = table.args(row),
                        position => args[table.columns.len() - 1].clone_from(&last[position]),
                    }
                    let result = candidate(&args).0;
                    result
                        .iter()
                        .for_each(|result| result.each_label(&mut |g| out.push(g)));
                    Value::is_positive(&result)
                })
            }),
        }
    }

    /// Samples by number. Types are at depths 1 to 3 in turn, and 0 for lattices whose table was too large.
    pub fn samples(&self, seed: u64, range: Range<u64>) -> Result<Tally> {
        let impatient = self.derived.solver().impatient();
        self.cases(range, |solver, i| {
            let sampler = Sampler::new(solver, Random::new(seed, i));
            let args = if self.op.on_types() {
                sampler
            } else {
                sampler.close()
            }
            .arguments(self.op, [2, 1, 2, 1, 3, 0][i as usize % 6])?;
            // On a large lattice, a case that takes long to enumerate is neither checked nor counted.
            (self.derived.abstraction().is_listed() || impatient.apply(self.op, &args).is_ok())
                .then_some(args)
        })
    }

    /// The parts of a range of compositions in which some row differs. It compares a run of rows at a time, which
    /// share their first argument and the left side of their second.
    fn doubtful_compositions(
        &self,
        bits: &Bits,
        written: &dyn LabelRules,
        table: &Table,
        range: Range<u64>,
    ) -> Vec<Range<u64>> {
        let (abstraction, width) = (self.derived.abstraction(), table.columns[1].len() as u64);
        let position = |g: Grad| abstraction.position(g).unwrap_or_default() as u32;
        let is_undefined =
            |results: &[[Packed; 2]]| results.iter().all(|&sides| sides == Packed::UNDEFINED);
        let evidence = table.columns[1]
            .iter()
            .filter_map(Value::as_label_evidence)
            .collect_vec();
        let firsts = (range.start / width..range.end.div_ceil(width)).map(|number| {
            let first = evidence[number as usize];
            (
                number,
                (first.left, first.right),
                [first.left, first.right].map(position),
            )
        });
        let (firsts, mut cursor) = (firsts.collect_vec(), bits.cursor(abstraction));
        let (mut expected, mut actual, mut doubtful) = (vec![], vec![], BTreeSet::new());
        for run in evidence.chunk_by(|a, b| a.left == b.left) {
            let (left, rights) = (
                run[0].left,
                run.iter().map(|sides| sides.right).collect_vec(),
            );
            let prepared = cursor.prepare(position(left), rights.iter().copied().map(position));
            for &(number, first, positions) in &firsts {
                expected.clear();
                actual.clear();
                cursor.compose_each(positions, &prepared, &mut expected);
                written.compose_each(abstraction.lattice(), first, left, &rights, &mut actual);
                if expected != actual && !(is_undefined(&expected) && is_undefined(&actual)) {
                    doubtful.insert(number);
                }
            }
        }
        let rows =
            |number: u64| range.start.max(number * width)..range.end.min((number + 1) * width);
        doubtful.into_iter().map(rows).collect()
    }

    fn cases(
        &self,
        numbers: Range<u64>,
        case: impl Fn(&Solver, u64) -> Option<Vec<Value>>,
    ) -> Result<Tally> {
        self.with(false, |solver, candidate| {
            let mut tally = Tally::default();
            for args in numbers.filter_map(|number| case(solver, number)) {
                tally.checked += 1;
                if solver.apply(self.op, &args)? != candidate(&args).0 {
                    tally.mismatch(self.derived, args);
                }
            }
            self.derived.trusted().map(|()| tally)
        })
    }

    /// Walks a table on labels whose arguments have `W` labels each, with no allocation for a row that
    /// agrees.
    fn label_rows<const W: usize>(
        &self,
        bits: &Bits,
        table: &Table,
        range: Range<u64>,
        mut candidate: impl FnMut(u64, &[Grad], &mut Vec<Grad>) -> bool,
    ) -> Tally {
        let abstraction = self.derived.abstraction();
        let number = |labels: &[Grad]| {
            labels
                .iter()
                .map(|&g| abstraction.position(g).unwrap_or_default() as u32)
                .collect_vec()
        };
        let column = Value::labels_of(&*table.columns[table.columns.len() - 1]);
        let numbered = number(&column);
        let (column, numbered) = (column.as_chunks::<W>().0, numbered.as_chunks::<W>().0);
        let (mut cursor, mut expected, mut actual) = (bits.cursor(abstraction), vec![], vec![]);
        let (mut tally, mut row) = (
            Tally {
                checked: range.end - range.start,
                ..Tally::default()
            },
            range.start,
        );
        while row < range.end {
            // The rows that differ from this one in their last argument alone.
            let mut labels = Value::labels_of(&table.args(row));
            let (mut elements, last) = (number(&labels), labels.len() - W);
            for (arg, numbers) in column
                .iter()
                .zip(numbered)
                .skip((row % column.len() as u64) as usize)
                .take((range.end - row) as usize)
            {
                labels[last..last + W].copy_from_slice(arg);
                elements[last..last + W].copy_from_slice(numbers);
                actual.clear();
                let defined = cursor.apply(self.op.lifting, &elements, &mut expected);
                if defined != candidate(row, &labels, &mut actual) || expected != actual {
                    tally.mismatch(self.derived, table.args(row));
                }
                row += 1;
            }
        }
        tally
    }

    fn on_labels(
        &self,
        bits: &Bits,
        table: &Table,
        range: Range<u64>,
        candidate: impl FnMut(u64, &[Grad], &mut Vec<Grad>) -> bool,
    ) -> Tally {
        match self.op.args[0].parts().len() {
            1 => self.label_rows::<1>(bits, table, range, candidate),
            _ => self.label_rows::<2>(bits, table, range, candidate),
        }
    }
}
