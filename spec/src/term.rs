//! Source terms, of the static and the gradual language alike.

use crate::{Grad, Node, Span, Type, deep};

/// A variable's name.
pub type Name = smol_str::SmolStr;

/// A boolean operator, the paper's ⊕.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::EnumString, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum BoolOp {
    /// `&&`.
    And,
    /// `||`.
    Or,
    /// `==>`.
    Implies,
}

impl BoolOp {
    /// All three.
    pub const ALL: [BoolOp; 3] = [BoolOp::And, BoolOp::Or, BoolOp::Implies];

    /// The paper's ⟦⊕⟧.
    pub fn apply(self, left: bool, right: bool) -> bool {
        match self {
            BoolOp::And => left && right,
            BoolOp::Or => left || right,
            BoolOp::Implies => !left || right,
        }
    }

    /// Its tag in tree notation.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// A term and its place in the source. Equality ignores the place.
#[derive(Clone, Debug)]
pub struct Term {
    /// Its outermost form, with its subterms.
    pub form: Form,
    /// Where it was written.
    pub span: Span,
}

/// The forms of a term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// `x`.
    Var(Name),
    /// `true@g` or `false@g`.
    Bool(bool, Grad),
    /// `fun@g (x : S) => t`.
    Fun(Function),
    /// `t1 t2`.
    App(Node<Term>, Node<Term>),
    /// `t1 ⊕ t2`.
    Op(BoolOp, Node<Term>, Node<Term>),
    /// `if t1 then t2 else t3`.
    If(Node<Term>, Node<Term>, Node<Term>),
    /// `t :: S`.
    Ascribe(Node<Term>, Type),
    /// `let x : S = t1 in t2`. It stays a form of its own because its expansion needs the type of `t1`.
    Let(Name, Option<Type>, Node<Term>, Node<Term>),
    /// Term stamping `t \/ l`, which only static reduction makes.
    Stamp(Node<Term>, Grad),
    /// `unit@g`. This form and those below belong to the language with references.
    Unit(Grad),
    /// `ref[S] t`.
    Alloc(Type, Node<Term>),
    /// `!t`.
    Read(Node<Term>),
    /// `t1 := t2`.
    Write(Node<Term>, Node<Term>),
    /// `t1; t2`.
    Seq(Node<Term>, Node<Term>),
    /// A cell's number, with the reference's label and the cell's type. Only static reduction makes it.
    Cell(usize, Grad, Type),
}

/// `fun@label [pc] (parameter : domain) => body`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Function {
    /// The function's own label.
    pub label: Grad,
    /// In the language with references, the pc under which the body is typed.
    pub pc: Option<Grad>,
    /// The variable that it binds.
    pub parameter: Name,
    /// That variable's type.
    pub domain: Type,
    /// What a call evaluates.
    pub body: Node<Term>,
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        self.form == other.form
    }
}

impl Eq for Term {}

impl From<Form> for Term {
    fn from(form: Form) -> Term {
        Term {
            form,
            span: Span::default(),
        }
    }
}

impl Term {
    /// `x`.
    pub fn var(x: &str) -> Term {
        Form::Var(x.into()).into()
    }

    /// `true@g` or `false@g`.
    pub fn boolean(truth: bool, label: Grad) -> Term {
        Form::Bool(truth, label).into()
    }

    /// `fun@g (x : ty) => body`.
    pub fn fun(label: Grad, x: &str, ty: Type, body: Term) -> Term {
        Term::procedure(label, None, x, ty, body)
    }

    /// The same, or with a pc `fun@g [pc] (x : ty) => body`.
    pub fn procedure(label: Grad, pc: Option<Grad>, x: &str, domain: Type, body: Term) -> Term {
        Form::Fun(Function {
            label,
            pc,
            parameter: x.into(),
            domain,
            body: body.into(),
        })
        .into()
    }

    /// `unit@g`.
    pub fn unit(label: Grad) -> Term {
        Form::Unit(label).into()
    }

    /// `ref[ty] self`.
    pub fn alloc(self, ty: Type) -> Term {
        Form::Alloc(ty, self.into()).into()
    }

    /// `!self`.
    pub fn read(self) -> Term {
        Form::Read(self.into()).into()
    }

    /// `self := value`.
    pub fn write(self, value: Term) -> Term {
        Form::Write(self.into(), value.into()).into()
    }

    /// `self; next`.
    pub fn then(self, next: Term) -> Term {
        Form::Seq(self.into(), next.into()).into()
    }

    /// `let x : ty = bound in body`.
    pub fn bind(x: &str, ty: Option<Type>, bound: Term, body: Term) -> Term {
        Form::Let(x.into(), ty, bound.into(), body.into()).into()
    }

    /// `self ⊕ right`.
    pub fn op(self, op: BoolOp, right: Term) -> Term {
        Form::Op(op, self.into(), right.into()).into()
    }

    /// `if self then yes else no`.
    pub fn choose(self, yes: Term, no: Term) -> Term {
        Form::If(self.into(), yes.into(), no.into()).into()
    }

    /// `self :: ty`.
    pub fn ascribe(self, ty: Type) -> Term {
        Form::Ascribe(self.into(), ty).into()
    }

    /// `self argument`.
    pub fn apply(self, argument: Term) -> Term {
        Form::App(self.into(), argument.into()).into()
    }

    /// The immediate subterms, left to right.
    pub fn children(&self) -> impl Iterator<Item = &Term> {
        let children = match &self.form {
            Form::Var(_) | Form::Bool(..) | Form::Unit(_) | Form::Cell(..) => [None, None, None],
            Form::Fun(Function { body: t, .. })
            | Form::Ascribe(t, _)
            | Form::Stamp(t, _)
            | Form::Alloc(_, t)
            | Form::Read(t) => [Some(t), None, None],
            Form::App(s, t)
            | Form::Op(_, s, t)
            | Form::Let(_, _, s, t)
            | Form::Write(s, t)
            | Form::Seq(s, t) => [Some(s), Some(t), None],
            Form::If(t1, t2, t3) => [Some(t1), Some(t2), Some(t3)],
        };
        children.into_iter().flatten().map(|child| &**child)
    }

    /// The same form around other subterms, which `f` gives from each one's position and old value.
    pub fn map_children(&self, f: &mut impl FnMut(usize, &Term) -> Term) -> Term {
        let mut term = self.clone();
        let children = match &mut term.form {
            Form::Var(_) | Form::Bool(..) | Form::Unit(_) | Form::Cell(..) => [None, None, None],
            Form::Fun(Function { body: t, .. })
            | Form::Ascribe(t, _)
            | Form::Stamp(t, _)
            | Form::Alloc(_, t)
            | Form::Read(t) => [Some(t), None, None],
            Form::App(s, t)
            | Form::Op(_, s, t)
            | Form::Let(_, _, s, t)
            | Form::Write(s, t)
            | Form::Seq(s, t) => [Some(s), Some(t), None],
            Form::If(t1, t2, t3) => [Some(t1), Some(t2), Some(t3)],
        };
        for (position, child) in children.into_iter().flatten().enumerate() {
            *child = deep(|| f(position, child)).into();
        }
        term
    }

    /// The variable that it binds in its subterm at a position.
    pub fn binder(&self, position: usize) -> Option<&Name> {
        match (&self.form, position) {
            (Form::Fun(Function { parameter: x, .. }), 0) | (Form::Let(x, ..), 1) => Some(x),
            _ => None,
        }
    }

    /// The type written on this node itself.
    pub fn annotation(&self) -> Option<&Type> {
        match &self.form {
            Form::Fun(Function { domain: ty, .. })
            | Form::Ascribe(_, ty)
            | Form::Let(_, Some(ty), ..)
            | Form::Alloc(ty, _) => Some(ty),
            _ => None,
        }
    }

    /// The same node with another type written on it, if it has one.
    pub fn with_annotation(&self, new: Type) -> Term {
        let mut term = self.clone();
        if let Form::Fun(Function { domain: ty, .. })
        | Form::Ascribe(_, ty)
        | Form::Let(_, Some(ty), ..)
        | Form::Alloc(ty, _) = &mut term.form
        {
            *ty = new;
        }
        term
    }

    /// The label of a value form.
    pub fn value_label(&self) -> Option<Grad> {
        match self.form {
            Form::Bool(_, g)
            | Form::Unit(g)
            | Form::Cell(_, g, _)
            | Form::Fun(Function { label: g, .. }) => Some(g),
            _ => None,
        }
    }

    /// The same node with another label on its value, or in its stamp.
    pub fn with_own_label(&self, new: Grad) -> Term {
        let mut term = self.clone();
        if let Form::Bool(_, g)
        | Form::Unit(g)
        | Form::Cell(_, g, _)
        | Form::Fun(Function { label: g, .. })
        | Form::Stamp(_, g) = &mut term.form
        {
            *g = new;
        }
        term
    }

    fn own_label(&self) -> Option<Grad> {
        if let Form::Stamp(_, g) = self.form {
            Some(g)
        } else {
            self.value_label()
        }
    }

    /// The same form with its subterm at one position replaced.
    pub fn with_child(&self, position: usize, child: &Term) -> Term {
        self.map_children(&mut |i, old| {
            if i == position {
                child.clone()
            } else {
                old.clone()
            }
        })
    }

    /// The same term with each label replaced, outermost first.
    pub fn map_labels(&self, f: &mut impl FnMut(Grad) -> Grad) -> Term {
        let mut term = self
            .own_label()
            .map_or_else(|| self.clone(), |g| self.with_own_label(f(g)));
        if let Form::Fun(Function { pc: Some(pc), .. }) = &mut term.form {
            *pc = f(*pc);
        }
        if let Some(ty) = self.annotation() {
            term = term.with_annotation(ty.map(f));
        }
        term.map_children(&mut |_, child| child.map_labels(f))
    }

    /// Visits the labels written on this node itself.
    pub fn each_own_label(&self, visit: &mut impl FnMut(Grad)) {
        self.own_label().into_iter().for_each(&mut *visit);
        if let Form::Fun(Function { pc: Some(pc), .. }) = self.form {
            visit(pc);
        }
        self.annotation()
            .into_iter()
            .for_each(|ty| ty.each_label(visit));
    }

    /// Every subterm, outermost first.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let mut stack = vec![self];
        std::iter::from_fn(move || {
            let term = stack.pop()?;
            let base = stack.len();
            stack.extend(term.children());
            stack[base..].reverse();
            Some(term)
        })
    }

    /// The variable of each occurrence within it, free or bound.
    pub fn variables(&self) -> impl Iterator<Item = &str> {
        self.subterms().filter_map(|term| {
            if let Form::Var(x) = &term.form {
                Some(x.as_str())
            } else {
                None
            }
        })
    }

    /// The labels, in the order in which [`Term::map_labels`] visits them.
    pub fn labels(&self) -> Vec<Grad> {
        let mut labels = vec![];
        self.subterms()
            .for_each(|term| term.each_own_label(&mut |g| labels.push(g)));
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

    /// The number of nodes, types aside.
    pub fn size(&self) -> usize {
        self.subterms().count()
    }
}
