//! `agt verify`.

use crate::{
    inputs::{Lattices, Portion, Specs, semantics},
    output::{Bar, Format, Output, Status, warn, warn_if_idle},
    views::verdicts::{Verdicts, unused},
};
use agt_derive::Family;
use agt_harness::{Shard, files::write_file};
use agt_model::{Engine, Semantics};
use agt_spec::{Error, Language, Lattice, Result, Rules, lattice::BUILT_IN};
use agt_verify::{
    Property, Verdict, Verify, operators_for,
    proof::{Attempt, Theorem, certificate, withdraw},
};
use itertools::Itertools;
use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

#[derive(clap::Args)]
pub struct Args {
    /// galois, monotonicity, associativity, forward-completeness, subtype-bounds, declarative-typing,
    /// big-step, type-safety, conservative-extension, static-guarantee, dynamic-guarantee,
    /// dynamic-guarantee-static-cells, noninterference, logical-relation, logical-relation-repaired or
    /// identity-cast [default: all but the last, or
    /// for a language file those about programs, or with --prove those that have a theorem]
    #[arg(value_name = "PROPERTY")]
    properties: Vec<String>,
    /// The operator that monotonicity, associativity and forward-completeness are about; may be repeated
    #[arg(long, value_name = "OP", value_delimiter = ',', conflicts_with_all = ["prove", "certificate"])]
    op: Vec<String>,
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
    /// Prove the properties of every program, by checking the laws that a Coq theorem assumes. It needs no Coq
    #[arg(long)]
    prove: bool,
    /// Write a Coq project that checks the proof again. It implies --prove
    #[arg(long, value_name = "DIR")]
    certificate: Option<PathBuf>,
    /// Show every counterexample, and the bounds of every search
    #[arg(long, short)]
    verbose: bool,
    #[command(flatten)]
    portion: Portion,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    fn proves(&self) -> bool {
        self.prove || self.certificate.is_some()
    }

    /// The properties that suit the language and the lattices, for when none is named.
    fn usual(&self, language: &Language, lattices: &[Arc<Lattice>]) -> Vec<Property> {
        let mut properties = match self.proves() {
            _ if !self.op.is_empty() => Property::all(language),
            true => Theorem::properties(language),
            false => Property::usual(language),
        };
        if !self.proves() && lattices.iter().any(|lattice| !lattice.is_lattice()) {
            properties.retain(|property| {
                property.suits_partial_orders()
                    && !(language.is_built_in() && property.is_about_programs())
            });
        }
        properties
    }

    /// Those among some properties that are about the operators of `--op`. One that is named must be.
    fn about_operators(
        &self,
        mut properties: Vec<Property>,
        specs: &Rules,
    ) -> Result<Vec<Property>> {
        for name in &self.op {
            specs.named(name)?;
        }
        if !self.op.is_empty() {
            let fits = |property: &Property| operators_for(*property, specs, &self.op).map(drop);
            match self.properties.is_empty() {
                true => properties.retain(|property| fits(property).is_ok()),
                false => properties.iter().try_for_each(fits)?,
            }
            if properties.is_empty() {
                return Err(Error::new("no law is about all of these operators"));
            }
        }
        Ok(properties)
    }

    fn options(&self, specs: &Arc<Rules>) -> Verify {
        Verify {
            engine: Engine::suiting(specs),
            size: self.size.map(usize::from),
            budget: self.budget,
            samples: self.samples,
            is_exhaustive: self.exhaustive,
            operators: self.op.clone(),
            names_elements: self.format == Format::Text,
            proves: self.proves(),
            seed: self.portion.seed(),
            shard: self.portion.shard,
        }
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        let named = self.properties.iter().unique();
        let mut properties: Vec<Property> =
            named.map(|name| Property::named(name)).try_collect()?;
        let language = self.specs.calculus.language()?;
        warn_if_idle(
            self.verbose && self.format == Format::Json,
            "--verbose",
            "on JSON, which has everything",
        );
        let lattices = self.lattices.many(if language.has_labels() {
            &BUILT_IN
        } else {
            &BUILT_IN[..1]
        })?;
        let specs = self.specs.rules(&lattices)?;
        if properties.is_empty() {
            properties = self.usual(language, &lattices);
        }
        let properties = self.about_operators(properties, &specs)?;
        let on_programs = properties
            .iter()
            .any(|property| property.is_about_programs());
        warn_if_idle(
            self.size.is_some() && !on_programs,
            "--size",
            "on laws of the operators",
        );
        let mut semantics = semantics(&self.semantics, &self.abstraction, &specs, &lattices)?;
        if semantics.is_empty() {
            semantics.push(Semantics::INTERVAL);
        }
        // Whatever comes of this run, what an earlier one proved no longer stands for it.
        self.certificate.as_deref().map(withdraw).transpose()?;
        let found =
            self.options(&specs)
                .run(&properties, &semantics, &lattices, &Bar::new("searching"))?;
        if let Some(folder) = &self.certificate {
            certify(folder, &found, &lattices)?;
        }
        let report = Verdicts::new(&found, &specs, self.portion.shard, self.verbose);
        out.report(self.format, &report);
        self.status(&found, language)
    }

    /// How the command ends. It warns of each property that has no verdict.
    fn status(&self, found: &[Verdict], language: &Language) -> Result<Status> {
        if self.proves() {
            return Ok(Status::fine_if(
                found.iter().all(|verdict| verdict.holds() == Some(true)),
            ));
        }
        for verdict in found.iter().filter(|verdict| verdict.holds().is_none()) {
            let (property, semantics) = (verdict.property.name(), verdict.semantics.name());
            if verdict.applies {
                let why = unused(verdict)
                    .filter(|_| verdict.tally.nonvacuous > 0)
                    .unwrap_or("no case met its hypotheses".into());
                warn(format_args!(
                    "{property} under {semantics} has no verdict: {why}"
                ));
            } else if !self.properties.is_empty() {
                warn(format_args!(
                    "{property} does not apply to {semantics} in {}",
                    language.name()
                ));
            }
        }
        if self.portion.shard == Shard::WHOLE
            && found.iter().all(|verdict| verdict.holds().is_none())
        {
            return Err(Error::new("nothing was verified"));
        }
        Ok(Status::fine_if(
            found.iter().all(|verdict| verdict.witness.is_none()),
        ))
    }
}

/// Writes the certificate of what was proved. It replaces no file.
fn certify(folder: &Path, verdicts: &[Verdict], lattices: &[Arc<Lattice>]) -> Result<()> {
    let mut proved: Vec<(&Family, Vec<Theorem>)> = vec![];
    for verdict in verdicts {
        let (Some(Attempt::Proved(proof)), Some(family)) =
            (&verdict.proof, verdict.semantics.family())
        else {
            continue;
        };
        match proved
            .iter_mut()
            .find(|(same, _)| same.name() == family.name())
        {
            Some((_, theorems))
                if theorems
                    .iter()
                    .any(|known| known.name == proof.theorem.name) => {}
            Some((_, theorems)) => theorems.push(proof.theorem),
            None => proved.push((family, vec![proof.theorem])),
        }
    }
    let files = certificate(&proved, lattices)?;
    if files.is_empty() {
        warn("nothing was proved, so no certificate is written");
    }
    if let Some(taken) = files
        .iter()
        .map(|(path, _)| folder.join(path))
        .find(|path| path.exists())
    {
        return Err(Error::new(format!(
            "{} is in the way, and is not part of a certificate",
            taken.display()
        ))
        .note("move it away, or choose another folder"));
    }
    files
        .iter()
        .try_for_each(|(path, text)| write_file(&folder.join(path), text))
}
