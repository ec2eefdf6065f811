//! `agt verify`.

use crate::{
    inputs::{Lattices, Portion, Specs, semantics},
    output::{Bar, Format, Output, Status, warn, warn_if_idle},
    views::verdicts::Verdicts,
};
use agt_conformance::{
    Engine, Semantics,
    verify::{Property, Verify},
};
use agt_harness::Shard;
use agt_spec::{Error, Result, lattice::BUILT_IN};
use itertools::Itertools;

#[derive(clap::Args)]
pub struct Args {
    /// galois, monotonicity, associativity, forward-completeness, subtype-bounds, declarative-typing,
    /// big-step, type-safety, conservative-extension, static-guarantee, dynamic-guarantee,
    /// dynamic-guarantee-static-cells, noninterference or logical-relation [default: all]
    #[arg(value_name = "PROPERTY")]
    properties: Vec<String>,
    #[command(flatten)]
    lattices: Lattices,
    /// interval, flat, powerset, paper (sec), unchecked (ref), static or all; may be repeated [default: interval]
    #[arg(long, short, value_name = "S", value_delimiter = ',')]
    semantics: Vec<String>,
    /// Protected reduction with evidence from this abstraction, which may be a file of gamma clauses; may be
    /// repeated
    #[arg(long, short, value_name = "A")]
    abstraction: Vec<String>,
    #[command(flatten)]
    specs: Specs,
    /// Enumerate all programs of up to this many nodes [default: as many as the budget allows]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    size: Option<u16>,
    /// About how many programs to enumerate on the first lattice. The n-th gets an n-th of it
    #[arg(long, value_name = "N", default_value_t = Verify::default().budget, value_parser = clap::value_parser!(u64).range(1000..=10_000_000))]
    budget: u64,
    /// Random programs to try after that, likewise
    #[arg(long, value_name = "N", default_value_t = Verify::default().samples, value_parser = clap::value_parser!(u64).range(..=1_000_000_000))]
    samples: u64,
    /// Enumerate every label and every row on labels, however long that takes. Otherwise a large lattice is sampled
    #[arg(long)]
    exhaustive: bool,
    #[command(flatten)]
    portion: Portion,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let named: Vec<Property> =
            self.properties.iter().unique().map(|name| Property::named(name)).try_collect()?;
        let properties = if named.is_empty() { Property::all(self.specs.calculus.language()) } else { named };
        let lattices = self.lattices.many(&BUILT_IN)?;
        let specs = self.specs.rules(&lattices)?;
        let on_programs = properties.iter().any(|property| property.is_about_programs());
        warn_if_idle(self.size.is_some() && !on_programs, "--size", "on laws of the operators");
        let semantics = Some(semantics(&self.semantics, &self.abstraction, &specs, &lattices)?)
            .filter(|given| !given.is_empty())
            .unwrap_or(vec![Semantics::INTERVAL]);
        let verify = Verify {
            engine: Engine::suiting(&specs),
            size: self.size.map(usize::from),
            budget: self.budget,
            samples: self.samples,
            is_exhaustive: self.exhaustive,
            seed: self.portion.seed(),
            shard: self.portion.shard,
        };
        let found = verify.run(&properties, &semantics, &lattices, &Bar::new("searching"))?;
        let verdicts = Verdicts { verdicts: &found, rules: &specs, shard: self.portion.shard };
        match self.format {
            Format::Text => out.text(verdicts.text()),
            Format::Json => out.json(&verdicts.json()),
        }
        for verdict in found.iter().filter(|verdict| verdict.holds().is_none()) {
            let (property, semantics) = (verdict.property.name(), verdict.semantics.name());
            if verdict.applies {
                warn(format_args!("{property} under {semantics} has no verdict: no case met its hypotheses"));
            } else if !self.properties.is_empty() {
                warn(format_args!("{property} does not apply to {semantics}"));
            }
        }
        if self.portion.shard == Shard::WHOLE && found.iter().all(|verdict| verdict.holds().is_none()) {
            return Err(Error::new("nothing was verified"));
        }
        Ok(Status::fine_if(found.iter().all(|verdict| verdict.witness.is_none())))
    }
}
