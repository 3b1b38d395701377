//! `glvet repro`, and the minimal reproducers of a run.

use std::path::PathBuf;

use clap::Args;

use super::Verdict;
use super::drivers::DriverArgs;
use super::output::say;
use crate::case::{Case, Selection, Suite};
use crate::error::{Error, Result};
use crate::minimise::Minimiser;
use crate::outcome::Status;
use crate::repro;
use crate::results::{Results, group_by};
use crate::runner::Runner;
use crate::text::complain;
use crate::worker::DEFAULT_TIMEOUT;

/// Unless all are asked for, a run shortens only this many of its new causes.
const MOST_NEW_CAUSES: usize = 10;

#[derive(Args)]
#[command(mut_arg("driver", |arg| arg.help("For --minimal: a built-in driver or a profile")))]
#[command(mut_arg("egl", |arg| arg.help("For --minimal: any EGL library")))]
pub(super) struct ReproArgs {
    /// The case's id, as `glvet list` prints it
    id: String,
    /// Your own cases, a directory or one file, instead of the built-in ones
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
    /// Print only what it takes to show the failure on the named driver
    #[arg(long)]
    minimal: bool,
    #[command(flatten)]
    drivers: DriverArgs,
}

impl ReproArgs {
    fn case(&self) -> Result<Case> {
        let (id, cases) = (self.id.as_str(), self.cases.as_deref());
        let named = Suite::load(cases, &Selection::new(&[id.into()], None))?.cases;
        let case = match (named.iter().find(|case| case.id == id), named.as_slice()) {
            (Some(case), _) | (None, [case]) => case,
            (None, []) => {
                let all = Suite::load(cases, &Selection::default())?.cases;
                return Err(Error::new(format!("no case has the id `{id}`"))
                    .suggest(id, all.iter().map(|case| &case.id))
                    .help("`glvet list` prints the ids"));
            }
            (None, several @ [first, ..]) => {
                return Err(Error::new(format!("`{id}` names {} cases", several.len()))
                    .help(format!("give one id, such as {}", first.id)));
            }
        };
        Ok(case.clone())
    }
}

fn minimiser<'a>(runner: &'a Runner, drivers: &DriverArgs) -> Result<Minimiser<'a>> {
    let timeout = drivers.timeout.unwrap_or(DEFAULT_TIMEOUT);
    Minimiser::new(&runner.pool, &runner.identity.contexts, timeout)
}

pub(super) fn repro(args: &ReproArgs) -> Result<Verdict> {
    let case = args.case()?;
    if args.minimal != args.drivers.names_drivers() {
        return Err(Error::new("--minimal and a driver go together")
            .help("name the driver that fails with --driver NAME or --egl PATH"));
    }
    if !args.minimal {
        say(&repro::source(&case, &case.compile()?));
        return Ok(Verdict::Matches);
    }
    let runner = args
        .drivers
        .open(args.drivers.only_choice()?.profile, &Suite::default())?;
    let (driver, minimiser) = (&runner.identity, minimiser(&runner, &args.drivers)?);
    let minimal = minimiser.minimise(&case.compile()?)?.ok_or_else(|| {
        Error::new(format!("no step of {} fails on {}", case.id, driver.name))
            .help("without --minimal, the whole case is printed")
    })?;
    say(&repro::minimal_source(&case, &minimal, driver));
    Ok(Verdict::Matches)
}

/// The index of the case that a report shows for each cause: of `all`, or else of the first new ones.
fn cases_to_shorten(results: &Results, all: bool) -> Vec<usize> {
    let cases = &results.cases;
    let failed = (0..cases.len()).filter(|&index| cases[index].evidence.is_some());
    let causes = group_by(failed, |&index| cases[index].cause());
    let shown = |cause: Vec<usize>| {
        cause
            .into_iter()
            .min_by_key(|&index| cases[index].rank_in_cause())
    };
    let mut chosen = Vec::from_iter(causes.into_iter().filter_map(shown));
    if !all {
        // Every try at a hang waits for it.
        chosen.retain(|&index| !cases[index].expected && cases[index].status != Status::Timeout);
        chosen.truncate(MOST_NEW_CAUSES);
    }
    chosen
}

/// Replaces the reproducer of the case that stands for each cause, where a shorter one is found.
/// False if there was nothing to try.
pub(super) fn shorten_reproducers(
    results: &mut Results,
    suite: &Suite,
    runner: &Runner,
    drivers: &DriverArgs,
    all: bool,
) -> bool {
    let chosen = cases_to_shorten(results, all);
    if chosen.is_empty() {
        return false;
    }
    let mut shorten = || -> Result<()> {
        let minimiser = minimiser(runner, drivers)?;
        for &index in &chosen {
            let result = &mut results.cases[index];
            let (Some(case), Some(evidence)) = (suite.case(&result.id), &mut result.evidence)
            else {
                continue;
            };
            let minimal = minimiser.minimise(&case.compile()?)?;
            if let Some(minimal) = minimal.filter(|minimal| minimal.is_checked) {
                let source = repro::minimal_source(&case, &minimal, &runner.identity);
                evidence.reproducer = results.paragraphs.store(&source);
                evidence.is_minimal = true;
            }
        }
        Ok(())
    };
    if let Err(error) = shorten() {
        complain(&format!(
            "warning: some reproducers were not shortened: {error}"
        ));
    }
    true
}
