//! Terms as straight lines of code, in which each form comes after its operands.
//!
//! A subterm is listed when it is first entered. Its operands need no frame, and only a step that
//! goes on in another subterm leaves one to return to.

use super::{
    NodeId, Value,
    compile::{Code, Kind},
    pending::Pending,
    proofs::Proof,
};
use agt_spec::Span;

/// Operands within each other that are listed together. Deeper ones are listed when they are
/// reached, since abbreviations can share a subterm exponentially often.
const NESTED: usize = 6;

/// One operation on the machine's stack of values.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(super) enum Line {
    /// Pushes the variable that is so many bindings away, under a cast.
    Variable {
        distance: u32,
        cast: Proof,
        origin: Span,
    },
    /// Pushes a value that has no scope.
    Literal(Value),
    /// Pops what a value holds, and pushes the value.
    Make { value: Value, held: u8, fuel: u8 },
    /// Takes a step with what a form holds.
    Step(Stepping),
    /// Casts the top value, or puts a label on it.
    Apply(Pending, Span),
    /// Has that wait for the value of the rest of the lines.
    Wait(Pending, Span),
    /// Composes the pc with some evidence, for the rest of the lines.
    CastPc(Proof, Span),
    /// Pops values for the variables of the subterm that is so many bindings away, and goes on there.
    Inserted { distance: u32, count: u32 },
    /// Pushes the value of a term that has lines of its own.
    Call(NodeId),
    /// Ends the run with the fault of a number.
    Stuck(u32),
    /// Lets a meddler replace the top value.
    Meddle(Hook, NodeId),
    /// Gives the top value to the top frame.
    Return,
}

/// Where a meddler is asked.
#[derive(Clone, Copy)]
pub(super) enum Hook {
    Variable,
    Made,
    Operand(u8),
    Stepped,
}

/// A form that is no value.
#[derive(Clone, Copy)]
pub(super) struct Stepping {
    pub node: NodeId,
    pub instance: u32,
    /// Where its children begin.
    pub first: u32,
    pub span: Span,
    pub held: u8,
    pub fuel: u8,
    /// Whether the next line is [`Line::Return`], so that nothing need come back to it.
    pub is_last: bool,
}

/// The lines of one session.
#[derive(Default)]
pub(super) struct Listing {
    pub lines: Vec<Line>,
    /// The first line of each term that has been entered, and of each child with its cast.
    of_nodes: Vec<Option<u32>>,
    of_children: Vec<Option<u32>>,
    /// Whether there is a meddler.
    pub has_hooks: bool,
}

impl Listing {
    /// Forgets every line.
    pub fn clear(&mut self) {
        self.lines.clear();
        self.of_nodes.clear();
        self.of_children.clear();
    }

    /// The first line of a term.
    #[inline(always)]
    pub fn of_node(&mut self, code: &Code, node: NodeId) -> u32 {
        match self.of_nodes.get(node.0 as usize) {
            Some(&Some(first)) => first,
            _ => self.list_node(code, node),
        }
    }

    /// The first line of a child, whose value gets its cast.
    #[inline(always)]
    pub fn of_child(&mut self, code: &Code, child: u32) -> u32 {
        match self.of_children.get(child as usize) {
            Some(&Some(first)) => first,
            _ => self.list_child(code, child),
        }
    }

    #[inline(never)]
    fn list_node(&mut self, code: &Code, node: NodeId) -> u32 {
        let first = self.lines.len() as u32;
        self.of_nodes.resize(code.nodes.len(), None);
        self.of_nodes[node.0 as usize] = Some(first);
        self.last(code, node);
        first
    }

    #[inline(never)]
    fn list_child(&mut self, code: &Code, number: u32) -> u32 {
        let (first, child) = (self.lines.len() as u32, code.child(number));
        self.of_children.resize(code.children.len(), None);
        self.of_children[number as usize] = Some(first);
        if let Kind::Variable(_) | Kind::Literal { .. } | Kind::Form { is_value: true, .. } =
            code.node(child.node).kind
        {
            self.child(code, number, 0);
            self.lines.push(Line::Return);
            return first;
        }
        if child.cast != Proof::NONE {
            let cast = Pending::cast(child.cast);
            self.lines.push(Line::Wait(cast, child.origin));
        }
        self.last(code, child.node);
        first
    }

    /// Lists a term after which nothing is left to do.
    fn last(&mut self, code: &Code, mut node: NodeId) {
        loop {
            let own = code.node(node);
            let (line, inner) = match own.kind {
                Kind::Pending(pending, inner) => (Line::Wait(pending, own.span), inner),
                Kind::CastPc(by, inner) => (Line::CastPc(by, own.span), inner),
                Kind::Inserted {
                    distance,
                    first,
                    count,
                } => {
                    (first..first + count).for_each(|child| self.child(code, child, 0));
                    return self.lines.push(Line::Inserted { distance, count });
                }
                _ => break,
            };
            self.lines.push(line);
            node = inner;
        }
        self.operand(code, node, 0);
        if let Some(Line::Step(stepping)) = self.lines.last_mut() {
            stepping.is_last = true;
        }
        self.lines.push(Line::Return);
    }

    /// Lists a child whose value stays on the stack, under its cast.
    #[inline]
    fn child(&mut self, code: &Code, number: u32, depth: usize) {
        let child = code.child(number);
        self.operand(code, child.node, depth);
        match self.lines.last_mut() {
            _ if child.cast == Proof::NONE => {}
            Some(Line::Variable { cast, origin, .. }) => {
                (*cast, *origin) = (child.cast, child.origin)
            }
            Some(Line::Literal(value)) => value.update(child.cast, child.origin),
            _ => {
                let cast = Pending::cast(child.cast);
                self.lines.push(Line::Apply(cast, child.origin))
            }
        }
    }

    /// Lists a term whose value stays on the stack.
    fn operand(&mut self, code: &Code, node: NodeId, depth: usize) {
        let span = code.node(node).span;
        let (line, hook) = match code.node(node).kind {
            Kind::Variable(distance) => {
                let (cast, origin) = (Proof::NONE, span);
                let line = Line::Variable {
                    distance,
                    cast,
                    origin,
                };
                (line, Some(Hook::Variable))
            }
            Kind::Literal {
                form,
                instance,
                word,
            } => {
                let value = Value::bare(form, instance, word);
                (Line::Literal(value), Some(Hook::Made))
            }
            Kind::Stuck(fault) => (Line::Stuck(fault), None),
            Kind::CastPc(..) | Kind::Inserted { .. } => (Line::Call(node), None),
            _ if depth == NESTED => (Line::Call(node), None),
            Kind::Pending(pending, inner) => {
                self.operand(code, inner, depth + 1);
                (Line::Apply(pending, span), None)
            }
            Kind::Form {
                form,
                instance,
                first,
                held,
                fuel,
                is_value,
            } => {
                for slot in 0..held {
                    self.child(code, first + u32::from(slot), depth + 1);
                    self.hook(Some(Hook::Operand(slot)), node);
                }
                let value = Value::bare(form, instance, first.into());
                let stepping = Stepping {
                    node,
                    instance,
                    first,
                    span,
                    held,
                    fuel,
                    is_last: false,
                };
                match is_value {
                    true => (Line::Make { value, held, fuel }, Some(Hook::Made)),
                    false => (Line::Step(stepping), Some(Hook::Stepped)),
                }
            }
        };
        self.lines.push(line);
        self.hook(hook, node);
    }

    #[inline]
    fn hook(&mut self, hook: Option<Hook>, node: NodeId) {
        if let Some(hook) = hook.filter(|_| self.has_hooks) {
            self.lines.push(Line::Meddle(hook, node));
        }
    }
}
