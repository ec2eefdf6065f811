//! Notations that load together, though some text could be meant as either.

use super::{
    Heading, PartKind,
    guards::Guards,
    states::{Ending, State},
};
use itertools::Itertools;

/// Two notations that overlap.
#[derive(Debug, PartialEq, Eq, Hash, Clone)]
pub(crate) struct Overlap {
    /// The form that the text is read as. If there is none, that is parentheses.
    pub winner: Option<usize>,
    /// The other one, likewise.
    pub loser: Option<usize>,
    /// How the text is read.
    pub how: String,
}

fn in_words(kind: PartKind) -> &'static str {
    match kind {
        PartKind::Operand | PartKind::Deferred => "a term",
        PartKind::Variable => "a variable",
        PartKind::Integer => "an integer",
        PartKind::Type => "a type",
        PartKind::Label => "a label",
    }
}

impl Guards<'_> {
    /// Every overlap, once.
    pub fn overlaps(&self) -> Vec<Overlap> {
        let (prefix, infix) = (&self.states.prefix, &self.states.infix);
        let mut all = self.numerals();
        all.extend(infix.words().filter_map(|own| self.after_a_function(own)));
        let inner = |root| State::all(root).into_iter().skip(1);
        for state in inner(prefix).chain(inner(infix)) {
            all.extend(self.before_a_part(state));
            all.extend(self.at_an_ending(state));
            all.extend(self.after_a_subterm(state));
        }
        let pairs = all.into_iter().unique_by(|own| (own.winner, own.loser));
        pairs.collect()
    }

    /// A form such as `0`, beside integers.
    fn numerals(&self) -> Vec<Overlap> {
        let integers = self.states.prefix.after_part().and_then(|next| next.form);
        let numerals = self.headings.iter().positions(|own| self.is_numeral(own));
        let overlap = |form: usize| Overlap {
            winner: integers,
            loser: Some(form),
            how: "digits are an integer, unless a backquote stands before them".into(),
        };
        numerals.map(overlap).collect()
    }

    /// A keyword that may follow a term, and also begin its argument. Everybody knows how to read
    /// `f -x`, where one sign is an operator on two terms and on one.
    fn after_a_function(&self, keyword: &'static str) -> Option<Overlap> {
        let (prefix, infix) = (&self.states.prefix, &self.states.infix);
        let (winner, application) = (infix.after(keyword)?.form?, infix.after_part()?.form?);
        let is_operator = |form: usize| {
            let heading: &Heading = &self.headings[form];
            heading.keywords().count() == 1 && heading.last_subterm().is_some()
        };
        let (loser, how) = match (keyword, prefix.after(keyword)?.form) {
            ("(", _) if self.states.has_tight_calls => (
                application,
                "`(` right after a term goes on with the first, and after a space with the second"
                    .into(),
            ),
            ("(", _) => (
                application,
                "`(` after a term goes on with the first, so write the second as f `(x)`".into(),
            ),
            (_, Some(loser)) if !is_operator(winner) || !is_operator(loser) => (
                loser,
                format!(
                    "`{keyword}` after a term goes on with the first, so the second needs parentheses as an argument"
                ),
            ),
            _ => return None,
        };
        Some(Overlap {
            winner: Some(winner),
            loser: Some(loser),
            how,
        })
    }

    /// Keywords that may also begin the part of another notation at the same point.
    fn before_a_part(&self, state: &State) -> Vec<Overlap> {
        let Some((kind, other)) = &state.part else {
            return vec![];
        };
        let is_parenthesis = std::ptr::eq(state, self.parentheses()[0]);
        let keywords = state.keywords.iter();
        let shadowing = keywords.filter(|(keyword, _)| self.may_begin(*kind, keyword));
        let overlap = |(keyword, next): &(&str, State)| Overlap {
            winner: next.form,
            loser: other.form.filter(|_| !is_parenthesis),
            how: format!(
                "they begin alike, and then `{keyword}` goes on with the first, and never begins {}",
                in_words(*kind)
            ),
        };
        shadowing.map(overlap).collect()
    }

    /// A notation that ends where another goes on with something that may follow a term.
    fn at_an_ending(&self, state: &State) -> Vec<Overlap> {
        let loser = match state.ending {
            Some(Ending::Form(form, _)) => Some(form),
            Some(Ending::Parentheses) => None,
            None => return vec![],
        };
        let overlap = |next: &State, what: String| Overlap {
            winner: next.form,
            loser,
            how: format!("where the second ends, {what} goes on with the first"),
        };
        let keywords = state.keywords.iter();
        let following = keywords.filter(|(keyword, _)| self.may_follow_a_term(keyword));
        let part = state.part.iter();
        (following.map(|(keyword, next)| overlap(next, format!("`{keyword}`"))))
            .chain(part.map(|(kind, next)| overlap(next, in_words(*kind).into())))
            .collect()
    }

    /// Keywords that end a subterm, and could also go on with it.
    fn after_a_subterm(&self, state: &State) -> Vec<Overlap> {
        let overlap = |(keyword, next): &(&str, State)| {
            let infix = self.states.infix.after(keyword)?;
            Some(Overlap {
                winner: next.form,
                loser: Some(infix.form?),
                how: format!(
                    "within the first, `{keyword}` ends a subterm, so the second and all that binds \
                     more loosely need parentheses there"
                ),
            })
        };
        let keywords = state
            .after_subterm()
            .into_iter()
            .flat_map(|own| &own.keywords);
        keywords.filter_map(overlap).collect()
    }
}
