//! The search through programs: all of them in order of size, and then random ones with shrinking.

use super::{
    Searched, Subject, Tally,
    census::{Census, Run, SIZE, Secret, ShapesOnly, Space, too_many},
    sweep,
};
use agt_generate::{Draw, Generator, Scenario, shrink};
use agt_language::machine::{Basis, Interpreter, Memo, Tables};
use agt_spec::{Random, Result, Term, Type, limits::counted};
use std::ops::Range;

/// Attempts at a pair of types that a property is about.
const PAIRS_OF_TYPES: usize = 50;

/// Once this many programs of one size have been enumerated, a first part of the random ones is
/// tried. A fault that needs a large program then shows without waiting for the largest sizes.
const EARLY_AFTER: u64 = 4000;
/// That part is one in so many.
const EARLY_SHARE: u64 = 20;

/// Tries one term, whose free variable `x` has the given type if it has one.
pub(super) type Judge<'a> = &'a (dyn Fn(&Languages, Option<&Type>, &Term, &mut Tally) + Sync);

/// One thread's languages.
pub(super) struct Languages<'a> {
    pub subject: Generator<'a>,
    pub statics: Generator<'a>,
    /// The inputs of the latest type of secret, which the next term is likely to have too.
    pub prepared: std::cell::RefCell<Option<super::secret::Prepared<'a>>>,
}

/// A search under way.
struct Search<'a> {
    subject: &'a Subject<'a>,
    space: Space<'a>,
    judge: Judge<'a>,
    /// About how many programs it tries in all.
    whole: u64,
    /// How many of them are random.
    samples: u64,
}

/// How far the enumeration got.
struct Enumerated {
    tally: Tally,
    /// The size reached, and that reached with compound annotations.
    reached: [usize; 2],
    /// The random programs that were tried on the way.
    early: u64,
}

/// Searches a space for a term on which the judge fails.
pub(super) fn programs(subject: &Subject, space: Space, judge: Judge) -> Searched {
    let options = &subject.options;
    let samples = (options.samples / space.cost).max(options.samples.min(200));
    let whole = options
        .shard
        .part(options.budget / space.cost + samples)
        .count() as u64;
    let search = Search {
        subject,
        space,
        judge,
        whole,
        samples,
    };
    let Enumerated {
        tally,
        reached: [reached, reached_by_all],
        early,
    } = search.enumerated()?;
    let kind = if space.ill_typed {
        "well-shaped"
    } else {
        "well-typed"
    };
    let mut bounds = format!("{kind} programs of up to {}", counted(reached, "node"));
    if !space.is_described {
        bounds += " with base types as annotations";
    }
    if reached_by_all > 0 {
        bounds +=
            &format!(", and of up to {reached_by_all} with one compound type in an annotation");
    }
    if !space.is_described {
        let (labels, kinds) = (subject.over_labels(), space.model.kit().enumerated());
        bounds += &format!("{labels}, {kinds}");
    }
    if tally.found.is_some() {
        let random = match early {
            0 => String::new(),
            _ => format!(
                "; and {} (seed {})",
                counted(early, "random program"),
                options.seed
            ),
        };
        return Ok((
            tally,
            format!("{bounds}{random}, up to the first counterexample"),
        ));
    }
    let random = search.sampled(early..samples, reached);
    let bounds = format!(
        "all {bounds}; then {} (seed {})",
        counted(samples, "random program"),
        options.seed
    );
    Ok((tally.then(random), bounds))
}

impl Search<'_> {
    /// Tries the random programs of some numbers.
    fn sampled(&self, Range { start, end }: Range<u64>, reached: usize) -> Tally {
        let tally = sweep(self.subject.options.shard, end - start, 32, |numbers| {
            self.each(numbers, |languages, number, tally| {
                self.sample(languages, start + number, reached, tally)
            })
        });
        tally.into_sampled()
    }

    /// Tries every term in order of size.
    fn enumerated(&self) -> Result<Enumerated> {
        let (Search { subject, space, .. }, handle) = (self, self.space.model.open());
        let lenient = space.ill_typed.then(|| {
            let basis = space.model.basis();
            Tables::new(
                Basis {
                    typing: Box::new(ShapesOnly(basis.typing, handle.generator().bottom())),
                    ..basis
                },
                Memo::default(),
            )
        });
        let cache = space.model.empty_cache().into();
        let generator = Generator {
            interpreter: match &lenient {
                Some(tables) => Interpreter {
                    tables,
                    cache: &cache,
                    ..handle.interpreter()
                },
                None => handle.interpreter(),
            },
            ..handle.generator()
        };
        let [mut narrow, mut wide] =
            [0, 1].map(|compounds| Census::new(subject, *space, generator, compounds));
        let (mut tally, mut reached, mut early) = (Tally::default(), [0, 0], 0);
        for size in 1..=subject.options.size.unwrap_or(SIZE) {
            // The terms with compound annotations include the others.
            let (census, (runs, total)) = match wide.as_mut().and_then(|census| census.count(size))
            {
                Some(counted) => (&wide, counted),
                None => {
                    wide = None;
                    match narrow.as_mut().and_then(|census| census.count(size)) {
                        Some(counted) => (&narrow, counted),
                        None if subject.options.size.is_some() => return Err(too_many(subject)),
                        None => break,
                    }
                }
            };
            let Some(terms) = census.as_ref().map(|census| &census.enumerator.terms) else {
                break;
            };
            reached = [size, if wide.is_some() { size } else { reached[1] }];
            tally = tally.then(sweep(subject.options.shard, total, 256, |numbers| {
                self.each(numbers, |languages, number, tally| {
                    let Run {
                        first,
                        secret,
                        class,
                    } = &runs[runs.partition_point(|run| run.first <= number) - 1];
                    self.try_term(
                        languages,
                        secret.as_ref(),
                        &terms.term(class, number - first),
                        tally,
                    );
                })
            }));
            if tally.found.is_none()
                && early == 0
                && total >= EARLY_AFTER
                && subject.options.size.is_none()
            {
                early = self.samples / EARLY_SHARE;
                tally = tally.then(self.sampled(0..early, size));
            }
            if tally.found.is_some() {
                break;
            }
        }
        Ok(Enumerated {
            tally,
            reached,
            early,
        })
    }

    fn each(
        &self,
        mut numbers: Range<u64>,
        attempt: impl Fn(&Languages, u64, &mut Tally),
    ) -> Tally {
        self.subject
            .advance(numbers.end - numbers.start, self.whole);
        let (model, statics) = (self.subject.model.open(), self.subject.statics.open());
        // Uses are counted in one language, so a static subject is the static language itself.
        let is_static = self.subject.model.semantics().family().is_none();
        let languages = Languages {
            subject: if is_static { &statics } else { &model }.generator(),
            statics: statics.generator(),
            prepared: None.into(),
        };
        let mut tally = Tally::default();
        while let Some(number) = numbers.next().filter(|_| tally.found.is_none()) {
            attempt(&languages, number, &mut tally);
        }
        tally
    }

    /// Judges a term, and counts what it uses once for each of its cases that is not vacuous.
    fn try_term(
        &self,
        languages: &Languages,
        secret: Option<&Type>,
        term: &Term,
        tally: &mut Tally,
    ) {
        let (cache, before) = (
            self.generator(languages).interpreter.cache,
            tally.nonvacuous,
        );
        cache.borrow_mut().used.clear();
        (self.judge)(languages, secret, term, tally);
        tally
            .uses
            .add(&cache.borrow().used, tally.nonvacuous - before);
    }

    fn generator<'l>(&self, languages: &Languages<'l>) -> Generator<'l> {
        if self.space.model.semantics().family().is_some() {
            languages.subject
        } else {
            languages.statics
        }
    }

    /// A random program, and the type of its `x` if it has one.
    fn draw(
        &self,
        generator: Generator,
        mut random: Random,
        enumerated: usize,
    ) -> Option<(Option<Type>, Term)> {
        let mut source = || {
            let mut draw = Draw::new(generator, Random::new(random.below(1 << 30) as u64, 0));
            draw.has_static_cells = self.space.static_cells;
            draw.searching()
        };
        let mut draw = source();
        let Some(Secret { is_wanted, inputs }) = self.space.open else {
            let term = source().closed(enumerated + 1)?;
            let is_damaged = self.space.ill_typed && draw.random.one_in(2);
            return Some((
                None,
                if is_damaged {
                    draw.damaged(&term)?
                } else {
                    term
                },
            ));
        };
        let mut pair = || {
            let depths = [
                draw.random.one_in(6),
                self.space.compounds > 0 && draw.random.one_in(2),
            ];
            depths.map(|is_compound| draw.secret_type(is_compound))
        };
        let [secret, result] = (0..PAIRS_OF_TYPES)
            .map(|_| pair())
            .find(|[secret, result]| is_wanted(secret, result))?;
        if secret.compounds() == 0
            && draw.random.one_in(8)
            && let Some(body) = generator.with_secret(&mut draw.random)
        {
            let term = generator.kit.idioms.cast(body, &result);
            return Some((Some(secret), term));
        }
        let values = inputs.of(generator, &secret);
        let term = Scenario::open(
            source(),
            &secret,
            &[values.first()?, values.get(1)?],
            &result,
        )?;
        Some((Some(secret), term))
    }

    /// Tries one random program, and shrinks it if it fails.
    fn sample(&self, languages: &Languages, number: u64, enumerated: usize, tally: &mut Tally) {
        let generator = self.generator(languages);
        let Some((secret, term)) = self.draw(
            generator,
            Random::new(self.subject.options.seed, number),
            enumerated,
        ) else {
            return;
        };
        self.try_term(languages, secret.as_ref(), &term, tally);
        if tally.found.is_some() {
            shrink(generator, term, &mut |term| {
                let mut trial = Tally::default();
                (self.judge)(languages, secret.as_ref(), term, &mut trial);
                trial.found.map(|found| tally.found = Some(found)).is_some()
            });
        }
    }
}
