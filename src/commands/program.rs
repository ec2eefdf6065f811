//! `agt run` and `agt type`.

use crate::{
    output::{Output, Status, Typeset, diagnose, warn_if_idle},
    program::{Loaded, Program},
    views::{derivation, latex_frame, trace::Trace},
};
use agt_language::{Run, stepper::State};
use agt_spec::{Error, Result, limits, notation::latex};
use serde_json::json;

/// The width that long terms and types are broken to.
const WIDTH: usize = 100;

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
        match self.program.printing.format {
            Typeset::Json => {
                let mut fields = json!({
                    "type": run.ty().map(|ty| lattice.show(ty)),
                    "outcome": outcome.map(|outcome| outcome.to_string()),
                });
                error
                    .iter()
                    .for_each(|error| fields["message"] = error.to_string().into());
                trace.iter().for_each(|trace| trace.add_to(&mut fields));
                out.json(&fields);
            }
            Typeset::Text => {
                trace.iter().for_each(|trace| out.line(trace.text()));
                let ty = run
                    .ty()
                    .map_or(String::new(), |ty| format!(" : {}", lattice.show(ty)));
                outcome
                    .iter()
                    .for_each(|outcome| out.line(format_args!("{outcome}{ty}")));
            }
            Typeset::Latex => {
                let ((before, after), ty) = (
                    latex_frame(self.program.printing.fragment),
                    run.ty().map_or(String::new(), |ty| {
                        format!(" at type ${}$", lattice.latex(ty))
                    }),
                );
                let outcome =
                    latex::escape(&outcome.map_or("none".into(), |outcome| outcome.to_string()));
                out.text(format_args!(
                    "{before}{}Outcome: \\textsf{{{outcome}}}{ty}.\n{after}",
                    trace.map(|trace| trace.latex()).unwrap_or_default()
                ));
            }
        }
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
                    out.json(
                        &json!({"type": null, "rule": failure.rule.as_str(), "message": error.to_string()}),
                    );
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
        let intrinsic = intrinsic.map(|term| semantics.show(&term, 2 * limits::NODES));
        let (ty, view) = (
            &derived.ty(),
            derivation::View {
                semantics,
                derivation: &derived,
            },
        );
        let tree = self.print.then(|| interpreter.tree_of(term));
        match format {
            Typeset::Json => {
                let mut fields = json!({"type": lattice.show(ty)});
                self.derivation.then(|| fields["derivation"] = view.json());
                intrinsic.iter().for_each(|term| {
                    fields["intrinsic"] = lattice.elided(term, limits::NODES).into()
                });
                tree.into_iter().for_each(|tree| {
                    (fields["program"], fields["tree"]) = (lattice.show(term).into(), tree)
                });
                out.line(fields);
            }
            Typeset::Text => {
                tree.iter().for_each(|tree| {
                    out.line(format_args!("{}\n\n{tree}\n", lattice.pretty(term, WIDTH)))
                });
                self.derivation.then(|| out.line(view.text()));
                intrinsic
                    .iter()
                    .for_each(|term| out.line(lattice.pretty(term, WIDTH) + "\n"));
                out.line(lattice.show(ty));
            }
            Typeset::Latex => {
                warn_if_idle(self.print, "--print", "with --format latex");
                let (before, after) = latex_frame(self.program.printing.fragment);
                out.text(before);
                let paragraph =
                    |math: String| format!("\\begin{{flushleft}}\n${math}$\n\\end{{flushleft}}\n");
                out.text(if self.derivation {
                    view.latex()
                } else {
                    paragraph(format!(
                        "\\vdash {} : {}",
                        lattice.latex(term),
                        lattice.latex(ty)
                    ))
                });
                intrinsic
                    .iter()
                    .for_each(|term| out.text(paragraph(lattice.latex(term))));
                out.text(after);
            }
        }
        Ok(Status::Fine)
    }
}
