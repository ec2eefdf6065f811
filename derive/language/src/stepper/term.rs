//! Intrinsic terms, in which each use of a subterm carries evidence, and substitution on them.

use crate::{
    evidence::{self, Mark},
    rules::Gradual,
};
use agt_spec::{Name, Outcome, Span, Term, Value, deep};
use smallvec::SmallVec;
use std::rc::Rc;

/// A cast between ordinary types, or labels.
pub type Cast = evidence::Cast<Value>;

/// One use of a typing rule.
pub struct Judgment {
    /// The term as it was written, which has the form, the integers and the names of variables.
    pub source: Term,
    /// The value of each metavariable of its rule. The first is the pc.
    pub metas: Vec<Value>,
    /// Its type.
    pub ty: Value,
}

/// What a term is, apart from its subterms.
pub enum Head {
    /// A variable that is so many binders from its own.
    Variable(usize),
    /// A form around its subterms.
    Form(Rc<Judgment>),
    /// `ε u :: S`, or with no evidence a bare `u`. That is a value form around values, or a cell.
    Value(Cast),
    /// `#n`, the cell of a number.
    Cell(usize),
    /// `ε t`.
    Cast(Cast),
    /// `prot L t`, or `at L t` for a new value that is written with the label L.
    Mark(Mark, Cast),
    /// `under L t`: t runs with L for the pc.
    Under(Cast),
    /// `under pc ∘ ε t`.
    CastPc(Cast),
    /// `t with x = t1, …`. The last subterm is t.
    With(Vec<Variable>),
    /// `new t`: a cell of a type, which some term makes.
    New(Value, Span),
    /// `read #n`.
    Read(usize),
    /// `write #n t then t`.
    Write(usize),
    /// `error` at a type, from the step of a name.
    Error(Value, Name, Span),
}

/// A variable that `with` gives a value.
pub struct Variable {
    /// Its name.
    pub name: Name,
    /// Its position among the variables of the last subterm.
    pub binder: usize,
}

/// An intrinsic term.
#[derive(Clone)]
pub struct Intrinsic(Rc<Node>);

struct Node {
    head: Rc<Head>,
    subterms: Subterms,
    /// How many of the binders around it it needs. Substitution passes by what needs none.
    reach: usize,
    /// Its nodes, with each value as one.
    size: usize,
}

pub(super) type Subterms = SmallVec<[Intrinsic; 3]>;

/// A term with a hole for one subterm.
pub(super) struct Frame {
    pub head: Rc<Head>,
    pub hole: usize,
    others: Subterms,
}

impl Drop for Node {
    fn drop(&mut self) {
        if !self.subterms.is_empty() {
            deep(|| self.subterms.clear());
        }
    }
}

impl Head {
    /// How many variables it binds in the subterm at a position.
    pub(super) fn binders(&self, position: usize, rules: &Gradual) -> usize {
        match self {
            Head::Form(judgment) => rules.rule(judgment.source.form()).subterms[position]
                .binders
                .len(),
            Head::With(variables) if position == variables.len() => variables.len(),
            _ => 0,
        }
    }
}

impl Gradual {
    /// A head around some subterms.
    pub(super) fn term(
        &self,
        head: impl Into<Rc<Head>>,
        subterms: impl IntoIterator<Item = Intrinsic>,
    ) -> Intrinsic {
        let (head, subterms): (Rc<Head>, Subterms) = (head.into(), subterms.into_iter().collect());
        let (mut reach, mut size) = (0, 1usize);
        match *head {
            Head::Variable(distance) => reach = distance + 1,
            Head::Value(_) => {}
            _ => {
                for (position, Intrinsic(subterm)) in subterms.iter().enumerate() {
                    reach = reach.max(subterm.reach.saturating_sub(head.binders(position, self)));
                    size = size.saturating_add(subterm.size);
                }
            }
        }
        Intrinsic(Rc::new(Node {
            head,
            subterms,
            reach,
            size,
        }))
    }

    /// A frame with a term in its hole.
    pub(super) fn plug(&self, around: &Frame, subterm: Intrinsic) -> Intrinsic {
        let mut subterms = around.others.clone();
        subterms.insert(around.hole, subterm);
        self.term(around.head.clone(), subterms)
    }

    /// A term with something for each of its free variables, the innermost last. Each of those is
    /// a value or a variable, so nothing is captured.
    pub(super) fn substitute(&self, term: &Intrinsic, values: &[Intrinsic]) -> Intrinsic {
        self.substitute_under(0, term, values)
    }

    fn substitute_under(
        &self,
        binders: usize,
        term: &Intrinsic,
        values: &[Intrinsic],
    ) -> Intrinsic {
        if term.0.reach <= binders {
            return term.clone();
        }
        let Head::Variable(distance) = term.head() else {
            let subterms = term
                .subterms()
                .iter()
                .enumerate()
                .map(|(position, subterm)| {
                    self.substitute_under(
                        binders + term.head().binders(position, self),
                        subterm,
                        values,
                    )
                });
            return deep(|| self.term(term.0.head.clone(), subterms));
        };
        let value = &values[values.len() - 1 - (distance - binders)];
        match value.head() {
            Head::Variable(other) => self.term(Head::Variable(other + binders), []),
            _ => value.clone(),
        }
    }
}

impl Intrinsic {
    /// What it is.
    pub fn head(&self) -> &Head {
        &self.0.head
    }

    /// Its subterms, from the left.
    pub fn subterms(&self) -> &[Intrinsic] {
        &self.0.subterms
    }

    /// The frame around one of its subterms.
    pub(super) fn without(&self, hole: usize) -> Frame {
        let (head, mut others) = (self.0.head.clone(), self.0.subterms.clone());
        others.remove(hole);
        Frame { head, hole, others }
    }

    pub(super) fn size(&self) -> usize {
        self.0.size
    }

    /// Whether it uses the variable that is so many binders away.
    pub(super) fn mentions(&self, distance: usize, rules: &Gradual) -> bool {
        let mentions = |(position, subterm): (usize, &Intrinsic)| {
            subterm.mentions(distance + self.head().binders(position, rules), rules)
        };
        self.0.reach == distance + 1
            || (self.0.reach > distance
                && deep(|| self.subterms().iter().enumerate().any(mentions)))
    }

    /// If it is a value, its evidence and its `u`.
    pub fn as_value(&self) -> Option<(&Cast, &Intrinsic)> {
        match self.head() {
            Head::Value(cast) => Some((cast, &self.subterms()[0])),
            _ => None,
        }
    }

    /// Its `u` if it is a value, and otherwise itself.
    pub(super) fn simple(&self) -> &Intrinsic {
        self.as_value().map_or(self, |(_, simple)| simple)
    }

    /// The judgment of the form that it is, or that it is the value of.
    pub(super) fn judgment(&self) -> Option<&Judgment> {
        match self.simple().head() {
            Head::Form(judgment) => Some(judgment),
            _ => None,
        }
    }

    /// What kind of value it is.
    pub fn outcome(&self) -> Outcome {
        match self.judgment().map(|judgment| &judgment.source) {
            Some(source) if source.form().is_integer() => Outcome::Integer(source.integer(0)),
            Some(source) => source.form().outcome(),
            None => Outcome::REFERENCE,
        }
    }
}
