//! Synthesis, the prover, and the checker that replays its proofs.

use agt_derive::Family;
use agt_spec::{Language::Sec, Rules, Source};
use agt_synth::{
    Scope, Synthesis,
    algebra::{Polynomial, Reason, replay},
    prove::{Proof, prove},
    synthesize,
};

const JOIN_FLOWS: &str = "join_flows(a, b, c) if a \\/ b <= c\n";

fn attempt(text: &str, op: &str) -> Result<Proof, String> {
    let rules = Rules::load(&Sec, &[Source::new("rules.agt", text)]).unwrap();
    prove(&rules, rules.named(op).unwrap()[0]).map_err(|unproved| unproved.why)
}

fn synth(spec: &str, op: &str, family: &Family) -> Result<Vec<String>, String> {
    let rules = Rules::load(&Sec, &[Source::new("spec.agt", spec)]).unwrap();
    match synthesize(&rules, rules.named(op).unwrap()[0], family, &Scope::ALL).unwrap() {
        Synthesis::Found(found) => Ok(found.lines),
        Synthesis::NotFound(why) => Err(why),
    }
}

#[test]
fn synthesis_recovers_the_papers_join() {
    let expected = [
        "~join(top, ?) = top",
        "~join(?, top) = top",
        "~join(~g, ?) = ? if ~g != top",
        "~join(?, a) = ? if a != top",
        "~join(a, b) = a \\/ b",
    ];
    assert_eq!(synth("", "join", &Family::Flat).unwrap(), expected);
}

#[test]
fn synthesized_interval_rules_are_proved() {
    for op in [
        "join",
        "meet",
        "interior.flows",
        "compose.flows",
        "interior.join_flows",
    ] {
        let lines = synth(JOIN_FLOWS, op, &Family::Interval).unwrap();
        assert!(
            attempt(&format!("{JOIN_FLOWS}{}", lines.join("\n")), op)
                .unwrap()
                .steps()
                > 10,
            "{op}"
        );
    }
}

#[test]
fn synthesis_admits_when_there_is_no_rule() {
    // The interior depends on whether the lattice has exactly two labels, which no term can tell.
    assert!(
        synth("differs(a, b) if a != b", "interior.differs", &Family::Flat)
            .unwrap_err()
            .contains("no rules fit")
    );
    assert!(
        synth("", "join", &Family::Powerset)
            .unwrap_err()
            .contains("not intervals")
    );
}

const COMPARABLE: &str = "near(a, b) if a <= b\nnear(a, b) if b <= a\n";

#[test]
fn rules_and_definitions_of_several_clauses_are_proved_by_cases() {
    for (rules, op) in [
        (
            "~flows(?, ~g)\n~flows(~g, top)\n~flows(a, b) if a <= b\n~flows([a,b], [c,d]) if a <= d",
            "flows",
        ),
        (
            "~join([a,b], [c,d]) = [c,d] if b <= c\n~join([a,b], [c,d]) = [a \\/ c, b \\/ d] if not b <= c",
            "join",
        ),
        (
            "~refine(~g, ~g) = ~g\n~refine([a,b], [c,d]) = [a \\/ c, b /\\ d]",
            "refine",
        ),
        // An empty interval is undefined, so this needs no guard.
        (
            "interior.flows([a,b], [c,d]) = <[a, b /\\ d], [a \\/ c, d]>",
            "interior.flows",
        ),
        (
            "~precise(~g, ?)\n~precise([a,b], [c,d]) if c <= a, b <= d",
            "precise",
        ),
        (
            "~near([a,b], [c,d]) if a <= d\n~near([a,b], [c,d]) if c <= b",
            "near",
        ),
        (
            "max(a, b) = b if a <= b\nmax(a, b) = a \\/ b\n~max([a,b], [c,d]) = [a \\/ c, b \\/ d]",
            "max",
        ),
        (
            "apart(a, b) if not a <= b\n~apart([a,b], [c,d]) if not b <= c",
            "apart",
        ),
    ] {
        assert_eq!(
            attempt(&format!("{COMPARABLE}{rules}"), op).err(),
            None,
            "{rules}"
        );
    }
}

#[test]
fn a_wrong_or_a_missing_case_is_not_proved() {
    for (rules, op) in [
        ("~near([a,b], [c,d]) if a <= d", "near"),
        (
            "~near([a,b], [c,d]) if a <= d\n~near([a,b], [c,d]) if not b <= c",
            "near",
        ),
        (
            "~join([a,b], [c,d]) = [c,d] if a <= c\n~join([a,b], [c,d]) = [a \\/ c, b \\/ d]",
            "join",
        ),
        (
            "~join([a,b], [c,d]) = [c,d] if b <= c\n~join([a,b], [c,d]) = [a,b] if d <= a",
            "join",
        ),
        (
            "max(a, b) = b if a <= b\nmax(a, b) = a\n~max([a,b], [c,d]) = [a \\/ c, b \\/ d]",
            "max",
        ),
        (
            "apart(a, b) if not a <= b\n~apart([a,b], [c,d]) if not a <= d",
            "apart",
        ),
    ] {
        assert!(
            attempt(&format!("{COMPARABLE}{rules}"), op).is_err(),
            "{rules}"
        );
    }
}

#[test]
fn wrong_rules_are_not_proved() {
    for (rule, op) in [
        (
            "interior.flows([a,b], [c,d]) = <[a, b], [a \\/ c, d]> if a <= d",
            "interior.flows",
        ),
        (
            "interior.flows([a,b], [c,d]) = <[a, b /\\ d], [a \\/ c, d]> if a <= c",
            "interior.flows",
        ),
        ("~flows([a,b], [c,d]) if a <= c", "flows"),
        ("~flows([a,a], [c,d]) if a <= d", "flows"),
        ("~join([a,b], [c,d]) = ?", "join"),
        ("~precise([a,b], [c,d]) if c <= a", "precise"),
        // Right on well-formed evidence, which a merge cannot assume.
        (
            "merge.flows([a,b], [c,d], [e,f]) = <[a, b /\\ d], [c \\/ e, f]> if a <= d, c <= f",
            "merge.flows",
        ),
    ] {
        assert!(attempt(rule, op).is_err(), "{rule}");
    }
}

#[test]
fn the_checker_rejects_any_tampering() {
    let proof = attempt(agt_spec::rules::CANDIDATES[1].1, "merge.flows").unwrap();
    let (mut rewritten, mut decided) = (0, 0);
    for obligation in &proof.obligations {
        for (goal, lines) in &obligation.goals {
            assert_eq!(replay(&obligation.hypotheses, lines, goal), Ok(()));
            assert!(
                replay(
                    &obligation.hypotheses,
                    lines,
                    &(Polynomial::Top, Polynomial::Bottom)
                )
                .is_err()
            );
            for i in 0..lines.len() {
                let mut forged = lines.clone();
                forged[i].0 = (Polynomial::Top, Polynomial::Var(0));
                assert_eq!(replay(&obligation.hypotheses, &forged, goal), Err(i));
                if let Reason::Rewriting(chain) = &lines[i].1 {
                    forged[i] = (
                        goal.clone(),
                        Reason::Rewriting(vec![
                            chain[0].clone(),
                            Polynomial::Var(99),
                            chain[chain.len() - 1].clone(),
                        ]),
                    );
                    assert_eq!(replay(&obligation.hypotheses, &forged, goal), Err(i));
                    rewritten += 1;
                }
            }
            decided += usize::from(lines.len() > 1);
            if lines
                .iter()
                .any(|(_, reason)| matches!(reason, Reason::Hypothesis))
            {
                assert!(replay(&[], lines, goal).is_err());
            }
        }
    }
    assert!(
        rewritten > 0 && decided > 0,
        "both kinds of proof must occur"
    );
}
