//! Small programs in which one rule hands evidence, or the pc, to another.
//!
//! A probe is a term of one form whose operands know more than their types say, within a few other
//! forms, and under an ascription at the boundary: the tightest that passes, or the loosest that fail.

use super::{DRAWN_FUEL, Draw, Drawn, Generator, draw::Plan};
use agt_language::{Operators, Run, machine::Id};
use agt_spec::{Grad, Label, Name, Outcome, Term, Type, Variance, language::Rule};
use itertools::Itertools;

/// Labels tried at each position of an observer.
const OBSERVED_LABELS: usize = 16;

/// Forms around the one that is probed.
const FRAMES: usize = 3;

/// Names for the values that a probe shares.
const SHARED: [&str; 3] = ["a", "b", "c"];

impl Draw<'_> {
    /// A value whose evidence may know labels, or types, that its type does not.
    pub(super) fn hidden(&mut self, goal: Id) -> Option<Drawn> {
        let shape = self.tables.ty(goal);
        let exact = shape.map(&mut |_| {
            if self.random.one_in(3) {
                self.generator.unknown()
            } else {
                self.known()
            }
        });
        let (exact_goal, size) = (self.tables.of_type(&exact), 1 + self.random.below(3));
        let mut drawn = self.value(exact_goal, size)?;
        if !self.random.one_in(3) {
            drawn = self.cast(drawn.clone(), &exact).unwrap_or(drawn);
        }
        let vague = if self.random.one_in(3) {
            self.relabelled(&shape)
        } else {
            self.generator.vague(&shape)
        };
        Some(self.cast(drawn.clone(), &vague).unwrap_or(drawn))
    }

    /// A term that gives `error`, if one is drawn soon.
    fn failing(&mut self, goal: Id) -> Option<Drawn> {
        let generator = self.generator;
        let other = if generator.kit.vocabulary.has_labels() {
            goal
        } else {
            self.ty(0)
        };
        let secret = self
            .tables
            .ty(other)
            .map(&mut |_| generator.bottom())
            .with_label(Grad::Known(generator.interpreter.lattice().top()));
        let vague = if generator.kit.vocabulary.has_labels() {
            generator.vague(&secret)
        } else {
            Type::unknown()
        };
        let public = self.tables.ty(goal).with_label(generator.bottom());
        let value = self.carefully(|this| this.value(this.tables.of_type(&secret), 0))?;
        [secret, vague, public]
            .iter()
            .try_fold(value, |drawn, ty| self.cast(drawn, ty))
    }

    /// The type of a random subterm of a random term of a form.
    pub(super) fn operand_type(&mut self, rule: &Rule) -> Option<Id> {
        let consumer = self.pick(
            self.generator
                .kit
                .consumers
                .iter()
                .filter(|consumer| consumer.rule.form == rule.form),
        );
        let constructor = consumer
            .map(|consumer| consumer.constructor)
            .or(rule.conclusion.head())?;
        let parts = constructor.slots().iter().map(|slot| match slot {
            agt_spec::Part::Label(()) => self.tables.of_label(self.label()),
            agt_spec::Part::Type(()) if self.random.one_in(4) => {
                let depth = self.random.below(2);
                self.ty(depth)
            }
            agt_spec::Part::Type(()) => self.observable_type(),
        });
        let parts = parts.collect();
        Some(self.tables.build(constructor, parts))
    }

    /// A term inside a random form. It is in every subterm that the form may choose among.
    fn framed(&mut self, inner: &Drawn) -> Option<Drawn> {
        let rule = self.pick(
            self.generator
                .kit
                .calculus()
                .rules
                .iter()
                .filter(|rule| !rule.subterms.is_empty()),
        )?;
        let chosen = self.random.below(rule.subterms.len());
        let is_filled = |position: &usize| {
            *position == chosen
                || !(rule.subterms[chosen].is_operand || rule.subterms[*position].is_operand)
        };
        let given = (0..rule.subterms.len())
            .filter(is_filled)
            .map(|position| (position, inner.clone()))
            .collect_vec();
        let framed = self.rested().form(
            rule,
            Plan {
                given: &given,
                size: 1,
                ..Plan::default()
            },
        )?;
        // What a value holds runs only when the value is used.
        match rule.form.is_value() && !self.random.one_in(4) {
            true => self.consumed(framed, None, 1, |_| true),
            false => Some(framed),
        }
    }

    /// A probe of a random form.
    pub fn any_probe(&mut self) -> Option<Term> {
        let rule = self.random.pick(&self.generator.kit.calculus().rules);
        self.probe(rule)
    }

    /// A probe of one form. It is nearly always well typed.
    pub fn probe(&mut self, rule: &Rule) -> Option<Term> {
        let (outer, mut shared) = (self.scope.len(), vec![]);
        let depth = self.random.below(2);
        let types = [
            Some(self.observable_type()),
            self.operand_type(rule),
            self.random.one_in(2).then(|| self.ty(depth)),
        ];
        for (name, ty) in SHARED.map(Name::new_static).into_iter().zip(types) {
            let value = ty.and_then(|ty| self.rested().hidden(ty));
            self.scope
                .extend(value.as_ref().map(|value| (name.clone(), value.ty)));
            shared.extend(value.map(|value| (name, value)));
        }
        let body = self.probe_in_scope(rule);
        self.scope.truncate(outer);
        let mut term = body?.term;
        let kit = self.generator.kit;
        for (name, value) in shared.into_iter().rev() {
            let uses = term
                .subterms()
                .filter(|part| part.variable() == Some(&name))
                .count();
            term = match uses {
                0 => term,
                1 if !self.random.one_in(4) => kit.calculus().substitute(&term, &name, &value.term),
                _ => kit
                    .idioms
                    .bind(&name, &self.tables.ty(value.ty), value.term, term),
            };
        }
        Some(term)
    }

    fn probe_in_scope(&mut self, rule: &Rule) -> Option<Drawn> {
        let step = self
            .pick(rule.steps.iter())
            .filter(|_| self.random.one_in(3));
        let plan = Plan {
            size: 1 + self.random.below(4),
            pattern: step.map(|step| &step.pattern),
            ..Plan::default()
        };
        let mut drawn = self.rested().form(rule, plan)?;
        if self.random.one_in(10) {
            drawn = self.with_failing_part(drawn.clone(), rule).unwrap_or(drawn);
        }
        for _ in 0..self.random.below(FRAMES + 1) {
            drawn = (0..FRAMES)
                .find_map(|_| self.framed(&drawn))
                .unwrap_or(drawn);
        }
        let goal = self.observable_type();
        // An effect shows only in what is read afterwards.
        if self.generator.kit.calculus().cell.is_some() && self.random.one_in(2) {
            let cell = self.variable(|this, ty| {
                this.tables.constructor(&ty) == this.generator.kit.calculus().cell
            });
            if let Some(later) = cell.and_then(|cell| self.rested().taken_apart(cell, goal, 1)) {
                let term = self.generator.kit.idioms.bind(
                    &Name::new_static("d"),
                    &self.tables.ty(drawn.ty),
                    drawn.term,
                    later.term,
                );
                return Some(Drawn { term, ty: later.ty });
            }
        }
        match self.tables.compounds(&drawn.ty) > 0 && self.random.one_in(2) {
            true => self
                .rested()
                .taken_apart(drawn.clone(), goal, 1)
                .or(Some(drawn)),
            false => Some(drawn),
        }
    }

    /// The same form with one subterm that fails, which shows what is evaluated, and when.
    fn with_failing_part(&mut self, drawn: Drawn, rule: &Rule) -> Option<Drawn> {
        let position = self.pick(0..rule.subterms.len())?;
        let goal = if rule.subterms[position].pattern.head().is_some() {
            self.operand_type(rule)?
        } else {
            drawn.ty
        };
        let failing = self.failing(goal)?;
        self.rested().form(
            rule,
            Plan {
                given: &[(position, failing)],
                size: 1,
                ..Plan::default()
            },
        )
    }
}

impl Generator<'_> {
    /// A term under the loosest ascriptions that fail, and last under the tightest that passes.
    pub fn observed(self, term: Term) -> Vec<Term> {
        let (interpreter, lattice, idioms) = (
            self.interpreter,
            self.interpreter.lattice(),
            &self.kit.idioms,
        );
        let (Run::Value(ty, _), true) =
            (interpreter.run(&term, DRAWN_FUEL), interpreter.is_gradual())
        else {
            return vec![term];
        };
        let vague = self.vague(&ty);
        let mut found = self.mistaken_types(&term, &ty);
        if vague.labels().is_empty() {
            return found.into_iter().chain([term]).collect();
        }
        let term = if ty == vague {
            term
        } else {
            idioms.cast(term, &vague)
        };
        let passes = |ty: &Type| {
            interpreter
                .run(&idioms.cast(term.clone(), ty), DRAWN_FUEL)
                .outcome()
                != Some(Outcome::Error)
        };
        let relevant = term
            .labels()
            .into_iter()
            .filter_map(Grad::known)
            .chain([lattice.bottom(), lattice.top()])
            .chain(lattice.labels());
        let labels = relevant
            .unique()
            .take(OBSERVED_LABELS)
            .sorted()
            .collect_vec();
        let mut tightest = vague.clone();
        for (position, variance) in self.kit.variances.of_labels(&vague).into_iter().enumerate() {
            let tighter = |a: Label, b: Label| match variance {
                Variance::Covariant => a != b && lattice.leq(a, b),
                Variance::Contravariant => a != b && lattice.leq(b, a),
                Variance::Invariant => false,
            };
            let with = |label: Label| vague.with_label_at(position, Grad::Known(label));
            let (good, bad): (Vec<Label>, Vec<Label>) =
                labels.iter().partition(|&&label| passes(&with(label)));
            if let Some(&least) = good.iter().find(|&&a| !good.iter().any(|&b| tighter(b, a))) {
                tightest = tightest.with_label_at(position, Grad::Known(least));
            }
            let loosest = bad.iter().filter(|&&a| !bad.iter().any(|&b| tighter(a, b)));
            found.extend(
                loosest
                    .take(2)
                    .map(|&label| idioms.cast(term.clone(), &with(label))),
            );
        }
        found.push(idioms.cast(term, &tightest));
        found
    }

    /// A term under ascriptions that put a type in place of one `?` of its own.
    fn mistaken_types(self, term: &Term, ty: &Type) -> Vec<Term> {
        fn with_first_unknown(ty: &Type, new: &Type) -> Type {
            match ty
                .children()
                .find_position(|child| child.has_unknown_type())
            {
                Some((position, child)) => ty.with_child(position, &with_first_unknown(child, new)),
                None => new.clone(),
            }
        }
        let leaves = self
            .kit
            .vocabulary
            .of_static_types()
            .types(&[self.unknown()], 0);
        let tried = leaves.iter().take(3).filter(|_| ty.has_unknown_type());
        tried
            .map(|leaf| {
                self.kit
                    .idioms
                    .cast(term.clone(), &with_first_unknown(ty, leaf))
            })
            .collect()
    }
}
