//! Tree notation: values and terms as JSON.

use super::{
    Notation,
    parser::{in_program, interval},
};
use crate::{
    Arg, Args, Constructor, Error, Grad, Label, Lattice, Part, Result, Spelling, Term, Type, Value,
    deep,
    grammar::{Form, FormPart, PartKind},
};
use serde_json::{Value as Json, json};

/// A value as a tree.
pub fn of_value(lattice: &Lattice, value: &Value) -> Json {
    match value {
        Value::Truth(truth) => (*truth).into(),
        Value::Label(g) => of_label(lattice, *g),
        Value::Type(ty) => of_type(lattice, ty),
        Value::Evidence(parts) => {
            tagged("evidence", parts.iter().map(|part| of_value(lattice, part)))
        }
    }
}

fn tagged(tag: &str, parts: impl IntoIterator<Item = Json>) -> Json {
    std::iter::once(tag.into())
        .chain(parts)
        .collect::<Vec<Json>>()
        .into()
}

fn of_label(lattice: &Lattice, label: Grad) -> Json {
    let name = |label: Label| Json::from(lattice.name_of(label));
    match label {
        Grad::Known(a) => name(a),
        Grad::Interval(a, b) => tagged("interval", [a, b].map(name)),
        Grad::Set(_) => tagged("set", label.members(lattice).into_iter().map(name)),
        Grad::Unknown => json!("?"),
    }
}

fn of_type(lattice: &Lattice, ty: &Type) -> Json {
    if ty.constructor() == Constructor::UNKNOWN {
        return json!("?");
    }
    let part = |part: Part<&Type>| match part {
        Part::Label(g) => of_label(lattice, g),
        Part::Type(ty) => deep(|| of_type(lattice, ty)),
    };
    tagged(ty.constructor().name(), ty.written().map(part))
}

fn split(tree: &Json) -> (&str, &[Json]) {
    match tree.as_array().and_then(|items| items.split_first()) {
        Some((Json::String(tag), parts)) => (tag, parts),
        _ => ("", &[]),
    }
}

fn expected(what: &str, tree: &Json) -> Error {
    Error::new(format!(
        "expected the tree of {what}, found {}",
        crate::abbreviate(&tree.to_string())
    ))
}

fn to_label(lattice: &Lattice, tree: &Json) -> Result<Grad> {
    let known =
        |tree: &Json| lattice.label(tree.as_str().ok_or_else(|| expected("a label", tree))?);
    match split(tree) {
        ("interval", [low, high]) => interval(lattice, known(low)?, known(high)?),
        ("set", members) => Grad::of_members(
            lattice,
            &members.iter().map(known).collect::<Result<Vec<_>>>()?,
            Spelling::Interval,
        ),
        _ if tree == "?" => Ok(Grad::unknown(lattice)),
        _ => known(tree).map(Grad::Known),
    }
}

/// A term as a tree. `expand` gives what a term stands for, if its form is an abbreviation.
pub(crate) fn of_term(
    lattice: &Lattice,
    term: &Term,
    expand: &impl Fn(&Term) -> Option<Term>,
) -> Json {
    let expanded = expand(term);
    let term = expanded.as_ref().unwrap_or(term);
    let part = |arg: &Arg| match arg {
        Arg::Term(child) => deep(|| of_term(lattice, child, expand)),
        Arg::Name(name) => name.as_str().into(),
        Arg::Integer(integer) => (*integer).into(),
        Arg::Type(ty) => of_type(lattice, ty),
        Arg::Label(g) => of_label(lattice, *g),
        Arg::Omitted | Arg::Blank(_) => Json::Null,
    };
    tagged(term.form().name(), term.args().iter().map(part))
}

impl Notation<'_> {
    /// Reads the tree of a label, a type or evidence.
    pub fn read_value(self, tree: &Json) -> Result<Value> {
        let part = |tree: &Json| match split(tree).0 {
            "" | "interval" | "set" => to_label(self.lattice, tree).map(Value::Label),
            _ => self.read_type(tree, Ok).map(Value::Type),
        };
        match split(tree) {
            ("evidence", parts @ [_, ..]) => parts
                .iter()
                .map(part)
                .collect::<Result<_>>()
                .map(Value::Evidence),
            _ => part(tree),
        }
    }

    fn read_type(self, tree: &Json, admit: fn(Grad) -> Result<Grad>) -> Result<Type> {
        let (tag, parts) = if tree == "?" {
            ("?", &[][..])
        } else {
            split(tree)
        };
        let fits = |constructor: &Constructor| constructor.slots().len() == parts.len();
        let constructor = self
            .vocabulary
            .named(tag)
            .filter(fits)
            .ok_or_else(|| expected("a type", tree))?;
        let parts = constructor
            .slots()
            .iter()
            .zip(parts)
            .map(|(slot, part)| match slot {
                Part::Label(()) => admit(to_label(self.lattice, part)?).map(Part::Label),
                Part::Type(()) => deep(|| self.read_type(part, admit)).map(Part::Type),
            });
        itertools::process_results(parts, |parts| Type::new(constructor, parts))
    }

    /// Reads the tree of a program.
    pub fn read_term(self, tree: &Json) -> Result<Term> {
        let (tag, trees) = split(tree);
        let grammar = self.grammar;
        let form = if tag == Form::VARIABLE.name() {
            Some(Form::VARIABLE)
        } else {
            grammar.named(tag)
        };
        let form = form
            .filter(|form| form.parts().len() == trees.len())
            .ok_or_else(|| expected("a term", tree))?;
        let args = form
            .parts()
            .iter()
            .zip(trees)
            .map(|(part, tree)| self.read_part(part, tree));
        Ok(Term::new(form, args.collect::<Result<Args>>()?))
    }

    fn read_part(self, part: &FormPart, tree: &Json) -> Result<Arg> {
        Ok(match part.kind {
            PartKind::Operand | PartKind::Deferred => Arg::Term(deep(|| self.read_term(tree))?),
            PartKind::Variable => Arg::Name(
                tree.as_str()
                    .ok_or_else(|| expected("a variable", tree))?
                    .into(),
            ),
            PartKind::Integer => {
                let integer = tree.as_i64().or_else(|| tree.as_str()?.parse().ok());
                Arg::Integer(integer.ok_or_else(|| expected("an integer of 64 bits", tree))?)
            }
            PartKind::Type if part.is_optional && tree.is_null() => Arg::Omitted,
            PartKind::Type => Arg::Type(self.read_type(tree, in_program)?),
            PartKind::Label => Arg::Label(in_program(to_label(self.lattice, tree)?)?),
        })
    }
}
