//! Cases as `cargo test` trials.

mod driver;

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use glvet_drivers::Platform;
use libtest_mimic::{Arguments, Trial};

use self::driver::DriverUnderTest;
use crate::case::{Selection, Suite};
use crate::error::Result;
use crate::expectations::Expectations;
use crate::{drivers, worker};

/// What `GLVET_REQUIRE` may name besides drivers, for the tests that use them.
const TOOLS: [&str; 3] = ["cc", "chromium", "deqp-runner"];

/// Without a filter or `--format`, more trials than this get a character each in place of a line.
const MOST_LINES: usize = 200;
const SNAPSHOT: &str = "snapshot";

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
        let tested = |(profile, required)| DriverUnderTest::new(&shared, profile, required, full);
        let trials = |tested: Arc<DriverUnderTest>| match by_case {
            true => tested.trials(args.list),
            false => tested.trials_in_bulk(),
        };
        Ok(profiles.map(tested).flat_map(trials).collect())
    }
}
