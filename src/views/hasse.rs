//! A Hasse diagram as SVG, TikZ or DOT.

use agt_spec::{Lattice, notation::latex};
use html_escape::{encode_double_quoted_attribute as attribute, encode_text};
use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

const CHARACTER: f64 = 8.5;
const NODE_HEIGHT: f64 = 28.0;
const GAP: f64 = 16.0;
const ROW: f64 = 72.0;
/// The points of TeX that one unit of the layout is, and the most that a picture may span.
const POINTS: f64 = 0.6;
const WIDEST: f64 = 8000.0;
/// Passes that move each label towards its neighbours, so that fewer edges cross.
const SWEEPS: usize = 8;

/// A partial order to draw. Its members are known by their positions.
pub struct Diagram {
    pub title: String,
    pub names: Vec<String>,
    /// The same for math mode.
    pub latex: Vec<String>,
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
            latex: lattice
                .labels()
                .map(|label| lattice.latex(&label))
                .collect(),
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

fn widths(diagram: &Diagram) -> Vec<f64> {
    diagram
        .names
        .iter()
        .map(|name| name.width() as f64 * CHARACTER + 20.0)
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
        ..
    } = diagram;
    let widths = widths(diagram);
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
            encode_text(&caption(name)),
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

/// The diagram as a `tikzpicture`, in a whole document unless it is a fragment.
pub fn tikz(diagram: &Diagram, fragment: bool) -> String {
    let (centres, heights) = (centres(diagram, &widths(diagram)), &diagram.heights);
    let span = centres
        .iter()
        .map(|x| 2.0 * x.abs())
        .chain(heights.iter().map(|&height| height as f64 * ROW))
        .fold(1.0, f64::max);
    let scale = POINTS.min(WIDEST / span);
    let mut picture = String::from("\\begin{tikzpicture}[x=1pt, y=1pt]\n");
    for (member, name) in diagram.latex.iter().enumerate() {
        let (x, y) = (
            centres[member] * scale,
            heights[member] as f64 * ROW * scale,
        );
        picture += &format!("  \\node (n{member}) at ({x:.1}, {y:.1}) {{${name}$}};\n");
    }
    for &(lower, upper) in &diagram.covers {
        let is_straight_through =
            heights[upper] > heights[lower] + 1 && (centres[lower] - centres[upper]).abs() < GAP;
        picture += &format!(
            "  \\draw (n{lower}) {} (n{upper});\n",
            if is_straight_through {
                "to[bend right=45]"
            } else {
                "--"
            }
        );
    }
    picture += "\\end{tikzpicture}";
    match fragment {
        true => picture + "\n",
        false => {
            let preamble = latex::PREAMBLE
                .replace("\\begin{document}", "\\usepackage{tikz}\n\\begin{document}");
            format!("{preamble}{}{}", latex::fitted(&picture), latex::POSTAMBLE)
        }
    }
}

/// The diagram for Graphviz.
pub fn dot(diagram: &Diagram) -> String {
    agt_spec::lattice::digraph(
        &diagram.title,
        &diagram.names,
        diagram.covers.iter().copied(),
    )
}
