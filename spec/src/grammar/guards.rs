//! What the printer must do so that its text reads back as the same tree.
//!
//! The parser takes a keyword wherever it can, and lets a subterm go on while precedence allows. So
//! a subterm needs parentheses if it binds too loosely, if its first token would be taken for a
//! keyword of something else, or if its last form would take the token after it. Where parentheses
//! would be misread in turn, they stand in backquotes, which no notation has.

use super::{
    ATOM, Heading, Item, PartKind,
    form::{Fence, Guard},
    heading::Grouping,
    states::{State, States, reads_as},
};
use crate::{Vocabulary, intern::interned, lexer::is_number};
use itertools::Itertools;

/// The tokens with which a type goes on.
const AFTER_A_TYPE: [&str; 3] = ["->", "-[", "@"];

/// The notations of a language, with what tells where they get in each other's way.
pub(super) struct Guards<'a> {
    pub headings: &'a [Heading<'a>],
    pub states: &'a States,
    vocabulary: &'a Vocabulary,
    /// The keywords that come right after a subterm within some notation.
    closers: Vec<&'static str>,
    /// For each form, the keywords that would be taken for more of it.
    pub continuations: Vec<Vec<&'static str>>,
    /// The level of every form that reaches as far right as it can.
    open: u32,
}

/// One part in one way to write a form.
struct Place<'a> {
    heading: &'a Heading<'a>,
    items: &'a [Item],
    position: usize,
    before: &'a State,
    after: &'a State,
}

impl Place<'_> {
    fn kind_at(&self, position: usize) -> Option<PartKind> {
        let part = self.items.get(position)?.part()?;
        Some(self.heading.parts[part].kind)
    }

    fn previous(&self) -> Option<PartKind> {
        self.kind_at(self.position.checked_sub(1)?)
    }

    fn is_last(&self) -> bool {
        self.position + 1 == self.items.len()
    }

    /// Whether it stands right beside another part, or under a prefix.
    fn is_tight(&self) -> bool {
        let is_under_a_prefix = self.is_last()
            && !self.heading.begins_with_a_term()
            && !matches!(self.heading.grouping, Grouping::Open(_));
        self.previous().is_some_and(PartKind::is_term)
            || self.kind_at(self.position + 1).is_some()
            || is_under_a_prefix
    }
}

impl Guard {
    /// What is enough for both.
    fn and(self, other: Guard) -> Guard {
        let union = |own: &[usize], others: &[usize]| -> &'static [usize] {
            interned(own.iter().merge(others).copied().dedup().collect_vec()).as_slice()
        };
        Guard {
            needs: self.needs.max(other.needs),
            is_tight: self.is_tight || other.is_tight,
            bad_firsts: union(self.bad_firsts, other.bad_firsts),
            bad_lasts: union(self.bad_lasts, other.bad_lasts),
            fence: self.fence.max(other.fence),
        }
    }
}

impl<'a> Guards<'a> {
    pub fn new(
        headings: &'a [Heading<'a>],
        states: &'a States,
        vocabulary: &'a Vocabulary,
    ) -> Guards<'a> {
        let continuations = |heading: &Heading| {
            let mut keywords = vec![];
            for items in heading.variants() {
                keywords.extend(states.along(heading, &items)[items.len()].words());
                let last = items.last().and_then(Item::part);
                if last.is_some_and(|part| heading.parts[part].kind == PartKind::Type) {
                    keywords.extend(AFTER_A_TYPE);
                }
            }
            keywords.into_iter().unique().collect()
        };
        let opens = headings.iter().filter_map(|own| match own.grouping {
            Grouping::Open(level) => Some(level),
            _ => None,
        });
        Guards {
            headings,
            states,
            vocabulary,
            closers: states.closers(),
            continuations: headings.iter().map(continuations).collect(),
            open: opens.max().unwrap_or(0),
        }
    }

    /// Whether a part of some kind may begin with a token that is read as a keyword.
    pub fn may_begin(&self, kind: PartKind, keyword: &str) -> bool {
        let prefix = &self.states.prefix;
        match kind {
            PartKind::Operand | PartKind::Deferred => {
                prefix.words().any(|token| reads_as(token, keyword))
                    || (prefix.part.is_some() && is_number(keyword))
            }
            PartKind::Variable => false,
            PartKind::Integer => keyword == "-" || is_number(keyword),
            PartKind::Type => keyword == "(" || self.vocabulary.named(keyword).is_some(),
            PartKind::Label => keyword == "?",
        }
    }

    /// Whether something that is read as a keyword may come right after a term.
    pub fn may_follow_a_term(&self, keyword: &str) -> bool {
        let infix = &self.states.infix;
        let states = self.states.prefix.all().into_iter().chain(infix.all());
        let mut before_parts = states.filter_map(State::after_subterm).chain([infix]);
        let mut tokens = infix.words().chain(self.closers.iter().copied());
        tokens.any(|token| reads_as(token, keyword))
            || before_parts.any(|state| {
                (state.part.as_ref()).is_some_and(|(kind, _)| self.may_begin(*kind, keyword))
            })
    }

    /// The keywords that the parser would take at a place, before it looked for the part there.
    fn taken_at(&self, place: &Place) -> Vec<&'static str> {
        let infix = &self.states.infix;
        let is_argument = std::ptr::eq(place.before, infix);
        let mut taken = match is_argument {
            true => self
                .closers
                .iter()
                .copied()
                .filter(|own| *own != "(")
                .collect(),
            false => place.before.words().collect_vec(),
        };
        match place.previous() {
            Some(PartKind::Type) => taken.extend(AFTER_A_TYPE),
            Some(kind) if kind.is_term() => {
                let has_tight_calls = self.states.has_tight_calls;
                taken.extend(infix.words().filter(|own| *own != "(" || !has_tight_calls));
            }
            _ => {}
        }
        taken
    }

    /// The forms whose first token may be read as one of some keywords. In a tight place a negative
    /// integer has parentheses anyway.
    fn beginning_with(&self, keywords: &[&str], is_tight: bool) -> &'static [usize] {
        let begins = |heading: &Heading, keyword: &str| match heading.items[0] {
            Item::Keyword(own) => reads_as(own, keyword),
            _ if heading.begins_with_a_term() => keyword == "(",
            _ => is_number(keyword) || (keyword == "-" && !is_tight),
        };
        let is_bad = |heading: &Heading| keywords.iter().any(|own| begins(heading, own));
        interned(self.headings.iter().positions(is_bad).collect_vec()).as_slice()
    }

    /// The forms that would go on with some token after them.
    fn going_on(&self, is_next: impl Fn(&str) -> bool) -> &'static [usize] {
        let goes_on = |keywords: &Vec<&str>| keywords.iter().any(|own| is_next(own));
        interned(self.continuations.iter().positions(goes_on).collect_vec()).as_slice()
    }

    /// Whether the token after a place may be read as a keyword.
    fn is_next(&self, place: &Place, keyword: &str) -> bool {
        match (
            place.items.get(place.position + 1),
            place.kind_at(place.position + 1),
        ) {
            (Some(Item::Keyword(token)), _) => reads_as(token, keyword),
            (_, kind) => kind.is_some_and(|kind| self.may_begin(kind, keyword)),
        }
    }

    /// The level that a subterm needs, if it must stop before the items of a state.
    fn needs_before(&self, next: &State) -> u32 {
        match next.loosest {
            0 => 0,
            loosest => loosest.max(self.open + 1),
        }
    }

    /// The level below which the subterm at a place is in parentheses.
    fn needs(&self, place: &Place) -> u32 {
        let level = place.heading.grouping.level();
        let is_shared = || {
            let groups_right = |own: &Heading| own.grouping == Grouping::Right(level);
            (self.headings.iter()).any(|own| groups_right(own) && own.begins_with_a_term())
        };
        match place.heading.grouping {
            Grouping::Left(_) if place.position == 0 && !is_shared() => level.max(self.open + 1),
            _ if place.position == 0 => level.max(self.open) + 1,
            _ if place.is_tight() => ATOM,
            _ if place.is_last() => place.after.loosest,
            _ => self.needs_before(place.after).max(self.open),
        }
    }

    fn guard_at(&self, place: &Place, kind: PartKind) -> Guard {
        // What comes before a form's first part is the business of the place that the form is in.
        let taken = match place.position {
            0 => vec![],
            _ => self.taken_at(place),
        };
        let fence = match taken.contains(&"(") {
            true => Fence::Backquotes,
            false => Fence::Parentheses,
        };
        if kind.is_term() {
            return Guard {
                needs: self.needs(place),
                is_tight: place.is_tight(),
                bad_firsts: self.beginning_with(&taken, place.position > 0 && place.is_tight()),
                bad_lasts: self.going_on(|keyword| self.is_next(place, keyword)),
                fence,
            };
        }
        let is_taken = taken.iter().any(|own| self.may_begin(kind, own));
        let is_continued = matches!(
            place.items.get(place.position + 1),
            Some(Item::Keyword(next)) if AFTER_A_TYPE.contains(next)
        );
        let fence = match kind {
            PartKind::Type if is_taken || is_continued => fence,
            _ if is_taken => Fence::Backquotes,
            _ => Fence::None,
        };
        Guard {
            fence,
            ..Guard::NONE
        }
    }

    /// The guard of each part of a form, however that is written.
    pub fn of_parts(&self, heading: &Heading) -> Vec<Guard> {
        let mut guards = vec![Guard::NONE; heading.parts.len()];
        for items in &heading.variants() {
            let states = self.states.along(heading, items);
            for (position, item) in items.iter().enumerate() {
                let Some(part) = item.part() else { continue };
                let place = Place {
                    heading,
                    items,
                    position,
                    before: states[position],
                    after: states[position + 1],
                };
                guards[part] = guards[part].and(self.guard_at(&place, heading.parts[part].kind));
            }
        }
        guards
    }

    /// The states after `(`, after the term within it, and after `)`.
    pub fn parentheses(&self) -> [&'a State; 3] {
        let states = || {
            let opened = self.states.prefix.after("(")?;
            let inside = opened.after_part()?;
            Some([opened, inside, inside.after(")")?])
        };
        states().expect("every grammar has parentheses")
    }

    /// What plain parentheses ask of the term within them. Its fence is what takes their place.
    pub fn of_parentheses(&self) -> Guard {
        let [opened, inside, closed] = self.parentheses();
        let goes_on =
            closed.part.is_some() || closed.words().any(|own| self.may_follow_a_term(own));
        Guard {
            needs: self.needs_before(inside),
            is_tight: false,
            bad_firsts: match goes_on {
                true => interned((0..self.headings.len()).collect_vec()).as_slice(),
                false => self.beginning_with(&opened.words().collect_vec(), false),
            },
            bad_lasts: self.going_on(|keyword| keyword == ")"),
            fence: Fence::Backquotes,
        }
    }

    /// How tightly a form binds when it is printed.
    pub fn level(&self, heading: &Heading) -> u32 {
        let level = heading.grouping.level();
        let is_also_infix = match heading.items[0] {
            Item::Keyword("(") if self.states.has_tight_calls => false,
            Item::Keyword(first) => self.states.infix.after(first).is_some(),
            _ => false,
        };
        match (heading.grouping, heading.last_subterm()) {
            _ if heading.begins_with_a_term() => level,
            (_, None) if is_also_infix => ATOM - 1,
            (_, None) => ATOM,
            (Grouping::Open(_), _) => self.open,
            _ => level - 1,
        }
    }

    /// Whether a form's first keyword would be read as an integer.
    pub fn is_numeral(&self, heading: &Heading) -> bool {
        let is_digits = matches!(heading.items[0], Item::Keyword(first) if is_number(first));
        is_digits && self.states.prefix.part.is_some()
    }
}
