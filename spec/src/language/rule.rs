//! What a language file says of one form: its typing rule and its steps.

use super::{Arithmetic, Comparison, Form, Formula, Place};
use crate::{Constructor, Name, Term};

/// The typing rule and the steps of one form.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The form.
    pub form: Form,
    /// The name of its typing rule.
    pub name: Name,
    /// The types and labels that it names: the pc, those of the notation, and those of premises.
    pub names: Vec<Name>,
    /// For each part of the form that is a type or a label, its position among those names.
    pub annotations: Vec<Option<usize>>,
    /// The premises, from the top.
    pub premises: Vec<Premise>,
    /// The subterms, from the left.
    pub subterms: Vec<Subterm>,
    /// The positions among those of the operands, in the order in which they are evaluated.
    pub operands: Vec<usize>,
    /// The type below the line.
    pub conclusion: Formula,
    /// For each name, the way to its place in the conclusion, if it has one.
    pub paths: Vec<Option<Vec<(Constructor, usize)>>>,
    /// The checks of the gradual language alone.
    pub monitors: Vec<Monitor>,
    /// The steps. The first that matches is taken.
    pub steps: Vec<Step>,
    /// What it stands for instead, with a blank for each of its parts and one more for `bot`.
    pub abbreviation: Option<Term>,
}

/// One line above the line.
#[derive(Clone, Debug)]
pub struct Premise {
    /// What it asks.
    pub check: Check,
    /// As it was written.
    pub text: Name,
    /// The word after `as`, which names it in tags and messages.
    pub role: Option<Name>,
}

/// What a premise asks.
#[derive(Clone, Debug)]
pub enum Check {
    /// The subterm at a position has a type.
    Types(usize),
    /// `pattern = value`.
    Defines {
        /// What names the value, or its parts.
        pattern: Formula,
        /// What must be defined.
        value: Formula,
    },
    /// A predicate holds.
    Holds {
        /// Its position among the static definitions.
        predicate: usize,
        /// Its arguments.
        args: Vec<Formula>,
        /// Whether they are all labels, so that it is checked again when the form steps.
        is_on_labels: bool,
    },
}

/// What a typing rule says of one subterm.
#[derive(Clone, Debug)]
pub struct Subterm {
    /// Its position among the form's parts.
    pub part: usize,
    /// Whether it is evaluated first.
    pub is_operand: bool,
    /// The variables in scope in it: the position of each among the form's parts, and its type.
    pub binders: Vec<(usize, Formula)>,
    /// The pc that it is typed under, if that is not the form's own.
    pub pc: Option<Formula>,
    /// What its type must match.
    pub pattern: Formula,
    /// The right side of the first premise `subtype` that has that pattern on the left.
    pub target: Option<Formula>,
}

/// `monitor NAME label <= held(cell)`.
#[derive(Clone, Debug)]
pub struct Monitor {
    /// The name of the step to `error`.
    pub name: Name,
    /// What must not be more secret than the cell's value.
    pub label: Formula,
    /// The operand that is the cell, by its position among the subterms.
    pub cell: usize,
}

/// One step.
#[derive(Clone, Debug)]
pub struct Step {
    /// Its name in traces.
    pub name: Name,
    /// Its position among all the steps of the language.
    pub number: usize,
    /// Its left side, as it was written.
    pub text: Name,
    /// Each condition of its guard likewise.
    pub guard_texts: Vec<Name>,
    /// The subterms that its left side names.
    pub names: Vec<Matched>,
    /// What the redex must be.
    pub pattern: Pattern,
    /// What must hold of its integers.
    pub guard: Vec<Comparison>,
    /// What it gives.
    pub result: Yield,
}

/// A subterm on the left side of a step.
#[derive(Clone, Debug)]
pub struct Matched {
    /// Its name there.
    pub name: Name,
    /// Where it is.
    pub place: Place,
    /// The names of its variables there.
    pub binders: Vec<Name>,
}

/// A form that a redex or a value must have.
#[derive(Clone, Debug)]
pub struct Pattern {
    /// The form.
    pub form: Form,
    /// The operands that must be of some form in turn, by their positions among the subterms.
    pub operands: Vec<(usize, Pattern)>,
    /// The integers that must have some value, by their positions among the parts.
    pub integers: Vec<(usize, i64)>,
}

/// The right side of a step.
#[derive(Clone, Debug)]
pub enum Yield {
    /// `e`.
    Operand(Place),
    /// `t with x = R, pc = L`.
    Enter {
        /// The subterm.
        place: Place,
        /// Each of its variables, by position, with what gives its value. They are evaluated in this order.
        arguments: Vec<(usize, Yield)>,
        /// The pc, if it is given.
        pc: Option<Formula>,
    },
    /// A new term.
    Build(Template),
    /// `error`.
    Error,
    /// `prot L R`.
    Prot(Formula, Box<Yield>),
    /// `claim L R`, which joins L onto the evidence that R leaves its value through, and not onto R.
    /// It is unsound, and is there to say what the paper prints.
    Claim(Formula, Box<Yield>),
    /// `new R`.
    New(Box<Yield>),
    /// `read e`.
    Read(Place),
    /// `write e R then R`.
    Write {
        /// The cell.
        cell: Place,
        /// What it gets.
        value: Box<Yield>,
        /// Whether that is a `prot` which waits until the value has entered the cell: `write e R under L`.
        protects_inside: bool,
        /// The step's result.
        then: Box<Yield>,
    },
}

/// A term in backquotes on the right side of a step.
#[derive(Clone, Debug)]
pub struct Template {
    /// The term. An integer that is computed is a name, which is among the holes.
    pub term: Term,
    /// As it was written.
    pub text: Name,
    /// What fills each of its blanks.
    pub blanks: Vec<Formula>,
    /// The names of the left side that it uses.
    pub holes: Vec<(Name, Hole)>,
}

/// What a name in a new term stands for.
#[derive(Clone, Debug)]
pub enum Hole {
    /// The value of an operand.
    Operand(Place),
    /// A subterm, whose variables the new term binds again under these names.
    Deferred(Place, Vec<Name>),
    /// An integer.
    Integer(Arithmetic),
}

impl Subterm {
    /// The type at which its form sees it.
    #[inline]
    pub fn seen(&self) -> &Formula {
        self.target.as_ref().unwrap_or(&self.pattern)
    }
}

impl Pattern {
    /// What the operand at a position must be, if anything.
    pub fn operand(&self, position: usize) -> Option<&Pattern> {
        let found = self.operands.iter().find(|(own, _)| *own == position);
        found.map(|(_, pattern)| pattern)
    }

    /// The form of the value that some operands lead to, or with none that of the redex.
    pub fn form_at(&self, owner: &[usize]) -> Form {
        match owner.split_first() {
            Some((&position, rest)) => self.operand(position).unwrap_or(self).form_at(rest),
            None => self.form,
        }
    }
}

impl Yield {
    /// The results directly within it.
    pub fn parts(&self) -> Vec<&Yield> {
        match self {
            Yield::Operand(_) | Yield::Build(_) | Yield::Error | Yield::Read(_) => vec![],
            Yield::Enter { arguments, .. } => {
                arguments.iter().map(|(_, argument)| argument).collect()
            }
            Yield::Prot(_, inner) | Yield::Claim(_, inner) | Yield::New(inner) => vec![inner],
            Yield::Write { value, then, .. } => vec![value, then],
        }
    }

    /// It and all within it, outermost first.
    pub fn all(&self) -> Vec<&Yield> {
        std::iter::once(self)
            .chain(self.parts().into_iter().flat_map(Yield::all))
            .collect()
    }
}

impl Rule {
    /// Whether it only casts: its one step gives its one subterm, which is an operand.
    pub fn is_ascription(&self) -> bool {
        match (&self.subterms[..], &self.steps[..]) {
            (
                [_],
                [
                    Step {
                        result: Yield::Operand(place),
                        pattern,
                        guard,
                        ..
                    },
                ],
            ) => place.owner.is_empty() && pattern.operands.is_empty() && guard.is_empty(),
            _ => false,
        }
    }

    /// The variables that a term of this form binds in the subterm at one of its parts.
    pub fn bound_in<'t>(&self, term: &'t Term, part: usize) -> Vec<&'t Name> {
        let binders = self
            .subterms
            .iter()
            .filter(|subterm| subterm.part == part)
            .flat_map(|subterm| &subterm.binders);
        let name = |(binder, _): &(usize, Formula)| match &term.args()[*binder] {
            crate::Arg::Name(name) => Some(name),
            _ => None,
        };
        binders.filter_map(name).collect()
    }

    /// The name that its conclusion has as the outer label, if it has one.
    pub fn outer_name(&self) -> Option<usize> {
        let outer = self.conclusion.constructor()?.outer()?;
        self.conclusion.parts[outer].name()
    }

    /// The part of its form that gives that name.
    pub fn outer_part(&self) -> Option<usize> {
        let outer = self.outer_name()?;
        self.annotations
            .iter()
            .position(|name| *name == Some(outer))
    }

    /// Whether one of its steps makes a cell.
    pub fn allocates(&self) -> bool {
        self.has_result(|result| matches!(result, Yield::New(_)))
    }

    /// If it is a `let`, the subterm that is bound and the one that it is bound in.
    pub fn as_binding(&self) -> Option<[&Subterm; 2]> {
        let [bound, body] = &self.subterms[..] else {
            return None;
        };
        let [(_, ty)] = &body.binders[..] else {
            return None;
        };
        let only_binds = match &self.steps[..] {
            [] => self.abbreviation.is_some(),
            [step] => bound.is_operand && matches!(step.result, Yield::Enter { pc: None, .. }),
            _ => false,
        };
        let keeps_types =
            bound.pattern.name().is_some() && ty == bound.seen() && self.conclusion == body.pattern;
        // Beside the types of its subterms it asks at most one thing: that the value fits the variable.
        let asks_little = self.premises.len() - self.subterms.len() <= 1;
        (only_binds && keeps_types && body.pc.is_none() && asks_little).then_some([bound, body])
    }

    /// If it is a `;`, the subterm whose value is thrown away and the one that follows.
    pub fn as_sequence(&self) -> Option<[&Subterm; 2]> {
        let ([first, rest], [step]) = (&self.subterms[..], &self.steps[..]) else {
            return None;
        };
        let goes_on = matches!(step.result, Yield::Enter { pc: None, .. })
            && step.pattern.operands.is_empty();
        let is_plain = rest.binders.is_empty() && rest.pc.is_none() && self.premises.len() == 2;
        (first.is_operand && goes_on && is_plain && self.conclusion == rest.pattern)
            .then_some([first, rest])
    }

    /// Whether one of its steps has a result of some kind.
    pub fn has_result(&self, is_wanted: impl Fn(&Yield) -> bool) -> bool {
        self.steps
            .iter()
            .flat_map(|step| step.result.all())
            .any(is_wanted)
    }
}
