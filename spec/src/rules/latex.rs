//! A clause as an inference rule for mathpartir.

use super::{Clause, Cond, Expr, Kind};
use crate::notation::latex::escape;
use itertools::Itertools;

impl Clause {
    /// Its guard as the premises, and its equation as the conclusion.
    pub fn latex(&self) -> String {
        let result = self
            .result
            .as_ref()
            .map_or(String::new(), |result| format!(" = {}", self.expr(result)));
        let name = if self.name.contains('.') {
            self.name.clone()
        } else {
            format!("~{}", self.name)
        };
        format!(
            "\\inferrule{{{} }}{{{}{result}}}",
            self.guard.iter().map(|cond| self.cond(cond)).join(" \\\\ "),
            self.call(&name, &self.patterns)
        )
    }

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

    /// The operators that the paper has a sign for are written with it.
    fn call(&self, name: &str, args: &[Expr]) -> String {
        let operand = |arg: &Expr| match &arg.kind {
            Kind::Call(inner) if inner.name != name && infix(&inner.name).is_some() => {
                format!("({})", self.expr(arg))
            }
            Kind::Join | Kind::Meet => format!("({})", self.expr(arg)),
            _ => self.expr(arg),
        };
        let listed = args.iter().map(|arg| self.expr(arg)).join(", ");
        let (kind, predicate) = name.split_once('.').unwrap_or(("", name));
        let relation = match predicate {
            "flows" => "\\preccurlyeq".into(),
            "subtype" => "<:".into(),
            _ => lifted(predicate, "textsf"),
        };
        match (kind, infix(name), args) {
            (_, Some(sign), [left, right]) => {
                format!("{} {sign} {}", operand(left), operand(right))
            }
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

    fn expr(&self, expr: &Expr) -> String {
        let part = |i: usize| self.expr(&expr.parts[i]);
        let operand = |i: usize| match &expr.parts[i].kind {
            kind @ (Kind::Join | Kind::Meet) if *kind != expr.kind => format!("({})", part(i)),
            Kind::Build(constructor) if constructor.is_arrow() => format!("({})", part(i)),
            Kind::Call(call) if infix(&call.name).is_some() => format!("({})", part(i)),
            _ => part(i),
        };
        match &expr.kind {
            Kind::Label(slot) | Kind::Gradual(slot) | Kind::Type(slot) => {
                variable(&self.variables[*slot])
            }
            Kind::Any => "\\_".into(),
            Kind::Top => "\\top".into(),
            Kind::Bottom => "\\bot".into(),
            Kind::Unknown => "{?}".into(),
            Kind::Join => format!("{} \\curlyvee {}", operand(0), operand(1)),
            Kind::Meet => format!("{} \\curlywedge {}", operand(0), operand(1)),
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

fn infix(name: &str) -> Option<&'static str> {
    Some(match name {
        "~flows" => r"\mathrel{\widetilde{\preccurlyeq}}",
        "~join" => r"\mathbin{\widetilde{\curlyvee}}",
        "~meet" => r"\mathbin{\widetilde{\curlywedge}}",
        "~subtype" => r"\lesssim",
        "~subtype_join" => r"\mathbin{\widetilde{\ddot{\vee}}}",
        "~subtype_meet" => r"\mathbin{\widetilde{\ddot{\wedge}}}",
        "~precise" => r"\sqsubseteq",
        "~refine" => r"\sqcap",
        _ => return None,
    })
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
