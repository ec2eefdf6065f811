//! `agt run` and `agt type`.

use crate::{
    output::{Output, Status, Typeset, diagnose, latex_frame, warn_if_idle},
    program::{Loaded, Program},
    views::{
        derivation,
        program::{IllTyped, Ran, Typing},
        trace::Trace,
    },
};
use agt_language::{Run, stepper::State};
use agt_spec::{Error, Result, limits};

#[derive(clap::Args)]
pub struct RunArgs {
    #[command(flatten)]
    program: Program,
    /// Show each step: its rule, its redex and the evidence that it composes
    #[arg(long)]
    trace: bool,
    /// Run on the plain stepper, which is slow and gives the same answers
    #[arg(long)]
    plain: bool,
    /// The limit on steps
    #[arg(long, value_name = "N", default_value_t = limits::FUEL)]
    fuel: u64,
}

impl RunArgs {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let loaded = self.program.load()?;
        let Loaded { model, term, .. } = &loaded;
        let (handle, lattice) = (model.open(), model.lattice());
        let (machine, stepper) = (handle.interpreter(), handle.interpreter().plain());
        let run = match self.plain {
            true => stepper.run(term, self.fuel),
            false => machine.run(term, self.fuel),
        };
        model.trusted()?;
        let (outcome, error) = (
            run.outcome(),
            stepper
                .explain(term, &run, self.fuel)
                .map(|error| loaded.locate(error, matches!(run, Run::Rejected(_)))),
        );
        let trace = self
            .trace
            .then(|| {
                Trace::new(
                    stepper,
                    &State::default(),
                    term,
                    self.fuel,
                    outcome.is_some(),
                    self.program.printing.format == Typeset::Latex,
                )
            })
            .flatten();
        out.typeset(
            &self.program.printing,
            &Ran::new(lattice, &run, error.as_ref(), trace),
        );
        out.flush();
        match error {
            Some(error) if outcome.is_none() => Err(error),
            _ => {
                error.iter().for_each(diagnose);
                Ok(Status::fine_if(matches!(run, Run::Value(..))))
            }
        }
    }
}

#[derive(clap::Args)]
pub struct TypeArgs {
    #[command(flatten)]
    program: Program,
    /// Show the typing derivation
    #[arg(long)]
    derivation: bool,
    /// Show the intrinsic term, with its evidence
    #[arg(long)]
    intrinsic: bool,
    /// Show the program in canonical text notation and in tree notation
    #[arg(long)]
    print: bool,
}

impl TypeArgs {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let loaded = self.program.load()?;
        let Loaded { model, term, .. } = &loaded;
        let (handle, lattice, format) =
            (model.open(), model.lattice(), self.program.printing.format);
        let interpreter = handle.interpreter();
        let semantics = interpreter.plain();
        let typed = semantics.judge(term);
        model.trusted()?;
        let derived = match typed {
            Ok(derivation) => derivation,
            Err(failure) => {
                let error = loaded.locate(semantics.explain_type_error(&failure), true);
                if failure.is_limit() {
                    return Err(error);
                }
                if format == Typeset::Json {
                    out.json(&IllTyped {
                        ty: (),
                        rule: &failure.rule,
                        message: error.to_string(),
                    });
                }
                diagnose(&error);
                return Ok(Status::Finding);
            }
        };
        if self.intrinsic && !interpreter.is_gradual() {
            return Err(Error::new("the static language has no intrinsic terms"));
        }
        let intrinsic = self
            .intrinsic
            .then(|| semantics.elaborate(&derived))
            .transpose();
        let intrinsic =
            intrinsic.map_err(|halt| loaded.locate(semantics.explain_halt(&halt, 0), false))?;
        let view = derivation::View {
            semantics,
            derivation: &derived,
        };
        let typing = Typing {
            lattice,
            term,
            ty: derived.ty(),
            derivation: self.derivation.then_some(view),
            intrinsic: intrinsic.map(|term| semantics.show(&term, 2 * limits::NODES)),
            tree: self.print.then(|| interpreter.tree_of(term)),
        };
        match format {
            Typeset::Json => out.json_line(&typing.described()),
            Typeset::Text => out.text(typing.text()),
            Typeset::Latex => {
                warn_if_idle(self.print, "--print", "with --format latex");
                let (before, after) = latex_frame(self.program.printing.fragment);
                out.text(format_args!("{before}{}{after}", typing.latex()));
            }
        }
        Ok(Status::Fine)
    }
}
