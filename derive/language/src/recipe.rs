//! The recipe: a pure function from static rules to gradual ones. It runs nothing.
//!
//! The numbers in the comments are those of the rules in `docs/languages.md`.

use super::rules::{
    Action, Argument, Asks, Binder, Blank, Check, Choices, Computed, Entrance, Evidence, Gradual,
    Hole, Inserted, Known, Lifted, Meta, NewTerm, Piece, Premise, Purpose, Rule, Step, Subterm,
    When, Whole,
};
use agt_spec::{
    Arg, Constructor, Name, Part, Rules, Term,
    language::{self as written, Calculus, Formula, Place, Template, Yield},
    rules::{Kind, Sort},
};
use itertools::Itertools;

/// The gradual rules of a static language, given its definitions and its forms.
pub fn gradual(definitions: &Rules, calculus: &Calculus) -> Gradual {
    let rules = calculus.rules.iter();
    Gradual {
        rules: rules
            .map(|rule| rule_of(definitions, calculus, rule))
            .collect(),
        pc: calculus.pc.clone(),
        cell: calculus.cell,
        named: calculus.named,
    }
}

/// The gradual rule of one static rule.
pub fn rule_of(definitions: &Rules, calculus: &Calculus, rule: &written::Rule) -> Rule {
    let recipe = Recipe {
        definitions,
        calculus,
        rule,
    };
    let mut metas = (0..rule.names.len())
        .map(|slot| meta(rule, slot))
        .collect_vec();
    let mut subterms = vec![];
    for subterm in &rule.subterms {
        let lifted = recipe.subterm(subterm, &metas);
        if let (Some(fresh), Some(_)) = (lifted.ty.as_name(), &lifted.shape) {
            metas.push(fresh.clone());
        }
        subterms.push(lifted);
    }
    let annotations = rule.annotations.iter();
    Rule {
        form: rule.form,
        name: rule.name.clone(),
        metas,
        annotations: annotations.map(|slot| Some(meta(rule, (*slot)?))).collect(),
        outer_part: rule.outer_part(),
        premises: rule
            .premises
            .iter()
            .map(|own| recipe.premise(own))
            .collect(),
        subterms,
        operands: rule.operands.clone(),
        conclusion: recipe.lifted(&rule.conclusion),
        abbreviation: rule.abbreviation.clone(),
        is_ascription: rule.is_ascription(),
        checks: recipe.checks(),
        steps: rule.steps.iter().map(|step| recipe.step(step)).collect(),
    }
}

/// One static rule, in its language.
#[derive(Clone, Copy)]
struct Recipe<'a> {
    definitions: &'a Rules,
    calculus: &'a Calculus,
    rule: &'a written::Rule,
}

/// An action or evidence, with the type or the label that it has.
struct Typed<T> {
    it: T,
    ty: Computed,
}

impl Recipe<'_> {
    /// Rule 1: each operator is lifted, and each predicate is lifted whole.
    fn premise(self, premise: &written::Premise) -> Premise {
        let asks = match &premise.check {
            written::Check::Types(position) => Asks::Types(*position),
            written::Check::Defines { pattern, value } => {
                Asks::Defines(self.lifted(pattern), self.lifted(value))
            }
            written::Check::Holds {
                predicate, args, ..
            } => Asks::Holds(self.whole(*predicate, args, &|arg| self.lifted(arg))),
        };
        Premise {
            asks,
            default: self.default(&premise.check),
            text: premise.text.clone(),
            role: premise.role.clone(),
        }
    }

    fn whole<A>(
        self,
        definition: usize,
        args: &[Formula],
        of: &impl Fn(&Formula) -> A,
    ) -> Whole<A> {
        let choices = |arg: &Formula| match self.function_of_labels(arg) {
            Some((function, args)) => Choices::Results(self.whole(function, args, of)),
            None => Choices::Of(of(arg)),
        };
        Whole {
            definition,
            args: args.iter().map(choices).collect(),
        }
    }

    /// Rule 2: a subterm gets the interior of its type and the type at which its form sees it.
    fn subterm(self, subterm: &written::Subterm, metas: &[Meta]) -> Subterm {
        let pattern = self.lifted(&subterm.pattern);
        let may_be_unknown =
            pattern.constructor().is_some() && self.definitions.vocabulary().has_unknown_type();
        let (ty, shape) = match may_be_unknown {
            true => (Formula::of(self.fresh(metas)), Some(pattern)),
            false => (pattern, None),
        };
        let evidence = match subterm.is_operand || subterm.target.is_some() {
            true => Some(When::Always),
            false => may_be_unknown.then_some(When::TypesDiffer),
        };
        let binder = |(part, ty): &(usize, Formula)| Binder {
            part: *part,
            ty: self.lifted(ty),
        };
        Subterm {
            part: subterm.part,
            binders: subterm.binders.iter().map(binder).collect(),
            pc: subterm.pc.as_ref().map(|pc| self.lifted(pc)),
            ty,
            shape,
            seen: self.lifted(subterm.seen()),
            evidence,
            casts_pc: subterm.is_operand && subterm.pc.is_some(),
        }
    }

    /// Rule 3: a label at run time is evidence, and every function of labels works on that.
    fn label(self, formula: &Formula) -> Evidence {
        let is_outer = |&&position: &&usize| is_outer_label(formula, &self.rule.subterms[position]);
        if *formula == Formula::PC {
            Evidence::Pc
        } else if let Some(&operand) = self.rule.operands.iter().find(is_outer) {
            Evidence::Labels(Evidence::Of(self.own_piece(operand)).into())
        } else if let Some((function, args)) = self.function_of_labels(formula) {
            Evidence::Apply(function, args.iter().map(|arg| self.label(arg)).collect())
        } else if let Some(definition) = self.definition_of(formula) {
            self.label(definition)
        } else {
            Evidence::Interior(self.computed(formula), self.computed(formula))
        }
    }

    /// Rule 4: the premises on labels are checked again when the form steps. Its monitors follow.
    fn checks(self) -> Vec<Check> {
        let mut checks = vec![];
        for (premise, written) in self.rule.premises.iter().enumerate() {
            let on_labels = match &written.check {
                written::Check::Holds {
                    predicate,
                    args,
                    is_on_labels: true,
                } => Some((*predicate, &args[..])),
                written::Check::Defines { value, .. } => self.function_of_labels(value),
                _ => None,
            };
            if let (Some((definition, args)), false) = (on_labels, self.rule.steps.is_empty()) {
                let whole = self.whole(definition, args, &|arg| self.label(arg));
                checks.push(Check::Premise { premise, whole });
            }
        }
        checks.extend(self.rule.monitors.iter().map(|monitor| Check::Monitor {
            name: monitor.name.clone(),
            label: self.label(&monitor.label),
            cell: self.own_piece(monitor.cell),
        }));
        checks
    }

    fn step(self, step: &written::Step) -> Step {
        let ty = self.computed(&self.rule.conclusion);
        let mut right = RightSide {
            recipe: self,
            step,
            new_terms: 0,
        };
        let result = right.action(&step.result, &ty);
        Step {
            name: step.name.clone(),
            number: step.number,
            pattern: step.pattern.clone(),
            text: step.text.clone(),
            guard: step.guard.clone(),
            guard_texts: step.guard_texts.clone(),
            result: match result.ty == ty {
                true => result.it,
                false => handed_over(result, ty, Purpose::Result),
            },
        }
    }
}

/// Rule 5: what is handed over is cast, by the interior of what it has and what is wanted.
fn handed_over(value: Typed<Action>, wanted: Computed, purpose: Purpose) -> Action {
    Action::Cast(
        value.it.into(),
        Evidence::Interior(value.ty, wanted),
        purpose,
    )
}

/// Rules 5 and 6 for a value: it is handed over, and then enters.
fn passed(value: Typed<Action>, entrance: Entrance, purpose: Purpose) -> Action {
    let value = handed_over(value, entrance.wanted, purpose);
    match entrance.way_in {
        Some(way_in) => Action::Cast(value.into(), way_in, Purpose::Entering),
        None => value,
    }
}

/// The same for a label.
fn label_passed(label: Typed<Evidence>, entrance: Entrance, entering: Purpose) -> Evidence {
    let cast = Evidence::Interior(label.ty, entrance.wanted);
    let label = Evidence::Compose([label.it, cast].into(), Purpose::Pc);
    match entrance.way_in {
        Some(way_in) => Evidence::Compose([label, way_in].into(), entering),
        None => label,
    }
}

/// A value that a step's left side has matched.
struct Matched<'a> {
    piece: Piece,
    /// The rule that typed it.
    rule: &'a written::Rule,
    /// Its evidence, and the type at which the redex sees it.
    evidence: Typed<Evidence>,
}

impl Matched<'_> {
    /// Rule 6: the way out of a value for a part whose type, or label, its rule gives as a formula.
    ///
    /// Each name is read off each side of the value's evidence, where the rule's conclusion has it.
    /// `prot` raises the outer label in the evidence and not in the parts, so on the left that one
    /// name is the value's own.
    fn way_out(&self, formula: &Formula) -> Typed<Evidence> {
        let own = |slot: usize| Known::Own(self.piece.clone(), meta(self.rule, slot));
        let within = |slot: usize| match &self.rule.paths[slot] {
            Some(path) => Known::Within {
                name: self.rule.names[slot].clone(),
                path: path.clone(),
                otherwise: Some(own(slot).into()),
            },
            None => own(slot),
        };
        let right = formula.substitute(&|&slot| Formula::of(within(slot)));
        let left = formula.substitute(&|&slot| match self.rule.outer_name() == Some(slot) {
            true => Formula::of(own(slot)),
            false => Formula::of(within(slot)),
        });
        part_of(&self.evidence, left, right)
    }
}

/// A part of some evidence. Its type is read off the type of the whole, if that is written out.
fn part_of(whole: &Typed<Evidence>, left: Computed, right: Computed) -> Typed<Evidence> {
    let is_written_out = std::cell::Cell::new(true);
    let ty = right.substitute(&|known| match known {
        Known::Within { path, .. } => at(&whole.ty, path).cloned().unwrap_or_else(|| {
            is_written_out.set(false);
            Formula::BOTTOM
        }),
        other => Formula::of(other.clone()),
    });
    let it = Evidence::Part(whole.it.clone().into(), left, right);
    let ty = match is_written_out.get() {
        true => ty,
        false => Formula::of(Known::Target(it.clone().into())),
    };
    Typed { it, ty }
}

/// The way in, given the way out.
fn entrance(way_out: Typed<Evidence>) -> Entrance {
    Entrance {
        wanted: way_out.ty,
        way_in: Some(Evidence::Swapped(way_out.it.into())),
    }
}

/// A subterm on a step's left side.
struct Located<'a> {
    piece: Piece,
    subterm: &'a written::Subterm,
    /// The value that it is in, unless it is the redex's own.
    value: Option<Matched<'a>>,
}

/// The right side of one step, as it is made.
struct RightSide<'a> {
    recipe: Recipe<'a>,
    step: &'a written::Step,
    new_terms: usize,
}

impl<'a> RightSide<'a> {
    /// The gradual reading of a result. `wanted` is the type that an `error` in it has.
    fn action(&mut self, result: &Yield, wanted: &Computed) -> Typed<Action> {
        let recipe = self.recipe;
        let (it, ty) = match result {
            Yield::Operand(place) => return self.operand(place),
            Yield::Enter { .. } => return self.enter(result, None, wanted),
            Yield::Claim(label, inner) => return self.enter(inner, Some(label), wanted),
            Yield::Build(template) => return self.new_term(template),
            Yield::Error => (Action::Error(wanted.clone()), wanted.clone()),
            Yield::Prot(label, inner) => {
                let inner = self.action(inner, wanted);
                let ty = recipe.stamp(inner.ty, label);
                (Action::Prot(recipe.label(label), inner.it.into()), ty)
            }
            Yield::New(inner) => {
                let value = self.action(inner, wanted);
                let (ty, contents) = recipe.cell_for(&value.ty);
                let stored = handed_over(value, contents, Purpose::Stored);
                (Action::New(ty.clone(), stored.into()), ty)
            }
            Yield::Read(place) => {
                let (cell, way_out) = self.cell(place);
                let read = Action::Read(cell).into();
                (Action::Cast(read, way_out.it, Purpose::Leaving), way_out.ty)
            }
            Yield::Write {
                cell,
                value,
                protects_inside,
                then,
            } => {
                let (cell, stored) = match &**value {
                    Yield::Prot(label, inner) if *protects_inside => {
                        self.written(cell, inner, Some(label))
                    }
                    _ => self.written(cell, value, None),
                };
                let then = self.action(then, wanted);
                (Action::Write(cell, stored.into(), then.it.into()), then.ty)
            }
        };
        Typed { it, ty }
    }

    /// `e`, which leaves the value that it is in.
    fn operand(&self, place: &Place) -> Typed<Action> {
        let operand = self.locate(place);
        self.leaving(Action::Operand(operand.piece.clone()), &operand, None)
    }

    /// `t with x = R, pc = L`. Each value and the pc enter, and the result leaves.
    fn enter(
        &mut self,
        result: &Yield,
        claim: Option<&Formula>,
        wanted: &Computed,
    ) -> Typed<Action> {
        let Yield::Enter {
            place,
            arguments: given,
            pc,
        } = result
        else {
            return self.action(result, wanted);
        };
        let (recipe, located) = (self.recipe, self.locate(place));
        let mut arguments = vec![];
        for (binder, value) in given {
            let entrance = self.entrance(&located, &located.subterm.binders[*binder].1);
            let value = self.action(value, &entrance.wanted);
            arguments.push(Argument {
                name: self
                    .named(place)
                    .map_or("x".into(), |own| own.binders[*binder].clone()),
                binder: *binder,
                value: passed(value, entrance, Purpose::Argument),
            });
        }
        let pc = (pc.is_some() || located.subterm.pc.is_some()).then(|| {
            let [given, own] =
                [pc, &located.subterm.pc].map(|pc| pc.clone().unwrap_or(Formula::PC));
            let entrance = self.entrance(&located, &own);
            label_passed(recipe.typed_label(&given), entrance, Purpose::PcEntering)
        });
        let subterm = located.piece.clone();
        let entered = Action::Enter {
            subterm,
            arguments,
            pc,
        };
        self.leaving(entered, &located, claim)
    }

    /// What gives the value of a subterm, taken out of the value that has the subterm.
    fn leaving(&self, inside: Action, from: &Located, claim: Option<&Formula>) -> Typed<Action> {
        let Some(value) = &from.value else {
            let ty = self.recipe.computed(from.subterm.seen());
            return Typed { it: inside, ty };
        };
        let Typed { mut it, mut ty } = value.way_out(from.subterm.seen());
        if let Some(label) = claim {
            it = Evidence::Stamped([it, self.recipe.label(label)].into());
            ty = self.recipe.stamp(ty, label);
        }
        let it = Action::Cast(inside.into(), it, Purpose::Leaving);
        Typed { it, ty }
    }

    /// The entrance to a subterm for what its rule gives a formula.
    fn entrance(&self, to: &Located, formula: &Formula) -> Entrance {
        match &to.value {
            Some(value) => entrance(value.way_out(formula)),
            None => Entrance {
                wanted: self.recipe.computed(formula),
                way_in: None,
            },
        }
    }

    /// Rule 6 for a cell: what it holds leaves through the contents on each side of its evidence.
    fn cell(&self, place: &Place) -> (Piece, Typed<Evidence>) {
        let located = self.locate(place);
        let (evidence, path) = (self.evidence_of(&located), self.recipe.path_to_contents());
        let name = match at(&evidence.ty, &path).and_then(Formula::as_name) {
            Some(Known::Meta(meta)) => meta.name.clone(),
            _ => "contents".into(),
        };
        let contents = Formula::of(Known::Within {
            name,
            path,
            otherwise: None,
        });
        (
            located.piece,
            part_of(&evidence, contents.clone(), contents),
        )
    }

    /// The cell of `write e R`, and what it gets. With `under L`, L enters the cell too, and is
    /// then joined onto the value.
    fn written(&mut self, cell: &Place, value: &Yield, under: Option<&Formula>) -> (Piece, Action) {
        let (cell, way_out) = self.cell(cell);
        let (value, inward) = (self.action(value, &way_out.ty), entrance(way_out));
        let of_labels = Entrance {
            wanted: Formula::of(Known::Outer(inward.wanted.clone().into())),
            way_in: inward
                .way_in
                .clone()
                .map(|way_in| Evidence::Labels(way_in.into())),
        };
        let stored = passed(value, inward, Purpose::Stored);
        let Some(label) = under else {
            return (cell, stored);
        };
        let label = label_passed(self.recipe.typed_label(label), of_labels, Purpose::Pc);
        (cell, Action::Prot(label, stored.into()))
    }

    /// Rule 7: a new term is typed and elaborated by the language's own rules. A value in it that
    /// is written with a run-time label has that label's evidence.
    fn new_term(&mut self, template: &Template) -> Typed<Action> {
        let recipe = self.recipe;
        let blank = |(number, formula): (usize, &Formula)| {
            let is_outer = |term: &Term| recipe.outer_arg(term) == Some(&Arg::Blank(number));
            let label = template
                .term
                .subterms()
                .any(is_outer)
                .then(|| recipe.label(formula));
            Blank {
                value: recipe.computed(formula),
                label: label.filter(|label| !matches!(label, Evidence::Interior(..))),
            }
        };
        let holes = template.holes.iter();
        let new = NewTerm {
            number: self.new_terms,
            term: template.term.clone(),
            text: template.text.clone(),
            blanks: template.blanks.iter().enumerate().map(blank).collect(),
            holes: holes
                .map(|(name, hole)| (name.clone(), self.hole(hole)))
                .collect(),
        };
        self.new_terms += 1;
        let ty = recipe.type_of_literal(&new);
        Typed {
            ty: ty.unwrap_or_else(|| Formula::of(Known::TypeOf(new.number, new.text.clone()))),
            it: Action::Build(new.into()),
        }
    }

    fn hole(&self, hole: &written::Hole) -> Hole {
        let (located, binders) = match hole {
            written::Hole::Integer(arithmetic) => return Hole::Integer(arithmetic.clone()),
            written::Hole::Operand(place) => {
                let Typed { it, ty } = self.operand(place);
                return Hole::Value(it, ty);
            }
            written::Hole::Deferred(place, binders) => (self.locate(place), binders),
        };
        let (subterm, seen) = (located.subterm, located.subterm.seen());
        let entrances = subterm
            .binders
            .iter()
            .map(|(_, ty)| self.entrance(&located, ty));
        let (ty, way_out) = match located.value.as_ref().map(|value| value.way_out(seen)) {
            Some(way_out) => (way_out.ty, Some(way_out.it)),
            None => (self.recipe.computed(seen), None),
        };
        Hole::Subterm(Inserted {
            variables: binders.iter().cloned().zip(entrances).collect(),
            pc: subterm.pc.as_ref().map(|pc| self.entrance(&located, pc)),
            subterm: located.piece,
            ty,
            way_out,
        })
    }

    /// The evidence of an operand, once it has left the values that it is in.
    fn evidence_of(&self, operand: &Located) -> Typed<Evidence> {
        let (own, seen) = (Evidence::Of(operand.piece.clone()), operand.subterm.seen());
        match operand.value.as_ref().map(|value| value.way_out(seen)) {
            Some(Typed { it, ty }) => Typed {
                it: Evidence::Compose([own, it].into(), Purpose::Leaving),
                ty,
            },
            None => Typed {
                it: own,
                ty: self.recipe.computed(seen),
            },
        }
    }

    fn locate(&self, place: &Place) -> Located<'a> {
        let value = place.owner.split_last().map(|(&position, owner)| {
            let owner = owner.into();
            let holder = self.locate(&Place { owner, position });
            Matched {
                rule: self
                    .recipe
                    .calculus
                    .rule(self.step.pattern.form_at(&place.owner)),
                evidence: self.evidence_of(&holder),
                piece: holder.piece,
            }
        });
        let rule = value.as_ref().map_or(self.recipe.rule, |value| value.rule);
        let subterm = &rule.subterms[place.position];
        let part = rule.form.parts()[subterm.part].name;
        let name = match (self.named(place), &value) {
            (Some(named), _) => named.name.clone(),
            (None, Some(value)) => format!("{}.{part}", value.piece.name).into(),
            (None, None) => part.into(),
        };
        let place = place.clone();
        Located {
            piece: Piece { name, place },
            subterm,
            value,
        }
    }

    fn named(&self, place: &Place) -> Option<&'a written::Matched> {
        self.step.names.iter().find(|named| named.place == *place)
    }
}

fn meta(rule: &written::Rule, slot: usize) -> Meta {
    let name = rule.names[slot].clone();
    Meta { name, slot }
}

/// What a formula has at the end of a path, if it is written out that far.
fn at<'f>(formula: &'f Computed, path: &[(Constructor, usize)]) -> Option<&'f Computed> {
    path.iter()
        .try_fold(formula, |outer, &(constructor, place)| {
            (outer.constructor() == Some(constructor)).then(|| &outer.parts[place])
        })
}

/// Whether a formula is the outer label of a subterm, as its premise names it.
fn is_outer_label(formula: &Formula, subterm: &written::Subterm) -> bool {
    let pattern = &subterm.pattern;
    if formula.kind == Kind::LabelOf {
        return formula.parts[0] == *pattern && subterm.target.is_none();
    }
    let outer = pattern.constructor().and_then(Constructor::outer);
    outer.is_some_and(|outer| pattern.parts[outer] == *formula)
}

/// What the rules above read off a static rule.
impl<'a> Recipe<'a> {
    fn lifted(self, formula: &Formula) -> Lifted {
        formula.substitute(&|&slot| Formula::of(meta(self.rule, slot)))
    }

    fn computed(self, formula: &Formula) -> Computed {
        formula.substitute(&|&slot| Formula::of(Known::Meta(meta(self.rule, slot))))
    }

    /// The optional type that a premise compares another with, and that other.
    fn default(self, check: &written::Check) -> Option<(Meta, Lifted)> {
        let written::Check::Holds {
            predicate, args, ..
        } = check
        else {
            return None;
        };
        let [given, optional] = &args[..] else {
            return None;
        };
        let slot = optional.name()?;
        let part = self
            .rule
            .annotations
            .iter()
            .position(|own| *own == Some(slot))?;
        (*predicate == self.calculus.named.subtype && self.rule.form.parts()[part].is_optional)
            .then(|| (meta(self.rule, slot), self.lifted(given)))
    }

    fn typed_label(self, formula: &Formula) -> Typed<Evidence> {
        Typed {
            it: self.label(formula),
            ty: self.computed(formula),
        }
    }

    /// A metavariable for a type that has a name of no other, and of no constructor.
    fn fresh(self, metas: &[Meta]) -> Meta {
        let is_taken = |name: &Name| {
            metas.iter().any(|meta| meta.name == *name)
                || self.definitions.vocabulary().named(name).is_some()
        };
        let mut names = (1..).map(|number| Name::from(format!("U{number}")));
        Meta {
            name: names.find(|name| !is_taken(name)).unwrap_or_default(),
            slot: metas.len(),
        }
    }

    fn own_piece(self, position: usize) -> Piece {
        let (part, owner) = (self.rule.subterms[position].part, vec![]);
        Piece {
            name: self.rule.form.parts()[part].name.into(),
            place: Place { owner, position },
        }
    }

    /// The definition and the arguments of a call that takes only labels, and gives one.
    fn function_of_labels(self, formula: &Formula) -> Option<(usize, &[Formula])> {
        let function = formula.callee()?;
        let definition = &self.definitions.definitions()[function];
        (definition.result == Sort::Label && !definition.args.contains(&Sort::Type))
            .then_some((function, &formula.parts))
    }

    /// The right side of the premise `c = …` that binds a name.
    fn definition_of(self, name: &Formula) -> Option<&'a Formula> {
        self.rule
            .premises
            .iter()
            .find_map(|premise| match &premise.check {
                written::Check::Defines { pattern, value } if pattern == name => Some(value),
                _ => None,
            })
    }

    /// The type of `prot L R`, given that of R.
    fn stamp(self, mut ty: Computed, label: &Formula) -> Computed {
        let (label, join) = (self.computed(label), self.calculus.named.join);
        let Some(constructor) = ty.constructor() else {
            return Formula::of(Known::Stamp([ty, label].into()));
        };
        if let Some(outer) = constructor.outer() {
            let own = &mut ty.parts[outer];
            *own = match own.kind {
                Kind::Bottom => label,
                _ => self.definitions.call_of(join, vec![own.clone(), label]),
            };
        }
        ty
    }

    /// The outer label that is written on a term, if it is a value that has one.
    fn outer_arg(self, term: &Term) -> Option<&Arg> {
        let rule = term
            .form()
            .is_value()
            .then(|| self.calculus.rule(term.form()))?;
        Some(&term.args()[rule.outer_part()?])
    }

    /// The type of a new term that is a literal whose rule has no premise.
    fn type_of_literal(self, new: &NewTerm) -> Option<Computed> {
        let rule = new
            .is_literal()
            .then(|| self.calculus.rule(new.term.form()))?;
        let written = |&slot: &usize| {
            let part = rule.annotations.iter().position(|own| *own == Some(slot));
            match part.map(|part| &new.term.args()[part]) {
                Some(Arg::Blank(blank)) => new.blanks[*blank].value.clone(),
                _ => self.computed(&Formula::PC),
            }
        };
        rule.premises
            .is_empty()
            .then(|| rule.conclusion.substitute(&written))
    }

    fn path_to_contents(self) -> Vec<(Constructor, usize)> {
        let place =
            |cell: Constructor| cell.slots().iter().position(|slot| *slot == Part::Type(()));
        Vec::from_iter(
            self.calculus
                .cell
                .and_then(|cell| Some((cell, place(cell)?))),
        )
    }

    /// The type of a new cell, and what it holds: what the form's type says, or else what it is given.
    fn cell_for(self, given: &Computed) -> (Computed, Computed) {
        let (own, path) = (
            self.computed(&self.rule.conclusion),
            self.path_to_contents(),
        );
        let mut unstamped = &own;
        while unstamped.callee().is_some()
            && let Some(inner) = unstamped
                .parts
                .iter()
                .find(|arg| arg.constructor().is_some())
        {
            unstamped = inner;
        }
        let contents = at(unstamped, &path).unwrap_or(given);
        let Some(&(cell, place)) = path.first() else {
            return (own.clone(), contents.clone());
        };
        let mut parts = vec![Formula::BOTTOM; cell.slots().len()];
        parts[place] = contents.clone();
        (Formula::new(Kind::Build(cell), parts), contents.clone())
    }
}
