//! The verdicts of a search, with their bounds and their witnesses.

pub mod commands;
mod text;

use super::checks::{introduce, lattice_names};
use agt_harness::Shard;
use agt_spec::{
    Rules,
    limits::{count, counted},
};
use agt_verify::{
    Exhibit, Verdict, Witness,
    proof::{Attempt, Breach},
};
use itertools::Itertools;
use serde::Serialize;
use serde_json::{Map, Value as Json};

#[derive(Serialize)]
pub struct Verdicts<'a> {
    #[serde(serialize_with = "super::displayed")]
    shard: Shard,
    /// Property by property, and within each semantics by semantics.
    properties: Vec<Told<'a>>,
    #[serde(skip)]
    rules: &'a Rules,
    /// Whether the text has every detail.
    #[serde(skip)]
    is_verbose: bool,
}

/// One property under one semantics.
#[derive(Serialize)]
struct Told<'a> {
    name: &'a str,
    semantics: &'a str,
    holds: Option<bool>,
    verdict: &'static str,
    /// The cases of a proof's laws, and those of a search.
    checked: u64,
    nonvacuous: u64,
    sampled: u64,
    bounds: Vec<String>,
    /// For `forms`, `steps` and `types`, how many cases that were not vacuous used each.
    uses: Map<String, Json>,
    unused: Vec<String>,
    witness: Option<Counterexample<'a>>,
    proof: Option<Proof<'a>>,
    #[serde(skip)]
    found: &'a Verdict,
}

#[derive(Serialize)]
struct Counterexample<'a> {
    lattice: Json,
    why: &'a str,
    commands: Vec<String>,
    #[serde(flatten)]
    exhibit: Shown<'a>,
    /// The lattice, in words.
    #[serde(skip)]
    on: String,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Shown<'a> {
    Programs { programs: Vec<String> },
    Args { op: &'a str, args: Vec<String> },
}

#[derive(Serialize)]
#[serde(untagged)]
enum Proof<'a> {
    Proved {
        theorem: &'a str,
        laws: Vec<&'a str>,
        checked_on: &'a [String],
        unchecked_on: &'a [String],
    },
    Broken {
        theorem: &'a str,
        failing_law: &'a str,
        lattice: Json,
        why: &'a str,
    },
    Abandoned {
        theorem: (),
        why: &'a str,
    },
}

/// What a language consists of.
const KINDS: [&str; 3] = ["form", "step", "type"];

/// A verdict in a word or two.
pub fn word(verdict: &Verdict) -> &'static str {
    match verdict.holds() {
        Some(true) if verdict.proof.is_some() => "proved",
        None if verdict.proof.is_some() => "unknown",
        Some(true) => "holds",
        Some(false) => "violated",
        None if verdict.applies => "no verdict",
        None => "n/a",
    }
}

/// How many cases there were, and of what kind.
pub fn cases(Verdict { tally, .. }: &Verdict) -> String {
    format!(
        "{}, {} not vacuous, {} random",
        counted(tally.checked, "case"),
        count(tally.nonvacuous),
        count(tally.sampled)
    )
}

/// The forms, steps and types that no case used, in words.
pub fn unused(verdict: &Verdict) -> Option<String> {
    let of_kind = |kind: &str| {
        let names = verdict
            .unused()
            .filter(|used| used.kind == kind)
            .map(|used| &used.name)
            .join(", ");
        let lack = if kind == "step" { "took" } else { "had" };
        (!names.is_empty()).then(|| format!("no program {lack} the {kind} {names}"))
    };
    let all = KINDS.into_iter().filter_map(of_kind).join("; ");
    (!all.is_empty()).then(|| format!("{all}, vacuous cases aside"))
}

/// Each statement of the bounds, with its lattices.
pub fn bounds(verdict: &Verdict) -> Vec<String> {
    verdict
        .bounds
        .iter()
        .map(|(bounds, names)| format!("on {}: {bounds}", lattice_names(names)))
        .collect()
}

impl<'a> Verdicts<'a> {
    /// The rules are those that were searched, which a command must name again.
    pub fn new(verdicts: &'a [Verdict], rules: &'a Rules, shard: Shard, is_verbose: bool) -> Self {
        Verdicts {
            shard,
            properties: verdicts.iter().map(|own| Told::new(own, rules)).collect(),
            rules,
            is_verbose,
        }
    }
}

impl<'a> Told<'a> {
    fn new(verdict: &'a Verdict, rules: &Rules) -> Told<'a> {
        let of_kind = |kind: &str| {
            let uses = verdict.uses.iter().filter(|used| used.kind == kind);
            let counts = uses.map(|used| (used.name.clone(), used.cases));
            (format!("{kind}s"), counts.collect())
        };
        let of_laws = match &verdict.proof {
            Some(Attempt::Proved(proof)) => proof.cases,
            _ => 0,
        };
        let (unused, witness) = (verdict.unused(), verdict.witness.as_ref());
        Told {
            name: verdict.property.name(),
            semantics: verdict.semantics.name(),
            holds: verdict.holds(),
            verdict: word(verdict),
            checked: verdict.tally.checked + of_laws,
            nonvacuous: verdict.tally.nonvacuous,
            sampled: verdict.tally.sampled,
            bounds: bounds(verdict),
            uses: KINDS.into_iter().map(of_kind).collect(),
            unused: unused
                .map(|used| format!("{} {}", used.kind, used.name))
                .collect(),
            witness: witness.map(|witness| Counterexample::new(verdict, witness, rules)),
            proof: verdict.proof.as_ref().map(Proof::new),
            found: verdict,
        }
    }
}

impl<'a> Counterexample<'a> {
    fn new(verdict: &Verdict, witness: &'a Witness, rules: &Rules) -> Counterexample<'a> {
        let lattice = &witness.lattice;
        let exhibit = match &witness.exhibit {
            Exhibit::Programs(programs) => Shown::Programs {
                programs: programs.iter().map(|own| lattice.show(own)).collect(),
            },
            Exhibit::Args(op, args) => Shown::Args {
                op,
                args: args.iter().map(|own| lattice.show(own)).collect(),
            },
        };
        Counterexample {
            lattice: lattice.named_wire(),
            why: &witness.why,
            commands: commands::to_see(verdict, witness, rules),
            exhibit,
            on: introduce(lattice),
        }
    }
}

impl<'a> Proof<'a> {
    fn new(attempt: &'a Attempt) -> Proof<'a> {
        match attempt {
            Attempt::Proved(proof) => Proof::Proved {
                theorem: proof.theorem.name,
                laws: proof.theorem.laws.iter().map(|law| law.name()).collect(),
                checked_on: &proof.checked_on,
                unchecked_on: &proof.unchecked_on,
            },
            Attempt::Broken(theorem, Breach { law, lattice, why }) => Proof::Broken {
                theorem: theorem.name,
                failing_law: law.name(),
                lattice: lattice.named_wire(),
                why,
            },
            Attempt::Abandoned(why) => Proof::Abandoned { theorem: (), why },
        }
    }
}
