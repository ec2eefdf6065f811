//! Runs clauses on static values that are not all known yet.
//!
//! A value has a variable wherever it is still to be chosen. [`Choices::fit`] runs one clause on
//! such values, and gives the goals under which it fires. Each call in the clause is a goal too.
//! The two users differ only in when they run those: `unfold` at once, since it knows every shape,
//! and `unknown` as it comes to know them.

mod choices;
mod clause;

pub use choices::{Choices, Question};
pub use clause::Fitting;

use agt_spec::{Constructor, Grad, Label, Node, Part, Type, Value, deep, lattice::Operation};
use itertools::Itertools;
use petgraph::unionfind::UnionFind;

/// A static label or type, with a variable wherever it is still to be chosen.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Open {
    Variable(usize),
    Label(Label),
    /// A constructor and its parts, in written order.
    Type(Constructor, Node<Vec<Open>>),
}

/// What a variable ranges over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Domain {
    Types,
    Labels(Grad),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// The definition at a position holds, or is defined.
    Call(usize),
    Apply(Operation),
    Leq,
    Eq,
}

/// A relation between some arguments, and the result that it gives them, if it gives one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Atom {
    pub relation: Relation,
    pub args: Vec<Open>,
    pub result: Option<Open>,
}

/// A condition.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Goal {
    Holds(Atom),
    /// Not all of these hold. A result among them is a name that only the later ones use.
    Not(Vec<Goal>),
}

impl Open {
    /// The same with a value in place of each variable.
    fn substituted(&self, value: &mut dyn FnMut(usize) -> Open) -> Open {
        match self {
            Open::Variable(variable) => value(*variable),
            Open::Label(_) => self.clone(),
            Open::Type(constructor, parts) => {
                let parts = deep(|| parts.iter().map(|own| own.substituted(value)).collect_vec());
                Open::Type(*constructor, parts.into())
            }
        }
    }

    /// The same with other numbers for its variables.
    pub fn renamed(&self, number: impl Fn(usize) -> usize) -> Open {
        self.substituted(&mut |variable| Open::Variable(number(variable)))
    }

    /// Visits it and all within it, in written order.
    fn visit(&self, visitor: &mut dyn FnMut(&Open)) {
        visitor(self);
        if let Open::Type(_, parts) = self {
            deep(|| parts.iter().for_each(|part| part.visit(visitor)));
        }
    }

    /// Its number, if it is a variable.
    pub fn variable(&self) -> Option<usize> {
        match self {
            Open::Variable(variable) => Some(*variable),
            _ => None,
        }
    }

    /// The value of its shape, given each variable or label in it, in written order.
    pub fn filled(&self, leaf: &mut impl FnMut(&Open) -> Option<Value>) -> Option<Value> {
        let Open::Type(constructor, parts) = self else {
            return leaf(self);
        };
        let part = |part: &Open| part.filled(leaf)?.into_part();
        let parts: Vec<Part> = deep(|| parts.iter().map(part).collect::<Option<_>>())?;
        Some(Type::new(*constructor, parts).into())
    }
}

impl Goal {
    /// What never holds.
    pub const FALSE: Goal = Goal::Not(vec![]);

    /// That two values are related.
    fn relating(relation: Relation, a: Open, b: Open) -> Goal {
        Goal::Holds(Atom {
            relation,
            args: vec![a, b],
            result: None,
        })
    }

    /// That two values are one.
    pub fn equal(a: Open, b: Open) -> Goal {
        Goal::relating(Relation::Eq, a, b)
    }

    /// That the parts of two types are, place by place.
    pub fn equal_parts(left: &[Open], right: &[Open]) -> Vec<Goal> {
        let pairs = left.iter().cloned().zip(right.iter().cloned());
        pairs.map(|(a, b)| Goal::equal(a, b)).collect()
    }

    fn substituted(&self, value: &mut dyn FnMut(usize) -> Open) -> Goal {
        match self {
            Goal::Holds(atom) => Goal::Holds(Atom {
                relation: atom.relation,
                args: atom.args.iter().map(|arg| arg.substituted(value)).collect(),
                result: atom.result.as_ref().map(|own| own.substituted(value)),
            }),
            Goal::Not(goals) => Goal::Not(deep(|| {
                goals.iter().map(|own| own.substituted(value)).collect()
            })),
        }
    }

    /// The same with other numbers for its variables.
    pub fn renamed(&self, number: impl Fn(usize) -> usize) -> Goal {
        self.substituted(&mut |variable| Open::Variable(number(variable)))
    }

    /// Visits each value in it, and all within those.
    pub fn visit(&self, visitor: &mut dyn FnMut(&Open)) {
        match self {
            Goal::Holds(Atom { args, result, .. }) => {
                args.iter().chain(result).for_each(|own| own.visit(visitor))
            }
            Goal::Not(goals) => deep(|| goals.iter().for_each(|goal| goal.visit(visitor))),
        }
    }

    /// Its variables, each as often as it occurs.
    pub fn variables(&self) -> Vec<usize> {
        let mut variables = vec![];
        self.visit(&mut |value| variables.extend(value.variable()));
        variables
    }

    /// How many nodes its values have.
    pub fn nodes(&self) -> usize {
        let mut nodes = 0;
        self.visit(&mut |_| nodes += 1);
        nodes
    }
}

/// Splits some things into groups that share no variable, given the variables of each. A group
/// lists their positions, and the groups are in the order of their first.
pub fn independent(variables: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let things = variables.len();
    let most = variables.iter().flatten().max().map_or(0, |last| last + 1);
    let mut linked = UnionFind::<usize>::new(things + most);
    for (position, own) in variables.iter().enumerate() {
        for variable in own {
            linked.union(position, things + variable);
        }
    }
    let groups = (0..things).into_group_map_by(|&position| linked.find_mut(position));
    groups.into_values().sorted().collect()
}
