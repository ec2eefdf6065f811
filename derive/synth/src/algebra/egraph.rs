//! Equality saturation over the lattice axioms, with egg.
//!
//! Associativity with absorption never saturates, so every run has limits on nodes and rounds, and none on
//! time. What a run does not find may still be true.

use super::{Inequality, Polynomial};
use egg::{AstSize, EGraph, Extractor, Id, RecExpr, Rewrite, Runner, SimpleScheduler, rewrite};
use itertools::Itertools;
use std::time::Duration;

/// Terms in an explanation that is still worth reading.
const CHAIN: usize = 10;

egg::define_language! {
    enum Node {
        "join" = Join([Id; 2]),
        "meet" = Meet([Id; 2]),
        "top" = Top,
        "bot" = Bottom,
        Var(usize),
    }
}

fn axioms() -> Vec<Rewrite<Node, ()>> {
    vec![
        rewrite!("join commutes"; "(join ?a ?b)" => "(join ?b ?a)"),
        rewrite!("meet commutes"; "(meet ?a ?b)" => "(meet ?b ?a)"),
        rewrite!("join associates"; "(join ?a (join ?b ?c))" => "(join (join ?a ?b) ?c)"),
        rewrite!("meet associates"; "(meet ?a (meet ?b ?c))" => "(meet (meet ?a ?b) ?c)"),
        rewrite!("join absorbs"; "(join ?a (meet ?a ?b))" => "?a"),
        rewrite!("meet absorbs"; "(meet ?a (join ?a ?b))" => "?a"),
        rewrite!("join is idempotent"; "(join ?a ?a)" => "?a"),
        rewrite!("meet is idempotent"; "(meet ?a ?a)" => "?a"),
        rewrite!("join with bottom"; "(join ?a bot)" => "?a"),
        rewrite!("meet with top"; "(meet ?a top)" => "?a"),
        rewrite!("join with top"; "(join ?a top)" => "top"),
        rewrite!("meet with bottom"; "(meet ?a bot)" => "bot"),
    ]
}

fn encode(term: &Polynomial) -> RecExpr<Node> {
    fn add(term: &Polynomial, expr: &mut RecExpr<Node>) -> Id {
        let node = match term {
            Polynomial::Var(i) => Node::Var(*i),
            Polynomial::Top => Node::Top,
            Polynomial::Bottom => Node::Bottom,
            Polynomial::Join(s, t) => Node::Join([add(s, expr), add(t, expr)]),
            Polynomial::Meet(s, t) => Node::Meet([add(s, expr), add(t, expr)]),
        };
        expr.add(node)
    }
    let mut expr = RecExpr::default();
    add(term, &mut expr);
    expr
}

fn decode(expr: &RecExpr<Node>) -> Polynomial {
    fn at(expr: &RecExpr<Node>, id: Id) -> Polynomial {
        match &expr[id] {
            Node::Var(i) => Polynomial::Var(*i),
            Node::Top => Polynomial::Top,
            Node::Bottom => Polynomial::Bottom,
            Node::Join([s, t]) => at(expr, *s).combine(true, at(expr, *t)),
            Node::Meet([s, t]) => at(expr, *s).combine(false, at(expr, *t)),
        }
    }
    at(expr, expr.root())
}

fn runner(egraph: EGraph<Node, ()>, nodes: usize, rounds: usize) -> Runner<Node, ()> {
    Runner::default()
        .with_egraph(egraph)
        .with_scheduler(SimpleScheduler)
        .with_node_limit(nodes)
        .with_iter_limit(rounds)
        .with_time_limit(Duration::MAX)
}

/// The first of each group of terms that the axioms show to be equal.
pub(crate) fn distinct(terms: Vec<Polynomial>) -> Vec<Polynomial> {
    let mut egraph = EGraph::default();
    let ids = terms
        .iter()
        .map(|term| egraph.add_expr(&encode(term)))
        .collect_vec();
    let egraph = runner(egraph, 20 * terms.len() + 1000, 3)
        .run(&axioms())
        .egraph;
    terms
        .into_iter()
        .zip(ids)
        .unique_by(|(_, id)| egraph.find(*id))
        .map(|(term, _)| term)
        .collect()
}

/// The smallest equal term that saturation finds.
pub(crate) fn smallest(term: &Polynomial) -> Polynomial {
    let runner = runner(EGraph::default(), 2000, 4)
        .with_expr(&encode(term))
        .run(&axioms());
    decode(
        &Extractor::new(&runner.egraph, AstSize)
            .find_best(runner.roots[0])
            .1,
    )
    .tidy()
}

/// A short chain of rewrites that shows `s ≼ t`, if saturation finds one within its limits.
pub(crate) fn explain(hypotheses: &[Inequality], goal: &Inequality) -> Option<Vec<Polynomial>> {
    let equations = |(s, t): &Inequality| {
        [
            (s.clone().combine(false, t.clone()), s.clone()),
            (s.clone().combine(true, t.clone()), t.clone()),
        ]
        .map(|(a, b)| (encode(&a), encode(&b)))
    };
    let mut egraph = EGraph::default().with_explanations_enabled();
    for (left, right) in hypotheses.iter().flat_map(equations) {
        let (left, right) = (
            egraph.add_expr_uncanonical(&left),
            egraph.add_expr_uncanonical(&right),
        );
        egraph.union_trusted(left, right, "hypothesis");
    }
    let goals = equations(goal);
    let ids = goals
        .each_ref()
        .map(|(left, right)| (egraph.add_expr(left), egraph.add_expr(right)));
    egraph.rebuild();
    let shown = move |egraph: &EGraph<Node, ()>| {
        ids.iter()
            .position(|&(left, right)| egraph.find(left) == egraph.find(right))
    };
    let stop = move |runner: &mut Runner<Node, ()>| {
        shown(&runner.egraph).map_or(Ok(()), |_| Err("shown".into()))
    };
    let mut egraph = runner(egraph, 600, 4).with_hook(stop).run(&axioms()).egraph;
    let (left, right) = &goals[shown(&egraph)?];
    let chain = egraph
        .explain_equivalence(left, right)
        .make_flat_explanation()
        .iter()
        .map(|step| decode(&step.get_recexpr()))
        .dedup()
        .collect_vec();
    (chain.len() <= CHAIN).then_some(chain)
}
