//! Prints types, evidence and the values of operators.

use super::{Print, Printer};
use crate::{Constructor, Evidence, Part, Type, Value};

impl Print for Type {
    fn print(&self, p: &mut Printer) {
        if self.compounds() > 0 && !p.affords() {
            return;
        }
        match self.parts() {
            [Part::Type(domain), pc @ .., Part::Type(codomain)]
                if self.constructor().is_arrow() =>
            {
                p.group(0, |p| {
                    match domain.constructor().is_arrow() {
                        true => p.put("(").item(domain).put(")"),
                        false => p.item(domain),
                    };
                    match pc {
                        [Part::Label(pc)] => p.put("_-[").item(pc).put("]->"),
                        _ => p.put("_->"),
                    };
                    outer_label(p, self).put(" ").item(codomain)
                });
            }
            _ if self.constructor() == Constructor::UNKNOWN => _ = p.put("?"),
            parts => {
                outer_label(p.constructor(self.constructor().name()), self);
                if !parts.is_empty() {
                    p.group(2, |p| in_parentheses(p, parts));
                }
            }
        }
    }
}

fn outer_label<'p, 'a>(p: &'p mut Printer<'a>, ty: &Type) -> &'p mut Printer<'a> {
    match ty.constructor().outer() {
        Some(_) => p.at(ty.label()),
        None => p,
    }
}

fn in_parentheses<'p, 'a>(p: &'p mut Printer<'a>, parts: &[Part]) -> &'p mut Printer<'a> {
    for (i, part) in parts.iter().enumerate() {
        p.put(if i == 0 { "(" } else { ",_" });
        match part {
            Part::Label(g) => p.item(g),
            Part::Type(ty) => p.item(ty),
        };
    }
    p.put(")")
}

impl<T: Print> Print for Evidence<T> {
    fn print(&self, p: &mut Printer) {
        p.put("<")
            .item(&self.left)
            .put(",")
            .item(&self.right)
            .put(">");
    }
}

impl Print for Value {
    fn print(&self, p: &mut Printer) {
        match self {
            Value::Truth(truth) => _ = p.put(if *truth { "true" } else { "false" }),
            Value::Label(g) => g.print(p),
            Value::Type(ty) => ty.print(p),
            Value::Evidence(parts) => p.list("<", parts, ">"),
        }
    }
}
