//! `agt abstraction`.

use crate::{
    inputs::{Lattices, Specs, family},
    output::{Bar, Formats, Output, Printing, Status},
    views::{
        abstraction::{Repair, Shown},
        hasse,
    },
};
use agt_derive::{Abstraction, Family, complete::Completion};
use agt_harness::files::write_file;
use agt_model::{Engine, Semantics};
use agt_spec::{Error, Lattice, Result, Rules, limits::count, rules::Sort};
use agt_verify::{Property, Verify, operators_for};
use std::{path::PathBuf, sync::Arc};

/// Elements that are shown.
const ELEMENTS: u128 = 4096;

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Svg,
    Dot,
    #[value(alias = "latex")]
    Tikz,
}

impl Formats for Format {
    const LATEX: Format = Format::Tikz;
}

#[derive(clap::Args)]
pub struct Args {
    /// flat, interval, powerset, or a file of gamma clauses [default: flat]
    #[arg(value_name = "A", conflicts_with = "abstraction")]
    named: Option<String>,
    /// The same, as in other commands
    #[arg(long, short, value_name = "A")]
    abstraction: Option<String>,
    #[command(flatten)]
    lattices: Lattices,
    #[command(flatten)]
    specs: Specs,
    /// Add the sets that keep this operator on labels exact, or the interior of this predicate
    #[arg(long, value_name = "OP")]
    complete_for: Option<String>,
    /// Write the abstraction as a file of gamma clauses, for --abstraction
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    printing: Printing<Format>,
}

/// Completes a family, and searches the laws of the operator, or of the predicate's ∘, in the result.
fn complete(
    rules: &Arc<Rules>,
    family: &Family,
    lattice: &Arc<Lattice>,
    name: &str,
) -> Result<(Family, Repair)> {
    let op = rules.named(name)?[0];
    let completion = Completion::new(rules, family, op)?;
    let completed = completion.on(lattice)?;
    let short_form = completion.short_form(lattice, &completed)?;
    let result = short_form.as_ref().and_then(|form| form.built_in.clone());
    let result =
        result.unwrap_or_else(|| Family::Listed("completed".into(), completed.sets.clone().into()));
    let definition = &rules.definitions()[op.definition().unwrap_or_default()];
    let operators = vec![definition.name.clone()];
    let properties = [Property::Associativity, Property::ForwardCompleteness];
    let properties = properties
        .into_iter()
        .filter(|&property| operators_for(property, rules, &operators).is_ok())
        .collect::<Vec<_>>();
    let verify = Verify {
        engine: Engine::Derived(rules.clone()),
        operators,
        ..Verify::default()
    };
    let laws = verify.run(
        &properties,
        &[Semantics::Protected(result.clone())],
        std::slice::from_ref(lattice),
        &Bar::new("searching"),
    )?;
    Ok((
        result,
        Repair {
            name: definition.name.clone(),
            is_predicate: definition.result == Sort::Truth,
            completed,
            short_form,
            laws,
        },
    ))
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let lattice = self.lattices.one()?;
        let lattices = std::slice::from_ref(&lattice);
        let rules = self.specs.rules(lattices)?;
        let given = family(
            self.named
                .as_deref()
                .or(self.abstraction.as_deref())
                .unwrap_or("flat"),
            &rules,
            lattices,
        )?;
        if let Some(out) = &self.out {
            self.lattices.refuse_overwriting(out, &given, &rules)?;
        }
        let completed = self
            .complete_for
            .as_deref()
            .map(|predicate| complete(&rules, &given, &lattice, predicate));
        let (result, repair) = completed.transpose()?.unzip();
        self.printing.warn_if_idle();
        let lattice = if self.printing.format == Format::Json {
            lattice
        } else {
            given.naming(&lattice)?
        };
        let abstraction =
            Abstraction::new(rules.adopt(&lattice), result.as_ref().unwrap_or(&given))?;
        if abstraction.size() > ELEMENTS {
            return Err(Error::new(format!(
                "on {}, {} has {} elements, and at most {} are shown",
                lattice.name(),
                given.name(),
                count(abstraction.size()),
                count(ELEMENTS)
            )));
        }
        let shown = Shown {
            given: &given,
            abstraction: &abstraction,
            repair: repair.as_ref(),
        };
        if let Some(path) = &self.out {
            write_file(path, &shown.file()?)?;
        }
        match self.printing.format {
            Format::Text => out.text(shown.text()),
            Format::Json => out.json(&shown.described()),
            Format::Svg => out.line(hasse::standalone(&shown.diagram())),
            Format::Dot => out.text(hasse::dot(&shown.diagram())),
            Format::Tikz => out.text(hasse::tikz(&shown.diagram(), self.printing.fragment)),
        }
        Ok(Status::Fine)
    }
}
