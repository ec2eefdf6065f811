//! Evidence on types, place by place.
//!
//! Most constructors have one clause of `subtype`, which relates each place to the same place and
//! to nothing else. The pairs that it relates are then a product, and α acts on each place by
//! itself. So an interior or a composition is that of each place, which the tables remember.

use super::{Basis, Id, Ids, Tables};
use crate::Operators;
use agt_spec::{
    Constructor, Evidence, Part, Rules,
    rules::{Clause, Cond, Expr, Kind, Target},
};
use itertools::Itertools;

/// How `subtype` relates the two sides of one place.
#[derive(Clone, Copy, PartialEq)]
enum Relation {
    /// By `subtype`, or by `flows`.
    Forward,
    /// The same, from right to left.
    Backward,
}

/// The constructors on which `subtype` works place by place, with the relation at each place.
#[derive(Clone, Default)]
pub(super) struct Places {
    constructors: Vec<(Constructor, Vec<Relation>)>,
    has_all: bool,
}

impl Places {
    /// Reads the clauses. Operators that are written by hand need not follow them, so they get none.
    pub fn of(basis: &Basis) -> Places {
        let all = basis
            .rules
            .vocabulary()
            .static_constructors()
            .filter(|_| basis.is_derived);
        let found = all
            .clone()
            .filter_map(|own| Some((own, relations(basis.rules, own)?)));
        let constructors = found.collect_vec();
        let is_found = |own: Constructor| constructors.iter().any(|(found, _)| *found == own);
        let has_all = all.filter(|own| own.is_compound()).all(is_found);
        Places {
            constructors,
            has_all,
        }
    }

    /// Whether every compound constructor is among them.
    pub fn has_all(&self) -> bool {
        self.has_all
    }
}

/// The relation at each place of a constructor, if one clause decides it, and place by place.
fn relations(rules: &Rules, constructor: Constructor) -> Option<Vec<Relation>> {
    let named = rules.language().calculus().named;
    let clauses = &rules.definitions()[named.subtype].clauses;
    if let [only] = &clauses[..]
        && is_equality(only)
    {
        let has_labels = constructor.slots().contains(&Part::Label(()));
        return (!has_labels).then(|| vec![Relation::Forward; constructor.slots().len()]);
    }
    let may_match =
        |pattern: &Expr| !matches!(pattern.kind, Kind::Build(other) if other != constructor);
    let clause = clauses
        .iter()
        .filter(|clause| clause.patterns.iter().all(may_match))
        .exactly_one()
        .ok()?;
    let variables = |side: &Expr| {
        side.parts
            .iter()
            .map(Expr::variable)
            .collect::<Option<Vec<_>>>()
    };
    let (left, right) = (
        variables(&clause.patterns[0])?,
        variables(&clause.patterns[1])?,
    );
    let places = constructor.slots().len();
    let is_linear =
        left.len() == places && right.len() == places && left.iter().chain(&right).all_unique();
    (is_linear && clause.guard.len() == places).then_some(())?;
    let relation = |place: usize| {
        let relates = Target::Static(if constructor.slots()[place] == Part::Type(()) {
            named.subtype
        } else {
            named.flows
        });
        clause.guard.iter().find_map(|condition| match condition {
            Cond::Holds(call) if matches!(&call.kind, Kind::Call(own) if own.target == relates) => {
                match variables(call)?[..] {
                    [a, b] if (a, b) == (left[place], right[place]) => Some(Relation::Forward),
                    [a, b] if (b, a) == (left[place], right[place]) => Some(Relation::Backward),
                    _ => None,
                }
            }
            _ => None,
        })
    };
    (0..places).map(relation).collect()
}

/// Whether a clause is `subtype(S, S)`.
fn is_equality(clause: &Clause) -> bool {
    let sides = clause.patterns.iter().map(Expr::variable).all_equal_value();
    clause.guard.is_empty() && matches!(sides, Ok(Some(_)))
}

impl Tables<'_> {
    /// The interior of two types, or the composition of the four sides of two pieces of evidence.
    /// There is no answer unless they have one constructor, on which `subtype` works place by place.
    pub(super) fn by_places<const N: usize>(&self, sides: [Id; N]) -> Option<Option<Evidence<Id>>> {
        let constructor = sides
            .iter()
            .map(|side| self.constructor(side))
            .all_equal_value()
            .ok()??;
        let (_, relations) = self
            .places
            .constructors
            .iter()
            .find(|(own, _)| *own == constructor)?;
        let (mut left, mut right) = (Ids::new(), Ids::new());
        for (place, &relation) in relations.iter().enumerate() {
            let mut parts = sides.map(|side| self.at(&side, place));
            if relation == Relation::Backward {
                parts.reverse();
            }
            let found = match parts[..] {
                [x, m, n, y] => self.compose(&(x, m).into(), &(n, y).into()),
                _ => self.interior(&parts[0], &parts[N - 1]),
            };
            let Some(mut found) = found else {
                return Some(None);
            };
            if relation == Relation::Backward {
                found = found.swapped();
            }
            left.push(found.left);
            right.push(found.right);
        }
        Some(Some(
            (
                self.build(constructor, left),
                self.build(constructor, right),
            )
                .into(),
        ))
    }
}
