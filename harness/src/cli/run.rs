//! `glvet run` and `glvet bless`.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anstyle::AnsiColor;
use clap::Args;

use super::drivers::DriverArgs;
use super::output::say;
use super::workers::{jobs_or_cores, stop_on_ctrl_c};
use super::{CaseArgs, Verdict};
use crate::case::{Case, Selection, Suite};
use crate::error::{Error, Result};
use crate::expectations::{Expectations, is_baseline};
use crate::outcome::Status;
use crate::report::{self, Progress};
use crate::results::Results;
use crate::runner::Runner;
use crate::text::{count, one_line, printable};

#[derive(Args)]
pub(super) struct RunArgs {
    #[command(flatten)]
    cases: CaseArgs,
    #[command(flatten)]
    drivers: DriverArgs,
    /// An expectations file or directory instead of the built-in ones
    #[arg(long, value_name = "FILE")]
    expectations: Option<PathBuf>,
    /// Worker processes [default: one per core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Write each driver's results to DIR/<driver>.json
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Keep contexts from case to case and undo what each did, which is faster
    #[arg(long)]
    reuse_contexts: bool,
    /// Run the cases in an order that depends on this number
    #[arg(long, value_name = "SEED")]
    shuffle: Option<u64>,
}

impl RunArgs {
    fn order<'a>(&self, suite: &'a Suite) -> Vec<&'a Case> {
        let mut cases = Vec::from_iter(&suite.cases);
        if let Some(seed) = self.shuffle {
            let hasher = BuildHasherDefault::<DefaultHasher>::default();
            cases.sort_by_cached_key(|case| hasher.hash_one((seed, &case.id)));
        }
        cases
    }
}

fn run_driver(
    args: &RunArgs,
    mut runner: Runner,
    driver_flag: &str,
    suite: &Suite,
    expectations: &Expectations,
) -> Result<Results> {
    let flags = report::rerun_flags(
        driver_flag,
        args.cases.cases.as_deref(),
        args.expectations.as_deref(),
    );
    let driver = runner.identity.clone();
    let heading = format!("{}: {}, {}", driver.name, driver.renderer, driver.version);
    say(&(one_line(&heading) + "\n"));
    let progress = Progress::new(&driver.name, suite.cases.len());
    let jobs = jobs_or_cores(args.jobs);
    runner.reuse_contexts = args.reuse_contexts;
    let mut results = runner.run_all(&args.order(suite), expectations, jobs, |case, result| {
        // Someone who asks for a case by its id wants to see it, even if it is known.
        if !result.expected || result.status != Status::Pass && args.cases.globs.contains(&case.id)
        {
            let (color, word) = match result.expected {
                true => (AnsiColor::Yellow, ""),
                false => (AnsiColor::Red, "unexpected "),
            };
            let style = color.on_default().bold();
            let name = one_line(&driver.name);
            let detail = report::describe(case, result, &flags);
            progress.print(&format!(
                "{style}{word}{}{style:#} on {name}: {}\n{detail}\n",
                result.status, case.id
            ));
        }
        progress.advance();
    })?;
    if args.reuse_contexts {
        let reused = results.cases.iter().filter(|case| case.reused).count();
        say(&format!(
            "{} ran in a reused context\n",
            count(reused, "case")
        ));
    }
    results.shard = args.cases.shard;
    results.flags = Some(flags);
    if args.out.is_some() {
        results.add_evidence(suite);
    }
    Ok(results)
}

/// Fails if the run was stopped, or if no case ran and nothing differs.
fn run_drivers(args: &RunArgs, suite: &Suite, expectations: &Expectations) -> Result<Vec<Results>> {
    if let Some(out) = &args.out {
        std::fs::create_dir_all(out).map_err(|cause| Error::io("create", out, cause))?;
    }
    stop_on_ctrl_c()?;
    let mut runs = Vec::new();
    for (runner, driver_flag) in args.drivers.open_all(suite)? {
        let results = run_driver(args, runner, &driver_flag, suite, expectations)?;
        args.out.iter().try_for_each(|out| results.write(out))?;
        say(&format!("{}\n", report::known_deviations(&results)));
        let complete = results.complete;
        runs.push(results);
        if !complete {
            say(&report::table(&runs));
            return Err(Error::new("interrupted: the results are incomplete"));
        }
    }
    say(&report::table(&runs));
    let mut cases = runs.iter().flat_map(|run| &run.cases);
    match cases.clone().next() {
        Some(first) if cases.all(|case| case.status == Status::Skip && case.expected) => {
            Err(Error::new("no case ran: every one was skipped")
                .help(format!("{}: {}", first.id, first.message)))
        }
        _ => Ok(runs),
    }
}

pub(super) fn run(args: &RunArgs) -> Result<Verdict> {
    let expectations = Expectations::load(args.expectations.as_deref())?;
    let runs = run_drivers(args, &args.cases.load()?, &expectations)?;
    let differing = runs
        .iter()
        .flat_map(|run| &run.cases)
        .filter(|case| !case.expected)
        .count();
    if differing == 0 {
        say("\nThe results match the expectations.\n");
        return Ok(Verdict::Matches);
    }
    let differences = count(differing, "difference");
    say(&format!(
        "\n{differences} from the expectations. Judge each against its spec; `glvet bless` records them.\n"
    ));
    Ok(Verdict::Differs)
}

pub(super) fn bless(mut args: RunArgs) -> Result<Verdict> {
    let in_checkout = Some(PathBuf::from("expectations")).filter(|path| path.is_dir());
    let home = args.expectations.take().or(in_checkout).ok_or_else(|| {
        Error::new("there is no expectations directory here")
            .help("name a file to write with --expectations FILE")
    })?;
    if is_baseline(&home) && (!args.drivers.names_drivers() || args.drivers.choices()?.len() > 1) {
        return Err(Error::new("a baseline holds the results of one driver")
            .help("name it with --driver or --egl"));
    }
    let mut expectations = Expectations::load_or_start(&home)?;
    args.expectations = Some(home.clone());
    // A glob in the expectations also stands for cases that do not run now.
    let suite = Suite::load(args.cases.cases.as_deref(), &Selection::default())?;
    let ids: Vec<_> = suite.cases.iter().map(|case| case.id.clone()).collect();
    let ids: Vec<_> = ids.iter().map(String::as_str).collect();
    let runs = run_drivers(&args, &args.cases.narrow(suite)?, &expectations)?;
    for run in &runs {
        if !run.driver.has_started() {
            return Err(Error::new(format!(
                "driver {} never started, so nothing is recorded",
                run.driver.name
            )));
        }
        expectations.bless(run, &ids, &home);
    }
    for (path, change) in expectations.save()? {
        say(&printable(&format!("\nwrote {}\n{change}", path.display())));
    }
    if let unjudged @ 1.. = expectations.unjudged() {
        say(&format!(
            "\nJudge against the spec, and write a reason for, {}.\n",
            count(unjudged, "deviation")
        ));
    }
    Ok(Verdict::Matches)
}
