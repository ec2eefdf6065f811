//! Questions and answers, as suites store them and as the adapter protocol carries them.

use agt_derive::Family;
use agt_harness::Dialect;
use agt_model::{Engine, Model, Semantics};
use agt_spec::{
    Constructor, Error, Label, Language, Lattice, Outcome, Result, Rules, Source, Term, Type,
    Value, Vocabulary, abbreviate,
    notation::{Notation, tree},
    rules::Sort,
};
use itertools::Itertools;
use serde_json::{Value as Json, json};
use std::{collections::BTreeSet, sync::Arc};

/// `run` on a program as its case spells it.
pub const RUN_TEXT: &str = "run.text";

/// The operations on programs.
pub const PROGRAM_OPS: [&str; 3] = ["typecheck", "run", RUN_TEXT];

/// What `start` sets: operators follow the abstraction, and programs the semantics.
#[derive(Clone, Debug)]
pub struct Setting {
    /// The lattice.
    pub lattice: Arc<Lattice>,
    /// The language.
    pub language: Language,
    /// Its types, and any that are declared.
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
    /// A program, with the text that it is sent as.
    Spelled(Term, String),
}

impl Question {
    /// Its program, if it is about one.
    pub fn program(&self) -> Option<&Term> {
        match self {
            Question::Values(_) => None,
            Question::Program(term) | Question::Spelled(term, _) => Some(term),
        }
    }
    /// How large it is: nodes, then labels.
    pub fn size(&self) -> (usize, usize) {
        match self {
            Question::Values(args) => (0, Value::labels_of(args).len()),
            Question::Program(term) | Question::Spelled(term, _) => {
                (term.size(), term.labels().len())
            }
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
    /// The sets of its abstraction, or of that of its semantics, if one is not built in.
    pub fn own_sets(&self) -> Option<Vec<Vec<String>>> {
        let mut families = [Some(&self.family), self.semantics.family()]
            .into_iter()
            .flatten();
        let Family::Listed(_, sets) = families.find(|family| !family.is_built_in())? else {
            return None;
        };
        let name = |&label: &Label| self.lattice.name_of(label).to_string();
        Some(
            sets.iter()
                .map(|set| set.iter().map(name).collect())
                .collect(),
        )
    }

    /// A setting whose lattice prints its names as the language and its types need.
    pub fn new(
        lattice: &Arc<Lattice>,
        rules: &Rules,
        family: Family,
        semantics: Semantics,
    ) -> Setting {
        Setting {
            lattice: rules.adopt(lattice),
            language: rules.language().clone(),
            vocabulary: rules.vocabulary().clone(),
            family,
            semantics,
        }
    }

    /// How its labels, types and programs are read.
    pub fn notation(&self) -> Notation<'_> {
        Notation {
            lattice: &self.lattice,
            vocabulary: &self.vocabulary,
            grammar: self.language.calculus().grammar(),
        }
    }

    /// A program as a tree.
    fn tree_of(&self, term: &Term) -> Json {
        let needs_types = self.language.calculus().needs_types_for_a_tree(term);
        let model = needs_types.then(|| {
            Model::new(
                &self.lattice,
                &Semantics::INTERVAL,
                &Engine::suiting(&self.language.rules()),
            )
            .ok()
        });
        model.flatten().map_or_else(
            || self.language.calculus().tree_of(&self.lattice, term),
            |model| model.open().interpreter().tree_of(term),
        )
    }

    /// Some readings as an operation's results, where `?` may be the label or the type.
    fn as_results(&self, op: &str, readings: Vec<Value>) -> Vec<Value> {
        if !self.vocabulary.has_unknown_type() {
            return readings;
        }
        let named = self
            .language
            .statics()
            .operators()
            .iter()
            .filter(|own| own.name == op);
        let mut sorts = named.map(|own| own.result.clone()).collect_vec();
        if sorts.is_empty() {
            sorts.push(Sort::Type);
        }
        let each = readings.iter().cartesian_product(&sorts);
        each.map(|(value, sort)| value.as_sort(sort, &self.lattice))
            .unique()
            .collect()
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
    /// The languages that a name without a `definition` may be of, before the built-in ones.
    type Known = [Language];

    const KEYS: &[&str] = &[
        "abstraction",
        "semantics",
        "language",
        "definition",
        "types",
        "sets",
    ];

    fn read(fields: &Json, known: &[Language]) -> Result<Setting> {
        let name = |key: &str, default: &'static str| match &fields[key] {
            Json::Null => Ok(default),
            name => name
                .as_str()
                .ok_or_else(|| Error::new(format!("`{key}` must be a string"))),
        };
        let language = read_language(name("language", "sec")?, &fields["definition"], known)?;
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
        let vocabulary = language.statics().vocabulary().clone();
        let vocabulary = vocabulary.declaring(&declarations)?;
        Ok(Setting {
            family: Family::named(abstraction).or_else(|unknown| own(abstraction, unknown))?,
            semantics: Semantics::named(&language, semantics)
                .or_else(|unknown| own(semantics, unknown).map(Semantics::Protected))?,
            lattice: language.adopt(&vocabulary, &lattice),
            vocabulary,
            language,
        })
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
        if !self.language.is_built_in() {
            fields.push((
                "definition",
                self.language.files().iter().map(Source::text).collect(),
            ));
        }
        fields.extend(self.own_sets().map(|sets| ("sets", sets.into())));
        if let declared @ [_, ..] = self.vocabulary.declared() {
            fields.push((
                "types",
                declared.iter().map(Constructor::to_string).collect(),
            ));
        }
        fields
    }

    fn echo(&self) -> Option<(&'static str, Json)> {
        (self.language != Language::default()).then(|| ("language", self.language.name().into()))
    }

    fn deciding_key(op: &str) -> &'static str {
        if PROGRAM_OPS.contains(&op) {
            "semantics"
        } else {
            "abstraction"
        }
    }

    fn gives_name(op: &str) -> bool {
        Language::default()
            .statics()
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
                    .collect::<Result<Vec<_>>>()
                    .map(|args| match self.vocabulary.has_unknown_type() {
                        true => Question::Values(self.language.statics().with_unknown_types(
                            op,
                            &self.lattice,
                            args,
                        )),
                        false => Question::Values(args),
                    })
            }
            [Json::String(program)] if op == RUN_TEXT => {
                let term = Source::parsing("the program", program, |text| {
                    self.notation().parse_term(text)
                })?;
                Ok(Question::Spelled(term, program.clone()))
            }
            [_] if op == RUN_TEXT => Err(Error::new(format!(
                "`{op}` takes a program in text notation"
            ))),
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
                .map(|values| self.as_results(op, values).into_iter().map(Some).collect()),
        };
        if !matches!(op, "run" | RUN_TEXT) {
            return Ok(values(result)?.into_iter().map(Answer::Value).collect());
        }
        let malformed = || {
            Error::new(format!(
                "expected a `type` and an `outcome`, found {}",
                abbreviate(&result.to_string())
            ))
        };
        let named = match &result["outcome"] {
            Json::String(name) => name.clone(),
            Json::Number(digits) => digits.to_string(),
            _ => return Err(malformed()),
        };
        let outcome: Outcome = self.language.calculus().outcome(&named)?;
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
            Question::Spelled(_, text) => vec![text.clone()],
        }
    }

    fn trees(&self, question: &Question) -> Vec<Json> {
        match question {
            Question::Values(args) => args
                .iter()
                .map(|arg| tree::of_value(&self.lattice, arg))
                .collect(),
            Question::Program(term) => vec![self.tree_of(term)],
            Question::Spelled(..) => vec![],
        }
    }

    fn result(&self, answer: &Answer) -> Json {
        match answer {
            Answer::Value(value) => result_text(&self.lattice, value),
            Answer::Run(ty, outcome) => {
                json!({"type": ty.as_ref().map(|ty| self.lattice.show(ty)), "outcome": outcome.to_string()})
            }
        }
    }
}

/// The language of a name, with the texts of its files if they are given.
fn read_language(name: &str, definition: &Json, known: &[Language]) -> Result<Language> {
    if definition.is_null() {
        let given = known.iter().find(|own| own.name() == name).cloned();
        return given
            .map_or_else(|| Language::named(name), Ok)
            .map_err(|error| error.note("for any other, give its file with --language"));
    }
    let texts: Vec<String> = serde_json::from_value(definition.clone()).map_err(|_| {
        Error::new("`definition` must be a list of strings, one for each file of the language")
    })?;
    let file = |(number, text): (usize, &String)| {
        Source::new(&format!("file {} of `definition`", number + 1), text)
    };
    Language::of_files(name, texts.iter().enumerate().map(file).collect())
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
