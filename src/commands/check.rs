//! `agt check`.

use crate::{
    inputs::{Lattices, Portion, Specs, family, read, warn_of_doubts},
    output::{Bar, Format, Output, Status, warn, warn_if_idle},
    views::checks::{Checked, Findings},
};
use agt_conformance::check::Check;
use agt_derive::Family;
use agt_harness::Shard;
use agt_spec::{
    Error, Lattice, Result, Rules, Source,
    lattice::BUILT_IN,
    rules::{CANDIDATES, Role},
    shadowed,
};
use itertools::Itertools;
use std::{path::Path, sync::Arc};

#[derive(clap::Args)]
pub struct Args {
    /// The operators, or `run` for programs [default: all that there is something to check for]
    #[arg(value_name = "OP")]
    ops: Vec<String>,
    #[command(flatten)]
    lattices: Lattices,
    /// flat, interval, powerset, or a file of gamma clauses [default: the one that the rule file names, or
    /// else flat and interval]
    #[arg(long, short, value_name = "A")]
    abstraction: Vec<String>,
    /// Check a file's candidate rules instead. `paper` and `interval` are built in
    #[arg(long, value_name = "FILE")]
    rules: Option<String>,
    #[command(flatten)]
    specs: Specs,
    /// Prove interval rules for every lattice. Without --rules these are the built-in ones
    #[arg(long, conflicts_with = "shard")]
    prove: bool,
    /// Show every step of a proof
    #[arg(long, short)]
    verbose: bool,
    /// Rows that one operator's table on types may have, over all lattices together
    #[arg(long, value_name = "N", default_value_t = 100_000, value_parser = clap::value_parser!(u64).range(..=agt_conformance::check::ROWS))]
    budget: u64,
    /// Deeper types to sample for each operator, over all lattices together. It is also the number of programs for each semantics, and scales the sample of a large table on labels
    #[arg(long, value_name = "N", default_value_t = 3000, value_parser = clap::value_parser!(u64).range(..=agt_conformance::check::ROWS))]
    samples: u64,
    /// Cover every row of a table on labels, however long that takes. Otherwise a large one is sampled
    #[arg(long)]
    exhaustive: bool,
    #[command(flatten)]
    portion: Portion,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

/// The abstraction that a rule file names. A file is looked for beside it, and then in the working folder.
fn stated_family(
    source: &Source,
    specs: &Rules,
    lattices: &[Arc<Lattice>],
) -> Result<Option<Family>> {
    let Some(name) = source.stated("abstraction") else {
        return Ok(None);
    };
    let beside = Path::new(source.name()).with_file_name(name);
    match Family::named(name) {
        Ok(family) => Ok(Some(family)),
        Err(_) if beside.is_file() => family(&beside.to_string_lossy(), specs, lattices).map(Some),
        Err(_) if Path::new(name).is_file() => family(name, specs, lattices).map(Some),
        Err(error) => {
            warn(format_args!(
                "{}: its `# abstraction:` line is ignored: {error}",
                source.name()
            ));
            Ok(None)
        }
    }
}

/// All the rules of a check. Candidate rules may name the elements of a user's abstraction.
fn load(
    specs: &Arc<Rules>,
    families: &[Family],
    candidates: Option<&Source>,
) -> Result<Arc<Rules>> {
    let gammas = families.iter().filter_map(|family| {
        if let Family::Custom(source, _) = family {
            Some(source)
        } else {
            None
        }
    });
    gammas
        .chain(candidates)
        .try_fold(specs.clone(), |rules, source| rules.and(source))
}

/// Warns of what is doubtful in a user's candidate rules, and of any that would not be checked.
fn warn_of_candidates(
    candidates: Option<&Source>,
    specs: &Rules,
    rules: &Rules,
    lattices: &[Arc<Lattice>],
) -> Result<()> {
    if let Some(source) =
        candidates.filter(|source| CANDIDATES.iter().all(|(_, text)| *text != source.text()))
    {
        warn_of_doubts(rules, source, lattices);
        rules.replaced_by(source).into_iter().for_each(warn);
    } else if let Some(warning) = specs
        .sources()
        .iter()
        .find_map(|source| rules.unused(source, Role::Candidate))
    {
        // Beside a built-in rule file they would come first, and be proved or refuted under its name.
        if candidates.is_some() {
            return Err(Error::new(warning));
        }
        warn(warning);
    }
    Ok(())
}

/// Warns of the types that the hand-written operators do not know.
fn warn_of_unwritten(rules: &Rules) {
    let unwritten = match rules.language().is_built_in() {
        true => rules.vocabulary().declared(),
        false => rules.vocabulary().constructors(),
    };
    if !unwritten.is_empty() {
        let names = unwritten.iter().map(|own| own.name()).join(", ");
        warn(format_args!(
            "{names} are left out, since they have no hand-written operators: give rules for them with --rules"
        ));
    }
}

impl Args {
    fn candidates(&self) -> Result<Option<Source>> {
        let name = self.rules.as_deref().or(self.prove.then_some("interval"));
        let source = |name: &str| match CANDIDATES.iter().find(|(own, _)| *own == name) {
            Some((name, text)) => {
                shadowed(name)
                    .into_iter()
                    .filter(|_| self.rules.is_some())
                    .for_each(warn);
                Ok(Source::new(name, text))
            }
            None => {
                read(Path::new(name)).map_err(|e| e.suggest(name, CANDIDATES.map(|(name, _)| name)))
            }
        };
        name.map(source).transpose()
    }

    fn families(
        &self,
        candidates: Option<&Source>,
        specs: &Rules,
        lattices: &[Arc<Lattice>],
    ) -> Result<Vec<Family>> {
        let given: Vec<Family> = self
            .abstraction
            .iter()
            .unique()
            .map(|name| family(name, specs, lattices))
            .try_collect()?;
        let stated = candidates
            .filter(|_| given.is_empty())
            .map(|source| stated_family(source, specs, lattices))
            .transpose()?;
        let families = match stated.flatten() {
            _ if !given.is_empty() => given,
            Some(family) => vec![family],
            None if self.prove => vec![Family::Interval],
            None => vec![Family::Flat, Family::Interval],
        };
        match families
            .iter()
            .find(|family| self.prove && !matches!(family, Family::Interval))
        {
            Some(other) => Err(Error::new(format!(
                "--prove is for interval rules, and the abstraction is {}",
                other.name()
            ))
            .note("if its sets are the intervals, add `--abstraction interval`")),
            None => Ok(families),
        }
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        let (candidates, lattices) = (self.candidates()?, self.lattices.many(&BUILT_IN)?);
        for lattice in lattices.iter().filter(|_| self.prove) {
            lattice.require_lattice("--prove")?;
        }
        let specs = self.specs.with_candidates(&lattices)?;
        let families = self.families(candidates.as_ref(), &specs, &lattices)?;
        let rules = load(&specs, &families, candidates.as_ref())?;
        warn_of_candidates(candidates.as_ref(), &specs, &rules, &lattices)?;
        warn_if_idle(self.verbose && !self.prove, "--verbose", "without --prove");
        let (on_programs, operators): (Vec<String>, Vec<String>) = self
            .ops
            .iter()
            .cloned()
            .partition(|op| op == "run" || op == "typecheck");
        let has_operators = self.ops.is_empty() || !operators.is_empty();
        let has_programs = candidates.is_none()
            && (!on_programs.is_empty() || (self.ops.is_empty() && rules.keeps_the_language()));
        let mut check = Check {
            operators,
            names_elements: self.format == Format::Text,
            budget: self.budget,
            samples: self.samples,
            seed: self.portion.seed(),
            shard: self.portion.shard,
            ..Check::new(rules, families)
        };
        check.label_rows = check.label_rows.filter(|_| !self.exhaustive);
        check.written = check.written.filter(|_| candidates.is_none());

        if has_operators && check.written.is_some() {
            warn_of_unwritten(&check.rules);
        }
        let mut entries = if has_operators {
            check.run(&lattices, &Bar::new("checking"))?
        } else {
            vec![]
        };
        let programs = match has_programs && self.samples > 0 {
            true => check.programs(&lattices)?,
            false => vec![],
        };
        if !on_programs.is_empty() && programs.is_empty() {
            return Err(Error::new("no program was checked").note("that takes --samples, no --rules, and an order that the language's programs can run on"));
        }
        let rulings: Vec<_> = entries
            .iter_mut()
            .filter(|_| self.prove)
            .map(|entry| check.judge(entry))
            .try_collect()?;
        let checked = Checked::new(Findings {
            entries: &entries,
            programs: &programs,
            rulings: &rulings,
            lattices: &lattices,
            candidates: candidates.as_ref().map(Source::name),
            seed: self.portion.seed(),
            shard: self.portion.shard,
            is_verbose: self.verbose,
        });
        out.report(self.format, &checked);
        self.status(&checked)
    }

    /// How the command ends. An operator that had no case is no pass.
    fn status(&self, checked: &Checked) -> Result<Status> {
        let Findings {
            entries, programs, ..
        } = checked.findings;
        warn_if_idle(
            self.portion.seed.is_some()
                && programs.is_empty()
                && entries.iter().all(|entry| entry.sampled == 0),
            "--seed",
            "where nothing is sampled",
        );
        if self.portion.shard == Shard::WHOLE
            && checked.holds != Some(false)
            && let Some(entry) = entries.iter().find(|entry| entry.checked == 0)
        {
            return Err(Error::new(format!(
                "no case of `{}` on {} was checked",
                entry.op.name,
                entry.op.on()
            ))
            .note("raise --budget or --samples"));
        }
        if checked.holds.is_none() {
            warn("this shard has no case to check");
        }
        Ok(Status::fine_if(checked.holds != Some(false)))
    }
}
