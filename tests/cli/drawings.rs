//! Lattice files as people write and draw them.

use crate::{Folder, Ran, assert_has};
use serde_json::Value as Json;

const CHAIN: &str = "open<team team<vault";
const DIAMOND: &str = "L<A L<B A<H B<H";

fn read(status: i32, name: &str, text: &str) -> Ran {
    let folder = Folder::new();
    folder.write(name, text);
    folder.exits(status, &format!("lattice {name} --format json"))
}

/// The covers, sorted, as in `a<b b<c`.
fn covers(ran: &Ran) -> String {
    let lattice: Json = serde_json::from_str(&ran.out).unwrap();
    let pairs: Vec<[String; 2]> = serde_json::from_value(lattice["covers"].clone()).unwrap();
    sorted(
        &pairs
            .iter()
            .map(|pair| pair.join("<").replace(' ', "_"))
            .collect::<Vec<_>>()
            .join(" "),
    )
}

fn sorted(covers: &str) -> String {
    let mut covers: Vec<&str> = covers.split(' ').collect();
    covers.sort();
    covers.join(" ")
}

#[test]
fn each_format_gives_the_order_that_it_shows_without_a_warning() {
    let upright = |body: &str| format!("digraph g {{ rankdir=BT; {body} }}");
    for (name, text, expected) in [
        ("l.dot", "digraph { edge [dir=back]; vault -> team -> open }".into(), CHAIN),
        ("l.dot", "graph { rankdir=BT; open -- team -- vault }".into(), CHAIN),
        ("l.dot", "graph { vault -- team -- open }".into(), CHAIN),
        ("l", "DIGRAPH { rankdir=BT; open -> team -> vault }".into(), CHAIN),
        ("l.dot", upright("L -> {A B} -> H; A -> B [color=transparent]"), DIAMOND),
        ("l.dot", format!("strict {}", upright("L -> {A B} -> H; B -> A; B -> A [style=invis]")), DIAMOND),
        ("l.dot", upright("subgraph s {A B}; L -> subgraph s {}; subgraph s {} -> H"), DIAMOND),
        ("l.dot", upright(r#"x [label="&#8869;"]; y [label="Caf&eacute;"]; x -> y"#), "⊥<Café"),
        ("l.dot", upright("y [label=<Eyes<br/>Only>]; x -> y"), "x<Eyes_Only"),
        ("l.dot", upright(r#"node [shape=record]; x [label="<in> open"]; x:in -> y"#), "open<y"),
        ("l.dot", upright(r#"node [label="\G/\N"]; x -> y"#), "g/x<g/y"),
        (
            "l.dot",
            upright(
                r#"node [label=""]; x -> y; edge [color=transparent]
                   x -> x [headlabel=open]; y -> y [headlabel=team]"#,
            ),
            "open<team",
        ),
        ("l.dot", upright("x -> y /*/ y -> z */"), "x<y"),
        ("l.dot", upright("x -> y; {y} [label=z]"), "x<y"),
        ("l.mmd", "graph BT\n o[open] --> team --> v(vault)".into(), CHAIN),
        ("l.csv", "from,to\nopen,team\nteam,vault".into(), CHAIN),
        ("l.csv", "open;team\nteam;vault".into(), CHAIN),
        ("l.tsv", "higher\tlower\nteam\topen\nvault\tteam".into(), CHAIN),
        (
            "l.json",
            r#"{"directed": true, "nodes": [{"id": "open"}, {"id": "team"}, {"id": "vault"}],
                "links": [{"source": "open", "target": "team"}, {"source": "team", "target": "vault"}]}"#
                .into(),
            CHAIN,
        ),
        ("l.yaml", "order: [open, team, vault]".into(), CHAIN),
        ("l.yaml", "author: someone\norder: [open < team < vault]".into(), CHAIN),
        ("l.json", r#"{"name": null, "order": [["open", "team", "vault"]]}"#.into(), CHAIN),
        ("l.json", "// levels\n{\"order\": [[\"open\", \"team\", \"vault\"]]}".into(), CHAIN),
        ("l.json", r#"{"order": [["\ud83d\udd13", "x"]]}"#.into(), "🔓<x"),
        ("l.txt", "// levels\nopen < team < vault".into(), CHAIN),
    ] {
        let ran = read(0, name, &text);
        assert_eq!((covers(&ran), ran.err.as_str()), (sorted(expected), ""), "{text}");
    }
}

#[test]
fn every_usual_sign_is_an_order() {
    for sign in [
        "<",
        "<=",
        "=>",
        "->",
        "⊏",
        "⊑",
        "≺",
        "≤",
        "→",
        "<:",
        "\\sqsubseteq",
    ] {
        assert_eq!(
            covers(&read(0, "l.txt", &format!("open {sign} team {sign} vault"))),
            CHAIN,
            "{sign}"
        );
    }
    for sign in [">", ">=", "<-", "⊐", "⊒", "≥", "←", ":>"] {
        assert_eq!(
            covers(&read(0, "l.txt", &format!("vault {sign} team {sign} open"))),
            CHAIN,
            "{sign}"
        );
    }
}

#[test]
fn unbalanced_brackets_in_names_are_no_nesting() {
    let chains: String = (0..300)
        .map(|i| format!("- grade [{i}) < grade [{})\n", i + 1))
        .collect();
    assert_has(
        &read(0, "l.yaml", &format!("order:\n{chains}")).out,
        "\"size\":301",
    );
}

#[test]
fn a_drawing_that_disagrees_with_its_reading_gets_a_warning() {
    let ran = read(0, "l.dot", "digraph { edge [dir=none]; vault -> open }");
    assert_eq!(covers(&ran), "vault<open");
    for piece in [
        "`vault` is read as the bottom and `open` as the top",
        "dual:l.dot",
        "rankdir=BT",
    ] {
        assert_has(&ran.err, piece);
    }
}

#[test]
fn what_is_doubtful_or_not_understood_is_named() {
    for (status, name, text, cause) in [
        (
            2,
            "l.yaml",
            "top: vault\nbottom: open\norder: [vault < open]",
            "the order puts `vault` at the bottom",
        ),
        (0, "l.txt", "open < sales, law < vault", "comma"),
        (
            0,
            "l.yaml",
            "order:\n- L < A < H\n  L < B < H",
            "joined two lines",
        ),
        (
            2,
            "l.json",
            r#"{"order": [["L", " M"], ["M", "H"]]}"#,
            "space",
        ),
        (2, "l.conf", "dominance { s0 s1 s2 }", "dominance"),
        (2, "l.csv", ",a,b\na,1,1\nb,0,1", "adjacency matrix"),
        (2, "l.yaml", "order: {open: [team]}", "is a map"),
    ] {
        let ran = read(status, name, text);
        assert_has(&ran.err, cause);
        assert!(!ran.err.contains("--complete"), "{text}");
    }
}

#[test]
fn inline_lattices_multiply_and_the_suites_lattices_are_built_in() {
    let folder = Folder::new();
    for (lattice, size) in [
        ("'(a < b < c)*(x < y)'", 6),
        ("tower", 7),
        ("lantern", 7),
        ("ladder", 7),
        ("names", 5),
    ] {
        assert_eq!(folder.json(0, &format!("lattice {lattice}"))["size"], size);
    }
}
