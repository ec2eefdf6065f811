//! Every well-typed term of a size, up to renaming.
//!
//! Terms are counted by context, size and type, and then built from their number. So nothing ill
//! typed is ever made, nothing is stored, and threads and shards can take any range. Counting tries
//! each rule's premises from the top, with every class of smaller terms for each subterm.

use super::{Generator, aim::Names};
use agt_derive::language::{Id, Tables};
use agt_spec::{
    Arg, Grad, Name, Span, Term, Type,
    language::{Check, Formula, PartKind, Rule, Subterm},
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use std::rc::Rc;

/// Integers that are written in terms.
pub(super) const INTEGERS: usize = 3;

/// Choices that may be tried for each production that may be kept.
const TRIES: usize = 12;

/// What terms may be made of. They have no abbreviation, and leave out every optional type.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// The labels on forms and in types.
    pub labels: Vec<Grad>,
    /// Compound types, such as arrows, in an annotation: 0 or 1. A subterm's type may have one more.
    pub compounds: usize,
    /// Productions, which bound the memory used.
    pub productions: usize,
}

/// Some terms of one context, size and type.
#[derive(Clone, Debug)]
pub struct Class {
    number: u32,
    /// Their type.
    pub ty: Type,
    /// Whether they use the context's outermost variable.
    pub uses_first: bool,
    /// How many there are, saturating.
    pub count: u64,
}

/// One form around classes of subterms.
struct Production {
    /// How many terms of its class come before its own.
    first: u64,
    root: u32,
    children: SmallVec<[u32; 3]>,
}

/// The counts from which terms are built.
#[derive(Default)]
pub struct Terms {
    /// Forms with their annotations, and a blank for each subterm.
    roots: Vec<Term>,
    classes: Vec<Counted>,
}

struct Counted {
    ty: Id,
    uses_first: bool,
    count: u64,
    productions: Vec<Production>,
}

impl Terms {
    /// One term of a class, by number.
    pub fn term(&self, class: &Class, number: u64) -> Term {
        self.build(class.number, number)
    }

    fn build(&self, class: u32, number: u64) -> Term {
        let productions = &self.classes[class as usize].productions;
        let Production {
            first,
            root,
            children,
        } = &productions[productions.partition_point(|p| p.first <= number) - 1];
        let (root, mut rest) = (&self.roots[*root as usize], number - first);
        if children.is_empty() {
            return root.clone();
        }
        root.fill(Span::default(), &mut |position| {
            let count = self.classes[children[position] as usize].count;
            let child = self.build(children[position], rest % count);
            rest /= count;
            Arg::Term(child)
        })
    }
}

/// What a judgment is under, the size of its term, and the most compound types in its type.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Place {
    variables: SmallVec<[Id; 4]>,
    pc: Id,
    size: usize,
    room: usize,
}

/// Counts the terms of a language as they are asked for.
pub struct Enumerator<'a> {
    tables: &'a Tables<'a>,
    generator: Generator<'a>,
    bounds: Bounds,
    labels: Rc<[Id]>,
    types: Rc<[Id]>,
    places: FxHashMap<Place, Rc<[u32]>>,
    /// The root of each form with some annotations and integers, under so many variables.
    roots: FxHashMap<(usize, Names, usize, usize), u32>,
    productions: usize,
    tries: usize,
    /// What has been counted.
    pub terms: Terms,
}

/// A rule that is being tried in every way, and the classes that it and the rules before it gave.
struct Attempt<'r> {
    rule: &'r Rule,
    place: &'r Place,
    children: SmallVec<[u32; 3]>,
    found: &'r mut FxHashMap<(Id, bool), u32>,
}

fn variable(level: usize) -> Name {
    ["x", "y", "z", "u", "v", "w"].get(level).map_or_else(
        || format!("x{level}").into(),
        |&name| Name::new_static(name),
    )
}

impl<'a> Enumerator<'a> {
    /// An enumerator with nothing counted yet, unless the bounds allow too many annotations.
    pub fn new(generator: Generator<'a>, bounds: Bounds) -> Option<Enumerator<'a>> {
        let (tables, vocabulary) = (generator.interpreter.tables, &generator.kit.vocabulary);
        (vocabulary.count(bounds.labels.len(), bounds.compounds) <= bounds.productions as u128)
            .then_some(())?;
        Some(Enumerator {
            labels: bounds.labels.iter().map(|&g| tables.of_label(g)).collect(),
            types: vocabulary
                .types(&bounds.labels, bounds.compounds)
                .iter()
                .map(|ty| tables.of_type(ty))
                .collect(),
            places: FxHashMap::default(),
            roots: FxHashMap::default(),
            productions: 0,
            tries: 0,
            terms: Terms::default(),
            tables,
            generator,
            bounds,
        })
    }

    /// The types that may be written.
    pub fn annotations(&self) -> Vec<Type> {
        self.types.iter().map(|&ty| self.tables.ty(ty)).collect()
    }

    /// The terms of a size whose types have at most so many compound ones, unless counting them is
    /// beyond the bounds. The context's variables are `x`, `y`, and so on.
    pub fn classes(&mut self, context: &[Type], size: usize, room: usize) -> Option<Vec<Class>> {
        let variables = context.iter().map(|ty| self.tables.of_type(ty)).collect();
        let numbers = self.at(&Place {
            variables,
            pc: self.tables.bottom(),
            size,
            room: room.min(self.bounds.compounds + 1),
        })?;
        let class = |&number: &u32| {
            let Counted {
                ty,
                uses_first,
                count,
                ..
            } = self.terms.classes[number as usize];
            Class {
                number,
                ty: self.tables.ty(ty),
                uses_first,
                count,
            }
        };
        Some(numbers.iter().map(class).collect())
    }

    fn at(&mut self, place: &Place) -> Option<Rc<[u32]>> {
        if let Some(known) = self.places.get(place) {
            return Some(known.clone());
        }
        let mut found = FxHashMap::default();
        for rule in &self.generator.kit.calculus.rules {
            let subterms = rule.subterms.len();
            if rule.abbreviation.is_none()
                && (subterms == 0) == (place.size == 1)
                && subterms < place.size
            {
                let mut names: Names = smallvec![Id::NONE; rule.names.len()];
                names[0] = place.pc;
                let mut attempt = Attempt {
                    rule,
                    place,
                    children: smallvec![0; subterms],
                    found: &mut found,
                };
                self.premises(&mut attempt, 0, &names, place.size - 1)?;
            }
        }
        for (level, &ty) in place
            .variables
            .iter()
            .enumerate()
            .filter(|_| place.size == 1)
        {
            if self.tables.compounds(ty) <= place.room {
                self.terms.roots.push(Term::var(variable(level)));
                self.add(
                    &mut found,
                    ty,
                    level == 0,
                    self.terms.roots.len() as u32 - 1,
                    smallvec![],
                )?;
            }
        }
        let classes: Rc<[u32]> = found.into_values().sorted().collect();
        self.places.insert(place.clone(), classes.clone());
        Some(classes)
    }

    /// The part and the name of the first annotation in some formulas that has not been chosen.
    fn unchosen<'f>(
        rule: &Rule,
        names: &[Id],
        formulas: impl IntoIterator<Item = &'f Formula>,
    ) -> Option<(usize, usize)> {
        let is_written = |part: &usize| {
            !(rule.form.parts()[*part].is_optional
                && rule.form.parts()[*part].kind == PartKind::Type)
        };
        formulas
            .into_iter()
            .find_map(|formula| match formula.name() {
                Some(name) if names[name] == Id::NONE => rule
                    .annotations
                    .iter()
                    .position(|own| *own == Some(name))
                    .filter(is_written)
                    .map(|part| (part, name)),
                _ => Enumerator::unchosen(rule, names, formula.parts()),
            })
    }

    /// Tries the premises from one on, with so many nodes left for their subterms.
    fn premises(
        &mut self,
        attempt: &mut Attempt,
        next: usize,
        names: &Names,
        nodes: usize,
    ) -> Option<()> {
        self.tries += 1;
        (self.tries / TRIES <= self.bounds.productions).then_some(())?;
        let rule = attempt.rule;
        let check = rule.premises.get(next).map(|premise| &premise.check);
        let unchosen = match check {
            Some(Check::Types(position)) => {
                let Subterm { binders, pc, .. } = &rule.subterms[*position];
                Enumerator::unchosen(rule, names, binders.iter().map(|(_, ty)| ty).chain(pc))
            }
            Some(Check::Defines { value, .. }) => Enumerator::unchosen(rule, names, [value]),
            Some(Check::Holds { args, .. }) => Enumerator::unchosen(rule, names, args),
            None => rule
                .annotations
                .iter()
                .flatten()
                .find_map(|&name| Enumerator::unchosen(rule, names, [&Formula::Name(name)])),
        };
        let mut names = names.clone();
        if let Some((part, name)) = unchosen {
            let choices = if rule.form.parts()[part].kind == PartKind::Label {
                &self.labels
            } else {
                &self.types
            };
            for &choice in choices.clone().iter() {
                names[name] = choice;
                if self.room_left(attempt, &names).is_some() {
                    self.premises(attempt, next, &names, nodes)?;
                }
            }
            return Some(());
        }
        match check {
            Some(Check::Types(position)) => self.subterms(attempt, next, *position, &names, nodes),
            Some(check) if self.tables.satisfies(check, &mut names) => {
                self.premises(attempt, next + 1, &names, nodes)
            }
            Some(_) => Some(()),
            None => self.conclude(attempt, &names),
        }
    }

    /// How many compound types the names that are not bound yet may add to the conclusion.
    fn room_left(&self, attempt: &Attempt, names: &[Id]) -> Option<usize> {
        fn least(tables: &Tables, formula: &Formula, names: &[Id]) -> usize {
            match formula {
                Formula::Name(name) if names[*name] != Id::NONE => tables.compounds(names[*name]),
                Formula::Build(constructor, parts) => {
                    usize::from(constructor.is_compound())
                        + parts
                            .iter()
                            .map(|part| least(tables, part, names))
                            .sum::<usize>()
                }
                _ => 0,
            }
        }
        attempt
            .place
            .room
            .checked_sub(least(self.tables, &attempt.rule.conclusion, names))
    }

    /// Tries every class for the subterm at a position.
    fn subterms(
        &mut self,
        attempt: &mut Attempt,
        next: usize,
        position: usize,
        names: &Names,
        nodes: usize,
    ) -> Option<()> {
        let (rule, subterm) = (attempt.rule, &attempt.rule.subterms[position]);
        let Some(room_left) = self.room_left(attempt, names) else {
            return Some(());
        };
        let is_in_conclusion = subterm
            .pattern
            .name()
            .is_some_and(|name| rule.paths[name].is_some());
        let is_simple = subterm
            .pattern
            .constructor()
            .is_some_and(|constructor| !constructor.is_compound());
        let room = match (is_simple, is_in_conclusion) {
            (true, _) => 0,
            (_, true) => room_left,
            _ => self.bounds.compounds + 1,
        };
        let bound: Option<Names> = subterm
            .binders
            .iter()
            .map(|(_, ty)| self.tables.typed(ty, names))
            .collect();
        let (Some(bound), Some(pc)) = (
            bound,
            self.tables
                .typed(subterm.pc.as_ref().unwrap_or(&Formula::PC), names),
        ) else {
            return Some(());
        };
        let variables: SmallVec<[Id; 4]> = attempt
            .place
            .variables
            .iter()
            .copied()
            .chain(bound)
            .collect();
        let later = rule.premises[next + 1..]
            .iter()
            .filter(|premise| matches!(premise.check, Check::Types(_)))
            .count();
        for size in if later == 0 {
            nodes..=nodes
        } else {
            1..=nodes - later
        } {
            for &class in self
                .at(&Place {
                    variables: variables.clone(),
                    pc,
                    size,
                    room,
                })?
                .iter()
            {
                let mut names = names.clone();
                if self.tables.bind(
                    &subterm.pattern,
                    self.terms.classes[class as usize].ty,
                    &mut names,
                ) {
                    attempt.children[position] = class;
                    self.premises(attempt, next + 1, &names, nodes - size)?;
                }
            }
        }
        Some(())
    }

    fn conclude(&mut self, attempt: &mut Attempt, names: &Names) -> Option<()> {
        let Attempt { rule, place, .. } = *attempt;
        let Some(ty) = self
            .tables
            .typed(&rule.conclusion, names)
            .filter(|&ty| self.tables.compounds(ty) <= place.room)
        else {
            return Some(());
        };
        let uses_first = !place.variables.is_empty()
            && attempt
                .children
                .iter()
                .any(|&child| self.terms.classes[child as usize].uses_first);
        let integers = rule
            .form
            .parts()
            .iter()
            .filter(|part| part.kind == PartKind::Integer)
            .count();
        let annotations: Names = rule
            .annotations
            .iter()
            .flatten()
            .map(|&name| names[name])
            .collect();
        for digits in 0..INTEGERS.saturating_pow(integers as u32) {
            let key = (
                rule.form.index(),
                annotations.clone(),
                digits,
                place.variables.len(),
            );
            let root = self.roots.get(&key).copied().unwrap_or_else(|| {
                self.terms
                    .roots
                    .push(self.root(rule, names, digits, place.variables.len()));
                self.roots.insert(key, self.terms.roots.len() as u32 - 1);
                self.terms.roots.len() as u32 - 1
            });
            self.add(
                attempt.found,
                ty,
                uses_first,
                root,
                attempt.children.clone(),
            )?;
        }
        Some(())
    }

    /// A form with its annotations and a blank for each subterm. A number's digits choose its integers.
    fn root(&self, rule: &Rule, names: &[Id], mut digits: usize, level: usize) -> Term {
        let mut args = agt_spec::Args::new();
        for (position, part) in rule.form.parts().iter().enumerate() {
            let chosen = rule.annotations[position].map_or(Id::NONE, |name| names[name]);
            let binds =
                |subterm: &Subterm| subterm.binders.iter().position(|(own, _)| *own == position);
            args.push(match part.kind {
                PartKind::Variable => Arg::Name(variable(
                    level + rule.subterms.iter().find_map(binds).unwrap_or(0),
                )),
                PartKind::Integer => {
                    let digit = digits % INTEGERS;
                    digits /= INTEGERS;
                    Arg::Integer(self.generator.kit.integers[digit])
                }
                PartKind::Label => Arg::Label(self.tables.label(chosen)),
                PartKind::Type if part.is_optional => Arg::Omitted,
                PartKind::Type => Arg::Type(self.tables.ty(chosen)),
                _ => Arg::Blank(
                    rule.subterms
                        .iter()
                        .position(|subterm| subterm.part == position)
                        .unwrap_or(0),
                ),
            });
        }
        Term::new(rule.form, args)
    }

    fn add(
        &mut self,
        found: &mut FxHashMap<(Id, bool), u32>,
        ty: Id,
        uses_first: bool,
        root: u32,
        children: SmallVec<[u32; 3]>,
    ) -> Option<()> {
        self.productions += 1;
        (self.productions <= self.bounds.productions).then_some(())?;
        let classes = &mut self.terms.classes;
        let count = children.iter().fold(1u64, |product, &child| {
            product.saturating_mul(classes[child as usize].count)
        });
        let number = *found.entry((ty, uses_first)).or_insert_with(|| {
            classes.push(Counted {
                ty,
                uses_first,
                count: 0,
                productions: vec![],
            });
            classes.len() as u32 - 1
        });
        let class = &mut classes[number as usize];
        class.productions.push(Production {
            first: class.count,
            root,
            children,
        });
        class.count = class.count.saturating_add(count);
        Some(())
    }
}
