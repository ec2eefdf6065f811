//! A clause as an inference rule for mathpartir.

use super::{Clause, Cond, Expr, Kind};
use crate::notation::latex::escape;
use itertools::Itertools;

impl Clause {
    /// Its guard as the premises, and its equation as the conclusion.
    pub fn latex(&self) -> String {
        let result = self.result.as_ref().map_or(String::new(), |result| format!(" = {}", self.expr(result)));
        let name = if self.name.contains('.') { self.name.clone() } else { format!("~{}", self.name) };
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
            Cond::Not(conds) => format!("\\neg({})", conds.iter().map(|cond| self.cond(cond)).join(", ")),
        }
    }

    fn call(&self, name: &str, args: &[Expr]) -> String {
        format!("{}({})", lifted(name, "textsf"), args.iter().map(|arg| self.expr(arg)).join(", "))
    }

    fn expr(&self, expr: &Expr) -> String {
        let part = |i: usize| self.expr(&expr.parts[i]);
        let operand = |i: usize| match &expr.parts[i].kind {
            kind @ (Kind::Join | Kind::Meet) if *kind != expr.kind => format!("({})", part(i)),
            Kind::Build(constructor) if constructor.is_arrow() => format!("({})", part(i)),
            _ => part(i),
        };
        match &expr.kind {
            Kind::Label(slot) | Kind::Gradual(slot) | Kind::Type(slot) => {
                lifted(&self.variables[*slot], "textit")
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
                let arrow = if last == 2 { "\\to".into() } else { format!("\\xrightarrow{{{}}}", part(1)) };
                format!("{} {arrow}_{{{}}} {}", operand(0), part(last - 1), part(last))
            }
            Kind::Build(constructor) => {
                let outer =
                    constructor.outer().map_or(String::new(), |place| format!("_{{{}}}", part(place)));
                let inner =
                    (expr.parts.len() - constructor.parts().len()..expr.parts.len()).map(part).join(", ");
                let inner = if inner.is_empty() { inner } else { format!("({inner})") };
                format!("\\text{{\\textsf{{{}}}}}{outer}{inner}", escape(constructor.name()))
            }
            Kind::Evidence => format!("\\langle {} \\rangle", (0..expr.parts.len()).map(part).join(", ")),
            Kind::Call(call) => self.call(&call.name, &expr.parts),
        }
    }
}

/// A name, with its `~` as a tilde above it.
fn lifted(name: &str, font: &str) -> String {
    let plain = format!("\\text{{\\{font}{{{}}}}}", escape(name.trim_start_matches('~')));
    if name.starts_with('~') { format!("\\widetilde{{{plain}}}") } else { plain }
}
