//! Arguments and programs to try. Programs come from a language's typing rules, whatever they are.
//!
//! Start at [`Draw`], which makes random terms. The [`Enumerator`] makes all of a size, and
//! [`shrink`] makes one smaller.
//!
//! This crate is internal to `agt`, whose own library is the stable interface.

mod aim;
mod arguments;
mod draw;
mod enumerate;
mod frames;
mod idioms;
mod inputs;
mod kit;
mod probes;
mod scenarios;
mod shrink;
pub mod templates;

pub use arguments::{Sampler, shape};
pub use draw::{Draw, Drawn};
pub use enumerate::{Bounds, Class, Enumerator, Terms};
pub use frames::SURROUNDINGS;
pub use idioms::Idioms;
pub use inputs::Inputs;
pub use kit::Kit;
pub use scenarios::Scenario;
pub use shrink::shrink;

use agt_language::machine::Interpreter;
use agt_spec::{Grad, Label, Random, Term, Type};
use itertools::Itertools;

/// Steps for a program that is only being drawn. One that loops is soon given up.
pub const DRAWN_FUEL: u64 = 3000;

/// Nodes that a program which is drawn by type may have beyond the fewest.
const EXTRA_NODES: usize = 16;

/// A language over some operators, for making its programs.
#[derive(Clone, Copy)]
pub struct Generator<'a> {
    /// What types and runs them.
    pub interpreter: Interpreter<'a>,
    /// The roles of its forms.
    pub kit: &'a Kit,
}

impl Generator<'_> {
    /// The least label.
    pub fn bottom(self) -> Grad {
        Grad::Known(self.interpreter.lattice().bottom())
    }

    /// `?`, or in the static language the top.
    pub fn unknown(self) -> Grad {
        let lattice = self.interpreter.lattice();
        if self.interpreter.is_gradual() {
            Grad::unknown(lattice)
        } else {
            Grad::Known(lattice.top())
        }
    }

    /// The same shape with `?` for every label. The static language keeps its labels.
    pub fn vague(self, ty: &Type) -> Type {
        if self.interpreter.is_gradual() {
            ty.map(&mut |_| self.unknown())
        } else {
            ty.clone()
        }
    }

    /// The labels that a program may use, given some static ones.
    pub fn labels(self, known: impl IntoIterator<Item = Label>) -> Vec<Grad> {
        let unknown = self.interpreter.is_gradual().then(|| self.unknown());
        known
            .into_iter()
            .map(Grad::Known)
            .chain(unknown)
            .unique()
            .collect()
    }
}

impl Draw<'_> {
    /// A closed program of any kind, which is nearly always well typed. One that is drawn by its
    /// type alone has about `fewest` nodes or more.
    pub fn closed(mut self, fewest: usize) -> Option<Term> {
        let size = fewest + self.random.below(EXTRA_NODES);
        match self.random.below(4) {
            0 => self.well_typed(size),
            1 => self.any_probe(),
            _ => Scenario::closed(self, None),
        }
    }
}

/// The ways in which a fresh program is made.
#[derive(Clone, Copy)]
enum Origin {
    Template,
    Frames,
    Damaged,
    Probe,
    Scenario,
    ByType,
}

const ORIGINS: [(usize, Origin); 6] = [
    (2, Origin::Template),
    (1, Origin::Frames),
    (1, Origin::Damaged),
    (2, Origin::Probe),
    (3, Origin::Scenario),
    (1, Origin::ByType),
];

impl Generator<'_> {
    /// A fresh program of any kind. Most are well typed. Three in ten come from templates, if the
    /// language can read some.
    pub fn fresh(self, mut random: Random) -> Term {
        loop {
            let mut draw = Draw::new(self, Random::new(random.below(1 << 30) as u64, 0));
            let term = match random.weighted(&ORIGINS) {
                Origin::Template => self.kit.templates().runs.random(self, &mut random),
                Origin::Frames => self.any_frames(2 + random.below(3), &mut random),
                Origin::Damaged => draw.any_probe().and_then(|term| draw.damaged(&term)),
                Origin::Probe => draw.any_probe(),
                Origin::Scenario => Scenario::closed(draw, None),
                Origin::ByType => draw.well_typed(2 + random.below(24)),
            };
            // A language may have no closed program, and then an unbound variable has to do.
            match term {
                Some(term) if random.one_in(3) => return term,
                Some(term) => return random.pick(&self.observed(term)).clone(),
                None if random.one_in(50) => return Term::var("x"),
                None => {}
            }
        }
    }
}
