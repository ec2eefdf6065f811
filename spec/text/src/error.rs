//! Errors as located data. They are rendered once, at the edge.

use crate::{Source, Span};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use std::fmt;

/// The result of reading or checking something that a user wrote.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong, where, and what to do about it.
///
/// `Display` gives one line; [`Error::render`] shows the source with a caret.
#[derive(Clone, Debug)]
pub struct Error(Box<Parts>);

#[derive(Clone, Debug)]
struct Parts {
    /// What it is called, if not just an error.
    kind: Option<&'static str>,
    message: String,
    marks: Vec<(Span, String)>,
    notes: Vec<String>,
    source: Option<Source>,
}

impl Error {
    /// An error with no place yet.
    pub fn new(message: impl Into<String>) -> Error {
        Error(Box::new(Parts {
            kind: None,
            message: message.into(),
            marks: vec![],
            notes: vec![],
            source: None,
        }))
    }

    /// An error at a place.
    pub fn at(span: Span, message: impl Into<String>) -> Error {
        Error::new(message).mark(span, "")
    }

    /// Calls it something else than "error".
    pub fn called(mut self, kind: &'static str) -> Error {
        self.0.kind = Some(kind);
        self
    }

    /// Whether a text ended where more was expected, so that another line may mend it.
    pub fn is_at_end(&self) -> bool {
        self.0
            .marks
            .first()
            .is_some_and(|(span, _)| span.start == span.end)
    }

    /// Whether it says which text it is in.
    pub fn is_placed(&self) -> bool {
        self.0.source.is_some()
    }

    /// Points at a place. The first mark is the primary one.
    pub fn mark(mut self, span: Span, caption: impl Into<String>) -> Error {
        self.0.marks.push((span, caption.into()));
        self
    }

    /// Adds a line of explanation or advice.
    pub fn note(mut self, note: impl Into<String>) -> Error {
        self.0.notes.push(note.into());
        self
    }

    /// Suggests the candidate nearest to a misspelt name, if one is near.
    pub fn suggest(
        self,
        name: &str,
        candidates: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Error {
        match nearest(name, candidates) {
            Some(near) => self.note(format!("did you mean `{near}`?")),
            None => self,
        }
    }

    /// Says which text the marks refer to, unless that is already known.
    pub fn within(mut self, source: &Source) -> Error {
        if self.0.source.is_none() {
            // What follows a subterm begins with the parentheses that close it.
            for (span, _) in &mut self.0.marks {
                let marked = source
                    .text()
                    .get(span.start as usize..span.end as usize)
                    .unwrap_or_default();
                let rest = marked.trim_start_matches(|c: char| c == ')' || c.is_whitespace());
                span.start += if rest.starts_with("::") {
                    (marked.len() - rest.len()) as u32
                } else {
                    0
                };
            }
            self.0.source = Some(source.clone());
        }
        self
    }

    /// Says that the marks refer to several texts, each of which begins at some position. Those in
    /// another text than the first become notes.
    pub fn among(mut self, texts: &[(u32, Source)]) -> Error {
        let mut shown: Option<&Source> = None;
        for (span, caption) in std::mem::take(&mut self.0.marks) {
            let Some((base, source)) =
                texts[..texts.partition_point(|(base, _)| *base <= span.start)].last()
            else {
                continue;
            };
            let span = Span {
                start: span.start - base,
                end: span.end - base,
            };
            if shown.get_or_insert(source).is(source) {
                self.0.marks.push((span, caption));
            } else {
                let ((line, column), text) = (
                    source.position(span),
                    abbreviate(source.text()[source.first_line_of(span)].trim()),
                );
                self.0.notes.insert(
                    0,
                    format!(
                        "`{text}`, earlier, at {}:{line}:{column}: {caption}",
                        source.name()
                    ),
                );
            }
        }
        shown
            .or(texts.last().map(|(_, latest)| latest))
            .into_iter()
            .fold(self, Error::within)
    }

    /// The same error without its marks, for ones that refer to no file.
    pub fn unplaced(mut self) -> Error {
        self.0.marks.clear();
        self
    }

    /// The cause, without its place or notes.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The message, the marked source lines and the notes.
    pub fn render(&self, color: bool) -> String {
        let Parts {
            kind,
            message,
            marks,
            notes,
            source,
        } = &*self.0;
        let mut notes = notes.clone();
        let title = match source {
            Some(source) if marks.is_empty() => format!("{}: {message}", source.name()),
            _ => message.clone(),
        };
        let mut group = Group::with_title(
            Level::ERROR
                .with_name(kind.unwrap_or("error"))
                .primary_title(title),
        );
        if let Some(source) = source.as_ref().filter(|_| !marks.is_empty()) {
            let text = source.text();
            let mut snippet = Snippet::source(text).path(source.name());
            let mut shown: Vec<usize> = vec![];
            for (span, caption) in marks {
                let range = source.first_line_of(*span);
                let (line, column) = source.position(*span);
                // The renderer pads to the distance between marks, so far ones become notes.
                if shown.iter().any(|&other| other.abs_diff(column) > 120) {
                    notes.insert(0, format!("at {line}:{column}: {caption}"));
                    continue;
                }
                let kind = if shown.is_empty() {
                    AnnotationKind::Primary
                } else {
                    AnnotationKind::Context
                };
                let caption = Some(caption.as_str()).filter(|caption| !caption.is_empty());
                snippet = snippet.annotation(kind.span(range).label(caption));
                shown.push(column);
            }
            group = group.element(snippet);
        }
        for note in notes {
            group = group.element(
                Level::NOTE.message(note.replace(|c: char| c.is_control() && c != '\n', " ")),
            );
        }
        (if color {
            Renderer::styled()
        } else {
            Renderer::plain()
        })
        .render(&[group])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0.source, self.0.marks.first()) {
            (Some(source), Some((span, _))) => {
                let (line, column) = source.position(*span);
                write!(f, "{}:{line}:{column}: ", source.name())?;
            }
            (Some(source), None) => write!(f, "{}: ", source.name())?,
            (None, _) => {}
        }
        self.0
            .kind
            .iter()
            .try_for_each(|kind| write!(f, "{kind}: "))?;
        f.write_str(&self.0.message)?;
        self.0
            .notes
            .iter()
            .try_for_each(|note| write!(f, "; {note}"))
    }
}

impl std::error::Error for Error {}

/// Shortens a user's text so that a message stays short.
pub fn abbreviate(text: &str) -> String {
    match text.char_indices().nth(160) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_string(),
    }
}

/// The candidate nearest to `name`, ignoring letter case, if it is near enough to be meant.
pub fn nearest(
    name: &str,
    candidates: impl IntoIterator<Item = impl AsRef<str>>,
) -> Option<String> {
    let name = abbreviate(name).to_lowercase();
    let allowed = name.chars().count().div_ceil(3);
    let scored = candidates.into_iter().filter_map(|candidate| {
        let lower = abbreviate(candidate.as_ref()).to_lowercase();
        let distance = strsim::osa_distance(&name, &lower);
        let begins = !lower.is_empty() && (lower.starts_with(&name) || name.starts_with(&lower));
        let near = (distance <= allowed && distance < name.chars().count()) || begins;
        near.then(|| (distance, candidate.as_ref().to_string()))
    });
    scored
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}
