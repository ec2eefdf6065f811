//! The header of a CSV edge list: which columns hold an edge's ends, and what the others say.

use super::cosmetic::{Cosmetic, REMARKS, agrees};
use agt_text::{Error, Result, abbreviate};
use itertools::Itertools;

/// Words in the heading of the column of lower labels, and of higher ones.
const LOWER: &str = "lower low lo less lesser below under sub junior dominated from source src \
                     tail child smaller";
const HIGHER: &str = "higher high hi upper greater above over super sup senior dominates \
                      dominating dominant to target dst dest destination head parent larger";
/// Headings that hardly anyone would choose as a label.
const ONLY_HEADINGS: [&str; 3] = ["lower", "from", "source"];
/// Headings of columns that only number the rows.
const NUMBERING: Cosmetic = Cosmetic("id index row # key");
/// Values that deny an edge, or say that it runs the other way.
const CONTRARY: Cosmetic = Cosmetic(
    "no n false deny denied forbid forbidden block blocked never not disallowed prohibited \
     dominates above over higher greater reverse reversed back backward undirected both > >= <-",
);

/// Which columns hold an edge's two ends.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    pub lower: usize,
    pub higher: usize,
}

impl Columns {
    /// The columns that a header names.
    pub fn named(header: &[String]) -> Option<Columns> {
        let headed_by = |known: &str, heading: &String| {
            let heading = heading.to_lowercase();
            let mut words = heading.split(|c: char| !c.is_alphabetic());
            words.any(|word| !word.is_empty() && known.split(' ').contains(&word))
        };
        let find = |own: &str, other: &str| {
            header
                .iter()
                .position(|heading| headed_by(own, heading) && !headed_by(other, heading))
        };
        Some(Columns {
            lower: find(LOWER, HIGHER)?,
            higher: find(HIGHER, LOWER)?,
        })
    }

    /// A warning for each other cell of a row. One that contradicts the edge is refused.
    pub fn doubts(self, header: &[String], cells: &[String]) -> Result<Vec<String>> {
        let mut doubts = vec![];
        for (column, cell) in cells.iter().enumerate() {
            let heading = header.get(column).map_or("", String::as_str);
            let is_index = column == 0 && heading.is_empty();
            let is_cosmetic = is_index || REMARKS.has(heading) || NUMBERING.has(heading);
            if column == self.lower || column == self.higher || is_cosmetic || agrees(cell) {
                continue;
            }
            let name = match heading {
                "" => format!("column {}", column + 1),
                _ => format!("the column `{}`", abbreviate(heading)),
            };
            if CONTRARY.has(cell) {
                let message =
                    format!("{name} says `{cell}`, which may deny this edge or reverse it");
                return Err(Error::new(message)
                    .note("list only the edges that exist, under the header `lower,higher`"));
            }
            doubts.push(format!("{name} is ignored, so every row counts as a flow"));
        }
        Ok(doubts)
    }
}

/// Whether a row is a header even if its words occur as labels too.
pub(super) fn is_surely_a_header(cells: &[String]) -> bool {
    cells
        .iter()
        .any(|cell| ONLY_HEADINGS.contains(&cell.to_lowercase().as_str()))
}
