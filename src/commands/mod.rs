//! One module for each command.

mod abstraction;
mod bench;
mod check;
mod derive;
mod export;
mod language;
mod lattice;
mod mutants;
mod program;
mod report;
mod rules;
mod synth;
mod test;
mod verify;

use crate::{
    inputs::Specs,
    output::{Format, Output, Status, unless_closed, warn_if_idle},
};
use agt_spec::Result;
use clap::CommandFactory;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Show a lattice, convert it, or count lattices
    #[command(
        after_help = "Examples:\n  agt lattice 'public < internal < secret'\n  agt lattice all:7 --count"
    )]
    Lattice(lattice::Args),
    /// Show an abstraction's elements and their precision order, or complete it for an operator
    #[command(
        after_help = "Examples:\n  agt abstraction interval --lattice diamond\n  agt abstraction flat --lattice three --complete-for flows --out completed.agt"
    )]
    Abstraction(abstraction::Args),
    /// Show the gradual typing rules and reduction rules that are derived for a language
    #[command(
        after_help = "Examples:\n  agt language sec\n  agt language ref --form app --format latex"
    )]
    Language(language::Args),
    /// Print the clauses of rule files, in LaTeX too
    #[command(after_help = "Example:\n  agt rules interval --format latex --symbol 'join=\\sqcup'")]
    Rules(rules::Args),
    /// Print an operator's table, derived by enumeration
    #[command(
        after_help = "Examples:\n  agt derive join --lattice diamond\n  agt derive interior.flows M \
                            '?' --lattice three --abstraction interval"
    )]
    Derive(derive::Args),
    /// Check the hand-written operators and interpreter, or a file's rules, against the derived ones
    #[command(after_help = "Examples:\n  agt check --lattice upto:5\n  agt check join --prove")]
    Check(check::Args),
    /// Derive, check, and write a conformance suite
    #[command(after_help = "Example:\n  agt export --out suites --lattice diamond")]
    Export(export::Args),
    /// Type and run a program
    #[command(after_help = "Example:\n  agt run -e 'true@L :: Bool@? :: Bool@H' --trace")]
    Run(program::RunArgs),
    /// Type and run programs as you write them
    #[command(after_help = "Example:\n  agt repl --lattice three")]
    Repl(crate::repl::Args),
    /// Type a program
    #[command(
        after_help = "Example:\n  agt type -e 'fun (x : Bool@?) => x && true@H' --derivation"
    )]
    Type(program::TypeArgs),
    /// Answer the adapter protocol on standard input and output
    #[command(after_help = "Example:\n  agt test --op join -- agt serve --derived")]
    Serve {
        /// Answer from the derived operators. --spec implies this
        #[arg(long)]
        derived: bool,
        /// Run programs on the plain stepper, which is slow and gives the same answers
        #[arg(long)]
        plain: bool,
        #[command(flatten)]
        specs: Specs,
        #[arg(long, value_enum, hide = true)]
        format: Option<Format>,
    },
    /// Test another implementation through its adapter
    #[command(
        after_help = "Examples:\n  agt test -- agt serve\n  agt test --fuzz 1000 --seed 7 -- agt serve"
    )]
    Test(test::Args),
    /// Measure a suite: the planted mistakes that it catches, and the rules that it uses
    #[command(after_help = "Example:\n  agt mutants")]
    Mutants(mutants::Args),
    /// Search for the smallest counterexample to each property
    #[command(after_help = "Example:\n  agt verify associativity --lattice upto:4")]
    Verify(verify::Args),
    /// Find closed-form rules for an operator on labels, or recursive ones for an operator on types
    #[command(
        after_help = "Example:\n  agt synth interior.flows --abstraction interval --out interior.agt"
    )]
    Synth(synth::Args),
    /// Write one HTML page about a lattice
    #[command(after_help = "Example:\n  agt report --lattice two --out two.html")]
    Report(report::Args),
    /// Compare the speed of agt with an adapter's, on the same requests
    #[command(after_help = "Example:\n  agt bench --programs 50 -- agt serve --derived")]
    Bench(bench::Args),
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  agt completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        match self {
            Command::Lattice(args) => args.run(out),
            Command::Abstraction(args) => args.run(out),
            Command::Rules(args) => args.run(out),
            Command::Derive(args) => args.run(out),
            Command::Check(args) => args.run(out),
            Command::Export(args) => args.run(out),
            Command::Run(args) => args.run(out),
            Command::Repl(args) => args.run(out),
            Command::Language(args) => args.run(out),
            Command::Type(args) => args.run(out),
            Command::Test(args) => args.run(out),
            Command::Mutants(args) => args.run(out),
            Command::Verify(args) => args.run(out),
            Command::Synth(args) => args.run(out),
            Command::Report(args) => args.run(out),
            Command::Bench(args) => args.run(out),
            Command::Serve {
                derived,
                plain,
                specs,
                format,
            } => {
                warn_if_idle(
                    format == Some(Format::Text),
                    "--format text",
                    "on `agt serve`, which speaks JSON",
                );
                let rules = Some(specs.rules(&[])?).filter(|rules| {
                    derived || !rules.sources().is_empty() || !rules.language().is_built_in()
                });
                // A longer pipe lets more requests arrive at once, to share among threads. Any other input refuses.
                #[cfg(target_os = "linux")]
                let _ = rustix::pipe::fcntl_setpipe_size(std::io::stdin(), 1 << 20);
                agt_conformance::serve(std::io::stdin(), std::io::stdout(), rules, plain)
                    .or_else(unless_closed)
                    .map(|()| Status::Fine)
            }
            Command::Completions { shell } => {
                let mut script = vec![];
                clap_complete::generate(shell, &mut crate::Cli::command(), "agt", &mut script);
                out.text(String::from_utf8_lossy(&script));
                Ok(Status::Fine)
            }
        }
    }
}
