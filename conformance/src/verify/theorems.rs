//! Theorems about closed programs.

use super::{
    Exhibit, Searched, Subject, Tally,
    search::{FUEL, Space, programs},
};
use agt_interp::{Derivation, Gradual, Halt, Language, Outcome, Reducer, Run, Static, StaticReducer};
use agt_spec::{Form, Grad, Lattice, Term, Type};

/// A big-step evaluator: the boolean, if it is one, and the label.
pub(super) type BigStep<'a> =
    &'a (dyn Fn(&Static, &Derivation, u64) -> Result<(Option<bool>, Grad), Halt> + Sync);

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

pub(super) fn big_step(subject: &Subject, evaluate: BigStep) -> Searched {
    programs(subject, Space::closed(&subject.statics), &|languages, _, term, tally| {
        let (Language::Static(statics), Ok(derivation)) =
            (languages.statics, languages.statics.derive(&[], term))
        else {
            return;
        };
        let mut reducer = StaticReducer::new(&statics, term.clone(), FUEL);
        let halt = std::iter::repeat_with(|| reducer.step())
            .find(|step| !matches!(step, Ok(Some(_))))
            .and_then(Result::err);
        let big = evaluate(&statics, &derivation, FUEL);
        for halt in halt.into_iter().chain(big.clone().err()) {
            tally.unless_stuck(term, &Run::Halted(derivation.root().ty.clone(), halt));
        }
        let small = match reducer.term().form {
            Form::Bool(b, l) => Some((Some(b), l)),
            Form::Fun(l, ..) => Some((None, l)),
            _ => None,
        };
        let both = small.zip(big.ok());
        tally.case(both.is_some());
        if let Some((small, big)) = both.filter(|(small, big)| small != big) {
            let show = |(b, l): (Option<bool>, Grad)| {
                format!("{}@{}", b.map_or("a function".into(), |b| b.to_string()), statics.lattice.brief(&l))
            };
            tally.fail(
                exhibit([term]),
                format!("small steps give {}, and big steps give {}", show(small), show(big)),
            );
        }
    })
}

pub(super) fn type_safety(subject: &Subject) -> Searched {
    programs(subject, Space { cost: 2, ..Space::closed(&subject.model) }, &|languages, _, term, tally| {
        let Ok(derivation) = languages.subject.derive(&[], term) else { return };
        let mut steps = 0;
        let outcome = match &languages.subject {
            Language::Gradual(gradual) => gradual_safety(gradual, &derivation, &mut steps),
            Language::Static(statics) => {
                static_safety(statics, term, derivation.root().ty.clone(), &mut steps)
            }
        };
        tally.case(steps > 0);
        if let Err(why) = outcome {
            tally.fail(exhibit([term]), format!("after {}, {why}", agt_spec::limits::counted(steps, "step")));
        }
    })
}

/// Only being stuck is unsafe.
fn ended(halt: Halt) -> Result<(), String> {
    if let Halt::Stuck(why) = halt { Err(format!("it is stuck: {why}")) } else { Ok(()) }
}

fn gradual_safety(gradual: &Gradual, derivation: &Derivation, steps: &mut u64) -> Result<(), String> {
    let mut reducer = match gradual.elaborate(derivation) {
        Ok(term) => Reducer::new(gradual, term, FUEL),
        Err(halt) => return ended(halt),
    };
    while let Some(term) = reducer.term() {
        gradual.validate(&term)?;
        if term.ty != derivation.root().ty {
            return Err(format!("its type has become {}", gradual.lattice.brief(&term.ty)));
        }
        match reducer.step() {
            Ok(Some(_)) => *steps += 1,
            Ok(None) => break,
            Err(halt) => return ended(halt),
        }
    }
    Ok(())
}

/// A static step may lower the type, since it drops ascriptions.
fn static_safety(statics: &Static, term: &Term, mut ty: Type, steps: &mut u64) -> Result<(), String> {
    let mut reducer = StaticReducer::new(statics, term.clone(), FUEL);
    loop {
        match reducer.step() {
            Ok(Some(_)) => *steps += 1,
            Ok(None) => return Ok(()),
            Err(halt) => return ended(halt),
        }
        let term = reducer.term();
        let next =
            Language::Static(*statics).derive(&[], &term).map(|derivation| derivation.root().ty.clone());
        let lost = || {
            format!(
                "it has become {}, which has no subtype of {}",
                statics.lattice.brief(&term),
                statics.lattice.brief(&ty)
            )
        };
        ty = next.ok().filter(|next| statics.relations.subtype(next, &ty)).ok_or_else(lost)?;
    }
}

pub(super) fn conservative_extension(subject: &Subject) -> Searched {
    programs(
        subject,
        Space { ill_typed: true, ..Space::closed(&subject.statics) },
        &|languages, _, term, tally| {
            let (statically, gradually) =
                (languages.statics.run(term, FUEL), languages.subject.run(term, FUEL));
            tally.case(statically.ty().is_some() && statically.outcome().and(gradually.outcome()).is_some());
            tally.unless_stuck(term, &statically);
            tally.unless_stuck(term, &gradually);
            if statically.ty() != gradually.ty()
                || statically.outcome().zip(gradually.outcome()).is_some_and(|(a, b)| a != b)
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
    let known = term.labels().into_iter().enumerate().filter(|(_, g)| *g != Grad::Unknown);
    known.map(|(position, _)| term.with_label(position, Grad::Unknown))
}

/// On one label there is nothing less precise.
fn guarantee(subject: &Subject, judge: impl Fn(Language, &Term, &mut Tally) + Sync) -> Searched {
    programs(subject, Space { cost: 2, ..Space::closed(&subject.model) }, &|languages, _, term, tally| {
        if subject.lattice().size() > 1 {
            judge(languages.subject, term, tally);
        }
    })
}

pub(super) fn static_guarantee(subject: &Subject) -> Searched {
    guarantee(subject, |language, term, tally| {
        let type_of =
            |term: &Term| language.derive(&[], term).ok().map(|derivation| derivation.root().ty.clone());
        let Some(ty) = type_of(term) else { return };
        for looser in less_precise(term) {
            tally.case(true);
            let other = type_of(&looser);
            let covers = |other: &Type| {
                ty.same_shape(other)
                    && ty.labels().into_iter().zip(other.labels()).all(|(g, h)| g == h || h == Grad::Unknown)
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

pub(super) fn dynamic_guarantee(subject: &Subject) -> Searched {
    guarantee(subject, |language, term, tally| {
        let run = language.run(term, FUEL);
        let value = run.outcome().filter(|outcome: &Outcome| outcome.is_value());
        tally.unless_stuck(term, &run);
        for looser in less_precise(term) {
            let other = value.map(|_| language.run(&looser, FUEL));
            tally.case(other.as_ref().is_some_and(|other| other.outcome().is_some()));
            other.iter().for_each(|other| tally.unless_stuck(&looser, other));
            if let Some(other) =
                other.filter(|other| other.outcome().is_some_and(|outcome| Some(outcome) != value))
            {
                let [run, other] = [&run, &other].map(|run| describe(subject.lattice(), run));
                tally.fail(
                    exhibit([term, &looser]),
                    format!("the first gives {run}, and the less precise second gives {other}"),
                );
            }
        }
    })
}
