//! The gradual rules that are derived for a language, as text, as data, and as a LaTeX figure.

use crate::{
    output::{Report, Typesets, columns},
    row,
};
use agt_language::print::{LEGEND, Node, Printed, Reduction};
use agt_spec::notation::latex::{escape, fitted, rule};
use itertools::Itertools;
use serde::{Serialize, Serializer};
use unicode_width::UnicodeWidthStr;

#[derive(Serialize)]
pub struct Figure<'a> {
    language: &'a str,
    forms: Vec<Form<'a>>,
    /// The signs that its rules have.
    legend: Vec<Explained>,
}

/// The rules of one form.
#[derive(Serialize)]
struct Form<'a> {
    name: &'a str,
    notation: &'a str,
    value: bool,
    rule: &'a str,
    premises: Vec<&'a str>,
    conclusion: &'a str,
    evidence: Vec<&'a str>,
    steps: Vec<Step<'a>>,
    abbreviates: Option<&'a str>,
    trees: Trees<'a>,
}

/// The lines of a typing rule and of its elaboration, with their parts.
#[derive(Serialize)]
struct Trees<'a> {
    premises: &'a [Node],
    conclusion: &'a Node,
    evidence: &'a [Node],
}

#[derive(Serialize)]
struct Step<'a> {
    name: String,
    #[serde(serialize_with = "as_text")]
    left: &'a Node,
    /// The result and the guard on one line.
    #[serde(serialize_with = "as_text")]
    right: Node,
    names: &'a [String],
    guard: Vec<&'a str>,
    result: &'a Node,
}

#[derive(Serialize)]
struct Explained {
    sign: &'static str,
    meaning: &'static str,
}

fn as_text<S: Serializer>(node: &Node, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&node.text)
}

fn texts(nodes: &[Node]) -> Vec<&str> {
    nodes.iter().map(|node| node.text.as_str()).collect()
}

impl<'a> Form<'a> {
    fn new(printed: &'a Printed) -> Form<'a> {
        let rule = printed.rule;
        let step = |step: &'a Reduction| Step {
            name: step.names.join(", "),
            left: &step.left,
            right: step.right(),
            names: &step.names,
            guard: texts(&step.guard),
            result: &step.result,
        };
        Form {
            name: rule.form.name(),
            notation: rule.form.notation(),
            value: rule.form.is_value(),
            rule: &rule.name,
            premises: texts(&printed.premises),
            conclusion: &printed.conclusion.text,
            evidence: texts(&printed.evidence),
            steps: printed.reductions.iter().map(step).collect(),
            abbreviates: rule.abbreviation.as_ref().map(|term| term.form().name()),
            trees: Trees {
                premises: &printed.premises,
                conclusion: &printed.conclusion,
                evidence: &printed.evidence,
            },
        }
    }

    fn text(&self) -> String {
        let lines = self.premises.iter().chain([&self.conclusion]);
        let line = "─".repeat(lines.map(|line| line.width()).max().unwrap_or(0));
        let premises = self
            .premises
            .iter()
            .map(|own| format!("  {own}\n"))
            .join("");
        let mut rows = vec![];
        rows.extend(self.evidence.iter().map(|own| row!["evidence", own]));
        for Step {
            name, left, right, ..
        } in &self.steps
        {
            rows.push(row![name, format!("{}  ⟶  {}", left.text, right.text)]);
        }
        if let Some(form) = self.abbreviates {
            rows.push(row![
                "runs as",
                format!("the form `{form}`, which it abbreviates")
            ]);
        }
        let Form {
            name,
            rule,
            conclusion,
            ..
        } = self;
        format!(
            "{name}\n{premises}  {line} {rule}\n  {conclusion}\n{}",
            columns("  ", &rows)
        )
    }

    /// Its typing rule, for mathpartir.
    fn inference(&self) -> String {
        let premises = self
            .trees
            .premises
            .iter()
            .map(|own| &own.latex)
            .join(" \\\\ ");
        let (name, conclusion) = (escape(self.rule), &self.trees.conclusion.latex);
        format!("\\inferrule*[right={{{name}}}]{{{premises} }}{{{conclusion}}}\n")
    }

    /// Its evidence and its steps as a table, if it has any.
    fn reductions(&self) -> Option<String> {
        let evidence = self
            .trees
            .evidence
            .iter()
            .map(|own| &own.latex)
            .join(" \\qquad ");
        let mut rows = vec![format!("${}$ & ${evidence}$", rule(self.notation))];
        for Step {
            name, left, right, ..
        } in &self.steps
        {
            let (name, left, right) = (escape(name), &left.latex, &right.latex);
            rows.push(format!(
                "\\textsc{{{name}}} & ${left} \\longmapsto {right}$"
            ));
        }
        let table = format!(
            "\\begin{{tabular}}{{ll}}\n{}\n\\end{{tabular}}",
            rows.join(" \\\\\n")
        );
        (self.evidence.len() + self.steps.len() > 0).then(|| fitted(&table))
    }
}

impl Report for Figure<'_> {
    fn text(&self) -> String {
        let forms = self.forms.iter().map(Form::text).join("\n");
        let rows = self.legend.iter().map(|own| row![own.sign, own.meaning]);
        format!("{forms}\n{}", columns("", &rows.collect_vec()))
    }
}

impl Typesets for Figure<'_> {
    fn latex(&self) -> String {
        let mut text = format!(
            "\\textbf{{Gradual typing of {}}}\n\\begin{{mathpar}}\n{}\\end{{mathpar}}\n",
            escape(self.language),
            self.forms.iter().map(Form::inference).format("\\and\n")
        );
        text += "\\textbf{Evidence and reduction}\\par\\bigskip\n";
        text.extend(self.forms.iter().filter_map(Form::reductions));
        text + &self.latex_legend()
    }
}

impl<'a> Figure<'a> {
    pub fn new(language: &'a str, forms: &'a [Printed]) -> Figure<'a> {
        let forms = forms.iter().map(Form::new).collect_vec();
        let text = forms.iter().map(Form::text).join("");
        let signs = LEGEND.iter().filter(|sign| text.contains(sign.mark));
        let legend = signs.map(|sign| Explained {
            sign: sign.example,
            meaning: sign.meaning,
        });
        Figure {
            language,
            forms,
            legend: legend.collect(),
        }
    }

    fn latex_legend(&self) -> String {
        let mut text = String::from(
            "\\textbf{Legend}\\par\\smallskip\\noindent\\footnotesize\\raggedright\\relax\n",
        );
        for Explained { sign, meaning } in &self.legend {
            let (example, meaning) = (rule(sign), prose(meaning));
            text += &format!("${example}$\\quad {meaning}.\\par\\smallskip\\noindent\n");
        }
        format!("\\par\\begingroup\n{text}\\par\\endgroup\n")
    }
}

/// A sentence in LaTeX. A word that has a sign of the rules in it is set as they are.
fn prose(sentence: &str) -> String {
    let word = |word: &str| match word.is_ascii() {
        true => escape(word),
        false => format!("${}$", rule(word)),
    };
    sentence.split(' ').map(word).join(" ")
}
