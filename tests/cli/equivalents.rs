//! The mutants that no program tells from the language. Each is here with its reason, so that a
//! new one fails the tests: it is either a gap in a suite, or one more for this list.

/// Mutants that share a reason, by name, in `sec`, `ref` and `gtlc`.
struct Kind {
    reason: &'static str,
    sec: &'static str,
    references: &'static str,
    gtlc: &'static str,
}

const KINDS: [Kind; 10] = [
    Kind {
        reason: "with no effects, the order of operands decides only which error comes first, \
                 and all errors are one outcome",
        sec: "and/order or/order implies/order app/order",
        references: "",
        gtlc: "app/order add/order subtract/order multiply/order less/order equal/order pair/order",
    },
    Kind {
        reason: "the operand's evidence is the interior of its type with itself, which tells a \
                 value of that type nothing that its form or the next cast does not",
        sec: "and/evidence and/evidence-2 or/evidence or/evidence-2 implies/evidence \
              implies/evidence-2 app/evidence if/evidence",
        references: "and/evidence and/evidence-2 or/evidence or/evidence-2 implies/evidence \
                     implies/evidence-2 app/evidence if/evidence ;/evidence !/evidence :=/evidence",
        gtlc: "pair/evidence pair/evidence-2 inl/evidence inr/evidence",
    },
    Kind {
        reason: "the cast is between equal types or labels, on what has just been cast to them",
        sec: "app/cast-argument",
        references: "app/cast-argument let/cast-argument :=/cast-stored if/cast-pc",
        gtlc: "app/cast-argument let/cast-argument case/cast-argument",
    },
    Kind {
        reason: "the step's result already has the form's type, so no cast is made",
        sec: "",
        references: "let/cast-result ;/cast-result",
        gtlc: "app/cast-result add/cast-result subtract/cast-result multiply/cast-result \
               less/cast-result equal/cast-result if/cast-result let/cast-result fst/cast-result \
               snd/cast-result case/cast-result fix/cast-result",
    },
    Kind {
        reason: "the premise follows from an earlier one, which defines its right side as a \
                 bound of its left",
        sec: "if/drop if/weaken if/drop-2 if/weaken-2",
        references: "if/drop if/weaken if/drop-2 if/weaken-2",
        gtlc: "if/drop if/drop-2 case/drop case/drop-2 fix/drop",
    },
    Kind {
        reason: "`let` abbreviates an application, which has the same premise",
        sec: "let/drop let/weaken",
        references: "",
        gtlc: "",
    },
    Kind {
        reason: "`subtype` is equality, which is symmetric",
        sec: "",
        references: "",
        gtlc: "app/swap app/exact if/swap if/exact if/swap-2 if/exact-2 ::/swap ::/exact let/swap \
               let/exact case/swap case/exact case/swap-2 case/exact-2 fix/swap fix/exact",
    },
    Kind {
        reason: "both sides of all evidence are one type and composition is their meet, so one \
                 side of each piece decides",
        sec: "",
        references: "",
        gtlc: "casts-merged-by-their-ends cast-dropped-if-same-target cache-lacks-first-left \
               cache-lacks-first-right cache-lacks-second-left cache-lacks-second-right \
               cache-runs-sides-together",
    },
    Kind {
        reason: "the check of `effect` and the cast of the pc into the function or the cell fail \
                 together, so either does for both",
        sec: "",
        references: "app/recheck ref/recheck :=/recheck ref/cast-stored",
        gtlc: "",
    },
    Kind {
        reason: "one of the two labels that are joined is the bottom, so the join loses nothing",
        sec: "",
        references: "ref/pieces",
        gtlc: "",
    },
];

/// Insists that these are just the mutants of a language that have a reason.
pub fn assert_are_known(language: &str, found: &[&str]) {
    let mut unexplained = found.to_vec();
    for kind in KINDS {
        let names = match language {
            "sec" => kind.sec,
            "ref" => kind.references,
            _ => kind.gtlc,
        };
        for name in names.split_whitespace() {
            let reason = kind.reason;
            assert!(
                found.contains(&name),
                "{name} is told apart, though {reason}"
            );
            unexplained.retain(|own| *own != name);
        }
    }
    assert_eq!(unexplained, [""; 0], "these have no reason in {language}");
}
