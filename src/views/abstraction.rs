//! An abstraction's elements and their precision order, and what a completion added.

use super::{hasse::Diagram, verdicts};
use crate::{output::columns, row};
use agt_derive::{
    Abstraction, Family,
    complete::{Addition, Completed, Need, ShortForm, listing},
};
use agt_spec::{Grad, Label, Result, limits::counted};
use agt_verify::{Exhibit, Property, Verdict};
use itertools::Itertools;
use serde::Serialize;
use serde_json::{Map, Value as Json};

/// A completion, and how the operator or the predicate's ∘ then behaves.
pub struct Repair {
    /// That of the static definition.
    pub name: String,
    pub is_predicate: bool,
    pub completed: Completed,
    pub short_form: Option<ShortForm>,
    /// Associativity and forward completeness, where they apply.
    pub laws: Vec<Verdict>,
}

pub struct Shown<'a> {
    /// The family that was asked for.
    pub given: &'a Family,
    /// That family on the lattice, or its completion.
    pub abstraction: &'a Abstraction,
    pub repair: Option<&'a Repair>,
}

/// An abstraction as data.
#[derive(Serialize)]
pub struct Described<'a> {
    abstraction: &'a str,
    lattice: Json,
    /// The labels of each element.
    gamma: Map<String, Json>,
    covers: Vec<[String; 2]>,
    #[serde(flatten)]
    completion: Option<Completion<'a>>,
}

#[derive(Serialize)]
struct Completion<'a> {
    complete_for: &'a str,
    added: Vec<Added<'a>>,
    clause: Option<&'a str>,
    #[serde(flatten)]
    associativity: Option<Associativity>,
    #[serde(flatten)]
    forward_completeness: Option<ForwardCompleteness>,
}

#[derive(Serialize)]
struct Added<'a> {
    label: String,
    set: Vec<&'a str>,
    needed_as: String,
}

#[derive(Serialize)]
struct Associativity {
    associative: Option<bool>,
    associative_bounds: Vec<String>,
}

#[derive(Serialize)]
struct ForwardCompleteness {
    forward_complete: Option<bool>,
    forward_complete_bounds: Vec<String>,
}

impl Shown<'_> {
    fn title(&self) -> String {
        let completed = self.repair.map_or(String::new(), |repair| {
            format!(", completed for {}", repair.name)
        });
        format!(
            "{} on {}{completed}",
            self.given.name(),
            self.abstraction.lattice().name()
        )
    }

    fn names(&self) -> Vec<String> {
        self.abstraction
            .elements()
            .iter()
            .map(|g| self.abstraction.lattice().show(g))
            .collect()
    }

    fn element(&self, set: &[Label]) -> String {
        self.abstraction
            .lattice()
            .show(&self.abstraction.alpha(set.iter().copied()))
    }

    fn reason(&self, repair: &Repair, Addition { need, from, .. }: &Addition) -> String {
        let (name, sets) = (
            &repair.name,
            from.iter().map(|set| self.element(set)).collect_vec(),
        );
        let call = format!("{name}({})", sets.join(", "));
        match (need, sets.len()) {
            (Need::Side(0), 2) => format!("the left side of {call}"),
            (Need::Side(_), 2) => format!("the right side of {call}"),
            (Need::Side(place), _) => format!("what {call} leaves of argument {}", place + 1),
            (Need::Results, _) => format!("the results of {call}"),
            (Need::Intersection, _) => format!("the intersection of {}", sets.join(" and ")),
        }
    }

    pub fn diagram(&self) -> Diagram {
        let (elements, covers) = (self.abstraction.elements(), self.abstraction.covers());
        let mut heights = vec![0; elements.len()];
        for &(lower, upper) in covers
            .iter()
            .sorted_by_cached_key(|(lower, _)| self.abstraction.gamma(elements[*lower]).len())
        {
            heights[upper] = heights[upper].max(heights[lower] + 1);
        }
        Diagram {
            title: self.title(),
            names: self.names(),
            latex: elements
                .iter()
                .map(|g| self.abstraction.lattice().latex(g))
                .collect(),
            covers,
            heights,
        }
    }

    pub fn text(&self) -> String {
        let (lattice, names) = (self.abstraction.lattice(), self.names());
        let above = self.abstraction.covers().into_iter().into_group_map();
        let mut rows = vec![row!["element", "stands for", "is just more precise than"]];
        for (position, &element) in self.abstraction.elements().iter().enumerate() {
            let own = lattice
                .name_for(element)
                .filter(|_| matches!(element, Grad::Known(_) | Grad::Unknown));
            let own = own.map_or(String::new(), |name| format!(" = {name}"));
            let looser = above
                .get(&position)
                .into_iter()
                .flatten()
                .map(|&upper| &names[upper])
                .join("  ");
            rows.push(row![
                format!("{}{own}", names[position]),
                lattice.show(&self.abstraction.gamma(element)[..]),
                looser
            ]);
        }
        let text = format!(
            "{}: {}\n{}",
            self.title(),
            counted(names.len(), "element"),
            columns("  ", &rows)
        );
        text + &self
            .repair
            .map_or(String::new(), |repair| self.repaired(repair))
    }

    fn repaired(&self, repair: &Repair) -> String {
        let added = &repair.completed.added;
        let rows = added
            .iter()
            .map(|addition| row![self.element(&addition.set), self.reason(repair, addition)]);
        let mut text = format!(
            "\nThe completion adds {}.\n{}",
            counted(added.len(), "set"),
            columns("  ", &rows.collect_vec())
        );
        if let Some(ShortForm {
            clause,
            tried,
            built_in,
        }) = &repair.short_form
        {
            let same = built_in.as_ref().map_or(String::new(), |family| {
                format!(" the {} abstraction,", family.name())
            });
            text += &format!("\nOn {tried} it is{same}\n  {clause}\n");
        }
        for verdict in &repair.laws {
            let mut rows = vec![row!["searched", verdicts::cases(verdict)]];
            rows.extend(verdict.bounds.iter().map(|(bounds, _)| row!["", bounds]));
            if let Some(witness) = &verdict.witness
                && let Exhibit::Args(_, args) = &witness.exhibit
            {
                rows.extend([
                    row!["arguments", witness.lattice.show(&args[..])],
                    row!["because", witness.why],
                ]);
            }
            let (law, word) = (verdict.property.name(), verdicts::word(verdict));
            text += &format!(
                "\n{law} of {}{}: {word}\n{}",
                if repair.is_predicate { "compose." } else { "" },
                repair.name,
                columns("  ", &rows)
            );
        }
        text
    }

    fn labels(&self, set: &[Label]) -> Vec<&str> {
        let lattice = self.abstraction.lattice();
        set.iter().map(|&label| lattice.name_of(label)).collect()
    }

    pub fn described(&self) -> Described<'_> {
        let (abstraction, names) = (self.abstraction, self.names());
        let elements = abstraction.elements().iter();
        let sets = elements.map(|&g| self.labels(&abstraction.gamma(g)).into());
        let cover = |(lower, upper): (usize, usize)| [names[lower].clone(), names[upper].clone()];
        Described {
            abstraction: self.given.name(),
            lattice: abstraction.lattice().named_wire(),
            gamma: names.iter().cloned().zip(sets).collect(),
            covers: abstraction.covers().into_iter().map(cover).collect(),
            completion: self.repair.map(|repair| self.completion(repair)),
        }
    }

    fn completion<'s>(&'s self, repair: &'s Repair) -> Completion<'s> {
        let added = |addition: &Addition| Added {
            label: self.element(&addition.set),
            set: self.labels(&addition.set),
            needed_as: self.reason(repair, addition),
        };
        let law = |property| repair.laws.iter().find(|own| own.property == property);
        Completion {
            complete_for: &repair.name,
            added: repair.completed.added.iter().map(added).collect(),
            clause: repair.short_form.as_ref().map(|form| form.clause.as_str()),
            associativity: law(Property::Associativity).map(|verdict| Associativity {
                associative: verdict.holds(),
                associative_bounds: verdicts::bounds(verdict),
            }),
            forward_completeness: law(Property::ForwardCompleteness).map(|verdict| {
                ForwardCompleteness {
                    forward_complete: verdict.holds(),
                    forward_complete_bounds: verdicts::bounds(verdict),
                }
            }),
        }
    }

    /// A file that `--abstraction` reads.
    pub fn file(&self) -> Result<String> {
        let (lattice, title) = (
            self.abstraction.lattice(),
            self.title().replace(char::is_control, " "),
        );
        let body = match (
            self.repair.and_then(|repair| repair.short_form.as_ref()),
            self.abstraction.family(),
        ) {
            (Some(form), _) => format!(
                "# This clause gives the completion on {}.\n\
                 # It may fail on other lattices: complete the abstraction again for each.\n{}\n",
                form.tried.replace(char::is_control, " "),
                form.clause
            ),
            (None, Family::Interval) => "gamma interval(a, b) = {x | a <= x, x <= b}\n".into(),
            (None, _) => {
                lattice.allow_sets()?;
                format!(
                    "# Its sets, but for the singletons and ?.\n{}",
                    listing(lattice, &self.abstraction.proper_sets())
                )
            }
        };
        Ok(format!("# {title}.\n{body}"))
    }
}
