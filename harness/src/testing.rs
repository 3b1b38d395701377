//! Cases as `cargo test` trials.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

use glvet_drivers::{Platform, Profile};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::case::{Case, Selection, Suite, quick_subset};
use crate::error::{Error, Result};
use crate::expectations::{Expectations, Judge, is_listing};
use crate::identity::Identity;
use crate::outcome::{Outcome, Status};
use crate::results::{CaseResult, require_a_case};
use crate::runner::Runner;
use crate::worker::DEFAULT_TIMEOUT;
use crate::{drivers, layer, report, worker};

/// What `GLVET_REQUIRE` may name besides drivers, for the tests that use them.
const TOOLS: [&str; 3] = ["cc", "chromium", "deqp-runner"];

/// Without a filter or `--format`, more trials than this get a character each in place of a line.
const MOST_LINES: usize = 200;
const SNAPSHOT: &str = "snapshot";
/// The drivers on which a plain `cargo test` runs every built-in case. The others get the quick
/// subset, unless `GLVET_FULL` is set.
const IN_FULL: [&str; 3] = ["reference", "llvmpipe", "angle"];

/// The `main` of a test target with `harness = false`: one trial for each driver and case.
/// The built-in cases are too many to print, so without a filter each driver has one trial for all.
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     glvet::Tests::new().cases("tests/cases").run()
/// }
/// ```
pub struct Tests {
    cases: Option<PathBuf>,
    expectations: Option<PathBuf>,
    snapshots: Option<Snapshots>,
}

#[derive(Clone)]
struct Snapshots {
    directory: PathBuf,
    compare: fn(&str, &str),
}

/// What the trials of all drivers share.
struct Shared {
    tests: Tests,
    suite: Suite,
    expectations: Expectations,
}

/// One driver, started by the first trial that needs it. Each case runs at most once.
struct DriverUnderTest {
    shared: Arc<Shared>,
    profile: Profile,
    required: bool,
    /// Whether it runs only the quick subset.
    quick: bool,
    reuses_contexts: bool,
    runner: OnceLock<Result<Runner>>,
    /// What the trial of all its cases says, if there is one.
    bulk: OnceLock<Result<Option<String>>>,
    results: HashMap<String, OnceLock<Result<CaseResult>>>,
}

impl Tests {
    /// Call it first in `main`: the test binary is also its own worker, and then this never returns.
    #[allow(clippy::new_without_default, reason = "it has an effect")]
    pub fn new() -> Self {
        worker::serve_if_worker();
        Self {
            cases: None,
            expectations: None,
            snapshots: None,
        }
    }

    /// Runs the cases in this directory instead of the built-in ones.
    pub fn cases(self, directory: impl Into<PathBuf>) -> Self {
        Self {
            cases: Some(directory.into()),
            ..self
        }
    }

    /// Uses this file or directory instead of the built-in expectations.
    pub fn expectations(self, path: impl Into<PathBuf>) -> Self {
        Self {
            expectations: Some(path.into()),
            ..self
        }
    }

    /// Adds a trial for each driver that calls `compare(name, results)`, which panics on a change.
    /// It runs where `directory` holds `<name>.snap` for that build of the driver, and where
    /// `INSTA_UPDATE=always` asks for one.
    pub fn snapshots(self, directory: impl Into<PathBuf>, compare: fn(&str, &str)) -> Self {
        Self {
            snapshots: Some(Snapshots {
                directory: directory.into(),
                compare,
            }),
            ..self
        }
    }

    /// Runs the trials that the command line selects.
    pub fn run(self) -> ExitCode {
        let mut args = Arguments::from_args();
        match self.trials(&args) {
            Ok(trials) => {
                let is_plain = args.filter.is_none() && args.format.is_none() && !args.list;
                args.quiet |= is_plain && trials.len() > MOST_LINES;
                libtest_mimic::run(&args, trials).exit_code()
            }
            Err(error) => {
                crate::text::complain(&format!("error: {error}"));
                ExitCode::from(2)
            }
        }
    }

    fn trials(self, args: &Arguments) -> Result<Vec<Trial>> {
        // nextest starts a process for each trial, which then needs only its own case.
        let named = args
            .filter
            .as_deref()
            .filter(|_| args.exact)
            .and_then(|name| name.split_once("::"));
        let ids = Vec::from_iter(
            named
                .map(|name| name.1.to_string())
                .filter(|id| id != SNAPSHOT),
        );
        let suite = Suite::load(self.cases.as_deref(), &Selection::new(&ids, None))?;
        let is_narrowed = args.filter.is_some() || !args.skip.is_empty() || args.ignored;
        let by_case = self.cases.is_some() || args.list || is_narrowed;
        let expectations = Expectations::load(self.expectations.as_deref())?;
        let shared = Arc::new(Shared {
            tests: self,
            suite,
            expectations,
        });
        let required = std::env::var("GLVET_REQUIRE").unwrap_or_default();
        let required = required
            .split(',')
            .map(str::trim)
            .filter(|name| !name.is_empty() && !TOOLS.contains(name));
        let required: Vec<_> = required.map(drivers::profile).collect::<Result<_>>()?;
        // `system` and `native` are whatever the machine has, so they run only on request.
        let mut optional = drivers::builtin_profiles()?;
        if shared.tests.cases.is_none() {
            optional.extend(drivers::layered_profiles()?);
        }
        optional.retain(|profile| {
            (profile.renderer.is_some() || profile.platform == Platform::Linked)
                && required.iter().all(|other| other.name != profile.name)
        });
        let profiles = required
            .into_iter()
            .map(|p| (p, true))
            .chain(optional.into_iter().map(|p| (p, false)));
        let full = by_case || std::env::var_os("GLVET_FULL").is_some_and(|it| !it.is_empty());
        let tested = |(profile, required): (Profile, bool)| {
            let results = shared
                .suite
                .cases
                .iter()
                .map(|case| (case.id.clone(), OnceLock::new()))
                .collect();
            Arc::new(DriverUnderTest {
                shared: shared.clone(),
                quick: !full && !profile.layer && !IN_FULL.contains(&&*profile.name),
                // The reference's contexts cost next to nothing.
                reuses_contexts: !full && profile.platform != Platform::Linked,
                profile,
                required,
                bulk: OnceLock::new(),
                runner: OnceLock::new(),
                results,
            })
        };
        let trials = |tested: Arc<DriverUnderTest>| match by_case {
            true => tested.trials(args.list),
            false => tested.trials_in_bulk(),
        };
        Ok(profiles.map(tested).flat_map(trials).collect())
    }
}

type Finished = std::result::Result<Completion, Failed>;

impl DriverUnderTest {
    /// nextest takes any trial that ran for a pass, so a `listing` marks those that would be skipped.
    fn trials(self: &Arc<Self>, listing: bool) -> Vec<Trial> {
        let runner = listing.then(|| self.runner().as_ref().ok()).flatten();
        let judge = runner.map(|runner| self.shared.expectations.of(&runner.identity));
        let is_ignored = |case: &Case| match runner.zip(judge.as_ref()) {
            Some((runner, judge)) => will_skip(case, &runner.identity, judge),
            None => listing && !self.required,
        };
        let of_case = |case: &Case| {
            let own = case.clone();
            self.trial(&case.id, move |tested, runner| tested.case(runner, &own))
                .with_ignored_flag(is_ignored(case))
        };
        let mut cases = Vec::from_iter(&self.shared.suite.cases);
        cases.retain(|case| !self.runs_only_the_layer() || layer::can_add(case.spec_id()));
        let cases = cases.into_iter().map(of_case);
        cases.chain(self.snapshot_trial(false)).collect()
    }

    fn trials_in_bulk(self: &Arc<Self>) -> Vec<Trial> {
        let name = if self.quick { "quick" } else { "all" };
        let all = self.trial(name, |tested, runner| match tested.bulk(runner)? {
            Some(differences) => Err(differences.into()),
            None => Ok(Completion::Completed),
        });
        [all].into_iter().chain(self.snapshot_trial(true)).collect()
    }

    fn snapshot_trial(self: &Arc<Self>, in_bulk: bool) -> Option<Trial> {
        // Only a profile that names its renderer means the same driver on every machine.
        let is_wanted = self.profile.renderer.is_some() && !self.quick;
        let snapshots = self.shared.tests.snapshots.clone().filter(|_| is_wanted)?;
        Some(self.trial(SNAPSHOT, move |tested, runner| {
            if in_bulk {
                tested.bulk(runner)?;
            }
            tested.snapshot(runner, &snapshots)
        }))
    }

    fn trial(
        self: &Arc<Self>,
        name: &str,
        test: impl FnOnce(&Self, &Runner) -> Finished + Send + 'static,
    ) -> Trial {
        let tested = self.clone();
        Trial::ignorable_test(
            format!("{}::{name}", self.profile.name),
            move || match tested.runner() {
                Ok(runner) => test(&tested, runner),
                Err(error) if tested.required => {
                    Err(format!("{error}\nGLVET_REQUIRE names it").into())
                }
                Err(error) => Ok(Completion::ignored_with(
                    error.to_string().replace("\n ", ";"),
                )),
            },
        )
    }

    fn runner(&self) -> &Result<Runner> {
        self.runner.get_or_init(|| {
            let mut runner =
                Runner::open(self.profile.clone(), &self.shared.suite, DEFAULT_TIMEOUT)?;
            runner.reuse_contexts = self.reuses_contexts;
            Ok(runner)
        })
    }

    fn runs_only_the_layer(&self) -> bool {
        self.profile.layer && self.shared.tests.cases.is_none()
    }

    fn runs(&self, runner: &Runner, case: &Case) -> bool {
        !self.runs_only_the_layer() || runner.identity.has_from_layer(case.spec_id())
    }

    fn rerun_flags(&self) -> String {
        let (tests, name) = (&self.shared.tests, &self.profile.name);
        let driver = report::flag("driver", name.as_ref());
        report::rerun_flags(
            &driver,
            tests.cases.as_deref(),
            tests.expectations.as_deref(),
        )
    }

    /// Runs all its cases, and gives what differs from the expectations.
    fn bulk(&self, runner: &Runner) -> Result<Option<String>> {
        let Shared {
            suite,
            expectations,
            ..
        } = &*self.shared;
        let run = || {
            let mut cases = match self.quick {
                true => quick_subset(&suite.cases),
                false => Vec::from_iter(&suite.cases),
            };
            cases.retain(|case| self.runs(runner, case));
            let jobs = std::thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
            let mut results = runner.run_all(&cases, expectations, jobs, |result| {
                if let Some(kept) = self.results.get(&result.id) {
                    kept.get_or_init(|| Ok(result.clone()));
                }
            })?;
            if results.differences().next().is_none() {
                return require_a_case([&results]).map(|()| None);
            }
            results.flags = Some(self.rerun_flags());
            let causes = report::differences(std::slice::from_ref(&results), suite, &[], false);
            let causes = anstream::adapter::strip_str(&causes);
            Ok(Some(format!("{causes}{}", report::standings(&results))))
        };
        self.bulk.get_or_init(run).clone()
    }

    fn result(&self, runner: &Runner, case: &Case) -> Result<&CaseResult, &Error> {
        let run = || {
            runner
                .run(case, &self.shared.expectations)?
                .ok_or_else(|| Error::new("interrupted"))
        };
        self.results[&case.id].get_or_init(run).as_ref()
    }

    fn case(&self, runner: &Runner, case: &Case) -> Finished {
        let result = self.result(runner, case)?;
        let ignored = |why: String| Ok(Completion::ignored_with(crate::text::printable(&why)));
        match (result.expected, result.status) {
            (true, Status::Pass) => Ok(Completion::Completed),
            (true, Status::Skip) => ignored(format!("skip: {}", result.message)),
            (true, status) => ignored(format!("known {status}: {}", result.message)),
            (false, status) => {
                let flags = self.rerun_flags();
                let detail = report::describe(Some(case), result, &runner.identity, &flags);
                Err(format!("unexpected {status}\n{detail}").into())
            }
        }
    }

    fn snapshot(&self, runner: &Runner, snapshots: &Snapshots) -> Finished {
        let Shared {
            suite,
            expectations,
            ..
        } = &*self.shared;
        let driver = &runner.identity;
        let read = |name: &str| {
            let path = snapshots.directory.join(format!("{name}.snap"));
            std::fs::read_to_string(path).ok()
        };
        if let Some(release) = &driver.release
            && let name = format!("{}-{}.{}", driver.name, release.major, release.minor)
            && read(&name).is_some_and(|text| is_listing(&text))
        {
            (snapshots.compare)(&name, &self.listing(runner)?);
            return Ok(Completion::Completed);
        }
        let name = expectations.snapshot_name(driver);
        let exists = read(&name).is_some_and(|text| Expectations::is_snapshot_of(&text, driver));
        if !exists && std::env::var("INSTA_UPDATE").as_deref() != Ok("always") {
            return Ok(Completion::ignored_with(format!(
                "no snapshot of this build of {name}; INSTA_UPDATE=always records one"
            )));
        }
        for case in suite.cases.iter().filter(|case| self.runs(runner, case)) {
            self.result(runner, case)?;
        }
        let status = |case: &Case| {
            let result = self.runs(runner, case).then(|| self.result(runner, case));
            Some(result?.ok()?.status)
        };
        (snapshots.compare)(
            &name,
            &expectations.snapshot_body(driver, &suite.cases, status),
        );
        Ok(Completion::Completed)
    }

    /// A line for each case, for a crate whose snapshots have that form.
    fn listing(&self, runner: &Runner) -> Result<String, &Error> {
        let judge = self.shared.expectations.of(&runner.identity);
        let line = |case: &Case| {
            let status = match self.result(runner, case)?.status {
                Status::Skip => Status::Skip,
                _ if judge.may_flake(&case.id) => Status::Flake,
                status => status,
            };
            Ok(format!("{status:<5} {}\n", case.id))
        };
        self.shared.suite.cases.iter().map(line).collect()
    }
}

/// Whether a skip is certain without running the case, and is expected.
fn will_skip(case: &Case, driver: &Identity, judge: &Judge) -> bool {
    let context = driver.contexts.get(&case.api);
    let lacking = context.and_then(|context| match context {
        Ok(features) => case.needs().ok()?.unmet(features),
        Err(cause) => Some(cause.clone()),
    });
    let skip = |lacking| CaseResult::new(case, Outcome::skip(lacking));
    lacking.is_some_and(|lacking| judge.judge(skip(lacking)).expected)
}
