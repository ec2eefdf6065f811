//! Reads the declaration of a type, such as `Pair@a(S, T)`.

use crate::{
    Constructor, Error, Part, Result, Slot, Source, Vocabulary,
    lexer::{Lexer, Token},
    limits,
};

/// Reads a variable, which stands for a type if it is in upper case and otherwise for a label.
fn slot(lexer: &mut Lexer) -> Result<Slot> {
    let slot = match lexer.token {
        Token::Word(word) if word.starts_with(char::is_uppercase) => Part::Type(()),
        Token::Word(word) if word.starts_with(char::is_lowercase) => Part::Label(()),
        _ => {
            return Err(lexer
                .expected("a variable")
                .note("`S` stands for a type, and `a` for a label"));
        }
    };
    lexer.advance().map(|()| slot)
}

fn label(lexer: &mut Lexer) -> Result<()> {
    match slot(lexer)? {
        Part::Label(()) => Ok(()),
        Part::Type(()) => Err(Error::at(
            lexer.previous,
            "a label stands here, so its variable is in lower case",
        )),
    }
}

/// Reads what follows `type`, to the end of the line.
pub(crate) fn declaration(lexer: &mut Lexer) -> Result<Constructor> {
    let name = match lexer.token {
        Token::Word(word) if word.starts_with(char::is_uppercase) => word,
        _ => {
            return Err(lexer
                .expected("a type's name, which begins with a capital")
                .note("as in `type Pair@a(S, T)`"));
        }
    };
    lexer.advance()?;
    let constructor = if lexer.at("->") || lexer.at("-[") {
        arrow(lexer)?
    } else {
        named(lexer, name)?
    };
    lexer.expect_end("declaration").map(|()| constructor)
}

fn arrow(lexer: &mut Lexer) -> Result<Constructor> {
    let has_pc = lexer.eat("-[")?;
    if has_pc {
        label(lexer)?;
        lexer.expect("]")?;
    }
    lexer.expect("->")?;
    let is_labelled = lexer.eat("@")?;
    if is_labelled {
        label(lexer)?;
    }
    slot(lexer)?;
    Ok(Constructor::arrow(has_pc, is_labelled))
}

fn named(lexer: &mut Lexer, name: &str) -> Result<Constructor> {
    let is_labelled = lexer.eat("@")?;
    if is_labelled {
        label(lexer)?;
    }
    let mut parts = vec![];
    if lexer.eat("(")? {
        parts.push(slot(lexer)?);
        while lexer.eat(",")? {
            parts.push(slot(lexer)?);
        }
        lexer.expect(")")?;
    }
    if parts.len() > limits::ARITY {
        return Err(Error::at(
            lexer.previous,
            format!("there are more parts than the limit of {}", limits::ARITY),
        ));
    }
    Ok(Constructor::declare(name, is_labelled, &parts))
}

impl Vocabulary {
    /// The same with more types, each declared as a suite's `types` does.
    pub fn declaring(mut self, declarations: &[&str]) -> Result<Vocabulary> {
        for text in declarations {
            let constructor = match *text {
                "?" => Constructor::UNKNOWN,
                _ => Source::parsing("the type", text, |text| {
                    declaration(&mut Lexer::new(text, 0)?)
                })?,
            };
            self.declare(constructor, false)?;
        }
        Ok(self)
    }
}
