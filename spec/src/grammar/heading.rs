//! Reads the first line of a form, and its `optional` lines.

use super::form::{FormPart, Guard, Item, PartKind};
use crate::{
    Error, Result, Source, Span, intern,
    layout::{Block, Kind, Line},
    lexer::{Token, word_length},
    limits,
};
use itertools::Itertools;
use std::ops::Range;

/// Signs that never run together with their neighbours.
const SINGLE: &str = "()[]{},@";
/// Optional pieces of one notation, `@a` among them. Each doubles the ways to write it.
const OPTIONAL: usize = 6;
const PRECEDENCE: u32 = 1_000_000;

/// How a form groups with its neighbours. The number is one more than that which is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grouping {
    Left(u32),
    Right(u32),
    /// It reaches as far right as it can, over every form of this level or a tighter one.
    Open(u32),
}

impl Grouping {
    pub fn level(self) -> u32 {
        let (Grouping::Left(level) | Grouping::Right(level) | Grouping::Open(level)) = self;
        level
    }

    /// The loosest level of a form's last subterm.
    pub fn rightmost(self) -> u32 {
        self.level() + u32::from(matches!(self, Grouping::Left(_)))
    }
}

/// A form's first line.
pub(crate) struct Heading<'a> {
    pub source: &'a Source,
    pub block: &'a Block,
    pub name: &'static str,
    pub notation: Line,
    pub items: Vec<Item>,
    pub parts: Vec<FormPart>,
    /// For each part, the items that go when a program leaves it out.
    pub omissions: Vec<Range<usize>>,
    pub grouping: Grouping,
}

/// The words, signs and spaces of a notation, each with its place.
fn tokens(source: &Source, notation: Line) -> Result<Vec<(&str, Span)>> {
    let (mut tokens, mut rest) = (vec![], notation.text(source).trim_end());
    let end = notation.start + rest.len();
    rest = rest.trim_start();
    while let Some(first) = rest.chars().next() {
        let is_in_sign =
            |c: char| !c.is_whitespace() && !c.is_alphanumeric() && c != '_' && !SINGLE.contains(c);
        let length = match word_length(rest) {
            0 if first.is_whitespace() => rest.len() - rest.trim_start().len(),
            0 if SINGLE.contains(first) => 1,
            0 => rest.find(|c| !is_in_sign(c)).unwrap_or(rest.len()),
            word => word,
        };
        let (token, start) = (&rest[..length], end - rest.len());
        let span = Span::new(start, start + length);
        if token.contains(['#', '"', '“', '”', '„', '‘', '’'])
            || first == '\''
            || token.trim().contains(char::is_control)
        {
            return Err(Error::at(
                span,
                "a notation cannot have `#`, a quote or a control character",
            ));
        }
        tokens.push((token, span));
        rest = &rest[length..];
    }
    Ok(tokens)
}

fn grouping(source: &Source, line: Line) -> Result<Grouping> {
    let mut lexer = line.lexer(source)?;
    let group: fn(u32) -> Grouping = match lexer.token {
        Token::End => return Ok(Grouping::Open(0)),
        Token::Word("left") => Grouping::Left,
        Token::Word("right") => Grouping::Right,
        Token::Word("above") => |level| Grouping::Open(level + 1),
        _ => return Err(lexer.expected("`left N`, `right N` or `above N`")),
    };
    lexer.advance()?;
    let number = if let Token::Word(digits) = lexer.token {
        digits.parse().ok()
    } else {
        None
    };
    let number: u32 = number
        .filter(|&number| number <= PRECEDENCE)
        .ok_or_else(|| lexer.expected(&format!("a number up to {}", limits::count(PRECEDENCE))))?;
    lexer.advance()?;
    lexer.expect_end("line")?;
    Ok(group(number + 1))
}

impl<'a> Heading<'a> {
    pub fn read(source: &'a Source, block: &'a Block) -> Result<Heading<'a>> {
        let (word, rest) = block.head.first_word(source);
        let name = word
            .strip_prefix('"')
            .and_then(|inside| inside.strip_suffix('"'))
            .unwrap_or(word);
        let name_span = Span::new(block.head.start, block.head.start + word.len());
        if name.is_empty() || name.contains(char::is_control) {
            return Err(Error::at(name_span, "expected the form's name"));
        }
        let is_outcome = matches!(name, "error" | "type-error") || name.parse::<i64>().is_ok();
        if name == "var" || (is_outcome && block.kind == Kind::Value) {
            return Err(Error::at(
                name_span,
                format!("the name `{name}` is taken by what every language has"),
            ));
        }
        let (notation, rest) = rest.backquoted(source)?;
        let mut heading = Heading {
            source,
            block,
            name: intern::word(name),
            notation,
            items: vec![],
            parts: vec![],
            omissions: vec![],
            grouping: grouping(source, rest)?,
        };
        for (token, span) in tokens(source, notation)? {
            heading.add(token, span)?;
        }
        for line in block
            .body
            .iter()
            .filter_map(|line| line.after("optional", source))
        {
            heading.make_optional(line)?;
        }
        heading.check()?;
        Ok(heading)
    }

    /// An error that points at the notation.
    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::at(self.notation.span(), message).within(self.source)
    }

    /// How a message names a notation. With no heading, that is the built-in parentheses.
    pub fn in_words(heading: Option<&Heading>) -> String {
        heading.map_or("parentheses".into(), |own| {
            let notation = own.notation.text(own.source);
            format!("`{notation}` of the form `{}`", own.name)
        })
    }

    fn add(&mut self, token: &str, span: Span) -> Result<()> {
        if self.parts.len() > limits::FORM_PARTS || self.items.len() > 8 * limits::FORM_PARTS {
            return Err(Error::at(
                span,
                format!(
                    "the notation is longer than the limit of {} parts",
                    limits::FORM_PARTS
                ),
            ));
        }
        let Some(kind) = PartKind::of(token) else {
            let is_space = token.trim().is_empty();
            self.items.push(if is_space {
                Item::Space
            } else {
                Item::Keyword(intern::word(token))
            });
            return Ok(());
        };
        if self.parts.iter().any(|part| part.name == token) {
            return Err(Error::at(span, format!("the notation has `{token}` twice")));
        }
        let is_at = kind == PartKind::Label
            && self
                .items
                .pop_if(|last| *last == Item::Keyword("@"))
                .is_some();
        let (part, item) = (self.parts.len(), self.items.len());
        self.omissions.push(item..item + usize::from(is_at));
        self.items.push(if is_at {
            Item::At(part)
        } else {
            Item::Part(part)
        });
        self.parts.push(FormPart {
            name: intern::word(token),
            kind,
            is_optional: false,
            guard: Guard::NONE,
        });
        Ok(())
    }

    /// Reads what follows `optional`: a piece of the notation that has one type or one label.
    fn make_optional(&mut self, line: Line) -> Result<()> {
        let (piece, rest) = line.backquoted(self.source)?;
        rest.lexer(self.source)?.expect_end("line")?;
        let wanted = tokens(self.source, piece)?
            .into_iter()
            .map(|(token, _)| token.trim())
            .join("");
        let spell = |item: &Item| match *item {
            Item::Keyword(text) => text,
            Item::Part(part) => self.parts[part].name,
            Item::At(_) => "`",
            Item::Space => "",
        };
        let is_piece = |range: &Range<usize>| {
            let items = &self.items[range.clone()];
            items[0] != Item::Space && items.iter().map(spell).join("") == wanted
        };
        let ranges = (1..=self.items.len())
            .tuple_combinations()
            .map(|(start, end)| start..end);
        let range = ranges.into_iter().find(is_piece);
        let range = range.ok_or_else(|| {
            Error::at(
                piece.span(),
                "this is no later piece of the form's notation",
            )
        })?;
        let parts = self.items[range.clone()]
            .iter()
            .filter_map(Item::part)
            .collect_vec();
        let overlaps = self
            .omissions
            .iter()
            .any(|other| !other.is_empty() && other.start < range.end && range.start < other.end);
        match parts[..] {
            [part]
                if !overlaps
                    && matches!(self.parts[part].kind, PartKind::Type | PartKind::Label) =>
            {
                self.parts[part].is_optional = true;
                self.omissions[part] = range;
                Ok(())
            }
            _ => Err(Error::at(
                piece.span(),
                "an optional piece has one type or one label, and overlaps no other",
            )),
        }
    }

    fn check(&self) -> Result<()> {
        let first = self
            .items
            .first()
            .ok_or_else(|| self.error("the notation is empty"))?;
        let kind = first.part().map(|part| self.parts[part].kind);
        if matches!(
            kind,
            Some(PartKind::Variable | PartKind::Type | PartKind::Label)
        ) {
            Err(self.error("a notation begins with a keyword, a sign, an integer or a subterm"))
        } else if self.begins_with_a_term() && self.variants().iter().any(|items| items.len() == 1)
        {
            Err(self.error("the notation is ambiguous: it can be a subterm alone"))
        } else if self.begins_with_a_term() && matches!(self.grouping, Grouping::Open(_)) {
            Err(self
                .error("this form begins with a subterm, and has no precedence")
                .note("write `left N` or `right N` after it"))
        } else if self
            .omissions
            .iter()
            .filter(|range| !range.is_empty())
            .count()
            > OPTIONAL
        {
            Err(self.error(format!(
                "there are more optional pieces than the limit of {OPTIONAL}"
            )))
        } else {
            Ok(())
        }
    }

    pub fn is_term(&self, item: Option<&Item>) -> bool {
        item.and_then(Item::part)
            .is_some_and(|part| self.parts[part].kind.is_term())
    }

    pub fn begins_with_a_term(&self) -> bool {
        self.is_term(self.items.first())
    }

    pub fn ends_with_a_term(&self) -> bool {
        self.is_term(self.items.last())
    }

    /// The subterm that it ends with, in some way to write it.
    pub fn last_subterm(&self) -> Option<usize> {
        let variants = self.variants();
        let last = variants.iter().map(|items| items.last());
        last.filter(|item| self.is_term(*item))
            .find_map(|item| item?.part())
    }

    /// Its keywords and signs.
    pub fn keywords(&self) -> impl Iterator<Item = &'static str> {
        self.items.iter().filter_map(|item| match item {
            Item::Keyword(text) => Some(*text),
            _ => None,
        })
    }

    /// Each way to write it, with `@` as a keyword and without spaces.
    pub fn variants(&self) -> Vec<Vec<Item>> {
        let optional = self
            .omissions
            .iter()
            .filter(|range| !range.is_empty())
            .take(OPTIONAL);
        let variant = |omitted: Vec<&Range<usize>>| {
            let mut items = vec![];
            for (position, &item) in self.items.iter().enumerate() {
                match item {
                    _ if omitted.iter().any(|range| range.contains(&position)) => {}
                    Item::Space => {}
                    Item::At(part) => items.extend([Item::Keyword("@"), Item::Part(part)]),
                    item => items.push(item),
                }
            }
            items
        };
        optional.powerset().map(variant).collect()
    }
}

impl Item {
    pub(crate) fn part(&self) -> Option<usize> {
        if let Item::Part(part) | Item::At(part) = self {
            Some(*part)
        } else {
            None
        }
    }
}
