//! The type constructors that are in use.

use super::{Constructor, Part, Type};
use crate::{Error, Grad, Result, limits};
use itertools::Itertools;
/// The type constructors of a language, followed by those that a user declares.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Vocabulary {
    /// The name of the language, for messages.
    language: String,
    constructors: Vec<Constructor>,
    /// How many of them are the language's own.
    own: usize,
}

impl Vocabulary {
    pub(crate) fn empty(language: &str) -> Vocabulary {
        Vocabulary {
            language: language.into(),
            constructors: vec![],
            own: 0,
        }
    }

    /// Adds a constructor. Declaring one again in the same way changes nothing.
    pub(crate) fn declare(&mut self, new: Constructor, is_built_in: bool) -> Result<()> {
        match self.named(new.name()) {
            Some(old) if old == new => {}
            Some(old) => {
                return Err(Error::new(format!(
                    "`{}` is already declared, as `{old}`",
                    new.name()
                )));
            }
            None if self.own.max(self.declared().len()) == limits::TYPES => {
                return Err(Error::new(format!(
                    "there are more types than the limit of {}",
                    limits::TYPES
                )));
            }
            None => {
                self.constructors.push(new);
                self.own += usize::from(is_built_in);
            }
        }
        Ok(())
    }

    pub(crate) fn language_name(&self) -> &str {
        &self.language
    }

    /// Every constructor, in the order of their declarations.
    pub fn constructors(&self) -> &[Constructor] {
        &self.constructors
    }

    /// Those of static types: all but the unknown one.
    pub fn static_constructors(&self) -> impl Iterator<Item = Constructor> + Clone {
        self.constructors
            .iter()
            .copied()
            .filter(|&constructor| constructor != Constructor::UNKNOWN)
    }

    /// Whether `?` is a type.
    pub fn has_unknown_type(&self) -> bool {
        self.constructors.contains(&Constructor::UNKNOWN)
    }

    /// The same without the unknown type.
    pub fn of_static_types(&self) -> Vocabulary {
        let own = self.constructors[..self.own]
            .iter()
            .filter(|&&own| own != Constructor::UNKNOWN)
            .count();
        Vocabulary {
            language: self.language.clone(),
            constructors: self.static_constructors().collect(),
            own,
        }
    }

    /// The types that programs can have: the language's own, and the unknown one if it is declared.
    pub fn of_programs(&self) -> Vocabulary {
        let unknown = self
            .declared()
            .iter()
            .filter(|&&declared| declared == Constructor::UNKNOWN);
        let constructors = self.constructors[..self.own]
            .iter()
            .chain(unknown)
            .copied()
            .collect();
        Vocabulary {
            constructors,
            ..self.clone()
        }
    }

    /// Whether some type has a label.
    pub fn has_labels(&self) -> bool {
        self.constructors
            .iter()
            .any(|constructor| constructor.slots().contains(&Part::Label(())))
    }

    /// Those that are declared beside the language's own.
    pub fn declared(&self) -> &[Constructor] {
        &self.constructors[self.own..]
    }

    /// The constructor of a name.
    #[inline]
    pub fn named(&self, name: &str) -> Option<Constructor> {
        self.constructors
            .iter()
            .copied()
            .find(|constructor| constructor.name() == name)
    }

    /// Every type up to a depth over some labels, the smaller ones first.
    pub fn types(&self, labels: &[Grad], depth: usize) -> Vec<Type> {
        let children = depth
            .checked_sub(1)
            .map_or(vec![], |inner| self.types(labels, inner));
        let choices = |slot: &super::Slot| match slot {
            Part::Label(()) => labels.iter().map(|&g| Part::Label(g)).collect_vec(),
            Part::Type(()) => children.iter().cloned().map(Part::Type).collect(),
        };
        let mut types = vec![];
        for &constructor in &self.constructors {
            let combinations = constructor
                .slots()
                .iter()
                .map(choices)
                .multi_cartesian_product();
            types.extend(combinations.map(|parts| Type::new(constructor, parts)));
        }
        types.sort_by_key(Type::compounds);
        types
    }

    /// How many types [`Vocabulary::types`] gives, saturating.
    pub fn count(&self, labels: usize, depth: usize) -> u128 {
        let mut types = 0;
        for _ in 0..=depth.min(16) {
            let choices = |slot: &super::Slot| {
                if *slot == Part::Type(()) {
                    types
                } else {
                    labels as u128
                }
            };
            let each = self
                .constructors
                .iter()
                .map(|c| c.slots().iter().map(choices).fold(1, u128::saturating_mul));
            types = each.fold(0, u128::saturating_add);
        }
        types
    }
}
