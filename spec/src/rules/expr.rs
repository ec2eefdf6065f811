//! The one tree for the patterns and expressions of clauses, of premises and of steps.

use crate::{Constructor, Part, Span, lattice::Operation, notation::in_quotes};
use itertools::Itertools;

/// A pattern or an expression, whose names are of some type. In a clause they are its variables.
#[derive(Clone, Debug, Eq)]
pub struct Expr<N = Variable> {
    /// What it does with its parts.
    pub kind: Kind<N>,
    /// Its parts, left to right.
    pub parts: Vec<Expr<N>>,
    /// Where a clause has it. That makes no difference to what it equals.
    pub span: Span,
}

/// The forms of an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind<N = Variable> {
    /// A name for a type or a label.
    Name(N),
    /// `top`.
    Top,
    /// `bot`.
    Bottom,
    /// `"secret"`, `2` or `inf`: the label of a name.
    Named(String),
    /// A constructor around its parts in written order, as in `Bool@a` or `S1 ->@a S2`.
    Build(Constructor),
    /// `f(x, y)`.
    Call(Call),
    /// `label(S)`, which only a typing rule or a step has.
    LabelOf,
    /// `_`. Only a clause has this, and the forms below.
    Any,
    /// `a \/ b`, `a /\ b`, `a + b` or `a * b`. In a typing rule each is a call, which can be lifted.
    Apply(Operation),
    /// `?`.
    Unknown,
    /// `[a,b]`.
    Interval,
    /// `<x,y>`.
    Evidence,
}

/// A variable of a clause, by its position in [`Clause::variables`](super::Clause::variables).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    /// `a`, a static label.
    Label(usize),
    /// `~g`, any gradual label.
    Gradual(usize),
    /// `S`, a type.
    Type(usize),
}

/// The name in a call, and what it refers to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    /// As written, with any `~`.
    pub name: String,
    /// What it refers to.
    pub target: Target,
}

/// What a call refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    /// Not known yet. No loaded clause has this.
    Unresolved,
    /// A static definition, by position.
    Static(usize),
    /// A gradual operator, by position.
    Gradual(usize),
    /// An element of an abstraction, from the `gamma` clauses of that name.
    Element,
}

impl Variable {
    /// Its position.
    pub fn slot(self) -> usize {
        let (Variable::Label(slot) | Variable::Gradual(slot) | Variable::Type(slot)) = self;
        slot
    }
}

impl<N: PartialEq> PartialEq for Expr<N> {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.parts == other.parts
    }
}

impl<N> Expr<N> {
    /// `bot`.
    pub const BOTTOM: Self = Expr::new(Kind::Bottom, vec![]);
    /// `top`.
    pub const TOP: Self = Expr::new(Kind::Top, vec![]);

    /// One that stands nowhere in a file.
    pub const fn new(kind: Kind<N>, parts: Vec<Self>) -> Self {
        let span = Span { start: 0, end: 0 };
        Expr { kind, parts, span }
    }

    /// Just a name.
    pub const fn of(name: N) -> Self {
        Expr::new(Kind::Name(name), vec![])
    }

    /// Its name, if it is just that.
    #[inline]
    pub fn as_name(&self) -> Option<&N> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }

    /// Its outermost constructor, if it is built with one.
    #[inline]
    pub fn constructor(&self) -> Option<Constructor> {
        match self.kind {
            Kind::Build(constructor) => Some(constructor),
            _ => None,
        }
    }

    /// The position of the static definition that it is a call of, if it is one.
    #[inline]
    pub fn callee(&self) -> Option<usize> {
        match self.kind {
            Kind::Call(Call {
                target: Target::Static(definition),
                ..
            }) => Some(definition),
            _ => None,
        }
    }

    /// The types among the parts of a constructor.
    pub fn children(&self) -> impl Iterator<Item = &Self> {
        let slots = self.constructor().map_or(&[][..], Constructor::slots);
        let parts = self.parts.iter().zip(slots);
        parts
            .filter(|(_, slot)| **slot == Part::Type(()))
            .map(|(part, _)| part)
    }

    /// It and all within it, outermost first.
    pub fn all(&self) -> Vec<&Self> {
        std::iter::once(self)
            .chain(self.parts.iter().flat_map(Expr::all))
            .collect()
    }

    /// The same with an expression in place of each name.
    pub fn substitute<M>(&self, name: &impl Fn(&N) -> Expr<M>) -> Expr<M> {
        let kind = match &self.kind {
            Kind::Name(own) => return name(own),
            Kind::Top => Kind::Top,
            Kind::Bottom => Kind::Bottom,
            Kind::Named(label) => Kind::Named(label.clone()),
            Kind::Build(constructor) => Kind::Build(*constructor),
            Kind::Call(call) => Kind::Call(call.clone()),
            Kind::LabelOf => Kind::LabelOf,
            Kind::Any => Kind::Any,
            Kind::Apply(operation) => Kind::Apply(*operation),
            Kind::Unknown => Kind::Unknown,
            Kind::Interval => Kind::Interval,
            Kind::Evidence => Kind::Evidence,
        };
        let parts = self.parts.iter().map(|part| part.substitute(name));
        Expr::new(kind, parts.collect())
    }

    /// The same with each call being of the lifted definition, as far as its name shows that.
    pub fn with_tildes(mut self) -> Self {
        if let Kind::Call(call) = &mut self.kind {
            call.name.insert(0, '~');
        }
        self.parts = self.parts.into_iter().map(Expr::with_tildes).collect();
        self
    }

    /// As a file would have it, given the text of each name.
    pub fn text(&self, name: &impl Fn(&N) -> String) -> String {
        let parts = self.parts.iter().map(|part| part.text(name)).collect_vec();
        let listed = parts.join(", ");
        match &self.kind {
            Kind::Name(own) => name(own),
            Kind::Top => "top".into(),
            Kind::Bottom => "bot".into(),
            Kind::Named(label) => in_quotes(label),
            Kind::Build(constructor) => {
                constructor.around(&parts, self.parts.first().and_then(Expr::constructor))
            }
            Kind::Call(call) => format!("{}({listed})", call.name),
            Kind::LabelOf => format!("label({listed})"),
            Kind::Any => "_".into(),
            Kind::Apply(operation) => format!("({} {} {})", parts[0], operation.sign(), parts[1]),
            Kind::Unknown => "?".into(),
            Kind::Interval => format!("[{listed}]"),
            Kind::Evidence => format!("<{listed}>"),
        }
    }
}

impl Expr {
    /// Whether it is a sum or a product.
    pub fn is_arithmetic(&self) -> bool {
        matches!(self.kind, Kind::Apply(operation) if operation.is_arithmetic())
    }

    /// The position of this variable, if it is one.
    #[inline]
    pub fn variable(&self) -> Option<usize> {
        self.as_name().map(|variable| variable.slot())
    }
}
