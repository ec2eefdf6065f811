//! Types a term and compiles it, in one pass: variables become distances, and casts become numbers.

use super::{
    Id, Interpreter,
    instances::{Instances, Typing, Wants},
    layout::Layout,
    pending::Pending,
    proofs::{Proof, Proofs},
    used::{Used, note},
};
use crate::{
    Halt, Operators, Refusal,
    evidence::{Cast, Mark},
    operators::LOOKS,
    redex::{Door, Insertion},
    rules::{Rule, When},
};
use agt_spec::{Arg, Context, Name, Span, Term, deep, limits};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::sync::Arc;

/// A term that has been compiled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(pub(super) u32);

/// The terms of one session.
#[derive(Default)]
pub(super) struct Code {
    /// Whether terms are only typed, so that their forms need no children.
    pub is_only_typed: bool,
    pub nodes: Vec<Node>,
    pub children: Vec<Child>,
    /// Why each term that has a type but no elaboration has none.
    pub faults: Vec<Halt>,
    /// Each new term, by its plan's number, its own, and by the place of its redex.
    pub built: FxHashMap<(u64, Span), NodeId>,
    /// For a meddler, the name of each variable, and of each one that is bound in a subterm.
    pub names: FxHashMap<(NodeId, Option<usize>), Name>,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub kind: Kind,
    pub ty: Id,
    pub span: Span,
}

#[derive(Clone, Copy)]
#[repr(u8)]
pub(super) enum Kind {
    /// The variable that is so many bindings away.
    Variable(u32),
    /// A value that has nothing in it, or one of a form's integers.
    Literal { form: u32, instance: u32, word: i64 },
    /// A form, whose children begin at `first` and follow its layout.
    Form {
        form: u32,
        instance: u32,
        first: u32,
        /// How many of them it holds.
        held: u8,
        fuel: u8,
        is_value: bool,
    },
    /// A term whose value gets a cast or a label.
    Pending(Pending, NodeId),
    /// A term under the pc composed with some evidence.
    CastPc(Proof, NodeId),
    /// In a new term, the subterm that is so many bindings away. Its variables get the children.
    Inserted {
        distance: u32,
        first: u32,
        count: u32,
    },
    /// The fault of a number.
    Stuck(u32),
}

/// A subterm, with the evidence that its form gives it.
#[derive(Clone, Copy)]
pub(super) struct Child {
    pub node: NodeId,
    pub cast: Proof,
    pub origin: Span,
    /// Whether that evidence is `I(S)`.
    pub is_idle: bool,
    /// Whether it is part of a new term.
    pub is_new: bool,
}

impl Child {
    /// One that gets no evidence.
    fn plain(node: NodeId, origin: Span) -> Child {
        Child {
            node,
            cast: Proof::NONE,
            origin,
            is_idle: true,
            is_new: false,
        }
    }
}

/// What is known of a name.
#[derive(Clone)]
pub(super) struct Known {
    pub ty: Id,
    /// Its casts, if it stands for a subterm in a new term.
    pub insertion: Option<Arc<Insertion<Id>>>,
}

/// What fills a blank of a new term, or of an abbreviation.
#[derive(Clone)]
pub(super) enum Filling {
    /// A type or a label, and the run-time label of a value that is written with it.
    Item(Id, Proof),
    Node(NodeId),
    Name(Name),
    /// The least label, in an order that has none.
    Missing,
}

/// The blanks of a term, and its place if that is not where it was written.
#[derive(Clone, Copy, Default)]
pub(super) struct Blanks<'b> {
    pub fillings: &'b [Filling],
    pub span: Option<Span>,
}

/// The machine with all that it reads and writes, but for its plans.
pub(super) struct Work<'w> {
    pub machine: Interpreter<'w>,
    pub layouts: &'w [Layout],
    pub instances: &'w mut Instances,
    pub proofs: &'w mut Proofs,
    pub used: &'w mut Used,
    pub code: &'w mut Code,
}

struct Compiler<'c, 'w> {
    work: &'c mut Work<'w>,
    context: &'c mut Context<Known>,
    /// Compound types that have been looked through.
    looks: usize,
    /// Whether it is a new term. That is compiled only when first met, so its uses are not noted.
    is_new: bool,
    /// Why some part has no elaboration.
    fault: Option<Halt>,
}

impl Code {
    #[inline]
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    #[inline]
    pub fn child(&self, number: u32) -> &Child {
        &self.children[number as usize]
    }

    #[inline]
    pub fn add(&mut self, kind: Kind, ty: Id, span: Span) -> NodeId {
        self.nodes.push(Node { kind, ty, span });
        NodeId(self.nodes.len() as u32 - 1)
    }
}

impl Work<'_> {
    /// Compiles a term under some variables and a pc, unless it gets no type.
    pub fn compile(
        &mut self,
        context: &mut Context<Known>,
        term: &Term,
        pc: Id,
        blanks: &Blanks,
    ) -> Result<NodeId, Refusal> {
        let variables = context.depth();
        let mut compiler = Compiler {
            work: self,
            context,
            looks: 0,
            is_new: blanks.span.is_some(),
            fault: None,
        };
        let (node, fault) = (compiler.term(term, pc, blanks), compiler.fault);
        context.truncate(variables);
        let (node, Some(fault)) = (node?, fault) else {
            return node;
        };
        let Node { ty, span, .. } = *self.code.node(node);
        self.code.faults.push(fault);
        Ok(self
            .code
            .add(Kind::Stuck(self.code.faults.len() as u32 - 1), ty, span))
    }
}

impl Blanks<'_> {
    fn name<'n>(&'n self, arg: &'n Arg) -> Option<&'n Name> {
        match (arg, self.filling(arg)) {
            (Arg::Name(name), _) | (_, Some(Filling::Name(name))) => Some(name),
            _ => None,
        }
    }

    #[inline]
    fn filling(&self, arg: &Arg) -> Option<&Filling> {
        match arg {
            Arg::Blank(blank) => self.fillings.get(*blank),
            _ => None,
        }
    }

    /// The run-time label that an argument has, if any.
    fn label(&self, arg: &Arg) -> Proof {
        match self.filling(arg) {
            Some(Filling::Item(_, label)) => *label,
            _ => Proof::NONE,
        }
    }
}

type Subterms = [NodeId; limits::FORM_PARTS];

impl Compiler<'_, '_> {
    #[inline]
    fn term(&mut self, term: &Term, pc: Id, blanks: &Blanks) -> Result<NodeId, Refusal> {
        let span = blanks.span.unwrap_or(term.span);
        match self.work.machine.rules.rules.get(term.form().index()) {
            None => self.variable(blanks.name(&term.args()[0]), pc, span),
            Some(rule) if rule.subterms.is_empty() => self.form(rule, term, pc, blanks, span),
            Some(rule) => deep(|| self.form(rule, term, pc, blanks, span)),
        }
    }

    fn variable(&mut self, name: Option<&Name>, pc: Id, span: Span) -> Result<NodeId, Refusal> {
        let name = name.ok_or(Refusal::IllTyped)?;
        let (distance, Known { ty, insertion }) =
            self.context.get(name).ok_or(Refusal::IllTyped)?;
        let (distance, ty) = (distance as u32, *ty);
        if let Some(insertion) = insertion.clone() {
            return self.inserted(distance, &insertion, pc, span);
        }
        let node = self.work.code.add(Kind::Variable(distance), ty, span);
        if self.work.machine.meddler.is_some() {
            self.work.code.names.insert((node, None), name.clone());
        }
        if !self.is_new {
            note(&mut self.work.used.types, self.work.machine.tables.head(ty));
        }
        Ok(node)
    }

    /// A subterm in a new term. Its variables and the pc enter it, and its result leaves.
    fn inserted(
        &mut self,
        distance: u32,
        insertion: &Insertion<Id>,
        pc: Id,
        span: Span,
    ) -> Result<NodeId, Refusal> {
        let mut arguments = vec![];
        for (name, door) in &insertion.variables {
            let variable = self.variable(Some(name), pc, span)?;
            let casts = self.entering(self.work.code.node(variable).ty, door, span);
            let node = casts
                .into_iter()
                .fold(variable, |node, cast| self.under(Some(cast), node));
            arguments.push(Child::plain(node, span));
        }
        let (first, count) = (self.work.code.children.len() as u32, arguments.len() as u32);
        self.work.code.children.extend(arguments);
        let mut node = self.work.code.add(
            Kind::Inserted {
                distance,
                first,
                count,
            },
            insertion.ty,
            span,
        );
        let casts = insertion
            .pc
            .as_ref()
            .map(|door| self.entering(pc, door, span));
        for by in casts.into_iter().flatten().rev().filter_map(|cast| cast.by) {
            let cast = self.work.proofs.number(Some(by));
            node = self
                .work
                .code
                .add(Kind::CastPc(cast, node), insertion.ty, span);
        }
        Ok(self.under(insertion.way_out, node))
    }

    fn entering(&mut self, given: Id, door: &Door<Id>, span: Span) -> Vec<Cast<Id>> {
        let casts = self.work.machine.casts(span).entering(given, door);
        casts
            .map_err(|fault| self.fault.get_or_insert(fault))
            .unwrap_or_default()
    }

    /// A term under a cast, if there is one and it has evidence.
    fn under(&mut self, cast: Option<Cast<Id>>, node: NodeId) -> NodeId {
        let Some(Cast {
            by: by @ Some(_),
            to,
            ..
        }) = cast
        else {
            return node;
        };
        let (cast, span) = (
            Pending::cast(self.work.proofs.number(by)),
            self.work.code.node(node).span,
        );
        self.work.code.add(Kind::Pending(cast, node), to, span)
    }

    fn form(
        &mut self,
        rule: &Rule,
        term: &Term,
        pc: Id,
        blanks: &Blanks,
        span: Span,
    ) -> Result<NodeId, Refusal> {
        let mut subterms: Subterms = [NodeId(0); limits::FORM_PARTS];
        let Typing {
            instance: number,
            ty,
            head,
        } = self.instance(rule, term, pc, blanks, &mut subterms)?;
        let form = rule.form.index();
        let layout = &self.work.layouts[form];
        if !self.is_new {
            note(&mut self.work.used.forms, form);
            note(&mut self.work.used.types, head.into());
        }
        if let Some(abbreviation) = &rule.abbreviation {
            let fillings = self.parts_of(rule, term, number, &subterms, blanks);
            let node = self.term(
                abbreviation,
                pc,
                &Blanks {
                    fillings: &fillings,
                    span: Some(span),
                },
            )?;
            return Ok(self.expansion(node, ty, span));
        }
        let form = form as u32;
        let kind = match term.args().first() {
            Some(&Arg::Integer(word)) if layout.is_integer => Kind::Literal {
                form,
                instance: number,
                word,
            },
            _ if self.work.code.is_only_typed || (layout.is_value && layout.parts.is_empty()) => {
                Kind::Literal {
                    form,
                    instance: number,
                    word: 0,
                }
            }
            _ => Kind::Form {
                form,
                instance: number,
                held: layout.held as u8,
                fuel: layout.fuel as u8,
                is_value: layout.is_value,
                first: self.children(rule, term, number, &subterms, span)?,
            },
        };
        let node = self.work.code.add(kind, ty, span);
        let outer = rule
            .outer_part
            .filter(|_| layout.is_value && blanks.span.is_some());
        Ok(
            match outer.map_or(Proof::NONE, |part| blanks.label(&term.args()[part])) {
                Proof::NONE => node,
                label => self.work.code.add(
                    Kind::Pending(Pending::mark(Mark::Set, label), node),
                    ty,
                    span,
                ),
            },
        )
    }

    /// Feeds a rule what it wants of a term, and compiles each subterm on the way.
    #[inline]
    fn instance(
        &mut self,
        rule: &Rule,
        term: &Term,
        pc: Id,
        blanks: &Blanks,
        subterms: &mut Subterms,
    ) -> Result<Typing, Refusal> {
        let (machine, mut state, mut input) = (self.work.machine, rule.form.index() as u32, pc);
        loop {
            let (instances, allowed) = (&mut *self.work.instances, LOOKS - self.looks);
            let arrival = match instances.known(state, input) {
                Some(arrival) => arrival,
                None => {
                    instances.after(machine, self.work.proofs, rule, (state, input), allowed)?
                }
            };
            if arrival.looks as usize > allowed {
                return Err(Refusal::TooLarge);
            }
            (state, self.looks) = (arrival.state, self.looks + arrival.looks as usize);
            input = match arrival.wants {
                Wants::Pc => pc,
                Wants::Annotation(part) => {
                    let part = usize::from(part);
                    match (&term.args()[part], blanks.filling(&term.args()[part])) {
                        (Arg::Label(label), _) => machine.tables.of_label(*label),
                        (Arg::Type(ty), _) => machine.tables.of_type(ty),
                        (_, Some(Filling::Item(item, _))) => *item,
                        (_, Some(_)) => return Err(Refusal::IllTyped),
                        (_, None) => Id::NONE,
                    }
                }
                Wants::Subterm { position, pc, .. } => {
                    let position = usize::from(position);
                    let (subterm, variables) = (&rule.subterms[position], self.context.depth());
                    let name = |binder: usize| {
                        blanks
                            .name(&term.args()[subterm.binders[binder].part])
                            .cloned()
                            .unwrap_or_default()
                    };
                    for binder in 0..subterm.binders.len() {
                        let ty = self.work.instances.binders(state)[binder];
                        self.context.push(
                            name(binder),
                            Known {
                                ty,
                                insertion: None,
                            },
                        );
                    }
                    let node = match (
                        &term.args()[subterm.part],
                        blanks.filling(&term.args()[subterm.part]),
                    ) {
                        (Arg::Term(child), _) => self.term(child, pc, blanks)?,
                        (_, Some(Filling::Node(node))) => *node,
                        _ => return Err(Refusal::IllTyped),
                    };
                    if !subterm.binders.is_empty() {
                        self.context.truncate(variables);
                        let named =
                            (0..subterm.binders.len()).filter(|_| machine.meddler.is_some());
                        self.work
                            .code
                            .names
                            .extend(named.map(|binder| ((node, Some(binder)), name(binder))));
                    }
                    subterms[position] = node;
                    self.work.code.node(node).ty
                }
                Wants::Done(instance) => return Ok(instance),
                Wants::Failed => return Err(Refusal::IllTyped),
            };
        }
    }

    /// Adds the children of a form, and says where they begin.
    #[inline]
    fn children(
        &mut self,
        rule: &Rule,
        term: &Term,
        instance: u32,
        subterms: &Subterms,
        span: Span,
    ) -> Result<u32, Refusal> {
        let (code, uses) = (
            &mut *self.work.code,
            &self.work.instances.all[instance as usize].uses,
        );
        let first = code.children.len() as u32;
        for &(part, position) in &self.work.layouts[rule.form.index()].parts {
            let Some(position) = position else {
                let kind = match &term.args()[part] {
                    Arg::Name(name) => {
                        Kind::Variable(self.context.get(name).ok_or(Refusal::IllTyped)?.0 as u32)
                    }
                    _ => Kind::Literal {
                        form: u32::MAX,
                        instance,
                        word: term.integer(part),
                    },
                };
                let node = code.add(kind, Id::NONE, span);
                code.children.push(Child::plain(node, span));
                continue;
            };
            let (mut node, used) = (subterms[position], &uses[position]);
            let Node { ty, span: own, .. } = *code.node(node);
            if let Some(fault) = &used.stuck {
                self.fault.get_or_insert_with(|| fault.at(own));
            }
            if used.pc != Proof::NONE {
                node = code.add(Kind::CastPc(used.pc, node), ty, span);
            }
            let origin = rule.origin(&rule.subterms[position], span, own);
            code.children.push(Child {
                node,
                cast: used.cast,
                origin,
                is_idle: used.is_idle,
                is_new: self.is_new,
            });
        }
        Ok(first)
    }

    /// What fills the blanks of what a term abbreviates: each of its parts, and then `bot`.
    fn parts_of(
        &self,
        rule: &Rule,
        term: &Term,
        instance: u32,
        subterms: &Subterms,
        blanks: &Blanks,
    ) -> SmallVec<[Filling; 6]> {
        let (tables, metas) = (
            self.work.machine.tables,
            &self.work.instances.all[instance as usize].metas,
        );
        let mut fillings = SmallVec::new();
        for (arg, meta) in term.args().iter().zip(&rule.annotations) {
            fillings.push(match (meta, blanks.name(arg)) {
                (Some(meta), _) => Filling::Item(metas[meta.slot], blanks.label(arg)),
                (_, Some(name)) => Filling::Name(name.clone()),
                _ => Filling::Missing,
            });
        }
        for (subterm, &node) in rule.subterms.iter().zip(subterms) {
            fillings[subterm.part] = Filling::Node(node);
        }
        let least = tables.basis.lattice.least();
        fillings.push(least.map_or(Filling::Missing, |_| {
            Filling::Item(tables.bottom(), Proof::NONE)
        }));
        fillings
    }

    /// What an abbreviation stands for, at the abbreviation's own type.
    fn expansion(&mut self, node: NodeId, ty: Id, span: Span) -> NodeId {
        let cast = self.work.machine.casts(span).interior_when(
            When::TypesDiffer,
            self.work.code.node(node).ty,
            ty,
        );
        let cast = cast
            .map_err(|fault| self.fault.get_or_insert(fault))
            .unwrap_or_default();
        let node = self.under(cast, node);
        self.work.code.nodes[node.0 as usize].ty = ty;
        node
    }
}
