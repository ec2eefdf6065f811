//! Which rules a program uses, and which ones a suite leaves out.

use super::CaseFile;
use crate::cases::representative;
use agt_generate::{DRAWN_FUEL, Draw, Generator};
use agt_language::{
    machine::Interpreter,
    stepper::{State, Traced},
};
use agt_model::{Engine, Model, Semantics};
use agt_spec::{Constructor, Grad, Language, Name, Random, Result, Term, Type, Value};
use indexmap::IndexMap;
use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// Steps of one program that are looked at.
const STEPS: usize = 2000;

/// Random programs that show at which kinds of type a rule can be used or can fail.
const SAMPLES: u64 = 1500;

/// Redexes that are drawn for a step whose guard none of those programs meets.
const REDEXES: u64 = 1000;

/// The kind of type at which a rule is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    /// A type with no type in it.
    Base,
    /// An arrow.
    Function,
    /// A cell's type.
    Reference,
    /// Any other.
    Compound,
}

impl Kind {
    fn of(interpreter: Interpreter, ty: &Type) -> Kind {
        match ty.constructor() {
            own if own.is_arrow() => Kind::Function,
            own if Some(own) == interpreter.rules.cell => Kind::Reference,
            own if own.is_compound() => Kind::Compound,
            _ => Kind::Base,
        }
    }

    /// Its word in reports. Where there is `Bool@a`, every base type counts as a boolean.
    fn name(self, language: &Language) -> &'static str {
        match self {
            Kind::Base
                if language
                    .statics()
                    .vocabulary()
                    .constructors()
                    .contains(&Constructor::BOOL) =>
            {
                "boolean"
            }
            Kind::Base => "base",
            Kind::Function => "function",
            Kind::Reference => "reference",
            Kind::Compound => "compound",
        }
    }
}

/// One use of a rule, or one way in which it fails.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Use {
    pub rule: String,
    kind: Kind,
}

/// The rules that typing, and with `runs` evaluating, a program uses.
pub(crate) fn rules_used(interpreter: Interpreter, term: &Term, runs: bool) -> Vec<Use> {
    let (plain, kind) = (interpreter.plain(), |ty: &Type| Kind::of(interpreter, ty));
    let derivation = match plain.judge(term) {
        Ok(derivation) => derivation,
        Err(error) => {
            return vec![Use {
                rule: error.tag(),
                kind: error
                    .culprits
                    .first()
                    .map_or(Kind::Base, |culprit| kind(&culprit.ty)),
            }];
        }
    };
    let typed = derivation
        .in_postorder()
        .into_iter()
        .map(|node| (plain.rule_name(node), kind(&node.ty())))
        .unique();
    let mut used = typed
        .map(|(rule, kind)| Use {
            rule: rule.into(),
            kind,
        })
        .collect_vec();
    if runs {
        let steps = plain
            .trace(
                &State::default(),
                &derivation,
                agt_spec::limits::FUEL,
                STEPS,
                None,
            )
            .steps;
        used.extend(steps.iter().map(|step| Use {
            rule: step.rule.to_string(),
            kind: kind(type_of_step(step)),
        }));
    }
    used.into_iter().unique().collect()
}

/// That of its redex, or for a step that fails, of the value that it fails on.
fn type_of_step(step: &Traced) -> &Type {
    match step
        .compositions
        .last()
        .filter(|composed| composed.result.is_none())
        .map(|composed| composed.first.parts())
    {
        Some([Value::Type(failed), ..]) => failed,
        _ => &step.ty,
    }
}

/// Each use that a fixed sample of programs makes, with the smallest of them that makes it.
pub(super) fn reachable(generator: Generator) -> IndexMap<Use, Term> {
    let (interpreter, mut found) = (generator.interpreter, IndexMap::<Use, Term>::new());
    let rules = &generator.kit.calculus().rules;
    for number in 0..SAMPLES {
        let mut draw = Draw::new(generator, Random::new(number, 2));
        let Some(mut term) = draw.probe(&rules[number as usize % rules.len()]) else {
            continue;
        };
        term = match draw.random.below(8) {
            0..3 => draw.damaged(&term).unwrap_or(term),
            3 if !interpreter.is_gradual() => {
                term.with_label(0, Grad::unknown(interpreter.lattice()))
            }
            3 | 4 => generator.observed(term).swap_remove(0),
            _ => term,
        };
        if interpreter.run(&term, DRAWN_FUEL).outcome().is_some() {
            for used in rules_used(interpreter, &term, true) {
                let smallest = found.entry(used).or_insert_with(|| term.clone());
                if term.size() < smallest.size() {
                    *smallest = term.clone();
                }
            }
        }
    }
    for (rule, step) in generator.kit.calculus().steps() {
        if found.keys().any(|used| used.rule == step.name) {
            continue;
        }
        let takes_it = |number: u64| {
            let term = Draw::new(generator, Random::new(number, 3)).redex(rule, step)?;
            interpreter.run(&term, DRAWN_FUEL).outcome()?;
            let mut used = rules_used(interpreter, &term, true).into_iter();
            Some((used.find(|used| used.rule == step.name)?, term))
        };
        // A step after one with a guard may be as hard to reach as that one.
        if rule.steps.iter().any(|own| !own.guard.is_empty()) {
            found.extend((0..REDEXES).find_map(takes_it));
        }
    }
    found
}

/// The names of the typing rules, the steps and the monitors that some case should use.
pub(super) fn rule_names<'a>(generator: Generator<'a>) -> Vec<&'a Name> {
    let (is_gradual, mut names) = (generator.interpreter.is_gradual(), vec![]);
    for rule in &generator.kit.calculus().rules {
        names.push(&rule.name);
        // The gradual language takes no step for an ascription, and the static one has no monitor.
        if !(is_gradual && rule.is_ascription()) {
            names.extend(rule.steps.iter().map(|step| &step.name));
        }
        if is_gradual {
            names.extend(rule.monitors.iter().map(|monitor| &monitor.name));
        }
    }
    names
}

/// How many cases use one rule at one kind of type.
#[derive(Debug)]
pub struct Coverage {
    /// Whether it is a rule of the gradual language, or of the static one.
    pub is_gradual: bool,
    /// The rule or failing premise.
    pub rule: String,
    /// The kind of type.
    pub at: &'static str,
    /// The number of cases.
    pub cases: usize,
}

/// How many cases of one file make each use.
pub(super) fn uses_in(CaseFile { setting, cases, .. }: &CaseFile) -> Result<FxHashMap<Use, usize>> {
    let mut counts = FxHashMap::default();
    let mut programs = cases
        .iter()
        .filter_map(|case| Some((case.question.program()?, case.op != "typecheck")))
        .peekable();
    if programs.peek().is_some() {
        let model = Model::new(
            &setting.lattice,
            &setting.semantics,
            &Engine::suiting(&setting.language.rules()),
        )?;
        let handle = model.open();
        for used in programs.flat_map(|(term, runs)| rules_used(handle.interpreter(), term, runs)) {
            *counts.entry(used).or_default() += 1;
        }
    }
    Ok(counts)
}

/// The uses that a suite should make: those that the sample reaches, and some use of every rule and step.
fn wanted(model: &Model, made: &FxHashMap<Use, usize>) -> Vec<Use> {
    let handle = model.open();
    let mut wanted = reachable(handle.generator()).into_keys().collect_vec();
    let names = rule_names(handle.generator());
    for name in names
        .iter()
        .filter(|&&name| wanted.iter().all(|used| used.rule != *name))
        .unique()
        .collect_vec()
    {
        let kind = made
            .keys()
            .filter(|used| used.rule == **name)
            .map(|used| used.kind)
            .min();
        wanted.push(Use {
            rule: name.to_string(),
            kind: kind.unwrap_or(Kind::Base),
        });
    }
    let place = |used: &Use| {
        names
            .iter()
            .position(|name| used.rule.starts_with(name.as_str()))
            .unwrap_or(names.len())
    };
    wanted
        .into_iter()
        .sorted_by_cached_key(|used| (place(used), used.rule.clone(), used.kind))
        .collect()
}

/// The coverage of every rule. It comes from running the cases, not from their tags.
pub fn coverage(files: &[CaseFile]) -> Result<Vec<Coverage>> {
    let counted: Vec<Result<_>> = files.par_iter().map(uses_in).collect();
    let counted: Vec<FxHashMap<Use, usize>> = counted.into_iter().try_collect()?;
    let mut all = vec![];
    for language in files
        .iter()
        .map(|file| &file.setting.language)
        .unique_by(|&language| language.name())
    {
        for semantics in [Semantics::INTERVAL, Semantics::Static] {
            let (is_gradual, mut made) = (semantics.family().is_some(), FxHashMap::default());
            let is_own = |file: &CaseFile| {
                file.setting.language == *language
                    && file.setting.semantics.family().is_some() == is_gradual
            };
            for (used, cases) in files
                .iter()
                .zip(&counted)
                .filter(|(file, _)| is_own(file))
                .flat_map(|(_, counts)| counts)
            {
                *made.entry(used.clone()).or_default() += cases;
            }
            for used in wanted(&representative(files, language, &semantics)?, &made) {
                let cases = made.get(&used).copied().unwrap_or(0);
                all.push(Coverage {
                    is_gradual,
                    at: used.kind.name(language),
                    rule: used.rule,
                    cases,
                });
            }
        }
    }
    Ok(all)
}
