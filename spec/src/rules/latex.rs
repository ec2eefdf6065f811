//! Expressions in LaTeX, and a clause as an inference rule for mathpartir.

use super::{Clause, Cond, Expr, Kind, Role, Variable};
use crate::{
    Error, Result, abbreviate,
    lattice::{INFINITY, Operation},
    notation::latex::escape,
};
use itertools::Itertools;
use std::collections::BTreeMap;

/// The signs of static definitions. One with two arguments is written between them.
#[derive(Clone, Debug)]
pub struct Symbols(BTreeMap<String, String>);

/// The paper's signs.
impl Default for Symbols {
    fn default() -> Symbols {
        let signs = [
            ("flows", r"\preccurlyeq"),
            ("join", r"\curlyvee"),
            ("meet", r"\curlywedge"),
            ("subtype", "<:"),
            ("subtype_join", r"\ddot{\vee}"),
            ("subtype_meet", r"\ddot{\wedge}"),
        ];
        Symbols(
            signs
                .into_iter()
                .map(|(name, sign)| (name.into(), sign.into()))
                .collect(),
        )
    }
}

impl Symbols {
    /// No signs: each definition is written by its name.
    pub const NONE: Symbols = Symbols(BTreeMap::new());

    /// Chooses a definition's sign. It is one LaTeX command, such as `\oplus`, or else plain text.
    pub fn choose(&mut self, name: &str, sign: &str) -> Result<()> {
        let is_command = sign.strip_prefix('\\').is_some_and(|word| {
            !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphabetic())
        });
        let latex = match sign {
            "" => {
                return Err(Error::new(format!(
                    "the symbol of `{}` is empty",
                    abbreviate(name)
                )));
            }
            _ if is_command || sign.chars().all(|c| "+-*/<>=:|".contains(c)) => sign.into(),
            _ => format!("\\text{{{}}}", escape(sign)),
        };
        self.0.insert(name.into(), latex);
        Ok(())
    }

    /// The sign of a static definition or, after `~`, of its lifting.
    fn of(&self, name: &str) -> Option<String> {
        let sign = self.0.get(name.trim_start_matches('~'));
        match (name, sign.map(String::as_str)) {
            ("~subtype", Some("<:")) => Some(r"\lesssim".into()),
            ("~precise", None) => Some(r"\sqsubseteq".into()),
            ("~refine", None) => Some(r"\sqcap".into()),
            _ if name.starts_with('~') => sign.map(|sign| format!("\\widetilde{{{sign}}}")),
            _ => sign.cloned(),
        }
    }
}

impl Clause {
    /// Its guard as the premises, and its equation as the conclusion.
    pub fn latex(&self, symbols: &Symbols) -> String {
        let writer = Writer {
            name: &|own: &Variable| variable(&self.variables[own.slot()]),
            symbols,
        };
        let conclusion = match (self.role, self.patterns.split_last()) {
            (Role::Gamma, Some((member, parameters))) => {
                format!(
                    "{} \\in \\gamma({})",
                    writer.expr(member),
                    writer.call(&self.name, parameters)
                )
            }
            (Role::Candidate, _) if !self.name.contains('.') => {
                writer.call(&format!("~{}", self.name), &self.patterns)
            }
            _ => writer.call(&self.name, &self.patterns),
        };
        let result = self.result.as_ref().map_or(String::new(), |result| {
            format!(" = {}", writer.expr(result))
        });
        let premises = self
            .guard
            .iter()
            .map(|cond| writer.cond(cond))
            .join(" \\\\ ");
        format!("\\inferrule{{{premises} }}{{{conclusion}{result}}}")
    }
}

impl<N: PartialEq> Expr<N> {
    /// For math mode, given the LaTeX of each name.
    pub fn latex(&self, name: &dyn Fn(&N) -> String, symbols: &Symbols) -> String {
        Writer { name, symbols }.expr(self)
    }
}

struct Writer<'a, N> {
    name: &'a dyn Fn(&N) -> String,
    symbols: &'a Symbols,
}

impl Writer<'_, Variable> {
    fn cond(&self, cond: &Cond) -> String {
        match cond {
            Cond::Leq(a, b) => format!("{} \\preccurlyeq {}", self.expr(a), self.expr(b)),
            Cond::Eq(a, b) | Cond::Bind(a, b) => format!("{} = {}", self.expr(a), self.expr(b)),
            Cond::Ne(a, b) => format!("{} \\neq {}", self.expr(a), self.expr(b)),
            Cond::Holds(call) => self.expr(call),
            Cond::Not(conds) => format!(
                "\\neg({})",
                conds.iter().map(|cond| self.cond(cond)).join(", ")
            ),
        }
    }
}

impl<N: PartialEq> Writer<'_, N> {
    /// Whether a call is written with a sign between its arguments.
    fn is_infix(&self, expr: &Expr<N>) -> bool {
        matches!(&expr.kind, Kind::Call(call) if expr.parts.len() == 2 && self.symbols.of(&call.name).is_some())
    }

    /// An operator that has a sign is written with it.
    fn call(&self, name: &str, args: &[Expr<N>]) -> String {
        let operand = |arg: &Expr<N>| match &arg.kind {
            Kind::Call(_) if self.is_infix(arg) => format!("({})", self.expr(arg)),
            Kind::Apply(_) => format!("({})", self.expr(arg)),
            Kind::Build(constructor) if constructor.is_arrow() && !name.ends_with("subtype") => {
                format!("({})", self.expr(arg))
            }
            _ => self.expr(arg),
        };
        let listed = args.iter().map(|arg| self.expr(arg)).join(", ");
        let (kind, predicate) = name.split_once('.').unwrap_or(("", name));
        let relation = self
            .symbols
            .of(predicate)
            .unwrap_or_else(|| lifted(predicate, "textsf"));
        match (kind, self.symbols.of(name), args) {
            (_, Some(sign), [left, right]) => {
                format!("{} \\mathbin{{{sign}}} {}", operand(left), operand(right))
            }
            (_, Some(sign), _) => format!("{{{sign}}}({listed})"),
            ("interior", ..) => format!("\\mathcal{{I}}_{{{relation}}}({listed})"),
            ("merge", ..) => format!("\\triangle^{{{relation}}}({listed})"),
            ("compose", _, [first, second]) => {
                format!(
                    "{} \\circ^{{{relation}}} {}",
                    self.expr(first),
                    self.expr(second)
                )
            }
            _ => format!("{}({listed})", lifted(name, "textsf")),
        }
    }

    fn expr(&self, expr: &Expr<N>) -> String {
        let part = |i: usize| self.expr(&expr.parts[i]);
        let operand = |i: usize| match &expr.parts[i].kind {
            kind @ Kind::Apply(_) if *kind != expr.kind => format!("({})", part(i)),
            Kind::Build(constructor) if constructor.is_arrow() => format!("({})", part(i)),
            Kind::Call(_) if self.is_infix(&expr.parts[i]) => format!("({})", part(i)),
            _ => part(i),
        };
        match &expr.kind {
            Kind::Name(name) => (self.name)(name),
            Kind::LabelOf => self.call("label", &expr.parts),
            Kind::Any => "\\_".into(),
            Kind::Top => "\\top".into(),
            Kind::Bottom => "\\bot".into(),
            Kind::Unknown => "{?}".into(),
            Kind::Apply(operation) => {
                let sign = match operation {
                    Operation::Join => r"\curlyvee",
                    Operation::Meet => r"\curlywedge",
                    Operation::Add => "+",
                    Operation::Multiply => r"\cdot",
                };
                format!("{} {sign} {}", operand(0), operand(1))
            }
            Kind::Named(name) if name == INFINITY => r"\infty".into(),
            Kind::Interval => format!("[{}, {}]", part(0), part(1)),
            Kind::Named(name) => format!("\\text{{\\textsf{{{}}}}}", escape(name)),
            Kind::Build(constructor) if constructor.is_arrow() => {
                let last = expr.parts.len() - 1;
                let arrow = if constructor.has_pc() {
                    format!("\\xrightarrow{{{}}}", part(1))
                } else {
                    "\\to".into()
                };
                let outer = constructor
                    .outer()
                    .map_or(String::new(), |place| format!("_{{{}}}", part(place)));
                format!(
                    "{} {arrow}{outer} {}",
                    operand(0),
                    if matches!(expr.parts[last].kind, Kind::Call(_)) {
                        operand(last)
                    } else {
                        part(last)
                    }
                )
            }
            Kind::Build(constructor) => {
                let outer = constructor
                    .outer()
                    .map_or(String::new(), |place| format!("_{{{}}}", part(place)));
                let inner = (expr.parts.len() - constructor.parts().len()..expr.parts.len())
                    .map(part)
                    .join(", ");
                let inner = if inner.is_empty() {
                    inner
                } else {
                    format!("({inner})")
                };
                format!(
                    "\\text{{\\textsf{{{}}}}}{outer}{inner}",
                    escape(constructor.name())
                )
            }
            Kind::Evidence => format!(
                "\\langle {} \\rangle",
                (0..expr.parts.len()).map(part).join(", ")
            ),
            Kind::Call(call) => self.call(&call.name, &expr.parts),
        }
    }
}

/// A name, with its `~` as a tilde above it.
fn lifted(name: &str, font: &str) -> String {
    let plain = format!(
        "\\text{{\\{font}{{{}}}}}",
        escape(name.trim_start_matches('~'))
    );
    if name.starts_with('~') {
        format!("\\widetilde{{{plain}}}")
    } else {
        plain
    }
}

/// A variable, with the digits at its end as a subscript.
fn variable(name: &str) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let subscript = if stem == name {
        String::new()
    } else {
        format!("_{{{}}}", &name[stem.len()..])
    };
    match *stem.trim_start_matches('~').as_bytes() {
        [letter] if letter.is_ascii_alphabetic() && stem.starts_with('~') => {
            format!("\\tilde{{{}}}{subscript}", letter as char)
        }
        [letter] if letter.is_ascii_alphabetic() => format!("{stem}{subscript}"),
        _ => lifted(stem, "textit") + &subscript,
    }
}
