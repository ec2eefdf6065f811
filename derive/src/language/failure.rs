//! The ways in which a program gives no value, as data.

use agt_spec::{Evidence, Grad, Name, Outcome, Span, Term, Type, Value};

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
    Stuck(Box<(String, Span)>),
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

/// A program's type and outcome, with the reason for a failure.
#[derive(Clone, Debug)]
pub enum Run {
    /// It has this type and gives this value.
    Value(Type, Outcome),
    /// It has this type, and gives no value.
    Halted(Type, Halt),
    /// It has no type.
    Rejected(Box<TypeError>),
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
    pub fn stuck(&self) -> Option<&str> {
        if let Run::Halted(_, Halt::Stuck(why)) = self {
            Some(&why.0)
        } else {
            None
        }
    }

    /// The outcome, unless a limit was reached first, or evaluation got stuck.
    pub fn outcome(&self) -> Option<Outcome> {
        match self {
            Run::Value(_, outcome) => Some(*outcome),
            Run::Halted(_, Halt::Trap(_)) => Some(Outcome::Error),
            Run::Rejected(error) if !error.is_limit() => Some(Outcome::TypeError),
            _ => None,
        }
    }
}
