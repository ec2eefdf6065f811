//! Lattices: reading, constructing, completing and enumerating them.

use agt_lattice::{Lattice, select};
use agt_text::Source;
use itertools::{Itertools, iproduct};

fn read(name: &str, text: &str) -> Result<Lattice, String> {
    Lattice::from_source(&Source::new(name, text), false).map_err(|e| e.to_string())
}

#[test]
fn counts_follow_oeis_a006966() {
    let all = select("upto:9", false).unwrap().lattices;
    let counts = all
        .iter()
        .map(Lattice::size)
        .dedup_with_count()
        .map(|(count, _)| count)
        .collect_vec();
    assert_eq!(counts, [1, 1, 2, 5, 15, 53, 222, 1078]);
    let eight = |keep: fn(&Lattice) -> bool| {
        all.iter()
            .filter(|lattice| lattice.size() == 8 && keep(lattice))
            .count()
    };
    assert_eq!(
        (eight(Lattice::is_distributive), eight(Lattice::is_modular)),
        (15, 34)
    );
}

#[test]
fn bounds_and_laws_agree_with_their_definitions() {
    let large = Lattice::parse("n5*m3*chain:11").unwrap();
    for l in select("upto:7", false)
        .unwrap()
        .lattices
        .iter()
        .chain([&large])
    {
        let some = || l.labels().step_by(l.size() / 20 + 1);
        let triples = || iproduct!(some(), some(), some());
        assert!(triples().all(
            |(a, b, c)| l.leq(l.join(a, b), c) == (l.leq(a, c) && l.leq(b, c))
                && l.leq(c, l.meet(a, b)) == (l.leq(c, a) && l.leq(c, b))
        ));
        if l.size() <= 7 {
            assert_eq!(
                l.is_distributive(),
                triples()
                    .all(|(a, b, c)| l.meet(a, l.join(b, c)) == l.join(l.meet(a, b), l.meet(a, c)))
            );
            assert_eq!(
                l.is_modular(),
                triples()
                    .all(|(a, b, c)| !l.leq(a, c)
                        || l.join(a, l.meet(b, c)) == l.meet(l.join(a, b), c))
            );
        }
    }
}

#[test]
fn constructions_have_their_sizes() {
    for (argument, size) in [
        ("chain:5", 5),
        ("powerset:hr,legal,it", 8),
        ("dual:n5", 5),
        ("three*dual:two", 6),
        ("a < b < c", 3),
        ("all:5/2", 5),
    ] {
        assert_eq!(Lattice::parse(argument).unwrap().size(), size, "{argument}");
    }
    let dual = Lattice::parse("dual:three").unwrap();
    assert_eq!(dual.name_of(dual.bottom()), "H");
}

#[test]
fn every_format_gives_the_same_lattice() {
    let files = [
        (
            "a.txt",
            "# policy\n\nno < 1.10 < top: secret\nno < très, bien\n\"top: secret\" > “très, bien”",
        ),
        (
            "a.yaml",
            "order:\n- [no, 1.10, 'top: secret']\n- 'no < très, bien < top: secret'",
        ),
        (
            "a.json",
            r#"{"covers": [["no", "1.10"], ["no", "très, bien"], ["1.10", "top: secret"], ["très, bien", "top: secret"]]}"#,
        ),
        (
            "a.dot",
            "digraph { t [label=\"top: secret\"]; no -> { 1.10 \"très, bien\" } -> t; /* layout */ 1.10 -> \
             \"très, bien\" [style=invis] }",
        ),
    ];
    for (name, text) in files {
        let lattice = read(name, text).unwrap();
        assert_eq!(
            lattice.inline(),
            r#"no < "1.10" < "top: secret"; no < "très, bien" < "top: secret""#,
            "{name}"
        );
        for (name, written) in [
            ("b.yaml", lattice.yaml("")),
            ("b.dot", lattice.dot()),
            ("b.json", lattice.wire().to_string()),
            ("b.txt", lattice.inline()),
        ] {
            assert_eq!(
                read(name, &written).unwrap().wire(),
                lattice.wire(),
                "{name}"
            );
        }
    }
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "très < secret\n";
    let utf16 = |swap: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{text}")
            .encode_utf16()
            .flat_map(swap)
            .collect_vec()
    };
    let saved = [
        format!("\u{feff}{text}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        b"tr\xe8s < secret\r\n".to_vec(),
        "tre\u{300}s\u{a0}< secret\r".into(),
    ];
    for bytes in saved {
        assert_eq!(
            Source::decode("a", &bytes).unwrap().text(),
            text,
            "{bytes:?}"
        );
    }
    assert!(
        Source::decode("a", b"tr\xc3\xa8s\ntr\xe8s")
            .unwrap_err()
            .message()
            .contains("another encoding, at line 2")
    );
}

#[test]
fn what_is_no_lattice_is_explained() {
    let bowtie = "0 < a < c < 1; 0 < b < d < 1; a < d; b < c";
    for (name, text, cause) in [
        ("a.txt", "a < b < c\nc < a", "cycle: a < b < c < a"),
        (
            "a.txt",
            bowtie,
            "`a` and `b` have no join: they have two minimal upper bounds, `c` and `d`",
        ),
        ("a.txt", "a < c; b < c", "`a` and `b` have no meet"),
        ("a.txt", "a < < b", "a.txt:1:5: a label is missing"),
        ("a.txt", "", "there are no labels"),
        ("a.yaml", "order: [a < b]\norder: [b < c]", "appears twice"),
        ("a.yaml", "ordre: [a < b]", "did you mean `order`"),
        (
            "a.yaml",
            "labels: [a, b]\norder: [a < c]",
            "`c` is not in `labels`",
        ),
    ] {
        let error = read(name, text).unwrap_err();
        assert!(error.contains(cause), "{text}: {error}");
    }
    assert_eq!(
        Lattice::from_source(&Source::new("a.txt", bowtie), true)
            .unwrap()
            .size(),
        7
    );
}

#[test]
fn names_that_differ_only_in_case_get_a_warning() {
    assert!(
        select("secret < Secret", false).unwrap().warnings[0]
            .contains("differ only in letter case")
    );
}
