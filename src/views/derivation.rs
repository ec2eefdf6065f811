//! A typing derivation as a text tree, as data, and as LaTeX for mathpartir.

use agt_language::{
    Operators, Semantics,
    stepper::{self, Derivation, Relation},
};
use agt_spec::{
    Name, Term, Type,
    notation::{Print, Printer, latex},
};
use itertools::Itertools;
use serde::Serialize;
use std::collections::VecDeque;

/// Variables of a context that are shown.
const CONTEXT: usize = 4;
/// Levels of a text tree that are indented.
const INDENTED: usize = 30;
/// Judgments in one LaTeX tree. Larger premises get a name and a tree of their own.
const TREE: usize = 7;
/// Compound forms of one term or type in a LaTeX judgment, which cannot break into lines.
const FORMS: usize = 16;

/// A judgment as data.
#[derive(Serialize)]
pub struct Listed {
    rule: String,
    term: String,
    #[serde(rename = "type")]
    ty: String,
    premises: Vec<usize>,
    condition: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pc: Option<String>,
}

pub struct View<'a> {
    pub semantics: Semantics<'a>,
    pub derivation: &'a Derivation,
}

/// A derivation, with the innermost variables in scope and whether there are more.
#[derive(Clone)]
struct Judgment<'a> {
    node: &'a Derivation,
    semantics: Semantics<'a>,
    variables: Vec<(Name, Type)>,
    has_more: bool,
}

/// A premise that is no typing judgment.
struct Condition<'a> {
    premise: stepper::Condition<'a>,
    /// The sign for `subtype`.
    sign: &'static str,
}

impl Print for Condition<'_> {
    fn print(&self, printer: &mut Printer) {
        match &self.premise.args[..] {
            [s, t] if self.premise.kind == Relation::Subtype => {
                printer.item(s).put(self.sign).item(t)
            }
            [s, t] if self.premise.kind == Relation::Matches => printer.item(s).put(" ~ ").item(t),
            args => printer
                .keyword(self.premise.predicate)
                .put("(")
                .item(args)
                .put(")"),
        };
    }
}

impl<'a> Judgment<'a> {
    fn premises(&self) -> impl DoubleEndedIterator<Item = Judgment<'a>> {
        self.node
            .premises()
            .iter()
            .enumerate()
            .map(|(position, node)| {
                let mut premise = Judgment {
                    node,
                    ..self.clone()
                };
                premise
                    .variables
                    .extend(self.semantics.bindings(self.node, position));
                let hidden = premise.variables.len().saturating_sub(CONTEXT);
                premise.variables.drain(..hidden);
                premise.has_more |= hidden > 0;
                premise
            })
    }

    /// What stands before the turnstile.
    fn scope(&self, ellipsis: &str, show: impl Fn(&dyn Print) -> String) -> String {
        let variables = self
            .variables
            .iter()
            .map(|(x, ty)| format!("{} : {}", show(&Term::var(x.clone())), show(ty)));
        let variables = self
            .has_more
            .then(|| ellipsis.into())
            .into_iter()
            .chain(variables)
            .join(", ");
        self.semantics
            .pc_of(self.node)
            .iter()
            .fold(variables, |variables, pc| {
                format!(
                    "{variables}{}{}",
                    if variables.is_empty() { "" } else { "; " },
                    show(pc)
                )
            })
    }
}

impl<'a> View<'a> {
    fn root(&self) -> Judgment<'a> {
        Judgment {
            node: self.derivation,
            semantics: self.semantics,
            variables: vec![],
            has_more: false,
        }
    }

    fn conditions(&self, node: &'a Derivation) -> Vec<Condition<'a>> {
        let sign = if self.semantics.operators.is_gradual() {
            " ≲ "
        } else {
            " <: "
        };
        self.semantics
            .conditions(node)
            .into_iter()
            .map(|premise| Condition { premise, sign })
            .collect()
    }

    pub fn text(&self) -> String {
        /// What is still to be printed, with the prefix of its own line and of those below it.
        enum Item<'a> {
            Judgment(Judgment<'a>),
            Condition(Condition<'a>),
        }
        let (lattice, mut text) = (self.semantics.operators.lattice, String::new());
        let mut pending = vec![(Item::Judgment(self.root()), String::new(), String::new())];
        while let Some((item, own, below)) = pending.pop() {
            let judgment = match item {
                Item::Judgment(judgment) => judgment,
                Item::Condition(condition) => {
                    text += &format!("{own}{}\n", lattice.brief(&condition));
                    continue;
                }
            };
            let (node, scope) = (
                judgment.node,
                format!("{} ⊢", judgment.scope("…", |item| lattice.brief(item))),
            );
            text += &format!(
                "{own}({}) {} {} : {}\n",
                self.semantics.rule_name(node),
                scope.trim_start(),
                lattice.brief(node.term()),
                lattice.brief(&node.ty())
            );
            let children = judgment
                .premises()
                .map(Item::Judgment)
                .chain(self.conditions(node).into_iter().map(Item::Condition));
            pending.extend(children.rev().enumerate().map(|(i, child)| {
                let (branch, trunk) = if i == 0 {
                    ("└─ ", "   ")
                } else {
                    ("├─ ", "│  ")
                };
                let trunk = if below.chars().count() < 3 * INDENTED {
                    trunk
                } else {
                    ""
                };
                (child, format!("{below}{branch}"), format!("{below}{trunk}"))
            }));
        }
        text
    }

    /// A list in which each judgment comes after its premises, and names them by position.
    pub fn listed(&self) -> Vec<Listed> {
        let (lattice, mut unused, mut list) = (self.semantics.operators.lattice, vec![], vec![]);
        for node in self.derivation.in_postorder() {
            let conditions = self.conditions(node);
            let conditions = conditions.iter().map(|own| lattice.brief(own)).join(", ");
            list.push(Listed {
                rule: self.semantics.rule_name(node).to_string(),
                term: lattice.brief(node.term()),
                ty: lattice.brief(&node.ty()),
                premises: unused.split_off(unused.len() - node.premises().len()),
                condition: Some(conditions).filter(|conditions| !conditions.is_empty()),
                pc: self.semantics.pc_of(node).map(|pc| lattice.show(&pc)),
            });
            unused.push(list.len() - 1);
        }
        list
    }

    pub fn latex(&self) -> String {
        let (mut named, mut count, mut text) = (VecDeque::from([self.root()]), 0, String::new());
        while let Some(judgment) = named.pop_front() {
            let tree = self.tree(&judgment, &mut { TREE }, &mut named, count);
            let name = if count == 0 {
                String::new()
            } else {
                format!("\\mathcal{{D}}_{{{count}}} = ")
            };
            text += &latex::fitted(&format!("${name}{tree}$"));
            count += 1;
        }
        text
    }

    fn tree(
        &self,
        judgment: &Judgment<'a>,
        room: &mut usize,
        named: &mut VecDeque<Judgment<'a>>,
        done: usize,
    ) -> String {
        let (lattice, node) = (self.semantics.operators.lattice, judgment.node);
        *room = room.saturating_sub(1);
        let mut premises = vec![];
        for premise in judgment.premises() {
            premises.push(
                if premise.node.term().subterms().nth(*room).is_none()
                    || premise.node.premises().is_empty()
                {
                    self.tree(&premise, room, named, done)
                } else {
                    named.push_back(premise);
                    format!("\\mathcal{{D}}_{{{}}}", done + named.len())
                },
            );
        }
        premises.extend(
            self.conditions(node)
                .iter()
                .map(|condition| lattice.latex(condition)),
        );
        let scope = judgment.scope("\\ldots", |item| lattice.latex(item));
        let (rule, term, ty) = (
            latex::escape(self.semantics.rule_name(node)),
            lattice.elided_latex(node.term(), FORMS),
            lattice.elided_latex(&node.ty(), FORMS),
        );
        format!(
            "\\inferrule*[right={rule}]{{{} }}{{{scope} \\vdash {term} : {ty}}}\n",
            premises.join(" \\\\ ")
        )
    }
}
