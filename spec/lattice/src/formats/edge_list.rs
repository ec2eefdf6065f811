//! Lattices as CSV: one edge a row, with the lower label first unless a header says otherwise.

use super::columns::{Columns, is_surely_a_header};
use crate::{
    Poset,
    signs::{has_sign, sign_at, suspect},
};
use agt_text::{Error, Result, Source, Span, abbreviate, limits, unquote};
use itertools::Itertools;
use rustc_hash::FxHashSet;

const DELIMITERS: [u8; 3] = *b"\t;,";
/// Rows from which the delimiter is told.
const SAMPLE: usize = 50;
/// What databases and spreadsheets write in an empty cell.
const MISSING: [&str; 11] = [
    "NULL", "null", "None", "NaN", "nan", "NA", "N/A", "n/a", "#N/A", "\\N", "-",
];

struct Row {
    cells: Vec<String>,
    span: Span,
}

impl Row {
    /// What follows the `#` or the `//` that it begins with.
    fn after_comment_sign(&self) -> Option<&str> {
        self.cells[0]
            .strip_prefix('#')
            .or(self.cells[0].strip_prefix("//"))
    }
}

/// The rows that are not empty, without their trailing empty cells. A line that begins with `# ` is none.
fn rows_and_comments(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    // A comment may have a lone quote, which would swallow the rows after it.
    let blanked = text.split_inclusive('\n').map(|line| {
        let is_prose = line.strip_prefix('#').is_some_and(|rest| {
            rest.starts_with([' ', '#', '\n']) || rest.matches('"').count() % 2 == 1
        });
        if is_prose {
            "\n".repeat(line.len())
        } else {
            line.into()
        }
    });
    let blanked: std::rc::Rc<str> = blanked.collect::<String>().into();
    let mut builder = csv::ReaderBuilder::new();
    builder
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true);
    let reader = builder.from_reader(std::io::Cursor::new(std::rc::Rc::<[u8]>::from(
        blanked.clone(),
    )));
    // Reading flexible rows from a string cannot fail.
    reader.into_records().flatten().filter_map(move |record| {
        let mut cells = record.iter().map(cell).collect_vec();
        while cells.pop_if(|last| last.is_empty()).is_some() {}
        let first = cells.first()?;
        let rest = blanked
            .get(record.position()?.byte() as usize..)?
            .trim_start();
        let start = blanked.len() - rest.len();
        let span = Span::new(start, start + rest.find('\n').unwrap_or(rest.len()));
        (!first.starts_with("sep=")).then_some(Row { cells, span })
    })
}

/// The rows that are surely no comments.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    rows_and_comments(text, delimiter).filter(|row| row.after_comment_sign().is_none())
}

/// Tells a row whose first label begins with `#` from one that is commented out, and says which it took it for.
fn without_comments(mut all: Vec<Row>, poset: &mut Poset) -> Vec<Row> {
    let plain = all
        .iter()
        .flat_map(|row| &row.cells[usize::from(row.after_comment_sign().is_some())..]);
    let names: FxHashSet<String> = plain.cloned().collect();
    all.retain(|row| {
        let Some(name) = row.after_comment_sign() else {
            return true;
        };
        let first = &row.cells[0];
        let is_like_an_edge = row.cells.len() > 1 && !name.is_empty() && !name.starts_with(' ');
        let is_label = is_like_an_edge
            && first.starts_with('#')
            && (names.contains(first) || !names.contains(name))
            && !is_surely_a_header(&[name.into()]);
        if is_label {
            poset.doubts.push(format!(
                "`{}` is taken for a label: a comment begins with `# `",
                abbreviate(first)
            ));
        } else if is_like_an_edge {
            poset.doubts.push(format!(
                "the row `{}` is taken for a comment",
                abbreviate(&row.cells.join(", "))
            ));
        }
        is_label
    });
    all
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
    let names: FxHashSet<&String> = first.cells.iter().filter(|cell| !cell.is_empty()).collect();
    !rest
        .iter()
        .flat_map(|row| &row.cells)
        .any(|cell| names.contains(cell))
}

/// A file's rows, after any title.
struct Table<'r> {
    header: &'r [String],
    /// The columns of an edge's ends, if the header names them.
    columns: Option<Columns>,
    rows: &'r [Row],
}

fn table<'r>(mut rows: &'r [Row], poset: &mut Poset) -> Table<'r> {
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
    let headless = Table {
        header: &[],
        columns: None,
        rows,
    };
    let [first, rest @ ..] = rows else {
        return headless;
    };
    let (columns, is_sure) = (
        Columns::named(&first.cells),
        is_surely_a_header(&first.cells),
    );
    let (header, is_apart) = (
        abbreviate(&first.cells.join(", ")),
        stands_apart(first, rest),
    );
    let is_reversed = columns.is_some_and(|columns| columns.higher < columns.lower);
    if !is_apart && is_reversed && is_sure {
        poset.doubts.push(format!(
            "the row `{header}` is taken for a header, though its words are labels too"
        ));
    } else if !is_apart || (rest.is_empty() && !is_sure) {
        if is_reversed || (is_sure && columns.is_some()) {
            poset.doubts.push(format!(
                "the row `{header}` is taken for an edge, with the lower label first, and not for a header"
            ));
        }
        return headless;
    }
    let is_explicit = rest.iter().all(|row| triple(&row.cells).is_some());
    match columns {
        None if !is_explicit => poset.doubts.push(format!(
            "the row `{header}` is taken for a header, and the first column for the lower labels: to say so, \
             call the columns `lower` and `higher`"
        )),
        Some(Columns { higher, .. }) if first.cells[higher].to_lowercase().contains("parent") => {
            let doubt = "a parent is taken to be higher than its child: to say so, call the columns \
                         `lower` and `higher`";
            poset.doubts.push(doubt.into());
        }
        _ => {}
    }
    Table {
        header: &first.cells,
        columns,
        rows: rest,
    }
}

impl Table<'_> {
    /// The lower and the higher label of a row, with warnings for its other cells.
    fn edge<'c>(&self, cells: &'c [String]) -> Result<([&'c str; 2], Vec<String>)> {
        Ok(match (triple(cells), self.columns, cells) {
            (Some((lower, higher)), ..) => ([lower, higher], vec![]),
            // Some tools list a label with nothing above it in a row of its own.
            (.., [only]) => ([only, only], vec![]),
            (_, Some(columns @ Columns { lower, higher }), _)
                if lower.max(higher) < cells.len() =>
            {
                (
                    [&cells[lower], &cells[higher]],
                    columns.doubts(self.header, cells)?,
                )
            }
            (_, None, [lower, higher]) => ([lower, higher], vec![]),
            // networkx ends each row with the edge's attributes.
            (_, None, [lower, higher, rest @ ..]) if rest[0].starts_with('{') => {
                let attributes = abbreviate(&rest.join(", "));
                let doubt = format!("the attributes `{attributes}` of an edge are ignored");
                (
                    [lower, higher],
                    Vec::from_iter((attributes != "{}").then_some(doubt)),
                )
            }
            _ => {
                let message = format!(
                    "this row has {} cells, and an edge list has two",
                    cells.len()
                );
                return Err(Error::new(message).note(
                    "a header with the columns `lower` and `higher` says which two to read",
                ));
            }
        })
    }
}

pub(super) fn read(source: &Source) -> Result<Poset> {
    let (text, mut poset) = (source.text(), Poset::default());
    let mut all = vec![];
    for row in rows_and_comments(text, delimiter(text).0) {
        if all.len() > limits::RELATIONS + 1 {
            let limit = limits::count(limits::RELATIONS);
            return Err(Error::at(
                row.span,
                format!("there are more relations than the limit of {limit}"),
            ));
        }
        all.push(row);
    }
    let all = without_comments(all, &mut poset);
    if is_matrix(&all) {
        return Err(Error::at(
            all[0].span,
            "this is an adjacency matrix, a format that is not read",
        )
        .note("list one edge a row instead, under the header `lower,higher`"));
    }
    if let [first, rest @ ..] = &all[..]
        && all.iter().all(|row| row.cells.len() == 1)
        && (!rest.is_empty() || first.cells[0].contains([' ', '|']))
    {
        return Err(Error::at(
            first.span,
            "the file states no order: this row has one cell, and an edge needs two",
        )
        .note("separate the cells with commas, semicolons or tabs"));
    }
    let table = table(&all, &mut poset);
    let mut doubts = FxHashSet::default();
    for Row { cells, span } in table.rows {
        let (ends, own) = table.edge(cells).map_err(|error| error.mark(*span, ""))?;
        poset
            .doubts
            .extend(own.into_iter().filter(|doubt| doubts.insert(doubt.clone())));
        let [lower, higher] =
            ends.map(|name| label(name, &mut poset).map_err(|error| error.mark(*span, "")));
        poset.relate(lower?, higher?, *span)?;
    }
    Ok(poset)
}

fn label(name: &str, poset: &mut Poset) -> Result<u32> {
    if poset.find(name).is_none() {
        poset.doubts.extend(suspect(name));
        if MISSING.contains(&name) {
            poset.doubts.push(format!(
                "`{name}` is taken for a label: if it means no value, remove it"
            ));
        }
    }
    poset.mention(name)
}
