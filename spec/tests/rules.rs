//! The rule language: what clauses mean, and what is refused.

use agt_spec::{ByName, Language::Sec, Lattice, Rules, Source, rules::Machine};

fn call(rules: &str, name: &str, args: &[&str]) -> String {
    let (rules, lattice) = (
        Rules::load(&Sec, &[Source::new("own.agt", rules)]).unwrap(),
        Lattice::parse("diamond").unwrap(),
    );
    let args: Vec<_> = args
        .iter()
        .map(|arg| Sec.rules().notation(&lattice).parse_value(arg).unwrap())
        .collect();
    lattice.show(&Machine::new(&rules, &lattice).by_name(name, &args))
}

#[test]
fn the_built_in_definitions_are_the_papers() {
    assert_eq!(
        call("", "subtype", &["Bool@H ->@L Bool@A", "Bool@B ->@A Bool@H"]),
        "true"
    );
    assert_eq!(
        call("", "subtype", &["Bool@L ->@L Bool@A", "Bool@B ->@A Bool@H"]),
        "false"
    );
    assert_eq!(
        call(
            "",
            "subtype_join",
            &["Bool@A ->@A Bool@A", "Bool@B ->@B Bool@B"]
        ),
        "Bool@L ->@H Bool@H"
    );
    assert_eq!(
        call("", "subtype_meet", &["Bool@A", "Bool@B ->@B Bool@B"]),
        "undefined"
    );
    assert_eq!(
        call("", "stamp", &["Bool@A ->@A Bool@A", "B"]),
        "Bool@A ->@H Bool@A"
    );
}

#[test]
fn the_first_matching_clause_wins() {
    let rules =
        "pick(top, _) = bot\npick(a, a) = a\npick(a, b) = a /\\ b \\/ b if not (a <= b), a != bot";
    for (args, result) in [
        (["H", "H"], "L"),
        (["A", "A"], "A"),
        (["A", "B"], "B"),
        (["A", "H"], "undefined"),
    ] {
        assert_eq!(call(rules, "pick", &args), result);
    }
}

#[test]
fn a_file_replaces_by_name() {
    assert_eq!(
        call("flows(a, b) if b <= a", "subtype", &["Bool@H", "Bool@L"]),
        "true"
    );
}

#[test]
fn extend_adds_clauses_after_the_existing_ones() {
    let rules = "extend subtype\nsubtype(Bool@top, Bool@bot)\nsubtype(Bool@a, S ->@b T)";
    assert_eq!(call(rules, "subtype", &["Bool@A", "Bool@H"]), "true");
    assert_eq!(
        call(rules, "subtype", &["Bool@A", "Bool@A ->@A Bool@A"]),
        "true"
    );
    assert_eq!(
        call("extend join\njoin(a, b) = bot", "join", &["A", "B"]),
        "H"
    );
}

#[test]
fn type_and_extend_are_still_names() {
    assert_eq!(
        call(
            "type(a) = top\nextend (a, b) = type(a) /\\ b",
            "extend",
            &["L", "A"]
        ),
        "A"
    );
    assert_eq!(
        call(
            "same(Ref, Unit) if Ref = Unit",
            "same",
            &["Bool@A", "Bool@A"]
        ),
        "true"
    );
}

#[test]
fn a_label_is_named_in_quotes_and_must_exist() {
    let rules = r#"release("A") = "L""#;
    assert_eq!(
        [["A"], ["B"]].map(|args| call(rules, "release", &args)),
        ["L", "undefined"]
    );
    let loaded = Rules::load(&Sec, &[Source::new("own.agt", rules)]).unwrap();
    let error = loaded
        .admit(&Lattice::parse("three").unwrap())
        .unwrap_err()
        .to_string();
    assert!(error.contains("own.agt:1:9: unknown label `A`"), "{error}");
}

#[test]
fn mutual_recursion_that_shrinks_is_accepted() {
    let rules = "even(Bool@a)\neven(S ->@a T) if odd(T)\nodd(T) if skip(T, T)\nskip(S ->@a T, U) if even(T)";
    assert_eq!(
        call(rules, "even", &["Bool@L ->@L Bool@L ->@L Bool@L"]),
        "true"
    );
}

#[test]
fn faults_are_refused_with_their_place() {
    let doubling: String = (1..30)
        .map(|i| format!("f{i}(a) = f{0}(f{0}(a))\n", i - 1))
        .collect();
    for (rules, cause) in [
        (
            "p(a) if a <= b",
            "own.agt:1:14: the variable `b` is unbound",
        ),
        ("\nf(a) = c", "own.agt:2:8: the variable `c` is unbound"),
        (
            "p(a) if flows(a)",
            "`flows` takes 2 arguments, and is given 1",
        ),
        ("p(a)\np(a, b)", "own.agt:2:1: `p` takes 1 argument"),
        ("p(S) if flows(S, S)", "expected a label, found a type"),
        (
            "p(a) if join(a, a)",
            "expected a truth value, found a label",
        ),
        ("p(a) if flws(a, a)", "did you mean `flows`"),
        ("p(a) if p(a)", "does not shrink"),
        ("p(S, T) if p(T, S)", "does not shrink"),
        (
            "p(S ->@a T) if q(T)\nq(T) if p(T ->@top T)",
            "does not shrink",
        ),
        (
            "~join(~g, ?) = ~join(?, ~g)\n~join(?, ~g) = ~join(~g, ?)",
            "does not shrink",
        ),
        (
            "type Box@a(S)\np(Box@a(S)) if p(Box@a(S))",
            "does not shrink",
        ),
        (
            "type Box@a(S)\np(Box@a(b))",
            "expected a type, found a label",
        ),
        ("type Box@a(S)\np(Box@a(S, T))", "declared as `Box@a(S)`"),
        ("type Box@a(S)\ntype Box(S)", "already declared"),
        ("type box", "begins with a capital"),
        ("p(Box@a(S))", "the type `Box` is not declared"),
        ("extend subtyp", "did you mean `subtype`"),
        ("p(?)", "cannot use anything gradual"),
        ("~flows(~g, ~h) if ~g <= ~h", "a static value is needed"),
        ("f(a \\/ b) = a", "a pattern cannot compute"),
        ("join(a) = a", "so must its replacement"),
        ("interior.join(a, b) = <a, b>", "unknown operator"),
        (&format!("f0(a) = a\n{doubling}"), "more steps"),
    ] {
        let error = Rules::load(&Sec, &[Source::new("own.agt", rules)])
            .unwrap_err()
            .to_string();
        assert!(error.contains(cause), "{rules}: {error}");
    }
}
