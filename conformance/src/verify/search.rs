//! The search through programs: all of them in order of size, and then random ones with shrinking.

use super::{Exhibit, Searched, Subject, Tally, sweep};
use crate::{
    Model,
    generate::{Bounds, Grammar, Programs, Scenario, Stratum, shape, shrink},
};
use agt_interp::Interpreter;
use agt_spec::{
    Error, Grad, Label, Language, Random, Relations, Result, Term, Type,
    limits::{count, counted},
    rules::Rules,
};

/// Programs enumerated on one lattice, for each shard.
const PROGRAMS: u64 = 1_000_000_000;
/// Productions in the grammar for a size that was asked for.
const PRODUCTIONS: usize = 4_000_000;
/// Sizes of programs.
const SIZE: usize = 30;
/// Steps for one program.
pub(super) const FUEL: u64 = 100_000;

/// Tries one term, whose free variable `x` has the given type if it has one.
pub(super) type Judge<'a> = &'a (dyn Fn(&Interpreters, Option<&Type>, &Term, &mut Tally) + Sync);

/// Whether a type for `x` and a type for the program are of interest together.
type Wanted<'a> = &'a (dyn Fn(&Type, &Type) -> bool + Sync);

/// One thread's languages.
pub(super) struct Interpreters<'a> {
    pub subject: Interpreter<'a>,
    pub statics: Interpreter<'a>,
}

/// Which programs a property is about.
#[derive(Clone, Copy)]
pub(super) struct Space<'a> {
    /// The language that they are written in.
    pub model: &'a Model,
    /// Whether they need only have the right shapes, so that ill-typed ones are among them.
    pub ill_typed: bool,
    /// For programs that use a variable `x`, which types are of interest.
    pub open: Option<Wanted<'a>>,
    /// Arrows in their types.
    pub arrows: usize,
    /// Whether every cell must have a static label.
    pub static_cells: bool,
    /// How many times more than usual one of them costs.
    pub cost: u64,
}

impl<'a> Space<'a> {
    pub fn closed(model: &'a Model) -> Space<'a> {
        Space {
            model,
            ill_typed: false,
            open: None,
            arrows: 2,
            static_cells: false,
            cost: 1,
        }
    }

    fn labels(&self, labels: impl IntoIterator<Item = Label>) -> Vec<Grad> {
        let unknown = (self.model.semantics().family().is_some()
            && self.model.lattice().size() > 1)
            .then_some(Grad::Unknown);
        labels.into_iter().map(Grad::Known).chain(unknown).collect()
    }
}

/// Typing that compares only shapes.
struct ShapesOnly<'a>(&'a dyn Relations);

impl Relations for ShapesOnly<'_> {
    fn join(&self, a: Grad, b: Grad) -> Option<Grad> {
        self.0.join(a, b)
    }

    fn subtype(&self, s: &Type, t: &Type) -> bool {
        s.same_shape(t)
    }

    fn subtype_join(&self, s: &Type, t: &Type) -> Option<Type> {
        self.0.subtype_join(s, t)
    }

    fn stamp(&self, s: &Type, g: Grad) -> Option<Type> {
        self.0.stamp(s, g)
    }

    fn effect(&self, _: Grad, _: Grad, _: Grad) -> bool {
        true
    }
}

/// The terms of one size: runs of them, each with the type of `x` and the number of its first term.
#[derive(Default)]
struct Layer {
    runs: Vec<(u64, Option<Type>, Stratum)>,
    total: u64,
}

/// The layers of one bound on annotations, by size from 1.
struct Tier {
    grammar: Grammar,
    layers: Vec<Layer>,
}

impl Tier {
    /// Counts as many layers as the budget allows, or exactly `size` of them.
    fn new(
        subject: &Subject,
        space: &Space,
        arrows: usize,
        budget: u64,
        size: usize,
        exact: bool,
    ) -> Option<Tier> {
        let (handle, labels) = (space.model.open(), space.labels(subject.labels()));
        let interpreter = handle.interpreter();
        let (typing, shapes) = (
            interpreter.basis.typing,
            ShapesOnly(interpreter.basis.typing),
        );
        let relations: &dyn Relations = if space.ill_typed { &shapes } else { typing };
        let productions = if exact {
            PRODUCTIONS
        } else {
            budget as usize / 3 + 1000
        };
        let (language, bottom) = (
            interpreter.language(),
            Grad::Known(interpreter.lattice().bottom()),
        );
        let vocabulary = Rules::built_in(language).vocabulary();
        (vocabulary.count(labels.len(), arrows) <= productions as u128).then_some(())?;
        let secrets = if space.open.is_some() {
            vocabulary
                .types(&labels, arrows)
                .into_iter()
                .map(Some)
                .collect()
        } else {
            vec![None]
        };
        let mut tier = Tier {
            grammar: Grammar::new(Bounds {
                language,
                bottom,
                labels,
                arrows,
                productions,
            }),
            layers: vec![],
        };
        let mut left = budget;
        for size in 1..=size {
            let mut layer = Layer::default();
            let counted = secrets.iter().try_for_each(|secret| {
                for stratum in
                    tier.grammar
                        .strata(relations, secret.as_slice(), size, space.arrows)?
                {
                    if space
                        .open
                        .zip(secret.as_ref())
                        .is_none_or(|(wanted, secret)| {
                            stratum.uses_first && wanted(secret, &stratum.ty)
                        })
                    {
                        let first = layer.total;
                        layer.total = first.saturating_add(stratum.count);
                        layer.runs.push((first, secret.clone(), stratum));
                    }
                }
                (layer.total <= left).then_some(())
            });
            if counted.is_none() {
                return (!exact).then_some(tier);
            }
            left -= layer.total;
            // A layer is several times the one before, so counting the next would be wasted.
            let last = !exact && layer.total.saturating_mul(4) > left;
            tier.layers.push(layer);
            if last {
                break;
            }
        }
        Some(tier)
    }
}

fn narrow(subject: &Subject, space: &Space) -> Result<Tier> {
    let options = &subject.options;
    let limit = options.shard.scale(PROGRAMS);
    let tier = match options.size {
        Some(size) => (size <= SIZE)
            .then(|| Tier::new(subject, space, 0, limit, size, true))
            .flatten(),
        None => Tier::new(subject, space, 0, options.budget / space.cost, SIZE, false),
    };
    tier.ok_or_else(|| {
        let (size, lattice) = (options.size.unwrap_or_default(), subject.lattice().name());
        Error::new(format!(
            "there are too many programs of up to {size} nodes on {lattice}"
        ))
        .note(format!(
            "the limits are {} programs for each shard, and {} kinds of program to count them by",
            count(PROGRAMS),
            count(PRODUCTIONS)
        ))
    })
}

/// Refuses a size that is out of reach.
pub(super) fn allow_size(subject: &Subject) -> Result<()> {
    subject.options.size.map_or(Ok(()), |_| {
        narrow(subject, &Space::closed(&subject.model)).map(drop)
    })
}

/// Searches a space for a term on which the judge fails.
pub(super) fn programs(subject: &Subject, space: Space, judge: Judge) -> Searched {
    let options = &subject.options;
    let wide = || {
        Tier::new(
            subject,
            &space,
            1,
            options.budget / space.cost / 2,
            options.size.unwrap_or(SIZE),
            false,
        )
    };
    let (narrow, wide) = rayon::join(|| narrow(subject, &space), wide);
    let narrow = narrow?;
    let wide_size = wide
        .as_ref()
        .map_or(0, |tier| tier.layers.len().min(narrow.layers.len()));
    let mut tally = Tally::default();
    // A leak through cells takes two writes that depend on each other, which few programs have.
    let rarity = if subject.language() == Language::Ref && space.open.is_some() {
        2
    } else {
        1
    };
    let samples = (rarity * options.samples / space.cost).max(options.samples.min(200));
    // The terms with wide annotations include those with narrow ones.
    let tier = |size: usize| {
        wide.as_ref()
            .filter(|_| size < wide_size)
            .unwrap_or(&narrow)
    };
    let part = options.shard.part(
        (0..narrow.layers.len())
            .map(|size| tier(size).layers[size].total)
            .sum::<u64>()
            + samples,
    );
    let (mut reached, whole) = (0, part.end - part.start);
    while tally.found.is_none() && reached < narrow.layers.len() {
        let tier = tier(reached);
        let layer = &tier.layers[reached];
        reached += 1;
        tally = tally.then(sweep(options.shard, layer.total, 256, |numbers| {
            each(subject, numbers, whole, |interpreters, number, tally| {
                let (first, secret, stratum) =
                    &layer.runs[layer.runs.partition_point(|run| run.0 <= number) - 1];
                judge(
                    interpreters,
                    secret.as_ref(),
                    &tier.grammar.term(stratum, number - first),
                    tally,
                );
            })
        }));
    }
    let kind = if space.ill_typed {
        "well-shaped"
    } else {
        "well-typed"
    };
    let (simple, compound) = if subject.language() == Language::Ref {
        ("Bool and Unit", "arrow or Ref")
    } else {
        ("Bool", "arrow")
    };
    let mut bounds = format!(
        "{kind} programs of up to {} with {simple} annotations",
        counted(reached, "node")
    );
    if wide_size > 0 {
        bounds += &format!(
            ", and of up to {} with annotations of one {compound}",
            wide_size.min(reached)
        );
    }
    bounds += &subject.over_labels();
    if tally.found.is_some() {
        return Ok((tally, format!("{bounds}, up to the first counterexample")));
    }
    let random = sweep(options.shard, samples, 64, |numbers| {
        each(subject, numbers, whole, |interpreters, number, tally| {
            sample(subject, &space, interpreters, judge, number, reached, tally)
        })
    });
    Ok((
        tally.then(random.into_sampled()),
        format!(
            "all {bounds}; then {} (seed {})",
            counted(samples, "random program"),
            options.seed
        ),
    ))
}

fn each(
    subject: &Subject,
    mut numbers: std::ops::Range<u64>,
    whole: u64,
    attempt: impl Fn(&Interpreters, u64, &mut Tally),
) -> Tally {
    subject.advance(numbers.end - numbers.start, whole);
    let (model, statics) = (subject.model.open(), subject.statics.open());
    let interpreters = Interpreters {
        subject: model.interpreter(),
        statics: statics.interpreter(),
    };
    let mut tally = Tally::default();
    while let Some(number) = numbers.next().filter(|_| tally.found.is_none()) {
        attempt(&interpreters, number, &mut tally);
    }
    tally
}

/// A random program, and the type of its `x` if it has one. With references all are scenarios, and without, one in three.
fn draw(
    interpreter: Interpreter,
    space: &Space,
    mut random: Random,
    enumerated: usize,
) -> Option<(Option<Type>, Term)> {
    let is_scenario = interpreter.language() == Language::Ref || random.one_in(3);
    let (size, is_damaged) = (
        enumerated + 1 + random.below(16),
        space.ill_typed && random.one_in(2),
    );
    let own = Random::new(random.below(1 << 30) as u64, 0);
    let scenario = |own: Random| {
        let mut scenario = Scenario::new(interpreter, own);
        scenario.has_static_cells = space.static_cells;
        scenario
    };
    let Some(wanted) = space.open else {
        return Some((
            None,
            match (is_scenario, is_damaged) {
                (true, true) => Scenario::damaged(interpreter, own),
                (true, false) => scenario(own).closed(),
                (false, true) => Programs::new(interpreter, own).nearly_well_typed(size),
                (false, false) => Programs::new(interpreter, own).well_typed(size),
            },
        ));
    };
    let (labels, vocabulary) = (
        space.labels(interpreter.lattice().labels()),
        Rules::built_in(interpreter.language()).vocabulary(),
    );
    let depths = [
        usize::from(random.one_in(if is_scenario { 8 } else { 3 })),
        random.below(1 + space.arrows.min(1)),
    ];
    let mut types = std::iter::repeat_with(|| {
        depths.map(|depth| match depth {
            0 => Type::boolean(*random.pick(&labels)),
            _ => shape(vocabulary, &mut random, depth).map(&mut |_| *random.pick(&labels)),
        })
    });
    let [secret, result] = types
        .by_ref()
        .take(50)
        .find(|[secret, result]| wanted(secret, result))?;
    if is_scenario {
        return Some((Some(secret.clone()), scenario(own).open(&secret, &result)));
    }
    // A secret that no type lets through as it is can still be reached under `?`.
    let vague = secret.map(&mut |g| {
        if interpreter.is_gradual() {
            Grad::unknown(interpreter.lattice())
        } else {
            g
        }
    });
    let mut programs = Programs::new(interpreter, own);
    programs.context = vec![("x", secret.clone()), ("y", vague.clone())];
    let body = programs.term(&result, size).0.ascribe(result);
    Some((
        Some(secret),
        Term::bind("y", Some(vague), Term::var("x"), body),
    ))
}

/// Tries one random program that is larger than the enumerated ones, and shrinks it if it fails.
fn sample(
    subject: &Subject,
    space: &Space,
    interpreters: &Interpreters,
    judge: Judge,
    number: u64,
    enumerated: usize,
    tally: &mut Tally,
) {
    let interpreter = if space.model.semantics().family().is_some() {
        interpreters.subject
    } else {
        interpreters.statics
    };
    let Some((secret, term)) = draw(
        interpreter,
        space,
        Random::new(subject.options.seed, number),
        enumerated,
    ) else {
        return;
    };
    judge(interpreters, secret.as_ref(), &term, tally);
    if tally.found.is_some() {
        let mut smallest: Option<(Exhibit, String)> = tally.found.take();
        let is_gradual = interpreter.is_gradual();
        shrink(interpreter.notation(), term, &mut |term| {
            let mut trial = Tally::default();
            if is_gradual || !term.labels().contains(&Grad::Unknown) {
                judge(interpreters, secret.as_ref(), term, &mut trial);
            }
            trial.found.map(|found| smallest = Some(found)).is_some()
        });
        tally.found = smallest;
    }
}
