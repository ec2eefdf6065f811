//! The state between inputs: a design, and the earlier inputs that later ones depend on.
//!
//! Those are kept as the beginning of a program, and run again before each input. So bindings and cells
//! persist with no evaluator of their own, and an error can point into an earlier input.

use super::lines::Words;
use crate::{
    heading::heading,
    output::{Output, warn},
    program::{Design, parse},
    views::trace::Trace,
};
use agt_conformance::{Model, Semantics};
use agt_interp::{DEFAULT_FUEL, Run};
use agt_spec::{Error, Form, Language, Result, Source, Term, Type};
use itertools::Itertools;
use std::collections::BTreeSet;

/// An earlier input, as text that a term can follow.
#[derive(Clone)]
struct Earlier {
    text: String,
    /// The variables that it binds, and those that it mentions.
    binds: Vec<String>,
    mentions: BTreeSet<String>,
}

pub struct Workspace {
    design: Design,
    model: Model,
    earlier: Vec<Earlier>,
}

fn mentioned(term: &Term) -> BTreeSet<String> {
    term.variables().map(String::from).collect()
}

/// A term, and then the body of each `let` and the rest of each sequence in turn.
fn spine(term: &Term) -> impl Iterator<Item = &Term> {
    std::iter::successors(Some(term), |term| match &term.form {
        Form::Let(.., rest) | Form::Seq(_, rest) => Some(&**rest),
        _ => None,
    })
}

/// Puts a word after a text, on the same line unless a comment may end that.
fn followed_by(text: &str, word: &str) -> String {
    format!(
        "{text}{}{word}\n",
        if text.lines().last().is_some_and(|line| line.contains('#')) {
            "\n"
        } else {
            " "
        }
    )
}

impl Workspace {
    pub fn new(design: Design) -> Result<Workspace> {
        Ok(Workspace {
            model: design.model()?,
            design,
            earlier: vec![],
        })
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn describe(&self) -> String {
        let (lattice, language) = (self.model.lattice(), self.model.rules().language());
        let order = agt_spec::abbreviate(&lattice.inline());
        format!(
            "language {}, semantics {}, lattice {order}",
            language.name(),
            self.model.semantics().name()
        )
    }

    pub fn words(&self) -> Words {
        let lattice = self.model.lattice();
        let bound = self.earlier.iter().flat_map(|earlier| &earlier.binds);
        Words {
            labels: lattice.labels().map(|label| lattice.show(&label)).collect(),
            variables: bound.unique().cloned().collect(),
        }
    }

    pub fn forget(&mut self) {
        self.earlier.clear();
    }

    fn parse(&self, text: &str) -> Result<Term> {
        parse(
            self.model.rules().notation(self.model.lattice()),
            &Source::new("input", text),
        )
    }

    /// An input that lacks only the `in` and the body of its last `let`, as an earlier input.
    fn as_binding(&self, input: &str) -> Option<Earlier> {
        let text = followed_by(input, "in");
        let term = self
            .parse(&format!("{text}true"))
            .ok()
            .filter(|_| self.parse(input).is_err())?;
        spine(&term)
            .last()
            .filter(|body| matches!(body.form, Form::Bool(..)))?;
        let binds = spine(&term).filter_map(|term| {
            if let Form::Let(x, ..) = &term.form {
                Some(x.to_string())
            } else {
                None
            }
        });
        Some(Earlier {
            text,
            binds: binds.collect(),
            mentions: mentioned(&term),
        })
    }

    pub fn is_unfinished(&self, input: &str) -> bool {
        self.parse(input).is_err_and(|error| error.is_at_end()) && self.as_binding(input).is_none()
    }

    /// An input after the earlier ones that it depends on. With cells, that may be any of them.
    fn program(&self, input: &str) -> Result<(Source, Term)> {
        let own = Source::new("input", input);
        let notation = self.model.rules().notation(self.model.lattice());
        let mut needed = mentioned(
            &notation
                .parse_term(input)
                .map_err(|error| error.within(&own))?,
        );
        let mut text = input.to_string();
        for earlier in self.earlier.iter().rev() {
            if self.model.rules().language() == Language::Ref
                || earlier.binds.iter().any(|x| needed.contains(x))
            {
                needed.extend(earlier.mentions.iter().cloned());
                text.insert_str(0, &earlier.text);
            }
        }
        let source = Source::new("input", &text);
        notation
            .parse_term(source.text())
            .map_err(|error| error.within(&source))
            .map(|term| (source.clone(), term))
    }

    /// The outcome and the type of a program, unless it gives no value.
    fn value(&self, (source, term): &(Source, Term)) -> Result<String> {
        let handle = self.model.open();
        let run = handle.interpreter().run(term, DEFAULT_FUEL);
        self.model.trusted()?;
        match (&run, handle.interpreter().explain(&run, DEFAULT_FUEL)) {
            (Run::Value(ty, outcome), _) => Ok(format!(
                "{} : {}",
                outcome.name(),
                self.model.lattice().show(ty)
            )),
            (_, error) => Err(error
                .unwrap_or_else(|| Error::new("it has no value"))
                .within(source)),
        }
    }

    /// Keeps a binding if it gives a value, and says what its last variable is.
    fn bind(&mut self, binding: Earlier) -> Result<String> {
        let name = binding
            .binds
            .last()
            .map_or("true".into(), |x| self.model.lattice().show(&Term::var(x)));
        let value = self.value(&self.program(&format!("{}{name}", binding.text))?)?;
        self.earlier.push(binding);
        Ok(format!("{name} = {value}"))
    }

    /// Runs a term or a binding. One that fails leaves no trace, also in the cells.
    pub fn evaluate(&mut self, input: &str, out: &mut Output) -> Result<()> {
        let answer = match self.as_binding(input) {
            Some(binding) => self.bind(binding)?,
            None => self
                .value(&self.program(input)?)
                .inspect(|_| self.keep_effects(input))?,
        };
        out.line(answer);
        Ok(())
    }

    fn keep_effects(&mut self, input: &str) {
        let acts = |term: &Term| {
            term.subterms()
                .any(|term| matches!(term.form, Form::Write(..) | Form::App(..)))
        };
        if self.model.rules().language() == Language::Ref
            && self.parse(input).is_ok_and(|term| acts(&term))
        {
            self.earlier.push(Earlier {
                text: followed_by(&format!("({input}"), ");"),
                binds: vec![],
                mentions: BTreeSet::new(),
            });
        }
    }

    pub fn show_type(&self, input: &str, out: &mut Output) -> Result<()> {
        let ((source, term), handle) = (self.program(input)?, self.model.open());
        let typed: Result<Type> = handle
            .interpreter()
            .judge(&[], &term)
            .map(|derivation| derivation.ty.clone())
            .map_err(|error| {
                handle
                    .interpreter()
                    .explain_type_error(&error)
                    .within(&source)
            });
        self.model.trusted()?;
        out.line(self.model.lattice().show(&typed?));
        Ok(())
    }

    pub fn trace(&mut self, input: &str, out: &mut Output) -> Result<()> {
        let (_, term) = self.program(input)?;
        let handle = self.model.open();
        let has_outcome = handle
            .interpreter()
            .run(&term, DEFAULT_FUEL)
            .outcome()
            .is_some();
        Trace::new(
            handle.interpreter(),
            &term,
            DEFAULT_FUEL,
            has_outcome,
            false,
        )
        .iter()
        .for_each(|trace| out.line(trace.text()));
        drop(handle);
        self.evaluate(input, out)
    }

    /// Changes the design, and drops each earlier input that then gives no value.
    pub fn redesign(&mut self, mut design: Design) -> Result<()> {
        // A semantics that only the old language has gives way to the default.
        let is_in = |design: &Design, name: &str| {
            Semantics::named(design.specs.calculus.language(), name).is_ok()
        };
        let is_lost = |name: &String| {
            self.design.semantics.as_ref() == Some(name)
                && is_in(&self.design, name)
                && !is_in(&design, name)
        };
        if design.semantics.as_ref().is_some_and(is_lost) {
            design.semantics = None;
        }
        let old = std::mem::replace(self, Workspace::new(design)?);
        for earlier in old.earlier {
            let names = earlier.binds.iter().map(|x| format!("`{x}`")).join(", ");
            if let Err(error) = self.bind(earlier) {
                warn(format_args!(
                    "{} is dropped: {}",
                    if names.is_empty() {
                        "an earlier statement"
                    } else {
                        &names
                    },
                    error.message()
                ));
            }
        }
        Ok(())
    }

    /// Takes up the lattice and the language that a file states, keeps its leading `let`s, and runs the rest.
    pub fn load(&mut self, source: &Source, out: &mut Output) -> Result<()> {
        let (mut design, stated) = (self.design.clone(), heading(source));
        design
            .lattices
            .lattice
            .retain(|_| stated.stated("lattice").is_none());
        design
            .specs
            .calculus
            .language
            .take_if(|_| stated.stated("language").is_some());
        let before = self.describe();
        self.redesign(design.following(source)?)?;
        if self.describe() != before {
            out.line(self.describe());
        }
        if let Some(bindings) = self.as_binding(source.text()) {
            let program = format!("{}true", bindings.text);
            return self
                .evaluate(source.text().trim_end(), out)
                .map_err(|error| self.placed_in(source, &program, error));
        }
        let lattice = self.model.lattice().clone();
        let term = parse(self.model.rules().notation(&lattice), source)
            .map_err(|error| error.within(source))?;
        for part in spine(&term) {
            let input = match &part.form {
                Form::Let(x, written, bound, _) => {
                    let written = written
                        .as_ref()
                        .map_or(String::new(), |ty| format!(" : {}", lattice.show(ty)));
                    format!(
                        "let {}{written} = {}",
                        lattice.show(&Term::var(x)),
                        lattice.show(&**bound)
                    )
                }
                Form::Seq(first, _) => lattice.show(&**first),
                _ => lattice.show(part),
            };
            self.evaluate(&input, out)
                .map_err(|error| self.placed_in(source, source.text(), error))?;
        }
        Ok(())
    }

    /// An error in loading a file, at its place there if the file's program meets it without the earlier inputs.
    fn placed_in(&self, file: &Source, program: &str, error: Error) -> Error {
        let source = Source::new(file.name(), program);
        let alone = self
            .parse(program)
            .and_then(|term| self.value(&(source, term)));
        match alone {
            Err(placed) if placed.message() == error.message() => placed,
            _ => error.note(format!("while loading {}", file.name())),
        }
    }
}
