//! The reference behind the adapter protocol.

use crate::{Reference, Respondent, protocol::Setting};
use agt_harness::{Dialect, PROTOCOL};
use agt_model::Engine;
use agt_spec::{Error, Result, Rules, json::read_json, limits};
use memchr::memmem::Finder;
use rayon::prelude::*;
use serde::Deserialize;
use serde_json::{Value as Json, json, value::RawValue};
use std::{
    io::{self, BufRead, BufReader, BufWriter, Read, Write},
    sync::{Arc, LazyLock},
    time::{Duration, Instant},
};

/// How long a reply may wait in the buffer while later requests are answered.
const LATENCY: Duration = Duration::from_millis(20);

/// Bytes of requests that are read at a time.
const BUFFER: usize = 1 << 20;
/// Requests that are worth sharing among threads, and bytes in one that is shallow enough for any thread's
/// stack.
const BATCH: usize = 32;
const SHORT: usize = 4096;

static START: LazyLock<Finder> = LazyLock::new(|| Finder::new("start"));
static PROGRAMS: LazyLock<[Finder; 2]> =
    LazyLock::new(|| ["\"run", "\"typecheck"].map(Finder::new));
static TREES: LazyLock<Finder> = LazyLock::new(|| Finder::new(",\"trees\":"));

#[derive(Deserialize)]
struct Request<'a> {
    #[serde(borrow)]
    id: Option<&'a RawValue>,
    #[serde(borrow)]
    op: Option<&'a RawValue>,
    #[serde(borrow)]
    args: Option<&'a RawValue>,
    #[serde(borrow)]
    trees: Option<&'a RawValue>,
}

/// A request's line without the `trees` at its end, if it has some. Beside `args` they are not read, and they are
/// most of the line.
fn without_trees(line: &str) -> Option<String> {
    let before = &line[..TREES
        .find(line.as_bytes())
        .filter(|_| line.ends_with("]}"))?];
    Some([before, "}"].concat())
}

/// Reads one line, up to the limit on its size. Says whether it was cut off, or gives `None` at the end.
fn read_line(input: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<Option<bool>> {
    line.clear();
    let read = input
        .take(limits::FILE_BYTES as u64)
        .read_until(b'\n', line)?;
    Ok((read > 0).then(|| read == limits::FILE_BYTES && !line.ends_with(b"\n")))
}

/// What a line calls for.
enum Reply {
    Nothing,
    Line(String),
    Start,
}

/// A setting, and one thread's answers in it.
type Started<'a> = Option<(&'a Setting, Respondent<'a>)>;

fn open(reference: Option<&Reference>) -> Started<'_> {
    reference.map(|reference| (&reference.setting, reference.open()))
}

/// Answers requests until the input ends, from operators derived from `rules` if there are any.
/// A language file among those answers for its name, whatever `definition` a `start` has. With
/// `is_plain`, programs run on the plain stepper.
pub fn serve(
    input: impl Read,
    output: impl Write,
    rules: Option<Arc<Rules>>,
    is_plain: bool,
) -> io::Result<()> {
    let (mut input, mut output) = (
        BufReader::with_capacity(BUFFER, input),
        BufWriter::with_capacity(BUFFER, output),
    );
    let (mut line, mut flushed) = (vec![], Instant::now());
    let mut reference: Option<Reference> = None;
    loop {
        let started = open(reference.as_ref());
        loop {
            // Derived operators remember their work, which threads of their own would lose.
            // What the machine remembers of programs is passed from thread to thread.
            let is_shared =
                |line: &[u8]| rules.is_none() || PROGRAMS.iter().any(|op| op.find(line).is_some());
            let answered =
                answer_waiting(reference.as_ref(), input.buffer(), is_shared, &mut output)?;
            input.consume(answered);
            if !input.buffer().contains(&b'\n') || flushed.elapsed() > LATENCY {
                output.flush()?;
                flushed = Instant::now();
            }
            let Some(cut) = read_line(&mut input, &mut line)? else {
                return output.flush();
            };
            if cut {
                input.skip_until(b'\n')?;
            }
            match reply(&started, (!cut).then_some(&line)) {
                Reply::Nothing => {}
                Reply::Line(text) => output.write_all(text.as_bytes())?,
                Reply::Start => break,
            }
        }
        drop(started);
        let start = text(&line)
            .and_then(read_json::<Json>)
            .and_then(|start| setting(start, rules.as_deref()));
        let next = start.and_then(|setting| begin(setting, rules.as_ref()));
        match &next {
            Ok(reference) => {
                let mut reply = json!({"ops": reference.operations()});
                reference
                    .setting
                    .echo()
                    .into_iter()
                    .for_each(|(key, value)| reply[key] = value);
                writeln!(output, "{reply}")?
            }
            Err(error) => writeln!(output, "{}", json!({"error": error.to_string()}))?,
        }
        reference = next.ok();
        reference
            .iter_mut()
            .for_each(|reference| reference.is_plain = is_plain);
    }
}

/// The reference in a setting. A user's files are read again if they were read for another language.
fn begin(setting: Setting, rules: Option<&Arc<Rules>>) -> Result<Reference> {
    let Some(rules) = rules else {
        return Ok(Reference::usual(setting));
    };
    let rules = if *rules.language() == setting.language {
        rules.clone()
    } else {
        Rules::load(&setting.language, rules.sources())?
    };
    rules.admit(&setting.lattice)?;
    // Types that only the files declare can be asked about too.
    let knows_all = setting
        .vocabulary
        .declared()
        .iter()
        .all(|declared| rules.vocabulary().constructors().contains(declared));
    let setting = match knows_all {
        true => Setting::new(&setting.lattice, &rules, setting.family, setting.semantics),
        false => setting,
    };
    Ok(Reference::new(setting, Engine::Derived(rules)))
}

/// Answers the short requests that have already arrived on all cores, if there are many. Says how many bytes
/// they took.
fn answer_waiting(
    reference: Option<&Reference>,
    waiting: &[u8],
    is_shared: impl Fn(&[u8]) -> bool,
    output: &mut impl Write,
) -> io::Result<usize> {
    let (mut lines, mut rest) = (vec![], waiting);
    while let Some(end) = memchr::memchr(b'\n', rest).filter(|&end| end < SHORT)
        && is_shared(&rest[..end])
        && START.find(&rest[..end]).is_none()
    {
        lines.extend(rest.split_off(..=end));
    }
    if lines.len() < BATCH {
        return Ok(0);
    }
    let replies: Vec<Reply> = lines
        .par_iter()
        .with_min_len(BATCH / 4)
        .map_init(
            || open(reference),
            |started, line| reply(started, Some(line)),
        )
        .collect();
    let mut answered = 0;
    for (line, reply) in lines.iter().zip(replies) {
        match reply {
            Reply::Nothing => {}
            Reply::Line(text) => output.write_all(text.as_bytes())?,
            Reply::Start => break,
        }
        answered += line.len();
    }
    Ok(answered)
}

fn text(line: &[u8]) -> Result<&str> {
    let text = std::str::from_utf8(line).map_err(|_| Error::new("the request is not UTF-8"))?;
    Ok(text.trim_start_matches('\u{feff}').trim())
}

/// The reply to a line, or to one that was too long to keep.
fn reply(started: &Started, line: Option<&[u8]>) -> Reply {
    let too_long = || {
        Error::new(format!(
            "the request is longer than the limit of {} MiB",
            limits::FILE_BYTES >> 20
        ))
    };
    let line = line.ok_or_else(too_long).and_then(text);
    let shorter = line.as_ref().ok().and_then(|line| without_trees(line));
    let is_whole = |request: &Request| request.id.and(request.op).and(request.args).is_some();
    let request = match line {
        Ok("") => return Reply::Nothing,
        Ok(text) if text.starts_with('{') => {
            match shorter
                .as_deref()
                .and_then(|shorter| serde_json::from_str(shorter).ok())
                .filter(is_whole)
            {
                Some(request) => Ok(request),
                None => serde_json::from_str::<Request>(text)
                    .map_err(|e| Error::new(format!("bad JSON: {e}"))),
            }
        }
        other => other.and(Err(Error::new("a request is a JSON object on one line"))),
    };
    let id = request
        .as_ref()
        .ok()
        .and_then(|request| request.id)
        .map_or("null", RawValue::get);
    let result = request.and_then(|request| {
        let op = request
            .op
            .and_then(|op| serde_json::from_str::<String>(op.get()).ok());
        let op = op.ok_or_else(|| Error::new("a request needs an `op`, which is a string"))?;
        (op != "start")
            .then(|| answer(started, &op, &request))
            .transpose()
    });
    match result {
        Ok(None) => Reply::Start,
        Ok(Some(result)) => Reply::Line(format!("{{\"id\":{id},\"result\":{result}}}\n")),
        Err(error) => Reply::Line(format!(
            "{{\"id\":{id},\"error\":{}}}\n",
            Json::from(error.to_string())
        )),
    }
}

fn setting(mut start: Json, rules: Option<&Rules>) -> Result<Setting> {
    let own = rules.map(Rules::language).filter(|own| !own.is_built_in());
    if own.is_some_and(|own| start["language"] == own.name()) {
        start["definition"] = Json::Null;
    }
    match start
        .get("protocol")
        .filter(|version| **version != PROTOCOL)
    {
        Some(version) => Err(Error::new(format!(
            "protocol {} is unknown: this is protocol {PROTOCOL}",
            agt_spec::abbreviate(&version.to_string())
        ))),
        None => Setting::read(&start, own.cloned().as_slice()),
    }
}

fn answer(started: &Started, op: &str, request: &Request) -> Result<Json> {
    let (setting, respondent) = started
        .as_ref()
        .ok_or_else(|| Error::new("no `start` has succeeded yet"))?;
    let args = request
        .args
        .or(request.trees)
        .ok_or_else(|| Error::new("a request needs `args` or `trees`"))?;
    let question = setting.question(
        op,
        &read_json::<Vec<Json>>(args.get())?,
        request.args.is_some(),
    )?;
    Ok(setting.result(&respondent.ask(op, &question)?))
}
