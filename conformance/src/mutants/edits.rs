//! Mistakes in the recipe, each as an edit of one form's gradual rule.

use agt_language::rules::{
    Action, Asks, Check, Choices, Evidence, Hole, Lifted, Purpose, Rule, Whole,
};
use agt_spec::{Rules, language::Formula};

/// One edit.
#[derive(Clone, Copy, Debug)]
pub(super) enum Edit {
    /// The predicate at a position among the premises is read in another way.
    Misread(usize, Reading),
    /// The subterm at a position gets no evidence.
    NoEvidence(usize),
    /// The premise at a position is not checked again.
    NoRecheck(usize),
    /// No evidence is composed for some purpose.
    NoCast(Purpose),
}

/// How a mutant reads a premise.
#[derive(Clone, Copy, Debug)]
pub(super) enum Reading {
    /// It always holds.
    Dropped,
    /// With `?` for every label of the argument at a position, or of all.
    Weakened(Option<usize>),
    /// With its first and last arguments swapped.
    Swapped,
    /// It holds only if it does both ways round.
    Exact,
    /// With the lifted join of all labels but the last, and then the lifted order.
    InPieces,
}

impl Edit {
    /// Makes it in a rule, given the definitions.
    pub fn make(self, rule: &mut Rule, rules: &Rules) {
        match self {
            Edit::Misread(position, reading) => misread(rule, position, reading, rules),
            Edit::NoEvidence(position) => rule.subterms[position].evidence = None,
            Edit::NoRecheck(position) => {
                rule.checks.retain(|check| !matches!(check, Check::Premise { premise, .. } if *premise == position));
            }
            Edit::NoCast(purpose) => rule
                .steps
                .iter_mut()
                .for_each(|step| drop_casts(&mut step.result, purpose)),
        }
    }
}

fn misread(rule: &mut Rule, position: usize, reading: Reading, rules: &Rules) {
    let Asks::Holds(whole) = &rule.premises[position].asks else {
        return;
    };
    let (definition, mut args) = (whole.definition, whole.as_call(rules).parts);
    let last = args.len() - 1;
    match reading {
        Reading::Swapped | Reading::Exact => args.swap(0, last),
        Reading::InPieces if last > 1 => {
            let joined = args[1..last].iter().fold(args[0].clone(), |all, next| {
                rules.call_of(
                    rules.language().calculus().named.join,
                    vec![all, next.clone()],
                )
            });
            args[..last].fill(joined);
        }
        _ => {}
    }
    let choices = |(own, arg): (usize, Lifted)| match reading {
        Reading::Weakened(only) if only.is_none_or(|only| only == own) => Choices::ShapeOf(arg),
        _ => Choices::Of(arg),
    };
    let args = args.into_iter().enumerate().map(choices).collect();
    let (mut premise, pc) = (
        rule.premises[position].clone(),
        Formula::of(rule.metas[0].clone()),
    );
    premise.asks = match reading {
        Reading::Dropped => Asks::Defines(pc.clone(), pc),
        _ => Asks::Holds(Whole { definition, args }),
    };
    match reading {
        Reading::Exact => rule.premises.push(premise),
        _ => rule.premises[position] = premise,
    }
}

fn drop_casts(action: &mut Action, dropped: Purpose) {
    let inner = |action: &mut Action| drop_casts(action, dropped);
    match action {
        Action::Operand(_) | Action::Read(_) | Action::Error(_) => {}
        Action::Enter { arguments, pc, .. } => {
            arguments
                .iter_mut()
                .for_each(|argument| inner(&mut argument.value));
            pc.iter_mut().for_each(|pc| drop_compositions(pc, dropped));
        }
        Action::Build(new) => {
            for (_, hole) in &mut new.holes {
                if let Hole::Value(value, _) = hole {
                    inner(value);
                }
            }
        }
        Action::Cast(value, _, purpose) => {
            inner(value);
            if *purpose == dropped {
                *action = (**value).clone();
            }
        }
        Action::Prot(label, value) => {
            drop_compositions(label, dropped);
            inner(value);
        }
        Action::New(_, value) => inner(value),
        Action::Write(_, value, then) => [value, then].into_iter().for_each(|action| inner(action)),
    }
}

fn drop_compositions(label: &mut Evidence, dropped: Purpose) {
    if let Evidence::Compose(sides, purpose) = label {
        drop_compositions(&mut sides[0], dropped);
        if *purpose == dropped {
            *label = sides[0].clone();
        }
    }
}
