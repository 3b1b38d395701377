//! The `glvet` command.

mod bless;
mod choosing;
mod coverage;
mod deqp;
mod driver_list;
mod drivers;
mod explore;
mod inspect;
mod output;
mod report;
mod repro;
mod run;
mod warnings;
mod workers;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, CommandFactory, Parser, Subcommand};

use crate::case::{Selection, Shard, Suite};
use crate::error::{Error, Result};
use crate::schema::FileKind;
use crate::text::complain;
use crate::worker;

/// A conformance suite for how GL drivers manage textures and their memory.
///
/// Exit codes: 0, the results match the expectations; 1, they differ; 2, it could not run.
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run cases on drivers and compare the results with the expectations
    Run(run::RunArgs),
    /// Run cases and record the results as the expectations
    Bless(bless::BlessArgs),
    /// Search for bugs with generated call sequences; exits with 1 if it finds a new one
    Explore(explore::ExploreArgs),
    /// Compare two runs; exits with 1 if a case that passed no longer does
    Diff(report::DiffArgs),
    /// Turn results into an HTML page, Markdown for a vendor's tracker, and JUnit XML
    Report(report::ReportArgs),
    /// List the ids of cases
    List {
        #[command(flatten)]
        cases: CaseArgs,
        /// List the GL and EGL commands that a case can call instead
        #[arg(long)]
        commands: bool,
    },
    /// Check case and expectation files without running anything
    Check {
        #[command(flatten)]
        cases: CaseArgs,
        /// An expectations file or directory to check too
        #[arg(long, value_name = "FILE")]
        expectations: Option<PathBuf>,
    },
    /// List each spec's clauses, the cases that cover them, and the real drivers that have run those
    Coverage {
        /// Your own cases instead of the built-in ones
        #[arg(long, value_name = "DIR")]
        cases: Option<PathBuf>,
    },
    /// Print the known deviations as Markdown, with the versions on which each was seen
    Deviations {
        /// An expectations file or directory instead of the built-in ones
        #[arg(long, value_name = "FILE")]
        expectations: Option<PathBuf>,
    },
    /// Print a C program that runs one case without glvet
    Repro(repro::ReproArgs),
    /// Act as a dEQP binary for deqp-runner; any --deqp- flag implies this command
    Deqp(deqp::DeqpArgs),
    /// Show which drivers are found, and how to get the others
    Drivers(drivers::DriverArgs),
    /// Print the JSON Schema of a kind of file, for editors
    Schema { kind: FileKind },
    /// Print a completion script
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
struct CaseArgs {
    /// Only cases whose id, or its leading parts, match; `*` and `?` are wildcards
    #[arg(value_name = "GLOB")]
    globs: Vec<String>,
    /// Your own cases, a directory or one file, instead of the built-in ones
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
    /// Only part I of N, from 1, split by a stable hash of the id
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

impl CaseArgs {
    fn load(&self) -> Result<Suite> {
        let selection = Selection::new(&self.globs, self.shard);
        let mut suite = Suite::load(self.cases.as_deref(), &selection)?;
        suite.cases.retain(|case| selection.includes(case));
        if suite.cases.is_empty() {
            return Err(no_case_matches());
        }
        Ok(suite)
    }
}

fn no_case_matches() -> Error {
    Error::new("no case matches").help("`glvet list` prints the ids")
}

/// Whether a command found what it should. An error is exit code 2.
#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Matches,
    Differs,
}

/// The `glvet` binary.
pub fn main() -> ExitCode {
    worker::serve_if_worker();
    let verdict = match Cli::try_parse_from(deqp::adapt(std::env::args_os())) {
        Ok(cli) => perform(cli.command),
        Err(usage) if usage.use_stderr() => usage.exit(),
        Err(help) => {
            output::note_loss(help.print());
            Ok(Verdict::Matches)
        }
    };
    match verdict.and_then(|verdict| output::finish().and(Ok(verdict))) {
        Ok(Verdict::Matches) => ExitCode::SUCCESS,
        Ok(Verdict::Differs) => ExitCode::FAILURE,
        Err(error) => {
            complain(&format!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

fn perform(command: Command) -> Result<Verdict> {
    match command {
        Command::Run(args) => run::run(&args),
        Command::Bless(args) => bless::bless(args),
        Command::Explore(args) => explore::explore(&args),
        Command::Diff(args) => report::diff(&args),
        Command::Report(args) => report::report(&args),
        Command::List { commands: true, .. } => Ok(inspect::commands()),
        Command::List { cases, .. } => inspect::list(&cases),
        Command::Check {
            cases,
            expectations,
        } => inspect::check(&cases, expectations.as_deref()),
        Command::Coverage { cases } => coverage::coverage(cases.as_deref()),
        Command::Deviations { expectations } => report::deviations(expectations.as_deref()),
        Command::Repro(args) => repro::repro(&args),
        Command::Deqp(args) => deqp::run(&args),
        Command::Drivers(args) => driver_list::drivers(&args),
        Command::Schema { kind } => {
            output::say(&kind.schema());
            Ok(Verdict::Matches)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "glvet", &mut script);
            output::say(&String::from_utf8_lossy(&script));
            Ok(Verdict::Matches)
        }
    }
}
