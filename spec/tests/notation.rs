//! Text and tree notation: what it means, that it round-trips, and that no input makes it panic.

use agt_spec::Language::Sec;
use agt_spec::{
    BoolOp, Form, Grad, Label, Lattice, Source, Term, Type, notation::latex, rules::Rules,
};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

const AWKWARD: &str = r#"if < "a \"b\" \\" < é < 1.10 < top < Bool < λ < "x y""#;

fn canonical(lattice: &str, text: &str) -> String {
    let lattice = Lattice::parse(lattice).unwrap();
    Sec.rules()
        .notation(&lattice)
        .parse_term(text)
        .map_or_else(|e| e.message().into(), |term| lattice.show(&term))
}

#[test]
fn precedence_and_defaults() {
    for (text, printed) in [
        ("a b c", "a b c"),
        ("a (b c)", "a (b c)"),
        ("(a || (b && c)) ==> (d ==> e)", "a || b && c ==> d ==> e"),
        ("(a ==> b) ==> c", "(a ==> b) ==> c"),
        ("a && (b && c)", "a && (b && c)"),
        (
            "((a || b) :: Bool) :: Bool@top",
            "a || b :: Bool@? :: Bool@H",
        ),
        (
            "fun (x : Bool -> Bool -> Bool) => x :: Bool",
            "fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x :: Bool@?",
        ),
        ("f if a then b else c d", "f (if a then b else c d)"),
        ("true # a comment", "true@L"),
        (
            "λ@⊤ (x : Bool@⊥ → Bool) ⇒ x ∧ y ∨ z ⇒ w",
            "fun@H (x : Bool@L ->@? Bool@?) => x && y || z ==> w",
        ),
        ("true@[L,L] && true@{L,H}", "true@L && true@?"),
        ("true@“H”", "true@H"),
    ] {
        assert_eq!(canonical("two", text), printed);
    }
}

#[test]
fn declared_names_win_over_the_extremes() {
    assert_eq!(
        canonical("top < middle < bot", "true@top && true@⊤"),
        "true@top && true@bot"
    );
    assert_eq!(canonical("chain:1", "true@?"), "true@L0");
}

#[test]
fn errors_name_their_cause() {
    for (text, cause) in [
        ("true@[L,M]", "intervals and sets occur only in evidence"),
        ("true@[H,L]", "the interval is empty"),
        ("true@Z", "unknown label `Z`"),
        ("(true", "expected `)`"),
        ("fun x => x", "expected `(`"),
        ("true@\"H", "never closed"),
        ("", "expected a term"),
    ] {
        assert!(
            canonical("three", text).contains(cause),
            "{text}: {}",
            canonical("three", text)
        );
    }
}

#[test]
fn long_terms_break_into_lines() {
    let lattice = Lattice::parse("two").unwrap();
    let term = Sec
        .rules()
        .notation(&lattice)
        .parse_term("let f = fun (x : Bool) => if x then x && x else false in f true")
        .unwrap();
    assert_eq!(
        lattice.pretty(&term, 30),
        "let f =\n  fun@L (x : Bool@?) =>\n    if x\n    then x && x\n    else false@L in\nf true@L"
    );
}

#[test]
fn latex_keeps_names_as_text() {
    assert_eq!(
        latex::escape(r"\input{x}$é日"),
        r"\textbackslash{}input\{x\}\$\'{e}{\tiny U+65E5}"
    );
}

fn label() -> impl Strategy<Value = Grad> {
    (0..9u16).prop_map(|i| {
        if i < 8 {
            Grad::Known(Label(i))
        } else {
            Grad::Unknown
        }
    })
}

fn ty() -> impl Strategy<Value = Type> {
    label()
        .prop_map(Type::boolean)
        .prop_recursive(3, 8, 2, |inner| {
            (inner.clone(), label(), inner).prop_map(|(s, g, t)| Type::fun(s, g, t))
        })
}

fn term() -> impl Strategy<Value = Term> {
    let name = || select(&["x", "y'", "then", "é", "a \"b\""][..]);
    let leaf = prop_oneof![
        name().prop_map(Term::var),
        (any::<bool>(), label()).prop_map(|(b, g)| Term::boolean(b, g))
    ];
    leaf.prop_recursive(5, 40, 3, move |t| {
        prop_oneof![
            (label(), name(), ty(), t.clone())
                .prop_map(|(g, x, ty, body)| Term::fun(g, x, ty, body)),
            (t.clone(), t.clone()).prop_map(|(s, t)| s.apply(t)),
            (t.clone(), select(&BoolOp::ALL[..]), t.clone()).prop_map(|(s, op, t)| s.op(op, t)),
            (t.clone(), t.clone(), t.clone()).prop_map(|(a, b, c)| a.choose(b, c)),
            (t.clone(), ty()).prop_map(|(t, ty)| t.ascribe(ty)),
            (name(), proptest::option::of(ty()), t.clone(), t)
                .prop_map(|(x, ty, s, t)| Term::bind(x, ty, s, t)),
        ]
    })
}

/// Text made of pieces that mean something to some parser.
fn soup() -> impl Strategy<Value = String> {
    let pieces = "( ) [ ] { } < > , ; @ ? ~ . : :: = => -> <= != \\/ /\\ && | \" ' “ \\ # \n \t - * a S f x \
                  top if not gamma fun let in true Bool L H é λ \u{301} digraph subgraph label order: \
                  labels: interior flows join /* // \u{0}";
    proptest::collection::vec(
        (
            select(pieces.split(' ').collect::<Vec<_>>()),
            select(&["", " "][..]),
        ),
        0..14,
    )
    .prop_map(|pieces| {
        pieces
            .into_iter()
            .flat_map(|(piece, space)| [piece, space])
            .collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn printing_round_trips(term in term(), width in 10..80usize) {
        let lattice = Lattice::parse(AWKWARD).unwrap();
        prop_assert_eq!(&Sec.rules().notation(&lattice).parse_term(&lattice.show(&term)).unwrap(), &term);
        prop_assert_eq!(&Sec.rules().notation(&lattice).parse_term(&lattice.pretty(&term, width)).unwrap(), &term);
        let tree = Sec.rules().notation(&lattice).tree_of(&term);
        let read = Sec.rules().notation(&lattice).read_term(&tree).unwrap();
        prop_assert_eq!(Sec.rules().notation(&lattice).tree_of(&read), tree);
        prop_assert!(read == term || term.subterms().any(|t| matches!(t.form, Form::Let(..))));
    }

    #[test]
    fn every_parser_refuses_or_reads_any_text(text in soup(), prefix in select(&["", "f(a) if ", "~join(", "digraph { ", "order: [", "L < "][..])) {
        let (lattice, text) = (Lattice::parse("two").unwrap(), format!("{prefix}{text}"));
        let source = Source::new("input", &text);
        let lattices = ["a.txt", "a.dot", "a.yaml", "a.json"].map(|name| Lattice::from_source(&Source::new(name, &text), true).err());
        let notation = Sec.rules().notation(&lattice);
        let others = [
            notation.parse_term(source.text()).err(),
            notation.parse_value(source.text()).err(),
            Rules::load(Sec, std::slice::from_ref(&source)).err(),
        ];
        for error in lattices.into_iter().chain(others).flatten() {
            prop_assert!(error.within(&source).render(false).starts_with("error: "));
        }
    }
}
