//! A suite's strength: the mutants that it kills, and the rules that it uses.

use crate::{output::columns, row};
use agt_conformance::{
    mutants::{self, Ending, Fate},
    suite::Coverage,
};
use agt_spec::limits::count;
use itertools::Itertools;
use serde_json::{Value as Json, json};

pub struct Strength<'a> {
    pub fates: &'a [Fate],
    pub coverage: &'a [Coverage],
}

fn language(rule: &Coverage) -> &'static str {
    if rule.is_gradual { "gradual" } else { "static" }
}

impl Strength<'_> {
    fn names(&self, is_wanted: fn(&Ending) -> bool) -> Vec<&str> {
        self.fates
            .iter()
            .filter(|fate| is_wanted(&fate.ending))
            .map(|fate| fate.mutant.name.as_str())
            .collect()
    }

    fn killed(&self) -> usize {
        self.names(|ending| matches!(ending, Ending::Killed(_)))
            .len()
    }

    fn survivors(&self) -> Vec<&str> {
        self.names(|ending| matches!(ending, Ending::Survived(_)))
    }

    fn undistinguished(&self) -> Vec<&str> {
        self.names(|ending| matches!(ending, Ending::Undistinguished))
    }

    fn uncovered(&self) -> Vec<String> {
        let uncovered = self.coverage.iter().filter(|rule| rule.cases == 0);
        uncovered
            .map(|rule| format!("{} at a {} type ({})", rule.rule, rule.at, language(rule)))
            .collect()
    }

    /// Whether it kills every mutant that is known to be wrong, and uses every rule.
    pub fn is_full(&self) -> bool {
        self.survivors().is_empty() && self.uncovered().is_empty()
    }

    pub fn json(&self) -> Json {
        let mutants = self.fates.iter().map(|Fate { mutant, ending }| {
            let (fate, killer, program) = match ending {
                Ending::Killed(id) => ("killed", Some(id), None),
                Ending::Survived(program) => ("survived", None, program.as_ref()),
                Ending::Undistinguished => ("undistinguished", None, None),
            };
            json!({"name": mutant.name, "area": mutant.area, "rule": mutant.rule, "description": mutant.description, "fate": fate, "killed_by": killer, "program": program})
        });
        let rules = self.coverage.iter().map(|rule| json!({"language": language(rule), "rule": rule.rule, "at": rule.at, "cases": rule.cases}));
        json!({
            "killed": self.killed(),
            "survived": self.survivors().len(),
            "survivors": self.survivors(),
            "undistinguished": self.undistinguished(),
            "uncovered": self.uncovered(),
            "mutants": mutants.collect_vec(),
            "coverage": rules.collect_vec(),
        })
    }

    fn mutant_table(&self) -> String {
        let mut rows = vec![row!["area", "rule", "mutant", "killed by", "mistake"]];
        for Fate { mutant, ending } in self.fates {
            let (killer, shown) = match ending {
                Ending::Killed(id) => (id.as_str(), None),
                Ending::Survived(program) => ("SURVIVED", program.as_ref()),
                Ending::Undistinguished => ("not told apart", None),
            };
            rows.push(row![
                mutant.area,
                mutant.rule.as_deref().unwrap_or("-"),
                mutant.name,
                killer,
                mutant.description
            ]);
            rows.extend(
                shown.map(|program| row!["", "", "", "", format!("it is wrong on: {program}")]),
            );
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
            .chunk_by(|a, b| (&a.rule, a.is_gradual) == (&b.rule, b.is_gradual))
        {
            let at = |kind: &&str| {
                uses.iter()
                    .find(|rule| rule.at == *kind)
                    .map_or("-".into(), |rule| count(rule.cases))
            };
            rows.push(
                row![language(&uses[0]), uses[0].rule]
                    .into_iter()
                    .chain(kinds.iter().map(at))
                    .collect(),
            );
        }
        columns("", &rows)
    }

    pub fn text(&self) -> String {
        let mut text = format!("{}\n{}\n", self.mutant_table(), self.rule_table());
        let (killed, survived, undistinguished) = (
            self.killed(),
            self.survivors().len(),
            self.undistinguished().len(),
        );
        if undistinguished > 0 {
            text += &format!(
                "Not told apart from the language, and not counted below: {undistinguished}. The search tried {}.\n",
                mutants::bounds()
            );
        }
        let (all, uncovered) = (self.coverage.len(), self.uncovered().len());
        text + &format!(
            "{killed} of {} mutants killed, {survived} survived; {} of {all} uses of rules covered\n",
            killed + survived,
            all - uncovered
        )
    }
}
