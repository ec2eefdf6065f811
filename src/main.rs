//! The command line. It reads arguments and shows results, and has no semantics of its own.

mod commands;
mod heading;
mod inputs;
mod output;
mod program;
mod repl;
mod views;

use agt_spec::{Error, Result};
use clap::Parser;
use commands::Command;
use output::Output;
use std::process::ExitCode;

/// Typing and running a small program makes and frees many small nodes, which this does faster than the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A JSON tree is read and dropped by plain recursion, as deep as a program may nest.
const STACK_BYTES: usize = 256 << 20;

/// Abstracting Gradual Typing, mechanized for the security calculus of arXiv:1511.01399
#[derive(Parser)]
#[command(
    name = "agt",
    version,
    max_term_width = 110,
    after_help = "\
Exit status: 0 when all is well, 1 for a finding, 2 for bad input or usage.

Example:
  agt export --out suites"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024), display_order = 900)]
    threads: Option<u16>,
}

fn watch_signals() -> Result<()> {
    agt_harness::interrupt::watch_signals()
        .map_err(|e| Error::new(format!("cannot watch for signals: {e}")))
}

/// Starts the threads that watch for signals and that do the work.
fn prepare(Cli { command, threads }: &Cli) -> Result<()> {
    // The REPL does this once it has its line editor, which would otherwise take SIGINT for itself.
    if !matches!(command, Command::Repl(_)) {
        watch_signals()?;
    }
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads.map_or(0, usize::from))
        .build_global();
    pool.map_err(|e| {
        Error::new(format!("cannot start that many threads: {e}"))
            .note("ask for fewer with --threads")
    })
}

fn run() -> u8 {
    let cli = Cli::parse();
    let mut output = Output::new();
    let finding = prepare(&cli).and_then(|()| cli.command.run(&mut output));
    match output.finish().and(finding) {
        Ok(status) => status as u8,
        Err(error) => {
            output::diagnose(&error);
            2
        }
    }
}

fn main() -> ExitCode {
    let worker = std::thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(run);
    worker
        .map_or_else(|_| run(), |worker| worker.join().unwrap_or(101))
        .into()
}
