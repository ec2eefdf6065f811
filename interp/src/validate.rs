//! The formation rules of intrinsic terms (Figure 4), as a checker.

use crate::{Cast, Gradual, Intrinsic, Shape};
use agt_spec::{Type, deep};

impl Gradual<'_> {
    /// Checks that a closed term has the type that it claims, with valid evidence throughout.
    pub fn validate(&self, term: &Intrinsic) -> Result<(), String> {
        self.formed(term, &mut vec![])
    }

    /// `ε ⊢ S ≲ T`: the evidence is at least as precise as the two types, and stands for some pair.
    fn justified(&self, cast: &Cast, context: &mut Vec<Type>) -> Result<(), String> {
        deep(|| self.formed(&cast.term, context))?;
        let (evidence @ (s, t), ops, lattice) = (&cast.witness.evidence, self.evidence, self.lattice);
        if ops.precise(s, &cast.term.ty) && ops.precise(t, &cast.target) && ops.interior(s, t).is_some() {
            return Ok(());
        }
        Err(format!(
            "{} is no evidence that {} ≲ {}",
            lattice.brief(evidence),
            lattice.brief(&cast.term.ty),
            lattice.brief(&cast.target)
        ))
    }

    fn formed(&self, term: &Intrinsic, context: &mut Vec<Type>) -> Result<(), String> {
        term.shape.casts().iter().try_for_each(|cast| self.justified(cast, context))?;
        let typing = self.typing;
        let expected = match (&term.shape, &term.ty) {
            (Shape::Var(_, index), _) => context.iter().nth_back(*index).cloned(),
            (Shape::Bool(_), ty) => Some(Type::Bool(ty.label())),
            (Shape::Fun(..), Type::Bool(_)) => None,
            (Shape::Fun(_, body), Type::Fun(domain, g, _)) => {
                context.push((**domain).clone());
                deep(|| self.formed(body, context))?;
                context.pop().map(|domain| Type::fun(domain, *g, body.ty.clone()))
            }
            (Shape::Op(_, [t1, t2]), _) => match (&t1.target, &t2.target) {
                (Type::Bool(g1), Type::Bool(g2)) => typing.join(*g1, *g2).map(Type::Bool),
                _ => None,
            },
            (Shape::App([t1, t2]), _) => match &t1.target {
                Type::Fun(s11, g, s12) if **s11 == t2.target => typing.stamp(s12, *g),
                _ => None,
            },
            (Shape::If([t1, t2, t3]), _) => match (&t1.target, typing.subtype_join(&t2.term.ty, &t3.term.ty))
            {
                (Type::Bool(g), Some(joined)) => typing.stamp(&joined, *g).filter(|ty| {
                    let target = self.reduction.branch_target(&joined, ty);
                    t2.target == *target && t3.target == *target
                }),
                _ => None,
            },
            (Shape::Ascribe([t]), _) => Some(t.target.clone()),
            (Shape::Prot(by, [t]), _) => typing.stamp(&t.target, by.target),
        };
        if expected.as_ref() == Some(&term.ty) {
            return Ok(());
        }
        Err(format!("{} does not have the type {}", self.lattice.brief(term), self.lattice.brief(&term.ty)))
    }
}
