//! The integers that a step computes and compares.

use super::Place;
use crate::{
    Error, Result, Span, limits,
    notation::lexer::{Lexer, Token},
};
use std::cmp::Ordering;

/// An integer over those of a redex.
#[derive(Clone, Debug)]
pub enum Arithmetic {
    /// A number.
    Literal(i64),
    /// The integer at a place.
    At(Place),
    /// A sum, a difference or a product, by its sign.
    Operation(char, Box<[Arithmetic; 2]>),
}

/// A result that does not fit in 64 bits.
#[derive(Clone, Copy, Debug)]
pub struct Overflow;

/// One condition of a guard.
#[derive(Clone, Debug)]
pub struct Comparison {
    sides: [Arithmetic; 2],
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

impl Arithmetic {
    /// Its value, given the integer at each place.
    pub fn value(&self, at: &impl Fn(&Place) -> i64) -> Result<i64, Overflow> {
        match self {
            Arithmetic::Literal(integer) => Ok(*integer),
            Arithmetic::At(place) => Ok(at(place)),
            Arithmetic::Operation(sign, sides) => {
                let (left, right) = (sides[0].value(at)?, sides[1].value(at)?);
                let result = match sign {
                    '+' => left.checked_add(right),
                    '-' => left.checked_sub(right),
                    _ => left.checked_mul(right),
                };
                result.ok_or(Overflow)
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

impl Comparison {
    /// Whether it holds, given the integer at each place.
    pub fn holds(&self, at: &impl Fn(&Place) -> i64) -> Result<bool, Overflow> {
        Ok(self
            .accepted
            .contains(&self.sides[0].value(at)?.cmp(&self.sides[1].value(at)?)))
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
        let mut sum = self.product()?;
        while let Some(sign) = ['+', '-']
            .into_iter()
            .find(|sign| self.lexer.at(&sign.to_string()))
        {
            self.lexer.advance()?;
            sum = Arithmetic::Operation(sign, [sum, self.product()?].into());
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Arithmetic> {
        let mut product = self.atom()?;
        while self.lexer.eat("*")? {
            product = Arithmetic::Operation('*', [product, self.atom()?].into());
        }
        Ok(product)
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
