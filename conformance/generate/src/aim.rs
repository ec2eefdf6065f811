//! Reads a typing rule backwards, to guess what its names should be for it to give a type.
//!
//! A guess only steers the choice of subterms and annotations. The premises themselves decide.

use agt_language::{
    Operators,
    machine::{Id, Tables},
};
use agt_spec::{
    Part,
    language::{Check, Formula, Rule},
    rules::{Kind, Sort},
};
use smallvec::SmallVec;

/// A value for each name of a rule, or [`Id::NONE`].
pub(super) type Names = SmallVec<[Id; 8]>;

/// What is known or guessed of the names of one rule.
pub(super) struct Aim<'a> {
    tables: &'a Tables<'a>,
    rule: &'a Rule,
    /// What stands for a label of which nothing is known.
    any_label: Id,
    pub names: Names,
}

impl<'a> Aim<'a> {
    /// The guesses that follow from the names that are bound, and then from the type that is wanted.
    pub fn new(
        tables: &'a Tables<'a>,
        rule: &'a Rule,
        bound: &[Id],
        goal: Option<Id>,
        any_label: Id,
    ) -> Aim<'a> {
        let mut aim = Aim {
            tables,
            rule,
            any_label,
            names: bound.into(),
        };
        goal.inspect(|&goal| aim.at(&rule.conclusion, goal));
        aim.spread();
        aim
    }

    /// Guesses that a formula has a value. An operator is taken to give a type like its arguments.
    pub fn at(&mut self, formula: &Formula, value: Id) {
        let (tables, own) = (self.tables, self.tables.constructor(&value));
        match formula.kind {
            Kind::Name(name) if self.names[name] == Id::NONE => self.names[name] = value,
            Kind::Build(constructor) if own == Some(constructor) => {
                for (place, part) in formula.parts.iter().enumerate() {
                    if let Some(inner) = tables.part(&value, constructor, place) {
                        self.at(part, inner);
                    }
                }
            }
            Kind::Call(_) if own.is_some() => {
                for arg in self.types_given_to(formula) {
                    self.at(arg, value);
                }
            }
            _ => {}
        }
    }

    fn types_among<'f>(
        &self,
        definition: usize,
        args: &'f [Formula],
    ) -> SmallVec<[&'f Formula; 2]> {
        let sorts = &self.tables.basis.rules.definitions()[definition].args;
        args.iter()
            .zip(sorts)
            .filter(|(_, sort)| **sort == Sort::Type)
            .map(|(arg, _)| arg)
            .collect()
    }

    /// The arguments of a call that are types.
    fn types_given_to<'f>(&self, call: &'f Formula) -> SmallVec<[&'f Formula; 2]> {
        let types = |operator| self.types_among(operator, &call.parts);
        call.callee().map(types).unwrap_or_default()
    }

    /// Guesses that the types which a premise relates are alike.
    pub fn spread(&mut self) {
        let premises = &self.rule.premises;
        for premise in premises.iter().rev().chain(premises) {
            let related = match &premise.check {
                Check::Holds {
                    predicate,
                    args,
                    is_on_labels: false,
                } => self.types_among(*predicate, args),
                Check::Defines { pattern, value } => smallvec::smallvec![pattern, value],
                _ => continue,
            };
            if let Some(known) = related
                .iter()
                .rev()
                .find_map(|formula| self.sketch(formula))
            {
                related
                    .into_iter()
                    .for_each(|formula| self.at(formula, known));
            }
        }
    }

    /// A value like that of a formula, unless a type in it has not been guessed.
    pub fn sketch(&self, formula: &Formula) -> Option<Id> {
        let definitions = self.tables.basis.rules.definitions();
        match formula.kind {
            Kind::Name(name) => Some(self.names[name]).filter(|&value| value != Id::NONE),
            Kind::Build(constructor) => {
                let part = |(part, slot): (&Formula, &agt_spec::Slot)| {
                    self.sketch(part)
                        .or((*slot == Part::Label(())).then_some(self.any_label))
                };
                let parts = formula.parts.iter().zip(constructor.slots()).map(part);
                Some(
                    self.tables
                        .build(constructor, parts.collect::<Option<_>>()?),
                )
            }
            Kind::Call(_) if definitions[formula.callee()?].result == Sort::Type => {
                let mut types = self.types_given_to(formula).into_iter();
                types.find_map(|arg| self.sketch(arg))
            }
            Kind::Bottom | Kind::Top | Kind::Named(_) => self.tables.typed(formula, &self.names),
            _ => None,
        }
    }

    /// The first name in a formula for a type that stands in the way of a sketch.
    pub fn missing(&self, formula: &Formula) -> Option<usize> {
        if let Some(name) = formula.name() {
            return (self.names[name] == Id::NONE).then_some(name);
        }
        let mut types = formula.children().chain(self.types_given_to(formula));
        types.find_map(|ty| self.missing(ty))
    }
}
