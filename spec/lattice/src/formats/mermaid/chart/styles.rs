//! Which links and nodes the styles of a flowchart hide.

use super::Chart;
use crate::formats::cosmetic::Cosmetic;
use agt_text::{Error, Result, Span, abbreviate};
use rustc_hash::FxHashMap;

/// Properties of CSS that leave a thing visible.
const PROPERTIES: Cosmetic = Cosmetic(
    "fill fill-opacity color background background-color stroke-dasharray stroke-dashoffset \
     stroke-linecap stroke-linejoin animation rx ry padding margin width height border \
     border-radius text-align text-decoration line-height white-space cursor font font-size \
     font-weight font-family font-style",
);

/// What a list of properties does to the thing that has them.
#[derive(Clone, Copy, Default)]
pub struct Style {
    /// Whether nothing of it is drawn, if the style says.
    is_hidden: Option<bool>,
    /// Whether its line is not drawn, likewise.
    has_no_line: Option<bool>,
    has_white_line: bool,
}

/// What a statement styles.
pub enum Styled<'a> {
    /// The link of a number, counting from 0.
    Link(usize, Span),
    AllLinks,
    /// The node or the link of an id.
    Id(&'a str),
    Class(&'a str),
}

fn is_zero(value: &str) -> bool {
    value
        .trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%')
        .parse()
        == Ok(0.0)
}

fn is_clear(color: &str) -> bool {
    let alpha = match color.strip_prefix('#') {
        Some(hex) if hex.len() == 4 || hex.len() == 8 => hex.get(hex.len() / 4 * 3..),
        _ if color.starts_with("rgba") || color.starts_with("hsla") => {
            color.trim_end_matches(')').rsplit([',', '/']).next()
        }
        _ => None,
    };
    matches!(color, "transparent" | "none") || alpha.is_some_and(|alpha| is_zero(alpha.trim()))
}

impl Style {
    /// Reads `stroke:red,color:blue`.
    pub fn parse(text: &str, doubts: &mut Vec<String>) -> Style {
        let (mut style, mut depth) = (Style::default(), 0usize);
        let separates = |c: char| {
            depth = (depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
            depth == 0 && c == ','
        };
        let text = text.to_lowercase().replace("!important", "");
        for (property, value) in text
            .split(separates)
            .filter_map(|pair| pair.split_once(':'))
        {
            let value = value.trim();
            let either = |old: Option<bool>, new: bool| Some(old == Some(true) || new);
            match property.split_whitespace().last().unwrap_or_default() {
                "display" => style.is_hidden = either(style.is_hidden, value == "none"),
                "visibility" => style.is_hidden = either(style.is_hidden, value != "visible"),
                "opacity" => style.is_hidden = either(style.is_hidden, is_zero(value)),
                "stroke-width" | "stroke-opacity" if is_zero(value) => {
                    style.has_no_line = Some(true)
                }
                "stroke-width" | "stroke-opacity" => {}
                "stroke" => {
                    style.has_no_line = either(style.has_no_line, is_clear(value));
                    style.has_white_line = matches!(value, "white" | "#fff" | "#ffffff");
                }
                known if PROPERTIES.has(known) => {}
                other => doubts.push(format!("the style `{}` is ignored", abbreviate(other))),
            }
        }
        style
    }

    /// This style with a later one laid over it.
    fn then(self, later: Style) -> Style {
        Style {
            is_hidden: later.is_hidden.or(self.is_hidden),
            has_no_line: later.has_no_line.or(self.has_no_line),
            has_white_line: later.has_white_line
                || (self.has_white_line && later.has_no_line.is_none()),
        }
    }
}

/// Marks the edges and nodes that are not drawn.
pub fn apply(chart: &mut Chart) -> Result<()> {
    let mut of_classes = FxHashMap::<&str, Style>::default();
    let mut of_ids = FxHashMap::<&str, Style>::default();
    let mut of_edges = vec![Style::default(); chart.edges.len()];
    let mut of_all_links = Style::default();
    for (styled, style) in &chart.styles {
        let old = match *styled {
            Styled::AllLinks => &mut of_all_links,
            Styled::Id(id) => of_ids.entry(id).or_default(),
            Styled::Class(class) => of_classes.entry(class).or_default(),
            Styled::Link(number, span) => of_edges.get_mut(number).ok_or_else(|| {
                Error::at(span, format!("there is no link {number}")).note("links count from 0")
            })?,
        };
        *old = old.then(*style);
    }
    for (id, class) in &chart.classes {
        let own = of_ids.entry(id).or_default();
        *own = of_classes
            .get(class)
            .copied()
            .unwrap_or_default()
            .then(*own);
    }
    let of_id = |id: Option<&str>| {
        id.and_then(|id| of_ids.get(id))
            .copied()
            .unwrap_or_default()
    };
    for (number, (edge, own)) in chart.edges.iter_mut().zip(of_edges).enumerate() {
        let style = of_all_links
            .then(of_id(chart.links[edge.link].id))
            .then(own);
        edge.is_hidden = style.is_hidden == Some(true) || style.has_no_line == Some(true);
        if style.has_white_line && !edge.is_hidden {
            chart.doubts.push(format!(
                "the white link {number} counts as a relation: if it is only layout, write it `~~~`"
            ));
        }
    }
    for (id, &node) in &chart.index {
        chart.nodes[node].visible = of_id(Some(id)).is_hidden != Some(true);
    }
    Ok(())
}
