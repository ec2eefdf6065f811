//! `agt report`.

use crate::{
    inputs::{Lattices, Specs, family, refuse_overwriting},
    output::{Bar, Format, Output, Status, warn},
    views::page::{Page, Written},
};
use agt_derive::{Derived, Family};
use agt_harness::files::write_file;
use agt_model::{Engine, Semantics};
use agt_spec::{Error, Result};
use agt_verify::{Property, Verify};
use itertools::Itertools;
use std::path::PathBuf;

/// Labels in a lattice that is reported on.
const LABELS: usize = 512;
/// Labels up to which a report has the powerset abstraction.
const POWERSET_LABELS: usize = 6;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    lattices: Lattices,
    /// The HTML file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// A file of gamma clauses, to stand beside the built-in abstractions; may be repeated
    #[arg(long, short, value_name = "A")]
    abstraction: Vec<String>,
    #[command(flatten)]
    specs: Specs,
    /// How to say what was written
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let lattice = self.lattices.one()?;
        let lattices = std::slice::from_ref(&lattice);
        let specs = self.specs.rules(lattices)?;
        let named = self
            .lattices
            .lattice
            .iter()
            .chain(&self.abstraction)
            .map(String::as_str);
        refuse_overwriting(
            &self.out,
            named.chain(
                specs
                    .sources()
                    .iter()
                    .chain(specs.language().own_files())
                    .map(|source| source.name()),
            ),
        )?;
        if lattice.size() > LABELS {
            return Err(Error::new(format!(
                "{} has {} labels, and the limit for a report is {LABELS}",
                lattice.name(),
                lattice.size()
            ))
            .note("`agt lattice --format svg` draws any lattice"));
        }
        let (own, given) = (
            Engine::suiting(&specs),
            self.abstraction
                .iter()
                .map(|name| family(name, &specs, lattices))
                .collect::<Result<Vec<_>>>()?,
        );
        let built_in = Family::BUILT_IN.into_iter().filter(|family| {
            lattice.size() <= POWERSET_LABELS || !matches!(family, Family::Powerset)
        });
        let families = built_in
            .chain(given)
            .unique_by(|family| family.name().to_string())
            .collect_vec();
        let mut omitted = Vec::from_iter(
            (families.iter().all(|family| family.name() != "powerset")).then(|| {
                format!("The powerset abstraction is left out above {POWERSET_LABELS} labels.")
            }),
        );

        let mut abstractions = vec![];
        for family in &families {
            match Derived::new(specs.clone(), family.naming(&lattice)?, family) {
                Ok(derived) => abstractions.push(derived),
                Err(error) if matches!(family, Family::Custom(..)) => return Err(error),
                Err(error) => omitted.push(format!(
                    "The {} abstraction is left out: {error}.",
                    family.name()
                )),
            }
        }
        let semantics = families
            .into_iter()
            .map(Semantics::Protected)
            .chain(
                Semantics::built_in(own.language())
                    .into_iter()
                    .skip(Family::BUILT_IN.len())
                    .filter(|_| lattice.is_lattice()),
            )
            .collect_vec();
        let verify = Verify {
            engine: own.clone(),
            names_elements: true,
            budget: 20_000,
            samples: 3000,
            ..Verify::default()
        };
        let mut properties = Property::all(own.language());
        properties.retain(|property| lattice.is_lattice() || property.suits_partial_orders());
        let verdicts = verify
            .run(&properties, &semantics, lattices, &Bar::new("searching"))
            .unwrap_or_else(|error| {
                omitted.push(format!("There are no verdicts: {error}."));
                vec![]
            });

        write_file(
            &self.out,
            &Page {
                lattice: &lattice,
                abstractions: &abstractions,
                verdicts: &verdicts,
                engine: &own,
                omitted: &omitted,
            }
            .html(&Bar::new("drawing"))?,
        )?;
        omitted.iter().for_each(warn);
        let written = Written {
            out: self.out.display().to_string(),
            omitted,
        };
        out.report(self.format, &written);
        Ok(Status::Fine)
    }
}
