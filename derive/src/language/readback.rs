//! From the evaluator's nodes, scopes and frames back to an intrinsic term, as if by substitution.

use super::{
    Derivation, NodeId, Session, Value,
    trace::Frame,
    typing::Kind,
    values::{Cast, Simple},
};
use agt_spec::{Arg, Scope, deep, language::PartKind, notation::Intrinsic};

/// What stands in the hole of the evaluation context.
#[derive(Clone, Copy)]
pub(super) enum Focus<'f> {
    Value(&'f Value),
    Code(NodeId, &'f Scope<Value>),
}

pub(super) struct Reader<'s> {
    session: &'s Session<'s>,
    /// How many more forms are read before the rest is left out.
    room: usize,
}

/// The scope of a node that is being read.
#[derive(Clone, Copy)]
struct Within<'w> {
    scope: &'w Scope<Value>,
    /// The variables that have been bound since, and so have no value.
    unbound: usize,
}

impl<'w> Within<'w> {
    fn get(self, distance: usize) -> Option<&'w Value> {
        self.scope.get(distance.checked_sub(self.unbound)?)
    }
}

impl Derivation<'_> {
    /// The term with its evidence, up to so many forms.
    pub fn intrinsic(self, room: usize) -> Intrinsic {
        Reader::new(self.session, room).code(
            self.node,
            Within {
                scope: &self.session.scope,
                unbound: 0,
            },
        )
    }
}

impl<'s> Reader<'s> {
    pub fn new(session: &'s Session<'s>, room: usize) -> Reader<'s> {
        Reader { session, room }
    }

    /// A focus within all its frames.
    pub fn whole(&mut self, frames: &[Frame], focus: Focus) -> Intrinsic {
        let Some((innermost, outer)) = frames.split_last() else {
            return self.focus(focus);
        };
        let inner = self.around(innermost, focus);
        outer
            .iter()
            .rev()
            .fold(inner, |inner, frame| self.plug(frame, inner))
    }

    /// A focus within one frame. A value there has taken the evidence of an operand or a `prot` already.
    pub fn around(&mut self, frame: &Frame, focus: Focus) -> Intrinsic {
        let inner = match (frame, focus) {
            (Frame::Operand { .. } | Frame::Prot(_), Focus::Value(value)) => self.operand(value),
            _ => self.focus(focus),
        };
        self.plug(frame, inner)
    }

    fn focus(&mut self, focus: Focus) -> Intrinsic {
        match focus {
            Focus::Value(value) => self.value(value),
            Focus::Code(node, scope) => self.code(node, Within { scope, unbound: 0 }),
        }
    }

    fn plug(&mut self, frame: &Frame, inner: Intrinsic) -> Intrinsic {
        let tables = self.session.tables;
        match frame {
            Frame::Operand {
                node,
                scope,
                done,
                position,
            } => self.form(*node, scope, done, Some((*position, inner))),
            Frame::Cast(cast) => self.under(Some(*cast), inner),
            Frame::Prot(Cast { by: Some(by), .. }) => Intrinsic::Prot(
                (
                    tables.label(by.evidence.left),
                    tables.label(by.evidence.right),
                )
                    .into(),
                inner.into(),
            ),
            Frame::Prot(label) => Intrinsic::Stamp(inner.into(), tables.label(label.from)),
            Frame::Awaited(form) => Intrinsic::Awaited(form.clone(), inner.into()),
        }
    }

    fn under(&self, cast: Option<Cast>, term: Intrinsic) -> Intrinsic {
        let tables = self.session.tables;
        match cast.and_then(|cast| cast.by) {
            Some(by) => Intrinsic::Cast(
                (tables.ty(by.evidence.left), tables.ty(by.evidence.right)).into(),
                term.into(),
            ),
            None => term,
        }
    }

    /// `ε u :: S`, or a bare `u`.
    fn value(&mut self, value: &Value) -> Intrinsic {
        match self.operand(value) {
            cast @ Intrinsic::Cast(..) => {
                Intrinsic::Ascribed(cast.into(), self.session.tables.ty(value.cast.to))
            }
            bare => bare,
        }
    }

    /// `ε u`. The label on `u` is its own, which `prot` may have raised.
    pub fn operand(&mut self, value: &Value) -> Intrinsic {
        let (session, tables) = (self.session, self.session.tables);
        let label = tables
            .outer(value.cast.from)
            .map(|label| tables.label(label));
        let simple = match &value.simple {
            Simple::Cell(number) => Intrinsic::Cell(*number, label),
            Simple::Computed(_) => Intrinsic::Elided,
            Simple::Made(node, held) => {
                let rule = session.rule(*node);
                let operand = |position: usize| {
                    session
                        .held(*node, held, position)
                        .filter(|_| rule.subterms[position].is_operand)
                        .cloned()
                };
                let done: Vec<_> = (0..rule.subterms.len()).map(operand).collect();
                let within = Within {
                    scope: session.scope_of(*node, held),
                    unbound: 0,
                };
                let mut args = self.args(*node, within, &done, None);
                let outer = rule
                    .conclusion
                    .constructor()
                    .and_then(|own| rule.conclusion.parts().get(own.outer()?)?.name());
                if let Some((label, part)) = label.zip(
                    rule.annotations
                        .iter()
                        .position(|name| name.is_some() && *name == outer),
                ) {
                    args[part] = Arg::Label(label);
                }
                Intrinsic::Form(rule.form, args.into())
            }
        };
        self.under(Some(value.cast), simple)
    }

    /// A form with the values of the operands that are done, and perhaps a term in place of another.
    pub fn form(
        &mut self,
        node: NodeId,
        scope: &Scope<Value>,
        done: &[Option<Value>],
        hole: Option<(usize, Intrinsic)>,
    ) -> Intrinsic {
        Intrinsic::Form(
            self.session.form(node),
            self.args(node, Within { scope, unbound: 0 }, done, hole)
                .into(),
        )
    }

    fn code(&mut self, node: NodeId, within: Within) -> Intrinsic {
        let own = self.session.node(node);
        let as_written = || {
            Intrinsic::Form(
                own.term.form(),
                own.term
                    .variable()
                    .map(|name| Arg::Name(name.clone()))
                    .into_iter()
                    .collect::<Vec<_>>()
                    .into(),
            )
        };
        match &own.kind {
            Kind::Variable(distance) => within
                .get(*distance)
                .map_or_else(as_written, |value| self.value(value)),
            Kind::Abbreviation(expansion) => self.code(*expansion, within),
            Kind::Deferred {
                position,
                distances,
            } => {
                let subterm = within
                    .get(distances[0])
                    .and_then(|owner| self.session.deferred(node, owner, *position).ok());
                subterm.map_or_else(as_written, |subterm| {
                    self.subterm(
                        subterm.node,
                        *position,
                        Within {
                            scope: subterm.scope,
                            unbound: 0,
                        },
                    )
                })
            }
            Kind::Form(_) => {
                Intrinsic::Form(own.term.form(), self.args(node, within, &[], None).into())
            }
        }
    }

    fn subterm(&mut self, node: NodeId, position: usize, within: Within) -> Intrinsic {
        let unbound = within.unbound + self.session.rule(node).subterms[position].binders.len();
        let used = self.session.node(node).uses[position];
        let term = self.code(used.node, Within { unbound, ..within });
        self.under(used.cast, term)
    }

    fn args(
        &mut self,
        node: NodeId,
        within: Within,
        done: &[Option<Value>],
        mut hole: Option<(usize, Intrinsic)>,
    ) -> Vec<Arg<Intrinsic>> {
        let (own, rule, tables) = (
            self.session.node(node),
            self.session.rule(node),
            self.session.tables,
        );
        self.room = self.room.saturating_sub(usize::from(!own.uses.is_empty()));
        let mut args = vec![];
        for (part, (declared, arg)) in rule.form.parts().iter().zip(own.term.args()).enumerate() {
            let named = rule.annotations[part].map(|name| own.names[name]);
            args.push(
                match (
                    rule.subterms
                        .iter()
                        .position(|subterm| subterm.part == part),
                    named,
                    arg,
                ) {
                    (Some(position), ..) => Arg::Term(
                        match (hole.take_if(|(at, _)| *at == position), done.get(position)) {
                            (Some((_, plugged)), _) => plugged,
                            _ if self.room == 0 => Intrinsic::Elided,
                            (None, Some(Some(value))) => deep(|| self.operand(value)),
                            (None, _) => deep(|| self.subterm(node, position, within)),
                        },
                    ),
                    (_, Some(ty), _) if declared.kind == PartKind::Type => Arg::Type(tables.ty(ty)),
                    (_, Some(label), _) => Arg::Label(tables.label(label)),
                    (.., Arg::Integer(integer)) => Arg::Integer(*integer),
                    (.., Arg::Name(name)) if declared.kind == PartKind::Variable => {
                        Arg::Name(name.clone())
                    }
                    _ => Arg::Integer(computed(&own.kind, part, within)),
                },
            );
        }
        args
    }
}

/// The integer that a step has computed for a part.
fn computed(kind: &Kind, part: usize, within: Within) -> i64 {
    let Kind::Form(computed) = kind else { return 0 };
    let distance = computed.iter().find(|(own, _)| usize::from(*own) == part);
    distance
        .and_then(|(_, distance)| within.get(*distance as usize))
        .map_or(0, Value::as_integer)
}
