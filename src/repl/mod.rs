//! `agt repl`: reads inputs, each of one line or several, and answers them.

mod lines;
mod workspace;

use crate::{
    inputs::read,
    output::{Output, Status, diagnose},
    program::Design,
};
use agt_spec::{Error, Language, Result, abbreviate};
use lines::{Line, Lines};
use std::path::Path;
use workspace::Workspace;

/// Each command, its argument, and what it does.
const COMMANDS: [(&str, &str, &str); 9] = [
    (":type", "TERM", "show a term's type"),
    (":trace", "TERM", "run it step by step"),
    (":lattice", "[L]", "show the lattice, or change it"),
    (":semantics", "[S]", "show the semantics, or change it"),
    (":language", "[sec|ref]", "show the language, or change it"),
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

fn answer(workspace: &mut Workspace, input: &str, out: &mut Output) -> Result<()> {
    let mut design = workspace.design().clone();
    match command(input)? {
        None => return workspace.evaluate(input, out),
        Some((name @ (":type" | ":trace" | ":load"), "")) => {
            return Err(Error::new(format!("`{name}` needs an argument")));
        }
        Some((":type", term)) => return workspace.show_type(term, out),
        Some((":trace", term)) => return workspace.trace(term, out),
        Some((":load", file)) => return workspace.load(&read(Path::new(&unquoted(file)))?, out),
        Some((":help", _)) => {
            let rows = COMMANDS
                .map(|(name, argument, effect)| crate::row![format!("{name} {argument}"), effect]);
            out.text(format_args!(
                "{HELP}\n{}",
                crate::output::columns("  ", &rows)
            ));
            return Ok(());
        }
        Some((":reset", _)) => workspace.forget(),
        Some((_, "")) => {}
        Some((":lattice", lattice)) => design.lattices.lattice = vec![unquoted(lattice)],
        Some((":semantics", semantics)) => {
            (design.semantics, design.abstraction) = (Some(unquoted(semantics)), None)
        }
        Some((_, language)) => design.specs.calculus.language = Some(Language::named(language)?),
    }
    workspace.redesign(design)?;
    out.line(workspace.describe());
    Ok(())
}

fn respond(workspace: &mut Workspace, input: &str, out: &mut Output) {
    if let Err(error) = answer(workspace, input.trim_end(), out) {
        out.flush();
        diagnose(&error);
    }
}

/// Answers inputs until there are no more. An error is shown, and ends nothing.
pub fn run(design: Design, out: &mut Output) -> Result<Status> {
    let (mut workspace, mut lines) = (Workspace::new(design)?, Lines::new()?);
    if lines.is_terminal() {
        out.line(format_args!(
            "{}\n:help lists the commands.",
            workspace.describe()
        ));
    }
    let mut input = String::new();
    while !out.closed() {
        out.flush();
        let line = lines.next(!input.is_empty(), || workspace.words());
        // No term has a line that begins like a command, so one cuts short what was left unfinished.
        if !input.is_empty()
            && matches!(&line, Line::Text(text) if matches!(command(text), Ok(Some(_))))
        {
            respond(&mut workspace, &std::mem::take(&mut input), out);
        }
        match &line {
            Line::Text(text) => input += &format!("{text}\n"),
            Line::Unreadable(error) => diagnose(error),
            Line::Cancelled | Line::End => {}
        }
        let goes_on = matches!(&line, Line::Text(text) if !text.trim().is_empty());
        let is_blank = input
            .lines()
            .all(|line| line.trim().is_empty() || line.trim_start().starts_with('#'));
        if matches!(command(&input), Ok(Some((":quit", _)))) {
            break;
        } else if goes_on && !is_blank && is_unfinished(&workspace, &input) {
            continue;
        } else if !is_blank && matches!(line, Line::Text(_) | Line::End) {
            lines.remember(input.trim());
            respond(&mut workspace, &input, out);
        }
        input.clear();
        if matches!(line, Line::End) {
            break;
        }
    }
    Ok(Status::Fine)
}
