//! Prints source terms and intrinsic terms alike, with no more parentheses than they need.

use super::{Print, Printer};
use crate::{BoolOp, Evidence, Form, Function, Grad, Term, Type};

/// A source or an intrinsic term.
pub trait Syntax {
    /// Its outermost form.
    fn view(&self) -> View<'_>;
}

/// The outermost form of a term. All but the last two are those of [`Form`].
#[allow(missing_docs)]
pub enum View<'a> {
    Var(&'a str),
    Bool(bool, Grad),
    Fun {
        label: Grad,
        pc: Option<Grad>,
        parameter: &'a str,
        domain: &'a Type,
        body: &'a dyn Syntax,
    },
    App(&'a dyn Syntax, &'a dyn Syntax),
    Op(BoolOp, &'a dyn Syntax, &'a dyn Syntax),
    If(&'a dyn Syntax, &'a dyn Syntax, &'a dyn Syntax),
    Ascribe(&'a dyn Syntax, &'a Type),
    Let(&'a str, Option<&'a Type>, &'a dyn Syntax, &'a dyn Syntax),
    Stamp(&'a dyn Syntax, Grad),
    Unit(Grad),
    Alloc(&'a Type, &'a dyn Syntax),
    Read(&'a dyn Syntax),
    Write(&'a dyn Syntax, &'a dyn Syntax),
    Seq(&'a dyn Syntax, &'a dyn Syntax),
    Cell(usize, Grad),
    /// `ε t`.
    Cast(&'a Evidence, &'a dyn Syntax),
    /// `prot <g,h> t`.
    Prot(Evidence<Grad>, &'a dyn Syntax),
}

/// How tightly a form binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Sequence,
    /// A form that reaches as far right as it can.
    Open,
    Assignment,
    Ascription,
    Implies,
    Or,
    And,
    Cast,
    Application,
    Atom,
}

impl View<'_> {
    fn level(&self) -> Level {
        match self {
            View::Seq(..) => Level::Sequence,
            View::Fun { .. } | View::If(..) | View::Let(..) => Level::Open,
            View::Write(..) => Level::Assignment,
            View::Ascribe(..) | View::Stamp(..) => Level::Ascription,
            View::Op(BoolOp::Implies, ..) => Level::Implies,
            View::Op(BoolOp::Or, ..) => Level::Or,
            View::Op(BoolOp::And, ..) => Level::And,
            View::Cast(..) | View::Prot(..) => Level::Cast,
            View::App(..) | View::Alloc(..) | View::Read(_) => Level::Application,
            View::Var(_) | View::Bool(..) | View::Unit(_) | View::Cell(..) => Level::Atom,
        }
    }
}

impl Printer<'_> {
    /// Writes a term where one that binds at least as tightly as `needed` belongs.
    fn term(&mut self, term: &dyn Syntax, needed: Level) -> &mut Self {
        let view = term.view();
        match view.level() {
            Level::Atom => self.form(view),
            _ if !self.affords() => self,
            level if level < needed => self.put("(").group(1, |p| p.form(view)).put(")"),
            _ => self.group(0, |p| p.form(view)),
        }
    }

    fn indented(&mut self, term: &dyn Syntax, needed: Level) -> &mut Self {
        self.group(2, |p| p.put("_").term(term, needed))
    }

    fn form(&mut self, view: View) -> &mut Self {
        use Level::*;
        match view {
            View::Var(x) => self.variable(x),
            View::Bool(truth, g) => self.put(if truth { "true" } else { "false" }).at(g),
            View::Unit(g) => self.put("unit").at(g),
            View::Cell(number, g) => self.put(&format!("#{number}")).at(g),
            View::Fun {
                label,
                pc,
                parameter,
                domain,
                body,
            } => {
                self.put("fun").at(label);
                if let Some(pc) = pc {
                    self.put(" [").item(&pc).put("]");
                }
                self.put(" (")
                    .variable(parameter)
                    .put(" : ")
                    .ty(domain)
                    .put(") =>")
                    .indented(body, Sequence)
            }
            View::App(function, argument) => {
                self.term(function, Application).indented(argument, Atom)
            }
            View::Op(BoolOp::And, left, right) => {
                self.term(left, And).put("_&& ").term(right, Cast)
            }
            View::Op(BoolOp::Or, left, right) => self.term(left, Or).put("_|| ").term(right, And),
            View::Op(BoolOp::Implies, left, right) => {
                self.term(left, Or).put("_==> ").term(right, Implies)
            }
            View::If(guard, yes, no) => self
                .put("if ")
                .term(guard, Open)
                .put("_then")
                .indented(yes, Open)
                .put("_else")
                .indented(no, Open),
            View::Ascribe(term, ty) => self
                .term(term, Ascription)
                .group(2, |p| p.put("_:: ").ty(ty)),
            View::Let(x, ty, bound, body) => {
                self.put("let ").variable(x);
                if let Some(ty) = ty {
                    self.put(" : ").ty(ty);
                }
                self.put(" =")
                    .indented(bound, Open)
                    .put(" in_")
                    .term(body, Sequence)
            }
            View::Stamp(term, g) => self.term(term, Cast).put(" \\/ ").item(&g),
            View::Alloc(ty, value) => self.put("ref[").ty(ty).put("]").indented(value, Atom),
            View::Read(reference) => self.put("!").term(reference, Atom),
            View::Write(reference, value) => self
                .term(reference, Ascription)
                .put(" :=")
                .indented(value, Assignment),
            View::Seq(first, second) => self
                .term(first, Assignment)
                .put(";_")
                .term(second, Sequence),
            View::Cast(evidence, term) => self.item(evidence).indented(term, Atom),
            View::Prot(labels, term) => self.put("prot ").item(&labels).indented(term, Atom),
        }
    }

    /// Writes a whole term.
    pub fn program(&mut self, term: &dyn Syntax) {
        self.term(term, Level::Sequence);
    }
}

impl Print for Term {
    fn print(&self, p: &mut Printer) {
        p.program(self);
    }
}

impl Syntax for Term {
    fn view(&self) -> View<'_> {
        match &self.form {
            Form::Var(x) => View::Var(x),
            Form::Bool(b, g) => View::Bool(*b, *g),
            Form::Fun(Function {
                label,
                pc,
                parameter,
                domain,
                body,
            }) => View::Fun {
                label: *label,
                pc: *pc,
                parameter,
                domain,
                body: &**body,
            },
            Form::App(s, t) => View::App(&**s, &**t),
            Form::Op(op, s, t) => View::Op(*op, &**s, &**t),
            Form::If(t1, t2, t3) => View::If(&**t1, &**t2, &**t3),
            Form::Ascribe(t, ty) => View::Ascribe(&**t, ty),
            Form::Let(x, ty, bound, body) => View::Let(x, ty.as_ref(), &**bound, &**body),
            Form::Stamp(t, g) => View::Stamp(&**t, *g),
            Form::Unit(g) => View::Unit(*g),
            Form::Alloc(ty, t) => View::Alloc(ty, &**t),
            Form::Read(t) => View::Read(&**t),
            Form::Write(s, t) => View::Write(&**s, &**t),
            Form::Seq(s, t) => View::Seq(&**s, &**t),
            Form::Cell(number, g, _) => View::Cell(*number, *g),
        }
    }
}
