//! The typing judgment Γ; pc ⊢ t : S, and the evidence that a derivation leaves on each subterm.

use super::{
    Culprit, Duty, Failure, Id, Interpreter, Level, Session, TypeError, Typed,
    values::{Cast, Justified},
};
use agt_spec::{
    Arg, Grad, Name, Span, Term, Type, Value, deep,
    language::{Check, Formula, PartKind, Premise, Rule, Subterm},
    limits,
};
use itertools::Itertools;
use smallvec::{SmallVec, smallvec};
use std::rc::Rc;

/// The name of the rule for variables, which every language has.
const VARIABLE_RULE: &str = "Sx";

/// A term that has been typed in a session.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(u32);

impl NodeId {
    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// What Γ knows of a name.
pub(super) struct Known {
    pub ty: Id,
    /// In a new term, a name may stand for a subterm: its position, and the names of its variables.
    pub deferred: Option<Rc<(usize, Vec<Name>)>>,
}

/// One judgment of a derivation, which is also one node of the intrinsic term.
pub(super) struct Node {
    pub term: Term,
    pub ty: Id,
    /// The value of each name of its rule. The first is the pc.
    pub names: SmallVec<[Id; 8]>,
    pub uses: SmallVec<[Use; 2]>,
    pub kind: Kind,
}

pub(super) enum Kind {
    /// A form. Each integer of it that a step computes is so many bindings away.
    Form(SmallVec<[(u8, u32); 2]>),
    /// A variable that is so many bindings away.
    Variable(usize),
    /// A subterm of what is bound at the first distance, with its variables at the others.
    Deferred {
        position: usize,
        distances: Box<[usize]>,
    },
    /// A form that runs as another node.
    Abbreviation(NodeId),
}

/// A subterm, and how its form uses it.
#[derive(Clone, Copy)]
pub(super) struct Use {
    pub node: NodeId,
    /// It has none if it is used as it is.
    pub cast: Option<Cast>,
}

/// A rule that is being applied.
struct Attempt<'t> {
    rule: &'t Rule,
    term: &'t Term,
    names: SmallVec<[Id; 8]>,
    uses: SmallVec<[Use; 2]>,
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

impl<'a> Session<'a> {
    pub(super) fn derive(&mut self, term: &Term, pc: Id) -> Typed<NodeId> {
        let node = match term.variable() {
            Some(name) => self.variable(term, name, pc)?,
            None => deep(|| self.apply_rule(term, pc))?,
        };
        self.tables.note_typed(term.form().index(), node.ty);
        self.nodes.push(node);
        Ok(NodeId(self.nodes.len() as u32 - 1))
    }

    fn variable(&self, term: &Term, name: &Name, pc: Id) -> Typed<Node> {
        let look_up = |name: &Name| {
            self.context
                .get(name)
                .ok_or_else(|| refusal(VARIABLE_RULE, term, Failure::Unbound))
        };
        let (distance, known) = look_up(name)?;
        let kind = match known.deferred.as_deref() {
            None => Kind::Variable(distance),
            Some((position, binders)) => {
                let others = binders
                    .iter()
                    .map(|binder| look_up(binder).map(|(distance, _)| distance));
                Kind::Deferred {
                    position: *position,
                    distances: std::iter::once(Ok(distance)).chain(others).try_collect()?,
                }
            }
        };
        Ok(Node {
            term: term.clone(),
            ty: known.ty,
            names: smallvec![pc],
            uses: smallvec![],
            kind,
        })
    }

    fn apply_rule(&mut self, term: &Term, pc: Id) -> Typed<Node> {
        let rule = self.interpreter.calculus.rule(term.form());
        if !self.interpreter.is_gradual() && !term.is_node_static() {
            return Err(refusal(&rule.name, term, Failure::Static));
        }
        let unused = Use {
            node: NodeId(u32::MAX),
            cast: None,
        };
        let mut attempt = Attempt {
            rule,
            term,
            names: smallvec![Id::NONE; rule.names.len()],
            uses: smallvec![unused; rule.subterms.len()],
        };
        attempt.names[0] = pc;
        let mut integers = SmallVec::new();
        for (part, (arg, name)) in term.args().iter().zip(&rule.annotations).enumerate() {
            match (arg, *name) {
                (Arg::Label(g), Some(name)) => attempt.names[name] = self.tables.of_label(*g),
                (Arg::Type(ty), Some(name)) => attempt.names[name] = self.tables.of_type(ty),
                (Arg::Name(computed), _) if term.form().parts()[part].kind == PartKind::Integer => {
                    integers.extend(
                        self.context
                            .get(computed)
                            .map(|(distance, _)| (part as u8, distance as u32)),
                    );
                }
                _ => {}
            }
        }
        for (position, premise) in rule.premises.iter().enumerate() {
            match premise.check {
                Check::Types(subterm) => self.type_subterm(&mut attempt, premise, subterm)?,
                _ => self.check(&mut attempt, premise, position)?,
            }
        }
        let ty = self.formula(&attempt, None, &rule.conclusion)?;
        if self.tables.compounds(ty) > limits::COMPARED {
            return Err(refusal(&rule.name, term, Failure::TooLarge));
        }
        let kind = match self.expansion(&attempt) {
            // The labels that an abbreviation leaves out are the least one.
            Some(expansion)
                if self.interpreter.lattice().least().is_none()
                    && !expansion.labels().is_empty() =>
            {
                return Err(refusal(
                    &rule.name,
                    term,
                    Failure::Undefined("bot".into(), vec![]),
                ));
            }
            Some(expansion) => Kind::Abbreviation(self.derive(&expansion, pc)?),
            None => self
                .elaborate(&mut attempt)
                .map(|()| Kind::Form(integers))?,
        };
        Ok(Node {
            term: term.clone(),
            ty,
            names: attempt.names,
            uses: attempt.uses,
            kind,
        })
    }

    /// What an abbreviation stands for, with a blank for each subterm, which has been typed already.
    fn expansion(
        &self,
        Attempt {
            rule,
            term,
            names,
            uses,
        }: &Attempt,
    ) -> Option<Term> {
        self.interpreter
            .calculus
            .expand(term, self.interpreter.lattice(), |part| {
                match (
                    rule.subterms
                        .iter()
                        .position(|subterm| subterm.part == part),
                    &term.args()[part],
                ) {
                    (Some(subterm), _) => Arg::Blank(uses[subterm].node.index()),
                    (None, Arg::Omitted) => Arg::Type(
                        self.tables
                            .ty(rule.annotations[part].map_or(Id::NONE, |name| names[name])),
                    ),
                    (None, other) => other.clone(),
                }
            })
    }

    /// The premise `x : S, pc = p |- t : T`.
    fn type_subterm(
        &mut self,
        attempt: &mut Attempt,
        premise: &Premise,
        position: usize,
    ) -> Typed<()> {
        let (Attempt { rule, term, .. }, variables) = (&*attempt, self.context.depth());
        let Subterm {
            part,
            binders,
            pc,
            pattern,
            ..
        } = &rule.subterms[position];
        for (binder, ty) in binders {
            if let Arg::Name(name) = &term.args()[*binder] {
                let ty = self.formula(attempt, Some(premise), ty)?;
                self.declare(name.clone(), ty);
            }
        }
        let pc = self.formula(attempt, Some(premise), pc.as_ref().unwrap_or(&Formula::PC))?;
        let node = match &term.args()[*part] {
            Arg::Term(child) => self.derive(child, pc)?,
            Arg::Blank(typed) => NodeId(*typed as u32),
            _ => return Err(refusal(&rule.name, term, Failure::Unbound)),
        };
        self.context.truncate(variables);
        attempt.uses[position].node = node;
        let ty = self.node(node).ty;
        if self.tables.bind(pattern, ty, &mut attempt.names) {
            return Ok(());
        }
        let mut error = self.failed(
            attempt,
            Some(premise),
            Failure::Shape(self.tables.value(ty)),
            &[],
        );
        error.culprits.push(self.culprit(node));
        Err(error)
    }

    /// Any other premise.
    fn check(&mut self, attempt: &mut Attempt, premise: &Premise, position: usize) -> Typed<()> {
        let compared = match &premise.check {
            Check::Holds { args, .. } => args.first(),
            Check::Defines { value, .. } => value.parts().first(),
            Check::Types(_) => None,
        };
        if let Some(Formula::Name(name)) = compared
            && !matches!(&premise.check, Check::Holds { args, .. } if args.last().and_then(Formula::name).is_some_and(|last| attempt.names[last] == Id::NONE))
        {
            self.compare(attempt, attempt.names[*name])?;
        }
        let mut holds = self.tables.satisfies(&premise.check, &mut attempt.names);
        if let Some(meddler) = self.interpreter.meddler {
            holds = meddler.premise(
                self.tables,
                attempt.rule.form,
                position,
                &attempt.names,
                holds,
            );
        }
        if let Some(inferred) = &mut self.inferred {
            for (part, name) in attempt.rule.annotations.iter().enumerate() {
                let is_given = |name: &usize| matches!(&premise.check, Check::Holds { args, .. } if args.last() == Some(&Formula::Name(*name)));
                if let (Arg::Omitted, Some(name)) =
                    (&attempt.term.args()[part], name.filter(is_given))
                {
                    inferred.push((
                        attempt.term.args().as_ptr().addr(),
                        part,
                        attempt.names[name],
                    ));
                }
            }
        }
        if holds {
            Ok(())
        } else {
            Err(self.unsatisfied(attempt, premise))
        }
    }

    /// Pays for looking through a type.
    fn compare(&mut self, attempt: &Attempt, ty: Id) -> Typed<()> {
        // A join and the two premises on its branches look through one type between them.
        const LOOKS: usize = 3;
        self.compared = self.compared.saturating_add(self.tables.compounds(ty));
        match self.compared <= LOOKS * limits::COMPARED {
            true => Ok(()),
            false => Err(refusal(&attempt.rule.name, attempt.term, Failure::TooLarge)),
        }
    }

    /// Gives each subterm the interior of its type and the type at which its form sees it.
    fn elaborate(&mut self, attempt: &mut Attempt) -> Typed<()> {
        let rule = attempt.rule;
        for (position, subterm) in rule.subterms.iter().enumerate() {
            let child = self.node(attempt.uses[position].node);
            let (from, mut origin) = (child.ty, child.term.span);
            let to = self.formula(attempt, None, subterm.seen())?;
            if !subterm.is_operand && subterm.target.is_none() && from == to {
                continue;
            }
            // The ascriptions of a chain all begin at one place, so each is blamed by its `:: S`.
            if subterm.part == 0 && rule.is_ascription() {
                origin = Span {
                    start: origin.end.min(attempt.term.span.end),
                    ..attempt.term.span
                };
            }
            let mut by = None;
            if self.interpreter.is_gradual() && !self.skips(rule.form, Duty::Evidence(position)) {
                if self.tables.basis.walks_types {
                    self.compare(attempt, from)?;
                }
                by = self
                    .tables
                    .interior(from, to)
                    .map(|evidence| Justified { evidence, origin });
                // Only a mutant gets past a premise that has no evidence.
                if by.is_none() && self.interpreter.meddler.is_none() {
                    let failure = Failure::Subtype(self.tables.ty(from), self.tables.ty(to));
                    return Err(self.failed(attempt, None, failure, &[&subterm.pattern]));
                }
            }
            attempt.uses[position].cast = Some(Cast { by, from, to });
        }
        Ok(())
    }

    #[inline]
    fn formula(
        &self,
        attempt: &Attempt,
        premise: Option<&Premise>,
        formula: &Formula,
    ) -> Typed<Id> {
        self.tables
            .typed(formula, &attempt.names)
            .ok_or_else(|| self.undefined(attempt, premise, formula))
    }

    fn culprit(&self, node: NodeId) -> Culprit {
        Culprit {
            span: self.node(node).term.span,
            ty: self.tables.ty(self.node(node).ty),
        }
    }

    /// The error for a premise, which blames the subterms whose types are among some formulas.
    #[cold]
    fn failed(
        &self,
        attempt: &Attempt,
        premise: Option<&Premise>,
        failure: Failure,
        about: &[&Formula],
    ) -> Box<TypeError> {
        let Attempt {
            rule, term, uses, ..
        } = attempt;
        let blamed = rule
            .subterms
            .iter()
            .zip(uses)
            .filter(|(subterm, _)| about.contains(&&subterm.pattern));
        Box::new(TypeError {
            rule: rule.name.clone(),
            term: (*term).clone(),
            premise: premise.map_or_else(
                || {
                    rule.conclusion
                        .text(&rule.names, self.tables.basis.rules)
                        .into()
                },
                |premise| premise.text.clone(),
            ),
            role: premise.and_then(|premise| premise.role.clone()),
            failure: if self.tables.is_refused.get() {
                Failure::TooLarge
            } else {
                failure
            },
            culprits: blamed
                .filter_map(|(_, used)| {
                    self.nodes
                        .get(used.node.index())
                        .map(|_| self.culprit(used.node))
                })
                .collect(),
        })
    }

    /// The values of some formulas, if all have one.
    fn values(&self, formulas: &[Formula], names: &[Id]) -> Option<Vec<Value>> {
        formulas
            .iter()
            .map(|formula| Some(self.tables.value(self.tables.typed(formula, names)?)))
            .collect()
    }

    /// The error for the innermost call in a formula that is undefined.
    #[cold]
    fn undefined(
        &self,
        attempt: &Attempt,
        premise: Option<&Premise>,
        formula: &Formula,
    ) -> Box<TypeError> {
        if let Some(inner) = formula
            .parts()
            .iter()
            .find(|part| self.tables.typed(part, &attempt.names).is_none())
        {
            return self.undefined(attempt, premise, inner);
        }
        let name = match formula {
            Formula::Call(operator, _) => self.tables.basis.rules.definitions()[*operator]
                .name
                .as_str(),
            _ => "label",
        };
        let failure = Failure::Undefined(
            name.into(),
            self.values(formula.parts(), &attempt.names)
                .unwrap_or_default(),
        );
        self.failed(
            attempt,
            premise,
            failure,
            &formula.parts().iter().collect_vec(),
        )
    }

    #[cold]
    fn unsatisfied(&self, attempt: &Attempt, premise: &Premise) -> Box<TypeError> {
        let (predicate, args) = match &premise.check {
            Check::Holds {
                predicate, args, ..
            } => (*predicate, args),
            Check::Defines { value, .. } => {
                return match self.tables.typed(value, &attempt.names) {
                    Some(found) => self.failed(
                        attempt,
                        Some(premise),
                        Failure::Shape(self.tables.value(found)),
                        &[value],
                    ),
                    None => self.undefined(attempt, Some(premise), value),
                };
            }
            Check::Types(_) => return self.failed(attempt, Some(premise), Failure::Unbound, &[]),
        };
        let Some(values) = self.values(args, &attempt.names) else {
            return self.undefined(
                attempt,
                Some(premise),
                &Formula::Call(predicate, args.clone()),
            );
        };
        let failure = match &values[..] {
            [Value::Type(s), Value::Type(t)]
                if predicate == self.interpreter.calculus.named.subtype =>
            {
                Failure::Subtype(s.clone(), t.clone())
            }
            _ => Failure::False(
                self.tables.basis.rules.definitions()[predicate]
                    .name
                    .clone(),
                values,
            ),
        };
        self.failed(attempt, Some(premise), failure, &args.iter().collect_vec())
    }
}

impl Interpreter<'_> {
    /// A term as a tree. An abbreviation is expanded there, which takes the types that it leaves out.
    pub fn tree_of(self, term: &Term) -> serde_json::Value {
        let written = self
            .calculus
            .needs_types_for_a_tree(term)
            .then(|| self.with_types_written(term));
        self.notation().tree_of(written.as_ref().unwrap_or(term))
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
        let mut session = self.session();
        session.inferred = Some(vec![]);
        let _ = session.judge(term);
        let inferred = session.inferred.into_iter().flatten().rev();
        let mut found = inferred
            .map(|(address, part, ty)| ((address, part), ty))
            .into_group_map();
        let label = if self.is_gradual() {
            Grad::unknown(self.lattice())
        } else {
            Grad::Known(self.lattice().top())
        };
        let any = self
            .vocabulary()
            .of_static_types()
            .types(&[label], 0)
            .swap_remove(0);
        write(term, &mut |term, part| {
            let ty = found
                .get_mut(&(term.args().as_ptr().addr(), part))
                .and_then(Vec::pop);
            ty.map_or_else(|| any.clone(), |ty| self.tables.ty(ty))
        })
    }
}

/// A derivation of `Γ ⊢ term : ty`.
#[derive(Clone, Copy)]
pub struct Derivation<'s> {
    pub(super) session: &'s Session<'s>,
    pub(super) node: NodeId,
}

/// A premise that is a predicate, with its arguments.
pub struct Condition<'s> {
    /// The predicate's name.
    pub predicate: &'s str,
    /// Whether that is the relation which has evidence.
    pub is_subtype: bool,
    /// Its arguments.
    pub args: Vec<Value>,
}

impl<'s> Derivation<'s> {
    fn own(self) -> &'s Node {
        self.session.node(self.node)
    }

    fn form_rule(self) -> Option<&'s Rule> {
        self.term()
            .variable()
            .is_none()
            .then(|| self.session.rule(self.node))
    }

    /// The name of its last rule.
    pub fn rule(self) -> &'s str {
        self.form_rule().map_or(VARIABLE_RULE, |rule| &rule.name)
    }

    /// The term.
    pub fn term(self) -> &'s Term {
        &self.own().term
    }

    /// The term's type.
    pub fn ty(self) -> Type {
        self.session.tables.ty(self.own().ty)
    }

    /// The pc that it is under, if the language has one.
    pub fn pc(self) -> Option<Grad> {
        self.session
            .interpreter
            .calculus
            .pc
            .as_ref()
            .map(|_| self.session.tables.label(self.own().names[0]))
    }

    /// The derivations of the subterms, left to right.
    pub fn premises(self) -> impl DoubleEndedIterator<Item = Derivation<'s>> + ExactSizeIterator {
        self.own().uses.iter().map(move |used| Derivation {
            node: used.node,
            ..self
        })
    }

    /// The variables that it binds in the subterm at a position, with their types.
    pub fn bindings(self, position: usize) -> Vec<(&'s Name, Type)> {
        let Some(rule) = self.form_rule() else {
            return vec![];
        };
        let (subterm, tables) = (&rule.subterms[position], self.session.tables);
        let types = subterm.binders.iter().filter_map(|(_, ty)| {
            tables.evaluate(Level::Typing, ty, &|name| self.own().names[name])
        });
        rule.bound_in(self.term(), subterm.part)
            .into_iter()
            .zip(types.map(|ty| tables.ty(ty)))
            .collect()
    }

    /// The premises that are predicates, but for one that only gives an optional type.
    pub fn conditions(self) -> Vec<Condition<'s>> {
        let Some(rule) = self.form_rule() else {
            return vec![];
        };
        let omitted = self
            .term()
            .args()
            .iter()
            .zip(&rule.annotations)
            .filter(|(arg, _)| **arg == Arg::Omitted);
        let omitted = omitted
            .filter_map(|(_, name)| *name)
            .map(Formula::Name)
            .collect_vec();
        let condition = |premise: &Premise| match &premise.check {
            Check::Holds {
                predicate, args, ..
            } if args.last().is_none_or(|last| !omitted.contains(last)) => Some(Condition {
                predicate: &self.session.tables.basis.rules.definitions()[*predicate].name,
                is_subtype: *predicate == self.session.interpreter.calculus.named.subtype,
                args: self.session.values(args, &self.own().names)?,
            }),
            _ => None,
        };
        rule.premises.iter().filter_map(condition).collect()
    }

    /// Every derivation within it, each after its premises.
    pub fn in_postorder(self) -> Vec<Derivation<'s>> {
        let (mut pending, mut all) = (vec![self], vec![]);
        while let Some(next) = pending.pop() {
            all.push(next);
            pending.extend(next.premises());
        }
        all.reverse();
        all
    }
}
