//! Chooses the cases of a suite, and takes their results from the derived operators.

use super::{Case, CaseFile, Ids, coverage::rules_used};
use crate::{
    Engine, Reference, Semantics,
    check::{Check, Entry},
    generate::{Probes, Programs, Sampler},
    model::DERIVED_LABELS,
    protocol::{Answer, Question, Setting},
};
use agt_derive::{Family, Solver, Table};
use agt_harness::{Dialect, Progress};
use agt_interp::Interpreter;
use agt_spec::{
    Error, Grad, Language, Lattice, Random, Result, Term, Type, Value,
    rules::{Operator, Rules},
};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;
use std::sync::Arc;

/// One setting's share of a suite.
#[derive(Clone)]
pub(super) enum Part {
    /// The operators of an abstraction: label tables in full up to so many rows, and otherwise so many
    /// samples, and so many samples for each operator on types.
    Operators { family: Family, rows: u64, label_samples: usize, type_samples: usize },
    /// Programs under a semantics, in hundredths of the full number.
    Programs { semantics: Semantics, percent: usize },
}

/// What to export.
pub struct Export {
    pub(super) parts: Vec<(Arc<Lattice>, Part)>,
    /// The static definitions.
    pub rules: Arc<Rules>,
}

/// A suite, and the check that it rests on. There are no files unless the check agrees.
pub struct Exported {
    /// The check of the hand-written operators.
    pub entries: Vec<Entry>,
    /// The cases.
    pub files: Vec<CaseFile>,
    /// The lattices that are too large to run programs on derived operators.
    pub hand_run: Vec<String>,
}

impl Export {
    /// A suite for some lattices: the operators of each abstraction, and programs under each semantics.
    pub fn new(
        lattices: &[Arc<Lattice>],
        families: &[Family],
        semantics: &[Semantics],
        language: Language,
    ) -> Export {
        let operators = families.iter().map(|family| Part::Operators {
            family: family.clone(),
            rows: 5000,
            label_samples: 2000,
            type_samples: 120,
        });
        let programs = semantics.iter().map(|semantics| Part::Programs {
            semantics: semantics.clone(),
            percent: if semantics.family().is_some() { 40 } else { 20 },
        });
        let parts = operators.chain(programs).collect_vec();
        Export {
            parts: iproduct!(lattices.iter().cloned(), parts).collect(),
            rules: Rules::built_in(language).clone(),
        }
    }

    /// Its lattices.
    pub fn lattices(&self) -> Vec<Arc<Lattice>> {
        self.parts.iter().map(|(lattice, _)| lattice.clone()).unique_by(Arc::as_ptr).collect()
    }

    /// Keeps only the lattices that pass a filter.
    pub fn retain(&mut self, keeps: impl Fn(&Lattice) -> bool) {
        self.parts.retain(|(lattice, _)| keeps(lattice));
    }

    /// Checks the operators, and builds the cases if they agree.
    pub fn build(&self, progress: &dyn Progress) -> Result<Exported> {
        let exported = self.parts.iter().filter_map(|(lattice, part)| match part {
            Part::Operators { family, .. } => Some((family, lattice.clone())),
            Part::Programs { .. } => None,
        });
        let mut entries = vec![];
        for family in exported.clone().map(|(family, _)| family).unique_by(|family| family.name()) {
            let lattices = exported
                .clone()
                .filter(|(other, _)| other.name() == family.name())
                .map(|(_, lattice)| lattice)
                .collect_vec();
            entries.extend(Check::new(self.rules.clone(), vec![family.clone()]).run(&lattices, progress)?);
        }
        let agreed = entries.iter().all(|entry| entry.mismatches == 0);
        let files: Vec<_> = self
            .parts
            .par_iter()
            .filter(|_| agreed)
            .map(|(lattice, part)| self.files(lattice, part))
            .collect();
        let hand_run = self.parts.iter().filter(|(lattice, part)| {
            matches!(part, Part::Programs { .. }) && lattice.size() > DERIVED_LABELS
        });
        let hand_run = hand_run.map(|(lattice, _)| lattice.name().into()).unique().collect();
        Ok(Exported { entries, files: files.into_iter().flatten_ok().collect::<Result<_>>()?, hand_run })
    }

    fn files(&self, lattice: &Arc<Lattice>, part: &Part) -> Result<Vec<CaseFile>> {
        let setting = |family: &Family, semantics: &Semantics| {
            Setting::new(lattice, self.rules.vocabulary(), family.clone(), semantics.clone())
        };
        let file = |setting: &Setting, kind: String, cases: Vec<Case>| CaseFile {
            name: format!("{}-{kind}", lattice.name()),
            setting: setting.clone(),
            cases: cases.into_iter().unique_by(|case| case.id.clone()).collect(),
        };
        match part {
            Part::Programs { semantics, percent } => {
                let setting = setting(&Family::Flat, semantics);
                Ok(vec![file(
                    &setting,
                    format!("{}-programs", semantics.name()),
                    self.program_cases(&setting, *percent)?,
                )])
            }
            Part::Operators { family, rows, label_samples, type_samples } => {
                let reference = Reference::new(
                    setting(family, &Semantics::INTERVAL),
                    Engine::Derived(self.rules.clone()),
                );
                let (solver, ids) = (reference.derived()?.solver(), Ids::new(&reference.setting));
                let files = [("labels", *rows, *label_samples), ("types", 0, *type_samples)].map(
                    |(on, rows, samples)| {
                        let operators = self.rules.operators().iter().filter(|op| op.on() == on);
                        let cases =
                            operators.map(|op| operator_cases(&solver, &ids, op, rows, samples)).flatten_ok();
                        Ok(file(
                            &reference.setting,
                            format!("{}-{on}", family.name()),
                            cases.collect::<Result<_>>()?,
                        ))
                    },
                );
                files.into_iter().filter_ok(|file| !file.cases.is_empty()).collect()
            }
        }
    }

    fn program_cases(&self, setting: &Setting, percent: usize) -> Result<Vec<Case>> {
        let written = Reference::written(setting.clone());
        let derived = Reference::new(
            setting.clone(),
            if setting.lattice.size() <= DERIVED_LABELS {
                Engine::Derived(self.rules.clone())
            } else {
                Engine::Written(setting.language())
            },
        );
        let (handle, ids, second_opinion, respondent) =
            (written.model()?.open(), Ids::new(setting), written.open(), derived.open());
        let interpreter = handle.interpreter();
        let cases = programs(interpreter, &written.derived()?.solver(), percent).into_iter().map(
            |(op, family, term)| {
                let rules = rules_used(interpreter, &term, op == "run").into_iter().map(|used| used.rule);
                let tags = std::iter::once(family.to_string()).chain(rules).unique().collect();
                let question = Question::Program(term);
                let expected = respondent.ask(op, &question)?;
                if expected != second_opinion.ask(op, &question)? {
                    return Err(Error::new(format!(
                        "the hand-written and the derived operators disagree on {}",
                        setting.texts(&question)[0]
                    )));
                }
                Ok(ids.case(op, question, expected, tags))
            },
        );
        cases.collect()
    }
}

/// A stream of choices that depends on what it is for, so that one part's cases do not move with another's.
fn stream(lattice: &Lattice, purpose: &str) -> Random {
    Random::new(
        lattice.size() as u64 * 64 + lattice.covers().len() as u64,
        purpose.bytes().fold(0, |hash: u64, byte| hash.wrapping_mul(131).wrapping_add(byte.into())),
    )
}

fn operator_cases(solver: &Solver, ids: &Ids, op: &Operator, rows: u64, samples: usize) -> Result<Vec<Case>> {
    let derived = solver.derived();
    let answered = |args: Vec<Value>| solver.apply(op, &args).map(|result| (args, result));
    let chosen: Vec<_> = match Table::new(derived, op, 0, rows).ok().filter(|_| !op.on_types()) {
        Some(table) => (0..table.rows()).map(|row| answered(table.args(row))).try_collect()?,
        None => {
            let mut sampler = Sampler {
                solver,
                random: stream(
                    derived.lattice(),
                    &format!("{}{}", op.name, derived.abstraction().family().name()),
                ),
            };
            let drawn =
                (0..6 * samples).filter_map(|i| sampler.arguments(op, [1, 2, 1, 0, 1, 2, 1][i % 7])).unique();
            // A case is trivial if it is positive and merely gives its arguments back.
            let kind = |(args, result): &(Vec<Value>, Option<Value>)| match result {
                _ if !Value::is_positive(result) => 0,
                Some(Value::Truth(_)) => 1 + usize::from(args.iter().all_equal()),
                _ => {
                    1 + usize::from(
                        result
                            .iter()
                            .flat_map(Value::parts)
                            .all(|part| args.iter().flat_map(Value::parts).contains(part)),
                    )
                }
            };
            let mut kinds: [Vec<_>; 3] = Default::default();
            for case in drawn.map(answered) {
                let case = case?;
                kinds[kind(&case)].push(case);
            }
            let [negative, telling, trivial] = kinds;
            let few = trivial.into_iter().take(
                (samples / 8)
                    .max(samples.saturating_sub(negative.len().min(samples * 2 / 5) + telling.len())),
            );
            let mixed = negative.into_iter().take(samples * 2 / 5).chain(few).chain(telling).take(samples);
            mixed
                .sorted_by_cached_key(|(args, _)| (Value::labels_of(args).len(), Value::labels_of(args)))
                .collect()
        }
    };
    let case = |(args, result): (Vec<Value>, Option<Value>)| {
        let tags = std::iter::once(op.on().to_string())
            .chain((!Value::is_positive(&result)).then(|| "negative".into()))
            .collect();
        ids.case(&op.name, Question::Values(args), Answer::Value(result), tags)
    };
    Ok(chosen.into_iter().map(case).collect())
}

/// Programs with their operation and their family's tag.
fn programs(
    interpreter: Interpreter,
    flat: &Solver,
    percent: usize,
) -> Vec<(&'static str, &'static str, Term)> {
    let (lattice, gradual) = (interpreter.lattice(), interpreter.is_gradual());
    let (mut probes, mut random) =
        (Probes::new(interpreter, stream(lattice, "probes")), stream(lattice, "choices"));
    let share = |full: usize| (full * percent).div_ceil(100);
    let mut some = |mut groups: Vec<Vec<Term>>, full: usize| {
        let mut order = (0..groups.len()).collect_vec();
        random.shuffle(&mut order);
        order
            .into_iter()
            .take(share(full))
            .sorted()
            .flat_map(|i| std::mem::take(&mut groups[i]))
            .collect_vec()
    };
    let singly = |terms: Vec<Term>| terms.into_iter().map(|term| vec![term]).collect_vec();
    let mut all = vec![];
    let mut add = |op: &'static str, family: &'static str, terms: Vec<Term>| {
        all.extend(terms.into_iter().map(|term| (op, family, term)))
    };

    for (groups, full) in probes.evidence().into_iter().zip([400, 260, 60, 60]) {
        add("run", "probe", some(groups, full));
    }
    add(
        "run",
        "nested",
        (0..share(200)).flat_map(|_| probes.nested()).filter(|term| term.size() <= 30).collect(),
    );
    add("run", "evaluation", some(singly(probes.failing()), if gradual { 100 } else { 200 }));
    add("run", "misfit", some(singly(probes.misfits()), 250));

    let mut sampler = Sampler { solver: flat, random: stream(lattice, "typing") };
    let subtype = flat.derived().rules().operators().iter().find(|op| op.name == "subtype");
    let pairs = (0..share(if gradual { 400 } else { 800 })).filter_map(|i| {
        let known = |ty: Type| {
            ty.map(&mut |g| {
                if gradual {
                    g
                } else {
                    Grad::Known(g.known().unwrap_or(lattice.ascending()[i % lattice.size()]))
                }
            })
        };
        sampler
            .arguments(subtype?, [1, 0, 1, 2][i % 4])?
            .into_iter()
            .filter_map(Value::into_type)
            .map(known)
            .collect_tuple()
    });
    add("typecheck", "typing", pairs.map(|(s, t)| probes.typing(&s, &t)).collect());

    let generator = |i: usize| Programs::new(interpreter, stream(lattice, &format!("program {i}")));
    add("run", "random", (0..share(300)).map(|i| generator(i).well_typed(4 + i % 12)).collect());
    // One fault each: a program that is nearly well typed is kept only if it is not.
    let near = (1000..1000 + 4 * share(100)).map(|i| generator(i).nearly_well_typed(3 + i % 8));
    add(
        "typecheck",
        "near-miss",
        near.filter(|term| interpreter.judge(&[], term).is_err()).take(share(100)).collect(),
    );
    all
}
