//! Lattices as CSV: one edge a row, with the lower label first unless a header says otherwise.

use super::signs::{has_sign, sign_at, suspect};
use crate::{Error, Result, Source, Span, abbreviate, lattice::Poset, unquote};
use itertools::Itertools;

const DELIMITERS: [u8; 3] = *b"\t;,";
/// Rows from which the delimiter is told.
const SAMPLE: usize = 50;
/// Words in the heading of the column of lower labels, and of higher ones.
const LOWER: &str =
    "lower low lo less lesser below under sub junior dominated from source src tail child smaller";
const HIGHER: &str = "higher high hi upper greater above over super sup senior dominates dominating dominant to \
                      target dst dest destination head parent larger";
/// Headings that no one would choose as a label, even in a file of one row.
const ONLY_HEADINGS: [&str; 3] = ["lower", "from", "source"];

struct Row {
    cells: Vec<String>,
    span: Span,
}

/// The rows that say something, without their trailing empty cells.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .comment(Some(b'#'));
    // Reading flexible rows from a string cannot fail.
    let records = builder
        .from_reader(text.as_bytes())
        .into_records()
        .flatten();
    records.filter_map(move |record| {
        let mut cells = record.iter().map(cell).collect_vec();
        while cells.pop_if(|last| last.is_empty()).is_some() {}
        let rest = super::after_comments(text.get(record.position()?.byte() as usize..)?);
        let start = text.len() - rest.len();
        let span = Span::new(start, start + rest.find('\n').unwrap_or(rest.len()));
        let first = cells.first()?;
        (!first.starts_with("sep=") && !first.starts_with("//")).then_some(Row { cells, span })
    })
}

fn cell(text: &str) -> String {
    let text = unquote(text.trim());
    // After a space, the CSV reader takes quotes for part of the cell.
    text.strip_prefix('"')
        .and_then(|inside| inside.strip_suffix('"'))
        .unwrap_or(text)
        .trim()
        .into()
}

/// The delimiter that splits the most rows, and whether it splits all but a title.
fn delimiter(text: &str) -> (u8, bool) {
    let split = |delimiter: u8| {
        rows(text, delimiter)
            .take(SAMPLE)
            .filter(|row| row.cells.len() > 1)
            .count()
    };
    let best = DELIMITERS
        .into_iter()
        .min_by_key(|&delimiter| std::cmp::Reverse(split(delimiter)))
        .unwrap_or(b',');
    (
        best,
        split(best) > 0 && split(best) + 1 >= rows(text, best).take(SAMPLE).count(),
    )
}

/// Whether a file of no known extension is an edge list.
pub(super) fn begins(text: &str) -> bool {
    let (delimiter, splits_all) = delimiter(text);
    // In plain text, `a; b` declares two labels.
    let is_long_enough = delimiter != b';' || rows(text, delimiter).nth(1).is_some();
    splits_all
        && is_long_enough
        && rows(text, delimiter).all(|row| !row.cells.iter().any(|cell| has_sign(cell)))
}

/// Whether a file that is called CSV has chains such as `a < b` instead, as a spreadsheet of one column does.
pub(super) fn holds_chains(text: &str) -> bool {
    let (delimiter, _) = delimiter(text);
    let is_chain =
        |row: &Row| row.cells.iter().any(|cell| has_sign(cell)) && triple(&row.cells).is_none();
    let sample = rows(text, delimiter).take(SAMPLE).collect_vec();
    sample.iter().any(is_chain)
        && sample
            .iter()
            .all(|row| row.cells.len() == 1 || is_chain(row))
}

/// The lower and the higher label of a row such as `a,<,b`.
fn triple(cells: &[String]) -> Option<(&str, &str)> {
    let [left, middle, right] = cells else {
        return None;
    };
    let ascends = sign_at(middle)
        .filter(|sign| sign.length == middle.len())?
        .ascends?;
    Some(if ascends {
        (left, right)
    } else {
        (right, left)
    })
}

/// Which columns hold an edge's two ends.
#[derive(Clone, Copy)]
struct Columns {
    lower: usize,
    higher: usize,
}

/// The columns that a header names.
fn named_columns(header: &Row) -> Option<Columns> {
    let headed_by = |known: &str, heading: &String| {
        let heading = heading.to_lowercase();
        let mut words = heading.split(|c: char| !c.is_alphabetic());
        words.any(|word| known.split(' ').any(|known| known == word))
    };
    let find = |own: &str, other: &str| {
        header
            .cells
            .iter()
            .position(|heading| headed_by(own, heading) && !headed_by(other, heading))
    };
    Some(Columns {
        lower: find(LOWER, HIGHER)?,
        higher: find(HIGHER, LOWER)?,
    })
}

/// Whether the rows are a table of the whole relation, with a row and a column for each label.
fn is_matrix(rows: &[Row]) -> bool {
    let [header, body @ ..] = rows else {
        return false;
    };
    let is_bit = |cell: &String| cell == "0" || cell == "1";
    let bare = rows.len() > 2
        && rows
            .iter()
            .all(|row| row.cells.len() == rows.len() && row.cells.iter().all(is_bit));
    let headings = &header.cells[header.cells.len().saturating_sub(body.len())..];
    let headed = body.len() > 1
        && rows.iter().any(|row| row.cells.len() > 2)
        && headings
            .iter()
            .sorted()
            .eq(body.iter().map(|row| &row.cells[0]).sorted());
    bare || headed
}

/// Whether none of a row's names occurs in the later rows. As an edge it would leave the order in two pieces.
fn stands_apart(first: &Row, rest: &[Row]) -> bool {
    let names = first
        .cells
        .iter()
        .filter(|cell| !cell.is_empty())
        .collect_vec();
    !rest
        .iter()
        .flat_map(|row| &row.cells)
        .any(|cell| names.contains(&cell))
}

/// The rows after any title and header, and the columns if a header names them.
fn body<'r>(mut rows: &'r [Row], poset: &mut Poset) -> (&'r [Row], Option<Columns>) {
    if let [title, rest @ ..] = rows
        && title.cells.len() == 1
        && !rest.is_empty()
        && stands_apart(title, rest)
    {
        poset.doubts.push(format!(
            "the first row, `{}`, is taken for a title",
            abbreviate(&title.cells[0])
        ));
        rows = rest;
    }
    let [first, rest @ ..] = rows else {
        return (rows, None);
    };
    let is_heading = |cell: &String| ONLY_HEADINGS.contains(&cell.to_lowercase().as_str());
    if !stands_apart(first, rest) || (rest.is_empty() && !first.cells.iter().any(is_heading)) {
        return (rows, None);
    }
    let columns = named_columns(first);
    let header = abbreviate(&first.cells.join(", "));
    let is_explicit = rest.iter().all(|row| triple(&row.cells).is_some());
    match columns {
        None if !is_explicit => poset.doubts.push(format!(
            "the row `{header}` is taken for a header, and the first column for the lower labels: to say so, \
             call the columns `lower` and `higher`"
        )),
        Some(Columns { higher, .. }) if first.cells[higher].to_lowercase().contains("parent") => poset.doubts.push(
            "a parent is taken to be higher than its child: to say so, call the columns `lower` and `higher`".into(),
        ),
        _ => {}
    }
    (rest, columns)
}

pub(super) fn read(source: &Source) -> Result<Poset> {
    let all = rows(source.text(), delimiter(source.text()).0).collect_vec();
    if is_matrix(&all) {
        return Err(Error::at(
            all[0].span,
            "this is an adjacency matrix, a format that is not read",
        )
        .note("list one edge a row instead, under the header `lower,higher`"));
    }
    let mut poset = Poset::default();
    let (rows, columns) = body(&all, &mut poset);
    for Row { cells, span } in rows {
        let (lower, higher) = match (triple(cells), columns, &cells[..]) {
            (Some(ends), ..) => ends,
            (.., [only]) if rows.len() == 1 && only.contains([' ', '|']) => {
                return Err(
                    Error::at(*span, "this row has one cell, and an edge needs two")
                        .note("separate the cells with commas, semicolons or tabs"),
                );
            }
            // Some tools list a label with nothing above it in a row of its own.
            (.., [only]) => (only.as_str(), only.as_str()),
            (_, Some(Columns { lower, higher }), _) if lower.max(higher) < cells.len() => {
                (cells[lower].as_str(), cells[higher].as_str())
            }
            (_, None, [lower, higher]) => (lower.as_str(), higher.as_str()),
            _ => {
                return Err(Error::at(
                    *span,
                    format!(
                        "this row has {} cells, and an edge list has two",
                        cells.len()
                    ),
                )
                .note("a header with the columns `lower` and `higher` says which two to read"));
            }
        };
        let mut label = |name: &str| {
            if poset.find(name).is_none() {
                poset.doubts.extend(suspect(name));
            }
            poset.mention(name).map_err(|e| e.mark(*span, ""))
        };
        let (lower, higher) = (label(lower)?, label(higher)?);
        poset.relate(lower, higher, *span)?;
    }
    Ok(poset)
}
