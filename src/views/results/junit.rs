//! The result of testing an adapter, as a JUnit report.

use super::{Results, Tested, details, place, question};
use crate::output::printable;
use agt_harness::runner::Grade;
use agt_spec::{Error, Result, limits::counted};
use itertools::Itertools;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

impl Results<'_> {
    pub fn junit(&self) -> Result<String> {
        let unsuccessful = |kind: NonSuccessKind, message: &str, description: String| {
            let mut status = TestCaseStatus::non_success(kind);
            status.set_message(message).set_description(description);
            status
        };
        let case = |tested: &Tested| {
            let status = match (&tested.grade, self.known.contains(&tested.case.id)) {
                (Grade::Passed, false) => TestCaseStatus::success(),
                (Grade::Passed, true) => unsuccessful(
                    NonSuccessKind::Failure,
                    "a known failure passes",
                    question(tested),
                ),
                (Grade::Failed(failure), false) => unsuccessful(
                    NonSuccessKind::Failure,
                    failure.kind,
                    details(tested, failure, None),
                ),
                _ => TestCaseStatus::skipped(),
            };
            let mut case = TestCase::new(&tested.case.id, status);
            case.set_classname(place(tested));
            (tested.case.op.clone(), case)
        };
        let absent = self.unmatched.iter().map(|id| {
            (
                "known failures".into(),
                TestCase::new(
                    id,
                    unsuccessful(NonSuccessKind::Failure, "it names no case", String::new()),
                ),
            )
        });
        // Fuzzed programs are not kept, so one test stands for all that passed, and one for all that were skipped.
        let summaries = [
            (self.counts.passed, "passed", TestCaseStatus::success()),
            (self.counts.skipped, "skipped", TestCaseStatus::skipped()),
        ];
        let fuzzed = summaries
            .into_iter()
            .filter(|(programs, ..)| self.shrunk && self.counts.failed == 0 && *programs > 0)
            .map(|(programs, how, status)| {
                (
                    "fuzz".into(),
                    TestCase::new(format!("{} {how}", counted(programs, "program")), status),
                )
            });
        let nothing =
            (self.counts.passed + self.counts.failed + self.counts.known == 0).then(|| {
                (
                    "agt".into(),
                    TestCase::new(
                        "any case",
                        unsuccessful(NonSuccessKind::Error, "no case was run", String::new()),
                    ),
                )
            });
        let mut report = Report::new("agt");
        for (op, cases) in self
            .tested
            .iter()
            .map(case)
            .chain(absent)
            .chain(fuzzed)
            .chain(nothing)
            .into_group_map()
            .into_iter()
            .sorted_by(|a, b| a.0.cmp(&b.0))
        {
            let mut suite = TestSuite::new(op);
            suite.add_test_cases(cases);
            report.add_test_suite(suite);
        }
        let xml = report
            .to_string()
            .map_err(|e| Error::new(format!("cannot write the JUnit report: {e}")))?;
        // XML has no way to write these.
        Ok(printable(&xml).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}"))
    }
}
