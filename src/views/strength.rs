//! A suite's strength: the mutants that it kills, and the rules that it uses.

use crate::{
    output::{Report, columns},
    row,
};
use agt_conformance::{
    mutants::{self, Ending, Fate},
    suite::Coverage,
};
use agt_spec::limits::count;
use itertools::Itertools;
use serde::Serialize;

#[derive(Serialize)]
pub struct Strength<'a> {
    killed: usize,
    survived: usize,
    survivors: Vec<&'a str>,
    undistinguished: Vec<&'a str>,
    uncovered: Vec<String>,
    mutants: Vec<Tried<'a>>,
    coverage: Vec<Used<'a>>,
}

/// A mutant, and what the suite did to it.
#[derive(Serialize)]
struct Tried<'a> {
    name: &'a str,
    area: &'a str,
    rule: Option<&'a str>,
    description: &'a str,
    fate: Outcome,
    killed_by: Option<&'a str>,
    /// One that a survivor is wrong on.
    program: Option<&'a str>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Outcome {
    Killed,
    Survived,
    Undistinguished,
}

/// How many cases use a rule at a kind of type.
#[derive(Serialize)]
struct Used<'a> {
    language: &'static str,
    rule: &'a str,
    at: &'a str,
    cases: usize,
}

impl<'a> Tried<'a> {
    fn new(Fate { mutant, ending }: &'a Fate) -> Tried<'a> {
        let (fate, killed_by, program) = match ending {
            Ending::Killed(id) => (Outcome::Killed, Some(id.as_str()), None),
            Ending::Survived(program) => (Outcome::Survived, None, program.as_deref()),
            Ending::Undistinguished => (Outcome::Undistinguished, None, None),
        };
        Tried {
            name: &mutant.name,
            area: mutant.area,
            rule: mutant.rule.as_deref(),
            description: &mutant.description,
            fate,
            killed_by,
            program,
        }
    }
}

impl<'a> Used<'a> {
    fn new(rule: &'a Coverage) -> Used<'a> {
        Used {
            language: if rule.is_gradual { "gradual" } else { "static" },
            rule: &rule.rule,
            at: rule.at,
            cases: rule.cases,
        }
    }
}

impl<'a> Strength<'a> {
    pub fn new(fates: &'a [Fate], coverage: &'a [Coverage]) -> Strength<'a> {
        let mutants = fates.iter().map(Tried::new).collect_vec();
        let coverage = coverage.iter().map(Used::new).collect_vec();
        let names = |fate: Outcome| {
            let alike = mutants.iter().filter(|mutant| mutant.fate == fate);
            alike.map(|mutant| mutant.name).collect_vec()
        };
        let uncovered = coverage.iter().filter(|used| used.cases == 0);
        let place =
            |used: &Used| format!("{} at a {} type ({})", used.rule, used.at, used.language);
        Strength {
            killed: names(Outcome::Killed).len(),
            survived: names(Outcome::Survived).len(),
            survivors: names(Outcome::Survived),
            undistinguished: names(Outcome::Undistinguished),
            uncovered: uncovered.map(place).collect(),
            mutants,
            coverage,
        }
    }

    /// Whether it kills every mutant that is known to be wrong, and uses every rule.
    pub fn is_full(&self) -> bool {
        self.survivors.is_empty() && self.uncovered.is_empty()
    }

    fn mutant_table(&self) -> String {
        let mut rows = vec![row!["area", "rule", "mutant", "killed by", "mistake"]];
        for mutant in &self.mutants {
            let killer = mutant.killed_by.unwrap_or(match mutant.fate {
                Outcome::Survived => "SURVIVED",
                _ => "not told apart",
            });
            let rule = mutant.rule.unwrap_or("-");
            rows.push(row![
                mutant.area,
                rule,
                mutant.name,
                killer,
                mutant.description
            ]);
            if let Some(program) = mutant.program {
                rows.push(row!["", "", "", "", format!("it is wrong on: {program}")]);
            }
        }
        columns("", &rows)
    }

    fn rule_table(&self) -> String {
        let kinds = self
            .coverage
            .iter()
            .map(|rule| rule.at)
            .unique()
            .collect_vec();
        let mut rows = vec![row!["language", "rule"]];
        rows[0].extend(
            kinds
                .iter()
                .enumerate()
                .map(|(i, kind)| format!("{}at a {kind}", if i == 0 { "cases " } else { "" })),
        );
        for uses in self
            .coverage
            .chunk_by(|a, b| (a.rule, a.language) == (b.rule, b.language))
        {
            let at = |kind: &&str| {
                uses.iter()
                    .find(|rule| rule.at == *kind)
                    .map_or("-".into(), |rule| count(rule.cases))
            };
            rows.push(
                row![uses[0].language, uses[0].rule]
                    .into_iter()
                    .chain(kinds.iter().map(at))
                    .collect(),
            );
        }
        columns("", &rows)
    }
}

impl Report for Strength<'_> {
    fn text(&self) -> String {
        let mut text = format!("{}\n{}\n", self.mutant_table(), self.rule_table());
        let Strength {
            killed, survived, ..
        } = self;
        let undistinguished = self.undistinguished.len();
        if undistinguished > 0 {
            text += &format!(
                "Not told apart from the language, and not counted below: {undistinguished}. The search tried {}.\n",
                mutants::bounds()
            );
        }
        let (all, uncovered) = (self.coverage.len(), self.uncovered.len());
        text + &format!(
            "{killed} of {} mutants killed, {survived} survived; {} of {all} uses of rules covered\n",
            killed + survived,
            all - uncovered
        )
    }
}
