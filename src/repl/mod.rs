//! `agt repl`: reads inputs, each of one line or several, and answers them.

mod lines;
mod pieces;
mod workspace;

use crate::{
    heading::heading,
    inputs::{Calculus, read},
    output::{Output, Status, diagnose},
    program::Design,
};
use agt_model::{Model, Semantics};
use agt_spec::{Error, Result, Source, abbreviate, limits};
use lines::{Line, Lines};
use std::{
    path::Path,
    sync::atomic::{AtomicBool, Ordering},
};
use workspace::Workspace;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    design: Design,
    /// The limit on the steps of one input
    #[arg(long, value_name = "N", default_value_t = limits::FUEL)]
    fuel: u64,
}

/// Each command, its argument, and what it does.
const COMMANDS: [(&str, &str, &str); 9] = [
    (":type", "TERM", "show a term's type"),
    (":trace", "TERM", "run it step by step"),
    (":lattice", "[L]", "show the lattice, or change it"),
    (":semantics", "[S]", "show the semantics, or change it"),
    (
        ":language",
        "[NAME|FILE]",
        "show the language, or change it",
    ),
    (
        ":load",
        "FILE",
        "run a program file, and keep its leading lets",
    ),
    (":reset", "", "forget every binding"),
    (":help", "", "show this"),
    (":quit", "", "leave, as Ctrl-D does"),
];

const HELP: &str = "Write a term to run it, or `let x = TERM` to bind x for later inputs.
An unfinished input goes on in the next line, and an empty line ends it.";

/// The command that an input begins with, and the rest. Any beginning of its name will do that no other has.
fn command(input: &str) -> Result<Option<(&'static str, &str)>> {
    let input = input.trim_start();
    if !input.starts_with(':') || input.starts_with("::") || input.starts_with(":=") {
        return Ok(None);
    }
    let (word, rest) = input.split_once(char::is_whitespace).unwrap_or((input, ""));
    let names = COMMANDS.map(|(name, ..)| name);
    match names
        .iter()
        .filter(|name| name.starts_with(word))
        .collect::<Vec<_>>()[..]
    {
        [name] => Ok(Some((name, rest.trim()))),
        _ if word == ":t" => Ok(Some((":type", rest.trim()))),
        _ => Err(
            Error::new(format!("unknown command `{}`", abbreviate(word)))
                .suggest(word, names)
                .note("`:help` lists them"),
        ),
    }
}

/// Whether another line may finish an input.
fn is_unfinished(workspace: &Workspace, input: &str) -> bool {
    match command(input) {
        Ok(None) => workspace.is_unfinished(input),
        Ok(Some((":type" | ":trace", term))) => !term.is_empty() && workspace.is_unfinished(term),
        _ => false,
    }
}

/// An argument without the quotes that a shell would need.
fn unquoted(argument: &str) -> String {
    let is_quoted = argument.len() > 1 && argument.starts_with('\'') && argument.ends_with('\'');
    if is_quoted {
        &argument[1..argument.len() - 1]
    } else {
        argument
    }
    .into()
}

/// A design with its semantics on its lattice.
struct Setup {
    design: Design,
    model: Model,
}

/// A new workspace that an input asks for.
struct Change {
    /// The setup, if that changes.
    setup: Option<Box<Setup>>,
    keeps_bindings: bool,
    /// A file to load once it is made.
    file: Option<Source>,
}

impl Setup {
    fn describe(&self) -> String {
        let (language, semantics) = (
            self.model.rules().language().name(),
            self.model.semantics().name(),
        );
        format!(
            "language {language}, semantics {semantics}, lattice {}",
            abbreviate(&self.model.lattice().inline())
        )
    }

    /// The setup of another design. A semantics that only the old language has gives way to the default.
    fn changed(&self, mut design: Design) -> Result<Box<Setup>> {
        let (old, new) = (
            self.model.rules().language(),
            design.specs.calculus.language()?,
        );
        let is_lost = |name: &mut String| {
            self.design.semantics.as_ref() == Some(name)
                && Semantics::named(old, name).is_ok()
                && Semantics::named(new, name).is_err()
        };
        design.semantics.take_if(is_lost);
        Ok(Box::new(Setup {
            model: design.model(crate::output::Typeset::Text)?,
            design,
        }))
    }

    /// Loads a file, unless it states another lattice or language, which must be taken up first.
    fn load(
        &self,
        workspace: &mut Workspace,
        file: Source,
        out: &mut Output,
    ) -> Result<Option<Change>> {
        let (mut design, stated) = (self.design.clone(), heading(&file));
        design
            .lattices
            .lattice
            .retain(|_| stated.stated("lattice").is_none());
        if stated.stated("language").is_some() {
            design.specs.calculus = Calculus::default();
        }
        let setup = self.changed(design.following(&file)?)?;
        if setup.model.lattice().inline() == self.model.lattice().inline()
            && setup.model.rules().language() == self.model.rules().language()
        {
            return workspace.load(&file, out).map(|()| None);
        }
        Ok(Some(Change {
            setup: Some(setup),
            keeps_bindings: true,
            file: Some(file),
        }))
    }

    fn answer(
        &self,
        workspace: &mut Workspace,
        input: &str,
        out: &mut Output,
    ) -> Result<Option<Change>> {
        let mut design = self.design.clone();
        match command(input)? {
            None => return workspace.evaluate(input, out).map(|()| None),
            Some((name @ (":type" | ":trace" | ":load"), "")) => {
                return Err(Error::new(format!("`{name}` needs an argument")));
            }
            Some((":type", term)) => return workspace.show_type(term, out).map(|()| None),
            Some((":trace", term)) => return workspace.trace(term, out).map(|()| None),
            Some((":load", file)) => {
                return self.load(workspace, read(Path::new(&unquoted(file)))?, out);
            }
            Some((":help", _)) => {
                let rows = COMMANDS.map(|(name, argument, effect)| {
                    crate::row![format!("{name} {argument}"), effect]
                });
                out.text(format_args!(
                    "{HELP}\n{}",
                    crate::output::columns("  ", &rows)
                ));
                return Ok(None);
            }
            Some((":reset", _)) => {
                return Ok(Some(Change {
                    setup: None,
                    keeps_bindings: false,
                    file: None,
                }));
            }
            Some((_, "")) => {
                out.line(self.describe());
                return Ok(None);
            }
            Some((":lattice", lattice)) => design.lattices.lattice = vec![unquoted(lattice)],
            Some((":semantics", semantics)) => {
                (design.semantics, design.abstraction) = (Some(unquoted(semantics)), None)
            }
            Some((_, language)) => design.specs.calculus = Calculus::of(&unquoted(language)),
        }
        Ok(Some(Change {
            setup: Some(self.changed(design)?),
            keeps_bindings: true,
            file: None,
        }))
    }
}

/// Puts lines together into inputs.
struct Reader {
    lines: Lines,
    /// A line that ended the input before it, and begins the next.
    waiting: Option<Line>,
}

impl Reader {
    /// The next input that is not blank, unless there are no more.
    fn input(&mut self, workspace: &Workspace) -> Option<String> {
        let mut input = String::new();
        loop {
            match self
                .waiting
                .take()
                .unwrap_or_else(|| self.lines.next(!input.is_empty(), || workspace.words()))
            {
                Line::End if input.is_empty() => return None,
                Line::Text(text)
                    if input.is_empty()
                        && (text.trim().is_empty() || text.trim_start().starts_with('#')) => {}
                // No term has a line that begins like a command, so one cuts short what was left unfinished.
                Line::Text(text) if input.is_empty() || !matches!(command(&text), Ok(Some(_))) => {
                    input += &format!("{text}\n");
                    if text.trim().is_empty() || !is_unfinished(workspace, &input) {
                        return Some(input);
                    }
                }
                Line::Cancelled => input.clear(),
                Line::Unreadable(error) => {
                    diagnose(&error);
                    input.clear();
                }
                line => {
                    self.waiting = Some(line);
                    return Some(input);
                }
            }
        }
    }

    /// Answers inputs until one asks for a new workspace, or there are no more. An error is shown, and ends nothing.
    fn converse(
        &mut self,
        setup: &Setup,
        workspace: &mut Workspace,
        out: &mut Output,
    ) -> Option<Change> {
        while !out.closed() {
            out.flush();
            let input = self
                .input(workspace)
                .filter(|input| !matches!(command(input), Ok(Some((":quit", _)))))?;
            self.lines.remember(input.trim());
            let cancelled = workspace.session.cancelled;
            let was_cancelled =
                || cancelled.is_some_and(|flag: &AtomicBool| flag.swap(false, Ordering::Relaxed));
            was_cancelled();
            match setup.answer(workspace, input.trim_end(), out) {
                Ok(None) => {}
                Ok(change) => return change,
                Err(error) => complain(&error, out),
            }
            if was_cancelled() {
                self.lines.cancel();
            }
        }
        None
    }
}

fn complain(error: &Error, out: &mut Output) {
    out.flush();
    diagnose(error);
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let mut setup = Box::new(Setup {
            model: self.design.model(crate::output::Typeset::Text)?,
            design: self.design,
        });
        let mut reader = Reader {
            lines: Lines::new()?,
            waiting: None,
        };
        crate::watch_signals()?;
        let cancelled = reader
            .lines
            .is_terminal()
            .then(agt_harness::interrupt::cancellation);
        if reader.lines.is_terminal() {
            out.line(format_args!(
                "{}\n:help lists the commands.",
                setup.describe()
            ));
        }
        let (mut earlier, mut file) = (vec![], None);
        loop {
            let handle = setup.model.open();
            let mut workspace = Workspace::new(&setup.model, handle.interpreter(), self.fuel);
            workspace.session.cancelled = cancelled;
            workspace.replay(earlier);
            if let Some(Err(error)) = file.map(|file| workspace.load(&file, out)) {
                complain(&error, out);
            }
            let Some(change) = reader.converse(&setup, &mut workspace, out) else {
                return Ok(Status::Fine);
            };
            (earlier, file) = (
                if change.keeps_bindings {
                    std::mem::take(&mut workspace.earlier)
                } else {
                    vec![]
                },
                change.file,
            );
            drop(workspace);
            drop(handle);
            setup = change.setup.unwrap_or(setup);
            out.line(setup.describe());
        }
    }
}
