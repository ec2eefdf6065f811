//! The rule language: static definitions, abstractions and candidate rules, as data.

mod cost;
pub(crate) mod declaration;
mod doubts;
mod eval;
mod expr;
mod file;
mod latex;
mod operator;
pub(crate) mod parser;
mod sorts;
mod syntax;
mod termination;
mod variances;

pub use crate::value::Sort;
pub use eval::{Fallback, Machine};
pub use expr::{Call, Expr, Kind, Target, Variable};
pub use latex::Symbols;
pub use operator::{Lifting, Operator};
pub use syntax::{Clause, Cond, Role};
pub use variances::Variances;

use crate::{Error, Lattice, Result, Source, Value, Vocabulary, abbreviate};
use itertools::Itertools;

/// The built-in files of candidate rules, by name.
pub const CANDIDATES: [(&str, &str); 2] = [
    ("paper", include_str!("../../data/paper.agt")),
    ("interval", include_str!("../../data/interval.agt")),
];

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
    /// Whether the language's own files have a definition of this name, whose sorts its rules rely on.
    pub built_in: bool,
}

/// The types and the clauses of some files, checked and resolved.
#[derive(Debug)]
pub struct Statics {
    vocabulary: Vocabulary,
    repeats_calls: bool,
    /// The files beside the built-in ones.
    sources: Vec<Source>,
    definitions: Vec<Definition>,
    gammas: Vec<Clause>,
    operators: Vec<Operator>,
    /// For each operator, its candidate clauses.
    candidates: Vec<Vec<Clause>>,
}

impl Statics {
    /// A call of the definition at a position.
    pub fn call_of<N>(&self, definition: usize, args: Vec<Expr<N>>) -> Expr<N> {
        let call = Call {
            name: self.definitions[definition].name.clone(),
            target: Target::Static(definition),
        };
        Expr::new(Kind::Call(call), args)
    }

    /// Those of a language's own files, and then those of each other file in turn. A later file
    /// replaces by name, unless it says `extend`.
    pub(crate) fn read(language: &str, own: &[Source], files: &[Source]) -> Result<Statics> {
        let mut rules = Statics {
            vocabulary: Vocabulary::empty(language),
            sources: files.into(),
            repeats_calls: false,
            definitions: vec![],
            gammas: vec![],
            operators: vec![],
            candidates: vec![],
        };
        let mut candidates = vec![];
        for source in own {
            candidates.extend(rules.add(source, true).map_err(|e| e.within(source))?);
        }
        for source in files {
            candidates.extend(rules.add(source, false).map_err(|e| e.within(source))?);
        }
        sorts::settle(&mut rules.definitions);
        rules.operators = operator::all(&rules.definitions);
        sorts::resolve(&mut rules, candidates)?;
        termination::check(&rules)?;
        cost::check(&rules)?;
        rules.repeats_calls = cost::repeats_calls(&rules);
        Ok(rules)
    }

    /// Takes in a file's types, definitions and `gamma` clauses, and gives its candidate rules.
    fn add(&mut self, source: &Source, is_built_in: bool) -> Result<Vec<Clause>> {
        let file::File { clauses, extended } =
            file::read(source, &mut self.vocabulary, is_built_in)?;
        for (name, span) in &extended {
            if self.definitions.iter().all(|old| old.name != *name) {
                let error = Error::at(
                    *span,
                    format!("there is no static definition `{name}` to extend"),
                );
                return Err(error.suggest(name, self.definitions.iter().map(|old| &old.name)));
            }
        }
        let (mut candidates, mut defined) = (vec![], Vec::<Vec<Clause>>::new());
        for clause in clauses {
            match (
                clause.role,
                defined
                    .iter_mut()
                    .find(|earlier| earlier[0].name == clause.name),
            ) {
                (Role::Gamma, _) => self.gammas.push(clause),
                (Role::Candidate, _) => candidates.push(clause),
                (Role::Static, Some(earlier)) => earlier.push(clause),
                (Role::Static, None) => defined.push(vec![clause]),
            }
        }
        for clauses in defined {
            let name = clauses[0].name.clone();
            let is_extended = extended.iter().any(|(listed, _)| *listed == name);
            match self
                .definitions
                .iter_mut()
                .find(|old| is_extended && old.name == name)
            {
                Some(old) if old.built_in => old.clauses.extend(clauses),
                Some(old) => {
                    *old = sorts::definition(name, [&old.clauses[..], &clauses].concat(), false)?
                }
                None => self.define(sorts::definition(name, clauses, is_built_in)?)?,
            }
        }
        Ok(candidates)
    }

    fn define(&mut self, new: Definition) -> Result<()> {
        match self.definitions.iter_mut().find(|old| old.name == new.name) {
            Some(old)
                if old.built_in
                    && (old.args != new.args
                        || ![&old.result, &sorts::UNSETTLED].contains(&&new.result)) =>
            {
                let args = old.args.iter().join(", ");
                let message = format!(
                    "the language's `{}` takes ({args}) and gives {}; so must its replacement",
                    old.name, old.result
                );
                return Err(new.clauses[0].error(message));
            }
            Some(old) if old.built_in => old.clauses = new.clauses,
            Some(old) => *old = new,
            None => self.definitions.push(new),
        }
        Ok(())
    }

    /// The type constructors.
    pub fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    /// The files that it was read from, beside the built-in ones.
    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    /// Whether the files only add operators of their own: they declare no type, and change no built-in definition.
    pub fn keeps_the_language(&self) -> bool {
        let is_users = |clause: &Clause| self.sources.iter().any(|source| clause.is_from(source));
        let built_in = self.definitions.iter().filter(|def| def.built_in);
        self.vocabulary.declared().is_empty()
            && !built_in.flat_map(|def| &def.clauses).any(is_users)
    }

    /// Every clause in force.
    pub fn clauses(&self) -> impl Iterator<Item = &Clause> {
        self.groups().into_iter().flatten().chain(&self.gammas)
    }

    /// Whether one part of a type may be passed on twice, so that results are worth remembering.
    pub fn repeats_calls(&self) -> bool {
        self.repeats_calls
    }

    /// Whether any clause adds or multiplies labels.
    pub fn has_arithmetic(&self) -> bool {
        self.clauses()
            .flat_map(Clause::expressions)
            .any(Expr::is_arithmetic)
    }

    /// Whether any clause names a label, or takes labels for the numbers that name them.
    pub(crate) fn names_labels(&self) -> bool {
        let mut expressions = self.clauses().flat_map(Clause::expressions);
        expressions.any(|expr| matches!(expr.kind, Kind::Named(_)) || expr.is_arithmetic())
    }

    /// Refuses a lattice that lacks a label which a clause names.
    pub(crate) fn admit(&self, lattice: &Lattice) -> Result<()> {
        for clause in self.clauses() {
            for expr in clause.expressions() {
                if expr.is_arithmetic() {
                    lattice
                        .allow_arithmetic()
                        .map_err(|e| e.mark(expr.span, "").within(&clause.source))?;
                } else if let Kind::Named(name) = &expr.kind {
                    lattice.label(name).map_err(|e| {
                        e.mark(
                            expr.span,
                            format!("{} has no such label", abbreviate(lattice.name())),
                        )
                        .within(&clause.source)
                    })?;
                }
            }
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

    /// Whether an operator is one that the language has without any file.
    pub fn is_built_in(&self, operator: &Operator) -> bool {
        operator
            .definition()
            .is_none_or(|index| self.definitions[index].built_in)
    }

    /// The candidate rules for an operator.
    pub fn candidates(&self, operator: &Operator) -> &[Clause] {
        &self.candidates[operator.index]
    }

    /// The operators of one name: two for those on both labels and types, otherwise one.
    pub fn named(&self, name: &str) -> Result<Vec<&Operator>> {
        let name = name.trim_start_matches('~');
        let found = self
            .operators
            .iter()
            .filter(|op| op.name == name)
            .collect_vec();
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

    /// Some arguments as they were read, with the unknown type for `?` where an operator needs a type.
    pub fn with_unknown_types(
        &self,
        name: &str,
        lattice: &Lattice,
        args: Vec<Value>,
    ) -> Vec<Value> {
        let named = || {
            self.operators
                .iter()
                .filter(|op| op.name == name && op.args.len() == args.len())
        };
        if named().any(|op| op.accepts(&args)) {
            return args;
        }
        let converted = |op: &Operator| {
            let args = args
                .iter()
                .zip(&op.args)
                .map(|(arg, sort)| arg.as_sort(sort, lattice))
                .collect_vec();
            op.accepts(&args).then_some(args)
        };
        named().find_map(converted).unwrap_or(args)
    }

    /// The operator of a name that takes these arguments.
    pub fn applicable(&self, name: &str, args: &[Value]) -> Result<&Operator> {
        if let Some(op) = self
            .operators
            .iter()
            .find(|op| op.name == name && op.accepts(args))
        {
            return Ok(op);
        }
        let forms = self
            .named(name)?
            .iter()
            .map(|op| format!("({})", op.args.iter().join(", ")))
            .join(" or ");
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

    /// The position in [`Statics::groups`] of what a call runs.
    fn group_of(&self, call: &Call) -> Option<usize> {
        match call.target {
            Target::Static(index) => Some(index),
            Target::Gradual(index) => Some(self.definitions.len() + index),
            Target::Element | Target::Unresolved => None,
        }
    }
}
