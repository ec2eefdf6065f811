//! Tests a Rust implementation against the standard suite, with no adapter process.
//!
//! Run it with `cargo run --example in_process`. It implements only `flows`, on flat labels.

use agt::{Implementation, Json, Request, Start, Suite};

#[derive(Default)]
struct Order {
    covers: Vec<(String, String)>,
}

impl Order {
    fn flows(&self, from: &str, to: &str) -> bool {
        from == to
            || self
                .covers
                .iter()
                .any(|(lower, upper)| lower == from && self.flows(upper, to))
    }
}

impl Implementation for Order {
    fn start(&mut self, start: &Start) -> Vec<String> {
        self.covers = start
            .lattice
            .covers()
            .into_iter()
            .map(|(lower, upper)| (lower.into(), upper.into()))
            .collect();
        if start.abstraction == "flat" {
            vec!["flows".into()]
        } else {
            vec![]
        }
    }

    fn answer(&mut self, request: &Request) -> Result<Json, String> {
        let [Json::String(from), Json::String(to)] = &request.trees[..] else {
            return Err("expected two flat labels".into());
        };
        Ok((from == "?" || to == "?" || self.flows(from, to)).into())
    }
}

fn main() -> Result<(), agt::Error> {
    let report = Suite::standard()?.test(&mut Order::default());
    println!(
        "{} passed, {} failed, {} skipped",
        report.passed,
        report.failures.len(),
        report.skipped
    );
    assert!(
        report.is_success(),
        "the first failure is {:?}",
        report.failures.first()
    );
    Ok(())
}
