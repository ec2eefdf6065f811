//! What `agt run` and `agt type` say of a program.

use super::{
    derivation::{Listed, View},
    trace::Trace,
};
use crate::output::{Report, Typesets};
use agt_language::Run;
use agt_spec::{
    Error, Lattice, Term, Type, limits,
    notation::{Intrinsic, latex},
};
use serde::Serialize;
use serde_json::Value as Json;

/// The width that long terms and types are broken to.
const WIDTH: usize = 100;

#[derive(Serialize)]
pub struct Ran {
    #[serde(rename = "type")]
    ty: Option<String>,
    outcome: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(flatten)]
    trace: Option<Trace>,
    #[serde(skip)]
    ty_in_latex: Option<String>,
}

impl Ran {
    pub fn new(lattice: &Lattice, run: &Run, error: Option<&Error>, trace: Option<Trace>) -> Ran {
        Ran {
            ty: run.ty().map(|ty| lattice.show(ty)),
            outcome: run.outcome().map(|outcome| outcome.to_string()),
            message: error.map(Error::to_string),
            trace,
            ty_in_latex: run.ty().map(|ty| lattice.latex(ty)),
        }
    }
}

impl Report for Ran {
    fn text(&self) -> String {
        let trace = self
            .trace
            .as_ref()
            .map_or(String::new(), |own| own.text() + "\n");
        match (&self.outcome, &self.ty) {
            (Some(outcome), Some(ty)) => format!("{trace}{outcome} : {ty}\n"),
            (Some(outcome), None) => format!("{trace}{outcome}\n"),
            (None, _) => trace,
        }
    }
}

impl Typesets for Ran {
    fn latex(&self) -> String {
        let trace = self.trace.as_ref().map(Trace::latex).unwrap_or_default();
        let outcome = latex::escape(self.outcome.as_deref().unwrap_or("none"));
        let ty = self
            .ty_in_latex
            .as_ref()
            .map_or(String::new(), |ty| format!(" at type ${ty}$"));
        format!("{trace}Outcome: \\textsf{{{outcome}}}{ty}.\n")
    }
}

/// A program that has no type.
#[derive(Serialize)]
pub struct IllTyped<'a> {
    #[serde(rename = "type")]
    pub ty: (),
    pub rule: &'a str,
    pub message: String,
}

/// A program that has a type, with whatever else was asked for.
pub struct Typing<'a> {
    pub lattice: &'a Lattice,
    pub term: &'a Term,
    pub ty: Type,
    pub derivation: Option<View<'a>>,
    pub intrinsic: Option<Intrinsic>,
    pub tree: Option<Json>,
}

/// The same as data.
#[derive(Serialize)]
pub struct Typed<'a> {
    #[serde(rename = "type")]
    ty: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    derivation: Option<Vec<Listed>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    intrinsic: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    program: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tree: Option<&'a Json>,
}

impl Typing<'_> {
    pub fn described(&self) -> Typed<'_> {
        let (lattice, intrinsic) = (self.lattice, self.intrinsic.as_ref());
        Typed {
            ty: lattice.show(&self.ty),
            derivation: self.derivation.as_ref().map(View::listed),
            intrinsic: intrinsic.map(|term| lattice.elided(term, limits::NODES)),
            program: self.tree.is_some().then(|| lattice.show(self.term)),
            tree: self.tree.as_ref(),
        }
    }

    pub fn text(&self) -> String {
        let (lattice, mut text) = (self.lattice, String::new());
        if let Some(tree) = &self.tree {
            text += &format!("{}\n\n{tree}\n\n", lattice.pretty(self.term, WIDTH));
        }
        text.extend(self.derivation.iter().map(|view| view.text() + "\n"));
        text.extend(
            self.intrinsic
                .iter()
                .map(|term| lattice.pretty(term, WIDTH) + "\n\n"),
        );
        text + &lattice.show(&self.ty) + "\n"
    }

    pub fn latex(&self) -> String {
        let lattice = self.lattice;
        let paragraph =
            |math: String| format!("\\begin{{flushleft}}\n${math}$\n\\end{{flushleft}}\n");
        let mut text = match &self.derivation {
            Some(view) => view.latex(),
            None => paragraph(format!(
                "\\vdash {} : {}",
                lattice.latex(self.term),
                lattice.latex(&self.ty)
            )),
        };
        text.extend(
            self.intrinsic
                .iter()
                .map(|term| paragraph(lattice.latex(term))),
        );
        text
    }
}
