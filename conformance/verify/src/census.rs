//! The programs that a property is about, and how many there are of each size.

use super::Subject;
use agt_generate::{Bounds, Class, Enumerator, Generator, Inputs};
use agt_model::Model;
use agt_spec::{ByName, Error, Grad, Result, Type, Value, limits::count};
use itertools::Itertools;

/// Programs enumerated on one lattice, for each shard.
const PROGRAMS: u64 = 1_000_000_000;

/// Productions in the grammar for a size that was asked for.
const PRODUCTIONS: usize = 4_000_000;

/// Sizes of programs.
pub(super) const SIZE: usize = 30;

/// Which programs a property is about.
#[derive(Clone, Copy)]
pub(super) struct Space<'a> {
    /// The language that they are written in.
    pub model: &'a Model,
    /// Whether they need only have the right shapes, so that ill-typed ones are among them.
    pub ill_typed: bool,
    /// What their variable `x` may be, if they have one.
    pub open: Option<Secret<'a>>,
    /// Compound types in their types.
    pub compounds: usize,
    /// Whether every cell must have a static label.
    pub static_cells: bool,
    /// How many times more than usual one of them costs.
    pub cost: u64,
    /// Whether the verdict has already said what kind of programs these are.
    pub is_described: bool,
}

/// The variable of open programs.
#[derive(Clone, Copy)]
pub(super) struct Secret<'a> {
    /// Whether a type for it and a type for the program are of interest together.
    pub is_wanted: &'a (dyn Fn(&Type, &Type) -> bool + Sync),
    pub inputs: &'a Inputs,
}

impl<'a> Space<'a> {
    pub fn closed(model: &'a Model) -> Space<'a> {
        Space {
            model,
            ill_typed: false,
            open: None,
            compounds: 2,
            static_cells: false,
            cost: 1,
            is_described: false,
        }
    }
}

/// Typing whose predicates see one label everywhere, and so compare only shapes.
pub(super) struct ShapesOnly<'a>(pub Box<dyn ByName + 'a>, pub Grad);

impl ByName for ShapesOnly<'_> {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        let result = self.0.by_name(name, args);
        if Value::is_positive(&result) {
            return result;
        }
        let alike = args
            .iter()
            .map(|arg| arg.map(&mut |_| self.1))
            .collect_vec();
        self.0
            .by_name(name, &alike)
            .filter(|lenient| matches!(lenient, Value::Truth(_)))
    }
}

/// Terms of one class that are numbered from `first`, and the type of their `x`.
pub(super) struct Run {
    pub first: u64,
    pub secret: Option<Type>,
    pub class: Class,
}

/// The terms of a space under one bound on annotations, which are counted size by size.
pub(super) struct Census<'a> {
    pub enumerator: Enumerator<'a>,
    space: Space<'a>,
    /// How many more terms the budget allows.
    left: u64,
    /// Whether it may stop before a size that is likely to be past the budget.
    is_frugal: bool,
    latest: u64,
}

impl<'a> Census<'a> {
    pub fn new(
        subject: &Subject,
        space: Space<'a>,
        generator: Generator<'a>,
        compounds: usize,
    ) -> Option<Census<'a>> {
        let options = &subject.options;
        let is_frugal = options.size.is_none() || compounds > 0;
        let left = if is_frugal {
            options.budget / space.cost / (1 + compounds as u64)
        } else {
            options.shard.scale(PROGRAMS)
        };
        let productions = if is_frugal {
            left as usize / 3 + 1000
        } else {
            PRODUCTIONS
        };
        let enumerator = Enumerator::new(
            generator,
            Bounds {
                labels: generator.labels(subject.labels()),
                compounds,
                productions,
            },
        )?;
        Some(Census {
            enumerator,
            space,
            left,
            is_frugal,
            latest: 0,
        })
    }

    /// The terms of the next size and their number, unless they are past the budget.
    pub fn count(&mut self, size: usize) -> Option<(Vec<Run>, u64)> {
        // Each size has several times the terms of the one before, so counting it would be wasted.
        (size <= SIZE && !(self.is_frugal && self.latest.saturating_mul(4) > self.left))
            .then_some(())?;
        let secrets = self.space.open.map_or(vec![None], |_| {
            self.enumerator
                .annotations()
                .into_iter()
                .map(Some)
                .collect()
        });
        let (mut runs, mut total) = (vec![], 0u64);
        self.enumerator.wanted = self.left;
        for secret in secrets {
            let open = self.space.open.zip(secret.as_ref());
            for class in self
                .enumerator
                .classes(secret.as_slice(), size, self.space.compounds)?
            {
                if open.is_none_or(|(open, secret)| {
                    class.uses_first && (open.is_wanted)(secret, &class.ty)
                }) {
                    let first = total;
                    total = total.saturating_add(class.count);
                    runs.push(Run {
                        first,
                        secret: secret.clone(),
                        class,
                    });
                }
            }
            (total <= self.left).then_some(())?;
        }
        (self.left, self.latest) = (self.left - total, total);
        Some((runs, total))
    }
}

pub(super) fn too_many(subject: &Subject) -> Error {
    let (size, lattice) = (
        subject.options.size.unwrap_or_default(),
        subject.lattice().name(),
    );
    let (programs, productions) = (count(PROGRAMS), count(PRODUCTIONS));
    Error::new(format!("there are too many programs of up to {size} nodes on {lattice}"))
        .note(format!("the limits are {programs} programs for each shard, and {productions} kinds of program to count them by"))
}

/// Refuses a size that is out of reach.
pub(super) fn allow_size(subject: &Subject) -> Result<()> {
    let Some(size) = subject.options.size else {
        return Ok(());
    };
    let handle = subject.model.open();
    let mut census = Census::new(
        subject,
        Space::closed(&subject.model),
        handle.generator(),
        0,
    )
    .filter(|_| size <= SIZE);
    (1..=size)
        .try_for_each(|size| census.as_mut()?.count(size).map(drop))
        .ok_or_else(|| too_many(subject))
}
