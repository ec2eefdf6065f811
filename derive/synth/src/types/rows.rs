//! Rows of an operator on types, for arguments with given constructors.

use agt_derive::Solver;
use agt_spec::{
    Constructor, Grad, Lattice, Part, Random, Type, Value,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;

/// For each label or type among the arguments, its constructor if it is a type.
pub(super) type Heads = Vec<Option<Constructor>>;

/// The derived operators of one lattice.
pub(super) trait Tables {
    /// An operator's result, unless it is undefined or false.
    fn result(&self, op: &Operator, args: &[Value]) -> Option<Value>;
}

impl Tables for Solver<'_> {
    fn result(&self, op: &Operator, args: &[Value]) -> Option<Value> {
        self.apply(op, args)
            .ok()?
            .filter(|result| *result != Value::Truth(false))
    }
}

/// A row of the table on one of the lattices.
pub(super) struct Row<'a> {
    pub lattice: &'a Lattice,
    pub tables: &'a dyn Tables,
    pub args: Vec<Value>,
    /// What the patterns bind: each label among the arguments, and each part of each type.
    pub variables: Vec<Value>,
    /// The result, unless it is undefined or false.
    pub result: Option<Value>,
}

impl Row<'_> {
    /// The row as an equation.
    pub fn show(&self, op: &Operator) -> String {
        let lattice = self.lattice;
        let result = if op.result == Sort::Truth {
            self.result.is_some().to_string()
        } else {
            lattice.brief(&self.result)
        };
        format!(
            "on {}, {}({}) is {result}",
            lattice.name(),
            op.name,
            lattice.brief(&self.args[..])
        )
    }

    /// What tells it from other rows.
    pub fn identity(&self) -> (String, Vec<Value>) {
        (self.lattice.name().into(), self.args.clone())
    }

    /// Smaller rows are easier to read.
    pub fn weight(&self) -> (usize, usize) {
        (Value::labels_of(&self.args).len(), self.lattice.size())
    }
}

/// The labels and the types among some values, with evidence taken apart.
pub(super) fn flattened(values: &[Value]) -> Vec<Value> {
    values.iter().flat_map(Value::parts).cloned().collect()
}

/// Groups labels and types into arguments of some sorts.
pub(super) fn grouped(sorts: &[Sort], values: impl IntoIterator<Item = Value>) -> Vec<Value> {
    let mut values = values.into_iter();
    let mut next = |sort: &Sort| match sort {
        Sort::Evidence(parts) => Some(Value::Evidence(values.by_ref().take(parts.len()).collect())),
        _ => values.next(),
    };
    sorts.iter().filter_map(&mut next).collect()
}

fn shape(constructors: &[Constructor], random: &mut Random, depth: usize) -> Type {
    let fitting = constructors
        .iter()
        .filter(|constructor| depth > 0 || !constructor.is_compound())
        .collect_vec();
    let constructor = **random.pick(&fitting);
    let part = |slot: &Part<(), ()>| match slot {
        Part::Label(()) => Part::Label(Grad::Unknown),
        Part::Type(()) => Part::Type(shape(constructors, random, depth - 1)),
    };
    Type::new(
        constructor,
        constructor.slots().iter().map(part).collect_vec(),
    )
}

/// A random row. Parts mostly have one shape and labels are often `?`, so that many rows are defined.
pub(super) fn draw<'a>(
    solver: &'a Solver,
    op: &Operator,
    heads: &Heads,
    random: &mut Random,
) -> Option<Row<'a>> {
    let derived = solver.derived();
    let (constructors, elements) = (
        derived.vocabulary().constructors(),
        derived.abstraction().elements(),
    );
    let places = heads
        .iter()
        .flatten()
        .map(|head| head.slots().len())
        .max()
        .unwrap_or(0);
    let (depth, kinds) = (
        usize::from(random.one_in(3)),
        if random.one_in(2) { 1 } else { places.max(1) },
    );
    let usual = (0..kinds)
        .map(|_| shape(constructors, random, depth))
        .collect_vec();
    let (is_mixed, rarity) = (random.one_in(4), 1 + random.below(5));
    let mut values = vec![];
    for head in heads {
        let part = |(place, slot): (usize, &Part<(), ()>)| match slot {
            Part::Label(()) => Part::Label(Grad::Unknown),
            Part::Type(()) if is_mixed && random.one_in(2) => {
                Part::Type(shape(constructors, random, 0))
            }
            Part::Type(()) => Part::Type(usual[place % kinds].clone()),
        };
        let vague: Value = head.map_or(Grad::Unknown.into(), |head| {
            Type::new(
                head,
                head.slots().iter().enumerate().map(part).collect_vec(),
            )
            .into()
        });
        values.push(vague.map(&mut |unknown| {
            if random.one_in(rarity) {
                *random.pick(elements)
            } else {
                unknown
            }
        }));
    }
    let mut args = grouped(&op.args, values);
    if let (Lifting::Compose(_), Some(interior)) = (op.lifting, derived.interior_of(op)) {
        args = args
            .iter()
            .map(|evidence| solver.apply(interior, evidence.parts()).ok()?)
            .collect::<Option<_>>()?;
    }
    let parts = |value: Value| match &value {
        Value::Type(ty) => ty.written().map(Value::from).collect(),
        _ => vec![value],
    };
    let result = solver
        .apply(op, &args)
        .ok()?
        .filter(|result| *result != Value::Truth(false));
    Some(Row {
        lattice: derived.lattice(),
        tables: solver,
        variables: flattened(&args).into_iter().flat_map(parts).collect(),
        args,
        result,
    })
}
