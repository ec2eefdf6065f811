//! The links of a flowchart, and what each says about the order.

use super::{
    super::{cosmetic::doubt_on_caption, drawing::End},
    text::{Cursor, shown},
};
use agt_text::{Error, Result, Span};

#[derive(Clone, Copy)]
pub(super) enum Meaning {
    /// One end is lower than the other.
    Relation { arrowhead: Option<End> },
    /// It is invisible, or crossed out.
    Nothing,
}

/// A link as it is written, which may join many pairs of nodes.
pub(super) struct Link<'a> {
    /// The name before its `@`.
    pub id: Option<&'a str>,
    pub meaning: Meaning,
    pub span: Span,
}

fn is_stroke(c: char) -> bool {
    "-=.~".contains(c)
}

fn mark(cursor: &mut Cursor, marks: [&'static str; 3]) -> Option<&'static str> {
    marks.into_iter().find(|mark| cursor.eat(mark))
}

/// The text in the middle of `-- text -->`. The cursor stops before the closing strokes.
fn middle_text<'a>(cursor: &mut Cursor<'a>, opening: &str) -> Result<&'a str> {
    let closing = if opening == "-." { ".-" } else { opening };
    let missing = cursor.expected("a link such as `-->` or `---`");
    match cursor.enclosed(&[closing, "\n"]) {
        Ok(text) if cursor.text[..cursor.at].ends_with(closing) => {
            cursor.at -= closing.len();
            Ok(text)
        }
        _ => Err(missing),
    }
}

/// Reads `-->`, `---`, `-.->`, `==>`, `--x` or `~~~`, with any id before it and any text in it or
/// after it. It may stand on the next line.
pub(super) fn link<'a>(
    cursor: &mut Cursor<'a>,
    doubts: &mut Vec<String>,
) -> Result<Option<Link<'a>>> {
    let before = cursor.at;
    cursor.take_while(char::is_whitespace);
    let start = cursor.at;
    let id = Some(cursor.id()).filter(|id| !id.is_empty() && cursor.eat("@"));
    if id.is_none() {
        cursor.at = start;
    }
    let tail = mark(cursor, ["<", "o", "x"]);
    let stroke = cursor.take_while(is_stroke);
    // On a line of its own, `x --> y` begins with the node x.
    let is_a_node = cursor.text[before..start].contains('\n') && matches!(tail, Some("o" | "x"));
    if stroke.len() < 2 || is_a_node {
        cursor.at = before;
        return Ok(None);
    }
    let mut caption = None;
    if matches!(stroke, "--" | "==" | "-.") && !cursor.rest().starts_with(['>', 'o', 'x']) {
        caption = Some(middle_text(cursor, stroke)?);
        cursor.take_while(is_stroke);
    }
    let head = mark(cursor, [">", "o", "x"]);
    let span = Span::new(start, cursor.at);
    cursor.skip_blanks();
    if cursor.eat("|") {
        caption = Some(cursor.enclosed(&["|"])?);
    }
    if stroke.starts_with('~') {
        return Ok(Some(Link {
            id,
            meaning: Meaning::Nothing,
            span,
        }));
    }
    doubts.extend(caption.and_then(|text| doubt_on_caption(&shown(text))));
    let (meaning, doubt) = meaning(tail, head).map_err(|error| error.mark(span, ""))?;
    doubts.extend(doubt.map(String::from));
    Ok(Some(Link { id, meaning, span }))
}

/// What the marks at a link's two ends say, and a warning if that is in doubt.
fn meaning(tail: Option<&str>, head: Option<&str>) -> Result<(Meaning, Option<&'static str>)> {
    let towards = |end: End| Meaning::Relation {
        arrowhead: Some(end),
    };
    Ok(match (tail, head) {
        (None, None) => (Meaning::Relation { arrowhead: None }, None),
        (None, Some(">")) => (towards(End::Head), None),
        (Some("x"), _) | (_, Some("x")) => (
            Meaning::Nothing,
            Some("a link with a cross, such as `--x`, is taken to deny a flow, and is left out"),
        ),
        (None, Some(_)) => (
            towards(End::Head),
            Some("a link that ends in a circle, `--o`, is taken for `-->`"),
        ),
        (Some("<"), None) => (
            towards(End::Tail),
            Some("`<---` is taken for an arrow, though Mermaid draws no arrowhead on it"),
        ),
        (Some(_), _) => {
            return Err(Error::new(
                "this link goes both ways, so it does not say which label is lower",
            )
            .note("write `lower --> higher`"));
        }
    })
}
