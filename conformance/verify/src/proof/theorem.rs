//! The theorems of `spec/coq`, the laws that each assumes, and the designs that each is about.

use super::Law::{self, *};
use crate::property::Property;
use agt_derive::Family;
use agt_model::Semantics;
use agt_spec::{Language, Rules};

/// A theorem about every program of a language.
#[derive(Clone, Copy, Debug)]
pub struct Theorem {
    /// Its name in Coq.
    pub name: &'static str,
    /// What it concludes, as a Coq term about `lattice` and `run_time`.
    pub(super) statement: &'static str,
    /// The laws that it assumes, in the order of its hypotheses.
    pub laws: &'static [Law],
    /// Whether it is about `sec`. The others are about `ref`.
    is_of_sec: bool,
}

impl Theorem {
    /// Its language.
    pub fn language(&self) -> Language {
        match self.is_of_sec {
            true => Language::Sec,
            false => Language::Ref,
        }
    }

    /// The properties that have a theorem under some semantics of a language. If none has, they are the usual ones about programs.
    pub fn properties(language: &Language) -> Vec<Property> {
        let rules = language.rules();
        let has_one = |property: &Property| {
            Semantics::built_in(language)
                .iter()
                .any(|semantics| Theorem::about(*property, semantics, &rules).is_ok())
        };
        let is_covered = agt_model::written::has_interpreter(language);
        Property::all(language)
            .into_iter()
            .filter(|property| {
                if is_covered {
                    has_one(property)
                } else {
                    property.is_about_programs()
                }
            })
            .collect()
    }

    /// The theorem about a property and the abstraction that must obey its laws, or why there is none.
    pub fn about<'a>(
        property: Property,
        semantics: &'a Semantics,
        rules: &Rules,
    ) -> Result<(Theorem, &'a Family), String> {
        use {Language::*, Property::*};
        if !agt_model::written::has_interpreter(rules.language()) {
            return Err(format!(
                "the Coq theorems are about the built-in `sec` and `ref`, and none is about the rules of `{}`",
                rules.language().argument()
            ));
        } else if !rules.keeps_the_language() {
            return Err(
                "the theorems are about the built-in types and static definitions, which --spec changes"
                    .into(),
            );
        }
        let (family, is_checked) = match semantics {
            Semantics::Protected(family) => (family, true),
            Semantics::Unchecked => (&Family::Interval, false),
            _ => {
                return Err(format!(
                    "the theorems are about protected reduction, and not about `{}`",
                    semantics.name()
                ));
            }
        };
        let (name, statement, laws): (_, _, &[Law]) = match (rules.language(), property) {
            (Sec, TypeSafety) => ("type_safety", "TypeSafety lattice run_time", &[Sound]),
            (Sec, StaticGuarantee) => ("static_guarantee", "StaticGuarantee lattice", &[]),
            (Sec, DynamicGuarantee) => (
                "dynamic_guarantee",
                "DynamicGuarantee lattice run_time",
                &[Monotone],
            ),
            (Sec, Noninterference) => (
                "noninterference",
                "Noninterference lattice run_time",
                &[Sound, KeepsSecrets],
            ),
            (Ref, TypeSafety) => ("ref_type_safety", "TypeSafety lattice run_time", &[Sound]),
            (Ref, StaticGuarantee) => ("ref_static_guarantee", "StaticGuarantee lattice", &[]),
            (Ref, DynamicGuarantee | DynamicGuaranteeStaticCells) if !is_checked => (
                "ref_dynamic_guarantee_unchecked",
                "DynamicGuarantee lattice run_time Unchecked",
                &[Monotone],
            ),
            (Ref, DynamicGuaranteeStaticCells) => (
                "ref_dynamic_guarantee_static_cells",
                "DynamicGuaranteeStaticCells lattice run_time",
                &[Sound, LowRises, Monotone],
            ),
            (Ref, Noninterference) if is_checked => (
                "ref_noninterference",
                "Noninterference lattice run_time Checked",
                &[Sound, KeepsSecrets, CheckKeepsSecrets],
            ),
            _ => {
                return Err(format!(
                    "there is no theorem of {} under {}",
                    property.name(),
                    semantics.name()
                ));
            }
        };
        Ok((
            Theorem {
                name,
                statement,
                laws,
                is_of_sec: *rules.language() == Sec,
            },
            family,
        ))
    }

    /// Its file in the repository.
    pub fn file(self) -> String {
        format!("spec/coq/{}/Theorems.v", self.folder())
    }

    pub(super) fn folder(self) -> &'static str {
        if self.is_of_sec { "Sec" } else { "Ref" }
    }
}
