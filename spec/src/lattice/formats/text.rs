//! Lattices as plain text: chains such as `a < b < c`, one to a line or separated by `;`.

use crate::lattice::{Lattice, Poset};
use crate::{Error, Result, Source, Span, notation};
use itertools::Itertools;

/// Each sign, whether it ascends, and whether it is strict. Longer signs come first.
const SIGNS: [(&str, bool, bool); 12] = [
    ("<=", true, false),
    (">=", false, false),
    ("->", true, false),
    ("<", true, true),
    (">", false, true),
    ("≤", true, false),
    ("≥", false, false),
    ("≼", true, false),
    ("≽", false, false),
    ("⊑", true, false),
    ("⊒", false, false),
    ("→", true, false),
];

pub(in crate::lattice) fn has_relation(text: &str) -> bool {
    SIGNS.iter().any(|(sign, ..)| text.contains(sign))
}

pub(in crate::lattice) fn read(source: &Source) -> Result<Poset> {
    let mut poset = Poset::default();
    chains(source.text(), 0, &mut poset, Poset::mention)?;
    Ok(poset)
}

/// Adds the chains of a text that starts at byte `base` of its file.
pub(in crate::lattice) fn chains(
    text: &str,
    base: usize,
    poset: &mut Poset,
    label: impl Fn(&mut Poset, &str) -> Result<u32>,
) -> Result<()> {
    let span = |from: usize, to: usize| Span::new(base + from, base + to);
    let mut at = 0;
    // The label before a sign, where it starts, and the sign.
    let mut pending: Option<(u32, usize, bool, bool)> = None;
    loop {
        at = skip_blanks(text, at);
        let start = at;
        let name = name(text, &mut at).map_err(|why| Error::at(span(start, start + 1), why))?;
        let here = span(start, at.max(start + 1));
        at = skip_blanks(text, at);
        let sign = SIGNS.iter().find(|(sign, ..)| text[at..].starts_with(sign));
        match name {
            None if pending.is_some() || sign.is_some() => {
                return Err(Error::at(here, "a label is missing here"));
            }
            None => {}
            Some(name) => {
                let this = label(poset, &name).map_err(|e| e.mark(here, ""))?;
                if let Some((previous, from, ascends, strict)) = pending {
                    let relation = span(from, from).to(here);
                    if strict && previous == this {
                        return Err(Error::at(relation, format!("the order has a cycle: {name} < {name}")));
                    }
                    let (lower, upper) = if ascends { (previous, this) } else { (this, previous) };
                    poset.relate(lower, upper, relation)?;
                }
                pending = sign.map(|&(_, ascends, strict)| (this, start, ascends, strict));
            }
        }
        at += match (sign, text[at..].chars().next()) {
            (Some((sign, ..)), _) => sign.len(),
            (None, Some('\n' | ';')) => 1,
            (None, None) => return Ok(()),
            _ => {
                return Err(Error::at(
                    span(at, at + 1),
                    "expected `<`, `;` or a new line after the quoted name",
                ));
            }
        };
    }
}

fn skip_blanks(text: &str, at: usize) -> usize {
    let rest = text[at..].trim_start_matches([' ', '\t']);
    let comment = if rest.starts_with('#') { rest.find('\n').unwrap_or(rest.len()) } else { 0 };
    text.len() - rest.len() + comment
}

/// A quoted name, or everything up to the next sign with its blanks tidied.
fn name(text: &str, at: &mut usize) -> Result<Option<String>, &'static str> {
    let rest = &text[*at..];
    match notation::quoted(rest) {
        Some(Ok((name, length))) => {
            *at += length;
            return Ok(Some(name));
        }
        // A name such as 'tis may start with an apostrophe.
        Some(Err(why)) if !rest.starts_with(['\'', '‘']) => return Err(why),
        _ => {}
    }
    let ends = |i: usize| {
        let here = &rest[i..];
        here.starts_with(['\n', ';'])
            || here.starts_with(" #")
            || here.starts_with("\t#")
            || SIGNS.iter().any(|(sign, ..)| here.starts_with(sign))
    };
    let length = rest.char_indices().map(|(i, _)| i).find(|&i| ends(i)).unwrap_or(rest.len());
    *at += rest[..length].trim_end_matches([' ', '\t']).len();
    Ok(Some(rest[..length].split_whitespace().join(" ")).filter(|name| !name.is_empty()))
}

impl Lattice {
    /// The lattice as inline text: chains that together hold every cover.
    pub fn inline(&self) -> String {
        let mut above = self.order.neighbours(true);
        above.iter_mut().for_each(|group| group.reverse());
        let name = |label| notation::name(self.name_of(label));
        let mut chains = vec![];
        for &start in self.ascending() {
            while !above[start.index()].is_empty() {
                let chain = std::iter::successors(Some(start), |label| above[label.index()].pop());
                chains.push(chain.map(name).join(" < "));
            }
        }
        if chains.is_empty() { format!("{0} <= {0}", name(self.top)) } else { chains.join("; ") }
    }
}
