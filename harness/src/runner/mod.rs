//! Runs cases on one driver's workers, and reruns what was not expected.

mod judging;
mod rerun;
mod scale_factor;
mod shortest;

use std::collections::{BTreeMap, HashMap};
use std::num::NonZeroUsize;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use glvet_drivers::{Api, Profile};

use crate::case::{Case, Suite};
use crate::error::Result;
use crate::expectations::{Expectations, Forecast, Hazard, Judge};
use crate::identity::Identity;
use crate::outcome::{Outcome, Status};
use crate::program::Reuse;
use crate::results::{CaseResult, Results};
use crate::worker::{Isolation, Job, KNOWN_HANG_TIMEOUT, Pool};

/// Cases go to a worker a few at a time, so that it seldom waits for the coordinator.
const LARGEST_BATCH: usize = 16;

pub(crate) struct Runner {
    pub identity: Identity,
    /// Whether a first attempt may run in a context that other cases have used.
    pub reuse_contexts: bool,
    /// Whether to stop at the first result that was not expected.
    pub fail_fast: bool,
    /// Whether to look for every way in which a case fails, so that all can be recorded.
    pub thorough: bool,
    pub pool: Pool,
    timeout: Duration,
    /// By id, whether the case of a facility fails.
    facilities: Mutex<HashMap<String, bool>>,
    /// By API, whether the driver approximates the scale factor.
    approximations: Mutex<BTreeMap<Api, bool>>,
}

impl Runner {
    /// An error means that the driver is missing. One that crashes or hangs is not missing.
    pub fn open(profile: Profile, suite: &Suite, timeout: Duration) -> Result<Self> {
        let (pool, offer) = Pool::open(profile, timeout)?;
        Ok(Self {
            identity: Identity::new(pool.profile(), offer, suite)?,
            reuse_contexts: false,
            fail_fast: false,
            thorough: false,
            pool,
            timeout,
            facilities: Mutex::default(),
            approximations: Mutex::default(),
        })
    }

    /// A sweep's thousands of sequences would each have the driver compile the same shaders.
    fn usual_isolation(&self, case: &Case) -> Isolation {
        match self.reuse_contexts || case.sequence.is_some() {
            true => Isolation::Shared(Reuse::UnlessItFails),
            false => Isolation::OwnContext,
        }
    }

    /// Whether the record of the case's failure may stand in for a second or a longer look.
    fn trusts_the_record(&self, forecast: Forecast) -> bool {
        forecast.failed_on_record && !self.thorough
    }

    fn first_isolation(&self, case: &Case, forecast: Forecast) -> Isolation {
        match self.usual_isolation(case) {
            // A known flake is usually a use of freed memory that did not crash this time.
            _ if forecast.hazard == Some(Hazard::Flake) => Isolation::LastInProcess,
            Isolation::Shared(_) if self.trusts_the_record(forecast) => {
                Isolation::Shared(Reuse::EvenIfItFails)
            }
            usual => usual,
        }
    }

    fn first_timeout(&self, forecast: Forecast) -> Duration {
        match forecast.hazard == Some(Hazard::Hang) && self.trusts_the_record(forecast) {
            true => self.timeout.min(KNOWN_HANG_TIMEOUT),
            false => self.timeout,
        }
    }

    /// The case's first result, not judged. `None` if the user stopped the run.
    pub fn run_once(&self, case: &Case) -> Result<Option<CaseResult>> {
        let (program, isolation) = (&case.compile()?, self.usual_isolation(case));
        let outcome = self.pool.run(Job { program, isolation }, self.timeout)?;
        Ok(outcome.map(|outcome| CaseResult::new(case, outcome)))
    }

    /// `None` if the user stopped the run.
    pub fn run(&self, case: &Case, expectations: &Expectations) -> Result<Option<CaseResult>> {
        let (judge, mut only) = (expectations.of(&self.identity), None);
        let batch = [(case, judge.forecast(case))];
        self.run_batch(&batch, &judge, |result| only = Some(result))?;
        Ok(only)
    }

    /// False if the run is to stop.
    fn run_batch(
        &self,
        batch: &[(&Case, Forecast)],
        judge: &Judge,
        mut report: impl FnMut(CaseResult),
    ) -> Result<bool> {
        let programs = batch.iter().map(|(case, _)| case.compile());
        let programs: Vec<_> = programs.collect::<Result<_>>()?;
        let job = |(&(case, forecast), program)| Job {
            program,
            isolation: self.first_isolation(case, forecast),
        };
        let jobs = Vec::from_iter(std::iter::zip(batch, &programs).map(job));
        let timeouts = Vec::from_iter(batch.iter().map(|each| self.first_timeout(each.1)));
        let mut done = 0;
        while let Some(&timeout) = timeouts.get(done) {
            let alike = timeouts[done..].iter().take_while(|&&it| it == timeout);
            let outcomes = self.timed(&jobs[done..][..alike.count()], timeout)?;
            if outcomes.is_empty() {
                return Ok(false);
            }
            for outcome in outcomes {
                let was_hurried = outcome.status == Status::Timeout && timeout < self.timeout;
                let result = self.settle(batch[done].0, jobs[done], outcome, was_hurried, judge)?;
                let stops = self.fail_fast && !result.expected;
                report(result);
                done += 1;
                if stops {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// A worker that dies cannot say how long it took.
    fn timed(&self, jobs: &[Job], timeout: Duration) -> Result<Vec<Outcome>> {
        let start = Instant::now();
        let mut outcomes = self.pool.run_some(jobs, timeout)?;
        let told = outcomes.iter().map(|outcome| outcome.duration).sum();
        if let Some(last) = outcomes.last_mut().filter(|it| it.duration.is_zero()) {
            last.duration = start.elapsed().saturating_sub(told);
        }
        Ok(outcomes)
    }

    /// Runs them all on `jobs` workers, and tells `progress` of each result as it comes.
    pub fn run_all(
        &self,
        cases: &[&Case],
        expectations: &Expectations,
        jobs: NonZeroUsize,
        progress: impl Fn(&CaseResult) + Sync,
    ) -> Result<Results> {
        let judge = expectations.of(&self.identity);
        // A new worker must compile its shaders again, so those that cost a worker come last.
        let mut ordered = Vec::from_iter(cases.iter().map(|&case| (case, judge.forecast(case))));
        ordered.sort_by_key(|(_, forecast)| forecast.hazard.is_some());
        let batches =
            Vec::from_iter(ordered.chunks((cases.len() / jobs / 32).clamp(1, LARGEST_BATCH)));
        let (next, stopped) = (AtomicUsize::new(0), AtomicBool::new(false));
        let work = || {
            let mut done = Vec::new();
            while !stopped.load(Relaxed)
                && let Some(batch) = batches.get(next.fetch_add(1, Relaxed))
            {
                let goes_on = self.run_batch(batch, &judge, |result| {
                    progress(&result);
                    done.push(result);
                })?;
                stopped.fetch_or(!goes_on, Relaxed);
            }
            Ok(done)
        };
        let parts: Result<Vec<_>> = std::thread::scope(|scope| {
            let threads: Vec<_> = (0..jobs.get().min(cases.len()))
                .map(|_| scope.spawn(work))
                .collect();
            threads
                .into_iter()
                .map(|thread| thread.join().expect("the runner does not panic"))
                .collect()
        });
        let mut results: Vec<_> = parts?.into_iter().flatten().collect();
        let complete = results.len() == cases.len();
        if !self.thorough {
            self.shorten_sequences(cases, &mut results, &judge)?;
        }
        let report = self.pool.shut_down().map(CaseResult::of_shutdown);
        results.extend(report.map(|result| judge.judge(result)));
        results.sort_by(|a, b| a.id.cmp(&b.id));
        Ok(Results::new(self.identity.clone(), results, complete))
    }
}
