//! Questions and answers, as suites store them and as the adapter protocol carries them.

use crate::{Engine, Model, Semantics};
use agt_derive::Family;
use agt_harness::Dialect;
use agt_interp::{Interpreter, Outcome};
use agt_spec::{
    Constructor, Error, Form, Function, Grad, Label, Language, Lattice, Result, Source, Term, Type,
    Value, Vocabulary, abbreviate, deep,
    notation::{Notation, tree},
    rules::{Rules, Sort},
};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};
use std::{collections::BTreeSet, sync::Arc};
use strum::VariantNames;

/// The operations on programs.
pub const PROGRAM_OPS: [&str; 2] = ["typecheck", "run"];

/// What `start` sets: operators follow the abstraction, and programs the semantics.
#[derive(Clone, Debug)]
pub struct Setting {
    /// The lattice.
    pub lattice: Arc<Lattice>,
    /// The language, and any declared types.
    pub vocabulary: Vocabulary,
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
    /// A setting whose lattice prints its names as the vocabulary needs.
    pub fn new(
        lattice: &Arc<Lattice>,
        vocabulary: &Vocabulary,
        family: Family,
        semantics: Semantics,
    ) -> Setting {
        Setting {
            lattice: vocabulary.adopt(lattice),
            vocabulary: vocabulary.clone(),
            family,
            semantics,
        }
    }

    /// The language.
    pub fn language(&self) -> Language {
        self.vocabulary.language()
    }

    /// How its labels, types and programs are read.
    pub fn notation(&self) -> Notation<'_> {
        Notation {
            lattice: &self.lattice,
            vocabulary: &self.vocabulary,
        }
    }

    /// The values that JSON may stand for. A string is text, or as a tree a label's raw name, and may be
    /// both.
    fn readings(&self, json: &Json, text: bool) -> Result<Vec<Value>> {
        let readings = match json.as_str().filter(|_| text) {
            None => vec![self.notation().read_value(json)?],
            Some(string) => {
                let raw = self
                    .lattice
                    .declares(string)
                    .then(|| self.notation().read_value(json))
                    .transpose()?;
                match (
                    Source::parsing("the text", string, |text| self.notation().parse_value(text)),
                    raw,
                ) {
                    (Err(error), None) => return Err(error),
                    (parsed, raw) => parsed.into_iter().chain(raw).collect(),
                }
            }
        };
        Ok(readings
            .iter()
            .map(|value| value.respell(&self.lattice, self.family.spelling()))
            .collect())
    }
}

impl Dialect for Setting {
    type Question = Question;
    type Answer = Answer;

    const KEYS: &[&str] = &["abstraction", "semantics", "language", "types", "sets"];

    fn read(fields: &Json) -> Result<Setting> {
        let name = |key: &str, default: &'static str| match &fields[key] {
            Json::Null => Ok(default),
            name => name
                .as_str()
                .ok_or_else(|| Error::new(format!("`{key}` must be a string"))),
        };
        let language = Language::named(name("language", Language::default().name())?)?;
        let declarations = match &fields["types"] {
            Json::Null => Some(vec![]),
            listed => listed
                .as_array()
                .and_then(|listed| listed.iter().map(Json::as_str).collect()),
        };
        let declarations =
            declarations.ok_or_else(|| Error::new("`types` must be a list of strings"))?;
        let lattice = Arc::new(Lattice::from_wire(&fields["lattice"])?);
        // A name that is not built in is that of the abstraction whose sets are given.
        let own = |name: &str, unknown: Error| match &fields["sets"] {
            Json::Null => Err(unknown),
            sets => Ok(Family::Listed(
                name.into(),
                read_sets(&lattice, sets)?.into(),
            )),
        };
        let (abstraction, semantics) =
            (name("abstraction", "flat")?, name("semantics", "interval")?);
        Ok(Setting::new(
            &lattice,
            &Rules::built_in(language)
                .vocabulary()
                .clone()
                .declaring(&declarations)?,
            Family::named(abstraction).or_else(|unknown| own(abstraction, unknown))?,
            Semantics::named(language, semantics)
                .or_else(|unknown| own(semantics, unknown).map(Semantics::Protected))?,
        ))
    }

    fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    fn fields(&self) -> Vec<(&'static str, Json)> {
        let mut fields = vec![
            ("abstraction", self.family.name().into()),
            ("semantics", self.semantics.name().into()),
        ];
        fields.extend(self.echo());
        if let Some(Family::Listed(_, sets)) = [Some(&self.family), self.semantics.family()]
            .into_iter()
            .flatten()
            .find(|family| !family.is_built_in())
        {
            let names = |set: &Vec<Label>| {
                set.iter()
                    .map(|&label| self.lattice.name_of(label))
                    .collect::<Json>()
            };
            fields.push(("sets", sets.iter().map(names).collect()));
        }
        if let declared @ [_, ..] = self.vocabulary.declared() {
            fields.push((
                "types",
                declared.iter().map(Constructor::to_string).collect(),
            ));
        }
        fields
    }

    fn echo(&self) -> Option<(&'static str, Json)> {
        (self.language() != Language::default())
            .then(|| ("language", self.language().name().into()))
    }

    fn deciding_key(op: &str) -> &'static str {
        if PROGRAM_OPS.contains(&op) {
            "semantics"
        } else {
            "abstraction"
        }
    }

    fn gives_name(op: &str) -> bool {
        Rules::built_in(Language::default())
            .operators()
            .iter()
            .any(|known| known.name == op && known.result == Sort::Label)
    }

    fn question(&self, op: &str, args: &[Json], text: bool) -> Result<Question> {
        match args {
            _ if !PROGRAM_OPS.contains(&op) => {
                let value = |arg: &Json| {
                    self.family
                        .adopt(&self.lattice, &self.readings(arg, text)?[0])
                };
                args.iter()
                    .map(value)
                    .collect::<Result<_>>()
                    .map(Question::Values)
            }
            [Json::String(program)] if text => Source::parsing("the program", program, |text| {
                self.notation().parse_term(text)
            })
            .map(Question::Program),
            [program] => self.notation().read_term(program).map(Question::Program),
            _ => Err(Error::new(format!(
                "`{op}` takes one program, and was given {} arguments",
                args.len()
            ))),
        }
    }

    fn answers(&self, op: &str, result: &Json) -> Result<Vec<Answer>> {
        let values = |json: &Json| match json {
            Json::Null => Ok(vec![None]),
            Json::Bool(truth) => Ok(vec![Some(Value::Truth(*truth))]),
            _ => self
                .readings(json, true)
                .map(|values| values.into_iter().map(Some).collect()),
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
        let named = result["outcome"].as_str().unwrap_or("?");
        let outcome: Outcome = named.parse().map_err(|_| {
            malformed()
                .suggest(named, Outcome::VARIANTS)
                .note(format!("the outcomes are {}", Outcome::VARIANTS.join(", ")))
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
            Question::Values(args) => args
                .iter()
                .map(|arg| tree::of_value(&self.lattice, arg))
                .collect(),
            // In `sec` a `let` is expanded, which takes its type.
            Question::Program(term)
                if self.language() == Language::Sec
                    && term
                        .subterms()
                        .any(|t| matches!(t.form, Form::Let(_, None, ..))) =>
            {
                let model = Model::new(
                    &self.lattice,
                    &Semantics::INTERVAL,
                    &Engine::Written(Language::Sec),
                );
                let annotated = model.map(|model| {
                    annotate(model.open().interpreter(), &mut FxHashMap::default(), term)
                });
                vec![self.notation().tree_of(annotated.as_ref().unwrap_or(term))]
            }
            Question::Program(term) => vec![self.notation().tree_of(term)],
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

fn read_sets(lattice: &Lattice, sets: &Json) -> Result<Vec<Vec<Label>>> {
    let sets: Vec<Vec<String>> = serde_json::from_value(sets.clone())
        .ok()
        .filter(|sets: &Vec<Vec<String>>| sets.iter().all(|set| !set.is_empty()))
        .ok_or_else(|| {
            Error::new("`sets` must be a list of lists of labels, none of them empty")
        })?;
    let labels = |set: &Vec<String>| {
        set.iter()
            .map(|name| lattice.label(name))
            .collect::<Result<BTreeSet<_>>>()
            .map(Vec::from_iter)
    };
    sets.iter().map(labels).collect()
}

/// An operator's result as JSON: `null`, a boolean, or text.
pub fn result_text(lattice: &Lattice, result: &Option<Value>) -> Json {
    match result {
        None => Json::Null,
        Some(Value::Truth(truth)) => (*truth).into(),
        Some(value) => lattice.show(value).into(),
    }
}

/// The types that each name is bound to, the innermost last.
type Context<'t> = FxHashMap<&'t str, Vec<Type>>;

/// A term's type and the term with a type on each `let`, if it is well typed.
fn typed<'t>(
    interpreter: Interpreter,
    context: &Context<'t>,
    term: &'t Term,
) -> Option<(Type, Term)> {
    let needed = term
        .variables()
        .unique()
        .filter_map(|x| Some((x, context.get(x)?.last()?.clone())))
        .collect_vec();
    interpreter
        .judge(&needed, term)
        .ok()
        .map(|derivation| (derivation.ty.clone(), derivation.annotated()))
}

/// Writes a type on each `let`, even in an ill-typed term. Where the bound term has none, any will do.
fn annotate<'t>(interpreter: Interpreter, context: &mut Context<'t>, term: &'t Term) -> Term {
    if let Some(derivation) = context
        .is_empty()
        .then(|| interpreter.judge(&[], term).ok())
        .flatten()
    {
        return derivation.annotated();
    }
    let (binder, mut bound) = match &term.form {
        Form::Fun(Function {
            parameter: x,
            domain: ty,
            ..
        })
        | Form::Let(x, Some(ty), ..) => (Some((x.as_str(), ty.clone())), None),
        Form::Let(x, None, bound, _) => {
            let (ty, annotated) = typed(interpreter, context, bound).unzip();
            (
                Some((
                    x.as_str(),
                    ty.unwrap_or(Type::boolean(Grad::unknown(interpreter.lattice()))),
                )),
                annotated,
            )
        }
        _ => (None, None),
    };
    let children: Vec<&Term> = term.children().collect();
    let mut annotated = term.map_children(&mut |i, _| {
        let binding = binder.clone().filter(|_| term.binder(i).is_some());
        binding
            .iter()
            .for_each(|(x, ty)| context.entry(x).or_default().push(ty.clone()));
        let child = bound
            .take()
            .unwrap_or_else(|| deep(|| annotate(interpreter, context, children[i])));
        binding
            .iter()
            .for_each(|(x, _)| _ = context.get_mut(x).and_then(Vec::pop));
        child
    });
    if let Form::Let(_, ty, ..) = &mut annotated.form {
        *ty = binder.map(|(_, ty)| ty);
    }
    annotated
}
