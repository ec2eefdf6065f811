//! Lines from a terminal, with editing, history and completion, or from a pipe.

use super::COMMANDS;
use agt_spec::{Error, Result, limits};
use rustyline::{
    CompletionType, Config, Context, Editor, Helper, completion::Completer, error::ReadlineError,
    highlight::Highlighter, hint::Hinter, history::FileHistory, validate::Validator,
};
use std::{
    collections::VecDeque,
    io::{self, BufRead, IsTerminal, Read},
    path::PathBuf,
};

pub enum Line {
    Text(String),
    Unreadable(Error),
    /// The user gave up the input with Ctrl-C.
    Cancelled,
    End,
}

/// What can be completed.
#[derive(Default)]
pub struct Words {
    pub labels: Vec<String>,
    pub variables: Vec<String>,
}

impl Completer for Words {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        position: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let before =
            line[..position].trim_end_matches(|c: char| c.is_alphanumeric() || "_'\"".contains(c));
        let (start, words): (usize, Vec<&str>) = match before.trim_start() {
            ":" => (before.len() - 1, COMMANDS.map(|(name, ..)| name).into()),
            _ if before.ends_with(['@', '[']) => (
                before.len(),
                self.labels.iter().map(String::as_str).collect(),
            ),
            _ => (
                before.len(),
                self.variables
                    .iter()
                    .chain(&self.labels)
                    .map(String::as_str)
                    .collect(),
            ),
        };
        let typed = &line[start..position];
        let fits = |word: &&str| {
            word.starts_with(typed) || word.trim_start_matches('"').starts_with(typed)
        };
        Ok((
            start,
            words.into_iter().filter(fits).map(String::from).collect(),
        ))
    }
}

impl Hinter for Words {
    type Hint = String;
}
impl Highlighter for Words {}
impl Validator for Words {}
impl Helper for Words {}

pub struct Lines {
    editor: Option<Editor<Words, FileHistory>>,
    /// The later lines of a paste.
    pasted: VecDeque<String>,
}

fn history_file() -> Option<PathBuf> {
    std::env::var_os("AGT_HISTORY")
        .map(PathBuf::from)
        .or_else(|| Some(std::env::home_dir()?.join(".agt_history")))
}

fn piped() -> Line {
    let (mut input, mut bytes) = (io::stdin().lock(), vec![]);
    match input
        .by_ref()
        .take(limits::FILE_BYTES as u64)
        .read_until(b'\n', &mut bytes)
    {
        Ok(0) | Err(_) => Line::End,
        Ok(limits::FILE_BYTES) => match input.skip_until(b'\n') {
            Ok(_) => Line::Unreadable(Error::new(format!(
                "a line is longer than the limit of {} MiB",
                limits::FILE_BYTES >> 20
            ))),
            Err(_) => Line::End,
        },
        Ok(_) => match String::from_utf8(bytes) {
            Ok(text) if text.trim_end().contains('\r') => Line::Unreadable(
                Error::new("lines end in a bare carriage return").note("end them with a line feed"),
            ),
            Ok(text) => Line::Text(text.trim_start_matches('\u{feff}').trim_end().into()),
            Err(_) => Line::Unreadable(Error::new("a line is not UTF-8")),
        },
    }
}

impl Lines {
    pub fn new() -> Result<Lines> {
        if !io::stdin().is_terminal() {
            return Ok(Lines {
                editor: None,
                pasted: VecDeque::new(),
            });
        }
        let config = Config::builder()
            .completion_type(CompletionType::List)
            .build();
        let mut editor = Editor::with_config(config)
            .map_err(|e| Error::new(format!("cannot use the terminal: {e}")))?;
        // There is no history the first time.
        let _ = history_file().map(|file| editor.load_history(&file));
        Ok(Lines {
            editor: Some(editor),
            pasted: VecDeque::new(),
        })
    }

    pub fn is_terminal(&self) -> bool {
        self.editor.is_some()
    }

    pub fn next(&mut self, continues: bool, words: impl FnOnce() -> Words) -> Line {
        let Some(editor) = &mut self.editor else {
            return piped();
        };
        if let Some(line) = self.pasted.pop_front() {
            return Line::Text(line);
        }
        editor.set_helper(Some(words()));
        match editor.readline(if continues { "...> " } else { "agt> " }) {
            Ok(text) => {
                self.pasted = agt_spec::normalize(&text)
                    .lines()
                    .map(|line| line.trim_end().into())
                    .collect();
                Line::Text(self.pasted.pop_front().unwrap_or_default())
            }
            Err(ReadlineError::Interrupted) => Line::Cancelled,
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                Line::Unreadable(Error::new("a line is not UTF-8"))
            }
            Err(_) => Line::End,
        }
    }

    /// Forgets the rest of a paste.
    pub fn cancel(&mut self) {
        self.pasted.clear();
    }

    /// Adds an input to the history. A file that cannot be written only makes that last no longer than this run.
    pub fn remember(&mut self, input: &str) {
        if let Some(editor) = &mut self.editor {
            let _ = editor.add_history_entry(input);
            let _ = history_file().map(|file| editor.append_history(&file));
        }
    }
}
