//! Every well-typed term of a size, up to renaming.
//!
//! Terms are counted by context, size and type, and then built from their number. So nothing ill
//! typed is ever made, nothing is stored, and threads and shards can take any range. Counting tries
//! each rule's premises from the top, with every class of smaller terms for each subterm.

use super::{Generator, aim::Names, kit::INTEGERS};
use agt_language::{
    Inside, Operators,
    machine::{Id, Tables},
};
use agt_spec::{
    Arg, Grad, Name, Span, Term, Type,
    language::{Check, Formula, PartKind, Rule, Subterm},
    rules::{Kind, Sort},
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use std::rc::Rc;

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
    /// For each form and each of its names, the names whose types must have as many compound ones.
    alike: Vec<Vec<Vec<usize>>>,
    places: FxHashMap<Place, Rc<[u32]>>,
    /// The root of each form with some annotations and integers, under so many variables.
    roots: FxHashMap<(usize, Names, usize, usize), u32>,
    productions: usize,
    tries: usize,
    /// How many more closed terms are wanted. Counting gives up as soon as there are more.
    pub wanted: u64,
    /// The size that is being asked for.
    size: usize,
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

/// The part of a formula that decides how many compound types it has, as far as the language lets that be told.
fn core<'f>(generator: Generator, formula: &'f Formula) -> &'f Formula {
    let definitions = generator.interpreter.tables.basis.rules.definitions();
    match formula.callee() {
        Some(operator)
            if definitions[operator].result == Sort::Type && generator.kit.keeps_shapes() =>
        {
            let args = &formula.parts;
            let first = definitions[operator]
                .args
                .iter()
                .position(|sort| *sort == Sort::Type);
            first.map_or(formula, |first| core(generator, &args[first]))
        }
        _ => formula,
    }
}

/// For each name of a rule, those that the premises give equally many compound types, and itself.
fn alike(generator: Generator, rule: &Rule) -> Vec<Vec<usize>> {
    let (definitions, mut classes) = (
        generator.interpreter.tables.basis.rules.definitions(),
        (0..rule.names.len()).collect_vec(),
    );
    for premise in rule
        .premises
        .iter()
        .filter(|_| generator.kit.keeps_shapes())
    {
        let related = match &premise.check {
            Check::Holds {
                predicate, args, ..
            } => args
                .iter()
                .zip(&definitions[*predicate].args)
                .filter(|(_, sort)| **sort == Sort::Type)
                .map(|(arg, _)| arg)
                .collect(),
            Check::Defines { pattern, value } => vec![pattern, value],
            Check::Types(_) => vec![],
        };
        for (a, b) in related
            .into_iter()
            .filter_map(|formula| core(generator, formula).name())
            .tuple_windows()
        {
            let (old, new) = (classes[a], classes[b]);
            classes
                .iter_mut()
                .filter(|class| **class == old)
                .for_each(|class| *class = new);
        }
    }
    classes
        .iter()
        .map(|own| classes.iter().positions(|class| class == own).collect())
        .collect()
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
            alike: generator
                .kit
                .calculus()
                .rules
                .iter()
                .map(|rule| alike(generator, rule))
                .collect(),
            places: FxHashMap::default(),
            roots: FxHashMap::default(),
            productions: 0,
            tries: 0,
            wanted: u64::MAX,
            size: 0,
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
        self.size = size;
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
        for rule in &self.generator.kit.calculus().rules {
            let subterms = rule.subterms.len();
            if rule.abbreviation.is_none()
                && (subterms == 0) == (place.size == 1)
                && subterms < place.size
            {
                let metas = &self.generator.interpreter.rules.rule(rule.form).metas;
                let mut names: Names = smallvec![Id::NONE; metas.len()];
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
            if self.tables.compounds(&ty) <= place.room {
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
                _ => Enumerator::unchosen(rule, names, &formula.parts),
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
                .find_map(|&name| Enumerator::unchosen(rule, names, [&Formula::of(name)])),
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
                if self.room(attempt, &names, None).is_some() {
                    self.premises(attempt, next, &names, nodes)?;
                }
            }
            return Some(());
        }
        let lifted = &self.generator.interpreter.rules.rule(rule.form).premises;
        match check {
            Some(Check::Types(position)) => self.subterms(attempt, next, *position, &names, nodes),
            Some(_) if self.tables.satisfies(&lifted[next], &mut names) == Ok(true) => {
                self.premises(attempt, next + 1, &names, nodes)
            }
            Some(_) => Some(()),
            None => self.conclude(attempt, &names),
        }
    }

    /// How many compound types a name's type has, if it or one like it is bound.
    fn compounds(&self, rule: &Rule, name: usize, names: &[Id]) -> Option<usize> {
        let bound = self.alike[rule.form.index()][name]
            .iter()
            .find(|&&other| names[other] != Id::NONE)?;
        Some(self.tables.compounds(&names[*bound]))
    }

    /// The fewest compound types that a formula's type can have, and whether that of a name is among them.
    fn least(
        &self,
        rule: &Rule,
        formula: &Formula,
        names: &[Id],
        wanted: Option<usize>,
    ) -> (usize, bool) {
        let formula = core(self.generator, formula);
        match &formula.kind {
            Kind::Name(name) => (
                self.compounds(rule, *name, names).unwrap_or(0),
                wanted.is_some_and(|wanted| self.alike[rule.form.index()][*name].contains(&wanted)),
            ),
            Kind::Build(constructor) => {
                let each = formula
                    .parts
                    .iter()
                    .map(|part| self.least(rule, part, names, wanted));
                each.fold(
                    (usize::from(constructor.is_compound()), false),
                    |(sum, any), (own, has)| (sum + own, any || has),
                )
            }
            _ => (0, false),
        }
    }

    /// The most compound types that the type of a name can have, unless the conclusion has too many already.
    fn room(
        &self,
        Attempt { rule, place, .. }: &Attempt,
        names: &[Id],
        name: Option<usize>,
    ) -> Option<usize> {
        let (least, is_in_conclusion) = self.least(rule, &rule.conclusion, names, name);
        let (left, most) = (place.room.checked_sub(least)?, self.bounds.compounds + 1);
        Some(
            name.and_then(|name| self.compounds(rule, name, names))
                .unwrap_or(if is_in_conclusion { left } else { most })
                .min(most),
        )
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
        let Some(room) = self.room(attempt, names, subterm.pattern.name()) else {
            return Some(());
        };
        let is_simple = subterm
            .pattern
            .constructor()
            .is_some_and(|constructor| !constructor.is_compound());
        let room = if is_simple { 0 } else { room };
        let lifted = &self.generator.interpreter.rules.rule(rule.form).subterms[position];
        let Some(Inside {
            variables: bound,
            pc,
        }) = self.tables.inside(lifted, names)
        else {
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
                if self
                    .tables
                    .accepts(lifted, &self.terms.classes[class as usize].ty, &mut names)
                {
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
            .filter(|&ty| self.tables.compounds(&ty) <= place.room)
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
            let count = self.add(
                attempt.found,
                ty,
                uses_first,
                root,
                attempt.children.clone(),
            )?;
            if place.size == self.size && place.variables.is_empty() {
                self.wanted = self.wanted.checked_sub(count)?;
            }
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
                PartKind::Label => Arg::Label(self.tables.label(&chosen)),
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
    ) -> Option<u64> {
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
        Some(count)
    }
}
