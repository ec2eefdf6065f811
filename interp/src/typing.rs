//! The typing judgment Γ; pc ⊢ t : S (Figure 3), which also gives each consistent judgment its
//! interior as evidence (Figure 4).

use crate::{
    Interpreter, NoAnswer, Reduction,
    code::{Cast, Code, Permit},
};
use agt_spec::{Arg, Arrow, Context, Grad, Name, Reference, Term, Type, deep, limits};

/// A term that has been typed.
pub(crate) struct Typed {
    pub ty: Type,
    pub code: Code,
}

struct Checker<'a> {
    language: Interpreter<'a>,
    context: Context<Type>,
    bottom: Grad,
    /// Compound types compared so far.
    compared: usize,
}

/// Types a closed term.
pub(crate) fn check(language: Interpreter, term: &Term) -> Result<Option<Typed>, NoAnswer> {
    if language.reduction == Reduction::Static && !term.is_static() {
        return Ok(None);
    }
    let bottom = Grad::Known(language.lattice.bottom());
    let mut checker = Checker {
        language,
        context: Context::default(),
        bottom,
        compared: 0,
    };
    let typed = checker.judge(bottom, term);
    if checker.compared > limits::COMPARED {
        Err(NoAnswer::PastTheLimit)
    } else {
        Ok(typed)
    }
}

fn typed(ty: Type, code: Code) -> Option<Typed> {
    Some(Typed { ty, code })
}

impl Checker<'_> {
    fn judge(&mut self, pc: Grad, term: &Term) -> Option<Typed> {
        deep(|| self.rule(pc, term))
    }

    fn rule(&mut self, pc: Grad, term: &Term) -> Option<Typed> {
        use Arg::{Label, Name, Term as Sub, Type as Written};
        let flat = self.language.typing;
        match (term.form().name(), term.args()) {
            ("var", [Name(x)]) => self
                .context
                .get(x)
                .and_then(|(distance, ty)| typed(ty.clone(), Code::Var(distance))),
            ("true", [Label(g)]) => typed(Type::boolean(*g), Code::Bool(true)),
            ("false", [Label(g)]) => typed(Type::boolean(*g), Code::Bool(false)),
            ("unit", [Label(g)]) => typed(Type::unit(*g), Code::Unit),
            ("fun", [Label(g), Name(x), Written(domain), Sub(body)]) => {
                self.function(*g, None, x, domain, body)
            }
            ("fun", [Label(g), Label(latent), Name(x), Written(domain), Sub(body)]) => {
                self.function(*g, Some(*latent), x, domain, body)
            }
            ("and", [Sub(t1), Sub(t2)]) => self.operation(pc, |a, b| a && b, t1, t2),
            ("or", [Sub(t1), Sub(t2)]) => self.operation(pc, |a, b| a || b, t1, t2),
            ("implies", [Sub(t1), Sub(t2)]) => self.operation(pc, |a, b| !a || b, t1, t2),
            ("app", [Sub(t1), Sub(t2)]) => {
                let (function, argument) = (self.judge(pc, t1)?, self.judge(pc, t2)?);
                self.application(pc, function, argument)
            }
            ("if", [Sub(t), Sub(t1), Sub(t2)]) => {
                let guard = self.judge(pc, t)?;
                let label = guard.ty.as_boolean()?;
                let raised = flat.labels().join(pc, label);
                let (yes, no) = (self.judge(raised, t1)?, self.judge(raised, t2)?);
                self.spend(&yes.ty)?;
                let joined = flat.subtype_join(&yes.ty, &no.ty)?;
                let stamped = flat.stamp(&joined, label);
                // Fault 3: as printed, a branch is cast to the stamped type, and nothing stamps it.
                let target = if self.language.reduction == Reduction::Printed {
                    &stamped
                } else {
                    &joined
                };
                let code = Code::If(
                    self.as_it_is(guard)?,
                    self.at(yes, target)?,
                    self.at(no, target)?,
                );
                typed(stamped, code)
            }
            ("::", [Sub(t), Written(target)]) => {
                let inner = self.judge(pc, t)?;
                typed(target.clone(), Code::Ascribe(self.subtype(inner, target)?))
            }
            ("let", [Name(x), written, Sub(t1), Sub(t2)]) => {
                let bound = self.judge(pc, t1)?;
                let ty = if let Written(ty) = written {
                    ty.clone()
                } else {
                    bound.ty.clone()
                };
                let body = self.under(pc, x, &ty, t2)?;
                if self.language.has_pc {
                    return typed(
                        body.ty,
                        Code::Let(self.subtype(bound, &ty)?, body.code.into()),
                    );
                }
                let function = Typed {
                    ty: Type::fun(ty, self.bottom, body.ty),
                    code: Code::Fun(body.code.into()),
                };
                self.application(pc, function, bound)
            }
            (";", [Sub(t1), Sub(t2)]) => {
                let first = self.judge(pc, t1)?;
                // No variable can have a name with a line break.
                let second = self.under(pc, &"\n".into(), &first.ty, t2)?;
                typed(
                    second.ty,
                    Code::Let(self.as_it_is(first)?, second.code.into()),
                )
            }
            ("ref", [Written(contents), Sub(t)]) => {
                let value = self.judge(pc, t)?;
                let code = Code::Alloc(
                    self.effect(pc, self.bottom, contents.label())?,
                    self.subtype(value, contents)?,
                );
                typed(Type::reference(self.bottom, contents.clone()), code)
            }
            ("!", [Sub(t)]) => {
                let reference = self.judge(pc, t)?;
                let Reference { label, contents } = reference.ty.as_reference()?;
                typed(
                    flat.stamp(contents, label),
                    Code::Read(self.as_it_is(reference)?),
                )
            }
            (":=", [Sub(t1), Sub(t2)]) => {
                let (reference, value) = (self.judge(pc, t1)?, self.judge(pc, t2)?);
                let Reference { label, contents } = reference.ty.as_reference()?;
                let (permit, value) = (
                    self.effect(pc, label, contents.label())?,
                    self.subtype(value, contents)?,
                );
                typed(
                    Type::unit(self.bottom),
                    Code::Write(permit, self.as_it_is(reference)?, value),
                )
            }
            _ => None,
        }
    }

    fn function(
        &mut self,
        label: Grad,
        latent: Option<Grad>,
        x: &Name,
        domain: &Type,
        body: &Term,
    ) -> Option<Typed> {
        let body = self.under(latent.unwrap_or(self.bottom), x, domain, body)?;
        typed(
            Type::arrow(domain.clone(), latent, label, body.ty),
            Code::Fun(body.code.into()),
        )
    }

    fn operation(
        &mut self,
        pc: Grad,
        operator: fn(bool, bool) -> bool,
        t1: &Term,
        t2: &Term,
    ) -> Option<Typed> {
        let (left, right) = (self.judge(pc, t1)?, self.judge(pc, t2)?);
        let label = self
            .language
            .typing
            .labels()
            .join(left.ty.as_boolean()?, right.ty.as_boolean()?);
        typed(
            Type::boolean(label),
            Code::Op(operator, self.as_it_is(left)?, self.as_it_is(right)?),
        )
    }

    fn application(&mut self, pc: Grad, function: Typed, argument: Typed) -> Option<Typed> {
        let Arrow {
            domain,
            pc: latent,
            label,
            codomain,
        } = function.ty.as_arrow()?;
        let argument = self.subtype(argument, domain)?;
        let permit = match latent {
            Some(latent) => Some(self.effect(pc, label, latent)?),
            None => None,
        };
        typed(
            self.language.typing.stamp(codomain, label),
            Code::App(permit, self.as_it_is(function)?, argument),
        )
    }

    /// The premise `Γ, x : ty ⊢ body`.
    fn under(&mut self, pc: Grad, x: &Name, ty: &Type, body: &Term) -> Option<Typed> {
        let depth = self.context.depth();
        self.context.push(x.clone(), ty.clone());
        let body = self.judge(pc, body);
        self.context.truncate(depth);
        body
    }

    /// The premise that a term's type is a consistent subtype of a target.
    fn subtype(&mut self, term: Typed, target: &Type) -> Option<Cast> {
        if !term.ty.shares_parts(target) {
            self.spend(&term.ty)?;
        }
        self.language
            .typing
            .subtype(&term.ty, target)
            .then(|| self.at(term, target))?
    }

    /// The premise `effect(pc, g, b)`, which leaves φ = `interior.flows(pc ∨ g, b)`.
    fn effect(&self, pc: Grad, decider: Grad, bound: Grad) -> Option<Permit> {
        let flat = self.language.typing.labels();
        flat.interior_effect(pc, decider, bound)?;
        self.language
            .evidence
            .labels()
            .interior(flat.join(pc, decider), bound)
            .map(Permit::from)
    }

    fn at(&self, term: Typed, target: &Type) -> Option<Cast> {
        Some(
            (
                self.language.evidence.interior(&term.ty, target)?,
                term.code,
            )
                .into(),
        )
    }

    fn as_it_is(&self, term: Typed) -> Option<Cast> {
        let own = term.ty.clone();
        self.at(term, &own)
    }

    fn spend(&mut self, compared: &Type) -> Option<()> {
        self.compared = self.compared.saturating_add(compared.compounds());
        (self.compared <= limits::COMPARED).then_some(())
    }
}
