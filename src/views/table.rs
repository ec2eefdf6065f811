//! An operator's table, streamed a wave of rows at a time.

use crate::output::{Formats, Output, columns, latex_frame, padded};
use agt_conformance::protocol::result_text;
use agt_derive::{Derived, Table};
use agt_spec::{
    Error, Result, Value,
    limits::counted,
    notation::latex,
    rules::Operator,
    yaml::{flow, quote},
};
use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;
use serde_json::{Map, Value as Json};
use unicode_width::UnicodeWidthStr;

/// Columns of a grid, in text and in LaTeX. A wider table is a list.
const GRID: [usize; 2] = [40, 16];
/// Elements up to which a table gives γ of every one.
const LISTED_GAMMA: u128 = 40_000;
/// Rows that one thread renders at a time, and pieces in a wave.
const PIECE: u64 = 4096;
const WAVE: u64 = 16;

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
    Yaml,
    Csv,
    Latex,
}

impl Formats for Format {
    const LATEX: Format = Format::Latex;
}

pub struct Listing<'a> {
    pub derived: &'a Derived,
    pub op: &'a Operator,
    pub table: &'a Table,
    pub depth: Option<usize>,
}

/// What stands before the rows in JSON.
#[derive(Serialize)]
struct Header<'a> {
    op: &'a str,
    lattice: Json,
    abstraction: &'a str,
    depth: Option<usize>,
    gamma: Map<String, Json>,
}

fn csv_line(cells: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let mut writer = csv::WriterBuilder::new()
        .buffer_capacity(128)
        .from_writer(vec![]);
    // Writing to memory cannot fail.
    let _ = writer.write_record(cells);
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}

impl Listing<'_> {
    pub fn print(&self, out: &mut Output, format: Format, fragment: bool) -> Result<()> {
        let (lattice, family, arity) = (
            self.derived.lattice(),
            self.derived.abstraction().family().name(),
            self.table.columns.len(),
        );
        let text = |value: &Value| lattice.show(value);
        match format {
            Format::Text => self.text(out)?,
            Format::Latex => self.latex(out, fragment)?,
            Format::Csv => {
                out.text(csv_line(
                    (1..=arity)
                        .map(|i| format!("arg{i}"))
                        .chain(["result".into()]),
                ));
                self.rows(out, text, |_, args, result| {
                    csv_line(
                        args.iter().copied().chain([result
                            .as_ref()
                            .map(text)
                            .unwrap_or_default()
                            .as_str()]),
                    )
                })?;
            }
            Format::Json => {
                let header = Header {
                    op: &self.op.name,
                    lattice: lattice.named_wire(),
                    abstraction: family,
                    depth: self.depth,
                    gamma: self.gamma().collect(),
                };
                // The rows are too many to hold, so they follow within the same object.
                let header =
                    serde_json::to_string(&header).map_err(|e| Error::new(e.to_string()))?;
                out.text(format_args!("{},\"rows\":[", &header[..header.len() - 1]));
                let row = |row: u64, args: &[&str], result: &Option<Value>| {
                    format!(
                        "{}\n{{\"args\":[{}],\"result\":{}}}",
                        if row == 0 { "" } else { "," },
                        args.join(","),
                        result_text(lattice, result)
                    )
                };
                self.rows(out, |value| quote(&text(value)), row)?;
                out.line("\n]}");
            }
            Format::Yaml => {
                out.line(format_args!(
                    "op: {}\nlattice:\n{}abstraction: {}\ndepth: {}\ngamma:",
                    quote(&self.op.name),
                    lattice.yaml("  "),
                    quote(family),
                    Json::from(self.depth)
                ));
                // A plain key may be at most 1,024 characters long.
                self.gamma().for_each(|(label, names)| match quote(&label) {
                    key if key.len() < 1000 => out.line(format_args!("  {key}: {}", flow(&names))),
                    key => out.line(format_args!("  ? {key}\n  : {}", flow(&names))),
                });
                out.line(if self.table.rows() == 0 {
                    "rows: []"
                } else {
                    "rows:"
                });
                self.rows(
                    out,
                    |value| quote(&text(value)),
                    |_, args, result| {
                        format!(
                            "- {{args: [{}], result: {}}}\n",
                            args.join(", "),
                            flow(&result_text(lattice, result))
                        )
                    },
                )?;
            }
        }
        Ok(())
    }

    /// Every element with its labels. If they are not listed, only those in the arguments and in a single result.
    fn gamma(&self) -> impl Iterator<Item = (String, Json)> {
        let (abstraction, lattice) = (self.derived.abstraction(), self.derived.lattice());
        let result = (self.table.rows() == 1)
            .then(|| {
                self.derived
                    .solver()
                    .apply(self.op, &self.table.args(0))
                    .ok()?
            })
            .flatten();
        let used = || {
            Value::labels_of(
                self.table
                    .columns
                    .iter()
                    .flat_map(|column| column.iter())
                    .chain(&result),
            )
            .into_iter()
            .unique()
            .collect_vec()
        };
        let elements = if abstraction.is_listed() || abstraction.size() <= LISTED_GAMMA {
            abstraction.elements().into()
        } else {
            used()
        };
        elements.into_iter().map(move |g| {
            (
                lattice.show(&g),
                abstraction
                    .gamma(g)
                    .iter()
                    .map(|&a| lattice.name_of(a))
                    .collect(),
            )
        })
    }

    fn title(&self) -> String {
        let depth = self
            .depth
            .map_or(String::new(), |depth| format!(", types to depth {depth}"));
        let (lattice, family) = (
            self.derived.lattice().name(),
            self.derived.abstraction().family().name(),
        );
        format!(
            "{} on {lattice}, {family} abstraction{depth}: {}",
            self.op.name,
            counted(self.table.rows(), "row")
        )
    }

    fn rows(
        &self,
        out: &mut Output,
        arg: impl Fn(&Value) -> String,
        render: impl Fn(u64, &[&str], &Option<Value>) -> String + Sync,
    ) -> Result<()> {
        let (texts, total) = (
            self.table
                .columns
                .iter()
                .map(|column| column.iter().map(&arg).collect_vec())
                .collect_vec(),
            self.table.rows(),
        );
        for wave in (0..total).step_by((PIECE * WAVE) as usize) {
            let pieces = (0..WAVE).into_par_iter().map(|piece| {
                let rows = total.min(wave + piece * PIECE)..total.min(wave + (piece + 1) * PIECE);
                let line = |(row, result): (u64, &Option<Value>)| {
                    render(
                        row,
                        &self
                            .table
                            .positions(row)
                            .into_iter()
                            .zip(&texts)
                            .map(|(i, column)| column[i].as_str())
                            .collect_vec(),
                        result,
                    )
                };
                self.table
                    .results(self.derived, self.op, rows.clone())
                    .map(|results| rows.zip(&results).map(line).collect::<String>())
            });
            pieces
                .collect::<Vec<_>>()
                .into_iter()
                .try_for_each(|piece| piece.map(|text| out.text(text)))?;
            if out.closed() {
                break;
            }
        }
        Ok(())
    }

    /// The cells of a table of two arguments, with headings, if it is narrow enough.
    fn grid(
        &self,
        width: usize,
        show: impl Fn(&Value) -> String,
        undefined: &str,
    ) -> Result<Option<Vec<Vec<String>>>> {
        let [left, top] = &self.table.columns[..] else {
            return Ok(None);
        };
        if !(2..=width).contains(&top.len()) || left.len() > 2 * width {
            return Ok(None);
        }
        let results = self
            .table
            .results(self.derived, self.op, 0..self.table.rows())?;
        let cell = |result: &Option<Value>| result.as_ref().map_or(undefined.into(), &show);
        let body = left
            .iter()
            .zip(results.chunks(top.len()))
            .map(|(first, results)| {
                std::iter::once(show(first))
                    .chain(results.iter().map(cell))
                    .collect()
            });
        Ok(Some(
            std::iter::once(
                std::iter::once(String::new())
                    .chain(top.iter().map(&show))
                    .collect(),
            )
            .chain(body)
            .collect(),
        ))
    }

    fn text(&self, out: &mut Output) -> Result<()> {
        let (abstraction, lattice) = (self.derived.abstraction(), self.derived.lattice());
        let show = |value: &Value| lattice.show(value);
        if self.table.rows() != 1 {
            out.line(self.title());
            let named = abstraction
                .is_listed()
                .then(|| abstraction.elements())
                .into_iter()
                .flatten()
                .filter_map(|g| {
                    Some(format!(
                        "{} = {{{}}}",
                        lattice.name_for(*g)?,
                        abstraction
                            .gamma(*g)
                            .iter()
                            .map(|label| lattice.show(label))
                            .join(",")
                    ))
                });
            named.for_each(|line| out.line(line));
            out.line("");
        }
        if let Some(mut grid) = self.grid(GRID[0], show, "-")? {
            grid.iter_mut().for_each(|row| row.insert(1, "|".into()));
            out.text(columns("", &grid));
            if grid.iter().flatten().any(|cell| cell == "-") {
                out.line("\n- is undefined. The first argument is on the left.");
            }
            return Ok(());
        }
        let widths = self
            .table
            .columns
            .iter()
            .map(|column| {
                column
                    .iter()
                    .map(|value| show(value).width())
                    .max()
                    .unwrap_or(0)
            })
            .chain([1])
            .collect_vec();
        self.rows(out, show, |_, args, result| {
            padded(&[args, &["=", &lattice.show(result)]].concat(), &widths) + "\n"
        })
    }

    fn latex(&self, out: &mut Output, fragment: bool) -> Result<()> {
        let ((before, after), lattice) = (latex_frame(fragment), self.derived.lattice());
        let math = |value: &Value| format!("${}$", lattice.latex(value));
        out.line(format_args!(
            "{before}{}\\par\\medskip",
            latex::escape(&self.title())
        ));
        if let Some(grid) = self.grid(GRID[1], math, "--")? {
            let mut lines = grid.iter().map(|row| row.join(" & ") + " \\\\\n");
            let heading = lines.next().unwrap_or_default();
            out.text(latex::fitted(&format!(
                "\\begin{{tabular}}{{c|{}}}\n{heading}\\hline\n{}\\end{{tabular}}",
                "c".repeat(grid[0].len() - 1),
                lines.join("")
            )));
        } else {
            out.line(format_args!(
                "\\begin{{longtable}}{{{}|l}}",
                "l".repeat(self.table.columns.len())
            ));
            self.rows(out, math, |_, args, result| {
                format!(
                    "{} & {} \\\\\n",
                    args.join(" & "),
                    result.as_ref().map_or("--".into(), math)
                )
            })?;
            out.line("\\end{longtable}");
        }
        out.text(after);
        Ok(())
    }
}
