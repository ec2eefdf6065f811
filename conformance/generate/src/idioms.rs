//! Casting a term and binding a variable, in whichever forms a language has for that.

use agt_spec::{
    Arg, Grad, Language, Name, Term, Type,
    language::{Formula, PartKind, Rule, Subterm, Yield},
};

/// The forms that cast and bind, which are known by their rules and not by their names.
pub struct Idioms {
    language: Language,
    bottom: Grad,
    ascription: Option<Rule>,
    binding: Option<Rule>,
    /// A function, and its call.
    call: Option<[Rule; 2]>,
}

/// Whether a formula is the one type that a form's notation has.
fn is_written(rule: &Rule, formula: &Formula) -> bool {
    let mut types = rule
        .form
        .parts()
        .iter()
        .zip(&rule.annotations)
        .filter(|(part, _)| part.kind == PartKind::Type);
    types
        .next()
        .is_some_and(|(_, name)| name.is_some() && *name == formula.name())
        && types.next().is_none()
}

fn casts(rule: &Rule) -> bool {
    rule.is_ascription()
        && rule.premises.len() == 2
        && rule.subterms[0].target.as_ref() == Some(&rule.conclusion)
        && is_written(rule, &rule.conclusion)
}

fn is_function(rule: &Rule) -> bool {
    let [Subterm { binders, .. }] = &rule.subterms[..] else {
        return false;
    };
    rule.form.is_value() && matches!(&binders[..], [(_, ty)] if is_written(rule, ty))
}

fn calls(rule: &Rule, function: &Rule) -> bool {
    let matches_it = |(_, inner): &(usize, agt_spec::language::Pattern)| {
        inner.form.index() == function.form.index()
    };
    !has_type(rule)
        && rule.operands.len() == 2
        && rule.subterms.len() == 2
        && rule
            .steps
            .iter()
            .any(|step| step.pattern.operands.iter().any(matches_it))
        && rule.has_result(|result| matches!(result, Yield::Enter { .. } | Yield::Build(_)))
}

impl Idioms {
    /// Those of a language, with the label that they put on a form.
    pub fn new(language: &Language, bottom: Grad) -> Idioms {
        let rules = || language.calculus().rules.iter();
        let with_call = |function: &Rule| {
            let call = rules().find(|rule| calls(rule, function))?;
            Some([function.clone(), call.clone()])
        };
        Idioms {
            language: language.clone(),
            bottom,
            ascription: rules().find(|rule| casts(rule)).cloned(),
            binding: rules().find(|rule| rule.as_binding().is_some()).cloned(),
            call: rules().filter(|rule| is_function(rule)).find_map(with_call),
        }
    }

    /// A term of a form, with one name for its variables and one type for its types.
    fn instance(
        &self,
        rule: &Rule,
        name: &Name,
        ty: Option<&Type>,
        child: impl Fn(&Subterm) -> Term,
    ) -> Term {
        let arg = |(position, part): (usize, &agt_spec::language::FormPart)| match part.kind {
            PartKind::Variable => Arg::Name(name.clone()),
            PartKind::Integer => Arg::Integer(0),
            PartKind::Label => Arg::Label(self.bottom),
            PartKind::Type => ty.cloned().map_or(Arg::Omitted, Arg::Type),
            _ => rule
                .subterms
                .iter()
                .find(|subterm| subterm.part == position)
                .map_or(Arg::Omitted, |subterm| Arg::Term(child(subterm))),
        };
        Term::new(
            rule.form,
            rule.form.parts().iter().enumerate().map(arg).collect(),
        )
    }

    /// `term :: ty`. A language that cannot say this leaves the term as it is.
    pub fn cast(&self, term: Term, ty: &Type) -> Term {
        let name = Name::new_static("x");
        let binds_at_a_type = self.binding.as_ref().is_some_and(has_type) || self.call.is_some();
        match self.ascription.as_ref() {
            Some(rule) => self.instance(rule, &name, Some(ty), |_| term.clone()),
            None if binds_at_a_type => self.bind_at(&name, ty, term, Term::var("x")),
            None => term,
        }
    }

    /// `let name = value in body`, given the value's type.
    pub fn bind(&self, name: &Name, ty: &Type, value: Term, body: Term) -> Term {
        let may_omit = |rule: &&Rule| {
            rule.form
                .parts()
                .iter()
                .all(|part| part.kind != PartKind::Type || part.is_optional)
        };
        match self.binding.as_ref().filter(may_omit) {
            Some(rule) => self.binding_of(rule, name, None, value, body),
            None => self.bind_at(name, ty, value, body),
        }
    }

    /// `let name : ty = value in body`. A language that has no binder gets a substitution.
    pub fn bind_at(&self, name: &Name, ty: &Type, value: Term, body: Term) -> Term {
        let cast = |value: Term| {
            if self.ascription.is_some() {
                self.cast(value, ty)
            } else {
                value
            }
        };
        match (self.binding.as_ref(), self.call.as_ref()) {
            (Some(rule), _) if has_type(rule) => self.binding_of(rule, name, Some(ty), value, body),
            (_, Some([function, call])) => self.call_of(
                [function, call],
                self.instance(function, name, Some(ty), |_| body.clone()),
                value,
            ),
            (Some(rule), None) => self.binding_of(rule, name, None, cast(value), body),
            (None, None) => self
                .language
                .calculus()
                .substitute(&body, name, &cast(value)),
        }
    }

    /// `function argument`, if the language has calls.
    pub fn apply(&self, function: Term, argument: Term) -> Option<Term> {
        self.call
            .as_ref()
            .map(|forms| self.call_of(forms.each_ref(), function, argument))
    }

    fn call_of(&self, [maker, call]: [&Rule; 2], function: Term, argument: Term) -> Term {
        let is_called = |subterm: &Subterm| subterm.seen().head() == maker.conclusion.head();
        self.instance(call, &Name::default(), None, |subterm| {
            if is_called(subterm) {
                &function
            } else {
                &argument
            }
            .clone()
        })
    }

    fn binding_of(
        &self,
        rule: &Rule,
        name: &Name,
        ty: Option<&Type>,
        value: Term,
        body: Term,
    ) -> Term {
        self.instance(rule, name, ty, |subterm| {
            if subterm.binders.is_empty() {
                &value
            } else {
                &body
            }
            .clone()
        })
    }
}

fn has_type(rule: &Rule) -> bool {
    rule.form
        .parts()
        .iter()
        .any(|part| part.kind == PartKind::Type)
}
