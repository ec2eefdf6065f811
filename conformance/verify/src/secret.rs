//! The secret variable of an open program, and the values that it takes.

use super::FUEL;
use agt_generate::Generator;
use agt_language::{
    Halt,
    machine::{Checkpoint, NodeId, Session, Value},
};
use agt_spec::{Name, Outcome, Term, Type};
use std::sync::Arc;

pub(super) const SECRET: Name = Name::new_static("x");

/// The values of the inputs of one type, in a session where `x` has that type.
pub(super) struct Prepared<'a> {
    pub secret: Type,
    pub session: Session<'a>,
    /// The session before any term.
    pub start: Checkpoint,
    pub inputs: Arc<[Term]>,
    values: Vec<Option<Value>>,
}

impl<'a> Prepared<'a> {
    pub fn new(generator: Generator<'a>, secret: &Type, inputs: Arc<[Term]>) -> Prepared<'a> {
        let (mut session, tables) = (
            generator.interpreter.session(),
            generator.interpreter.tables,
        );
        // Only what a term itself uses is counted.
        let used = generator.interpreter.cache.borrow().used.clone();
        let value = |input: &Term| {
            session
                .judge(input)
                .ok()
                .and_then(|node| session.input(node, FUEL).ok())
        };
        let values = inputs.iter().map(value).collect();
        generator.interpreter.cache.borrow_mut().used = used;
        session.declare(SECRET, tables.of_type(secret));
        Prepared {
            secret: secret.clone(),
            start: session.checkpoint(),
            session,
            inputs,
            values,
        }
    }

    /// How a term ends on the input at a position, if that has a value.
    pub fn run(&mut self, node: NodeId, input: usize) -> Option<Result<Outcome, Halt>> {
        self.session.restore_cells(&self.start);
        let result = self.session.evaluate_with(self.values[input]?, node, FUEL);
        Some(result.map(|value| self.session.interpreter().outcome(&value)))
    }
}
