//! The gradual rules of a language, as plain data in which nothing is left to work out.
//!
//! The [recipe](super::recipe) makes them. The stepper and the machine run them, the printer shows
//! them, and mutants edit them. Each comment quotes what `agt language` prints for that node.

use agt_spec::{
    Constructor, Name, Span, Term,
    language::{Arithmetic, Comparison, Form, Formula, Named, Pattern, Place},
};

/// The gradual rules of every form.
#[derive(Clone, Debug)]
pub struct Gradual {
    /// The rule of each form, at its index.
    pub rules: Vec<Rule>,
    /// The name of the pc, if the language has one.
    pub pc: Option<Name>,
    /// The type of a cell, if the language has cells.
    pub cell: Option<Constructor>,
    /// Which definitions are `flows`, `join` and `subtype`.
    pub named: Named,
}

impl Gradual {
    /// The rule of a form, which must not be that of variables.
    #[inline]
    pub fn rule(&self, form: Form) -> &Rule {
        &self.rules[form.index()]
    }
}

/// A metavariable: a type or a label that a typing rule names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meta {
    /// Its name.
    pub name: Name,
    /// Its position in [`Rule::metas`].
    pub slot: usize,
}

/// A type or a label in a typing rule. Each call in it is of the lifted definition, `~f`.
pub type Lifted = Formula<Meta>;

/// How one form is typed, elaborated and reduced.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The form.
    pub form: Form,
    /// The name of its typing rule.
    pub name: Name,
    /// Its metavariables. The first is the pc.
    pub metas: Vec<Meta>,
    /// For each part of the form that is a type or a label, the metavariable that it gives.
    pub annotations: Vec<Option<Meta>>,
    /// The part that is its type's outer label, if one is.
    pub outer_part: Option<usize>,
    /// The premises, from the top.
    pub premises: Vec<Premise>,
    /// The subterms, from the left.
    pub subterms: Vec<Subterm>,
    /// The positions of the operands among those, in the order in which they are evaluated.
    pub operands: Vec<usize>,
    /// The type below the line.
    pub conclusion: Lifted,
    /// What it runs as instead, with a blank for each of its parts and one more for `bot`.
    pub abbreviation: Option<Term>,
    /// Whether it only casts. Its step is then none in a trace, where `ε u :: S` is a value.
    pub is_ascription: bool,
    /// What is checked before a step is taken.
    pub checks: Vec<Check>,
    /// The steps. The first that matches is taken.
    pub steps: Vec<Step>,
}

impl Rule {
    /// The fuel that evaluating it costs: one for each operand, and at least one for a step.
    pub fn fuel(&self) -> u64 {
        self.operands.len().max(usize::from(!self.form.is_value())) as u64
    }

    /// What is blamed for a subterm's evidence, given the places of the term and of that subterm.
    /// The ascriptions of a chain all begin at one place, so each is blamed by its `:: S`.
    #[inline]
    pub fn origin(&self, subterm: &Subterm, whole: Span, own: Span) -> Span {
        match self.is_ascription && subterm.part == 0 {
            true => Span {
                start: own.end.min(whole.end),
                ..whole
            },
            false => own,
        }
    }
}

/// One premise.
#[derive(Clone, Debug)]
pub struct Premise {
    /// What it asks.
    pub asks: Asks,
    /// An optional type, and what it is if the program leaves it out. Nothing is then asked.
    pub default: Option<(Meta, Lifted)>,
    /// The static premise, as it was written.
    pub text: Name,
    /// The word after its `as`.
    pub role: Option<Name>,
}

/// What a premise asks.
#[derive(Clone, Debug)]
pub enum Asks {
    /// `x : S ⊢ t : T`, for the subterm at a position.
    Types(usize),
    /// `T = ~f(…)`: the second is defined, and matches the first.
    Defines(Lifted, Lifted),
    /// `~p(…)`, or `S ≲ T`.
    Holds(Whole<Lifted>),
}

/// A definition that is lifted whole: it holds, or is defined, on some choice from its arguments.
#[derive(Clone, Debug)]
pub struct Whole<A> {
    /// Its position among the static definitions.
    pub definition: usize,
    /// What each argument is chosen from.
    pub args: Vec<Choices<A>>,
}

/// What one argument is chosen from.
#[derive(Clone, Debug)]
pub enum Choices<A> {
    /// All that something stands for.
    Of(A),
    /// `f(…)`: just the results of a function of labels. Its lifting could add others.
    Results(Whole<A>),
    /// All that has the shape of something, whatever its labels. Only a mutant has this.
    ShapeOf(A),
}

/// A subterm of a form.
#[derive(Clone, Debug)]
pub struct Subterm {
    /// Its position among the form's parts.
    pub part: usize,
    /// The variables that are bound in it.
    pub binders: Vec<Binder>,
    /// The pc that it is typed under, if that is not the form's own.
    pub pc: Option<Lifted>,
    /// The pattern that names its type.
    pub ty: Lifted,
    /// `S ~ Int`: a pattern that its type must also match, as the unknown type matches any.
    pub shape: Option<Lifted>,
    /// The type at which its form sees it.
    pub seen: Lifted,
    /// `I(ty, seen)`, the evidence that it gets, if it gets any.
    pub evidence: Option<When>,
    /// Whether it is an operand that runs under `pc ∘ I(pc, p)`, where p is its own pc.
    pub casts_pc: bool,
}

/// A variable that a form binds.
#[derive(Clone, Debug)]
pub struct Binder {
    /// Its position among the form's parts.
    pub part: usize,
    /// Its type.
    pub ty: Lifted,
}

/// When a cast is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    /// `∘`.
    Always,
    /// `∘?`: only if its two types differ.
    TypesDiffer,
}

/// A check that ends the run in `error` if it fails. The static language has none.
#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a language has only a few")]
pub enum Check {
    /// `error unless p(…)`. Evidence stands for the right labels of its pairs.
    Premise {
        /// The position of the premise that is checked again.
        premise: usize,
        /// That premise, on run-time labels.
        whole: Whole<Evidence>,
    },
    /// `error unless low(label) ≼ low(held(cell))`.
    Monitor {
        /// The name of the step to `error`.
        name: Name,
        /// What must not be more secret than the cell's value.
        label: Evidence,
        /// The cell.
        cell: Piece,
    },
}

/// One step.
#[derive(Clone, Debug)]
pub struct Step {
    /// Its name in traces.
    pub name: Name,
    /// Its position among all the steps of the language.
    pub number: usize,
    /// What the redex must be.
    pub pattern: Pattern,
    /// That pattern, as it was written.
    pub text: Name,
    /// What must hold of its integers.
    pub guard: Vec<Comparison>,
    /// Each of those conditions, as it was written.
    pub guard_texts: Vec<Name>,
    /// What it gives.
    pub result: Action,
}

/// A subterm of a redex, or of a value that the redex holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    /// Its name.
    pub name: Name,
    /// Where it is.
    pub place: Place,
}

/// The right side of a step.
#[derive(Clone, Debug)]
pub enum Action {
    /// `e`: an operand, with the evidence that it has.
    Operand(Piece),
    /// `t with x = R, pc = L`: a subterm with its evidence, and with values for its variables.
    Enter {
        /// The subterm.
        subterm: Piece,
        /// Its variables, in the order in which their values are computed.
        arguments: Vec<Argument>,
        /// The pc that it runs under, if that changes.
        pc: Option<Evidence>,
    },
    /// A new term.
    Build(Box<NewTerm>),
    /// `R ∘ ε`.
    Cast(Box<Action>, Evidence, Purpose),
    /// `prot L R`.
    Prot(Evidence, Box<Action>),
    /// `new R`: a cell of a type.
    New(Computed, Box<Action>),
    /// `read e`.
    Read(Piece),
    /// `write e R then R`.
    Write(Piece, Box<Action>, Box<Action>),
    /// `error`, in place of a value of a type.
    Error(Computed),
}

/// `x = R`.
#[derive(Clone, Debug)]
pub struct Argument {
    /// The variable's name in the step.
    pub name: Name,
    /// Its position among the subterm's variables.
    pub binder: usize,
    /// What gives its value.
    pub value: Action,
}

/// Why the recipe composes evidence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// A value is handed to a variable.
    Argument,
    /// A value is handed to a cell.
    Stored,
    /// A pc is handed to a subterm, or a label to a cell.
    Pc,
    /// A result is handed to the form.
    Result,
    /// A value enters another, or a cell.
    Entering,
    /// The pc enters a value.
    PcEntering,
    /// A part leaves a value, or a cell.
    Leaving,
}

impl Purpose {
    /// When its cast is made.
    pub fn when(self) -> When {
        match self {
            Purpose::Result => When::TypesDiffer,
            _ => When::Always,
        }
    }
}

/// Evidence that a step computes, on types or on labels. It knows the two types that it is for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// `ε1`: that which an operand has.
    Of(Piece),
    /// `pc`.
    Pc,
    /// `I(S, T)`.
    Interior(Computed, Computed),
    /// `ε.S`: a part of each side, as a formula for the left and one for the right give it.
    Part(Box<Evidence>, Computed, Computed),
    /// `lbl(ε)`: the outer label of each side.
    Labels(Box<Evidence>),
    /// `ε⁻¹`: the sides swapped.
    Swapped(Box<Evidence>),
    /// `ε ∘ ε`.
    Compose(Box<[Evidence; 2]>, Purpose),
    /// `L ∨ L` or `f(L, …)`: a function of labels, side by side.
    Apply(usize, Vec<Evidence>),
    /// `ε ∨ L`: evidence on types, with a label joined onto each outer one.
    Stamped(Box<[Evidence; 2]>),
}

/// A type or a label that a step computes.
pub type Computed = Formula<Known>;

/// What a step knows of types and labels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Known {
    /// `S`: a metavariable of the redex's rule.
    Meta(Meta),
    /// `S[e1]`: one of the rule that typed an operand's value.
    Own(Piece, Meta),
    /// `S` within [`Evidence::Part`]: what stands at some place of the side that is being read.
    Within {
        /// Its name.
        name: Name,
        /// Each constructor on the way there, and which of its places to take.
        path: Vec<(Constructor, usize)>,
        /// What it is if the side has other constructors.
        otherwise: Option<Box<Known>>,
    },
    /// `to(ε)`: the second of the two types that some evidence is for.
    Target(Box<Evidence>),
    /// `label(S)`, which is `?` if the type has none.
    Outer(Box<Computed>),
    /// `(S ∨ a)`: a type with a label joined onto its outer one.
    Stamp(Box<[Computed; 2]>),
    /// `type(t)`: the type of the step's new term of a number, which was written so.
    TypeOf(usize, Name),
}

/// A term in backquotes. It is typed and elaborated by the language's own rules.
#[derive(Clone, Debug)]
pub struct NewTerm {
    /// Its position among the new terms of its step.
    pub number: usize,
    /// The term, with a blank for each type and label.
    pub term: Term,
    /// As it was written.
    pub text: Name,
    /// What fills each blank.
    pub blanks: Vec<Blank>,
    /// What each of its free names stands for.
    pub holes: Vec<(Name, Hole)>,
}

impl NewTerm {
    /// Whether it is a value with no subterm.
    pub fn is_literal(&self) -> bool {
        self.term.form().is_value() && self.term.children().next().is_none()
    }
}

/// A type or a label in a new term.
#[derive(Clone, Debug)]
pub struct Blank {
    /// What it is in typing.
    pub value: Computed,
    /// `@c has L`: if it is a value's outer label, and known at run time, the evidence of that value.
    pub label: Option<Evidence>,
}

/// What a name in a new term stands for.
#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a language has only a few")]
pub enum Hole {
    /// An integer.
    Integer(Arithmetic),
    /// A value of a type.
    Value(Action, Computed),
    /// A subterm.
    Subterm(Inserted),
}

/// A subterm in a new term. Of its casts, its own evidence among them, each `I(S)` is left out.
#[derive(Clone, Debug)]
pub struct Inserted {
    /// The subterm.
    pub subterm: Piece,
    /// Its type in the new term.
    pub ty: Computed,
    /// Each of its variables, by the name under which the new term binds it again.
    pub variables: Vec<(Name, Entrance)>,
    /// The pc, if it has its own.
    pub pc: Option<Entrance>,
    /// The way out of the value that it is in, if it is in one.
    pub way_out: Option<Evidence>,
}

/// How something gets into a subterm: it is cast to what is wanted, and then enters the value.
#[derive(Clone, Debug)]
pub struct Entrance {
    /// The type or the label that is wanted.
    pub wanted: Computed,
    /// The way into the value that the subterm is in, if it is in one.
    pub way_in: Option<Evidence>,
}
