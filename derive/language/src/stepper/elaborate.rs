//! Elaboration: from a derivation to an intrinsic term.

use super::{
    Derivation, Semantics,
    term::{Cast, Head, Intrinsic, Judgment, Variable},
};
use crate::{
    Halt, Operators,
    evidence::Mark,
    operators::LOOKS,
    redex::Insertion,
    rules::{Subterm, When},
};
use agt_spec::{Arg, Context, Name, Span, Term, Value, deep};
use itertools::Itertools;
use std::rc::Rc;

/// What a free name of a term stands for, unless it is a variable.
pub(super) struct Inserted {
    pub name: Name,
    /// The subterm, whose only free variables are its own.
    pub subterm: Intrinsic,
    pub casts: Insertion<Value>,
}

pub(super) struct Elaborator<'a> {
    pub semantics: Semantics<'a>,
    /// The type of each variable.
    pub context: Context<Value>,
    pub inserted: Vec<Inserted>,
    /// The run-time label of each blank that has one.
    pub labels: Vec<Option<Cast>>,
    /// Compound types that have been looked through.
    pub looks: usize,
}

impl<'a> Semantics<'a> {
    /// The intrinsic term of a closed term's derivation.
    pub fn elaborate(self, derivation: &Derivation) -> Result<Intrinsic, Halt> {
        self.elaborator([]).term(derivation, None)
    }

    pub(super) fn elaborator(
        self,
        variables: impl IntoIterator<Item = (Name, Value)>,
    ) -> Elaborator<'a> {
        let mut context = Context::default();
        variables
            .into_iter()
            .for_each(|(name, ty)| context.push(name, ty));
        Elaborator {
            semantics: self,
            context,
            inserted: vec![],
            labels: vec![],
            looks: 0,
        }
    }
}

impl Elaborator<'_> {
    /// The intrinsic term of a derivation. In a new term, `written` is that part of it with its blanks.
    pub fn term(
        &mut self,
        derivation: &Derivation,
        written: Option<&Term>,
    ) -> Result<Intrinsic, Halt> {
        let (rules, judgment) = (self.semantics.rules, &derivation.0.judgment);
        if let Some(name) = judgment.source.variable() {
            return self.variable(name, judgment);
        }
        let rule = rules.rule(judgment.source.form());
        if let Some(expansion) = &derivation.0.expansion {
            let written = written
                .zip(rule.abbreviation.as_ref())
                .map(|(written, abbreviation)| {
                    abbreviation.fill(Span::default(), &mut |part| {
                        written.args().get(part).cloned().unwrap_or(Arg::Omitted)
                    })
                });
            let term = deep(|| self.term(expansion, written.as_ref()))?;
            let (from, to) = (expansion.0.judgment.ty.clone(), judgment.ty.clone());
            let cast = self.semantics.casts(judgment.source.span).interior_when(
                When::TypesDiffer,
                from,
                to,
            )?;
            return Ok(self.semantics.under(cast, term));
        }
        let mut subterms = vec![];
        for (subterm, premise) in rule.subterms.iter().zip(derivation.premises()) {
            let written = written.and_then(|written| written.child(subterm.part));
            subterms.push(deep(|| self.subterm(judgment, subterm, premise, written))?);
        }
        let term = rules.term(Head::Form(Rc::clone(judgment)), subterms);
        let outer = rule.outer_part.filter(|_| rule.form.is_value());
        let label = match written
            .zip(outer)
            .map(|(written, outer)| &written.args()[outer])
        {
            Some(Arg::Blank(blank)) => self.labels[*blank].clone(),
            _ => None,
        };
        Ok(label.into_iter().fold(term, |term, label| {
            rules.term(Head::Mark(Mark::Set, label), [term])
        }))
    }

    /// A subterm, under the evidence that its form gives it.
    fn subterm(
        &mut self,
        of: &Judgment,
        subterm: &Subterm,
        premise: &Derivation,
        written: Option<&Term>,
    ) -> Result<Intrinsic, Halt> {
        let (semantics, variables) = (self.semantics, self.context.depth());
        let typed = |formula| {
            semantics
                .operators
                .typed(formula, &of.metas)
                .unwrap_or(super::NONE)
        };
        for binder in &subterm.binders {
            self.context
                .push(of.source.name(binder.part), typed(&binder.ty));
        }
        let mut term = self.term(premise, written)?;
        self.context.truncate(variables);
        if let Some(when) = subterm.evidence {
            let (from, to) = (premise.0.judgment.ty.clone(), typed(&subterm.seen));
            self.looks = self
                .looks
                .saturating_add(1 + semantics.operators.looks_for_evidence(&from));
            (self.looks <= LOOKS).then_some(()).ok_or(Halt::TooLarge)?;
            let origin = semantics.rules.rule(of.source.form()).origin(
                subterm,
                of.source.span,
                premise.term().span,
            );
            term = semantics.under(semantics.casts(origin).interior_when(when, from, to)?, term);
        }
        if let Some(pc) = subterm.pc.as_ref().filter(|_| subterm.casts_pc) {
            let cast = semantics
                .casts(of.source.span)
                .interior(of.metas[0].clone(), typed(pc))?;
            term = semantics.rules.term(Head::CastPc(cast), [term]);
        }
        Ok(term)
    }

    /// A variable, or a subterm that a step has put into a new term.
    fn variable(&self, name: &Name, judgment: &Judgment) -> Result<Intrinsic, Halt> {
        let (semantics, rules, span) = (self.semantics, self.semantics.rules, judgment.source.span);
        let variable = |name: &Name| {
            let (distance, ty) = self.context.get(name)?;
            Some((rules.term(Head::Variable(distance), []), ty.clone()))
        };
        let unbound = || Halt::ill_typed(format!("`{name}` has no value"), span);
        if let Some((variable, _)) = variable(name) {
            return Ok(variable);
        }
        let Inserted { subterm, casts, .. } = self
            .inserted
            .iter()
            .find(|own| own.name == *name)
            .ok_or_else(unbound)?;
        let mut arguments = vec![];
        for (name, door) in &casts.variables {
            let (variable, ty) = variable(name).ok_or_else(unbound)?;
            arguments.push(semantics.under(semantics.casts(span).entering(ty, door)?, variable));
        }
        let mut term = subterm.clone();
        if let Some(door) = &casts.pc {
            for cast in semantics
                .casts(span)
                .entering(judgment.metas[0].clone(), door)?
                .into_iter()
                .rev()
            {
                term = rules.term(Head::CastPc(cast), [term]);
            }
        }
        if arguments
            .iter()
            .all(|argument| matches!(argument.head(), Head::Variable(_)))
        {
            term = rules.substitute(&term, &arguments);
        } else {
            let names = casts.variables.iter().enumerate();
            let variables = names
                .map(|(binder, (name, _))| Variable {
                    name: name.clone(),
                    binder,
                })
                .collect_vec();
            term = rules.term(Head::With(variables), arguments.into_iter().chain([term]));
        }
        Ok(semantics.under(casts.way_out.clone(), term))
    }
}
