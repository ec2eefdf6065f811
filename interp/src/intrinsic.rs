//! Intrinsic terms: each knows its type, and each use of a subterm carries evidence. A language supplies the forms.

use crate::{
    Basis, Derivation, Halt, Justification, Observed, Outcome, Snapshot, stepper::Evaluable,
    work::Work,
};
use agt_spec::{
    Grad, Node, Span, Type, deep,
    notation::{Print, Printer, Syntax, View},
};
use smallvec::SmallVec;

/// The forms of one language's intrinsic terms, without their subterms.
pub trait Forms: Clone + 'static {
    /// `ε t :: S`.
    const ASCRIBE: Self;
    /// Any simple value. It fills a hole whose term is being evaluated.
    const BLANK: Self;

    /// Whether it is [`Forms::ASCRIBE`].
    fn is_ascription(&self) -> bool;

    /// For a variable, the number of binders between it and its own.
    fn variable(&self) -> Option<usize>;

    /// For a simple value `u`, what kind of value it is.
    fn outcome(&self) -> Option<Outcome>;

    /// Whether only its first operand is evaluated before it is reduced.
    fn is_lazy(&self) -> bool;

    /// How a term is printed.
    fn view(term: &Intrinsic<Self>) -> View<'_>;
}

/// An intrinsic term.
#[derive(Clone, Debug)]
pub struct Intrinsic<F> {
    /// Its outermost form.
    pub form: F,
    /// Its type.
    pub ty: Type,
    operands: SmallVec<[Node<Cast<F>>; 3]>,
    /// The subterm under its binder, which has no evidence of its own.
    body: Option<Node<Intrinsic<F>>>,
    /// How many binders around it its variables reach. Substitution skips what is closed.
    open: u32,
}

/// `ε t`: a term with evidence that its type is a consistent subtype of a target.
#[derive(Clone, Debug)]
pub struct Cast<F> {
    /// The evidence.
    pub by: Justification,
    /// The term.
    pub term: Intrinsic<F>,
    /// The type at which it is used.
    pub target: Type,
}

/// The labels of an `ε u` that decided a result, and that the result takes on.
#[derive(Clone, Copy, Debug)]
pub struct Decider {
    /// `lbl(ε)`.
    pub labels: Justification<Grad>,
    /// The label of `u`.
    pub own: Grad,
    /// The label of the type at which it was used.
    pub target: Grad,
}

/// What a term that is no value, and has no operand left to evaluate, is reduced by.
pub(crate) enum Redex<'a, F> {
    /// `ε₁ (ε₂ u :: S)`, at a position among its operands.
    Casts {
        position: usize,
        outer: &'a Cast<F>,
        inner: &'a Cast<F>,
    },
    /// Its own form, whose evaluated operands are all `ε u`.
    Form(&'a F, &'a [Node<Cast<F>>]),
}

impl<F: Forms> Cast<F> {
    /// A term used at a type, with the interior as its evidence.
    pub fn new(
        basis: Basis,
        term: Intrinsic<F>,
        target: &Type,
        origin: Span,
    ) -> Result<Cast<F>, Halt> {
        let evidence = basis
            .evidence
            .interior(&term.ty, target)
            .ok_or(Halt::NO_INTERIOR)?;
        Ok(Cast {
            by: Justification { evidence, origin },
            term,
            target: target.clone(),
        })
    }

    /// The term of a premise, used as its rule uses it.
    pub(crate) fn of_premise(
        basis: Basis,
        term: Intrinsic<F>,
        premise: &Derivation,
    ) -> Result<Cast<F>, Halt> {
        Cast::new(basis, term, premise.target(), premise.term.span)
    }

    /// `ε t :: target`.
    pub(crate) fn ascribed(self) -> Intrinsic<F> {
        let ty = self.target.clone();
        Intrinsic::new(F::ASCRIBE, ty, [self])
    }

    pub(crate) fn decider(&self) -> Decider {
        Decider {
            labels: self.by.labels(),
            own: self.term.ty.label(),
            target: self.target.label(),
        }
    }

    /// The same term under other evidence, at another type.
    pub(crate) fn recast(&self, by: Justification, target: &Type) -> Cast<F> {
        Cast {
            by,
            term: self.term.clone(),
            target: target.clone(),
        }
    }

    /// `(ε ∨ lbl) u` at a type. The value's own label is stamped too, so that the evidence stays valid.
    pub(crate) fn stamped(
        &self,
        basis: Basis,
        decider: &Decider,
        target: &Type,
    ) -> Result<Cast<F>, Halt> {
        let ty = basis
            .typing
            .stamp(&self.term.ty, decider.own)
            .ok_or(Halt::NO_JOIN)?;
        let by = self.by.stamped(decider.labels, basis.evidence)?;
        Ok(Cast {
            by,
            term: Intrinsic {
                ty,
                ..self.term.clone()
            },
            target: target.clone(),
        })
    }

    /// Checks `ε ⊢ S ≲ T`: the evidence is at least as precise as the two types, and stands for some pair.
    pub(crate) fn justified(&self, basis: Basis) -> Result<(), String> {
        let (evidence, ops) = (&self.by.evidence, basis.evidence);
        let is_within = ops.precise(&evidence.left, &self.term.ty)
            && ops.precise(&evidence.right, &self.target);
        if is_within && ops.interior(&evidence.left, &evidence.right).is_some() {
            return Ok(());
        }
        let [evidence, from, to] = [evidence as &dyn Print, &self.term.ty, &self.target]
            .map(|item| basis.lattice.brief(item));
        Err(format!("{evidence} is no evidence that {from} ≲ {to}"))
    }
}

impl<F: Forms> Intrinsic<F> {
    /// A term of a type, with its operands.
    #[inline]
    pub fn new<const N: usize>(form: F, ty: Type, operands: [Cast<F>; N]) -> Intrinsic<F> {
        Intrinsic::assemble(
            form,
            ty,
            operands.into_iter().map(Node::from).collect(),
            None,
        )
    }

    /// A term with a body under its binder.
    pub(crate) fn binding<const N: usize>(
        form: F,
        ty: Type,
        operands: [Cast<F>; N],
        body: Intrinsic<F>,
    ) -> Intrinsic<F> {
        Intrinsic::assemble(
            form,
            ty,
            operands.into_iter().map(Node::from).collect(),
            Some(body.into()),
        )
    }

    /// A term around operands that others may share.
    #[inline]
    pub fn assemble(
        form: F,
        ty: Type,
        operands: SmallVec<[Node<Cast<F>>; 3]>,
        body: Option<Node<Intrinsic<F>>>,
    ) -> Intrinsic<F> {
        let own = form.variable().map_or(0, |distance| distance as u32 + 1);
        let in_body = body.as_ref().map_or(0, |body| body.open.saturating_sub(1));
        let open = operands
            .iter()
            .map(|cast| cast.term.open)
            .fold(own.max(in_body), u32::max);
        Intrinsic {
            form,
            ty,
            operands,
            body,
            open,
        }
    }

    /// The subterms with their evidence, left to right.
    #[inline]
    pub fn operands(&self) -> &[Node<Cast<F>>] {
        &self.operands
    }

    /// The subterm under its binder.
    #[inline]
    pub(crate) fn body(&self) -> Result<&Intrinsic<F>, Halt> {
        self.body.as_deref().ok_or(Halt::WRONG_FORM)
    }

    /// The same term with one operand replaced.
    pub(crate) fn with_operand(&self, position: usize, cast: Cast<F>) -> Intrinsic<F> {
        let mut operands = self.operands.clone();
        operands[position] = cast.into();
        Intrinsic::assemble(
            self.form.clone(),
            self.ty.clone(),
            operands,
            self.body.clone(),
        )
    }

    fn is_simple(&self) -> bool {
        self.form.outcome().is_some()
    }

    /// The first evaluated operand that is not yet `ε u`.
    fn unfinished(&self) -> Option<(usize, &Cast<F>)> {
        let evaluated = if self.form.is_lazy() {
            1
        } else {
            self.operands.len()
        };
        self.operands
            .iter()
            .map(|cast| &**cast)
            .take(evaluated)
            .enumerate()
            .find(|(_, cast)| !cast.term.is_simple())
    }

    pub(crate) fn redex(&self) -> Redex<'_, F> {
        match self.unfinished() {
            Some((position, outer)) => Redex::Casts {
                position,
                outer,
                inner: &outer.term.operands[0],
            },
            None => Redex::Form(&self.form, &self.operands),
        }
    }

    /// `[value/x]self`, for a closed value and the outermost free variable, at a step for each node rebuilt.
    pub(crate) fn substitute(
        &self,
        value: &Intrinsic<F>,
        work: &mut Work,
    ) -> Result<Intrinsic<F>, Halt> {
        self.substitute_at(0, value, work)
    }

    fn substitute_at(
        &self,
        distance: usize,
        value: &Intrinsic<F>,
        work: &mut Work,
    ) -> Result<Intrinsic<F>, Halt> {
        if self.open as usize <= distance {
            return Ok(self.clone());
        }
        work.spend(1)?;
        if self.form.variable().is_some() {
            return Ok(value.clone());
        }
        deep(|| {
            let mut operands = SmallVec::new();
            for Cast { by, term, target } in self.operands.iter().map(|cast| &**cast) {
                let term = term.substitute_at(distance, value, work)?;
                operands.push(
                    Cast {
                        by: by.clone(),
                        term,
                        target: target.clone(),
                    }
                    .into(),
                );
            }
            let body = self
                .body
                .as_ref()
                .map(|body| body.substitute_at(distance + 1, value, work))
                .transpose()?;
            Ok(Intrinsic::assemble(
                self.form.clone(),
                self.ty.clone(),
                operands,
                body.map(Node::from),
            ))
        })
    }

    /// Checks that the formation rules give it the type that it claims.
    pub(crate) fn has_type(&self, basis: Basis, formed: Option<Type>) -> Result<(), String> {
        if formed.as_ref() == Some(&self.ty) {
            return Ok(());
        }
        Err(format!(
            "{} does not have the type {}",
            basis.lattice.brief(self),
            basis.lattice.brief(&self.ty)
        ))
    }
}

impl<F: Forms> Evaluable for Intrinsic<F> {
    fn observed(&self) -> Option<Observed> {
        let cast = self.operands.first().filter(|_| self.form.is_ascription());
        let outcome = cast.map_or(self, |cast| &cast.term).form.outcome()?;
        Some(Observed {
            outcome,
            label: None,
            evidence: cast.map(|cast| cast.by.evidence.clone()),
        })
    }

    fn is_value(&self) -> bool {
        self.is_simple() || (self.form.is_ascription() && self.operands[0].term.is_simple())
    }

    fn pending(&self) -> Option<(usize, &Self)> {
        self.unfinished()
            .map(|(position, cast)| (position, &cast.term))
            .filter(|(_, term)| !term.is_value())
    }

    fn plug(&self, hole: usize, term: Self) -> Self {
        let Cast { by, target, .. } = &*self.operands[hole];
        self.with_operand(
            hole,
            Cast {
                by: by.clone(),
                term,
                target: target.clone(),
            },
        )
    }

    fn blank(&self) -> Self {
        Intrinsic::new(F::BLANK, self.ty.clone(), [])
    }

    fn snapshot(self) -> Snapshot {
        Snapshot::Intrinsic {
            ty: self.ty.clone(),
            term: Box::new(self),
        }
    }

    fn rewritten(self) -> Snapshot {
        match self.redex() {
            Redex::Casts { outer, .. } => outer.clone().snapshot(),
            Redex::Form(..) => self.snapshot(),
        }
    }
}

impl<F: Forms> Cast<F> {
    pub(crate) fn snapshot(self) -> Snapshot {
        Snapshot::Intrinsic {
            ty: self.target.clone(),
            term: Box::new(self),
        }
    }
}

impl<F: Forms> Syntax for Intrinsic<F> {
    fn view(&self) -> View<'_> {
        F::view(self)
    }
}

impl<F: Forms> Syntax for Cast<F> {
    fn view(&self) -> View<'_> {
        View::Cast(&self.by.evidence, &self.term)
    }
}

impl<F: Forms> Print for Intrinsic<F> {
    fn print(&self, printer: &mut Printer) {
        printer.program(self);
    }
}

impl<F: Forms> Print for Cast<F> {
    fn print(&self, printer: &mut Printer) {
        printer.program(self);
    }
}
