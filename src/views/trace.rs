//! The steps of a run.

use agt_interp::{Halt, Interpreter, Machine, Step};
use agt_spec::{Lattice, Term, limits::counted, notation::Print};
use itertools::Itertools;
use serde_json::{Value as Json, json};

/// Steps that are shown of a run with an outcome, of one in LaTeX, and of one without an outcome.
const STEPS: usize = 50_000;
const LATEX_STEPS: usize = 2000;
const ENDLESS_STEPS: usize = 100;
/// The first so many steps show terms of up to so many forms. Later ones show less.
const FULL_STEPS: usize = 500;
const FULL_FORMS: usize = 1000;
/// Frames around a redex above which the whole term is left out.
const FRAMES: usize = 200;
/// Cells that are shown of a store.
const CELLS: usize = 20;

/// One step, in text or in LaTeX.
pub struct Line {
    pub rule: &'static str,
    pub redex: String,
    pub compositions: Vec<Composed>,
    /// The whole term afterwards.
    pub term: String,
    /// The pc at the redex, if the language has one.
    pc: Option<String>,
    /// What the first cells hold afterwards.
    store: Vec<String>,
    has_more_cells: bool,
}

/// Two pieces of evidence, and their composition if it is defined.
pub struct Composed {
    first: String,
    second: String,
    result: Option<String>,
}

pub struct Trace {
    pub start: String,
    pub lines: Vec<Line>,
    /// Whether the run goes on after the last line.
    pub cut: bool,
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
            false => self.lattice.elided(
                item,
                if self.steps < FULL_STEPS {
                    FULL_FORMS
                } else {
                    12
                },
            ),
        }
    }

    fn line(&mut self, step: &Step, after: &dyn Machine) -> Line {
        self.steps += 1;
        let (error, elided) = if self.latex {
            ("\\mathsf{error}", "\\ldots")
        } else {
            ("error", "…")
        };
        let compositions = step.compositions.iter().map(|composed| Composed {
            first: self.show(&composed.first),
            second: self.show(&composed.second),
            result: composed.result.as_ref().map(|result| self.show(result)),
        });
        let is_too_deep = after.depth() > FRAMES && !after.has_failed();
        Line {
            rule: step.rule.name(),
            redex: self.show(&step.redex),
            compositions: compositions.collect(),
            term: if is_too_deep {
                elided.into()
            } else {
                after.term().map_or(error.into(), |term| self.show(&term))
            },
            pc: after.pc().map(|pc| self.show(&pc)),
            store: (0..CELLS)
                .map_while(|number| after.cell(number))
                .map(|held| self.show(&held))
                .collect(),
            has_more_cells: after.cell(CELLS).is_some(),
        }
    }
}

impl Trace {
    /// The steps of a program, if it is well typed.
    pub fn new(
        interpreter: Interpreter,
        term: &Term,
        fuel: u64,
        has_outcome: bool,
        latex: bool,
    ) -> Option<Trace> {
        let mut machine = interpreter
            .load(&interpreter.judge(&[], term).ok()?, fuel)
            .ok()?;
        let mut renderer = Renderer {
            lattice: interpreter.lattice(),
            latex,
            steps: 0,
        };
        let limit = match (has_outcome, latex) {
            (false, _) => ENDLESS_STEPS,
            (true, true) => LATEX_STEPS,
            (true, false) => STEPS,
        };
        let (start, mut lines) = (renderer.show(&machine.term()?), vec![]);
        let cut = loop {
            match machine.step() {
                Ok(Some(step)) if lines.len() < limit => {
                    lines.push(renderer.line(&step, &*machine))
                }
                Ok(None) | Err(Halt::Trap(_)) => break false,
                _ => break true,
            }
        };
        Some(Trace { start, lines, cut })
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
                .compositions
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

    pub fn add_to(&self, fields: &mut Json) {
        let step = |line: &Line| {
            let composed = |composed: &Composed| {
                let Composed {
                    first,
                    second,
                    result,
                } = composed;
                json!({"first": first, "second": second, "result": result})
            };
            let mut step = json!({
                "rule": line.rule,
                "redex": line.redex,
                "composition": line.compositions.last().map(composed),
                "term": line.term,
            });
            if let Some(pc) = &line.pc {
                step["compositions"] = line.compositions.iter().map(composed).collect();
                step["pc"] = pc.as_str().into();
                step["store"] = line.store.clone().into();
            }
            step
        };
        fields["start"] = self.start.as_str().into();
        fields["trace"] = self.lines.iter().map(step).collect();
        fields["truncated"] = self.cut.into();
    }

    pub fn latex(&self) -> String {
        let step = |line: &Line| {
            let composed = line.compositions.iter().map(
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
                .enumerate()
                .map(|(number, held)| format!("; $\\#{number} \\mapsto {held}$"));
            format!(
                "\\item[$\\longmapsto$] ${}$\\\\\n{{\\footnotesize by \\textsc{{{}}} on ${}${}}}\n",
                line.term,
                line.rule,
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
        let Some(pc) = &self.pc else { return vec![] };
        let cells = self
            .store
            .iter()
            .enumerate()
            .map(|(number, held)| format!("#{number} ↦ {held}"));
        let store = cells
            .chain(self.has_more_cells.then(|| "…".into()))
            .join(", ");
        vec![
            ("pc", pc.clone()),
            (
                "store",
                if store.is_empty() {
                    "empty".into()
                } else {
                    store
                },
            ),
        ]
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
