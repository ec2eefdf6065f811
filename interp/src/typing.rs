//! The typing judgment Γ ⊢ t : S (Figures 1 and 3).
//!
//! The two figures have the same rules. With the static definitions for its relations this is λSEC,
//! and with their liftings it is the gradual language.

use agt_spec::{Form, Grad, Lattice, Relations, Span, Term, Type, deep};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// Arrows compared in typing one program, which may use one large type many times.
pub(crate) const COMPARED_ARROWS: usize = 5_000_000;

/// A typing rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum TypeRule {
    Var,
    Bool,
    Fun,
    Op,
    App,
    If,
    Ascribe,
    Let,
    Stamp,
}

impl TypeRule {
    /// Its name in derivations, errors and tags.
    pub fn name(self) -> &'static str {
        ["Sx", "Sb", "Sfun", "Sop", "Sapp", "Sif", "Sasc", "Slet", "Sstamp"][self as usize]
    }

    fn of(term: &Term) -> TypeRule {
        match term.form {
            Form::Var(_) => TypeRule::Var,
            Form::Bool(..) => TypeRule::Bool,
            Form::Fun(..) => TypeRule::Fun,
            Form::Op(..) => TypeRule::Op,
            Form::App(..) => TypeRule::App,
            Form::If(..) => TypeRule::If,
            Form::Ascribe(..) => TypeRule::Ascribe,
            Form::Let(..) => TypeRule::Let,
            Form::Stamp(..) => TypeRule::Stamp,
        }
    }
}

/// One step of a derivation.
#[derive(Debug)]
pub struct Judgment<'t> {
    /// Its term.
    pub term: &'t Term,
    /// The term's type.
    pub ty: Type,
    /// The positions of its premises, one for each subterm.
    pub premises: SmallVec<[usize; 3]>,
    /// The type that its last or bound subterm must be a subtype of, or the join of its branches.
    pub bound: Option<Type>,
    /// For a variable, the number of binders between it and its own.
    pub index: usize,
}

impl Judgment<'_> {
    /// Its rule.
    pub fn rule(&self) -> TypeRule {
        TypeRule::of(self.term)
    }
}

/// A typing derivation. Each judgment comes after its premises.
#[derive(Debug)]
pub struct Derivation<'t>(pub Vec<Judgment<'t>>);

impl<'t> Derivation<'t> {
    /// The conclusion.
    pub fn root(&self) -> &Judgment<'t> {
        &self.0[self.0.len() - 1]
    }

    /// The term with a type written on every `let`.
    pub fn annotated(&self, judgment: &Judgment) -> Term {
        let mut term = judgment.term.map_children(&mut |i, _| self.annotated(&self.0[judgment.premises[i]]));
        if let Form::Let(_, ty, ..) = &mut term.form {
            ty.clone_from(&judgment.bound);
        }
        term
    }
}

/// A premise that failed.
#[derive(Clone, Debug)]
pub enum Premise {
    /// The variable is not in scope.
    Bound,
    /// The subterm at this position has this type, which is not `Bool`.
    Boolean(usize, Type),
    /// What is applied has this type, which is no arrow.
    Function(Type),
    /// The subterm at this position has the first type, which is no subtype of the second.
    Subtype(usize, Type, Type),
    /// The branches have these types, which have no join.
    Join(Type, Type),
    /// These two labels have no join.
    LabelJoin(Grad, Grad),
    /// This type cannot be stamped with this label.
    Stamp(Type, Grad),
    /// The static language has no `?`.
    Static,
    /// No premise failed, but checking them takes more work than the limit.
    TooLarge,
}

/// A rule that does not apply.
#[derive(Clone, Debug)]
pub struct TypeError {
    /// The term that it was tried on.
    pub term: Term,
    /// The premise that failed.
    pub premise: Premise,
}

impl TypeError {
    /// The rule.
    pub fn rule(&self) -> TypeRule {
        TypeRule::of(&self.term)
    }

    /// The rule and its failing premise, as a tag.
    pub fn tag(&self) -> String {
        let premise = match (&self.premise, self.rule()) {
            (Premise::Static, _) => return "unknown-label".into(),
            (Premise::Bound, _) => "unbound",
            (Premise::Boolean(..), TypeRule::If) => "guard",
            (Premise::Boolean(0, _), _) => "left",
            (Premise::Boolean(..), _) => "right",
            (Premise::Function(_), _) => "function",
            (Premise::Subtype(_, s, t), _) if s.same_shape(t) => "label",
            (Premise::Subtype(..) | Premise::Join(..), _) => "shape",
            (Premise::LabelJoin(..) | Premise::Stamp(..), _) => "undefined",
            (Premise::TooLarge, _) => "limit",
        };
        format!("{}-{premise}", self.rule().name())
    }

    /// Where the subterm at a position was written.
    pub(crate) fn span_of(&self, position: usize) -> Span {
        self.term.children().nth(position).unwrap_or(&self.term).span
    }
}

type Typed<T> = Result<T, Box<TypeError>>;

/// Derives `context ⊢ term : S`. The innermost variable comes last.
pub(crate) fn derive<'t>(
    lattice: &Lattice,
    relations: &dyn Relations,
    context: &[(&'t str, Type)],
    term: &'t Term,
) -> Typed<Derivation<'t>> {
    let mut checker = Checker {
        relations,
        bottom: Grad::Known(lattice.bottom()),
        levels: context.iter().enumerate().map(|(level, (x, _))| (*x, level)).collect(),
        context: context.iter().map(|(_, ty)| ty.clone()).collect(),
        judgments: Vec::with_capacity(32),
        compared: 0,
    };
    checker.judge(term, &mut SmallVec::new())?;
    Ok(Derivation(checker.judgments))
}

struct Checker<'a, 't> {
    relations: &'a dyn Relations,
    bottom: Grad,
    context: Vec<Type>,
    levels: FxHashMap<&'t str, usize>,
    judgments: Vec<Judgment<'t>>,
    compared: usize,
}

impl<'t> Checker<'_, 't> {
    /// Types a term, and adds its judgment to the premises of another.
    fn judge(&mut self, term: &'t Term, siblings: &mut SmallVec<[usize; 3]>) -> Typed<Type> {
        let mut judgment =
            Judgment { term, ty: Type::Bool(self.bottom), premises: SmallVec::new(), bound: None, index: 0 };
        let ty = deep(|| self.rule(&mut judgment))?;
        siblings.push(self.judgments.len());
        self.judgments.push(Judgment { ty: ty.clone(), ..judgment });
        Ok(ty)
    }

    fn rule(&mut self, Judgment { term, premises, bound, index, .. }: &mut Judgment<'t>) -> Typed<Type> {
        let (term, relations) = (*term, self.relations);
        let fail = |premise: Premise| Box::new(TypeError { term: term.clone(), premise });
        let boolean = |position: usize, ty: Type| {
            if let Type::Bool(g) = ty { Ok(g) } else { Err(fail(Premise::Boolean(position, ty))) }
        };
        let stamp =
            |ty: &Type, g: Grad| relations.stamp(ty, g).ok_or_else(|| fail(Premise::Stamp(ty.clone(), g)));
        match &term.form {
            Form::Var(x) => {
                let level = *self.levels.get(x.as_str()).ok_or_else(|| fail(Premise::Bound))?;
                *index = self.context.len() - 1 - level;
                Ok(self.context[level].clone())
            }
            Form::Bool(_, g) => Ok(Type::Bool(*g)),
            Form::Fun(g, x, s1, body) => {
                let s2 = self.under(x, s1, body, premises)?;
                Ok(Type::fun(s1.clone(), *g, s2))
            }
            Form::Op(_, t1, t2) => {
                let g1 = boolean(0, self.judge(t1, premises)?)?;
                let g2 = boolean(1, self.judge(t2, premises)?)?;
                relations.join(g1, g2).map(Type::Bool).ok_or_else(|| fail(Premise::LabelJoin(g1, g2)))
            }
            Form::App(t1, t2) => {
                let s1 = self.judge(t1, premises)?;
                let Type::Fun(s11, g, s12) = &s1 else { return Err(fail(Premise::Function(s1))) };
                let s2 = self.judge(t2, premises)?;
                self.subtype(1, s2, bound.insert((**s11).clone())).map_err(fail)?;
                stamp(s12, *g)
            }
            Form::If(t, t1, t2) => {
                let g = boolean(0, self.judge(t, premises)?)?;
                let s1 = self.judge(t1, premises)?;
                let s2 = self.judge(t2, premises)?;
                self.spend(&s1).map_err(fail)?;
                let joined = relations.subtype_join(&s1, &s2).ok_or_else(|| fail(Premise::Join(s1, s2)))?;
                stamp(bound.insert(joined), g)
            }
            Form::Ascribe(t, s2) => {
                let s1 = self.judge(t, premises)?;
                self.subtype(0, s1, bound.insert(s2.clone())).map_err(fail)?;
                Ok(s2.clone())
            }
            Form::Let(x, annotation, t1, t2) => {
                let s1 = self.judge(t1, premises)?;
                let parameter = bound.insert(annotation.as_ref().unwrap_or(&s1).clone());
                if annotation.is_some() {
                    self.subtype(0, s1, parameter).map_err(fail)?;
                }
                let s2 = self.under(x, parameter, t2, premises)?;
                stamp(&s2, self.bottom)
            }
            Form::Stamp(t, g) => stamp(&self.judge(t, premises)?, *g),
        }
    }

    fn under(
        &mut self,
        x: &'t str,
        ty: &Type,
        body: &'t Term,
        premises: &mut SmallVec<[usize; 3]>,
    ) -> Typed<Type> {
        let shadowed = self.levels.insert(x, self.context.len());
        self.context.push(ty.clone());
        let result = self.judge(body, premises);
        self.context.pop();
        match shadowed {
            Some(level) => self.levels.insert(x, level),
            None => self.levels.remove(x),
        };
        result
    }

    fn subtype(&mut self, position: usize, s: Type, t: &Type) -> Result<(), Premise> {
        self.spend(&s)?;
        if self.relations.subtype(&s, t) { Ok(()) } else { Err(Premise::Subtype(position, s, t.clone())) }
    }

    fn spend(&mut self, compared: &Type) -> Result<(), Premise> {
        self.compared += compared.arrows();
        if self.compared <= COMPARED_ARROWS { Ok(()) } else { Err(Premise::TooLarge) }
    }
}
