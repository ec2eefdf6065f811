//! Tree notation: values and terms as JSON.

use super::{
    Notation,
    parser::{allow, in_program, interval},
};
use crate::{
    Constructor, Error, Form, Function, Grad, Label, Language, Lattice, Name, Node, Part, Result,
    Spelling, Term, Type, Value, deep, limits,
};
use serde::Deserialize;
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
    let part = |part: Part<&Type>| match part {
        Part::Label(g) => of_label(lattice, g),
        Part::Type(ty) => deep(|| of_type(lattice, ty)),
    };
    tagged(ty.constructor().name(), ty.written().map(part))
}

/// Reads JSON that may nest as deep as a term. Dropping the result needs a stack to match.
pub fn read_json<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    let (mut depth, mut quoted, mut escaped) = (0usize, false, false);
    for byte in text.bytes().filter(|_| text.len() > limits::NESTING) {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = quoted,
            b'"' => quoted = !quoted,
            b'[' | b'{' if !quoted => depth += 1,
            b']' | b'}' if !quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        // A `let` takes two levels of a tree.
        allow(depth.saturating_sub(8) / 2, 0)?;
    }
    let mut reader = serde_json::Deserializer::from_str(text);
    reader.disable_recursion_limit();
    let value = T::deserialize(&mut reader).and_then(|value| reader.end().map(|()| value));
    value.map_err(|e| Error::new(format!("bad JSON: {}", crate::abbreviate(&e.to_string()))))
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

impl Notation<'_> {
    /// A term as a tree. In `sec` a `let` is expanded, so one without a type must have been given one; if not, it
    /// gets `Bool@?`.
    pub fn tree_of(self, term: &Term) -> Json {
        let lattice = self.lattice;
        let (label, ty) = (
            |g: Grad| of_label(lattice, g),
            |ty: &Type| of_type(lattice, ty),
        );
        let sub = |term: &Term| deep(|| self.tree_of(term));
        match &term.form {
            Form::Var(x) => tagged("var", [x.as_str().into()]),
            Form::Bool(b, g) => tagged(&b.to_string(), [label(*g)]),
            Form::Fun(Function {
                label: g,
                pc,
                parameter,
                domain,
                body,
            }) => {
                let labels = std::iter::once(*g).chain(*pc).map(label);
                tagged(
                    "fun",
                    labels.chain([parameter.as_str().into(), ty(domain), sub(body)]),
                )
            }
            Form::App(..) => tagged("app", term.children().map(sub)),
            Form::Op(op, ..) => tagged(op.name(), term.children().map(sub)),
            Form::If(..) => tagged("if", term.children().map(sub)),
            Form::Ascribe(t, target) => tagged("::", [sub(t), ty(target)]),
            Form::Let(x, written, bound, body) if self.vocabulary.language() == Language::Ref => {
                tagged(
                    "let",
                    [
                        x.as_str().into(),
                        written.as_ref().map_or(Json::Null, ty),
                        sub(bound),
                        sub(body),
                    ],
                )
            }
            Form::Let(x, written, bound, body) => {
                let domain = ty(written
                    .as_ref()
                    .unwrap_or(&Type::boolean(Grad::unknown(lattice))));
                let function = tagged(
                    "fun",
                    [
                        label(Grad::Known(lattice.bottom())),
                        x.as_str().into(),
                        domain,
                        sub(body),
                    ],
                );
                tagged("app", [function, sub(bound)])
            }
            Form::Stamp(t, g) => tagged("stamp", [sub(t), label(*g)]),
            Form::Unit(g) => tagged("unit", [label(*g)]),
            Form::Alloc(contents, t) => tagged("ref", [ty(contents), sub(t)]),
            Form::Read(t) => tagged("!", [sub(t)]),
            Form::Write(..) => tagged(":=", term.children().map(sub)),
            Form::Seq(..) => tagged(";", term.children().map(sub)),
            Form::Cell(number, g, _) => tagged("cell", [(*number).into(), label(*g)]),
        }
    }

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
        let (tag, parts) = split(tree);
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
        use {Json::String as Text, Language::*};
        let sub = |tree: &Json| deep(|| self.read_term(tree)).map(Node::from);
        let label = |tree: &Json| in_program(to_label(self.lattice, tree)?);
        let ty = |tree: &Json| self.read_type(tree, in_program);
        let function = |g: &Json, pc: Option<&Json>, x: &str, domain: &Json, body: &Json| {
            let (label, pc) = (label(g)?, pc.map(label).transpose()?);
            Ok::<_, Error>(Form::Fun(Function {
                label,
                pc,
                parameter: Name::new(x),
                domain: ty(domain)?,
                body: sub(body)?,
            }))
        };
        let (tag, parts) = split(tree);
        let form = match (tag, parts, self.vocabulary.language()) {
            ("var", [Text(x)], _) => Form::Var(Name::new(x)),
            ("true" | "false", [g], _) => Form::Bool(tag == "true", label(g)?),
            ("fun", [g, Text(x), domain, body], Sec) => function(g, None, x, domain, body)?,
            ("fun", [g, pc, Text(x), domain, body], Ref) => function(g, Some(pc), x, domain, body)?,
            ("app", [s, t], _) => Form::App(sub(s)?, sub(t)?),
            ("if", [t1, t2, t3], _) => Form::If(sub(t1)?, sub(t2)?, sub(t3)?),
            ("::", [t, s], _) => Form::Ascribe(sub(t)?, ty(s)?),
            ("unit", [g], Ref) => Form::Unit(label(g)?),
            ("ref", [s, t], Ref) => Form::Alloc(ty(s)?, sub(t)?),
            ("!", [t], Ref) => Form::Read(sub(t)?),
            (":=", [s, t], Ref) => Form::Write(sub(s)?, sub(t)?),
            (";", [s, t], Ref) => Form::Seq(sub(s)?, sub(t)?),
            ("let", [Text(x), s, bound, body], Ref) => Form::Let(
                Name::new(x),
                (!s.is_null()).then(|| ty(s)).transpose()?,
                sub(bound)?,
                sub(body)?,
            ),
            (_, [s, t], _) => Form::Op(
                tag.parse().map_err(|_| expected("a term", tree))?,
                sub(s)?,
                sub(t)?,
            ),
            _ => return Err(expected("a term", tree)),
        };
        Ok(form.into())
    }
}
