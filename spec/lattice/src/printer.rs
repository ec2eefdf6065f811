//! One printer for text and LaTeX, on one line or broken into several.

use crate::{Element, Grad, Label, Lattice};
use agt_text::{
    deep, latex,
    quoting::{in_quotes, name},
};
use pretty::{Arena, DocAllocator};

/// Past this depth, lines are neither indented further nor grouped, so that output stays linear in size.
const LAYOUT_DEPTH: usize = 40;
/// Compound forms that a message shows of one term.
const BRIEF: usize = 60;

/// Something with a notation.
pub trait Print {
    /// Writes it.
    fn print(&self, printer: &mut Printer);
}

enum Mark {
    Open,
    Close(isize),
    /// A space that may become a line break.
    Break,
}

/// Text on one line, with the places where it may break.
pub struct Printer<'a> {
    lattice: &'a Lattice,
    latex: bool,
    text: String,
    marks: Option<Vec<(usize, Mark)>>,
    /// How many more forms are printed before the rest becomes `…`.
    budget: usize,
    depth: usize,
    /// If the next token must not join the last, the characters that follow each other in a sign.
    joins: Option<&'static [(char, char)]>,
}

impl Lattice {
    /// Canonical text on one line.
    pub fn show(&self, item: &(impl Print + ?Sized)) -> String {
        Printer::new(self).run(item).text
    }

    /// Text on one line, with `…` for what does not fit in a message.
    pub fn brief(&self, item: &(impl Print + ?Sized)) -> String {
        self.elided(item, BRIEF)
    }

    /// Text on one line, with `…` after so many compound forms.
    pub fn elided(&self, item: &(impl Print + ?Sized), forms: usize) -> String {
        Printer {
            budget: forms,
            ..Printer::new(self)
        }
        .run(item)
        .text
    }

    /// LaTeX for math mode, with `…` for what does not fit on a page.
    pub fn latex(&self, item: &(impl Print + ?Sized)) -> String {
        self.elided_latex(item, 2 * BRIEF)
    }

    /// LaTeX for math mode, with `…` after so many compound forms.
    pub fn elided_latex(&self, item: &(impl Print + ?Sized), forms: usize) -> String {
        Printer {
            latex: true,
            budget: forms,
            ..Printer::new(self)
        }
        .run(item)
        .text
    }

    /// Canonical text, broken into lines of a width where that is possible. Only an intrinsic term,
    /// whose evidence repeats its types, can be so large that the rest becomes `…`.
    pub fn pretty(&self, item: &(impl Print + ?Sized), width: usize) -> String {
        let Printer { text, marks, .. } = Printer {
            marks: Some(vec![]),
            budget: 2 * agt_text::limits::NODES,
            ..Printer::new(self)
        }
        .run(item);
        let arena = Arena::<()>::new();
        let (mut outer, mut doc, mut done) = (vec![], arena.nil(), 0);
        for (at, mark) in marks.into_iter().flatten() {
            doc = doc.append(&text[done..at]);
            done = at + usize::from(matches!(mark, Mark::Break));
            doc = match mark {
                Mark::Break => doc.append(arena.line()),
                Mark::Close(indent) => outer
                    .pop()
                    .unwrap_or(arena.nil())
                    .append(doc.nest(indent).group()),
                Mark::Open => {
                    outer.push(doc);
                    arena.nil()
                }
            };
        }
        doc.append(&text[done..]).1.pretty(width).to_string()
    }
}

impl<'a> Printer<'a> {
    fn new(lattice: &'a Lattice) -> Printer<'a> {
        Printer {
            lattice,
            latex: false,
            text: String::new(),
            marks: None,
            budget: usize::MAX,
            depth: 0,
            joins: None,
        }
    }

    fn run(mut self, item: &(impl Print + ?Sized)) -> Printer<'a> {
        item.print(&mut self);
        self
    }

    /// Has a space written before the next token, if that would run together with the last: as one
    /// word, or as a sign in which two characters follow each other as in one of some pairs.
    pub fn keep_apart(&mut self, joins: &'static [(char, char)]) {
        self.joins = Some(joins).filter(|_| !self.latex);
    }

    /// Writes the space that [`Printer::keep_apart`] may ask for before a token.
    #[inline]
    fn begin(&mut self, token: &str) {
        let (Some(joins), Some(first)) = (self.joins, token.chars().next()) else {
            return;
        };
        let last = self.text.chars().next_back().unwrap_or(' ');
        let is_in_a_word = |c: char| c.is_alphanumeric() || c == '_' || c == '\'';
        if (is_in_a_word(last) && is_in_a_word(first)) || joins.contains(&(last, first)) {
            self.text.push(' ');
        }
        self.joins = None;
    }

    /// Writes text as it is.
    fn push(&mut self, token: &str) {
        self.begin(token);
        self.text += token;
    }

    /// Writes fixed syntax. A `_` in it is a space where the line may break.
    pub fn put(&mut self, syntax: &str) -> &mut Self {
        if self.latex {
            self.text += &latex::syntax(syntax);
            return self;
        }
        self.begin(syntax);
        for c in syntax.chars() {
            if c == '_' {
                self.mark(Mark::Break);
            }
            self.text.push(if c == '_' { ' ' } else { c });
        }
        self
    }

    /// Writes a keyword or a sign of a language, whatever is in it.
    pub fn keyword(&mut self, text: &str) -> &mut Self {
        match self.latex {
            true => self.text += &latex::keyword(text),
            false => self.push(text),
        }
        self
    }

    /// The same between two terms, where `<` and `>` are no brackets.
    pub fn operator(&mut self, text: &str) -> &mut Self {
        match text {
            "<" | ">" | "+" | "-" | "*" if self.latex => self.text += &format!("{{{text}}}"),
            _ => _ = self.keyword(text),
        }
        self
    }

    /// Writes an item.
    pub fn item(&mut self, item: &(impl Print + ?Sized)) -> &mut Self {
        item.print(self);
        self
    }

    /// Writes a variable.
    pub fn variable(&mut self, x: &str) -> &mut Self {
        self.name(x, "textit")
    }

    /// Writes the name of a type's constructor.
    pub fn constructor(&mut self, name: &str) -> &mut Self {
        match self.latex {
            true if name.bytes().all(|byte| byte.is_ascii_alphabetic()) => _ = self.put(name),
            true => _ = self.name(name, "textsf"),
            false => self.push(name),
        }
        self
    }

    fn name(&mut self, raw: &str, font: &str) -> &mut Self {
        if self.latex {
            self.text += &format!("\\text{{\\{font}{{{}}}}}", latex::escape(raw));
        } else if self.lattice.reserves(raw) {
            self.push(&in_quotes(raw));
        } else {
            self.push(&name(raw));
        }
        self
    }

    /// Writes a label after `@`, or as a subscript.
    pub fn at(&mut self, label: Grad) -> &mut Self {
        self.push(if self.latex { "_{" } else { "@" });
        label.print(self);
        self.text.extend(self.latex.then_some('}'));
        self
    }

    /// Writes some items between two signs, with commas between them.
    pub fn list<T: Print>(&mut self, open: &str, items: &[T], close: &str) {
        for (i, item) in items.iter().enumerate() {
            self.put(if i == 0 { open } else { "," }).item(item);
        }
        self.put(close);
    }

    fn mark(&mut self, mark: Mark) {
        if let Some(marks) = &mut self.marks {
            marks.push((self.text.len(), mark));
        }
    }

    /// Writes something whose lines all break or none do, and are indented by so much.
    pub fn group(&mut self, indent: isize, body: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        let laid_out = self.depth < LAYOUT_DEPTH;
        laid_out.then(|| self.mark(Mark::Open));
        self.depth += 1;
        deep(|| body(self));
        self.depth -= 1;
        laid_out.then(|| self.mark(Mark::Close(indent)));
        self
    }

    /// Whether the budget allows one more form. If not, writes `…`.
    pub fn affords(&mut self) -> bool {
        self.budget = self.budget.saturating_sub(1);
        if self.budget == 0 {
            self.put("…");
        }
        self.budget > 0
    }
}

impl Print for Label {
    fn print(&self, p: &mut Printer) {
        p.name(p.lattice.name_of(*self), "textsf");
    }
}

impl Print for Grad {
    fn print(&self, p: &mut Printer) {
        match (*self, p.lattice.element_for(*self)) {
            (Grad::Known(label), _) => label.print(p),
            (Grad::Unknown, _) => _ = p.put("?"),
            (_, Some(element)) => element.print(p),
            (Grad::Interval(low, high), _) => p.list("[", &[low, high], "]"),
            (Grad::Set(_), _) => p.list("{", &self.members(p.lattice), "}"),
        }
    }
}

impl Print for Element {
    fn print(&self, p: &mut Printer) {
        p.keyword(&self.name);
        match self.parameters.is_empty() {
            true => _ = p.put("()"),
            false => p.list("(", &self.parameters, ")"),
        }
    }
}

impl<T: Print> Print for Option<T> {
    fn print(&self, p: &mut Printer) {
        match self {
            Some(item) => item.print(p),
            None => _ = p.put("undefined"),
        }
    }
}

/// Arguments, separated by commas.
impl<T: Print> Print for [T] {
    fn print(&self, p: &mut Printer) {
        for (i, item) in self.iter().enumerate() {
            p.put(if i == 0 { "" } else { ", " }).item(item);
        }
    }
}
