//! The mistakes that authors of adapters make, each in words that say what to change.

use agt_text::{abbreviate, nearest};
use serde_json::Value as Json;
use std::{
    ffi::OsStr,
    io::{self, Read},
    path::{Path, PathBuf},
};

pub(super) const NO_FLUSH: &str = "its reply came only once its input was closed: flush standard output after \
                                   each reply, and answer each line without waiting for the end of the input";
pub(super) const NO_NEWLINE: &str = "its reply has no line end: write a newline after each reply";
pub(super) const SILENCE: &str = "if it has answered, flush standard output after each reply; if it is slow, \
                                  raise --timeout";
pub(super) const NOT_UTF8: &str = "a reply that is not UTF-8: set the encoding of standard input and output to \
                                   UTF-8, whatever the code page, or write non-ASCII characters as \\u escapes";

/// The file that a command's first word runs.
fn executable(program: &OsStr) -> Option<PathBuf> {
    if Path::new(program).components().count() > 1 {
        return Some(program.into());
    }
    std::env::split_paths(&std::env::var_os("PATH")?)
        .map(|folder| folder.join(program))
        .find(|path| path.is_file())
}

/// What follows the `#!` on a script's first line.
fn shebang(program: &OsStr) -> Option<String> {
    let mut start = vec![];
    let path = executable(program).filter(|path| path.is_file())?;
    std::fs::File::open(path)
        .ok()?
        .take(256)
        .read_to_end(&mut start)
        .ok()?;
    Some(
        String::from_utf8_lossy(&start)
            .strip_prefix("#!")?
            .split('\n')
            .next()?
            .into(),
    )
}

/// Advice for a script whose first line ends in a carriage return.
pub(super) fn in_script(program: &OsStr) -> Option<String> {
    let advice = "its `#!` line ends in a carriage return, because the file has Windows (CRLF) line ends: save it \
                  with LF line ends";
    shebang(program)?.ends_with('\r').then(|| advice.into())
}

/// Advice for a command that cannot be started.
pub(super) fn in_command(program: &OsStr, error: &io::Error) -> Option<String> {
    let (name, is_file) = (program.to_string_lossy(), Path::new(program).is_file());
    in_script(program).or_else(|| match (error.kind(), shebang(program)) {
        (io::ErrorKind::PermissionDenied, _) if is_file => {
            Some("make it executable with `chmod +x`, or put its interpreter before it".into())
        }
        (io::ErrorKind::NotFound, Some(interpreter)) => Some(format!(
            "the interpreter on its `#!` line, `{}`, does not exist",
            interpreter.trim()
        )),
        (io::ErrorKind::NotFound, None) if is_file => {
            Some(format!("it is not on the PATH: write `./{name}`"))
        }
        (io::ErrorKind::NotFound, None) if name.contains(' ') => Some(
            "give the command and its arguments as separate words, with no quotes around them"
                .into(),
        ),
        (_, None) if is_file => {
            Some("a script needs a `#!` line, or its interpreter before it".into())
        }
        _ => None,
    })
}

/// Advice from an adapter's last words.
pub(super) fn in_last_words(stderr: &str) -> Option<&'static str> {
    let is_about_encoding = ["UnicodeEncodeError", "UnicodeDecodeError"]
        .iter()
        .any(|word| stderr.contains(word));
    is_about_encoding.then_some("set the encoding of its standard input and output to UTF-8")
}

/// Advice for a line that is no JSON object.
pub(super) fn in_line(line: &str) -> &'static str {
    let mut values = serde_json::Deserializer::from_str(line).into_iter::<Json>();
    match (values.next(), values.next()) {
        _ if line.contains('\0') => "it is in UTF-16: write UTF-8",
        (Some(Ok(Json::Object(_))), Some(_)) => "write a newline after each reply",
        (Some(Ok(Json::String(inner))), None) if inner.starts_with('{') => {
            "the reply is encoded as JSON twice: encode it once"
        }
        (Some(Ok(_)), None) => "a reply is an object, such as {\"id\": 7, \"result\": \"H\"}",
        (Some(Err(error)), _) if error.is_eof() => {
            "write each reply on one line, without pretty-printing"
        }
        _ if line.starts_with('{') => {
            "write it with a JSON library: JSON has double quotes, `true`, `false` and `null`"
        }
        _ => "standard output is for replies alone: log to standard error",
    }
}

/// Advice for a reply to `start` that has no list of operations.
pub(super) fn in_start(reply: &Json) -> &'static str {
    if reply["op"] == "start" {
        "that is the request itself: reply with {\"ops\": [\"join\", \"run\"]}"
    } else if !reply["error"].is_null() {
        "for a setting that it does not support, reply with {\"ops\": []}"
    } else {
        "reply with the names of the operations, such as {\"ops\": [\"join\", \"run\"]}"
    }
}

/// What is wrong with the frame of a reply to the request of an id, if anything is.
pub(super) fn in_envelope(reply: &Json, id: u64) -> Option<String> {
    let keys = reply
        .as_object()
        .into_iter()
        .flat_map(|entries| entries.keys());
    Some(match &reply["id"] {
        own if *own == id && (reply.get("result").is_some() || !reply["error"].is_null()) => {
            return None;
        }
        own if *own == id => match keys
            .into_iter()
            .find(|key| nearest(key, ["result"]).is_some())
        {
            Some(key) => format!("the key `{}` must be `result`", abbreviate(key)),
            None => {
                "it has no `result` and no `error`: an undefined result is \"result\": null".into()
            }
        },
        Json::Number(own) if own.as_f64() == Some(id as f64) => {
            format!("its id is the float {own}: echo the request's id as the integer {id}")
        }
        Json::String(own) if own.parse() == Ok(id) => {
            format!(
                "its id is the string \"{own}\": echo the request's id as the integer {id}, without quotes"
            )
        }
        Json::Null => format!("it has no `id`: echo the request's id, which is {id}"),
        _ => format!(
            "its id should be {id}: echo each request's id, and reply once to each, in order"
        ),
    })
}

/// What an `error` field says, or that it should not be there.
pub(super) fn in_error(reply: &Json) -> String {
    let advice = "leave `error` out, or make it null, unless the request failed";
    match &reply["error"] {
        Json::String(why) if why.trim().is_empty() => {
            format!("the reply has an empty `error`: {advice}")
        }
        error if reply.get("result").is_some_and(|result| !result.is_null()) => {
            format!(
                "the reply has both a `result` and the `error` {}: {advice}",
                abbreviate(&error.to_string())
            )
        }
        Json::String(why) => abbreviate(why),
        error => format!(
            "the `error` is {}, and must be a string: {advice}",
            abbreviate(&error.to_string())
        ),
    }
}

/// Advice for a result that is not the expected one, if its form gives the cause away.
pub(super) fn in_result(result: &Json, expected: &Json) -> Option<String> {
    let is_one_of = |text: &str, words: &[&str]| words.contains(&text.to_lowercase().as_str());
    Some(match (result, expected) {
        (Json::String(text), Json::Bool(_)) if is_one_of(text, &["true", "false"]) => {
            format!(
                "the result is the string \"{text}\": a predicate gives the JSON boolean true or false, without quotes"
            )
        }
        (Json::Number(_) | Json::Null, Json::Bool(_)) => {
            format!("the result is {result}: a predicate gives the JSON boolean true or false")
        }
        (Json::String(text), Json::Null)
            if is_one_of(text, &["null", "none", "nil", "undefined", ""]) =>
        {
            format!(
                "the result is the string \"{text}\": an undefined result is the JSON null, without quotes"
            )
        }
        (Json::Bool(false), Json::Null) => "an undefined result is null, not false".into(),
        (Json::Number(_), _) => {
            "a label's name is a JSON string, even if it looks like a number".into()
        }
        (Json::Object(_), Json::Object(_)) => return in_run(result).or_else(|| in_text(result)),
        (Json::Object(_), _) => "only `run` gives an object: give the result itself".into(),
        (_, Json::Object(_)) => {
            "`run` gives an object with a `type` and an `outcome`, for a type error too".into()
        }
        (Json::Array(parts), Json::String(text))
            if text.starts_with('<') && parts.first().is_some_and(|tag| tag != "evidence") =>
        {
            "the tree of evidence begins with its tag: [\"evidence\", x, y]".into()
        }
        _ => return in_text(result),
    })
}

fn in_run(result: &Json) -> Option<String> {
    match &result["outcome"] {
        Json::Bool(truth) => Some(format!(
            "the outcome is the JSON boolean {truth}: write the string \"{truth}\", in quotes"
        )),
        Json::Null => Some("the result of `run` needs the key `outcome`".into()),
        _ => None,
    }
}

/// UTF-8 that was decoded as Windows-1252 has these letters.
fn in_text(result: &Json) -> Option<String> {
    let advice =
        "a name is garbled, as if UTF-8 were read in a code page: read standard input as UTF-8";
    let text = result.to_string();
    (text.contains(['Ã', 'Â', '\u{fffd}']) || text.contains("â€")).then(|| advice.into())
}

/// A warning for an operation that an adapter lists and that does not exist.
pub(super) fn in_operations(listed: &[String], known: &[String]) -> Vec<String> {
    let unknown = listed.iter().filter(|op| !known.contains(op));
    let warning = |op: &String| {
        let advice =
            nearest(op, known).map_or(String::new(), |near| format!("; did you mean `{near}`?"));
        format!(
            "the adapter lists `{}`, which is no operation of agt or of the suite{advice}",
            abbreviate(op)
        )
    };
    unknown.take(10).map(warning).collect()
}
