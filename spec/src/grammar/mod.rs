//! The parser's tables and the printer's guards, which follow from the notations of the forms.

mod form;
mod guards;
mod heading;
mod overlaps;
mod states;

pub(crate) use form::{ATOM, Fence, Guard, Item};
pub use form::{Form, FormPart, PartKind};
pub(crate) use heading::Heading;
pub(crate) use overlaps::Overlap;
pub(crate) use states::{Ending, State, States};

use crate::{
    Result, Vocabulary,
    intern::{self, interned},
    layout::Kind,
    lexer::{is_symbol, symbols, word_length},
};
use form::{Shared, Syntax};
use guards::Guards;
use itertools::Itertools;
use rustc_hash::FxHashSet;

/// What opens a part whatever the notations are, since none of them has a backquote.
pub(crate) const OPENING: &str = "`(";
/// What closes it.
pub(crate) const CLOSING: &str = ")`";
/// What makes the digits after it a keyword.
pub(crate) const AS_KEYWORD: &str = "`";

/// The signs that a step computes integers with.
const ARITHMETIC: [&str; 5] = ["+", "-", "*", "/", "%"];

/// The forms of a language, and how they are read.
#[derive(Debug)]
pub struct Grammar {
    forms: Vec<Form>,
    pub(crate) states: States,
    keywords: Vec<&'static str>,
    reserved: FxHashSet<&'static str>,
    /// The signs that the lexer would not know otherwise, the longer ones first.
    pub(crate) signs: Vec<&'static str>,
    /// The same for a term within a rule.
    pub(crate) signs_in_rules: Vec<&'static str>,
    pub(crate) overlaps: Vec<Overlap>,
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

fn longest_first(signs: impl IntoIterator<Item = &'static str>) -> Vec<&'static str> {
    let sorted = signs.into_iter().unique();
    sorted
        .sorted_by_key(|sign| std::cmp::Reverse(sign.len()))
        .collect()
}

impl Shared {
    /// What all forms share in a language with some signs of its own.
    fn new(parentheses: Guard, signs: &[&'static str]) -> &'static Shared {
        let spellings = signs.iter().copied().chain(symbols());
        let pairs = spellings.flat_map(|sign| sign.chars().tuple_windows::<(char, char)>());
        // A backquote before `(` ends a fence, and a space there could turn a call into an argument.
        let joins = pairs
            .filter(|pair| *pair != ('`', '('))
            .unique()
            .collect_vec();
        let digits = ('0'..='9').map(|digit| ('-', digit));
        interned(Shared {
            parentheses,
            joins_after_a_minus: joins.iter().copied().chain(digits).collect(),
            joins,
        })
    }
}

impl Grammar {
    pub(crate) fn new(headings: &[Heading], vocabulary: &Vocabulary) -> Result<Grammar> {
        for heading in headings {
            check_types(heading, vocabulary)?;
        }
        let states = States::new(headings)?;
        let guards = Guards::new(headings, &states, vocabulary);
        let of_parts = headings
            .iter()
            .map(|own| guards.of_parts(own))
            .collect_vec();
        let parentheses = guards.of_parentheses();

        let spelled = headings.iter().flat_map(Heading::keywords);
        let mut parts = headings.iter().flat_map(|own| &own.parts);
        let has_integers = parts.any(|part| part.kind == PartKind::Integer);
        let minus = has_integers.then_some("-");
        let (mut keywords, mut own_signs): (Vec<_>, Vec<_>) =
            (spelled.chain(minus).unique()).partition(|text| word_length(text) > 0);
        keywords.extend(vocabulary.constructors().iter().map(|own| own.name()));
        own_signs.retain(|sign| !is_symbol(sign));

        let needs_backquotes = parentheses.may_be_broken()
            || of_parts
                .iter()
                .flatten()
                .any(|own| own.fence == Fence::Backquotes)
            || headings.iter().any(|own| guards.is_numeral(own));
        let backquoted = needs_backquotes.then_some([OPENING, CLOSING, AS_KEYWORD]);
        let signs = longest_first(
            own_signs
                .iter()
                .copied()
                .chain(backquoted.into_iter().flatten()),
        );

        let shared = Shared::new(parentheses, &signs);
        let form = |(index, (heading, of_parts)): (usize, (&Heading, Vec<Guard>))| {
            let parts = heading.parts.iter().zip(of_parts);
            let parts = parts.map(|(part, guard)| FormPart { guard, ..*part });
            Form(interned(Syntax {
                name: heading.name,
                index,
                is_value: heading.block.kind == Kind::Value,
                notation: intern::word(heading.notation.text(heading.source)),
                items: interned(heading.items.clone()),
                parts: interned(parts.collect_vec()),
                omissions: interned(heading.omissions.clone()),
                level: guards.level(heading),
                last_subterm: heading.last_subterm(),
                is_numeral: guards.is_numeral(heading),
                shared,
            }))
        };
        Ok(Grammar {
            forms: headings
                .iter()
                .zip(of_parts)
                .enumerate()
                .map(form)
                .collect(),
            overlaps: guards.overlaps(),
            states,
            reserved: keywords.iter().copied().collect(),
            keywords,
            signs_in_rules: longest_first(own_signs.into_iter().chain(ARITHMETIC)),
            signs,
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
