//! `glvet run` and `glvet bless`.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anstyle::AnsiColor;
use clap::Args;
use glvet_drivers::Profile;

use super::{CaseArgs, Verdict};
use crate::case::{Case, Selection, Suite};
use crate::error::{Error, Result};
use crate::expectations::{Expectations, is_baseline};
use crate::outcome::Status;
use crate::report::{self, Progress, flag};
use crate::results::Results;
use crate::runner::Runner;
use crate::text::{count, one_line, printable};
use crate::worker::DEFAULT_TIMEOUT;
use crate::{drivers, worker};

#[derive(Args)]
pub(super) struct DriverArgs {
    /// A built-in driver or a profile; may be repeated [default: every driver found, each once]
    #[arg(long, value_name = "NAME|PROFILE.yaml")]
    driver: Vec<String>,
    /// Any EGL library; its results go by the name `egl`
    #[arg(long, value_name = "PATH")]
    egl: Option<PathBuf>,
    /// How long a case, or starting the driver, may take [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or("expected a number of seconds above 0")
}

pub(super) fn jobs_or_cores(jobs: Option<NonZeroUsize>) -> NonZeroUsize {
    jobs.or(std::thread::available_parallelism().ok())
        .unwrap_or(NonZeroUsize::MIN)
}

pub(super) fn stop_on_ctrl_c() -> Result<()> {
    ctrlc::set_handler(worker::interrupt)
        .map_err(|cause| Error::new(format!("cannot handle Ctrl-C: {cause}")))
}

impl DriverArgs {
    pub fn names_drivers(&self) -> bool {
        !self.driver.is_empty() || self.egl.is_some()
    }

    /// Each driver's profile, and the flag that selects it.
    pub fn profiles(&self) -> Result<Vec<(Profile, String)>> {
        let mut names = self.driver.clone();
        if !self.names_drivers() {
            names.extend(
                drivers::builtin_profiles()?
                    .into_iter()
                    .map(|profile| profile.name),
            );
        }
        let named = names
            .iter()
            .map(|name| Ok((drivers::profile(name)?, flag("driver", Path::new(name)))));
        let library = self
            .egl
            .iter()
            .map(|path| Ok((drivers::profile_for_library(path), flag("egl", path))));
        let mut chosen: Vec<(Profile, String)> = Vec::new();
        for (profile, flag) in named.chain(library).collect::<Result<Vec<_>>>()? {
            match chosen.iter().find(|other| other.0.name == profile.name) {
                Some(other) if other.1 == flag => {}
                Some(_) => {
                    return Err(Error::new(format!(
                        "two drivers have the name `{}`",
                        profile.name
                    )));
                }
                None => chosen.push((profile, flag)),
            }
        }
        Ok(chosen)
    }

    /// For what has room for only one driver. The default is the system's.
    pub fn one_profile(&self) -> Result<(Profile, String)> {
        if !self.names_drivers() {
            return Ok((
                drivers::profile("system")?,
                flag("driver", "system".as_ref()),
            ));
        }
        let profiles = <[_; 1]>::try_from(self.profiles()?);
        let [only] = profiles.map_err(|_| Error::new("name only one driver"))?;
        Ok(only)
    }

    pub fn open(&self, profile: Profile, suite: &Suite) -> Result<Runner> {
        Runner::open(profile, suite, self.timeout.unwrap_or(DEFAULT_TIMEOUT))
    }

    /// A named driver must be there. Otherwise each renderer that is found counts once.
    fn open_all(&self, suite: &Suite) -> Result<Vec<(Runner, String)>> {
        let mut profiles = self.profiles()?;
        // The reference's variants give the renderer that it gives, so they would be dropped anyway.
        profiles.retain(|(profile, _)| self.names_drivers() || !drivers::is_variant(profile));
        let mut runners: Vec<(Runner, String)> = Vec::new();
        // Drivers take long to start, so they start together.
        let opened: Vec<_> = std::thread::scope(|scope| {
            let start = |(profile, flag)| (scope.spawn(|| self.open(profile, suite)), flag);
            let threads: Vec<_> = profiles.into_iter().map(start).collect();
            threads
                .into_iter()
                .map(|(thread, flag)| (thread.join(), flag))
                .collect()
        });
        for (runner, flag) in opened {
            let is_new = |new: &Runner| {
                runners
                    .iter()
                    .all(|old| old.0.identity.renderer != new.identity.renderer)
            };
            match runner.expect("opening a driver does not panic") {
                Ok(runner) if self.names_drivers() || is_new(&runner) => {
                    runners.push((runner, flag))
                }
                Err(error) if self.names_drivers() => return Err(error),
                _ => {}
            }
        }
        if runners.is_empty() {
            return Err(Error::new("no driver was found")
                .help("`glvet drivers` says why, and how to get each"));
        }
        Ok(runners)
    }
}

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

/// A closed output must not cost the results.
pub(super) fn say(text: &str) {
    std::io::stdout().write_all(text.as_bytes()).ok();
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
            let style = if result.expected {
                AnsiColor::Yellow
            } else {
                AnsiColor::Red
            }
            .on_default()
            .bold();
            let word = if result.expected { "" } else { "unexpected " };
            let (name, detail) = (
                one_line(&driver.name),
                report::describe(case, result, &flags),
            );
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
    for (runner, flags) in args.drivers.open_all(suite)? {
        let results = run_driver(args, runner, &flags, suite, expectations)?;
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
    if is_baseline(&home) && (!args.drivers.names_drivers() || args.drivers.profiles()?.len() > 1) {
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
        if run.driver.contexts.is_empty() {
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
