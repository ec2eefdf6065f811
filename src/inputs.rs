//! The arguments that several commands share.

use crate::output::{warn, warn_if_idle};
use agt_conformance::suite::{self, CaseFile, Loaded};
use agt_derive::Family;
use agt_harness::Shard;
use agt_model::Semantics;
use agt_spec::{
    Error, Language, Lattice, Result, Rules, Source,
    lattice::{Gaps, Selection, select_orders},
    limits::counted,
    rules::{Role, Symbols},
    shadowed,
};
use itertools::Itertools;
use std::{
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};

/// Lattices in one command.
const LATTICES: usize = 100_000;

#[derive(Clone, clap::Args)]
pub struct Lattices {
    /// A built-in (two, three, diamond, m3, n5), a construction (chain:5, powerset:a,b, dual:n5, two*three),
    /// all:N or upto:N, inline text ('a < b < c'), or a file. Commands that work on many take it again
    #[arg(long, short, value_name = "L")]
    pub lattice: Vec<String>,
    /// Complete an order that is not a lattice (Dedekind-MacNeille)
    #[arg(long)]
    complete: bool,
    /// Take an order that is not a lattice as it is. A missing join or meet is undefined
    #[arg(long, conflicts_with = "complete")]
    partial: bool,
    /// Keep only the distributive lattices
    #[arg(long)]
    distributive: bool,
    /// Keep only the modular lattices
    #[arg(long)]
    modular: bool,
}

impl Lattices {
    /// What becomes of an order that is no lattice.
    pub fn gaps(&self) -> Gaps {
        match (self.complete, self.partial) {
            (true, _) => Gaps::Filled,
            (_, true) => Gaps::Kept,
            _ => Gaps::Refused,
        }
    }

    /// Whether a lattice passes the filters.
    pub fn admits(&self, lattice: &Lattice) -> bool {
        (!self.distributive || lattice.is_distributive()) && (!self.modular || lattice.is_modular())
    }

    /// Which lattices pass the filters, as a word to put before "lattice", if there is any filter.
    pub fn kind(&self) -> Option<&'static str> {
        self.distributive
            .then_some("distributive")
            .or(self.modular.then_some("modular"))
    }

    /// What the arguments name, or the defaults if there are none. The filters may leave nothing.
    pub fn selection(&self, defaults: &[&str]) -> Result<Selection> {
        warn_if_idle(
            self.complete && self.lattice.is_empty(),
            "--complete",
            "without --lattice",
        );
        warn_if_idle(
            self.partial && self.lattice.is_empty(),
            "--partial",
            "without --lattice",
        );
        let arguments = if self.lattice.is_empty() {
            defaults.into()
        } else {
            self.lattice.iter().map(String::as_str).collect_vec()
        };
        let mut all = Selection {
            many: arguments.len() > 1,
            ..Selection::default()
        };
        for argument in arguments.into_iter().unique() {
            let Selection {
                lattices,
                warnings,
                many,
            } = select_orders(argument, self.gaps())?;
            warnings.into_iter().for_each(warn);
            all.many |= many;
            all.lattices
                .extend(lattices.into_iter().filter(|lattice| self.admits(lattice)));
            if all.lattices.len() > LATTICES {
                return Err(Error::new(format!(
                    "there are more lattices than the limit of {}",
                    agt_spec::limits::count(LATTICES)
                )));
            }
        }
        Ok(all)
    }

    /// At least one lattice, unless none is named and there is no default.
    pub fn many(&self, defaults: &[&str]) -> Result<Vec<Arc<Lattice>>> {
        match self.selection(defaults)?.lattices {
            none if none.is_empty() && self.lattice.len() + defaults.len() > 0 => {
                Err(Error::new("no lattice passes the filter"))
            }
            lattices => Ok(lattices.into_iter().map(Arc::new).collect()),
        }
    }

    /// Refuses to write over a file of these lattices, of an abstraction or of some rules.
    pub fn refuse_overwriting(&self, out: &Path, family: &Family, rules: &Rules) -> Result<()> {
        let lattices = self.lattice.iter().map(String::as_str);
        let specs = rules.sources().iter().map(Source::name);
        refuse_overwriting(out, lattices.chain([family.name()]).chain(specs))
    }

    /// Exactly one lattice, by default `two`.
    pub fn one(&self) -> Result<Arc<Lattice>> {
        match self.selection(&["two"])? {
            none if none.lattices.is_empty() => Err(Error::new("no lattice passes the filter")),
            selection => selection.only().map(Arc::new),
        }
    }
}

#[derive(Clone, Default, clap::Args)]
pub struct Calculus {
    /// sec (the paper's calculus), ref (with mutable cells and a pc label), gtlc (with the unknown
    /// type), or a language file [default: sec]
    #[arg(long, value_name = "NAME|FILE")]
    pub language: Option<String>,
    #[arg(skip)]
    read: OnceLock<Language>,
}

impl Calculus {
    /// The language that an argument names.
    pub fn of(argument: &str) -> Calculus {
        Calculus {
            language: Some(argument.into()),
            read: OnceLock::new(),
        }
    }

    /// The language. Its file is read once, with a warning for whatever is doubtful in it.
    pub fn language(&self) -> Result<&Language> {
        let (Some(argument), None) = (&self.language, self.read.get()) else {
            return Ok(self.read.get_or_init(Language::default));
        };
        let language = Language::parse(argument)?;
        shadowed(argument)
            .into_iter()
            .filter(|_| language.is_built_in())
            .for_each(warn);
        language.warnings().into_iter().for_each(warn);
        Ok(self.read.get_or_init(|| language))
    }
}

#[derive(Clone, clap::Args)]
pub struct Specs {
    #[command(flatten)]
    pub calculus: Calculus,
    /// A rule file whose types and static definitions add to the built-in ones, or replace them by name
    #[arg(long, value_name = "FILE")]
    pub spec: Vec<PathBuf>,
}

/// Reads a file, with a warning if its encoding is a guess.
pub fn read(path: &Path) -> Result<Source> {
    Source::read(path).inspect(|source| source.warning().into_iter().for_each(warn))
}

impl Specs {
    /// The definitions and the candidate rules, with a warning for whatever in them is doubtful on these lattices.
    pub fn with_candidates(&self, lattices: &[Arc<Lattice>]) -> Result<Arc<Rules>> {
        let sources: Vec<Source> = self.spec.iter().map(|path| read(path)).try_collect()?;
        let rules = Rules::load(self.calculus.language()?, &sources)?;
        lattices
            .iter()
            .try_for_each(|lattice| rules.admit(lattice))?;
        rules
            .language()
            .own_files()
            .chain(&sources)
            .for_each(|source| warn_of_doubts(&rules, source, lattices));
        Ok(rules)
    }

    /// The same, for a command that makes no use of candidate rules.
    pub fn rules(&self, lattices: &[Arc<Lattice>]) -> Result<Arc<Rules>> {
        let rules = self.with_candidates(lattices)?;
        rules
            .sources()
            .iter()
            .filter_map(|source| rules.unused(source, Role::Candidate))
            .for_each(warn);
        Ok(rules)
    }
}

/// Warns of what a rule file may not mean, such as a variable that has the name of a label.
pub fn warn_of_doubts(rules: &Rules, source: &Source, lattices: &[Arc<Lattice>]) {
    let named = lattices.iter().unique_by(|lattice| lattice.names());
    named
        .flat_map(|lattice| rules.labels_as_variables(source, lattice))
        .unique()
        .for_each(warn);
    rules.doubts_on_types(source).into_iter().for_each(warn);
}

/// The abstraction that an argument names, with a warning for whatever is doubtful in it.
pub fn family(argument: &str, specs: &Rules, lattices: &[Arc<Lattice>]) -> Result<Family> {
    let family = Family::parse(argument, specs)?;
    warn_of_family(argument, Some(&family), lattices);
    Ok(family)
}

fn warn_of_family(argument: &str, family: Option<&Family>, lattices: &[Arc<Lattice>]) {
    match family {
        Some(Family::Custom(source, rules)) => {
            source.warning().into_iter().for_each(warn);
            warn_of_doubts(rules, source, lattices);
        }
        _ => shadowed(argument).into_iter().for_each(warn),
    }
}

/// The semantics that an argument names, likewise.
pub fn one_semantics(
    argument: &str,
    specs: &Rules,
    lattices: &[Arc<Lattice>],
) -> Result<Semantics> {
    let semantics = Semantics::parse(argument, specs)?;
    warn_of_family(argument, semantics.family(), lattices);
    if matches!(semantics, Semantics::Paper) && !specs.sources().is_empty() {
        warn(
            "under `paper`, --spec changes only the typing: evidence is composed by the printed rules",
        );
    }
    Ok(semantics)
}

/// The suite in a folder or a file, or else a language's standard one. A flag keeps only that language's files.
pub fn suite(path: Option<&Path>, calculus: &Calculus) -> Result<Vec<CaseFile>> {
    let language = calculus.language()?;
    let Loaded {
        mut files,
        warnings,
    } = match path {
        Some(path) => agt_harness::suite::load(path, std::slice::from_ref(language))?,
        None => suite::standard(language)?,
    };
    warnings.into_iter().for_each(warn);
    if calculus.language.is_some() {
        let total = files.len();
        files.retain(|file| file.setting.language.name() == language.name());
        if files.len() < total {
            warn(format_args!(
                "--language {} leaves out {}",
                language.name(),
                counted(total - files.len(), "case file")
            ));
        }
    }
    Ok(files)
}

/// Refuses to write over a file that the command reads.
pub fn refuse_overwriting(
    out: &Path,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<()> {
    let target = out.canonicalize().ok().filter(|path| path.is_file());
    if target.is_some()
        && inputs
            .into_iter()
            .any(|input| input.as_ref().canonicalize().ok() == target)
    {
        return Err(Error::new(format!(
            "{} is an input of this command, and is not overwritten",
            out.display()
        )));
    }
    Ok(())
}

/// The semantics that `--semantics` names, and those with the evidence that `--abstraction` names. `all` is
/// every one that the language has.
pub fn semantics(
    names: &[String],
    abstractions: &[String],
    specs: &Rules,
    lattices: &[Arc<Lattice>],
) -> Result<Vec<Semantics>> {
    let named = names.iter().map(|name| {
        if name == "all" {
            Ok(Semantics::built_in(specs.language()))
        } else {
            one_semantics(name, specs, lattices).map(|one| vec![one])
        }
    });
    let evidence = abstractions
        .iter()
        .map(|name| family(name, specs, lattices).map(Semantics::Protected));
    let all: Vec<Semantics> = named.flatten_ok().chain(evidence).try_collect()?;
    Ok(all
        .into_iter()
        .unique_by(|semantics| semantics.name().to_string())
        .collect())
}

#[derive(clap::Args)]
pub struct Signs {
    /// In LaTeX, write a definition with this symbol: one command, as in 'join=\sqcup', or plain text; may be repeated
    #[arg(long, value_name = "OP=SYMBOL")]
    pub symbol: Vec<String>,
}

impl Signs {
    pub fn symbols(&self, rules: &Rules) -> Result<Symbols> {
        let mut symbols = Symbols::default();
        for choice in &self.symbol {
            let malformed = || {
                Error::new(format!(
                    "`{}` is not OP=SYMBOL",
                    agt_spec::abbreviate(choice)
                ))
                .note(r"write, say, --symbol 'join=\sqcup'")
            };
            let (name, sign) = choice.split_once('=').ok_or_else(malformed)?;
            let name = name.trim();
            if !rules.gammas().iter().any(|gamma| gamma.name == name) {
                rules.named(name)?;
            }
            symbols.choose(name.trim_start_matches('~'), sign.trim())?;
        }
        Ok(symbols)
    }
}

#[derive(clap::Args)]
pub struct Portion {
    /// The seed of whatever is drawn at random [default: 0]
    #[arg(long)]
    pub seed: Option<u64>,
    /// Do only part I of N of the work
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    pub shard: Shard,
}

impl Portion {
    pub fn seed(&self) -> u64 {
        self.seed.unwrap_or(0)
    }
}
