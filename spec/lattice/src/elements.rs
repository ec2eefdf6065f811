//! The names that `gamma` clauses give to gradual labels, such as `up(read)`.

use super::Lattice;
use crate::{Grad, Label};
use agt_text::{Error, Result};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// One way to write a gradual label.
#[derive(Clone, Debug)]
pub struct Element {
    /// The name of its `gamma` clause.
    pub name: String,
    /// That clause's parameters.
    pub parameters: Vec<Label>,
    /// The gradual label.
    pub label: Grad,
}

#[derive(Debug, Default)]
pub(super) struct Elements {
    all: Vec<Element>,
    /// The position of the first way to write each label.
    printed: FxHashMap<Grad, usize>,
}

impl Lattice {
    /// The same lattice, on which these names are read and printed.
    pub fn naming(&self, all: Vec<Element>) -> Lattice {
        let mut printed = FxHashMap::default();
        for (position, element) in all.iter().enumerate() {
            printed.entry(element.label).or_insert(position);
        }
        Lattice {
            elements: Arc::new(Elements { all, printed }),
            ..self.clone()
        }
    }

    /// Every way to write a gradual label by name.
    pub fn elements(&self) -> &[Element] {
        &self.elements.all
    }

    /// The first name of a gradual label, by which it is printed unless it is static or `?`.
    pub fn element_for(&self, label: Grad) -> Option<&Element> {
        self.elements
            .printed
            .get(&label)
            .map(|&position| &self.elements.all[position])
    }

    /// That name in a sentence, such as `up(M)`.
    pub fn name_for(&self, label: Grad) -> Option<String> {
        let Element {
            name, parameters, ..
        } = self.element_for(label)?;
        Some(format!("{name}({})", self.show(&parameters[..])))
    }

    /// Whether a `gamma` clause of a name gives any element.
    pub fn has_elements_named(&self, name: &str) -> bool {
        self.elements.all.iter().any(|element| element.name == name)
    }

    /// The gradual label `name(parameters)`.
    pub fn element(&self, name: &str, parameters: &[Label]) -> Result<Grad> {
        let found = self
            .elements
            .all
            .iter()
            .find(|element| element.name == name && element.parameters == parameters);
        found.map(|element| element.label).ok_or_else(|| {
            Error::new(format!(
                "`{name}({})` is no element of the abstraction",
                self.brief(parameters)
            ))
            .note("it is empty, or its `gamma` clause takes another number of labels")
        })
    }
}
