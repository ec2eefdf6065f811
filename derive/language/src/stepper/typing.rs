//! The typing judgment Γ; pc ⊢ t : S on ordinary types, with its derivation or its error.

use super::{Derivation, Relation, Semantics, derivation::VARIABLE_RULE};
use crate::{
    Culprit, Failure, Halt, Inside, Operators, Plain, TypeError, Typed,
    operators::LOOKS,
    rules::{Asks, Lifted, Premise, Rule, Subterm},
};
use agt_spec::{Arg, Context, Grad, Name, Term, Type, Value, deep, limits, rules::Kind};
use itertools::Itertools;

struct Checker<'a> {
    semantics: Semantics<'a>,
    context: Context<Value>,
    /// Compound types that have been looked through.
    looks: usize,
    /// What each optional type that is left out has come to, in the order of the premises.
    left_out: Vec<Value>,
}

/// A rule that is being applied.
struct Attempt<'t> {
    rule: &'t Rule,
    term: &'t Term,
    metas: Vec<Value>,
    premises: Vec<Option<Derivation>>,
}

fn refusal(rule: &str, term: &Term, failure: Failure) -> Box<TypeError> {
    Box::new(TypeError {
        rule: rule.into(),
        term: term.clone(),
        premise: "".into(),
        role: None,
        failure,
        culprits: vec![],
    })
}

impl<'a> Semantics<'a> {
    /// The derivation of a closed term.
    pub fn judge(self, term: &Term) -> Typed<Derivation> {
        self.judge_under(&[], term)
    }

    /// The derivation of a term whose free variables have types. The innermost comes last.
    pub fn judge_under(self, variables: &[(Name, Type)], term: &Term) -> Typed<Derivation> {
        let variables = variables.iter().map(|(name, ty)| (name.clone(), ty.into()));
        self.checker(variables)
            .judge(term, &self.operators.bottom(), &[])
    }

    /// The derivation of a new term under a pc, given the type of each of its names.
    pub(crate) fn judge_new_term(
        self,
        names: impl IntoIterator<Item = (Name, Value)>,
        term: &Term,
        pc: &Value,
    ) -> Result<Derivation, Halt> {
        self.checker(names)
            .judge(term, pc, &[])
            .map_err(|error| match error.is_limit() {
                true => Halt::TooLarge,
                false => Halt::ill_typed(
                    format!(
                        "its new term has a {}",
                        self.explain_type_error(&error).message()
                    ),
                    term.span,
                ),
            })
    }

    fn checker(self, variables: impl IntoIterator<Item = (Name, Value)>) -> Checker<'a> {
        let mut context = Context::default();
        variables
            .into_iter()
            .for_each(|(name, ty)| context.push(name, ty));
        Checker {
            semantics: self,
            context,
            looks: 0,
            left_out: vec![],
        }
    }

    /// A term with a type in each place where one is left out. After a type error any will do.
    pub fn with_types_written(self, term: &Term) -> Term {
        let (mut checker, lattice) = (self.checker([]), self.operators.lattice);
        let _ = checker.judge(term, &self.operators.bottom(), &[]);
        let label = match self.operators.is_gradual() {
            true => Grad::unknown(lattice),
            false => Grad::Known(lattice.top()),
        };
        let any = self
            .operators
            .definitions
            .vocabulary()
            .of_static_types()
            .types(&[label], 0)
            .swap_remove(0);
        let found = checker.left_out.into_iter().map(Value::into_type);
        let mut found = found.map(|ty| ty.unwrap_or_else(|| any.clone()));
        self.write_types(term, &mut found, &any)
    }

    /// Puts types where a term leaves them out, in the order in which its premises come to them.
    fn write_types(self, term: &Term, found: &mut dyn Iterator<Item = Type>, any: &Type) -> Term {
        if term.variable().is_some() {
            return term.clone();
        }
        let (rule, mut args) = (self.rules.rule(term.form()), term.args().to_vec());
        for premise in &rule.premises {
            let part = match (&premise.asks, &premise.default) {
                (Asks::Types(position), _) => Some(rule.subterms[*position].part),
                (_, Some((meta, _))) => rule
                    .annotations
                    .iter()
                    .position(|own| own.as_ref() == Some(meta)),
                _ => None,
            };
            match part.map(|part| &mut args[part]) {
                Some(Arg::Term(child)) => *child = deep(|| self.write_types(child, found, any)),
                Some(arg @ Arg::Omitted) => *arg = found.next().map_or(Arg::Omitted, Arg::Type),
                _ => {}
            }
        }
        term.map_args(|part, _| match &args[part] {
            Arg::Omitted => Arg::Type(any.clone()),
            arg => arg.clone(),
        })
    }
}

impl Checker<'_> {
    /// Types a term under a pc. A blank in it is one of the subterms that have been typed already.
    pub fn judge(&mut self, term: &Term, pc: &Value, typed: &[Derivation]) -> Typed<Derivation> {
        let Some(name) = term.variable() else {
            return deep(|| self.apply_rule(term, pc, typed));
        };
        let found = self.context.get(name);
        let (_, ty) = found.ok_or_else(|| refusal(VARIABLE_RULE, term, Failure::Unbound))?;
        Ok(Derivation::new(
            term,
            vec![pc.clone()],
            ty.clone(),
            vec![],
            None,
        ))
    }

    fn apply_rule(&mut self, term: &Term, pc: &Value, typed: &[Derivation]) -> Typed<Derivation> {
        let (rule, operators) = (
            self.semantics.rules.rule(term.form()),
            self.semantics.operators,
        );
        if !operators.is_gradual() && !term.is_node_static() {
            return Err(refusal(&rule.name, term, Failure::Static));
        }
        let mut attempt = Attempt {
            rule,
            term,
            metas: vec![super::NONE; rule.metas.len()],
            premises: vec![None; rule.subterms.len()],
        };
        attempt.metas[0] = pc.clone();
        for (arg, meta) in term.args().iter().zip(&rule.annotations) {
            match (arg, meta) {
                (Arg::Label(g), Some(meta)) => attempt.metas[meta.slot] = (*g).into(),
                (Arg::Type(ty), Some(meta)) => attempt.metas[meta.slot] = ty.into(),
                _ => {}
            }
        }
        for premise in &rule.premises {
            match premise.asks {
                Asks::Types(position) => self.subterm(&mut attempt, premise, position, typed)?,
                _ => self.check(&mut attempt, premise)?,
            }
        }
        let ty = self.formula(&attempt, None, &rule.conclusion)?;
        if operators.compounds(&ty) > limits::COMPARED {
            return Err(refusal(&rule.name, term, Failure::TooLarge));
        }
        let premises = attempt.premises.drain(..).flatten().collect_vec();
        let (expansion, left_out) = (self.expansion(&attempt)?, self.left_out.len());
        let expansion = expansion
            .map(|term| self.judge(&term, pc, &premises))
            .transpose()?;
        // What an abbreviation leaves out has no place in the program.
        self.left_out.truncate(left_out);
        Ok(Derivation::new(
            term,
            attempt.metas,
            ty,
            premises,
            expansion,
        ))
    }

    /// What an abbreviation stands for, with a blank for each of its subterms.
    fn expansion(
        &self,
        Attempt {
            rule, term, metas, ..
        }: &Attempt,
    ) -> Typed<Option<Term>> {
        let Some(abbreviation) = &rule.abbreviation else {
            return Ok(None);
        };
        let lattice = self.semantics.operators.lattice;
        let mut lacks_bottom = false;
        let expansion = abbreviation.fill(term.span, &mut |part| match (
            rule.subterms
                .iter()
                .position(|subterm| subterm.part == part),
            rule.annotations.get(part),
        ) {
            (Some(position), _) => Arg::Blank(position),
            (_, Some(Some(meta))) => Arg::from(metas[meta.slot].clone()),
            (_, Some(None)) => term.args()[part].clone(),
            (_, None) => {
                lacks_bottom = lattice.least().is_none();
                Arg::Label(Grad::Known(lattice.bottom()))
            }
        });
        match lacks_bottom {
            true => Err(refusal(
                &rule.name,
                term,
                Failure::Undefined("bot".into(), vec![]),
            )),
            false => Ok(Some(expansion)),
        }
    }

    /// The premise `x : S, pc = p ⊢ t : T`.
    fn subterm(
        &mut self,
        attempt: &mut Attempt,
        premise: &Premise,
        position: usize,
        typed: &[Derivation],
    ) -> Typed<()> {
        let (rule, term, variables) = (attempt.rule, attempt.term, self.context.depth());
        let subterm = &rule.subterms[position];
        let operators = self.semantics.operators;
        let Some(Inside {
            variables: types,
            pc,
        }) = operators.inside(subterm, &attempt.metas)
        else {
            let formulas = subterm.binders.iter().map(|binder| &binder.ty);
            let mut formulas = formulas.chain(&subterm.pc);
            let why = formulas.find_map(|own| self.formula(attempt, Some(premise), own).err());
            return Err(why.unwrap_or_else(|| refusal(&rule.name, term, Failure::Unbound)));
        };
        for (binder, ty) in subterm.binders.iter().zip(types) {
            self.context.push(term.name(binder.part), ty);
        }
        let derivation = match &term.args()[subterm.part] {
            Arg::Term(child) => self.judge(child, &pc, typed)?,
            Arg::Blank(position) => typed[*position].clone(),
            _ => return Err(refusal(&rule.name, term, Failure::Unbound)),
        };
        self.context.truncate(variables);
        let ty = derivation.0.judgment.ty.clone();
        attempt.premises[position] = Some(derivation);
        match operators.accepts(subterm, &ty, &mut attempt.metas) {
            true => Ok(()),
            false => Err(
                self.failed(attempt, Some(premise), Failure::Shape(ty), |own| {
                    own.part == subterm.part
                }),
            ),
        }
    }

    /// Any other premise.
    fn check(&mut self, attempt: &mut Attempt, premise: &Premise) -> Typed<()> {
        let (operators, rule) = (self.semantics.operators, attempt.rule);
        let left_out = premise.left_out::<Plain>(&attempt.metas);
        self.looks = self
            .looks
            .saturating_add(operators.looks(premise, &attempt.metas));
        let holds =
            (self.looks <= LOOKS).then(|| operators.satisfies(premise, &mut attempt.metas).ok());
        if let Some((meta, _)) = left_out {
            self.left_out.push(attempt.metas[meta.slot].clone());
        }
        match holds.flatten() {
            Some(true) => Ok(()),
            Some(false) => Err(self.unsatisfied(attempt, premise)),
            None => Err(refusal(&rule.name, attempt.term, Failure::TooLarge)),
        }
    }

    fn formula(
        &self,
        attempt: &Attempt,
        premise: Option<&Premise>,
        formula: &Lifted,
    ) -> Typed<Value> {
        let value = self.semantics.operators.typed(formula, &attempt.metas);
        value.ok_or_else(|| self.undefined(attempt, premise, formula))
    }

    /// The error for a premise, or else for the conclusion, which blames some subterms.
    #[cold]
    fn failed(
        &self,
        attempt: &Attempt,
        premise: Option<&Premise>,
        failure: Failure,
        is_blamed: impl Fn(&Subterm) -> bool,
    ) -> Box<TypeError> {
        let rule = attempt.rule;
        let blamed = rule
            .subterms
            .iter()
            .zip(&attempt.premises)
            .filter(|(subterm, _)| is_blamed(subterm));
        let culprit = |derivation: &Derivation| Culprit {
            span: derivation.term().span,
            ty: derivation.ty(),
        };
        Box::new(TypeError {
            premise: premise.map_or_else(
                || rule.conclusion.text(&|meta| meta.name.to_string()).into(),
                |own| own.text.clone(),
            ),
            role: premise.and_then(|premise| premise.role.clone()),
            culprits: blamed
                .filter_map(|(_, derivation)| derivation.as_ref().map(culprit))
                .collect(),
            ..*refusal(&rule.name, attempt.term, failure)
        })
    }

    /// The error for the innermost call in a formula that is undefined.
    #[cold]
    fn undefined(
        &self,
        attempt: &Attempt,
        premise: Option<&Premise>,
        formula: &Lifted,
    ) -> Box<TypeError> {
        let (operators, mut args) = (self.semantics.operators, vec![]);
        for part in &formula.parts {
            match operators.typed(part, &attempt.metas) {
                Some(value) => args.push(value),
                None => return self.undefined(attempt, premise, part),
            }
        }
        let name = match &formula.kind {
            Kind::Call(call) => &call.name,
            _ => "label",
        };
        self.failed(
            attempt,
            premise,
            Failure::Undefined(name.into(), args),
            typed_by(&formula.parts),
        )
    }

    #[cold]
    fn unsatisfied(&self, attempt: &Attempt, premise: &Premise) -> Box<TypeError> {
        let operators = self.semantics.operators;
        let (formula, failure) = match &premise.asks {
            Asks::Holds(whole) => {
                let call = whole.as_call(self.semantics.operators.definitions);
                let failure = self
                    .semantics
                    .condition(whole, &attempt.metas)
                    .map(|condition| match &condition.args[..] {
                        [Value::Type(s), Value::Type(t)] if condition.kind == Relation::Subtype => {
                            Failure::Subtype(s.clone(), t.clone())
                        }
                        _ => Failure::False(condition.predicate.into(), condition.args),
                    });
                (call, failure)
            }
            Asks::Defines(_, value) => (
                value.clone(),
                operators.typed(value, &attempt.metas).map(Failure::Shape),
            ),
            Asks::Types(_) => return refusal(&attempt.rule.name, attempt.term, Failure::Unbound),
        };
        match failure {
            Some(shape @ Failure::Shape(_)) => self.failed(
                attempt,
                Some(premise),
                shape,
                typed_by(std::slice::from_ref(&formula)),
            ),
            Some(failure) => self.failed(attempt, Some(premise), failure, typed_by(&formula.parts)),
            None => self.undefined(attempt, Some(premise), &formula),
        }
    }
}

/// Whether a subterm's type is among some formulas.
fn typed_by(formulas: &[Lifted]) -> impl Fn(&Subterm) -> bool {
    |subterm| formulas.contains(subterm.shape.as_ref().unwrap_or(&subterm.ty))
}
