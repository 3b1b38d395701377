//! Runs cases on one driver's workers, and reruns what was not expected.

mod shortest;

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use glvet_drivers::Profile;

use crate::case::{Case, Selection, Suite};
use crate::error::Result;
use crate::expectations::{Expectations, Forecast, Hazard, Judge};
use crate::identity::Identity;
use crate::outcome::{Failure, Outcome, Status};
use crate::program::{Program, Reuse};
use crate::reliance::Facility;
use crate::results::{CaseResult, Results};
use crate::worker::{Isolation, Job, KNOWN_HANG_TIMEOUT, Pool};

/// Cases go to a worker a few at a time, so that it seldom waits for the coordinator.
const LARGEST_BATCH: usize = 16;
/// How often a thorough runner tries a case that fails unexpectedly, after the usual two.
const FURTHER_ATTEMPTS: usize = 2;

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
                let (case, job) = (batch[done].0, jobs[done]);
                let mut result = self.judged(case, job.program, outcome, judge)?;
                let was_hurried = result.status == Status::Timeout && timeout < self.timeout;
                if !result.expected {
                    result = self.settle(case, job, result, was_hurried, judge)?;
                }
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

    fn judged(
        &self,
        case: &Case,
        program: &Program,
        mut outcome: Outcome,
        judge: &Judge,
    ) -> Result<CaseResult> {
        number(&mut outcome.failures, program);
        let mut result = judge.judge(CaseResult::new(case, outcome));
        if result.expected || result.failures.is_empty() {
            return Ok(result);
        }
        // Clearing away fails in turn where a context could not be made current.
        let counts = |failure: &&Failure| failure.step > 0 || failure.kind().is_death();
        for failure in result.failures.iter().filter(counts) {
            // One step that fails for a reason of its own makes the failure the case's own.
            let Some(cause) = self.broken_facility(case, failure, program)? else {
                return Ok(CaseResult {
                    follows: None,
                    ..result
                });
            };
            result.follows.get_or_insert(cause);
        }
        Ok(judge.judge(result))
    }

    /// The id of the failing case of something that the step relies on. It is tried on demand,
    /// since the run may not include it.
    fn broken_facility(
        &self,
        case: &Case,
        failure: &Failure,
        program: &Program,
    ) -> Result<Option<String>> {
        for facility in Facility::behind(failure, program) {
            let id = facility.case(case.api);
            let tried = self.facilities.lock();
            let mut tried = tried.unwrap_or_else(PoisonError::into_inner);
            if !tried.contains_key(&id) {
                tried.insert(id.clone(), self.fails(&id)?);
            }
            if tried[&id] {
                return Ok(Some(id));
            }
        }
        Ok(None)
    }

    fn fails(&self, builtin_id: &str) -> Result<bool> {
        let suite = Suite::load(None, &Selection::new(&[builtin_id.into()], None))?;
        let Some(case) = suite.cases.first() else {
            return Ok(false);
        };
        let (program, isolation) = (&case.compile()?, Isolation::FirstInProcess);
        let outcome = self.pool.run(Job { program, isolation }, self.timeout)?;
        Ok(outcome.is_some_and(|outcome| outcome.status.is_failure()))
    }

    /// Follows an unexpected first attempt with a second one in a new process.
    fn settle(
        &self,
        case: &Case,
        job: Job,
        first: CaseResult,
        was_hurried: bool,
        judge: &Judge,
    ) -> Result<CaseResult> {
        if first.status == Status::Skip && !first.reused {
            return Ok(first);
        }
        let isolation = match job.isolation {
            Isolation::LastInProcess => Isolation::OwnProcess,
            _ => Isolation::FirstInProcess,
        };
        let again = || {
            let outcome = self.timed(&[Job { isolation, ..job }], self.timeout)?.pop();
            let judged = |outcome| self.judged(case, job.program, outcome, judge);
            outcome.map(judged).transpose()
        };
        let Some(second) = again()? else {
            return Ok(first);
        };
        // What a reused context shows may be the doing of earlier cases. A death is never hidden,
        // but a known one moves from step to step with what the process has in its memory.
        let dies_again = first.death().is_some() && second.death() == first.death();
        let was_shared = job.isolation.reuse().is_some();
        let mut result =
            if first.reused || was_hurried || dies_again && (was_shared || second.expected) {
                second
            } else {
                self.combined(first, second, judge)
            };
        for _ in 0..FURTHER_ATTEMPTS {
            let is_worth_it = matches!(result.status, Status::Fail | Status::Crash | Status::Flake);
            if self.thorough
                && is_worth_it
                && !result.expected
                && result.follows.is_none()
                && let Some(next) = again()?
            {
                result = self.combined(result, next, judge);
            }
        }
        Ok(result)
    }

    /// What two attempts come to, of which the first was not expected.
    fn combined(&self, first: CaseResult, second: CaseResult, judge: &Judge) -> CaseResult {
        let agree = !second.expected && second.status.is_failure() == first.status.is_failure();
        let (mut result, other) = match first.status.is_failure() || agree {
            true => (first, second),
            false => (second, first),
        };
        if !agree {
            result.status = Status::Flake;
        }
        for failure in other.failures.into_iter().filter(|_| self.thorough) {
            let is_same = |old: &Failure| (old.step, old.kind()) == (failure.step, failure.kind());
            if !result.failures.iter().any(is_same) {
                result.failures.push(failure);
            }
        }
        judge.judge(result)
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

/// Fills in each failure's `ordinal`.
fn number(failures: &mut [Failure], program: &Program) {
    for failure in failures.iter_mut().filter(|failure| failure.step > 0) {
        let mut namesakes = program.all_steps();
        namesakes.retain(|step| step.action.name() == failure.name);
        if namesakes.len() > 1 {
            let so_far = namesakes.iter().filter(|step| step.number <= failure.step);
            failure.ordinal = so_far.count() as u32;
        }
    }
}
