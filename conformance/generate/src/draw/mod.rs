//! Seeded terms that are well typed: each is one rule, applied to terms that are drawn for its premises.

mod cells;
mod form;
mod variants;

pub(crate) use cells::Queue;

use super::{Generator, shape};
use agt_language::{
    Level, Operators,
    machine::{Id, Tables},
};
use agt_spec::{
    Constructor, Grad, Label, Name, Part, Random, Term, Type,
    language::{Pattern, Rule, Step},
};
use smallvec::SmallVec;

/// Few names for the variables of forms, so that shadowing is common.
const BINDERS: [&str; 3] = ["u", "v", "w"];

/// Rules that are tried for one term with all its subterms.
const EFFORT: usize = 150;

/// Attempts at one term, one subterm, or the annotations of one premise.
const ATTEMPTS: usize = 3;

/// Forms that take one variable apart, one around the other.
const ELIMINATIONS: usize = 4;

/// Variables that a search takes apart, each within the arguments of the one before.
const NESTING: usize = 2;

/// What a term that is drawn begins with.
#[derive(Clone, Copy)]
enum Way {
    Variable,
    Value,
    Decider,
    AnyForm,
}

/// How likely each way is for a term of one node, and for a larger one.
const SMALL_WAYS: [(usize, Way); 2] = [(8, Way::Variable), (2, Way::Value)];
const WAYS: [(usize, Way); 4] = [
    (3, Way::Variable),
    (1, Way::Value),
    (2, Way::Decider),
    (4, Way::AnyForm),
];

/// A term and its type.
#[derive(Clone)]
#[allow(missing_docs)]
pub struct Drawn {
    pub term: Term,
    pub ty: Id,
}

/// What is asked of a term of some form.
#[derive(Clone, Copy, Default)]
pub(super) struct Plan<'p> {
    /// A type whose shape it should have.
    pub goal: Option<Id>,
    /// About how many nodes it should have.
    pub size: usize,
    /// The subterms that are chosen already, by position.
    pub given: &'p [(usize, Drawn)],
    /// What it should match.
    pub pattern: Option<&'p Pattern>,
}

/// A source of random terms.
pub struct Draw<'a> {
    pub(super) generator: Generator<'a>,
    pub(super) tables: &'a Tables<'a>,
    /// The source of choices.
    pub random: Random,
    /// The variables in scope, the innermost last.
    pub(super) scope: Vec<(Name, Id)>,
    pc: Id,
    /// In tenths, how often a label in a type is `?`.
    pub vagueness: usize,
    /// Whether every cell gets a static label.
    pub has_static_cells: bool,
    /// Whether annotations are just those that are aimed at, which is dull and seldom fails.
    pub(super) is_careful: bool,
    /// The integers that are written.
    integers: &'a [i64],
    /// The forms that a value may decide by.
    deciders: &'a [Rule],
    /// How many more variables may be taken apart, each within the arguments of the one before.
    nesting: usize,
    effort: usize,
}

impl<'a> Draw<'a> {
    /// Terms with a random share of `?`, or none in the static language.
    pub fn new(generator: Generator<'a>, mut random: Random) -> Draw<'a> {
        let tables = generator.interpreter.tables;
        let vagueness = if generator.interpreter.is_gradual() {
            *random.pick(&[2, 5, 7, 8, 9, 10])
        } else {
            0
        };
        Draw {
            generator,
            tables,
            random,
            scope: vec![],
            pc: tables.bottom(),
            vagueness,
            has_static_cells: false,
            is_careful: false,
            integers: &generator.kit.integers,
            deciders: &generator.kit.deciders,
            nesting: usize::MAX,
            effort: EFFORT,
        }
    }

    /// The same for a search. It also decides by loops, and does not apply a function to itself
    /// until its effort is spent. An export does neither, so that its cases keep their ids.
    pub fn searching(self) -> Draw<'a> {
        Draw {
            deciders: &self.generator.kit.controllers,
            nesting: NESTING,
            ..self
        }
    }

    /// A redex of a step's left side, whose subterms are literals and whose integers have either sign.
    pub fn redex(mut self, rule: &Rule, step: &Step) -> Option<Term> {
        (self.integers, self.is_careful) = (&self.generator.kit.signed_integers, true);
        let plan = Plan {
            pattern: Some(&step.pattern),
            ..Plan::default()
        };
        self.form(rule, plan).map(|drawn| drawn.term)
    }

    /// Begins another term, with all the effort that one may take.
    pub(super) fn rested(&mut self) -> &mut Self {
        self.effort = EFFORT;
        self
    }

    /// A closed term of about this many nodes.
    pub fn well_typed(&mut self, size: usize) -> Option<Term> {
        let depth = *self.random.pick(&[0, 0, 0, 0, 0, 1, 1, 2]);
        let goal = self.ty(depth);
        self.rested().term(goal, size).map(|drawn| drawn.term)
    }

    /// A static label.
    pub(super) fn known(&mut self) -> Grad {
        Grad::Known(Label(
            self.random
                .below(self.generator.interpreter.lattice().size()) as u16,
        ))
    }

    /// A label for a type.
    pub(super) fn label(&mut self) -> Grad {
        let is_loose = match self.generator.interpreter.is_gradual() {
            true => self.random.below(10) < self.vagueness,
            false => self.random.one_in(3),
        };
        if is_loose {
            self.generator.unknown()
        } else {
            self.known()
        }
    }

    /// The same shape with random labels, and perhaps with `?` for some of its types.
    pub(super) fn relabelled(&mut self, ty: &Type) -> Type {
        if self.generator.kit.vocabulary.has_unknown_type()
            && self.random.below(40) < self.vagueness
        {
            return Type::unknown();
        }
        ty.map_parts(|part| match part {
            Part::Label(_) => Part::Label(self.label()),
            Part::Type(inner) => Part::Type(self.relabelled(inner)),
        })
    }

    /// A random static shape of a depth, with random labels.
    pub fn ty(&mut self, depth: usize) -> Id {
        let kit = self.generator.kit;
        let mut drawn = shape(&kit.vocabulary, &mut self.random, depth);
        if depth == 0 && !kit.is_observable(&drawn) {
            drawn = shape(&kit.vocabulary, &mut self.random, depth);
        }
        let labelled = drawn.map(&mut |_| self.label());
        self.tables.of_type(&labelled)
    }

    /// A type of which two values can be told apart, if there is one.
    pub(super) fn observable_type(&mut self) -> Id {
        let observable = &self.generator.kit.observable;
        let leaves = observable
            .iter()
            .filter(|constructor| !constructor.is_compound())
            .count();
        let Some(&constructor) = observable.get(self.random.below(leaves.max(1))) else {
            return self.ty(0);
        };
        let parts = constructor.slots().iter().map(|slot| match slot {
            Part::Label(()) => self.tables.of_label(self.label()),
            Part::Type(()) => self.ty(0),
        });
        let parts = parts.collect();
        self.tables.build(constructor, parts)
    }

    /// A type for a secret or a result. Its outer label is mostly static.
    pub fn secret_type(&mut self, is_compound: bool) -> Type {
        let drawn = if is_compound {
            self.ty(1)
        } else {
            self.observable_type()
        };
        let ty = self.tables.ty(drawn);
        if self.random.one_in(4) {
            ty
        } else {
            ty.with_label(self.known())
        }
    }

    fn is_subtype(&self, ty: Id, other: Id) -> bool {
        let subtype = self.generator.kit.calculus().named.subtype;
        self.tables
            .call(Level::Typing, subtype, &[ty, other])
            .is_some()
    }

    /// Whether a type would do for a goal, labels aside.
    pub(super) fn fits(&self, ty: Id, goal: Id) -> bool {
        let is_alike = self.tables.compounds(&ty) == self.tables.compounds(&goal);
        if !is_alike && self.generator.kit.keeps_shapes() {
            return false;
        }
        ty == goal || self.tables.have_one_shape(ty, goal) || self.is_subtype(ty, goal)
    }

    /// A term whose type fits a goal.
    pub fn term(&mut self, goal: Id, size: usize) -> Option<Drawn> {
        let kit = self.generator.kit;
        for _ in 0..ATTEMPTS {
            let plan = Plan {
                goal: Some(goal),
                size,
                ..Plan::default()
            };
            let ways: &[_] = if size <= 1 { &SMALL_WAYS } else { &WAYS };
            let drawn = match self.random.weighted(ways) {
                Way::Variable => self.reach(goal, size).or_else(|| self.value(goal, size)),
                Way::Value => self.value(goal, size),
                Way::Decider if !self.deciders.is_empty() => {
                    self.decider(goal).and_then(|rule| self.form(rule, plan))
                }
                Way::Decider | Way::AnyForm => {
                    let all = kit.calculus().rules.iter();
                    let compound = all.filter(|rule| !rule.subterms.is_empty());
                    self.pick_for(goal, compound)
                        .and_then(|rule| self.form(rule, plan))
                }
            };
            if let Some(drawn) = drawn.filter(|drawn| self.fits(drawn.ty, goal)) {
                return Some(drawn);
            }
        }
        self.carefully(|this| this.value(goal, 0).or_else(|| this.reach(goal, 0)))
    }

    /// One of some rules whose type may fit a goal.
    fn pick_for<'r>(
        &mut self,
        goal: Id,
        rules: impl Iterator<Item = &'r Rule>,
    ) -> Option<&'r Rule> {
        let wanted = self.tables.constructor(&goal);
        let wanted = wanted.filter(|head| *head != Constructor::UNKNOWN);
        let may_fit = |own: Constructor| wanted.is_none_or(|wanted| wanted == own);
        self.pick(rules.filter(|rule| rule.conclusion.head().is_none_or(may_fit)))
    }

    /// A form in which one subterm decides whether others run, and whose type may fit a goal.
    pub(super) fn decider(&mut self, goal: Id) -> Option<&'a Rule> {
        self.pick_for(goal, self.deciders.iter())
    }

    pub(super) fn pick<T: Copy>(&mut self, choices: impl Iterator<Item = T>) -> Option<T> {
        let choices: SmallVec<[T; 16]> = choices.collect();
        (!choices.is_empty()).then(|| *self.random.pick(&choices))
    }

    pub(super) fn carefully<T>(&mut self, draw: impl FnOnce(&mut Self) -> T) -> T {
        let was_careful = std::mem::replace(&mut self.is_careful, true);
        let drawn = draw(self);
        self.is_careful = was_careful;
        drawn
    }

    /// A form that makes a value. At size 0 it has as few subterms as it can.
    pub(super) fn value(&mut self, mut goal: Id, size: usize) -> Option<Drawn> {
        let (kit, tables) = (self.generator.kit, self.tables);
        let makers = |goal: Id| {
            kit.makers.iter().filter(move |rule| {
                rule.conclusion
                    .head()
                    .is_none_or(|head| Some(head) == tables.constructor(&goal))
            })
        };
        // The values of a type may all be those of its subtypes.
        let has_none = makers(goal).next().is_none();
        for _ in 0..if has_none {
            4 * ATTEMPTS
        } else {
            usize::from(!self.is_careful)
        } {
            let depth = usize::from(self.random.one_in(3));
            let other = tables.of_type(
                &shape(&kit.vocabulary, &mut self.random, depth)
                    .map(&mut |_| self.generator.bottom()),
            );
            if tables.constructor(&other) != tables.constructor(&goal)
                && makers(other).next().is_some()
                && self.is_subtype(other, goal)
            {
                goal = other;
                break;
            }
        }
        let most = if size == 0 {
            makers(goal).map(|rule| rule.subterms.len()).min()?
        } else {
            usize::MAX
        };
        let rule = self.pick(makers(goal).filter(|rule| rule.subterms.len() <= most))?;
        self.form(
            rule,
            Plan {
                goal: Some(goal),
                size,
                ..Plan::default()
            },
        )
    }

    /// A variable that is in scope and not hidden, of a type that is wanted. Recent ones are likelier.
    pub(super) fn variable(&mut self, is_wanted: impl Fn(&Self, Id) -> bool) -> Option<Drawn> {
        let mut usable = SmallVec::<[usize; 16]>::new();
        for (position, (name, ty)) in self.scope.iter().enumerate().rev() {
            let hides = |(other, _): &(Name, Id)| other == name;
            if is_wanted(self, *ty) && !self.scope[position + 1..].iter().any(hides) {
                usable.push(position);
            }
        }
        let range = if self.random.one_in(3) {
            usable.len().min(2)
        } else {
            usable.len()
        };
        let (name, ty) = &self.scope[*usable.get(self.random.below(range.max(1)))?];
        Some(Drawn {
            term: Term::var(name.clone()),
            ty: *ty,
        })
    }

    /// Whether a type, or one within it, fits a goal.
    fn holds_one(&self, ty: Id, goal: Id) -> bool {
        let within = |place: usize| {
            self.tables
                .part(&ty, self.tables.constructor(&ty)?, place)
                .filter(|&part| self.tables.constructor(&part).is_some())
        };
        let places = self
            .tables
            .constructor(&ty)
            .map_or(0, |constructor| constructor.slots().len());
        self.fits(ty, goal)
            || (0..places)
                .filter_map(within)
                .any(|part| self.holds_one(part, goal))
    }

    /// A variable, taken apart until it fits a goal.
    pub(super) fn reach(&mut self, goal: Id, size: usize) -> Option<Drawn> {
        if self.nesting == 0 {
            return self.variable(|this, ty| this.fits(ty, goal));
        }
        let takes_any = size > 1 && self.random.one_in(4);
        let variable = self.variable(|this, ty| takes_any || this.holds_one(ty, goal))?;
        self.nesting -= 1;
        let drawn = self.taken_apart(variable, goal, size);
        self.nesting += 1;
        drawn
    }

    /// A term under as many forms that consume it as it takes to fit a goal.
    pub(super) fn taken_apart(&mut self, mut drawn: Drawn, goal: Id, size: usize) -> Option<Drawn> {
        for _ in 0..ELIMINATIONS {
            if self.fits(drawn.ty, goal) {
                return Some(drawn);
            }
            let head = self.tables.constructor(&goal);
            drawn = self.consumed(drawn, Some(goal), size, |rule| {
                rule.conclusion.head().is_none_or(|own| Some(own) == head)
            })?;
        }
        None
    }

    /// A term under one of some forms that consume its type.
    pub(super) fn consumed(
        &mut self,
        drawn: Drawn,
        goal: Option<Id>,
        size: usize,
        is_wanted: impl Fn(&Rule) -> bool,
    ) -> Option<Drawn> {
        let all = self
            .generator
            .kit
            .consumers
            .iter()
            .filter(|consumer| is_wanted(&consumer.rule));
        let constructor = self.tables.constructor(&drawn.ty);
        // The unknown type, or a subtype of another constructor, may do for any.
        let consumer = self
            .pick(
                all.clone()
                    .filter(|consumer| Some(consumer.constructor) == constructor),
            )
            .or_else(|| self.pick(all))?;
        self.form(
            &consumer.rule,
            Plan {
                goal,
                size,
                given: &[(consumer.position, drawn)],
                pattern: None,
            },
        )
    }

    /// A term under a cast to a type.
    pub(super) fn cast(&self, drawn: Drawn, ty: &Type) -> Option<Drawn> {
        let target = self.tables.of_type(ty);
        self.is_subtype(drawn.ty, target).then(|| Drawn {
            term: self.generator.kit.idioms.cast(drawn.term, ty),
            ty: target,
        })
    }
}
