//! Type errors and run-time errors in words, down to the labels at fault.

use super::{
    Culprit, Failure, Halt, Level, Operators, Refusal, Run, Semantics, Trap, TypeError,
    failure::Blamed,
};
use agt_spec::{
    Constructor, Error, Evidence, Grad, Label, Name, Outcome, Part, Span, Term, Type, Value,
    Variance, abbreviate, deep,
    limits::{self, count},
    rules::Variances,
};
use itertools::Itertools;

const TOO_LARGE: &str =
    "typing the program compares more types, or tries more choices of labels, than the limit";

/// The labels at one place of some types of one shape, in the order in which they should ascend.
struct Place {
    labels: Vec<Grad>,
    variance: Variance,
    /// The way there, from the inside out.
    path: Vec<&'static str>,
}

fn run_time(message: String) -> Error {
    Error::new(message).called("run-time error")
}

/// What a place of a constructor is called.
fn place_name(constructor: Constructor, place: usize) -> &'static str {
    match (constructor.is_arrow(), place, constructor.slots()[place]) {
        (true, 0, _) => "domain",
        (true, _, Part::Label(())) => "pc",
        (true, ..) => "codomain",
        (false, ..) if constructor.parts().len() == 1 => "contents",
        (false, ..) => ["first part", "second part"]
            .get(place - usize::from(constructor.outer().is_some()))
            .unwrap_or(&"later part"),
    }
}

/// Finds the first place of some types at which the labels fail a test, the outer label first.
fn locate<'t>(
    types: &[Part<&'t Type>],
    at: Variance,
    variances: &Variances,
    fails: &dyn Fn(&Place) -> bool,
) -> Option<Place> {
    let label = |part: &Part<&Type>| match part {
        Part::Label(g) => *g,
        Part::Type(ty) => ty.label(),
    };
    let mut here = Place {
        labels: types.iter().map(label).collect(),
        variance: at,
        path: vec![],
    };
    if at == Variance::Contravariant {
        here.labels.reverse();
    }
    if here.labels.iter().any(|&g| g != Grad::Unknown) && fails(&here) {
        return Some(here);
    }
    let Part::Type(first) = types[0] else {
        return None;
    };
    let constructor = first.constructor();
    (0..constructor.slots().len())
        .filter(|&place| constructor.outer() != Some(place))
        .find_map(|place| {
            let inner = |part: &Part<&'t Type>| {
                if let Part::Type(ty) = *part {
                    ty.written().nth(place)
                } else {
                    None
                }
            };
            let parts: Vec<_> = types.iter().map(inner).collect::<Option<_>>()?;
            let mut found = deep(|| {
                locate(
                    &parts,
                    at.then(variances.of(constructor, place)),
                    variances,
                    fails,
                )
            })?;
            found.path.push(place_name(constructor, place));
            Some(found)
        })
}

impl Place {
    /// Words to put before what is wrong there.
    fn introduction(&self) -> String {
        let steps = self
            .path
            .iter()
            .take(5)
            .copied()
            .chain((self.path.len() > 5).then_some("…"))
            .join(" of the ");
        let order = match self.variance {
            Variance::Covariant => "",
            Variance::Contravariant => ", where the order is reversed",
            Variance::Invariant => ", where the labels must be equal",
        };
        if steps.is_empty() {
            String::new()
        } else {
            format!("in the {steps}{order}, ")
        }
    }
}

impl Semantics<'_> {
    /// Why the run of a closed term gave no value.
    pub fn explain(&self, term: &Term, run: &Run, fuel: u64) -> Option<Error> {
        match run {
            Run::Value(..) => None,
            Run::Rejected(refusal) => Some(self.explain_refusal(&[], term, *refusal)),
            Run::Halted(_, halt) => Some(self.explain_halt(halt, fuel)),
        }
    }

    /// The outcome of a run, or else why it has none.
    pub fn outcome(&self, term: &Term, run: &Run, fuel: u64) -> Result<Outcome, Error> {
        run.outcome().ok_or_else(|| {
            let why = self.explain(term, run, fuel);
            Error::new(why.as_ref().map_or("", Error::message))
        })
    }

    /// Why a term gets no type, where some variables have types.
    pub fn explain_refusal(
        &self,
        variables: &[(Name, Type)],
        term: &Term,
        refusal: Refusal,
    ) -> Error {
        match (self.judge_under(variables, term), refusal) {
            (Err(error), _) => self.explain_type_error(&error),
            (Ok(_), Refusal::TooLarge) => Error::at(term.span, TOO_LARGE),
            (Ok(_), Refusal::IllTyped) => Error::at(
                term.span,
                "the machine finds a type error, and the stepper finds none",
            )
            .note("this is a fault of agt, and not of the program"),
        }
    }

    /// Why evaluation stopped.
    pub fn explain_halt(&self, halt: &Halt, fuel: u64) -> Error {
        match halt {
            Halt::Trap(trap) => self.explain_trap(trap),
            Halt::OutOfFuel => Error::new(format!(
                "out of fuel: the program has no outcome within {} steps",
                count(fuel)
            ))
            .note("--fuel raises the limit"),
            Halt::TooDeep => Error::new(format!(
                "out of fuel: the program has more pending computations than the limit of {}",
                count(limits::PENDING)
            )),
            Halt::TooLarge => {
                Error::new("a step needs a larger type, or more choices of labels, than the limit")
            }
            Halt::Overflow(span) => Error::at(
                *span,
                "the program has no outcome: an integer does not fit in 64 bits",
            ),
            Halt::Cancelled => Error::new("cancelled"),
            Halt::Stuck(fault) => Error::at(fault.span, format!("evaluation is stuck: {fault}"))
                .note("this is a fault of the language's rules, and not of the program"),
        }
    }

    fn place<const N: usize>(
        &self,
        types: [&Type; N],
        fails: &dyn Fn(&Place) -> bool,
    ) -> Option<Place> {
        types
            .iter()
            .all(|ty| ty.same_shape(types[0]))
            .then_some(())?;
        let variances = Variances::observe(
            self.operators.definitions,
            self.operators.lattice,
            Some(self.rules.named.subtype),
        );
        locate(
            &types.map(Part::Type),
            Variance::Covariant,
            &variances,
            fails,
        )
    }

    /// The rule and the premise that failed.
    pub fn explain_type_error(&self, error: &TypeError) -> Error {
        let (
            TypeError {
                rule,
                term,
                premise,
                role,
                failure,
                culprits,
            },
            lattice,
        ) = (error, self.operators.lattice);
        let failed = |what: &str| {
            let blame = |error: Error, Culprit { span, ty }: &Culprit| {
                error.mark(*span, format!("this has type {}", lattice.brief(ty)))
            };
            let error = Error::new(format!("type error in rule {rule}: {what}"));
            if culprits.is_empty() {
                error.mark(term.span, "")
            } else {
                culprits.iter().fold(error, blame)
            }
        };
        let written = format!("the rule has it as `{premise}`");
        match failure {
            Failure::Unbound => {
                let x = term.variable().map_or("", |name| name.as_str());
                let unbound = failed(&format!("the variable `{}` is not bound", abbreviate(x)));
                if lattice.declares(x) && self.operators.definitions.vocabulary().has_labels() {
                    unbound.note("a label follows `@`, as in `true@bot`")
                } else {
                    unbound
                }
            }
            Failure::Shape(found) => {
                let of = role
                    .as_ref()
                    .map_or(String::new(), |role| format!(" on the {role}"));
                let error = failed(&format!("the premise `{premise}`{of} does not hold"));
                if culprits.is_empty() {
                    error.note(format!("{} has another shape", lattice.brief(found)))
                } else {
                    error
                }
            }
            Failure::Subtype(s, t) => {
                let sign = if self.operators.is_gradual() {
                    "≲"
                } else {
                    "<:"
                };
                failed(&format!(
                    "the premise {} {sign} {} does not hold",
                    lattice.brief(s),
                    lattice.brief(t)
                ))
                .note(self.why_no_subtype(s, t))
                .note(written)
            }
            Failure::False(predicate, args) => failed(&format!(
                "the premise {predicate}({}) does not hold",
                lattice.brief(&args[..])
            ))
            .note(written),
            Failure::Undefined(operator, args) => {
                let error = failed(&format!(
                    "{operator}({}) is undefined",
                    lattice.brief(&args[..])
                ));
                self.why_no_bound(args)
                    .into_iter()
                    .chain([written])
                    .fold(error, Error::note)
            }
            Failure::Static if self.operators.definitions.vocabulary().has_labels() => {
                failed("the static language has no `?`")
                    .note("a type with no label, such as `Bool`, means `Bool@?`")
            }
            Failure::Static => failed("the static language has no `?`"),
            Failure::TooLarge => Error::at(term.span, TOO_LARGE),
        }
    }

    /// Whether the two labels at a place of two source types are related as its variance asks.
    fn ascend(&self, place: &Place) -> bool {
        let flows = |a: Grad, b: Grad| {
            self.operators
                .call(Level::Typing, self.rules.named.flows, &[a.into(), b.into()])
                .is_some()
        };
        let [a, b] = place.labels[..] else {
            return true;
        };
        flows(a, b) && (place.variance != Variance::Invariant || flows(b, a))
    }

    fn why_unrelated(&self, place: &Place) -> String {
        let [a, b] = [0, 1].map(|i| self.operators.lattice.brief(&place.labels[i]));
        let relation = if place.variance == Variance::Invariant {
            "is not"
        } else {
            "does not flow to"
        };
        format!("{}{a} {relation} {b}", place.introduction())
    }

    fn why_no_subtype(&self, s: &Type, t: &Type) -> String {
        match self.place([s, t], &|place| !self.ascend(place)) {
            Some(place) => self.why_unrelated(&place),
            None if s.same_shape(t) => "no clause of `subtype` relates them".into(),
            None => "the two types have different shapes".into(),
        }
    }

    /// Why an operator on two types may be undefined.
    fn why_no_bound(&self, args: &[Value]) -> Option<String> {
        let [Value::Type(s), Value::Type(t)] = args else {
            return None;
        };
        match self.place([s, t], &|place| {
            place.variance == Variance::Invariant && !self.ascend(place)
        }) {
            Some(place) => Some(self.why_unrelated(&place)),
            None => (!s.same_shape(t)).then(|| "the two types have different shapes".into()),
        }
    }

    fn explain_trap(&self, trap: &Trap) -> Error {
        let lattice = self.operators.lattice;
        match trap {
            Trap::Value { carried, demanded } => self.explain_value(carried, demanded),
            Trap::Pc { carried, demanded } => self
                .explain_pc(
                    self.least(carried.evidence),
                    carried.origin,
                    self.greatest(demanded.evidence),
                    demanded.origin,
                )
                .note(self.why_undefined(carried.evidence, demanded.evidence)),
            Trap::Premise {
                rule,
                premise,
                args,
                has_pc,
                span,
            } => {
                let evidence = self.listed(args);
                let error = self.explain_effect(args, *span).filter(|_| *has_pc);
                let general =
                    || self.blaming(format!("the premise `{premise}` fails"), *span, args);
                error.unwrap_or_else(general).note(format!(
                    "no choice of labels from {evidence} satisfies `{premise}` of {rule}"
                ))
            }
            Trap::Undefined {
                function,
                args,
                span,
            } => self
                .blaming(
                    format!("`{function}` is undefined on these labels"),
                    *span,
                    args,
                )
                .note(format!(
                    "it is defined on no choice of labels from {}",
                    self.listed(args)
                )),
            Trap::Step { name, span } => {
                run_time(format!("the step {name} gives `error`")).mark(*span, "")
            }
            Trap::Monitor {
                name,
                label,
                cell,
                held,
                made,
                span,
            } => {
                let [at, held] =
                    [label.evidence, *held].map(|evidence| lattice.brief(&self.least(evidence)));
                run_time(format!("the monitor {name} fails: cell #{cell} holds a value at {held}, and is used at {at}"))
                    .mark(*span, "this use")
                    .mark(*made, format!("cell #{cell} is made here"))
                    .mark(label.origin, format!("this secret raised the label to {at}"))
                    .note("a run that skips a write leaves the cell less secret, and so reveals that it was skipped")
            }
        }
    }

    fn listed(&self, labels: &[Blamed<Grad>]) -> String {
        labels
            .iter()
            .map(|label| self.operators.lattice.brief(&label.evidence))
            .join(", ")
    }

    /// An error at a place, which also points to where each of some labels became secret.
    fn blaming(&self, message: String, span: Span, labels: &[Blamed<Grad>]) -> Error {
        let (lattice, mut error) = (self.operators.lattice, run_time(message).mark(span, ""));
        for label in labels.iter().filter(|label| label.origin != span) {
            let least = self.least(label.evidence);
            if least != lattice.bottom() && lattice.least().is_some() {
                let least = lattice.brief(&least);
                error = error.mark(
                    label.origin,
                    format!("a label has been at least {least} since here"),
                );
            }
        }
        error
    }

    /// The error for a premise on the pc, if its last label lies below what the others are known to be.
    fn explain_effect(&self, args: &[Blamed<Grad>], span: Span) -> Option<Error> {
        let (bound, raisers) = args.split_last()?;
        let allowed = self.greatest(bound.evidence);
        let secret = raisers.iter().find(|raiser| {
            !self
                .operators
                .lattice
                .leq(self.least(raiser.evidence), allowed)
        })?;
        Some(self.explain_pc(self.least(secret.evidence), secret.origin, allowed, span))
    }

    fn explain_pc(&self, at: Label, secret: Span, allowed: Label, effect: Span) -> Error {
        let [at, allowed] = [at, allowed].map(|label| self.operators.lattice.brief(&label));
        run_time(format!("the pc {at} cannot flow to {allowed}"))
            .mark(effect, format!("this has an effect at {allowed}"))
            .mark(secret, format!("this secret raised the pc to {at}"))
    }

    /// What evidence knows a value to be at least.
    fn least(&self, evidence: Evidence<Grad>) -> Label {
        let lattice = self.operators.lattice;
        let (left, right) = (evidence.left.low(lattice), evidence.right.low(lattice));
        if lattice.leq(left, right) {
            right
        } else {
            lattice.join(left, right)
        }
    }

    /// What evidence allows a value to be at most.
    fn greatest(&self, evidence: Evidence<Grad>) -> Label {
        let lattice = self.operators.lattice;
        let (left, right) = (evidence.left.high(lattice), evidence.right.high(lattice));
        if lattice.leq(left, right) {
            left
        } else {
            lattice.meet(left, right)
        }
    }

    fn composes(&self, first: Evidence<Grad>, second: Evidence<Grad>) -> bool {
        let [first, second] = [first, second].map(|labels| labels.map(|&g| Value::Label(g)));
        self.operators.compose(&first, &second).is_some()
    }

    fn explain_value(&self, carried: &Blamed<Type>, demanded: &Blamed<Type>) -> Error {
        let (lattice, first, second) = (
            self.operators.lattice,
            &carried.evidence,
            &demanded.evidence,
        );
        let pairs = |labels: &[Grad]| {
            (
                Evidence::from((labels[0], labels[1])),
                Evidence::from((labels[2], labels[3])),
            )
        };
        let fails = |place: &Place| {
            let (first, second) = pairs(&place.labels);
            !self.composes(first, second)
                || (place.variance == Variance::Invariant && !self.composes(second, first))
        };
        let mut message = format!(
            "a value of {} cannot be used as {}",
            lattice.brief(&first.right),
            lattice.brief(&second.right)
        );
        let mut needs = format!("this uses it as {}", lattice.brief(&second.right));
        let mut has = format!(
            "the value has been {} since here",
            lattice.brief(&first.right)
        );
        let mut note = format!(
            "the evidence {} ∘ {} is undefined",
            lattice.brief(first),
            lattice.brief(second)
        );
        if let Some(place) = self.place(
            [&first.left, &first.right, &second.left, &second.right],
            &fails,
        ) {
            let (earlier, later) = pairs(&place.labels);
            let (low, high) = (self.least(earlier), self.greatest(later));
            if place.variance == Variance::Invariant {
                let [own, wanted] = [earlier.right, later.left].map(|g| lattice.brief(&g));
                message = format!("what holds {own} cannot be used as if it held {wanted}");
            } else if !lattice.leq(low, high) {
                let [low, high] = [low, high].map(|label| lattice.brief(&label));
                message = format!("{low} cannot flow to {high}");
                if place.path.is_empty() {
                    (needs, has) = (
                        format!("this allows at most {high}"),
                        format!("the value has been at least {low} since here"),
                    );
                }
            }
            note = place.introduction() + &self.why_undefined(earlier, later);
        }
        let error = run_time(message).mark(demanded.origin, needs);
        if carried.origin == demanded.origin {
            error
        } else {
            error.mark(carried.origin, has)
        }
        .note(note)
    }

    fn why_undefined(&self, first: Evidence<Grad>, second: Evidence<Grad>) -> String {
        let lattice = self.operators.lattice;
        let [x, m, n, y] =
            [first.left, first.right, second.left, second.right].map(|g| lattice.brief(&g));
        let others = second.left.members(lattice);
        let why = if first
            .right
            .members(lattice)
            .iter()
            .any(|label| others.binary_search(label).is_ok())
        {
            format!("no label in both {m} and {n} lies above one in {x} and below one in {y}")
        } else {
            format!("no label is in both {m} and {n}")
        };
        format!("the evidence <{x},{m}> ∘ <{n},{y}> is undefined: {why}")
    }
}
