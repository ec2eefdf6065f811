//! New terms. Each is typed and elaborated by the language's own rules, with every name of the
//! step's left side at the type that it has outside its value.

use super::{
    Halt, Id, NodeId, Session, Value,
    steps::{Arguments, Redex},
    typing::{Kind, Known, Use},
    values::Simple,
};
use agt_spec::{
    Arg, Scope, Span, Value as Annotation,
    language::{Hole, Template},
};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// What decides the derivation of a new term: its template, its place, and its pc, types and labels.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Instance {
    template: usize,
    span: (u32, u32),
    ids: SmallVec<[Id; 6]>,
}

/// The new terms that have been typed.
pub(super) type Instances = FxHashMap<Instance, NodeId>;

impl Session<'_> {
    /// Evaluates a new term.
    pub(super) fn build(&mut self, redex: &Redex, template: &Template) -> Result<Value, Halt> {
        let (span, mut scope) = (self.node(redex.node).term.span, Scope::EMPTY);
        let mut ids: SmallVec<[Id; 6]> = smallvec::smallvec![self.node(redex.node).names[0]];
        for blank in &template.blanks {
            ids.push(self.typed(redex.node, blank)?);
        }
        for (_, hole) in &template.holes {
            let (value, ty) = self.hole(redex, hole)?;
            scope = scope.with(value);
            ids.push(ty);
        }
        let instance = Instance {
            template: std::ptr::from_ref(template).addr(),
            // What a mutant remembers by place must not depend on whether the program was ever text.
            span: if self.interpreter.meddler.is_some() {
                (0, 0)
            } else {
                (span.start, span.end)
            },
            ids,
        };
        let node = match self.instances.get(&instance) {
            Some(&node) => node,
            None => {
                let node = self.instantiate(redex.node, template, span, &instance.ids)?;
                self.instances.insert(instance, node);
                node
            }
        };
        // A literal needs no step of its own.
        if self.node(node).uses.is_empty() && self.form(node).is_value() {
            return self.eval(node, &scope);
        }
        self.spend(1)?;
        self.eval_use(redex.node, Use { node, cast: None }, &scope)
    }

    /// What a name of a new term is bound to, and its type.
    fn hole(&mut self, redex: &Redex, hole: &Hole) -> Result<(Value, Id), Halt> {
        match hole {
            Hole::Operand(place) => self
                .operand_at(redex, &place.owner, place.position)
                .map(|value| (value.clone(), value.cast.to)),
            Hole::Integer(arithmetic) => {
                let integer = arithmetic.value(&|place| self.integer_at(redex, place));
                let integer =
                    integer.map_err(|_| Halt::Overflow(self.node(redex.node).term.span))?;
                Ok((Value::bare(Simple::Computed(integer), Id::NONE), Id::NONE))
            }
            Hole::Deferred(place, _) => {
                let owner = self.owner_at(redex, place)?;
                let subterm = self.deferred(redex.node, &owner, place.position)?;
                let seen = self.rule(subterm.node).subterms[place.position].seen();
                let ty = match subterm.value {
                    Some(value) => self.way_out(value, subterm.node, seen)?.to,
                    None => self.typed(subterm.node, seen)?,
                };
                Ok((owner, ty))
            }
        }
    }

    /// Types a new term, given its pc, what fills its blanks, and the types of its holes.
    #[cold]
    fn instantiate(
        &mut self,
        site: NodeId,
        template: &Template,
        span: Span,
        ids: &[Id],
    ) -> Result<NodeId, Halt> {
        let (pc, (blanks, holes)) = (ids[0], ids[1..].split_at(template.blanks.len()));
        let term = template
            .term
            .fill(span, &mut |blank| match self.tables.value(blanks[blank]) {
                Annotation::Type(ty) => Arg::Type(ty),
                _ => Arg::Label(self.tables.label(blanks[blank])),
            });
        let outer = std::mem::take(&mut self.context);
        for ((name, hole), &ty) in template.holes.iter().zip(holes) {
            let deferred = if let Hole::Deferred(place, binders) = hole {
                Some((place.position, binders.clone()).into())
            } else {
                None
            };
            self.context.push(name.clone(), Known { ty, deferred });
        }
        self.compared = 0;
        let typed = self.derive(&term, pc);
        self.context = outer;
        typed.map_err(|error| match error.is_limit() {
            true => Halt::TooLarge,
            false => self.stuck(
                site,
                format!(
                    "its new term has a {}",
                    self.interpreter.explain_type_error(&error).message()
                ),
            ),
        })
    }

    /// Evaluates a name of a new term that stands for a subterm, as `t with x = x` would.
    pub(super) fn enter_hole(&mut self, node: NodeId, scope: &Scope<Value>) -> Result<Value, Halt> {
        let Kind::Deferred {
            position,
            distances,
        } = &self.node(node).kind
        else {
            return self.eval(node, scope);
        };
        let bound: Option<Vec<&Value>> = distances
            .iter()
            .map(|&distance| scope.get(distance))
            .collect();
        let bound = bound.ok_or_else(|| self.stuck(node, "a variable has no value".into()))?;
        let subterm = self.deferred(node, bound[0], *position)?;
        let mut arguments = Arguments::new();
        for (binder, &value) in bound[1..].iter().enumerate() {
            arguments.push(Some(self.passed(node, &subterm, binder, value.clone())?));
        }
        self.enter(node, &subterm, arguments, None, None)
    }
}
