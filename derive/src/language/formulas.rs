//! The gradual reading of the formulas and premises of a typing rule.

use super::tables::{Id, Ids, Level, Question, Tables};
use agt_spec::{
    Grad,
    language::{Check, Formula},
    rules::Sort,
};
use itertools::Itertools;

/// Choices of labels that are tried for one premise.
const CHOICES: usize = 2_000_000;

impl Tables<'_> {
    /// A formula's value, with each operator in it lifted. `name` gives the value of each name.
    #[inline]
    pub fn evaluate(
        &self,
        level: Level,
        formula: &Formula,
        name: &impl Fn(usize) -> Id,
    ) -> Option<Id> {
        match formula {
            Formula::Name(position) => Some(name(*position)),
            _ => self.compute(level, formula, name),
        }
    }

    fn compute(&self, level: Level, formula: &Formula, name: &impl Fn(usize) -> Id) -> Option<Id> {
        let lattice = self.basis.lattice;
        let mut parts = Ids::new();
        for part in formula.parts() {
            parts.push(self.evaluate(level, part, name)?);
        }
        Some(match formula {
            Formula::Name(position) => name(*position),
            Formula::Bottom => self.of_label(Grad::Known(lattice.least()?)),
            Formula::Top => self.of_label(Grad::Known(lattice.greatest()?)),
            Formula::Named(own) => self.of_label(Grad::Known(lattice.label(own).ok()?)),
            Formula::Build(constructor, _) => self.build(*constructor, parts),
            Formula::Call(definition, _) => self.call(level, *definition, &parts)?,
            Formula::LabelOf(_) => self.label_of(parts[0])?,
        })
    }

    /// `label(S)`, which is `?` for the unknown type, and undefined for a type that has none.
    fn label_of(&self, ty: Id) -> Option<Id> {
        let unknown = || self.of_label(Grad::unknown(self.basis.lattice));
        self.outer(ty)
            .or_else(|| self.ty(ty).is_unknown().then(unknown))
    }

    /// A formula's value in typing.
    #[inline]
    pub fn typed(&self, formula: &Formula, names: &[Id]) -> Option<Id> {
        self.evaluate(Level::Typing, formula, &|name| names[name])
    }

    /// Binds the names of a pattern, if a type or a label matches it.
    #[inline]
    pub fn bind(&self, pattern: &Formula, value: Id, names: &mut [Id]) -> bool {
        match pattern {
            Formula::Name(name) => {
                names[*name] = value;
                true
            }
            Formula::Build(constructor, parts) if parts.is_empty() => self
                .constructor(value)
                .is_some_and(|own| own == *constructor || own == agt_spec::Constructor::UNKNOWN),
            Formula::Build(constructor, parts) => {
                parts.iter().enumerate().all(|(place, pattern)| {
                    self.part(value, *constructor, place)
                        .is_some_and(|part| self.bind(pattern, part, names))
                })
            }
            _ => false,
        }
    }

    /// Whether a premise that types no subterm holds. It binds the names that the premise gives.
    pub fn satisfies(&self, check: &Check, names: &mut [Id]) -> bool {
        match check {
            Check::Types(_) => false,
            Check::Defines { pattern, value } => self
                .typed(value, names)
                .is_some_and(|value| self.bind(pattern, value, names)),
            Check::Holds {
                predicate, args, ..
            } => match args[..] {
                // An optional type that a program leaves out is the one that it would be compared with.
                [ref given, Formula::Name(omitted)] if names[omitted] == Id::NONE => self
                    .typed(given, names)
                    .map(|given| names[omitted] = given)
                    .is_some(),
                _ => self.holds(Level::Typing, *predicate, args, &|leaf| {
                    self.typed(leaf, names)
                }),
            },
        }
    }

    /// A predicate, lifted whole: whether some choice from its arguments' sets satisfies it.
    ///
    /// An operator on labels within an argument is not lifted, since α would add labels to its set.
    /// `leaf` gives what each of the remaining formulas stands for.
    pub(super) fn holds(
        &self,
        level: Level,
        predicate: usize,
        args: &[Formula],
        leaf: &impl Fn(&Formula) -> Option<Id>,
    ) -> bool {
        let mut sets = Ids::new();
        for arg in args {
            let Some(set) = self.set_of(arg, leaf) else {
                return false;
            };
            sets.push(set);
        }
        let exists = || {
            let name = &self.basis.rules.definitions()[predicate].name;
            let mut choices = sets
                .iter()
                .map(|&set| self.alternatives(set).to_vec())
                .multi_cartesian_product();
            let found = choices
                .by_ref()
                .take(CHOICES)
                .find_map(|choice| self.apply(level, name, &choice));
            self.is_refused
                .set(self.is_refused.get() || (found.is_none() && choices.next().is_some()));
            found
        };
        self.remembered(Question::Exists(level, predicate as u32), &sets, exists)
            .is_some()
    }

    fn set_of(&self, formula: &Formula, leaf: &impl Fn(&Formula) -> Option<Id>) -> Option<Id> {
        let definitions = self.basis.rules.definitions();
        match formula {
            Formula::Call(operator, args)
                if definitions[*operator].result == Sort::Label
                    && !definitions[*operator].args.contains(&Sort::Type) =>
            {
                let sets: Ids = args
                    .iter()
                    .map(|arg| self.set_of(arg, leaf))
                    .collect::<Option<_>>()?;
                self.remembered(Question::Image(*operator as u32), &sets, || {
                    self.image(*operator, &sets)
                })
            }
            _ => leaf(formula),
        }
    }

    /// The static labels that a label, or a choice among labels, stands for.
    fn members(&self, set: Id) -> Vec<Id> {
        let labels = self
            .alternatives(set)
            .iter()
            .flat_map(|&g| self.label(g).members(self.basis.lattice))
            .collect_vec();
        labels
            .into_iter()
            .map(|label| self.of_label(Grad::Known(label)))
            .collect()
    }

    /// The exact set of an operator's results on some sets of labels.
    fn image(&self, operator: usize, sets: &[Id]) -> Option<Id> {
        let name = &self.basis.rules.definitions()[operator].name;
        let mut choices = sets
            .iter()
            .map(|&set| self.members(set))
            .multi_cartesian_product();
        let results = choices
            .by_ref()
            .take(CHOICES)
            .filter_map(|choice| self.apply(Level::Typing, name, &choice));
        let results = results
            .unique()
            .take(self.basis.lattice.size())
            .collect_vec();
        if results.len() == self.basis.lattice.size() {
            return Some(self.of_label(Grad::unknown(self.basis.lattice)));
        }
        self.is_refused
            .set(self.is_refused.get() || choices.next().is_some());
        Some(self.of_choice(results))
    }

    /// The right labels of the pairs that evidence on labels stands for.
    pub(super) fn rights(&self, left: Id, right: Id) -> Option<Id> {
        self.remembered(Question::Rights, &[left, right], || {
            let hull = self.interior(left, right)?.right;
            let mut members = self.members(hull);
            let all = members.len();
            members.retain(|&label| {
                self.apply(Level::Evidence, "flows", &[left, label])
                    .is_some()
            });
            Some(if members.len() == all {
                hull
            } else {
                self.of_choice(members)
            })
        })
    }
}
