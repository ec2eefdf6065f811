//! Warnings about language files that load, but may not say what was meant.

use crate::{
    Source,
    grammar::{Heading, Overlap},
};

impl Heading<'_> {
    /// `file:line`.
    pub(super) fn place(&self) -> String {
        self.source.place(self.notation.span())
    }

    fn in_words(&self) -> String {
        let notation = self.notation.text(self.source);
        format!("`{notation}` of the form `{}`", self.name)
    }
}

/// The warning of an overlap, at whichever of its notations came later in some files.
pub(super) fn overlap(overlap: &Overlap, headings: &[Heading], files: &[Source]) -> String {
    let forms = [overlap.winner, overlap.loser].map(|form| Some(&headings[form?]));
    let order = |own: &&Heading| {
        let file = files.iter().position(|file| file.is(own.source));
        (file, own.notation.start)
    };
    let later = forms.into_iter().flatten().max_by_key(order);
    let [first, second] = forms.map(|own| own.map_or("parentheses".into(), Heading::in_words));
    format!(
        "{}: the notation {first} overlaps {second}: {}",
        later.map(Heading::place).unwrap_or_default(),
        overlap.how
    )
}
