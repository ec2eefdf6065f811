//! The integers that a step computes and compares.

use crate::{
    Error, Result, Span,
    lexer::{Lexer, Token},
    limits,
};
use std::cmp::Ordering;

/// A part of a redex, or of a value that its pattern matched.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// The operands that lead to the value that has it. There are none for a part of the redex.
    pub owner: Vec<usize>,
    /// A subterm's position among the subterms there, or an integer's among the parts.
    pub position: usize,
}

/// An integer over those of a redex, each of which is at a place.
#[derive(Clone, Debug)]
pub enum Arithmetic<P = Place> {
    /// A number.
    Literal(i64),
    /// The integer at a place.
    At(P),
    /// A sum, a difference, a product, a quotient or a remainder, by its sign.
    Operation(char, Box<[Arithmetic<P>; 2]>),
}

/// Why arithmetic has no result.
#[derive(Clone, Copy, Debug)]
pub enum NoInteger {
    /// It does not fit in 64 bits.
    Overflow,
    /// It divides by zero.
    DivisionByZero,
}

/// One condition of a guard.
#[derive(Clone, Debug)]
pub struct Comparison<P = Place> {
    sides: [Arithmetic<P>; 2],
    /// The orderings of the two sides under which it holds.
    accepted: &'static [Ordering],
}

const COMPARISONS: [(&str, &[Ordering]); 6] = [
    ("<", &[Ordering::Less]),
    ("<=", &[Ordering::Less, Ordering::Equal]),
    ("=", &[Ordering::Equal]),
    ("!=", &[Ordering::Less, Ordering::Greater]),
    (">=", &[Ordering::Greater, Ordering::Equal]),
    (">", &[Ordering::Greater]),
];

impl<P> Arithmetic<P> {
    /// Its value, given the integer at each place. Division rounds toward zero.
    #[inline(always)]
    pub fn value(&self, at: &impl Fn(&P) -> i64) -> Result<i64, NoInteger> {
        match self {
            Arithmetic::Literal(integer) => Ok(*integer),
            Arithmetic::At(place) => Ok(at(place)),
            Arithmetic::Operation(sign, sides) => Arithmetic::operate(*sign, sides, at),
        }
    }

    /// The same for one side of an operation, which is nearly always a place.
    #[inline(always)]
    fn operand(&self, at: &impl Fn(&P) -> i64) -> Result<i64, NoInteger> {
        match self {
            Arithmetic::At(place) => Ok(at(place)),
            _ => self.nested(at),
        }
    }

    #[inline(never)]
    fn nested(&self, at: &impl Fn(&P) -> i64) -> Result<i64, NoInteger> {
        self.value(at)
    }

    #[inline(always)]
    fn operate(
        sign: char,
        [left, right]: &[Arithmetic<P>; 2],
        at: &impl Fn(&P) -> i64,
    ) -> Result<i64, NoInteger> {
        let (left, right) = (left.operand(at)?, right.operand(at)?);
        let result = match sign {
            '+' => left.checked_add(right),
            '-' => left.checked_sub(right),
            '*' => left.checked_mul(right),
            _ if right == 0 => return Err(NoInteger::DivisionByZero),
            '/' => left.checked_div(right),
            // The remainder always fits, even where the quotient does not.
            _ => Some(left.wrapping_rem(right)),
        };
        result.ok_or(NoInteger::Overflow)
    }

    /// The same over other places.
    pub fn map<Q>(&self, place: &impl Fn(&P) -> Q) -> Arithmetic<Q> {
        match self {
            Arithmetic::Literal(integer) => Arithmetic::Literal(*integer),
            Arithmetic::At(own) => Arithmetic::At(place(own)),
            Arithmetic::Operation(sign, sides) => {
                Arithmetic::Operation(*sign, sides.each_ref().map(|side| side.map(place)).into())
            }
        }
    }

    /// The numbers that are written in it.
    pub fn literals(&self) -> Vec<i64> {
        match self {
            Arithmetic::Literal(integer) => vec![*integer],
            Arithmetic::At(_) => vec![],
            Arithmetic::Operation(_, sides) => {
                sides.iter().flat_map(Arithmetic::literals).collect()
            }
        }
    }
}

impl<P> Comparison<P> {
    /// Whether it holds, given the integer at each place.
    #[inline(always)]
    pub fn holds(&self, at: &impl Fn(&P) -> i64) -> Result<bool, NoInteger> {
        let ordering = self.sides[0].operand(at)?.cmp(&self.sides[1].operand(at)?);
        Ok(self.accepted.contains(&ordering))
    }

    /// The same over other places.
    pub fn map<Q>(&self, place: &impl Fn(&P) -> Q) -> Comparison<Q> {
        Comparison {
            sides: self.sides.each_ref().map(|side| side.map(place)),
            accepted: self.accepted,
        }
    }

    /// The numbers that are written in it.
    pub fn literals(&self) -> impl Iterator<Item = i64> {
        self.sides.iter().flat_map(Arithmetic::literals)
    }
}

/// Reads arithmetic over the integers that a step's left side names.
pub(super) struct Reader<'r, 'a> {
    pub lexer: &'r mut Lexer<'a>,
    pub place_of: &'r dyn Fn(&str, Span) -> Result<Place>,
    /// How many operands have been read.
    pub size: usize,
}

impl Reader<'_, '_> {
    pub fn comparison(&mut self) -> Result<Comparison> {
        let left = self.sum()?;
        let found = COMPARISONS.iter().find(|(sign, _)| self.lexer.at(sign));
        let (_, accepted) =
            found.ok_or_else(|| self.lexer.expected("a comparison, such as `<` or `=`"))?;
        self.lexer.advance()?;
        Ok(Comparison {
            sides: [left, self.sum()?],
            accepted,
        })
    }

    pub fn sum(&mut self) -> Result<Arithmetic> {
        self.chain("+-", Reader::product)
    }

    fn product(&mut self) -> Result<Arithmetic> {
        self.chain("*/%", Reader::atom)
    }

    /// Operands with one of some signs between each two, grouped to the left.
    fn chain(
        &mut self,
        signs: &str,
        operand: fn(&mut Self) -> Result<Arithmetic>,
    ) -> Result<Arithmetic> {
        let mut chain = operand(self)?;
        while let Some(sign) = signs.chars().find(|sign| self.lexer.at(&sign.to_string())) {
            self.lexer.advance()?;
            chain = Arithmetic::Operation(sign, [chain, operand(self)?].into());
        }
        Ok(chain)
    }

    pub fn atom(&mut self) -> Result<Arithmetic> {
        self.size += 1;
        if self.size > limits::DATA_NESTING {
            let message = format!(
                "this has more operands than the limit of {}",
                limits::DATA_NESTING
            );
            return Err(Error::at(self.lexer.span, message));
        }
        if let Some(integer) = self.lexer.integer()? {
            return Ok(Arithmetic::Literal(integer));
        } else if self.lexer.eat("-")? {
            return Ok(Arithmetic::Operation(
                '-',
                [Arithmetic::Literal(0), self.atom()?].into(),
            ));
        }
        for (opening, closing) in [("(", ")"), ("{", "}")] {
            if self.lexer.eat(opening)? {
                let inner = self.sum()?;
                return self.lexer.expect(closing).map(|()| inner);
            }
        }
        let Token::Word(name) = self.lexer.token else {
            return Err(self.lexer.expected("an integer"));
        };
        let place = (self.place_of)(name, self.lexer.span)?;
        self.lexer.advance().map(|()| Arithmetic::At(place))
    }
}
