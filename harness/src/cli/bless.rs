//! `glvet bless`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::Verdict;
use super::output::say;
use super::run::{Invocation, RunArgs};
use crate::case::{Selection, Suite};
use crate::error::{Error, Result};
use crate::expectations::{Blessing, Expectations, is_baseline};
use crate::report;
use crate::results::{Results, SHUTDOWN, read_runs, require_a_case};
use crate::text::{count, one_line, printable};

/// Of the changes to all files together.
const MOST_SHOWN_LINES: usize = 60;

#[derive(Args)]
pub(super) struct BlessArgs {
    #[command(flatten)]
    run: RunArgs,
    /// Record the results that `run --out` wrote, and run nothing; may be repeated
    #[arg(long, value_name = "RESULTS", conflicts_with_all = ["driver", "egl", "quick", "rerun", "out", "exclude", "skips"])]
    from: Vec<PathBuf>,
}

/// The results of the selected cases. Those of a case that the suite no longer has are left out.
fn read(args: &BlessArgs, suite: &Suite) -> Result<Vec<Results>> {
    let selection = Selection::new(&args.run.cases.globs, args.run.cases.shard);
    let mut runs = Vec::from_iter(read_runs(&args.from)?.into_iter().map(|run| run.results));
    for run in &mut runs {
        run.cases.retain_mut(|result| {
            let found = suite.cases.binary_search_by(|case| case.id.cmp(&result.id));
            let case = found.ok().map(|index| &suite.cases[index]);
            result.siblings = case.map(|case| case.siblings).unwrap_or_default();
            case.map_or(result.id == SHUTDOWN, |it| selection.includes(it))
        });
    }
    Ok(runs)
}

fn judge(run: &mut Results, expectations: &Expectations) {
    let judge = expectations.of(&run.driver);
    let cases = std::mem::take(&mut run.cases).into_iter();
    run.cases = cases.map(|result| judge.judge(result)).collect();
}

fn show(changes: &[(PathBuf, String)], all: bool) {
    for (path, change) in changes {
        say(&format!(
            "\nwrote {}\n",
            one_line(&path.display().to_string())
        ));
        let room = if all {
            usize::MAX
        } else {
            MOST_SHOWN_LINES / changes.len()
        };
        let mut lines = change.split_inclusive('\n');
        say(&printable(&String::from_iter(lines.by_ref().take(room))));
        if let more @ 1.. = lines.count() {
            say(&format!("... and {}\n", count(more, "more line")));
        }
    }
}

fn one_driver_only(home: &Path) -> Error {
    let message = format!(
        "{}: a baseline holds the results of one driver",
        home.display()
    );
    Error::new(message).help("name it with --driver or --egl")
}

pub(super) fn bless(mut args: BlessArgs) -> Result<Verdict> {
    if args.run.fail_fast {
        return Err(Error::new(
            "bless records every difference, so it takes no --fail-fast",
        ));
    }
    let in_checkout = Some(PathBuf::from("expectations")).filter(|path| path.is_dir());
    let home = args
        .run
        .expectations
        .take()
        .or(in_checkout)
        .ok_or_else(|| {
            Error::new("there is no expectations directory here")
                .help("name a file to write with --expectations FILE")
        })?;
    args.run.expectations = Some(home.clone());
    let (drivers, own_cases) = (&args.run.drivers, args.run.cases.cases.as_deref());
    let runs_one = || Ok::<_, Error>(drivers.names_drivers() && drivers.choices()?.len() == 1);
    if is_baseline(&home) && args.from.is_empty() && !runs_one()? {
        return Err(one_driver_only(&home));
    }
    let mut expectations = Expectations::load_or_start(&home)?;
    // A glob in the expectations, and a record, also stand for cases that do not run now.
    let suite = Suite::load(own_cases, &Selection::default())?;
    let invocation = Invocation {
        args: &args.run,
        suite: &suite,
        expectations: &expectations,
        blessing: true,
    };
    let mut runs = match args.from.is_empty() {
        true => invocation.run()?,
        false => read(&args, &suite)?,
    };
    if is_baseline(&home) && runs.len() > 1 {
        return Err(one_driver_only(&home));
    }
    if let Some(run) = runs.iter().find(|run| !run.driver.has_started()) {
        let name = &run.driver.name;
        let message = format!("driver {name} never started, so nothing is recorded");
        return Err(Error::new(message));
    }
    let blessing = Blessing {
        home: &home,
        cases: &suite.cases,
        has_whole_specs: own_cases.is_none(),
        builtin: &Expectations::load(None)?,
    };
    let mut differs = false;
    for run in &mut runs {
        // What was recorded for an earlier driver may bear on this one.
        judge(run, &expectations);
        if !args.from.is_empty() {
            say(&report::standings(run));
        }
        differs |= run.differences().next().is_some();
        expectations.bless(run, &blessing);
    }
    if !differs {
        require_a_case(&runs)?;
    }
    let changes = expectations.save()?;
    show(&changes, args.run.all);
    if changes.is_empty() {
        say("The expectations already hold these results.\n");
    }
    if let unjudged @ 1.. = expectations.unjudged() {
        let unjudged = count(unjudged, "deviation");
        say(&format!(
            "\nJudge against the spec, and write a reason for, {unjudged}.\n"
        ));
    }
    Ok(Verdict::Matches)
}
