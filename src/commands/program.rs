//! `agt run` and `agt type`.

use crate::{
    inputs::{Lattices, Specs, family, one_semantics, own_rules, read},
    output::{Output, Status, Typeset, diagnose, warn, warn_if_idle},
    views::{derivation, latex_frame, trace::Trace},
};
use agt_conformance::{Model, Semantics};

use agt_interp::{DEFAULT_FUEL, Language, Run};
use agt_spec::{
    Error, Result, Source, Term,
    notation::{latex, parse_term, tree},
    rules::Rules,
};
use serde_json::{Value as Json, json};
use std::path::PathBuf;

/// The width that long terms and types are broken to.
const WIDTH: usize = 100;

#[derive(clap::Args)]
struct Program {
    /// The program's file, or - for standard input. It is in text or in tree notation
    #[arg(required_unless_present = "text", conflicts_with = "text")]
    file: Option<PathBuf>,
    /// The program itself
    #[arg(short = 'e', long = "expression", value_name = "TEXT", allow_hyphen_values = true)]
    text: Option<String>,
    #[command(flatten)]
    lattices: Lattices,
    /// interval, flat, powerset, paper or static [default: interval]
    #[arg(long, short, value_name = "S")]
    semantics: Option<String>,
    /// Protected reduction with evidence from this abstraction, which may be a file of gamma clauses
    #[arg(long, short, value_name = "A")]
    abstraction: Option<String>,
    #[command(flatten)]
    specs: Specs,
    /// Use the derived operators. --spec implies this
    #[arg(long)]
    derived: bool,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Typeset,
    /// Leave out the LaTeX preamble
    #[arg(long)]
    fragment: bool,
}

impl Program {
    fn load(&self) -> Result<(Model, Source, Term)> {
        let lattice = self.lattices.one()?;
        let lattices = std::slice::from_ref(&lattice);
        let specs = self.specs.definitions(lattices)?;
        let named = self
            .semantics
            .as_deref()
            .map_or(Ok(Semantics::INTERVAL), |name| one_semantics(name, &specs, lattices))?;
        warn_if_idle(self.fragment && self.format != Typeset::Latex, "--fragment", "without --format latex");
        warn_if_idle(self.derived && named.family().is_none(), "--derived", "on the static language");
        let semantics = match (named, &self.abstraction) {
            (named, None) => named,
            (Semantics::Protected(own), Some(name)) => {
                warn_if_idle(
                    self.semantics.is_some() && own.name() != name,
                    "--semantics",
                    "beside --abstraction, which chooses the evidence",
                );
                Semantics::Protected(family(name, &specs, lattices)?)
            }
            (named, Some(_)) => {
                return Err(Error::new(format!(
                    "--abstraction cannot change the evidence of `{}`",
                    named.name()
                )));
            }
        };
        let model = Model::new(
            &lattice,
            &semantics,
            own_rules(&specs)?.or_else(|| self.derived.then(Rules::built_in)).as_ref(),
        )?;
        let source = match &self.file {
            Some(path) if path.as_os_str() == "-" => Source::from_reader("<stdin>", std::io::stdin())
                .inspect(|source| source.warning().into_iter().for_each(warn))?,
            Some(path) => read(path)?,
            None => Source::new("-e", self.text.as_deref().unwrap_or_default()),
        };
        let term = match source.text().trim_start().strip_prefix('[').map(str::trim_start) {
            Some(rest) if rest.starts_with('"') => {
                tree::read_json::<Json>(source.text()).and_then(|json| tree::to_term(&lattice, &json))
            }
            _ => parse_term(&lattice, source.text()),
        };
        let term = term.map_err(|e| e.within(&source))?;
        Ok((model, source, term))
    }
}

#[derive(clap::Args)]
pub struct RunArgs {
    #[command(flatten)]
    program: Program,
    /// Show each step: its rule, its redex and the evidence that it composes
    #[arg(long)]
    trace: bool,
    /// The limit on steps
    #[arg(long, value_name = "N", default_value_t = DEFAULT_FUEL)]
    fuel: u64,
}

impl RunArgs {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let (model, source, term) = self.program.load()?;
        let (handle, lattice) = (model.open(), model.lattice());
        let language = handle.language();
        let run = language.run(&term, self.fuel);
        model.trusted()?;
        let (outcome, error) =
            (run.outcome(), language.explain(&run, self.fuel).map(|error| error.within(&source)));
        let trace = self
            .trace
            .then(|| {
                Trace::new(
                    language,
                    &term,
                    self.fuel,
                    outcome.is_some(),
                    self.program.format == Typeset::Latex,
                )
            })
            .flatten();
        match self.program.format {
            Typeset::Json => {
                let mut fields = json!({
                    "type": run.ty().map(|ty| lattice.show(ty)),
                    "outcome": outcome.map(|outcome| outcome.name()),
                });
                error.iter().for_each(|error| fields["message"] = error.to_string().into());
                trace.iter().for_each(|trace| trace.add_to(&mut fields));
                out.json(&fields);
            }
            Typeset::Text => {
                trace.iter().for_each(|trace| out.line(trace.text()));
                let ty = run.ty().map_or(String::new(), |ty| format!(" : {}", lattice.show(ty)));
                outcome.iter().for_each(|outcome| out.line(format_args!("{}{ty}", outcome.name())));
            }
            Typeset::Latex => {
                let ((before, after), ty) = (
                    latex_frame(self.program.fragment),
                    run.ty().map_or(String::new(), |ty| format!(" at type ${}$", lattice.latex(ty))),
                );
                let outcome =
                    latex::escape(outcome.map_or("none within the limits", |outcome| outcome.name()));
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
        let (model, source, term) = self.program.load()?;
        let (handle, lattice, format) = (model.open(), model.lattice(), self.program.format);
        let language = handle.language();
        let typed = language.derive(&[], &term);
        model.trusted()?;
        let derived = match typed {
            Ok(derived) => derived,
            Err(failure) => {
                let error = language.explain_type_error(&failure).within(&source);
                if failure.is_limit() {
                    return Err(error);
                }
                if format == Typeset::Json {
                    out.json(
                        &json!({"type": null, "rule": failure.rule().name(), "message": error.to_string()}),
                    );
                }
                diagnose(&error);
                return Ok(Status::Finding);
            }
        };
        let intrinsic = match language {
            _ if !self.intrinsic => None,
            Language::Gradual(gradual) => {
                let elaborated = gradual.elaborate(&derived);
                model.trusted()?;
                Some(elaborated.map_err(|halt| language.explain_halt(&halt, 0))?)
            }
            Language::Static(_) => return Err(Error::new("the static language has no intrinsic terms")),
        };
        let (ty, view) = (&derived.root().ty, derivation::View { language, derivation: &derived });
        let tree = self.print.then(|| tree::of_term(lattice, &derived.annotated(derived.root())));
        match format {
            Typeset::Json => {
                let mut fields = json!({"type": lattice.show(ty)});
                self.derivation.then(|| fields["derivation"] = view.json());
                intrinsic.iter().for_each(|term| {
                    fields["intrinsic"] = lattice.elided(term, agt_spec::limits::NODES).into()
                });
                tree.into_iter().for_each(|tree| {
                    (fields["program"], fields["tree"]) = (lattice.show(&term).into(), tree)
                });
                out.line(fields);
            }
            Typeset::Text => {
                tree.iter()
                    .for_each(|tree| out.line(format_args!("{}\n\n{tree}\n", lattice.pretty(&term, WIDTH))));
                self.derivation.then(|| out.line(view.text()));
                intrinsic.iter().for_each(|term| out.line(lattice.pretty(term, WIDTH) + "\n"));
                out.line(lattice.show(ty));
            }
            Typeset::Latex => {
                warn_if_idle(self.print, "--print", "with --format latex");
                let (before, after) = latex_frame(self.program.fragment);
                out.text(before);
                let paragraph =
                    |math: String| format!("\\begin{{flushleft}}\n${math}$\n\\end{{flushleft}}\n");
                out.text(if self.derivation {
                    view.latex()
                } else {
                    paragraph(format!("\\vdash {} : {}", lattice.latex(&term), lattice.latex(ty)))
                });
                intrinsic.iter().for_each(|term| out.text(paragraph(lattice.latex(term))));
                out.text(after);
            }
        }
        Ok(Status::Fine)
    }
}
