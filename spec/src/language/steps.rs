//! Reads what stands below a form's type: its monitors and steps, or what it abbreviates.

use super::{
    Comparison, Formula, Grammar, Monitor, Place, Rule, Step, Yield, arithmetic, coverage,
    formula::Scope,
    templates::{self, Meaning, Names, unsupplied},
    typing::rule_name,
};
use crate::{
    Constructor, Error, Name, Result, Source, Span, grammar::Heading, layout::Line, lexer::Token,
    limits, rules::Sort,
};

/// The rest of the language.
#[derive(Clone, Copy)]
pub(super) struct Surroundings<'r> {
    pub grammar: &'r Grammar,
    /// The typing rule of every form.
    pub rules: &'r [Rule],
    pub cell: Option<Constructor>,
}

struct Reader<'r, 'a> {
    source: &'a Source,
    rule: &'r Rule,
    scope: &'r mut Scope<'a>,
    terms: templates::Reader<'r, 'a>,
    cell: Option<Constructor>,
    /// The line that is being read, and the names of its left side.
    line: Line,
    names: Names,
    depth: usize,
}

/// A typing rule with what the lines below it add. Its steps are numbered from `first_number` on.
pub(super) fn read<'a>(
    heading: &Heading<'a>,
    typed: &Rule,
    lines: &[Line],
    first_number: usize,
    Surroundings {
        grammar,
        rules,
        cell,
    }: Surroundings<'a>,
    scope: &mut Scope<'a>,
) -> Result<Rule> {
    let (source, mut rule) = (heading.source, typed.clone());
    let terms = templates::Reader {
        source,
        grammar,
        rules,
    };
    let mut reader = Reader {
        source,
        rule: typed,
        scope,
        terms,
        cell,
        line: heading.notation,
        names: Names::default(),
        depth: 0,
    };
    for &line in lines {
        let (keyword, rest) = line.first_word(source);
        reader.line = line;
        match keyword {
            "step" | "monitor" | "abbreviates" if rule.form.is_value() => {
                return Err(Error::at(line.span(), "a value takes no step")
                    .note("declare the form as a `term`"));
            }
            "step" => {
                let step = reader.step(rest, first_number + rule.steps.len())?;
                coverage::refuse_hidden(&rule.steps, &step, rules)
                    .map_err(|error| error.mark(line.span(), ""))?;
                rule.steps.push(step);
            }
            "monitor" => rule.monitors.push(reader.monitor(rest)?),
            "abbreviates" if lines.len() == 1 => {
                let (inside, rest) = rest.backquoted(source)?;
                rest.lexer(source)?.expect_end("line")?;
                rule.abbreviation = Some(reader.terms.abbreviation(typed, inside, reader.scope)?);
            }
            "abbreviates" => {
                return Err(Error::at(
                    line.span(),
                    "an abbreviation has no other line below its type",
                ));
            }
            _ => {
                return Err(
                    Error::at(line.span(), "expected `step`, `monitor` or `abbreviates`")
                        .note("premises stand above the line"),
                );
            }
        }
    }
    if let Some((name, span)) = scope
        .bindings
        .iter()
        .find_map(|binding| Some((&binding.name, binding.unused?)))
    {
        return Err(Error::at(span, format!("the name `{name}` is unused")));
    } else if !rule.form.is_value() && rule.steps.is_empty() && rule.abbreviation.is_none() {
        return Err(heading.error(format!("the term `{}` has no step", rule.form.name())));
    }
    Ok(rule)
}

impl Reader<'_, '_> {
    fn name(&self, line: Line) -> Result<(Name, Line)> {
        let (word, rest) = line.first_word(self.source);
        Ok((rule_name(word, self.line.span())?, rest))
    }

    /// `NAME label <= held(e)`.
    fn monitor(&mut self, line: Line) -> Result<Monitor> {
        let (name, rest) = self.name(line)?;
        self.scope.read_from(rest.lexer(self.source)?);
        let label = self.scope.read(&Sort::Label)?;
        ["<=", "held", "("]
            .into_iter()
            .try_for_each(|sign| self.scope.lexer().expect(sign))?;
        let (lexer, parts) = (self.scope.lexer(), self.rule.form.parts());
        let cell = self
            .rule
            .subterms
            .iter()
            .position(|subterm| subterm.is_operand && lexer.at(parts[subterm.part].name));
        let cell = cell.ok_or_else(|| lexer.expected("an operand"))?;
        let span = lexer.span;
        lexer.advance()?;
        lexer.expect(")")?;
        lexer.expect_end("monitor")?;
        self.check_cell(
            &Place {
                owner: vec![],
                position: cell,
            },
            span,
        )?;
        Ok(Monitor { name, label, cell })
    }

    /// ``NAME `left` --> result``, with a guard after either side.
    fn step(&mut self, line: Line, number: usize) -> Result<Step> {
        let (name, rest) = self.name(line)?;
        let (left, rest) = rest.backquoted(self.source)?;
        let pattern;
        (pattern, self.names) = self.terms.left_side(self.rule.form, left, self.scope)?;
        self.scope.read_from(rest.lexer(self.source)?);
        let mut guard = self.guard()?;
        self.scope.lexer().expect("-->")?;
        let result = self.result()?;
        guard.extend(self.guard()?);
        self.scope.lexer().expect_end("step")?;
        let (guard, guard_texts) = guard.into_iter().unzip();
        Ok(Step {
            name,
            number,
            text: left.text(self.source).into(),
            guard_texts,
            names: self.names.subterms(),
            pattern,
            guard,
            result,
        })
    }

    /// The conditions after `if`, each with its text.
    fn guard(&mut self) -> Result<Vec<(Comparison, Name)>> {
        let (mut guard, lexer) = (vec![], self.scope.lexer());
        while lexer.eat(if guard.is_empty() { "if" } else { "," })? {
            let start = lexer.span.start as usize;
            let mut reader = arithmetic::Reader {
                lexer,
                place_of: &|name, span| self.names.integer(name, span),
                size: 0,
            };
            let comparison = reader.comparison()?;
            let text = self.source.text().get(start..lexer.previous.end as usize);
            guard.push((comparison, text.unwrap_or_default().into()));
        }
        Ok(guard)
    }

    fn label(&mut self) -> Result<Formula> {
        let expr = self.scope.parser.spaced_label()?;
        self.scope.of_sort(&expr, &Sort::Label)
    }

    fn result(&mut self) -> Result<Yield> {
        self.depth += 1;
        if self.depth > limits::DATA_NESTING {
            return Err(Error::at(
                self.scope.lexer().span,
                format!(
                    "this nests deeper than the limit of {}",
                    limits::DATA_NESTING
                ),
            ));
        }
        let result = self.nested_result();
        self.depth -= 1;
        result
    }

    fn nested_result(&mut self) -> Result<Yield> {
        let lexer = self.scope.lexer();
        let span = lexer.span;
        if lexer.at("`") {
            let (inside, rest) = Line {
                start: span.start as usize,
                end: self.line.end,
            }
            .backquoted(self.source)?;
            let template = self.terms.template(inside, &self.names, self.scope)?;
            self.scope.read_from(rest.lexer(self.source)?);
            return Ok(Yield::Build(template));
        }
        let (Token::Word(word) | Token::Symbol(word @ "(")) = lexer.token else {
            return Err(lexer.expected("a result, such as `e` or a term in backquotes"));
        };
        lexer.advance()?;
        Ok(match word {
            "(" => {
                let inner = self.result()?;
                self.scope.lexer().expect(")")?;
                inner
            }
            "prot" => Yield::Prot(self.label()?, self.result()?.into()),
            "claim" => match (self.label()?, self.result()?) {
                (label, inner @ Yield::Enter { .. }) => Yield::Claim(label, inner.into()),
                _ => return Err(Error::at(span, "`claim` takes a subterm `t`")),
            },
            // A left side may have given a subterm this name.
            "error" if self.names.get(word, span).is_err() => Yield::Error,
            "new" if self.cell.is_none() => return Err(no_cells(span)),
            "new" => Yield::New(self.result()?.into()),
            "read" => Yield::Read(self.cell()?),
            "write" => {
                let (cell, mut value) = (self.cell()?, self.result()?.into());
                let protects_inside = self.scope.lexer().eat("under")?;
                if protects_inside {
                    value = Yield::Prot(self.label()?, value).into();
                }
                self.scope.lexer().expect("then")?;
                Yield::Write {
                    cell,
                    value,
                    protects_inside,
                    then: self.result()?.into(),
                }
            }
            name => match self.names.get(name, span)?.clone() {
                Meaning::Operand(place) => Yield::Operand(place),
                Meaning::Deferred(place, binders) => self.enter(place, &binders, name, span)?,
                Meaning::Integer(_) => {
                    return Err(Error::at(
                        span,
                        format!("an integer is a new term: write it in backquotes, as `{name}`"),
                    ));
                }
            },
        })
    }

    /// What follows a subterm `t`: the values of its variables, and the pc.
    fn enter(
        &mut self,
        place: Place,
        binders: &[Name],
        subterm: &str,
        span: Span,
    ) -> Result<Yield> {
        let (mut arguments, mut pc) = (Vec::<(usize, Yield)>::new(), None);
        while self
            .scope
            .lexer()
            .eat(if arguments.is_empty() && pc.is_none() {
                "with"
            } else {
                ","
            })?
        {
            let is_pc = self.scope.at_pc() && pc.is_none();
            let lexer = self.scope.lexer();
            let is_free = |position: usize| arguments.iter().all(|(given, _)| *given != position);
            let binder = (0..binders.len())
                .find(|&position| lexer.at(&binders[position]) && is_free(position));
            if binder.is_none() && !is_pc {
                return Err(lexer.expected(&format!(
                    "a variable that is bound in `{subterm}` and has no value yet"
                )));
            }
            lexer.advance()?;
            lexer.expect("=")?;
            match binder {
                Some(binder) => arguments.push((binder, self.result()?)),
                None => pc = Some(self.label()?),
            }
        }
        match (0..binders.len())
            .find(|position| arguments.iter().all(|(given, _)| given != position))
        {
            Some(missing) => Err(unsupplied(&binders[missing], subterm, span)),
            None => Ok(Yield::Enter {
                place,
                arguments,
                pc,
            }),
        }
    }

    /// The operand that `read` or `write` takes.
    fn cell(&mut self) -> Result<Place> {
        let lexer = self.scope.lexer();
        let (Token::Word(name), span) = (lexer.token.clone(), lexer.span) else {
            return Err(lexer.expected("the name of an operand"));
        };
        lexer.advance()?;
        let Meaning::Operand(place) = self.names.get(name, span)? else {
            return Err(Error::at(span, "a cell is an operand"));
        };
        self.check_cell(place, span).map(|()| place.clone())
    }

    fn check_cell(&self, place: &Place, span: Span) -> Result<()> {
        let cell = self.cell.ok_or_else(|| no_cells(span))?;
        let own = place
            .owner
            .is_empty()
            .then(|| self.rule.subterms[place.position].seen().constructor());
        match own.flatten() {
            Some(other) if other != cell => Err(Error::at(
                span,
                format!("this has the type `{other}`, and a cell has `{cell}`"),
            )),
            _ => Ok(()),
        }
    }
}

fn no_cells(span: Span) -> Error {
    Error::at(span, "the language has no cells").note("give it a line such as `cell Ref@a(S)`")
}
