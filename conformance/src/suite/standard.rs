//! The standard suites: the committed copies that the binary carries, and how they are exported again.

use super::{
    CaseFile, Export, Loaded,
    export::{Part, Quota},
    program_cases::Recipe,
};
use agt_derive::Family;
use agt_harness::suite::{MANIFEST, read_file};
use agt_model::Semantics;
use agt_spec::{Language, Lattice, Result, Rules, Source};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;
use std::sync::Arc;

/// The lattices of a suite that has no committed questions. The second has labels that are neither
/// extreme nor comparable.
const USUAL_LATTICES: [&str; 2] = ["two", "diamond"];

/// The share of each standard lattice, where its questions are not the committed ones.
const QUOTA: Quota = Quota {
    rows: 130,
    label_samples: 50,
    type_samples: 20,
};
const RECIPE: Recipe = Recipe {
    probes: 5,
    fillings: 0,
    scenarios: 15,
    spellings: 0,
    triples: 0,
    has_sizes: false,
};

/// What growing a standard suite adds, on a lattice that has two labels just above its bottom.
const GROWTH: Recipe = Recipe {
    probes: 0,
    fillings: 0,
    scenarios: 0,
    spellings: 12,
    triples: 120,
    has_sizes: true,
};

/// A language's committed standard suite, or for a language file the one that `export` would write.
pub fn standard(language: &Language) -> Result<Loaded> {
    if !language.is_built_in() {
        let files = Export::standard(&[], &[], language.rules())?
            .build(&())?
            .files;
        return Ok(Loaded {
            files,
            warnings: vec![],
        });
    }
    let mut files = agt_suites::files(language.name());
    files.retain(|file| file.name != MANIFEST);
    let read = files
        .into_par_iter()
        .map(|file| read_file(&Source::decode(&file.name, file.contents)?, &[][..]));
    read.collect::<Vec<_>>().into_iter().collect()
}

/// The committed files in the order of their manifest, with the pieces of a long one put together.
fn questions(language: &Language) -> Result<Vec<CaseFile>> {
    let mut files = agt_suites::files(language.name()).into_iter();
    let Some(manifest) = files.find(|file| language.is_built_in() && file.name == MANIFEST) else {
        return Ok(vec![]);
    };
    let manifest = String::from_utf8_lossy(manifest.contents);
    let mut whole: Vec<CaseFile> = vec![];
    for file in standard(language)?
        .files
        .into_iter()
        .sorted_by_key(|file| manifest.find(&format!("\"{}\"", file.name)))
    {
        let name = file
            .name
            .trim_end_matches(".yaml")
            .trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
        match whole.last_mut().filter(|last| last.name == name) {
            Some(last) => last.cases.extend(file.cases),
            None => whole.push(CaseFile {
                name: name.into(),
                ..file
            }),
        }
    }
    Ok(whole)
}

impl Export {
    /// A language's standard suite. Abstractions or semantics that are given take the place of its own.
    ///
    /// Its questions are the committed ones, since users' lists of known failures name them. Their
    /// answers are derived again.
    pub fn standard(
        families: &[Family],
        semantics: &[Semantics],
        rules: Arc<Rules>,
    ) -> Result<Export> {
        let kept = questions(rules.language())?;
        if kept.is_empty() {
            let count = if rules.language().has_labels() {
                USUAL_LATTICES.len()
            } else {
                1
            };
            let lattices: Vec<_> = USUAL_LATTICES[..count]
                .iter()
                .map(|name| Lattice::built_in(name).map(Arc::new))
                .try_collect()?;
            return Ok(Export::new(&lattices, families, semantics, rules));
        }
        let lattices = kept
            .iter()
            .map(|file| file.setting.lattice.clone())
            .unique_by(|lattice| lattice.name().to_string())
            .collect_vec();
        let has_programs = |file: &CaseFile| file.cases[0].question.program().is_some();
        // Sets of labels are possible only on a small lattice.
        let fits = |lattice: &Lattice, family: &Family| {
            matches!(family, Family::Flat | Family::Interval) || lattice.allow_sets().is_ok()
        };
        let mut parts = vec![];
        for file in kept.into_iter().filter(|file| {
            if has_programs(file) {
                semantics.is_empty()
            } else {
                families.is_empty()
            }
        }) {
            let lattice = lattices
                .iter()
                .find(|own| own.name() == file.setting.lattice.name())
                .unwrap_or(&file.setting.lattice)
                .clone();
            // A user's operators and types have no committed questions.
            let is_drawn = !has_programs(&file) && !rules.sources().is_empty();
            match is_drawn {
                true if file.name.ends_with("labels") => {
                    parts.push((lattice, Part::Operators(file.setting.family, QUOTA)))
                }
                true => {}
                false => parts.push((lattice, Part::Kept(Box::new(file)))),
            }
        }
        for (lattice, family) in
            iproduct!(&lattices, families).filter(|(lattice, family)| fits(lattice, family))
        {
            parts.push((lattice.clone(), Part::Operators(family.clone(), QUOTA)));
        }
        for (lattice, own) in iproduct!(&lattices, semantics)
            .filter(|(lattice, own)| own.family().is_none_or(|family| fits(lattice, family)))
        {
            parts.push((lattice.clone(), Part::Programs(own.clone(), RECIPE)));
        }
        Ok(Export {
            parts,
            rules,
            operators: vec![],
            is_exhaustive: false,
            searches: false,
        })
    }

    /// Adds what today's generators and mutants call for to the committed questions.
    pub fn grow(&mut self) -> Result<()> {
        self.searches = true;
        self.parts.push((
            Arc::new(Lattice::built_in(if self.rules.language().has_labels() {
                "diamond"
            } else {
                "two"
            })?),
            Part::Programs(Semantics::INTERVAL, GROWTH),
        ));
        Ok(())
    }
}
