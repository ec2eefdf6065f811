//! Which rules a program uses, and which ones a suite leaves out.

use super::CaseFile;
use crate::{Engine, Model, protocol::Question};
use Kind::{Boolean, Function, Reference};
use agt_interp::{DEFAULT_FUEL, Interpreter, Snapshot, Step, StepRule};
use agt_spec::{Language, Result, Term, Type, Value};
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// Steps of one program that are looked at.
const STEPS: usize = 10_000;

/// The kind of type at which a rule is used. `Unit` counts as a boolean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
#[allow(missing_docs)]
pub enum Kind {
    Boolean,
    Function,
    Reference,
}

impl Kind {
    fn of(ty: &Type) -> Kind {
        match (ty.as_arrow(), ty.as_reference()) {
            (Some(_), _) => Function,
            (_, Some(_)) => Reference,
            _ => Boolean,
        }
    }

    /// Its word in reports.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// Rules and failing premises, each with the kinds of type at which it can be used.
type Table = &'static [(&'static str, &'static [Kind])];

const ANY: &[Kind] = &[Boolean, Function, Reference];
#[rustfmt::skip]
const SHARED: Table = &[
    ("Sx", ANY), ("Sb", &[Boolean]), ("Sfun", &[Function]), ("Sop", &[Boolean]), ("Sapp", ANY), ("Sif", ANY),
    ("Sasc", ANY), ("Slet", ANY), ("Sx-unbound", &[Boolean]), ("Sop-left", &[Function]), ("Sop-right", &[Function]),
    ("Sapp-function", &[Boolean]), ("Sapp-label", ANY), ("Sapp-shape", ANY), ("Sif-guard", &[Function]),
    ("Sif-shape", ANY), ("Sasc-label", ANY), ("Sasc-shape", ANY), ("Slet-label", ANY),
    ("Rop", &[Boolean]), ("Rapp", ANY), ("Rif-true", ANY), ("Rif-false", ANY),
];
const GRADUAL: Table = &[
    ("Rapperr", ANY),
    ("Rg", ANY),
    ("Rgerr", ANY),
    ("Rprot", ANY),
];
const STATIC: Table = &[
    ("Rasc", ANY),
    ("Rstamp", ANY),
    ("unknown-label", &[Boolean]),
];
#[rustfmt::skip]
const WITH_REFERENCES: Table = &[
    ("Sunit", &[Boolean]), ("Sref", &[Reference]), ("Sderef", ANY), ("Sassign", &[Boolean]), ("Sseq", ANY),
    ("Sref-label", ANY), ("Sref-effect", &[Boolean]), ("Sderef-reference", &[Boolean]), ("Sif-label", &[Reference]),
    ("Sassign-reference", &[Boolean]), ("Sassign-label", ANY), ("Sassign-effect", &[Boolean]), ("Sapp-effect", &[Boolean]),
    ("Rlet", ANY), ("Rref", &[Reference]), ("Rderef", ANY), ("Rassign", &[Boolean]),
];
const GRADUAL_WITH_REFERENCES: Table = &[
    ("Rreferr", &[Reference]),
    ("Rdereferr", &[Boolean]),
    ("Rassignerr", &[Boolean]),
    ("Rupgrade", &[Boolean]),
];

/// One use of a rule.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Use {
    pub rule: String,
    kind: Kind,
}

/// The rules that typing, and with `runs` evaluating, a program uses.
pub(crate) fn rules_used(interpreter: Interpreter, term: &Term, runs: bool) -> Vec<Use> {
    let derivation = match interpreter.judge(&[], term) {
        Ok(derivation) => derivation,
        Err(error) => {
            return vec![Use {
                rule: error.tag(),
                kind: error
                    .culprit()
                    .map_or(Boolean, |culprit| Kind::of(&culprit.ty)),
            }];
        }
    };
    let mut used = derivation
        .in_postorder()
        .iter()
        .map(|node| (node.rule.name(), Kind::of(&node.ty)))
        .collect_vec();
    if let Some(mut machine) = runs
        .then(|| interpreter.load(&derivation, DEFAULT_FUEL).ok())
        .flatten()
    {
        let steps = std::iter::from_fn(|| machine.step().ok()?).take(STEPS);
        used.extend(steps.map(|step| (step.rule.name(), kind_of_step(interpreter, &step))));
    }
    used.into_iter()
        .unique()
        .map(|(rule, kind)| Use {
            rule: rule.into(),
            kind,
        })
        .collect()
}

/// That of its redex, or for a call that fails, of its argument.
fn kind_of_step(interpreter: Interpreter, step: &Step) -> Kind {
    match (
        step.rule,
        step.compositions
            .first()
            .map(|composed| composed.first.parts()),
        &step.redex,
    ) {
        (StepRule::AppError, Some([Value::Type(argument), ..]), _) => Kind::of(argument),
        (.., Snapshot::Intrinsic { ty, .. }) => Kind::of(ty),
        (.., Snapshot::Source(redex)) => interpreter
            .type_of(redex)
            .as_ref()
            .map_or(Boolean, Kind::of),
    }
}

/// How many cases use one rule at one kind of type.
#[derive(Debug)]
pub struct Coverage {
    /// Whether it is a rule of the gradual language, or of the static one.
    pub is_gradual: bool,
    /// The rule or failing premise.
    pub rule: &'static str,
    /// The kind of type.
    pub at: Kind,
    /// The number of cases.
    pub cases: usize,
}

/// The coverage of every rule. It comes from running the cases, not from their tags.
pub fn coverage(files: &[CaseFile]) -> Result<Vec<Coverage>> {
    let mut counts: FxHashMap<(bool, Use), usize> = FxHashMap::default();
    for CaseFile { setting, cases, .. } in files.iter().filter(|file| {
        file.cases
            .iter()
            .any(|case| matches!(case.question, Question::Program(_)))
    }) {
        if !setting
            .semantics
            .family()
            .is_none_or(|family| family.is_built_in())
        {
            continue;
        }
        let model = Model::new(
            &setting.lattice,
            &setting.semantics,
            &Engine::Written(setting.language()),
        )?;
        let handle = model.open();
        for case in cases {
            let Question::Program(term) = &case.question else {
                continue;
            };
            for used in rules_used(handle.interpreter(), term, case.op == "run") {
                *counts
                    .entry((handle.interpreter().is_gradual(), used))
                    .or_default() += 1;
            }
        }
    }
    let has_references = files
        .iter()
        .any(|file| file.setting.language() == Language::Ref);
    let mut all = vec![];
    for (is_gradual, own, own_with_references) in [
        (true, GRADUAL, GRADUAL_WITH_REFERENCES),
        (false, STATIC, &[]),
    ] {
        let tables = [SHARED, own, WITH_REFERENCES, own_with_references];
        for &(rule, kinds) in tables[..if has_references { 4 } else { 2 }]
            .iter()
            .copied()
            .flatten()
        {
            for &at in kinds
                .iter()
                .filter(|kind| has_references || **kind != Reference)
            {
                let cases = counts
                    .get(&(
                        is_gradual,
                        Use {
                            rule: rule.into(),
                            kind: at,
                        },
                    ))
                    .copied()
                    .unwrap_or(0);
                all.push(Coverage {
                    is_gradual,
                    rule,
                    at,
                    cases,
                });
            }
        }
    }
    Ok(all)
}
