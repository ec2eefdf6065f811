//! Reads a rule file line by line: its declarations first, and then its clauses.

use super::parser::{Parser, mentions_numbers};
use super::{declaration::declaration, syntax::Clause};
use crate::{
    Constructor, Error, Result, Source, Span, Vocabulary,
    lattice::INFINITY,
    layout::{self, Kind as Line},
    lexer::Lexer,
};

/// What one file says, its declarations aside.
#[derive(Default)]
pub(super) struct File {
    pub clauses: Vec<Clause>,
    /// The names after `extend`, each with its place.
    pub extended: Vec<(String, Span)>,
}

/// Reads a file, and adds the types that it declares to a vocabulary. Forms are read elsewhere,
/// and only a language's own file may have them.
pub(super) fn read(source: &Source, vocabulary: &mut Vocabulary, is_own: bool) -> Result<File> {
    // Declarations are read first, so that a clause may stand before the types that it mentions.
    let (mut file, mut clauses) = (File::default(), vec![]);
    for block in layout::blocks(source)? {
        let lexer = || {
            Lexer::with_signs(
                &source.text()[..block.head.end],
                block.head.start,
                &["+", "*"],
            )
        };
        match block.kind {
            Line::Clause => clauses.push(lexer()?),
            Line::Type | Line::Cell if is_own || block.kind == Line::Type => {
                let mut lexer = lexer()?;
                let (start, constructor) = (lexer.span, declaration(&mut lexer)?);
                vocabulary
                    .declare(constructor, is_own)
                    .map_err(|e| e.mark(start.to(lexer.previous), ""))?;
            }
            Line::Unknown => {
                let mut lexer = lexer()?;
                lexer.expect("type")?;
                lexer.expect_end("line")?;
                vocabulary
                    .declare(Constructor::UNKNOWN, is_own)
                    .map_err(|e| e.mark(block.keyword, ""))?;
            }
            Line::Extend => {
                let mut parser = Parser::new(lexer()?, vocabulary);
                file.extended
                    .extend(parser.separated(|p| Ok((p.name()?, p.lexer.previous)))?);
                parser.lexer.expect_end("list of names")?;
            }
            _ if is_own => {}
            _ => {
                return Err(
                    Error::at(block.keyword, "this line belongs in a language file")
                        .note("give the file to --language"),
                );
            }
        }
    }
    // `inf` is a variable only where a clause binds it, in a file that has no other sign of numbers.
    let has_numbers = clauses.iter().cloned().any(mentions_numbers);
    for lexer in clauses {
        let parse = |inf_is_a_label: bool| {
            Parser::new(lexer.clone(), vocabulary).clause(source, inf_is_a_label)
        };
        let clause = parse(has_numbers)?;
        let is_unbound =
            clause.variables.iter().any(|name| name == INFINITY) && !clause.binds(INFINITY);
        file.clauses
            .push(if is_unbound { parse(true)? } else { clause });
    }
    Ok(file)
}
