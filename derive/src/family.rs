//! Families of label sets: which sets an abstraction has, whatever the lattice.

use agt_spec::{
    Error, Grad, Label, Language, Lattice, Result, Rules, Source, Spelling, Value, abbreviate,
    limits::{count, product},
    rules::{Clause, Machine},
};
use itertools::Itertools;
use std::{path::Path, sync::Arc};

/// Elements in a user's abstraction, every two of which are intersected.
pub(crate) const CUSTOM_ELEMENTS: usize = 4096;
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
    /// Some sets of one lattice under a name, as a suite or the protocol carries a user's abstraction.
    Listed(String, Arc<[Vec<Label>]>),
}

impl Family {
    /// The built-in families.
    pub const BUILT_IN: [Family; 3] = [Family::Flat, Family::Interval, Family::Powerset];

    /// The built-in family of a name.
    pub fn named(name: &str) -> Result<Family> {
        Family::BUILT_IN
            .into_iter()
            .find(|family| family.name() == name)
            .ok_or_else(|| {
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
            named => named.map_err(|e| {
                e.note("a file of `gamma` clauses will do too, and there is none of this name")
            }),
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

    /// The definitions with its own `gamma` clauses, if it has any.
    pub fn with<'a>(&'a self, rules: &'a Rules) -> &'a Rules {
        if let Family::Custom(_, own) = self {
            own
        } else {
            rules
        }
    }

    /// Whether it or the definitions name a label, and so say nothing of other lattices.
    pub fn names_labels(&self, rules: &Rules) -> bool {
        self.with(rules).names_labels()
    }

    /// Whether a lattice has every label that it or the definitions name.
    pub fn admits(&self, rules: &Rules, lattice: &Lattice) -> bool {
        self.with(rules).admit(lattice).is_ok()
    }

    /// A lattice on which its elements are read and printed by the names that its clauses give them.
    pub fn naming(&self, lattice: &Arc<Lattice>) -> Result<Arc<Lattice>> {
        let Family::Custom(source, rules) = self else {
            return Ok(lattice.clone());
        };
        // This refuses a family that is too large to list.
        self.sets(lattice)?;
        let machine = Machine::for_candidates(rules, lattice, self.spelling(), &|_, _| None);
        let gammas = rules.gammas().iter().filter(|gamma| gamma.is_from(source));
        Ok(Arc::new(
            lattice.naming(
                gammas
                    .flat_map(|gamma| machine.elements_of(gamma))
                    .collect(),
            ),
        ))
    }

    /// Its name, or its file's.
    pub fn name(&self) -> &str {
        match self {
            Family::Flat => "flat",
            Family::Interval => "interval",
            Family::Powerset => "powerset",
            Family::Custom(source, _) => source.name(),
            Family::Listed(name, _) => name,
        }
    }

    /// How its elements are written.
    pub fn spelling(&self) -> Spelling {
        if matches!(self, Family::Flat | Family::Interval) {
            Spelling::Interval
        } else {
            Spelling::Set
        }
    }

    /// A value in this family's spelling, or why a built-in family has no such label. Nothing is listed.
    pub fn adopt(&self, lattice: &Lattice, value: &Value) -> Result<Value> {
        let value = value.respell(lattice, self.spelling());
        let foreign = |g: &Grad| {
            matches!(
                (self, g),
                (Family::Flat, Grad::Interval(..))
                    | (Family::Flat | Family::Interval, Grad::Set(_))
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
    pub(crate) fn sets(&self, lattice: &Lattice) -> Result<Vec<(Vec<Label>, Option<String>)>> {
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
            let sets = machine
                .sets(gamma)
                .filter(|(_, set)| !set.is_empty())
                .unique_by(|(_, set)| set.clone());
            let sets = sets.map(|(parameters, set)| {
                (
                    set,
                    named.then(|| format!("{}({})", gamma.name, lattice.show(&parameters[..]))),
                )
            });
            Ok(sets
                .take(if named {
                    CUSTOM_ELEMENTS + 1
                } else {
                    usize::MAX
                })
                .collect_vec())
        };
        match self {
            Family::Flat => Ok(vec![]),
            Family::Listed(_, sets) => lattice
                .allow_sets()
                .map(|()| sets.iter().map(|set| (set.clone(), None)).collect()),
            Family::Interval => {
                let rules = Language::default().rules();
                of_clause(&rules, &rules.gammas()[0], false)
            }
            Family::Powerset => Ok(lattice
                .labels()
                .powerset()
                .skip(1)
                .map(|set| (set, None))
                .collect()),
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
                gammas
                    .map(|gamma| of_clause(rules, gamma, true))
                    .flatten_ok()
                    .collect()
            }
        }
    }
}
