//! The rule language: static definitions, abstractions and candidate rules, as data.

mod cost;
mod doubts;
mod eval;
mod latex;
mod operator;
mod parser;
mod sorts;
mod syntax;
mod termination;

pub use eval::{Fallback, Machine};
pub use operator::{Lifting, Operator, Sort};
pub use syntax::{Call, Clause, Cond, Expr, Kind, Role, Target};

use crate::{Error, Result, Source, abbreviate};
use itertools::Itertools;
use std::sync::{Arc, LazyLock};

const STATIC: &str = include_str!("../../data/static.agt");

/// The built-in files of candidate rules, by name.
pub const CANDIDATES: [(&str, &str); 2] =
    [("paper", include_str!("../../data/paper.agt")), ("interval", include_str!("../../data/interval.agt"))];

/// A static predicate or partial operator.
#[derive(Clone, Debug)]
pub struct Definition {
    /// Its name.
    pub name: String,
    /// The sorts of its arguments.
    pub args: Vec<Sort>,
    /// The sort of its result, which is `Truth` for a predicate.
    pub result: Sort,
    /// Its clauses. The first that matches wins.
    pub clauses: Vec<Clause>,
    /// Whether it still stands as in the built-in file.
    pub built_in: bool,
}

/// The built-in definitions and those of some files, checked and resolved.
#[derive(Debug, Default)]
pub struct Rules {
    definitions: Vec<Definition>,
    gammas: Vec<Clause>,
    operators: Vec<Operator>,
    /// For each operator, its candidate clauses.
    candidates: Vec<Vec<Clause>>,
}

impl Rules {
    /// The built-in definitions alone.
    pub fn built_in() -> Arc<Rules> {
        static RULES: LazyLock<Arc<Rules>> =
            LazyLock::new(|| Rules::load(&[]).expect("the built-in file is tested"));
        RULES.clone()
    }

    /// The built-in definitions, then each file's in turn. A later file replaces by name.
    pub fn load(files: &[Source]) -> Result<Arc<Rules>> {
        let mut rules = Rules::default();
        let mut candidates = vec![];
        for (i, source) in std::iter::once(&Source::new("static.agt", STATIC)).chain(files).enumerate() {
            let mut defined: Vec<(String, Vec<Clause>)> = vec![];
            for clause in parser::clauses(source).map_err(|e| e.within(source))? {
                match (clause.role, defined.iter_mut().find(|(name, _)| *name == clause.name)) {
                    (Role::Gamma, _) => rules.gammas.push(clause),
                    (Role::Candidate, _) => candidates.push(clause),
                    (Role::Static, Some((_, clauses))) => clauses.push(clause),
                    (Role::Static, None) => defined.push((clause.name.clone(), vec![clause])),
                }
            }
            for (name, clauses) in defined {
                rules.define(sorts::definition(name, clauses, i == 0)?)?;
            }
        }
        sorts::settle(&mut rules.definitions);
        rules.operators = operator::all(&rules.definitions);
        sorts::resolve(&mut rules, candidates)?;
        termination::check(&rules)?;
        cost::check(&rules)?;
        Ok(Arc::new(rules))
    }

    fn define(&mut self, new: Definition) -> Result<()> {
        match self.definitions.iter_mut().find(|old| old.name == new.name) {
            Some(old)
                if old.built_in
                    && (old.args != new.args || ![&old.result, &sorts::UNSETTLED].contains(&&new.result)) =>
            {
                let args = old.args.iter().join(", ");
                let message = format!(
                    "the built-in `{}` takes ({args}) and gives {}; so must its replacement",
                    old.name, old.result
                );
                return Err(new.clauses[0].error(message));
            }
            Some(old) if old.built_in => *old = Definition { result: old.result.clone(), ..new },
            Some(old) => *old = new,
            None => self.definitions.push(new),
        }
        Ok(())
    }

    /// The static definitions.
    pub fn definitions(&self) -> &[Definition] {
        &self.definitions
    }

    /// The `gamma` clauses. The first is that of the built-in intervals.
    pub fn gammas(&self) -> &[Clause] {
        &self.gammas
    }

    /// Every gradual operator that the definitions give rise to.
    pub fn operators(&self) -> &[Operator] {
        &self.operators
    }

    /// The candidate rules for an operator.
    pub fn candidates(&self, operator: &Operator) -> &[Clause] {
        &self.candidates[operator.index]
    }

    /// The operators of one name: two for those on both labels and types, otherwise one.
    pub fn named(&self, name: &str) -> Result<Vec<&Operator>> {
        let name = name.trim_start_matches('~');
        let found = self.operators.iter().filter(|op| op.name == name).collect_vec();
        if !found.is_empty() {
            return Ok(found);
        }
        let names = self.operators.iter().map(|op| &op.name).unique();
        let error = Error::new(format!("unknown operator `{}`", abbreviate(name)));
        Err(match name.split_once('.') {
            Some((_, base)) if self.definitions.iter().any(|def| def.name == base) => error.note(
                "`interior.` applies to predicates, and `merge.` and `compose.` to those with two arguments \
                 of one sort",
            ),
            _ => error.suggest(name, names.clone()).note(format!("there are {}", names.take(40).join(", "))),
        })
    }

    /// The operator of a name that takes these arguments.
    pub fn applicable(&self, name: &str, args: &[crate::Value]) -> Result<&Operator> {
        if let Some(op) = self.operators.iter().find(|op| op.name == name && op.accepts(args)) {
            return Ok(op);
        }
        let forms =
            self.named(name)?.iter().map(|op| format!("({})", op.args.iter().join(", "))).join(" or ");
        Err(Error::new(format!(
            "`{name}` takes {forms}, and was given ({})",
            args.iter().map(Sort::of).join(", ")
        )))
    }

    /// Static clauses by definition, then candidate clauses by operator: the nodes of the call graph.
    fn groups(&self) -> Vec<&[Clause]> {
        self.definitions
            .iter()
            .map(|def| &def.clauses[..])
            .chain(self.candidates.iter().map(Vec::as_slice))
            .collect()
    }

    /// The position in [`Rules::groups`] of what a call runs.
    fn group_of(&self, call: &Call) -> Option<usize> {
        match call.target {
            Target::Static(index) => Some(index),
            Target::Gradual(index) => Some(self.definitions.len() + index),
            Target::Element | Target::Unresolved => None,
        }
    }
}

/// The abstraction that a file of candidate rules names in a line `# abstraction: NAME`.
pub fn stated_abstraction(source: &Source) -> Option<&str> {
    let stated = source.text().lines().find_map(|line| {
        let (key, name) = line.trim().strip_prefix('#')?.split_once(':')?;
        key.trim().eq_ignore_ascii_case("abstraction").then_some(name)
    });
    stated.map(str::trim)
}
