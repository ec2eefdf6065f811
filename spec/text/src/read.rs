//! The one place where users' bytes become text.

use crate::{Error, Result, Source, Span, limits, normalize};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::{io::Read, path::Path};

impl Source {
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

    /// Points an error at the last place where some text stands, for readers that keep no positions.
    pub fn locate(&self, error: Error, text: &str) -> Error {
        let start = self.text().rfind(text).filter(|_| !text.is_empty());
        start
            .into_iter()
            .fold(error, |error, start| {
                error.mark(Span::new(start, start + text.len()), "")
            })
            .within(self)
    }
}

/// A warning if a name that is taken for a built-in one is also a file's.
pub fn shadowed(name: &str) -> Option<String> {
    Path::new(name)
        .is_file()
        .then(|| format!("`{name}` is the built-in one: for the file, write `./{name}`"))
}
