//! Where the machine keeps the parts of each form, and the left sides of its steps in those terms.
//!
//! A form *holds* its operands, in the order in which they are evaluated, and then its integers.
//! A redex has those on the stack, and a value on top of its scope.

use super::{Value, heap::Heap};
use crate::rules::{Action, Gradual, Rule};
use agt_spec::language::{Comparison, Form, NoInteger, PartKind, Pattern, Place};
use itertools::Itertools;

/// The layout of one form.
pub(super) struct Layout {
    /// The part at each slot, and its position among the subterms if it is one. First come those
    /// that it holds, and then its other subterms.
    pub parts: Vec<(usize, Option<usize>)>,
    /// How many it holds.
    pub held: u32,
    pub is_value: bool,
    pub is_integer: bool,
    pub fuel: u64,
    /// If all that it does is to cast its operand, the position of its step in the language.
    pub ascription: Option<usize>,
    pub steps: Vec<LeftSide>,
}

/// What a redex must be for one step.
pub(super) struct LeftSide {
    /// The values that must have some form, the outer ones first.
    pub forms: Vec<(Path, u32)>,
    pub integers: Integers,
}

/// What must hold of a redex's integers.
#[derive(Clone)]
pub(super) struct Integers {
    literals: Vec<(Path, i64)>,
    guard: Vec<Comparison<Path>>,
}

/// The way to a value from a redex.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Path {
    /// A slot of the redex.
    slot: usize,
    /// The distance within the scope of each value on the way.
    inward: Box<[u32]>,
}

impl Path {
    /// Its slot, if it leads no further.
    #[inline(always)]
    pub fn own_slot(&self) -> Option<usize> {
        self.inward.is_empty().then_some(self.slot)
    }

    /// What gives the integer at the end of each path.
    #[inline(always)]
    pub fn words(held: &[Value], heap: &Heap) -> impl Fn(&Path) -> i64 {
        #[inline(always)]
        move |path| path.follow(held, heap).word
    }

    /// The value at its end, given what a redex holds.
    #[inline(always)]
    pub fn follow<'v>(&self, held: &'v [Value], heap: &'v Heap) -> &'v Value {
        let mut value = &held[self.slot];
        for &distance in &self.inward {
            value = heap.get(value.scope, distance);
        }
        value
    }
}

impl Layout {
    pub fn all(rules: &Gradual) -> Vec<Layout> {
        let mut layouts = rules.rules.iter().map(Layout::of).collect_vec();
        for (index, rule) in rules.rules.iter().enumerate() {
            for step in &rule.steps {
                let places = Places {
                    rules,
                    layouts: &layouts,
                    pattern: &step.pattern,
                };
                let guard = step.guard.iter();
                let guard = guard.map(|own| own.map(&|place| places.integer(place)));
                let mut left = LeftSide {
                    forms: vec![],
                    integers: Integers {
                        literals: vec![],
                        guard: guard.collect(),
                    },
                };
                places.add_tests(&step.pattern, &[], &mut left);
                layouts[index].steps.push(left);
            }
        }
        layouts
    }

    fn of(rule: &Rule) -> Layout {
        let kinds = || rule.form.parts().iter().map(|part| part.kind);
        let operands = rule
            .operands
            .iter()
            .map(|&position| rule.subterms[position].part);
        let mut parts = operands
            .chain(kinds().positions(|kind| kind == PartKind::Integer))
            .collect_vec();
        let held = parts.len() as u32;
        parts.extend(kinds().positions(|kind| kind == PartKind::Deferred));
        let position = |part: usize| rule.subterms.iter().position(|own| own.part == part);
        Layout {
            parts: parts
                .into_iter()
                .map(|part| (part, position(part)))
                .collect(),
            held,
            is_integer: rule.form.is_integer(),
            is_value: rule.form.is_value(),
            fuel: rule.fuel(),
            ascription: match &rule.steps[..] {
                [step] if rule.is_ascription && held == 1 && rule.checks.is_empty() => {
                    matches!(step.result, Action::Operand(_)).then_some(step.number)
                }
                _ => None,
            },
            steps: vec![],
        }
    }

    /// The slot of a part.
    pub fn slot(&self, part: usize) -> usize {
        self.parts
            .iter()
            .position(|(own, _)| *own == part)
            .unwrap_or(0)
    }
}

impl Integers {
    pub fn is_empty(&self) -> bool {
        self.literals.is_empty() && self.guard.is_empty()
    }

    #[inline(always)]
    pub fn hold(&self, held: &[Value], heap: &Heap) -> Result<bool, NoInteger> {
        let word = Path::words(held, heap);
        for (path, literal) in &self.literals {
            if word(path) != *literal {
                return Ok(false);
            }
        }
        for condition in &self.guard {
            if !condition.holds(&word)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The places on the left side of one step.
#[derive(Clone, Copy)]
pub(super) struct Places<'a> {
    pub rules: &'a Gradual,
    pub layouts: &'a [Layout],
    pub pattern: &'a Pattern,
}

impl Places<'_> {
    fn add_tests(self, pattern: &Pattern, owner: &[usize], left: &mut LeftSide) {
        for &(position, integer) in &pattern.integers {
            let owner = owner.into();
            left.integers
                .literals
                .push((self.integer(&Place { owner, position }), integer));
        }
        for (position, inner) in &pattern.operands {
            let owner = [owner, &[*position]].concat();
            left.forms.extend(
                self.value(&owner)
                    .map(|path| (path, inner.form.index() as u32)),
            );
            self.add_tests(inner, &owner, left);
        }
    }

    /// The way to the value that some operands lead to, unless there are none.
    pub fn value(self, operands: &[usize]) -> Option<Path> {
        let (&position, owner) = operands.split_last()?;
        Some(self.held(
            owner,
            self.rules.rule(self.pattern.form_at(owner)).subterms[position].part,
        ))
    }

    /// The way to an operand.
    pub fn operand(self, place: &Place) -> Path {
        self.held(&place.owner, self.subterm(place).1)
    }

    /// The way to the value that has an integer for its word. A literal is its own.
    pub fn integer(self, place: &Place) -> Path {
        let literal = self
            .value(&place.owner)
            .filter(|_| self.pattern.form_at(&place.owner).is_integer());
        literal.unwrap_or_else(|| self.held(&place.owner, place.position))
    }

    /// The form that has a subterm, and which of its parts that is.
    pub fn subterm(self, place: &Place) -> (Form, usize) {
        let form = self.pattern.form_at(&place.owner);
        (form, self.rules.rule(form).subterms[place.position].part)
    }

    fn held(self, owner: &[usize], part: usize) -> Path {
        let layout = &self.layouts[self.pattern.form_at(owner).index()];
        match self.value(owner) {
            None => Path {
                slot: layout.slot(part),
                inward: [].into(),
            },
            Some(Path { slot, inward }) => {
                let distance = layout.held - 1 - layout.slot(part) as u32;
                Path {
                    slot,
                    inward: [&inward[..], &[distance]].concat().into(),
                }
            }
        }
    }
}
