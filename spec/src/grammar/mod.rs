//! The parser's tables and the printer's levels, which follow from the notations of the forms.
//!
//! Notations that begin alike share their first states, so the parser never has to go back.

mod form;
mod heading;

pub(crate) use form::{ATOM, Item};
pub use form::{Form, FormPart, PartKind};
pub(crate) use heading::Heading;

use crate::{
    Error, Result, Vocabulary,
    intern::{self, interned},
    layout::{self, Kind},
    lexer::{is_symbol, word_length},
};
use form::Syntax;
use heading::Grouping;
use itertools::Itertools;
use rustc_hash::FxHashSet;

/// What has been read when a notation ends.
#[derive(Clone, Debug)]
pub(crate) enum Ending {
    Parentheses,
    /// A form, and the positions of the parts that were written.
    Form(usize, Vec<usize>),
}

/// A point within one or more notations.
#[derive(Debug, Default)]
pub(crate) struct State {
    pub keywords: Vec<(&'static str, State)>,
    /// The part that comes next if no keyword does. Both kinds of subterm count as an operand.
    pub part: Option<(PartKind, Box<State>)>,
    pub ending: Option<Ending>,
    /// If a subterm leads here, the loosest level that it may have.
    pub loosest: u32,
    /// If it follows the first subterm of a form, that form's level.
    pub level: u32,
    /// The first form that passes through it.
    pub form: Option<usize>,
}

/// The forms of a language, and how they are read.
#[derive(Debug)]
pub struct Grammar {
    forms: Vec<Form>,
    /// The notations that begin with a keyword, a sign or an integer.
    pub(crate) prefix: State,
    /// The others, after their first subterm.
    pub(crate) infix: State,
    keywords: Vec<&'static str>,
    reserved: FxHashSet<&'static str>,
    /// The signs that the lexer would not know otherwise, the longer ones first.
    pub(crate) signs: Vec<&'static str>,
    /// Those and the signs of a form's lines, for a term within a rule.
    pub(crate) signs_in_rules: Vec<&'static str>,
}

impl State {
    pub fn after(&self, keyword: &str) -> Option<&State> {
        self.keywords
            .iter()
            .find(|(own, _)| *own == keyword)
            .map(|(_, next)| next)
    }

    fn add_keyword(&mut self, keyword: &'static str) -> &mut State {
        let position = self
            .keywords
            .iter()
            .position(|(own, _)| *own == keyword)
            .unwrap_or_else(|| {
                self.keywords.push((keyword, State::default()));
                self.keywords.len() - 1
            });
        &mut self.keywords[position].1
    }

    /// The state after a part, unless another kind of part stands here already.
    fn add_part(&mut self, kind: PartKind) -> Result<&mut State, Option<usize>> {
        let kind = if kind.is_term() {
            PartKind::Operand
        } else {
            kind
        };
        let (own, next) = self.part.get_or_insert((kind, Box::default()));
        if *own == kind {
            Ok(next)
        } else {
            Err(next.form)
        }
    }

    fn goes_on(&self) -> bool {
        !self.keywords.is_empty() || self.part.is_some()
    }
}

/// The levels of the forms that begin with a subterm.
struct Infixes {
    by_keyword: Vec<(&'static str, u32)>,
    /// That of two subterms side by side.
    juxtaposed: Option<u32>,
    /// The keywords that a term may begin with.
    beginnings: Vec<&'static str>,
}

impl Infixes {
    /// The loosest level of a subterm that must stop before one of a state's items.
    fn stopping_before(&self, next: &State) -> u32 {
        let beside = self.juxtaposed.map_or(0, |level| level + 1);
        let before = |(keyword, _): &(&str, State)| match self
            .by_keyword
            .iter()
            .find(|(own, _)| own == keyword)
        {
            Some((_, level)) => level + 1,
            None if self.beginnings.contains(keyword) => beside,
            None => 0,
        };
        next.keywords
            .iter()
            .map(before)
            .chain(next.part.is_some().then_some(beside))
            .max()
            .unwrap_or(0)
    }

    /// Gives each subterm that is not the last item of its form the level at which it stops.
    fn settle(&self, state: &mut State) {
        state
            .keywords
            .iter_mut()
            .for_each(|(_, next)| self.settle(next));
        if let Some((_, next)) = &mut state.part {
            next.loosest = next.loosest.max(self.stopping_before(next));
            self.settle(next);
        }
    }
}

impl Grouping {
    fn level(self) -> u32 {
        let (Grouping::Left(level) | Grouping::Right(level) | Grouping::Open(level)) = self;
        level
    }

    /// The loosest level of a form's last subterm.
    fn rightmost(self) -> u32 {
        self.level() + u32::from(matches!(self, Grouping::Left(_)))
    }
}

struct Builder<'h, 'a> {
    headings: &'h [Heading<'a>],
    prefix: State,
    infix: State,
}

fn ambiguous(headings: &[Heading], form: usize, other: Option<usize>, why: &str) -> Error {
    let rival = other.map_or("parentheses".into(), |other| {
        format!(
            "`{}` of the form `{}`",
            headings[other].notation.text(headings[other].source),
            headings[other].name
        )
    });
    headings[form].error(format!("the notation is ambiguous beside {rival}: {why}"))
}

impl Builder<'_, '_> {
    /// Adds one way to write a form.
    fn add(&mut self, form: usize, items: &[Item]) -> Result<()> {
        let (headings, heading) = (self.headings, &self.headings[form]);
        let is_infix = heading.begins_with_a_term();
        let mut state = if is_infix {
            &mut self.infix
        } else {
            &mut self.prefix
        };
        for (position, item) in items[usize::from(is_infix)..].iter().enumerate() {
            state = match (*item, item.part()) {
                (Item::Keyword(keyword), _) => state.add_keyword(keyword),
                (_, part) => state
                    .add_part(heading.parts[part.unwrap_or_default()].kind)
                    .map_err(|other| {
                        ambiguous(
                            headings,
                            form,
                            other,
                            "they have different parts at one place",
                        )
                    })?,
            };
            if is_infix && position == 0 {
                if state.form.is_some() && state.level != heading.grouping.level() {
                    return Err(ambiguous(
                        headings,
                        form,
                        state.form,
                        "they begin alike, and differ in precedence",
                    ));
                }
                state.level = heading.grouping.level();
            }
            state.form.get_or_insert(form);
        }
        match &state.ending {
            Some(Ending::Form(other, _)) => Err(ambiguous(
                headings,
                form,
                Some(*other),
                "both read the same text",
            )),
            Some(Ending::Parentheses) => {
                Err(ambiguous(headings, form, None, "both read the same text"))
            }
            None => {
                state.loosest = if heading.is_term(items.last()) {
                    heading.grouping.rightmost()
                } else {
                    0
                };
                state.ending = Some(Ending::Form(
                    form,
                    items.iter().filter_map(Item::part).collect(),
                ));
                Ok(())
            }
        }
    }

    /// Refuses a notation that ends where another goes on with something that could follow it anyway.
    fn check_endings(&self, state: &State, follows_a_term: bool) -> Result<()> {
        let nexts = state
            .keywords
            .iter()
            .map(|(_, next)| next)
            .chain(state.part.iter().map(|(_, next)| &**next));
        if let Some(Ending::Form(form, _)) = state.ending
            && (state.part.is_some() || (follows_a_term && state.goes_on()))
        {
            let other = nexts.clone().find_map(|next| next.form).unwrap_or(form);
            let why = "one ends where the other goes on";
            return Err(ambiguous(
                self.headings,
                form.max(other),
                Some(form.min(other)),
                why,
            ));
        }
        state
            .keywords
            .iter()
            .try_for_each(|(_, next)| self.check_endings(next, false))?;
        state
            .part
            .iter()
            .try_for_each(|(kind, next)| self.check_endings(next, kind.is_term()))
    }

    /// Refuses two operators of one precedence that group in opposite ways.
    fn check_groupings(&self) -> Result<()> {
        let operators = self
            .headings
            .iter()
            .enumerate()
            .filter(|(_, own)| own.begins_with_a_term() && own.ends_with_a_term());
        for ((first, a), (second, b)) in operators.tuple_combinations() {
            if a.grouping != b.grouping && a.grouping.level() == b.grouping.level() {
                return Err(ambiguous(
                    self.headings,
                    second,
                    Some(first),
                    "they have one precedence, and group in opposite ways",
                ));
            }
        }
        Ok(())
    }

    /// A form, with the levels at which the printer puts parentheses around it and its subterms.
    fn form(&self, index: usize, infixes: &Infixes, open: u32) -> Form {
        let heading = &self.headings[index];
        let (is_infix, level) = (heading.begins_with_a_term(), heading.grouping.level());
        let items = &heading.variants()[0];
        let mut parts = heading.parts.clone();
        let mut state = if is_infix { &self.infix } else { &self.prefix };
        for (position, item) in items.iter().enumerate() {
            let next = match *item {
                _ if is_infix && position == 0 => Some(state),
                Item::Keyword(keyword) => state.after(keyword),
                _ => state.part.as_ref().map(|(_, next)| &**next),
            };
            state = next.unwrap_or(state);
            let Some(part) = item.part() else { continue };
            let follows_a_part = position > 0 && heading.is_term(items.get(position - 1));
            let precedes_a_part = items
                .get(position + 1)
                .is_some_and(|next| next.part().is_some());
            let is_last = position + 1 == items.len();
            let is_under_a_prefix =
                is_last && !is_infix && !matches!(heading.grouping, Grouping::Open(_));
            parts[part].is_tight = follows_a_part || precedes_a_part || is_under_a_prefix;
            parts[part].needs = match heading.grouping {
                Grouping::Left(_) if position == 0 => level.max(open + 1),
                _ if position == 0 => level.max(open) + 1,
                _ if parts[part].is_tight => ATOM,
                _ if is_last => state.loosest,
                _ if state.loosest > 0 => state.loosest.max(open + 1),
                _ => open,
            };
        }
        let is_also_infix = |item: &Item| {
            infixes
                .by_keyword
                .iter()
                .any(|(own, _)| *item == Item::Keyword(own))
        };
        let level = match heading.grouping {
            _ if is_infix => level,
            _ if !heading.ends_with_a_term() && is_also_infix(&items[0]) => ATOM - 1,
            _ if !heading.ends_with_a_term() => ATOM,
            Grouping::Open(_) => open,
            _ => level - 1,
        };
        Form(interned(Syntax {
            name: heading.name,
            index,
            is_value: heading.block.kind == Kind::Value,
            notation: intern::word(heading.notation.text(heading.source)),
            items: interned(heading.items.clone()),
            parts: interned(parts),
            omissions: interned(heading.omissions.clone()),
            level,
        }))
    }
}

/// Refuses a type before an arrow, which would be read as part of it.
fn check_types(heading: &Heading, vocabulary: &Vocabulary) -> Result<()> {
    for (item, next) in heading
        .variants()
        .iter()
        .flat_map(|items| items.iter().tuple_windows())
    {
        let is_type = item
            .part()
            .is_some_and(|part| heading.parts[part].kind == PartKind::Type);
        if is_type && *next == Item::Keyword("->") && vocabulary.named("->").is_some() {
            return Err(
                heading.error("the notation is ambiguous: `->` after a type is part of that type")
            );
        }
    }
    Ok(())
}

impl Grammar {
    pub(crate) fn new(headings: &[Heading], vocabulary: &Vocabulary) -> Result<Grammar> {
        let mut builder = Builder {
            headings,
            prefix: State::default(),
            infix: State::default(),
        };
        if let Ok(inside) = builder.prefix.add_keyword("(").add_part(PartKind::Operand) {
            inside.add_keyword(")").ending = Some(Ending::Parentheses);
        }
        for (form, heading) in headings.iter().enumerate() {
            check_types(heading, vocabulary)?;
            heading
                .variants()
                .iter()
                .try_for_each(|items| builder.add(form, items))?;
        }
        builder.check_endings(&builder.prefix, false)?;
        builder.check_endings(&builder.infix, false)?;
        builder.check_groupings()?;
        if let Some((kind, next)) = &builder.infix.part
            && !kind.is_term()
        {
            return Err(headings[next.form.unwrap_or_default()]
                .error("a keyword, a sign or a subterm must follow the first subterm"));
        }
        let infixes = Infixes {
            by_keyword: builder
                .infix
                .keywords
                .iter()
                .map(|(own, next)| (*own, next.level))
                .collect(),
            juxtaposed: builder.infix.part.as_ref().map(|(_, next)| next.level),
            beginnings: builder
                .prefix
                .keywords
                .iter()
                .map(|(own, _)| *own)
                .collect(),
        };
        infixes.settle(&mut builder.prefix);
        infixes.settle(&mut builder.infix);
        let opens = headings
            .iter()
            .filter(|heading| matches!(heading.grouping, Grouping::Open(_)));
        let open = opens
            .map(|heading| heading.grouping.level())
            .max()
            .unwrap_or(0);
        let written = headings.iter().flat_map(|heading| &heading.items);
        let spelled = written.filter_map(|item| {
            if let Item::Keyword(text) = item {
                Some(*text)
            } else {
                None
            }
        });
        let minus = builder.prefix.part.is_some().then_some("-");
        let (mut keywords, signs): (Vec<_>, Vec<_>) = spelled
            .chain(minus)
            .unique()
            .partition(|text| word_length(text) > 0);
        keywords.extend(
            vocabulary
                .constructors()
                .iter()
                .map(|constructor| constructor.name()),
        );
        let signs = signs.into_iter().filter(|sign| !is_symbol(sign));
        let signs = signs.collect_vec();
        let longest_first = |mut signs: Vec<&'static str>| {
            signs.sort_by_key(|sign| std::cmp::Reverse(sign.len()));
            signs
        };
        Ok(Grammar {
            forms: (0..headings.len())
                .map(|index| builder.form(index, &infixes, open))
                .collect(),
            prefix: builder.prefix,
            infix: builder.infix,
            reserved: keywords.iter().copied().collect(),
            keywords,
            signs_in_rules: longest_first([&signs, layout::SIGNS].concat()),
            signs: longest_first(signs),
        })
    }

    /// The forms, each at its index.
    pub fn forms(&self) -> &[Form] {
        &self.forms
    }

    /// The form of a name.
    pub fn named(&self, name: &str) -> Option<Form> {
        self.forms.iter().copied().find(|form| form.name() == name)
    }

    /// The words that cannot be variables unless they are in quotes.
    pub fn keywords(&self) -> &[&'static str] {
        &self.keywords
    }

    pub(crate) fn reserves(&self, word: &str) -> bool {
        self.reserved.contains(word)
    }
}
