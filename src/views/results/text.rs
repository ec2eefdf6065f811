//! The result of testing an adapter, as a summary.

use super::{Counts, Results, SHOWN, details, place};
use crate::{
    output::{columns, printable},
    row,
};
use agt_harness::suite::LONG;
use agt_spec::{
    abbreviate,
    limits::{count, counted},
};
use itertools::Itertools;

impl Results<'_> {
    pub fn text(&self) -> String {
        let (failures, mut text) = (self.failures(), String::new());
        // The first failure leads, and the programs that were looked into are never cut off.
        let is_diagnosed = |position: &usize| self.diagnoses.contains_key(position);
        let room = SHOWN.saturating_sub(
            failures
                .iter()
                .skip(SHOWN)
                .filter(|(position, ..)| is_diagnosed(position))
                .count(),
        );
        for (_, (position, tested, failure)) in failures
            .iter()
            .enumerate()
            .filter(|(i, failure)| *i < room || is_diagnosed(&failure.0))
        {
            let shrunk = if self.shrunk {
                format!(
                    ", shrunk to {}",
                    counted(tested.case.question.size().0, "node")
                )
            } else {
                String::new()
            };
            text += &format!(
                "FAILED {} ({}{shrunk})\n{}\n",
                printable(&tested.case.id),
                place(tested),
                details(tested, failure, self.diagnoses.get(position))
            );
        }
        if failures.len() > SHOWN {
            text += &format!(
                "… and {} more. --format json lists them all.\n\n",
                count(failures.len() - SHOWN)
            );
        }
        let table = |heading: &str, rows: Vec<(&str, Counts)>| {
            let body = rows.iter().map(|(key, counts)| {
                row![
                    printable(key),
                    count(counts.passed),
                    count(counts.failed + counts.known),
                    count(counts.skipped)
                ]
            });
            if rows.is_empty() {
                String::new()
            } else {
                columns(
                    "",
                    &std::iter::once(row![heading, "passed", "failed", "skipped"])
                        .chain(body)
                        .collect_vec(),
                ) + "\n"
            }
        };
        text += &table(
            "operation",
            self.tally(|tested| std::slice::from_ref(&tested.case.op))
                .into_iter()
                .collect(),
        );
        // The rules whose cases fail most often are the likeliest cause.
        let failing = self
            .tally(|tested| &tested.case.tags)
            .into_iter()
            .filter(|(_, counts)| counts.failed > 0);
        text += &table(
            "rule or tag",
            failing
                .sorted_by_key(|(_, counts)| {
                    10_000 * counts.passed / (counts.passed + counts.failed)
                })
                .collect(),
        );
        text.extend(
            self.fixed()
                .iter()
                .map(|id| format!("{id} is a known failure, but it passes\n")),
        );
        text.extend(self.unmatched.iter().map(|id| {
            format!(
                "{} is a known failure, but it names no case\n",
                printable(&abbreviate(id))
            )
        }));
        for (why, ops) in &self.skips {
            let which = if ops.len() <= 3 {
                ops.keys().join(", ")
            } else {
                counted(ops.len(), "operation")
            };
            text += &printable(&format!(
                "{} skipped ({which}): {why}\n",
                count(ops.values().sum::<usize>())
            ));
        }
        if self.withheld > 0 {
            text += &format!(
                "{} not asked: give --tag {LONG}\n",
                counted(self.withheld, "long loop")
            );
        }
        let extras = [(self.expected, "known failure"), (self.restarts, "restart")]
            .into_iter()
            .filter(|(n, _)| *n > 0)
            .map(|(n, noun)| format!(", {}", counted(n, noun)))
            .join("");
        text + &format!(
            "{} passed, {} failed, {} skipped{extras}\n",
            count(self.passed),
            count(self.failed),
            count(self.skipped)
        )
    }
}
