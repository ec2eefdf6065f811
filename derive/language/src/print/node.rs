//! A printed piece of a rule: what it is, its parts, its text and its LaTeX.

use agt_spec::{
    language::Formula,
    notation::latex,
    rules::{Kind, Symbols},
};
use itertools::Itertools;
use serde::Serialize;

/// A piece of a rule, which is printed around its parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Node {
    /// What it is, such as `cast` or `interior`.
    pub kind: &'static str,
    /// The definition that it calls, or the constructor that it is built with.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// All of it, as text.
    pub text: String,
    /// The same for math mode.
    #[serde(skip)]
    pub latex: String,
    /// Its parts, from the left.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Node>,
}

impl Node {
    /// Text that has no parts, such as a name or a user's notation.
    pub(super) fn leaf(kind: &'static str, text: &str) -> Node {
        Node {
            kind,
            name: None,
            text: text.into(),
            latex: latex::rule(text),
            parts: vec![],
        }
    }

    /// Some parts within a template, which has a `{}` for each. `{()}` puts its part in
    /// parentheses, unless that has no space outside its own.
    pub(super) fn new(kind: &'static str, template: &str, parts: Vec<Node>) -> Node {
        let mut pieces = template.split('{');
        let mut node = Node::leaf(kind, pieces.next().unwrap_or_default());
        for (part, piece) in parts.iter().zip(pieces) {
            let (hole, signs) = piece.split_once('}').unwrap_or_default();
            let (open, close) = match hole == "()" && part.is_loose() {
                true => ("(", ")"),
                false => ("", ""),
            };
            node.text += &format!("{open}{}{close}{signs}", part.text);
            node.latex += &format!("{open}{}{close}{}", part.latex, latex::rule(signs));
        }
        Node { parts, ..node }
    }

    /// Some parts with a separator between each two.
    pub(super) fn list(kind: &'static str, hole: &str, separator: &str, parts: Vec<Node>) -> Node {
        Node::new(kind, &vec![hole; parts.len()].join(separator), parts)
    }

    /// A first part, and then a word and the others, if there are any.
    pub(super) fn qualified(self, word: &'static str, others: Vec<Node>) -> Node {
        if others.is_empty() {
            return self;
        }
        let first = if word == "if" && self.has("where") {
            "{()}"
        } else {
            "{}"
        };
        let template = format!("{first} {word} {}", vec!["{}"; others.len()].join(", "));
        Node::new(word, &template, [vec![self], others].concat())
    }

    /// A call of a definition. Its name has a `~` if it is lifted.
    pub(super) fn call(name: &str, args: Vec<Node>) -> Node {
        let template = format!("{name}({})", vec!["{}"; args.len()].join(", "));
        Node {
            name: Some(name.into()),
            ..Node::new("call", &template, args)
        }
    }

    /// A type or a label, given the node of each of its names. Each call in it is lifted.
    pub(super) fn formula<N>(formula: &Formula<N>, name: impl Fn(&N) -> Node) -> Node {
        let named = formula.substitute(&|own| Formula::of(name(own)));
        Node::expression(&named.with_tildes())
    }

    fn expression(formula: &Formula<Node>) -> Node {
        let (kind, name) = match &formula.kind {
            Kind::Name(node) => return node.clone(),
            Kind::Build(constructor) => ("type", Some(constructor.name().into())),
            Kind::Call(call) => ("call", Some(call.name.clone())),
            Kind::LabelOf => ("outer-label", None),
            _ => ("label", None),
        };
        Node {
            kind,
            name,
            text: formula.text(&|node| node.text.clone()),
            latex: formula.latex(&|node| node.latex.clone(), &Symbols::NONE),
            parts: formula.parts.iter().map(Node::expression).collect_vec(),
        }
    }

    /// Whether it, or a node within it, is of a kind.
    fn has(&self, kind: &str) -> bool {
        self.kind == kind || self.parts.iter().any(|part| part.has(kind))
    }

    /// Whether its text has a space outside all parentheses.
    fn is_loose(&self) -> bool {
        let mut depth = 0;
        self.text.chars().any(|c| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            c == ' ' && depth == 0
        })
    }
}
