//! Type errors and run-time errors in words, down to the labels at fault.

use crate::{
    Culprit, Effect, Halt, Interpreter, Justification, Premise, Role, Run, Trap, TypeError,
    Upgrade, checker::COMPARED, variance, work::DEPTH,
};
use agt_spec::{
    Constructor, Error, Evidence, Form, Grad, Label, Part, Type, Variance, deep, limits::count,
};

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
        (false, ..) => "contents",
    }
}

/// Finds the first place of some types at which the labels fail a test, the outer label first.
fn locate<'t>(
    types: &[Part<&'t Type>],
    at: Variance,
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
    if fails(&here) {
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
            let mut found = deep(|| locate(&parts, at.then(variance(constructor, place)), fails))?;
            found.path.push(place_name(constructor, place));
            Some(found)
        })
}

impl Place {
    fn of<const N: usize>(types: [&Type; N], fails: &dyn Fn(&Place) -> bool) -> Option<Place> {
        types
            .iter()
            .all(|ty| ty.same_shape(types[0]))
            .then_some(())?;
        locate(&types.map(Part::Type), Variance::Covariant, fails)
    }

    /// Words to put before what is wrong there.
    fn introduction(&self) -> String {
        let steps: Vec<&str> = self
            .path
            .iter()
            .take(5)
            .copied()
            .chain((self.path.len() > 5).then_some("…"))
            .collect();
        let order = match self.variance {
            Variance::Covariant => "",
            Variance::Contravariant => ", where the order is reversed",
            Variance::Invariant => ", where the labels must be equal",
        };
        if steps.is_empty() {
            String::new()
        } else {
            format!("in the {}{order}, ", steps.join(" of the "))
        }
    }
}

impl Interpreter<'_> {
    /// Why a run gave no value.
    pub fn explain(&self, run: &Run, fuel: u64) -> Option<Error> {
        match run {
            Run::Value(..) => None,
            Run::Rejected(error) => Some(self.explain_type_error(error)),
            Run::Trapped(_, trap) => Some(self.explain_trap(trap)),
            Run::Halted(_, halt) => Some(self.explain_halt(halt, fuel)),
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
                count(DEPTH)
            )),
            Halt::Stuck(why) => Error::new(format!(
                "evaluation is stuck, which is a fault of the operators or of agt: {why}"
            )),
        }
    }

    /// The rule and the premise that failed.
    pub fn explain_type_error(
        &self,
        TypeError {
            rule,
            term,
            premise,
        }: &TypeError,
    ) -> Error {
        let lattice = self.lattice();
        let failed = |what: &str| Error::new(format!("type error in rule {}: {what}", rule.name()));
        let here = |what: &str| failed(what).mark(term.span, "");
        let blame = |error: Error, culprit: &Culprit| {
            error.mark(
                culprit.span,
                format!("this has type {}", lattice.brief(&culprit.ty)),
            )
        };
        match premise {
            Premise::Bound => {
                let x = if let Form::Var(x) = &term.form {
                    x.as_str()
                } else {
                    ""
                };
                let unbound = here(&format!(
                    "the variable `{}` is not bound",
                    agt_spec::abbreviate(x)
                ));
                if lattice.declares(x) {
                    unbound.note("a label follows `@`, as in `true@bot`")
                } else {
                    unbound
                }
            }
            Premise::Shape(role, culprit) => {
                let demand = match role {
                    Role::Guard => "the guard must be a boolean",
                    Role::Left | Role::Right => "an operand must be a boolean",
                    Role::Function => "only a function can be applied",
                    Role::Reference => "only a reference can be read or written",
                };
                blame(failed(demand), culprit)
            }
            Premise::Subtype(culprit, target) => {
                let sign = if self.is_gradual() { "≲" } else { "<:" };
                let (s, t) = (lattice.brief(&culprit.ty), lattice.brief(target));
                blame(
                    failed(&format!("the premise {s} {sign} {t} does not hold")),
                    culprit,
                )
                .note(self.why_no_subtype(&culprit.ty, target))
            }
            Premise::Join(yes, no) => {
                let why = match Place::of([&yes.ty, &no.ty], &|place| {
                    place.variance == Variance::Invariant && !self.ascend(place)
                }) {
                    Some(place) => self.why_unrelated(&place),
                    None if yes.ty.same_shape(&no.ty) => {
                        "the join or the meet of two of their labels is undefined".into()
                    }
                    None => "the two types have different shapes".into(),
                };
                blame(
                    blame(
                        failed("the types of the branches have no subtyping join"),
                        yes,
                    ),
                    no,
                )
                .note(why)
            }
            Premise::LabelJoin(a, b) => here(&format!(
                "the join of {} and {} is undefined",
                lattice.brief(a),
                lattice.brief(b)
            )),
            Premise::Stamp(ty, g) => here(&format!(
                "the stamp that joins {} onto {} is undefined",
                lattice.brief(g),
                lattice.brief(ty)
            )),
            Premise::Effect(Effect { pc, decider, bound }) => {
                let [pc, decider, bound] = [pc, decider, bound].map(|g| lattice.brief(g));
                let why =
                    format!("the pc is {pc} here, and a value at {decider} decides the effect");
                here(&format!(
                    "the premise effect({pc}, {decider}, {bound}) does not hold"
                ))
                .note(format!("{why}: both must flow to {bound}"))
            }
            Premise::Static => here("the static language has no `?`")
                .note("a type with no label, such as `Bool`, means `Bool@?`"),
            Premise::Foreign => Error::at(
                term.span,
                format!("this is no term of `{}`", self.language().name()),
            ),
            Premise::TooLarge => Error::at(
                term.span,
                format!(
                    "typing the program compares more arrows than the limit of {}",
                    count(COMPARED)
                ),
            ),
        }
    }

    /// Whether the two labels at a place of two source types are related as its variance asks.
    fn ascend(&self, place: &Place) -> bool {
        let flows = |a: Grad, b: Grad| {
            self.basis
                .typing
                .subtype(&Type::boolean(a), &Type::boolean(b))
        };
        let [a, b] = place.labels[..] else {
            return true;
        };
        flows(a, b) && (place.variance != Variance::Invariant || flows(b, a))
    }

    fn why_unrelated(&self, place: &Place) -> String {
        let [a, b] = [0, 1].map(|i| self.lattice().brief(&place.labels[i]));
        let relation = if place.variance == Variance::Invariant {
            "is not"
        } else {
            "does not flow to"
        };
        format!("{}{a} {relation} {b}", place.introduction())
    }

    fn why_no_subtype(&self, s: &Type, t: &Type) -> String {
        let is_built_in = self.basis.vocabulary.declared().is_empty();
        match Place::of([s, t], &|place| is_built_in && !self.ascend(place)) {
            Some(place) => self.why_unrelated(&place),
            None if s.same_shape(t) => "no clause of `subtype` relates them".into(),
            None => "the two types have different shapes".into(),
        }
    }

    fn explain_trap(&self, trap: &Trap) -> Error {
        match trap {
            Trap::Value { carried, demanded } => self.explain_value(carried, demanded),
            Trap::Effect { pc, demanded } => {
                let lattice = self.lattice();
                let (at, allowed) = (
                    lattice.brief(&self.least(pc.evidence)),
                    lattice.brief(&self.greatest(demanded.evidence)),
                );
                run_time(format!("the pc {at} cannot flow to {allowed}"))
                    .mark(demanded.origin, format!("this has an effect at {allowed}"))
                    .mark(pc.origin, format!("this secret raised the pc to {at}"))
                    .note(self.why_undefined(pc.evidence, demanded.evidence))
            }
            Trap::Upgrade(Upgrade {
                cell,
                allocation,
                write,
                pc,
                held,
            }) => {
                let [at, held] = [pc.evidence, *held]
                    .map(|evidence| self.lattice().brief(&self.least(evidence)));
                let why = format!(
                    "cell #{cell} holds a value at {held}, and is written under the pc {at}"
                );
                run_time(format!("the upgrade check fails: {why}"))
                    .mark(*write, "this write")
                    .mark(*allocation, format!("cell #{cell} is made here"))
                    .mark(pc.origin, format!("this secret raised the pc to {at}"))
                    .note(
                        "a run that skips the write leaves the cell less secret, \
                         and so reveals that it was skipped",
                    )
            }
        }
    }

    /// What evidence knows a value to be at least.
    fn least(&self, evidence: Evidence<Grad>) -> Label {
        let lattice = self.lattice();
        lattice.join(evidence.left.low(lattice), evidence.right.low(lattice))
    }

    /// What evidence allows a value to be at most.
    fn greatest(&self, evidence: Evidence<Grad>) -> Label {
        let lattice = self.lattice();
        lattice.meet(evidence.left.high(lattice), evidence.right.high(lattice))
    }

    fn explain_value(&self, carried: &Justification, demanded: &Justification) -> Error {
        let (lattice, first, second) = (self.lattice(), &carried.evidence, &demanded.evidence);
        let pairs = |labels: &[Grad]| {
            (
                Evidence::from((labels[0], labels[1])),
                Evidence::from((labels[2], labels[3])),
            )
        };
        let fails = |place: &Place| {
            let (first, second) = pairs(&place.labels);
            let differs = place.variance == Variance::Invariant
                && self.basis.evidence.compose_flows(second, first).is_none();
            differs || self.basis.evidence.compose_flows(first, second).is_none()
        };
        let place = Place::of(
            [&first.left, &first.right, &second.left, &second.right],
            &fails,
        );
        let mut message = format!(
            "{} and {} do not compose",
            lattice.brief(first),
            lattice.brief(second)
        );
        let mut needs = format!("this uses it as {}", lattice.brief(&second.right));
        let mut has = format!(
            "the value has been {} since here",
            lattice.brief(&first.right)
        );
        let note = place.map(|place| {
            let (earlier, later) = pairs(&place.labels);
            let (low, high) = (self.least(earlier), self.greatest(later));
            if !lattice.leq(low, high) && place.variance != Variance::Invariant {
                let [low, high] = [low, high].map(|label| lattice.brief(&label));
                message = format!("{low} cannot flow to {high}");
                if place.path.is_empty() {
                    (needs, has) = (
                        format!("this allows at most {high}"),
                        format!("the value has been at least {low} since here"),
                    );
                }
            } else if place.variance == Variance::Invariant {
                message = format!(
                    "a cell of {} cannot be used as one of {}",
                    lattice.brief(&earlier.right),
                    lattice.brief(&later.left)
                );
            }
            place.introduction() + &self.why_undefined(earlier, later)
        });
        let error = run_time(message).mark(demanded.origin, needs);
        let error = if carried.origin == demanded.origin {
            error
        } else {
            error.mark(carried.origin, has)
        };
        note.into_iter().fold(error, Error::note)
    }

    fn why_undefined(&self, first: Evidence<Grad>, second: Evidence<Grad>) -> String {
        let lattice = self.lattice();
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
