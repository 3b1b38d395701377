//! The trials of one driver.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::sync::{Arc, OnceLock};

use glvet_drivers::{Platform, Profile};
use libtest_mimic::{Completion, Failed, Trial};

use super::{SNAPSHOT, Shared, Snapshots};
use crate::case::{Case, quick_subset};
use crate::error::{Error, Result};
use crate::expectations::{Expectations, Judge, is_listing};
use crate::identity::Identity;
use crate::outcome::{Outcome, Status};
use crate::results::{CaseResult, require_a_case};
use crate::runner::Runner;
use crate::worker::DEFAULT_TIMEOUT;
use crate::{layer, report};

/// The drivers on which a plain `cargo test` runs every built-in case. The others get the quick
/// subset, unless `GLVET_FULL` is set.
const IN_FULL: [&str; 3] = ["reference", "llvmpipe", "angle"];

/// One driver, started by the first trial that needs it. Each case runs at most once.
pub(super) struct DriverUnderTest {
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

type Finished = std::result::Result<Completion, Failed>;

impl DriverUnderTest {
    /// With `full`, it runs every case, and each written one in a fresh context.
    pub fn new(shared: &Arc<Shared>, profile: Profile, required: bool, full: bool) -> Arc<Self> {
        let cases = shared.suite.cases.iter();
        Arc::new(Self {
            shared: shared.clone(),
            quick: !full && !profile.layer && !IN_FULL.contains(&&*profile.name),
            // The reference's contexts cost next to nothing.
            reuses_contexts: !full && profile.platform != Platform::Linked,
            profile,
            required,
            bulk: OnceLock::new(),
            runner: OnceLock::new(),
            results: cases
                .map(|case| (case.id.clone(), OnceLock::new()))
                .collect(),
        })
    }

    /// nextest takes any trial that ran for a pass, so a `listing` marks those that would be skipped.
    pub fn trials(self: &Arc<Self>, listing: bool) -> Vec<Trial> {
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

    pub fn trials_in_bulk(self: &Arc<Self>) -> Vec<Trial> {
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
