//! In any notation that loads, what is printed reads back as the same tree.

use agt_spec::{
    Arg, Grad, Language, Lattice, Random, Source, Term,
    language::{Form, PartKind},
    notation::Notation,
};
use itertools::Itertools;
use std::sync::Arc;

/// Brackets, signs that can join, words, synonyms of keywords, and what a type or an integer begins with.
const TOKENS: [&str; 40] = [
    "(", "(", ")", ")", "[", "]", "{", "}", ",", "@", "|", "|", "||", "-", "-", "--", "->", "<",
    ">", "<=", "=", "=>", ":", "::", "!", "?", "+", "*", ".", "\\", "/", "λ", "fun", "∧", "&&",
    "do", "end", "0", "Int", "~",
];

const TYPES: &str = "unknown type\ntype Int\ntype Bool@a\ntype S -> T\ntype Box(S)
subtype(S, S)\nkind(S)\nlevel(a) if a <= a\n";

const USUAL: [&str; 4] = [
    "value int `n`\n  --- Tint\n  Int\n",
    "value app `e1 e2` left 3\n  e1 : U1\n  e2 : U2\n  --- Tapp\n  Int\n",
    "value minus `e1 - e2` left 2\n  e1 : U1\n  e2 : U2\n  --- Tminus\n  Int\n",
    "value pair `(e1, e2)`\n  e1 : U1\n  e2 : U2\n  --- Tpair\n  Int\n",
];

/// A form that may begin as an earlier one does. Each item is a token or the letter of a part.
fn items(
    random: &mut Random,
    tokens: &[&'static str],
    earlier: &[Vec<&'static str>],
) -> Vec<&'static str> {
    let mut items = vec![];
    if !earlier.is_empty() && random.one_in(2) {
        let other = random.pick(earlier);
        items.extend(&other[..=random.below(other.len())]);
    }
    for _ in 0..=random.below(4) {
        items.push(match random.one_in(2) {
            true => *random.pick(tokens),
            false => *random.pick(&["e", "e", "e", "e", "e", "n", "S", "a", "x"]),
        });
    }
    items
}

/// The lines of a form with some items, and with a typing rule that uses each part.
fn form(number: usize, items: &[&str], random: &mut Random) -> String {
    let is_part = |item: &str| ["e", "n", "S", "a", "x"].contains(&item);
    let (mut notation, mut premises, mut binders) = (String::new(), String::new(), vec![]);
    let mut optional = String::new();
    for (position, &item) in items.iter().enumerate() {
        let is_word = |text: &str| text.ends_with(char::is_alphanumeric);
        if position > 0 && (random.one_in(2) || (is_word(&notation) && is_word(item))) {
            notation += " ";
        }
        let name = format!("{item}{position}");
        notation += if is_part(item) { &name } else { item };
        match item {
            "e" => premises += &format!("  {name} : U{position}\n"),
            "a" => premises += &format!("  level({name})\n"),
            "x" => binders.push(format!("{name} : Int")),
            "S" if position > 1 && !is_part(items[position - 1]) && random.one_in(2) => {
                optional += &format!("  optional `{} {name}`\n", items[position - 1]);
                premises += &format!("  subtype(Int, {name})\n");
            }
            "S" => premises += &format!("  kind({name})\n"),
            _ => {}
        }
    }
    if !binders.is_empty() {
        notation += " t";
        premises += &format!("  {} |- t : V\n", binders.join(", "));
    }
    let grouping = match random.pick(&["left", "right", "left", "right", "above", ""]) {
        &"" => String::new(),
        word => format!("{word} {}", random.below(5)),
    };
    format!("value f{number} `{notation}` {grouping}\n{optional}{premises}  --- T{number}\n  Int\n")
}

/// A language of as many random forms as load together, and its text.
fn language(random: &mut Random) -> Option<(Language, String)> {
    let usual = USUAL.iter().filter(|_| !random.one_in(3)).join("");
    let tokens = (0..5).map(|_| *random.pick(&TOKENS)).collect_vec();
    let (mut text, mut earlier, mut loaded) = (format!("{TYPES}{usual}"), vec![], None);
    for number in 0..8 {
        let items = items(random, &tokens, &earlier);
        let longer = text.clone() + &form(number, &items, random);
        if let Ok(language) = Language::of_source(Source::new("random.agt", &longer)) {
            (text, loaded) = (longer, Some(language));
            earlier.push(items);
        }
    }
    Some((loaded?, text))
}

fn term(notation: Notation, depth: usize, random: &mut Random) -> Term {
    const NAMES: [&str; 4] = ["v", "w1", "do", "λ"];
    let form: Form = *random.pick(notation.grammar.forms());
    let is_leaf = form.parts().iter().all(|part| !part.kind.is_term());
    if !is_leaf && (depth == 0 || random.one_in(6)) {
        return Term::var(*random.pick(&NAMES));
    }
    let types = [
        "Int",
        "?",
        "Bool@H",
        "Bool@?",
        "(Int -> ?) -> Int",
        "Box(?)",
    ];
    let labels = [Grad::Unknown, Grad::Known(notation.lattice.top())];
    let args = form.parts().iter().map(|part| match part.kind {
        PartKind::Operand | PartKind::Deferred => Arg::Term(term(notation, depth - 1, random)),
        PartKind::Variable => Arg::Name((*random.pick(&NAMES)).into()),
        PartKind::Integer => Arg::Integer(*random.pick(&[0, 7, -1, i64::MIN])),
        PartKind::Type if part.is_optional && random.one_in(2) => Arg::Omitted,
        PartKind::Type => Arg::Type(
            notation
                .parse_annotation(random.pick::<&str>(&types))
                .unwrap(),
        ),
        PartKind::Label => Arg::Label(*random.pick(&labels)),
    });
    Term::new(form, args.collect())
}

#[test]
fn random_notations_read_back() {
    let (mut printed, mut backquoted, mut warned) = (0, 0, 0);
    let seeds = std::env::var("AGT_TEST_SEEDS").map_or(300, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let mut random = Random::new(seed, 0);
        let Some((language, text)) = language(&mut random) else {
            continue;
        };
        let rules = language.rules();
        let lattice = rules.adopt(&Arc::new(Lattice::built_in("two").unwrap()));
        let notation = rules.notation(&lattice);
        warned += usize::from(!language.warnings().is_empty());
        for turn in 0..60 {
            let term = term(notation, 1 + turn / 15, &mut random);
            for shown in [lattice.show(&term), lattice.pretty(&term, 12)] {
                let read = notation.parse_term(&shown);
                assert!(
                    read.as_ref().is_ok_and(|read| *read == term),
                    "seed {seed}: {shown}\n{term:?}\n{read:?}\n{text}"
                );
                printed += 1;
                backquoted += usize::from(shown.contains('`'));
            }
        }
    }
    assert!(printed > 20_000 && warned > 20, "{printed} {warned}");
    assert!(
        0 < backquoted && backquoted < printed / 10,
        "{backquoted} of {printed}"
    );
}
