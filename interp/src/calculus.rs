//! The interface between a language and whatever tests it: parse, type, step and observe.

use crate::{
    Checker, Derivation, Halt, Observed, Premise, Run, Snapshot, Step, TypeError, TypeRule, Typed,
};
use agt_spec::{
    Grad, Language, Lattice, Operators, Relations, Term, Type, Value, Vocabulary,
    notation::Notation,
};

/// What the rules of a language are stated over. Its operators may be hand-written or derived.
#[derive(Clone, Copy)]
pub struct Basis<'a> {
    /// The labels.
    pub lattice: &'a Lattice,
    /// The types.
    pub vocabulary: &'a Vocabulary,
    /// The relations of the typing rules: the static definitions, or their flat liftings.
    pub typing: &'a dyn Relations,
    /// The operators on evidence.
    pub evidence: &'a dyn Operators,
}

/// The rules of one language, static or gradual.
pub trait Calculus: Sync {
    /// Whether its programs may have `?`.
    fn is_gradual(&self) -> bool;

    /// Derives the type of a term.
    fn judge<'t>(&self, checker: &mut Checker<'_, 't>, term: &'t Term) -> Typed<Derivation<'t>>;

    /// A closed program, ready to take small steps.
    fn load<'a>(
        &self,
        basis: Basis<'a>,
        program: &Derivation,
        fuel: u64,
    ) -> Result<Box<dyn Machine + 'a>, Halt>;

    /// The value of a closed program, by big steps. It is tested against [`Calculus::load`].
    fn observe(&self, basis: Basis, program: &Derivation, fuel: u64) -> Result<Observed, Halt>;
}

/// A configuration of a small-step semantics.
pub trait Machine {
    /// Takes a step. A value takes none, and after the step to `error` comes its trap.
    fn step(&mut self) -> Result<Option<Step>, Halt>;

    /// The whole term, unless it has become `error`.
    fn term(&self) -> Option<Snapshot>;

    /// Whether it has become `error`.
    fn has_failed(&self) -> bool;

    /// The number of frames around the last redex.
    fn depth(&self) -> usize;

    /// The value, once there is one.
    fn observed(&self) -> Option<Observed>;

    /// The type of the configuration, or why it is ill formed.
    fn check(&self) -> Result<Type, String>;

    /// The pc at the last redex, if the language has one.
    fn pc(&self) -> Option<Value>;

    /// What the cell of a number holds. Cells are numbered from 0, as they are made.
    fn cell(&self, number: usize) -> Option<Snapshot>;
}

/// A calculus over a basis: all that the checks, the generators and the commands know of a language.
#[derive(Clone, Copy)]
pub struct Interpreter<'a> {
    /// The labels, types and operators.
    pub basis: Basis<'a>,
    /// The rules.
    pub calculus: &'a dyn Calculus,
}

impl<'a> Interpreter<'a> {
    /// The lattice.
    pub fn lattice(&self) -> &'a Lattice {
        self.basis.lattice
    }

    /// The language.
    pub fn language(&self) -> Language {
        self.basis.vocabulary.language()
    }

    /// Whether programs may have `?`.
    pub fn is_gradual(&self) -> bool {
        self.calculus.is_gradual()
    }

    /// How programs are read.
    pub fn notation(&self) -> Notation<'a> {
        Notation {
            lattice: self.basis.lattice,
            vocabulary: self.basis.vocabulary,
        }
    }

    /// Types a term in a context, whose innermost variable comes last.
    pub fn judge<'t>(&self, context: &[(&'t str, Type)], term: &'t Term) -> Typed<Derivation<'t>> {
        let has_unknown = |term: &&Term| {
            let mut found = false;
            term.each_own_label(&mut |g| found |= g == Grad::Unknown);
            found
        };
        if !self.is_gradual()
            && let Some(term) = term.subterms().find(has_unknown)
        {
            let (rule, premise) = (TypeRule::of_annotated(term), Premise::Static);
            return Err(Box::new(TypeError {
                rule,
                term: term.clone(),
                premise,
            }));
        }
        self.calculus
            .judge(&mut Checker::new(self.basis, context), term)
    }

    /// The type of a closed term, if it has one.
    pub fn type_of(&self, term: &Term) -> Option<Type> {
        self.judge(&[], term).ok().map(|derivation| derivation.ty)
    }

    /// A closed program, ready to take small steps.
    pub fn load(&self, program: &Derivation, fuel: u64) -> Result<Box<dyn Machine + 'a>, Halt> {
        self.calculus.load(self.basis, program, fuel)
    }

    /// The value of a closed program.
    pub fn observe(&self, program: &Derivation, fuel: u64) -> Result<Observed, Halt> {
        self.calculus.observe(self.basis, program, fuel)
    }

    /// Types and evaluates a program.
    pub fn run(&self, term: &Term, fuel: u64) -> Run {
        let derivation = match self.judge(&[], term) {
            Ok(derivation) => derivation,
            Err(error) => return Run::Rejected(error),
        };
        match self.observe(&derivation, fuel) {
            Ok(value) => Run::Value(derivation.ty, value.outcome),
            Err(Halt::Trap(trap)) => Run::Trapped(derivation.ty, trap),
            Err(halt) => Run::Halted(derivation.ty, halt),
        }
    }
}
