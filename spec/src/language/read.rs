//! Reads the directives and forms of a language's files.

use super::{
    Calculus, Grammar, Named, Rule, coverage, doubts,
    formula::Scope,
    steps::{self, Surroundings},
    typing,
};
use crate::{
    Constructor, Error, Name, Part, Result, Source, Span,
    grammar::Heading,
    layout::{self, Block, Kind},
    lexer::Token,
    limits,
    rules::{Sort, Statics, declaration::declaration},
};
use itertools::Itertools;

/// The directives `context` and `cell`.
#[derive(Default)]
struct Directives {
    pc: Option<Name>,
    cell: Option<Constructor>,
}

impl Directives {
    fn read(&mut self, source: &Source, block: &Block) -> Result<()> {
        let mut lexer = block.head.lexer(source)?;
        let twice = |what: &str| {
            Error::at(
                block.head.span(),
                format!("the language has another {what} already"),
            )
        };
        if block.kind == Kind::Context {
            let name = match lexer.token {
                Token::Word(name) if name.starts_with(char::is_lowercase) => name,
                _ => return Err(lexer.expected("a label's name in lower case, such as `pc`")),
            };
            if self.pc.replace(name.into()).is_some_and(|old| old != name) {
                return Err(twice("context"));
            }
            lexer.advance()?;
            return lexer.expect_end("line");
        }
        let cell = declaration(&mut lexer)?;
        if cell.is_arrow() || cell.parts() != [Part::Type(())] {
            return Err(Error::at(
                block.head.span(),
                "a cell's type has one part, which is the type of what it holds",
            ));
        } else if self.cell.replace(cell).is_some_and(|old| old != cell) {
            return Err(twice("type of cells"));
        }
        Ok(())
    }
}

/// The first lines of the forms. A form of an earlier file gives its place to one of the same name.
fn headings<'a>(files: &'a [(&'a Source, Vec<Block>)]) -> Result<Vec<Heading<'a>>> {
    let mut headings: Vec<Heading> = vec![];
    for (source, blocks) in files {
        for block in blocks
            .iter()
            .filter(|block| matches!(block.kind, Kind::Value | Kind::Term))
        {
            let new = Heading::read(source, block).map_err(|error| error.within(source))?;
            match headings.iter().position(|old| old.name == new.name) {
                Some(old) if headings[old].source.is(source) => {
                    return Err(new.error(format!("the file has two forms named `{}`", new.name)));
                }
                Some(old) => headings[old] = new,
                None if headings.len() == limits::FORMS => {
                    return Err(new.error(format!(
                        "there are more forms than the limit of {}",
                        limits::FORMS
                    )));
                }
                None => headings.push(new),
            }
        }
    }
    Ok(headings)
}

/// The definitions that the recipe needs, and the types without which there is no program.
fn named(rules: &Statics) -> Result<Named> {
    let position = |name: &str, args: &[Sort], result: Sort| {
        let definitions = rules.definitions().iter();
        definitions
            .into_iter()
            .position(|def| def.name == name && def.args == args && def.result == result)
            .ok_or_else(|| {
                Error::new(format!(
                    "a language needs `{name}` on ({})",
                    args.iter().join(", ")
                ))
                .note("one without subtyping has the clause `subtype(S, S)`")
            })
    };
    if rules
        .vocabulary()
        .static_constructors()
        .all(Constructor::is_compound)
    {
        return Err(
            Error::new("a language needs a type that has no type among its parts")
                .note("declare one, as in `type Bool@a`, or import a language"),
        );
    }
    Ok(Named {
        flows: position("flows", &[Sort::Label, Sort::Label], Sort::Truth)?,
        join: position("join", &[Sort::Label, Sort::Label], Sort::Label)?,
        subtype: position("subtype", &[Sort::Type, Sort::Type], Sort::Truth)?,
    })
}

/// Reads the forms of some files, whose types and clauses are in `rules`.
pub(super) fn calculus(sources: &[Source], rules: &Statics) -> Result<Calculus> {
    let own = &sources[sources.len() - 1];
    let at_the_top = |error: Error| error.mark(Span::new(0, 1), "").within(own);
    let files: Vec<_> = sources
        .iter()
        .map(|file| Ok::<_, Error>((file, layout::blocks(file)?)))
        .try_collect()?;
    let mut directives = Directives::default();
    for (source, blocks) in &files {
        for block in blocks
            .iter()
            .filter(|block| matches!(block.kind, Kind::Context | Kind::Cell))
        {
            directives
                .read(source, block)
                .map_err(|error| error.within(source))?;
        }
    }
    let headings = headings(&files)?;
    if headings.is_empty() {
        let error = Error::new("the file has no form, so it is no language");
        return Err(at_the_top(
            error.note("begin it with `import sec`, or give it to --spec"),
        ));
    }
    let named = named(rules).map_err(at_the_top)?;
    let grammar = Grammar::new(&headings, rules.vocabulary())?;

    // A step may match any value, so every typing rule is read before the first step.
    let (mut typed, mut pending) = (Vec::<Rule>::new(), vec![]);
    for (heading, &form) in headings.iter().zip(grammar.forms()) {
        let mut scope = Scope::new(rules, directives.pc.as_deref())?;
        let (rule, lines) = typing::read(heading, form, named, &mut scope)
            .map_err(|error| error.within(heading.source))?;
        typed.push(rule);
        pending.push((scope, lines));
    }
    let surroundings = Surroundings {
        grammar: &grammar,
        rules: &typed,
        cell: directives.cell,
    };
    let (mut all, mut labels) = (Vec::<Rule>::new(), vec![]);
    for ((heading, rule), (mut scope, lines)) in headings.iter().zip(&typed).zip(pending) {
        let first_number = all.iter().map(|rule| rule.steps.len()).sum();
        let stepped = steps::read(
            heading,
            rule,
            &lines,
            first_number,
            surroundings,
            &mut scope,
        );
        all.push(stepped.map_err(|error| error.within(heading.source))?);
        labels.extend(
            scope
                .named
                .into_iter()
                .map(|(name, span)| (name, span, heading.source.clone())),
        );
    }
    coverage::check(&headings, &all)?;
    let overlaps = grammar.overlaps.iter();
    Ok(Calculus {
        doubts: overlaps
            .map(|own| doubts::overlap(own, &headings, sources))
            .collect(),
        grammar: grammar.into(),
        rules: all,
        pc: directives.pc,
        cell: directives.cell,
        named,
        labels,
    })
}
