//! A Coq project that checks a proof again, with no trust in `agt`'s own check.
//!
//! A user's text goes only into Coq strings. Labels, sets and evidence are named by their numbers.

use super::{
    Law, Theorem,
    reachable::{Piece, Reachable},
};
use agt_derive::Family;
use agt_harness::files::cannot_write;
use agt_spec::Language;
use agt_spec::{Error, Grad, Label, Lattice, Result, coq, limits::count};
use itertools::Itertools;
use std::{fs, io, path::Path, sync::Arc};

/// Pieces of evidence, labels, and lattices that Coq checks in reasonable time.
const EVIDENCE: usize = 400;
const LABELS: usize = 256;
const LATTICES: usize = 100;

const HEADING: &str = "(** Written by `agt verify --certificate`. Run `make` to check it.";

/// The files of a project that proves some theorems for one abstraction on each of some lattices, by path.
pub fn certificate(
    proved: &[(&Family, Vec<Theorem>)],
    lattices: &[Arc<Lattice>],
) -> Result<Vec<(&'static str, String)>> {
    let Some(&first) = proved.first().and_then(|(_, theorems)| theorems.first()) else {
        return Ok(vec![]);
    };
    if lattices.len() > LATTICES {
        return Err(Error::new(format!(
            "a certificate is for at most {LATTICES} lattices"
        )));
    }
    let mut proofs = format!(
        "{HEADING}

    Each module has a lattice, the sets of an abstraction, and tables of the evidence that programs can reach.
    Coq checks that the tables are those that AGT derives from the sets, and that they obey the laws. *)
From Agt Require Import Tables IntervalLaws {}.Theorems.
Local Open Scope string_scope.
",
        first.folder()
    );
    let mut assumptions = format!(
        "{HEADING} *)\nFrom Agt Require Import {}.Theorems Certificate.\n\n",
        first.folder()
    );
    for (number, ((family, theorems), lattice)) in
        proved.iter().cartesian_product(lattices).enumerate()
    {
        let module = format!("Case{}", number + 1);
        let reachable = Reachable::new(lattice, family, EVIDENCE)?;
        proofs += &format!(
            "\nModule {module}.\n{}End {module}.\n",
            case(lattice, family, reachable.as_ref(), theorems)?
        );
        let derivation = reachable.is_some().then_some("derived".to_string());
        assumptions += &format!("Print {module}.subject.\n");
        for name in derivation.into_iter().chain(
            theorems
                .iter()
                .map(|theorem| format!("certified_{}", theorem.name)),
        ) {
            assumptions += &format!("Check {module}.{name}.\nPrint Assumptions {module}.{name}.\n");
        }
    }
    let shared = coq::files(&first.language()).map(|(path, text)| (path, text.to_string()));
    // Until the last of them is there, `make` certifies nothing.
    let last = ("Assumptions.v", assumptions);
    Ok([(MAIN, proofs)]
        .into_iter()
        .chain(shared)
        .chain([last])
        .collect())
}

/// The file that shows a folder to be a certificate.
const MAIN: &str = "Certificate.v";

/// Removes the certificate in a folder, with what Coq made of it. Any other file stays.
pub fn withdraw(folder: &Path) -> Result<()> {
    if !fs::read_to_string(folder.join(MAIN)).is_ok_and(|text| text.starts_with(HEADING)) {
        return Ok(());
    }
    let shared = [Language::Sec, Language::Ref]
        .into_iter()
        .flat_map(|language| coq::files(&language))
        .map(|(path, _)| path);
    let first = ["Assumptions.v", "assumptions.log", ".dependencies"];
    for path in first
        .into_iter()
        .chain(shared)
        .chain([MAIN])
        .map(|path| folder.join(path))
    {
        let is_source = path.extension().is_some_and(|extension| extension == "v");
        let made = ["vo", "vos", "vok", "glob"]
            .into_iter()
            .filter(|_| is_source);
        for file in made
            .map(|extension| path.with_extension(extension))
            .chain([path.clone()])
        {
            match fs::remove_file(&file) {
                Err(error) if error.kind() != io::ErrorKind::NotFound => {
                    return Err(cannot_write(&file, &error));
                }
                _ => {}
            }
        }
    }
    Ok(())
}

fn case(
    lattice: &Lattice,
    family: &Family,
    reachable: Option<&Reachable>,
    theorems: &[Theorem],
) -> Result<String> {
    let evidence = match reachable {
        Some(reachable) => tables(reachable),
        None if matches!(family, Family::Interval) && lattice.size() <= LABELS => {
            "(** There is too much evidence for tables. Intervals obey the laws on every lattice. *)
Definition run_time := interval_evidence lattice.\n"
                .into()
        }
        None => {
            return Err(
                Error::new(format!("{} is too large for a certificate", lattice.name())).note(
                    format!(
                        "the limit is {} pieces of evidence, or for intervals {LABELS} labels",
                        count(EVIDENCE)
                    ),
                ),
            );
        }
    };
    let subject = string(&format!("{} on {}", family.name(), lattice.name()));
    let mut text = format!(
        "Definition subject := {subject}.\n\n{}\n{evidence}",
        order(lattice)
    );
    for &law in theorems.iter().flat_map(|theorem| theorem.laws).unique() {
        text += &obeys(law, reachable.is_some());
    }
    for Theorem {
        name,
        statement,
        laws,
        ..
    } in theorems
    {
        let arguments = laws
            .iter()
            .map(|law| format!(" obeys_{}", law.name()))
            .join("");
        let subject = if laws.is_empty() {
            "lattice"
        } else {
            "lattice run_time"
        };
        text += &format!(
            "\nTheorem certified_{name} : {statement}.\nProof. exact ({name} {subject}{arguments}). Qed.\n"
        );
    }
    Ok(text)
}

fn obeys(law: Law, has_tables: bool) -> String {
    let lemma = match law {
        Law::Sound => "sound",
        Law::Monotone => "monotone",
        Law::KeepsSecrets => "keep_secrets",
        Law::CheckKeepsSecrets => "check_keeps_secrets",
        Law::LowRises => "low_rises",
    };
    let proof = if has_tables {
        format!("apply tables_{lemma}. by_computation.")
    } else {
        format!("apply intervals_{lemma}.")
    };
    format!(
        "\nLemma obeys_{0} : {0} run_time.\nProof. {proof} Qed.\n",
        law.name()
    )
}

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// A type with some constructors, and the proof that they are all that it has.
fn finite(name: &str, constructors: &[String]) -> String {
    let positions = function(constructors, |position| position.to_string());
    format!(
        "Inductive {name} := {}.
Local Instance each_{name} : Finite {name}.
Proof. apply (Build_Finite _ [{}] ({positions})%N). now intros []. Defined.\n",
        constructors.join(" | "),
        constructors.join("; ")
    )
}

/// A function by cases, with one arm for each result.
fn function(arguments: &[String], result: impl Fn(usize) -> String) -> String {
    let mut arms = indexmap::IndexMap::<String, Vec<&str>>::new();
    for (position, argument) in arguments.iter().enumerate() {
        arms.entry(result(position)).or_default().push(argument);
    }
    let arms = arms
        .iter()
        .map(|(result, arguments)| format!("{} => {result}", arguments.join(" | ")))
        .join(" | ");
    format!("fun it => match it with {arms} end")
}

/// A function of two arguments, with a line for each value of the first.
fn table(
    name: &str,
    ty: &str,
    rows: &[String],
    columns: &[String],
    entry: impl Fn(usize, usize) -> String,
) -> String {
    let line = |(i, row): (usize, &String)| {
        format!("  | {row} => {}\n", function(columns, |j| entry(i, j)))
    };
    format!(
        "Definition {name} : {ty} := fun row => match row with\n{}  end.\n",
        rows.iter().enumerate().map(line).join("")
    )
}

fn numbered(prefix: &str, count: usize) -> Vec<String> {
    (0..count)
        .map(|number| format!("{prefix}{number}"))
        .collect()
}

fn order(lattice: &Lattice) -> String {
    let labels = numbered("l", lattice.size());
    let on_labels = |name: &str, result: &str, entry: &dyn Fn(Label, Label) -> String| {
        table(
            name,
            &format!("label -> label -> {result}"),
            &labels,
            &labels,
            |a, b| entry(Label(a as u16), Label(b as u16)),
        )
    };
    let ends = format!(
        "{} {}",
        labels[lattice.bottom().index()],
        labels[lattice.top().index()]
    );
    [
        finite("label", &labels),
        format!(
            "Definition name : label -> string := {}.\n",
            function(&labels, |a| string(&lattice.names()[a]))
        ),
        on_labels("below", "bool", &|a, b| lattice.leq(a, b).to_string()),
        on_labels("upper", "label", &|a, b| labels[lattice.join(a, b).index()].clone()),
        on_labels("lower", "label", &|a, b| labels[lattice.meet(a, b).index()].clone()),
        format!(
            "Lemma order_is_lattice : is_lattice below upper lower {ends}.\nProof. by_computation. Qed.\n"
        ),
        "Local Instance lattice : Lattice label := lattice_of _ _ _ _ _ order_is_lattice.\n".into(),
    ]
    .concat()
}

fn tables(all: &Reachable) -> String {
    let (lattice, abstraction) = (all.lattice(), all.derived.abstraction());
    let (labels, sets) = (
        numbered("l", lattice.size()),
        numbered("s", abstraction.elements().len()),
    );
    let pieces = numbered("e", all.evidence.len());
    let holds = |set: usize, label: usize| {
        abstraction
            .gamma(abstraction.elements()[set])
            .contains(&Label(label as u16))
    };
    let side = |name: &str, of: &dyn Fn(Piece) -> Grad| {
        let set = |piece| sets[abstraction.position(of(piece)).unwrap_or_default()].clone();
        format!(
            "Definition {name} : evidence -> element := {}.\n",
            function(&pieces, set)
        )
    };
    let partial = |piece: Option<Piece>| {
        piece.map_or("None".into(), |piece| format!("Some {}", pieces[piece]))
    };
    let written = labels
        .iter()
        .map(|label| format!("Known {label}"))
        .chain(["Unknown".into()])
        .collect_vec();
    // On one label, `?` is that label, and has no row of its own among the interiors.
    let width = lattice.flat_labels().len();
    let interior =
        |g: usize, h: usize| partial(all.interiors[g.min(width - 1) * width + h.min(width - 1)].2);
    [
        finite("element", &sets),
        table(
            "holds",
            "element -> label -> bool",
            &sets,
            &labels,
            |set, label| holds(set, label).to_string(),
        ),
        "\n".into(),
        finite("evidence", &pieces),
        side("left_set", &|piece| all.evidence[piece].left),
        side("right_set", &|piece| all.evidence[piece].right),
        table(
            "interior_of",
            "gradual label -> gradual label -> option evidence",
            &written,
            &written,
            interior,
        ),
        table(
            "compose_of",
            "evidence -> evidence -> option evidence",
            &pieces,
            &pieces,
            |a, b| partial(all.compositions[a][b]),
        ),
        table(
            "join_of",
            "evidence -> evidence -> evidence",
            &pieces,
            &pieces,
            |a, b| pieces[all.joins[a][b]].clone(),
        ),
        "
Definition tables := Build_Tables _ _ _ holds left_set right_set interior_of compose_of join_of.
Definition run_time := evidence_of tables.

Theorem derived : tables_are_derived tables.
Proof. by_computation. Qed.
"
        .into(),
    ]
    .concat()
}
