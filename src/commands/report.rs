//! `agt report`.

use crate::{
    inputs::{Lattices, Specs, family, refuse_overwriting},
    output::{Bar, Format, Output, Status, warn},
    views::page::{Page, Written},
};
use agt_derive::{Derived, Family};
use agt_harness::files::write_file;
use agt_model::{Engine, Semantics};
use agt_spec::{Error, Lattice, Result, Rules};
use agt_verify::{Property, Verdict, Verify};
use itertools::Itertools;
use std::{path::PathBuf, sync::Arc};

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

/// The programs that each search enumerates, and those that it draws.
const BUDGET: u64 = 20_000;
const SAMPLES: u64 = 3000;

/// The verdicts of a short search under each family, and under the language's other semantics.
fn search(engine: &Engine, lattice: &Arc<Lattice>, families: Vec<Family>) -> Result<Vec<Verdict>> {
    let mut semantics = families.into_iter().map(Semantics::Protected).collect_vec();
    let mut properties = Property::all(engine.language());
    if lattice.is_lattice() {
        let built_in = Semantics::built_in(engine.language()).into_iter();
        semantics.extend(built_in.skip(Family::BUILT_IN.len()));
    } else {
        properties.retain(|property| property.suits_partial_orders());
    }
    let verify = Verify {
        engine: engine.clone(),
        names_elements: true,
        budget: BUDGET,
        samples: SAMPLES,
        ..Verify::default()
    };
    let lattices = std::slice::from_ref(lattice);
    verify.run(&properties, &semantics, lattices, &Bar::new("searching"))
}

impl Args {
    /// Refuses a lattice that is too large, and to write over any file that is read.
    fn admit(&self, lattice: &Lattice, specs: &Rules) -> Result<()> {
        let named = self.lattices.lattice.iter().chain(&self.abstraction);
        let sources = specs.sources().iter().chain(specs.language().own_files());
        let read = named
            .map(String::as_str)
            .chain(sources.map(|own| own.name()));
        refuse_overwriting(&self.out, read)?;
        if lattice.size() > LABELS {
            return Err(Error::new(format!(
                "{} has {} labels, and the limit for a report is {LABELS}",
                lattice.name(),
                lattice.size()
            ))
            .note("`agt lattice --format svg` draws any lattice"));
        }
        Ok(())
    }

    /// The built-in families that the lattice has room for, and then those that are named.
    fn families(&self, lattice: &Arc<Lattice>, specs: &Rules) -> Result<Vec<Family>> {
        let mut families = Family::BUILT_IN.to_vec();
        families
            .retain(|own| lattice.size() <= POWERSET_LABELS || !matches!(own, Family::Powerset));
        for name in &self.abstraction {
            let named = family(name, specs, std::slice::from_ref(lattice))?;
            if families.iter().all(|own| own.name() != named.name()) {
                families.push(named);
            }
        }
        Ok(families)
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        let lattice = self.lattices.one()?;
        let specs = self.specs.rules(std::slice::from_ref(&lattice))?;
        self.admit(&lattice, &specs)?;
        let (engine, families) = (Engine::suiting(&specs), self.families(&lattice, &specs)?);
        let (mut abstractions, mut omitted) = (vec![], vec![]);
        if families.iter().all(|family| family.name() != "powerset") {
            omitted.push(format!(
                "The powerset abstraction is left out above {POWERSET_LABELS} labels."
            ));
        }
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
        let verdicts = search(&engine, &lattice, families).unwrap_or_else(|error| {
            omitted.push(format!("There are no verdicts: {error}."));
            vec![]
        });
        let page = Page {
            lattice: &lattice,
            abstractions: &abstractions,
            verdicts: &verdicts,
            engine: &engine,
            omitted: &omitted,
        };
        write_file(&self.out, &page.html(&Bar::new("drawing"))?)?;
        omitted.iter().for_each(warn);
        let written = Written {
            out: self.out.display().to_string(),
            omitted,
        };
        out.report(self.format, &written);
        Ok(Status::Fine)
    }
}
