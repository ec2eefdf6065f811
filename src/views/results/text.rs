//! The result of testing an adapter, as text.

use super::{Counts, SHOWN, Summary, details, summary::Failed};
use crate::{
    output::{Report, columns, printable},
    row,
};
use agt_harness::suite::LONG;
use agt_spec::{
    abbreviate,
    limits::{count, counted},
};
use itertools::Itertools;

fn table<'a>(heading: &str, tally: impl Iterator<Item = (&'a &'a str, &'a Counts)>) -> String {
    let mut rows = vec![row![heading, "passed", "failed", "skipped"]];
    for (key, counts) in tally {
        let failed = counts.failed + counts.known;
        rows.push(row![
            printable(key),
            count(counts.passed),
            count(failed),
            count(counts.skipped)
        ]);
    }
    match rows.len() {
        1 => String::new(),
        _ => columns("", &rows) + "\n",
    }
}

impl Summary<'_> {
    fn failure(&self, failed: &Failed) -> String {
        let shrunk = match self.are_shrunk {
            true => format!(
                ", shrunk to {}",
                counted(failed.tested.case.question.size().0, "node")
            ),
            false => String::new(),
        };
        let details = details(failed.tested, failed.failure, failed.diagnosis);
        format!(
            "FAILED {} ({}{shrunk})\n{details}\n",
            printable(failed.id),
            failed.setting
        )
    }

    /// The first failure leads, and the programs that were looked into are never cut off.
    fn first_failures(&self) -> String {
        let (mut text, later) = (String::new(), self.failures.iter().skip(SHOWN));
        let room = SHOWN.saturating_sub(later.filter(|own| own.diagnosis.is_some()).count());
        for (i, failed) in self.failures.iter().enumerate() {
            if i < room || failed.diagnosis.is_some() {
                text += &self.failure(failed);
            }
        }
        if self.failures.len() > SHOWN {
            let more = count(self.failures.len() - SHOWN);
            text += &format!("… and {more} more. --format json lists them all.\n\n");
        }
        text
    }

    /// What was not as the known failures say, and what did not run.
    fn remarks(&self) -> String {
        let mut text = String::new();
        for id in &self.known_but_passing {
            text += &format!("{id} is a known failure, but it passes\n");
        }
        for id in self.known_but_absent {
            let id = printable(&abbreviate(id));
            text += &format!("{id} is a known failure, but it names no case\n");
        }
        for (why, ops) in self.skipped_because {
            let which = match ops.len() {
                ..=3 => ops.keys().join(", "),
                many => counted(many, "operation"),
            };
            let cases = count(ops.values().sum::<usize>());
            text += &printable(&format!("{cases} skipped ({which}): {why}\n"));
        }
        if self.not_asked > 0 {
            let loops = counted(self.not_asked, "long loop");
            text += &format!("{loops} not asked: give --tag {LONG}\n");
        }
        text
    }

    fn totals(&self) -> String {
        let Counts {
            passed,
            failed,
            skipped,
            known,
        } = self.counts;
        let [passed, failed, skipped] = [passed, failed, skipped].map(count);
        let extras = [(known, "known failure"), (self.restarts, "restart")]
            .into_iter()
            .filter(|(n, _)| *n > 0)
            .map(|(n, noun)| format!(", {}", counted(n, noun)))
            .join("");
        format!("{passed} passed, {failed} failed, {skipped} skipped{extras}\n")
    }
}

impl Report for Summary<'_> {
    fn text(&self) -> String {
        // The rules whose cases fail most often are the likeliest cause.
        let failing = self.tags.iter().filter(|(_, counts)| counts.failed > 0);
        let failing =
            failing.sorted_by_key(|(_, own)| 10_000 * own.passed / (own.passed + own.failed));
        let parts = [
            self.first_failures(),
            table("operation", self.operations.iter()),
            table("rule or tag", failing),
            self.remarks(),
            self.totals(),
        ];
        parts.concat()
    }
}
