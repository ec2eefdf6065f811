//! Warnings about language files that load, but may not say what was meant.

use crate::{
    Source,
    grammar::{Heading, Overlap},
};

/// The warning of an overlap, at whichever of its notations came later in some files.
pub(super) fn overlap(overlap: &Overlap, headings: &[Heading], files: &[Source]) -> String {
    let forms = [overlap.winner, overlap.loser].map(|form| Some(&headings[form?]));
    let order = |own: &&Heading| {
        let file = files.iter().position(|file| file.is(own.source));
        (file, own.notation.start)
    };
    let later = forms.into_iter().flatten().max_by_key(order);
    let place = later.map(|own| own.source.place(own.notation.span()));
    let [first, second] = forms.map(Heading::in_words);
    format!(
        "{}: the notation {first} overlaps {second}: {}",
        place.unwrap_or_default(),
        overlap.how
    )
}
