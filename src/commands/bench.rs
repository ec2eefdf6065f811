//! `agt bench`.

use crate::{
    output::{Format, Output, Status, warn},
    views::rates::Rates,
};
use agt_conformance::workload::Workload;
use agt_harness::runner::rate;
use agt_spec::{Error, Result, limits::count};
use itertools::Itertools;
use std::{ffi::OsString, path::Path, process::Stdio, time::Instant};

const POWERSET: &str = "powerset:a,b,c,d";
/// Requests that `agt serve` is timed over. It remembers no answer, so it gets the adapter's requests many
/// times.
const REQUESTS: usize = 100_000;
/// The most times that it gets one of them.
const REPEATS: usize = 200;
/// Compositions for each program.
const COMPOSITIONS: u64 = 40;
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

/// The requests a second that this binary's `serve` answers.
fn served(own: &Path, Workload { setting, cases, .. }: &Workload) -> Result<f64> {
    let times = REQUESTS.min(REPEATS * cases.len()).div_ceil(cases.len());
    let rate = rate(&[own.into(), "serve".into()], setting, cases, times)?;
    rate.ok_or_else(|| Error::new("`agt serve` did not start"))
}

/// The rows a second that its `check` covers, of a table with so many.
fn checked(own: &Path, rows: u64) -> Result<f64> {
    let (clock, mut command) = (Instant::now(), std::process::Command::new(own));
    command.args(["check", "compose.flows", "--abstraction", "interval"]);
    let status = command
        .args(["--lattice", POWERSET])
        .stdout(Stdio::null())
        .status();
    match status.is_ok_and(|status| status.success()) {
        true => Ok(rows as f64 / clock.elapsed().as_secs_f64()),
        false => Err(Error::new("`agt check` failed")),
    }
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let own = std::env::current_exe()
            .map_err(|e| Error::new(format!("cannot find agt itself: {e}")))?;
        let programs = Workload::programs(self.programs)?;
        let (compositions, rows) = Workload::compositions(POWERSET, COMPOSITIONS * self.programs)?;
        let peer = |workload: &Workload| rate(&self.command, &workload.setting, &workload.cases, 1);
        let (peer_programs, peer_compositions) = (peer(&programs)?, peer(&compositions)?);
        let mut rates = Rates::default();
        if let Some(peer) = peer_programs {
            let nodes: usize = programs
                .cases
                .iter()
                .map(|case| case.question.size().0)
                .sum();
            let nodes = nodes as f64 / programs.cases.len() as f64;
            let work = format!("programs of {nodes:.1} nodes on n5, by `agt serve`");
            rates.add(work, median(|| served(&own, &programs))?, peer);
        } else {
            warn("the adapter does not offer `run`, so no program is timed");
        }
        if let Some(peer) = peer_compositions {
            let work = format!("interval compositions on {POWERSET}, by `agt serve`");
            rates.add(work, median(|| served(&own, &compositions))?, peer);
            let work = format!(
                "all {} of them, by `agt check` as a whole process",
                count(rows)
            );
            rates.add(work, median(|| checked(&own, rows))?, peer);
        } else {
            warn("the adapter does not offer `compose.flows`, so no composition is timed");
        }
        if peer_programs.or(peer_compositions).is_none() {
            return Err(Error::new("nothing was timed"));
        }
        out.report(self.format, &rates);
        Ok(Status::Fine)
    }
}
