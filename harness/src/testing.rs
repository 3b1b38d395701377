//! Cases as `cargo test` trials.

use std::collections::HashMap;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

use glvet_drivers::{Platform, Profile};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::case::{Case, Selection, Suite};
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::outcome::{Outcome, Status};
use crate::results::CaseResult;
use crate::runner::Runner;
use crate::worker::DEFAULT_TIMEOUT;
use crate::{drivers, report, worker};

/// What `GLVET_REQUIRE` may name besides drivers, for the tests that use them.
const TOOLS: [&str; 3] = ["cc", "chromium", "deqp-runner"];

const SNAPSHOT: &str = "snapshot";

/// The `main` of a test target with `harness = false`: one trial for each driver and case.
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
struct Bench {
    shared: Arc<Shared>,
    profile: Profile,
    required: bool,
    runner: OnceLock<Result<Runner>>,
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
    /// A driver version is vetted if `directory` holds `<name>.snap`. On any other, a difference
    /// shows as ignored unless `GLVET_REQUIRE` names the driver.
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
        let args = Arguments::from_args();
        match self.trials(&args) {
            Ok(trials) => libtest_mimic::run(&args, trials).exit_code(),
            Err(error) => {
                eprintln!("error: {error}");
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
        optional.retain(|profile| {
            (profile.renderer.is_some() || profile.platform == Platform::Linked)
                && required.iter().all(|other| other.name != profile.name)
        });
        let profiles = required
            .into_iter()
            .map(|p| (p, true))
            .chain(optional.into_iter().map(|p| (p, false)));
        let bench = |(profile, required)| {
            let results = shared
                .suite
                .cases
                .iter()
                .map(|case| (case.id.clone(), OnceLock::new()))
                .collect();
            Arc::new(Bench {
                shared: shared.clone(),
                profile,
                required,
                runner: OnceLock::new(),
                results,
            })
        };
        Ok(profiles
            .map(bench)
            .flat_map(|bench| bench.trials(args.list))
            .collect())
    }
}

type Finished = std::result::Result<Completion, Failed>;

impl Bench {
    /// nextest takes any trial that ran for a pass, so a `listing` marks those that would be skipped.
    fn trials(self: &Arc<Self>, listing: bool) -> Vec<Trial> {
        let of_case = |case: &Case| {
            let own = case.clone();
            self.trial(&case.id, move |bench, runner| bench.case(runner, &own))
                .with_ignored_flag(listing && self.will_skip(case))
        };
        // Only a profile that names its renderer means the same driver on every machine.
        let snapshots = self
            .shared
            .tests
            .snapshots
            .clone()
            .filter(|_| self.profile.renderer.is_some());
        let snapshot = snapshots
            .map(|s| self.trial(SNAPSHOT, move |bench, runner| bench.snapshot(runner, &s)));
        self.shared
            .suite
            .cases
            .iter()
            .map(of_case)
            .chain(snapshot)
            .collect()
    }

    fn trial(
        self: &Arc<Self>,
        name: &str,
        test: impl FnOnce(&Self, &Runner) -> Finished + Send + 'static,
    ) -> Trial {
        let bench = self.clone();
        Trial::ignorable_test(
            format!("{}::{name}", self.profile.name),
            move || match bench.runner() {
                Ok(runner) => test(&bench, runner),
                Err(error) if bench.required => {
                    Err(format!("{error}\nGLVET_REQUIRE names it").into())
                }
                Err(error) => Ok(Completion::ignored_with(
                    error.to_string().replace("\n ", ";"),
                )),
            },
        )
    }

    fn runner(&self) -> &Result<Runner> {
        self.runner
            .get_or_init(|| Runner::open(self.profile.clone(), &self.shared.suite, DEFAULT_TIMEOUT))
    }

    /// Whether a skip is certain without running the case, and is expected.
    fn will_skip(&self, case: &Case) -> bool {
        let Ok(Runner { identity, .. }) = self.runner() else {
            return !self.required;
        };
        let lacking = identity
            .contexts
            .get(&case.api)
            .and_then(|context| match context {
                Ok(features) => case.needs().ok()?.unmet(features),
                Err(cause) => Some(cause.clone()),
            });
        let skip = |lacking| CaseResult::new(case, Outcome::skip(lacking));
        lacking.is_some_and(|lacking| {
            self.shared
                .expectations
                .judge(identity, skip(lacking))
                .expected
        })
    }

    fn result(&self, runner: &Runner, case: &Case) -> Result<&CaseResult, &Error> {
        let run = || {
            runner
                .run(case, &self.shared.expectations)?
                .ok_or_else(|| Error::new("interrupted"))
        };
        self.results[&case.id].get_or_init(run).as_ref()
    }

    /// The snapshot's name, and whether it is missing although the tests use snapshots.
    fn snapshot_name(&self, runner: &Runner) -> (String, bool) {
        let version = runner
            .identity
            .release
            .as_ref()
            .map(|release| format!("{}.{}", release.major, release.minor));
        let name = format!(
            "{}-{}",
            self.profile.name,
            version.as_deref().unwrap_or("unknown")
        );
        let snapshots = self
            .shared
            .tests
            .snapshots
            .as_ref()
            .filter(|_| self.profile.platform != Platform::Linked);
        let missing = snapshots.is_some_and(|s| !s.directory.join(format!("{name}.snap")).exists());
        (name, missing)
    }

    fn case(&self, runner: &Runner, case: &Case) -> Finished {
        let result = self.result(runner, case)?;
        let ignored = |why: String| Ok(Completion::ignored_with(crate::text::printable(&why)));
        match (result.expected, result.status, self.snapshot_name(runner)) {
            (true, Status::Pass, _) => Ok(Completion::Completed),
            (true, Status::Skip, _) => ignored(format!("skip: {}", result.message)),
            (true, status, _) => ignored(format!("known {status}: {}", result.message)),
            (false, status, (name, true)) if !self.required => ignored(format!(
                "unexpected {status} on {name}, which is not vetted; `glvet run` shows it"
            )),
            (false, status, _) => {
                let (tests, driver) = (
                    &self.shared.tests,
                    report::flag("driver", self.profile.name.as_ref()),
                );
                let flags = report::rerun_flags(
                    &driver,
                    tests.cases.as_deref(),
                    tests.expectations.as_deref(),
                );
                Err(format!(
                    "unexpected {status}\n{}",
                    report::describe(case, result, &flags)
                )
                .into())
            }
        }
    }

    fn snapshot(&self, runner: &Runner, snapshots: &Snapshots) -> Finished {
        let (name, missing) = self.snapshot_name(runner);
        if missing && std::env::var("INSTA_UPDATE").as_deref() != Ok("always") {
            return Ok(Completion::ignored_with(format!(
                "no snapshot for {name}; INSTA_UPDATE=always records one"
            )));
        }
        let mut text = String::new();
        for case in &self.shared.suite.cases {
            let status = match self.result(runner, case)?.status {
                Status::Skip => Status::Skip,
                _ if self
                    .shared
                    .expectations
                    .may_flake(&runner.identity, &case.id) =>
                {
                    Status::Flake
                }
                status => status,
            };
            text += &format!("{status:<5} {}\n", case.id);
        }
        (snapshots.compare)(&name, &text);
        Ok(Completion::Completed)
    }
}
