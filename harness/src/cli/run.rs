//! `glvet run`.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;

use super::choosing::Choosing;
use super::drivers::DriverArgs;
use super::output::say;
use super::report::add_evidence;
use super::repro::shorten_reproducers;
use super::warnings::Input;
use super::workers::{jobs_or_cores, stop_on_ctrl_c};
use super::{CaseArgs, Verdict};
use crate::case::{Case, Selection, Suite};
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::report::{self, Progress};
use crate::results::{Results, require_a_case};
use crate::runner::Runner;
use crate::text::{count, one_line};

#[derive(Args)]
pub(super) struct RunArgs {
    #[command(flatten)]
    pub cases: CaseArgs,
    #[command(flatten)]
    choosing: Choosing,
    #[command(flatten)]
    pub drivers: DriverArgs,
    /// An expectations file or directory instead of the built-in ones
    #[arg(long, value_name = "FILE")]
    pub expectations: Option<PathBuf>,
    /// Worker processes [default: one per core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Write each driver's results to DIR/<driver>.json
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Give every cause of a failure a minimal reproducer in the results, and not only the first new ones
    #[arg(long, requires = "out")]
    minimal: bool,
    /// Keep contexts from case to case and undo what each did, which is faster
    #[arg(long)]
    reuse_contexts: bool,
    /// Run the cases in an order that depends on this number
    #[arg(long, value_name = "SEED")]
    shuffle: Option<u64>,
    /// Stop at the first difference
    #[arg(long)]
    pub fail_fast: bool,
    /// Exit with 2 on a warning about an input file or a glob
    #[arg(long)]
    deny_warnings: bool,
    /// Show every cause of a difference in full, with all its cases
    #[arg(long)]
    pub all: bool,
    /// List the known deviations that the run met, which are otherwise counted
    #[arg(long)]
    known: bool,
}

/// One command's runs on all its drivers.
pub(super) struct Invocation<'a> {
    pub args: &'a RunArgs,
    pub suite: &'a Suite,
    pub expectations: &'a Expectations,
    /// Whether the results are to be recorded, so that a difference is no news.
    pub blessing: bool,
}

/// A driver that has started, and what it is to run.
struct Task<'a> {
    runner: Runner,
    flags: String,
    cases: Vec<&'a Case>,
}

impl<'a> Invocation<'a> {
    fn tasks(&self) -> Result<Vec<Task<'a>>> {
        let Self { args, suite, .. } = *self;
        let selection = Selection::new(&args.cases.globs, args.cases.shard);
        let chosen = args.choosing.choose(suite, &selection);
        let runners = match chosen {
            Ok(_) => args.drivers.open_all(suite)?,
            Err(_) => Vec::new(),
        };
        let input = Input {
            args: &args.cases,
            excluded: &args.choosing.exclude,
            suite,
            expectations: args.expectations.as_ref().map(|_| self.expectations),
            drivers: &Vec::from_iter(runners.iter().map(|(runner, _)| &runner.identity)),
        };
        input.warn(args.deny_warnings)?;
        let (chosen, mut tasks) = (chosen?, Vec::new());
        for (mut runner, flag) in runners {
            let mut cases = chosen.for_driver(&runner.identity.name, args.drivers.names_drivers());
            let is_unchosen = args.cases.globs.is_empty() && args.cases.cases.is_none();
            if runner.pool.profile().layer && is_unchosen && args.choosing.rerun.is_none() {
                cases.retain(|case| runner.identity.has_from_layer(case.spec_id()));
            }
            if let Some(seed) = args.shuffle {
                let hasher = BuildHasherDefault::<DefaultHasher>::default();
                cases.sort_by_cached_key(|case| hasher.hash_one((seed, &case.id)));
            }
            runner.reuse_contexts = args.reuse_contexts || args.choosing.quick;
            (runner.fail_fast, runner.thorough) = (args.fail_fast, self.blessing);
            let (own_cases, expectations) = (&args.cases.cases, &args.expectations);
            let flags = report::rerun_flags(&flag, own_cases.as_deref(), expectations.as_deref());
            tasks.extend((!cases.is_empty()).then_some(Task {
                runner,
                flags,
                cases,
            }));
        }
        if tasks.is_empty() {
            return Err(Error::new("there is nothing to rerun on these drivers")
                .help("name the driver with --driver or --egl"));
        }
        Ok(tasks)
    }

    /// Says what the results are of, and writes them if there is a directory for them.
    fn finish(&self, task: &Task, mut results: Results) -> Result<Results> {
        results.shard = self.args.cases.shard;
        results.optional = !self.args.drivers.names_drivers();
        results.flags = Some(task.flags.clone());
        if let Some(out) = &self.args.out {
            add_evidence(&mut results, self.suite, self.expectations);
            results.write(out)?;
            // The results are safe by now, whatever becomes of this.
            let (drivers, all) = (&self.args.drivers, self.args.minimal);
            if results.complete
                && shorten_reproducers(&mut results, self.suite, &task.runner, drivers, all)
            {
                results.write(out)?;
            }
        }
        Ok(results)
    }

    fn run_driver(&self, task: &Task) -> Result<Results> {
        let Task { runner, cases, .. } = task;
        let driver = &runner.identity;
        let heading = format!("{}: {}, {}", driver.name, driver.renderer, driver.version);
        say(&(one_line(&heading) + "\n"));
        let progress = Progress::new(&driver.name, cases.len());
        let jobs = jobs_or_cores(self.args.jobs);
        let results = runner.run_all(cases, self.expectations, jobs, |result| {
            progress.advance(result.expected)
        })?;
        drop(progress);
        if self.args.reuse_contexts {
            let reused = results.cases.iter().filter(|case| case.reused).count();
            let reused = count(reused, "case");
            say(&format!("{reused} ran in a reused context\n"));
        }
        self.finish(task, results)
    }

    /// Fails if the user stopped it.
    pub fn run(&self) -> Result<Vec<Results>> {
        stop_on_ctrl_c()?;
        let tasks = self.tasks()?;
        // This finds a directory that cannot be written before any time is spent, and a run that is
        // killed leaves no older results to be taken for its own.
        for task in &tasks {
            let driver = task.runner.identity.clone();
            self.finish(task, Results::new(driver, Vec::new(), false))?;
        }
        let (mut runs, mut interrupted) = (Vec::new(), false);
        for task in tasks {
            let results = self.run_driver(&task)?;
            let failed_fast = self.args.fail_fast && results.differences().next().is_some();
            interrupted = !results.complete && !failed_fast;
            runs.push(results);
            if interrupted || failed_fast {
                break;
            }
        }
        self.summarise(&runs);
        match interrupted {
            true => Err(Error::new("interrupted: the results are incomplete")),
            false => Ok(runs),
        }
    }

    fn summarise(&self, runs: &[Results]) {
        let args = self.args;
        let mut text = String::from("\n");
        if !self.blessing || args.all {
            text += &report::differences(runs, self.suite, &args.cases.globs, args.all);
        }
        for run in runs.iter().filter(|_| args.known) {
            text += &(report::known_deviations(run) + "\n");
        }
        text += &(report::table(runs) + "\n");
        text.extend(runs.iter().map(report::standings));
        let is_unvetted = |run: &&Results| !self.expectations.of(&run.driver).is_vetted();
        let unvetted = runs.iter().filter(is_unvetted);
        let unvetted = crate::text::join(unvetted.map(|run| &run.driver.name), ", ");
        if args.expectations.is_none() && args.cases.cases.is_none() && !unvetted.is_empty() {
            text += &format!(
                "This build of {} was never vetted, so a known deviation may be there or be fixed.\n",
                one_line(&unvetted)
            );
        }
        if args.choosing.quick {
            text += "This was the quick subset. Without --quick, all the cases run.\n";
        }
        match anstream::AutoStream::choice(&std::io::stdout()) {
            anstream::ColorChoice::Never => say(&anstream::adapter::strip_str(&text).to_string()),
            _ => say(&text),
        }
    }
}

pub(super) fn run(args: &RunArgs) -> Result<Verdict> {
    let expectations = Expectations::load(args.expectations.as_deref())?;
    let selection = match args.choosing.quick {
        true => Selection::default(),
        false => Selection::new(&args.cases.globs, None),
    };
    let invocation = Invocation {
        args,
        suite: &Suite::load(args.cases.cases.as_deref(), &selection)?,
        expectations: &expectations,
        blessing: false,
    };
    let runs = invocation.run()?;
    let differing = runs.iter().flat_map(Results::differences).count();
    if differing == 0 {
        require_a_case(&runs)?;
        say("The results match the expectations.\n");
        return Ok(Verdict::Matches);
    }
    if args.fail_fast {
        say("The run stopped at its first difference.\n");
    }
    let differences = count(differing, "difference");
    say(&format!(
        "{differences} from the expectations. Judge each against its spec; `glvet bless` records them.\n"
    ));
    Ok(Verdict::Differs)
}
