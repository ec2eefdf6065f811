//! The state between inputs: the variables, the cells, and the texts that errors may point into.

use super::{
    lines::Words,
    pieces::{Piece, pieces},
};
use crate::{
    output::{Output, warn},
    views::trace::Trace,
};
use agt_language::{
    machine::{Checkpoint, Interpreter, NodeId, Session},
    stepper::State,
};
use agt_model::Model;
use agt_spec::{Error, Name, Result, Source, Term, Type};
use itertools::Itertools;
use std::collections::VecDeque;

/// An input that has left something behind. It is run again only if the design changes.
#[derive(Clone)]
pub struct Earlier {
    source: Source,
    /// For a file, how many of its pieces ran.
    pieces: Option<usize>,
    names: Vec<Name>,
}

pub struct Workspace<'a> {
    model: &'a Model,
    pub session: Session<'a>,
    fuel: u64,
    /// Each input, with the position that its terms' places are counted from.
    texts: Vec<(u32, Source)>,
    /// The type of each variable, the innermost last.
    variables: Vec<(Name, Type)>,
    /// The same variables and cells on the stepper, and the pieces that it has yet to run for that.
    stepped: State<'a>,
    unstepped: VecDeque<Piece>,
    pub earlier: Vec<Earlier>,
}

impl<'a> Workspace<'a> {
    pub fn new(model: &'a Model, interpreter: Interpreter<'a>, fuel: u64) -> Workspace<'a> {
        Workspace {
            model,
            session: interpreter.session(),
            fuel,
            texts: vec![],
            variables: vec![],
            stepped: State::default(),
            unstepped: VecDeque::new(),
            earlier: vec![],
        }
    }

    /// Runs the inputs of another design, and drops each that gives no value in this one.
    pub fn replay(&mut self, inputs: Vec<Earlier>) {
        for Earlier {
            source,
            pieces,
            names,
        } in inputs
        {
            if let Err(error) = self.accept(&source, pieces, &mut drop) {
                let names = names.iter().map(|name| format!("`{name}`")).join(", ");
                warn(format_args!(
                    "{} is dropped: {}",
                    if names.is_empty() {
                        "an earlier statement"
                    } else {
                        &names
                    },
                    error.message()
                ));
            }
        }
    }

    pub fn words(&self) -> Words {
        let lattice = self.model.lattice();
        Words {
            labels: lattice.labels().map(|label| lattice.show(&label)).collect(),
            variables: self
                .variables
                .iter()
                .map(|(name, _)| name.to_string())
                .sorted()
                .dedup()
                .collect(),
        }
    }

    pub fn is_unfinished(&self, input: &str) -> bool {
        pieces(
            self.session.interpreter(),
            &Source::new("input", input),
            false,
        )
        .is_err_and(|error| error.is_at_end())
    }

    /// The pieces of an input, whose places follow those of all earlier ones.
    fn read(&mut self, source: &Source, is_file: bool) -> Result<Vec<Piece>> {
        let pieces = pieces(self.session.interpreter(), source, is_file)
            .map_err(|error| error.within(source))?;
        // The body that a `let` lacks has a place just past the end.
        const GAP: u32 = 64;
        let base = self.texts.last().map_or(GAP, |(base, last)| {
            base.saturating_add(last.text().len() as u32 + GAP)
        });
        self.texts.push((base, source.clone()));
        Ok(pieces
            .into_iter()
            .map(|piece| Piece {
                term: piece.term.shifted(base),
                ..piece
            })
            .collect())
    }

    fn judge(&mut self, term: &Term) -> Result<NodeId> {
        let (judged, stepper) = (self.session.judge(term), self.session.interpreter().plain());
        let judged = judged.map_err(|refusal| {
            stepper
                .explain_refusal(&self.variables, term, refusal)
                .among(&self.texts)
        });
        self.model.trusted().and(judged)
    }

    /// Runs one piece, and says what came of it.
    fn run(&mut self, Piece { name, term }: &Piece) -> Result<String> {
        let (interpreter, fuel) = (self.session.interpreter(), self.fuel);
        let node = self.judge(term)?;
        let (ty, value) = (
            self.session.type_at(node),
            self.session.evaluate(node, fuel),
        );
        self.model.trusted()?;
        let value = value.map_err(|halt| {
            interpreter
                .plain()
                .explain_halt(&halt, fuel)
                .among(&self.texts)
        })?;
        let answer = format!(
            "{} : {}",
            interpreter.outcome(&value),
            interpreter.lattice().show(&interpreter.tables.ty(ty))
        );
        let Some(name) = name else { return Ok(answer) };
        self.session.define(name.clone(), ty, value);
        self.variables
            .push((name.clone(), interpreter.tables.ty(ty)));
        Ok(format!(
            "{} = {answer}",
            interpreter.lattice().show(&Term::var(name.clone()))
        ))
    }

    /// Runs an input as a whole, or up to so many pieces of a file one by one. What fails leaves no trace.
    fn accept(
        &mut self,
        source: &Source,
        of_file: Option<usize>,
        say: &mut dyn FnMut(String),
    ) -> Result<()> {
        let mut pieces = self.read(source, of_file.is_some())?;
        pieces.truncate(of_file.unwrap_or(usize::MAX));
        let (mut done, mut result) = (0, Ok(()));
        for group in pieces.chunks(if of_file.is_some() {
            1
        } else {
            pieces.len().max(1)
        }) {
            let (checkpoint, variables) = (self.session.checkpoint(), self.variables.len());
            match group
                .iter()
                .map(|piece| self.run(piece))
                .try_fold(String::new(), |_, answer| answer)
            {
                Ok(answer) => say(answer),
                Err(error) => {
                    self.session.roll_back(&checkpoint);
                    self.variables.truncate(variables);
                    result = Err(error);
                    break;
                }
            }
            done += group.len();
        }
        let names = pieces[..done]
            .iter()
            .filter_map(|piece| piece.name.clone())
            .collect_vec();
        if !names.is_empty() || (done > 0 && self.session.interpreter().rules.cell.is_some()) {
            self.unstepped.extend(pieces.drain(..done));
            self.earlier.push(Earlier {
                source: source.clone(),
                pieces: of_file.and(Some(done)),
                names,
            });
        }
        result
    }

    /// Runs a term or a binding.
    pub fn evaluate(&mut self, input: &str, out: &mut Output) -> Result<()> {
        self.accept(&Source::new("input", input), None, &mut |answer| {
            out.line(answer)
        })
    }

    /// Keeps a file's leading `let`s, and runs the rest.
    pub fn load(&mut self, source: &Source, out: &mut Output) -> Result<()> {
        self.accept(source, Some(usize::MAX), &mut |answer| out.line(answer))
    }

    /// An input that is one term or one binding, and a state to go back to after looking at it.
    fn one_term(&mut self, input: &str) -> Result<(Term, Checkpoint)> {
        let only = self
            .read(&Source::new("input", input), false)?
            .into_iter()
            .exactly_one();
        Ok((
            only.map_err(|_| Error::new("this command takes one term"))?
                .term,
            self.session.checkpoint(),
        ))
    }

    pub fn show_type(&mut self, input: &str, out: &mut Output) -> Result<()> {
        let ((term, checkpoint), interpreter) = (self.one_term(input)?, self.session.interpreter());
        let typed = self
            .judge(&term)
            .map(|node| interpreter.tables.ty(self.session.type_at(node)));
        self.session.roll_back(&checkpoint);
        out.line(interpreter.lattice().show(&typed?));
        Ok(())
    }

    /// Brings the stepper's variables and cells up to date.
    fn catch_up(&mut self) -> Result<()> {
        let stepper = self.session.interpreter().plain();
        self.stepped.cancelled = self.session.cancelled;
        while let Some(Piece { name, term }) = self.unstepped.front() {
            let derivation = stepper.judge_under(self.stepped.variables(), term);
            let derivation = derivation.map_err(|error| stepper.explain_type_error(&error))?;
            // The machine has finished it, so it needs no limit.
            let ran = self
                .stepped
                .run(stepper, &derivation, name.as_ref(), u64::MAX);
            ran.map_err(|halt| stepper.explain_halt(&halt, u64::MAX))?;
            self.unstepped.pop_front();
        }
        Ok(())
    }

    pub fn trace(&mut self, input: &str, out: &mut Output) -> Result<()> {
        let (term, checkpoint) = self.one_term(input)?;
        let has_outcome = self.session.run(&term, self.fuel).outcome().is_some();
        self.session.roll_back(&checkpoint);
        self.catch_up().map_err(|error| error.among(&self.texts))?;
        let stepper = self.session.interpreter().plain();
        Trace::new(stepper, &self.stepped, &term, self.fuel, has_outcome, false)
            .inspect(|trace| out.line(trace.text()));
        self.evaluate(input, out)
    }
}
