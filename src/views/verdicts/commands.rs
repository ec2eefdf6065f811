//! The commands that show a counterexample, or that mend its cause.

use crate::output::command_line;
use agt_model::Semantics;
use agt_spec::{Language, Lattice, Rules, Value, rules::Lifting};
use agt_verify::{Exhibit, Property, Verdict, Witness, proof::Attempt};
use itertools::Itertools;

/// The semantics under which a witness's programs show the violation.
pub fn shown_under(verdict: &Verdict) -> Vec<Semantics> {
    match verdict.property {
        property if property.is_static() => vec![Semantics::Static],
        Property::ConservativeExtension => vec![Semantics::Static, verdict.semantics.clone()],
        _ => vec![verdict.semantics.clone()],
    }
}

/// `--spec` with each rule file.
fn specs(rules: &Rules) -> impl Iterator<Item = &str> {
    rules
        .sources()
        .iter()
        .flat_map(|spec| ["--spec", spec.name()])
}

/// A command on a lattice, which names the language and the files of some rules again.
fn command(words: &[&str], lattice: &Lattice, choice: [&str; 2], rules: &Rules) -> String {
    let (flags, language) = (lattice.flags(), rules.language());
    let mut line = vec!["agt"];
    line.extend(words);
    line.extend(flags.iter().map(String::as_str));
    line.extend(choice);
    if *language != Language::default() {
        line.extend(["--language", language.argument()]);
    }
    line.extend(specs(rules));
    command_line(line)
}

/// Commands that show a witness.
pub fn to_see(verdict: &Verdict, witness: &Witness, rules: &Rules) -> Vec<String> {
    let (lattice, property) = (&witness.lattice, verdict.property);
    match &witness.exhibit {
        Exhibit::Programs(programs) => {
            let run = |(program, semantics): (String, Semantics)| {
                let mut words = vec!["run", "-e", &program];
                if matches!(property, Property::TypeSafety | Property::BigStep) {
                    words.push("--trace");
                }
                command(&words, lattice, ["--semantics", semantics.name()], rules)
            };
            let programs = programs.iter().map(|program| lattice.show(program));
            programs
                .cartesian_product(shown_under(verdict))
                .map(run)
                .collect()
        }
        Exhibit::Args(op, _) if !witness.calls.is_empty() => {
            let family = verdict
                .semantics
                .family()
                .map_or("interval", |own| own.name());
            let derive = |args: &Vec<Value>| {
                let args = args.iter().map(|arg| lattice.show(arg)).collect_vec();
                let mut words = vec!["derive", op];
                words.extend(args.iter().map(String::as_str));
                command(&words, lattice, ["--abstraction", family], rules)
            };
            witness.calls.iter().map(derive).collect()
        }
        Exhibit::Args(op, _) => {
            let mut words = vec!["verify", property.name()];
            let is_law = property <= Property::ForwardCompleteness && property != Property::Galois;
            if is_law && !op.starts_with("compose.") {
                words.extend(["--op", op]);
            }
            vec![command(
                &words,
                lattice,
                ["--semantics", verdict.semantics.name()],
                rules,
            )]
        }
    }
}

/// The command that completes an abstraction which has lost too much to obey a law.
pub fn to_mend(verdict: &Verdict, rules: &Rules) -> Option<String> {
    let (
        Semantics::Protected(family),
        Property::Associativity | Property::ForwardCompleteness | Property::Noninterference,
    ) = (&verdict.semantics, verdict.property)
    else {
        return None;
    };
    let flags = match (&verdict.witness, &verdict.proof) {
        (Some(witness), _) => witness.lattice.flags(),
        (_, Some(Attempt::Broken(_, breach))) => breach.lattice.flags(),
        _ => return None,
    };
    let lifted = match verdict.witness.as_ref().map(|witness| &witness.exhibit) {
        Some(Exhibit::Args(op, _)) => rules
            .named(op)
            .ok()
            .map(|named| named[0])
            .filter(|op| matches!(op.lifting, Lifting::Lifted(_)) && !op.on_types()),
        _ => None,
    };
    // All sets leave nothing to add, and intervals are complete for `flows` already.
    let can_gain = family.name() != "powerset"
        && (lifted.is_some() || (family.name() != "interval" && rules.keeps_the_language()));
    let specs = specs(rules).filter(|_| lifted.is_some());
    let words = ["agt", "abstraction", family.name()]
        .into_iter()
        .chain(flags.iter().map(String::as_str));
    can_gain.then(|| {
        command_line(
            words
                .chain(["--complete-for", lifted.map_or("flows", |op| &op.name)])
                .chain(specs),
        )
    })
}
