//! Small programs that each tell apart one way of getting an evaluator's machinery, or its store, wrong.
//!
//! They are in `templates/`, one to a line. `$a`, `$b` and `$c` are booleans whose type says `?` and
//! whose evidence knows more. `$p`, `$q` and `$r` are labels, and `$x` and `$y` are two variables
//! whose names are easy to confuse. A language gets those that it can read.

use super::Generator;
use agt_spec::{
    Grad, Label, Random, Result, Term,
    notation::{self, Notation},
};

/// The files of programs that are run.
pub const RUN: [&str; 3] = [
    include_str!("../templates/reuse.txt"),
    include_str!("../templates/store.txt"),
    include_str!("../templates/unknown.txt"),
];

/// The file of programs that are only typed.
pub const TYPED: [&str; 1] = [include_str!("../templates/typing.txt")];

/// The files of frames, which `frames.rs` puts one inside the other.
pub const FRAMES: [&str; 2] = [
    include_str!("../templates/frames.txt"),
    include_str!("../templates/store-frames.txt"),
];

/// The file of programs that have a secret, `$s`.
pub const SECRETS: [&str; 1] = [include_str!("../templates/secrets.txt")];

/// Names that differ only in letter case, or that a host language or its library already uses.
const CONFUSABLE: [[&str; 2]; 10] = [
    ["x", "X"],
    ["Value", "value"],
    ["__proto__", "constructor"],
    ["toString", "hasOwnProperty"],
    ["None", "null"],
    ["1", "01"],
    ["self", "this"],
    ["x y", "x_y"],
    ["é", "e"],
    ["var", "app"],
];

/// What fills the holes of `unknown.txt`.
const TYPES: [&str; 6] = ["Int", "Int", "Bool", "?", "(Int -> Int)", "(? -> Bool)"];
const VALUES: [&str; 5] = [
    "(1 :: ?)",
    "(2 :: ?)",
    "(true :: ?)",
    "((fun (z : Int) => z) :: ?)",
    "((fun (z : ?) => z) :: ?)",
];

/// The templates of one language.
pub struct Templates {
    /// Those that are run.
    pub runs: Readable,
    /// Those that are only typed.
    pub typings: Readable,
    /// The frames.
    pub frames: Readable,
    /// Those that have a secret.
    pub secrets: Readable,
}

/// The templates of some files that a language can read.
pub struct Readable(pub Vec<&'static str>);

/// The templates of some files.
pub fn lines<'f>(files: &[&'f str]) -> Vec<&'f str> {
    files
        .iter()
        .flat_map(|file| file.lines())
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .collect()
}

impl Templates {
    pub(super) fn new(notation: Notation) -> Templates {
        let reads = |template: &str| {
            let plain = ["$_", "$t", "$f", "$s"]
                .iter()
                .fold(template.replace("$l", "$p"), |text, hole| {
                    text.replace(hole, "$a")
                });
            fill(&plain, notation, &mut Random::new(0, 0)).is_ok()
        };
        // A word that is no keyword is a variable, so some lines would parse by accident.
        let readable = |files: &[&'static str]| {
            Readable(
                files
                    .iter()
                    .map(|file| lines(&[file]))
                    .filter(|all| all.iter().all(|line| reads(line)))
                    .flatten()
                    .collect(),
            )
        };
        Templates {
            runs: readable(&RUN),
            typings: readable(&TYPED),
            frames: readable(&FRAMES),
            secrets: readable(&SECRETS),
        }
    }
}

impl Readable {
    /// One of them, filled at random.
    pub fn random(&self, generator: Generator, random: &mut Random) -> Option<Term> {
        let template = self.0.get(random.below(self.0.len().max(1)))?;
        generator.filled(template, random)
    }
}

impl Generator<'_> {
    /// A template with its holes filled at random. In the static language, `?` becomes the top.
    pub fn filled(self, template: &str, random: &mut Random) -> Option<Term> {
        fill(template, self.interpreter.notation(), random)
            .ok()
            .map(|term| self.adapted(&term))
    }

    /// A program, likewise.
    pub(super) fn read(self, text: &str) -> Option<Term> {
        self.interpreter
            .notation()
            .parse_term(text)
            .ok()
            .map(|term| self.adapted(&term))
    }

    fn adapted(self, term: &Term) -> Term {
        term.map_labels(&mut |g| {
            if g == Grad::Unknown {
                self.unknown()
            } else {
                g
            }
        })
    }

    /// A template in which a boolean variable `x` is a secret, if the language has one.
    pub fn with_secret(self, random: &mut Random) -> Option<Term> {
        let templates = self.kit.templates();
        let all = if random.one_in(2) {
            &templates.secrets.0
        } else {
            &templates.runs.0
        };
        let template = all.get(random.below(all.len().max(1)))?;
        let hole = if template.contains("$s") {
            "$s"
        } else {
            random.pick(&["$a", "$b", "$c"])
        };
        let body = template
            .contains(hole)
            .then(|| template.replace(hole, "secret"))?;
        self.filled(&format!("let secret = x :: Bool in {body}"), random)
    }
}

/// A template with its holes filled at random.
pub fn fill(template: &str, notation: Notation, random: &mut Random) -> Result<Term> {
    let lattice = notation.lattice;
    let label = |random: &mut Random| lattice.show(&Label(random.below(lattice.size()) as u16));
    let boolean = |random: &mut Random| match (random.one_in(2), random.below(6), label(random)) {
        (truth, 0, _) => format!("({truth} :: Bool)"),
        (truth, 1..4, known) => format!("({truth}@{known} :: Bool)"),
        (truth, 4, known) => format!("({truth} :: Bool@{known} :: Bool)"),
        (truth, _, known) => format!("({truth}@? :: Bool@{known} :: Bool)"),
    };
    let mut names = random.pick(&CONFUSABLE).map(notation::in_quotes);
    random.shuffle(&mut names);
    let mut fillings: Vec<(char, String)> = "xy".chars().zip(names).collect();
    fillings.extend("abc".chars().map(|hole| (hole, boolean(random))));
    fillings.extend("pqr".chars().map(|hole| (hole, label(random))));
    if ["$S", "$v"].iter().any(|hole| template.contains(hole)) {
        fillings.extend(
            "ST".chars()
                .map(|hole| (hole, random.pick(&TYPES).to_string())),
        );
        fillings.extend(
            "vw".chars()
                .map(|hole| (hole, random.pick(&VALUES).to_string())),
        );
    }
    let mut pieces = template.split('$');
    let mut text = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let filled = fillings
            .iter()
            .find_map(|(hole, filling)| Some([filling, piece.strip_prefix(*hole)?].concat()));
        text += &filled.unwrap_or_else(|| format!("${piece}"));
    }
    notation.parse_term(&text)
}
