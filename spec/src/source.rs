//! The one place where users' bytes become text.

use crate::{Error, Result, Span, limits};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::{io::Read, ops::Range, path::Path, sync::Arc};
use unicode_normalization::UnicodeNormalization;

/// A named, normalized text.
#[derive(Clone, Debug)]
pub struct Source {
    name: Arc<str>,
    text: Arc<str>,
    guessed: bool,
}

impl Source {
    /// A text that is already decoded.
    pub fn new(name: &str, text: &str) -> Source {
        Source {
            name: name.into(),
            text: normalize(text).into(),
            guessed: false,
        }
    }

    /// Parses a short text, and makes a source of it only for an error.
    pub fn parsing<T>(name: &str, text: &str, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let parsed = if text.is_ascii() && !text.contains('\r') {
            parse(text)
        } else {
            parse(&normalize(text))
        };
        parsed.map_err(|e| e.within(&Source::new(name, text)))
    }

    /// Reads and decodes a file.
    pub fn read(path: &Path) -> Result<Source> {
        let name = path.display().to_string();
        let file = std::fs::File::open(path)
            .map_err(|e| Error::new(format!("cannot read {name}: {e}")))?;
        Source::from_reader(&name, file)
    }

    /// Reads and decodes a stream, up to the limit on file size.
    pub fn from_reader(name: &str, reader: impl Read) -> Result<Source> {
        let mut bytes = vec![];
        let read = reader
            .take(limits::FILE_BYTES as u64 + 1)
            .read_to_end(&mut bytes);
        read.map_err(|e| Error::new(format!("cannot read {name}: {e}")))?;
        if bytes.len() > limits::FILE_BYTES {
            let limit = limits::FILE_BYTES >> 20;
            return Err(Error::new(format!(
                "{name} is larger than the limit of {limit} MiB"
            )));
        }
        Source::decode(name, &bytes)
    }

    /// Decodes UTF-8, UTF-16 or, failing those, Windows-1252.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Source> {
        let refuse = |why: &str| Error::new(format!("{name} {why}")).note("save it as UTF-8 text");
        if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
            return Err(refuse("is in UTF-32"));
        }
        let zeros = |parity: usize| {
            bytes
                .iter()
                .skip(parity)
                .step_by(2)
                .filter(|&&b| b == 0)
                .count()
        };
        let marked = Encoding::for_bom(bytes)
            .map(|(encoding, _)| encoding)
            .or_else(|| {
                let (even, odd) = (zeros(0), zeros(1));
                (even.max(odd) * 4 > bytes.len()).then_some(if odd > even {
                    UTF_16LE
                } else {
                    UTF_16BE
                })
            });
        let (text, guessed) = match (marked, std::str::from_utf8(bytes)) {
            (Some(encoding), _) => match encoding.decode_with_bom_removal(bytes) {
                (text, false) => (text, false),
                (_, true) => return Err(refuse(&format!("is not valid {}", encoding.name()))),
            },
            (None, Ok(text)) => (text.into(), false),
            (None, Err(error)) if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => {
                let line = 1 + bytes[..error.valid_up_to()]
                    .iter()
                    .filter(|&&b| b == b'\n')
                    .count();
                return Err(refuse(&format!(
                    "mixes UTF-8 with another encoding, at line {line}"
                )));
            }
            (None, Err(_)) => (WINDOWS_1252.decode_without_bom_handling(bytes).0, true),
        };
        let text = text.trim_end_matches(['\0', '\x1a']);
        if text.contains('\0') {
            return Err(refuse("is not a text file"));
        }
        Ok(Source {
            guessed,
            ..Source::new(name, text)
        })
    }

    /// The file's name, for messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text, with `\n` line ends, ordinary spaces and composed accents.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What a comment line such as `# lattice: three` states.
    pub fn stated(&self, wanted: &str) -> Option<&str> {
        self.text.lines().find_map(|line| {
            let (key, value) = line.trim().strip_prefix('#')?.split_once(':')?;
            key.trim()
                .eq_ignore_ascii_case(wanted)
                .then_some(value.trim())
        })
    }

    /// A warning if the encoding was a guess.
    pub fn warning(&self) -> Option<String> {
        self.guessed
            .then(|| format!("{} is not UTF-8, so it was read as Windows-1252", self.name))
    }

    /// The line and column where a span starts, counting from 1.
    pub fn position(&self, span: Span) -> (usize, usize) {
        let before = &self.text[..self.boundary(span.start as usize)];
        let line_start = before.rfind('\n').map_or(0, |i| i + 1);
        (
            before.matches('\n').count() + 1,
            before[line_start..].chars().count() + 1,
        )
    }

    /// Points an error at the last place where some text stands, for readers that keep no positions.
    pub fn locate(&self, error: Error, text: &str) -> Error {
        let start = self.text.rfind(text).filter(|_| !text.is_empty());
        start
            .into_iter()
            .fold(error, |error, start| {
                error.mark(Span::new(start, start + text.len()), "")
            })
            .within(self)
    }

    /// Whether both are the very same reading of a file. A built-in file and a user's may share a name.
    pub fn is(&self, other: &Source) -> bool {
        Arc::ptr_eq(&self.text, &other.text)
    }

    /// As much of a span as is worth underlining.
    pub(crate) fn first_line_of(&self, span: Span) -> Range<usize> {
        let start = self.boundary(span.start as usize);
        let end = self.boundary((span.end as usize).clamp(start, start + 100));
        start..self.text[start..end].find('\n').map_or(end, |i| start + i)
    }

    fn boundary(&self, at: usize) -> usize {
        (0..=at.min(self.text.len()))
            .rev()
            .find(|&i| self.text.is_char_boundary(i))
            .unwrap_or(0)
    }
}

/// Removes the differences that editors make and readers cannot see.
pub fn normalize(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.is_ascii() {
        return text;
    }
    let visible = text.chars().filter_map(|c| match c {
        '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{ad}' | '\u{200e}' | '\u{200f}' => None,
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        c => Some(c),
    });
    visible.nfc().collect()
}

/// A name without the curly quotes that a word processor puts around it.
pub fn unquote(name: &str) -> &str {
    let inside = |open: &[char], close: &[char]| name.strip_prefix(open)?.strip_suffix(close);
    inside(&['“', '„'], &['”', '“'])
        .or_else(|| inside(&['‘'], &['’']))
        .unwrap_or(name)
}

/// A warning if a name that is taken for a built-in one is also a file's.
pub fn shadowed(name: &str) -> Option<String> {
    Path::new(name)
        .is_file()
        .then(|| format!("`{name}` is the built-in one: for the file, write `./{name}`"))
}
