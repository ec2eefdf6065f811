//! Programs spelled as people write them.
//!
//! A spelling starts from the canonical text. Each edit is kept only if the parser reads the same
//! program from the result, so no edit needs to know the grammar.

use crate::reference::derived_answer;
use agt_generate::{DRAWN_FUEL, Draw, Generator};
use agt_spec::{
    Arg, Name, Random, Term,
    notation::{Notation, in_quotes},
};
use itertools::{Itertools, iproduct};
use std::collections::BTreeMap;

/// Nodes in a program that is spelled.
const NODES: usize = 16;
/// Programs that are drawn, for each that is asked for, to find those whose grouping matters.
const DRAWN: usize = 600;

/// What may stand between two tokens, beside a space and nothing.
const GAPS: [&str; 8] = [
    "\n",
    "\t",
    "  ",
    "\r\n",
    " # ) \"\n",
    "#\n",
    "\n\n  ",
    " # if true # then\n",
];

/// Other spellings of some tokens.
const SYNONYMS: [(&str, &str); 5] = [
    ("fun", "λ"),
    ("->", "→"),
    ("&&", "∧"),
    ("||", "∨"),
    ("=>", "⇒"),
];

/// Names that need quotes, or each kind of escape.
const QUOTED: [&str; 8] = [
    "a \"b\"",
    "back\\slash",
    "\\",
    "\"",
    "# x",
    "(",
    "\\\"",
    "a\\n",
];

/// A program as tokens that are being edited.
struct Speller<'a> {
    notation: Notation<'a>,
    term: Term,
    tokens: Vec<String>,
    random: &'a mut Random,
}

impl Speller<'_> {
    fn reads_the_same(&self, text: &str) -> bool {
        self.notation
            .parse_term(text)
            .is_ok_and(|read| read == self.term)
    }

    /// Puts other tokens in place of some, if the program stays the same.
    fn try_edit(&mut self, range: std::ops::Range<usize>, new: Vec<String>) -> bool {
        let mut edited = self.tokens.clone();
        edited.splice(range, new);
        let is_same = self.reads_the_same(&edited.join(" "));
        if is_same {
            self.tokens = edited;
        }
        is_same
    }

    /// Leaves out labels, optional parts and parentheses. With `all`, it leaves out every one that it can.
    fn shorten(&mut self, all: bool) {
        for start in (0..self.tokens.len()).rev() {
            if start >= self.tokens.len() || (!all && self.random.one_in(3)) {
                continue;
            }
            let end = |length: usize| (start + length).min(self.tokens.len());
            match self.tokens[start].as_str() {
                "@" => _ = self.try_edit(start..end(2), vec![]),
                "[" => _ = self.try_edit(start..end(3), vec![]),
                "-[" => _ = self.try_edit(start..end(3), vec![]),
                "(" => {
                    if let Some(close) = self
                        .closing(start)
                        .filter(|&close| !self.hides_a_last_type(start + 1..close))
                    {
                        self.try_edit(start..close + 1, self.tokens[start + 1..close].into());
                    }
                }
                _ => {}
            }
        }
    }

    /// Whether some tokens are a term whose last subterm ends in a type, as `fun (x : S) => t :: T`
    /// does. The parser lets an argument follow that, but nobody should have to read it.
    fn hides_a_last_type(&self, range: std::ops::Range<usize>) -> bool {
        let Ok(whole) = self.notation.parse_term(&self.tokens[range].join(" ")) else {
            return false;
        };
        let mut term = &whole;
        while let Some(last) = term.form().open_ends()[1].and(term.children().next_back()) {
            if last.form().open_ends()[0].is_some()
                && matches!(last.args().last(), Some(Arg::Type(_)))
            {
                return true;
            }
            term = last;
        }
        false
    }

    fn closing(&self, open: usize) -> Option<usize> {
        let mut depth = 0;
        (open..self.tokens.len()).find(|&position| {
            depth +=
                i32::from(self.tokens[position] == "(") - i32::from(self.tokens[position] == ")");
            depth == 0
        })
    }

    fn add_parentheses(&mut self) {
        let mut left = 3;
        for _ in 0..60 {
            let start = self.random.below(self.tokens.len());
            let end = start + 1 + self.random.below(self.tokens.len() - start);
            let enclosed = [&["(".into()], &self.tokens[start..end], &[")".into()]].concat();
            left -= usize::from(left > 0 && self.try_edit(start..end, enclosed));
        }
    }

    fn use_synonyms(&mut self) {
        let lattice = self.notation.lattice;
        for position in 0..self.tokens.len() {
            let token = self.tokens[position].clone();
            let mut others = SYNONYMS
                .iter()
                .filter(|(usual, _)| *usual == token)
                .map(|(_, other)| other.to_string())
                .collect_vec();
            if lattice.declares(&token) {
                others.extend([&in_quotes(&token), "bot", "top", "⊥", "⊤"].map(String::from));
            }
            self.random.shuffle(&mut others);
            if self.random.one_in(2) {
                others
                    .into_iter()
                    .any(|other| self.try_edit(position..position + 1, vec![other]));
            }
        }
    }

    /// The text, with the gap that `wanted` gives between two tokens wherever that is possible.
    fn text(&mut self, wanted: impl Fn(&mut Random, &str, &str) -> &'static str) -> String {
        let mut gaps = vec![" "; self.tokens.len() - 1];
        let joined = |gaps: &[&str]| {
            self.tokens
                .iter()
                .map(String::as_str)
                .interleave(gaps.iter().copied())
                .collect::<String>()
        };
        for position in 0..gaps.len() {
            gaps[position] = wanted(
                self.random,
                &self.tokens[position],
                &self.tokens[position + 1],
            );
            if !self.reads_the_same(&joined(&gaps)) {
                gaps[position] = " ";
            }
        }
        joined(&gaps)
    }
}

fn usual_gap(left: &str, right: &str) -> &'static str {
    if ["@", "(", "[", "-[", "!"].contains(&left)
        || ["@", ")", "]", ",", ";"].contains(&right)
        || [("]", "->"), ("]", "→"), ("ref", "[")].contains(&(left, right))
    {
        ""
    } else {
        " "
    }
}

/// The same program with variables that begin with a keyword, or that need quotes.
fn renamed(term: &Term, keywords: &[&str], random: &mut Random) -> Term {
    fn rename(term: &Term, new: &mut impl FnMut(&Name) -> Name) -> Term {
        term.map_args(|_, arg| match arg {
            Arg::Term(child) => Arg::Term(rename(child, new)),
            Arg::Name(name) => Arg::Name(new(name)),
            other => other.clone(),
        })
    }
    let mut names: BTreeMap<Name, Name> = BTreeMap::new();
    rename(term, &mut |old| {
        let stem = match keywords.is_empty() || random.one_in(3) {
            true => random.pick(&QUOTED).to_string(),
            false => format!(
                "{}{}",
                random.pick(keywords),
                random.pick(&["s", "_", "1", "X"])
            ),
        };
        let is_taken = names.values().any(|name| **name == *stem);
        let new = if is_taken {
            format!("{stem}{}", names.len())
        } else {
            stem
        };
        names.entry(old.clone()).or_insert(new.into()).clone()
    })
}

/// The ways in which a program is spelled.
#[derive(Clone, Copy, PartialEq)]
enum Manner {
    Shortest,
    Packed,
    Spread,
    Renamed,
    Enclosed,
    Synonyms,
}

const MANNERS: [Manner; 6] = [
    Manner::Renamed,
    Manner::Spread,
    Manner::Packed,
    Manner::Enclosed,
    Manner::Synonyms,
    Manner::Shortest,
];

fn spell(
    generator: Generator,
    term: &Term,
    manner: Manner,
    random: &mut Random,
) -> Option<(Term, String)> {
    let notation = generator.interpreter.notation();
    let words = generator
        .kit
        .calculus()
        .grammar()
        .keywords()
        .iter()
        .copied()
        .chain(
            notation
                .vocabulary
                .constructors()
                .iter()
                .map(|constructor| constructor.name()),
        );
    let keywords = words
        .filter(|word| word.bytes().all(|byte| byte.is_ascii_alphabetic()))
        .collect_vec();
    let term = if manner == Manner::Renamed {
        renamed(term, &keywords, random)
    } else {
        term.clone()
    };
    let tokens = notation
        .tokens(&notation.lattice.show(&term))
        .ok()?
        .into_iter()
        .map(String::from)
        .collect();
    let mut speller = Speller {
        notation,
        term,
        tokens,
        random,
    };
    speller.shorten(manner == Manner::Shortest);
    match manner {
        Manner::Enclosed => speller.add_parentheses(),
        Manner::Synonyms => speller.use_synonyms(),
        _ => {}
    }
    let text = match manner {
        Manner::Packed => speller.text(|_, _, _| ""),
        Manner::Spread => {
            let text = speller.text(|random, left, right| {
                if random.one_in(3) {
                    GAPS[random.below(GAPS.len())]
                } else {
                    usual_gap(left, right)
                }
            });
            format!(
                "{}{text}{}",
                speller.random.pick(&["", "# one\n# two\n", "\n "]),
                speller.random.pick(&["", " # last", "\n"])
            )
        }
        _ => speller.text(|_, left, right| usual_gap(left, right)),
    };
    speller
        .reads_the_same(&text)
        .then_some((speller.term, text))
}

/// What a parser with the wrong grouping reads, for a subterm at one end of a term: `a && (b || c)` for `(a && b) || c`.
fn regrouped(outer: &Term, end: usize) -> Option<(&Term, Term)> {
    let part = outer.form().open_ends()[end]?;
    let (_, inner) = outer.parts().find(|(own, _)| *own == part)?;
    let facing = inner.form().open_ends()[1 - end]?;
    let lowered = outer.with_arg(part, inner.args()[facing].clone());
    Some((inner, inner.with_arg(facing, Arg::Term(lowered))))
}

/// For each two forms that can meet with no parenthesis between them, the smallest program that was
/// drawn whose answer depends on how they group.
fn groupings(generator: Generator, drawn: usize, random: &mut Random) -> Vec<Term> {
    let answer = |term: &Term| derived_answer(generator.interpreter, "run", term, DRAWN_FUEL).ok();
    let mut smallest: BTreeMap<[usize; 3], Term> = BTreeMap::new();
    for number in 0..drawn {
        let mut draw = Draw::new(generator, Random::new(random.below(1 << 30) as u64, 0));
        let term = if number % 2 == 0 {
            draw.well_typed(3 + number % 8)
        } else {
            draw.any_probe()
        };
        let Some(term) = term.filter(|term| term.size() <= NODES) else {
            continue;
        };
        for ((position, outer), end) in iproduct!(term.subterms().enumerate().collect_vec(), 0..2) {
            let Some((inner, misread)) = regrouped(outer, end) else {
                continue;
            };
            let key = [outer.form().index(), inner.form().index(), end];
            if smallest
                .get(&key)
                .is_none_or(|known| term.size() < known.size())
                && answer(&term).is_some_and(|right| {
                    answer(&term.with_subterm(position, &misread)) != Some(right)
                })
            {
                smallest.insert(key, term.clone());
            }
        }
    }
    smallest.into_values().collect()
}

/// So many programs of each form, each in some manner, and those whose grouping matters in their shortest spelling.
pub(super) fn programs(
    generator: Generator,
    count: usize,
    mut random: Random,
) -> Vec<(Term, String)> {
    let mut spelled = vec![];
    for term in groupings(generator, DRAWN * count, &mut random) {
        spelled.extend(spell(generator, &term, Manner::Shortest, &mut random));
    }
    for (turn, (rule, _)) in iproduct!(&generator.kit.calculus().rules, 0..count).enumerate() {
        let manner = MANNERS[turn % MANNERS.len()];
        let is_short = |term: &Term| {
            let has_variables = term.subterms().any(|part| part.variable().is_some());
            term.size() <= NODES
                && (has_variables || manner != Manner::Renamed)
                && generator
                    .interpreter
                    .run(term, DRAWN_FUEL)
                    .outcome()
                    .is_some()
        };
        let mut probes = (0..20).filter_map(|_| {
            Draw::new(generator, Random::new(random.below(1 << 30) as u64, 0)).probe(rule)
        });
        if let Some(term) = probes.find(is_short) {
            spelled.extend(spell(generator, &term, manner, &mut random));
        }
    }
    spelled
}
