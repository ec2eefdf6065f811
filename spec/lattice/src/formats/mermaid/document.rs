//! What stands around a flowchart's statements: a fence, front matter, directives and the header.

use super::super::{cosmetic::Cosmetic, drawing::Flow};
use agt_text::{Error, Result, Span, abbreviate};
use itertools::Itertools;
use std::ops::Range;

/// Settings that change neither what is linked nor which way the chart runs.
const SETTINGS: Cosmetic = Cosmetic(
    "title config init initialize theme themeVariables look darkMode background flowchart curve \
     htmlLabels useMaxWidth padding diagramPadding wrappingWidth markdownAutoWrap logLevel \
     securityLevel startOnLoad displayMode",
);
/// The endings of the names of a theme's variables.
const THEME_ENDINGS: [&str; 7] = [
    "Color",
    "Size",
    "Family",
    "Bkg",
    "Spacing",
    "Border",
    "Background",
];

pub(super) struct Document {
    /// Where the statements stand.
    pub body: Range<usize>,
    pub flow: Flow,
    pub doubts: Vec<String>,
}

/// Where the contents of each Markdown fence for Mermaid stand.
fn fences(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut at) = (vec![], 0);
    // The marks of the fence that is open, and where its contents start if it is for Mermaid.
    let mut open: Option<(&str, Option<usize>)> = None;
    for line in text.split_inclusive('\n') {
        let trimmed = line.trim();
        let info = trimmed.trim_start_matches(['`', '~']);
        let marks = &trimmed[..trimmed.len() - info.len()];
        match open {
            None if marks.len() >= 3 => {
                let language = info
                    .split(|c: char| !c.is_alphanumeric())
                    .find(|word| !word.is_empty());
                let is_mermaid = language.is_some_and(|word| word.eq_ignore_ascii_case("mermaid"));
                open = Some((marks, is_mermaid.then_some(at + line.len())));
            }
            Some((opening, start)) if marks.starts_with(opening) && info.is_empty() => {
                found.extend(start.map(|start| start..at));
                open = None;
            }
            _ => {}
        }
        at += line.len();
    }
    found.extend(open.and_then(|(_, start)| Some(start?..text.len())));
    found
}

/// A chart's front matter and directives, and the text from its header on.
fn preamble(chart: &str) -> (Vec<&str>, &str) {
    let (mut settings, mut rest) = (vec![], chart.trim_start());
    let front_matter = rest
        .strip_prefix("---")
        .and_then(|matter| matter.split_once("\n---"));
    if let Some((matter, after)) = front_matter {
        settings.push(matter);
        rest = after.trim_start();
    }
    while rest.starts_with("%%") {
        let is_directive = rest.starts_with("%%{");
        let end = if is_directive { "}%%" } else { "\n" };
        let (inside, after) = rest.split_once(end).unwrap_or((rest, ""));
        settings.extend(is_directive.then_some(inside));
        rest = after.trim_start();
    }
    (settings, rest)
}

/// A warning for each key of some settings that is not known to be cosmetic.
pub(super) fn doubts_on_settings(settings: &str) -> Vec<String> {
    let lines = settings
        .lines()
        .filter(|line| !line.trim_start().starts_with("title:"));
    let before_colons = lines.flat_map(|line| line.rsplit(':').skip(1));
    let keys = before_colons.filter_map(|before| {
        let before = before.trim_end_matches([' ', '"', '\'']);
        before.rsplit(|c: char| !c.is_alphanumeric()).next()
    });
    keys.filter(|key| !key.is_empty() && !SETTINGS.has(key))
        .filter(|key| !THEME_ENDINGS.iter().any(|ending| key.ends_with(ending)))
        .map(|key| {
            format!(
                "the setting `{}` is ignored, and may change the drawing",
                abbreviate(key)
            )
        })
        .collect()
}

/// The flow of a direction such as `BT`.
pub(super) fn direction(word: &str) -> Option<Flow> {
    match word {
        "TB" | "TD" | "v" => Some(Flow::Down),
        "BT" | "^" => Some(Flow::Up),
        "LR" | "RL" | "<" | ">" => Some(Flow::Sideways),
        _ => None,
    }
}

/// The flow that a header such as `flowchart BT` gives, and the header.
fn header(chart: &str) -> Option<(Flow, &str)> {
    let line = chart.split(['\n', ';']).next()?;
    let words = line.split("%%").next()?.split_whitespace().take(3);
    let flow = match words.collect_vec()[..] {
        ["flowchart" | "flowchart-elk" | "graph"] => Flow::Down,
        ["flowchart" | "flowchart-elk" | "graph", word] => direction(word)?,
        _ => return None,
    };
    Some((flow, line))
}

/// Whether a file of no known extension is a flowchart.
pub(in crate::formats) fn begins(text: &str) -> bool {
    !fences(text).is_empty()
        || header(preamble(text).1).is_some_and(|(_, line)| line.trim() != "graph")
}

pub(super) fn read(text: &str) -> Result<Document> {
    let chart = match &fences(text)[..] {
        [] => 0..text.len(),
        [only] => only.clone(),
        _ => {
            return Err(Error::new(
                "the file has several Mermaid diagrams, and a lattice is one",
            ));
        }
    };
    let (settings, rest) = preamble(&text[chart.clone()]);
    let start = chart.end - rest.len();
    let (flow, line) = header(rest).ok_or_else(|| {
        let message = "expected `flowchart BT`: the only Mermaid diagrams read are flowcharts";
        Error::at(Span::new(start, start + 1), message)
    })?;
    Ok(Document {
        body: start + line.len()..chart.end,
        flow,
        doubts: settings.into_iter().flat_map(doubts_on_settings).collect(),
    })
}
