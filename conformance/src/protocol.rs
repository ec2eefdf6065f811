//! Questions and answers, as suites store them and as the adapter protocol carries them.

use crate::{Model, Semantics};
use agt_derive::Family;
use agt_harness::Dialect;
use agt_interp::{Language, Outcome};
use agt_spec::{
    Error, Form, Grad, Lattice, Result, Source, Term, Type, Value, abbreviate, deep,
    notation::{parse_term, parse_value, tree},
    rules::{Rules, Sort},
};
use serde_json::{Value as Json, json};
use std::sync::Arc;

/// The operations on programs.
pub const PROGRAM_OPS: [&str; 2] = ["typecheck", "run"];

/// What `start` sets: operators follow the abstraction, and programs the semantics.
#[derive(Clone, Debug)]
pub struct Setting {
    /// The lattice.
    pub lattice: Arc<Lattice>,
    /// The abstraction.
    pub family: Family,
    /// The semantics.
    pub semantics: Semantics,
}

/// An operation's arguments.
#[derive(Clone, Debug)]
pub enum Question {
    /// Those of an operator, in the abstraction's spelling.
    Values(Vec<Value>),
    /// A program.
    Program(Term),
}

impl Question {
    /// How large it is: nodes, then labels.
    pub fn size(&self) -> (usize, usize) {
        match self {
            Question::Values(args) => (0, Value::labels_of(args).len()),
            Question::Program(term) => (term.size(), term.labels().len()),
        }
    }
}

/// An operation's result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// That of an operator or of `typecheck`.
    Value(Option<Value>),
    /// That of `run`.
    Run(Option<Type>, Outcome),
}

impl Setting {
    /// The values that JSON may stand for. A string is text, or as a tree a label's raw name, and may be
    /// both.
    fn readings(&self, json: &Json, text: bool) -> Result<Vec<Value>> {
        let readings = match json.as_str().filter(|_| text) {
            None => vec![tree::to_value(&self.lattice, json)?],
            Some(string) => {
                let raw =
                    self.lattice.declares(string).then(|| tree::to_value(&self.lattice, json)).transpose()?;
                match (Source::parsing("the text", string, |text| parse_value(&self.lattice, text)), raw) {
                    (Err(error), None) => return Err(error),
                    (parsed, raw) => parsed.into_iter().chain(raw).collect(),
                }
            }
        };
        Ok(readings.iter().map(|value| value.respell(&self.lattice, self.family.spelling())).collect())
    }
}

impl Dialect for Setting {
    type Question = Question;
    type Answer = Answer;

    const KEYS: &[&str] = &["abstraction", "semantics"];

    fn read(fields: &Json) -> Result<Setting> {
        let name = |key: &str, default: &'static str| match &fields[key] {
            Json::Null => Ok(default),
            name => name.as_str().ok_or_else(|| Error::new(format!("`{key}` must be a string"))),
        };
        Ok(Setting {
            lattice: Arc::new(Lattice::from_wire(&fields["lattice"])?),
            family: Family::named(name("abstraction", "flat")?)?,
            semantics: Semantics::named(name("semantics", "interval")?)?,
        })
    }

    fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    fn fields(&self) -> Vec<(&'static str, Json)> {
        vec![("abstraction", self.family.name().into()), ("semantics", self.semantics.name().into())]
    }

    fn echo(&self) -> Option<(&'static str, Json)> {
        None
    }

    fn deciding_key(op: &str) -> &'static str {
        if PROGRAM_OPS.contains(&op) { "semantics" } else { "abstraction" }
    }

    fn gives_name(op: &str) -> bool {
        Rules::built_in().operators().iter().any(|known| known.name == op && known.result == Sort::Label)
    }

    fn question(&self, op: &str, args: &[Json], text: bool) -> Result<Question> {
        match args {
            _ if !PROGRAM_OPS.contains(&op) => {
                let value = |arg: &Json| self.family.adopt(&self.lattice, &self.readings(arg, text)?[0]);
                args.iter().map(value).collect::<Result<_>>().map(Question::Values)
            }
            [Json::String(program)] if text => {
                Source::parsing("the program", program, |text| parse_term(&self.lattice, text))
                    .map(Question::Program)
            }
            [program] => tree::to_term(&self.lattice, program).map(Question::Program),
            _ => Err(Error::new(format!("`{op}` takes one program, and was given {} arguments", args.len()))),
        }
    }

    fn answers(&self, op: &str, result: &Json) -> Result<Vec<Answer>> {
        let values = |json: &Json| match json {
            Json::Null => Ok(vec![None]),
            Json::Bool(truth) => Ok(vec![Some(Value::Truth(*truth))]),
            _ => self.readings(json, true).map(|values| values.into_iter().map(Some).collect()),
        };
        if op != "run" {
            return Ok(values(result)?.into_iter().map(Answer::Value).collect());
        }
        let malformed = || {
            Error::new(format!(
                "expected a `type` and an `outcome`, found {}",
                abbreviate(&result.to_string())
            ))
        };
        let outcome = Outcome::ALL
            .into_iter()
            .find(|outcome| result["outcome"] == outcome.name())
            .ok_or_else(|| {
                let names = Outcome::ALL.map(Outcome::name);
                malformed()
                    .suggest(result["outcome"].as_str().unwrap_or("?"), names)
                    .note(format!("the outcomes are {}", names.join(", ")))
            })?;
        let ty = values(&result["type"])?
            .swap_remove(0)
            .map(|ty| ty.into_type().ok_or_else(malformed))
            .transpose()?;
        Ok(vec![Answer::Run(ty, outcome)])
    }

    fn texts(&self, question: &Question) -> Vec<String> {
        match question {
            Question::Values(args) => args.iter().map(|arg| self.lattice.show(arg)).collect(),
            Question::Program(term) => vec![self.lattice.show(term)],
        }
    }

    fn trees(&self, question: &Question) -> Vec<Json> {
        match question {
            Question::Values(args) => args.iter().map(|arg| tree::of_value(&self.lattice, arg)).collect(),
            Question::Program(term) if !term.subterms().any(|t| matches!(t.form, Form::Let(_, None, ..))) => {
                vec![tree::of_term(&self.lattice, term)]
            }
            Question::Program(term) => {
                let annotated = Model::new(&self.lattice, &Semantics::INTERVAL, None)
                    .map(|model| annotate(model.open().language(), &mut vec![], term));
                vec![tree::of_term(&self.lattice, annotated.as_ref().unwrap_or(term))]
            }
        }
    }

    fn result(&self, answer: &Answer) -> Json {
        match answer {
            Answer::Value(value) => result_text(&self.lattice, value),
            Answer::Run(ty, outcome) => {
                json!({"type": ty.as_ref().map(|ty| self.lattice.show(ty)), "outcome": outcome.name()})
            }
        }
    }
}

/// An operator's result as JSON: `null`, a boolean, or text.
pub fn result_text(lattice: &Lattice, result: &Option<Value>) -> Json {
    match result {
        None => Json::Null,
        Some(Value::Truth(truth)) => (*truth).into(),
        Some(value) => lattice.show(value).into(),
    }
}

/// Writes a type on each `let`, even in an ill-typed term. Where the bound term has none, any will do.
fn annotate<'t>(language: Language, context: &mut Vec<(&'t str, Type)>, term: &'t Term) -> Term {
    if let Some(derivation) = context.is_empty().then(|| language.derive(&[], term).ok()).flatten() {
        return derivation.annotated(derivation.root());
    }
    let binder = match &term.form {
        Form::Fun(_, x, ty, _) | Form::Let(x, Some(ty), ..) => Some((x.as_str(), ty.clone())),
        Form::Let(x, None, bound, _) => Some((
            x.as_str(),
            language
                .derive(context, bound)
                .map_or(Type::Bool(Grad::unknown(language.lattice())), |d| d.root().ty.clone()),
        )),
        _ => None,
    };
    let (children, outside): (Vec<&Term>, usize) = (term.children().collect(), context.len());
    let mut annotated = term.map_children(&mut |i, _| {
        context.extend(binder.clone().filter(|_| i + 1 == children.len()));
        let child = deep(|| annotate(language, context, children[i]));
        context.truncate(outside);
        child
    });
    if let Form::Let(_, ty, ..) = &mut annotated.form {
        *ty = binder.map(|(_, ty)| ty);
    }
    annotated
}
