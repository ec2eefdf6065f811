//! Refuses definitions that terminate but multiply their work or their result out of all proportion.

use super::{Clause, Expr, Kind, Statics, Variable};
use crate::{Result, limits};
use itertools::Itertools;
use petgraph::{algo::kosaraju_scc, graphmap::DiGraphMap};

pub(super) fn check(rules: &Statics) -> Result<()> {
    let groups = rules.groups();
    let mut graph = DiGraphMap::<usize, ()>::new();
    for (from, clauses) in groups.iter().enumerate() {
        graph.add_node(from);
        graph.extend(
            clauses
                .iter()
                .flat_map(|clause| clause.calls())
                .filter_map(|(call, _)| Some((from, rules.group_of(call)?))),
        );
    }
    // Callees come first. A recursive call, whose figures are not yet known, counts as one step.
    let (mut steps, mut growth) = (vec![1u64; groups.len()], vec![1u64; groups.len()]);
    for group in kosaraju_scc(&graph).into_iter().flatten() {
        let (mut total, mut most) = (1u64, 1);
        for clause in groups[group] {
            total += clause
                .calls()
                .iter()
                .filter_map(|(call, _)| Some(steps[rules.group_of(call)?]))
                .sum::<u64>()
                + 1;
            most = clause
                .body()
                .into_iter()
                .map(|expr| size(rules, &growth, expr))
                .fold(most, u64::max);
            if total.max(most) > limits::CALL_COST {
                let limit = limits::count(limits::CALL_COST);
                return Err(clause.error(format!(
                    "one call of `{}` may take more steps, or build more labels, than the limit of {limit}",
                    clause.name
                )));
            }
        }
        (steps[group], growth[group]) = (total, most);
    }
    Ok(())
}

/// How many times larger than the clause's arguments an expression's value may be.
fn size(rules: &Statics, growth: &[u64], expr: &Expr) -> u64 {
    let parts = expr.parts.iter().map(|part| size(rules, growth, part));
    match &expr.kind {
        Kind::Build(_) => expr
            .children()
            .map(|child| size(rules, growth, child))
            .fold(0, u64::saturating_add)
            .max(1),
        Kind::Call(call) => parts
            .fold(1, u64::max)
            .saturating_mul(rules.group_of(call).map_or(1, |group| growth[group])),
        _ => parts.fold(1, u64::max),
    }
}

/// Whether some clause passes one part of a type to two calls, or two clauses may take apart the same arguments and
/// pass their parts on. Either could take exponential time.
pub(super) fn repeats_calls(rules: &Statics) -> bool {
    let passed = |clause: &Clause| {
        let arguments = clause
            .calls()
            .into_iter()
            .flat_map(|(_, call)| &call.parts)
            .flat_map(Expr::all);
        arguments
            .filter_map(|argument| {
                if let Kind::Name(Variable::Type(slot)) = argument.kind {
                    Some(slot)
                } else {
                    None
                }
            })
            .collect_vec()
    };
    let overlap = |(a, b): (&Expr, &Expr)| !matches!((&a.kind, &b.kind), (Kind::Build(c), Kind::Build(d)) if c != d);
    rules.groups().into_iter().any(|clauses| {
        let recurring = clauses
            .iter()
            .filter(|clause| !passed(clause).is_empty())
            .collect_vec();
        recurring
            .iter()
            .any(|clause| !passed(clause).iter().all_unique())
            || recurring
                .iter()
                .tuple_combinations()
                .any(|(a, b)| a.patterns.iter().zip(&b.patterns).all(overlap))
    })
}
