//! Warnings about rule files that load, but may not say what was meant.

use super::{Clause, Expr, Role, Rules};
use crate::{Lattice, Source};
use itertools::Itertools;

impl Rules {
    /// Every clause in force that was read from a file.
    fn clauses_from<'a>(&'a self, source: &'a Source) -> impl Iterator<Item = &'a Clause> {
        self.groups().into_iter().flatten().chain(&self.gammas).filter(|clause| clause.is_from(source))
    }

    /// A warning for each variable in a file that has the name of a label, and so matches every label.
    pub fn labels_as_variables(&self, source: &Source, lattice: &Lattice) -> Vec<String> {
        let mut warnings = vec![];
        for clause in self.clauses_from(source) {
            let parts = clause.patterns.iter().flat_map(Expr::all).chain(clause.body());
            let uses = parts.filter_map(Expr::variable).counts();
            for (slot, name) in clause.variables.iter().enumerate() {
                // One letter that is used again is an ordinary variable, even on the lattice `a < b`.
                let is_ordinary =
                    name.chars().count() == 1 && uses.get(&slot).is_some_and(|&count| count > 1);
                if lattice.declares(name) && !is_ordinary {
                    warnings.push(format!(
                        "{}: `{name}` is a variable here, not the label of that name, so it matches anything",
                        clause.place()
                    ));
                }
            }
        }
        warnings
    }

    /// A warning if a file has clauses of a kind that the command makes no use of.
    pub fn unused(&self, source: &Source, role: Role) -> Option<String> {
        let clause = self.clauses_from(source).find(|clause| clause.role == role)?;
        let (kind, flag) = match role {
            Role::Static => ("static definitions", "--spec"),
            Role::Gamma => ("`gamma` clauses", "--abstraction"),
            Role::Candidate => ("candidate rules", "`agt check --rules`"),
        };
        Some(format!("{}: {kind} have no effect here: give the file to {flag}", clause.place()))
    }

    /// A warning for each built-in definition that a file of candidate rules replaces. Its rules are then held
    /// against its own definitions.
    pub fn replaced_by(&self, source: &Source) -> Vec<String> {
        let built_in = Rules::built_in();
        let replaced =
            self.definitions.iter().filter(|def| built_in.definitions.iter().any(|old| old.name == def.name));
        let clauses = replaced.filter_map(|def| def.clauses.iter().find(|clause| clause.is_from(source)));
        let warning = |clause: &Clause| {
            let (place, name) = (clause.place(), &clause.name);
            format!(
                "{place}: this changes the static `{name}`, and is not checked: a candidate rule begins `~{name}`"
            )
        };
        clauses.map(warning).collect()
    }
}
