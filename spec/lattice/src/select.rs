//! What a `--lattice` argument names.

use super::{
    BUILT_IN, Direction, Gaps, Lattice,
    construct::{self, of_the_suite},
    enumerate, formats,
    poset::Reading,
};
use crate::signs::has_sign;
use agt_text::{Error, Result, Source, abbreviate, limits, normalize, unquote};
use itertools::Itertools;
use std::path::Path;

/// The lattices that an argument names, and anything doubtful in how they were read.
#[derive(Debug, Default)]
pub struct Selection {
    /// The lattices, the smaller ones first.
    pub lattices: Vec<Lattice>,
    /// Warnings for standard error.
    pub warnings: Vec<String>,
    /// Whether the argument names a family, even one of a single member.
    pub many: bool,
}

impl Selection {
    /// The single lattice.
    pub fn only(self) -> Result<Lattice> {
        self.lattices.into_iter().exactly_one().map_err(|all| {
            Error::new(format!(
                "one lattice is needed here, and {} were given",
                all.count()
            ))
            .note("all:5/2 names the second lattice of all:5")
        })
    }
}

/// Reads an argument. With `complete`, an order that is not a lattice is completed to one.
pub fn select(argument: &str, complete: bool) -> Result<Selection> {
    select_orders(argument, Gaps::filled_if(complete))
}

/// Reads an argument that may name an order which is no lattice.
pub fn select_orders(argument: &str, gaps: Gaps) -> Result<Selection> {
    let mut reader = Reader {
        selection: Selection::default(),
        gaps,
        depth: 0,
    };
    let lattices = reader.product(argument.trim(), false)?;
    Ok(Selection {
        lattices,
        ..reader.selection
    })
}

struct Reader {
    selection: Selection,
    gaps: Gaps,
    /// Parentheses that are open.
    depth: usize,
}

/// The pieces of an argument between the stars that stand outside parentheses.
fn factors(argument: &str) -> Vec<&str> {
    let mut depth = 0usize;
    let is_times = |c: char| {
        depth = (depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
        depth == 0 && matches!(c, '*' | '×')
    };
    argument.split(is_times).map(str::trim).collect()
}

/// What stands between two parentheses that enclose the whole of an argument.
fn parenthesized(argument: &str) -> Option<&str> {
    let inside = argument.strip_prefix('(')?.strip_suffix(')')?;
    let mut depth = 0usize;
    for c in inside.chars() {
        depth = (depth + usize::from(c == '(')).checked_sub(usize::from(c == ')'))?;
    }
    Some(inside.trim())
}

impl Reader {
    /// `flipped` says whether an odd number of `dual:` apply to the argument.
    fn product(&mut self, argument: &str, flipped: bool) -> Result<Vec<Lattice>> {
        // A name in inline text may hold a star, and so may a file's. So inline factors need parentheses.
        let is_factor = |part: &&str| {
            !has_sign(part) || parenthesized(part.trim_start_matches("dual:")).is_some()
        };
        let parts = factors(argument);
        if parts.len() == 1 || !parts.iter().all(is_factor) || Path::new(argument).exists() {
            return self.factor(argument, flipped);
        }
        let mut factors = vec![];
        for part in parts {
            factors.push(
                Selection {
                    lattices: self.factor(part, flipped)?,
                    ..Selection::default()
                }
                .only()?,
            );
            if limits::product(factors.iter().map(Lattice::size)) > (limits::LABELS as u128).pow(2)
            {
                break;
            }
        }
        self.selection.many = false;
        Ok(vec![construct::product(argument, &factors)?])
    }

    fn factor(&mut self, argument: &str, flipped: bool) -> Result<Vec<Lattice>> {
        let base = argument.trim_start_matches("dual:");
        let is_dual = (argument.len() - base.len()) / "dual:".len() % 2 == 1;
        let lattices = match parenthesized(base).filter(|_| !Path::new(base).exists()) {
            Some(_) if self.depth == limits::DATA_NESTING => {
                return Err(Error::new(format!(
                    "parentheses nest deeper than the limit of {}",
                    self.depth
                )));
            }
            Some(inside) => {
                self.depth += 1;
                let lattices = self.product(inside, flipped != is_dual)?;
                self.depth -= 1;
                lattices
            }
            None => self.base(base, flipped != is_dual)?,
        };
        if is_dual {
            lattices.iter().map(construct::dual).collect()
        } else {
            Ok(lattices)
        }
    }

    fn base(&mut self, argument: &str, flipped: bool) -> Result<Vec<Lattice>> {
        let path = Path::new(argument);
        let is_of_the_suite = of_the_suite().any(|name| name == argument);
        let lattice = match argument.split_once(':') {
            // The five that every command knows win over a file. The others lose to one.
            _ if BUILT_IN.contains(&argument) || (is_of_the_suite && !path.is_file()) => {
                self.selection.warnings.extend(agt_text::shadowed(argument));
                return Ok(vec![Lattice::built_in(argument)?]);
            }
            _ if path.exists() => {
                let source = Source::read(path)?;
                self.selection.warnings.extend(source.warning());
                self.read(&source, &title(&source), flipped)?
            }
            _ if has_sign(argument) => self.read(
                &Source::new("--lattice", argument),
                &normalize(argument),
                flipped,
            )?,
            None if self.gaps == Gaps::Kept && argument.contains([';', ',', '\n']) => {
                let names = if argument.contains(['"', ';']) {
                    argument.into()
                } else {
                    argument.replace(',', ";")
                };
                self.read(
                    &Source::new("--lattice", &names),
                    &normalize(argument),
                    flipped,
                )?
            }
            Some(("chain", size)) => construct::chain(argument, number(argument, size)?)?,
            Some(("powerset", names)) => {
                let names = normalize(names);
                construct::powerset(
                    argument,
                    &names
                        .split(',')
                        .map(|name| unquote(name.trim()))
                        .collect_vec(),
                )?
            }
            Some((family @ ("all" | "upto"), size)) => return self.family(argument, family, size),
            _ => {
                return Err(Error::new(format!(
                    "`{}` is neither a lattice nor a file",
                    abbreviate(argument)
                ))
                .suggest(argument, BUILT_IN.into_iter().chain(of_the_suite()))
                .note(
                    "try two, three, diamond, m3, n5, chain:5, powerset:a,b, dual:n5, two*three, upto:6 or \
                         'a < b'",
                ));
            }
        };
        self.selection.warnings.extend(lattice.case_warnings());
        Ok(vec![lattice])
    }

    /// Reads a file or inline text. Whoever writes `dual:` has chosen a direction, and is not warned about it.
    fn read(&mut self, source: &Source, title: &str, flipped: bool) -> Result<Lattice> {
        let Reading {
            lattice,
            doubts,
            direction,
        } = read(source, title, self.gaps)?;
        let name = source.name();
        self.selection
            .warnings
            .extend(doubts.iter().map(|doubt| format!("{name}: {doubt}")));
        if let Some(Direction { why, upright }) = direction.filter(|_| !flipped) {
            let (bottom, top) = (
                lattice.name_of(lattice.bottom()),
                lattice.name_of(lattice.top()),
            );
            self.selection.warnings.push(format!(
                "{name}: `{bottom}` is read as the bottom and `{top}` as the top, but {why}. To flip it, use \
                 `dual:{name}`. To keep it and silence this, write {upright}"
            ));
        }
        Ok(lattice)
    }

    fn family(&mut self, argument: &str, family: &str, size: &str) -> Result<Vec<Lattice>> {
        let (size, member) = size
            .split_once('/')
            .map_or((size, None), |(size, member)| (size, Some(member)));
        let size = number(argument, size)?;
        let smallest = if family == "upto" { 2 } else { size };
        if size > limits::ENUMERATED_LABELS as u128 || size < smallest {
            let limit = limits::ENUMERATED_LABELS;
            return Err(Error::new(format!(
                "`{argument}` is out of range: lattices are enumerated from 2 to {limit} labels"
            )));
        }
        let all = enumerate::lattices(smallest as usize..=size as usize)?;
        let Some(member) = member else {
            self.selection.many = true;
            return Ok(all);
        };
        let found = usize::try_from(number(argument, member)? - 1)
            .ok()
            .and_then(|i| all.get(i));
        let missing = || {
            Error::new(format!(
                "`{argument}` is out of range: there are {}",
                all.len()
            ))
        };
        Ok(vec![found.ok_or_else(missing)?.clone()])
    }
}

fn number(argument: &str, digits: &str) -> Result<u128> {
    let positive = digits.trim().parse().ok().filter(|&n| n > 0);
    positive.ok_or_else(|| {
        Error::new(format!(
            "`{}` needs a whole number of at least 1",
            abbreviate(argument)
        ))
    })
}

/// A file's name without its folder and extension.
fn title(source: &Source) -> String {
    Path::new(source.name())
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}

fn read(source: &Source, title: &str, gaps: Gaps) -> Result<Reading> {
    let mut poset = formats::read(source).map_err(|e| e.within(source))?;
    poset.entitle(title);
    poset.into_reading(gaps).map_err(|e| e.within(source))
}

impl Lattice {
    /// Reads the text of a lattice file, whose name gives its format. [`select`] gives the warnings too.
    pub fn from_source(source: &Source, complete: bool) -> Result<Lattice> {
        read(source, &title(source), Gaps::filled_if(complete)).map(|reading| reading.lattice)
    }

    /// The flags that give this order wherever they are pasted.
    pub fn flags(&self) -> Vec<String> {
        let partial = (!self.is_lattice).then(|| "--partial".into());
        ["--lattice".into(), self.argument()]
            .into_iter()
            .chain(partial)
            .collect()
    }

    /// A `--lattice` argument that gives this lattice wherever it is pasted.
    pub fn argument(&self) -> String {
        let generated = self.name.starts_with("all:");
        let constructed =
            !generated && !self.name.contains(['.', '/']) && !Path::new(&self.name).exists();
        let same = |other: Lattice| other.names == self.names && other.covers() == self.covers();
        if constructed && Lattice::parse(&self.name).is_ok_and(same) {
            self.name.clone()
        } else {
            self.inline()
        }
    }
}
