//! Type constructors, as `type` lines declare them.

use crate::{
    Part,
    intern::{interned, word},
};
use itertools::Itertools;
use std::{
    fmt,
    hash::{Hash, Hasher},
};

/// What stands at one place of a constructor: a label or a type.
pub type Slot = Part<(), ()>;

const LABEL: Slot = Part::Label(());
const TYPE: Slot = Part::Type(());

#[derive(Debug, PartialEq, Eq, Hash)]
struct Declaration {
    name: &'static str,
    /// Every place, in the order in which they are written.
    slots: &'static [Slot],
    /// Which of them is the outer label, which follows `@`.
    outer: Option<usize>,
}

/// A type constructor. Each distinct declaration is stored once, so comparing two is comparing two addresses.
#[derive(Clone, Copy, Debug)]
pub struct Constructor(&'static Declaration);

static BOOL: Declaration = Declaration {
    name: "Bool",
    slots: &[LABEL],
    outer: Some(0),
};
static UNIT: Declaration = Declaration {
    name: "Unit",
    slots: &[LABEL],
    outer: Some(0),
};
static REF: Declaration = Declaration {
    name: "Ref",
    slots: &[LABEL, TYPE],
    outer: Some(0),
};
static ARROW: Declaration = Declaration {
    name: "->",
    slots: &[TYPE, LABEL, TYPE],
    outer: Some(1),
};
static PC_ARROW: Declaration = Declaration {
    name: "->",
    slots: &[TYPE, LABEL, LABEL, TYPE],
    outer: Some(2),
};

static PLAIN_ARROW: Declaration = Declaration {
    name: "->",
    slots: &[TYPE, TYPE],
    outer: None,
};
static PLAIN_PC_ARROW: Declaration = Declaration {
    name: "->",
    slots: &[TYPE, LABEL, TYPE],
    outer: None,
};
static UNKNOWN: Declaration = Declaration {
    name: "?",
    slots: &[],
    outer: None,
};

/// The unknown type, and the constructors that the hand-written language mentions. `spec/data` declares those.
impl Constructor {
    /// `?`, which is the type of no static program.
    pub const UNKNOWN: Constructor = Constructor(&UNKNOWN);
    /// `Bool@a`.
    pub const BOOL: Constructor = Constructor(&BOOL);
    /// `Unit@a`.
    pub const UNIT: Constructor = Constructor(&UNIT);
    /// `Ref@a(S)`.
    pub const REF: Constructor = Constructor(&REF);
    /// `S ->@a T`.
    pub const ARROW: Constructor = Constructor(&ARROW);
    /// `S -[p]->@a T`.
    pub const PC_ARROW: Constructor = Constructor(&PC_ARROW);
}

impl Constructor {
    /// The constructor of a name, with an outer label or none, and with some parts in parentheses.
    pub fn declare(name: &str, is_labelled: bool, parts: &[Slot]) -> Constructor {
        let slots = is_labelled
            .then_some(LABEL)
            .into_iter()
            .chain(parts.iter().copied())
            .collect_vec();
        let new = Declaration {
            name: word(name),
            slots: interned(slots),
            outer: is_labelled.then_some(0),
        };
        let known = [&BOOL, &UNIT, &REF].into_iter().find(|own| **own == new);
        Constructor(known.unwrap_or_else(|| interned(new)))
    }

    /// The arrow with or without a pc label, and with or without an outer label.
    pub fn arrow(has_pc: bool, is_labelled: bool) -> Constructor {
        match (has_pc, is_labelled) {
            (false, true) => Constructor::ARROW,
            (true, true) => Constructor::PC_ARROW,
            (false, false) => Constructor(&PLAIN_ARROW),
            (true, false) => Constructor(&PLAIN_PC_ARROW),
        }
    }

    /// Whether it is an arrow with a pc label.
    pub fn has_pc(self) -> bool {
        self == Constructor::PC_ARROW || self == Constructor(&PLAIN_PC_ARROW)
    }

    /// Its name, which is also its tag in tree notation.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Its places, the outer label among them, in the order in which they are written.
    pub fn slots(self) -> &'static [Slot] {
        self.0.slots
    }

    /// Which place is the outer label, if it has one.
    #[inline]
    pub fn outer(self) -> Option<usize> {
        self.0.outer
    }

    /// The places that are written in parentheses after a name.
    pub fn parts(self) -> &'static [Slot] {
        &self.0.slots[usize::from(self.0.outer.is_some())..]
    }

    /// Whether it is written between its parts.
    pub fn is_arrow(self) -> bool {
        self.0.name == "->"
    }

    /// Whether it has a type among its parts.
    pub fn is_compound(self) -> bool {
        self.0.slots.contains(&TYPE)
    }

    /// Writes it around some texts, one for each place, as a rule file does. `first` is the
    /// constructor that the first of them is written with, if any.
    pub fn around(self, places: &[String], first: Option<Constructor>) -> String {
        match places {
            [domain, .., codomain] if self.is_arrow() => {
                let domain = match first.is_some_and(Constructor::is_arrow) {
                    true => format!("({domain})"),
                    false => domain.clone(),
                };
                let pc = if self.has_pc() {
                    format!("-[{}]", places[1])
                } else {
                    String::new()
                };
                let outer = self
                    .outer()
                    .map_or(String::new(), |outer| format!("@{}", places[outer]));
                format!("{domain} {pc}->{outer} {codomain}")
            }
            _ => {
                let (outer, parts) = places.split_at(places.len() - self.parts().len());
                let outer = outer.iter().map(|label| format!("@{label}")).join("");
                let parts = if parts.is_empty() {
                    String::new()
                } else {
                    format!("({})", parts.join(", "))
                };
                format!("{}{outer}{parts}", self.name())
            }
        }
    }
}

/// Its declaration, such as `Pair@a(S, T)`.
impl fmt::Display for Constructor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = |letters: &'static str| {
            let numbered = (1..).map(|n| format!("{}{n}", &letters[..1]));
            letters.chars().map(String::from).chain(numbered)
        };
        let (mut labels, mut types) = (names("abcdefgh"), names("STUVWXYZ"));
        let name = |slot: &Slot| {
            if *slot == LABEL {
                labels.next()
            } else {
                types.next()
            }
        };
        f.write_str(&self.around(&self.slots().iter().filter_map(name).collect_vec(), None))
    }
}

impl PartialEq for Constructor {
    #[inline]
    fn eq(&self, other: &Constructor) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Constructor {}

/// An address differs from run to run, so it must not reach a hash, where it could decide an order.
impl Hash for Constructor {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.0.name.len() << 16
            | usize::from(self.0.name.as_bytes()[0]) << 8
            | self.0.slots.len())
        .hash(state);
    }
}
