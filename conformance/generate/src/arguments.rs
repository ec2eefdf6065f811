//! Seeded arguments for operators.
//!
//! Independent random types are almost never related. So the types of one sample form a chain of
//! subtypes, and then at most one position, or one shape, is changed at random.

use agt_derive::Solver;
use agt_spec::{
    Constructor, Grad, Label, Part, Random, Type, Value, Variance, Vocabulary,
    rules::{Lifting, Operator, Sort},
};
use itertools::Itertools;
use smallvec::SmallVec;

/// A random static shape with `?` for every label. It has exactly this depth, if any type has.
pub fn shape(vocabulary: &Vocabulary, random: &mut Random, depth: usize) -> Type {
    let is_deep = depth > 0
        && vocabulary
            .static_constructors()
            .any(Constructor::is_compound);
    let fitting: SmallVec<[Constructor; 8]> = vocabulary
        .static_constructors()
        .filter(|c| c.is_compound() == is_deep)
        .collect();
    let constructor = fitting[random.below_if_any_choice(fitting.len())];
    let arity = constructor
        .slots()
        .iter()
        .filter(|slot| **slot == Part::Type(()))
        .count();
    // One part is as deep as it can be, and the others are mostly shallow.
    let depths = (0..arity).map(|i| match i {
        0 => depth - 1,
        _ if random.one_in(2) => 0,
        _ => random.below(depth),
    });
    let depths: SmallVec<[usize; 2]> = depths.collect();
    let mut children: SmallVec<[Type; 2]> = SmallVec::new();
    for depth in depths {
        children.push(shape(vocabulary, random, depth));
    }
    random.shuffle(&mut children);
    let mut children = children.into_iter();
    let parts = constructor.slots().iter().filter_map(|slot| match slot {
        Part::Label(()) => Some(Part::Label(Grad::Unknown)),
        Part::Type(()) => children.next().map(Part::Type),
    });
    Type::new(constructor, parts)
}

/// The same type with its part of a number changed. Parts are numbered in prefix order.
fn change_part(ty: &Type, countdown: &mut usize, change: &mut impl FnMut(&Type) -> Type) -> Type {
    *countdown = countdown.wrapping_sub(1);
    if *countdown == usize::MAX {
        return change(ty);
    }
    ty.map_parts(|part| match part {
        Part::Label(g) => Part::Label(g),
        Part::Type(child) => Part::Type(change_part(child, countdown, change)),
    })
}

fn nodes(ty: &Type) -> usize {
    1 + ty.children().map(nodes).sum::<usize>()
}

/// Draws arguments made of an abstraction's elements.
pub struct Sampler<'s, 'a> {
    /// The operators of that abstraction.
    pub solver: &'s Solver<'a>,
    /// The source of choices.
    pub random: Random,
    /// Whether labels are drawn close to each other. Among many labels, independent ones are seldom related, and
    /// seldom just fail to be.
    is_close: bool,
}

impl<'s, 'a> Sampler<'s, 'a> {
    /// A source of arguments. On a large lattice they are [`Sampler::close`].
    pub fn new(solver: &'s Solver<'a>, random: Random) -> Sampler<'s, 'a> {
        Sampler {
            solver,
            random,
            is_close: !solver.derived().abstraction().is_listed(),
        }
    }

    /// The same, drawing the rows that matter in a large table: extremes, covers, incomparable neighbours, and
    /// arguments that are one cover away from being related.
    pub fn close(self) -> Sampler<'s, 'a> {
        Sampler {
            is_close: true,
            ..self
        }
    }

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
            let refine = self
                .solver
                .derived()
                .rules()
                .applicable("refine", &args)
                .ok()?;
            args[0] = self
                .solver
                .apply(refine, &args)
                .ok()?
                .unwrap_or_else(|| args[0].clone());
            self.disturb(&mut args);
        }
        Some(args)
    }

    /// Pieces of well-formed evidence that are likely to compose in turn.
    pub fn evidence(
        &mut self,
        compose: &Operator,
        depth: usize,
        count: usize,
    ) -> Option<Vec<Value>> {
        let interior = self.solver.derived().interior_of(compose)?;
        let (sorts, links) = (
            vec![interior.args[0].clone(); 2 * count],
            (0..2 * count).map(|i| i % 2 == 1).collect_vec(),
        );
        (0..20).find_map(|_| {
            let mut pairs = self
                .chain(&sorts, &links, depth)
                .into_iter()
                .tuples()
                .map(|(x, y)| vec![x, y])
                .collect_vec();
            if depth > 0 && self.random.one_in(12) {
                pairs[0] = self.chain(&sorts[..2], &links[..2], depth - 1);
            }
            pairs
                .iter()
                .map(|pair| self.solver.apply(interior, pair).ok()?)
                .collect()
        })
    }

    /// Values around static ones that ascend wherever `links` says so, with at most one fault.
    fn chain(&mut self, sorts: &[Sort], links: &[bool], depth: usize) -> Vec<Value> {
        let derived = self.solver.derived();
        let on_types = sorts.contains(&Sort::Type);
        let shape = if on_types {
            shape(derived.vocabulary(), &mut self.random, depth)
        } else {
            Type::boolean(Grad::Unknown)
        };
        let mut variances = if on_types {
            derived.variances().of_labels(&shape)
        } else {
            vec![]
        };
        variances.resize(variances.len().max(1), Variance::Covariant);
        let columns = variances
            .into_iter()
            .map(|variance| self.column(links, variance))
            .collect_vec();
        let value = |(i, sort): (usize, &Sort)| match sort {
            Sort::Type => shape.relabel(columns.iter().map(|column| column[i])).into(),
            _ => columns[0][i].into(),
        };
        let mut values = sorts.iter().enumerate().map(value).collect_vec();
        let is_users = !derived.vocabulary().declared().is_empty()
            || !derived.rules().language().is_built_in();
        if on_types && is_users && self.random.one_in(2) {
            self.cross_constructors(&mut values, links, nodes(&shape));
        }
        self.disturb(&mut values);
        if derived.vocabulary().has_unknown_type() {
            values.iter_mut().for_each(|value| self.forget_parts(value));
        }
        values
    }

    /// Puts the unknown type in place of up to two parts of a type.
    fn forget_parts(&mut self, value: &mut Value) {
        let Value::Type(ty) = value else { return };
        for _ in 0..self.random.below(3) {
            *ty = change_part(ty, &mut self.random.below(nodes(ty)), &mut |_| {
                Type::unknown()
            });
        }
    }

    /// Lets one part change its constructor from each value to the next, since a user's relation may hold across them.
    fn cross_constructors(&mut self, values: &mut [Value], links: &[bool], parts: usize) {
        let (vocabulary, part) = (self.solver.derived().vocabulary(), self.random.below(parts));
        let mut other: Option<Type> = None;
        for (value, &moves) in values.iter_mut().zip(links) {
            let Value::Type(ty) = value else { continue };
            *ty = change_part(ty, &mut { part }, &mut |old| {
                if moves && !self.random.one_in(3) {
                    let is_alike =
                        |c: &&Constructor| c.slots() == old.constructor().slots() && !c.is_arrow();
                    let alike = vocabulary
                        .constructors()
                        .iter()
                        .filter(is_alike)
                        .collect_vec();
                    other = Some(if alike.len() > 1 && !self.random.one_in(4) {
                        Type::new(**self.random.pick(&alike), old.written().map(Part::cloned))
                    } else {
                        let depth = usize::from(self.random.one_in(3));
                        self.random_type(depth)
                    });
                }
                other.clone().unwrap_or_else(|| old.clone())
            });
        }
    }

    fn random_type(&mut self, depth: usize) -> Type {
        shape(self.solver.derived().vocabulary(), &mut self.random, depth).map(&mut |_| {
            let label = self.label();
            self.around(label)
        })
    }

    fn column(&mut self, links: &[bool], variance: Variance) -> Vec<Grad> {
        let lattice = self.solver.derived().lattice();
        let step = |a: Label, b: Label| {
            if variance == Variance::Covariant {
                lattice.join(a, b)
            } else {
                lattice.meet(a, b)
            }
        };
        let mut label = self.label();
        let around = links.iter().enumerate().map(|(i, &moves)| {
            if i > 0 && moves && variance != Variance::Invariant && !self.random.one_in(3) {
                label = if self.is_close && !self.random.one_in(4) {
                    self.walk(label, variance == Variance::Covariant)
                } else {
                    step(label, self.label())
                };
            }
            self.around(label)
        });
        around.collect()
    }

    fn disturb(&mut self, values: &mut [Value]) {
        let victim = self.random.below(values.len());
        let labels = Value::labels_of([&values[victim]]).len();
        let (position, mut positions) = (self.random.below(labels.max(1)), 0..);
        match (self.random.below(10), &values[victim]) {
            (0, Value::Type(ty)) => values[victim] = self.misshapen(ty).into(),
            (0..4, _) if self.is_close => {
                values[victim] = values[victim].map(&mut |old| {
                    if positions.next() == Some(position) {
                        self.nudged(old)
                    } else {
                        old
                    }
                })
            }
            (0..5, _) => {
                // New labels at one position of every value, so that they need not be related at all.
                for value in values.iter_mut() {
                    let label = self.label();
                    let new = self.around(label);
                    positions.start = 0;
                    *value = value.map(&mut |old| {
                        if positions.next() == Some(position) {
                            new
                        } else {
                            old
                        }
                    });
                }
            }
            _ => {}
        }
    }

    /// The same type with one part of another shape.
    fn misshapen(&mut self, ty: &Type) -> Type {
        let (derived, choice) = (self.solver.derived(), self.random.below(3));
        let label = if ty.constructor().outer().is_some() {
            ty.label()
        } else {
            Grad::unknown(derived.lattice())
        };
        let has_other_leaves = derived
            .vocabulary()
            .constructors()
            .iter()
            .filter(|c| !c.is_compound())
            .count()
            > 1;
        match ty.children().nth(choice) {
            Some(child) => ty.with_child(choice, &self.misshapen(child)),
            None if ty.compounds() > 0 => self.random_type(0).with_label(label),
            None if has_other_leaves && choice > 0 => self.random_type(choice - 1),
            None => shape(derived.vocabulary(), &mut self.random, 1).map(&mut |_| label),
        }
    }

    fn label(&mut self) -> Label {
        let lattice = self.solver.derived().lattice();
        if self.is_close && self.random.one_in(8) {
            return *self.random.pick(&[lattice.bottom(), lattice.top()]);
        }
        Label(self.random.below(lattice.size()) as u16)
    }

    /// A label that is one or two covers away, if there is one in that direction.
    fn walk(&mut self, mut label: Label, upward: bool) -> Label {
        let neighbours = self.solver.derived().lattice().neighbours(upward);
        for _ in 0..1 + self.random.below(2) {
            if let next @ [_, ..] = &neighbours[label.index()][..] {
                label = *self.random.pick(next);
            }
        }
        label
    }

    /// An element near another: just above it, just below it, or beside it.
    fn nudged(&mut self, element: Grad) -> Grad {
        let member = *self
            .random
            .pick(&self.solver.derived().abstraction().gamma(element));
        let upward = self.random.one_in(2);
        let moved = self.walk(member, upward);
        let moved = if self.random.one_in(2) {
            self.walk(moved, !upward)
        } else {
            moved
        };
        self.around(moved)
    }

    /// An element that holds a label.
    pub fn around(&mut self, label: Label) -> Grad {
        let (abstraction, lattice) = (
            self.solver.derived().abstraction(),
            self.solver.derived().lattice(),
        );
        if self.random.one_in(3) {
            return Grad::Known(label);
        }
        if let Some(holders) = abstraction
            .holders(label)
            .filter(|_| !self.is_close || self.random.one_in(3))
        {
            return abstraction.elements()[*self.random.pick(holders) as usize];
        }
        let ends =
            [(false, lattice.bottom()), (true, lattice.top())].map(|(upward, extreme)| match self
                .random
                .below(5)
            {
                0 => extreme,
                1 => label,
                _ => self.walk(label, upward),
            });
        abstraction
            .alpha(ends.into_iter().chain([label]))
            .unwrap_or(Grad::Known(label))
    }
}
