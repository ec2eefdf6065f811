//! The parser's tables. Notations that begin alike share their first states, so the parser never
//! has to go back.

use super::{Heading, Item, PartKind};
use crate::{Error, Result};
use itertools::Itertools;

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

/// The states of all notations.
#[derive(Debug, Default)]
pub(crate) struct States {
    /// Those that begin with a keyword, a sign or an integer.
    pub prefix: State,
    /// The others, after their first subterm.
    pub infix: State,
    /// Whether `e1(e2)` is a notation beside `e1 e2`, so that a space before `(` tells them apart.
    pub has_tight_calls: bool,
}

/// The keywords that a token stands for, where no notation has the token itself.
#[inline]
fn synonyms(token: &str) -> &'static [&'static str] {
    match token {
        "λ" => &["fun"],
        "∧" => &["&&"],
        "∨" => &["||"],
        "⇒" => &["=>", "==>"],
        _ => &[],
    }
}

/// Whether a token may be read as a keyword.
pub(super) fn reads_as(token: &str, keyword: &str) -> bool {
    token == keyword || synonyms(token).contains(&keyword)
}

impl State {
    /// The state after a token, which may also be another spelling of a keyword.
    #[inline]
    pub fn after(&self, token: &str) -> Option<&State> {
        let exactly = |keyword: &str| {
            let found = self.keywords.iter().find(|(own, _)| *own == keyword);
            found.map(|(_, next)| next)
        };
        exactly(token).or_else(|| synonyms(token).iter().find_map(|own| exactly(own)))
    }

    /// The keywords that may come next.
    pub fn words(&self) -> impl Iterator<Item = &'static str> {
        self.keywords.iter().map(|(keyword, _)| *keyword)
    }

    /// The state after its part.
    pub fn after_part(&self) -> Option<&State> {
        self.part.as_ref().map(|(_, next)| &**next)
    }

    /// The state after its part, if that is a subterm.
    pub fn after_subterm(&self) -> Option<&State> {
        let part = self.part.as_ref().filter(|(kind, _)| kind.is_term());
        part.map(|(_, next)| &**next)
    }

    /// It and every state after it.
    pub fn all(&self) -> Vec<&State> {
        let nexts = self.keywords.iter().map(|(_, next)| next);
        let later = nexts.chain(self.after_part()).flat_map(State::all);
        std::iter::once(self).chain(later).collect()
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
}

impl Infixes {
    /// The loosest level of a subterm that must stop before one of a state's items. The parser
    /// begins no argument at a keyword that ends a subterm, unless that is `(`.
    fn stopping_before(&self, next: &State) -> u32 {
        let is_continued = |keyword: &str| next.words().any(|token| reads_as(token, keyword));
        let infixes = self.by_keyword.iter().filter(|(own, _)| is_continued(own));
        let may_be_an_argument = next.part.is_some() || is_continued("(");
        let juxtaposed = self.juxtaposed.filter(|_| may_be_an_argument);
        let levels = infixes.map(|(_, level)| *level).chain(juxtaposed);
        levels.max().map_or(0, |level| level + 1)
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

struct Builder<'h, 'a> {
    headings: &'h [Heading<'a>],
    prefix: State,
    infix: State,
}

fn ambiguous(headings: &[Heading], form: usize, other: Option<usize>, why: &str) -> Error {
    let rival = Heading::in_words(other.map(|other| &headings[other]));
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
}

impl States {
    /// Those of some notations, unless they are ambiguous.
    pub(super) fn new(headings: &[Heading]) -> Result<States> {
        let mut builder = Builder {
            headings,
            prefix: State::default(),
            infix: State::default(),
        };
        if let Ok(inside) = builder.prefix.add_keyword("(").add_part(PartKind::Operand) {
            inside.add_keyword(")").ending = Some(Ending::Parentheses);
        }
        for (form, heading) in headings.iter().enumerate() {
            for items in heading.variants() {
                builder.add(form, &items)?;
            }
        }
        builder.check_endings(&builder.prefix, false)?;
        builder.check_endings(&builder.infix, false)?;
        builder.check_groupings()?;
        let (mut prefix, mut infix) = (builder.prefix, builder.infix);
        if let Some((kind, next)) = &infix.part
            && !kind.is_term()
        {
            return Err(headings[next.form.unwrap_or_default()]
                .error("a keyword, a sign or a subterm must follow the first subterm"));
        }
        let levels = infix.keywords.iter().map(|(own, next)| (*own, next.level));
        let infixes = Infixes {
            by_keyword: levels.collect(),
            juxtaposed: infix.after_part().map(|next| next.level),
        };
        infixes.settle(&mut prefix);
        infixes.settle(&mut infix);
        let is_call = |items: &[Item]| items.get(1) == Some(&Item::Keyword("("));
        let is_spaced_call = |own: &Heading| {
            own.begins_with_a_term()
                && !is_call(&own.items)
                && own.variants().iter().any(|items| is_call(items))
        };
        Ok(States {
            has_tight_calls: infix.part.is_some()
                && infix.after("(").is_some()
                && !headings.iter().any(is_spaced_call),
            prefix,
            infix,
        })
    }

    /// The keywords that come right after a subterm within some notation.
    pub(super) fn closers(&self) -> Vec<&'static str> {
        let states = self.prefix.all().into_iter().chain(self.infix.all());
        let after_subterms = states.filter_map(State::after_subterm);
        after_subterms.flat_map(State::words).unique().collect()
    }

    /// The state before each item of one way to write a form, and then that after the last.
    pub(super) fn along(&self, heading: &Heading, items: &[Item]) -> Vec<&State> {
        let mut states = vec![&self.prefix];
        if heading.begins_with_a_term() {
            states.push(&self.infix);
        }
        for item in &items[states.len() - 1..] {
            let state = states[states.len() - 1];
            states.push(match item {
                Item::Keyword(keyword) => state.after(keyword).unwrap_or(state),
                _ => state.after_part().unwrap_or(state),
            });
        }
        states
    }
}
