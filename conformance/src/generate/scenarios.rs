//! Seeded programs that use things more than once: a few bindings, and statements that share them.
//!
//! A term drawn by type alone seldom calls one function twice, and almost never has two writes that depend on each
//! other. Here each line is built from the variables that earlier lines bound. Shapes always fit, labels are
//! random, and a line whose labels do not fit is drawn again.

use super::{DRAWN_FUEL, shrink::with_subterm};
use agt_interp::{Interpreter, Outcome};
use agt_spec::{Arrow, BoolOp, Grad, Label, Language, Random, Term, Type};
use itertools::Itertools;

/// Names for the lines of a program, and for parameters. Few of the latter, so that shadowing is common.
const NAMES: [&str; 12] = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "m"];
const PARAMETERS: [&str; 3] = ["u", "v", "w"];
/// Attempts at one line.
const ATTEMPTS: usize = 8;

/// `let name : written = term`, or with no name a statement.
struct Line {
    name: Option<&'static str>,
    written: Option<Type>,
    term: Term,
}

/// A program under construction.
pub struct Scenario<'a> {
    interpreter: Interpreter<'a>,
    random: Random,
    /// The variables in scope, the innermost last.
    context: Vec<(&'static str, Type)>,
    lines: Vec<Line>,
    /// In tenths, how often a label in a type is `?`.
    vagueness: usize,
    /// Whether it keeps to cells of booleans and short statements, among which leaks are densest.
    is_plain: bool,
    /// Whether every cell gets a static label.
    pub has_static_cells: bool,
}

impl<'a> Scenario<'a> {
    /// An empty program.
    pub fn new(interpreter: Interpreter<'a>, mut random: Random) -> Scenario<'a> {
        let vagueness = if interpreter.is_gradual() {
            *random.pick(&[5, 7, 8, 9, 10, 10])
        } else {
            0
        };
        let is_plain = interpreter.language() == Language::Ref && random.one_in(2);
        Scenario {
            interpreter,
            random,
            context: vec![],
            lines: vec![],
            vagueness,
            is_plain,
            has_static_cells: false,
        }
    }

    /// A closed, well-typed program, most often a boolean.
    pub fn closed(mut self) -> Term {
        for _ in 0..1 + self.random.below(2) {
            self.add(|this| (this.hidden_boolean(), true));
        }
        self.body();
        let shape = if self.random.one_in(8) {
            self.shape()
        } else {
            self.boolean()
        };
        let result = self.result(&shape);
        self.around(result)
    }

    /// The same with one label or one subterm changed, which may or may not make it ill typed.
    pub fn damaged(interpreter: Interpreter<'a>, mut random: Random) -> Term {
        let mut other = Scenario::new(interpreter, Random::new(random.below(1 << 30) as u64, 0));
        let (shape, label) = (other.shape(), other.known());
        let (stranger, (position, is_label)) = (
            other.value(&shape, 1),
            (random.below(1 << 20), !random.one_in(3)),
        );
        let term = Scenario::new(interpreter, random).closed();
        if is_label {
            term.with_label(position % term.labels().len(), label)
        } else {
            with_subterm(&term, &mut (position % term.size()), &stranger)
        }
    }

    /// A term of a result type that depends on a free variable `x`.
    pub fn open(mut self, secret: &Type, result: &Type) -> Term {
        // A secret that no type lets through as it is can still be reached under `?`.
        if self.interpreter.is_gradual() && !self.random.one_in(6) {
            let vague = secret.map(&mut |_| Grad::Unknown);
            self.lines.push(Line {
                name: Some("y"),
                written: Some(vague.clone()),
                term: Term::var("x"),
            });
            self.context.push(("y", vague));
        } else {
            self.context.push(("x", secret.clone()));
        }
        self.body();
        let last = self.result(result);
        self.around(last.ascribe(result.clone()))
    }

    fn body(&mut self) {
        if self.has_cells() {
            let cell = Type::reference(Grad::Unknown, self.boolean());
            for _ in 0..2 {
                self.add(|this| (this.value(&cell, 0), true));
            }
        }
        for _ in 0..if self.is_plain {
            self.random.below(2)
        } else {
            1 + self.random.below(3)
        } {
            self.add(|this| {
                let shape = if this.is_plain {
                    Type::reference(Grad::Unknown, this.boolean())
                } else {
                    this.shape()
                };
                (
                    if this.is_plain || this.random.one_in(3) {
                        this.term(&shape, 2)
                    } else {
                        this.value(&shape, 3)
                    },
                    true,
                )
            });
        }
        for _ in 0..2 + self.random.below(2) {
            self.add(
                |this| match this.has_cells() && (this.is_plain || !this.random.one_in(4)) {
                    true => (this.statement(2), false),
                    false => (this.any_use(), true),
                },
            );
        }
    }

    /// Adds a line that is well typed, if one is drawn soon. `draw` gives a term, and whether to bind it.
    fn add(&mut self, draw: impl Fn(&mut Self) -> (Term, bool)) {
        let is_closed = self
            .context
            .iter()
            .all(|(name, _)| !matches!(*name, "x" | "y"));
        for _ in 0..ATTEMPTS {
            let (term, is_bound) = draw(self);
            let Ok(ty) = self
                .interpreter
                .judge(&self.context, &term)
                .map(|derivation| derivation.ty)
            else {
                continue;
            };
            // Nothing after a line that fails is run, so most such lines are drawn again.
            let fails = |this: &Self| {
                this.interpreter
                    .run(&this.around(term.clone()), DRAWN_FUEL)
                    .outcome()
                    .is_none_or(|outcome| outcome == Outcome::Error)
            };
            if is_closed && !self.random.one_in(8) && fails(self) {
                continue;
            }
            let name = is_bound.then(|| NAMES[self.context.len() % NAMES.len()]);
            self.context.extend(name.map(|name| (name, ty)));
            return self.lines.push(Line {
                name,
                written: None,
                term,
            });
        }
    }

    /// A well-typed last line.
    fn result(&mut self, shape: &Type) -> Term {
        for _ in 0..ATTEMPTS {
            let term = self.used(shape, 1).unwrap_or_else(|| self.term(shape, 2));
            if self.interpreter.judge(&self.context, &term).is_ok() {
                return term;
            }
        }
        self.literal()
    }

    /// The lines so far around a last one.
    fn around(&self, last: Term) -> Term {
        self.lines.iter().rev().fold(
            last,
            |rest,
             Line {
                 name,
                 written,
                 term,
             }| match name {
                Some(name) => Term::bind(name, written.clone(), term.clone(), rest),
                None => term.clone().then(rest),
            },
        )
    }

    fn has_cells(&self) -> bool {
        self.interpreter.language() == Language::Ref
    }

    fn boolean(&self) -> Type {
        Type::boolean(Grad::Unknown)
    }

    /// The shape of something worth sharing: a function, a function of functions, or a cell that holds one.
    fn shape(&mut self) -> Type {
        let pc = self.has_cells().then_some(Grad::Unknown);
        let arrow =
            |from: &Type, to: &Type| Type::arrow(from.clone(), pc, Grad::Unknown, to.clone());
        let cell = |contents: &Type| Type::reference(Grad::Unknown, contents.clone());
        let (boolean, unit) = (self.boolean(), Type::unit(Grad::Unknown));
        let (function, procedure) = (arrow(&boolean, &boolean), arrow(&boolean, &unit));
        match self.random.below(if self.has_cells() { 14 } else { 5 }) {
            0 | 1 => function,
            2 => arrow(&boolean, &function),
            3 => arrow(&function, &boolean),
            4 => arrow(&function, &function),
            5..8 => procedure,
            8 => cell(&boolean),
            9 => cell(&cell(&boolean)),
            10 => cell(&procedure),
            11 => cell(&function),
            12 => arrow(&cell(&boolean), &unit),
            _ => arrow(&boolean, &cell(&boolean)),
        }
    }

    fn bottom(&self) -> Grad {
        Grad::Known(self.interpreter.lattice().bottom())
    }

    fn known(&mut self) -> Grad {
        Grad::Known(Label(
            self.random.below(self.interpreter.lattice().size()) as u16
        ))
    }

    fn type_label(&mut self) -> Grad {
        let lattice = self.interpreter.lattice();
        match self.random.below(10) < self.vagueness {
            true => Grad::unknown(lattice),
            false if !self.interpreter.is_gradual() && !self.random.one_in(3) => {
                Grad::Known(lattice.top())
            }
            false => self.known(),
        }
    }

    fn value_label(&mut self) -> Grad {
        if self.random.one_in(if self.is_plain { 10 } else { 4 }) {
            self.known()
        } else {
            self.bottom()
        }
    }

    fn labelled(&mut self, shape: &Type) -> Type {
        shape.map(&mut |_| self.type_label())
    }

    fn literal(&mut self) -> Term {
        Term::boolean(self.random.one_in(2), self.value_label())
    }

    /// A boolean whose type may not show its label.
    fn hidden_boolean(&mut self) -> Term {
        let (literal, label) = (
            Term::boolean(self.random.one_in(2), self.known()),
            self.type_label(),
        );
        if self.random.one_in(4) {
            literal
        } else {
            literal.ascribe(Type::boolean(label))
        }
    }

    /// A literal, a function or a new cell.
    fn value(&mut self, shape: &Type, size: usize) -> Term {
        if let Some(Arrow {
            domain,
            pc,
            codomain,
            ..
        }) = shape.as_arrow()
        {
            let (label, pc, domain) = (
                self.value_label(),
                pc.map(|_| self.type_label()),
                self.labelled(domain),
            );
            let parameter = *self.random.pick(&PARAMETERS);
            self.context.push((parameter, domain.clone()));
            let body = self.term(codomain, size.saturating_sub(1));
            self.context.pop();
            Term::procedure(label, pc, parameter, domain, body)
        } else if let Some(reference) = shape.as_reference() {
            let contents = self.labelled(reference.contents);
            let contents = if self.has_static_cells {
                contents.with_label(self.known())
            } else {
                contents
            };
            let is_fresh = size == 0 && contents.as_boolean().is_some();
            if is_fresh {
                self.literal()
            } else {
                self.term(reference.contents, size / 2)
            }
            .alloc(contents)
        } else if shape.as_boolean().is_some() {
            self.literal()
        } else {
            Term::unit(self.bottom())
        }
    }

    /// The variables in scope that are not hidden, the innermost first.
    fn visible(&self) -> Vec<(&'static str, Type)> {
        self.context
            .iter()
            .rev()
            .unique_by(|(name, _)| *name)
            .cloned()
            .collect()
    }

    /// A variable, called and read until it has a shape. Recent variables are likelier.
    fn used(&mut self, shape: &Type, size: usize) -> Option<Term> {
        let inner = |ty: &Type| {
            ty.as_arrow()
                .map(|arrow| arrow.codomain.clone())
                .or_else(|| Some(ty.as_reference()?.contents.clone()))
        };
        let reaches = |ty: &Type| {
            std::iter::successors(Some(ty.clone()), inner).any(|ty| ty.same_shape(shape))
        };
        let is_cheap = |ty: &Type| size > 0 || ty.as_arrow().is_none() || ty.same_shape(shape);
        let usable = self
            .visible()
            .into_iter()
            .filter(|(_, ty)| reaches(ty) && is_cheap(ty))
            .collect_vec();
        let range = if self.is_plain || self.random.one_in(2) {
            usable.len()
        } else {
            usable.len().min(2)
        };
        let (name, mut ty) = usable.get(self.random.below(range.max(1)))?.clone();
        let mut term = Term::var(name);
        while !ty.same_shape(shape) {
            term = match ty.as_arrow() {
                Some(Arrow { domain, .. }) => term.apply(self.term(domain, size.saturating_sub(1))),
                None => term.read(),
            };
            ty = inner(&ty)?;
        }
        Some(term)
    }

    /// A call or a cast of something that is already bound.
    fn any_use(&mut self) -> Term {
        let visible = self.visible();
        let Some((_, ty)) = visible.get(self.random.below(visible.len().max(1))) else {
            return self.literal();
        };
        let shape = ty
            .as_arrow()
            .filter(|_| !self.random.one_in(5))
            .map_or(ty, |arrow| arrow.codomain);
        self.term(shape, 2)
    }

    /// Something that may be secret.
    fn guard(&mut self) -> Term {
        self.used(&self.boolean(), usize::from(!self.is_plain))
            .unwrap_or_else(|| self.hidden_boolean())
    }

    fn term(&mut self, shape: &Type, size: usize) -> Term {
        if shape.same_shape(&Type::unit(Grad::Unknown)) {
            return self.statement(size);
        }
        let rest = size.saturating_sub(1);
        match if size == 0 {
            0
        } else {
            self.random.below(if self.is_plain { 8 } else { 13 })
        } {
            5..8 => self
                .guard()
                .choose(self.term(shape, rest / 2), self.term(shape, rest / 2)),
            8 | 9 => self.term(shape, rest).ascribe(self.labelled(shape)),
            10 | 11 if shape.as_boolean().is_some() => self
                .term(shape, rest)
                .op(*self.random.pick(&BoolOp::ALL), self.term(shape, rest / 2)),
            12 if self.has_cells() => self.statement(rest / 2).then(self.term(shape, rest / 2)),
            _ if self.random.one_in(5) && (!self.is_plain || shape.as_boolean().is_some()) => {
                self.value(shape, size)
            }
            _ => self
                .used(shape, size)
                .unwrap_or_else(|| self.value(shape, size)),
        }
    }

    /// A write, which a guard, a reference or a function may decide.
    fn statement(&mut self, size: usize) -> Term {
        let unit = Type::unit(Grad::Unknown);
        match self.random.below(if size < 2 { 4 } else { 10 }) {
            4..9 => {
                let (guard, taken) = (self.guard(), self.statement(size - 2));
                let other = if self.random.one_in(4) {
                    self.statement(0)
                } else {
                    Term::unit(self.bottom())
                };
                if self.random.one_in(2) {
                    guard.choose(taken, other)
                } else {
                    guard.choose(other, taken)
                }
            }
            9 => {
                let procedure =
                    Type::arrow(self.boolean(), Some(Grad::Unknown), Grad::Unknown, unit);
                let (yes, no) = (self.term(&procedure, 0), self.term(&procedure, 0));
                self.guard().choose(yes, no).apply(self.literal())
            }
            0 | 1 if !self.is_plain => self.used(&unit, 1).unwrap_or_else(|| self.write(size)),
            _ => self.write(size),
        }
    }

    fn write(&mut self, size: usize) -> Term {
        let cells = self
            .visible()
            .into_iter()
            .filter(|(_, ty)| ty.as_reference().is_some())
            .collect_vec();
        let Some((_, cell)) = cells.get(self.random.below(cells.len().max(1))) else {
            return Term::unit(self.bottom());
        };
        let contents = cell.children().next().unwrap_or(cell);
        let target = if size >= 2 && !self.random.one_in(3) {
            self.guard().choose(self.term(cell, 0), self.term(cell, 0))
        } else {
            self.term(cell, size.min(1))
        };
        let is_literal = contents.as_boolean().is_some()
            && !self.random.one_in(if self.is_plain { 6 } else { 2 });
        target.write(if is_literal {
            self.literal()
        } else {
            self.term(contents, size.min(2))
        })
    }
}
