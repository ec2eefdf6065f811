//! The result of a check, as text.

use super::{Checked, Operator, Programs, Ruled, introduce, lattice_names};
use crate::{
    output::{Report, columns},
    row,
};
use agt_conformance::check::Ending;
use agt_spec::limits::{count, counted};
use itertools::Itertools;

impl Ruled<'_> {
    fn word(&self) -> &'static str {
        match self {
            Ruled::Proved { .. } => "proved",
            Ruled::Refuted => "refuted",
            Ruled::Unknown { .. } => "unknown",
        }
    }
}

fn disagreement(programs: &Programs) -> Option<String> {
    let example = programs.example.as_ref()?;
    let endings = &example.found.endings;
    let mut rows = vec![
        row!["lattice", introduce(&example.found.lattice)],
        row!["program", example.program],
        row!["machine", example.derived],
        row!["stepper", example.stepper],
    ];
    if endings.written.is_some() {
        rows.push(row!["hand-written", example.actual]);
    }
    if endings.machine == Ending::Stuck && endings.stepper == Ending::Stuck {
        let why = "the language's own rules get stuck, and `agt run` says where";
        rows.push(row!["because", why]);
    }
    Some(format!(
        "\nrun ({}, on programs): {}\n{}",
        programs.semantics,
        counted(programs.mismatches, "mismatch"),
        columns("  ", &rows)
    ))
}

impl Checked<'_> {
    fn table(&self) -> String {
        let mut rows = vec![row![
            "operator",
            "on",
            "abstraction",
            "checked",
            "mismatches",
            "coverage"
        ]];
        for own in &self.operators {
            let (checked, mismatches) = (count(own.checked), count(own.mismatches));
            rows.push(row![
                own.op,
                own.on,
                own.abstraction,
                checked,
                mismatches,
                own.coverage
            ]);
        }
        for own in &self.programs {
            let (checked, mismatches) = (count(own.checked), count(own.mismatches));
            let coverage = match own.has_written {
                true => "random: the machine, the stepper and the hand-written evaluator",
                false => "random: the machine and the stepper",
            };
            rows.push(row![
                "run",
                "programs",
                own.semantics,
                checked,
                mismatches,
                coverage
            ]);
        }
        columns("  ", &rows)
    }

    fn mismatch(&self, operator: &Operator) -> Option<String> {
        let Operator {
            op,
            on,
            abstraction,
            ..
        } = operator;
        let example = operator.example.as_ref()?;
        let (found, lattice) = (example.found, &example.found.lattice);
        let has_rules = self.findings.candidates.is_some();
        let place = if self.lattices > 1 {
            "smallest lattice"
        } else {
            "lattice"
        };
        let author = if has_rules {
            "by the rules"
        } else {
            "hand-written"
        };
        let mut rows = vec![
            row![place, introduce(lattice)],
            row![
                "smallest example",
                format!("{op}({})", lattice.brief(&found.args[..]))
            ],
            row!["derived", lattice.brief(&found.derived)],
            row![author, lattice.brief(&found.actual)],
        ];
        match &example.clause {
            _ if !has_rules => {}
            Some(fired) => rows.push(row!["clause", format!("{}: {}", fired.place, fired.text)]),
            None => rows.push(row!["clause", "none matches"]),
        }
        rows.push(row!["because", example.explanation]);
        let what = match operator.mismatches {
            0 => "refuted on a lattice that was not given".into(),
            n => format!(
                "{} on {}",
                counted(n, "mismatch"),
                counted(operator.failing_lattices, "lattice")
            ),
        };
        Some(format!(
            "\n{op} ({abstraction}, on {on}): {what}\n{}",
            columns("  ", &rows)
        ))
    }

    /// The steps of a proof are left out unless they are asked for.
    fn rulings(&self) -> String {
        let (mut text, mut has_hidden_steps) = (String::new(), false);
        for Operator { op, ruling, .. } in &self.operators {
            match ruling {
                Some(Ruled::Proved { proof, steps }) => {
                    let steps = counted(*steps, "step");
                    text += &format!(
                        "\n{op}: proved for every finite lattice; the checker replayed {steps}"
                    );
                    if self.findings.is_verbose {
                        text.extend(proof.iter().map(|line| format!("\n  {line}")));
                        text += "\n";
                    } else {
                        has_hidden_steps = true;
                    }
                }
                Some(Ruled::Unknown { why }) => text += &format!("\n{op}: unknown: {why}\n"),
                Some(Ruled::Refuted) | None => {}
            }
        }
        if has_hidden_steps {
            text += "\n--verbose shows the steps.\n";
        }
        text
    }

    pub fn conclusion(&self) -> String {
        let rulings = self.operators.iter().filter_map(|own| own.ruling.as_ref());
        let rulings = rulings.map(Ruled::word).counts();
        if !rulings.is_empty() {
            let counts = rulings.into_iter().sorted();
            return counts.map(|(word, n)| format!("{word}: {n}")).join(", ");
        }
        let programs: u64 = self.programs.iter().map(|own| own.checked).sum();
        let cases = counted(self.checked + programs, "case");
        let sampled = match self.operators.iter().map(|own| own.sampled).sum::<u64>() + programs {
            0 => String::new(),
            n => format!(", {} of them sampled (seed {})", count(n), self.seed),
        };
        match self.holds {
            None => "no verdict: there was no case to check".into(),
            Some(true) => format!("holds: no mismatch in {cases}{sampled}"),
            Some(false) => format!(
                "fails: {} in {cases}{sampled}",
                counted(self.mismatches, "mismatch")
            ),
        }
    }
}

impl Report for Checked<'_> {
    fn text(&self) -> String {
        let subject = match self.findings.candidates {
            Some(name) => format!("The rules of {name}"),
            None => "The hand-written operators".into(),
        };
        let names = self.findings.lattices.iter().map(|lattice| lattice.name());
        let names = lattice_names(&names.collect_vec());
        let mut text = format!(
            "{subject} against the derived ones, on {names}\n\n{}",
            self.table()
        );
        text.extend(self.programs.iter().filter_map(disagreement));
        text.extend(self.operators.iter().filter_map(|own| self.mismatch(own)));
        format!("{text}{}\n{}\n", self.rulings(), self.conclusion())
    }
}
