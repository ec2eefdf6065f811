//! A proof as text.

use super::Proof;
use crate::algebra::{Inequality, Reason};
use itertools::Itertools;

pub(super) fn inequality((s, t): &Inequality, names: &[String]) -> String {
    format!("{} <= {}", s.show(names), t.show(names))
}

impl Proof {
    /// The number of lines that the checker replayed, counting each rewrite as one.
    pub fn steps(&self) -> usize {
        let lines = self
            .obligations
            .iter()
            .flat_map(|obligation| &obligation.goals)
            .flat_map(|(_, lines)| lines);
        lines
            .map(|(_, reason)| {
                if let Reason::Rewriting(chain) = reason {
                    chain.len() - 1
                } else {
                    1
                }
            })
            .sum()
    }

    /// Its lines.
    pub fn lines(&self) -> Vec<String> {
        let (names, mut out) = (&self.names, vec![]);
        for (number, obligation) in self.obligations.iter().enumerate() {
            out.push(format!("{}. {}", number + 1, obligation.title));
            out.push(format!(
                "   assume {}",
                obligation
                    .hypotheses
                    .iter()
                    .unique()
                    .map(|hypothesis| inequality(hypothesis, names))
                    .join(", ")
            ));
            for (goal, lines) in &obligation.goals {
                out.extend((lines.len() > 1).then(|| format!("   {}", inequality(goal, names))));
                for (i, (claim, reason)) in lines.iter().enumerate() {
                    let why = match reason {
                        Reason::Hypothesis => "assumed".into(),
                        Reason::Axiom => "an axiom".into(),
                        Reason::Transitivity(i, j) => {
                            format!("transitivity of ({}) and ({})", i + 1, j + 1)
                        }
                        Reason::Join(i, j) => {
                            format!("least upper bound, from ({}) and ({})", i + 1, j + 1)
                        }
                        Reason::Meet(i, j) => {
                            format!("greatest lower bound, from ({}) and ({})", i + 1, j + 1)
                        }
                        Reason::Rewriting(chain) => {
                            format!(
                                "since {}",
                                chain.iter().map(|term| term.show(names)).join("  =  ")
                            )
                        }
                    };
                    let position = if lines.len() > 1 {
                        format!("  ({}) ", i + 1)
                    } else {
                        String::new()
                    };
                    out.push(format!("   {position}{}: {why}", inequality(claim, names)));
                }
            }
        }
        out
    }
}
