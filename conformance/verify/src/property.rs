//! The properties, and where each applies.

use agt_model::Semantics;
use agt_spec::{Error, Language, Result, abbreviate};
use strum::{VariantArray, VariantNames};

/// A property that a design may or may not have. The order matters: the laws of the operators come
/// first, and whatever follows `SubtypeBounds` is taken to be about programs.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    strum::EnumString,
    strum::IntoStaticStr,
    VariantArray,
    VariantNames,
)]
#[strum(serialize_all = "kebab-case")]
#[allow(missing_docs)]
pub enum Property {
    Galois,
    Monotonicity,
    Associativity,
    ForwardCompleteness,
    SubtypeBounds,
    DeclarativeTyping,
    BigStep,
    TypeSafety,
    ConservativeExtension,
    StaticGuarantee,
    DynamicGuarantee,
    DynamicGuaranteeStaticCells,
    Noninterference,
    LogicalRelation,
    LogicalRelationRepaired,
    IdentityCast,
}

impl Property {
    /// Those that say something about a language's design. The law of identity casts is for optimizers alone.
    pub fn all(language: &Language) -> Vec<Property> {
        <Property as VariantArray>::VARIANTS
            .iter()
            .copied()
            .filter(|property| property.is_of(language) && *property != Property::IdentityCast)
            .collect()
    }

    /// Those that are searched unless others are named. For a language file these are the theorems about programs.
    pub fn usual(language: &Language) -> Vec<Property> {
        let mut all = Property::all(language);
        all.retain(|property| language.is_built_in() || property.is_about_programs());
        all
    }

    /// Whether it has a meaning on an order that is no lattice. The paper's own systems take joins for granted.
    pub fn suits_partial_orders(self) -> bool {
        use Property::*;
        !matches!(
            self,
            SubtypeBounds | DeclarativeTyping | BigStep | LogicalRelation | LogicalRelationRepaired
        )
    }

    /// Whether its programs are run, and not only typed.
    pub fn runs_programs(self) -> bool {
        self.is_about_programs()
            && !matches!(
                self,
                Property::DeclarativeTyping | Property::StaticGuarantee
            )
    }

    /// Its name.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The property of a name.
    pub fn named(name: &str) -> Result<Property> {
        let names = <Property as VariantNames>::VARIANTS;
        name.parse().map_err(|_| {
            Error::new(format!("unknown property `{}`", abbreviate(name)))
                .suggest(name, names)
                .note(format!("there are {}", names.join(", ")))
        })
    }

    /// Whether it is about the static language alone, and so the same under every semantics.
    pub fn is_static(self) -> bool {
        matches!(
            self,
            Property::SubtypeBounds | Property::DeclarativeTyping | Property::BigStep
        )
    }

    /// Whether it is a theorem about programs, and not a law of the operators.
    pub fn is_about_programs(self) -> bool {
        self > Property::SubtypeBounds
    }

    /// The system with subsumption and the logical relation are the paper's, and big steps are hand-written.
    fn is_of(self, language: &Language) -> bool {
        let has_outer_labels = language
            .statics()
            .vocabulary()
            .constructors()
            .iter()
            .any(|constructor| constructor.outer().is_some());
        match self {
            Property::DeclarativeTyping
            | Property::LogicalRelation
            | Property::LogicalRelationRepaired => *language == Language::Sec,
            Property::BigStep => agt_model::written::has_interpreter(language),
            Property::DynamicGuaranteeStaticCells => {
                language.calculus().cell.is_some() && has_outer_labels
            }
            Property::Noninterference => has_outer_labels,
            _ => true,
        }
    }

    /// Whether it says anything about a semantics of a language.
    pub fn applies_to(self, language: &Language, semantics: &Semantics) -> bool {
        let needs_no_evidence = self.is_static()
            || matches!(
                self,
                Property::TypeSafety | Property::Noninterference | Property::LogicalRelation
            );
        self.is_of(language) && (semantics.family().is_some() || needs_no_evidence)
    }
}
