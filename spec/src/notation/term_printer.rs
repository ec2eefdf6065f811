//! Prints source terms and intrinsic terms alike, with no more parentheses than are easy to read.

use super::{Print, Printer};
use crate::{
    Arg, Evidence, Grad, Name, Node, Term, Type, Value,
    grammar::{AS_KEYWORD, ATOM, CLOSING, Fence, Form, FormPart, Guard, Item, OPENING, PartKind},
};

/// The level of `ε u :: S` and `t \/ g`, which is that of the built-in languages' `::`.
const ASCRIPTION: u32 = 11;

/// A term as a trace shows it: with its evidence, and with what only steps make.
#[derive(Clone, Debug)]
pub enum Intrinsic {
    /// A form with its parts.
    Form(Form, Node<Vec<Arg<Intrinsic>>>),
    /// `ε t`.
    Cast(Evidence, Node<Intrinsic>),
    /// `t :: S`, for a value that has evidence.
    Ascribed(Node<Intrinsic>, Type),
    /// `prot <g,h> t`.
    Prot(Evidence<Grad>, Node<Intrinsic>),
    /// `t \/ g`, which is the static language's `prot`.
    Stamp(Node<Intrinsic>, Grad),
    /// The cell of a number, with its label if it has one.
    Cell(usize, Option<Grad>),
    /// Any other form that only steps make, such as `write #0 t then u`.
    Words(Node<Vec<Word>>),
    /// What there is no room for.
    Elided,
}

/// One of the words of a form that only steps make. Spaces stand between them.
#[derive(Clone, Debug)]
pub enum Word {
    /// A keyword or a sign.
    Key(&'static str),
    /// A variable.
    Variable(Name),
    /// A label, or evidence on labels.
    Labels(Value),
    /// A subterm.
    Term(Intrinsic),
}

/// A source or an intrinsic term.
trait Syntax: Sized {
    /// Its form and its parts, unless only steps make it.
    fn parts(&self) -> Option<(Form, &[Arg<Self>])>;
    /// How tightly it binds, at a place that is right beside another term or is not.
    fn level(&self, is_tight: bool) -> u32;
    fn write(&self, printer: &mut Printer);
}

fn level_of<T>(form: Form, args: &[Arg<T>]) -> u32 {
    match args.first() {
        Some(Arg::Integer(..0)) if form.items()[0] == Item::Part(0) => 0,
        _ => form.level(),
    }
}

/// Whether one of some forms is at an edge of a term. `edge` gives a form's subterm at that edge.
fn has_at_edge(mut term: &impl Syntax, forms: &[usize], edge: fn(Form) -> Option<usize>) -> bool {
    while let Some((form, args)) = term.parts().filter(|_| !forms.is_empty()) {
        match edge(form).map(|part| &args[part]) {
            _ if forms.contains(&form.index()) => return true,
            Some(Arg::Term(inner)) => term = inner,
            _ => break,
        }
    }
    false
}

impl Guard {
    /// That of a place in a form which only steps make.
    const fn needing(needs: u32) -> Guard {
        Guard {
            needs,
            is_tight: needs == ATOM,
            fence: Fence::Parentheses,
            ..Guard::NONE
        }
    }

    /// Whether a term is read back here as it is.
    fn admits(&self, term: &impl Syntax) -> bool {
        term.level(self.is_tight) >= self.needs
            && !has_at_edge(term, self.bad_firsts, |form| form.open_ends()[0])
            && !has_at_edge(term, self.bad_lasts, Form::last_subterm)
    }

    /// What goes around a term here.
    fn fence_for(&self, term: &impl Syntax) -> Fence {
        match term.parts() {
            _ if self.admits(term) => Fence::None,
            Some((form, _)) if !form.shared().parentheses.admits(term) => Fence::Backquotes,
            _ => self.fence,
        }
    }
}

impl Syntax for Term {
    fn parts(&self) -> Option<(Form, &[Arg])> {
        Some((self.form(), self.args()))
    }

    fn level(&self, _: bool) -> u32 {
        level_of(self.form(), self.args())
    }

    fn write(&self, printer: &mut Printer) {
        printer.form(self.form(), self.args());
    }
}

impl Syntax for Intrinsic {
    fn parts(&self) -> Option<(Form, &[Arg<Intrinsic>])> {
        match self {
            Intrinsic::Form(form, args) => Some((*form, args)),
            _ => None,
        }
    }

    fn level(&self, is_tight: bool) -> u32 {
        match self {
            Intrinsic::Form(form, args) => level_of(*form, args),
            Intrinsic::Cast(..) | Intrinsic::Prot(..) if is_tight => 0,
            Intrinsic::Cast(..) | Intrinsic::Prot(..) => ATOM - 1,
            Intrinsic::Ascribed(..) | Intrinsic::Stamp(..) => ASCRIPTION,
            Intrinsic::Words(words) if words.len() > 1 => 0,
            Intrinsic::Words(_) | Intrinsic::Cell(..) | Intrinsic::Elided => ATOM,
        }
    }

    fn write(&self, p: &mut Printer) {
        match self {
            Intrinsic::Form(form, args) => p.form(*form, args),
            Intrinsic::Cast(evidence, term) => p
                .item(evidence)
                .group(2, |p| p.put("_").term(&**term, &Guard::needing(ATOM))),
            Intrinsic::Ascribed(term, ty) => p
                .term(&**term, &Guard::needing(ASCRIPTION))
                .group(2, |p| p.put("_:: ").item(ty)),
            Intrinsic::Prot(labels, term) => p
                .put("prot ")
                .item(labels)
                .group(2, |p| p.put("_").term(&**term, &Guard::needing(ATOM))),
            Intrinsic::Stamp(term, g) => p
                .term(&**term, &Guard::needing(ATOM - 1))
                .put(" \\/ ")
                .item(g),
            Intrinsic::Cell(number, Some(g)) => p.put(&format!("#{number}")).at(*g),
            Intrinsic::Cell(number, None) => p.put(&format!("#{number}")),
            Intrinsic::Words(words) => {
                for (position, word) in words.iter().enumerate() {
                    p.put(if position == 0 { "" } else { " " });
                    match word {
                        Word::Key(key) => p.put(key),
                        Word::Variable(name) => p.variable(name),
                        Word::Labels(labels) => p.item(labels),
                        Word::Term(term) => p.term(term, &Guard::needing(ATOM)),
                    };
                }
                p
            }
            Intrinsic::Elided => p.put("…"),
        };
    }
}

/// Where the lines of a form may break.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// Before its sign, as in `a && b`.
    Operator,
    /// Before its last subterm, which is not indented, as in `let` and `a; b`.
    Sequence,
    /// Before each keyword after a subterm, and before each subterm, which is indented.
    Block,
}

impl Layout {
    fn of(form: Form) -> Layout {
        let kinds = || form.parts().iter().map(|part| part.kind);
        let begins_with_a_term = form.items()[0] == Item::Part(0) && form.parts()[0].kind.is_term();
        let subterms = kinds().filter(|kind| kind.is_term());
        match form.items() {
            [_, Item::Space, Item::Keyword(_), ..] if begins_with_a_term => Layout::Operator,
            _ if subterms.eq([PartKind::Operand, PartKind::Deferred]) => Layout::Sequence,
            _ => Layout::Block,
        }
    }
}

/// What a printer can write of terms.
trait Terms {
    fn fenced(&mut self, fence: Fence, write: impl FnOnce(&mut Self)) -> &mut Self;
    fn term(&mut self, term: &impl Syntax, guard: &Guard) -> &mut Self;
    fn form<T: Syntax>(&mut self, form: Form, args: &[Arg<T>]) -> &mut Self;
    fn arg<T: Syntax>(&mut self, part: &FormPart, arg: &Arg<T>) -> &mut Self;
}

impl Terms for Printer<'_> {
    fn fenced(&mut self, fence: Fence, write: impl FnOnce(&mut Self)) -> &mut Self {
        let (opening, closing) = match fence {
            Fence::None => ("", ""),
            Fence::Parentheses => ("(", ")"),
            Fence::Backquotes => (OPENING, CLOSING),
        };
        self.put(opening).group(opening.len() as isize, |p| {
            write(p);
            p
        });
        self.put(closing)
    }

    fn term(&mut self, term: &impl Syntax, guard: &Guard) -> &mut Self {
        if term.level(guard.is_tight) != ATOM && !self.affords() {
            return self;
        }
        self.fenced(guard.fence_for(term), |p| term.write(p))
    }

    fn form<T: Syntax>(&mut self, form: Form, args: &[Arg<T>]) -> &mut Self {
        let (items, layout) = (form.items(), Layout::of(form));
        let is_term = |position: usize| matches!(items.get(position), Some(Item::Part(part)) if form.parts()[*part].kind.is_term());
        let is_omitted = |position: usize| {
            let omits = |(part, arg): (usize, &Arg<T>)| {
                matches!(arg, Arg::Omitted) && form.omission(part).contains(&position)
            };
            args.iter().enumerate().any(omits)
        };
        let (mut is_indented, mut previous) = (false, None);
        if form.is_numeral() {
            self.put(AS_KEYWORD);
        }
        for (position, item) in items.iter().enumerate() {
            if is_omitted(position) || (*item == Item::Space && is_omitted(position + 1)) {
                continue;
            }
            match (previous.replace(*item), item) {
                (None | Some(Item::Space), _) | (_, Item::Space) => {}
                // They meet only where an optional piece is left out.
                (Some(Item::Part(_) | Item::At(_)), Item::Part(_)) => _ = self.put(" "),
                (Some(Item::Keyword("-")), _) if items[0] == Item::Keyword("-") => {
                    self.keep_apart(&form.shared().joins_after_a_minus)
                }
                _ => self.keep_apart(&form.shared().joins),
            }
            match *item {
                Item::Space => {
                    let (follows, precedes) = (is_term(position - 1), is_term(position + 1));
                    let is_before_the_last = precedes && position + 2 == items.len();
                    match layout {
                        Layout::Operator => _ = self.put(if follows { "_" } else { " " }),
                        Layout::Sequence if is_before_the_last => _ = self.put("_"),
                        _ if precedes => is_indented = true,
                        _ => {
                            _ = self.put(if follows && layout == Layout::Block {
                                "_"
                            } else {
                                " "
                            })
                        }
                    }
                }
                Item::Keyword(keyword) if layout == Layout::Operator => _ = self.operator(keyword),
                Item::Keyword(keyword) => _ = self.keyword(keyword),
                Item::At(part) => match &args[part] {
                    Arg::Label(_) if form.parts()[part].guard.fence != Fence::None => {
                        self.put("@").arg(&form.parts()[part], &args[part]);
                    }
                    Arg::Label(g) => _ = self.at(*g),
                    _ => _ = self.put("@…"),
                },
                Item::Part(part) if std::mem::take(&mut is_indented) => {
                    self.group(2, |p| p.put("_").arg(&form.parts()[part], &args[part]));
                }
                Item::Part(part) => _ = self.arg(&form.parts()[part], &args[part]),
            }
        }
        self
    }

    fn arg<T: Syntax>(&mut self, part: &FormPart, arg: &Arg<T>) -> &mut Self {
        match arg {
            Arg::Term(term) => self.term(term, &part.guard),
            Arg::Name(name) => self.variable(name),
            Arg::Integer(n) => self.fenced(part.guard.fence, |p| _ = p.put(&n.to_string())),
            Arg::Type(ty) => self.fenced(part.guard.fence, |p| ty.print(p)),
            Arg::Label(g) => self.fenced(part.guard.fence, |p| g.print(p)),
            Arg::Omitted | Arg::Blank(_) => self.put("…"),
        }
    }
}

impl Print for Term {
    fn print(&self, p: &mut Printer) {
        p.term(self, &Guard::NONE);
    }
}

impl Print for Intrinsic {
    fn print(&self, p: &mut Printer) {
        p.term(self, &Guard::NONE);
    }
}
