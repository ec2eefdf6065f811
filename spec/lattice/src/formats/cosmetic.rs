//! What a reader may pass over in silence.
//!
//! Everything in a lattice file has a meaning for the order, is on one of its reader's lists of
//! cosmetic things, or gets a message that names it.

use crate::signs::sign_at;
use agt_text::abbreviate;

/// Names that have no bearing on the order, separated by spaces.
pub(super) struct Cosmetic(pub &'static str);

/// Keys and columns that describe a lattice, a label or a relation to people.
pub(super) const REMARKS: Cosmetic = Cosmetic(
    "comment comments note notes description remark remarks doc title version author owner date \
     license url $schema $comment color colour",
);

/// Captions that say what an edge says anyway.
const AGREEING: [&str; 10] = [
    "",
    "flow",
    "flows",
    "flows to",
    "flows into",
    "can flow to",
    "may flow to",
    "below",
    "is below",
    "covered by",
];

impl Cosmetic {
    pub fn has(&self, name: &str) -> bool {
        self.0
            .split(' ')
            .any(|known| known.eq_ignore_ascii_case(name))
    }
}

/// Whether a word that describes an edge says that it leads from the lower label to the higher.
pub(super) fn agrees(caption: &str) -> bool {
    let caption = caption.trim().to_lowercase().replace('_', " ");
    let sign = sign_at(&caption).filter(|sign| sign.length == caption.len());
    AGREEING.contains(&caption.as_str()) || sign.is_some_and(|sign| sign.ascends == Some(true))
}

/// A warning for the text on an edge, which may deny the edge or reverse it.
pub(super) fn doubt_on_caption(caption: &str) -> Option<String> {
    let shown = abbreviate(caption);
    (!agrees(caption))
        .then(|| format!("the text `{shown}` on an edge is ignored, so that edge counts as a flow"))
}
