//! `agt lattice`.

use crate::{
    inputs::Lattices,
    output::{Formats, Output, Printing, Status, columns, warn_if_idle},
    row,
    views::hasse,
};
use agt_spec::{Error, Label, Lattice, Result, limits::counted};
use itertools::Itertools;
use serde_json::{Value as Json, json};

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Yaml,
    Dot,
    Svg,
    #[value(alias = "latex")]
    Tikz,
}

impl Formats for Format {
    const LATEX: Format = Format::Tikz;
}

#[derive(clap::Args)]
pub struct Args {
    /// The lattices, as for --lattice
    #[arg(value_name = "L", required_unless_present = "lattice")]
    named: Vec<String>,
    #[command(flatten)]
    lattices: Lattices,
    /// Print only how many lattices there are
    #[arg(long)]
    count: bool,
    #[command(flatten)]
    printing: Printing<Format>,
}

fn described(lattice: &Lattice) -> Json {
    let wire = lattice.wire();
    let name = |end: Option<Label>| end.map(|label| lattice.name_of(label));
    let mut fields = json!({
        "name": lattice.name(), "size": lattice.size(), "labels": wire["labels"], "covers": wire["covers"],
        "bottom": name(lattice.least()), "top": name(lattice.greatest()),
        "distributive": lattice.is_distributive(), "modular": lattice.is_modular(),
    });
    if !lattice.is_lattice() {
        fields["partial"] = true.into();
    }
    fields
}

fn summary(lattice: &Lattice) -> String {
    let yes = |truth: bool| if truth { "yes" } else { "no" };
    let covers = lattice
        .covers()
        .iter()
        .map(|(a, b)| format!("{} < {}", lattice.show(a), lattice.show(b)));
    let end = |end: Option<Label>| end.map_or("none".into(), |label| lattice.show(&label));
    let mut rows = vec![
        row!["labels", lattice.show(&lattice.labels().collect_vec()[..])],
        row!["bottom", end(lattice.least())],
        row!["top", end(lattice.greatest())],
    ];
    match lattice.is_lattice() {
        true => rows.extend([
            row!["distributive", yes(lattice.is_distributive())],
            row!["modular", yes(lattice.is_modular())],
        ]),
        false => rows.push(row!["a lattice", "no"]),
    }
    rows.extend(
        covers
            .enumerate()
            .map(|(i, cover)| row![if i == 0 { "covers" } else { "" }, cover]),
    );
    format!(
        "{}: {}\n{}",
        lattice.name(),
        counted(lattice.size(), "label"),
        columns("  ", &rows)
    )
}

impl Args {
    pub fn run(mut self, out: &mut Output) -> Result<Status> {
        self.lattices.lattice.extend(self.named);
        warn_if_idle(
            self.count && !matches!(self.printing.format, Format::Text | Format::Json),
            "--format",
            "with --count",
        );
        self.printing.warn_if_idle();
        let selection = self.lattices.selection(&[])?;
        let (many, lattices) = (selection.many, &selection.lattices);
        match self.printing.format {
            _ if self.count => out.line(lattices.len()),
            _ if lattices.is_empty() && !many => {
                return Err(Error::new("no lattice passes the filter"));
            }
            Format::Svg => out.line(hasse::standalone(&(&selection.only()?).into())),
            Format::Tikz => out.text(hasse::tikz(
                &(&selection.only()?).into(),
                self.printing.fragment,
            )),
            Format::Json if many => {
                out.text("[");
                lattices.iter().enumerate().for_each(|(i, lattice)| {
                    out.text(format_args!(
                        "{}\n{}",
                        if i == 0 { "" } else { "," },
                        described(lattice)
                    ))
                });
                out.line("\n]");
            }
            Format::Json => out.line(described(&lattices[0])),
            Format::Yaml if many => lattices.iter().for_each(|lattice| {
                out.text(format_args!("- {}", lattice.yaml("  ").trim_start()))
            }),
            Format::Yaml => out.text(lattices[0].yaml("")),
            Format::Dot => lattices.iter().for_each(|lattice| out.text(lattice.dot())),
            Format::Text if many => lattices.iter().for_each(|lattice| {
                out.line(format_args!("{}  {}", lattice.name(), lattice.inline()))
            }),
            Format::Text => out.text(summary(&lattices[0])),
        }
        Ok(Status::Fine)
    }
}
