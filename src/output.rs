//! Results go to standard output; diagnostics and progress go to standard error.

use agt_harness::Progress;
use agt_spec::{
    Error, Result,
    notation::latex::{POSTAMBLE, PREAMBLE},
};
use clap::ValueEnum;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use itertools::Itertools;
use serde::Serialize;
use std::{
    fmt::Display,
    io::{self, BufWriter, IsTerminal, Stdout, Write},
};
use unicode_width::UnicodeWidthStr;

/// How a command ended, if its input was good.
#[derive(Clone, Copy)]
pub enum Status {
    Fine = 0,
    Finding = 1,
}

impl Status {
    pub fn fine_if(fine: bool) -> Status {
        if fine { Status::Fine } else { Status::Finding }
    }
}

/// The formats of most commands.
#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

/// The formats of what can also be typeset.
#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Typeset {
    #[default]
    Text,
    Json,
    Latex,
}

/// Formats of which one is LaTeX.
pub trait Formats: ValueEnum + Default + Copy + PartialEq + Send + Sync + 'static {
    /// That one.
    const LATEX: Self;
}

impl Formats for Typeset {
    const LATEX: Typeset = Typeset::Latex;
}

/// The flags of each command that can print LaTeX.
#[derive(clap::Args)]
pub struct Printing<F: Formats = Typeset> {
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    pub format: F,
    /// Leave out the LaTeX preamble
    #[arg(long)]
    pub fragment: bool,
}

impl<F: Formats> Printing<F> {
    /// Warns of `--fragment` beside another format.
    pub fn warn_if_idle(&self) {
        let latex = F::LATEX.to_possible_value().unwrap_or_default();
        let why = format!("without --format {}", latex.get_name());
        warn_if_idle(self.fragment && self.format != F::LATEX, "--fragment", &why);
    }
}

/// What a command has to say. Its JSON is its fields.
pub trait Report: Serialize {
    fn text(&self) -> String;
}

/// A report that can also be typeset.
pub trait Typesets: Report {
    /// The body of a document.
    fn latex(&self) -> String;
}

/// What goes before and after a piece of LaTeX: a whole document's, or nothing.
pub fn latex_frame(fragment: bool) -> (&'static str, &'static str) {
    if fragment {
        ("", "")
    } else {
        (PREAMBLE, POSTAMBLE)
    }
}

/// Standard output. After the first failure it drops what it is given, so a closed pipe changes no verdict.
pub struct Output {
    writer: BufWriter<Stdout>,
    failure: Option<io::Error>,
}

impl Output {
    pub fn new() -> Output {
        Output {
            writer: BufWriter::with_capacity(1 << 16, io::stdout()),
            failure: None,
        }
    }

    pub fn text(&mut self, text: impl Display) {
        if self.failure.is_none() {
            self.failure = write!(self.writer, "{text}").err();
        }
    }

    pub fn line(&mut self, text: impl Display) {
        self.text(format_args!("{text}\n"));
    }

    pub fn json(&mut self, value: &impl Serialize) {
        self.serialized(serde_json::to_string_pretty(value));
        self.line("");
    }

    /// JSON on one line, whose size does not grow with the square of its depth.
    pub fn json_line(&mut self, value: &impl Serialize) {
        self.compact(value);
        self.line("");
    }

    /// The same, where the line goes on.
    pub fn compact(&mut self, value: &impl Serialize) {
        self.serialized(serde_json::to_string(value));
    }

    fn serialized(&mut self, json: serde_json::Result<String>) {
        match json {
            Ok(text) => self.text(text),
            Err(error) => _ = self.failure.get_or_insert(error.into()),
        }
    }

    pub fn report(&mut self, format: Format, report: &impl Report) {
        match format {
            Format::Text => self.text(report.text()),
            Format::Json => self.json(report),
        }
    }

    pub fn typeset(&mut self, printing: &Printing, report: &impl Typesets) {
        match printing.format {
            Typeset::Text => self.text(report.text()),
            Typeset::Json => self.json(report),
            Typeset::Latex => {
                let (before, after) = latex_frame(printing.fragment);
                self.text(format_args!("{before}{}{after}", report.latex()));
            }
        }
    }

    /// Whether nobody reads any more, so that a long listing can stop.
    pub fn closed(&self) -> bool {
        self.failure.is_some()
    }

    /// Writes what is buffered, so that it comes before a diagnostic.
    pub fn flush(&mut self) {
        self.failure = self.failure.take().or_else(|| self.writer.flush().err());
    }

    pub fn finish(mut self) -> Result<()> {
        self.flush();
        self.failure.map_or(Ok(()), unless_closed)
    }
}

/// A closed pipe is no error.
pub fn unless_closed(error: io::Error) -> Result<()> {
    if error.kind() == io::ErrorKind::BrokenPipe {
        Ok(())
    } else {
        Err(Error::new(format!(
            "cannot read or write a standard stream: {error}"
        )))
    }
}

pub fn diagnose(error: &Error) {
    let color = io::stderr().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let _ = writeln!(io::stderr(), "{}", error.render(color));
}

pub fn warn(warning: impl Display) {
    let _ = writeln!(io::stderr(), "warning: {}", printable(&warning.to_string()));
}

/// Warns of a flag that was given, if it can have no effect. Refusing it would break scripts.
pub fn warn_if_idle(is_idle: bool, flag: &str, why: &str) {
    if is_idle {
        warn(format_args!("{flag} has no effect {why}"));
    }
}

/// A progress bar, which shows only on a terminal and leaves no trace.
pub struct Bar(ProgressBar);

impl Bar {
    pub fn new(doing: &'static str) -> Bar {
        let style = ProgressStyle::with_template(
            "{msg} {bar:40} {percent}%, {elapsed} gone, about {eta} left",
        )
        .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(1)
            .with_style(style)
            .with_message(doing)
            .with_finish(ProgressFinish::AndClear);
        if !bar.is_hidden() {
            bar.enable_steady_tick(std::time::Duration::from_millis(250));
        }
        Bar(bar)
    }
}

impl Progress for Bar {
    fn expect(&self, units: u64) {
        self.0.inc_length(units);
    }

    fn advance(&self, units: u64) {
        self.0.inc(units);
    }
}

/// Rows with their columns lined up, each line after an indent.
pub fn columns(indent: &str, rows: &[Vec<String>]) -> String {
    let width = |i: usize| {
        rows.iter()
            .filter_map(|row| row.get(i))
            .map(|cell| cell.width())
            .max()
            .unwrap_or(0)
    };
    let widths = (0..rows.iter().map(Vec::len).max().unwrap_or(0))
        .map(width)
        .collect_vec();
    rows.iter()
        .map(|row| format!("{indent}{}\n", padded(row, &widths)))
        .collect()
}

/// One row, with each cell but the last padded to its column's width.
pub fn padded(row: &[impl AsRef<str>], widths: &[usize]) -> String {
    let padding = |i: usize| {
        if i + 1 < row.len() {
            widths[i].saturating_sub(row[i].as_ref().width()) + 2
        } else {
            0
        }
    };
    (0..row.len())
        .map(|i| row[i].as_ref().to_string() + &" ".repeat(padding(i)))
        .join("")
        .trim_end()
        .into()
}

/// A row of [`columns`].
#[macro_export]
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($cell.to_string()),*] };
}

/// Another program's text, without what a terminal would act on.
pub fn printable(text: &str) -> String {
    text.replace(
        |c: char| c.is_control() && c != '\n' && c != '\t',
        "\u{fffd}",
    )
}

/// A command line that a shell reads back as these words.
pub fn command_line<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    words
        .into_iter()
        .map(|word| shlex::try_quote(word).unwrap_or(word.into()))
        .join(" ")
}
