//! Abstractions: families of label sets, with γ given and α derived.

use agt_spec::{
    Error, Grad, Label, Language, Lattice, Result, Source, Spelling, Value, abbreviate,
    limits::{count, product},
    rules::{Clause, Machine, Rules},
};
use fixedbitset::FixedBitSet;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use std::{path::Path, sync::Arc};

/// Labels in a lattice whose every subset is listed.
const POWERSET_LABELS: usize = 16;
/// Elements in a user's abstraction, every two of which are intersected.
const CUSTOM_ELEMENTS: usize = 4096;
/// Membership tests in listing the sets of one `gamma` clause.
const GAMMA_TESTS: u128 = 20_000_000;

/// Which sets an abstraction has beside the singletons and `?`, whatever the lattice.
#[derive(Clone, Debug)]
pub enum Family {
    /// None.
    Flat,
    /// Those of the built-in `gamma` clause.
    Interval,
    /// All.
    Powerset,
    /// Those of a file's `gamma` clauses.
    Custom(Source, Arc<Rules>),
}

impl Family {
    /// The built-in families.
    pub const BUILT_IN: [Family; 3] = [Family::Flat, Family::Interval, Family::Powerset];

    /// The built-in family of a name.
    pub fn named(name: &str) -> Result<Family> {
        Family::BUILT_IN.into_iter().find(|family| family.name() == name).ok_or_else(|| {
            Error::new(format!("unknown abstraction `{}`", abbreviate(name)))
                .suggest(name, Family::BUILT_IN.iter().map(Family::name))
                .note("the built-in ones are flat, interval and powerset")
        })
    }

    /// A built-in name, or a file of `gamma` clauses that may call the definitions in `specs`.
    pub fn parse(argument: &str, specs: &Rules) -> Result<Family> {
        match Family::named(argument) {
            Err(_) if Path::new(argument).exists() => {
                Family::custom(Source::read(Path::new(argument))?, specs)
            }
            named => named
                .map_err(|e| e.note("a file of `gamma` clauses will do too, and there is none of this name")),
        }
    }

    /// The family of a file's `gamma` clauses.
    pub fn custom(source: Source, specs: &Rules) -> Result<Family> {
        let rules = specs.and(&source)?;
        if !rules.gammas().iter().any(|gamma| gamma.is_from(&source)) {
            return Err(Error::new("there is no `gamma` clause")
                .note("write, say, `gamma up(a) = {x | a <= x}`")
                .within(&source));
        }
        Ok(Family::Custom(source, rules))
    }

    /// Whether it is one of the three that have hand-written operators.
    pub fn is_built_in(&self) -> bool {
        matches!(self, Family::Flat | Family::Interval | Family::Powerset)
    }

    /// Its name, or its file's.
    pub fn name(&self) -> &str {
        match self {
            Family::Flat => "flat",
            Family::Interval => "interval",
            Family::Powerset => "powerset",
            Family::Custom(source, _) => source.name(),
        }
    }

    /// How its elements are written.
    pub fn spelling(&self) -> Spelling {
        if matches!(self, Family::Flat | Family::Interval) { Spelling::Interval } else { Spelling::Set }
    }

    /// A value in this family's spelling, or why a built-in family has no such label. Nothing is listed.
    pub fn adopt(&self, lattice: &Lattice, value: &Value) -> Result<Value> {
        let value = value.respell(lattice, self.spelling());
        let foreign = |g: &Grad| {
            matches!(
                (self, g),
                (Family::Flat, Grad::Interval(..)) | (Family::Flat | Family::Interval, Grad::Set(_))
            )
        };
        match Value::labels_of([&value]).into_iter().find(foreign) {
            Some(g) => Err(Error::new(format!(
                "{} is not a label of the {} abstraction",
                lattice.brief(&g),
                self.name()
            ))),
            None => Ok(value),
        }
    }

    /// Its sets on a lattice, each with the name that a user's clause gives it.
    fn sets(&self, lattice: &Lattice) -> Result<Vec<(Vec<Label>, Option<String>)>> {
        let n = lattice.size();
        let of_clause = |rules: &Rules, gamma: &Clause, named: bool| {
            let tests = product(gamma.patterns.iter().map(|_| n));
            if tests > GAMMA_TESTS {
                let (name, tests, limit) = (self.name(), count(tests), count(GAMMA_TESTS));
                return Err(Error::new(format!(
                    "listing the {name} abstraction of {} labels takes {tests} steps, and the limit is \
                     {limit}",
                    count(n)
                )));
            }
            let machine = Machine::new(rules, lattice);
            let sets =
                machine.sets(gamma).filter(|(_, set)| !set.is_empty()).unique_by(|(_, set)| set.clone());
            let sets = sets.map(|(parameters, set)| {
                (set, named.then(|| format!("{}({})", gamma.name, lattice.show(&parameters[..]))))
            });
            Ok(sets.take(if named { CUSTOM_ELEMENTS + 1 } else { usize::MAX }).collect_vec())
        };
        match self {
            Family::Flat => Ok(vec![]),
            Family::Interval => {
                let rules = Rules::built_in(Language::default());
                of_clause(rules, &rules.gammas()[0], false)
            }
            Family::Powerset if n > POWERSET_LABELS => Err(Error::new(format!(
                "the powerset abstraction of {n} labels has 2^{n} - 1 elements, and the limit for listing \
                 them is {POWERSET_LABELS} labels"
            ))),
            Family::Powerset => Ok(lattice.labels().powerset().skip(1).map(|set| (set, None)).collect()),
            Family::Custom(source, rules) => {
                lattice.allow_sets()?;
                rules.admit(lattice)?;
                let gammas = rules.gammas().iter().filter(|gamma| gamma.is_from(source));
                let tests: u128 = gammas
                    .clone()
                    .map(|gamma| product(gamma.patterns.iter().map(|_| n)).min(GAMMA_TESTS))
                    .sum();
                if tests > GAMMA_TESTS {
                    return Err(Error::new(format!(
                        "listing its sets takes more steps than the limit of {}",
                        count(GAMMA_TESTS)
                    ))
                    .within(source));
                }
                gammas.map(|gamma| of_clause(rules, gamma, true)).flatten_ok().collect()
            }
        }
    }
}

/// A family's elements on one lattice, the smaller sets first.
#[derive(Debug)]
pub struct Abstraction {
    lattice: Arc<Lattice>,
    family: Family,
    elements: Vec<Grad>,
    members: Vec<Vec<Label>>,
    names: Vec<Option<String>>,
    sets: Vec<FixedBitSet>,
    by_element: FxHashMap<Grad, usize>,
    by_set: FxHashMap<FixedBitSet, usize>,
    /// For each label, the elements that hold it.
    holding: Vec<Vec<u32>>,
}

impl Abstraction {
    /// Lists a family on a lattice, and refuses one that is not closed under intersection.
    pub fn new(lattice: Arc<Lattice>, family: &Family) -> Result<Abstraction> {
        let mut listed = family.sets(&lattice)?;
        listed.extend(lattice.labels().map(|a| (vec![a], None)).chain([(lattice.labels().collect(), None)]));
        listed.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
        listed.dedup_by(|(a, _), (b, _)| a == b);
        let (members, names): (Vec<_>, Vec<_>) = listed.into_iter().unzip();
        let elements = members
            .iter()
            .map(|set| Grad::of_members(&lattice, set, family.spelling()))
            .collect::<Result<Vec<_>>>()?;
        let sets = members.iter().map(|set| bit_set(&lattice, set.iter().copied())).collect_vec();
        let mut holding = vec![vec![]; lattice.size()];
        for (i, set) in members.iter().enumerate() {
            set.iter().for_each(|label| holding[label.index()].push(i as u32));
        }
        let (by_element, by_set) =
            (elements.iter().copied().zip(0..).collect(), sets.iter().cloned().zip(0..).collect());
        let abstraction = Abstraction {
            lattice,
            family: family.clone(),
            elements,
            members,
            names,
            sets,
            by_element,
            by_set,
            holding,
        };
        if let Family::Custom(source, _) = family {
            abstraction.check_closed().map_err(|e| e.within(source))?;
        }
        Ok(abstraction)
    }

    fn check_closed(&self) -> Result<()> {
        if self.elements.len() > CUSTOM_ELEMENTS {
            return Err(Error::new(format!(
                "the abstraction has more elements than the limit of {}",
                count(CUSTOM_ELEMENTS)
            )));
        }
        let masks = self
            .members
            .iter()
            .map(|set| set.iter().fold(0u32, |mask, label| mask | 1 << label.0))
            .collect_vec();
        let known: rustc_hash::FxHashSet<u32> = masks.iter().copied().chain([0]).collect();
        let Some((i, j)) =
            (0..masks.len()).tuple_combinations().find(|&(i, j)| !known.contains(&(masks[i] & masks[j])))
        else {
            return Ok(());
        };
        let show = |i: usize| {
            self.names[i].iter().cloned().chain([self.lattice.show(&self.elements[i])]).join(" = ")
        };
        let (common, lattice) = (self.lattice.show(&Grad::Set(masks[i] & masks[j])), self.lattice.name());
        Err(Error::new(format!(
            "on {lattice}, the family is not closed under intersection: {} and {} share {common}, which has \
             no best abstraction",
            show(i),
            show(j)
        ))
        .note("add a `gamma` clause that gives this set"))
    }

    /// The lattice.
    pub fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    /// The family.
    pub fn family(&self) -> &Family {
        &self.family
    }

    /// The elements: first the static labels, in listing order, and last `?`.
    pub fn elements(&self) -> &[Grad] {
        &self.elements
    }

    /// The position of an element.
    pub fn position(&self, element: Grad) -> Option<usize> {
        element.known().map(Label::index).or_else(|| self.by_element.get(&element).copied())
    }

    /// The name that a user's `gamma` clause gives an element, such as `up(M)`.
    pub fn name_of(&self, element: Grad) -> Option<&str> {
        self.names[self.position(element)?].as_deref()
    }

    /// The positions of the elements that hold a label, the smaller ones first.
    pub fn holders(&self, label: Label) -> &[u32] {
        &self.holding[label.index()]
    }

    /// γ: an element's labels. Anything else has none.
    pub fn gamma(&self, element: Grad) -> &[Label] {
        self.position(element).map_or(&[], |i| &self.members[i])
    }

    /// α: the least element that holds some labels, which is the first, since the smaller ones come first.
    pub fn alpha(&self, labels: impl IntoIterator<Item = Label>) -> Option<Grad> {
        let set = bit_set(&self.lattice, labels);
        let holders = self.holding[set.minimum()?].iter().map(|&i| i as usize);
        let least = self
            .by_set
            .get(&set)
            .copied()
            .or_else(|| holders.into_iter().find(|&i| set.is_subset(&self.sets[i])));
        least.map(|i| self.elements[i])
    }
}

fn bit_set(lattice: &Lattice, labels: impl IntoIterator<Item = Label>) -> FixedBitSet {
    let mut set = FixedBitSet::with_capacity(lattice.size());
    labels.into_iter().for_each(|label| set.insert(label.index()));
    set
}
