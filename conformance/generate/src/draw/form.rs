//! One rule, applied to terms and annotations that are drawn for its premises.

use super::{ATTEMPTS, BINDERS, Draw, Drawn, Plan};
use crate::aim::{Aim, Names};
use agt_language::{Inside, Operators, machine::Id, rules};
use agt_spec::{
    Arg, Args, Grad, Name, Term, Type,
    language::{Check, Formula, PartKind, Pattern, Rule},
};
use smallvec::smallvec;

/// A rule that is being applied.
struct Attempt<'r> {
    rule: &'r Rule,
    /// What the recipe has made of it, whose premises decide.
    gradual: &'r rules::Rule,
    plan: Plan<'r>,
    names: Names,
    args: Args,
}

impl Draw<'_> {
    /// A term of one form.
    pub(crate) fn form(&mut self, rule: &Rule, plan: Plan) -> Option<Drawn> {
        // What is left at the end is enough for a literal in each place that is still open.
        if !rule.subterms.is_empty() {
            self.effort = self.effort.checked_sub(1)?;
        }
        let args = (0..rule.form.parts().len())
            .map(|part| self.first_arg(rule, part, plan.pattern))
            .collect();
        let gradual = self.generator.interpreter.rules.rule(rule.form);
        let mut attempt = Attempt {
            rule,
            plan,
            names: smallvec![Id::NONE; gradual.metas.len()],
            gradual,
            args,
        };
        attempt.names[0] = self.pc;
        for (premise, lifted) in rule.premises.iter().zip(&gradual.premises) {
            match &premise.check {
                Check::Types(position) => self.subterm(&mut attempt, *position)?,
                check => self.satisfy(&mut attempt, check, lifted)?,
            }
        }
        for name in rule.annotations.iter().flatten() {
            self.annotate(&mut attempt, &Formula::of(*name));
        }
        let ty = self.tables.typed(&rule.conclusion, &attempt.names)?;
        Some(Drawn {
            term: Term::new(rule.form, attempt.args),
            ty,
        })
    }

    /// A variable or an integer. Any other part is filled in when a premise needs it.
    fn first_arg(&mut self, rule: &Rule, part: usize, pattern: Option<&Pattern>) -> Arg {
        match rule.form.parts()[part].kind {
            PartKind::Variable => {
                Arg::Name(Name::new_static(BINDERS[self.random.below(BINDERS.len())]))
            }
            PartKind::Integer => {
                let wanted = pattern
                    .and_then(|pattern| pattern.integers.iter().find(|(own, _)| *own == part));
                Arg::Integer(
                    wanted
                        .map_or_else(|| *self.random.pick(self.integers), |(_, integer)| *integer),
                )
            }
            _ => Arg::Omitted,
        }
    }

    /// The type that a formula is aimed at, with random types where the rule leaves a choice.
    fn aimed_at(&mut self, attempt: &Attempt, formula: &Formula) -> Option<Id> {
        let mut bound = attempt.names.clone();
        for (position, given) in attempt.plan.given {
            self.tables.bind(
                &attempt.rule.subterms[*position].pattern,
                &given.ty,
                &mut bound,
            );
        }
        let any_label = self.tables.of_label(self.generator.unknown());
        let mut aim = Aim::new(
            self.tables,
            attempt.rule,
            &bound,
            attempt.plan.goal,
            any_label,
        );
        while let (None, Some(name)) = (aim.sketch(formula), aim.missing(formula)) {
            let depth = usize::from(attempt.plan.size > 2 && self.random.one_in(4));
            aim.names[name] = self.ty(depth);
            aim.spread();
        }
        aim.sketch(formula)
    }

    /// Chooses each type and label of the notation that a formula uses, unless it has been chosen.
    fn annotate(&mut self, attempt: &mut Attempt, formula: &Formula) {
        formula
            .parts
            .iter()
            .for_each(|inner| self.annotate(attempt, inner));
        let Some(name) = formula
            .name()
            .filter(|&name| attempt.names[name] == Id::NONE)
        else {
            return;
        };
        let Some(part) = attempt
            .rule
            .annotations
            .iter()
            .position(|own| *own == Some(name))
        else {
            return;
        };
        if attempt.rule.form.parts()[part].kind == PartKind::Label {
            let label = self.form_label(attempt, name);
            (attempt.names[name], attempt.args[part]) =
                (self.tables.of_label(label), Arg::Label(label));
            return;
        }
        let aimed = self
            .aimed_at(attempt, formula)
            .map_or_else(Type::unknown, |aimed| self.tables.ty(aimed));
        let mut ty = if self.is_careful {
            aimed.clone()
        } else {
            self.relabelled(&aimed)
        };
        if self.has_static_cells && attempt.rule.allocates() {
            ty = if ty.is_unknown() { aimed } else { ty }.with_label(self.known());
        }
        (attempt.names[name], attempt.args[part]) = (self.tables.of_type(&ty), Arg::Type(ty));
    }

    /// A label on a form. A value's own is mostly the bottom.
    fn form_label(&mut self, attempt: &Attempt, name: usize) -> Grad {
        let is_outer = matches!(attempt.rule.paths[name].as_deref(), Some(&[(constructor, place)]) if constructor.outer() == Some(place));
        match (is_outer, self.is_careful) {
            (true, false) if self.random.one_in(5) => {
                if self.random.one_in(4) {
                    self.label()
                } else {
                    self.known()
                }
            }
            (true, _) => self.generator.bottom(),
            (false, true) => {
                let aim = Aim::new(
                    self.tables,
                    attempt.rule,
                    &attempt.names,
                    attempt.plan.goal,
                    self.tables.of_label(self.generator.unknown()),
                );
                aim.sketch(&Formula::of(name))
                    .map_or(self.generator.unknown(), |aimed| self.tables.label(&aimed))
            }
            (false, false) => self.label(),
        }
    }

    /// Makes a premise that types no subterm hold, by the choice of the annotations that it is the first to use.
    fn satisfy(
        &mut self,
        attempt: &mut Attempt,
        check: &Check,
        lifted: &rules::Premise,
    ) -> Option<()> {
        let used = match check {
            Check::Holds { args, .. } => &args[..],
            Check::Defines { value, .. } => std::slice::from_ref(value),
            Check::Types(_) => &[],
        };
        let omitted = usize::from(lifted.default.is_some() && self.random.one_in(2));
        let (before, goal) = (attempt.names.clone(), attempt.plan.goal);
        for round in 0..=ATTEMPTS {
            let annotate = |this: &mut Self, attempt: &mut Attempt| {
                used[..used.len() - omitted]
                    .iter()
                    .for_each(|formula| this.annotate(attempt, formula))
            };
            if round < ATTEMPTS {
                annotate(self, attempt);
            } else {
                attempt.plan.goal = None;
                self.carefully(|this| annotate(this, attempt));
                attempt.plan.goal = goal;
            }
            let has_choice = attempt.names != before;
            if self.tables.satisfies(lifted, &mut attempt.names) == Ok(true) {
                return Some(());
            }
            has_choice.then_some(())?;
            attempt.names.clone_from(&before);
        }
        None
    }

    /// Draws the subterm at a position, in the scope and under the pc that its premise gives it.
    fn subterm(&mut self, attempt: &mut Attempt, position: usize) -> Option<()> {
        let subterm = &attempt.rule.subterms[position];
        subterm
            .binders
            .iter()
            .map(|(_, ty)| ty)
            .chain(&subterm.pc)
            .for_each(|formula| self.annotate(attempt, formula));
        let lifted = &attempt.gradual.subterms[position];
        let Inside {
            variables: types,
            pc,
        } = self.tables.inside(lifted, &attempt.names)?;
        let (outer_pc, variables) = (std::mem::replace(&mut self.pc, pc), self.scope.len());
        for (binder, ty) in lifted.binders.iter().zip(types) {
            if let Arg::Name(name) = &attempt.args[binder.part] {
                self.scope.push((name.clone(), ty));
            }
        }
        let child = match attempt.plan.given.iter().find(|(own, _)| *own == position) {
            Some((_, given)) => Some(given.clone()),
            None => self.child(attempt, position),
        };
        self.scope.truncate(variables);
        self.pc = outer_pc;
        let Drawn { term, ty } = child?;
        attempt.args[subterm.part] = Arg::Term(term);
        self.tables
            .accepts(lifted, &ty, &mut attempt.names)
            .then_some(())
    }

    fn child(&mut self, attempt: &Attempt, position: usize) -> Option<Drawn> {
        let (Attempt { rule, plan, .. }, kit) = (attempt, self.generator.kit);
        let subterm = &rule.subterms[position];
        let goal = self.aimed_at(
            attempt,
            if subterm.pattern.name().is_some() {
                subterm.seen()
            } else {
                &subterm.pattern
            },
        )?;
        let open = (rule.subterms.len() - plan.given.len()).max(1);
        let share = plan.size.saturating_sub(1) / open;
        let size = share / 2 + self.random.below(share + 1);
        let wanted = plan
            .pattern
            .and_then(|pattern| pattern.operands.iter().find(|(own, _)| *own == position));
        for round in 0..ATTEMPTS {
            let drawn = match wanted {
                Some((_, inner)) => self.form(
                    kit.calculus().rule(inner.form),
                    Plan {
                        goal: Some(goal),
                        size,
                        given: &[],
                        pattern: Some(inner),
                    },
                ),
                None if self.is_careful || round + 1 == ATTEMPTS => {
                    self.carefully(|this| this.value(goal, 0).or_else(|| this.reach(goal, 0)))
                }
                None => self.term(goal, size >> round),
            };
            if let Some(drawn) = drawn.filter(|drawn| self.will_do(attempt, position, drawn.ty)) {
                return Some(drawn);
            }
        }
        None
    }

    /// Whether a subterm's type matches its premise, and is a subtype of what it must be, if that is known yet.
    fn will_do(&self, attempt: &Attempt, position: usize, ty: Id) -> bool {
        let lifted = &attempt.gradual.subterms[position];
        let target = attempt.rule.subterms[position]
            .target
            .as_ref()
            .and_then(Formula::name)
            .map(|name| attempt.names[name]);
        self.tables.accepts(lifted, &ty, &mut attempt.names.clone())
            && target.is_none_or(|target| target == Id::NONE || self.is_subtype(ty, target))
    }
}
