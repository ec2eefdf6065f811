//! `agt lattice`.

use crate::{
    inputs::Lattices,
    output::{Formats, Output, Printing, Status, warn_if_idle},
    views::{
        hasse,
        lattice::{Described, summary},
    },
};
use agt_spec::{Error, Result};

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
                for (i, lattice) in lattices.iter().enumerate() {
                    out.line(if i == 0 { "" } else { "," });
                    out.compact(&Described::new(lattice));
                }
                out.line("\n]");
            }
            Format::Json => out.json_line(&Described::new(&lattices[0])),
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
