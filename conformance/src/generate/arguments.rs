//! Seeded arguments for operators.
//!
//! Independent random types are almost never related. So the types of one sample form a chain of
//! subtypes, and then at most one position, or one shape, is changed at random.

use agt_derive::Solver;
use agt_spec::{
    Grad, Label, Random, Type, Value,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;

/// A random shape of exactly this depth, with `?` throughout.
pub fn shape(random: &mut Random, depth: usize) -> Type {
    let Some(inner) = depth.checked_sub(1) else { return Type::Bool(Grad::Unknown) };
    let shallow = if random.one_in(2) { 0 } else { random.below(depth) };
    let mut parts = [shape(random, inner), shape(random, shallow)];
    random.shuffle(&mut parts);
    let [domain, codomain] = parts;
    Type::fun(domain, Grad::Unknown, codomain)
}

/// Draws arguments made of an abstraction's elements.
pub struct Sampler<'s, 'a> {
    /// The operators of that abstraction.
    pub solver: &'s Solver<'a>,
    /// The source of choices.
    pub random: Random,
}

impl Sampler<'_, '_> {
    /// Arguments for an operator, with types of about this depth. Evidence is well formed.
    pub fn arguments(&mut self, op: &Operator, depth: usize) -> Option<Vec<Value>> {
        if let Lifting::Compose(_) = op.lifting {
            return self.evidence(op, depth, 2);
        }
        // Precision relates sets that share a label, not ones that ascend.
        let ascends = op.definition().is_some();
        let links = (0..op.args.len()).map(|_| ascends).collect_vec();
        let mut args = self.chain(&op.args, &links, depth);
        if op.lifting == Lifting::Precise && !self.random.one_in(3) {
            let refine = self.solver.derived().rules().applicable("refine", &args).ok()?;
            args[0] = self.solver.apply(refine, &args).ok()?.unwrap_or_else(|| args[0].clone());
            self.disturb(&mut args);
        }
        Some(args)
    }

    /// Pieces of well-formed evidence that are likely to compose in turn.
    pub fn evidence(&mut self, compose: &Operator, depth: usize, count: usize) -> Option<Vec<Value>> {
        let interior = self.solver.derived().interior_of(compose)?;
        let (sorts, links) =
            (vec![interior.args[0].clone(); 2 * count], (0..2 * count).map(|i| i % 2 == 1).collect_vec());
        (0..20).find_map(|_| {
            let mut pairs =
                self.chain(&sorts, &links, depth).into_iter().tuples().map(|(x, y)| vec![x, y]).collect_vec();
            if depth > 0 && self.random.one_in(12) {
                pairs[0] = self.chain(&sorts[..2], &links[..2], depth - 1);
            }
            pairs.iter().map(|pair| self.solver.apply(interior, pair).ok()?).collect()
        })
    }

    /// Values around static ones that ascend wherever `links` says so, with at most one fault.
    fn chain(&mut self, sorts: &[Sort], links: &[bool], depth: usize) -> Vec<Value> {
        let shape = shape(&mut self.random, if sorts.contains(&Sort::Type) { depth } else { 0 });
        let columns = shape.covariance().into_iter().map(|keeps| self.column(links, keeps)).collect_vec();
        let value = |(i, sort): (usize, &Sort)| match sort {
            Sort::Type => shape.relabel(columns.iter().map(|column| column[i])).into(),
            _ => columns[0][i].into(),
        };
        let mut values = sorts.iter().enumerate().map(value).collect_vec();
        self.disturb(&mut values);
        values
    }

    fn column(&mut self, links: &[bool], ascending: bool) -> Vec<Grad> {
        let lattice = self.solver.derived().lattice();
        let step = |a: Label, b: Label| if ascending { lattice.join(a, b) } else { lattice.meet(a, b) };
        let mut label = self.label();
        let around = links.iter().enumerate().map(|(i, &moves)| {
            if i > 0 && moves && !self.random.one_in(3) {
                label = step(label, self.label());
            }
            self.around(label)
        });
        around.collect()
    }

    fn disturb(&mut self, values: &mut [Value]) {
        let victim = self.random.below(values.len());
        let labels = Value::labels_of([&values[victim]]).len();
        let (position, mut positions) = (self.random.below(labels), 0..);
        match (self.random.below(10), &values[victim]) {
            (0, Value::Type(ty)) => values[victim] = self.misshapen(ty).into(),
            (0..5, _) => {
                // New labels at one position of every value, so that they need not be related at all.
                for value in values.iter_mut() {
                    let label = self.label();
                    let new = self.around(label);
                    positions.start = 0;
                    *value = value.map(&mut |old| if positions.next() == Some(position) { new } else { old });
                }
            }
            _ => {}
        }
    }

    /// The same type with one part of another shape.
    fn misshapen(&mut self, ty: &Type) -> Type {
        match (ty, self.random.below(3)) {
            (Type::Bool(g), _) => Type::fun(ty.clone(), *g, ty.clone()),
            (Type::Fun(s1, g, s2), 0) => Type::fun(self.misshapen(s1), *g, (**s2).clone()),
            (Type::Fun(s1, g, s2), 1) => Type::fun((**s1).clone(), *g, self.misshapen(s2)),
            _ => Type::Bool(ty.label()),
        }
    }

    fn label(&mut self) -> Label {
        Label(self.random.below(self.solver.derived().lattice().size()) as u16)
    }

    /// An element that holds a label.
    fn around(&mut self, label: Label) -> Grad {
        let abstraction = self.solver.derived().abstraction();
        if self.random.one_in(3) {
            Grad::Known(label)
        } else {
            abstraction.elements()[*self.random.pick(abstraction.holders(label)) as usize]
        }
    }
}
