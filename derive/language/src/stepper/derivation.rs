//! Derivations of the typing judgment, and what is shown of each of their rules.

use super::{Semantics, term::Judgment};
use crate::{
    Operators,
    rules::{Asks, Choices, Lifted, Premise, Rule, Whole},
};
use agt_spec::{Arg, Grad, Name, Node, Rules, Term, Type, Value};
use std::rc::Rc;

/// The name of the rule for variables, which every language has.
pub(super) const VARIABLE_RULE: &str = "Sx";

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

impl Whole<Lifted> {
    /// The same call, with each function within it lifted by itself.
    pub fn as_call(&self, definitions: &Rules) -> Lifted {
        let arg = |arg: &Choices<Lifted>| match arg {
            Choices::Of(formula) | Choices::ShapeOf(formula) => formula.clone(),
            Choices::Results(inner) => inner.as_call(definitions),
        };
        definitions.call_of(self.definition, self.args.iter().map(arg).collect())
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
    pub(super) fn new(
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

    pub(super) fn condition(self, whole: &Whole<Lifted>, metas: &[Value]) -> Option<Condition<'a>> {
        let is_subtype = whole.definition == self.rules.named.subtype;
        Some(Condition {
            kind: if is_subtype {
                Relation::Subtype
            } else {
                Relation::Other
            },
            predicate: &self.operators.definitions.definitions()[whole.definition].name,
            args: whole
                .as_call(self.operators.definitions)
                .parts
                .iter()
                .map(|arg| self.operators.typed(arg, metas))
                .collect::<Option<_>>()?,
        })
    }
}
