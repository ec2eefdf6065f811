//! The two languages, over any operators, and what running a program gives.

use crate::{Derivation, Halt, Premise, Trap, TypeError, Witness, icod, typing};
use agt_spec::{Grad, Lattice, Operators, Relations, Term, Type};

/// The two sets of reduction rules. These three methods are the whole difference between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    /// A result takes on the evidence of the value that decided it.
    Protected,
    /// As in the paper, with faults 3 and 4.
    Printed,
}

impl Reduction {
    /// Whether `if` and application step to `prot lbl(ε₁) (ε t)`. As printed they step to `ε t :: S`,
    /// which drops the guard's evidence (fault 3).
    pub(crate) fn protects(self) -> bool {
        self == Reduction::Protected
    }

    /// The type that a branch's evidence is taken against: the branches' join, or as printed that join
    /// stamped.
    pub(crate) fn branch_target<'t>(self, joined: &'t Type, stamped: &'t Type) -> &'t Type {
        if self.protects() { joined } else { stamped }
    }

    /// The evidence for a function's body. As printed, `icod` stamps it although the body is not stamped
    /// (fault 4).
    pub(crate) fn codomain(self, function: &Witness, operators: &dyn Operators) -> Result<Witness, Halt> {
        let codomain = function.with(icod(&function.evidence))?;
        if self.protects() { Ok(codomain) } else { codomain.stamped(function, operators) }
    }
}

/// The gradual language.
#[derive(Clone, Copy)]
pub struct Gradual<'a> {
    /// The lattice.
    pub lattice: &'a Lattice,
    /// The flat operators, which source types always use.
    pub typing: &'a dyn Relations,
    /// The operators on evidence.
    pub evidence: &'a dyn Operators,
    /// The reduction rules.
    pub reduction: Reduction,
}

/// λSEC.
#[derive(Clone, Copy)]
pub struct Static<'a> {
    /// The lattice.
    pub lattice: &'a Lattice,
    /// The static definitions.
    pub relations: &'a dyn Relations,
}

/// Either language.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub enum Language<'a> {
    Static(Static<'a>),
    Gradual(Gradual<'a>),
}

/// What a program comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    /// The boolean `true`.
    True,
    /// The boolean `false`.
    False,
    /// A function.
    Function,
    /// A run-time error.
    Error,
    /// The program is not well typed.
    TypeError,
}

impl Outcome {
    /// All five.
    pub const ALL: [Outcome; 5] =
        [Outcome::True, Outcome::False, Outcome::Function, Outcome::Error, Outcome::TypeError];

    /// Its name in suites and the protocol.
    pub fn name(self) -> &'static str {
        ["true", "false", "function", "error", "type-error"][self as usize]
    }

    /// Whether it is a boolean or a function.
    pub fn is_value(self) -> bool {
        !matches!(self, Outcome::Error | Outcome::TypeError)
    }
}

impl From<bool> for Outcome {
    fn from(truth: bool) -> Outcome {
        if truth { Outcome::True } else { Outcome::False }
    }
}

/// A program's type and outcome, with the reason for a failure.
#[derive(Clone, Debug)]
pub enum Run {
    /// It has this type and gives this value.
    Value(Type, Outcome),
    /// It has this type and fails at run time.
    Trapped(Type, Box<Trap>),
    /// It has this type, and evaluation ended with no outcome.
    Halted(Type, Halt),
    /// It has no type.
    Rejected(Box<TypeError>),
}

impl Run {
    /// The type.
    pub fn ty(&self) -> Option<&Type> {
        if let Run::Value(ty, _) | Run::Trapped(ty, _) | Run::Halted(ty, _) = self { Some(ty) } else { None }
    }

    /// Why no rule applied, if evaluation got stuck.
    pub fn stuck(&self) -> Option<&'static str> {
        if let Run::Halted(_, Halt::Stuck(why)) = self { Some(why) } else { None }
    }

    /// The outcome, unless a limit was reached first.
    pub fn outcome(&self) -> Option<Outcome> {
        match self {
            Run::Value(_, outcome) => Some(*outcome),
            Run::Trapped(..) => Some(Outcome::Error),
            Run::Rejected(error) if !error.is_limit() => Some(Outcome::TypeError),
            _ => None,
        }
    }
}

impl TypeError {
    /// Whether the checker gave up, so that the program may yet be well typed.
    pub fn is_limit(&self) -> bool {
        matches!(self.premise, Premise::TooLarge)
    }
}

impl<'a> Language<'a> {
    /// The lattice.
    pub fn lattice(&self) -> &'a Lattice {
        let (Language::Static(Static { lattice, .. }) | Language::Gradual(Gradual { lattice, .. })) = self;
        lattice
    }

    /// The relations that its typing rules use.
    pub fn relations(&self) -> &'a dyn Relations {
        let (Language::Static(Static { relations, .. })
        | Language::Gradual(Gradual { typing: relations, .. })) = self;
        *relations
    }

    /// Types a term in a context, whose innermost variable comes last.
    pub fn derive<'t>(
        &self,
        context: &[(&'t str, Type)],
        term: &'t Term,
    ) -> Result<Derivation<'t>, Box<TypeError>> {
        let gradual = |term: &&Term| {
            let mut found = false;
            term.each_own_label(&mut |g| found |= g == Grad::Unknown);
            found
        };
        match matches!(self, Language::Static(_)).then(|| term.subterms().find(gradual)).flatten() {
            Some(term) => Err(Box::new(TypeError { term: term.clone(), premise: Premise::Static })),
            None => typing::derive(self.lattice(), self.relations(), context, term),
        }
    }

    /// Types and evaluates a program.
    pub fn run(&self, term: &Term, fuel: u64) -> Run {
        let derivation = match self.derive(&[], term) {
            Ok(derivation) => derivation,
            Err(error) => return Run::Rejected(error),
        };
        let result = match self {
            Language::Static(language) => {
                language.evaluate(&derivation, fuel).map(|(b, _)| b.map_or(Outcome::Function, Outcome::from))
            }
            Language::Gradual(language) => {
                language.elaborate(&derivation).and_then(|term| language.evaluate(&term, fuel))
            }
        };
        let ty = derivation.root().ty.clone();
        match result {
            Ok(outcome) => Run::Value(ty, outcome),
            Err(Halt::Trap(trap)) => Run::Trapped(ty, trap),
            Err(halt) => Run::Halted(ty, halt),
        }
    }
}
