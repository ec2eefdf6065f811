//! Warnings about rule files that load, but may not say what was meant.

use super::{Clause, Expr, Kind, Role, Sort, Statics};
use crate::{Lattice, Source, nearest};
use itertools::Itertools;

impl Statics {
    /// Every clause in force that was read from a file.
    fn clauses_from<'a>(&'a self, source: &'a Source) -> impl Iterator<Item = &'a Clause> {
        self.clauses().filter(|clause| clause.is_from(source))
    }

    /// A warning for each variable in a file that has the name of a label, and so matches every label.
    pub fn labels_as_variables(&self, source: &Source, lattice: &Lattice) -> Vec<String> {
        let mut warnings = vec![];
        for clause in self.clauses_from(source) {
            let uses = clause.expressions().filter_map(Expr::variable).counts();
            for (slot, name) in clause.variables.iter().enumerate() {
                // One letter that is used again is an ordinary variable, even on the lattice `a < b`.
                let is_ordinary =
                    name.chars().count() == 1 && uses.get(&slot).is_some_and(|&count| count > 1);
                if lattice.declares(name) && !is_ordinary {
                    warnings.push(format!(
                        "{}: `{name}` is a variable here, not the label of that name, \
                         so it matches anything: for the label, write \"{name}\"",
                        clause.place()
                    ));
                }
            }
        }
        warnings
    }

    /// A warning for each likely slip in a file that declares types.
    pub fn doubts_on_types(&self, source: &Source) -> Vec<String> {
        let (declared, mut warnings) = (self.vocabulary.declared(), vec![]);
        for clause in self.clauses_from(source) {
            for name in clause
                .variables
                .iter()
                .filter(|name| name.starts_with(char::is_uppercase) && name.len() > 2)
            {
                if let Some(near) =
                    nearest(name, declared.iter().map(|constructor| constructor.name()))
                {
                    warnings.push(format!(
                        "{}: `{name}` is a variable, and matches any type; did you mean `{near}`?",
                        clause.place()
                    ));
                }
            }
        }
        warnings.extend(self.wildcards_taken_for_labels(source));
        let is_declared = |pattern: &Expr| match pattern.kind {
            Kind::Build(constructor) => declared.contains(&constructor),
            _ => false,
        };
        for def in self
            .definitions
            .iter()
            .filter(|def| def.built_in && def.clauses[0].is_from(source))
        {
            if def
                .clauses
                .iter()
                .all(|clause| clause.patterns.iter().any(is_declared))
            {
                let (place, name) = (def.clauses[0].place(), &def.name);
                warnings.push(format!(
                    "{place}: this replaces `{name}`, which is then undefined on `Bool`: \
                     to add to it, write `extend {name}`"
                ));
            }
        }
        warnings
    }

    /// A warning for each argument of a definition on types that no clause gives a sort.
    fn wildcards_taken_for_labels(&self, source: &Source) -> Vec<String> {
        let mut warnings = vec![];
        let own = self
            .definitions
            .iter()
            .filter(|def| def.clauses[0].is_from(source));
        for def in own.filter(|def| !def.built_in && def.args.contains(&Sort::Type)) {
            for position in 0..def.args.len() {
                if def
                    .clauses
                    .iter()
                    .all(|clause| clause.patterns[position].kind == Kind::Any)
                {
                    warnings.push(format!(
                        "{}: argument {} of `{}` is always `_`, and is taken for a label: \
                         write a variable, such as `T` for a type or `a` for a label",
                        def.clauses[0].place(),
                        position + 1,
                        def.name
                    ));
                }
            }
        }
        warnings
    }

    /// A warning if a file has clauses of a kind that the command makes no use of.
    pub fn unused(&self, source: &Source, role: Role) -> Option<String> {
        let clause = self
            .clauses_from(source)
            .find(|clause| clause.role == role)?;
        let (kind, flag) = match role {
            Role::Static => ("static definitions", "--spec"),
            Role::Gamma => ("`gamma` clauses", "--abstraction"),
            Role::Candidate => ("candidate rules", "`agt check --rules`"),
        };
        Some(format!(
            "{}: {kind} have no effect here: give the file to {flag}",
            clause.place()
        ))
    }

    /// A warning for each built-in definition that a file of candidate rules replaces. Its rules are then held
    /// against its own definitions.
    pub fn replaced_by(&self, source: &Source) -> Vec<String> {
        let replaced = self
            .definitions
            .iter()
            .filter(|def| def.built_in && def.clauses[0].is_from(source));
        let clauses =
            replaced.filter_map(|def| def.clauses.iter().find(|clause| clause.is_from(source)));
        let warning = |clause: &Clause| {
            let (place, name) = (clause.place(), &clause.name);
            format!(
                "{place}: this changes the static `{name}`, and is not checked: a candidate rule begins `~{name}`"
            )
        };
        clauses.map(warning).collect()
    }
}
