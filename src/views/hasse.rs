//! A Hasse diagram as SVG.

use agt_spec::Lattice;
use html_escape::{encode_double_quoted_attribute as attribute, encode_text};
use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

const CHARACTER: f64 = 8.5;
const NODE_HEIGHT: f64 = 28.0;
const GAP: f64 = 16.0;
const ROW: f64 = 72.0;
/// Characters of a name that are drawn. The rest is in its tooltip.
const NAME: usize = 32;
/// Passes that move each label towards its neighbours, so that fewer edges cross.
const SWEEPS: usize = 8;

/// A partial order to draw. Its members are known by their positions.
pub struct Diagram {
    pub title: String,
    pub names: Vec<String>,
    /// Each member with one just above it.
    pub covers: Vec<(usize, usize)>,
    /// Each member's row, from 0 at the bottom.
    pub heights: Vec<usize>,
}

impl From<&Lattice> for Diagram {
    fn from(lattice: &Lattice) -> Diagram {
        Diagram {
            title: lattice.name().into(),
            names: lattice.names().into(),
            covers: lattice
                .covers()
                .iter()
                .map(|(lower, upper)| (lower.index(), upper.index()))
                .collect(),
            heights: lattice.heights(),
        }
    }
}

/// XML has no way to write these two.
fn caption(name: &str) -> String {
    name.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn shortened(name: &str) -> String {
    caption(name)
        .chars()
        .take(NAME)
        .chain(name.chars().nth(NAME).map(|_| '…'))
        .collect()
}

/// Each label's horizontal centre. Labels of one height share a row.
fn centres(
    Diagram {
        covers, heights, ..
    }: &Diagram,
    widths: &[f64],
) -> Vec<f64> {
    let mut rows = vec![vec![]; heights.iter().max().map_or(0, |highest| highest + 1)];
    (0..heights.len()).for_each(|i| rows[heights[i]].push(i));
    let mut neighbours = vec![[vec![], vec![]]; heights.len()];
    for &(lower, upper) in covers {
        neighbours[upper][0].push(lower);
        neighbours[lower][1].push(upper);
    }
    let mut centres = vec![0.0; heights.len()];
    for sweep in 0..=SWEEPS {
        let order = if sweep % 2 == 0 {
            (0..rows.len()).collect_vec()
        } else {
            (0..rows.len()).rev().collect()
        };
        for height in order {
            let pull = |i: usize| {
                neighbours[i][sweep % 2]
                    .iter()
                    .map(|&j| centres[j])
                    .sum::<f64>()
                    / neighbours[i][sweep % 2].len().max(1) as f64
            };
            rows[height].sort_by_cached_key(|&i| pull(i) as i64);
            // An edge that skips this row keeps a slot in it, so that it passes behind no label.
            let skips = |&&(lower, upper): &&(usize, usize)| {
                heights[lower] < height && height < heights[upper]
            };
            let slots = if heights.len() <= 100 {
                covers.iter().filter(skips).count()
            } else {
                0
            };
            let mut left = -(rows[height].iter().map(|&i| widths[i] + GAP).sum::<f64>()
                + slots as f64 * 3.0 * GAP)
                / 2.0;
            for &i in &rows[height] {
                centres[i] = left + (widths[i] + GAP) / 2.0;
                left += widths[i] + GAP;
            }
        }
    }
    centres
}

/// The diagram. Label number `i` is the group `.label[data-label="i"]`.
pub fn svg(diagram: &Diagram, style: &str) -> String {
    let Diagram {
        title,
        names,
        covers,
        heights,
    } = diagram;
    let widths = names
        .iter()
        .map(|name| shortened(name).width() as f64 * CHARACTER + 20.0)
        .collect_vec();
    let centres = centres(diagram, &widths);
    let half = centres
        .iter()
        .zip(&widths)
        .map(|(x, width)| x.abs() + width / 2.0)
        .fold(0.0, f64::max)
        + 3.0 * GAP;
    let tall = heights.iter().copied().max().unwrap_or(0) as f64 * ROW + NODE_HEIGHT + 2.0 * GAP;
    let place = |label: usize| {
        (
            half + centres[label],
            tall - GAP - NODE_HEIGHT / 2.0 - heights[label] as f64 * ROW,
        )
    };
    let edges = covers.iter().map(|&(lower, upper)| {
        let ((x1, y1), (x2, y2)) = (place(lower), place(upper));
        let skipped = (0..heights.len()).filter(|&i| {
            y1 - y2 > 1.5 * ROW && heights[lower] < heights[i] && heights[i] < heights[upper]
        });
        // It bends through the slot at the right of the rows that it skips.
        let slot = skipped
            .map(|i| half + centres[i] + widths[i] / 2.0 + 1.5 * GAP)
            .reduce(f64::max);
        let bend = slot.map_or((x1 + x2) / 2.0, |slot| 2.0 * slot - (x1 + x2) / 2.0);
        format!(
            "<path d=\"M{x1:.0} {:.0}Q{bend:.0} {:.0} {x2:.0} {:.0}\"/>",
            y1 - NODE_HEIGHT / 2.0,
            (y1 + y2) / 2.0,
            y2 + NODE_HEIGHT / 2.0
        )
    });
    let nodes = (0..names.len()).map(|label| {
        let ((x, y), width, name) = (place(label), widths[label], &names[label]);
        format!(
            "<g class=\"label\" data-label=\"{}\"><title>{}</title><rect x=\"{:.0}\" y=\"{:.0}\" \
             width=\"{width:.0}\" height=\"{NODE_HEIGHT}\" rx=\"7\"/><text x=\"{x:.0}\" \
             y=\"{:.0}\">{}</text></g>",
            label,
            encode_text(&caption(name)),
            x - width / 2.0,
            y - NODE_HEIGHT / 2.0,
            y + 5.0,
            encode_text(&shortened(name)),
        )
    });
    let (wide, name) = ((2.0 * half).ceil(), caption(title));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"hasse\" width=\"{wide}\" height=\"{tall}\" \
         viewBox=\"0 0 {wide} {tall}\" role=\"img\" aria-label=\"The Hasse diagram of {}\" \
         font-family=\"monospace\" font-size=\"14\" text-anchor=\"middle\">{style}\n<g class=\"covers\" \
         fill=\"none\" stroke=\"#888\">\n{}\n</g>\n{}\n</svg>",
        attribute(&name),
        edges.format("\n"),
        nodes.format("\n"),
    )
}

/// The diagram as a file of its own, which reads on a light or a dark page.
pub fn standalone(diagram: &Diagram) -> String {
    svg(
        diagram,
        "<style>rect{fill:#fff;stroke:#555}text{fill:#111}</style>",
    )
}
