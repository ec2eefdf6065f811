//! Text and tree notation: what it means, that it round-trips, and that no input makes it panic.

use agt_spec::{
    Arg, Grad, Label, Language::Sec, Lattice, Rules, Source, Term, Type, notation::latex,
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
    let (binder, own) = (
        move || name().prop_map(|x| Arg::Name(x.into())),
        || label().prop_map(Arg::Label),
    );
    let leaf = prop_oneof![
        name().prop_map(Term::var),
        (select(&["true", "false"][..]), own()).prop_map(|(truth, g)| form(truth, [g]))
    ];
    leaf.prop_recursive(5, 40, 3, move |term| {
        let (t, written) = (
            move || term.clone().prop_map(Arg::Term),
            || ty().prop_map(Arg::Type),
        );
        let optional = prop_oneof![written(), Just(Arg::Omitted)];
        prop_oneof![
            (own(), binder(), written(), t()).prop_map(|args| form("fun", <[Arg; 4]>::from(args))),
            (select(&["app", "and", "or", "implies"][..]), t(), t())
                .prop_map(|(name, s, t)| form(name, [s, t])),
            [t(), t(), t()].prop_map(|args| form("if", args)),
            (t(), written()).prop_map(|(t, ty)| form("::", [t, ty])),
            (binder(), optional, t(), t()).prop_map(|args| form("let", <[Arg; 4]>::from(args))),
        ]
    })
}

fn form(name: &str, args: impl IntoIterator<Item = Arg>) -> Term {
    Term::new(
        Sec.calculus().grammar().named(name).unwrap(),
        args.into_iter().collect(),
    )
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
        if Sec.calculus().needs_types_for_a_tree(&term) {
            return Ok(());
        }
        let tree = Sec.calculus().tree_of(&lattice, &term);
        let read = Sec.rules().notation(&lattice).read_term(&tree).unwrap();
        prop_assert_eq!(Sec.calculus().tree_of(&lattice, &read), tree);
        prop_assert!(read == term || term.subterms().any(|t| t.form().name() == "let"));
    }

    #[test]
    fn every_parser_refuses_or_reads_any_text(text in soup(), prefix in select(&["", "f(a) if ", "~join(", "digraph { ", "order: [", "L < "][..])) {
        let (lattice, text) = (Lattice::parse("two").unwrap(), format!("{prefix}{text}"));
        let source = Source::new("input", &text);
        let lattices = ["a.txt", "a.dot", "a.yaml", "a.json"].map(|name| Lattice::from_source(&Source::new(name, &text), true).err());
        let rules = Sec.rules();
        let notation = rules.notation(&lattice);
        let others = [
            notation.parse_term(source.text()).err(),
            notation.parse_value(source.text()).err(),
            Rules::load(&Sec, std::slice::from_ref(&source)).err(),
        ];
        for error in lattices.into_iter().chain(others).flatten() {
            prop_assert!(error.within(&source).render(false).starts_with("error: "));
        }
    }
}
