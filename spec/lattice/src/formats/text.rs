//! Lattices as plain text: chains such as `a < b < c`, one to a line or separated by `;`.

use crate::{
    Lattice, Poset,
    signs::{Sign, sign_at, stray},
};
use agt_text::{Error, Result, Source, Span, abbreviate, quoting};
use itertools::Itertools;

pub(super) fn read(source: &Source) -> Result<Poset> {
    let mut poset = Poset::default();
    let lone = chains(source.text(), 0, &mut poset)?;
    refuse_sentences(&mut poset, &lone)?;
    Ok(poset)
}

/// A warning for a name without quotes that looks like the end of one chain and the start of another.
fn run_together(name: &str, written: &str) -> Option<String> {
    let (first, second) = name.split(' ').collect_tuple()?;
    let are_alike = |test: fn(&str) -> bool| test(first) && test(second);
    let are_two = first == second
        || written.contains(['\t'])
        || written.contains("  ")
        || are_alike(|word| word.contains('_'))
        || are_alike(|word| word.chars().count() == 1);
    let name = abbreviate(name);
    are_two.then(|| format!("`{name}` is one label: separate chains with `;` or a new line, or put the name in quotes"))
}

/// A name without quotes that stands alone, with no sign beside it.
pub(super) struct Lone {
    label: u32,
    span: Span,
}

/// A name as it was written.
struct Written {
    name: String,
    quoted: bool,
}

/// The label before a sign, and that sign.
struct Pending {
    label: u32,
    span: Span,
    ascends: bool,
    strict: bool,
}

/// Adds the chains of a text that starts at byte `base` of its file.
pub(super) fn chains(text: &str, base: usize, poset: &mut Poset) -> Result<Vec<Lone>> {
    let span = |from: usize, to: usize| Span::new(base + from, base + to.max(from + 1));
    let (mut at, mut lone) = (0, vec![]);
    let mut pending: Option<Pending> = None;
    loop {
        let start = skip_blanks(text, at);
        let (written, length) =
            name(&text[start..]).map_err(|why| Error::at(span(start, start), why))?;
        let here = span(start, start + length);
        at = skip_blanks(text, start + length);
        let sign = sign_at(&text[at..]);
        if let Some(Written { name, quoted }) = written {
            let is_new = poset.find(&name).is_none();
            let label = poset.mention(&name).map_err(|e| e.mark(here, ""))?;
            if is_new && !quoted {
                let is_inside_a_chain = pending.is_some() && sign.is_some();
                let joined =
                    run_together(&name, &text[start..start + length]).filter(|_| is_inside_a_chain);
                poset.doubts.extend(stray(&name).or(joined));
            }
            match pending.take() {
                Some(previous) => relate(poset, &previous, label, here)?,
                None if sign.is_none() && !quoted => lone.push(Lone { label, span: here }),
                None => {}
            }
            if let Some(Sign {
                length,
                ascends,
                strict,
            }) = sign
            {
                let two_way = || {
                    let message = format!(
                        "`{}` does not say which label is lower",
                        &text[at..at + length]
                    );
                    Error::at(span(at, at + length), message).note("write `lower < higher`")
                };
                pending = Some(Pending {
                    label,
                    span: here,
                    ascends: ascends.ok_or_else(two_way)?,
                    strict,
                });
            }
        } else if pending.is_some() || sign.is_some() {
            return Err(Error::at(here, "a label is missing here"));
        }
        at += match (sign, text[at..].chars().next()) {
            (Some(sign), _) => sign.length,
            (None, Some('\n' | ';')) => 1,
            (None, None) => return Ok(lone),
            _ => {
                return Err(Error::at(
                    span(at, at),
                    "expected `<`, `;` or a new line after the quoted name",
                ));
            }
        };
    }
}

fn relate(poset: &mut Poset, left: &Pending, right: u32, right_span: Span) -> Result<()> {
    let relation = left.span.to(right_span);
    if left.strict && left.label == right {
        let name = &poset.names[right as usize];
        return Err(Error::at(
            relation,
            format!("the order has a cycle: {name} < {name}"),
        ));
    }
    let (lower, upper) = if left.ascends {
        (left.label, right)
    } else {
        (right, left.label)
    };
    poset.relate(lower, upper, relation)
}

/// A name alone on its line declares a label. If no relation mentions it and it is more than one word, it is
/// far more likely a line in some other notation.
pub(super) fn refuse_sentences(poset: &mut Poset, lone: &[Lone]) -> Result<()> {
    let related = poset.related();
    for Lone { label, span } in lone
        .iter()
        .filter(|lone| !related[lone.label as usize] && !poset.listed)
    {
        let name = &poset.names[*label as usize];
        let is_set =
            name.starts_with(['{', '(']) && name.ends_with(['}', ')']) && related.contains(&true);
        if is_set
            || (!name.contains([' ', ',', '{', '}', '[', ']', '(', ')']) && stray(name).is_none())
        {
            continue;
        }
        let shown = abbreviate(name);
        let error = Error::at(
            *span,
            format!("`{shown}` has no sign of an order, so it is not understood"),
        );
        let error = if name.starts_with("dominance") {
            error.note("SELinux's `dominance { low high }` is a format that is not read: write `low < high`")
        } else {
            error.note("write a chain such as `low < high`, `#` before a comment, or quotes around one name")
        };
        let is_words = name.chars().all(|c| c.is_alphanumeric() || c == ' ');
        if !is_words || !related.contains(&true) {
            return Err(error);
        }
        poset.only_when_completed.get_or_insert(error);
        poset.doubts.push(format!(
            "`{shown}` stands alone, and is taken for one label"
        ));
    }
    Ok(())
}

/// The length of the comment that a text starts with, or 0.
fn comment(text: &str) -> usize {
    if text.starts_with('#') || text.starts_with("//") {
        text.find('\n').unwrap_or(text.len())
    } else {
        text.strip_prefix("/*")
            .map_or(0, |inside| inside.find("*/").map_or(0, |end| end + 4))
    }
}

fn skip_blanks(text: &str, at: usize) -> usize {
    let mut rest = &text[at..];
    loop {
        rest = rest.trim_start_matches([' ', '\t']);
        match comment(rest) {
            0 => return text.len() - rest.len(),
            length => rest = &rest[length..],
        }
    }
}

/// The name that a text starts with, and its length: one in quotes, or everything up to the next sign.
fn name(text: &str) -> Result<(Option<Written>, usize), &'static str> {
    match quoting::quoted(text) {
        Some(Ok((name, length))) => return Ok((Some(Written { name, quoted: true }), length)),
        // A name such as 'tis may start with an apostrophe.
        Some(Err(why)) if !text.starts_with(['\'', '‘']) => return Err(why),
        _ => {}
    }
    if text.starts_with("/*") {
        return Err("the comment never ends");
    }
    let ends = |rest: &str| {
        let after_blank = rest.strip_prefix([' ', '\t']).unwrap_or_default();
        rest.starts_with(['\n', ';'])
            || ["#", "// ", "/*"]
                .iter()
                .any(|opening| after_blank.starts_with(opening))
            || sign_at(rest).is_some()
    };
    let end = text
        .char_indices()
        .map(|(at, _)| at)
        .find(|&at| ends(&text[at..]))
        .unwrap_or(text.len());
    let name = text[..end].split_whitespace().join(" ");
    let written = (!name.is_empty()).then_some(Written {
        name,
        quoted: false,
    });
    Ok((written, text[..end].trim_end_matches([' ', '\t']).len()))
}

impl Lattice {
    /// The lattice as inline text: chains that together hold every cover.
    pub fn inline(&self) -> String {
        let mut above = self.order.neighbours(true);
        above.iter_mut().for_each(|group| group.reverse());
        let name = |label| quoting::name(self.name_of(label));
        let mut chains = vec![];
        for &start in self.ascending() {
            while !above[start.index()].is_empty() {
                let chain = std::iter::successors(Some(start), |label| above[label.index()].pop());
                chains.push(chain.map(name).join(" < "));
            }
        }
        let is_alone = |label: &crate::Label| {
            [true, false]
                .iter()
                .all(|&upward| self.neighbours(upward)[label.index()].is_empty())
        };
        chains.extend(
            self.labels()
                .filter(is_alone)
                .map(|label| format!("{0} <= {0}", name(label))),
        );
        chains.join("; ")
    }
}
