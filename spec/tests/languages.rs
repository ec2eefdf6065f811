//! Language files: what is refused, where, and that no file makes the reader panic.

use agt_spec::{Language, Random, Result, Source};

fn read(text: &str) -> Result<Language> {
    Language::of_source(Source::new("own.agt", text))
}

/// A form that is right, with one piece of it replaced.
fn changed(old: &str, new: &str) -> String {
    let text = "import sec
term pick `pick e as x => t1 or t2`
  e : Bool@a
  x : Bool@a |- t1 : S1
  t2 : S2
  T = subtype_join(S1, S2)
  subtype(S1, T)
  subtype(S2, T)
  --- Spick
  stamp(T, a)
  step Ryes `pick true as x => t1 or t2` --> prot a (t1 with x = `true`)
  step Rno `pick false as x => t1 or t2` --> prot a t2
";
    assert!(text.contains(old), "{old}");
    text.replacen(old, new, 1)
}

#[test]
fn a_wrong_file_is_refused_at_its_place() {
    read(&changed("", "")).unwrap();
    let last = "  step Rno `pick false as x => t1 or t2` --> prot a t2\n";
    for (old, new, line, cause) in [
        ("stamp(T, a)", "stamp(T, b)", 10, "`b` is unbound"),
        (
            "  --- Spick",
            "  U = stamp(T, a)\n  --- Spick",
            9,
            "`U` is unused",
        ),
        (
            "  t2 : S2\n  T = subtype_join(S1, S2)",
            "  T = subtype_join(S1, S2)\n  t2 : S2",
            5,
            "`S2`",
        ),
        ("  t2 : S2\n", "  S2 = S1\n", 2, "`t2` is never typed"),
        ("t2 : S2", "t2 : S1", 5, "already bound"),
        (
            "(t1 with x = `true`)",
            "t1",
            11,
            "does not supply the variable `x`",
        ),
        ("`pick false as", "`pick true as", 12, "hidden by Ryes"),
        (last, "", 2, "no step of `pick` handles the value `false`"),
        (
            "`pick e as x => t1 or t2`",
            "`e pick x => t1 or t2`",
            2,
            "has no precedence",
        ),
        (
            "`pick e as x => t1 or t2`",
            "`if e then x t1 or t2`",
            2,
            "ambiguous",
        ),
        ("prot a t2", "prot a (read e)", 12, "`e` is unbound"),
        (
            "  e : Bool@a",
            "  e : Pair@a(S, T)",
            3,
            "`Pair` is not declared",
        ),
        ("import sec", "import sce", 1, "did you mean `sec`"),
        ("t2 : S2", "pc = a |- t2 : S2", 5, "context pc"),
    ] {
        let error = read(&changed(old, new)).unwrap_err().to_string();
        assert!(
            error.starts_with(&format!("own.agt:{line}:")) && error.contains(cause),
            "{new}: {error}"
        );
    }
}

#[test]
fn imports_may_not_form_a_cycle() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("a.agt", "import \"b.agt\""),
        ("b.agt", "import sec\nimport \"a.agt\""),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let error = Language::parse(folder.path().join("a.agt").to_str().unwrap())
        .unwrap_err()
        .to_string();
    assert!(
        error.contains("b.agt:2:8") && error.contains("cycle"),
        "{error}"
    );
}

#[test]
fn there_is_a_limit_on_forms() {
    let forms = |count: usize| {
        (0..count)
            .map(|i| format!("value word{i} `word{i}`\n  --- Sword\n  Bool@bot\n"))
            .collect::<String>()
    };
    let text = |count: usize| format!("type Bool@a\nsubtype(S, S)\n{}", forms(count));
    read(&text(agt_spec::limits::FORMS)).unwrap();
    assert!(
        read(&text(agt_spec::limits::FORMS + 1))
            .unwrap_err()
            .message()
            .contains("limit")
    );
}

#[test]
fn a_damaged_file_is_read_or_refused_with_a_place() {
    let (mut accepted, mut refused) = (0, 0);
    for seed in 0..3000 {
        let mut random = Random::new(seed, 0);
        let text = random
            .pick(&Language::BUILT_IN)
            .files()
            .last()
            .unwrap()
            .text();
        let mut words: Vec<&str> = text.split_inclusive([' ', '\n', '`', '(', ')']).collect();
        for _ in 0..1 + random.below(3) {
            let (victim, other) = (random.below(words.len()), random.below(words.len()));
            match random.below(4) {
                0 => _ = words.remove(victim),
                1 => words.swap(victim, other),
                2 => words[victim] = words[other],
                _ => words.insert(
                    victim,
                    *random.pick(&[
                        "`",
                        "é",
                        "{",
                        "\"",
                        "@",
                        "-->",
                        "\n",
                        "_ ",
                        "? ",
                        "n1 ",
                        "99999999999999999999 ",
                    ]),
                ),
            }
        }
        match read(&words.concat()) {
            Ok(_) => accepted += 1,
            Err(error) => {
                assert!(error.render(false).contains(".agt:"), "{error}");
                refused += 1;
            }
        }
    }
    assert!(accepted > 50 && refused > 1000, "{accepted} {refused}");
}

#[test]
fn two_files_with_one_stem_are_two_languages() {
    let with = |word: &str| {
        let text = format!("import gtlc\ntype New\nvalue {word} `{word}`\n  --- Tnew\n  New\n");
        Language::of_source(Source::new("own.agt", &text)).unwrap()
    };
    let (first, second) = (with("zero"), with("none"));
    assert_eq!(first.name(), second.name());
    assert!(first != second && first == with("zero"));
    let has_zero = |language: &Language| language.calculus().grammar().named("zero").is_some();
    assert!(has_zero(&first) && !has_zero(&second));
}

#[test]
fn a_language_is_freed_with_its_last_copy() {
    let language = Language::of_source(Source::new("own.agt", "import ref\n")).unwrap();
    let (rules, Language::File(loaded)) = (language.rules(), language) else {
        panic!("it is a file's")
    };
    let loaded = std::sync::Arc::downgrade(&{ loaded });
    assert!(loaded.upgrade().is_some());
    drop(rules);
    assert!(loaded.upgrade().is_none());
}
