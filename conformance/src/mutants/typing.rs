//! Mistakes in typing, and in where evidence is put.

use super::{evaluation::evaluate, types::Types};
use crate::{
    Semantics,
    protocol::{Answer, Setting},
};
use agt_interp::{
    Outcome,
    labels::{LabelRules, Pair},
};
use agt_spec::{
    Arrow, BoolOp, Evidence, Form, Function, Grad, Language, Name, Node, Reference, Term, Type,
    Value, deep,
};

/// A term with its evidence. A `Pair` is the evidence φ of an effect.
pub(super) enum Code {
    Var(Name),
    Bool(bool),
    Unit,
    Fun(Name, Node<Code>),
    Cast(Evidence, Node<Code>),
    Op(BoolOp, Node<Code>, Node<Code>),
    App(Option<Pair>, Node<Code>, Node<Code>),
    If(Node<Code>, Node<Code>, Node<Code>),
    Let(Name, Node<Code>, Node<Code>),
    Alloc(Pair, Node<Code>),
    Read(Node<Code>),
    Write(Pair, Node<Code>, Node<Code>),
}

struct Typed {
    ty: Type,
    code: Code,
}

type Context = Vec<(Name, Type)>;

/// An implementation of programs in one setting, with one mistake or none.
pub(super) struct Faulty<'a> {
    pub setting: &'a Setting,
    pub typing: Types<'a>,
    pub evidence: Types<'a>,
    pub mistake: &'a str,
}

impl Faulty<'_> {
    pub fn has(&self, mistake: &str) -> bool {
        self.mistake == mistake
            || (matches!(self.setting.semantics, Semantics::Paper)
                && matches!(mistake, "paper-if" | "paper-icod"))
    }

    pub fn bottom(&self) -> Grad {
        Grad::Known(self.setting.lattice.bottom())
    }

    pub fn same_name(&self, x: &str, y: &str) -> bool {
        x == y || (self.has("variables-ignore-case") && x.eq_ignore_ascii_case(y))
    }

    /// Its answer, unless it runs too long or gets stuck.
    pub fn answer(&self, op: &str, term: &Term) -> Option<Answer> {
        let is_overlooked = |term: &Term| {
            self.has("static-accepts-unknown")
                || (self.has("static-accepts-unknown-values")
                    && matches!(term.form, Form::Bool(..)))
        };
        let has_unknown = term
            .subterms()
            .filter(|term| !is_overlooked(term))
            .any(|term| {
                let mut found = false;
                term.each_own_label(&mut |g| found |= g == Grad::Unknown);
                found
            });
        let is_refused = has_unknown && matches!(self.setting.semantics, Semantics::Static);
        Some(
            match (
                self.check(&mut vec![], self.bottom(), term)
                    .filter(|_| !is_refused),
                op,
            ) {
                (None, "run") => Answer::Run(None, Outcome::TypeError),
                (Some(Typed { ty, code }), "run") => Answer::Run(Some(ty), evaluate(self, &code)?),
                (typed, _) => Answer::Value(typed.map(|typed| Value::Type(typed.ty))),
            },
        )
    }

    /// A term used at a type. A mistake in typing can leave it with no interior.
    fn cast(&self, Typed { ty, code }: Typed, target: &Type) -> Code {
        Code::Cast(
            self.evidence
                .on("interior.subtype", &[&ty, target])
                .unwrap_or((ty, target.clone()).into()),
            code.into(),
        )
    }

    fn operand(&self, typed: Typed) -> Node<Code> {
        let ty = typed.ty.clone();
        self.cast(typed, &ty).into()
    }

    /// The premise on an effect of a kind, and its evidence.
    fn permit(&self, kind: &str, pc: Grad, decider: Grad, bound: Grad) -> Option<Pair> {
        let slip = self.mistake.strip_prefix(kind).unwrap_or_default();
        let pc = if slip == "-effect-ignores-pc" {
            self.bottom()
        } else {
            pc
        };
        let decider = if slip == "-effect-ignores-label" {
            self.bottom()
        } else {
            decider
        };
        self.typing.labels.interior_effect(pc, decider, bound)?;
        let joined = self.typing.labels.join(pc, decider);
        Some(
            self.evidence
                .labels
                .interior(joined, bound)
                .unwrap_or((joined, bound)),
        )
    }

    fn under(
        &self,
        context: &mut Context,
        pc: Grad,
        x: &Name,
        ty: &Type,
        body: &Term,
    ) -> Option<Typed> {
        context.push((x.clone(), ty.clone()));
        let typed = deep(|| self.check(context, pc, body));
        if !self.has("scope-never-ends") {
            context.pop();
        }
        typed
    }

    fn application(&self, pc: Grad, function: Typed, argument: Typed) -> Option<Typed> {
        let arrow = function.ty.clone();
        let Arrow {
            domain,
            pc: latent,
            label,
            codomain,
        } = arrow.as_arrow()?;
        let fits = match self.mistake {
            "app-unchecked" => argument.ty.same_shape(domain),
            "app-reversed" => self.subtype(domain, &argument.ty),
            "app-exact" => argument.ty == *domain,
            _ => self.subtype(&argument.ty, domain),
        };
        let permit = latent
            .map(|latent| self.permit("app", pc, label, latent).ok_or(()))
            .transpose()
            .ok()?;
        let ty = if self.has("app-unstamped") {
            codomain.clone()
        } else {
            self.typing.stamp(codomain, label)
        };
        fits.then(|| Typed {
            ty,
            code: Code::App(
                permit,
                self.operand(function),
                self.cast(argument, domain).into(),
            ),
        })
    }

    fn subtype(&self, s: &Type, t: &Type) -> bool {
        self.typing.on("subtype", &[s, t]).is_some()
    }

    /// A term whose type must be a subtype of a target, unless that is the mistake.
    fn checked(&self, typed: Typed, target: &Type, lenient: &str) -> Option<Code> {
        let fits = if self.has(lenient) {
            typed.ty.same_shape(target)
        } else {
            self.subtype(&typed.ty, target)
        };
        fits.then(|| self.cast(typed, target))
    }

    fn bind(
        &self,
        context: &mut Context,
        pc: Grad,
        x: &Name,
        written: &Option<Type>,
        [bound, body]: [&Term; 2],
    ) -> Option<Typed> {
        let bound = deep(|| self.check(context, pc, bound))?;
        let inferred = if self.has("let-forgets-type") {
            bound.ty.map(&mut |_| Grad::Unknown)
        } else {
            bound.ty.clone()
        };
        let ty = written
            .clone()
            .filter(|_| !self.has("let-ignores-annotation"))
            .unwrap_or(inferred);
        let body = self.under(
            context,
            if self.has("let-resets-pc") {
                self.bottom()
            } else {
                pc
            },
            x,
            &ty,
            body,
        )?;
        if self.setting.language() == Language::Ref {
            let code = Code::Let(
                x.clone(),
                self.checked(bound, &ty, "let-unchecked")?.into(),
                body.code.into(),
            );
            return Some(Typed { ty: body.ty, code });
        }
        self.application(
            pc,
            Typed {
                ty: Type::fun(ty, self.bottom(), body.ty),
                code: Code::Fun(x.clone(), body.code.into()),
            },
            bound,
        )
    }

    fn conditional(
        &self,
        context: &mut Context,
        pc: Grad,
        [guard, yes, no]: [&Term; 3],
    ) -> Option<Typed> {
        let guard = deep(|| self.check(context, pc, guard))?;
        let g = self.boolean(&guard, "if-accepts-function")?;
        let raised = |mistake: &str| {
            if self.has(mistake) {
                pc
            } else {
                self.typing.labels.join(pc, g)
            }
        };
        let yes = deep(|| self.check(context, raised("then-typed-at-outer-pc"), yes))?;
        let no = deep(|| self.check(context, raised("else-typed-at-outer-pc"), no))?;
        let joined = self
            .typing
            .on(
                if self.has("if-meets") {
                    "subtype_meet"
                } else {
                    "subtype_join"
                },
                &[&yes.ty, &no.ty],
            )?
            .left;
        let joined = if self.has("if-first-branch") {
            yes.ty.clone()
        } else {
            joined
        };
        let ty = if self.has("if-unstamped") {
            joined.clone()
        } else {
            self.typing.stamp(&joined, g)
        };
        let branch = |typed: Typed| match self.has("if-drops-branch-evidence") {
            true => self.operand(typed),
            false => self
                .cast(typed, if self.has("paper-if") { &ty } else { &joined })
                .into(),
        };
        Some(Typed {
            code: Code::If(self.operand(guard), branch(yes), branch(no)),
            ty,
        })
    }

    fn boolean(&self, typed: &Typed, lenient: &str) -> Option<Grad> {
        (typed.ty.as_boolean().is_some() || self.has(lenient)).then_some(typed.ty.label())
    }

    fn check(&self, context: &mut Context, pc: Grad, term: &Term) -> Option<Typed> {
        let mut sub = |term: &Term| deep(|| self.check(context, pc, term));
        let (ty, code) = match &term.form {
            Form::Var(x) => {
                let mut bindings = context
                    .iter()
                    .filter(|(y, _)| self.same_name(x, y))
                    .map(|(_, ty)| ty.clone());
                let ty = if self.has("var-outermost") {
                    bindings.next()
                } else {
                    bindings.next_back()
                };
                (
                    ty.or(self
                        .has("var-unbound-is-unknown")
                        .then_some(Type::boolean(Grad::Unknown)))?,
                    Code::Var(x.clone()),
                )
            }
            Form::Bool(b, g) => (Type::boolean(*g), Code::Bool(*b)),
            Form::Unit(g) => (
                Type::unit(if self.has("unit-drops-label") {
                    self.bottom()
                } else {
                    *g
                }),
                Code::Unit,
            ),
            Form::Fun(Function {
                label,
                pc: latent,
                parameter,
                domain,
                body,
            }) => {
                let inner = latent
                    .filter(|_| !self.has("body-typed-at-outer-pc"))
                    .unwrap_or(pc);
                let body = self.under(context, inner, parameter, domain, body)?;
                let label = if self.has("fun-drops-label") {
                    self.bottom()
                } else {
                    *label
                };
                (
                    Type::arrow(domain.clone(), *latent, label, body.ty),
                    Code::Fun(parameter.clone(), body.code.into()),
                )
            }
            Form::App(s, t) => return self.application(pc, sub(s)?, sub(t)?),
            Form::Let(x, written, bound, body) => {
                return self.bind(context, pc, x, written, [bound, body]);
            }
            Form::Seq(first, second) => {
                return self.bind(context, pc, &Name::new("\0"), &None, [first, second]);
            }
            Form::If(guard, yes, no) => return self.conditional(context, pc, [guard, yes, no]),
            Form::Op(op, s, t) => {
                let (s, t) = (sub(s)?, sub(t)?);
                let (g, h) = (
                    self.boolean(&s, "op-accepts-left-function")?,
                    self.boolean(&t, "op-accepts-right-function")?,
                );
                let label = match self.mistake {
                    "op-left-label" => g,
                    "op-right-label" => h,
                    _ => self.typing.labels.join(g, h),
                };
                (
                    Type::boolean(label),
                    Code::Op(*op, self.operand(s), self.operand(t)),
                )
            }
            Form::Ascribe(inner, target) => {
                let inner = sub(inner)?;
                let ty = if self.has("ascribe-keeps-type") {
                    inner.ty.clone()
                } else {
                    target.clone()
                };
                (ty, self.checked(inner, target, "ascribe-unchecked")?)
            }
            Form::Alloc(contents, value) => {
                let value = self.checked(sub(value)?, contents, "ref-unchecked")?;
                let label = if self.has("ref-labelled-by-pc") {
                    pc
                } else {
                    self.bottom()
                };
                (
                    Type::reference(label, contents.clone()),
                    Code::Alloc(
                        self.permit("ref", pc, self.bottom(), contents.label())?,
                        value.into(),
                    ),
                )
            }
            Form::Read(reference) => {
                let reference = sub(reference)?;
                let Reference { label, contents } = reference.ty.as_reference()?;
                let ty = if self.has("read-unstamped") {
                    contents.clone()
                } else {
                    self.typing.stamp(contents, label)
                };
                (ty, Code::Read(self.operand(reference)))
            }
            Form::Write(reference, value) => {
                let (reference, value) = (sub(reference)?, sub(value)?);
                let Reference { label, contents } = reference.ty.as_reference()?;
                let (value, permit) = (
                    self.checked(value, contents, "write-unchecked")?,
                    self.permit("write", pc, label, contents.label())?,
                );
                let ty = Type::unit(if self.has("write-stamped") {
                    label
                } else {
                    self.bottom()
                });
                (
                    ty,
                    Code::Write(permit, self.operand(reference), value.into()),
                )
            }
            Form::Stamp(..) | Form::Cell(..) => return None,
        };
        Some(Typed { ty, code })
    }
}
