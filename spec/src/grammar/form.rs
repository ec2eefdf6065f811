//! How a form is written: its name, its parts, and the keywords between them.

use crate::Outcome;
use std::fmt;

/// The level of what never needs parentheses.
pub(crate) const ATOM: u32 = u32::MAX;

/// What a part of a form is. Its letter says which.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PartKind {
    /// `e`, a subterm that is evaluated first.
    Operand,
    /// `t`, a subterm that is left alone until a step asks for it.
    Deferred,
    /// `x`, `y` or `z`.
    Variable,
    /// `n`.
    Integer,
    /// An upper-case letter.
    Type,
    /// Any other letter.
    Label,
}

impl PartKind {
    /// The kind of part that a word names, if it is one letter with optional digits.
    pub(crate) fn of(word: &str) -> Option<PartKind> {
        let mut chars = word.chars();
        let letter = chars.next().filter(char::is_ascii_alphabetic)?;
        chars.all(|c| c.is_ascii_digit()).then_some(match letter {
            'e' => PartKind::Operand,
            't' => PartKind::Deferred,
            'x' | 'y' | 'z' => PartKind::Variable,
            'n' => PartKind::Integer,
            'A'..='Z' => PartKind::Type,
            _ => PartKind::Label,
        })
    }

    /// Whether it is a subterm.
    pub fn is_term(self) -> bool {
        matches!(self, PartKind::Operand | PartKind::Deferred)
    }
}

/// One part of a form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FormPart {
    /// Its name in the notation.
    pub name: &'static str,
    /// What it is.
    pub kind: PartKind,
    /// Whether an `optional` line lets a program leave it out.
    pub is_optional: bool,
    pub(crate) guard: Guard,
}

/// What the printer puts around a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Fence {
    None,
    Parentheses,
    /// Parentheses in backquotes, where plain ones would be misread.
    Backquotes,
}

/// What a place asks of the part that is printed there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Guard {
    /// The level that a subterm needs.
    pub needs: u32,
    /// Whether it stands right beside another subterm or a prefix, where evidence needs a fence too.
    pub is_tight: bool,
    /// The forms that a subterm must not begin with, by their positions.
    pub bad_firsts: &'static [usize],
    /// Those that it must not end with.
    pub bad_lasts: &'static [usize],
    /// What goes around a subterm that is not as asked, and around any other part.
    pub fence: Fence,
}

impl Guard {
    /// That of a place which asks nothing.
    pub const NONE: Guard = Guard {
        needs: 0,
        is_tight: false,
        bad_firsts: &[],
        bad_lasts: &[],
        fence: Fence::None,
    };

    /// Whether some term is not as it asks.
    pub fn may_be_broken(&self) -> bool {
        self.needs > 0 || !self.bad_firsts.is_empty() || !self.bad_lasts.is_empty()
    }
}

/// What the printer knows of a whole language.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Shared {
    /// What plain parentheses ask of the term within them.
    pub parentheses: Guard,
    /// The characters that follow each other in some sign, and so need a space between two tokens.
    pub joins: Vec<(char, char)>,
    /// The same after the `-` that a form begins with, which digits would make a negative integer.
    pub joins_after_a_minus: Vec<(char, char)>,
}

/// One piece of a notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Item {
    Keyword(&'static str),
    /// The part at a position.
    Part(usize),
    /// `@` and the label at a position.
    At(usize),
    Space,
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Syntax {
    pub name: &'static str,
    pub index: usize,
    pub is_value: bool,
    pub notation: &'static str,
    pub items: &'static [Item],
    pub parts: &'static [FormPart],
    /// For each part, the items that go when a program leaves it out.
    pub omissions: &'static [std::ops::Range<usize>],
    pub level: u32,
    pub last_subterm: Option<usize>,
    pub is_numeral: bool,
    pub shared: &'static Shared,
}

/// A form, with its position in its language. Each is stored once, so two compare by their addresses.
#[derive(Clone, Copy)]
pub struct Form(pub(super) &'static Syntax);

static VARIABLE: Syntax = Syntax {
    name: "var",
    index: usize::MAX,
    is_value: false,
    notation: "x",
    items: &[Item::Part(0)],
    parts: &[FormPart {
        name: "x",
        kind: PartKind::Variable,
        is_optional: false,
        guard: Guard::NONE,
    }],
    omissions: &[],
    level: ATOM,
    last_subterm: None,
    is_numeral: false,
    shared: &OF_VARIABLES,
};

static OF_VARIABLES: Shared = Shared {
    parentheses: Guard::NONE,
    joins: vec![],
    joins_after_a_minus: vec![],
};

impl Form {
    /// The form of variables, which every language has.
    pub const VARIABLE: Form = Form(&VARIABLE);

    /// Its name, which is also its tag in tree notation.
    #[inline]
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Its position among the forms of its language.
    #[inline]
    pub fn index(self) -> usize {
        self.0.index
    }

    /// Whether it is declared as a `value`.
    #[inline]
    pub fn is_value(self) -> bool {
        self.0.is_value
    }

    /// Its notation, as it was written.
    pub fn notation(self) -> &'static str {
        self.0.notation
    }

    /// Its parts, in order.
    #[inline]
    pub fn parts(self) -> &'static [FormPart] {
        self.0.parts
    }

    /// Whether it is a literal: a value that is an integer, with at most labels beside it.
    pub fn is_integer(self) -> bool {
        let kinds = || self.parts().iter().map(|part| part.kind);
        self.is_value()
            && self.0.items.first() == Some(&Item::Part(0))
            && kinds().next() == Some(PartKind::Integer)
            && kinds().skip(1).all(|kind| kind == PartKind::Label)
    }

    /// The outcome of a run that gives a value of this form, unless that is an integer.
    pub fn outcome(self) -> Outcome {
        if self.name() == "fun" {
            Outcome::FUNCTION
        } else {
            Outcome::Value(self.name())
        }
    }

    /// The parts that are subterms at its very beginning and at its very end.
    pub fn open_ends(self) -> [Option<usize>; 2] {
        [self.0.items.first(), self.0.items.last()].map(|item| match item {
            Some(Item::Part(part)) if self.parts()[*part].kind.is_term() => Some(*part),
            _ => None,
        })
    }

    pub(crate) fn items(self) -> &'static [Item] {
        self.0.items
    }

    /// The items that go when a program leaves a part out.
    pub(crate) fn omission(self, part: usize) -> std::ops::Range<usize> {
        self.0.omissions.get(part).cloned().unwrap_or_default()
    }

    /// The part that is a subterm at its very end, perhaps once an optional piece is left out.
    pub(crate) fn last_subterm(self) -> Option<usize> {
        self.0.last_subterm
    }

    /// Whether its first keyword would be read as an integer.
    pub(crate) fn is_numeral(self) -> bool {
        self.0.is_numeral
    }

    pub(crate) fn shared(self) -> &'static Shared {
        self.0.shared
    }

    /// How tightly it binds when it is printed.
    pub(crate) fn level(self) -> u32 {
        self.0.level
    }
}

impl PartialEq for Form {
    #[inline]
    fn eq(&self, other: &Form) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Form {}

impl fmt::Debug for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
