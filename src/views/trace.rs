//! The steps of a run.

use agt_language::{
    Semantics,
    stepper::{State, Traced},
};
use agt_spec::{
    Lattice, Term,
    limits::counted,
    notation::{Print, latex},
};
use itertools::Itertools;
use serde::Serialize;

/// Steps that are shown of a run with an outcome, of one in LaTeX, and of one without an outcome.
const STEPS: usize = 50_000;
const LATEX_STEPS: usize = 2000;
const ENDLESS_STEPS: usize = 100;
/// The first so many steps show terms of up to so many forms. Later ones show less.
const FULL_STEPS: usize = 500;
const FULL_FORMS: usize = 1000;
const BRIEF_FORMS: usize = 12;

/// How many forms are shown of the terms of the step of a number.
fn room(step: usize) -> usize {
    if step < FULL_STEPS {
        FULL_FORMS
    } else {
        BRIEF_FORMS
    }
}

/// One step, in text or in LaTeX.
#[derive(Serialize)]
pub struct Line {
    pub rule: String,
    pub redex: String,
    /// The last of its compositions.
    composition: Option<Composed>,
    /// The whole term afterwards.
    pub term: String,
    /// All of them, unless the last is all that there can be.
    #[serde(rename = "compositions", skip_serializing_if = "Option::is_none")]
    every_composition: Option<Vec<Composed>>,
    /// The pc at the redex, if the language has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pc: Option<String>,
    /// What the first cells hold afterwards, if the language has cells.
    #[serde(skip_serializing_if = "Option::is_none")]
    store: Option<Vec<String>>,
    #[serde(skip)]
    has_more_cells: bool,
}

/// Two pieces of evidence, and their composition if it is defined.
#[derive(Clone, Serialize)]
pub struct Composed {
    first: String,
    second: String,
    result: Option<String>,
}

#[derive(Serialize)]
pub struct Trace {
    pub start: String,
    #[serde(rename = "trace")]
    pub lines: Vec<Line>,
    /// Whether the run goes on after the last line.
    #[serde(rename = "truncated")]
    pub cut: bool,
}

impl Line {
    pub fn compositions(&self) -> &[Composed] {
        let last = self.composition.as_slice();
        self.every_composition.as_deref().unwrap_or(last)
    }
}

struct Renderer<'a> {
    lattice: &'a Lattice,
    latex: bool,
    steps: usize,
}

impl Renderer<'_> {
    fn show(&self, item: &impl Print) -> String {
        match self.latex {
            true => self.lattice.latex(item),
            false => self.lattice.elided(item, room(self.steps)),
        }
    }

    fn line(&mut self, step: &Traced) -> Option<Line> {
        let (view, error) = (
            step.view.as_ref()?,
            if self.latex {
                "\\mathsf{error}"
            } else {
                "error"
            },
        );
        let compositions = step.compositions.iter().map(|composed| Composed {
            first: self.show(&composed.first),
            second: self.show(&composed.second),
            result: composed.result.as_ref().map(|result| self.show(result)),
        });
        let compositions = compositions.collect_vec();
        let has_several = view.pc.is_some() || view.store.is_some() || compositions.len() > 1;
        let line = Line {
            rule: step.rule.to_string(),
            redex: self.show(&view.redex),
            composition: compositions.last().cloned(),
            every_composition: has_several.then_some(compositions),
            term: view
                .term
                .as_ref()
                .map_or(error.into(), |term| self.show(term)),
            pc: view.pc.as_ref().map(|pc| self.show(pc)),
            store: view
                .store
                .as_ref()
                .map(|cells| cells.iter().map(|held| self.show(held)).collect()),
            has_more_cells: view.has_more_cells,
        };
        self.steps += 1;
        Some(line)
    }
}

impl Trace {
    /// The steps of a program, if it is well typed.
    pub fn new(
        semantics: Semantics,
        state: &State,
        term: &Term,
        fuel: u64,
        has_outcome: bool,
        latex: bool,
    ) -> Option<Trace> {
        let derivation = semantics.judge_under(state.variables(), term).ok()?;
        let mut renderer = Renderer {
            lattice: semantics.operators.lattice,
            latex,
            steps: 0,
        };
        let limit = match (has_outcome, latex) {
            (false, _) => ENDLESS_STEPS,
            (true, true) => LATEX_STEPS,
            (true, false) => STEPS,
        };
        let trace = semantics.trace(state, &derivation, fuel, limit, Some(room));
        let start = renderer.show(trace.start.as_ref()?);
        Some(Trace {
            start,
            lines: trace
                .steps
                .iter()
                .filter_map(|step| renderer.line(step))
                .collect(),
            cut: trace.is_cut,
        })
    }

    fn ending(&self) -> Option<String> {
        self.cut.then(|| {
            format!(
                "The trace ends here, after {}.",
                counted(self.lines.len(), "step")
            )
        })
    }

    pub fn text(&self) -> String {
        let mut text = format!("{}\n", self.start);
        for (i, line) in self.lines.iter().enumerate() {
            text += &format!("\n{:>3}  {}\n", i + 1, line.rule);
            let composed = line
                .compositions()
                .iter()
                .map(|composed| ("evidence", composed.text()));
            let rows = [("redex", line.redex.clone())]
                .into_iter()
                .chain(composed)
                .chain([("gives", line.term.clone())]);
            text.extend(
                rows.chain(line.state())
                    .map(|(name, value)| format!("     {name:<10}{value}\n")),
            );
        }
        text + &self
            .ending()
            .map_or(String::new(), |ending| format!("\n{ending}\n"))
    }

    pub fn latex(&self) -> String {
        let step = |line: &Line| {
            let composed = line.compositions().iter().map(
                |Composed {
                     first,
                     second,
                     result,
                 }| {
                    let result = result
                        .as_ref()
                        .map_or("$ is undefined".into(), |result| format!(" = {result}$"));
                    format!(", where ${first} \\circ {second}{result}")
                },
            );
            let pc = line.pc.iter().map(|pc| format!("; pc ${pc}$"));
            let cells = line
                .store
                .iter()
                .flatten()
                .enumerate()
                .map(|(number, held)| format!("; $\\#{number} \\mapsto {held}$"));
            format!(
                "\\item[$\\longmapsto$] ${}$\\\\\n{{\\footnotesize by \\textsc{{{}}} on ${}${}}}\n",
                line.term,
                latex::escape(&line.rule),
                line.redex,
                composed.chain(pc).chain(cells).join("")
            )
        };
        format!(
            "\\begin{{itemize}}\\raggedright\n\\item[] ${}$\n{}\\end{{itemize}}\n{}\n",
            self.start,
            self.lines.iter().map(step).join(""),
            self.ending().unwrap_or_default()
        )
    }
}

impl Line {
    /// The pc and the store as text, each with its name, if the language has them.
    pub fn state(&self) -> Vec<(&'static str, String)> {
        let store = self.store.as_ref().map(|store| {
            let cells = store
                .iter()
                .enumerate()
                .map(|(number, held)| format!("#{number} ↦ {held}"));
            let text = cells
                .chain(self.has_more_cells.then(|| "…".into()))
                .join(", ");
            (
                "store",
                if text.is_empty() {
                    "empty".into()
                } else {
                    text
                },
            )
        });
        self.pc
            .iter()
            .map(|pc| ("pc", pc.clone()))
            .chain(store)
            .collect()
    }
}

impl Composed {
    /// As an equation in text.
    pub fn text(&self) -> String {
        let result = self
            .result
            .as_ref()
            .map_or("is undefined".into(), |result| format!("= {result}"));
        format!("{} ∘ {} {result}", self.first, self.second)
    }
}
