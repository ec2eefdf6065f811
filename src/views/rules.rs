//! The gradual rules that are derived for a language, as text, as data, and as a LaTeX figure.

use crate::{output::columns, row};
use agt_language::print::{LEGEND, Printed, Reduction, Sign};
use agt_spec::notation::latex::{escape, fitted, rule};
use itertools::Itertools;
use serde_json::{Value as Json, json};
use unicode_width::UnicodeWidthStr;

pub struct Figure<'a> {
    pub language: &'a str,
    pub forms: &'a [Printed<'a>],
}

impl Figure<'_> {
    fn form_text(form: &Printed) -> String {
        let width = form
            .premises
            .iter()
            .chain([&form.conclusion])
            .map(|line| line.width())
            .max()
            .unwrap_or(0);
        let premises = form
            .premises
            .iter()
            .map(|premise| format!("  {premise}\n"))
            .join("");
        let mut rows = form
            .evidence
            .iter()
            .map(|evidence| row!["evidence", evidence])
            .collect_vec();
        rows.extend(form.reductions.iter().map(
            |Reduction {
                 name, left, right, ..
             }| row![name, format!("{left}  ⟶  {right}")],
        ));
        rows.extend(form.rule.abbreviation.as_ref().map(|term| {
            row![
                "runs as",
                format!("the form `{}`, which it abbreviates", term.form().name())
            ]
        }));
        format!(
            "{}\n{premises}  {} {}\n  {}\n{}",
            form.rule.form.name(),
            "─".repeat(width),
            form.rule.name,
            form.conclusion,
            columns("  ", &rows)
        )
    }

    /// The signs that its rules have.
    fn legend(&self) -> Vec<&'static Sign> {
        let text = self.forms.iter().map(Figure::form_text).join("");
        let signs = LEGEND.iter().filter(|sign| text.contains(sign.mark));
        signs.collect()
    }

    pub fn text(&self) -> String {
        let forms = self.forms.iter().map(Figure::form_text).join("\n");
        let rows = self
            .legend()
            .into_iter()
            .map(|sign| row![sign.example, sign.meaning]);
        format!("{forms}\n{}", columns("", &rows.collect_vec()))
    }

    pub fn json(&self) -> Json {
        let form = |form: &Printed| {
            let steps = form
                .reductions
                .iter()
                .map(|step| {
                    json!({"name": step.name, "left": step.left, "right": step.right, "guard": step.guard})
                });
            json!({
                "name": form.rule.form.name(),
                "notation": form.rule.form.notation(),
                "value": form.rule.form.is_value(),
                "rule": form.rule.name.as_str(),
                "premises": form.premises,
                "conclusion": form.conclusion,
                "evidence": form.evidence,
                "steps": steps.collect_vec(),
                "abbreviates": form.rule.abbreviation.as_ref().map(|term| term.form().name()),
            })
        };
        let sign = |sign: &Sign| json!({"sign": sign.example, "meaning": sign.meaning});
        json!({
            "language": self.language,
            "forms": self.forms.iter().map(form).collect_vec(),
            "legend": self.legend().into_iter().map(sign).collect_vec(),
        })
    }

    pub fn latex(&self) -> String {
        let typing = self.forms.iter().map(|form| {
            let premises = form
                .premises
                .iter()
                .map(|premise| rule(premise))
                .join(" \\\\ ");
            format!(
                "\\inferrule*[right={{{}}}]{{{premises} }}{{{}}}\n",
                escape(&form.rule.name),
                rule(&form.conclusion)
            )
        });
        let mut text = format!(
            "\\textbf{{Gradual typing of {}}}\n\\begin{{mathpar}}\n{}\\end{{mathpar}}\n",
            escape(self.language),
            typing.format("\\and\n")
        );
        text += "\\textbf{Evidence and reduction}\\par\\bigskip\n";
        for form in self
            .forms
            .iter()
            .filter(|form| form.evidence.len() + form.reductions.len() > 0)
        {
            let evidence = form
                .evidence
                .iter()
                .map(|evidence| rule(evidence))
                .join(" \\qquad ");
            let mut rows = vec![format!(
                "${}$ & ${evidence}$",
                rule(form.rule.form.notation())
            )];
            rows.extend(form.reductions.iter().map(|step| {
                format!(
                    "\\textsc{{{}}} & ${} \\longmapsto {}$",
                    escape(&step.name),
                    rule(&step.left),
                    rule(&step.right)
                )
            }));
            text += &fitted(&format!(
                "\\begin{{tabular}}{{ll}}\n{}\n\\end{{tabular}}",
                rows.join(" \\\\\n")
            ));
        }
        text + &self.latex_legend()
    }

    fn latex_legend(&self) -> String {
        let mut text = String::from(
            "\\textbf{Legend}\\par\\smallskip\\noindent\\footnotesize\\raggedright\\relax\n",
        );
        for sign in self.legend() {
            let (example, meaning) = (
                rule(sign.example.trim_start_matches('@')),
                prose(sign.meaning),
            );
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

/// Clauses of a rule file as inference rules.
pub fn mathpar(
    clauses: &[&agt_spec::rules::Clause],
    symbols: &agt_spec::rules::Symbols,
    fragment: bool,
) -> String {
    let (before, after) = super::latex_frame(fragment);
    let rules = clauses
        .iter()
        .map(|clause| clause.latex(symbols))
        .join("\n\\and\n");
    format!("{before}\\begin{{mathpar}}\n{rules}\n\\end{{mathpar}}\n{after}")
}
