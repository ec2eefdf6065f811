//! The hand-written operators and the hand-written language, for the languages that have them.

use crate::Semantics;
use agt_derive::Family;
use agt_interp::{
    Algorithmic, Consistency, Interpreter, Reduction,
    labels::{Flat, Interval, Powerset, Printed},
};
pub use agt_interp::{Written, on_labels};
use agt_spec::{Error, Language, Lattice, Result, Rules, rules::Operator};
use std::sync::Arc;

/// The hand-written operators of `sec` and `ref` in a built-in abstraction.
pub fn algorithmic(lattice: &Arc<Lattice>, family: &Family) -> Result<Algorithmic> {
    lattice
        .require_lattice("a hand-written operator")
        .map_err(|e| e.note("`agt check` takes candidate rules with --rules"))?;
    Ok(match family {
        Family::Flat => Algorithmic::new(Flat(lattice.clone())),
        Family::Interval => Algorithmic::new(Interval(lattice.clone())),
        Family::Powerset => Algorithmic::new(Powerset::new(lattice.clone())?),
        _ => {
            let error = Error::new(format!(
                "there are no hand-written operators for {}",
                family.name()
            ));
            return Err(error.note("give candidate rules with --rules"));
        }
    })
}

/// The operators on evidence as the paper prints them.
pub fn printed(lattice: &Arc<Lattice>) -> Algorithmic {
    Algorithmic::new(Printed(Flat(lattice.clone())))
}

/// The hand-written operators of a language. Those of a language file are on labels alone.
pub fn operators(
    language: &Language,
    lattice: &Arc<Lattice>,
    family: &Family,
) -> Result<Box<dyn Written>> {
    let operators = algorithmic(lattice, family)?;
    Ok(match language {
        Language::Gtlc => Box::new(Consistency(operators)),
        _ => Box::new(operators),
    })
}

/// Whether an operator has a hand-written version.
pub fn has_version_of(rules: &Rules, op: &Operator) -> bool {
    let is_shared = || !op.on_types() && Language::Sec.statics().named(&op.name).is_ok();
    rules.is_built_in(op) && (rules.language().is_built_in() || is_shared())
}

/// Whether a language has a hand-written type checker and evaluator.
pub fn has_interpreter(language: &Language) -> bool {
    matches!(language, Language::Sec | Language::Ref)
}

/// The hand-written type checker and evaluator under one semantics.
pub struct Opponent {
    lattice: Arc<Lattice>,
    typing: Algorithmic,
    evidence: Algorithmic,
    has_pc: bool,
    /// The rules that it runs by.
    pub reduction: Reduction,
}

impl Opponent {
    /// That of a language, if it has one and the evidence is of a built-in abstraction.
    pub fn new(
        language: &Language,
        lattice: &Arc<Lattice>,
        semantics: &Semantics,
    ) -> Result<Option<Opponent>> {
        let family = semantics.family().unwrap_or(&Family::Interval);
        if !has_interpreter(language) || !family.is_built_in() || !lattice.is_lattice() {
            return Ok(None);
        }
        let reduction = match semantics {
            Semantics::Protected(_) => Reduction::Protected,
            Semantics::Paper => Reduction::Printed,
            Semantics::Unchecked => Reduction::Unchecked,
            Semantics::Static => Reduction::Static,
        };
        Ok(Some(Opponent {
            lattice: lattice.clone(),
            typing: algorithmic(lattice, &Family::Flat)?,
            evidence: if reduction == Reduction::Printed {
                printed(lattice)
            } else {
                algorithmic(lattice, family)?
            },
            has_pc: language.calculus().pc.is_some(),
            reduction,
        }))
    }

    /// What types and runs programs.
    pub fn interpreter(&self) -> Interpreter<'_> {
        let Opponent {
            lattice,
            typing,
            evidence,
            has_pc,
            reduction,
        } = self;
        Interpreter {
            lattice,
            typing,
            evidence,
            has_pc: *has_pc,
            reduction: *reduction,
        }
    }
}
