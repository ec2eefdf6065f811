//! The rules that a synthesis has found, as a rule file.

use super::clauses::mathpar;
use crate::output::{Report, Typesets};
use agt_spec::limits::counted;
use agt_synth::Found;
use itertools::Itertools;
use serde::Serialize;
use serde_json::{Map, Value as Json};

#[derive(Serialize)]
pub struct RuleFile {
    found: bool,
    /// Each clause.
    pub rules: Vec<String>,
    /// How they treat the places of each constructor.
    variances: Map<String, Json>,
    /// The whole text.
    pub file: String,
    /// Each clause in LaTeX.
    #[serde(skip)]
    pub inferences: Vec<String>,
}

/// Why an operator has no rules.
#[derive(Serialize)]
pub struct NoRules {
    found: bool,
    op: String,
    why: String,
}

impl RuleFile {
    /// One with no rule yet, for the abstraction of a name.
    pub fn new(abstraction: &str) -> RuleFile {
        RuleFile {
            found: true,
            rules: vec![],
            inferences: vec![],
            variances: Map::new(),
            file: format!("# abstraction: {abstraction}\n"),
        }
    }

    /// Adds the text of an operator's rules.
    pub fn add(&mut self, op: &str, found: &Found) {
        let rules = counted(found.lines.len(), "rule");
        self.file += &format!("\n# {op}: {rules}, validated on {}.\n", found.validated);
        for (constructor, places) in &found.variances {
            let words = places
                .iter()
                .map(|place| place.map_or("unrelated".into(), |own| own.to_string()));
            let words: Vec<String> = words.collect_vec();
            self.file += &format!("#   {constructor}: {}\n", words.join(", "));
            self.variances
                .entry(constructor.to_string())
                .or_insert(words.into());
        }
        self.file += &(found.lines.join("\n") + "\n");
    }
}

impl Report for RuleFile {
    fn text(&self) -> String {
        self.file.clone()
    }
}

impl Typesets for RuleFile {
    fn latex(&self) -> String {
        mathpar(&self.inferences)
    }
}

impl NoRules {
    pub fn new(op: &str, why: String) -> NoRules {
        NoRules {
            found: false,
            op: op.into(),
            why,
        }
    }

    pub fn text(&self) -> String {
        format!(
            "no rule found for {} within the bounds: {}\n",
            self.op, self.why
        )
    }
}
