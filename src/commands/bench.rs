//! `agt bench`.

use crate::{
    output::{Format, Output, Status, columns, warn},
    row,
};
use agt_conformance::workload::Workload;
use agt_harness::runner::rate;
use agt_spec::{Error, Result, limits::count};
use itertools::Itertools;
use serde_json::json;
use std::{ffi::OsString, process::Stdio, time::Instant};

const POWERSET: &str = "powerset:a,b,c,d";
/// Requests that `agt serve` is timed over. It remembers no answer, so it gets the adapter's requests many
/// times.
const REQUESTS: usize = 100_000;
/// Runs of `agt`, of which the median counts.
const RUNS: usize = 5;

#[derive(clap::Args)]
pub struct Args {
    /// Programs to send. There are forty times as many compositions
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = clap::value_parser!(u64).range(1..=20_000))]
    programs: u64,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// The adapter and its arguments
    #[arg(last = true, required = true)]
    command: Vec<OsString>,
}

fn median(measure: impl Fn() -> Result<f64>) -> Result<f64> {
    let rates: Vec<f64> = (0..RUNS).map(|_| measure()).try_collect()?;
    Ok(rates
        .into_iter()
        .sorted_by(f64::total_cmp)
        .nth(RUNS / 2)
        .unwrap_or_default())
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let own = std::env::current_exe()
            .map_err(|e| Error::new(format!("cannot find agt itself: {e}")))?;
        let (programs, (compositions, rows)) = (
            Workload::programs(self.programs)?,
            Workload::compositions(POWERSET, 40 * self.programs)?,
        );
        let served = |workload: &Workload| {
            median(|| {
                rate(
                    &[own.clone().into(), "serve".into()],
                    &workload.setting,
                    &workload.cases,
                    REQUESTS
                        .min(200 * workload.cases.len())
                        .div_ceil(workload.cases.len()),
                )?
                .ok_or_else(|| Error::new("`agt serve` did not start"))
            })
        };
        let checked = || {
            let clock = Instant::now();
            let status = std::process::Command::new(&own)
                .args([
                    "check",
                    "compose.flows",
                    "--abstraction",
                    "interval",
                    "--lattice",
                    POWERSET,
                ])
                .stdout(Stdio::null())
                .status();
            status
                .is_ok_and(|status| status.success())
                .then(|| rows as f64 / clock.elapsed().as_secs_f64())
                .ok_or_else(|| Error::new("`agt check` failed"))
        };
        let (peer_programs, peer_compositions) = (
            rate(&self.command, &programs.setting, &programs.cases, 1)?,
            rate(&self.command, &compositions.setting, &compositions.cases, 1)?,
        );
        let nodes = programs
            .cases
            .iter()
            .map(|case| case.question.size().0)
            .sum::<usize>() as f64
            / programs.cases.len() as f64;
        let mut results = vec![];
        match peer_programs {
            Some(peer) => results.push((
                format!("programs of {nodes:.1} nodes on n5, by `agt serve`"),
                served(&programs)?,
                peer,
            )),
            None => warn("the adapter does not offer `run`, so no program is timed"),
        }
        match peer_compositions {
            Some(peer) => results.extend([
                (
                    format!("interval compositions on {POWERSET}, by `agt serve`"),
                    served(&compositions)?,
                    peer,
                ),
                (
                    format!(
                        "all {} of them, by `agt check` as a whole process",
                        count(rows)
                    ),
                    median(checked)?,
                    peer,
                ),
            ]),
            None => warn("the adapter does not offer `compose.flows`, so no composition is timed"),
        }
        if results.is_empty() {
            return Err(Error::new("nothing was timed"));
        }
        if self.format == Format::Json {
            out.json(
                &results
                    .iter()
                    .map(|(work, own, peer)| {
                        json!({
                            "work": work,
                            "agt": own,
                            "adapter": peer,
                            "ratio": own / peer,
                        })
                    })
                    .collect(),
            );
        } else {
            let ratio = |ratio: f64| {
                if ratio < 100.0 {
                    format!("{ratio:.1}")
                } else {
                    count(ratio as u64)
                }
            };
            let body = results.iter().map(|(work, own, peer)| {
                row![
                    work,
                    count(*own as u64),
                    count(*peer as u64),
                    ratio(own / peer)
                ]
            });
            out.text(columns(
                "",
                &std::iter::once(row!["per second", "agt", "adapter", "ratio"])
                    .chain(body)
                    .collect_vec(),
            ));
        }
        Ok(Status::Fine)
    }
}
