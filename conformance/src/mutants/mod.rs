//! Planted mistakes, to measure a suite's strength.
//!
//! A mutant is the derived language with one thing changed: a static rule, a gradual one, a piece of
//! machinery, or a hand-written operator. So there is no interpreter here.

mod edits;
mod labels;
mod machinery;
mod rules;
mod search;
mod trial;
mod types;

pub use labels::LabelMistake;
pub use search::{bounds, telling_programs};
pub use trial::{Ending, Fate, survivors, try_all};

use crate::{protocol::Answer, reference::derived_answer};
use agt_derive::Family;
use agt_interp::Algorithmic;
use agt_language::{
    machine::{Cache, Interpreter, Meddler},
    recipe,
    rules::{Check, Gradual},
};
use agt_model::written::{self, Written};
use agt_spec::{
    Language, Lattice, Result, Term,
    language::{Form, Rule},
};
use machinery::{Faulty, KeepsPc, Machinery};
use std::{borrow::Cow, cell::RefCell, sync::Arc};
use strum::{EnumMessage, VariantArray};
use types::{TypeMistake, Types};

/// One planted mistake.
#[derive(Clone, Debug)]
pub struct Mutant {
    /// Its name.
    pub name: String,
    /// "labels", "types", "typing", "reduction" or "machinery".
    pub area: &'static str,
    /// The typing rule, step or monitor that it is in, if it is in one.
    pub rule: Option<String>,
    /// What it gets wrong.
    pub description: String,
    /// The form that a program must have to show it.
    form: Option<Form>,
    fault: Fault,
}

#[derive(Clone, Debug)]
enum Fault {
    Labels(LabelMistake),
    Types(TypeMistake),
    /// A form has this static rule.
    Rule(Box<Rule>),
    /// A form's gradual rule is edited.
    Edit(Form, edits::Edit),
    KeepsPc(Form),
    Machinery(Machinery),
    Start(Restart),
}

/// A mistake in taking up a setting. Its comment is its description.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
enum Restart {
    /// start keeps the old order if the names are the same
    StartKeepsOrder,
    /// start keeps the old semantics if the lattice is the same
    StartKeepsSemantics,
    /// an answer is remembered by the text of its question
    AnswersRememberedAcrossStart,
    /// evidence is flat (fault 5)
    PaperFlatEvidence,
}

/// The mutants that are the variants of an enum.
fn of_variants<T>(
    area: &'static str,
    is_possible: impl Fn(T) -> bool,
    fault: fn(T) -> Fault,
) -> impl Iterator<Item = Mutant>
where
    T: Copy + EnumMessage + VariantArray + Into<&'static str>,
{
    T::VARIANTS
        .iter()
        .copied()
        .filter(move |&variant| is_possible(variant))
        .map(move |variant| {
            let description = variant.get_documentation().unwrap_or_default();
            Mutant::new(
                area,
                [variant.into(), description].map(String::from),
                fault(variant),
            )
        })
}

/// Every mutant of a language: those of its hand-written operators, of its rules, and of machinery.
pub fn catalogue(language: &Language) -> Vec<Mutant> {
    let (calculus, has_labels) = (
        language.calculus(),
        language.statics().vocabulary().has_labels(),
    );
    let (has_cells, is_written) = (calculus.cell.is_some(), written::has_interpreter(language));
    let mut all = Vec::new();
    if is_written {
        all.extend(of_variants(
            "labels",
            |own: LabelMistake| has_cells || !own.is_in_effect(),
            Fault::Labels,
        ));
        all.extend(
            TypeMistake::all(has_cells)
                .into_iter()
                .map(|own| Mutant::new("types", own.words(), Fault::Types(own))),
        );
    }
    all.extend(rules::of_rules(&language.rules()));
    for (name, form, description) in [
        (
            "paper-if",
            "if",
            "a conditional drops its guard's evidence (fault 3)",
        ),
        (
            "paper-icod",
            "app",
            "icod stamps the evidence but not the body (fault 4)",
        ),
    ] {
        if let Some(rule) = language
            .as_printed()
            .and_then(|printed| Some(printed.rule(printed.grammar().named(form)?)))
        {
            let mutant = Mutant::new(
                "reduction",
                [name, description].map(String::from),
                Fault::Rule(Box::new(rule.clone())),
            );
            all.push(Mutant {
                form: calculus.grammar().named(form),
                ..mutant
            });
        }
    }
    all.extend(of_variants(
        "machinery",
        |own: Machinery| own.is_possible(calculus, has_labels),
        Fault::Machinery,
    ));
    all.extend(of_variants(
        "machinery",
        |own: Restart| is_written && !(has_cells && own == Restart::StartKeepsSemantics),
        Fault::Start,
    ));
    all
}

/// A language with a mutant's mistake, if that is in its rules or its machinery.
pub struct Mutated<'a> {
    right: Interpreter<'a>,
    rules: Cow<'a, Gradual>,
    /// What is compiled of its rules, unless they are the right ones.
    cache: Option<RefCell<Cache>>,
    meddler: Option<Box<dyn Meddler>>,
    machinery: Option<Machinery>,
}

impl Mutant {
    fn new(area: &'static str, [name, description]: [String; 2], fault: Fault) -> Mutant {
        Mutant {
            name,
            area,
            rule: None,
            description,
            form: None,
            fault,
        }
    }

    /// Whether it is in the rules or the machinery, so that only programs show it.
    pub fn is_of_programs(&self) -> bool {
        !matches!(
            self.fault,
            Fault::Labels(_) | Fault::Types(_) | Fault::Start(_)
        )
    }

    /// Some hand-written operators of an abstraction with this mistake, if it is one of theirs.
    fn planted_in(
        &self,
        right: Algorithmic,
        lattice: &Arc<Lattice>,
        family: &Family,
    ) -> Box<dyn Written> {
        match self.fault {
            Fault::Labels(mistake) => Box::new(mistake.planted_in(right, lattice, family)),
            Fault::Types(mistake) => Box::new(Types { right, mistake }),
            _ => Box::new(right),
        }
    }

    /// An abstraction's operators with this mistake, if it is one of theirs.
    pub fn operators(&self, lattice: &Arc<Lattice>, family: &Family) -> Result<Box<dyn Written>> {
        Ok(self.planted_in(written::algorithmic(lattice, family)?, lattice, family))
    }

    /// A language with this mistake.
    pub fn language<'a>(&self, right: Interpreter<'a>) -> Mutated<'a> {
        let (definitions, mut rules) = (right.tables.basis.rules, Cow::Borrowed(right.rules));
        let (mut meddler, mut machinery) = (None::<Box<dyn Meddler>>, None);
        match &self.fault {
            Fault::Rule(rule) => {
                let is_monitor = |check: &Check| matches!(check, Check::Monitor { .. });
                let own = &mut rules.to_mut().rules[rule.form.index()];
                let has_monitors = own.checks.iter().any(is_monitor);
                *own = recipe::rule_of(definitions, definitions.language().calculus(), rule);
                own.checks
                    .retain(|check| has_monitors || !is_monitor(check));
            }
            Fault::Edit(form, edit) => edit.make(
                &mut rules.to_mut().rules[form.index()],
                right.tables.basis.rules,
            ),
            Fault::KeepsPc(form) => meddler = Some(Box::new(KeepsPc(*form))),
            Fault::Machinery(mistake) => {
                (meddler, machinery) = (Some(Box::new(Faulty::new(*mistake)) as _), Some(*mistake))
            }
            Fault::Labels(_) | Fault::Types(_) | Fault::Start(_) => {}
        }
        let cache = matches!(rules, Cow::Owned(_)).then(|| Cache::new(&rules, definitions).into());
        Mutated {
            right,
            rules,
            cache,
            meddler,
            machinery,
        }
    }
}

impl Mutated<'_> {
    /// What types and runs programs.
    pub fn interpreter(&self) -> Interpreter<'_> {
        Interpreter {
            tables: self.right.tables,
            rules: &self.rules,
            cache: self.cache.as_ref().unwrap_or(self.right.cache),
            meddler: self.meddler.as_deref(),
        }
    }

    /// Its answer, unless it runs too long or gets stuck.
    pub fn answer(&self, op: &str, term: &Term, fuel: u64) -> Option<Answer> {
        let misread = self.machinery.map(|mistake| mistake.misread(term));
        derived_answer(
            self.interpreter(),
            op,
            misread.as_ref().unwrap_or(term),
            fuel,
        )
        .ok()
    }
}
