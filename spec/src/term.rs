//! Terms: one tree for every language, static and gradual alike.

use crate::{Grad, Node, Span, Type, Value, deep, grammar::Form};
use smallvec::SmallVec;

/// A variable's name.
pub type Name = smol_str::SmolStr;

/// What stands at one part of a form.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Arg<T = Term> {
    /// A subterm.
    Term(T),
    /// A variable.
    Name(Name),
    /// An integer.
    Integer(i64),
    /// A type.
    Type(Type),
    /// A label.
    Label(Grad),
    /// An optional type that is left out.
    Omitted,
    /// In a language file, a numbered place that [`Term::fill`] fills.
    Blank(usize),
}

impl<T> From<Value> for Arg<T> {
    /// A type or a label. Any other value is left out.
    fn from(value: Value) -> Arg<T> {
        match value {
            Value::Type(ty) => Arg::Type(ty),
            Value::Label(label) => Arg::Label(label),
            _ => Arg::Omitted,
        }
    }
}

/// The parts of one term.
pub type Args = SmallVec<[Arg; 3]>;

/// A form with its parts, and its place in the source. Equality ignores the place.
#[derive(Clone, Debug)]
pub struct Term {
    form: Form,
    args: Node<Args>,
    /// Where it was written.
    pub span: Span,
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        self.form == other.form && self.args == other.args
    }
}

impl Eq for Term {}

impl std::hash::Hash for Term {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.form.index(), &self.args).hash(state);
    }
}

impl Term {
    /// A form with something for each of its parts, in the order in which they are written.
    #[inline]
    pub fn new(form: Form, args: Args) -> Term {
        Term {
            form,
            args: args.into(),
            span: Span::default(),
        }
    }

    /// The variable of a name.
    pub fn var(name: impl Into<Name>) -> Term {
        Term::new(Form::VARIABLE, smallvec::smallvec![Arg::Name(name.into())])
    }

    /// The same term at another place.
    #[inline]
    pub fn at(self, span: Span) -> Term {
        Term { span, ..self }
    }

    /// The same term as if its text began so many bytes later.
    pub fn shifted(&self, bytes: u32) -> Term {
        let Span { start, end } = self.span;
        self.map_children(|_, child| child.shifted(bytes)).at(Span {
            start: start.saturating_add(bytes),
            end: end.saturating_add(bytes),
        })
    }

    /// Its outermost form.
    #[inline]
    pub fn form(&self) -> Form {
        self.form
    }

    /// Its parts.
    #[inline]
    pub fn args(&self) -> &[Arg] {
        &self.args
    }

    /// The subterm at a part, if that is one.
    pub fn child(&self, part: usize) -> Option<&Term> {
        match &self.args[part] {
            Arg::Term(child) => Some(child),
            _ => None,
        }
    }

    /// The variable at a part that is one.
    pub fn name(&self, part: usize) -> Name {
        match &self.args[part] {
            Arg::Name(name) => name.clone(),
            _ => Name::default(),
        }
    }

    /// The integer at a part that is one.
    pub fn integer(&self, part: usize) -> i64 {
        match self.args[part] {
            Arg::Integer(integer) => integer,
            _ => 0,
        }
    }

    /// Its name, if it is a variable.
    #[inline]
    pub fn variable(&self) -> Option<&Name> {
        match self.args() {
            [Arg::Name(name)] if self.form == Form::VARIABLE => Some(name),
            _ => None,
        }
    }

    /// The same form around other parts, which `f` gives from each one's position and old value.
    pub fn map_args(&self, mut f: impl FnMut(usize, &Arg) -> Arg) -> Term {
        let args = deep(|| {
            self.args
                .iter()
                .enumerate()
                .map(|(part, arg)| f(part, arg))
                .collect()
        });
        Term::new(self.form, args).at(self.span)
    }

    /// The same form with one part replaced.
    pub fn with_arg(&self, part: usize, new: Arg) -> Term {
        let mut args = Args::clone(&self.args);
        args[part] = new;
        Term::new(self.form, args).at(self.span)
    }

    /// The immediate subterms, each with the position of its part.
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = (usize, &Term)> {
        self.args
            .iter()
            .enumerate()
            .filter_map(|(part, arg)| match arg {
                Arg::Term(term) => Some((part, term)),
                _ => None,
            })
    }

    /// The immediate subterms, left to right.
    pub fn children(&self) -> impl DoubleEndedIterator<Item = &Term> {
        self.parts().map(|(_, term)| term)
    }

    /// The same form around other subterms, which `f` gives from each one's part and old value.
    pub fn map_children(&self, mut f: impl FnMut(usize, &Term) -> Term) -> Term {
        self.map_args(|part, arg| match arg {
            Arg::Term(child) => Arg::Term(f(part, child)),
            other => other.clone(),
        })
    }

    /// The same term with each blank filled, and with every node of its own at one place.
    pub fn fill(&self, span: Span, blank: &mut impl FnMut(usize) -> Arg) -> Term {
        let filled = self.map_args(|_, arg| match arg {
            Arg::Blank(number) => blank(*number),
            Arg::Term(child) => Arg::Term(child.fill(span, blank)),
            other => other.clone(),
        });
        filled.at(span)
    }

    /// Every subterm, outermost first.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let mut stack = vec![self];
        std::iter::from_fn(move || {
            let term = stack.pop()?;
            stack.extend(term.children().rev());
            Some(term)
        })
    }

    /// The same term with the subterm at one position of [`Term::subterms`] replaced.
    pub fn with_subterm(&self, position: usize, new: &Term) -> Term {
        fn replace(term: &Term, countdown: &mut Option<usize>, new: &Term) -> Term {
            let Some(left) = *countdown else {
                return term.clone();
            };
            *countdown = left.checked_sub(1);
            match left {
                0 => new.clone(),
                _ => term.map_children(|_, child| replace(child, countdown, new)),
            }
        }
        replace(self, &mut Some(position), new)
    }

    /// The same term with each type and each label on a form replaced, in the order of the text.
    pub fn map_annotations(&self, f: &mut impl FnMut(&Arg) -> Arg) -> Term {
        self.map_args(|_, arg| match arg {
            Arg::Term(child) => Arg::Term(child.map_annotations(f)),
            Arg::Type(_) | Arg::Label(_) => f(arg),
            other => other.clone(),
        })
    }

    /// The same term with each label replaced, in the order of the text.
    pub fn map_labels(&self, f: &mut impl FnMut(Grad) -> Grad) -> Term {
        self.map_annotations(&mut |arg| match arg {
            Arg::Label(g) => Arg::Label(f(*g)),
            Arg::Type(ty) => Arg::Type(ty.map(f)),
            other => other.clone(),
        })
    }

    /// The labels, in the order of the text.
    pub fn labels(&self) -> Vec<Grad> {
        fn collect(term: &Term, labels: &mut Vec<Grad>) {
            for arg in term.args() {
                match arg {
                    Arg::Term(child) => deep(|| collect(child, labels)),
                    Arg::Type(ty) => ty.each_label(&mut |g| labels.push(g)),
                    Arg::Label(g) => labels.push(*g),
                    _ => {}
                }
            }
        }
        let mut labels = vec![];
        collect(self, &mut labels);
        labels
    }

    /// The same term with the label at one position of [`Term::labels`] replaced.
    pub fn with_label(&self, position: usize, label: Grad) -> Term {
        let mut positions = 0..;
        self.map_labels(&mut |old| {
            if positions.next() == Some(position) {
                label
            } else {
                old
            }
        })
    }

    /// Whether no `?` is written on this node itself.
    pub fn is_node_static(&self) -> bool {
        self.args.iter().all(|arg| match arg {
            Arg::Type(ty) => ty.is_static(),
            Arg::Label(g) => g.known().is_some(),
            _ => true,
        })
    }

    /// Whether no `?` is written anywhere in it.
    pub fn is_static(&self) -> bool {
        self.subterms().all(Term::is_node_static)
    }

    /// The number of nodes, types aside.
    pub fn size(&self) -> usize {
        self.subterms().count()
    }
}
