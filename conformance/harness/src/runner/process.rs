//! An adapter's process. Threads tend its three pipes, so that nothing it does can block the runner.

use super::mistakes;
use crate::interrupt;
use agt_text::{Error, Result, limits};
use std::{
    ffi::OsString,
    io::{BufRead, BufReader, Read, Write},
    process::{Child, Command, Stdio},
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender},
    },
    thread,
    time::{Duration, Instant},
};

/// How much of the end of standard error is kept.
const STDERR_BYTES: usize = 4000;
/// Batches of replies that are read ahead.
const BACKLOG: usize = 8;
/// How long an adapter has to exit by itself, and its last words to arrive.
const GRACE: Duration = Duration::from_millis(200);
/// How long a silent adapter has to show, once its input is closed, that it had a reply in its buffer.
const LAST_CHANCE: Duration = Duration::from_millis(500);
/// How often a silent adapter is checked for having exited.
const POLL: Duration = Duration::from_millis(50);

/// Why there is no reply.
#[derive(Clone, Debug)]
pub(super) enum Fault {
    /// It was silent for so long, and this is the likely cause.
    Hang(Duration, &'static str),
    Crash(String),
    Garbled(String),
}

pub(super) struct Process {
    child: Child,
    requests: Option<Sender<String>>,
    /// Lines as they arrive, several at a time, and those that have not been asked for yet.
    replies: Receiver<Vec<Result<String, Fault>>>,
    unread: std::vec::IntoIter<Result<String, Fault>>,
    /// Whether its output has stopped in the middle of a line.
    mid_line: Arc<AtomicBool>,
    /// What is wrong with its script, if it turns out not to run.
    script_advice: Option<String>,
    stderr: Arc<Mutex<Vec<u8>>>,
    /// Disconnects when standard error ends.
    stderr_open: Receiver<()>,
}

impl Process {
    pub fn spawn(command: &[OsString]) -> Result<Process> {
        let (program, args) = command
            .split_first()
            .ok_or_else(|| Error::new("no adapter command is given"))?;
        let mut builder = Command::new(program);
        builder
            .args(args)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut builder, 0);
        let mut groups = interrupt::hold();
        let mut child = builder.spawn().map_err(|cause| {
            let error = Error::new(format!("cannot start `{}`: {cause}", program.display()));
            mistakes::in_command(program, &cause)
                .into_iter()
                .fold(error, Error::note)
        })?;
        groups.push(child.id());
        drop(groups);

        let (Some(mut stdin), Some(stdout), Some(mut stderr)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            return Err(Error::new("cannot open pipes to the adapter"));
        };
        let ((requests, unsent), (reply, replies), (open, stderr_open)) = (
            mpsc::channel::<String>(),
            mpsc::sync_channel(BACKLOG),
            mpsc::channel(),
        );
        let (tail, mid_line) = (
            Arc::new(Mutex::new(vec![])),
            Arc::new(AtomicBool::new(false)),
        );
        let process = Process {
            child,
            requests: Some(requests),
            replies,
            unread: vec![].into_iter(),
            mid_line: mid_line.clone(),
            script_advice: mistakes::in_script(program),
            stderr: tail.clone(),
            stderr_open,
        };
        tend(move || {
            _ = unsent
                .iter()
                .try_for_each(|text| stdin.write_all(text.as_bytes()))
        })?;
        tend(move || read_replies(stdout, &reply, &mid_line))?;
        tend(move || {
            let (_open, mut buffer): (Sender<()>, _) = (open, [0; 1 << 14]);
            while let Ok(read @ 1..) = stderr.read(&mut buffer) {
                let mut tail = tail.lock().unwrap_or_else(PoisonError::into_inner);
                tail.extend(&buffer[..read]);
                let excess = tail.len().saturating_sub(STDERR_BYTES);
                tail.drain(..excess);
            }
        })?;
        Ok(process)
    }

    /// Queues whole lines. If the adapter no longer reads, the missing reply shows it.
    pub fn send(&self, lines: String) {
        let _ = self.requests.as_ref().map(|requests| requests.send(lines));
    }

    /// The next line that is not blank.
    pub fn receive(&mut self, timeout: Duration) -> Result<String, Fault> {
        // Time is counted in polls, so that being suspended with Ctrl-Z is no hang.
        let (mut waited, mut exited) = (Duration::ZERO, false);
        loop {
            if let Some(line) = self.unread.next() {
                return line;
            }
            waited += POLL.min(timeout);
            match self.replies.recv_timeout(POLL.min(timeout)) {
                Ok(lines) => self.unread = lines.into_iter(),
                Err(RecvTimeoutError::Timeout) if !exited && waited >= timeout => {
                    return Err(Fault::Hang(timeout, self.why_silent()));
                }
                // A child of the adapter may keep the pipe open after the adapter itself has gone.
                Err(RecvTimeoutError::Timeout) if !exited => {
                    exited = self
                        .child
                        .try_wait()
                        .is_ok_and(|status| status.is_some_and(|status| !status.success()))
                }
                Err(_) => {
                    let how = self
                        .exit_status()
                        .map_or("closed its output".into(), |status| {
                            format!("ended ({status})")
                        });
                    return Err(Fault::Crash(
                        self.script_advice
                            .iter()
                            .fold(how, |how, advice| format!("{how}; {advice}")),
                    ));
                }
            }
        }
    }

    /// Closes its input, which makes most programs write what they have buffered.
    fn why_silent(&mut self) -> &'static str {
        if self.mid_line.load(Relaxed) {
            return mistakes::NO_NEWLINE;
        }
        self.requests = None;
        if self.replies.recv_timeout(LAST_CHANCE).is_ok() {
            mistakes::NO_FLUSH
        } else {
            mistakes::SILENCE
        }
    }

    fn exit_status(&mut self) -> Option<std::process::ExitStatus> {
        let start = Instant::now();
        while matches!(self.child.try_wait(), Ok(None)) && start.elapsed() < GRACE {
            thread::sleep(Duration::from_millis(1));
        }
        self.child.try_wait().ok()?
    }

    /// What it wrote to standard error since this was last asked.
    pub fn stderr(&self) -> String {
        String::from_utf8_lossy(&std::mem::take(
            &mut *self.stderr.lock().unwrap_or_else(PoisonError::into_inner),
        ))
        .into()
    }

    /// Kills it and whatever it started, and gives its last words.
    pub fn kill(&mut self) -> String {
        let (group, mut groups) = (self.child.id(), interrupt::hold());
        if groups.contains(&group) {
            interrupt::kill_group(group);
            groups.retain(|&other| other != group);
        }
        drop(groups);
        let _ = (
            self.child.kill(),
            self.child.wait(),
            self.stderr_open.recv_timeout(GRACE),
        );
        self.stderr()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.requests = None;
        self.exit_status();
        self.kill();
    }
}

fn tend(pipe: impl FnOnce() + Send + 'static) -> Result<()> {
    let started = thread::Builder::new().spawn(pipe);
    started
        .map(drop)
        .map_err(|e| Error::new(format!("cannot start a thread for the adapter: {e}")))
}

/// Passes on the lines that are not blank, as many at a time as have arrived.
fn read_replies(
    stdout: impl Read,
    replies: &SyncSender<Vec<Result<String, Fault>>>,
    mid_line: &AtomicBool,
) {
    let (mut stdout, mut pending) = (BufReader::with_capacity(1 << 16, stdout), vec![]);
    loop {
        let arrived = stdout.fill_buf().unwrap_or_default();
        let (length, has_ended) = (arrived.len(), arrived.is_empty());
        let whole = if has_ended {
            pending.len()
        } else {
            memchr::memrchr(b'\n', arrived).map_or(0, |last| pending.len() + last + 1)
        };
        pending.extend(arrived);
        stdout.consume(length);
        let lines = pending[..whole].split(|&byte| byte == b'\n').map(decode);
        let mut lines: Vec<_> = lines
            .filter(|line| !line.as_ref().is_ok_and(String::is_empty))
            .collect();
        pending.drain(..whole);
        mid_line.store(!pending.is_empty(), Relaxed);
        let is_endless = pending.len() >= limits::FILE_BYTES;
        if is_endless {
            lines.push(Err(Fault::Garbled(format!(
                "a line longer than the limit of {} MiB",
                limits::FILE_BYTES >> 20
            ))));
        }
        if (!lines.is_empty() && replies.send(lines).is_err()) || has_ended || is_endless {
            return;
        }
    }
}

fn decode(line: &[u8]) -> Result<String, Fault> {
    let text = std::str::from_utf8(line).map_err(|_| Fault::Garbled(mistakes::NOT_UTF8.into()))?;
    Ok(text.trim_start_matches('\u{feff}').trim().into())
}
