//! Theorems about closed programs.

use super::{
    Exhibit, Searched, Subject, Tally,
    search::{FUEL, Space, programs},
};
use agt_interp::{Derivation, Halt, Interpreter, Machine, Observed, Outcome, Run};
use agt_spec::{Form, Grad, Lattice, Term, Type};

/// A big-step evaluator.
pub(super) type BigStep<'a> =
    &'a (dyn Fn(Interpreter, &Derivation, u64) -> Result<Observed, Halt> + Sync);

fn exhibit<const N: usize>(terms: [&Term; N]) -> Exhibit {
    Exhibit::Programs(terms.map(Term::clone).into())
}

fn describe(lattice: &Lattice, run: &Run) -> String {
    match (run.ty(), run.outcome()) {
        (Some(ty), Some(outcome)) => format!("{} at type {}", outcome.name(), lattice.brief(ty)),
        (None, _) => "a type error".into(),
        (_, None) => "no outcome".into(),
    }
}

/// Takes every step.
fn finish(mut machine: Box<dyn Machine + '_>) -> Result<Observed, Halt> {
    while machine.step()?.is_some() {}
    machine
        .observed()
        .ok_or(Halt::Stuck("it takes no step, and is no value"))
}

pub(super) fn big_step(subject: &Subject, evaluate: BigStep) -> Searched {
    programs(
        subject,
        Space::closed(&subject.statics),
        &|interpreters, _, term, tally| {
            let statics = interpreters.statics;
            let Ok(derivation) = statics.judge(&[], term) else {
                return;
            };
            let (small, big) = (
                statics.load(&derivation, FUEL).and_then(finish),
                evaluate(statics, &derivation, FUEL),
            );
            for halt in [&small, &big]
                .into_iter()
                .filter_map(|result| result.clone().err())
            {
                tally.unless_stuck(term, &Run::Halted(derivation.ty.clone(), halt));
            }
            let both = small.ok().zip(big.ok());
            tally.case(both.is_some());
            if let Some((small, big)) = both.filter(|(small, big)| small != big) {
                let [small, big] = [small, big].map(|value| {
                    format!(
                        "{}@{}",
                        value.outcome.name(),
                        statics.lattice().brief(&value.label)
                    )
                });
                tally.fail(
                    exhibit([term]),
                    format!("small steps give {small}, and big steps give {big}"),
                );
            }
        },
    )
}

/// Steps of one program after each of which it is checked. A loop through a cell has no last step.
const CHECKED_STEPS: u64 = 1000;

pub(super) fn type_safety(subject: &Subject) -> Searched {
    let cost = if subject.language() == agt_spec::Language::Ref {
        8
    } else {
        2
    };
    programs(
        subject,
        Space {
            cost,
            ..Space::closed(&subject.model)
        },
        &|interpreters, _, term, tally| {
            let Ok(derivation) = interpreters.subject.judge(&[], term) else {
                return;
            };
            let (steps, safety) = safe_steps(interpreters.subject, &derivation);
            tally.case(steps > 0);
            if let Err(why) = safety {
                tally.fail(
                    exhibit([term]),
                    format!("after {}, {why}", agt_spec::limits::counted(steps, "step")),
                );
            }
        },
    )
}

/// How many steps a program takes, and whether each keeps it well formed. A gradual step keeps the type. A static
/// one may lower it, since it drops ascriptions.
fn safe_steps(interpreter: Interpreter, program: &Derivation) -> (u64, Result<(), String>) {
    // Only being stuck is unsafe.
    let ended = |halt: Halt| {
        if let Halt::Stuck(why) = halt {
            Err(format!("it is stuck: {why}"))
        } else {
            Ok(())
        }
    };
    let mut machine = match interpreter.load(program, FUEL) {
        Ok(machine) => machine,
        Err(halt) => return (0, ended(halt)),
    };
    let keeps = |old: &Type, new: &Type| {
        old == new || (!interpreter.is_gradual() && interpreter.basis.typing.subtype(new, old))
    };
    let (mut ty, mut steps) = (program.ty.clone(), 0);
    while steps < CHECKED_STEPS && !machine.has_failed() {
        ty = match machine.check() {
            Ok(next) if keeps(&ty, &next) => next,
            Ok(next) => {
                return (
                    steps,
                    Err(format!(
                        "its type has become {}",
                        interpreter.lattice().brief(&next)
                    )),
                );
            }
            Err(why) => return (steps, Err(why)),
        };
        match machine.step() {
            Ok(Some(_)) => steps += 1,
            Ok(None) => break,
            Err(halt) => return (steps, ended(halt)),
        }
    }
    (steps, Ok(()))
}

pub(super) fn conservative_extension(subject: &Subject) -> Searched {
    programs(
        subject,
        Space {
            ill_typed: true,
            ..Space::closed(&subject.statics)
        },
        &|interpreters, _, term, tally| {
            let (statically, gradually) = (
                interpreters.statics.run(term, FUEL),
                interpreters.subject.run(term, FUEL),
            );
            tally.case(
                statically.ty().is_some()
                    && statically.outcome().and(gradually.outcome()).is_some(),
            );
            tally.unless_stuck(term, &statically);
            tally.unless_stuck(term, &gradually);
            if statically.ty() != gradually.ty()
                || statically
                    .outcome()
                    .zip(gradually.outcome())
                    .is_some_and(|(a, b)| a != b)
            {
                let [statically, gradually] =
                    [statically, gradually].map(|run| describe(subject.lattice(), &run));
                tally.fail(
                    exhibit([term]),
                    format!("the static language gives {statically}, and the gradual one gives {gradually}"),
                );
            }
        },
    )
}

/// The programs with one label less. Precision is the transitive closure of this.
fn less_precise(term: &Term) -> impl Iterator<Item = Term> {
    let known = term
        .labels()
        .into_iter()
        .enumerate()
        .filter(|(_, g)| *g != Grad::Unknown);
    known.map(|(position, _)| term.with_label(position, Grad::Unknown))
}

/// On one label there is nothing less precise.
fn guarantee(
    subject: &Subject,
    static_cells: bool,
    judge: impl Fn(Interpreter, &Term, &mut Tally) + Sync,
) -> Searched {
    programs(
        subject,
        Space {
            cost: 2,
            static_cells,
            ..Space::closed(&subject.model)
        },
        &|interpreters, _, term, tally| {
            if subject.lattice().size() > 1 && (!static_cells || has_static_cells(term)) {
                judge(interpreters.subject, term, tally);
            }
        },
    )
}

pub(super) fn static_guarantee(subject: &Subject) -> Searched {
    guarantee(subject, false, |interpreter, term, tally| {
        let Some(ty) = interpreter.type_of(term) else {
            return;
        };
        for looser in less_precise(term) {
            tally.case(true);
            let other = interpreter.type_of(&looser);
            let covers = |other: &Type| {
                ty.same_shape(other)
                    && ty
                        .labels()
                        .into_iter()
                        .zip(other.labels())
                        .all(|(g, h)| g == h || h == Grad::Unknown)
            };
            if !other.as_ref().is_some_and(covers) {
                let other = other.map_or("none".into(), |other| subject.lattice().brief(&other));
                tally.fail(
                    exhibit([term, &looser]),
                    format!(
                        "the first has type {}, and the less precise second has {other}",
                        subject.lattice().brief(&ty)
                    ),
                );
            }
        }
    })
}

/// Whether every `ref[S]` has a static outer label on S.
fn has_static_cells(term: &Term) -> bool {
    term.subterms().all(
        |term| !matches!(&term.form, Form::Alloc(contents, _) if contents.label() == Grad::Unknown),
    )
}

/// The guarantee between all programs, or between those with static cells.
pub(super) fn dynamic_guarantee(subject: &Subject, static_cells: bool) -> Searched {
    guarantee(subject, static_cells, |interpreter, term, tally| {
        let run = interpreter.run(term, FUEL);
        let value = run.outcome().filter(|outcome: &Outcome| outcome.is_value());
        tally.unless_stuck(term, &run);
        for looser in less_precise(term).filter(|looser| !static_cells || has_static_cells(looser))
        {
            let other = value.map(|_| interpreter.run(&looser, FUEL));
            tally.case(
                other
                    .as_ref()
                    .is_some_and(|other| other.outcome().is_some()),
            );
            other
                .iter()
                .for_each(|other| tally.unless_stuck(&looser, other));
            if let Some(other) = other.filter(|other| {
                other
                    .outcome()
                    .is_some_and(|outcome| Some(outcome) != value)
            }) {
                let [run, other] = [&run, &other].map(|run| describe(subject.lattice(), run));
                tally.fail(
                    exhibit([term, &looser]),
                    format!("the first gives {run}, and the less precise second gives {other}"),
                );
            }
        }
    })
}
