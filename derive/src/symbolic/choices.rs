//! The variables of some goals, and what has been chosen for them.

use super::{Atom, Domain, Goal, Open, Relation};
use crate::Derived;
use agt_spec::{
    Constructor, Grad, Label, Part, Value, deep,
    rules::{Lifting, Machine, Sort},
};
use itertools::Itertools;

/// The variables, and what has been chosen for them.
#[derive(Clone)]
pub struct Choices<'a> {
    pub derived: &'a Derived,
    /// What runs a definition on labels that are known.
    machine: &'a Machine<'a>,
    pub domains: Vec<Domain>,
    chosen: Vec<Option<Open>>,
    /// How many choices have been made.
    pub made: usize,
}

/// What an operator asks of the static values that its arguments stand for.
pub struct Question {
    pub goals: Vec<Goal>,
    /// The values whose α is its result.
    pub outputs: Vec<Open>,
}

impl<'a> Choices<'a> {
    pub fn new(
        derived: &'a Derived,
        machine: &'a Machine<'a>,
        domains: Vec<Domain>,
    ) -> Choices<'a> {
        Choices {
            derived,
            machine,
            chosen: vec![None; domains.len()],
            domains,
            made: 0,
        }
    }

    fn fresh(&mut self, domain: Domain) -> Open {
        self.domains.push(domain);
        self.chosen.push(None);
        Open::Variable(self.domains.len() - 1)
    }

    /// A variable for any label.
    pub fn any_label(&mut self) -> Open {
        self.fresh(Domain::Labels(Grad::unknown(self.derived.lattice())))
    }

    /// A constructor around new variables.
    pub fn any_with(&mut self, constructor: Constructor) -> Open {
        let parts = constructor.slots().iter().map(|slot| match slot {
            Part::Type(()) => self.fresh(Domain::Types),
            Part::Label(()) => self.any_label(),
        });
        Open::Type(constructor, parts.collect_vec().into())
    }

    /// A gradual label or type, with a variable for each of its sets, in written order.
    pub fn opened(&mut self, value: &Value) -> Open {
        match value {
            Value::Label(Grad::Known(label)) => Open::Label(*label),
            Value::Label(g) => self.fresh(Domain::Labels(*g)),
            Value::Type(ty) if !ty.is_unknown() => {
                let parts = deep(|| {
                    ty.written()
                        .map(|own| self.opened(&own.into()))
                        .collect_vec()
                });
                Open::Type(ty.constructor(), parts.into())
            }
            _ => self.fresh(Domain::Types),
        }
    }

    /// A call, with a new variable for its result.
    pub(super) fn call(&mut self, definition: usize, args: Vec<Open>) -> Atom {
        let result = match self.derived.rules().definitions()[definition].result {
            Sort::Truth => None,
            Sort::Type => Some(self.fresh(Domain::Types)),
            _ => Some(self.any_label()),
        };
        Atom {
            relation: Relation::Call(definition),
            args,
            result,
        }
    }

    /// What an operator asks, given its arguments with all evidence taken apart.
    pub fn question(&mut self, lifting: Lifting, sides: Vec<Open>) -> Question {
        let (side, last) = (|position: usize| sides[position].clone(), sides.len() - 1);
        let (goals, outputs) = match lifting {
            Lifting::Lifted(f) => {
                let call = self.call(f, sides);
                let outputs = Vec::from_iter(call.result.clone());
                (vec![Goal::Holds(call)], outputs)
            }
            Lifting::Interior(p) => (vec![Goal::Holds(self.call(p, sides.clone()))], sides),
            Lifting::Merge(p) | Lifting::Compose(p) => {
                let goals = vec![
                    Goal::equal(side(1), side(last - 1)),
                    Goal::Holds(self.call(p, sides[..2].into())),
                    Goal::Holds(self.call(p, sides[last - 1..].into())),
                ];
                (goals, vec![side(0), side(last)])
            }
            Lifting::Precise | Lifting::Refine => {
                (vec![Goal::equal(side(0), side(1))], vec![side(0)])
            }
        };
        Question { goals, outputs }
    }

    pub fn choose(&mut self, variable: usize, value: Open) {
        self.chosen[variable] = Some(value);
        self.made += 1;
    }

    /// A value as far as its outermost part has been chosen.
    pub fn outermost<'o>(&'o self, mut value: &'o Open) -> &'o Open {
        while let Open::Variable(variable) = value
            && let Some(chosen) = &self.chosen[*variable]
        {
            value = chosen;
        }
        value
    }

    /// The arguments of an atom, likewise.
    pub fn args_of(&self, atom: &Atom) -> Vec<Open> {
        atom.args
            .iter()
            .map(|arg| self.outermost(arg).clone())
            .collect()
    }

    /// A value with all that has been chosen put in.
    pub fn value(&self, value: &Open) -> Open {
        match self.outermost(value) {
            ty @ Open::Type(..) => ty.substituted(&mut |own| self.value(&Open::Variable(own))),
            leaf => leaf.clone(),
        }
    }

    /// A goal, likewise.
    pub fn goal(&self, goal: &Goal) -> Goal {
        goal.substituted(&mut |variable| self.value(&Open::Variable(variable)))
    }

    pub fn is_type(&self, value: &Open) -> bool {
        match value {
            Open::Variable(variable) => self.domains[*variable] == Domain::Types,
            other => matches!(other, Open::Type(..)),
        }
    }

    /// Whether an atom takes a type or gives one.
    pub fn is_on_types(&self, atom: &Atom) -> bool {
        atom.args
            .iter()
            .chain(&atom.result)
            .any(|own| self.is_type(own))
    }

    /// What a relation makes of some values, unless one of them is no known label. Then that one.
    pub fn on_labels<'o>(
        &self,
        relation: Relation,
        args: &'o [Open],
    ) -> Result<Option<Value>, &'o Open> {
        let label = |arg: &'o Open| match arg {
            Open::Label(label) => Ok(*label),
            other => Err(other),
        };
        let labels: Vec<Label> = args.iter().map(label).try_collect()?;
        let (lattice, known) = (self.derived.lattice(), |own| Value::Label(Grad::Known(own)));
        Ok(match relation {
            Relation::Call(definition) => self
                .machine
                .call(definition, &labels.into_iter().map(known).collect_vec()),
            Relation::Apply(operation) => lattice.apply(operation, labels[0], labels[1]).map(known),
            Relation::Leq => Some(lattice.leq(labels[0], labels[1]).into()),
            Relation::Eq => Some((labels[0] == labels[1]).into()),
        })
    }
}
