//! Reads the typing rule of a form: its premises, the line, and the type below it.

use super::{Check, Form, Formula, Named, PartKind, Premise, Rule, Subterm, formula::Scope};
use crate::{
    Error, Name, Result, Span,
    grammar::Heading,
    layout::Line,
    lexer::Token,
    limits,
    rules::{Kind, Sort},
};
use itertools::Itertools;

struct Reader<'r, 'a> {
    form: Form,
    named: Named,
    scope: &'r mut Scope<'a>,
    /// For each part, what has been said of it if it is a subterm.
    subterms: Vec<Option<Subterm>>,
    /// The optional types that no premise has used yet.
    optional: Vec<usize>,
}

/// Reads a form's typing rule, and gives the lines after it.
pub(super) fn read<'a>(
    heading: &Heading<'a>,
    form: Form,
    named: Named,
    scope: &mut Scope<'a>,
) -> Result<(Rule, Vec<Line>)> {
    let source = heading.source;
    if let Some(line) = heading.block.body.get(limits::FORM_LINES) {
        return Err(Error::at(
            line.span(),
            format!(
                "the form has more lines than the limit of {}",
                limits::FORM_LINES
            ),
        ));
    }
    let lines = heading
        .block
        .body
        .iter()
        .copied()
        .filter(|line| line.after("optional", source).is_none())
        .collect_vec();
    let bar = lines
        .iter()
        .position(|line| line.text(source).starts_with("---"));
    let (above, [bar, conclusion, below @ ..]) = lines.split_at(bar.unwrap_or(lines.len())) else {
        return Err(heading
            .error(format!("the form `{}` has no typing rule", form.name()))
            .note(
                "indent its premises under it, then a line such as `--- Sname`, and then its type",
            ));
    };
    let mut reader = Reader {
        form,
        named,
        scope,
        subterms: vec![None; form.parts().len()],
        optional: vec![],
    };
    let annotations = reader.annotations(heading.notation.span())?;
    let mut premises = vec![];
    for line in above {
        reader.scope.later = &source.text()[line.end..bar.start];
        reader.scope.read_from(line.lexer(source)?);
        premises.push(reader.premise(source.text())?);
    }
    reader.check_parts(heading)?;
    reader.scope.later = "";
    reader.scope.read_from(conclusion.lexer(source)?);
    let conclusion = reader.scope.read(&Sort::Type)?;
    reader.scope.lexer().expect_end("type")?;
    let subterms = reader.subterms.into_iter().flatten().collect_vec();
    let names = scope
        .bindings
        .iter()
        .map(|binding| binding.name.clone())
        .collect_vec();
    let rule = Rule {
        form,
        name: rule_name(
            bar.text(source).trim_start_matches('-').trim_start(),
            bar.span(),
        )?,
        paths: (0..names.len())
            .map(|name| conclusion.path_to(name))
            .collect(),
        names,
        annotations,
        premises,
        operands: subterms
            .iter()
            .positions(|subterm| subterm.is_operand)
            .collect(),
        subterms,
        conclusion,
        monitors: vec![],
        steps: vec![],
        abbreviation: None,
    };
    Ok((rule, below.into()))
}

/// The name of a typing rule, a step or a monitor, before any comment.
pub(super) fn rule_name(text: &str, span: Span) -> Result<Name> {
    let name = text.split('#').next().unwrap_or_default().trim();
    if name.is_empty() || name.contains(|c: char| c.is_whitespace() || c.is_control()) {
        return Err(Error::at(
            span,
            "expected the rule's name, which is one word",
        ));
    }
    Ok(name.into())
}

impl Reader<'_, '_> {
    /// Binds the types and labels of the notation.
    fn annotations(&mut self, span: Span) -> Result<Vec<Option<usize>>> {
        let mut annotations = vec![];
        for part in self.form.parts() {
            let sort = match part.kind {
                PartKind::Type if self.scope.rules.vocabulary().named(part.name).is_some() => {
                    return Err(Error::at(
                        span,
                        format!(
                            "`{}` is a declared type, so it cannot name a part",
                            part.name
                        ),
                    ));
                }
                PartKind::Type => Some(Sort::Type),
                PartKind::Label => Some(Sort::Label),
                _ => None,
            };
            let name = sort
                .map(|sort| self.scope.bind(part.name, sort, span))
                .transpose()?;
            if let Some(name) = name {
                self.scope.bindings[name].unused = Some(span);
                self.optional
                    .extend((part.is_optional && part.kind == PartKind::Type).then_some(name));
            }
            annotations.push(name);
        }
        Ok(annotations)
    }

    /// Refuses a subterm that no premise types, and a variable that is bound in none.
    fn check_parts(&self, heading: &Heading) -> Result<()> {
        let bound = self
            .subterms
            .iter()
            .flatten()
            .flat_map(|subterm| &subterm.binders)
            .map(|(part, _)| *part)
            .collect_vec();
        for (position, part) in self.form.parts().iter().enumerate() {
            let name = part.name;
            if part.kind.is_term() && self.subterms[position].is_none() {
                return Err(heading
                    .error(format!("the subterm `{name}` is never typed"))
                    .note(format!("add a premise such as `{name} : T`")));
            } else if part.kind == PartKind::Variable && !bound.contains(&position) {
                return Err(heading
                    .error(format!(
                        "the variable `{name}` is unused: no premise binds it"
                    ))
                    .note(format!("write, say, `{name} : S |- t : T`")));
            }
        }
        match self.optional.first() {
            Some(&name) => Err(self.undetermined(name, heading.notation.span())),
            None => Ok(()),
        }
    }

    fn undetermined(&self, name: usize, span: Span) -> Error {
        let name = &self.scope.bindings[name].name;
        Error::at(
            span,
            format!("nothing says what `{name}` is when a program leaves it out"),
        )
        .note(format!(
            "the first premise that has it must be `subtype(…, {name})`, whose left side it then is"
        ))
    }

    fn premise(&mut self, text: &str) -> Result<Premise> {
        let mut ahead = self.scope.lexer().clone();
        let start = ahead.span;
        let mut has_context = false;
        while ahead.token != Token::End {
            has_context |= ahead.at("|-") || ahead.at("⊢");
            ahead.advance()?;
        }
        let mut second = self.scope.lexer().clone();
        second.advance()?;
        let check = if has_context || second.at(":") {
            self.typing(has_context)?
        } else {
            self.condition()?
        };
        let span = start.to(self.scope.lexer().previous);
        self.check_optional_types(&check, span)?;
        let lexer = self.scope.lexer();
        let mut role = None;
        if lexer.eat("as")? {
            let Token::Word(word) = lexer.token else {
                return Err(lexer.expected("a word"));
            };
            role = Some(word.into());
            lexer.advance()?;
        }
        lexer.expect_end("premise")?;
        Ok(Premise {
            check,
            text: text[span.start as usize..span.end as usize].into(),
            role,
        })
    }

    /// An optional type must first occur on the right of `subtype`, which then gives it.
    fn check_optional_types(&mut self, check: &Check, span: Span) -> Result<()> {
        if let Check::Holds {
            predicate, args, ..
        } = check
            && *predicate == self.named.subtype
            && let Some(name) = args[1]
                .name()
                .filter(|name| !args[0].names().contains(name))
        {
            self.optional.retain(|optional| *optional != name);
        }
        match self
            .optional
            .iter()
            .find(|&&name| self.scope.bindings[name].unused.is_none())
        {
            Some(&name) => Err(self.undetermined(name, span)),
            None => Ok(()),
        }
    }

    /// The position of the part that this token names, which must be of some kinds.
    fn part(&mut self, is_wanted: fn(PartKind) -> bool, what: &str) -> Result<usize> {
        let lexer = self.scope.lexer();
        let part = self
            .form
            .parts()
            .iter()
            .position(|part| lexer.at(part.name) && is_wanted(part.kind));
        let part =
            part.ok_or_else(|| lexer.expected(&format!("{what} of `{}`", self.form.notation())))?;
        lexer.advance().map(|()| part)
    }

    /// `x : S, pc = p |- t : T`.
    fn typing(&mut self, has_context: bool) -> Result<Check> {
        let (mut binders, mut pc) = (Vec::<(usize, Formula)>::new(), None);
        while has_context && !self.scope.lexer().eat("|-")? && !self.scope.lexer().eat("⊢")? {
            if !binders.is_empty() || pc.is_some() {
                self.scope.lexer().expect(",")?;
            }
            if self.scope.at_pc() && pc.is_none() {
                self.scope.lexer().advance()?;
                self.scope.lexer().expect("=")?;
                pc = Some(self.scope.read(&Sort::Label)?);
                continue;
            }
            let is_pc = self.scope.lexer().at("pc");
            let binder = self.part(|kind| kind == PartKind::Variable, "a variable");
            let binder = binder.map_err(|error| {
                if is_pc {
                    error.note("a language with a pc has the line `context pc`")
                } else {
                    error
                }
            })?;
            if binders.iter().any(|(other, _)| *other == binder) {
                return Err(Error::at(
                    self.scope.lexer().previous,
                    "this variable is already bound",
                ));
            }
            self.scope.lexer().expect(":")?;
            binders.push((binder, self.scope.read(&Sort::Type)?));
        }
        let part = self.part(PartKind::is_term, "a subterm")?;
        let (span, is_operand) = (
            self.scope.lexer().previous,
            self.form.parts()[part].kind == PartKind::Operand,
        );
        if self.subterms[part].is_some() {
            return Err(Error::at(span, "this subterm is already typed"));
        } else if is_operand && !binders.is_empty() {
            return Err(Error::at(
                span,
                "an operand is evaluated first, so no variable is bound in it",
            )
            .note("call the subterm `t`"));
        }
        self.scope.lexer().expect(":")?;
        let pattern = self.scope.parser.expr()?;
        let pattern = self.scope.pattern(&pattern, &Sort::Type)?;
        self.subterms[part] = Some(Subterm {
            part,
            is_operand,
            binders,
            pc,
            pattern,
            target: None,
        });
        Ok(Check::Types(
            self.form.parts()[..part]
                .iter()
                .filter(|earlier| earlier.kind.is_term())
                .count(),
        ))
    }

    /// `T = f(…)`, `p(…)` or `a <= b`.
    fn condition(&mut self) -> Result<Check> {
        let left = self.scope.parser.expr()?;
        if self.scope.lexer().eat("=")? {
            let right = self.scope.parser.expr()?;
            let (value, sort) = self.scope.formula(&right)?;
            if sort == Sort::Truth {
                return Err(Error::at(
                    right.span,
                    "a predicate has no result, and is a premise by itself",
                ));
            }
            let pattern = self.scope.pattern(&left, &sort)?;
            if let (Some(name), false) = (pattern.name(), left.kind == Kind::Any) {
                self.scope.bindings[name].unused = Some(left.span);
            }
            return Ok(Check::Defines { pattern, value });
        }
        let span = left.span;
        let (called, sort) = if self.scope.lexer().eat("<=")? {
            let sides = [left, self.scope.parser.expr()?];
            self.scope.call("flows", &sides, span)?
        } else {
            self.scope.formula(&left)?
        };
        let (Some(predicate), Sort::Truth, args) = (called.callee(), sort, called.parts) else {
            return Err(
                Error::at(span, "a premise is `t : T`, `T = f(…)` or a predicate")
                    .note("for another condition, define a predicate in a clause"),
            );
        };
        if predicate == self.named.subtype {
            let mut subterms = self.subterms.iter_mut().flatten();
            if let Some(subterm) = subterms.find(|subterm| subterm.pattern == args[0]) {
                subterm.target.get_or_insert(args[1].clone());
            }
        }
        let is_on_labels = self.scope.rules.definitions()[predicate]
            .args
            .iter()
            .all(|sort| *sort == Sort::Label);
        Ok(Check::Holds {
            predicate,
            args,
            is_on_labels,
        })
    }
}
