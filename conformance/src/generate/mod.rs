//! Arguments and programs to try: sampled, enumerated, built from the rules' structure, and shrunk.

mod arguments;
mod enumerate;
mod errors;
mod probes;
mod programs;
mod scenarios;
mod shrink;
pub mod templates;

pub use arguments::{Sampler, shape};
pub use enumerate::{Bounds, Grammar, Stratum};
pub use errors::has_one_error;
pub use probes::Probes;
pub use programs::Programs;
pub use scenarios::Scenario;
pub use shrink::shrink;

use agt_interp::Interpreter;
use agt_spec::{Form, Function, Grad, Language, Random, Term, Type};

/// Steps for a program that is only being drawn. One that loops through a cell is soon given up.
pub const DRAWN_FUEL: u64 = 10_000;

/// A fresh program of any kind and of either language. Most are well typed.
pub fn fresh(interpreter: Interpreter, mut random: Random) -> Term {
    let (kind, size, choice) = (random.below(20), 2 + random.below(24), random.below(1000));
    let observed = |term: Term, random: Random| {
        let mut observed = Probes::new(interpreter, random).observed(term);
        observed.swap_remove(choice % observed.len())
    };
    match (interpreter.language(), kind) {
        (_, 0..4) => {
            let template = *random.pick(&templates::all(interpreter.language()));
            observed(templates::fill(template, interpreter, &mut random), random)
        }
        (Language::Sec, 4..7) => Programs::new(interpreter, random).nearly_well_typed(size),
        (Language::Sec, 7..10) => {
            let mut observed = Probes::new(interpreter, random).nested();
            observed.swap_remove(choice % observed.len())
        }
        (Language::Sec, 10..14) => Programs::new(interpreter, random).well_typed(size),
        (Language::Ref, 4..7) => Scenario::damaged(interpreter, random),
        _ => observed(
            Scenario::new(interpreter, random).closed(),
            Random::new(0, 0),
        ),
    }
}

/// A program of `sec` as one of `ref`, with a pc on every function and every arrow.
pub fn with_pc(term: &Term, pc: Grad) -> Term {
    fn in_type(ty: &Type, pc: Grad) -> Type {
        match ty.as_arrow() {
            Some(arrow) => Type::arrow(
                in_type(arrow.domain, pc),
                Some(pc),
                arrow.label,
                in_type(arrow.codomain, pc),
            ),
            None => ty.clone(),
        }
    }
    let mut term = term
        .annotation()
        .map_or_else(|| term.clone(), |ty| term.with_annotation(in_type(ty, pc)));
    if let Form::Fun(Function { pc: latent, .. }) = &mut term.form {
        *latent = Some(pc);
    }
    term.map_children(&mut |_, child| with_pc(child, pc))
}
