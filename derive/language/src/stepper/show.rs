//! Intrinsic terms in the language's own notation.

use super::{
    Semantics,
    term::{Cast, Head, Intrinsic, Judgment},
};
use crate::{Operators, evidence::Mark};
use agt_spec::{
    Arg, Name, Type, Value, deep,
    language::Form,
    notation::{Intrinsic as Shown, Word},
};

impl Semantics<'_> {
    /// A closed term as it is printed, up to so many forms.
    pub fn show(self, term: &Intrinsic, room: usize) -> Shown {
        Writer {
            semantics: self,
            names: vec![],
            room,
        }
        .term(term)
    }

    /// The same for a value that a cell holds, which is `ε u`.
    pub(super) fn show_held(self, value: &Intrinsic, room: usize) -> Shown {
        Writer {
            semantics: self,
            names: vec![],
            room,
        }
        .operand(value)
    }
}

/// A run-time label as it is printed. That of the static language is the one that its value has.
pub(super) fn label(label: &Cast) -> Value {
    label
        .by
        .clone()
        .map_or_else(|| label.from.clone(), Value::from)
}

struct Writer<'a> {
    semantics: Semantics<'a>,
    /// The name of each variable in scope, the innermost last.
    names: Vec<Name>,
    /// How many more forms are written before the rest is left out.
    room: usize,
}

impl Writer<'_> {
    fn term(&mut self, term: &Intrinsic) -> Shown {
        use Word::{Key, Labels, Term};
        let (operators, subterms) = (self.semantics.operators, term.subterms());
        let words = |words: Vec<Word>| Shown::Words(words.into());
        let cell = |number: usize| Term(Shown::Cell(number, None));
        deep(|| match term.head() {
            Head::Variable(distance) => {
                let name = self.names.iter().rev().nth(*distance).cloned();
                Shown::Form(Form::VARIABLE, Vec::from_iter(name.map(Arg::Name)).into())
            }
            Head::Form(judgment) => self.form(judgment, subterms, None),
            Head::Value(cast) if cast.by.is_some() => {
                let ty = cast.to.as_type().cloned().unwrap_or_else(Type::unknown);
                Shown::Ascribed(self.operand(term).into(), ty)
            }
            Head::Value(_) => self.operand(term),
            Head::Cell(number) => Shown::Cell(*number, None),
            Head::Cast(cast) => under(cast, self.term(&subterms[0])),
            Head::Mark(Mark::Join, own) => {
                let inner = self.operand(&subterms[0]).into();
                match &own.by {
                    Some(by) => Shown::Prot(by.map(|side| operators.label(side)), inner),
                    None => Shown::Stamp(inner, operators.label(&own.from)),
                }
            }
            Head::Mark(Mark::Set, own) => words(vec![
                Key("at"),
                Labels(label(own)),
                Term(self.term(&subterms[0])),
            ]),
            Head::Under(pc) => words(vec![
                Key("under"),
                Labels(label(pc)),
                Term(self.term(&subterms[0])),
            ]),
            Head::CastPc(cast) if cast.by.is_none() => self.term(&subterms[0]),
            Head::CastPc(cast) => words(vec![
                Key("under pc ∘"),
                Labels(label(cast)),
                Term(self.term(&subterms[0])),
            ]),
            Head::With(variables) if variables.is_empty() => self.term(&subterms[0]),
            Head::With(variables) => {
                let mut written = vec![Name::default(); variables.len()];
                variables
                    .iter()
                    .for_each(|own| written[own.binder] = own.name.clone());
                let (names, body) = self.within(written, &subterms[variables.len()]);
                let mut all = vec![Term(body)];
                for (position, (variable, value)) in variables.iter().zip(subterms).enumerate() {
                    let name = Word::Variable(names[variable.binder].clone());
                    all.extend([
                        Key(if position == 0 { "with" } else { "and" }),
                        name,
                        Key("="),
                        Term(self.term(value)),
                    ]);
                }
                words(all)
            }
            Head::New(..) => words(vec![Key("new"), Term(self.term(&subterms[0]))]),
            Head::Read(number) => words(vec![Key("read"), cell(*number)]),
            Head::Write(number) => {
                let (value, then) = (self.term(&subterms[0]), self.term(&subterms[1]));
                words(vec![
                    Key("write"),
                    cell(*number),
                    Term(value),
                    Key("then"),
                    Term(then),
                ])
            }
            Head::Error(..) => words(vec![Key("error")]),
        })
    }

    /// A term where a value is `ε u`. The label on `u` is its own, which `prot` may have raised.
    fn operand(&mut self, term: &Intrinsic) -> Shown {
        let Some((cast, simple)) = term.as_value() else {
            return self.term(term);
        };
        let operators = self.semantics.operators;
        let label = operators.outer(&cast.from);
        let simple = match simple.head() {
            Head::Form(judgment) => deep(|| self.form(judgment, simple.subterms(), label)),
            Head::Cell(number) => Shown::Cell(*number, label.map(|label| operators.label(&label))),
            _ => self.term(simple),
        };
        under(cast, simple)
    }

    fn form(&mut self, judgment: &Judgment, subterms: &[Intrinsic], outer: Option<Value>) -> Shown {
        let (source, rule) = (
            &judgment.source,
            self.semantics.rules.rule(judgment.source.form()),
        );
        self.room = self.room.saturating_sub(usize::from(!subterms.is_empty()));
        let mut args = vec![];
        for (arg, meta) in source.args().iter().zip(&rule.annotations) {
            args.push(match (arg, meta) {
                (_, Some(meta)) => judgment.metas[meta.slot].clone().into(),
                (Arg::Integer(integer), _) => Arg::Integer(*integer),
                (Arg::Name(name), _) => Arg::Name(name.clone()),
                _ => Arg::Term(Shown::Elided),
            });
        }
        if let Some((part, label)) = rule.outer_part.zip(outer) {
            args[part] = label.into();
        }
        for (position, (subterm, term)) in rule.subterms.iter().zip(subterms).enumerate() {
            if self.room == 0 {
                break;
            } else if rule.operands.contains(&position) {
                args[subterm.part] = Arg::Term(self.operand(term));
                continue;
            }
            let written = subterm
                .binders
                .iter()
                .map(|binder| source.name(binder.part));
            let (names, shown) = self.within(written.collect(), term);
            args[subterm.part] = Arg::Term(shown);
            for (binder, name) in subterm.binders.iter().zip(names) {
                args[binder.part] = Arg::Name(name);
            }
        }
        Shown::Form(rule.form, args.into())
    }

    /// A term under some binders, and their names. One that would capture another gets a prime.
    fn within(&mut self, written: Vec<Name>, term: &Intrinsic) -> (Vec<Name>, Shown) {
        let (outer, count) = (self.names.len(), written.len());
        for (binder, mut name) in written.into_iter().enumerate() {
            let later = count - binder;
            while let Some(hidden) = self.names.iter().rev().position(|own| *own == name)
                && term.mentions(hidden + later, self.semantics.rules)
            {
                name = format!("{name}'").into();
            }
            self.names.push(name);
        }
        let shown = self.term(term);
        (self.names.split_off(outer), shown)
    }
}

fn under(cast: &Cast, term: Shown) -> Shown {
    match cast
        .by
        .as_ref()
        .and_then(|by| by.project(|side| side.as_type().cloned()))
    {
        Some(evidence) => Shown::Cast(evidence, term.into()),
        None => term,
    }
}
