//! The context Γ, and the premises that typing rules are made of.

use crate::{
    Basis, Derivation, Effect, Premise, Typed, Usage,
    derivation::{Concluded, Conclusion},
    type_error::Refusal,
};
use agt_spec::{Grad, Relations, Type};
use rustc_hash::FxHashMap;

/// Compound types compared in typing one program, which may use one large type many times.
pub(crate) const COMPARED: usize = 5_000_000;

/// The innermost variables, which are looked up by a scan. Those further out are in a table.
const SCANNED: usize = 16;

struct Binding<'t> {
    name: Option<&'t str>,
    ty: Type,
    /// Once it is in the table, the position of the binding that it hides there.
    hides: Option<usize>,
}

/// The state of typing one program.
pub struct Checker<'a, 't> {
    relations: &'a dyn Relations,
    pub(crate) bottom: Grad,
    /// Γ, the innermost variable last.
    context: Vec<Binding<'t>>,
    /// The position of each name among the first `tabled` bindings.
    table: FxHashMap<&'t str, usize>,
    tabled: usize,
    compared: usize,
}

impl<'a, 't> Checker<'a, 't> {
    pub(crate) fn new(basis: Basis<'a>, context: &[(&'t str, Type)]) -> Checker<'a, 't> {
        let bottom = Grad::Known(basis.lattice.bottom());
        let mut checker = Checker {
            relations: basis.typing,
            bottom,
            context: vec![],
            table: FxHashMap::default(),
            tabled: 0,
            compared: 0,
        };
        context.iter().for_each(|(x, ty)| checker.push(Some(x), ty));
        checker
    }

    fn push(&mut self, name: Option<&'t str>, ty: &Type) {
        self.context.push(Binding {
            name,
            ty: ty.clone(),
            hides: None,
        });
        if self.context.len() - self.tabled > SCANNED {
            let outermost = &mut self.context[self.tabled];
            outermost.hides = outermost
                .name
                .and_then(|name| self.table.insert(name, self.tabled));
            self.tabled += 1;
        }
    }

    fn pop(&mut self) {
        let Some(Binding { name, hides, .. }) = self.context.pop() else {
            return;
        };
        if self.context.len() < self.tabled {
            self.tabled -= 1;
            match (name, hides) {
                (Some(name), Some(position)) => self.table.insert(name, position),
                (Some(name), None) => self.table.remove(name),
                (None, _) => None,
            };
        }
    }

    /// Concludes that a variable has the type that Γ gives it.
    pub(crate) fn look_up(&self, x: &str) -> Concluded<'t> {
        let near = self.context[self.tabled..]
            .iter()
            .rposition(|binding| binding.name == Some(x));
        let position = near
            .map(|i| self.tabled + i)
            .or_else(|| self.table.get(x).copied())
            .ok_or(Premise::Bound)?;
        let (ty, distance) = (
            self.context[position].ty.clone(),
            self.context.len() - 1 - position,
        );
        Ok(Conclusion {
            ty,
            premises: vec![],
            distance,
            effect: None,
        })
    }

    /// The premise `Γ, x : ty ⊢ body`.
    pub(crate) fn under(
        &mut self,
        x: Option<&'t str>,
        ty: &Type,
        body: impl FnOnce(&mut Self) -> Typed<Derivation<'t>>,
    ) -> Typed<Derivation<'t>> {
        self.push(x, ty);
        let body = body(self);
        self.pop();
        Ok(body?.used(Usage::Body(x, ty.clone())))
    }

    /// The premise that a term's type is a subtype, or a consistent subtype, of a target.
    pub(crate) fn require_subtype(
        &mut self,
        premise: Derivation<'t>,
        target: &Type,
    ) -> Result<Derivation<'t>, Refusal> {
        self.spend(&premise.ty)?;
        if !self.relations.subtype(&premise.ty, target) {
            return Err(Premise::Subtype(premise.culprit(), target.clone()).into());
        }
        Ok(premise.used(Usage::Subtype(target.clone())))
    }

    /// The same for a `let`, whose type may be left unwritten.
    pub(crate) fn require_annotation(
        &mut self,
        bound: Derivation<'t>,
        written: &Option<Type>,
    ) -> Result<Derivation<'t>, Refusal> {
        match written {
            Some(target) => self.require_subtype(bound, target),
            None => Ok(bound),
        }
    }

    /// The premise that two branches' types have a join. Both are then used at it.
    pub(crate) fn require_join(
        &mut self,
        yes: Derivation<'t>,
        no: Derivation<'t>,
    ) -> Result<[Derivation<'t>; 2], Refusal> {
        self.spend(&yes.ty)?;
        let joined = self
            .relations
            .subtype_join(&yes.ty, &no.ty)
            .ok_or_else(|| Premise::Join(yes.culprit(), no.culprit()))?;
        Ok([
            yes.used(Usage::Branch(joined.clone())),
            no.used(Usage::Branch(joined)),
        ])
    }

    /// The premise `effect(pc, decider, bound)`.
    pub(crate) fn require_effect(
        &self,
        pc: Grad,
        decider: Grad,
        bound: Grad,
    ) -> Result<Effect, Refusal> {
        let effect = Effect { pc, decider, bound };
        if self.relations.effect(pc, decider, bound) {
            Ok(effect)
        } else {
            Err(Premise::Effect(effect).into())
        }
    }

    /// `g ∨ h`.
    pub(crate) fn join(&self, g: Grad, h: Grad) -> Result<Grad, Refusal> {
        self.relations
            .join(g, h)
            .ok_or_else(|| Premise::LabelJoin(g, h).into())
    }

    /// `ty ∨ g`.
    pub(crate) fn stamp(&self, ty: &Type, g: Grad) -> Result<Type, Refusal> {
        self.relations
            .stamp(ty, g)
            .ok_or_else(|| Premise::Stamp(ty.clone(), g).into())
    }

    fn spend(&mut self, compared: &Type) -> Result<(), Refusal> {
        self.compared = self.compared.saturating_add(compared.compounds());
        if self.compared <= COMPARED {
            Ok(())
        } else {
            Err(Premise::TooLarge.into())
        }
    }
}
