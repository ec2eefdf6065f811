//! The gradual operators that static definitions give rise to: their names and sorts.

use super::{Definition, Sort};
use crate::Value;

/// How an operator is derived, and from which definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lifting {
    /// γx ⊆ γy.
    Precise,
    /// α(γx ∩ γy).
    Refine,
    /// A consistent predicate or a lifted operator.
    Lifted(usize),
    /// The interior of a predicate.
    Interior(usize),
    /// The paper's △.
    Merge(usize),
    /// The paper's ∘.
    Compose(usize),
}

/// A gradual operator.
#[derive(Clone, Debug)]
pub struct Operator {
    /// Its position among all of them.
    pub index: usize,
    /// Its name in commands, suites and the protocol.
    pub name: String,
    /// How it is derived.
    pub lifting: Lifting,
    /// The sorts of its arguments.
    pub args: Vec<Sort>,
    /// The sort of its result.
    pub result: Sort,
}

impl Operator {
    /// Whether any argument is or holds a type.
    pub fn on_types(&self) -> bool {
        self.args
            .iter()
            .any(|sort| sort.parts().contains(&Sort::Type))
    }

    /// "labels" or "types".
    pub fn on(&self) -> &'static str {
        if self.on_types() { "types" } else { "labels" }
    }

    /// Whether these arguments have the right number and sorts.
    pub fn accepts(&self, args: &[Value]) -> bool {
        self.args.iter().cloned().eq(args.iter().map(Sort::of))
    }

    /// The static definition behind it, if there is one.
    pub fn definition(&self) -> Option<usize> {
        use Lifting::*;
        if let Lifted(def) | Interior(def) | Merge(def) | Compose(def) = self.lifting {
            Some(def)
        } else {
            None
        }
    }
}

/// Every operator, those on labels first.
pub(super) fn all(definitions: &[Definition]) -> Vec<Operator> {
    let mut all = vec![];
    let mut add = |name: String, lifting: Lifting, args: Vec<Sort>, result: Sort| {
        all.push(Operator {
            index: 0,
            name,
            lifting,
            args,
            result,
        });
    };
    for (i, def) in definitions.iter().enumerate() {
        add(
            def.name.clone(),
            Lifting::Lifted(i),
            def.args.clone(),
            def.result.clone(),
        );
    }
    for sort in [Sort::Label, Sort::Type] {
        add(
            "precise".into(),
            Lifting::Precise,
            vec![sort.clone(); 2],
            Sort::Truth,
        );
        add(
            "refine".into(),
            Lifting::Refine,
            vec![sort.clone(); 2],
            sort,
        );
    }
    for (i, Definition { name, args, .. }) in definitions
        .iter()
        .enumerate()
        .filter(|(_, def)| def.result == Sort::Truth)
    {
        let evidence = Sort::Evidence(args.clone());
        add(
            format!("interior.{name}"),
            Lifting::Interior(i),
            args.clone(),
            evidence.clone(),
        );
        if args.len() == 2 && args[0] == args[1] {
            add(
                format!("merge.{name}"),
                Lifting::Merge(i),
                vec![args[0].clone(); 3],
                evidence.clone(),
            );
            add(
                format!("compose.{name}"),
                Lifting::Compose(i),
                vec![evidence.clone(); 2],
                evidence,
            );
        }
    }
    all.sort_by_key(Operator::on_types);
    all.into_iter()
        .enumerate()
        .map(|(index, op)| Operator { index, ..op })
        .collect()
}
