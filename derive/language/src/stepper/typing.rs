//! The typing judgment Γ; pc ⊢ t : S on ordinary types, with its derivation or its error.

use super::{Semantics, term::Judgment};
use crate::{
    Culprit, Failure, Halt, Operators, Plain, TypeError, Typed,
    operators::LOOKS,
    print,
    rules::{Asks, Choices, Lifted, Premise, Rule, Subterm, Whole},
};
use agt_spec::{
    Arg, Context, Grad, Name, Node, Term, Type, Value, deep, language::Formula, limits,
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use std::{collections::VecDeque, rc::Rc};

/// The name of the rule for variables, which every language has.
const VARIABLE_RULE: &str = "Sx";

/// A derivation of a judgment.
#[derive(Clone)]
pub struct Derivation(pub(super) Node<Derived>);

pub(super) struct Derived {
    pub judgment: Rc<Judgment>,
    /// The derivations of the subterms, from the left.
    pub premises: Vec<Derivation>,
    /// That of what it abbreviates, if it is an abbreviation.
    pub expansion: Option<Derivation>,
}

struct Checker<'a> {
    semantics: Semantics<'a>,
    context: Context<Value>,
    /// Compound types that have been looked through.
    looks: usize,
    /// What each optional type that is left out has come to, by its term's address and its slot.
    left_out: FxHashMap<(usize, usize), VecDeque<Value>>,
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
            left_out: FxHashMap::default(),
        }
    }

    /// A term with a type in each place where one is left out. After a type error any will do.
    pub fn with_types_written(self, term: &Term) -> Term {
        fn write(term: &Term, written: &mut impl FnMut(&Term, usize) -> Type) -> Term {
            term.map_args(|part, arg| match arg {
                Arg::Term(child) => Arg::Term(write(child, written)),
                Arg::Omitted => Arg::Type(written(term, part)),
                other => other.clone(),
            })
        }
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
        write(term, &mut |term, part| {
            let meta = self.rules.rule(term.form()).annotations[part].as_ref();
            let found =
                meta.and_then(|meta| checker.left_out.get_mut(&(term.address(), meta.slot)));
            found
                .and_then(|types| types.pop_front()?.into_type())
                .unwrap_or_else(|| any.clone())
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
        let expansion = self.expansion(&attempt)?;
        let expansion = expansion
            .map(|term| self.judge(&term, pc, &premises))
            .transpose()?;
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
        for binder in &subterm.binders {
            let ty = self.formula(attempt, Some(premise), &binder.ty)?;
            self.context.push(term.name(binder.part), ty);
        }
        let pc = match &subterm.pc {
            Some(pc) => self.formula(attempt, Some(premise), pc)?,
            None => attempt.metas[0].clone(),
        };
        let derivation = match &term.args()[subterm.part] {
            Arg::Term(child) => self.judge(child, &pc, typed)?,
            Arg::Blank(position) => typed[*position].clone(),
            _ => return Err(refusal(&rule.name, term, Failure::Unbound)),
        };
        self.context.truncate(variables);
        let ty = derivation.0.judgment.ty.clone();
        attempt.premises[position] = Some(derivation);
        let mut patterns = subterm.shape.iter().chain([&subterm.ty]);
        match patterns.all(|pattern| {
            self.semantics
                .operators
                .bind(pattern, &ty, &mut attempt.metas)
        }) {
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
            let found = self
                .left_out
                .entry((attempt.term.address(), meta.slot))
                .or_default();
            found.push_back(attempt.metas[meta.slot].clone());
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
        let (rule, definitions) = (attempt.rule, self.semantics.operators.definitions);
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
                || print::lifted(&rule.conclusion, "", definitions).into(),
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
        for part in formula.parts() {
            match operators.typed(part, &attempt.metas) {
                Some(value) => args.push(value),
                None => return self.undefined(attempt, premise, part),
            }
        }
        let name = match formula {
            Formula::Call(operator, _) => &operators.definitions.definitions()[*operator].name,
            _ => "label",
        };
        self.failed(
            attempt,
            premise,
            Failure::Undefined(name.into(), args),
            typed_by(formula.parts()),
        )
    }

    #[cold]
    fn unsatisfied(&self, attempt: &Attempt, premise: &Premise) -> Box<TypeError> {
        let operators = self.semantics.operators;
        let (formula, failure) = match &premise.asks {
            Asks::Holds(whole) => {
                let call = whole.as_call();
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
            Some(failure) => {
                self.failed(attempt, Some(premise), failure, typed_by(formula.parts()))
            }
            None => self.undefined(attempt, Some(premise), &formula),
        }
    }
}

/// Whether a subterm's type is among some formulas.
fn typed_by(formulas: &[Lifted]) -> impl Fn(&Subterm) -> bool {
    |subterm| formulas.contains(subterm.shape.as_ref().unwrap_or(&subterm.ty))
}

impl Whole<Lifted> {
    /// The same call, with each function within it lifted by itself.
    pub fn as_call(&self) -> Lifted {
        let arg = |arg: &Choices<Lifted>| match arg {
            Choices::Of(formula) | Choices::ShapeOf(formula) => formula.clone(),
            Choices::Results(inner) => inner.as_call(),
        };
        Formula::Call(self.definition, self.args.iter().map(arg).collect())
    }
}

/// A premise that is no typing judgment, with its arguments.
pub struct Condition<'a> {
    /// What kind it is.
    pub kind: Relation,
    /// The predicate's name, if it is one.
    pub predicate: &'a str,
    /// Its arguments.
    pub args: Vec<Value>,
}

/// A kind of [`Condition`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    /// The relation that has evidence.
    Subtype,
    /// A type with `?` in it is taken to have a shape.
    Matches,
    /// Any other predicate.
    Other,
}

impl Derivation {
    fn new(
        source: &Term,
        metas: Vec<Value>,
        ty: Value,
        premises: Vec<Derivation>,
        expansion: Option<Derivation>,
    ) -> Derivation {
        let judgment = Rc::new(Judgment {
            source: source.clone(),
            metas,
            ty,
        });
        Derivation(
            Derived {
                judgment,
                premises,
                expansion,
            }
            .into(),
        )
    }

    /// The term.
    pub fn term(&self) -> &Term {
        &self.0.judgment.source
    }

    /// The term's type.
    pub fn ty(&self) -> Type {
        self.0
            .judgment
            .ty
            .as_type()
            .cloned()
            .unwrap_or_else(Type::unknown)
    }

    /// The derivations of the subterms, from the left.
    pub fn premises(&self) -> &[Derivation] {
        &self.0.premises
    }

    /// Every derivation within it, each after its premises.
    pub fn in_postorder(&self) -> Vec<&Derivation> {
        let (mut pending, mut all) = (vec![self], vec![]);
        while let Some(next) = pending.pop() {
            all.push(next);
            pending.extend(next.premises());
        }
        all.reverse();
        all
    }
}

/// What the last rule of a derivation says.
impl<'a> Semantics<'a> {
    fn last_rule(self, derivation: &Derivation) -> Option<&'a Rule> {
        let term = derivation.term();
        term.variable()
            .is_none()
            .then(|| self.rules.rule(term.form()))
    }

    /// Its name.
    pub fn rule_name(self, derivation: &Derivation) -> &'a str {
        self.last_rule(derivation)
            .map_or(VARIABLE_RULE, |rule| &rule.name)
    }

    /// The pc that it is under, if the language has one.
    pub fn pc_of(self, derivation: &Derivation) -> Option<Grad> {
        self.rules
            .pc
            .as_ref()
            .map(|_| self.operators.label(&derivation.0.judgment.metas[0]))
    }

    /// The variables that it binds in the subterm at a position, with their types.
    pub fn bindings(self, derivation: &Derivation, position: usize) -> Vec<(Name, Type)> {
        let Judgment { source, metas, .. } = &*derivation.0.judgment;
        let binders = self
            .last_rule(derivation)
            .into_iter()
            .flat_map(|rule| &rule.subterms[position].binders);
        binders
            .filter_map(|binder| {
                Some((
                    source.name(binder.part),
                    self.operators.typed(&binder.ty, metas)?.into_type()?,
                ))
            })
            .collect()
    }

    /// Its premises that are predicates, but for one that only gives an optional type. A match is
    /// among them if it takes a `?` for something else.
    pub fn conditions(self, derivation: &Derivation) -> Vec<Condition<'a>> {
        let (Some(rule), Judgment { source, metas, .. }) =
            (self.last_rule(derivation), &*derivation.0.judgment)
        else {
            return vec![];
        };
        let is_left_out = |premise: &Premise| {
            let mut parts = source.args().iter().zip(&rule.annotations);
            let optional = premise.default.as_ref().map(|(meta, _)| meta);
            optional.is_some()
                && parts.any(|(arg, meta)| *arg == Arg::Omitted && meta.as_ref() == optional)
        };
        let matches = |ty: &Lifted, shape: &Lifted| {
            let args = vec![
                self.operators.typed(ty, metas)?,
                self.operators.typed(shape, metas)?,
            ];
            (args[0] != args[1]).then_some(Condition {
                kind: Relation::Matches,
                predicate: "",
                args,
            })
        };
        let condition = |premise: &Premise| match &premise.asks {
            Asks::Types(position) => matches(
                &rule.subterms[*position].ty,
                rule.subterms[*position].shape.as_ref()?,
            ),
            Asks::Defines(pattern, value) => matches(value, pattern),
            Asks::Holds(_) if is_left_out(premise) => None,
            Asks::Holds(whole) => self.condition(whole, metas),
        };
        rule.premises.iter().filter_map(condition).collect()
    }

    fn condition(self, whole: &Whole<Lifted>, metas: &[Value]) -> Option<Condition<'a>> {
        let is_subtype = whole.definition == self.rules.named.subtype;
        Some(Condition {
            kind: if is_subtype {
                Relation::Subtype
            } else {
                Relation::Other
            },
            predicate: &self.operators.definitions.definitions()[whole.definition].name,
            args: whole
                .as_call()
                .parts()
                .iter()
                .map(|arg| self.operators.typed(arg, metas))
                .collect::<Option<_>>()?,
        })
    }
}
