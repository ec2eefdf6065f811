//! The runner's side of the protocol: pipelining, blame and restarts.

use super::{
    mistakes,
    process::{Fault, Process},
};
use crate::{Dialect, Progress, suite::Case};
use agt_text::{Result, abbreviate, json::read_json};
use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};
use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    ffi::OsString,
    io::Write,
    time::Duration,
};

/// Requests sent ahead of their replies.
const WINDOW: usize = 64;
/// A crash or a garbled reply is one strike, and a hang this many.
const HANG_STRIKES: usize = 10;
/// Strikes after which an operation is given up, an adapter that has answered nothing, and any adapter.
const STRIKES: [usize; 3] = [40, 50, 400];
/// Failures of `start` in a row after which an adapter is given up.
const START_FAILURES: usize = 3;
/// A fresh process has this many timeouts to answer `start`, since it may have to compile itself.
const START_TIMEOUTS: u32 = 3;

/// For each reason to skip a case, a count for each operation.
pub type Skips = BTreeMap<String, BTreeMap<String, usize>>;

/// How a case fared.
#[derive(Clone, Debug)]
pub enum Grade {
    /// The adapter gave the expected result.
    Passed,
    /// It does not support the operation in this setting, or is too slow for a large program.
    Skipped,
    /// It failed.
    Failed(Box<Failure>),
}

/// Why a case failed.
#[derive(Clone, Debug)]
pub struct Failure {
    /// "wrong", "error", "crash", "hang", "garbled" or "not-run".
    pub kind: &'static str,
    /// The result that it gave, in text notation where that could be read. Otherwise `{"error": why}`,
    /// so that no fault looks like a `null` result.
    pub actual: Json,
    /// What to change, if the form of a wrong result gives the cause away.
    pub advice: Option<String>,
    /// The end of the adapter's standard error.
    pub stderr: String,
}

impl Failure {
    fn new(kind: &'static str, why: String) -> Failure {
        Failure {
            kind,
            actual: json!({"error": why}),
            advice: None,
            stderr: String::new(),
        }
    }
}

/// An adapter, started when needed and restarted after a fault.
pub struct Adapter {
    command: Vec<OsString>,
    timeout: Duration,
    transcript: Option<Box<dyn Write>>,
    process: Option<Process>,
    /// The `start` request that the process last answered, and the operations that it then named.
    started: Option<(String, Vec<String>)>,
    next_id: u64,
    strikes: FxHashMap<String, usize>,
    start_failures: usize,
    answered: bool,
    /// Every operation that it has listed.
    listed: BTreeSet<String>,
    /// Why the transcript is incomplete, if it is.
    pub transcript_error: Option<std::io::Error>,
    /// A warning, if it has overlooked a field of `start` that it must repeat.
    pub unechoed: Option<String>,
    /// For each reason, how many cases of each operation it skipped.
    pub skips: Skips,
    /// How often it was started again.
    pub restarts: usize,
}

impl Adapter {
    /// Starts a command, and fails if it does not exist.
    pub fn new(
        command: &[OsString],
        timeout: Duration,
        transcript: Option<Box<dyn Write>>,
    ) -> Result<Adapter> {
        let process = Some(Process::spawn(command)?);
        Ok(Adapter {
            command: command.into(),
            timeout,
            transcript,
            process,
            started: None,
            next_id: 1,
            strikes: FxHashMap::default(),
            start_failures: 0,
            answered: false,
            listed: BTreeSet::new(),
            transcript_error: None,
            unechoed: None,
            skips: BTreeMap::new(),
            restarts: 0,
        })
    }

    /// Ends the process and forgets its faults, so that the next question meets no trace of earlier ones.
    pub fn start_afresh(&mut self) {
        if let Some(mut process) = self.process.take() {
            process.kill();
        }
        self.record("#", "a fresh process");
        self.process = Process::spawn(&self.command).ok();
        (self.started, self.start_failures) = (None, 0);
        self.strikes.clear();
    }

    /// Whether it has listed an operation in any setting.
    pub fn has_listed(&self, op: &str) -> bool {
        self.listed.contains(op)
    }

    /// A warning for each operation that it has listed and that is not among these.
    pub fn unknown_operations(&self, known: &[String]) -> Vec<String> {
        mistakes::in_operations(&Vec::from_iter(self.listed.iter().cloned()), known)
    }

    /// Whether it has failed too often to be asked this operation again.
    fn given_up(&self, op: &str) -> bool {
        let total: usize = self.strikes.values().sum();
        self.start_failures >= START_FAILURES
            || self.strikes.get(op).is_some_and(|&own| own >= STRIKES[0])
            || total >= STRIKES[1 + usize::from(self.answered)]
    }

    /// Asks some cases of one setting, and gives a grade on each up to the first at which `stops` says so.
    pub fn ask<D: Dialect>(
        &mut self,
        setting: &D,
        cases: &[&Case<D>],
        progress: &dyn Progress,
        stops: &dyn Fn(&Case<D>, &Grade) -> bool,
    ) -> Vec<Grade> {
        let (start, mut grades) = (setting.start().to_string(), vec![]);
        // The ids of the requests in flight, and the first case that has not been considered for sending.
        let (mut pending, mut unsent): (VecDeque<u64>, usize) = (VecDeque::new(), 0);
        while let Some(&case) = cases.get(grades.len()) {
            let known_unsupported = self
                .started
                .as_ref()
                .is_some_and(|(request, ops)| *request == start && !ops.contains(&case.op));
            let grade = if known_unsupported {
                Ok(self.skip(&case.op, why_unsupported(setting, case)))
            } else if self.given_up(&case.op) {
                Err(Failure::new(
                    "not-run",
                    "not run, because the adapter failed too often".into(),
                )
                .into())
            } else if self.process.is_none()
                || self
                    .started
                    .as_ref()
                    .is_none_or(|(request, _)| *request != start)
            {
                (pending, unsent) = (VecDeque::new(), grades.len());
                match self.start(&start, setting.echo()) {
                    Ok(()) => continue,
                    Err(failure) => Err(failure),
                }
            } else {
                unsent = unsent.max(grades.len());
                if pending.len() <= WINDOW / 2 {
                    unsent += self.send(setting, &cases[unsent..], &mut pending);
                }
                self.judge(setting, case, pending.pop_front().unwrap_or_default())
            };
            let grade = grade.unwrap_or_else(Grade::Failed);
            progress.advance(1);
            let stop = stops(case, &grade);
            grades.push(grade);
            if stop {
                self.process
                    .take_if(|_| !pending.is_empty())
                    .map(|mut process| process.kill());
                break;
            }
        }
        grades
    }

    fn skip(&mut self, op: &str, why: String) -> Grade {
        *self
            .skips
            .entry(why)
            .or_default()
            .entry(op.into())
            .or_default() += 1;
        Grade::Skipped
    }

    /// Fills the window, and says how many cases that took.
    fn send<D: Dialect>(
        &mut self,
        setting: &D,
        cases: &[&Case<D>],
        pending: &mut VecDeque<u64>,
    ) -> usize {
        let (mut lines, mut taken) = (String::new(), 0);
        while let Some(case) = cases.get(taken).filter(|_| pending.len() < WINDOW) {
            taken += 1;
            if self
                .started
                .as_ref()
                .is_some_and(|(_, ops)| ops.contains(&case.op))
                && !self.given_up(&case.op)
            {
                lines += &(request(setting, case, self.next_id) + "\n");
                pending.push_back(self.next_id);
                self.next_id += 1;
            }
        }
        self.write(lines);
        taken
    }

    fn write(&mut self, lines: String) {
        lines.lines().for_each(|line| self.record("→", line));
        self.process
            .iter()
            .for_each(|process| process.send(lines.clone()));
    }

    fn record(&mut self, direction: &str, line: &str) {
        // The transcript is an aid to debugging, so a failure to write it waits until the grades are in.
        if let Some(transcript) = self
            .transcript
            .as_mut()
            .filter(|_| self.transcript_error.is_none())
        {
            self.transcript_error = transcript
                .write_all(format!("{direction} {line}\n").as_bytes())
                .err();
        }
    }

    fn receive(&mut self, timeout: Duration) -> Result<Json, Fault> {
        let line = self
            .process
            .as_mut()
            .ok_or(Fault::Crash("is not running".into()))?
            .receive(timeout)?;
        self.record("←", &line);
        read_json::<Json>(&line)
            .ok()
            .filter(Json::is_object)
            .ok_or_else(|| {
                Fault::Garbled(format!(
                    "`{}`, which is no JSON object; {}",
                    abbreviate(&line),
                    mistakes::in_line(&line)
                ))
            })
    }

    fn start(&mut self, request: &str, echo: Option<(&str, Json)>) -> Result<(), Box<Failure>> {
        let fresh = self.process.is_none() || self.started.is_none();
        if self.process.is_none() {
            self.restarts += 1;
            self.process = Process::spawn(&self.command).ok();
        }
        self.write(format!("{request}\n"));
        let timeout = self
            .timeout
            .saturating_mul(if fresh { START_TIMEOUTS } else { 1 });
        let ops = self
            .receive(timeout)
            .and_then(|reply| self.supported(&reply, echo));
        self.start_failures = match &ops {
            Ok(_) => 0,
            Err(Fault::Hang(..)) if !self.answered => START_FAILURES,
            Err(_) => self.start_failures + 1,
        };
        self.listed.extend(ops.iter().flatten().cloned());
        self.started = Some((
            request.into(),
            ops.map_err(|fault| self.blame("start", fault))?,
        ));
        Ok(())
    }

    /// The operations that a reply to `start` names. They count only if it repeats the field that it must.
    fn supported(
        &mut self,
        reply: &Json,
        echo: Option<(&str, Json)>,
    ) -> Result<Vec<String>, Fault> {
        let Ok(ops) = serde_json::from_value::<Vec<String>>(reply["ops"].clone()) else {
            let (shown, advice) = (abbreviate(&reply.to_string()), mistakes::in_start(reply));
            return Err(Fault::Garbled(format!(
                "`{shown}`, which has no list of `ops`; {advice}"
            )));
        };
        match echo {
            Some((key, value)) if reply[key] != value && !ops.is_empty() => {
                let why =
                    format!("the adapter's reply to `start` does not repeat \"{key}\": {value}");
                self.unechoed = Some(format!("{why}, so those cases are skipped"));
                Ok(vec![])
            }
            _ => Ok(ops),
        }
    }

    /// Lets it be tried again in another setting, if it ever worked.
    pub fn forgive_start(&mut self) {
        if self.answered {
            self.start_failures = self.start_failures.min(START_FAILURES - 1);
        }
    }

    fn blame(&mut self, op: &str, fault: Fault) -> Failure {
        let (kind, strikes, what) = match fault {
            Fault::Hang(timeout, why) => (
                "hang",
                HANG_STRIKES,
                format!("was silent for {} s; {why}", timeout.as_secs_f64()),
            ),
            Fault::Crash(how) => ("crash", 1, how),
            Fault::Garbled(what) => ("garbled", 1, format!("wrote {what}")),
        };
        *self.strikes.entry(op.into()).or_default() += strikes;
        let stderr = self
            .process
            .take()
            .map(|mut process| process.kill())
            .unwrap_or_default();
        let advice =
            mistakes::in_last_words(&stderr).map_or(String::new(), |advice| format!("; {advice}"));
        let why = format!("asked `{op}`, the adapter {what}{advice}");
        self.record("#", &why);
        Failure {
            stderr,
            ..Failure::new(kind, why)
        }
    }

    fn judge<D: Dialect>(
        &mut self,
        setting: &D,
        case: &Case<D>,
        id: u64,
    ) -> Result<Grade, Box<Failure>> {
        let reply =
            self.receive(self.timeout)
                .and_then(|reply| match mistakes::in_envelope(&reply, id) {
                    None => Ok(reply),
                    Some(mistake) => Err(Fault::Garbled(format!(
                        "`{}`, but {mistake}",
                        abbreviate(&reply.to_string())
                    ))),
                });
        if matches!(reply, Err(Fault::Hang(..))) && case.has_tag(crate::suite::SIZE) {
            self.process.take().map(|mut process| process.kill());
            let seconds = self.timeout.as_secs_f64();
            return Ok(self.skip(&case.op, format!("the adapter took more than {seconds} s on a large program; --timeout gives it longer")));
        }
        let reply = reply.map_err(|fault| self.blame(&case.op, fault))?;
        self.answered = true;
        let advice = || mistakes::in_result(&reply["result"], &setting.result(&case.expected));
        let failure = match setting.answers(&case.op, &reply["result"]) {
            _ if !reply["error"].is_null() => Failure::new("error", mistakes::in_error(&reply)),
            Ok(answers) if answers.contains(&case.expected) => return Ok(Grade::Passed),
            Ok(answers) => Failure {
                kind: "wrong",
                actual: setting.result(&answers[0]),
                advice: advice(),
                stderr: String::new(),
            },
            Err(error) => {
                let (result, why) = (
                    abbreviate(&reply["result"].to_string()),
                    advice().unwrap_or_else(|| error.to_string()),
                );
                Failure::new(
                    "garbled",
                    format!("the result {result} cannot be read: {why}"),
                )
            }
        };
        Err(Failure {
            stderr: self
                .process
                .as_ref()
                .map(Process::stderr)
                .unwrap_or_default(),
            ..failure
        }
        .into())
    }
}

fn why_unsupported<D: Dialect>(setting: &D, case: &Case<D>) -> String {
    let (key, fields) = (D::deciding_key(&case.op), setting.fields());
    let value = fields
        .iter()
        .find(|(own, _)| *own == key)
        .map_or(String::new(), |(_, value)| value.to_string());
    format!("the adapter does not list the operation where the {key} is {value}")
}

/// A case's request: both notations, and never the answer.
pub(super) fn request<D: Dialect>(setting: &D, case: &Case<D>, id: u64) -> String {
    let mut request = json!({"id": id, "op": case.op, "args": setting.texts(&case.question)});
    let trees = setting.trees(&case.question);
    // A program that is sent as it is spelled has none.
    if !trees.is_empty() || request["args"] == json!([]) {
        request["trees"] = trees.into();
    }
    request.to_string()
}
