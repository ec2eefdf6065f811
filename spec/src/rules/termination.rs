//! Refuses recursion that does not shrink its arguments, by the size-change principle.
//! The size of a value is the depth of its types.

use super::{Clause, Expr, Kind, Statics, Variable};
use crate::Result;
use itertools::Itertools;
use petgraph::{algo::kosaraju_scc, graphmap::DiGraphMap};
use rustc_hash::FxHashSet;

/// How many compositions of calls are tried before giving up.
const COMPOSITIONS: usize = 300_000;

/// A chain of calls. For each parameter of its first caller: the last callee's arguments that are no
/// larger, and those that are smaller, as bit sets.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Change {
    from: usize,
    to: usize,
    rows: Vec<(u32, u32)>,
}

impl Change {
    fn then(&self, next: &Change) -> Change {
        let row = |&(weak, strict): &(u32, u32)| {
            let reached = next
                .rows
                .iter()
                .enumerate()
                .filter(|(j, _)| weak >> j & 1 == 1);
            reached.fold((0, 0), |(w, s), (j, row)| {
                (
                    w | row.0,
                    s | if strict >> j & 1 == 1 { row.0 } else { row.1 },
                )
            })
        };
        Change {
            from: self.from,
            to: next.to,
            rows: self.rows.iter().map(row).collect(),
        }
    }

    fn may_loop(&self) -> bool {
        self.from == self.to
            && self
                .rows
                .iter()
                .enumerate()
                .all(|(i, row)| row.1 >> i & 1 == 0)
            && self.then(self) == *self
    }
}

pub(super) fn check(rules: &Statics) -> Result<()> {
    let mut calls: Vec<(Change, &Clause, &Expr)> = vec![];
    for (from, clauses) in rules.groups().into_iter().enumerate() {
        for (clause, (call, expr)) in clauses
            .iter()
            .flat_map(|clause| clause.calls().into_iter().map(move |call| (clause, call)))
        {
            let row = |pattern: &Expr| {
                let gaps = expr
                    .parts
                    .iter()
                    .enumerate()
                    .filter_map(|(j, arg)| Some((j, shrinkage(pattern, arg)?)));
                gaps.fold((0, 0), |(weak, strict), (j, gap)| {
                    (weak | 1 << j, strict | u32::from(gap > 0) << j)
                })
            };
            let rows = clause.patterns.iter().map(row).collect();
            calls.extend(
                rules
                    .group_of(call)
                    .map(|to| (Change { from, to, rows }, clause, expr)),
            );
        }
    }
    let graph: DiGraphMap<usize, ()> = calls
        .iter()
        .map(|(change, ..)| (change.from, change.to))
        .collect();
    let mut component = vec![0; rules.groups().len()];
    for (number, nodes) in kosaraju_scc(&graph).into_iter().enumerate() {
        nodes.into_iter().for_each(|node| component[node] = number);
    }
    let recursive = calls
        .into_iter()
        .filter(|(change, ..)| component[change.from] == component[change.to]);
    let recursive = recursive
        .unique_by(|(change, ..)| change.clone())
        .collect_vec();
    let leaving = recursive
        .iter()
        .map(|(change, ..)| change)
        .into_group_map_by(|change| change.from);

    let (mut seen, mut pending, mut tried) = (
        FxHashSet::default(),
        recursive.iter().rev().cloned().collect_vec(),
        0,
    );
    while let Some((change, clause, expr)) = pending.pop() {
        if change.may_loop() {
            let error = clause.error_at(expr.span, "this recursion does not shrink its arguments");
            return Err(error
                .note("a recursive call must take a part of a type that the patterns took apart"));
        }
        tried += 1;
        if tried > COMPOSITIONS {
            return Err(clause.error_at(
                expr.span,
                "this recursion is too tangled to show that it shrinks its arguments",
            ));
        }
        if seen.insert(change.clone()) {
            pending.extend(
                leaving[&change.to]
                    .iter()
                    .map(|next| (change.then(next), clause, expr)),
            );
        }
    }
    Ok(())
}

/// By how much an argument is surely shallower than what a pattern matched, if it is surely no deeper.
fn shrinkage(pattern: &Expr, arg: &Expr) -> Option<usize> {
    let (outer, inner) = (leaves(pattern, 0), leaves(arg, 0));
    let gap = |&(leaf, depth): &(&Expr, usize)| {
        let covering = outer.iter().filter(|(other, _)| match leaf.kind {
            Kind::Name(Variable::Type(_)) => other.kind == leaf.kind,
            Kind::Call(_) => false,
            _ => true,
        });
        covering.map(|(_, depth)| depth).max()?.checked_sub(depth)
    };
    inner.iter().map(gap).min()?
}

/// The parts that are neither compound types nor evidence, each with the number of types above it.
fn leaves(expr: &Expr, depth: usize) -> Vec<(&Expr, usize)> {
    match expr.kind {
        Kind::Build(constructor) if constructor.is_compound() => expr
            .children()
            .flat_map(|child| leaves(child, depth + 1))
            .collect(),
        Kind::Evidence => expr
            .parts
            .iter()
            .flat_map(|part| leaves(part, depth))
            .collect(),
        _ => vec![(expr, depth)],
    }
}
