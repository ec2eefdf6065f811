//! Times an adapter on fixed requests, leaving out its start-up.

use super::{adapter::request, process::Process};
use crate::{Dialect, suite::Case};
use agt_text::{Error, Result, json::read_json};
use itertools::Itertools;
use serde_json::Value as Json;
use std::{
    ffi::OsString,
    time::{Duration, Instant},
};

const PATIENCE: Duration = Duration::from_secs(120);

/// Requests answered per second, from the reply to `start` on. The requests are sent `repeats` times over,
/// and the answers are checked after the clock has stopped. There is no rate if the adapter does
/// not offer their operation.
pub fn rate<D: Dialect>(
    command: &[OsString],
    setting: &D,
    cases: &[Case<D>],
    repeats: usize,
) -> Result<Option<f64>> {
    let requests = cases
        .iter()
        .zip(0..)
        .map(|(case, id)| request(setting, case, id) + "\n")
        .join("")
        .repeat(repeats);
    let mut process = Process::spawn(command)?;
    let silent = |_| {
        Error::new(format!("`{}` stopped answering", command[0].display()))
            .note("`agt test` says more")
    };
    process.send(format!("{}\n", setting.start()));
    let started: Json = read_json(&process.receive(PATIENCE).map_err(silent)?)?;
    let offered = started["ops"].as_array().map_or(&[][..], Vec::as_slice);
    if !cases
        .iter()
        .all(|case| offered.iter().any(|op| *op == *case.op))
    {
        return Ok(None);
    }
    let clock = Instant::now();
    process.send(requests);
    let replies: Vec<String> = (0..cases.len() * repeats)
        .map(|_| process.receive(PATIENCE))
        .try_collect()
        .map_err(silent)?;
    let seconds = clock.elapsed().as_secs_f64();
    for (case, reply) in cases.iter().zip(&replies) {
        let answers =
            read_json::<Json>(reply).and_then(|reply| setting.answers(&case.op, &reply["result"]));
        if !answers.is_ok_and(|answers| answers.contains(&case.expected)) {
            return Err(Error::new(format!(
                "`{}` gets a case of `{}` wrong, so its speed means nothing",
                command[0].display(),
                case.op
            )));
        }
    }
    Ok(Some(replies.len() as f64 / seconds))
}
