//! Seeded programs that use things more than once: a few bindings, and lines that share them.
//!
//! A term drawn by type alone seldom calls one function twice, and almost never has two writes that
//! depend on each other. Here each line is built from the variables of earlier ones, and is run as
//! it is added. With a secret it is run on two values, and a line that tells them apart is preferred.

use super::{
    DRAWN_FUEL, Draw, Drawn, Kit,
    draw::{Plan, Queue},
};
use agt_language::{
    Halt, Operators,
    machine::{Id, Session, World},
};
use agt_spec::{
    Name, Outcome, Term, Type,
    language::{Form, Rule, Step, Subterm},
};
use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

/// Names for the lines of a program.
const NAMES: [&str; 12] = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "m"];

/// Attempts at one line.
const ATTEMPTS: usize = 4;

/// How much likelier than another a step that writes is to be the one that a scenario is about.
const WRITES: usize = 8;

/// How a scenario makes a value.
#[derive(Clone, Copy)]
enum Making {
    /// As one of two, between which a variable decides.
    Decided,
    /// With evidence that knows more than its type.
    Hidden,
    /// By any term.
    Computed,
    Written,
    /// With `?` for every label, which lets most writes through.
    Vague,
}

/// How likely each is. The last counts only in a scenario about a write.
const MAKINGS: [(usize, Making); 5] = [
    (2, Making::Decided),
    (1, Making::Hidden),
    (1, Making::Computed),
    (2, Making::Written),
    (6, Making::Vague),
];

/// What a line that uses a variable is built around, if the scenario's step allows.
#[derive(Clone, Copy)]
enum Use {
    /// A redex of that step.
    Redex,
    /// Any term whose value can be told from another.
    Observable,
    /// The step's form, around a variable if it consumes one.
    Form,
    /// The same, only if it does.
    Consumer,
    /// Any form that consumes a variable.
    Any,
}

const USES: [(usize, Use); 5] = [
    (1, Use::Redex),
    (1, Use::Observable),
    (3, Use::Form),
    (2, Use::Consumer),
    (1, Use::Any),
];

/// A program under construction.
pub struct Scenario<'a> {
    draw: Draw<'a>,
    session: Session<'a>,
    worlds: Worlds,
    lines: Vec<(Name, Drawn)>,
    /// The step that it is about, if the language has steps.
    focus: Option<(&'a Rule, &'a Step)>,
    /// Whether a line has ended every run, so that no other is worth adding.
    is_over: bool,
}

/// One run for each value of the secret, or just one.
type Worlds = SmallVec<[World; 2]>;

/// A line that has been run, and the worlds in which its value is that of the next variable.
struct Tried {
    drawn: Drawn,
    effect: Effect,
    worlds: Worlds,
}

/// What came of trying a line.
#[derive(PartialEq, Eq, PartialOrd, Ord, Clone, Copy)]
enum Effect {
    IllTyped,
    Halts,
    /// Every run goes on.
    Runs,
    /// So it does, and the runs differ in its value or in more cells than before.
    Tells,
    Stuck,
}

impl<'a> Scenario<'a> {
    fn new(mut draw: Draw<'a>, worlds: usize, form: Option<Form>) -> Scenario<'a> {
        let generator = draw.generator;
        let weighted = |(rule, step)| {
            std::iter::repeat_n((rule, step), if Kit::writes(rule) { WRITES } else { 1 })
        };
        let steps = || generator.kit.calculus().steps();
        let focus = draw
            .pick(steps().filter(|(rule, _)| Some(rule.form) == form))
            .or_else(|| draw.pick(steps().flat_map(weighted)));
        Scenario {
            session: generator.interpreter.session(),
            worlds: smallvec![World::default(); worlds],
            draw,
            lines: vec![],
            focus,
            is_over: false,
        }
    }

    /// A closed, well-typed program, which is about a form if one is given.
    pub fn closed(draw: Draw<'a>, form: Option<Form>) -> Option<Term> {
        let mut scenario = Scenario::new(draw, 1, form);
        for _ in 0..1 + scenario.draw.random.below(2) {
            scenario.add(Effect::Runs, |this| {
                let ty = this.draw.observable_type();
                this.draw.hidden(ty)
            });
        }
        scenario.body();
        let goal = if scenario.draw.random.one_in(8) {
            scenario.draw.ty(1)
        } else {
            scenario.draw.observable_type()
        };
        let last = scenario.best(Effect::Runs, ATTEMPTS, |this| {
            this.draw.reach(goal, 2).or_else(|| this.draw.term(goal, 2))
        })?;
        Some(scenario.around(last.drawn.term))
    }

    /// A term of a result type that depends on a free variable `x`, which may have these values.
    pub fn open(draw: Draw<'a>, secret: &Type, inputs: &[&Term], result: &Type) -> Option<Term> {
        let (generator, mut scenario) = (draw.generator, Scenario::new(draw, inputs.len(), None));
        let x = Drawn {
            term: Term::var("x"),
            ty: scenario.draw.tables.of_type(secret),
        };
        for (world, input) in scenario.worlds.iter_mut().zip(inputs) {
            let node = scenario.session.judge(input).ok()?;
            let value = scenario.session.evaluate_in(world, node, DRAWN_FUEL).ok()?;
            scenario.session.bind_in(world, value);
        }
        scenario.session.declare("x".into(), x.ty);
        // A secret that no type lets through as it is can still be reached under `?`.
        if generator.interpreter.is_gradual() && !scenario.draw.random.one_in(8) {
            scenario.add(Effect::Runs, |this| {
                this.draw.cast(x.clone(), &generator.vague(secret))
            });
        } else {
            scenario.draw.scope.push(("x".into(), x.ty));
        }
        if scenario.steered_loop(result).is_none() {
            scenario.body();
        }
        let goal = scenario.draw.tables.of_type(result);
        let last = scenario.best(Effect::Tells, 2 * ATTEMPTS, |this| {
            let drawn = this
                .draw
                .reach(goal, 2)
                .or_else(|| this.draw.term(goal, 2))?;
            this.draw.cast(drawn.clone(), result).or_else(|| {
                this.draw
                    .cast(this.draw.cast(drawn, &generator.vague(result))?, result)
            })
        })?;
        Some(scenario.around(last.drawn.term))
    }

    /// If the scenario is about a loop, then half of the time: one whose number of turns the secret
    /// decides, and cells of the result's type that count them.
    fn steered_loop(&mut self, result: &Type) -> Option<()> {
        let (rule, _) = self.focus?;
        let has_cells = self.draw.generator.kit.calculus().cell.is_some();
        (has_cells && Kit::repeats(rule) && self.draw.random.one_in(2)).then_some(())?;
        let secret = self.draw.variable(|_, _| true)?;
        let public = self.draw.tables.of_type(result);
        let guard = Queue {
            back: self.add(Effect::Runs, |this| this.draw.cell_of(secret.clone()))?,
            front: self.add(Effect::Runs, |this| this.draw.cell_at(secret.ty))?,
        };
        let counter = Queue {
            back: self.add(Effect::Runs, |this| this.draw.cell_at(public))?,
            front: self.add(Effect::Runs, |this| this.draw.cell_at(public))?,
        };
        self.add(Effect::Tells, |this| {
            this.draw.steered(rule, &guard, &counter)
        })?;
        Some(())
    }

    /// Some values that the step can consume, and then some uses of them.
    fn body(&mut self) {
        let theme = self
            .focus
            .and_then(|(rule, _)| self.draw.operand_type(rule));
        let writes = self.focus.is_some_and(|(rule, _)| Kit::writes(rule));
        for _ in 0..1 + usize::from(writes) + self.draw.random.below(2) {
            self.add(Effect::Runs, |this| {
                let ty = theme
                    .filter(|_| !this.draw.random.one_in(6))
                    .unwrap_or_else(|| this.draw.ty(1));
                this.made(ty, writes)
            });
        }
        for _ in 0..1 + usize::from(writes) + self.draw.random.below(3) {
            self.add(
                if self.worlds.len() > 1 {
                    Effect::Tells
                } else {
                    Effect::Runs
                },
                Scenario::statement,
            );
        }
    }

    /// A value, or a choice between two that a variable decides.
    fn made(&mut self, ty: Id, is_plain: bool) -> Option<Drawn> {
        let size = self.draw.random.below(5);
        let makings = &MAKINGS[..MAKINGS.len() - usize::from(!is_plain)];
        match self.draw.random.weighted(makings) {
            Making::Decided => {
                let (first, second) = (self.draw.value(ty, size)?, self.draw.value(ty, size)?);
                self.decided(first, second)
            }
            Making::Hidden => self.draw.hidden(ty),
            Making::Computed => self.draw.term(ty, size + 2),
            Making::Written => self.draw.value(ty, size),
            Making::Vague => {
                let vague = self
                    .draw
                    .tables
                    .of_type(&self.draw.generator.vague(&self.draw.tables.ty(ty)));
                self.draw.carefully(|draw| draw.value(vague, 0))
            }
        }
    }

    /// One of two terms, by a form that chooses.
    fn decided(&mut self, first: Drawn, second: Drawn) -> Option<Drawn> {
        let rule = self.draw.decider(first.ty)?;
        let own = self.draw.tables.constructor(&first.ty);
        let may_be =
            |subterm: &Subterm| subterm.pattern.head().is_none_or(|head| Some(head) == own);
        let mut branches = rule
            .subterms
            .iter()
            .positions(|subterm| !subterm.is_operand && may_be(subterm))
            .collect_vec();
        self.draw.random.shuffle(&mut branches);
        let goal = Some(first.ty);
        let given = branches.into_iter().zip([first, second]).collect_vec();
        let size = if self.draw.random.one_in(4) { 4 } else { 1 };
        self.draw.form(
            rule,
            Plan {
                goal,
                size,
                given: &given,
                pattern: None,
            },
        )
    }

    /// A use of a variable, which another may decide on.
    fn statement(&mut self) -> Option<Drawn> {
        let size = *self.draw.random.pick(&[0, 0, 1, 3, 5]);
        let used = match (self.focus, self.draw.random.weighted(&USES)) {
            (Some((rule, step)), Use::Redex) => self.draw.form(
                rule,
                Plan {
                    size: size + 2,
                    pattern: Some(&step.pattern),
                    ..Plan::default()
                },
            )?,
            (_, Use::Observable) => {
                let goal = self.draw.observable_type();
                self.draw.term(goal, size + 3)?
            }
            (Some((rule, _)), Use::Form | Use::Consumer)
                if self
                    .draw
                    .generator
                    .kit
                    .consumers
                    .iter()
                    .any(|consumer| consumer.rule.form == rule.form) =>
            {
                self.use_by(rule, size)?
            }
            (Some((rule, _)), Use::Form) => self.draw.form(
                rule,
                Plan {
                    size,
                    ..Plan::default()
                },
            )?,
            _ => {
                let variable = self.draw.variable(|_, _| true)?;
                self.draw.consumed(variable, None, size, |_| true)?
            }
        };
        let has_effects = self.draw.generator.kit.calculus().pc.is_some()
            || self.draw.generator.kit.calculus().cell.is_some();
        if !self.draw.random.one_in(if has_effects { 3 } else { 1 }) || self.draw.random.one_in(5) {
            let other = self.draw.carefully(|draw| draw.value(used.ty, 0));
            return other
                .and_then(|other| self.decided(used.clone(), other))
                .or(Some(used));
        }
        Some(used)
    }

    /// A variable under one form that consumes it. The other subterms are often literals.
    fn use_by(&mut self, rule: &Rule, size: usize) -> Option<Drawn> {
        let kit = self.draw.generator.kit;
        let takes = |draw: &Draw, ty: Id| {
            let is_taken = |consumer: &super::kit::Consumer| {
                Some(consumer.constructor) == draw.tables.constructor(&ty)
            };
            draw.tables.ty(ty).is_unknown()
                || kit
                    .consumers
                    .iter()
                    .any(|consumer| consumer.rule.form == rule.form && is_taken(consumer))
        };
        let variable = self.draw.variable(takes)?;
        let consume =
            |draw: &mut Draw| draw.consumed(variable, None, size, |own| own.form == rule.form);
        if size == 0 {
            self.draw.carefully(consume)
        } else {
            consume(&mut self.draw)
        }
    }

    /// In how many cells some runs differ.
    fn differing_cells(&self, worlds: &[World]) -> usize {
        let ([first, second], machine) = (worlds, self.session.interpreter()) else {
            return 0;
        };
        let both = first.cells().zip(second.cells());
        both.filter(|(a, b)| machine.outcome(a) != machine.outcome(b))
            .count()
    }

    /// Runs a line in some worlds, and binds its value in each.
    fn run(&mut self, term: &Term, worlds: &mut Worlds) -> Effect {
        let Ok(node) = self.session.judge(term) else {
            return Effect::IllTyped;
        };
        let (before, mut outcomes) = (
            self.differing_cells(worlds),
            SmallVec::<[Outcome; 2]>::new(),
        );
        for world in worlds.iter_mut() {
            match self.session.evaluate_in(world, node, DRAWN_FUEL) {
                Ok(value) => {
                    outcomes.push(self.session.interpreter().outcome(&value));
                    self.session.bind_in(world, value);
                }
                Err(Halt::Stuck(_)) => return Effect::Stuck,
                Err(_) => return Effect::Halts,
            }
        }
        match !outcomes.iter().all_equal() || self.differing_cells(worlds) > before {
            true => Effect::Tells,
            false => Effect::Runs,
        }
    }

    /// The first line with an effect that is good enough, or else the best of a few.
    fn best(
        &mut self,
        enough: Effect,
        attempts: usize,
        line: impl Fn(&mut Self) -> Option<Drawn>,
    ) -> Option<Tried> {
        // Nothing after a line that fails is run, so only a few scenarios have one.
        let enough = if self.worlds.len() == 1 && self.draw.random.one_in(12) {
            Effect::Halts
        } else {
            enough
        };
        let mut best = None;
        for _ in 0..attempts {
            self.draw.rested();
            let Some(drawn) = line(self) else { continue };
            let mut worlds = self.worlds.clone();
            let effect = if self.is_over {
                Effect::Stuck
            } else {
                self.run(&drawn.term, &mut worlds)
            };
            let tried = Tried {
                drawn,
                effect,
                worlds,
            };
            if effect >= enough {
                return Some(tried);
            }
            best = best.or((effect >= Effect::Runs).then_some(tried));
        }
        best
    }

    /// Adds the best of a few lines, and gives the variable that it binds.
    fn add(&mut self, enough: Effect, line: impl Fn(&mut Self) -> Option<Drawn>) -> Option<Drawn> {
        if self.is_over {
            return None;
        }
        let Tried {
            drawn,
            effect,
            worlds,
        } = self.best(enough, ATTEMPTS, line)?;
        let (name, ty) = (
            Name::new_static(NAMES[self.lines.len() % NAMES.len()]),
            drawn.ty,
        );
        (self.is_over, self.worlds) = (!matches!(effect, Effect::Runs | Effect::Tells), worlds);
        self.session.declare(name.clone(), ty);
        self.draw.scope.push((name.clone(), ty));
        self.lines.push((name.clone(), drawn));
        Some(Drawn {
            term: Term::var(name),
            ty,
        })
    }

    /// The lines so far around a last one.
    fn around(&self, last: Term) -> Term {
        let idioms = &self.draw.generator.kit.idioms;
        self.lines.iter().rev().fold(last, |rest, (name, line)| {
            idioms.bind(name, &self.draw.tables.ty(line.ty), line.term.clone(), rest)
        })
    }
}
