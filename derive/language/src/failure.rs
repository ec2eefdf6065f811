//! The ways in which a program gives no value, as data.

use super::operators::TooLarge;
use agt_spec::{Evidence, Grad, Name, Outcome, Span, Term, Type, Value, language::NoInteger};
use itertools::Itertools;
use std::fmt;

/// A result of typing.
pub type Typed<T> = Result<T, Box<TypeError>>;

/// A rule that does not apply.
#[derive(Clone, Debug)]
pub struct TypeError {
    /// The rule's name.
    pub rule: Name,
    /// The term that it was tried on.
    pub term: Term,
    /// The premise that failed, as it is written, or else the type below the line.
    pub premise: Name,
    /// The word that the language file has for that premise.
    pub role: Option<Name>,
    /// How it failed.
    pub failure: Failure,
    /// The subterms whose types it is about.
    pub culprits: Vec<Culprit>,
}

/// A subterm whose type does not fit.
#[derive(Clone, Debug)]
pub struct Culprit {
    /// Where it was written.
    pub span: Span,
    /// Its type.
    pub ty: Type,
}

/// How a premise failed.
#[derive(Clone, Debug)]
pub enum Failure {
    /// The variable is not in scope.
    Unbound,
    /// A type does not match a pattern.
    Shape(Value),
    /// The first type is no subtype of the second.
    Subtype(Type, Type),
    /// The predicate of a name is false of these arguments.
    False(String, Vec<Value>),
    /// The operator of a name is undefined on these arguments.
    Undefined(String, Vec<Value>),
    /// The static language has no `?`.
    Static,
    /// No premise failed, but checking them takes more work than the limit.
    TooLarge,
}

impl TypeError {
    /// Whether the checker gave up, so that the program may yet be well typed.
    pub fn is_limit(&self) -> bool {
        matches!(self.failure, Failure::TooLarge)
    }

    /// The rule and its failing premise, as a tag.
    pub fn tag(&self) -> String {
        let by_shape = |s: &Type, t: &Type| if s.same_shape(t) { "label" } else { "shape" };
        let premise = match (&self.role, &self.failure) {
            (_, Failure::Static) => return "unknown-label".into(),
            (_, Failure::TooLarge) => "limit",
            (Some(role), _) => role,
            (_, Failure::Unbound) => "unbound",
            (_, Failure::Shape(_)) => "shape",
            (_, Failure::Subtype(s, t)) => by_shape(s, t),
            (_, Failure::False(predicate, _)) => predicate,
            (_, Failure::Undefined(_, args)) => match &args[..] {
                [Value::Type(s), Value::Type(t)] => by_shape(s, t),
                _ => "undefined",
            },
        };
        format!("{}-{premise}", self.rule)
    }
}

/// Why evaluation gives no value. Only a trap is the program's outcome `error`.
#[derive(Clone, Debug)]
pub enum Halt {
    /// A run-time check failed.
    Trap(Box<Trap>),
    /// The limit on steps was reached.
    OutOfFuel,
    /// The limit on pending computations was reached.
    TooDeep,
    /// A premise has too many choices of labels, or a step makes a type that is too large.
    TooLarge,
    /// An integer does not fit in 64 bits.
    Overflow(Span),
    /// The user gave up.
    Cancelled,
    /// No step applies, or one does not preserve types. That is a fault of the language.
    Stuck(Box<Fault>),
}

/// Where and why a run is stuck.
#[derive(Clone, Debug)]
pub struct Fault {
    /// The step that is at fault, if one was taken.
    pub step: Option<Name>,
    /// What went wrong.
    pub why: Stuck,
    /// The redex.
    pub span: Span,
}

/// Why a run is stuck.
#[derive(Clone, Debug)]
pub enum Stuck {
    /// The form of a name has no step for operands with these outcomes.
    NoStep(&'static str, Vec<Outcome>),
    /// A step divides by zero, and no earlier one takes that case.
    DivisionByZero,
    /// A term has no type, or not the one that is wanted, for this reason.
    IllTyped(String),
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.why, &self.step) {
            (Stuck::NoStep(form, values), _) => {
                write!(
                    f,
                    "the step for `{form}` on {} is missing",
                    values.iter().join(" and ")
                )
            }
            (Stuck::DivisionByZero, Some(step)) => write!(f, "the step {step} divides by zero"),
            (Stuck::DivisionByZero, None) => f.write_str("a guard divides by zero"),
            (Stuck::IllTyped(why), Some(step)) => {
                write!(f, "the step {step} does not preserve types: {why}")
            }
            (Stuck::IllTyped(why), None) => f.write_str(why),
        }
    }
}

impl Halt {
    #[cold]
    pub(super) fn stuck(why: Stuck, span: Span) -> Halt {
        let step = None;
        Halt::Stuck(Box::new(Fault { step, why, span }))
    }

    #[cold]
    pub(super) fn ill_typed(why: String, span: Span) -> Halt {
        Halt::stuck(Stuck::IllTyped(why), span)
    }

    #[cold]
    pub(super) fn no_cell(span: Span) -> Halt {
        Halt::ill_typed("it takes a value for a cell that is none".into(), span)
    }

    #[cold]
    pub(super) fn no_integer(why: NoInteger, span: Span) -> Halt {
        match why {
            NoInteger::Overflow => Halt::Overflow(span),
            NoInteger::DivisionByZero => Halt::stuck(Stuck::DivisionByZero, span),
        }
    }

    /// The same, stuck at another place.
    pub(super) fn at(&self, span: Span) -> Halt {
        match self {
            Halt::Stuck(fault) => Halt::Stuck(
                Fault {
                    span,
                    ..(**fault).clone()
                }
                .into(),
            ),
            other => other.clone(),
        }
    }

    /// The same, with a step to blame for being stuck if there is none yet.
    #[cold]
    pub(super) fn within(mut self, step: &Name) -> Halt {
        if let Halt::Stuck(fault) = &mut self {
            fault.step.get_or_insert_with(|| step.clone());
        }
        self
    }
}

impl From<TooLarge> for Halt {
    fn from(TooLarge: TooLarge) -> Halt {
        Halt::TooLarge
    }
}

/// Evidence, and the place in the source that last told it something.
#[derive(Clone, Debug)]
pub struct Blamed<T> {
    pub evidence: Evidence<T>,
    pub origin: Span,
}

/// A run-time error.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Trap {
    /// A value's evidence does not compose with what is demanded of it.
    Value {
        carried: Blamed<Type>,
        demanded: Blamed<Type>,
    },
    /// The pc's evidence does not compose with that of the pc which a subterm runs under.
    Pc {
        carried: Blamed<Grad>,
        demanded: Blamed<Grad>,
    },
    /// No choice of labels satisfies a premise when its form steps.
    Premise {
        rule: Name,
        premise: Name,
        args: Vec<Blamed<Grad>>,
        has_pc: bool,
        span: Span,
    },
    /// A function of labels is undefined on the right sides of their evidence.
    Undefined {
        function: String,
        args: Vec<Blamed<Grad>>,
        span: Span,
    },
    /// The step of a name gives `error`.
    Step { name: Name, span: Span },
    /// A monitor finds a cell's value less secret than a label.
    Monitor {
        name: Name,
        label: Blamed<Grad>,
        cell: usize,
        held: Evidence<Grad>,
        made: Span,
        span: Span,
    },
}

impl From<Trap> for Halt {
    fn from(trap: Trap) -> Halt {
        Halt::Trap(Box::new(trap))
    }
}

/// Why a term gets no type. Only the stepper's type checker says more, in a [`TypeError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// It has none.
    IllTyped,
    /// Checking it takes more work than the limit, so it may yet have one.
    TooLarge,
}

/// A value, as far as an observer can tell it from another.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Observed {
    /// What kind of value it is.
    pub outcome: Outcome,
    /// Its evidence, unless it is a bare `u` or the language is static.
    pub evidence: Option<Evidence>,
}

/// A program's type and result.
#[derive(Clone, Debug)]
pub enum Run {
    /// It has this type and gives this value.
    Value(Type, Observed),
    /// It has this type, and gives no value.
    Halted(Type, Halt),
    /// It gets no type.
    Rejected(Refusal),
}

impl Run {
    /// The type.
    pub fn ty(&self) -> Option<&Type> {
        if let Run::Value(ty, _) | Run::Halted(ty, _) = self {
            Some(ty)
        } else {
            None
        }
    }

    /// Why evaluation got stuck, if it did.
    pub fn stuck(&self) -> Option<&Fault> {
        if let Run::Halted(_, Halt::Stuck(fault)) = self {
            Some(fault)
        } else {
            None
        }
    }

    /// The outcome, unless a limit was reached first, or evaluation got stuck.
    pub fn outcome(&self) -> Option<Outcome> {
        match self {
            Run::Value(_, value) => Some(value.outcome),
            Run::Halted(_, Halt::Trap(_)) => Some(Outcome::Error),
            Run::Rejected(Refusal::IllTyped) => Some(Outcome::TypeError),
            _ => None,
        }
    }
}
