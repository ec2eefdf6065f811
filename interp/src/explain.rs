//! Type errors and run-time errors in words, down to the labels at fault.

use crate::{Halt, Language, Premise, Run, Trap, TypeError, halt::DEPTH, typing::COMPARED_ARROWS};
use agt_spec::{Error, Form, Grad, Type, deep, limits::count};

/// Finds the first labels at one position of some types, each meant to flow to the next, that `fails`.
/// In a domain the order is reversed. `path` gets the way there.
fn locate(
    types: &[&Type],
    path: &mut Vec<&'static str>,
    fails: &dyn Fn(&[Grad]) -> bool,
) -> Option<Vec<Grad>> {
    let labels: Vec<Grad> = types.iter().map(|ty| ty.label()).collect();
    if fails(&labels) {
        return Some(labels);
    }
    let arrows = types.iter().map(|ty| {
        if let Type::Fun(domain, _, codomain) = ty { Some((&**domain, &**codomain)) } else { None }
    });
    let (mut domains, codomains): (Vec<&Type>, Vec<&Type>) = arrows.collect::<Option<_>>()?;
    domains.reverse();
    [("domain", domains), ("codomain", codomains)].into_iter().find_map(|(side, parts)| {
        path.push(side);
        let found = deep(|| locate(&parts, path, fails));
        path.truncate(path.len() - usize::from(found.is_none()));
        found
    })
}

fn place(path: &[&str]) -> String {
    let reversed = path.iter().filter(|side| **side == "domain").count() % 2 == 1;
    let steps: Vec<&str> =
        path.iter().rev().take(5).copied().chain((path.len() > 5).then_some("…")).collect();
    match path {
        [] => String::new(),
        _ => format!(
            "in the {}{}, ",
            steps.join(" of the "),
            if reversed { ", where the order is reversed" } else { "" }
        ),
    }
}

impl Language<'_> {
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
            Halt::OutOfFuel => {
                Error::new(format!("out of fuel: the program has no outcome within {} steps", count(fuel)))
                    .note("--fuel raises the limit")
            }
            Halt::TooDeep => Error::new(format!(
                "the program has more pending computations than the limit of {}",
                count(DEPTH)
            )),
            Halt::Stuck(why) => {
                Error::new(format!("evaluation is stuck, which is a fault of the operators or of agt: {why}"))
            }
        }
    }

    /// The rule and the premise that failed.
    pub fn explain_type_error(&self, error: &TypeError) -> Error {
        let (lattice, rule) = (self.lattice(), error.rule().name());
        let sign = if matches!(self, Language::Static(_)) { "<:" } else { "≲" };
        let show = |ty: &Type| lattice.brief(ty);
        let failed = |what: String| Error::new(format!("type error in rule {rule}: {what}"));
        let has = |error_so_far: Error, position: usize, ty: &Type| {
            error_so_far.mark(error.span_of(position), format!("this has type {}", show(ty)))
        };
        match &error.premise {
            Premise::Bound => {
                let x = if let Form::Var(x) = &error.term.form { x.as_str() } else { "" };
                let unbound = failed(format!("the variable `{}` is not bound", agt_spec::abbreviate(x)))
                    .mark(error.term.span, "");
                if lattice.declares(x) {
                    unbound.note("a label follows `@`, as in `true@bot`")
                } else {
                    unbound
                }
            }
            Premise::Boolean(position, ty) => {
                let role = if matches!(error.term.form, Form::If(..)) { "the guard" } else { "an operand" };
                has(failed(format!("{role} must be a boolean")), *position, ty)
            }
            Premise::Function(ty) => has(failed("only a function can be applied".into()), 0, ty),
            Premise::Subtype(position, s, t) => {
                let mut path = vec![];
                let fails = |labels: &[Grad]| {
                    !self.relations().subtype(&Type::Bool(labels[0]), &Type::Bool(labels[1]))
                };
                let why = match locate(&[s, t], &mut path, &fails).filter(|_| s.same_shape(t)) {
                    Some(labels) => format!(
                        "{}{} does not flow to {}",
                        place(&path),
                        lattice.brief(&labels[0]),
                        lattice.brief(&labels[1])
                    ),
                    None => "the two types have different shapes".into(),
                };
                let premise = failed(format!("the premise {} {sign} {} does not hold", show(s), show(t)));
                has(premise, *position, s).note(why)
            }
            Premise::Join(s, t) => {
                has(has(failed("the types of the branches have no subtyping join".into()), 1, s), 2, t).note(
                    if s.same_shape(t) {
                        "the join or the meet of two of their labels is undefined"
                    } else {
                        "the two types have different shapes"
                    },
                )
            }
            Premise::LabelJoin(a, b) => {
                failed(format!("the join of {} and {} is undefined", lattice.brief(a), lattice.brief(b)))
                    .mark(error.term.span, "")
            }
            Premise::Stamp(ty, g) => {
                failed(format!("the stamp that joins {} onto {} is undefined", lattice.brief(g), show(ty)))
                    .mark(error.term.span, "")
            }
            Premise::Static => Error::at(
                error.term.span,
                format!("type error in rule {rule}: the static language has no `?`"),
            )
            .note("a type with no label, such as `Bool`, means `Bool@?`"),
            Premise::TooLarge => Error::at(
                error.term.span,
                format!(
                    "typing the program compares more arrows than the limit of {}",
                    count(COMPARED_ARROWS)
                ),
            ),
        }
    }

    fn explain_trap(&self, Trap(first, second): &Trap) -> Error {
        let lattice = self.lattice();
        let error = Error::new(format!(
            "run-time error: {} and {} do not compose",
            lattice.brief(&first.evidence),
            lattice.brief(&second.evidence)
        ))
        .mark(second.origin, format!("this needs {}", lattice.brief(&second.evidence)))
        .mark(first.origin, format!("the value has carried {} since here", lattice.brief(&first.evidence)));
        let Language::Gradual(language) = self else { return error };
        let pair = |labels: &[Grad]| (Type::Bool(labels[0]), Type::Bool(labels[1]));
        let fails = |labels: &[Grad]| language.evidence.compose(&pair(labels), &pair(&labels[2..])).is_none();
        let mut path = vec![];
        let Some(labels) = locate(
            &[&first.evidence.0, &first.evidence.1, &second.evidence.0, &second.evidence.1],
            &mut path,
            &fails,
        ) else {
            return error;
        };
        let [x, m, n, y] = [0, 1, 2, 3].map(|i| lattice.brief(&labels[i]));
        let others = labels[2].members(lattice);
        let why = match labels[1].members(lattice).iter().any(|label| others.binary_search(label).is_ok()) {
            true => format!("no label in both {m} and {n} lies above one in {x} and below one in {y}"),
            false => format!("no label is in both {m} and {n}"),
        };
        error.note(format!("{}<{x},{m}> ∘ <{n},{y}> is undefined: {why}", place(&path)))
    }
}
