//! Theorems about closed programs.

use super::{
    Exhibit, FUEL, Searched, Subject, Tally,
    census::Space,
    search::{Judge, programs},
};
use agt_interp::{NoAnswer, Ran};
use agt_language::{
    Halt, Operators, Run,
    machine::Interpreter,
    stepper::{Intrinsic, Step},
};
use agt_model::{Model, Semantics, written::Opponent};
use agt_spec::{Arg, Error, Grad, Lattice, Part, Term, Type, Value, language::Calculus};
use itertools::Itertools;

/// About how many times more a program costs on the stepper than on the machine.
const STEPPER_COST: u64 = 3;

/// Small steps after which a run goes on only if the machine finds that it ends. Each of them is
/// typed, and a short loop that never ends would take a hundred times as long as most programs.
const FIRST_STEPS: u64 = 60;

fn exhibit<const N: usize>(terms: [&Term; N]) -> Exhibit {
    Exhibit::Programs(terms.map(Term::clone).into())
}

fn describe(lattice: &Lattice, run: &Run) -> String {
    match (run.ty(), run.outcome()) {
        (Some(ty), Some(outcome)) => format!("{outcome} at type {}", lattice.brief(ty)),
        (None, _) => "a type error".into(),
        (_, None) => "no outcome".into(),
    }
}

/// Reduces a term on the plain stepper, which types each term that a step gives. A term that the
/// machine cannot type has no result. What is used is counted as if the machine had run it.
pub(super) fn in_small_steps(
    machine: Interpreter,
    term: &Term,
    tamper: fn(&mut Step),
) -> Option<Result<Intrinsic, Halt>> {
    machine.type_of(term)?;
    let derivation = machine.plain().judge(term).ok()?;
    let reduce = |fuel: u64| {
        machine.plain().evaluate_checked(&derivation, fuel, |step| {
            if let Some(taken) = step.taken {
                machine.cache.borrow_mut().used.steps.insert(taken.number);
            }
            tamper(step);
        })
    };
    let ends = || !matches!(machine.run(term, FUEL), Run::Halted(_, Halt::OutOfFuel));
    Some(match reduce(FIRST_STEPS) {
        Err(Halt::OutOfFuel) if ends() => reduce(FUEL),
        result => result,
    })
}

/// Searches a space in small steps as far as a share of the bounds reaches, and then all of it on
/// the machine.
fn on_both(subject: &Subject, model: &Model, stepper: Judge, machine: Judge) -> Searched {
    let whole = Space::closed(model);
    let share = Space {
        cost: STEPPER_COST,
        ..whole
    };
    let (stepped, bounds) = programs(subject, share, stepper)?;
    if stepped.found.is_some() {
        return Ok((stepped, bounds));
    }
    let again = Space {
        is_described: true,
        ..whole
    };
    let (run, more) = programs(subject, again, machine)?;
    let bounds = format!("in small steps, {bounds}. On the machine, {more}");
    Ok((stepped.then(run), bounds))
}

/// The hand-written evaluator of the static language, if there is one.
pub(super) struct BigSteps<'a> {
    subject: &'a Subject<'a>,
    opponent: Option<Opponent>,
    /// What its results pass through.
    seen: fn(Ran) -> Result<Ran, NoAnswer>,
}

impl<'a> BigSteps<'a> {
    pub fn new(
        subject: &'a Subject,
        seen: fn(Ran) -> Result<Ran, NoAnswer>,
    ) -> Result<Self, Error> {
        let (language, lattice) = (subject.language(), subject.model.lattice());
        Ok(BigSteps {
            subject,
            opponent: Opponent::new(language, lattice, &Semantics::Static)?,
            seen,
        })
    }

    /// What it makes of a term that it finds well typed. Getting stuck is a violation.
    fn run(&self, term: &Term, tally: &mut Tally) -> Option<Ran> {
        let evaluator = self.opponent.as_ref()?.interpreter();
        let big = evaluator.run(term, FUEL).and_then(self.seen);
        if let Err(NoAnswer::Stuck) = big {
            let why = "it is well typed, and big steps get stuck";
            tally.fail(exhibit([term]), why.into());
        }
        big.ok().filter(|big| big.ty.is_some())
    }

    fn against_small_steps(&self, machine: Interpreter, term: &Term, tally: &mut Tally) {
        let small = in_small_steps(machine, term, |_| ());
        if let Some(Err(Halt::Stuck(fault))) = small {
            let why = format!("it is well typed and gets stuck: {fault}");
            return tally.fail(exhibit([term]), why);
        }
        let both = small.and_then(Result::ok).zip(self.run(term, tally));
        tally.case(both.is_some());
        let Some((small, big)) = both else {
            return;
        };
        let label = small
            .as_value()
            .and_then(|(cast, _)| cast.from.as_type()?.label().known());
        // The hand-written evaluator knows nothing of a user's join.
        let compares_labels = self.subject.model.rules().keeps_the_language();
        if small.outcome() != big.outcome || (compares_labels && label != big.label) {
            let [small, big] = [(small.outcome(), label), (big.outcome, big.label)]
                .map(|(outcome, label)| format!("{outcome}@{}", machine.lattice().brief(&label)));
            tally.fail(
                exhibit([term]),
                format!("small steps give {small}, and big steps give {big}"),
            );
        }
    }

    pub fn against_the_machine(&self, machine: Interpreter, term: &Term, tally: &mut Tally) {
        let run = machine.run(term, FUEL);
        tally.unless_stuck(term, &run);
        let both = run.outcome().zip(self.run(term, tally));
        tally.case(both.is_some());
        if let Some((own, big)) = both.filter(|(own, big)| *own != big.outcome) {
            let why = format!(
                "the machine gives {own}, and big steps give {}",
                big.outcome
            );
            tally.fail(exhibit([term]), why);
        }
    }
}

/// The small steps of the static rules, against the hand-written evaluator, whose results pass through `seen`.
pub(super) fn big_step(subject: &Subject, seen: fn(Ran) -> Result<Ran, NoAnswer>) -> Searched {
    let big = BigSteps::new(subject, seen)?;
    let stepper: Judge =
        &|own, _, term, tally| big.against_small_steps(own.statics.interpreter, term, tally);
    let machine: Judge =
        &|own, _, term, tally| big.against_the_machine(own.statics.interpreter, term, tally);
    on_both(subject, &subject.statics, stepper, machine)
}

fn has_stepped(machine: Interpreter) -> bool {
    !machine.cache.borrow().used.steps.is_clear()
}

/// The machine is not stuck on a term that is well typed.
pub(super) fn is_never_stuck(machine: Interpreter, term: &Term, tally: &mut Tally) {
    let run = machine.run(term, FUEL);
    if run.ty().is_some() {
        tally.case(has_stepped(machine) && run.outcome().is_some());
        tally.unless_stuck(term, &run);
    }
}

/// Each term that a step gives has the type of its redex and valid evidence, and no run is stuck.
/// Each step passes through `tamper` first.
pub(super) fn type_safety(subject: &Subject, tamper: fn(&mut Step)) -> Searched {
    let stepper: Judge = &|languages, _, term, tally| {
        let machine = languages.subject.interpreter;
        let Some(result) = in_small_steps(machine, term, tamper) else {
            return;
        };
        tally.case(has_stepped(machine) && matches!(result, Ok(_) | Err(Halt::Trap(_))));
        if let Err(Halt::Stuck(fault)) = result {
            tally.fail(exhibit([term]), format!("it is well typed, and {fault}"));
        }
    };
    let machine: Judge =
        &|own, _, term, tally| is_never_stuck(own.subject.interpreter, term, tally);
    on_both(subject, &subject.model, stepper, machine)
}

/// The evidence of a result stays as it is under the interior of its type with itself.
pub(super) fn identity_cast(subject: &Subject) -> Searched {
    programs(
        subject,
        Space::closed(&subject.model),
        &|languages, _, term, tally| {
            let machine = languages.subject.interpreter;
            let (run, operators) = (machine.run(term, FUEL), machine.tables.plain());
            tally.unless_stuck(term, &run);
            let Run::Value(ty, value) = run else {
                return tally.case(false);
            };
            let ty = Value::from(ty);
            let own = value.evidence.map(|own| own.map(|side| Value::from(side)));
            let both = own.zip(operators.interior(&ty, &ty));
            tally.case(both.is_some());
            let Some((own, identity)) = both else {
                return;
            };
            let composed = operators.compose(&own, &identity);
            if composed.as_ref() != Some(&own) {
                let [own, identity, composed] = [Some(own), Some(identity), composed]
                    .map(|evidence| subject.lattice().brief(&evidence));
                tally.fail(
                    exhibit([term]),
                    format!(
                        "its value has the evidence {own}, and {own} ∘ {identity} is {composed}"
                    ),
                );
            }
        },
    )
}

pub(super) fn conservative_extension(subject: &Subject) -> Searched {
    programs(
        subject,
        Space {
            ill_typed: true,
            ..Space::closed(&subject.statics)
        },
        &|languages, _, term, tally| {
            if !term.is_static() {
                return;
            }
            let [statically, gradually] = [languages.statics, languages.subject]
                .map(|language| language.interpreter.run(term, FUEL));
            let outcomes = statically.outcome().zip(gradually.outcome());
            tally.case(statically.ty().is_some() && outcomes.is_some());
            tally.unless_stuck(term, &statically);
            tally.unless_stuck(term, &gradually);
            if statically.ty() != gradually.ty() || outcomes.is_some_and(|(a, b)| a != b) {
                let [statically, gradually] =
                    [statically, gradually].map(|run| describe(subject.lattice(), &run));
                tally.fail(exhibit([term]), format!("the static language gives {statically}, and the gradual one gives {gradually}"));
            }
        },
    )
}

/// The programs with `?` for one label, or for one part of a type. Precision is the transitive
/// closure of this. On one label no label is less precise.
fn less_precise(interpreter: Interpreter, term: &Term) -> Vec<Term> {
    let of_types = interpreter.vocabulary().has_unknown_type();
    let mut found = vec![];
    for (part, arg) in term.args().iter().enumerate() {
        let looser = match arg {
            Arg::Term(child) => less_precise(interpreter, child)
                .into_iter()
                .map(Arg::Term)
                .collect(),
            Arg::Type(ty) => ty.loosenings(of_types).into_iter().map(Arg::Type).collect(),
            Arg::Label(Grad::Known(_)) => vec![Arg::Label(Grad::Unknown)],
            _ => vec![],
        };
        found.extend(looser.into_iter().map(|looser| term.with_arg(part, looser)));
    }
    if interpreter.lattice().size() == 1 {
        found.retain(|looser| !looser.labels().contains(&Grad::Unknown));
    }
    found
}

/// `S ⊑ T`, on the types of programs.
fn is_as_precise(s: &Type, t: &Type) -> bool {
    let is_within = |parts: (Part<&Type>, Part<&Type>)| match parts {
        (Part::Type(s), Part::Type(t)) => is_as_precise(s, t),
        (own, other) => own == other || other == Part::Label(Grad::Unknown),
    };
    t.is_unknown()
        || (s.constructor() == t.constructor() && s.written().zip(t.written()).all(is_within))
}

fn guarantee(
    subject: &Subject,
    static_cells: bool,
    judge: impl Fn(Interpreter, &Term, Vec<Term>, &mut Tally) + Sync,
) -> Searched {
    programs(
        subject,
        Space {
            cost: 2,
            static_cells,
            ..Space::closed(&subject.model)
        },
        &|languages, _, term, tally| {
            let interpreter = languages.subject.interpreter;
            let is_allowed = |term: &Term| {
                !static_cells || has_static_cells(languages.subject.kit.calculus(), term)
            };
            if is_allowed(term) {
                judge(
                    interpreter,
                    term,
                    less_precise(interpreter, term)
                        .into_iter()
                        .filter(is_allowed)
                        .collect_vec(),
                    tally,
                );
            }
        },
    )
}

pub(super) fn static_guarantee(subject: &Subject) -> Searched {
    guarantee(subject, false, |interpreter, term, loosened, tally| {
        let Some(ty) = interpreter.type_of(term) else {
            return;
        };
        for looser in loosened {
            tally.case(true);
            let other = interpreter.type_of(&looser);
            if !other
                .as_ref()
                .is_some_and(|other| is_as_precise(&ty, other))
            {
                let (own, other) = (
                    subject.lattice().brief(&ty),
                    other.map_or("none".into(), |other| subject.lattice().brief(&other)),
                );
                tally.fail(
                    exhibit([term, &looser]),
                    format!("the first has type {own}, and the less precise second has {other}"),
                );
            }
        }
    })
}

/// Whether every form that makes a cell says a static outer label for what the cell holds.
fn has_static_cells(calculus: &Calculus, term: &Term) -> bool {
    let is_unknown = |arg: &Arg| matches!(arg, Arg::Type(ty) if ty.is_unknown() || (ty.constructor().outer().is_some() && ty.label() == Grad::Unknown));
    !term
        .subterms()
        .any(|part| part.args().iter().any(is_unknown) && calculus.rule(part.form()).allocates())
}

/// The guarantee between all programs, or between those with static cells.
pub(super) fn dynamic_guarantee(subject: &Subject, static_cells: bool) -> Searched {
    guarantee(
        subject,
        static_cells,
        |interpreter, term, loosened, tally| {
            let mut session = interpreter.session();
            let (start, run) = (session.checkpoint(), session.run(term, FUEL));
            tally.unless_stuck(term, &run);
            let Some(value) = run.outcome().filter(|outcome| outcome.is_value()) else {
                return tally.checked += loosened.len() as u64;
            };
            for looser in loosened {
                session.roll_back(&start);
                let other = session.run(&looser, FUEL);
                tally.case(other.outcome().is_some());
                tally.unless_stuck(&looser, &other);
                if other.outcome().is_some_and(|outcome| outcome != value) {
                    let [run, other] = [&run, &other].map(|run| describe(subject.lattice(), run));
                    tally.fail(
                        exhibit([term, &looser]),
                        format!("the first gives {run}, and the less precise second gives {other}"),
                    );
                }
            }
        },
    )
}
