//! Whatever is read is understood or named in a message, and no verdict or file claims too much.

use crate::{Folder, assert_has};

/// What `agt lattice` must make of a file.
enum Reading {
    /// These covers, and no message.
    Silent(&'static str),
    /// These covers, and a warning with some text.
    Warned(&'static str, &'static str),
    Refused(&'static str),
}
use Reading::*;

const DIAMOND: &str = "o<a o<b a<t b<t";

#[rustfmt::skip]
const FILES: &[(&str, &str, Reading)] = &[
    ("x.mmd", "flowchart BT\no --> a & b --> t\na --x b", Warned(DIAMOND, "cross")),
    ("x.mmd", "flowchart BT\na <--> b", Refused("both ways")),
    ("x.mmd", "flowchart BT\na o--o b", Refused("both ways")),
    ("x.mmd", "flowchart BT\na -->|never| b", Warned("a<b", "`never`")),
    ("x.mmd", "flowchart BT\na -- flows to --> b", Silent("a<b")),
    ("x.mmd", "flowchart BT\no --> a & b --> t\na --- b\nlinkStyle 4 stroke:transparent", Silent(DIAMOND)),
    ("x.mmd", "flowchart BT\no ~~~ t\na --> b\no --> a & b --> t\nlinkStyle 1 opacity:0;", Silent(DIAMOND)),
    ("x.mmd", "flowchart BT\no --> a & b --> t\na e@--> b\nclassDef k display:none\nclass e k", Silent(DIAMOND)),
    ("x.mmd", "flowchart BT\na --> b\nlinkStyle 0 filter:blur(9px)", Warned("a<b", "`filter`")),
    ("x.mmd", "flowchart BT\nsubgraph s\ndirection TB\nhigh --- low\nend", Silent("low<high")),
    ("x.mmd", "flowchart BT\nsubgraph S\nc --- b --- a\nend", Silent("a<b b<c")),
    ("x.mmd", "flowchart BT\nsubgraph S\ndirection TB\na --- b\nend\nb --- c", Silent("a<b b<c")),
    ("x.mmd", "flowchart BT\nsubgraph Low zone\nLow\nend\nLow --> High", Silent("Low<High")),
    ("x.mmd", "flowchart BT\na --> R&D --> z", Silent("a<R&D R&D<z")),
    ("x.mmd", "flowchart BT\na e1@--> b\ne1@{ animate: true }", Silent("a<b")),
    ("x.mmd", "%%{init: {\"flowchart\": {\"inheritDir\": true}}}%%\ngraph BT\na --> b", Warned("a<b", "inheritDir")),
    ("x.md", "# T\n\n``` mermaid\nflowchart BT\na --> b\n```\n", Silent("a<b")),
    ("x.md", "# T\n\n~~~mermaid\nflowchart BT\na --> b\n~~~\n", Silent("a<b")),
    ("x.dot", "digraph { rankdir=BT; a -> b [dir=both] }", Refused("both ways")),
    ("x.dot", "digraph { rankdir=BT; a -> b [arrowhead=tee] }", Warned("a<b", "`tee`")),
    ("x.dot", "digraph { rankdir=BT; a -> b [allowed=no] }", Warned("a<b", "`allowed`")),
    ("x.dot", "digraph { rankdir=BT; a -> b [label=no] }", Warned("a<b", "`no`")),
    ("x.csv", "from,to,allowed\na,b,yes\nb,c,no", Refused("the column `allowed`")),
    ("x.csv", "source,relation,target\nb,dominates,a", Refused("the column `relation`")),
    ("x.csv", "from,to,since,note\na,b,1999,no", Warned("a<b", "the column `since`")),
    ("x.csv", "lower,higher\n#a,b\nb,c", Warned("#a<b b<c", "`#a`")),
    ("x.csv", "lower,higher\na,b\n#a,c\n# it's \"so\nb,c", Warned("a<b b<c", "comment")),
    ("x.csv", "higher,lower\nhigher,m\nm,lower", Warned("lower<m m<higher", "header")),
    ("x.csv", "lower,higher\na,b\nb,NULL", Warned("a<b b<NULL", "`NULL`")),
    ("x.csv", "o,a,{}\no,b,{}\na,t,{}\nb,t,{}", Silent(DIAMOND)),
    ("x.csv", "a\nb\nc", Refused("states no order")),
    ("x.json", r#"{"nodes": [{"w": NaN, "id": "a"}, {"name": "\ud83d\ude00", "id": "b"}], "edges": [["a", "b"]]}"#, Warned("a<b", "`w`")),
    ("x.json", r#"{"edges": [{"source": "a", "target": "b", "allowed": false}]}"#, Warned("a<b", "`allowed`")),
    ("x.json", r#"{"nodes": [{"id": "a"}], "adjacency": [[]]}"#, Refused("adjacency JSON")),
    ("x.yaml", "order: [a < b]\nreversed: true", Warned("a<b", "`reversed`")),
    ("x.txt", "\"b > a\"", Refused("states no order")),
    ("x.txt", "only", Warned("", "states no order")),
    ("x.txt", "R_A > R_B R_B > R_C", Warned("R_C<R_B R_B R_B R_B<R_A", "one label")),
    ("x.txt", "[[0, 1], [1, 2]]", Refused("list of pairs")),
    ("x.graphml", "<?xml version=\"1.0\"?>\n<graphml/>", Refused("GraphML")),
    ("x.cxt", "B\n\n1\n1\n\nclerk\nread\nX", Refused("formal context")),
];

#[test]
fn each_lattice_file_is_understood_or_gets_a_message() {
    let folder = Folder::new();
    for (name, text, reading) in FILES {
        folder.write(name, text);
        let ran = folder.run(&format!("lattice {name} --format json"));
        let covers = || {
            let lattice: serde_json::Value = serde_json::from_str(&ran.out).expect(&ran.err);
            let covers: Vec<[String; 2]> =
                serde_json::from_value(lattice["covers"].clone()).unwrap();
            covers
                .iter()
                .map(|cover| cover.join("<"))
                .collect::<Vec<_>>()
                .join(" ")
        };
        match reading {
            Silent(expected) => assert_eq!(
                (covers().as_str(), ran.err.as_str()),
                (*expected, ""),
                "{text}"
            ),
            Warned(expected, warning) => {
                assert_eq!(covers(), *expected, "{text}");
                assert_has(&ran.err, warning);
            }
            Refused(cause) => assert_has(
                &folder.exits(2, &format!("lattice {name} --complete")).err,
                cause,
            ),
        }
    }
}

#[test]
fn long_lines_and_wide_rows_are_read() {
    let folder = Folder::new();
    folder.write(
        "line.mmd",
        format!("flowchart BT\n{}", "a -- t --> b;".repeat(100_000)),
    );
    assert_eq!(folder.json(0, "lattice line.mmd")["size"], 2);
    let row = |prefix: &str| {
        (0..40_000)
            .map(|i| format!("{prefix}{i},"))
            .collect::<String>()
    };
    folder.write("wide.csv", format!("{}\n{}\n", row("a"), row("b")));
    assert_has(&folder.exits(2, "lattice wide.csv").err, "cells");
}

#[test]
fn the_laws_cover_a_users_predicates_and_name_them() {
    let folder = Folder::new();
    folder.write("neq.agt", "neq(a, b) if a != b");
    let report = folder.json(
        1,
        "verify associativity forward-completeness -l two --spec neq.agt",
    );
    for verdict in report["properties"].as_array().unwrap() {
        assert_eq!(verdict["witness"]["op"], "compose.neq");
    }
    assert_has(
        &folder.exits(0, "verify associativity -l two").out,
        "compose.flows, compose.subtype on all labels",
    );
}

#[test]
fn a_verdict_on_programs_names_the_types_that_no_program_had() {
    let folder = Folder::new();
    folder.write(
        "sum.agt",
        "type Sum@a(S, T)\nextend subtype\nsubtype(Sum@a(S, T), Sum@b(S, T))",
    );
    let ran =
        folder.run("verify noninterference -l two --budget 1000 --samples 200 --spec sum.agt");
    assert_has(&ran.out, "no program had the type Sum");
}

#[test]
fn a_certificate_is_withdrawn_when_its_proof_fails() {
    let folder = Folder::new();
    let line =
        "verify noninterference -l three -a own.agt --budget 1000 --samples 0 --certificate proof";
    folder.write("own.agt", "gamma between(a, b) = {x | a <= x, x <= b}");
    folder.exits(0, line);
    folder.write("proof/notes.txt", "mine");
    folder.write("own.agt", "gamma one(a) = {x | x = a}");
    folder.exits(1, line);
    for file in ["Certificate.v", "Assumptions.v", "Makefile"] {
        assert!(!folder.path("proof").join(file).exists(), "{file}");
    }
    assert_eq!(folder.read("proof/notes.txt"), "mine");
}

#[test]
fn rule_files_get_what_they_ask_for_or_a_message() {
    let folder = Folder::new();
    folder.write("named.agt", "f(\"0\") = \"1\"");
    assert_has(
        &folder.exits(0, "synth f -l '0 < 1' --spec named.agt").out,
        "0 < 1 alone",
    );
    folder.write("wild.agt", "type Dyn\ncons(Dyn, _)");
    assert_has(
        &folder.run("derive cons Dyn Dyn --spec wild.agt").err,
        "always `_`",
    );
    folder.write("below.agt", "below(a, b) if a <= b, a != bot");
    folder.exits(
        0,
        "abstraction flat -l diamond --spec below.agt --complete-for below --out done.agt",
    );
    assert_has(&folder.read("done.agt"), "may fail on other lattices");
    folder.write(
        "many.agt",
        (0..201).map(|i| format!("type T{i}\n")).collect::<String>(),
    );
    assert_has(
        &folder
            .exits(2, "export --out suite -l two --spec many.agt")
            .err,
        "limit of 200",
    );
}

#[test]
fn a_known_failure_that_did_not_run_is_kept() {
    let folder = Folder::new();
    let case = |op: &str, wrong: &str| {
        format!("- {{id: {op}, op: {op}, args: [L, H], result: {wrong}}}\n")
    };
    let head = "format: 1\nlattice: {labels: [L, H], covers: [[L, H]]}\ncases:\n";
    folder.write(
        "wrong.yaml",
        format!("{head}{}{}", case("join", "L"), case("meet", "H")),
    );
    folder.write("known", "join\nmeet\n");
    folder.exits(0, "test --suite wrong.yaml --known-failures known --write-known-failures known --op join -- AGT serve");
    assert_has(&folder.read("known"), "\nmeet ");
}

#[test]
fn a_header_that_has_no_effect_gets_a_warning() {
    let folder = Folder::new();
    for (program, warning) in [
        ("# latice: H < L\ntrue", "did you mean `lattice`"),
        ("# lattice = three\ntrue", "write `# lattice: …`"),
        ("# semantics: flat\ntrue", "`semantics` is ignored"),
        ("true\n# lattice: three", "before the program"),
    ] {
        folder.write("p.gsec", program);
        assert_has(&folder.exits(0, "run p.gsec").err, warning);
    }
}

#[cfg(unix)]
#[test]
fn bench_times_what_is_offered() {
    let folder = Folder::new();
    folder.write(
        "only-run.sh",
        "\"$AGT\" serve | { read -r started; echo '{\"ops\": [\"run\"]}'; cat; }",
    );
    let ran = folder.exits(0, "bench --programs 3 -- sh only-run.sh");
    assert_has(&ran.out, "programs of");
    assert_has(&ran.err, "does not offer `compose.flows`");
}
