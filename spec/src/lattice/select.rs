//! What a `--lattice` argument names.

use super::{
    BUILT_IN, Lattice, Poset, construct, enumerate,
    formats::{data, dot, text},
};
use crate::{Error, Result, Source, abbreviate, limits, normalize, unquote};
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
            Error::new(format!("one lattice is needed here, and {} were given", all.count()))
                .note("all:5/2 names the second lattice of all:5")
        })
    }
}

/// Reads an argument. With `complete`, an order that is not a lattice is completed to one.
pub fn select(argument: &str, complete: bool) -> Result<Selection> {
    let mut selection = Selection::default();
    selection.lattices = Reader { selection: &mut selection, complete }.product(argument.trim())?;
    Ok(selection)
}

struct Reader<'a> {
    selection: &'a mut Selection,
    complete: bool,
}

impl Reader<'_> {
    fn product(&mut self, argument: &str) -> Result<Vec<Lattice>> {
        // Names in inline text may hold a star, and so may a file's.
        if !argument.contains('*') || text::has_relation(argument) || Path::new(argument).exists() {
            return self.factor(argument);
        }
        let mut factors = vec![];
        for part in argument.split('*') {
            factors.push(Selection { lattices: self.factor(part.trim())?, ..Selection::default() }.only()?);
            if limits::product(factors.iter().map(Lattice::size)) > (limits::LABELS as u128).pow(2) {
                break;
            }
        }
        self.selection.many = false;
        Ok(vec![construct::product(argument, &factors)?])
    }

    fn factor(&mut self, argument: &str) -> Result<Vec<Lattice>> {
        let base = argument.trim_start_matches("dual:");
        let lattices = self.base(base)?;
        let flipped = (argument.len() - base.len()) / "dual:".len() % 2 == 1;
        if flipped { lattices.iter().map(construct::dual).collect() } else { Ok(lattices) }
    }

    fn base(&mut self, argument: &str) -> Result<Vec<Lattice>> {
        let lattice = match (construct::built_in(argument), argument.split_once(':')) {
            (Some(built_in), _) => built_in?,
            _ if Path::new(argument).exists() => {
                let source = Source::read(Path::new(argument))?;
                self.selection.warnings.extend(source.warning());
                Lattice::from_source(&source, self.complete)?
            }
            _ if text::has_relation(argument) => {
                let source = Source::new("--lattice", argument);
                if argument.contains(',') && !argument.contains(['"', '\'', '“', '‘']) {
                    self.selection
                        .warnings
                        .push("a comma is part of a label's name; `;` separates chains".into());
                }
                let poset = text::read(&source).map(|poset| named(poset, &abbreviate(source.text())));
                poset.and_then(|poset| poset.into_lattice(self.complete)).map_err(|e| e.within(&source))?
            }
            (_, Some(("chain", size))) => construct::chain(argument, number(argument, size)?)?,
            (_, Some(("powerset", names))) => {
                let names = normalize(names);
                construct::powerset(
                    argument,
                    &names.split(',').map(|name| unquote(name.trim())).collect_vec(),
                )?
            }
            (_, Some((family @ ("all" | "upto"), size))) => return self.family(argument, family, size),
            _ => {
                return Err(Error::new(format!(
                    "`{}` is neither a lattice nor a file",
                    abbreviate(argument)
                ))
                .suggest(argument, BUILT_IN)
                .note(
                    "try two, three, diamond, m3, n5, chain:5, powerset:a,b, dual:n5, two*three, upto:6 or \
                     'a < b'",
                ));
            }
        };
        self.selection.warnings.extend(lattice.case_warnings());
        Ok(vec![lattice])
    }

    fn family(&mut self, argument: &str, family: &str, size: &str) -> Result<Vec<Lattice>> {
        let (size, member) = size.split_once('/').map_or((size, None), |(size, member)| (size, Some(member)));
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
        let found = usize::try_from(number(argument, member)? - 1).ok().and_then(|i| all.get(i));
        let missing = || Error::new(format!("`{argument}` is out of range: there are {}", all.len()));
        Ok(vec![found.ok_or_else(missing)?.clone()])
    }
}

fn number(argument: &str, digits: &str) -> Result<u128> {
    let positive = digits.trim().parse().ok().filter(|&n| n > 0);
    positive
        .ok_or_else(|| Error::new(format!("`{}` needs a whole number of at least 1", abbreviate(argument))))
}

fn named(mut poset: Poset, name: &str) -> Poset {
    if poset.name.is_empty() {
        poset.name = name.replace(char::is_control, " ");
    }
    poset
}

/// The extension gives the format; without a known one, the first line that says anything does.
fn read_file(source: &Source) -> Result<Poset> {
    let path = Path::new(source.name());
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let mut lines = source.text().lines().map(str::trim);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or_default();
    let begins = |starts: &[&str]| starts.iter().any(|start| first.starts_with(start));
    let keyed = begins(&["order:", "covers:", "labels:", "name: ", "---", "{\""]) || first == "{";
    let poset = match extension.as_str() {
        "yaml" | "yml" | "json" => data::read(source),
        "dot" | "gv" => dot::read(source),
        _ if begins(&["digraph ", "digraph{", "strict digraph", "//", "/*"]) || first == "digraph" => {
            dot::read(source)
        }
        _ if keyed => data::read(source),
        _ => text::read(source),
    };
    Ok(named(poset?, &path.file_stem().unwrap_or_default().to_string_lossy()))
}

impl Lattice {
    /// Reads the text of a lattice file, whose name gives its format.
    pub fn from_source(source: &Source, complete: bool) -> Result<Lattice> {
        read_file(source).and_then(|poset| poset.into_lattice(complete)).map_err(|e| e.within(source))
    }

    /// A `--lattice` argument that gives this lattice wherever it is pasted.
    pub fn argument(&self) -> String {
        let generated = self.name.starts_with("all:");
        let constructed = !generated && !self.name.contains(['.', '/']) && !Path::new(&self.name).exists();
        let same = |other: Lattice| other.names == self.names && other.covers() == self.covers();
        if constructed && Lattice::parse(&self.name).is_ok_and(same) {
            self.name.clone()
        } else {
            self.inline()
        }
    }
}
